"""An order takes what it can from the other side."""

from exchange_sim.market.book import execution
from exchange_sim.market.book.book import Book
from exchange_sim.market.book.pegs import working_price
from exchange_sim.market.continuous.priority import Match, Sweep
from exchange_sim.market.model.events import TradingSession
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import OPPOSITE, less_aggressive, tick_limit
from exchange_sim.market.model.priority_steps import Step


def session_of(book: Book) -> TradingSession:
    return "extended" if book.listing.stage == "extended" else "continuous"


def price_cap(book: Book, order: Order) -> int | None:
    """The tick limit, from the opposite best price as the order arrives."""
    side = order.ticket.side
    best = book.lit[OPPOSITE[side]].best
    return None if best is None else tick_limit(side, best.price)


def reach(book: Book, order: Order, cap: int | None) -> int | None:
    """The worst price at which an order that is not pegged may trade now."""
    ticket = order.ticket
    limit = order.price if cap is None else less_aggressive(ticket.side, cap, order.price)
    if ticket.dark or ticket.protection != "directed":
        away = book.away_against(ticket.side)
        if away is not None:
            return less_aggressive(ticket.side, away, limit)
    return limit


def take(
    book: Book, order: Order, cap: int | None, by_reprice: bool = False, takes_lit: bool = True
) -> None:
    """Match an order's board lots, whether it is incoming or already booked."""
    ticket = order.ticket
    if ticket.peg:
        limit = working_price(ticket, ticket.peg, book.nbbo()) if book.continuous else None
        if limit is None:
            return
    else:
        limit = reach(book, order, cap)
    while order.lots:
        sweep = Sweep(book, order)
        sweep.walk(limit, takes_lit and not ticket.peg and not ticket.seek_dark)
        if not sweep.matches:
            return
        if ticket.duration == "fok" and sweep.filled < order.lots:
            return
        if ticket.min_quantity and not ticket.min_interaction and sweep.filled < order.minimum:
            return
        execute(book, order, sweep.matches, by_reprice)
        if not sweep.interaction or order.minimum:
            return  # else the interaction size has lapsed: go back for the orders it skipped


def execute(
    book: Book, order: Order, matches: list[Match], by_reprice: bool, as_step: Step | None = None
) -> None:
    session = session_of(book)
    for resting, quantity, price, step in matches:
        if step is None:
            _prevent_self_trade(book, order, resting, quantity)
        else:
            step = as_step or step
            execution.trade(book, order, resting, quantity, price, step, session, by_reprice)
    for resting, _, _, _ in matches:
        if resting.lots:
            execution.refresh(book, resting)
    if order.place:
        execution.refresh(book, order)


def _prevent_self_trade(book: Book, newest: Order, oldest: Order, quantity: int) -> None:
    choice = newest.ticket.self_trade
    if choice == "newest":
        execution.cancel(book, newest, "Self-trade prevention: the newest order is cancelled")
    elif choice == "oldest":
        execution.cancel(book, oldest, "Self-trade prevention: the oldest order is cancelled")
    else:
        text = "Self-trade prevention: the larger order is reduced and the smaller cancelled"
        execution.reduce(book, newest, quantity, text)
        execution.reduce(book, oldest, quantity, text)
