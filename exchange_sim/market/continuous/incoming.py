"""An order arrives in the continuous book: it trades, and what is left is booked or cancelled."""

from exchange_sim.market.book import execution
from exchange_sim.market.book.book import Book
from exchange_sim.market.book.ladder import Level
from exchange_sim.market.book.thresholds import Band
from exchange_sim.market.continuous.dark_matching import meet_min_quantities
from exchange_sim.market.continuous.matching import price_cap, take
from exchange_sim.market.continuous.odd_lots import take_odd_lot
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import (
    BUY,
    HALF_CENT,
    OPPOSITE,
    less_aggressive,
    reaches,
    retreat,
    round_passive,
)
from exchange_sim.market.model.ticket import IMMEDIATE

_TICK_LIMIT = "the tick limit from the opposite best price"


def enter(book: Book, order: Order, best_before: Level | None, by_reprice: bool = False) -> None:
    """`best_before` is the best level on the order's own side before it, or its amendment, came."""
    ticket = order.ticket
    if ticket.cancel_below_minimum and execution.cancel_if_below_minimum(book, order):
        return
    if not book.trading:
        order.awaits_tick_limit = ticket.dark and order.peg_limit is None
        _rest(book, order)
        return
    if ticket.dark:
        order.awaits_tick_limit = False
        if ticket.peg:
            fix_dark_limit(book, order)
    nbbo = book.nbbo() if order.odd else None
    cap = None if ticket.peg else price_cap(book, order)
    breached = None
    if not ticket.post_only and (cap is not None or book.quote_followers):
        breached = take(book, order, cap, by_reprice)
    if nbbo and order.odd and not breached:
        breached = take_odd_lot(book, order, nbbo, by_reprice)
    if not order.lots and not order.odd:
        return
    if breached:
        stop_at_threshold(book, order, breached, cap)
    elif ticket.duration in IMMEDIATE:
        whole = ticket.duration == "fok"
        text = "Fill or kill: it could not fill in full" if whole else "Immediate or cancel"
        execution.cancel(book, order, text)
    elif ticket.peg or _price_the_remainder(book, order, cap):
        if book.rulebook.price_setter and not ticket.dark and order.lots and book.continuous:
            order.price_setter = best_before is None or not reaches(
                ticket.side, best_before.price, order.price or 0
            )
        _rest(book, order)
        if ticket.dark:
            meet_min_quantities(book, OPPOSITE[ticket.side])


def fix_dark_limit(book: Book, order: Order) -> None:
    """Hold a dark order that is not booked to the tick limit from the far side of the NBBO."""
    order.awaits_tick_limit = False
    book.market_state.changed[order.id] = order
    cap = price_cap(book, order)
    if cap is None or order.peg_limit is not None:
        return
    limit = less_aggressive(order.ticket.side, cap, order.price)
    if order.ticket.peg:
        order.peg_limit = limit  # a peg's prices are never reported
    else:
        execution.reprice(book, order, limit, _TICK_LIMIT)


def stop_at_threshold(book: Book, order: Order, band: Band, cap: int | None = None) -> None:
    """Kill the remainder of an order that a threshold has stopped, or book it if it asked."""
    ticket, side = order.ticket, order.ticket.side
    price = round_passive(side, band.high if side == BUY else max(band.low, HALF_CENT))
    far = book.nbbo().against(side)
    for limit in (order.limit, cap, None if far is None else retreat(side, far)):
        price = less_aggressive(side, price, limit)
    if not ticket.threshold_reprice or ticket.duration in IMMEDIATE or not price:
        execution.cancel(book, order, f"Killed at {band.explanation}")
        return
    if ticket.peg:
        order.peg_limit = price
    order.price_setter = False
    execution.reprice(book, order, price, band.explanation)
    _rest(book, order)
    book.settled_quotes = None  # its odd part, or a MinQty contra, may still have a turn


def _rest(book: Book, order: Order) -> None:
    if order.price is None and not order.ticket.peg:
        book.rest(order, "unpriced")
    else:
        book.rest(order, "dark" if order.ticket.dark else "lit")


def _price_the_remainder(book: Book, order: Order, cap: int | None) -> bool:
    """Set the price at which the remainder is booked, or cancel it and return False."""
    ticket, side = order.ticket, order.ticket.side
    opposite = book.lit[OPPOSITE[side]].best
    price, why = order.price, ""
    book_ran_out = cap is None if ticket.dark else opposite is None or not order.lots
    if price is None and book_ran_out:
        last_sale = round_passive(side, book.listing.last_sale)
        price, why = less_aggressive(side, last_sale, cap), "a market order rests at the last sale"
    elif cap is not None and reaches(side, price, cap):
        price, why = cap, _TICK_LIMIT
    assert price is not None

    if ticket.protection != "directed" and not ticket.dark:
        away = book.away_against(side)
        if away is not None and reaches(side, price, away):
            price, why = retreat(side, away), "order protection books it short of the away quote"
            if ticket.protection == "cancel" or not price:
                execution.cancel(book, order, "Order protection: it would lock the away quote")
                return False
    if ticket.bypass and order.lots and opposite and reaches(side, price, opposite.price):
        execution.cancel(
            book, order, "Bypass: the remainder would lock an iceberg that has refreshed"
        )
        return False
    if why:
        execution.reprice(book, order, price, why)
    return True
