"""The market: a function of its commands, their times and a seed."""

from collections.abc import Iterable, Mapping

from msgspec.structs import replace

from exchange_sim.deprecated import renamed_attribute
from exchange_sim.market import circuit_breaker, halts, phases, timers, trading_services
from exchange_sim.market.auctions import imbalance, opening
from exchange_sim.market.book import execution, thresholds
from exchange_sim.market.book.book import Book
from exchange_sim.market.book.state import MarketState, OrderLimits
from exchange_sim.market.book.symbol_states import StateError
from exchange_sim.market.circuit_breaker import CircuitBreaker
from exchange_sim.market.conditional import rounds
from exchange_sim.market.continuous.reactivation import follow_up
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.day import Day
from exchange_sim.market.model.events import PhaseBegan, Rejected, Score, StatusGiven, Trade
from exchange_sim.market.model.listing import Listing, Security
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.market.order_entry import cancel_replace
from exchange_sim.market.order_entry.new_order import give_status, new_order, reject
from exchange_sim.market.slices import Backlog, Slice, symbols_touched_by
from exchange_sim.market.timers import Timers


class Market:
    """One marketplace's books. `apply` is the only way to change them; the rest is for reading."""

    books: dict[str, Book]
    orders: dict[str, Order]  # today's, by id, oldest first
    timers: Timers  # the commands that the market wants later, by when due on the steady clock
    market_timers: Timers  # the same, by market time
    mid_phase: bool  # some symbols are still owed a new phase or an imbalance

    ledger = renamed_attribute("_state", use="Market's own properties")

    def __init__(
        self,
        rulebook: Rulebook,
        securities: Iterable[Security] = (),
        seed: int = 1,
        limits: OrderLimits | None = None,
    ) -> None:
        self.rulebook = rulebook
        self.seed = seed
        self.limits = limits or OrderLimits()
        state = MarketState(rulebook, seed, self.limits)
        books = {each.symbol: phases.new_book(state, each) for each in securities}
        self.replace_state(state, books)

    def apply(self, command: c.Command, now_us: int, steady_us: int) -> Outcome:
        """`now_us` is market time. `steady_us` times what must last as long at any clock speed.

        An operator's command that cannot be done raises a RejectionError and changes nothing.
        """
        if self._backlog and (owed := self.slice_before(command)):
            raise StateError(f"{owed} must be applied before {command}")
        state = self._state
        state.now_us, state.steady_us = now_us, steady_us
        state.events, state.changed = [], {}
        if isinstance(command, c.Enter):
            book = self.books.get(command.ticket.symbol)
            new_order(state, book, command)
            listings = [self._settle(book)] if book else []
            may_expire = command.ticket.expires_us is not None
        else:
            listings = [self._settle(book) for book in self._dispatch(command)]
            may_expire = True
        orders = list(state.changed.values())
        if may_expire:
            for order in orders:
                timers.set_for_order(self.market_timers, order)
        return Outcome(now_us, steady_us, command, state.events, orders, listings, state.day)

    def next_slice(self) -> Slice | None:
        """The next piece of what is owed. Market time must stand still until there is none."""
        return self._backlog.next_slice(self.books) if self._backlog else None

    def slice_before(self, command: c.Command) -> Slice | None:
        """What is owed to the symbols that this command touches, and must be applied first."""
        if self._backlog is None:
            return None
        touched = symbols_touched_by(command, self._state)
        if touched is None:
            return self.next_slice()
        owed = [symbol for symbol in touched if symbol in self._backlog.owed]
        return self._backlog.slice_of(*owed) if owed else None

    def orders_in(self, symbols: Iterable[str]) -> int:
        """How many orders rest in these symbols' books."""
        return sum(len(self.books[symbol].orders) for symbol in symbols)

    def book(self, symbol: str) -> Book:
        if symbol not in self.books:
            raise RejectionError(RejectReason.UNKNOWN_SYMBOL, f"Unknown symbol {symbol}")
        return self.books[symbol]

    @property
    def day(self) -> Day:
        return self._state.day

    @property
    def now_us(self) -> int:
        """The market time of the latest command."""
        return self._state.now_us

    @property
    def steady_us(self) -> int:
        return self._state.steady_us

    @property
    def trades(self) -> dict[int, Trade]:
        """Today's trades by id, oldest first."""
        return self._state.trades

    @property
    def scores(self) -> Mapping[tuple[int, str], Score]:
        """Conditional scores, by broker and trader."""
        return self._state.scores

    def find(self, owner: str, client_id: str) -> Order | None:
        """The order that this owner has used this ClOrdID for today."""
        return self._state.find(owner, client_id)

    def client_ids(self, owner: str) -> Mapping[str, Order]:
        """Every ClOrdID that this owner has used today, with its order."""
        return self._state.client_ids.get(owner, {})

    def score(self, broker: int, trader: str) -> Score:
        return self._state.score(broker, trader)

    def change_rules(self, rulebook: Rulebook, limits: OrderLimits) -> None:
        """New limits apply at once. Follow a new rulebook with a StartDay or a recovery."""
        self.rulebook = self._state.rulebook = rulebook
        self.limits = self._state.limits = limits

    def replace_state(
        self,
        state: MarketState,
        books: dict[str, Book],
        backlog: Backlog | None = None,
        breakers: dict[str, CircuitBreaker] | None = None,
    ) -> None:
        """For recovery alone."""
        self._state, self.books, self._backlog = state, books, backlog
        self._breakers = circuit_breaker.watch(books.values()) if breakers is None else breakers
        self.market_timers = timers.set_afresh(books.values())
        self.orders, self.timers, self.mid_phase = state.orders, state.timers, backlog is not None

    def _dispatch(self, command: c.Command) -> list[Book]:
        """Carry a command out, and return the books that it may have changed."""
        state = self._state
        match command:
            case c.Cancel() | c.Amend():
                order = state.find(command.owner, command.original_id)
                found = self.books.get(order.ticket.symbol) if order else None
                cancel_replace.request_change(state, found, order, command)
                return [found] if found else []
            case c.AskStatus():
                self._give_status(command)
                return []
            case c.ReleaseHeld(order_id):
                book = self.book(state.orders[order_id].ticket.symbol)
                cancel_replace.release(book, state.orders[order_id])
            case c.EndRound(symbol):
                rounds.end_round(book := self.book(symbol))
            case c.FollowAway(symbol):
                trading_services.follow_away(book := self.book(symbol))
            case c.SetOutage():
                return []
            case c.NoteOtherSale(symbol, price):
                book = self.book(symbol)
                if self.rulebook.thresholds:
                    thresholds.note_sale(book, price, elsewhere=True)
                if symbol in self._breakers:
                    self._breakers[symbol].note_elsewhere(command)
            case c.EndHalt() | c.EndOpeningDelay() | c.ExpireOrder():
                return timers.fire(self.market_timers, command, state, self.books)
            case c.BeginPhase() | c.PhaseSlice() | c.SkipSlice() | c.PublishImbalances():
                return self._follow_the_timetable(command)
            case c.StartDay():
                self.replace_state(state, phases.start_day(state, self.books, command))
                return list(self.books.values())
            case c.Disconnected(owner):
                return trading_services.cancel_on_disconnect(state, self.books, owner)
            case _:
                return self._obey_the_operator(command)
        return [book]

    def _obey_the_operator(self, command: c.Command) -> list[Book]:
        state, books = self._state, self.books.values()
        match command:
            case c.SetAwayQuote(symbol, bid, ask):
                trading_services.set_away_quote(book := self.book(symbol), bid, ask)
            case c.Halt(symbol, full):
                halts.halt(book := self.book(symbol), full)
            case c.Resume(symbol):
                halts.resume(book := self.book(symbol))
            case c.OpenNow(symbol):
                opening.open_now(book := self.book(symbol))
            case c.CancelByExchange(order_id, text):
                order = trading_services.open_order(state, order_id)
                execution.cancel(book := self.book(order.ticket.symbol), order, text)
            case c.Bust(trade_id) | c.Correct(trade_id):
                trade = trading_services.standing_trade(state, trade_id)
                trading_services.bust_or_correct(book := self.book(trade.symbol), trade, command)
                if book.symbol in self._breakers:
                    self._breakers[book.symbol].revise(trade_id)
            case c.AddSymbol(security):
                book = trading_services.add_symbol(self.books, phases.new_book(state, security))
                self._breakers |= circuit_breaker.watch([book])
            case c.RemoveSymbol(symbol):
                trading_services.remove_symbol(self.books, self.book(symbol))
                self._breakers.pop(symbol, None)
                return []
            case c.HaltAll():
                return halts.halt_all(books, command)
            case c.ResumeAll():
                return halts.resume_all(books)
            case c.Suspend(broker, trader, suspended):
                state.set_score(replace(state.score(broker, trader), suspended=suspended))
                return trading_services.suspend(books, command) if suspended else []
            case c.CancelEverything(text):
                trading_services.cancel_everything(books, text)
                return list(books)
            case _:
                raise StateError(f"The market has no such command: {command}")
        return [book]

    def _follow_the_timetable(self, command: c.BeginPhase | Slice | c.SkipSlice) -> list[Book]:
        if isinstance(command, c.BeginPhase):
            self._state.day.phase = command.phase
            self._state.events.append(PhaseBegan(command.phase))
        listings = (book.listing for book in self.books.values())
        backlog, symbols = Backlog.advance(self._backlog, command, listings)
        self._backlog, self.mid_phase = backlog if backlog.owed else None, bool(backlog.owed)
        books = [self.books[symbol] for symbol in symbols]
        if isinstance(backlog.command, c.PublishImbalances):
            return imbalance.publish_round(books)
        for book in books:
            phases.begin_phase(book, backlog.command)
        return books

    def _give_status(self, command: c.AskStatus) -> None:
        state, asked = self._state, command.ticket
        order = state.find(asked.owner, asked.client_id) or state.orders.get(command.order_id)
        if order is not None and order.ticket.owner == asked.owner:
            give_status(state, order, StatusGiven(asked.client_id, command.request_id))
        else:
            text = f"Unknown order: this session has no {asked.client_id or command.order_id} today"
            reject(state, Rejected(asked, RejectReason.UNKNOWN_ORDER, text, command.request_id))

    def _settle(self, book: Book) -> Listing:
        """Let everything that follows from a change to a book happen. Returns what to store."""
        listing = book.listing
        if listing.stage == "opening_delayed" and not listing.halt:
            opening.try_to_open(book)
        breaker = self._breakers.get(book.symbol) if self._breakers else None
        if (book.quote_followers or book.stops.count) and book.trading:
            follow_up(book, breaker.check if breaker else None)
        if breaker:
            breaker.check()
        if book.lapsed:
            book.lapsed.clear()
        if listing.resumes_at_us or listing.opens_at_us:
            timers.set_for_listing(self.market_timers, listing)
        if listing.round:
            return rounds.without_invitations(listing)
        if book.conditionals and book.continuous:
            rounds.invite(book)
        return listing
