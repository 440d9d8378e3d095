"""Resting dark orders that can now trade: after a quote change, or when their minimum is met."""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass

from exchange_sim.market.book.book import Book
from exchange_sim.market.book.dark import DarkKind, DarkLevel, in_time_order, kind_of
from exchange_sim.market.continuous.matching import price_cap, take
from exchange_sim.market.continuous.minimum_sizes import Sizes
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, OPPOSITE, SELL, Side, reaches


@dataclass
class _OnOffer:
    """All the contra volume, as the size that a resting MinQty order could get."""

    remaining: int
    interaction: int = 0


def match_dark(book: Book, takes_lit: bool) -> None:
    """Give each dark order that now meets the other side one turn as the active order.

    A resting dark limit takes lit volume only when trading starts or the away quote moves. At
    other times a lit order that it meets has chosen, or has had, to pass it by.
    """
    buys, sells = (_orders(_meeting(book, side, takes_lit=takes_lit)) for side in (BUY, SELL))
    if buys or sells:
        _take_turns(book, buys, sells, takes_lit=takes_lit)


def meet_min_quantities(book: Book, side: Side) -> None:
    """More rests against this side: a MinQty order trades if the contras together now meet it."""
    if not any(map(_has_min_quantity, book.dark[side].ladders)):
        return
    contras = _meeting(book, OPPOSITE[side])
    on_offer = _OnOffer(sum(level.volume for levels in contras for level in levels))
    _take_turns(book, _orders(_meeting(book, side, only=_has_min_quantity), on_offer))


def activate(book: Book, order: Order, *, takes_lit: bool) -> None:
    if order.place == "dark" and not order.ticket.post_only:
        take(book, order, price_cap(book, order), by_reprice=True, takes_lit=takes_lit)


def _take_turns(book: Book, *queues: deque[Order], takes_lit: bool = False) -> None:
    """Turns that must come to nothing are left out, or their cost would grow with every pair."""
    events = book.market_state.events
    # Noted at a side's first idle turn. Trades only shrink the contras, so it stays a bound.
    contras: dict[Side, Sizes] = {}
    idle: set[tuple[object, ...]] = set()  # the terms of the idle turns since the last trade
    while any(queues):
        # A peg has just been repriced; otherwise the later order is the active one.
        queue = max(filter(None, queues), key=lambda q: (bool(q[0].ticket.peg), q[0].stamp))
        order = queue.popleft()
        side, events_before = order.ticket.side, len(events)
        if order.place != "dark" or order.ticket.post_only or _terms(order) in idle:
            continue
        meets_lit = takes_lit and _meets_lit(book, order)
        if side in contras and not meets_lit and not contras[side].could_fill(order):
            continue
        activate(book, order, takes_lit=takes_lit)
        if len(events) > events_before:
            idle.clear()
            if meets_lit:
                contras.clear()  # the quote has moved
            continue
        idle.add(_terms(order))
        if side not in contras or len(idle) % 64 == 0:
            contras[side] = Sizes(_orders(_meeting(book, OPPOSITE[side])))


def _terms(order: Order) -> tuple[object, ...]:
    """Two orders with the same terms can meet the same contras."""
    ticket = order.ticket
    return (
        kind_of(ticket), ticket.side, ticket.peg_offset, order.limit,
        ticket.quantity, order.lots, order.minimum,
        ticket.broker, ticket.self_trade, ticket.self_trade_key,
    )  # fmt: skip


def _has_min_quantity(kind: DarkKind) -> bool:
    return kind.minimum == "quantity"


def _meets_lit(book: Book, order: Order) -> bool:
    side = order.ticket.side
    lit = book.lit[OPPOSITE[side]].best
    if lit is None or order.ticket.peg:
        return False
    price = book.working_price(order)
    return price is not None and reaches(side, price, lit.price)


def _meeting(
    book: Book,
    side: Side,
    *,
    takes_lit: bool = False,
    only: Callable[[DarkKind], bool] | None = None,
) -> list[list[DarkLevel]]:
    """The levels at each working price that reaches the other side, best first."""
    meeting: list[list[DarkLevel]] = []
    if not book.dark[side].ladders:
        return meeting
    quotes = book.dark_quotes()
    best = book.dark[side].best_price(quotes)
    contra = book.dark[OPPOSITE[side]].best_price(quotes)
    lit = book.lit[OPPOSITE[side]].best
    if takes_lit and lit and (contra is None or reaches(side, contra, lit.price)):
        contra = lit.price
    if best is not None and contra is not None and reaches(side, best, contra):
        for price, levels in book.dark[side].prices(quotes, only):
            if not reaches(side, price, contra):
                break
            meeting.append(levels)
    return meeting


def _orders(meeting: list[list[DarkLevel]], wanted: _OnOffer | None = None) -> deque[Order]:
    return deque(order for levels in meeting for order in in_time_order(levels, wanted=wanted))
