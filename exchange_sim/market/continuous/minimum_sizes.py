"""What a group of dark orders can give, given their minimum sizes."""

from bisect import bisect_right
from collections.abc import Iterable
from itertools import accumulate

from exchange_sim.market.model.orders import Order


class Sizes:
    """Lets an order that size alone keeps from every contra be passed over without a sweep."""

    def __init__(self, contras: Iterable[Order]) -> None:
        pairs = sorted((order.minimum, order.lots) for order in contras)
        self._minimums = [minimum for minimum, _ in pairs]
        self._total = list(accumulate((lots for _, lots in pairs), initial=0))
        self._largest = list(accumulate((lots for _, lots in pairs), max, initial=0))

    def could_fill(self, order: Order) -> bool:
        willing = bisect_right(self._minimums, order.lots)
        available = self._largest if order.ticket.min_interaction else self._total
        return available[willing] >= max(order.minimum, 1)
