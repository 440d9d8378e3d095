"""The depth as subscribers last saw it, and how each command changes it."""

from collections.abc import Collection, Iterable

from sortedcontainers import SortedDict

from exchange_sim.gateway.market_data.entries import (
    CHANGE,
    DELETE,
    NEW,
    TYPE_OF_SIDE,
    Entry,
    Update,
)
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import SIDES, Side

Place = tuple[Side, int]  # a side and a price
Sizes = dict[Place, tuple[int, int]]  # before and after


class Depth:
    """The work for a command grows with the prices that it touched, not with the book."""

    def __init__(self, book: Book) -> None:
        # The key is `-side * price`, which puts the best first on both sides.
        self._shown: dict[Side, SortedDict[int, int]] = {side: SortedDict() for side in SIDES}
        self._places: dict[str, Place] = {}  # by order id: an amended order forgets its old price
        self.follow(book, self.touched_by_all(book), ())

    def touched_by(self, orders: Iterable[Order]) -> set[Place]:
        touched = set()
        for order in orders:
            if old := self._places.pop(order.id, None):
                touched.add(old)
            if order.place == "lit" and order.lots and order.price:
                new = self._places[order.id] = (order.ticket.side, order.price)
                touched.add(new)
        return touched

    def touched_by_all(self, book: Book) -> set[Place]:
        old, self._places = self._places, {}
        return {*old.values(), *self.touched_by(book.orders.values())}

    def follow(
        self, book: Book, touched: set[Place], depths: Collection[int | None]
    ) -> dict[int | None, list[Update]]:
        """Take in the book's sizes at these prices. Returns the updates for each depth."""
        changes: dict[int | None, Sizes] = {depth: {} for depth in depths}
        for side, price in touched:
            shown, key, level = self._shown[side], -side * price, book.lit[side].at(price)
            before, after = shown.get(key, 0), level.shown if level else 0
            if before == after:
                continue
            rank = shown.bisect_left(key)
            if after:
                shown[key] = after
            else:
                del shown[key]
            for depth, sizes in changes.items():
                if depth is None or rank < depth:
                    _note(sizes, (side, price), before, after)
                    if depth and not before and len(shown) > depth:  # one is pushed out
                        edge, size = shown.peekitem(depth)
                        _note(sizes, (side, abs(edge)), size, 0)
                    elif depth and not after and len(shown) >= depth:  # one comes into view
                        edge, size = shown.peekitem(depth - 1)
                        _note(sizes, (side, abs(edge)), 0, size)
        return {depth: _updates(sizes) for depth, sizes in changes.items()}


def _note(sizes: Sizes, place: Place, before: int, after: int) -> None:
    first_seen, _ = sizes.get(place, (before, after))
    sizes[place] = (first_seen, after)


def _updates(sizes: Sizes) -> list[Update]:
    """Deletions first, so that a client's book is never too deep or falsely crossed."""
    updates = [
        Update(
            DELETE if not after else CHANGE if before else NEW,
            Entry(TYPE_OF_SIDE[side], price, after or None),
        )
        for (side, price), (before, after) in sorted(sizes.items())
        if before != after
    ]
    return sorted(updates, key=lambda update: update.action != DELETE)
