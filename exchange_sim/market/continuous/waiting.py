"""One side's odd lots, and a symbol's on-stop orders and market orders."""

from collections.abc import Iterator
from itertools import chain

from sortedcontainers import SortedKeyList

from exchange_sim.market.orders import Order, by_time
from exchange_sim.market.prices import SIDES, Side


def _price_then_time(order: Order) -> tuple[int, int]:
    assert order.price is not None
    return -order.ticket.side * order.price, order.booked


class OddLots:
    def __init__(self) -> None:
        self.all: SortedKeyList[Order, tuple[int, int]] = SortedKeyList(key=_price_then_time)
        self.by_size: dict[int, SortedKeyList[Order, tuple[int, int]]] = {}

    def add(self, order: Order) -> None:
        self.all.add(order)
        if order.odd not in self.by_size:
            self.by_size[order.odd] = SortedKeyList(key=_price_then_time)
        self.by_size[order.odd].add(order)

    def remove(self, order: Order) -> None:
        self.all.remove(order)
        self.by_size[order.odd].remove(order)
        if not self.by_size[order.odd]:
            del self.by_size[order.odd]


class MarketVolume:
    """The board lots of the lit market orders that wait for a call. A delayed opening asks for
    them after every change to the book."""

    def __init__(self) -> None:
        self.total = dict.fromkeys(SIDES, 0)
        self.displayed = dict.fromkeys(SIDES, 0)
        self._counted: dict[str, tuple[int, int]] = {}

    def add(self, order: Order, lots: int) -> None:
        ticket = order.ticket
        total = 0 if ticket.dark else lots
        displayed = min(total, ticket.display or total)
        self._counted[order.id] = total, displayed
        self.total[ticket.side] += total
        self.displayed[ticket.side] += displayed

    def remove(self, order: Order) -> None:
        total, displayed = self._counted.pop(order.id)
        self.total[order.ticket.side] -= total
        self.displayed[order.ticket.side] -= displayed


def _nearest_trigger(order: Order) -> tuple[int, int]:
    assert order.ticket.stop_price is not None
    return order.ticket.side * order.ticket.stop_price, order.stamp


class Stops:
    def __init__(self) -> None:
        self.count = 0
        self._waiting: dict[Side, SortedKeyList[Order, tuple[int, int]]] = {
            side: SortedKeyList(key=_nearest_trigger) for side in SIDES
        }
        self.triggered: SortedKeyList[Order, int] = SortedKeyList(
            key=by_time
        )  # they fire in entry order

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
