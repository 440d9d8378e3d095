"""The prices between which background orders work."""

from functools import lru_cache

from exchange_sim.market.book.book import Book
from exchange_sim.market.model.prices import (
    HALF_CENT,
    Side,
    retreat,
    round_to_tick,
    tick_above,
    tick_below,
    tick_size,
)
from exchange_sim.market.model.quote import Quote
from exchange_sim.settings.flow import FlowSettings


def last_price(book: Book) -> int:
    return round_to_tick(book.listing.last_sale)


@lru_cache(maxsize=4_096)
def ticks_behind(side: Side, price: int, count: int) -> tuple[int, ...]:
    """The next less aggressive prices, as far as there are any."""
    prices: list[int] = []
    while len(prices) < count and (price := retreat(side, price)) > 0:
        prices.append(price)
    return tuple(prices)


def within(price: int, quote: Quote) -> int:
    price = max(price, quote.bid or price)
    return min(price, quote.ask or price)


def quotable(book: Book, centre: int) -> int:
    """The nearest price that has a valid one on each side of it."""
    return within(centre, Quote(tick_above(HALF_CENT), tick_below(book.limits.max_price)))


def days_range(book: Book, settings: FlowSettings) -> tuple[int, int]:
    """Narrow enough that a move from one end to the other causes no price extension."""
    close = round_to_tick(book.listing.prior_close)
    tick = tick_size(close)
    percent = min(settings.range_percent, book.pme_percent / 3)
    width = max(int(close * percent / 100) // tick, 2) * tick
    return round_to_tick(close - width), round_to_tick(close + width)
