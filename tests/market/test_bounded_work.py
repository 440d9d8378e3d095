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


def small_pegs_behind_blocks(count):
    """The quote unlocks, and each small sell must find a small buy behind every block."""
    market = quoted()
    market.away("10.02", "10.02")
    for number in range(count):
        market.buy(50_000 + 100 * number, min_interaction=50_000 + 100 * number, **MID)
    for _ in range(count):
        market.buy(100, **MID)
    for _ in range(count):
        market.sell(100, **MID)

    def move_the_quote():
        market.away("10.00", "10.04")
        assert len(market.market.trades) == count

    return move_the_quote


def a_small_order_behind_blocks(count):
    market = quoted()
    for _ in range(count):
        market.buy(50_000, min_interaction=50_000, **MID)
    market.buy(100, **MID)
    return lambda: market.sell(100, **MID)


def a_block_behind_small_pegs(count):
    market = quoted()
    for _ in range(count):
        market.buy(100, **MID)
    market.buy(50_000, **MID)
    return lambda: market.sell(50_000, min_interaction=50_000, **MID)


def a_small_order_against_unmet_min_quantities(count):
    market = quoted()
    for _ in range(count):
        market.buy(50_000, min_quantity=50_000, **MID)
    return lambda: market.sell(100, **MID)


def crossed_no_match_orders(count):
    market = Floor("2026")
    market.away("10.02", "10.02")
    for side in (1, -1) * count:
        key = {"broker": 7, "self_trade": "no_match", "self_trade_key": "K"}
        market.enter(side, 100, provide_dark=True, **key, **MID)
    return lambda: market.away("10.00", "10.04")


@pytest.mark.parametrize(
    ("pile", "most_growth"),
    [
        (conditionals_out_of_reach, 1.5),
        (conditionals_with_unmet_minimums, 1.5),
        (distinct_peg_offsets, 1.5),
        (market_orders_in_a_delayed_opening, 1.5),
        (crossed_dark_orders_with_unmet_minimums, 12),  # each is looked at, but not each pair
        (small_pegs_behind_blocks, 12),
        (crossed_no_match_orders, 12),
    ],
)
def test_work_with_ten_times_the_orders(pile, most_growth):
    assert calls_in(pile(200)) < most_growth * calls_in(pile(20))


@pytest.mark.parametrize(
    "pile",
    [
        a_small_order_behind_blocks,
        a_block_behind_small_pegs,
        a_small_order_against_unmet_min_quantities,
    ],
)
def test_an_order_does_not_look_at_each_contra_of_the_wrong_size(pile):
    assert calls_in(pile(2_000)) < 2 * calls_in(pile(200))


@pytest.mark.slow
def test_20_000_small_pegs_behind_20_000_blocks():
    assert calls_in(small_pegs_behind_blocks(20_000)) < 11 * calls_in(
        small_pegs_behind_blocks(2_000)
    )
