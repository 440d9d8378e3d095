"""When background orders act: at each phase, on each symbol's turn, and after a client.

Their state is the market's own, and every draw is keyed by the market time. So a restart, a
reset, a jump and a running clock all give the same day.
"""

from collections.abc import Callable
from functools import partial

import structlog

from exchange_sim.flow import calls, filling, quoting, trading, underlying
from exchange_sim.flow.away import Away
from exchange_sim.flow.conditionals import answer_conditionals
from exchange_sim.flow.desk import OWNER, Desk
from exchange_sim.journal.store import Journal
from exchange_sim.market.book.book import Book
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.rejections import Rejection, RejectReason
from exchange_sim.market.model.ticket import IMMEDIATE, Ticket
from exchange_sim.scheduler.calendar import SECOND_US
from exchange_sim.scheduler.scheduler import Scheduler
from exchange_sim.settings.flow import Behaviour, FlowSettings

log = structlog.get_logger()

Job = Callable[[Book], None]

_STOCKED_AT_START = 50  # later symbols start with one bid and one ask, to keep startup quick
_MEND_AFTER_US = SECOND_US
_QUOTED = ("ordinary", "price_extension")
_FILLED = ("always_fills", "fills_in_parts")
_IGNORED = (
    c.PhaseSlice,
    c.SkipSlice,
    c.PublishImbalances,
    c.CancelEverything,
    c.Disconnected,
    c.NoteOtherSale,
)


