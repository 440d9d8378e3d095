"""The orders with which each broker has lately tried to take displayed volume."""

from collections import deque
from typing import NamedTuple

from exchange_sim.market.marketplaces.member import Member
from exchange_sim.market.model.events import Trade
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.prices import BUY, Side
from exchange_sim.market.model.ticket import IMMEDIATE, Ticket

DISPLAYED_STEPS = frozenset(("broker_preferred", "broker", "preferred", "time"))

_KEPT = 64  # for one broker, on one side of one book


class Leg(NamedTuple):
    """An order that could be part of a sweep."""

    limit: int | None
    sent: int  # the shares that it took, and those that it would have taken had they been there
    taken: dict[int, int]  # by price, of the shares that were on display when its sweep began
    steady_us: int
    exec_id: int  # orders legs that arrive at one instant
    stamp_before: int  # whatever was displayed after it came has a later stamp


class _Refresh(NamedTuple):
    broker: int  # whose order caused it
    steady_us: int


class Legs:
    """The latest legs, by marketplace, symbol, broker and side."""

    def __init__(self, window_us: int) -> None:
        self._window_us = window_us
        self._legs: dict[tuple[str, str, int, Side], deque[Leg]] = {}
        self._refreshes: dict[str, _Refresh] = {}  # each iceberg's latest, by order id

    def of(self, marketplace: str, symbol: str, broker: int, side: Side) -> list[Leg]:
        return list(self._legs.get((marketplace, symbol, broker, side), ()))

    def note(self, member: Member, outcome: Outcome, order: Order, stamp_before: int) -> None:
        """Hear of an order that arrived or became active. One that only rests is no leg."""
        ticket = order.ticket
        if ticket.cross or ticket.dark or ticket.seek_dark or order.status == "rejected":
            return
        filled = 0
        taken: dict[int, int] = {}
        for trade in outcome.events:
            if type(trade) is not Trade:
                continue
            own, contra = trade.buy_order, trade.sell_order
            if ticket.side != BUY:
                own, contra = contra, own
            if own == order.id:
                filled += trade.quantity
                is_displayed = trade.step in DISPLAYED_STEPS
                if is_displayed and not self._has_refreshed(contra, order, outcome):
                    taken[trade.price] = taken.get(trade.price, 0) + trade.quantity
        if not filled and ticket.duration not in IMMEDIATE:
            return
        for other in outcome.orders:
            if other.ticket.display and other.booked <= stamp_before < other.stamp:
                self._refreshes[other.id] = _Refresh(ticket.broker, outcome.steady_us)
        key = (member.comp_id, ticket.symbol, ticket.broker, ticket.side)
        legs = self._legs.get(key)
        if legs is None:
            legs = self._legs[key] = deque(maxlen=_KEPT)
        missed = order.quantity - order.filled if _takes_all_it_can(ticket) else 0
        sent = filled + missed
        legs.append(
            Leg(ticket.price, sent, taken, outcome.steady_us, outcome.day.exec_id, stamp_before)
        )

    def _has_refreshed(self, iceberg_id: str, order: Order, outcome: Outcome) -> bool:
        """Whether an earlier leg of this sweep brought up the shares that the iceberg shows."""
        refresh = self._refreshes.get(iceberg_id)
        return (
            refresh is not None
            and refresh.broker == order.ticket.broker
            and outcome.steady_us - refresh.steady_us <= self._window_us
        )


def _takes_all_it_can(ticket: Ticket) -> bool:
    """Whether it misses only when nothing is left within its limit."""
    has_condition = ticket.duration == "fok" or ticket.min_quantity or ticket.post_only
    return ticket.protection == "directed" and ticket.price is not None and not has_condition
