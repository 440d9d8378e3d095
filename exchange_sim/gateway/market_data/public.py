"""What the public may know of a book. Only displayed volume and trades on the tape get in."""

from collections.abc import Container
from itertools import islice

from exchange_sim.gateway.market_data.entries import (
    CLOSE,
    OPEN,
    TRADE,
    TYPE_OF_SIDE,
    Entry,
    trade_entry,
)
from exchange_sim.market.auctions.pricing import Interest, find_price
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.events import Trade
from exchange_sim.market.model.prices import OPPOSITE, SIDES, reaches

_BEFORE_A_CALL = ("pre_open", "opening_delayed", "continuous")  # the last while halted


def snapshot(
    book: Book, types: Container[str], depth: int | None, prints: list[Trade]
) -> list[Entry]:
    """With no new prints, it has the latest that stands."""
    entries = [
        Entry(entry_type, level.price, level.shown)
        for side, entry_type in TYPE_OF_SIDE.items()
        if entry_type in types
        for level in islice(book.lit[side], depth)
    ]
    if TRADE in types:
        standing = (t for t in reversed(book.trades.values()) if t.on_tape and t.status != "busted")
        new = [trade for trade in prints if trade.status == "traded"]
        entries += map(trade_entry, new or islice(standing, 1))
    return entries + call_prices(book, types)


def call_prices(book: Book, types: Container[str]) -> list[Entry]:
    listing, entries = book.listing, []
    if OPEN in types:
        awaits_call = not book.trading and listing.stage in _BEFORE_A_CALL
        if awaits_call and (indicative := _indicative_open(book)):
            entries.append(indicative)
        if listing.opening_price:
            entries.append(Entry(OPEN, listing.opening_price))
    if CLOSE in types and listing.closing_price:
        entries.append(Entry(CLOSE, listing.closing_price))
    return entries


def _indicative_open(book: Book) -> Entry | None:
    """The opening call over displayed volume alone: even its price could betray a reserve."""
    interest = Interest()
    interest.market.update(book.market_volume.displayed)
    for side in SIDES:
        contra = book.lit[OPPOSITE[side]].best
        unmet = interest.market[OPPOSITE[side]]
        for level in book.lit[side]:
            interest.add(side, level.price, level.shown)
            if unmet <= 0 and not (contra and reaches(side, level.price, contra.price)):
                break  # nothing would trade with this price, so worse ones cannot matter
            unmet -= level.shown
    call = find_price(interest, book.listing.last_sale)
    return Entry(OPEN, call.price, call.volume, indicative=True) if call.price else None
