"""The orders that can cause invitations, kept so that the usual "nobody to invite" is quick."""

from sortedcontainers import SortedList

from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import SIDES, Side


class Waiting:
    """The limits of a symbol's conditionals and opted-in dark orders."""

    def __init__(self) -> None:
        self._unlimited = dict.fromkeys(SIDES, 0)
        self._limits: dict[Side, SortedList[int]] = {side: SortedList() for side in SIDES}
        self.tried_at: int | None = None  # a mid at which these very orders gave no invitation

    def add(self, order: Order) -> None:
        side, self.tried_at = order.ticket.side, None
        if order.price is None:
            self._unlimited[side] += 1
        else:
            self._limits[side].add(side * order.price)

    def remove(self, order: Order) -> None:
        """Taking an order away cannot let the others trade, so `tried_at` stands."""
        side = order.ticket.side
        if order.price is None:
            self._unlimited[side] -= 1
        else:
            self._limits[side].remove(side * order.price)

    def worth_trying(self, mid: int) -> bool:
        return mid != self.tried_at and all(
            self._unlimited[side] or (limits and limits[-1] >= side * mid)
            for side, limits in self._limits.items()
        )
