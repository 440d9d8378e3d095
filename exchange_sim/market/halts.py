"""Halts: the operator's, a single stock's circuit breaker, and the market-wide one."""

from collections.abc import Collection

from exchange_sim.market.auctions.opening import repeat_delay, try_to_open
from exchange_sim.market.book import symbol_states
from exchange_sim.market.book.book import Book
from exchange_sim.market.conditional.rounds import end_round
from exchange_sim.market.continuous.reactivation import start_trading
from exchange_sim.market.model.commands import HaltAll
from exchange_sim.market.model.events import SymbolChanged
from exchange_sim.market.model.listing import HaltCause
from exchange_sim.market.model.rejections import RejectionError, RejectReason

MINUTE_US = 60_000_000
_MOST_MINUTES = 24 * 60


def halt(book: Book, full: bool) -> None:
    """The operator's halt, which has no end of its own. It takes over from a circuit breaker's."""
    listing = book.listing
    if listing.halt == ("full" if full else "halt") and _by_the_operator(book):
        raise RejectionError(RejectReason.WRONG_STATE, f"{book.symbol} is already halted")
    begin(book, "operator", "Halted", full=full)


def begin(
    book: Book, cause: HaltCause, why: str, *, full: bool = False, minutes: float | None = None
) -> None:
    listing, state = book.listing, book.market_state
    listing.halt, listing.halt_cause = "full" if full else "halt", cause
    listing.resumes_at_us = None if minutes is None else state.now_us + round(minutes * MINUTE_US)
    taken = "only cancels are taken" if full else "orders are taken, and nothing trades"
    state.events.append(SymbolChanged(book.symbol, "halted", "halted", f"{why}: {taken}"))
    end_round(book)


def resume(book: Book) -> None:
    listing, state = book.listing, book.market_state
    if not listing.halt:
        raise RejectionError(RejectReason.WRONG_STATE, f"{book.symbol} is not halted")
    listing.halt = listing.halt_cause = listing.resumes_at_us = None
    listing.resumed_at_us = state.now_us
    if listing.stage == "opening_delayed" and listing.opens_at_us is None:
        symbol_states.move(listing, "open")  # so that a delay is announced afresh
    state.events.append(SymbolChanged(book.symbol, "resumed", listing.state, "Resumed"))
    if listing.stage == "continuous":
        try_to_open(book)
    elif listing.stage == "opening_delayed":
        repeat_delay(book)
    elif listing.stage == "extended":
        start_trading(book)


def halt_all(books: Collection[Book], command: HaltAll) -> list[Book]:
    """A symbol that the operator has halted keeps that halt, which outlasts this one."""
    minutes = command.minutes
    if minutes is not None and not 0 < minutes <= _MOST_MINUTES:
        text = f"A halt must last more than 0 and at most {_MOST_MINUTES} minutes, not {minutes:g}"
        raise RejectionError(RejectReason.BAD_VALUE, text)
    length = "the day" if minutes is None else f"{minutes:g} minute{'' if minutes == 1 else 's'}"
    why = f"Halted for {length} by the market-wide circuit breaker"
    halted = [book for book in books if not _by_the_operator(book)]
    for book in halted:
        listing = book.listing
        own_end_us = listing.resumes_at_us if listing.halt_cause == "circuit_breaker" else None
        begin(book, "market_wide", why, full=command.full, minutes=minutes)
        if own_end_us and listing.resumes_at_us:
            listing.resumes_at_us = max(own_end_us, listing.resumes_at_us)
    return halted


def resume_all(books: Collection[Book]) -> list[Book]:
    halted = [book for book in books if book.listing.halt]
    if not halted:
        raise RejectionError(RejectReason.WRONG_STATE, "No symbol is halted")
    for book in halted:
        resume(book)
    return halted


def join_market_wide_halt(book: Book, others: Collection[Book]) -> None:
    """A symbol that is listed while the whole market is halted is halted with it."""
    halted = (each.listing for each in others if each.listing.halt_cause == "market_wide")
    if model := next(halted, None):
        why = "Halted by the market-wide circuit breaker"
        begin(book, "market_wide", why, full=model.halt == "full")
        book.listing.resumes_at_us = model.resumes_at_us


def _by_the_operator(book: Book) -> bool:
    """A halt stored before there were circuit breakers has no cause."""
    return book.listing.halt is not None and book.listing.halt_cause in (None, "operator")
