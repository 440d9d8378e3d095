"""With several marketplaces: one price that all their quotes follow.

It depends only on the seed, the symbol and the time. Each marketplace quotes a seeded distance
from it, and looks again on its own turns, so the best bid and ask move from book to book.
"""

from zlib import crc32

from exchange_sim.flow.desk import Desk
from exchange_sim.flow.prices import days_range, quotable, ticks_behind
from exchange_sim.flow.quoting import enter_quotes
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.prices import SIDES, Side, reaches, round_to_tick
from exchange_sim.scheduler.calendar import SECOND_US

_BEND_EVERY_US = 600 * SECOND_US
_MOST_EXTRA_TICKS = 2


def underlying_price(desk: Desk, book: Book) -> int:
    """Straight lines between seeded prices. The first, at the opening, is the prior close."""
    exchange = desk.exchange
    low, high = days_range(exchange.market.books[book.symbol], desk.settings)
    open_us = dict(exchange.phases_today()).get("continuous", exchange.now_us)
    bend, since_us = divmod(max(exchange.now_us - open_us, 0), _BEND_EVERY_US)

    def at(bend: int) -> int:
        if not bend:
            return (low + high) // 2
        share = crc32(f"{exchange.market.seed}/{book.symbol}/{open_us}/{bend * 7_919}".encode())
        return low + ((high - low) * share >> 32)

    price = at(bend) + (at(bend + 1) - at(bend)) * since_us // _BEND_EVERY_US
    return quotable(book, round_to_tick(price))


def quote(desk: Desk, book: Book, levels: int, *, afresh: bool = False) -> None:
    """Move the ladder to the underlying price. Unless `afresh`, a whole side stays where it is."""
    quotes = desk.resting(book, "quote")
    by_side = {side: [order for order in quotes if order.ticket.side == side] for side in SIDES}
    sides = [side for side in SIDES if afresh or len(by_side[side]) < levels]
    if not sides:
        return
    centre, draw = underlying_price(desk, book), desk.stream(book, "distance")
    for order in quotes:
        if order.place and reaches(order.ticket.side, order.price, centre):
            desk.withdraw(book, order)  # the price has moved through it
            sides = list(SIDES)
    missing: list[tuple[Side, int]] = []
    for side in sides:
        extra = draw.randint(0, _MOST_EXTRA_TICKS)
        # Quotes never take, and never lock a protected quote.
        opposite = book.nbbo().against(side)
        start = opposite if opposite is not None and reaches(side, centre, opposite) else centre
        wanted = ticks_behind(side, start, levels + extra)[-levels:]
        for order in sorted(by_side[side], key=lambda order: order.price or 0):
            if order.place and order.price not in wanted:
                desk.withdraw(book, order)
        quoted = {order.price for order in by_side[side] if order.place}
        missing += [(side, price) for price in wanted if price not in quoted]
    enter_quotes(desk, book, missing)
