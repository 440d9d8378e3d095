"""A venue's parts, and how they are wired to one another."""

import ssl
import time
from collections.abc import Callable

from exchange_sim.journal.store import Journal, JournalError
from exchange_sim.market.market import Market
from exchange_sim.market.marketplaces.consolidated import Consolidated
from exchange_sim.market.marketplaces.member import Member
from exchange_sim.scheduler.calendar import first_trading_day, toronto
from exchange_sim.scheduler.clock import Clock
from exchange_sim.scheduler.linked import Links
from exchange_sim.scheduler.loop import CommandLoop
from exchange_sim.settings.models import VenueSettings
from exchange_sim.venue import recovery
from exchange_sim.venue.day_rules import Rules, RulesLog
from exchange_sim.venue.identity import identity_of, stored_identity
from exchange_sim.venue.marketplace import Marketplace, Shared
from exchange_sim.venue.refereeing import Refereeing
from exchange_sim.venue.roster import Roster
from exchange_sim.venue.timekeeper import Timekeeper


class Parts:
    """Wired, but with no day yet: follow this with `start_afresh`, or with a restart."""

    def __init__(
        self,
        settings: VenueSettings,
        rules: Rules,
        journal: Journal,
        *,
        tls: ssl.SSLContext | None,
        on_fatal: Callable[[Exception], None],
        plain_tickets: bool,
    ) -> None:
        self.settings = settings
        self.rules = rules  # those of every new day
        self.journal = journal
        self._on_fatal = on_fatal
        self.identity = identity_of(settings, rules.rulebook)
        self.stored = stored = stored_identity(journal)
        self.rules_log = RulesLog(
            journal, first=Rules(stored.rulebook, stored.limits) if stored else rules
        )

        first, *others = members = self._new_members()
        self.consolidated = Consolidated(members)
        loop = CommandLoop(Clock(), survives_errors=True)
        shared = Shared(
            settings=settings,
            journal=journal,
            links=Links(self.consolidated, loop) if others else None,
            roll_back=self._roll_back,
            before_day=self._before_day,
            plain_tickets=plain_tickets,
        )
        self.exchange = Marketplace(first, shared)
        beside = [Marketplace(each, shared, beside=self.exchange) for each in others]
        self.everywhere = [self.exchange, *beside]
        self.marketplaces = {each.comp_id: each for each in self.everywhere}

        self.roster = Roster(
            settings, self.marketplaces, self.identity, journal, tls=tls, on_fatal=on_fatal
        )
        self.acceptor = self.roster.acceptor
        self.timekeeper = Timekeeper(self.exchange.scheduler, journal, self.acceptor.flush)
        self.acceptor.call_after_flush(self.timekeeper.wake_when_due)
        self.refereeing = (
            Refereeing(self.everywhere, settings.sweep_window_ms, journal) if others else None
        )

    def start_afresh(self) -> None:
        clock, scheduler = self.settings.clock, self.exchange.scheduler
        today = toronto(time.time_ns() // 1_000).date()
        day = clock.date or first_trading_day(today, scheduler.holidays)
        scheduler.start(day, clock.start, clock.speed)
        for each in self.everywhere:
            if each.flow:
                each.flow.start()

    def apply_rules(self, rules: Rules) -> None:
        for each in self.everywhere:
            each.market.change_rules(rules.rulebook_at(each.stored_as), rules.limits)

    def _new_members(self) -> list[Member]:
        settings, rules = self.settings, self.rules

        def new_market(marketplace: str | None) -> Market:
            rulebook = rules.rulebook_at(marketplace)
            return Market(rulebook, self.identity.symbols, settings.seed, rules.limits)

        others = (
            Member(
                each.comp_id,
                new_market(each.comp_id),
                protected=each.protected,
                latency_ms=each.latency_ms,
            )
            for each in settings.marketplaces
        )
        return [Member(settings.comp_id, new_market(None)), *others]

    def _before_day(self) -> None:
        self.rules_log.change_for_next_day(self.rules)
        self.apply_rules(self.rules)
        for session in self.acceptor.sessions.values():
            session.rejected_requests.clear()  # ClOrdIDs start afresh

    def _roll_back(self) -> None:
        try:
            recovery.roll_back(self.journal, self.everywhere, self.consolidated)
        except JournalError as error:
            self._on_fatal(error)
