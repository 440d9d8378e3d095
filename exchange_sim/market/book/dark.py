"""One side's dark orders.

Orders that follow the quote in the same way share a ladder, ordered by limit. Their working
prices are worked out when they are needed, so a quote change costs nothing per order.
"""

from collections.abc import Callable, Iterator
from heapq import merge
from itertools import chain, groupby
from operator import attrgetter
from typing import Any, Literal

from msgspec import Struct
from sortedcontainers import SortedDict

from exchange_sim.market.book.pegs import DarkQuotes, dark_limit_ceiling, limited, peg_price
from exchange_sim.market.book.size_queue import SizeQueue, Wanted
from exchange_sim.market.model.orders import Order, by_time
from exchange_sim.market.model.prices import BUY, Side, reaches
from exchange_sim.market.model.ticket import Peg, Ticket

# Which incoming orders a resting one meets.
Audience = Literal["everyone", "dark", "contra_midpoint"]
MinimumKind = Literal["quantity", "interaction"]

_NO_LIMIT = 10**15
_EVERY_BROKER = 0
_PRICE = attrgetter("price")


class DarkKind(Struct, frozen=True, gc=False):
    """What the orders of one ladder have in common, apart from their offset."""

    peg: Peg | None
    minimum: MinimumKind | None
    audience: Audience


def kind_of(ticket: Ticket) -> DarkKind:
    minimum: MinimumKind | None = None
    if ticket.min_interaction or ticket.min_quantity:
        minimum = "interaction" if ticket.min_interaction else "quantity"
    if ticket.contra_midpoint:
        return DarkKind(ticket.peg, minimum, "contra_midpoint")
    return DarkKind(ticket.peg, minimum, "dark" if ticket.provide_dark else "everyone")


class DarkLevel:
    """The orders of one ladder that have one limit: everyone's queue, and each broker's."""

    __slots__ = ("limit", "queues", "volume")

    def __init__(self, limit: int) -> None:
        self.limit = limit
        self.queues: dict[int, SizeQueue] = {}
        self.volume = 0


class _Working(Struct, gc=False):
    price: int
    level: DarkLevel


