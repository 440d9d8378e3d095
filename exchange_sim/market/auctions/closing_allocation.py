"""Who trades with whom at the closing price (rule C.2.55(3)(c))."""

from collections import defaultdict, deque
from collections.abc import Iterator
from typing import get_args

from exchange_sim.market.auctions.closing_interest import (
    Kind,
    Participant,
    dark_participants,
    moc_participants,
)
from exchange_sim.market.book import execution
from exchange_sim.market.book.allocation import EligibleVolume, PriorityGroup, pair_off
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.orders import Order, by_time
from exchange_sim.market.model.prices import BUY, OPPOSITE, SELL, SIDES, Side, reaches
from exchange_sim.market.model.priority_steps import Step

_KINDS = get_args(Kind)
_MOC, _LIMIT, _OFFSET, _PASSIVE = range(4)
_NAMES = ("moc", "limit", "offset", "passive")
# By the number of MOC orders in the trade: the step by time, and for the same broker.
_STEPS: tuple[tuple[Step, Step], ...] = (
    ("close_limit", "close_limit_broker"),
    ("close_moc_limit", "close_moc_limit_broker"),
    ("close_moc", "close_moc_broker"),
)


def allocate(book: Book, price: int) -> None:
    """The best tier of each side trades with the other's until one side runs out."""
    buys, sells = _tiers(book, price)
    traded: dict[str, Order] = {}
    while buys and sells:
        buying, selling = buys[0], sells[0]
        shared = min(buying.brokers, selling.brokers, key=len)
        for broker in (*shared, None):
            step = _step(buying, selling, same_broker=broker is not None)
            while (buy := buying.first(broker)) and (sell := selling.first(broker)):
                quantity = pair_off(buy, sell)
                execution.trade(book, buy.order, sell.order, quantity, price, step, "closing")
                traded[buy.order.id], traded[sell.order.id] = buy.order, sell.order
        for tiers in (buys, sells):
            if tiers[0].first() is None:
                tiers.popleft()
    for order in sorted((order for order in traded.values() if order.lots), key=by_time):
        execution.refresh(book, order)
    for order in list(book.moc.values()) if traded else ():
        if order.odd and reaches(order.ticket.side, order.price, price):
            execution.trade(book, order, None, order.odd, price, "odd_lot_dealer", "closing")


def _step(buying: PriorityGroup, selling: PriorityGroup, same_broker: bool) -> Step:
    kinds = (buying.kind, selling.kind)
    if "offset" in kinds:
        return "close_offset"
    return "close_passive" if "passive" in kinds else _STEPS[kinds.count("moc")][same_broker]


def _lit_participants(book: Book, price: int) -> Iterator[Participant]:
    for side in SIDES:
        for level in book.lit[side]:
            if not reaches(side, level.price, price):
                break
            for order in level.orders():
                yield order, "displayed", level.price, order.shown
                if order.lots > order.shown:
                    yield order, "reserve", level.price, order.lots - order.shown


def _tiers(book: Book, price: int) -> tuple[deque[PriorityGroup], deque[PriorityGroup]]:
    ranked: dict[Side, dict[tuple[int, int, int], list[EligibleVolume]]]
    ranked = {side: defaultdict(list) for side in SIDES}
    firm = dict.fromkeys(SIDES, 0)
    everyone = (*moc_participants(book), *_lit_participants(book, price), *dark_participants(book))
    for order, kind, working, volume in everyone:
        side = order.ticket.side
        if working is None:
            rank = (_MOC, 0, 0)
        elif reaches(side, working, price):
            rank = (_OFFSET if kind == "offset" else _LIMIT, -side * working, _KINDS.index(kind))
        elif order.pegged and reaches(side, order.price, price):
            rank = (_PASSIVE, 0, 0)
        else:
            continue
        ranked[side][rank].append(EligibleVolume(order, volume))
        firm[side] += volume if rank[0] <= _LIMIT else 0

    def tiers(side: Side) -> deque[PriorityGroup]:
        lighter = firm[side] < firm[OPPOSITE[side]]
        return deque(
            PriorityGroup(
                _NAMES[rank[0]],
                sorted(shares, key=lambda share: share.order.stamp),
                book.rulebook.broker_preference,
            )
            for rank, shares in sorted(ranked[side].items())
            if lighter or rank[0] != _OFFSET
        )

    return tiers(BUY), tiers(SELL)
