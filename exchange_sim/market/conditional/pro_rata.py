"""Sharing out a firm-up round: same broker first, then everyone, pro rata."""

from exchange_sim.market.book.allocation import EligibleVolume, PriorityGroup, pair_off
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, OPPOSITE, SELL, SIDES
from exchange_sim.market.model.priority_steps import Step

Pairing = tuple[Order, Order, int, Step]  # buyer, seller, quantity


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
    while True:
        orders = could_trade(orders)
        pairings = _pair(orders, board_lot, by_broker)
        short = _short_of_their_minimum(pairings)
        failed = next((order for order in reversed(orders) if order in short), None)
        if failed is None:
            return pairings
        orders.remove(failed)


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
            pairings.append((buy.order, sell.order, quantity, step))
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
