"""Timers on market time. Each follows from a stored field, so a restart sets them all again.

A timer is never taken back. When it fires, the market checks that its reason still holds.
"""

from collections.abc import Iterable, Mapping

from sortedcontainers import SortedDict

from exchange_sim.market import halts
from exchange_sim.market.auctions.opening import try_to_open
from exchange_sim.market.book import execution
from exchange_sim.market.book.book import Book
from exchange_sim.market.book.state import MarketState
from exchange_sim.market.model.commands import Command, EndHalt, EndOpeningDelay, ExpireOrder
from exchange_sim.market.model.listing import Listing
from exchange_sim.market.model.orders import Order

Timers = SortedDict[tuple[int, str], Command]


def set_for_listing(timers: Timers, listing: Listing) -> None:
    symbol = listing.security.symbol
    if listing.resumes_at_us is not None:
        timers[listing.resumes_at_us, f"halt {symbol}"] = EndHalt(symbol)
    if listing.opens_at_us is not None:
        timers[listing.opens_at_us, f"opening {symbol}"] = EndOpeningDelay(symbol)


def set_for_order(timers: Timers, order: Order) -> None:
    """An order that expires with a halt's end is gone before the call: its key sorts first."""
    if order.ticket.expires_us is not None and order.place:
        timers[order.ticket.expires_us, f"expiry {order.id[1:]}"] = ExpireOrder(order.id)


def set_afresh(books: Iterable[Book]) -> Timers:
    timers = Timers()
    for book in books:
        set_for_listing(timers, book.listing)
        for order in book.orders.values():
            set_for_order(timers, order)
    return timers


def fire(
    timers: Timers,
    command: EndHalt | EndOpeningDelay | ExpireOrder,
    state: MarketState,
    books: Mapping[str, Book],
) -> list[Book]:
    """Act on a timer, and return the book that it changed, if any."""
    if timers and timers.peekitem(0)[1] == command and next(iter(timers))[0] <= state.now_us:
        timers.popitem(0)
    if isinstance(command, ExpireOrder):
        order = state.orders.get(command.order_id)
        if order is None or not order.place or not _is_due(order.ticket.expires_us, state):
            return []
        expiring = books[order.ticket.symbol]
        execution.cancel(expiring, order, "Expired: the order's ExpireTime has come")
        return [expiring]
    book = books.get(command.symbol)
    if book and isinstance(command, EndHalt) and _is_due(book.listing.resumes_at_us, state):
        halts.resume(book)
    elif book and isinstance(command, EndOpeningDelay) and _is_due(book.listing.opens_at_us, state):
        book.listing.opens_at_us = None
        if not book.listing.halt:
            try_to_open(book)
    else:
        return []
    return [book]


def _is_due(due_us: int | None, state: MarketState) -> bool:
    return due_us is not None and due_us <= state.now_us
