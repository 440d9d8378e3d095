"""The volume of the market orders that wait for a call."""

from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import SIDES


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
        displayed = min(total, order.drawn_display or ticket.display or total)
        self._counted[order.id] = total, displayed
        self.total[ticket.side] += total
        self.displayed[ticket.side] += displayed

    def remove(self, order: Order) -> None:
        total, displayed = self._counted.pop(order.id)
        self.total[order.ticket.side] -= total
        self.displayed[order.ticket.side] -= displayed
