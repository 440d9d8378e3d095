"""Rebuild a market from a day's outcomes. Nothing is matched again."""

from collections.abc import Iterable

from exchange_sim.market.book.book import Book
from exchange_sim.market.book.state import MarketState
from exchange_sim.market.market import Market
from exchange_sim.market.model.commands import Amend, Cancel, EndRound, ReleaseHeld
from exchange_sim.market.model.events import Score, Trade
from exchange_sim.market.model.listing import Listing
from exchange_sim.market.model.orders import by_time
from exchange_sim.market.model.outcome import Outcome


def restore(market: Market, outcomes: Iterable[Outcome]) -> None:
    """Replace the market's state. The first outcome is a StartDay's."""
    state = MarketState(market.rulebook, market.seed, market.limits)
    orders = state.orders
    listings: dict[str, Listing] = {}
    used_ids: dict[tuple[str, str], str] = {}
    for outcome in outcomes:
        state.day = outcome.day
        state.now_us, state.steady_us = outcome.time_us, outcome.steady_us
        command = outcome.command
        if isinstance(command, Cancel | Amend):
            # A request's id is used up once it has named one of its owner's orders.
            order_id = used_ids.get((command.owner, command.original_id))
            if order_id is not None:
                used_ids.setdefault((command.owner, command.client_id), order_id)
        for order in outcome.orders:
            orders[order.id] = order
            used_ids.setdefault((order.ticket.owner, order.ticket.client_id), order.id)
        for listing in outcome.listings:
            listings[listing.security.symbol] = listing
        for event in outcome.events:
            if isinstance(event, Trade):
                state.trades[event.id] = event
            elif isinstance(event, Score):
                state.scores[event.broker, event.trader] = event

    for (_, client_id), order_id in used_ids.items():
        state.remember(orders[order_id], client_id)
    books = {symbol: Book(listing, state) for symbol, listing in listings.items()}
    for order in sorted((order for order in orders.values() if order.place), key=by_time):
        assert order.place is not None
        books[order.ticket.symbol].add(order, order.place)
        if order.held:
            state.timers[order.held.due_us, order.id] = ReleaseHeld(order.id)
    for trade in state.trades.values():
        books[trade.symbol].trades[trade.id] = trade
    for symbol, book in books.items():
        book.settled_quotes = (book.quote(), book.nbbo())
        if book.listing.round:
            state.timers[book.listing.round.due_us, symbol] = EndRound(symbol)
    market.replace_state(state, books)
