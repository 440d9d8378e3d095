"""One client's pile of idle orders must not make each later command slow.

Work is counted in function calls, which a loaded machine does not change.
"""

import sys

import pytest

from tests.support.market import MID, Floor

CONDITIONAL = {"conditional": "conditional"}


def calls_in(action):
    calls = 0

    def count(frame, event, argument):
        nonlocal calls
        calls += 1

    before = sys.getprofile()
    sys.setprofile(count)
    try:
        action()
    finally:
        sys.setprofile(before)
    return calls


def quoted():
    market = Floor()
    market.away("10.00", "10.04")
    return market


def conditionals_out_of_reach(count):
    market = quoted()
    market.sell(10_000, **CONDITIONAL)
    for _ in range(count):
        market.buy(10_000, "9.00", **CONDITIONAL)
    return lambda: market.away("10.00", "10.06")


def conditionals_with_unmet_minimums(count):
    market = quoted()
    market.sell(10_000, **CONDITIONAL)
    for _ in range(count):
        market.buy(20_000, min_quantity=20_000, **CONDITIONAL)
    return lambda: market.buy(100, "9.00")


def distinct_peg_offsets(count):
    market = quoted()
    for cents in range(1, count + 1):
        market.sell(100, dark=True, peg="primary", peg_offset=f"-{cents // 100}.{cents % 100:02}")
    return lambda: market.away("10.00", "10.06")


def market_orders_in_a_delayed_opening(count):
    market = Floor(at="09:00")
    for _ in range(count):
        market.buy(100)
    market.to("09:30")
    return lambda: market.buy(100)


def crossed_dark_orders_with_unmet_minimums(count):
    market = quoted()
    for number in range(count):
        market.sell(100, **MID)
        market.buy(1_000 + 100 * number, min_interaction=1_000, **MID)
    return lambda: market.away("10.00", "10.06")


@pytest.mark.parametrize(
    ("pile", "most_growth"),
    [
        (conditionals_out_of_reach, 1.5),
        (conditionals_with_unmet_minimums, 1.5),
        (distinct_peg_offsets, 1.5),
        (market_orders_in_a_delayed_opening, 1.5),
        (crossed_dark_orders_with_unmet_minimums, 12),  # each is looked at, but not each pair
    ],
)
def test_work_with_ten_times_the_orders(pile, most_growth):
    assert calls_in(pile(200)) < most_growth * calls_in(pile(20))
