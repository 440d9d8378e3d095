"""The market: a function of its commands, their times and a seed."""

from collections.abc import Iterable, Mapping

from msgspec.structs import replace
from sortedcontainers import SortedDict

from exchange_sim.deprecated import renamed_attribute
from exchange_sim.market import phases, trading_services
from exchange_sim.market.auctions import imbalance
from exchange_sim.market.auctions.closing import DISCONNECTED
from exchange_sim.market.auctions.opening import try_to_open
from exchange_sim.market.book import execution
from exchange_sim.market.book.book import Book
from exchange_sim.market.book.state import MarketState, OrderLimits
from exchange_sim.market.conditional.rounds import end_round, invite
from exchange_sim.market.continuous.reactivation import follow_up
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.day import Day
from exchange_sim.market.model.events import PhaseBegan, Rejected, Score, StatusGiven, Trade
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.orders import Order, by_time
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.market.order_entry import cancel_replace
from exchange_sim.market.order_entry.new_order import give_status, new_order, reject

_SPARED_ON_DISCONNECT = ("gtc", "gtd", "close")


class Market:
    """One marketplace's books. `apply` is the only way to change them; the rest is for reading."""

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
        self._state = MarketState(rulebook, seed, self.limits)
        self.books = {each.symbol: phases.new_book(self._state, each) for each in securities}

    def apply(self, command: c.Command, now_us: int, steady_us: int) -> Outcome:
        """`now_us` is market time. `steady_us` times what must last as long at any clock speed.

        An operator's command that cannot be done raises a Refusal and changes nothing.
        """
        state = self._state
        state.now_us, state.steady_us = now_us, steady_us
        state.events, state.changed = [], {}
        if isinstance(command, c.Enter):
            book = self.books.get(command.ticket.symbol)
            new_order(state, book, command)
            books = [book] if book else []
        else:
            books = self._dispatch(command)
        listings = []
        for book in books:
            _settle(book)
            listings.append(book.listing)
        orders = list(state.changed.values())
        return Outcome(now_us, steady_us, command, state.events, orders, listings, state.day)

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
    def orders(self) -> dict[str, Order]:
        """Today's orders by id, oldest first."""
        return self._state.orders

    @property
    def trades(self) -> dict[int, Trade]:
        """Today's trades by id, oldest first."""
        return self._state.trades

    @property
    def scores(self) -> Mapping[tuple[int, str], Score]:
        """Conditional scores, by broker and trader."""
        return self._state.scores

    @property
    def timers(self) -> "SortedDict[tuple[int, str], c.Command]":
        """The commands that the market wants later, by when they are due on the steady clock."""
        return self._state.timers

    def find(self, owner: str, client_id: str) -> Order | None:
        """The order that this owner has used this ClOrdID for today."""
        return self._state.find(owner, client_id)

    def client_ids(self, owner: str) -> Mapping[str, Order]:
        """Every ClOrdID that this owner has used today, with its order."""
        return self._state.client_ids.get(owner, {})

    def score(self, broker: int, trader: str) -> Score:
        return self._state.score(broker, trader)

    def replace_state(self, state: MarketState, books: dict[str, Book]) -> None:
        """For recovery alone."""
        self._state, self.books = state, books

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
                end_round(book := self.book(symbol))
            case c.SetAwayQuote(symbol, bid, ask):
                trading_services.set_away_quote(book := self.book(symbol), bid, ask)
            case c.Halt(symbol, full):
                trading_services.halt(book := self.book(symbol), full)
            case c.Resume(symbol):
                trading_services.resume(book := self.book(symbol))
            case c.CancelByExchange(order_id, text):
                order = self._open_order(order_id)
                execution.cancel(book := self.book(order.ticket.symbol), order, text)
            case c.Bust(trade_id):
                trade = self._standing_trade(trade_id)
                trading_services.revise(book := self.book(trade.symbol), trade, trade.price, 0)
            case c.Correct(trade_id, price, quantity):
                trade = self._standing_trade(trade_id)
                price = trade.price if price is None else price
                quantity = trade.quantity if quantity is None else quantity
                trading_services.check_correction(
                    book := self.book(trade.symbol), trade, price, quantity
                )
                trading_services.revise(book, trade, price, quantity)
            case c.AddSymbol(security):
                if security.symbol in self.books:
                    raise RejectionError(
                        RejectReason.WRONG_STATE, f"{security.symbol} is already listed"
                    )
                book = self.books[security.symbol] = phases.new_book(state, security)
            case _:
                self._apply_to_all(command)
                return list(self.books.values())
        return [book]

    def _apply_to_all(self, command: c.Command) -> None:
        state, books = self._state, self.books.values()
        match command:
            case c.StartDay():
                self._start_day(command)
            case c.BeginPhase(phase):
                state.day.phase = phase
                state.events.append(PhaseBegan(phase))
                for book in books:
                    phases.begin_phase(book, command)
            case c.PublishImbalances():
                for book in books:
                    if book.listing.security.moc:
                        imbalance.publish(book)
            case c.Suspend(broker, trader, suspended):
                state.set_score(replace(state.score(broker, trader), suspended=suspended))
                for book in books if suspended else ():
                    trading_services.suspend(book, command)
            case c.Disconnected(owner):
                self._cancel_on_disconnect(owner)
            case c.CancelEverything(text):
                for book in books:
                    for order in sorted(book.orders.values(), key=by_time):
                        execution.cancel(book, order, text)
                    end_round(book)

    def _start_day(self, command: c.StartDay) -> None:
        """Forget the day that has ended. Numbers carry on, so that a reset repeats no id."""
        state, old = self._state, self._state.day
        digits = int(command.day.strftime("%Y%m%d"))
        state.day = Day(
            command.day,
            order_number=digits * 10**9 + old.order_number % 10**9 % (9 * 10**8),
            exec_id=digits * 10**10 + old.exec_id % 10**10 % (9 * 10**9),
            trade_id=old.trade_id,
            stamp=old.stamp,
        )
        suspended = [score for score in state.scores.values() if score.suspended]
        state.orders, state.client_ids, state.trades, state.scores = {}, {}, {}, {}
        for symbol, book in self.books.items():
            if command.fresh:
                self.books[symbol] = phases.new_book(state, book.listing.security)
            else:
                self.books[symbol] = phases.next_days_book(book)
        if command.fresh:
            state.timers.clear()
        for score in () if command.fresh else suspended:
            state.set_score(Score(score.broker, score.trader, suspended=True))

    def _give_status(self, command: c.AskStatus) -> None:
        state, asked = self._state, command.ticket
        order = state.find(asked.owner, asked.client_id) or state.orders.get(command.order_id)
        if order is not None and order.ticket.owner == asked.owner:
            give_status(state, order, StatusGiven(asked.client_id, command.request_id))
        else:
            text = f"Unknown order: this session has no {asked.client_id or command.order_id} today"
            reject(state, Rejected(asked, RejectReason.UNKNOWN_ORDER, text, command.request_id))

    def _cancel_on_disconnect(self, owner: str) -> None:
        used = self._state.client_ids.get(owner, {})
        for order in sorted({order for order in used.values() if order.place}, key=by_time):
            if order.ticket.duration in _SPARED_ON_DISCONNECT or order.place == "firm_up":
                continue
            book = self.books[order.ticket.symbol]
            if book.listing.stage == "price_extension":
                order.cancel_after_close = True
                self._state.changed[order.id] = order
            else:
                execution.cancel(book, order, DISCONNECTED)

    def _open_order(self, order_id: str) -> Order:
        order = self._state.orders.get(order_id)
        if order is None:
            raise RejectionError(RejectReason.UNKNOWN_ORDER, f"Unknown order {order_id}")
        if not order.leaves:
            raise RejectionError(
                RejectReason.TOO_LATE, f"Order {order_id} is already {order.status}"
            )
        return order

    def _standing_trade(self, trade_id: int) -> Trade:
        trade = self._state.trades.get(trade_id)
        if trade is None:
            raise RejectionError(RejectReason.UNKNOWN_TRADE, f"There is no trade {trade_id} today")
        if trade.status == "busted":
            raise RejectionError(RejectReason.WRONG_STATE, f"Trade {trade_id} is already busted")
        return trade


def _settle(book: Book) -> None:
    """Everything that follows from a change to a book."""
    listing = book.listing
    if listing.stage == "opening_delayed" and not listing.halt:
        try_to_open(book)
    if (book.quote_followers or book.stops.count) and book.trading:
        follow_up(book)
    if book.lapsed:
        book.lapsed.clear()
    if book.conditionals and listing.round is None and book.continuous:
        invite(book)
