"""Marketplace thresholds: how far from the recent sales an incoming order may trade."""

from typing import NamedTuple

from exchange_sim.market.book.book import Book
from exchange_sim.market.model.prices import CENT, DOLLAR, format_price
from exchange_sim.market.model.sales import MINUTE_US, ReferenceSales


class Band(NamedTuple):
    """The prices at which an incoming order may trade, as they stand when it arrives."""

    last_sale: int
    minute_sale: int  # the last sale as the minute began
    percent: int

    @property
    def low(self) -> int:
        return -(-max(self.last_sale, self.minute_sale) * max(100 - self.percent, 0) // 100)

    @property
    def high(self) -> int:
        return min(self.last_sale, self.minute_sale) * (100 + self.percent) // 100

    @property
    def explanation(self) -> str:
        return (
            f"the marketplace threshold: it would trade more than {self.percent}% from the last "
            f"sale ({format_price(self.last_sale)}) or the last sale as the minute began "
            f"({format_price(self.minute_sale)})"
        )

    def holds(self, price: int) -> bool:
        return self.low <= price <= self.high


def band(book: Book) -> Band | None:
    """None where thresholds do not apply: they are for continuous trading alone."""
    if not (book.rulebook.thresholds and book.continuous):
        return None
    return Band(*_references(book), percent(book))


def breached_by(book: Book, price: int) -> Band | None:
    """The band, if a trade at this price would be outside it."""
    allowed = band(book)
    return None if allowed is None or allowed.holds(price) else allowed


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
