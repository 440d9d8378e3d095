"""When a symbol has its turn, and what that does: it takes, adds dark interest or requotes."""

from itertools import islice
from random import Random
from zlib import crc32

from exchange_sim.flow.desk import Desk
from exchange_sim.flow.prices import days_range, last_price
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.prices import BUY, OPPOSITE, SELL, SIDES, Side, reaches
from exchange_sim.scheduler.calendar import SECOND_US


def next_turn_us(desk: Desk, symbol: str) -> int:
    """Time is cut into intervals, and each has one turn at a seeded instant."""
    settings, now_us = desk.settings, desk.scheduler.now_us
    busy = islice(desk.market.books, 1) if settings.busy_symbols is None else settings.busy_symbols
    interval_s = settings.busy_interval_s if symbol in busy else settings.interval_s
    interval_us = int(interval_s * SECOND_US)
    start_us = now_us - now_us % interval_us
    while True:
        share = crc32(f"{desk.seed}/{symbol}/{start_us}".encode())
        if (at_us := start_us + (interval_us * share >> 32)) > now_us:
            return at_us
        start_us += interval_us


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
