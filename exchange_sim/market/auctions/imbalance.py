"""The MOC imbalance."""

from exchange_sim.market.auctions.closing_interest import moc_participants, reference_price
from exchange_sim.market.auctions.pricing import Interest, find_price
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.events import Imbalance, Indication
from exchange_sim.market.model.prices import BUY, SELL, SIDES, reaches


def publish(book: Book, reference: int | None = None) -> None:
    rules, state = book.rulebook, book.market_state
    reference = reference or reference_price(book)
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
                state.changed[order.id] = order
    indication = _indicate(book, interest, reference) if rules.indicative_prices else None
    imbalance = Imbalance(
        book.symbol, state.now_us, reference, totals[BUY], totals[SELL], indication
    )
    book.listing.imbalance_side = imbalance.side
    state.events.append(imbalance)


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
