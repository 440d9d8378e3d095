"""The venue: how it starts and stops, and what its operator can ask of it."""

import asyncio
from contextlib import suppress
from time import perf_counter

from exchange_sim.flow.desk import OWNER as FLOW
from exchange_sim.gateway.session.batch import TURN_S
from exchange_sim.gateway.session.session import Session
from exchange_sim.journal.store import Journal, JournalError
from exchange_sim.market.marketplaces.consolidated import FOR_ALL
from exchange_sim.market.marketplaces.depth import DepthLevel, consolidated_depth
from exchange_sim.market.marketplaces.violations import Violation
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.quote import Quote
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.settings.models import SessionSettings, VenueSettings
from exchange_sim.settings.rulebooks import rulebook_of
from exchange_sim.venue.access import tls_context
from exchange_sim.venue.day_rules import rules_of
from exchange_sim.venue.marketplace import Marketplace
from exchange_sim.venue.parts import Parts
from exchange_sim.venue.restart import restart


class Venue:
    """Everything that one process simulates. `market`, `scheduler` and their like are the listing
    exchange's; each of `marketplaces` has its own.

    With `plain_tickets`, an order with no instruction has a `PlainTicket`, which saves memory.

    Raises SettingsError or JournalError if it cannot be built; the data is then untouched.
    """

    def __init__(self, settings: VenueSettings, *, plain_tickets: bool = False) -> None:
        self.settings = settings
        self.stopping = asyncio.Event()
        self.failure: Exception | None = None  # why it cannot go on
        self.longest_gc_pause_s = 0.0
        self._resuming = asyncio.Lock()
        rules = rules_of(settings, rulebook_of(settings))
        tls = tls_context(settings.tls) if settings.tls else None
        self.journal = Journal(
            settings.data_dir,
            survive_power_loss=settings.survive_power_loss,
            temporary_bytes=settings.limits.temporary_journal_bytes,
        )
        try:
            self._parts = parts = Parts(
                settings,
                rules,
                self.journal,
                tls=tls,
                on_fatal=self._fail,
                plain_tickets=plain_tickets,
            )
            self.marketplaces, first = parts.marketplaces, parts.exchange
            self.market, self.scheduler, self.history = first.market, first.scheduler, first.history
            self.inbound, self.outbound, self.flow = first.inbound, first.outbound, first.flow
            self.acceptor, self.timekeeper = parts.acceptor, parts.timekeeper
            self.recovered = parts.stored is not None
            if parts.stored:
                restart(parts, parts.stored)
            else:
                parts.start_afresh()
            parts.identity.save(self.journal)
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
            self._parts.start_afresh()
            self.timekeeper.set_speed(self.settings.clock.speed)

    async def halt_all(self, command: c.HaltAll) -> None:
        """After any resumption that is under way, which would otherwise undo a part of it."""
        async with self._resuming:
            self.submit(command)

    async def resume_all(self) -> None:
        """As ResumeAll, but others are served between the symbols' reopening calls."""
        async with self._resuming:
            halted = [symbol for symbol, book in self.market.books.items() if book.listing.halt]
            if not halted:
                self.submit(c.ResumeAll())  # for its rejection
            until_s = perf_counter() + TURN_S
            for symbol in halted:
                with suppress(RejectionError):  # it has been resumed or removed meanwhile
                    self.scheduler.submit(c.Resume(symbol))
                if perf_counter() >= until_s:
                    self.flush()
                    await asyncio.sleep(0)
                    until_s = perf_counter() + TURN_S
                    if self.stopping.is_set():
                        raise RejectionError(RejectReason.WRONG_STATE, "The venue is stopping")
            self.flush()

    # Sessions and symbols

    def add_session(self, settings: SessionSettings) -> Session:
        """While running. Raises ValueError if its CompID is taken."""
        session = self._parts.roster.add_session(settings)
        self.flush()
        return session

    def add_template(self, settings: SessionSettings) -> None:
        self._parts.roster.add(settings)
        self.flush()

    def remove_session(self, name: str) -> None:
        """Raises RejectionError unless it was added while running, and is not in use."""
        self._parts.roster.remove(name)
        self.flush()

    def remove_symbol(self, symbol: str) -> None:
        """Raises RejectionError unless it was added while running, and is not in use."""
        books = [each.market.book(symbol) for each in self.marketplaces.values()]
        if any(security.symbol == symbol for security in self._parts.identity.symbols):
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
        return self._parts.consolidated.nbbo(symbol)

    def depth(self, symbol: str, most_levels: int | None = None) -> list[DepthLevel]:
        """Every marketplace's displayed board lots in continuous trading: bids, then asks."""
        return consolidated_depth(
            self._parts.consolidated.members, self.market.book(symbol).symbol, most_levels
        )

    def violations(self) -> list[Violation]:
        return self._parts.refereeing.violations() if self._parts.refereeing else []

    def open_sweeps(self) -> int:
        """How many orders the referee has yet to decide on."""
        return self._parts.refereeing.open_windows() if self._parts.refereeing else 0

    def _set_outage(self, comp_id: str, *, down: bool) -> None:
        if self.marketplace(comp_id).down == down:
            text = f"{comp_id} is already down" if down else f"{comp_id} is not down"
            raise RejectionError(RejectReason.WRONG_STATE, text)
        if not self.settings.marketplaces:
            text = "An outage needs [[marketplaces]], so that there is somewhere else to trade"
            raise RejectionError(RejectReason.WRONG_STATE, text)
        self.submit(c.SetOutage(down), comp_id)

    def _fail(self, error: Exception) -> None:
        self.failure = self.failure or error
        self.timekeeper.stop()
        self.stopping.set()
