"""A group of equal rank in a call's allocation: same broker first, then by time."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass

from exchange_sim.market.model.orders import Order, preference_broker


@dataclass(slots=True)
class EligibleVolume:
    """The volume that one order has in one priority group."""

    order: Order
    volume: int


class PriorityGroup:
    """Volumes of equal rank, in time order, with a queue for each broker if that counts."""

    def __init__(self, kind: str, volumes: Iterable[EligibleVolume], by_broker: bool) -> None:
        self.kind = kind
        self._volumes = deque(volumes)
        self.brokers: dict[int, deque[EligibleVolume]] = {}
        for each in self._volumes if by_broker else ():
            if broker := preference_broker(each.order.ticket):
                self.brokers.setdefault(broker, deque()).append(each)

    def first(self, broker: int | None = None) -> EligibleVolume | None:
        """The earliest order with volume left: one broker's, or anyone's."""
        queue = self._volumes if broker is None else self.brokers.get(broker)
        while queue and not queue[0].volume:
            queue.popleft()
        return queue[0] if queue else None


def pair_off(one: EligibleVolume, other: EligibleVolume) -> int:
    quantity = min(one.volume, other.volume)
    one.volume -= quantity
    other.volume -= quantity
    return quantity
