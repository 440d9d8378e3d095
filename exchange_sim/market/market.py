"""The market: a function of its commands, their times and a seed."""

from collections.abc import Iterable

from msgspec.structs import replace

from exchange_sim.market import changes, day, execution, services
from exchange_sim.market import commands as c
from exchange_sim.market.book import Book
from exchange_sim.market.closing import imbalance
from exchange_sim.market.closing.call import DISCONNECTED
from exchange_sim.market.conditional.rounds import end_round, invite
from exchange_sim.market.continuous.resting import follow_up
from exchange_sim.market.events import PhaseBegan, Rejected, Score, StatusGiven, Trade
from exchange_sim.market.ledger import Day, Ledger, OrderLimits
from exchange_sim.market.listing import Security
from exchange_sim.market.new_orders import give_status, new_order, reject
from exchange_sim.market.opening import try_to_open
from exchange_sim.market.orders import Order, by_time
from exchange_sim.market.outcome import Outcome
from exchange_sim.market.refusals import Reason, Refusal
from exchange_sim.market.rulebook import Rulebook

_SPARED_ON_DISCONNECT = ("gtc", "gtd", "close")


class Market:
    def __init__(
        self,
        rulebook: Rulebook,
        securities: Iterable[Security] = (),
        seed: int = 1,
        limits: OrderLimits | None = None,
    ) -> None:
        self.ledger = Ledger(rulebook, seed, limits or OrderLimits())
        self.books = {each.symbol: day.new_book(self.ledger, each) for each in securities}

    def apply(self, command: c.Command, now_us: int, steady_us: int) -> Outcome:
        """`now_us` is market time. `steady_us` times what must last as long at any clock speed.

        An operator's command that cannot be done raises a Refusal and changes nothing.
        """
        ledger = self.ledger
        ledger.now_us, ledger.steady_us = now_us, steady_us
        ledger.events, ledger.changed = [], {}
        if isinstance(command, c.Enter):
            book = self.books.get(command.ticket.symbol)
            new_order(ledger, book, command)
            books = [book] if book else []
        else:
            books = self._dispatch(command)
        listings = []
        for book in books:
            _settle(book)
            listings.append(book.listing)
        orders = list(ledger.changed.values())
        return Outcome(now_us, steady_us, command, ledger.events, orders, listings, ledger.day)

    def book(self, symbol: str) -> Book:
        if symbol not in self.books:
            raise Refusal(Reason.UNKNOWN_SYMBOL, f"Unknown symbol {symbol}")
        return self.books[symbol]

    def _dispatch(self, command: c.Command) -> list[Book]:
        """Carry a command out, and return the books that it may have changed."""
        ledger = self.ledger
        match command:
            case c.Cancel() | c.Amend():
                order = ledger.find(command.owner, command.original_id)
                found = self.books.get(order.ticket.symbol) if order else None
                changes.request_change(ledger, found, order, command)
                return [found] if found else []
            case c.AskStatus():
                self._give_status(command)
                return []
            case c.ReleaseHeld(order_id):
                book = self.book(ledger.orders[order_id].ticket.symbol)
                changes.release(book, ledger.orders[order_id])
            case c.EndRound(symbol):
                end_round(book := self.book(symbol))
            case c.SetAwayQuote(symbol, bid, ask):
                services.set_away_quote(book := self.book(symbol), bid, ask)
            case c.Halt(symbol, full):
                services.halt(book := self.book(symbol), full)
            case c.Resume(symbol):
                services.resume(book := self.book(symbol))
            case c.CancelByExchange(order_id, text):
                order = self._open_order(order_id)
                execution.cancel(book := self.book(order.ticket.symbol), order, text)
            case c.Bust(trade_id):
                trade = self._standing_trade(trade_id)
                services.revise(book := self.book(trade.symbol), trade, trade.price, 0)
            case c.Correct(trade_id, price, quantity):
                trade = self._standing_trade(trade_id)
                price = trade.price if price is None else price
                quantity = trade.quantity if quantity is None else quantity
                services.check_correction(book := self.book(trade.symbol), trade, price, quantity)
                services.revise(book, trade, price, quantity)
            case c.AddSymbol(security):
                if security.symbol in self.books:
                    raise Refusal(Reason.WRONG_STATE, f"{security.symbol} is already listed")
                book = self.books[security.symbol] = day.new_book(ledger, security)
            case _:
                self._apply_to_all(command)
                return list(self.books.values())
        return [book]

    def _apply_to_all(self, command: c.Command) -> None:
        ledger, books = self.ledger, self.books.values()
        match command:
            case c.StartDay():
                self._start_day(command)
            case c.BeginPhase(phase):
                ledger.day.phase = phase
                ledger.events.append(PhaseBegan(phase))
                for book in books:
                    day.begin_phase(book, command)
            case c.PublishImbalances():
                for book in books:
                    if book.listing.security.moc:
                        imbalance.publish(book)
            case c.Suspend(broker, trader, suspended):
                ledger.set_score(replace(ledger.score(broker, trader), suspended=suspended))
                for book in books if suspended else ():
                    services.suspend(book, command)
            case c.Disconnected(owner):
                self._cancel_on_disconnect(owner)
            case c.CancelEverything(text):
                for book in books:
                    for order in sorted(book.orders.values(), key=by_time):
                        execution.cancel(book, order, text)
                    end_round(book)

    def _start_day(self, command: c.StartDay) -> None:
        """Forget the day that has ended. Numbers carry on, so that a reset repeats no id."""
        ledger, old = self.ledger, self.ledger.day
        digits = int(command.day.strftime("%Y%m%d"))
        ledger.day = Day(
            command.day,
            order_number=digits * 10**9 + old.order_number % 10**9 % (9 * 10**8),
            exec_id=digits * 10**10 + old.exec_id % 10**10 % (9 * 10**9),
            trade_id=old.trade_id,
            stamp=old.stamp,
        )
        suspended = [score for score in ledger.scores.values() if score.suspended]
        ledger.orders, ledger.client_ids, ledger.trades, ledger.scores = {}, {}, {}, {}
        for symbol, book in self.books.items():
            if command.fresh:
                self.books[symbol] = day.new_book(ledger, book.listing.security)
            else:
                self.books[symbol] = day.next_days_book(book)
        if command.fresh:
            ledger.timers.clear()
        for score in () if command.fresh else suspended:
            ledger.set_score(Score(score.broker, score.trader, suspended=True))

    def _give_status(self, command: c.AskStatus) -> None:
        ledger, asked = self.ledger, command.ticket
        order = ledger.find(asked.owner, asked.client_id) or ledger.orders.get(command.order_id)
        if order is not None and order.ticket.owner == asked.owner:
            give_status(ledger, order, StatusGiven(asked.client_id, command.request_id))
        else:
            text = f"Unknown order: this session has no {asked.client_id or command.order_id} today"
            reject(ledger, Rejected(asked, Reason.UNKNOWN_ORDER, text, command.request_id))

    def _cancel_on_disconnect(self, owner: str) -> None:
        used = self.ledger.client_ids.get(owner, {})
        for order in sorted({order for order in used.values() if order.place}, key=by_time):
            if order.ticket.duration in _SPARED_ON_DISCONNECT or order.place == "firm_up":
                continue
            book = self.books[order.ticket.symbol]
            if book.listing.stage == "price_extension":
                order.cancel_after_close = True
                self.ledger.changed[order.id] = order
            else:
                execution.cancel(book, order, DISCONNECTED)

    def _open_order(self, order_id: str) -> Order:
        order = self.ledger.orders.get(order_id)
        if order is None:
            raise Refusal(Reason.UNKNOWN_ORDER, f"Unknown order {order_id}")
        if not order.leaves:
            raise Refusal(Reason.TOO_LATE, f"Order {order_id} is already {order.status}")
        return order

    def _standing_trade(self, trade_id: int) -> Trade:
        trade = self.ledger.trades.get(trade_id)
        if trade is None:
            raise Refusal(Reason.UNKNOWN_TRADE, f"There is no trade {trade_id} today")
        if trade.status == "busted":
            raise Refusal(Reason.WRONG_STATE, f"Trade {trade_id} is already busted")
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
