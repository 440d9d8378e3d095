"""Resting dark orders take their turns when the away quote lets them through."""

import pytest

from exchange_sim.market.model.prices import BUY, SELL
from tests.support.market import Floor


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
