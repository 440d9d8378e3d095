"""The symbols that fill clients' orders to order: in full, or in parts."""

from exchange_sim.flow.away import Away
from exchange_sim.flow.desk import OWNER, Desk
from exchange_sim.flow.prices import last_price
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.orders import Order, by_time
from exchange_sim.market.model.prices import BUY, OPPOSITE, SELL, reaches, tick_size
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.scheduler import contra


def fill_resting(desk: Desk, away: Away, book: Book, parts: int) -> bool:
    """Fill every order, or one part of the best on each side. True if more parts are to come."""
    served = set()
    for order in sorted(_waiting(book), key=_best_first):
        side = order.ticket.side
        if not order.leaves or side in served or not desk.has_room(book):
            continue
        if order.price and not order.ticket.peg:
            away.follow(book, order.price)  # or the rules for dark and odd lots could forbid it
        filled = order.filled
        contra.fill(desk.scheduler, order, _part(book, order.quantity, parts), desk.brokers[0])
        if parts > 1 and order.filled > filled:
            served.add(side)
    away.follow(book, last_price(book))
    return bool(served and _waiting(book))


def await_order(desk: Desk, away: Away, book: Book, ticket: Ticket, parts: int) -> None:
    """Book the other side of an order that is about to arrive and should not have to rest."""
    price = ticket.price or last_price(book)
    if (
        not book.trading
        or price % tick_size(price)
        or not 0 < price <= desk.market.limits.max_price
    ):
        return
    if ticket.quantity <= 0 or (book.listing.stage == "extended" and price != last_price(book)):
        return
    away.follow(book, price)
    size = min(_part(book, ticket.quantity, parts), ticket.quantity)
    desk.enter(book, desk.stream(book, "contra"), "contra", OPPOSITE[ticket.side], size, price)


def withdraw_contras(desk: Desk, book: Book) -> None:
    for order in desk.resting(book, "contra"):
        desk.withdraw(book, order)


def balance_call(desk: Desk, book: Book) -> None:
    """Just before a call, supply what its orders lack to trade at the last sale price."""
    price = last_price(book)
    orders = book.moc if book.trading else book.orders
    net = sum(
        order.ticket.side * order.lots
        for order in orders.values()
        if (book.trading or order.place in ("lit", "unpriced"))
        and reaches(order.ticket.side, order.price, price)
    )
    if net and not book.listing.halt:
        draw = desk.stream(book, "contra")
        desk.enter(book, draw, "contra", SELL if net > 0 else BUY, abs(net), price)


def _waiting(book: Book) -> list[Order]:
    orders = book.orders.values()
    return [o for o in orders if o.place in ("lit", "dark") and o.ticket.owner != OWNER]


def _best_first(order: Order) -> tuple[int, int]:
    return -order.ticket.side * (order.price or 0), by_time(order)


def _part(book: Book, quantity: int, parts: int) -> int:
    """Rounded up to whole board lots."""
    return -(-quantity // (parts * book.board_lot)) * book.board_lot
