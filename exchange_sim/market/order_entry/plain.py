"""The short way for the commonest order: a day limit for whole board lots, with no instruction.

It must do just what the general way does, which a test holds it to.
"""

from exchange_sim.market.book import execution
from exchange_sim.market.book.book import Book
from exchange_sim.market.book.ladder import Level
from exchange_sim.market.continuous import incoming
from exchange_sim.market.continuous.priority import queues_in_order
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.plain_ticket import has_no_instruction
from exchange_sim.market.model.prices import OPPOSITE, tick_size
from exchange_sim.market.model.ticket import Ticket


def is_plain_and_valid(book: Book, ticket: Ticket) -> bool:
    """False says only that the order must go the general way."""
    price, listing, limits = ticket.price, book.listing, book.market_state.limits
    return (
        has_no_instruction(ticket)
        and not ticket.short
        and listing.stage == "continuous"
        and listing.halt is None
        and 0 < ticket.quantity <= limits.max_quantity
        and not ticket.quantity % book.board_lot
        and price is not None
        and 0 < price <= limits.max_price
        and not price % tick_size(price)
    )


def enter(book: Book, order: Order) -> None:
    """Most orders reach nothing, or are filled by the first that they meet. Those need no sweep."""
    side, price = order.ticket.side, order.price
    assert price is not None
    best, opposite = book.lit[side].best, book.lit[OPPOSITE[side]].best
    if book.quote_followers:
        incoming.enter(book, order, best)
    elif opposite is None or side * price < side * opposite.price:
        if book.rulebook.price_setter:
            order.price_setter = best is None or side * price > side * best.price
        book.rest(order, "lit")
    elif book.rulebook.thresholds or not _fill_from_first(book, order, opposite):
        incoming.enter(book, order, best)


def _fill_from_first(book: Book, order: Order, level: Level) -> bool:
    """False, with nothing done, unless the first order in line shows enough."""
    for key, step in queues_in_order(book.rulebook.broker_preference and order.ticket.broker):
        if queue := level.queues.get(key):
            resting = queue.first()
            if resting.shown < order.lots:
                return False
            execution.trade(book, order, resting, order.lots, level.price, step, "continuous")
            if resting.lots:
                execution.refresh(book, resting)
            return True
    return False
