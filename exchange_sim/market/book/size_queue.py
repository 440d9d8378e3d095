"""A queue of dark orders that passes over those of the wrong size without looking at each."""

from collections import OrderedDict
from collections.abc import Iterator
from typing import Protocol

from exchange_sim.market.model.orders import Order

_MOST_SIMPLE = 16  # which bounds the work of turning a queue into a tree
_BRANCH_BITS = 6
_TOP_SHIFT = 2 * _BRANCH_BITS


class Wanted(Protocol):
    """The sizes that an active order can meet."""

    remaining: int  # a contra's minimum must be no more than this
    interaction: int  # a contra must be at least this large


class SizeQueue:
    """Orders by time. It is a simple queue until it is long or sizes matter, and then a tree."""

    __slots__ = ("_latest_stamp", "_simple", "_tree")

    def __init__(self, first: Order) -> None:
        self._simple = OrderedDict([(first.stamp, first)])
        self._latest_stamp = first.stamp
        self._tree: _Branch | None = None
        if first.minimum:
            self._grow_tree(first)

    def __bool__(self) -> bool:
        return bool(self._simple or self._tree)

    def add(self, order: Order) -> None:
        if self._tree is not None:
            self._tree.add(order)
            return
        self._simple[order.stamp] = order
        if order.minimum or order.stamp < self._latest_stamp or len(self._simple) > _MOST_SIMPLE:
            self._grow_tree(order)
        self._latest_stamp = order.stamp

    def remove(self, order: Order) -> None:
        if self._tree is None:
            del self._simple[order.stamp]
        else:
            self._tree.remove(order)

    def orders(self, wanted: Wanted | None = None) -> Iterator[Order]:
        """Oldest first. `wanted` is read again at each step, so it may shrink on the way."""
        if wanted and wanted.interaction and self._simple:
            self._grow_tree(next(iter(self._simple.values())))
        return iter(self._simple.values()) if self._tree is None else self._tree.orders(wanted)

    def _grow_tree(self, root: Order) -> None:
        orders, self._simple = self._simple.values(), OrderedDict()
        self._tree = _Branch(root)
        for order in orders:
            if order is not root:
                self._tree.add(order)


class _Branch:
    """Orders by time, in a shallow tree over their stamps.

    Each branch knows the least `minimum` and the most `lots` under it. A removal leaves those
    bounds loose, and the next search through the branch tightens them.
    """

    __slots__ = ("_children", "_shift", "lots", "minimum")

    def __init__(self, first: Order, shift: int = _TOP_SHIFT) -> None:
        self._shift = shift
        self._children: dict[int, _Branch | Order] = {}
        self.minimum, self.lots = first.minimum, first.lots
        self.add(first)

    def __bool__(self) -> bool:
        return bool(self._children)

    def add(self, order: Order) -> None:
        if self.minimum:
            self.minimum = min(self.minimum, order.minimum)
        if order.lots > self.lots:
            self.lots = order.lots
        children, key = self._children, order.stamp >> self._shift
        branch = children.get(key)
        if isinstance(branch, _Branch):
            branch.add(order)
            return
        out_of_turn = bool(children) and key < next(reversed(children))
        children[key] = _Branch(order, self._shift - _BRANCH_BITS) if self._shift else order
        if out_of_turn:
            self._children = {key: children[key] for key in sorted(children)}

    def remove(self, order: Order) -> None:
        key = order.stamp >> self._shift
        child = self._children[key]
        if isinstance(child, _Branch):
            child.remove(order)
            if child:
                return
        del self._children[key]

    def orders(self, wanted: Wanted | None = None) -> Iterator[Order]:
        children = self._children.values()
        for child in children:
            if wanted and (child.minimum > wanted.remaining or child.lots < wanted.interaction):
                continue
            if isinstance(child, _Branch):
                yield from child.orders(wanted)
            else:
                yield child
        if wanted and self._shift < _TOP_SHIFT:
            self.minimum = min(child.minimum for child in children)
            self.lots = max(child.lots for child in children)
