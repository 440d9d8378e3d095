"""The orders that can cause invitations, kept so that the usual "nobody to invite" is quick."""

from typing import NamedTuple

from sortedcontainers import SortedList

from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, SELL, SIDES, Side

_NO_LIMIT = 10**15
_MOST_REMEMBERED = 10_000


class _Terms(NamedTuple):
    limit: int  # times the side, so larger is more aggressive
    lots: int
    minimum: int
    opted_in: bool


class _SideTotals:
    def __init__(self) -> None:
        self.limits: SortedList[int] = SortedList()
        self.minimums: SortedList[int] = SortedList()
        self.lots = 0


class Waiting:
    """The limits, sizes and minimums of a symbol's conditionals and opted-in dark orders."""

    def __init__(self) -> None:
        self._terms: dict[str, _Terms] = {}
        self._sides = {side: _SideTotals() for side in SIDES}
        self._opted_in = 0
        self._in_vain: set[tuple[int | None, ...]] = set()

    def add(self, order: Order) -> None:
        self._add(order, order.lots)

    def resize(self, order: Order, lots: int) -> None:
        self.remove(order)
        self._add(order, lots)

    def remove(self, order: Order) -> None:
        """Taking an order away cannot let the others trade, so what was tried in vain stands."""
        terms, totals = self._terms.pop(order.id), self._sides[order.ticket.side]
        totals.limits.remove(terms.limit)
        totals.minimums.remove(terms.minimum)
        totals.lots -= terms.lots
        self._opted_in -= terms.opted_in

    def worth_trying(self, mid: int) -> bool:
        buys, sells = self._sides[BUY], self._sides[SELL]
        return (
            self._last_limit(BUY, mid) is not None
            and self._last_limit(SELL, mid) is not None
            and buys.minimums[0] <= sells.lots
            and sells.minimums[0] <= buys.lots
            and self._who_reaches(mid) not in self._in_vain
        )

    def tried_in_vain(self, mid: int) -> None:
        if len(self._in_vain) >= _MOST_REMEMBERED:
            self._in_vain.clear()
        self._in_vain.add(self._who_reaches(mid))

    def _add(self, order: Order, lots: int) -> None:
        ticket, totals = order.ticket, self._sides[order.ticket.side]
        minimum = ticket.min_interaction or ticket.min_quantity
        terms = self._terms[order.id] = _Terms(
            limit=_NO_LIMIT if order.limit is None else ticket.side * order.limit,
            lots=lots,
            minimum=minimum if lots >= minimum else 0,
            opted_in=ticket.conditional == "opt_in",
        )
        totals.limits.add(terms.limit)
        totals.minimums.add(terms.minimum)
        totals.lots += lots
        self._opted_in += terms.opted_in
        self._in_vain.clear()

    def _who_reaches(self, mid: int) -> tuple[int | None, ...]:
        """The same for two mids at which the same orders take part. Whether an opted-in order is
        large depends on the mid itself."""
        exact_mid = mid if self._opted_in else None
        return self._last_limit(BUY, mid), self._last_limit(SELL, mid), exact_mid

    def _last_limit(self, side: Side, mid: int) -> int | None:
        """The least aggressive limit that reaches the mid."""
        limits = self._sides[side].limits
        if not limits or limits[-1] < side * mid:
            return None
        return limits[limits.bisect_left(side * mid)]
