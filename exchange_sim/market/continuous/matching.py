"""An order takes what it can from the other side."""

from exchange_sim.market.book import execution, thresholds
from exchange_sim.market.book.book import Book
from exchange_sim.market.book.thresholds import Band
from exchange_sim.market.continuous.priority import Match, Sweep
from exchange_sim.market.model.events import TradingSession
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import OPPOSITE, less_aggressive, reaches, tick_limit
from exchange_sim.market.model.priority_steps import Step


def session_of(book: Book) -> TradingSession:
    return "extended" if book.listing.stage == "extended" else "continuous"


def price_cap(book: Book, order: Order) -> int | None:
    """The tick limit, from the opposite best price: the NBBO's for a dark order, else our own."""
    side = order.ticket.side
    if order.ticket.dark:
        far = book.nbbo().against(side)
        return None if far is None else tick_limit(side, far)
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
) -> Band | None:
    """Match an order's board lots, whether it is incoming or already booked.

    Returns the marketplace thresholds if they stopped it.
    """
    ticket = order.ticket
    against = OPPOSITE[ticket.side]
    if not book.dark[against].ladders:
        best = book.lit[against].best
        if ticket.peg or best is None or not reaches(ticket.side, order.price, best.price):
            return None  # there is nothing to walk through
    if ticket.peg or (order.place == "dark" and (ticket.min_quantity or ticket.min_interaction)):
        limit = book.working_price(order)
        if limit is None:
            return None
    else:
        limit = reach(book, order, cap)
    if ticket.peg or ticket.seek_dark or ticket.min_interaction or ticket.provide_dark:
        takes_lit = False
    band = thresholds.band(book) if book.rulebook.thresholds else None
    while order.lots:
        sweep = Sweep(book, order)
        sweep.walk(limit, takes_lit)
        if not sweep.matches or (sweep.filled < order.lots and not _is_enough(order, sweep)):
            break
        if band and sweep.stop_outside(band):
            if _is_enough(order, sweep):
                execute(book, order, sweep.matches, by_reprice)
            return band if order.lots else None
        execute(book, order, sweep.matches, by_reprice)
        if not sweep.interaction or order.minimum:
            break  # else the interaction size has lapsed: go back for the orders it skipped
    return None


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
            _after_match(book, resting)
    if order.lots:
        _after_match(book, order)


def _is_enough(order: Order, sweep: Sweep) -> bool:
    ticket = order.ticket
    if ticket.duration == "fok":
        return sweep.filled >= order.lots
    return not ticket.min_quantity or bool(ticket.min_interaction) or sweep.filled >= order.minimum


def _after_match(book: Book, order: Order) -> None:
    if order.ticket.cancel_below_minimum:
        execution.cancel_if_below_minimum(book, order)
    execution.refresh(book, order)


def _prevent_self_trade(book: Book, newest: Order, oldest: Order, quantity: int) -> None:
    """Only board lots are taken off: the odd part of a mixed lot lives on."""
    choice = newest.ticket.self_trade
    if choice == "decrement":
        text = "Self-trade prevention: the larger order is reduced and the smaller cancelled"
        execution.reduce(book, newest, quantity, text)
        execution.reduce(book, oldest, quantity, text)
        return
    order = newest if choice == "newest" else oldest
    cancelled = "order's board lots are" if order.odd else "order is"
    text = f"Self-trade prevention: the {choice} {cancelled} cancelled"
    execution.reduce(book, order, order.lots, text)
