"""Marketplace thresholds: how far from the recent sales an incoming order may trade."""

from exchange_sim.market.book.book import Book
from exchange_sim.market.model.prices import CENT, DOLLAR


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
