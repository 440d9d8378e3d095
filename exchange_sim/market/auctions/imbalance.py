"""The MOC imbalance."""

from exchange_sim.market.auctions.closing_interest import moc_participants, reference_price
from exchange_sim.market.auctions.pricing import Interest, find_price
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.events import Imbalance, Indication
from exchange_sim.market.model.prices import BUY, SELL, SIDES, reaches

_NO_INDICATION = Indication(0, 0, near_price=None, far_price=None, variation=None)


def publish_round(books: list[Book]) -> list[Book]:
    """Publish these symbols' imbalances, and return those whose listing has changed."""
    changed = []
    for book in books:
        side = book.listing.imbalance_side
        publish(book)
        if book.listing.imbalance_side != side:
            changed.append(book)
    return changed


def publish_in_extension(book: Book) -> None:
    """Only the side and volume, with the last sale as the reference (OTG/16)."""
    publish(book, reference=book.listing.last_sale, indicative=False)


def publish(book: Book, reference: int | None = None, *, indicative: bool = True) -> None:
    state = book.market_state
    indicative = indicative and book.rulebook.indicative_prices
    reference = reference or reference_price(book)
    if not book.moc and book.trading:  # a book that is trading is never crossed, so nothing matches
        buys, sells, indication = 0, 0, _NO_INDICATION if indicative else None
    else:
        interest, buys, sells = _count(book, reference)
        indication = _indicate(book, interest, reference) if indicative else None
    imbalance = Imbalance(book.symbol, state.now_us, reference, buys, sells, indication)
    book.listing.imbalance_side = imbalance.side
    state.events.append(imbalance)


def _count(book: Book, reference: int) -> tuple[Interest, int, int]:
    """The MOC book's interest, and the buys and sells that count towards its imbalance."""
    rules = book.rulebook
    marks_counted = any(
        "uncounted" in (cell.amend, cell.cancel)
        for row in rules.moc_entry.values()
        for cell in (row.moc, row.loc)
    )
    interest, totals = Interest(), dict.fromkeys(SIDES, 0)
    for order, kind, price, volume in moc_participants(book):
        if kind == "offset":
            continue
        side = order.ticket.side
        interest.add(side, price, volume)
        if price is None or (rules.imbalance_counts_loc and reaches(side, price, reference)):
            totals[side] += volume
            if marks_counted:
                order.counted = True
                book.market_state.changed[order.id] = order
    return interest, totals[BUY], totals[SELL]


def _indicate(book: Book, interest: Interest, reference: int) -> Indication:
    last_sale = book.listing.last_sale
    far = find_price(interest, last_sale).price
    for side in SIDES:
        for level in book.lit[side]:
            interest.add(side, level.price, level.shown)
    near = find_price(interest, last_sale).price
    variation = None
    if near is not None:  # in hundredths of a percent, halves upward
        variation = (abs(near - reference) * 20_000 + reference) // (2 * reference)
    return Indication(interest.market[BUY], interest.market[SELL], near, far, variation)
