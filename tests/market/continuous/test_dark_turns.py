"""Dark orders take their turns: by price, as quotes let them through, and as minimums allow."""

import pytest

from exchange_sim.market.model.events import Filled
from exchange_sim.market.model.prices import BUY, SELL
from tests.support.market import MID, Floor


@pytest.mark.parametrize(
    ("side", "away", "lit_price", "limit"),
    [
        (BUY, ("9.90", "10.00"), "10.02", "10.02"),
        (BUY, ("9.90", "10.00"), "10.02", "10.03"),
        (SELL, ("10.00", "10.10"), "9.98", "9.98"),
        (SELL, ("10.00", "10.10"), "9.98", "9.97"),
    ],
)
def test_a_dark_limit_takes_lit_volume_behind_an_order_that_cannot(side, away, lit_price, limit):
    market = Floor("2026")
    market.away(*away)
    lit = market.enter(-side, 300, lit_price)
    provider = market.enter(side, 100, limit, dark=True, provide_dark=True)
    taker = market.enter(side, 200, limit, dark=True)
    assert market.trades == []

    market.away("9.90", "10.10")

    assert (provider.fills, taker.fills) == ([], [(lit, 200, lit_price)])


def test_a_dark_contra_out_of_reach_does_not_hide_lit_volume_within_reach():
    market = Floor()
    market.away("9.90", "10.00")
    lit = market.sell(100, "10.02")
    market.sell(100, "10.08", dark=True)
    taker = market.buy(100, "10.02", dark=True)

    market.away("9.90", "10.10")

    assert taker.fills == [(lit, 100, "10.02")]


@pytest.fixture
def market():
    """The mid is 10.05."""
    market = Floor("2026")
    market.away("10.00", "10.10")
    return market


def test_a_peg_at_a_better_price_goes_before_an_earlier_dark_limit(market):
    limit, peg = market.sell(100, "10.08", dark=True), market.sell(100, **MID)

    assert market.buy(200, "10.09").fills == [(peg, 100, "10.05"), (limit, 100, "10.08")]


def test_a_remainder_that_equals_the_interaction_size_goes_on_trading(market):
    first, second = market.sell(3_000, **MID), market.sell(3_000, **MID)

    buy = market.buy(6_000, min_interaction=3_000, cancel_below_minimum=True, **MID)

    assert buy.fills == [(first, 3_000, "10.05"), (second, 3_000, "10.05")]
    assert not any(fill.by_reprice for fill in buy.news(Filled))


def test_an_amendment_to_a_smaller_minimum_trades_at_once(market):
    sell = market.sell(3_000, **MID)
    buy = market.buy(9_000, min_quantity=6_000, **MID)

    assert (buy.fills, buy.amend(min_quantity=3_000)) == ([], None)
    assert buy.fills == [(sell, 3_000, "10.05")]


def test_a_contra_midpoint_sweep_leaves_dark_volume_beyond_the_mid(market):
    within, _ = (market.sell(100, price, dark=True) for price in ("10.05", "10.06"))

    sweep = market.buy(200, contra_midpoint="sweep", dark=True)
    market.advance(1)

    assert sweep.fills == [(within, 100, "10.05")]


def test_fills_within_a_threshold_count_together_towards_a_minimum():
    market = Floor("2026")  # 15% above the last sale is 11.50
    first, second, _ = (market.sell(3_000, price) for price in ("11.40", "11.50", "11.51"))

    buy = market.buy(9_000, "11.51", dark=True, min_quantity=6_000)

    assert buy.fills == [(first, 3_000, "11.40"), (second, 3_000, "11.50")]


def test_a_dark_limit_stays_dark_in_the_extended_session():
    market = Floor()
    dark = market.buy(100, "10.00", dark=True)

    market.to("16:15")

    assert market.bids == []
    assert market.sell(10_000, "10.00").fills == [(dark, 100, "10.00")]


def test_a_post_only_peg_takes_nothing_when_it_is_made_smaller(market):
    market.sell(100, **MID)
    buy = market.buy(200, post_only=True, **MID)

    assert (buy.amend(quantity=100), buy.fills) == (None, [])
