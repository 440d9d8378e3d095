"""What a symbol's turn does: it takes, adds dark interest or replaces a quote."""

from random import Random

from exchange_sim.flow.desk import Desk
from exchange_sim.flow.prices import days_range, last_price
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.prices import BUY, OPPOSITE, SELL, SIDES, Side, reaches


def take_turn(desk: Desk, book: Book) -> None:
    settings, draw = desk.settings, desk.stream(book, "turn")
    takes = draw.random() < settings.take_probability
    if book.listing.stage == "extended":
        if takes and (side := _side_at_last_price(book)):
            size = desk.lots(book, draw)
            desk.enter(book, draw, "take", OPPOSITE[side], size, last_price(book), duration="ioc")
        return
    if draw.random() < settings.dark_probability and not book.rulebook.lit_only:
        _add_dark(desk, book, draw)
    if takes:
        _take(desk, book, draw)
    else:
        _drop_a_quote(desk, book, draw)


def offer_in_extended_session(desk: Desk, book: Book) -> None:
    """At one price only one side can rest."""
    if not _side_at_last_price(book):
        draw = desk.stream(book, "extended")
        side, size = draw.choice(SIDES), 3 * desk.lots(book, draw)
        desk.enter(book, draw, "extended", side, size, last_price(book))


def _side_at_last_price(book: Book) -> Side | None:
    return next((side for side in SIDES if book.lit[side].at(last_price(book))), None)


def _take(desk: Desk, book: Book, draw: Random) -> None:
    """The further the price is from the prior close, the likelier a trade back towards it."""
    low, high = days_range(book, desk.settings)
    side: Side = BUY if draw.randint(2 * low - high, 2 * high - low) > last_price(book) else SELL
    price = book.quote().against(side)
    if price is None or price != book.nbbo().against(side):
        return
    if reaches(side, high if side == BUY else low, price):
        size = min(desk.lots(book, draw), desk.lots(book, draw))  # mostly less than a quote
        desk.enter(book, draw, "take", side, size, price, duration="ioc")


def _add_dark(desk: Desk, book: Book, draw: Random) -> None:
    """One order rests at most; one from the other side trades with it."""
    side, size = draw.choice(SIDES), desk.lots(book, draw)
    if all(order.ticket.side != side for order in desk.resting(book, "dark")):
        desk.enter(book, draw, "dark", side, size, None, dark=True, peg="midpoint")


def _drop_a_quote(desk: Desk, book: Book, draw: Random) -> None:
    """Mending the ladder then puts one of another size in its place."""
    if quotes := sorted(desk.resting(book, "quote"), key=lambda order: order.price or 0):
        desk.withdraw(book, draw.choice(quotes))
