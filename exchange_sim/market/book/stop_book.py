"""A symbol's on-stop orders."""

from collections.abc import Iterator
from itertools import chain

from sortedcontainers import SortedKeyList

from exchange_sim.market.model.orders import Order, by_time
from exchange_sim.market.model.prices import SIDES, Side


def _nearest_trigger(order: Order) -> tuple[int, int]:
    assert order.ticket.stop_price is not None
    return order.ticket.side * order.ticket.stop_price, order.stamp


class Stops:
    """Stops that wait for their trigger, and triggered ones that wait for their turn."""

    def __init__(self) -> None:
        self.count = 0
        self._waiting: dict[Side, SortedKeyList[Order, tuple[int, int]]] = {
            side: SortedKeyList(key=_nearest_trigger) for side in SIDES
        }
        self.triggered: SortedKeyList[Order, int] = SortedKeyList(key=by_time)

    def add(self, order: Order) -> None:
        self.count += 1
        self._waiting[order.ticket.side].add(order)

    def remove(self, order: Order) -> None:
        self.count -= 1
        self._waiting[order.ticket.side].discard(order)
        self.triggered.discard(order)

    def orders(self) -> Iterator[Order]:
        return chain.from_iterable(self._waiting.values())

    def trigger(self, sale: int) -> None:
        """Set aside each stop that this sale reaches: at or above for a buy."""
        for side, waiting in self._waiting.items():
            while waiting and _nearest_trigger(waiting[0])[0] <= side * sale:
                self.triggered.add(waiting.pop(0))
