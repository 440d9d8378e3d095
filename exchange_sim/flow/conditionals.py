"""A contra for clients' conditional orders."""

from random import Random

from exchange_sim.flow.desk import Desk
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import OPPOSITE, reaches


def answer_conditionals(desk: Desk, book: Book) -> None:
    """Open a round with the first conditional that has drawn a contra and can trade now."""
    if not book.conditionals or not book.continuous or book.listing.round:
        return
    mid = book.nbbo().mid
    for order in book.conditionals.values():
        ticket = order.ticket
        if mid is None or not reaches(ticket.side, order.price, mid):
            continue
        # One draw for each order, however often it is looked at, and whatever its ClOrdID.
        name = f"{book.symbol}/{ticket.owner}/{order.ordinal}"
        draw = Random(f"{desk.seed}/flow/conditional/{name}")
        if draw.random() < desk.settings.conditional_probability:
            _meet(desk, book, draw, order, mid)
            return


def _meet(desk: Desk, book: Book, draw: Random, order: Order, mid: int) -> None:
    side, size = OPPOSITE[order.ticket.side], order.lots
    while not book.is_large(size, mid):  # the client's was valued at its limit
        size *= 2
    contra = desk.enter(book, draw, "block", side, size, None, conditional="conditional")
    if contra and contra.place:
        desk.withdraw(book, contra)
    elif contra and book.listing.round and draw.random() < desk.settings.firm_up_probability:
        invitations = book.listing.round.invitations
        own = next(key for key in invitations if invitations[key].owner == contra.ticket.owner)
        desk.enter(book, draw, "block", side, size, None, conditional="firm_up", invitation=own)
