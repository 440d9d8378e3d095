"""The short way for the commonest order: a day limit for whole board lots, with no instruction.

It must do just what the general way does, which a test holds it to.
"""

from msgspec.structs import astuple

from exchange_sim.market.book.book import Book
from exchange_sim.market.continuous import incoming
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, OPPOSITE, tick_size
from exchange_sim.market.model.ticket import Ticket

# Every field after the price is an instruction, but for the trader and the echo. So is a new one.
_FIELDS = Ticket.__struct_fields__
_FIRST_INSTRUCTIONS = slice(_FIELDS.index("price") + 1, _FIELDS.index("trader"))
_LATER_INSTRUCTIONS = slice(_FIELDS.index("echo") + 1, None)
_BLANK = astuple(Ticket("", "", 0, "", BUY, 0))
_FIRST_DEFAULTS, _LATER_DEFAULTS = _BLANK[_FIRST_INSTRUCTIONS], _BLANK[_LATER_INSTRUCTIONS]


def is_plain_and_valid(book: Book, ticket: Ticket) -> bool:
    """False says only that the order must go the general way."""
    price, listing, limits = ticket.price, book.listing, book.market_state.limits
    terms = astuple(ticket)
    return (
        terms[_FIRST_INSTRUCTIONS] == _FIRST_DEFAULTS
        and terms[_LATER_INSTRUCTIONS] == _LATER_DEFAULTS
        and listing.stage == "continuous"
        and listing.halt is None
        and 0 < ticket.quantity <= limits.max_quantity
        and not ticket.quantity % book.board_lot
        and price is not None
        and 0 < price <= limits.max_price
        and not price % tick_size(price)
    )


def enter(book: Book, order: Order) -> None:
    """An order that reaches nothing on the other side is booked without a walk through it."""
    side, price = order.ticket.side, order.price
    assert price is not None
    best, opposite = book.lit[side].best, book.lit[OPPOSITE[side]].best
    if book.quote_followers or (opposite and side * price >= side * opposite.price):
        incoming.enter(book, order, best)
        return
    if book.rulebook.price_setter:
        order.price_setter = best is None or side * price > side * best.price
    book.rest(order, "lit")
