"""Displayed orders at one price, by time."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterator
from itertools import chain
from operator import attrgetter

from msgspec import Struct

from exchange_sim.market.model.orders import Order

_BLOCK_ORDERS = 512

_stamp = attrgetter("stamp")


class Queue(Struct, eq=False, gc=False):
    """Short lists end to end, so that an order leaves a long queue cheaply from any place.

    An order takes 8 bytes here, and ten times that in an OrderedDict. A SortedKeyList is much
    slower to make, and most queues last for one order. An order's stamp must not change here.
    """

    blocks: list[list[Order]]  # none is empty

    def values(self) -> Iterator[Order]:
        return chain.from_iterable(self.blocks)

    def first(self) -> Order:
        return self.blocks[0][0]

    def add(self, order: Order) -> None:
        last = self.blocks[-1]
        if order.stamp < last[-1].stamp:
            insort(self.blocks[self._block_for(order)], order, key=_stamp)
        elif len(last) < _BLOCK_ORDERS:
            last.append(order)
        else:
            self.blocks.append([order])

    def remove(self, order: Order) -> bool:
        """Whether that was its last order, after which the queue cannot be used."""
        blocks = self.blocks
        at = 0 if blocks[0][0] is order else self._block_for(order)
        block = blocks[at]
        place = 0 if block[0] is order else bisect_left(block, order.stamp, key=_stamp)
        if place == len(block) or block[place] is not order:
            raise KeyError(order.id)
        del block[place]
        if not block:
            del blocks[at]
        return not blocks

    def _block_for(self, order: Order) -> int:
        return bisect_right(self.blocks, order.stamp, lo=1, key=_first_stamp) - 1


def _first_stamp(block: list[Order]) -> int:
    return block[0].stamp
