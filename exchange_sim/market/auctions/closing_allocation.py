"""Who trades with whom at the closing price (rule C.2.55(3)(c))."""

from collections import defaultdict, deque
from collections.abc import Iterator
from typing import NamedTuple, get_args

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


class Rank(NamedTuple):
    """A group's place on its side of the call. The lowest trades first."""

    category: int  # an index of _CATEGORIES
    price: int = 0  # lower for a more aggressive working price
    kind: int = 0  # an index of _KINDS


_CATEGORIES = ("moc", "limit", "offset", "passive")
_MOC, _LIMIT, _OFFSET, _PASSIVE = range(4)
# By the number of MOC orders in the trade.
_STEP_BY_TIME: tuple[Step, ...] = ("close_limit", "close_moc_limit", "close_moc")
_STEP_BY_BROKER: tuple[Step, ...] = (
    "close_limit_broker",
    "close_moc_limit_broker",
    "close_moc_broker",
)


def allocate(book: Book, price: int) -> None:
    """The best group of each side trades with the other's until one side runs out."""
    buys, sells = _priority_groups(book, price)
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
        for groups in (buys, sells):
            if groups[0].first() is None:
                groups.popleft()
    for order in sorted((order for order in traded.values() if order.lots), key=by_time):
        execution.refresh(book, order)
    for order in list(book.moc.values()) if traded and book.has_dealer else ():
        if order.odd and reaches(order.ticket.side, order.price, price):
            execution.trade(book, order, None, order.odd, price, "odd_lot_dealer", "closing")


def _step(buying: PriorityGroup, selling: PriorityGroup, same_broker: bool) -> Step:
    kinds = (buying.kind, selling.kind)
    if "offset" in kinds:
        return "close_offset"
    if "passive" in kinds:
        return "close_passive"
    return (_STEP_BY_BROKER if same_broker else _STEP_BY_TIME)[kinds.count("moc")]


def _lit_participants(book: Book, price: int) -> Iterator[Participant]:
    for side in SIDES:
        for level in book.lit[side]:
            if not reaches(side, level.price, price):
                break
            for order in level.orders():
                yield order, "displayed", level.price, order.shown
                if order.lots > order.shown:
                    yield order, "reserve", level.price, order.lots - order.shown


def _priority_groups(book: Book, price: int) -> tuple[deque[PriorityGroup], deque[PriorityGroup]]:
    """The buys and the sells that reach the price, best first."""
    ranked: dict[Side, dict[Rank, list[EligibleVolume]]]
    ranked = {side: defaultdict(list) for side in SIDES}
    counted, in_moc_book = dict.fromkeys(SIDES, 0), dict.fromkeys(SIDES, False)
    everyone = (*moc_participants(book), *_lit_participants(book, price), *dark_participants(book))
    for order, kind, working, volume in everyone:
        side = order.ticket.side
        if working is None:
            rank = Rank(_MOC)
        elif reaches(side, working, price):
            category = _OFFSET if kind == "offset" else _LIMIT
            rank = Rank(category, price=-side * working, kind=_KINDS.index(kind))
        elif order.pegged and reaches(side, order.price, price):
            rank = Rank(_PASSIVE)
        else:
            continue
        ranked[side][rank].append(EligibleVolume(order, volume))
        if rank.category in (_MOC, _LIMIT):
            counted[side] += volume
            in_moc_book[side] |= order.place == "moc"

    def groups(side: Side) -> deque[PriorityGroup]:
        other = OPPOSITE[side]
        offsets_trade = counted[side] < counted[other] and in_moc_book[other]
        return deque(
            PriorityGroup(
                _CATEGORIES[rank.category],
                sorted(volumes, key=lambda each: each.order.stamp),
                book.rulebook.broker_preference,
            )
            for rank, volumes in sorted(ranked[side].items())
            if offsets_trade or rank.category != _OFFSET
        )

    return groups(BUY), groups(SELL)
