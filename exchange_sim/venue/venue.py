"""The venue: its parts, how they are wired, and how it starts, recovers and stops."""

import asyncio
import ssl
import time

import structlog

from exchange_sim.flow.desk import OWNER as FLOW
from exchange_sim.gateway.session.session import Session
from exchange_sim.journal.store import Journal, JournalError
from exchange_sim.market.market import Market
from exchange_sim.market.marketplaces.consolidated import FOR_ALL, Consolidated
from exchange_sim.market.marketplaces.depth import DepthLevel, consolidated_depth
from exchange_sim.market.marketplaces.member import Member
from exchange_sim.market.marketplaces.violations import Violation
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.quote import Quote
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.scheduler.calendar import first_trading_day, instant, toronto
from exchange_sim.scheduler.clock import Clock
from exchange_sim.scheduler.linked import Links
from exchange_sim.scheduler.loop import CommandLoop
from exchange_sim.settings.models import SessionSettings, VenueSettings
from exchange_sim.settings.rulebooks import rulebook_of
from exchange_sim.venue import recovery
from exchange_sim.venue.access import tls_context
from exchange_sim.venue.day_rules import Rules, RulesLog, differences, rules_of
from exchange_sim.venue.identity import (
    Identity,
    disagreements,
    identity_of,
    marketplace_disagreements,
    stored_identity,
    symbol_disagreements,
)
from exchange_sim.venue.marketplace import Marketplace, Shared
from exchange_sim.venue.refereeing import Refereeing
from exchange_sim.venue.roster import Roster
from exchange_sim.venue.timekeeper import Reading, Timekeeper

log = structlog.get_logger()


