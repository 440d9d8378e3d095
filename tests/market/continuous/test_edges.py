"""Continuous trading where an instruction stops just short of applying, or just applies."""

import pytest

from exchange_sim.market.model.events import Filled, Restated
from tests.support.market import DEALER, MONDAY, Floor


@pytest.mark.parametrize("protection", ["reprice", "cancel"])
def test_protection_leaves_an_order_short_of_the_away_quote_alone(market, protection):
    market.away("9.95", "10.05")

    buy = market.buy(100, "10.00", protection=protection)

    assert (buy.status, buy.news(Restated), market.bids) == ("new", [], [(100, "10.00")])


def test_a_protected_odd_lot_keeps_to_its_own_limit(market):
    market.away("10.00", "10.05")
    market.sell(50, "10.03")

    assert market.buy(50, "10.02", protection="reprice").fills == []


def test_cancel_newest_ends_the_order_at_its_own_firms_offer(market):
    own = {"broker": 7, "self_trade": "newest", "self_trade_key": "K"}
    market.sell(100, "10.00", **own)
    market.sell(100, "10.01")

    buy = market.buy(200, "10.01", **own)

    assert (buy.state, market.asks) == (("cancelled", 0, 0), [(100, "10.00"), (100, "10.01")])


@pytest.mark.parametrize("anonymous", ["buy", "sell"])
def test_anonymous_orders_are_not_broker_ones_though_they_are_shown_as_such(market, anonymous):
    hidden, one = {"broker": 7, "anonymous": True}, {"broker": 1}
    first = market.sell(100, "10.00", duration="gtc")
    market.sell(100, "10.00", **(hidden if anonymous == "sell" else one))

    buy = market.buy(100, "10.00", **(hidden if anonymous == "buy" else one))

    assert buy.fills == [(first, 100, "10.00")]


def test_an_odd_lot_is_flagged_as_repriced_only_if_it_waited_for_the_quote(market):
    waiting = market.buy(50, "10.02")
    market.away("10.00", "10.02")
    incoming = market.buy(50, "10.02")

    fills = waiting.news(Filled) + incoming.news(Filled)

    assert waiting.fills == incoming.fills == [(DEALER, 50, "10.02")]
    assert [(fill.by_reprice, fill.against_dark) for fill in fills] == [
        (True, False),
        (False, False),
    ]


def test_interference_with_a_cross_is_not_flagged_as_a_reprice(market):
    market.sell(100, "10.00", broker=7)

    cross = market.cross(300, "10.00", broker=7)

    assert [fill.by_reprice for fill in cross.news(Filled)] == [False, False]


def test_a_good_till_date_may_be_today(market):
    assert market.buy(100, "10.00", duration="gtd", expires=MONDAY).reason is None


def test_a_circuit_breaker_needs_both_the_percentage_and_the_ticks():
    market = Floor("2026", prior_close="1.00", circuit_breaker=True)
    for price in ("1.00", "1.09", "1.19"):  # a minute apart, to keep within the thresholds
        market.print_at(price)
        market.advance(60)
    assert (market.last_sale, market.listing.state) == ("1.19", "continuous")

    market.print_at("1.20")
    assert market.listing.state == "halted"


def test_random_displays_are_the_same_after_a_restart():
    def displays(restarts):
        market = Floor("2026", seed=5)
        if restarts:
            market.restart()
        for cents in range(5):
            market.buy(10_000, f"9.9{cents}", display=3_000, display_range=2_000)
        return market.bids

    assert displays(restarts=True) == displays(restarts=False)


def test_a_fill_names_neither_an_anonymous_broker_nor_a_reprice_that_did_not_happen(market):
    sell = market.sell(200, "10.00", broker=9)
    buys = [market.buy(100, "10.00", broker=7, anonymous=each) for each in (False, True)]

    assert [fill.contra_broker for fill in sell.news(Filled)] == [7, 1]
    assert [buy.news(Filled)[0].by_reprice for buy in buys] == [False, False]
