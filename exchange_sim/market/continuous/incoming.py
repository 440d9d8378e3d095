"""An order arrives in the continuous book: it trades, and what is left is booked or cancelled."""

from exchange_sim.market.book import execution
from exchange_sim.market.book.book import Book
from exchange_sim.market.book.ladder import Level
from exchange_sim.market.continuous.matching import price_cap, take
from exchange_sim.market.continuous.odd_lots import take_odd_lot
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import (
    OPPOSITE,
    less_aggressive,
    reaches,
    retreat,
    round_passive,
)
from exchange_sim.market.model.ticket import IMMEDIATE


def enter(book: Book, order: Order, best_before: Level | None, by_reprice: bool = False) -> None:
    """`best_before` is the best level on the order's own side before it, or its amendment, came."""
    ticket = order.ticket
    if not book.trading:
        _rest(book, order)
        return
    nbbo = book.nbbo() if order.odd else None
    cap = None if ticket.peg else price_cap(book, order)
    if not ticket.post_only and (cap is not None or book.quote_followers):
        take(book, order, cap, by_reprice)
    if nbbo and order.odd:
        take_odd_lot(book, order, nbbo, by_reprice)
    if not order.lots and not order.odd:
        return
    if ticket.duration in IMMEDIATE:
        whole = ticket.duration == "fok"
        text = "Fill or kill: it could not fill in full" if whole else "Immediate or cancel"
        execution.cancel(book, order, text)
    elif ticket.peg or _price_the_rest(book, order, cap):
        if book.rulebook.price_setter and not ticket.dark and order.lots and book.continuous:
            order.price_setter = best_before is None or not reaches(
                ticket.side, best_before.price, order.price or 0
            )
        _rest(book, order)


def _rest(book: Book, order: Order) -> None:
    if order.price is None and not order.ticket.peg:
        book.rest(order, "unpriced")
    else:
        book.rest(order, "dark" if order.ticket.dark else "lit")


def _price_the_rest(book: Book, order: Order, cap: int | None) -> bool:
    """Set the price at which the rest is booked, or cancel it and return False."""
    ticket, side = order.ticket, order.ticket.side
    opposite = book.lit[OPPOSITE[side]].best
    price, why = order.price, ""
    if price is None and (opposite is None or not order.lots):
        last_sale = round_passive(side, book.listing.last_sale)
        price, why = less_aggressive(side, last_sale, cap), "a market order rests at the last sale"
    elif cap is not None and reaches(side, price, cap):
        price, why = cap, "the tick limit from the opposite best price"
    assert price is not None

    if ticket.protection != "directed" and not ticket.dark:
        away = book.away_against(side)
        if away is not None and reaches(side, price, away):
            price, why = retreat(side, away), "order protection books it short of the away quote"
            if ticket.protection == "cancel" or not price:
                execution.cancel(book, order, "Order protection: it would lock the away quote")
                return False
    if ticket.bypass and order.lots and opposite and reaches(side, price, opposite.price):
        execution.cancel(book, order, "Bypass: the rest would lock an iceberg that has refreshed")
        return False
    if why:
        execution.reprice(book, order, price, why)
    return True
