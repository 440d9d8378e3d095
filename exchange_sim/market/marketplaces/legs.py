"""The orders with which each broker has lately tried to take displayed volume."""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from exchange_sim.market.model.prices import Side, reaches
from exchange_sim.market.model.ticket import Ticket

_KEPT = 64  # for one broker, on one side of one book


class Leg(NamedTuple):
    """An order that could be part of a sweep."""

    limit: int | None
    steady_us: int
    exec_id: int  # orders legs that arrive at one instant
    stamp_before: int  # whatever was displayed after it came has a later stamp


class Legs:
    """The latest legs, by marketplace, symbol, broker and side."""

    def __init__(self) -> None:
        self._legs: dict[tuple[str, str, int, Side], deque[Leg]] = {}

    def add(self, marketplace: str, ticket: Ticket, leg: Leg) -> None:
        key = (marketplace, ticket.symbol, ticket.broker, ticket.side)
        legs = self._legs.get(key)
        if legs is None:
            legs = self._legs[key] = deque(maxlen=_KEPT)
        legs.append(leg)

    def reaching(
        self, marketplace: str, symbol: str, broker: int, side: Side, price: int
    ) -> Iterator[Leg]:
        legs = self._legs.get((marketplace, symbol, broker, side), ())
        return (leg for leg in legs if reaches(side, leg.limit, price))
