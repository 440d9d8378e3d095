"""Ten times the orders must not cost a hundred times the work. Work is counted in calls."""

import pytest

from exchange_sim.market.conditional.pro_rata import share_out
from exchange_sim.market.model.commands import PublishImbalances
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, CENT, SELL, format_price
from exchange_sim.market.model.ticket import Ticket
from tests.market.test_bounded_work import calls_in
from tests.support.market import Floor

CONDITIONAL = {"conditional": "conditional"}


def quoted():
    market = Floor()
    market.away("10.00", "10.04")
    return market


def each_mid_change(market):
    def wander():
        for ask in ("10.06", "10.08", "10.04"):
            market.away("10.00", ask)

    return wander


def mid_changes_over_unmet_minimums(count):
    market = quoted()
    market.sell(10_000, **CONDITIONAL)
    for number in range(count):
        market.buy(
            20_000, format_price((1_001 + number) * CENT), min_quantity=20_000, **CONDITIONAL
        )
    return each_mid_change(market)


def mid_changes_with_enough_volume_out_of_reach(count):
    market = Floor()
    market.sell(10_000, **CONDITIONAL)
    market.sell(1_000_000, "20.00", **CONDITIONAL)
    for _ in range(count):
        market.buy(20_000, min_quantity=20_000, **CONDITIONAL)
    market.away("10.00", "10.04")
    return each_mid_change(market)


def one_more_conditional(count):
    market = quoted()
    market.sell(10_000, **CONDITIONAL)
    for _ in range(count):
        market.buy(20_000, min_quantity=20_000, **CONDITIONAL)
    return lambda: market.buy(20_000, min_quantity=20_000, **CONDITIONAL)


def one_more_firm_up(count):
    market = quoted()
    *early, last = [market.buy(10_000, **CONDITIONAL) for _ in range(count)]
    market.sell(10_000, **CONDITIONAL)
    invitations = {order.id: f"I{order.id[1:]}" for order in (*early, last)}

    def firm_up(order):
        terms = {"broker": order.ticket.broker, "invitation": invitations[order.id]}
        market.buy(10_000, conditional="firm_up", **terms)

    for order in early:
        firm_up(order)
    assert len(market.market.book("ABC").firm_ups) == count - 1
    return lambda: firm_up(last)


def an_order_in_a_delayed_opening(count):
    market = Floor(at="09:00")
    market.buy(100_000_000)
    for number in range(count):
        market.sell(100, format_price((1_000 + number) * CENT))
    market.to("09:30")
    assert market.listing.state == "opening_delayed"
    return lambda: market.sell(100, "10.00")


def an_imbalance_with_no_moc_book(count):
    market = Floor()
    for number in range(count):
        market.sell(100, format_price((1_000 + number) * CENT))
    return lambda: market.do(PublishImbalances())


@pytest.mark.parametrize(
    "pile",
    [
        mid_changes_over_unmet_minimums,
        mid_changes_with_enough_volume_out_of_reach,
        one_more_conditional,
        one_more_firm_up,
        an_order_in_a_delayed_opening,
        an_imbalance_with_no_moc_book,
    ],
)
def test_work_does_not_grow_with_the_orders_that_wait(pile):
    assert calls_in(pile(2_000)) < 1.5 * calls_in(pile(200))


def firm_ups(count, shape):
    def order(number, side, size, least):
        broker = 2 + number % 7 if least else 99  # a lone seller is none of the buyers' brokers
        ticket = Ticket("A", "", broker, "ABC", side, size, min_quantity=least)
        return Order(str(number), ticket, size, None, lots=size, odd=0)

    if shape == "all or none on both sides":
        sizes = [6_000 + 100 * (number * 37 % 101) for number in range(count)]
        return [order(n, BUY if n < count * 0.7 else SELL, s, s) for n, s in enumerate(sizes)]
    least, sold = {
        "all or none": (6_000, 600 * count),
        "small minimums": (200, 100 * count),
        "one small seller": (200, 6_000),
    }[shape]
    return [*(order(n, BUY, 6_000, least) for n in range(count)), order(count, SELL, sold, 0)]


@pytest.mark.parametrize(
    "shape", ["all or none", "small minimums", "one small seller", "all or none on both sides"]
)
@pytest.mark.parametrize("count", [100, pytest.param(1_000, marks=pytest.mark.slow)])
def test_a_round_of_min_quantity_orders_costs_in_proportion_to_its_size(shape, count):
    def work(orders):
        return calls_in(lambda: share_out(orders, board_lot=100, by_broker=True))

    assert work(firm_ups(10 * count, shape)) < 25 * work(firm_ups(count, shape))