class Venue:
    """Everything that one process simulates. `market`, `scheduler` and their like are the listing
    exchange's; each of `marketplaces` has its own.

    Raises SettingsError or JournalError if it cannot be built; the data is then untouched.
    """

    def __init__(self, settings: VenueSettings) -> None:
        self.settings = settings
        self.stopping = asyncio.Event()
        self.failure: Exception | None = None  # why it cannot go on
        self.recovered = False
        self.longest_gc_pause_s = 0.0
        self._rules = rules_of(settings, rulebook_of(settings))  # those of every new day
        self._identity = identity_of(settings, self._rules.rulebook)
        tls = tls_context(settings.tls) if settings.tls else None
        self.journal = Journal(
            settings.data_dir,
            survive_power_loss=settings.survive_power_loss,
            temporary_bytes=settings.limits.temporary_journal_bytes,
        )
        try:
            self._assemble(tls)
            stored = stored_identity(self.journal)
            first_rules = Rules(stored.rulebook, stored.limits) if stored else self._rules
            self._rules_log = RulesLog(self.journal, first_rules)
            if stored:
                self._recover(stored)
            else:
                self._start_afresh()
            self._identity.save(self.journal)
        except BaseException:
            self.journal.close()
            raise

    @property
    def rulebook(self) -> Rulebook:
        """Today's."""
        return self.market.rulebook

    async def start(self) -> None:
        """Listen for FIX. Raises OSError if the port is in use."""
        await self.acceptor.start(self.settings.host, self.settings.fix_port)
        self.timekeeper.start()

    async def stop(self) -> None:
        self.stopping.set()
        self.timekeeper.stop()
        async with self.timekeeper.taking_over("the venue is stopping"):
            if self.acceptor.port and not self.failure:
                self.timekeeper.save()
            await self.acceptor.stop()
            self.journal.close()

    def submit(self, command: c.Command, marketplace: str | None = None) -> Outcome:
        """An operator's command. Every message that it caused is written before this returns."""
        scheduler = self.marketplace(marketplace).scheduler
        try:
            return (self.scheduler if isinstance(command, FOR_ALL) else scheduler).submit(command)
        finally:
            self.flush()

    def flush(self) -> None:
        self.acceptor.flush()
        if self.failure:
            raise JournalError(str(self.failure))

    async def reset(self, background_orders: bool = True) -> None:
        """Empty books and the configured start time. Sessions and their numbers are untouched."""
        async with self.timekeeper.taking_over("the venue was reset"):
            for each in self.marketplaces.values():
                each.delay_line.deliver_all()  # every request gets an answer
                each.set_latency(each.configured_latency_ms)
                if each.flow:
                    each.flow.paused = not background_orders
            self.scheduler.execute(c.CancelEverything("The venue was reset"))
            self._start_afresh()
            self.timekeeper.set_speed(self.settings.clock.speed)

    # Sessions and symbols

    def add_session(self, settings: SessionSettings) -> Session:
        """While running. Raises ValueError if its CompID is taken."""
        session = self._roster.add_session(settings)
        self.flush()
        return session

    def add_template(self, settings: SessionSettings) -> None:
        self._roster.add(settings)
        self.flush()

    def remove_session(self, name: str) -> None:
        """Raises RejectionError unless it was added while running, and is not in use."""
        self._roster.remove(name)
        self.flush()

    def remove_symbol(self, symbol: str) -> None:
        """Raises RejectionError unless it was added while running, and is not in use."""
        books = [each.market.book(symbol) for each in self.marketplaces.values()]
        if any(security.symbol == symbol for security in self._identity.symbols):
            text = f"{symbol} is in the configuration, so it would be back at the next start"
            raise RejectionError(RejectReason.WRONG_STATE, text)
        if any(book.trades for book in books):
            text = f"{symbol} has traded today; it can be removed after a reset, or another day"
            raise RejectionError(RejectReason.WRONG_STATE, text)
        if any(order.ticket.owner != FLOW for book in books for order in book.orders.values()):
            raise RejectionError(RejectReason.WRONG_STATE, f"{symbol} has open orders")
        for each in self.marketplaces.values():
            if each.flow:
                each.flow.withdraw_from(symbol)
        self.submit(c.RemoveSymbol(symbol))

    # Marketplaces

    def marketplace(self, comp_id: str | None = None) -> Marketplace:
        """By default, the listing exchange."""
        found = self.marketplaces.get(comp_id or self.settings.comp_id)
        if found is None:
            text = f"Unknown marketplace {comp_id}; there is {', '.join(self.marketplaces)}"
            raise RejectionError(RejectReason.UNKNOWN_SYMBOL, text)
        return found

    def marketplace_of(self, session: Session) -> Marketplace:
        return self.marketplaces[session.marketplace]

    def outage(self, comp_id: str) -> None:
        """Drop a marketplace's sessions, and take it out of the NBBO. Its orders stay."""
        self._set_outage(comp_id, down=True)

    def restore(self, comp_id: str) -> None:
        self._set_outage(comp_id, down=False)

    def nbbo(self, symbol: str) -> Quote:
        if not self.settings.marketplaces:
            return self.market.book(symbol).nbbo()
        return self._consolidated.nbbo(symbol)

    def depth(self, symbol: str, most_levels: int | None = None) -> list[DepthLevel]:
        """Every marketplace's displayed board lots in continuous trading: bids, then asks."""
        return consolidated_depth(
            self._consolidated.members, self.market.book(symbol).symbol, most_levels
        )

    def violations(self) -> list[Violation]:
        return self._refereeing.violations() if self._refereeing else []

    def open_sweeps(self) -> int:
        """How many orders the referee has yet to decide on."""
        return self._refereeing.open_windows() if self._refereeing else 0

    def _set_outage(self, comp_id: str, *, down: bool) -> None:
        if self.marketplace(comp_id).down == down:
            text = f"{comp_id} is already down" if down else f"{comp_id} is not down"
            raise RejectionError(RejectReason.WRONG_STATE, text)
        if not self.settings.marketplaces:
            text = "An outage needs [[marketplaces]], so that there is somewhere else to trade"
            raise RejectionError(RejectReason.WRONG_STATE, text)
        self.submit(c.SetOutage(down), comp_id)

    # Starting

    def _assemble(self, tls: ssl.SSLContext | None) -> None:
        settings, rules = self.settings, self._rules

        def new_market(rulebook: Rulebook) -> Market:
            return Market(rulebook, self._identity.symbols, settings.seed, rules.limits)

        exchange = Member(settings.comp_id, new_market(rules.rulebook))
        others = [
            Member(
                each.comp_id,
                new_market(rules.rulebook_at(each.comp_id)),
                protected=each.protected,
                latency_ms=each.latency_ms,
            )
            for each in settings.marketplaces
        ]
        self._consolidated = Consolidated([exchange, *others])
        links = Links(self._consolidated, CommandLoop(Clock(), survives_errors=True))
        shared = Shared(
            settings, self.journal, links if others else None, self._roll_back, self._before_day
        )
        first = Marketplace(exchange, shared)
        everywhere = [first, *(Marketplace(each, shared, beside=first) for each in others)]
        self.marketplaces = {each.comp_id: each for each in everywhere}
        self.market, self.scheduler, self.history = first.market, first.scheduler, first.history
        self.inbound, self.outbound, self.flow = first.inbound, first.outbound, first.flow
        self._roster = Roster(
            settings, self.marketplaces, self._identity, self.journal, tls=tls, on_fatal=self._fail
        )
        self.acceptor = self._roster.acceptor
        self.timekeeper = Timekeeper(self.scheduler, self.journal, self.acceptor.flush)
        self.acceptor.call_after_flush(self.timekeeper.wake_when_due)
        self._refereeing = (
            Refereeing(everywhere, settings.sweep_window_ms, self.journal) if others else None
        )
        for each in everywhere if others else ():
            each.scheduler.listeners.append(self._roster.hear)

    def _start_afresh(self) -> None:
        clock = self.settings.clock
        today = toronto(time.time_ns() // 1_000).date()
        day = clock.date or first_trading_day(today, self.scheduler.holidays)
        self.scheduler.start(day, clock.start, clock.speed)
        for each in self.marketplaces.values():
            if each.flow:
                each.flow.start()

    def _before_day(self) -> None:
        self._rules_log.change_for_next_day(self._rules)
        self._apply_rules(self._rules)
        for session in self.acceptor.sessions.values():
            session.rejected_requests.clear()  # ClOrdIDs start afresh

    def _apply_rules(self, rules: Rules) -> None:
        for each in self.marketplaces.values():
            each.market.change_rules(rules.rulebook_at(each.stored_as), rules.limits)

    def _recover(self, stored: Identity) -> None:
        stored_rules, identity = self._rules_log.in_force, self._identity
        rules = self._rules.continuing(stored_rules)
        self._apply_rules(rules)
        everywhere = list(self.marketplaces.values())
        referee = self._refereeing.referee if self._refereeing else None
        progress = recovery.recover(self.journal, everywhere, self._consolidated, referee)
        listed = [book.listing.security for book in self.market.books.values()]
        if causes := [
            *disagreements(stored, identity, self.market.day.date),
            *symbol_disagreements(listed, identity),
            *marketplace_disagreements(stored_rules, self._rules),
        ]:
            raise JournalError(
                f"{self.settings.data_dir} is at odds with the configuration: "
                f"{'; '.join(causes)}. Put the configuration back, or use another data directory"
            )
        if changed := differences(rules.rulebook, self._rules.rulebook):
            log.warning(
                "the stored day goes on under the rules that it was stored with; "
                "the rulebook's new rules start with the next day",
                day=str(self.market.day.date),
                rulebook=rules.rulebook.name,
                changed=", ".join(changed),
            )
        self._rules_log.change_today(rules, progress.records)
        identity.first_day = stored.first_day
        self._roster.recover(stored)

        reading = self.timekeeper.stored() or Reading(0, 0, identity.speed)
        if reading.steady_us <= progress.steady_us:
            reading = Reading(progress.now_us, progress.steady_us, reading.speed)
        if identity.speed != stored.speed:
            reading = reading._replace(speed=identity.speed)
        self._carry_on(progress, reading)
        self.recovered = True

    def _carry_on(self, progress: recovery.Progress, reading: Reading) -> None:
        for each, last in progress.kept.items():
            each.scheduler.resume(*reading, last)
        for each in self.marketplaces.values():
            if each not in progress.kept:
                recovery.join_the_day(each, self.marketplace(), self._consolidated)
        for security in self._identity.symbols:
            if security.symbol not in self.market.books:
                self.scheduler.execute(c.AddSymbol(security))
        self._roster.follow_outages()
        for each in self.marketplaces.values():
            each.delay_line.recover(self.acceptor.sessions)
        if self._refereeing:
            self._refereeing.recover()
        for session in self.acceptor.sessions.values():
            if session.settings.cancel_on_disconnect:
                self.marketplace_of(session).scheduler.execute(c.Disconnected(session.name))
                self.marketplace_of(session).delay_line.follow_with_disconnection(session)
        started_now = progress.began_afresh and reading.market_us == instant(
            self.market.day.date, self.settings.clock.start
        )
        at_a_phase = reading.market_us == progress.latest_phase_us and not started_now
        for each in self.marketplaces.values():
            if each.flow:
                each.flow.start(as_a_phase_begins=at_a_phase, down=each.down)

    def _roll_back(self) -> None:
        try:
            recovery.roll_back(self.journal, list(self.marketplaces.values()), self._consolidated)
        except JournalError as error:
            self._fail(error)

    def _fail(self, error: Exception) -> None:
        self.failure = self.failure or error
        self.timekeeper.stop()
        self.stopping.set()
