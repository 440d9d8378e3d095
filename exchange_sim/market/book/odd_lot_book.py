"""One side's odd lots."""

from sortedcontainers import SortedKeyList

from exchange_sim.market.model.orders import Order


def _price_then_time(order: Order) -> tuple[int, int]:
    assert order.price is not None
    return -order.ticket.side * order.price, order.booked


class OddLots:
    """The odd parts that may trade, by price and time: all together, and those of each size."""

    def __init__(self) -> None:
        self.all: SortedKeyList[Order, tuple[int, int]] = SortedKeyList(key=_price_then_time)
        self.by_size: dict[int, SortedKeyList[Order, tuple[int, int]]] = {}
        self.ids: set[str] = set()

    def add(self, order: Order) -> None:
        self.ids.add(order.id)
        self.all.add(order)
        if order.odd not in self.by_size:
            self.by_size[order.odd] = SortedKeyList(key=_price_then_time)
        self.by_size[order.odd].add(order)

    def remove(self, order: Order) -> None:
        self.ids.remove(order.id)
        self.all.remove(order)
        self.by_size[order.odd].remove(order)
        if not self.by_size[order.odd]:
            del self.by_size[order.odd]
