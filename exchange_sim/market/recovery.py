"""Rebuild a market from a day's outcomes. Nothing is matched again."""

from collections import defaultdict
from collections.abc import Iterable

from exchange_sim.market import circuit_breaker
from exchange_sim.market.book.book import Book
from exchange_sim.market.book.state import MarketState
from exchange_sim.market.circuit_breaker import CircuitBreaker, Sale
from exchange_sim.market.market import Market
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.events import CancelRejected, Score, Trade
from exchange_sim.market.model.listing import Listing, Round
from exchange_sim.market.model.orders import Order, by_time
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.rejections import RejectReason
from exchange_sim.market.slices import Backlog


def restore(market: Market, outcomes: Iterable[Outcome]) -> None:
    """Replace the market's state. The first outcome is a StartDay's."""
    day = _StoredDay(MarketState(market.rulebook, market.seed, market.limits))
    for outcome in outcomes:
        day.read(outcome)
    books = day.books()
    market.replace_state(day.state, books, day.backlog, day.circuit_breakers(books))


class _StoredDay:
    """The latest of everything that a day's outcomes hold."""

    def __init__(self, state: MarketState) -> None:
        self.state = state
        self.backlog: Backlog | None = None
        self._listings: dict[str, Listing] = {}
        self._sales: dict[str, list[Sale]] = {}

    def read(self, outcome: Outcome) -> None:
        state = self.state
        state.day = outcome.day
        state.now_us, state.steady_us = outcome.time_us, outcome.steady_us
        if type(outcome.command) is not c.Enter:  # most are, and their orders say it all
            self._read_command(outcome.command)
        for order in outcome.orders:
            state.orders[order.id] = order
            state.remember(order, order.ticket.client_id)
        for listing in outcome.listings:
            earlier = self._listings.get(listing.security.symbol)
            if listing.round and not listing.round.invitations and earlier:
                listing.round = earlier.round  # only a round's first outcome has its invitations
            self._listings[listing.security.symbol] = listing
        for event in outcome.events:
            if isinstance(event, Trade):
                if event.status == "traded":
                    self._note_sale(event.symbol, Sale(event.time_us, event.price, event.id))
                state.trades[event.id] = event
            elif isinstance(event, Score):
                state.scores[event.broker, event.trader] = event
            elif isinstance(event, CancelRejected) and event.reason == RejectReason.UNKNOWN_ORDER:
                state.spend_id(event.owner, event.request_id)

    def books(self) -> dict[str, Book]:
        state = self.state
        for used in state.client_ids.values():  # each id leads to its order as last stored
            for client_id, order in used.items():
                used[client_id] = state.orders[order.id]
        books = {symbol: Book(listing, state) for symbol, listing in self._listings.items()}
        self._rebook(books)
        for trade in state.trades.values():
            books[trade.symbol].trades[trade.id] = trade
        for symbol, book in books.items():
            book.settled_quotes = (book.quote(), book.nbbo())
            if book.listing.round:
                state.timers[book.listing.round.due_us, symbol] = c.EndRound(symbol)
                self._mark_answers(book.listing.round)
        return books

    def circuit_breakers(self, books: dict[str, Book]) -> dict[str, CircuitBreaker]:
        breakers = circuit_breaker.watch(books.values())
        for symbol, breaker in breakers.items():
            for sale in self._sales.get(symbol, ()):
                trade = self.state.trades.get(sale.trade_id)
                if trade is None or trade.sets_last_sale:
                    breaker.note(sale._replace(price=(trade or sale).price), can_halt=False)
        return breakers

    def _rebook(self, books: dict[str, Book]) -> None:
        """A book at a time, which keeps its levels in the processor's cache."""
        resting: defaultdict[str, list[Order]] = defaultdict(list)
        for order in self.state.orders.values():
            if order.place:
                resting[order.ticket.symbol].append(order)
        for symbol, orders in resting.items():
            for order in sorted(orders, key=by_time):
                assert order.place is not None
                books[symbol].add(order, order.place)
                if order.held:
                    self.state.timers[order.held.due_us, order.id] = c.ReleaseHeld(order.id)

    def _read_command(self, command: c.Command) -> None:
        match command:
            case c.Cancel() | c.Amend():
                # A request's id is used up once it has named one of its owner's orders.
                order = self.state.find(command.owner, command.original_id)
                if order and (command.owner, command.client_id) not in self.state.spent_ids:
                    self.state.remember(order, command.client_id)
            case c.BeginPhase() | c.PhaseSlice() | c.SkipSlice() | c.PublishImbalances():
                backlog, _ = Backlog.advance(self.backlog, command, self._listings.values())
                self.backlog = backlog if backlog.owed else None
            case c.NoteOtherSale(symbol, trade_id=trade_id, revised=True, revised_price=price):
                sales = self._sales.get(symbol, ())
                self._sales[symbol] = circuit_breaker.revised(sales, trade_id, price)
            case c.NoteOtherSale(symbol):
                self._note_sale(symbol, Sale(self.state.now_us, command.price, command.trade_id))
            case c.RemoveSymbol(symbol):
                del self._listings[symbol]
                self._sales.pop(symbol, None)

    def _note_sale(self, symbol: str, sale: Sale) -> None:
        if self.state.rulebook.circuit_breakers:
            self._sales.setdefault(symbol, []).append(sale)

    def _mark_answers(self, open_round: Round) -> None:
        for order in self.state.orders.values():
            ticket = order.ticket
            if order.stamp and ticket.invitation in open_round.invitations:  # it was not rejected
                open_round.invitations[ticket.invitation].answered = True
        open_round.answers = sum(each.answered for each in open_round.invitations.values())