class DarkSide:
    """The resting dark orders on one side of a book."""

    def __init__(self, side: Side) -> None:
        self.side = side
        # By kind and then offset. A ladder's keys sort its levels best first.
        self.ladders: dict[DarkKind, SortedDict[int, SortedDict[int, DarkLevel]]] = {}
        self._best: dict[DarkQuotes, int | None] = {}  # until the levels change
        self._emptied: list[SortedDict[int, Any]] = []  # to use again: they are slow to make

    def add(self, order: Order) -> None:
        ticket, kind, rank = order.ticket, kind_of(order.ticket), self._rank(order)
        by_offset = self.ladders.get(kind)
        if by_offset is None:
            by_offset = self.ladders[kind] = self._new_sorted_dict()
        if ticket.peg_offset not in by_offset:
            by_offset[ticket.peg_offset] = self._new_sorted_dict()
        ladder = by_offset[ticket.peg_offset]
        if rank not in ladder:
            ladder[rank] = DarkLevel(-self.side * rank)
            self._best.clear()
        level = ladder[rank]
        level.volume += order.lots
        for broker in {_EVERY_BROKER, ticket.broker}:
            if broker in level.queues:
                level.queues[broker].add(order)
            else:
                level.queues[broker] = SizeQueue(order)

    def remove(self, order: Order) -> None:
        ticket, kind, rank = order.ticket, kind_of(order.ticket), self._rank(order)
        by_offset = self.ladders[kind]
        ladder = by_offset[ticket.peg_offset]
        level = ladder[rank]
        level.volume -= order.lots
        if level.volume:
            for broker in {_EVERY_BROKER, ticket.broker}:
                level.queues[broker].remove(order)
            return
        self._best.clear()
        del ladder[rank]
        if not ladder:
            del by_offset[ticket.peg_offset]
        if not by_offset:
            del self.ladders[kind]
            self._emptied = [ladder, by_offset]

    def resize(self, order: Order, lots: int) -> None:
        """Make an order smaller where it stands."""
        if lots < order.minimum:  # the queues must learn that its minimum has lapsed
            self.remove(order)
            order.lots = lots
            self.add(order)
        else:
            ladder = self.ladders[kind_of(order.ticket)][order.ticket.peg_offset]
            ladder[self._rank(order)].volume += lots - order.lots

    def orders(self) -> Iterator[Order]:
        return self._orders(lambda kind: True)

    def limit_orders(self) -> list[Order]:
        """The dark limits that any order may meet, best first and then by time."""
        orders = self._orders(lambda kind: kind.peg is None and kind.audience == "everyone")
        return sorted(orders, key=lambda order: (self._rank(order), order.stamp))

    def best_price(self, quotes: DarkQuotes) -> int | None:
        """The best working price, whoever may meet it."""
        if quotes not in self._best:
            if len(self._best) > 1_024:
                self._best.clear()
            self._best[quotes] = self._find_best(quotes)
        return self._best[quotes]

    def prices(
        self, quotes: DarkQuotes, only: Callable[[DarkKind], bool] | None = None
    ) -> Iterator[tuple[int, list[DarkLevel]]]:
        """Each working price, best first, with the levels whose orders work at it."""
        streams = [
            self._working(kind, offset, quotes)
            for kind, by_offset in self.ladders.items()
            if only is None or only(kind)
            for offset in by_offset
        ]
        if len(streams) > 1:
            streams = [iter(merge(*streams, key=_PRICE, reverse=self.side == BUY))]
        for price, group in groupby(chain(*streams), key=_PRICE):
            yield price, [working.level for working in group]

    def working_price(self, order: Order, quotes: DarkQuotes) -> int | None:
        """Where an order of this side works at rest. None while it is idle."""
        kind = kind_of(order.ticket)
        ceiling = self._ceiling(kind, order.ticket.peg_offset, quotes)
        return None if ceiling is None else limited(self.side, kind.peg, ceiling, order.limit)

    def _find_best(self, quotes: DarkQuotes) -> int | None:
        side, best = self.side, None
        for kind, by_offset in self.ladders.items():
            for offset in reversed(by_offset):
                ceiling = self._ceiling(kind, offset, quotes)
                if ceiling is None or (best is not None and reaches(side, best, ceiling)):
                    break  # a smaller offset never works at a better price
                first = next(self._working(kind, offset, quotes), None)
                if first and (best is None or reaches(side, first.price, best)):
                    best = first.price
        return best

    def _working(self, kind: DarkKind, offset: int, quotes: DarkQuotes) -> Iterator[_Working]:
        ceiling = self._ceiling(kind, offset, quotes)
        if ceiling is None:
            return
        for level in self.ladders[kind][offset].values():
            price = limited(self.side, kind.peg, ceiling, level.limit)
            if price is None:
                return
            yield _Working(price, level)

    def _ceiling(self, kind: DarkKind, offset: int, quotes: DarkQuotes) -> int | None:
        """Where such orders would work if they had no limit. None while they are idle."""
        if kind.peg:
            return (
                peg_price(self.side, kind.peg, offset, quotes.nbbo) if quotes.continuous else None
            )
        ceiling = dark_limit_ceiling(self.side, quotes, has_minimum=kind.minimum is not None)
        return self.side * _NO_LIMIT if ceiling is None else ceiling or None

    def _orders(self, only: Callable[[DarkKind], bool]) -> Iterator[Order]:
        for kind, by_offset in self.ladders.items():
            for ladder in by_offset.values() if only(kind) else ():
                for level in ladder.values():
                    yield from level.queues[_EVERY_BROKER].orders()

    def _new_sorted_dict(self) -> "SortedDict[int, Any]":
        return self._emptied.pop() if self._emptied else SortedDict()

    def _rank(self, order: Order) -> int:
        limit = order.limit
        return -_NO_LIMIT if limit is None else -self.side * limit


def in_time_order(
    levels: list[DarkLevel], broker: int = _EVERY_BROKER, wanted: Wanted | None = None
) -> Iterator[Order]:
    """The dark orders of these levels: one broker's, or everyone's."""
    queues = [queue.orders(wanted) for level in levels if (queue := level.queues.get(broker))]
    return queues[0] if len(queues) == 1 else iter(merge(*queues, key=by_time))
