"""A queue of dark orders that passes over those of the wrong size without looking at each."""

from collections.abc import Iterator
from typing import Protocol

from exchange_sim.market.model.orders import Order

_BRANCH_BITS = 6
_TOP_SHIFT = 2 * _BRANCH_BITS


class Wanted(Protocol):
    """The sizes that an active order can meet."""

    remaining: int  # a contra's minimum must be no more than this
    interaction: int  # a contra must be at least this large


class SizeQueue:
    """Orders by time, in a shallow tree over their stamps.

    Each branch knows the least `minimum` and the most `lots` under it. A removal leaves those
    bounds loose, and the next search through the branch tightens them.
    """

    __slots__ = ("_children", "_shift", "lots", "minimum")

    def __init__(self, first: Order, shift: int = _TOP_SHIFT) -> None:
        self._shift = shift
        self._children: dict[int, SizeQueue | Order] = {}
        self.minimum, self.lots = first.minimum, first.lots
        self.add(first)

    def __bool__(self) -> bool:
        return bool(self._children)

    def add(self, order: Order) -> None:
        self.minimum, self.lots = min(self.minimum, order.minimum), max(self.lots, order.lots)
        children, key = self._children, order.stamp >> self._shift
        branch = children.get(key)
        if isinstance(branch, SizeQueue):
            branch.add(order)
            return
        out_of_turn = bool(children) and key < next(reversed(children))
        children[key] = SizeQueue(order, self._shift - _BRANCH_BITS) if self._shift else order
        if out_of_turn:
            self._children = {key: children[key] for key in sorted(children)}

    def remove(self, order: Order) -> None:
        key = order.stamp >> self._shift
        child = self._children[key]
        if isinstance(child, SizeQueue):
            child.remove(order)
            if child:
                return
        del self._children[key]

    def orders(self, wanted: Wanted | None = None) -> Iterator[Order]:
        """Oldest first. `wanted` is read again at each step, so it may shrink on the way."""
        children = self._children.values()
        for child in children:
            if wanted and (child.minimum > wanted.remaining or child.lots < wanted.interaction):
                continue
            if isinstance(child, SizeQueue):
                yield from child.orders(wanted)
            else:
                yield child
        if wanted and self._shift < _TOP_SHIFT:
            self.minimum = min(child.minimum for child in children)
            self.lots = max(child.lots for child in children)