class Flow:
    """One marketplace's background orders.

    `marketplace` is its name if it is one of several, and `beside` the listing exchange's flow.
    """

    def __init__(
        self,
        settings: FlowSettings,
        scheduler: Scheduler,
        journal: Journal,
        *,
        marketplace: str | None = None,
        beside: "Flow | None" = None,
    ) -> None:
        exchange = beside.desk.scheduler if beside else None
        self.desk: Desk = Desk(settings, scheduler, marketplace, exchange)
        self.kept_out: set[str] = beside.kept_out if beside else set()  # symbols, on every book
        self.paused = False  # from one reset to the next, for scripts that need empty books
        self._settings = settings
        self._scheduler = scheduler
        self._away: Away = beside._away if beside else Away(self.desk, journal)
        self._is_the_exchanges = beside is None
        self._down = False
        self._booked: set[tuple[Job, str]] = set()  # each job waits at most once for a symbol
        self._started = False  # until then the clock is on its way to the start time
        self._acting = False
        scheduler.listeners.append(self._hear)

    def start(self, *, as_a_phase_begins: bool = False, down: bool = False) -> None:
        """Call this once the scheduler has started or resumed.

        A venue that stopped just as a phase began may not have reached every symbol.
        """
        self._down = down
        stocked, self._started = set(self._symbols()), True
        self.desk.find_orders()
        if as_a_phase_begins:
            self._begin_phase()
        else:
            for symbol in self._symbols():
                self._run(self._tend if symbol in stocked else self._quote_thinly, symbol)
                self._plan(symbol)
        if self._is_the_exchanges:
            self._warn_of_mistakes()

    def withdraw_from(self, symbol: str) -> None:
        """Cancel every background order in a symbol."""

        def withdraw_all(book: Book) -> None:
            for order in [each for each in book.orders.values() if each.ticket.owner == OWNER]:
                self._scheduler.execute(c.CancelByExchange(order.id, "Background order withdrawn"))

        self._act(withdraw_all, self._scheduler.market.books[symbol])

    def _warn_of_mistakes(self) -> None:
        books = self._scheduler.market.books
        for symbol in (*self._settings.behaviours, *(self._settings.busy_symbols or ())):
            if symbol not in books:
                log.warning("[flow] names a symbol that is not listed", symbol=symbol)
            elif self._behaviour(symbol) == "price_extension" and not _has_moc(books[symbol]):
                log.warning("[flow] cannot extend a symbol that has no MOC", symbol=symbol)

    def screen(self, ticket: Ticket) -> Rejection | None:
        """Sees each new FIX order before the market does."""
        behaviour = self._behaviour(ticket.symbol)
        listed = ticket.symbol in self._scheduler.market.books
        if self.paused or behaviour == "ordinary" or not listed:
            return None
        if behaviour == "rejects":
            return Rejection(
                RejectReason.INJECTED,
                f"{ticket.symbol} rejects every order: see flow.behaviours",
            )
        at_market = ticket.price is None and ticket.duration == "day" and not ticket.dark
        needs_contra = ticket.duration in IMMEDIATE or (at_market and behaviour == "always_fills")
        if behaviour in _FILLED and needs_contra and not ticket.cross:
            if self._scheduler.clock.speed:
                self._scheduler.catch_up()
            self._run(partial(self._await_order, ticket), ticket.symbol)
        return None

    def _hear(self, outcome: Outcome) -> None:
        if self._acting:
            return
        command = outcome.command
        if isinstance(command, c.StartDay):
            if self._is_the_exchanges:
                self._away.release_all()
            if command.fresh:
                self._booked.clear()
                self._started = self._down = False
        elif isinstance(command, c.BeginPhase):
            self._begin_phase()
        elif isinstance(command, c.SetOutage):
            self._down = command.down
            for symbol, book in self._scheduler.market.books.items():
                if self._behaviour(symbol) in _QUOTED and book.nbbo().locked_or_crossed:
                    self._scheduler.soon(partial(self._run, self._follow_underlying, symbol))
        elif isinstance(command, c.AddSymbol) and self._started:
            self._scheduler.soon(partial(self._run, self._tend, command.security.symbol))
            self._plan(command.security.symbol)
        elif isinstance(command, c.FollowAway):
            self._answer_soon(command.symbol)
        elif not isinstance(command, _IGNORED) and not self._away.following:
            if isinstance(command, c.SetAwayQuote) and self._is_the_exchanges:
                self._away.hold(command.symbol)
            for listing in outcome.listings if self._started else ():
                self._react(listing.security.symbol)

    def _begin_phase(self) -> None:
        now_us = self._scheduler.now_us
        for symbol in self._symbols():
            # This comes after the phase's slices, and an imbalance that is due at the same instant.
            self._scheduler.call_at(now_us, partial(self._run, self._tend, symbol))
            self._plan(symbol)

    def _react(self, symbol: str) -> None:
        scheduler, behaviour = self._scheduler, self._behaviour(symbol)
        if behaviour in _FILLED:
            scheduler.soon(partial(self._run, self._tend, symbol))
        elif behaviour in _QUOTED:
            self._book(self._tend, symbol, scheduler.now_us + _MEND_AFTER_US)
            self._answer_soon(symbol)

    def _answer_soon(self, symbol: str) -> None:
        answers = self._behaviour(symbol) in (*_QUOTED, *_FILLED)
        if answers and self._scheduler.market.books[symbol].conditionals:
            job = partial(answer_conditionals, self.desk)
            self._scheduler.soon(partial(self._run, job, symbol))

    def _plan(self, symbol: str) -> None:
        """Book a quoted symbol's next turn, or a filled one's next call."""
        scheduler, behaviour = self._scheduler, self._behaviour(symbol)
        if not self._started or scheduler.market.day.phase == "closed":
            return
        if behaviour in _QUOTED:
            self._book(self._turn, symbol, trading.next_turn_us(self.desk, symbol))
        elif behaviour in _FILLED:
            for phase, at_us in scheduler.phases_today():
                if phase in ("continuous", "closing") and at_us > scheduler.now_us:
                    self._book(self._balance_call, symbol, at_us - 1)

    def _turn(self, book: Book) -> None:
        self._plan(book.symbol)
        if book.trading:
            trading.take_turn(self.desk, book)
        self._follow_underlying(book)
        self._tend(book)

    def _follow_underlying(self, book: Book) -> None:
        if self.desk.one_of_several and book.continuous:
            underlying.quote(self.desk, book, self._settings.levels, afresh=True)

    def _tend(self, book: Book) -> None:
        """Add whatever the symbol should have now and lacks."""
        desk, phase, behaviour = self.desk, book.listing.stage, self._behaviour(book.symbol)
        if behaviour in _FILLED and book.trading:
            self._fill(book)
        if behaviour not in _QUOTED or book.listing.halt:
            return
        if phase == "extended":
            trading.offer_in_extended_session(desk, book)
        elif phase in ("pre_open", "continuous"):
            self._quote(book, self._settings.levels)
            if phase == "pre_open":
                calls.join_opening(desk, book)
            if _has_moc(book) and behaviour == "price_extension":
                calls.force_extension(desk, book)
            elif _has_moc(book) and self._settings.moc:
                calls.join_closing(desk, book)
            answer_conditionals(desk, book)

    def _quote_thinly(self, book: Book) -> None:
        if book.listing.state in ("pre_open", "continuous"):
            self._quote(book, levels=1)
        else:
            self._tend(book)

    def _quote(self, book: Book, levels: int) -> None:
        if self.desk.one_of_several:
            self._away.withdraw(book)
            underlying.quote(self.desk, book, levels)
        else:
            quoting.quote(self.desk, self._away, book, levels)

    def _fill(self, book: Book) -> None:
        filling.withdraw_contras(self.desk, book)
        answer_conditionals(self.desk, book)
        if (self._tend, book.symbol) in self._booked:
            return  # the next part is not due yet
        if filling.fill_resting(self.desk, self._away, book, self._parts(book)):
            after_us = int(self._settings.part_interval_s * SECOND_US)
            self._book(self._tend, book.symbol, self._scheduler.now_us + after_us)

    def _await_order(self, ticket: Ticket, book: Book) -> None:
        filling.await_order(self.desk, self._away, book, ticket, self._parts(book))

    def _balance_call(self, book: Book) -> None:
        filling.balance_call(self.desk, book)

    def _book(self, job: Job, symbol: str, at_us: int) -> None:
        def when_due() -> None:
            self._booked.remove((job, symbol))
            self._run(job, symbol)

        if (job, symbol) not in self._booked:
            self._booked.add((job, symbol))
            self._scheduler.call_at(at_us, when_due)

    def _run(self, job: Job, symbol: str) -> None:
        book = self._scheduler.market.books.get(symbol)  # None once it has been removed
        if book is None or self.paused or symbol in self.kept_out:
            return
        if not self._down:
            self._act(job, book)
        elif job == self._turn:
            self._plan(symbol)  # its turns go on when the marketplace is restored

    def _act(self, job: Job, book: Book) -> None:
        self._acting = True
        try:
            job(book)
        finally:
            self._acting = False

    def _symbols(self) -> list[str]:
        """Those that are served now."""
        return [
            symbol
            for index, symbol in enumerate(self._scheduler.market.books)
            if self._started or index < _STOCKED_AT_START or symbol in self._settings.behaviours
        ]

    def _behaviour(self, symbol: str) -> Behaviour:
        return self._settings.behaviours.get(symbol, "ordinary")

    def _parts(self, book: Book) -> int:
        return self._settings.parts if self._behaviour(book.symbol) == "fills_in_parts" else 1


def _has_moc(book: Book) -> bool:
    return book.listing.security.moc and book.rulebook.calls
