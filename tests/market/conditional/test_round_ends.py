"""What a round's firm-ups trade when it ends."""

import pytest

from exchange_sim.market.model.events import Invited
from tests.support.market import Floor


@pytest.fixture
def market():
    market = Floor()
    market.away("10.00", "10.02")
    return market


def invited(market, **terms):
    """Two sells and a buy."""
    sells = [market.sell(10_000, conditional="conditional") for _ in range(2)]
    return *sells, market.buy(20_000, conditional="conditional", **terms)


def test_a_firm_ups_minimum_is_met_by_its_fills_together(market):
    first, second, buy = invited(market)

    firm = buy.firm_up(min_quantity=20_000)
    sells = first.firm_up(), second.firm_up()

    assert firm.fills == [(sell, 10_000, "10.01") for sell in sells]


def test_a_halt_ends_a_round_without_a_trade(market):
    sell, _, buy = invited(market)
    firm_ups = buy.firm_up(), sell.firm_up()

    market.halt()
    market.advance(1)

    assert [each.state for each in firm_ups] == [("cancelled", 0, 0)] * 2


def test_an_invitation_gives_half_a_second(market):
    *_, buy = invited(market)

    assert buy.news(Invited)[0].deadline_us == market.scheduler.now_us + 500_000


def test_without_broker_preference_firm_ups_share_alike():
    market = Floor(rules={"broker_preference": False})
    market.away("10.00", "10.02")
    sells = [market.sell(10_000, conditional="conditional", broker=each) for each in (9, 7)]
    buy = market.buy(10_000, conditional="conditional", broker=7)

    firm_ups = [each.firm_up() for each in (*sells, buy)]

    assert [each.filled for each in firm_ups] == [5_000, 5_000, 10_000]
