"""Who takes part in the closing call, and at what working price."""

from collections.abc import Iterator
from typing import Literal

from exchange_sim.market.auctions.pricing import Call, Interest, Offsets, find_price
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import SIDES, less_aggressive

# In the order in which they rank within a price. MOC orders rank with no price at all.
Kind = Literal["displayed", "reserve", "dark", "offset"]
Participant = tuple[Order, Kind, int | None, int]  # with its working price and volume


def reference_price(book: Book) -> int:
    """The middle of the exchange's own quote (A1.01), or the last sale if a side is missing."""
    quote = book.quote()
    if quote.bid is None or quote.ask is None:
        return book.listing.last_sale
    return (quote.bid + quote.ask) // 2


def moc_participants(book: Book) -> Iterator[Participant]:
    """The MOC book's board lots."""
    quote = book.quote()
    cap = book.listing.closing_reference or reference_price(book)
    for order in book.moc.values():
        price, side = order.price, order.ticket.side
        if not order.lots:
            continue
        if price is not None and order.ticket.closing_offset:
            yield order, "offset", less_aggressive(side, price, quote.on(side)), order.lots
        elif order.pegged:  # rule C.2.55(2)(d)(iii)
            yield order, "displayed", less_aggressive(side, cap, price), order.lots
        else:
            yield order, "displayed", price, order.lots


def dark_participants(book: Book) -> Iterator[Participant]:
    """Dark limits, pulled back to the same-side quote. A call cannot honour a minimum size."""
    quote = book.quote()
    for side in SIDES if book.rulebook.dark_in_close else ():
        for order in book.dark[side].limit_orders():
            if order.price is not None and not order.minimum:
                yield order, "dark", less_aggressive(side, order.price, quote.on(side)), order.lots


def closing_call(book: Book, band: tuple[int, int] | None = None) -> Call:
    """The call as it would be now, with every hidden order counted."""
    interest, offsets = Interest(), Offsets(orders=Interest(), moc_book=Interest())
    for order, kind, price, volume in moc_participants(book):
        if kind == "offset":
            offsets.orders.add(order.ticket.side, price, volume)
        else:
            offsets.moc_book.add(order.ticket.side, price, volume)
            interest.add(order.ticket.side, price, volume)
    for order, _, price, volume in dark_participants(book):
        interest.add(order.ticket.side, price, volume)
    for side in SIDES:
        for level in book.lit[side]:
            interest.add(side, level.price, level.volume)
    any_offsets = any(offsets.orders.limits.values())
    return find_price(interest, book.listing.last_sale, offsets if any_offsets else None, band)
