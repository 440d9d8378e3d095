"""A ladder of bids and asks, a tick apart, on each side of a centre price."""

from exchange_sim.flow.away import Away
from exchange_sim.flow.desk import Desk
from exchange_sim.flow.prices import last_price, quotable, ticks_behind, within
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, SELL, SIDES, Side, tick_above

_ICEBERG_MULTIPLE = 3


def quote(desk: Desk, away: Away, book: Book, levels: int) -> None:
    """Mend the ladder. This changes nothing if it is whole."""
    quotes = desk.resting(book, "quote")
    centre = quotable(book, within(_centre(book, quotes), away.testers_quote(book)))
    missing = _clear_for(desk, book, quotes, centre, levels)
    if book.trading and (clear := within(centre, book.quote())) != centre:
        centre = clear  # a client's order is in the way, and quotes never take
        missing = _clear_for(desk, book, quotes, centre, levels)
    away.follow(book, centre)
    enter_quotes(desk, book, missing)


def enter_quotes(desk: Desk, book: Book, missing: list[tuple[Side, int]]) -> None:
    if not missing:
        return
    settings, draw = desk.settings, desk.stream(book, "quote")
    for side, price in missing:
        shown = desk.lots(book, draw)
        iceberg = draw.random() < settings.iceberg_probability
        long_life = draw.random() < settings.long_life_probability and book.rulebook.long_life
        desk.enter(
            book, draw, "quote", side, shown * _ICEBERG_MULTIPLE if iceberg else shown, price,
            display=shown if iceberg else None, long_life=long_life,
        )  # fmt: skip


def most_quoted(desk: Desk, book: Book) -> int:
    """The most shares that one side of the ladder can hold."""
    return desk.settings.levels * desk.settings.max_lots * _ICEBERG_MULTIPLE * book.board_lot


def _centre(book: Book, quotes: list[Order]) -> int:
    """The ladder stays where it is until its best bid or ask is gone."""
    bid = max((o.price or 0 for o in quotes if o.ticket.side == BUY), default=0)
    ask = min((o.price or 0 for o in quotes if o.ticket.side == SELL), default=0)
    centre = tick_above(bid)
    return centre if tick_above(centre) == ask else last_price(book)


def _clear_for(
    desk: Desk, book: Book, quotes: list[Order], centre: int, levels: int
) -> list[tuple[Side, int]]:
    """Withdraw the quotes that do not belong around this centre, and return the gaps."""
    ladders = {side: ticks_behind(side, centre, desk.settings.levels) for side in SIDES}
    quoted = {(order.ticket.side, order.price): order for order in quotes if order.place}
    for side, price in sorted(quoted):
        if price not in ladders[side] and quoted[side, price].place:
            desk.withdraw(book, quoted[side, price])
    wanted = ((side, price) for side in SIDES for price in ladders[side][:levels])
    return [key for key in wanted if key not in quoted]
