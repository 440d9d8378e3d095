"""Fill a chosen order the way a market would: with real orders from the other side."""

from exchange_sim.market.book.book import Book
from exchange_sim.market.model.commands import Enter
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import OPPOSITE, round_passive
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.scheduler.scheduler import Scheduler

OWNER = "@contra"  # no CompID starts with @
BROKER = 98
_MOST_ORDERS = 200


def fill(scheduler: Scheduler, order: Order, quantity: int, broker: int = BROKER) -> None:
    """Send IOC orders until this much more of the order has filled, or nothing more can.

    Whatever ranks ahead of the order fills first.
    """
    ticket, target = order.ticket, order.filled + quantity
    for _ in range(_MOST_ORDERS):
        book = scheduler.market.book(ticket.symbol)
        wanted = min(target - order.filled, order.leaves)
        price = _price_that_reaches(book, order) if wanted > 0 else None
        if price is None:
            return
        ahead = 0
        for level in book.lit[ticket.side] if order.lots else ():
            if ticket.side * level.price <= ticket.side * price:
                break
            ahead += level.volume
        size = ahead + (min(wanted, order.lots) or order.odd)
        contra = Ticket(
            OWNER,
            f"C{scheduler.market.day.order_number}",
            broker,
            ticket.symbol,
            OPPOSITE[ticket.side],
            min(size, scheduler.market.limits.max_quantity),
            price,
            duration="ioc",
        )
        if not any(each.filled for each in scheduler.execute(Enter(contra)).orders):
            return


def _price_that_reaches(book: Book, order: Order) -> int | None:
    ticket = order.ticket
    if not book.trading or order.place not in ("lit", "dark"):
        return None
    price = book.working_price(order) if order.place == "dark" else order.price
    return None if price is None else round_passive(ticket.side, price)
