"""Marketplace thresholds: how far from the recent sales an incoming order may trade."""

from typing import NamedTuple

from exchange_sim.market.book.book import Book
from exchange_sim.market.model.prices import CENT, DOLLAR, format_price
from exchange_sim.market.model.sales import MINUTE_US, ReferenceSales


class Band(NamedTuple):
    """The lowest and highest prices at which an incoming order may trade."""

    low: int
    high: int

    def holds(self, price: int) -> bool:
        return self.low <= price <= self.high


def band(book: Book) -> Band | None:
    """None where thresholds do not apply: they are for continuous trading alone."""
    if not (book.rulebook.thresholds and book.continuous):
        return None
    references, percentage = _references(book), percent(book)
    low = -(-max(references) * max(100 - percentage, 0) // 100)
    return Band(low, min(references) * (100 + percentage) // 100)


def allow(book: Book, price: int) -> bool:
    allowed = band(book)
    return allowed is None or allowed.holds(price)


def explain(book: Book) -> str:
    last, at_minute = _references(book)
    return (
        f"it would trade more than {percent(book)}% from the last sale ({format_price(last)}) "
        f"or the last sale as the minute began ({format_price(at_minute)})"
    )


def note_sale(book: Book, price: int, *, elsewhere: bool = False, in_call: bool = False) -> None:
    """Call this before the listing's own last sale changes. A call starts the minute afresh."""
    _, at_minute = _references(book)
    before_minute = price if in_call else at_minute
    book.listing.sales = ReferenceSales(price, book.market_state.now_us, before_minute, elsewhere)


def after_revision(book: Book) -> None:
    """A bust or correction has changed the trades, so work both references out again."""
    listing, sales = book.listing, book.listing.sales
    if sales is None or sales.elsewhere:
        return
    now_us = book.market_state.now_us
    earlier = (
        trade.price
        for trade in reversed(book.trades.values())
        if trade.sets_last_sale
        and (trade.time_us < now_us - now_us % MINUTE_US or trade.session == "opening")
    )
    listing.sales = ReferenceSales(listing.last_sale, now_us, next(earlier, listing.prior_close))


def _references(book: Book) -> tuple[int, int]:
    """The last sale on any marketplace, and the last sale as the minute began."""
    listing = book.listing
    if listing.sales is None:
        return listing.last_sale, listing.last_sale
    return listing.sales.last, listing.sales.at_start_of_minute(book.market_state.now_us)


def percent(book: Book) -> int:
    """The symbol's percentage today, which follows its prior close."""
    rules, listing = book.rulebook, book.listing
    if listing.security.circuit_breaker:
        return rules.threshold_percent_circuit_breaker
    for ceiling, percentage in (
        (50 * CENT, rules.threshold_percent_under_50_cents),
        (DOLLAR, rules.threshold_percent_under_1),
        (5 * DOLLAR, rules.threshold_percent_under_5),
        (10 * DOLLAR, rules.threshold_percent_under_10),
        (30 * DOLLAR, rules.threshold_percent_under_30),
    ):
        if listing.prior_close < ceiling:
            return percentage
    return rules.threshold_percent_from_30
