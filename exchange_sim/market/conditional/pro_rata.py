"""Sharing out a firm-up round: same broker first, then everyone, pro rata."""

from collections import defaultdict
from itertools import count
from typing import NamedTuple

from exchange_sim.market.book.allocation import EligibleVolume, PriorityGroup, pair_off
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, OPPOSITE, SELL, SIDES, Side
from exchange_sim.market.model.priority_steps import Step

# Sharing out again after each order that leaves would cost the square of a large round's size.
_LEAVE_ONE_AT_A_TIME = 8


class Pairing(NamedTuple):
    """One of a round's trades."""

    buy: Order
    sell: Order
    quantity: int
    step: Step


def could_trade(orders: list[Order]) -> list[Order]:
    """Those whose minimum the other side could meet, if they had it to themselves."""
    while True:
        sizes = {side: [o.lots for o in orders if o.ticket.side == side] for side in SIDES}
        total = {side: sum(sizes[side]) for side in SIDES}
        largest = {side: max(sizes[side], default=0) for side in SIDES}
        able = [
            order
            for order in orders
            if (largest if order.ticket.min_interaction else total)[OPPOSITE[order.ticket.side]]
            >= max(order.minimum, 1)
        ]
        if len(able) == len(orders):
            return able
        orders = able


def share_out(orders: list[Order], board_lot: int, by_broker: bool) -> list[Pairing]:
    """Orders come in time priority. The latest whose minimum is not met leaves, until all are.

    One that could never trade leaves first, so that its share does not push another out.
    """
    for attempt in count(1):
        orders = could_trade(orders)
        pairings = _pair(orders, board_lot, by_broker)
        short = _short_of_their_minimum(pairings)
        if not short:
            break
        latest_first = [order for order in reversed(orders) if order in short]
        leaving = {latest_first[0]}
        if attempt > _LEAVE_ONE_AT_A_TIME:
            leaving = _crowded_out(orders, by_broker) or set(
                latest_first[: attempt - _LEAVE_ONE_AT_A_TIME]
            )
        orders = [order for order in orders if order not in leaving]
    return pairings


def _crowded_out(orders: list[Order], by_broker: bool) -> set[Order]:
    """The same rule in one pass, judged on shares before rounding. The lighter side always fills
    in full, so each turn looks at the latest order not yet judged on the heavier side."""
    totals = _Totals(orders, by_broker)
    to_judge = {side: [o for o in orders if o.ticket.side == side] for side in SIDES}
    leaving = set()
    while (side := totals.heavier_side()) and to_judge[side]:
        order = to_judge[side].pop()
        if totals.share_is_below_minimum(order):
            totals.add(order, -order.lots)
            leaving.add(order)
    return leaving


class _Totals:
    """A round's volume by side and by broker, from which any order's share follows."""

    def __init__(self, orders: list[Order], by_broker: bool) -> None:
        self._by_broker = by_broker
        self._sides = dict.fromkeys(SIDES, 0)
        self._brokers: dict[int, dict[Side, int]] = defaultdict(lambda: dict.fromkeys(SIDES, 0))
        self._within_brokers = 0
        for order in orders:
            self.add(order, order.lots)

    def add(self, order: Order, volume: int) -> None:
        own = self._brokers[order.ticket.broker]
        self._within_brokers -= self._matched(own)
        own[order.ticket.side] += volume
        self._within_brokers += self._matched(own)
        self._sides[order.ticket.side] += volume

    def heavier_side(self) -> Side | None:
        buys, sells = self._sides[BUY], self._sides[SELL]
        return None if buys == sells else BUY if buys > sells else SELL

    def share_is_below_minimum(self, order: Order) -> bool:
        """For an order on the heavier side. It goes without its part of what its broker has left
        over, in the proportion in which the whole side's leftovers go unfilled."""
        side, own = order.ticket.side, self._brokers[order.ticket.broker]
        surplus = self._sides[side] - self._sides[OPPOSITE[side]]
        unfilled = order.lots * (own[side] - self._matched(own)) * surplus
        scale = own[side] * (self._sides[side] - self._within_brokers)
        return order.lots * scale - unfilled < order.minimum * scale

    def _matched(self, own: dict[Side, int]) -> int:
        return min(own.values()) if self._by_broker else 0


def _short_of_their_minimum(pairings: list[Pairing]) -> set[Order]:
    fills: dict[Order, list[int]] = {}
    for buy, sell, quantity, _ in pairings:
        fills.setdefault(buy, []).append(quantity)
        fills.setdefault(sell, []).append(quantity)
    return {
        order
        for order, sizes in fills.items()
        if (min(sizes) if order.ticket.min_interaction else sum(sizes)) < order.minimum
    }


def _pair(orders: list[Order], board_lot: int, by_broker: bool) -> list[Pairing]:
    left = {order.id: order.lots for order in orders}
    brokers: dict[int, list[Order]] = {}
    for order in orders if by_broker else ():
        brokers.setdefault(order.ticket.broker, []).append(order)
    groups: list[tuple[list[Order], Step]] = [(own, "pro_rata_broker") for own in brokers.values()]
    pairings: list[Pairing] = []
    for group, step in [*groups, (orders, "pro_rata")]:
        sides = {side: [o for o in group if o.ticket.side == side] for side in SIDES}
        sizes = {side: [left[o.id] // board_lot for o in sides[side]] for side in SIDES}
        matched = min(sum(sizes[BUY]), sum(sizes[SELL]))
        if not matched:
            continue
        buying, selling = (
            PriorityGroup(
                step,
                map(
                    EligibleVolume,
                    sides[side],
                    (n * board_lot for n in _lots_each(sizes[side], matched)),
                ),
                by_broker=False,
            )
            for side in SIDES
        )
        while (buy := buying.first()) and (sell := selling.first()):
            quantity = pair_off(buy, sell)
            left[buy.order.id] -= quantity
            left[sell.order.id] -= quantity
            pairings.append(Pairing(buy.order, sell.order, quantity, step))
    return pairings


def _lots_each(sizes: list[int], matched: int) -> list[int]:
    """Each share to the nearest lot. The earliest gains a spare lot; the latest gives one up."""
    total = sum(sizes)
    shares = [(2 * size * matched + total) // (2 * total) for size in sizes]
    spare = matched - sum(shares)
    for index in range(len(sizes)) if spare > 0 else reversed(range(len(sizes))):
        if spare > 0 and shares[index] < sizes[index]:
            shares[index] += 1
            spare -= 1
        elif spare < 0 and shares[index]:
            shares[index] -= 1
            spare += 1
    return shares
