"""One side's odd lots."""

from sortedcontainers import SortedKeyList

from exchange_sim.market.model.orders import Order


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
