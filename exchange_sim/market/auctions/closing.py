"""The closing call, the price movement extension and the acceptance band."""

from decimal import Decimal
from fractions import Fraction
from math import ceil, floor

from exchange_sim.market.auctions import imbalance
from exchange_sim.market.auctions.closing_allocation import allocate
from exchange_sim.market.auctions.closing_interest import closing_call, reference_price
from exchange_sim.market.auctions.pricing import Call
from exchange_sim.market.book import execution, symbol_states
from exchange_sim.market.book.book import Book
from exchange_sim.market.continuous.reactivation import trigger_at_close
from exchange_sim.market.model.events import SymbolChanged
from exchange_sim.market.model.orders import by_time
from exchange_sim.market.model.prices import format_price, tick_size

DISCONNECTED = "Cancel on disconnect"


def close_or_extend(book: Book) -> None:
    """At the closing time."""
    listing, rules = book.listing, book.rulebook
    if not book.continuous:
        _close_without_a_call(book)
        return
    if not listing.security.moc:
        _close(book, listing.last_sale, "Closed at the last sale price")
        return
    listing.closing_reference = reference_price(book)
    call = closing_call(book)
    percent = book.pme_percent
    for name, base in (("last sale", Fraction(listing.last_sale)), ("VWAP", _recent_vwap(book))):
        low, high = _band(book, base, percent)
        if call.price is not None and not low <= call.price <= high:
            text = (
                f"Price movement extension until {rules.timetable.post_market_cancel}: "
                f"{format_price(call.price)} is more than {percent}% and {rules.band_ticks} ticks "
                f"from the {name}, {format_price(round(base))}"
            )
            symbol_states.move(listing, "extend_price")
            _explain(book, call, text)
            book.market_state.events.append(
                SymbolChanged(book.symbol, "price_extension", listing.state, text)
            )
            if rules.imbalance_in_extension:
                imbalance.publish_in_extension(book)
            return
    _trade_and_close(book, call, "")


def end_extension(book: Book) -> None:
    listing = book.listing
    if listing.halt:
        _close_without_a_call(book)
        return
    call, note = closing_call(book), " after a price movement extension"
    low, high = _band(book, Fraction(listing.last_sale), book.cpa_percent)
    if call.price is not None and not low <= call.price <= high:
        note = (
            f": {format_price(call.price)} was outside the acceptance band, "
            f"{format_price(max(low, 0))} to {format_price(high)}"
        )
        call = closing_call(book, (low, high))
    _trade_and_close(book, call, note)


def _band(book: Book, base: Fraction, percent: Decimal) -> tuple[int, int]:
    ticks = Fraction(book.rulebook.band_ticks * tick_size(floor(base)))
    width = max(base * Fraction(percent) / 100, ticks)
    return ceil(base - width), floor(base + width)


def _recent_vwap(book: Book) -> Fraction:
    """The last sale stands in when nothing has traded in the window."""
    since_us = book.market_state.now_us - book.rulebook.vwap_window_minutes * 60_000_000
    volume = notional = 0
    for trade in reversed(book.trades.values()):
        if trade.time_us < since_us:
            break
        if trade.sets_last_sale:
            volume += trade.quantity
            notional += trade.quantity * trade.price
    return Fraction(notional, volume) if volume else Fraction(book.listing.last_sale)


def _explain(book: Book, call: Call, text: str) -> None:
    state = book.market_state
    state.events.append(call.result(book.symbol, state.now_us, "closing", text))


def _trade_and_close(book: Book, call: Call, note: str) -> None:
    price = call.price or book.listing.last_sale
    text = f"Closed at {'' if call.price else 'the last sale, '}{format_price(price)}{note}"
    _explain(book, call, text)
    allocate(book, price)
    _close(book, price, text)


def _close(book: Book, price: int, text: str) -> None:
    listing = book.listing
    listing.last_sale = listing.closing_price = price
    _expire(book, "Not filled in the closing call")
    book.market_state.events.append(
        SymbolChanged(book.symbol, "closed", listing.state, text, price)
    )
    if book.stops.count:
        trigger_at_close(book)


def _close_without_a_call(book: Book) -> None:
    why = "was halted" if book.listing.halt else "had not opened"
    _expire(book, f"There was no closing call: {book.symbol} {why}")


def _expire(book: Book, text: str) -> None:
    was_extended = book.listing.stage == "price_extension"
    symbol_states.move(book.listing, "close")
    book.listing.opens_at_us = None
    for order in list(book.moc.values()):
        execution.cancel(book, order, text)
    if was_extended or book.listing.closing_price is None:
        for order in sorted(book.orders.values(), key=by_time):
            if order.cancel_after_close:
                execution.cancel(book, order, DISCONNECTED)
            elif order.ticket.duration == "open":
                execution.cancel(book, order, f"{book.symbol} did not open")
