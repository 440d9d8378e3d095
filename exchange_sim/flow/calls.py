"""Interest in the opening and closing calls. Each function adds only what is missing."""

from exchange_sim.flow.desk import Desk
from exchange_sim.flow.prices import days_range, last_price, quotable
from exchange_sim.flow.quoting import most_quoted
from exchange_sim.market.auctions.moc_permissions import period_of
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.prices import (
    BUY,
    OPPOSITE,
    SELL,
    SIDES,
    retreat,
    tick_above,
    tick_size,
)
from exchange_sim.market.model.rulebook import MocKind, Period


def join_opening(desk: Desk, book: Book) -> None:
    """Equal on-open orders at one price: they trade, and cannot delay the opening."""
    if not desk.resting(book, "open"):
        draw = desk.stream(book, "open")
        size, price = 3 * desk.lots(book, draw), quotable(book, last_price(book))
        for side in SIDES:
            desk.enter(book, draw, "open", side, size, price, duration="open")


def join_closing(desk: Desk, book: Book) -> None:
    """MOC orders on both sides, and later a LOC that stops their imbalance moving the close."""
    if _takes(book, "before_imbalance", "moc") and not desk.resting(book, "close"):
        draw = desk.stream(book, "close")
        paired = 5 * desk.lots(book, draw)
        for side, limit in zip(SIDES, days_range(book, desk.settings), strict=True):
            size = paired + desk.lots(book, draw)
            desk.enter(book, draw, "close", side, size, None, duration="close")
            if _takes(book, "before_imbalance", "loc"):
                size, price = desk.lots(book, draw), retreat(side, limit)
                desk.enter(book, draw, "close", side, size, price, duration="close")
    elif _takes(book, "imbalance", "loc") and not desk.resting(book, "offset"):
        orders = desk.resting(book, "close")
        net = sum(order.ticket.side * order.lots for order in orders if order.price is None)
        heavy = book.listing.imbalance_side
        if heavy and heavy * net > 0:
            side, draw = OPPOSITE[heavy], desk.stream(book, "offset")
            price = retreat(side, last_price(book))
            desk.enter(book, draw, "offset", side, abs(net), price, duration="close")


def force_extension(desk: Desk, book: Book) -> None:
    """A MOC buy that outweighs the ladder, and the only seller big enough beyond the band."""
    size = 2 * most_quoted(desk, book)
    if _takes(book, "before_imbalance", "moc") and not desk.resting(book, "close"):
        desk.enter(book, desk.stream(book, "close"), "close", BUY, size, None, duration="close")
    elif period_of(book) == "imbalance" and not desk.resting(book, "offset"):
        _, high = days_range(book, desk.settings)
        base = max(high, last_price(book))
        ticks = book.rulebook.band_ticks * tick_size(base)
        price = tick_above(base + max(int(base * book.pme_percent / 100), ticks))
        desk.enter(book, desk.stream(book, "offset"), "offset", SELL, size, price)


def _takes(book: Book, period: Period, kind: MocKind) -> bool:
    row = book.rulebook.moc_entry.get(period)
    return period_of(book) == period and row is not None and getattr(row, kind).enter != "no"
