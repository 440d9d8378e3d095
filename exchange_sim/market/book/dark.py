"""One side's dark orders.

Orders that follow the quote in the same way share a ladder, ordered by limit. Their working
prices are worked out when they are needed, so a quote change costs nothing per order.
"""

from collections.abc import Iterator
from heapq import merge
from itertools import groupby
from operator import itemgetter

from sortedcontainers import SortedList

from exchange_sim.market.book.ladder import ORDINARY, Ladder, Level
from exchange_sim.market.book.pegs import limited, peg_price
from exchange_sim.market.model.orders import Order, by_time
from exchange_sim.market.model.prices import Side, less_aggressive, reaches
from exchange_sim.market.model.quote import Quote
from exchange_sim.market.model.ticket import Peg

_NO_LIMIT = 10**15


class DarkSide:
    def __init__(self, side: Side) -> None:
        self.side = side
        self.ladders: dict[tuple[Peg | None, int], Ladder] = {}  # by peg and offset
        self._offsets: dict[Peg | None, SortedList[int]] = {}  # of the ladders
        self._best: dict[tuple[Quote, bool], int | None] = {}  # by NBBO, until the orders change

    def add(self, order: Order) -> None:
        key = (order.ticket.peg, order.ticket.peg_offset)
        if key not in self.ladders:
            self.ladders[key] = Ladder(self.side)
            if key[0] not in self._offsets:
                self._offsets[key[0]] = SortedList()
            self._offsets[key[0]].add(key[1])
        self.ladders[key].add(order, self._limit(order), order.ticket.broker, ORDINARY)
        self._best.clear()

    def remove(self, order: Order) -> None:
        key = (order.ticket.peg, order.ticket.peg_offset)
        self.ladders[key].remove(order, self._limit(order), order.ticket.broker, ORDINARY)
        if self.ladders[key].best is None:
            del self.ladders[key]
            self._offsets[key[0]].remove(key[1])
        self._best.clear()

    def resize(self, order: Order, lots: int) -> None:
        ladder = self.ladders[order.ticket.peg, order.ticket.peg_offset]
        ladder.resize(order, self._limit(order), lots, 0)

    def orders(self) -> Iterator[Order]:
        levels = (level for ladder in self.ladders.values() for level in ladder)
        return (order for level in levels for order in level.queues[ORDINARY].values())

    def limit_orders(self) -> list[Order]:
        return [order for level in self.ladders.get((None, 0), ()) for order in level.orders()]

    def best_price(self, nbbo: Quote, pegs_work: bool) -> int | None:
        key = (nbbo, pegs_work)
        if key not in self._best:
            if len(self._best) > 1_024:
                self._best.clear()
            self._best[key] = self._find_best(nbbo, pegs_work)
        return self._best[key]

    def _find_best(self, nbbo: Quote, pegs_work: bool) -> int | None:
        side, best = self.side, None
        for peg, offsets in self._offsets.items():
            for offset in reversed(offsets) if pegs_work or peg is None else ():
                if peg is not None:
                    pegged = peg_price(side, peg, offset, nbbo)
                    if pegged is None or (best is not None and reaches(side, best, pegged)):
                        break  # a smaller offset never works at a better price
                first = next(self._priced(self.ladders[peg, offset], peg, offset, nbbo), None)
                if first and (best is None or reaches(side, first[0], best)):
                    best = first[0]
        return best

    def prices(self, nbbo: Quote, pegs_work: bool) -> Iterator[tuple[int, list[Level]]]:
        """Each working price, best first, with the levels whose orders work at it."""
        for price, levels in groupby(self._working(nbbo, pegs_work), key=itemgetter(0)):
            yield price, [level for _, level in levels]

    def _working(self, nbbo: Quote, pegs_work: bool) -> Iterator[tuple[int, Level]]:
        streams = [
            self._priced(ladder, peg, offset, nbbo)
            for (peg, offset), ladder in self.ladders.items()
            if pegs_work or peg is None
        ]
        return iter(merge(*streams, key=lambda priced: -self.side * priced[0]))

    def _priced(
        self, ladder: Ladder, peg: Peg | None, offset: int, nbbo: Quote
    ) -> Iterator[tuple[int, Level]]:
        side = self.side
        if peg is None:  # a dark limit never works through the far side of the NBBO
            far = nbbo.against(side)
            yield from ((less_aggressive(side, level.price, far), level) for level in ladder)
        elif (pegged := peg_price(side, peg, offset, nbbo)) is not None:
            for level in ladder:
                price = limited(side, peg, pegged, level.price)
                if price is None:
                    return
                yield price, level

    def _limit(self, order: Order) -> int:
        return self.side * _NO_LIMIT if order.price is None else order.price


def in_time_order(levels: list[Level], broker: int = 0) -> Iterator[Order]:
    """The dark orders of these levels: one broker's, or everyone's."""
    queues = (level.queues.get(2 * broker) for level in levels)
    return iter(merge(*(queue.values() for queue in queues if queue), key=by_time))
