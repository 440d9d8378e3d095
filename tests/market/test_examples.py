"""The worked examples of the notices and TMX's guides, and a few of our own."""

from pathlib import Path

import pytest

from exchange_sim.market.model.events import Trade
from exchange_sim.market.model.rejections import RejectReason
from tests.support.market import CLOSE, MID, Floor


@pytest.mark.parametrize(("rulebook", "sequence"), [("2021", [4, 2, 3, 1]), ("2022", [4, 2, 1, 3])])
def test_priority(rulebook, sequence):
    market = Floor(rulebook)
    bids = {
        1: market.buy(100, "10.00", broker=2),
        2: market.buy(200, "10.00", broker=7),
        3: market.buy(300, "10.00", broker=5, long_life=True),
        4: market.buy(400, "10.00", broker=7, long_life=True),
    }

    assert market.sell(1_000, broker=7).fills == [(bids[n], n * 100, "10.00") for n in sequence]


def test_opening():
    market = Floor(at="09:00", prior_close="10.02")
    first = market.buy(1_000, "10.00")
    market.buy(200, "9.99")
    market.buy(200, "9.99")
    sells = [market.sell(*terms) for terms in [(200,), (500, "9.99"), (100, "10.00")]]
    market.sell(100, "10.01")

    market.to("09:30")

    assert market.trades == [(first, sell, sell.ticket.quantity, "10.00") for sell in sells]
    assert first.state == ("partly_filled", 800, 200)


def test_iceberg(market):
    a, b = market.buy(1_000, "9.99"), market.buy(200, "9.99", broker=2)
    c, d = market.buy(10_000, "9.99", display=100), market.buy(100, "9.99")

    fills = market.sell(5_000, broker=2).fills

    assert [fill[:2] for fill in fills] == [(b, 200), (a, 1_000), (c, 100), (d, 100), (c, 3_600)]


def test_post_only(market):
    market.buy(100, "10.00")
    market.sell(400, "10.02", dark=True)
    market.sell(100, "10.02")

    assert market.buy(100, "10.02", post_only=True).reason == RejectReason.WOULD_TRADE
    assert market.buy(100, "10.01", post_only=True).state == ("new", 0, 100)


@pytest.mark.parametrize("choice", ["newest", "manage"])
def test_self_trade(market, choice):
    key = {"broker": 2, "self_trade": choice, "self_trade_key": "K"}
    market.sell(400, "10.02")
    market.sell(100, "10.02")
    own = market.sell(200, "10.02", **key)

    buy = market.buy(100, "10.02", **key)

    if choice == "newest":
        assert (buy.status, market.trades) == ("cancelled", [])
    else:
        assert buy.fills == [(own, 100, "10.02")]
        assert (market.events(Trade)[0].on_tape, market.last_sale) == (False, "10.00")


def test_small_order_takes_dark_after_lit(market):
    market.away("9.99", "10.03")
    dark, lit = market.buy(1_000, "10.00", dark=True), market.buy(1_000, "10.00")

    assert market.sell(2_000, "10.00").fills == [(lit, 1_000, "10.00"), (dark, 1_000, "10.00")]


def test_interaction_size(market):
    market.away("10.00", "10.02")
    market.buy(200, "10.01", dark=True)
    market.buy(200, "10.01", dark=True)
    block = market.buy(2_000, "10.01", dark=True, min_interaction=600)

    sell = market.sell(3_000, "10.01", dark=True, min_interaction=600)

    assert market.trades == [(block, sell, 2_000, "10.01")]


def test_min_quantity(market):
    market.away("10.00", "10.02")
    buy = market.buy(1_000, "10.01", dark=True, min_quantity=700)
    small = market.sell(100, "10.01", dark=True)
    assert market.trades == []

    large = market.sell(800, "10.01", dark=True)

    assert buy.fills == [(large, 800, "10.01"), (small, 100, "10.01")]


@pytest.mark.parametrize(
    ("terms", "price"),
    [
        ({"peg": "midpoint"}, "10.015"),
        ({"peg": "improvement"}, "10.01"),
        ({"peg": "market"}, "10.02"),
        ({"peg": "primary", "peg_offset": "0.05", "price": "10.10"}, "10.02"),
    ],
)
def test_peg_prices(market, terms, price):
    market.away("10.00", "10.03")
    peg = market.buy(100, dark=True, **terms)

    assert market.sell(100, "10.00").fills == [(peg, 100, price)]


def three_locs(market):
    market.to("15:40")
    a = market.buy(100, "9.99", **CLOSE)
    market.to("15:57")
    b = market.buy(100, "10.50", **CLOSE)
    market.to("15:58")
    return a, b, market.buy(100, "9.99", **CLOSE)


def test_pegged_loc(market):
    market.quote("9.98", "10.02")
    sell = market.sell(200, **CLOSE)
    a, b, c = three_locs(market)

    market.to("16:00")

    assert sell.fills == [(b, 100, "9.99"), (a, 100, "9.99")]
    assert (market.close, c.state) == ("9.99", ("cancelled", 0, 0))


def test_passive_pegged_loc(market):
    market.quote("9.96", "10.00")
    sell = market.sell(200, "9.99", **CLOSE)
    a, b, c = three_locs(market)

    market.to("16:00")

    assert sell.fills == [(a, 100, "9.99"), (b, 100, "9.99")]
    assert (market.close, c.state) == ("9.99", ("cancelled", 0, 0))


def test_price_extension(market):
    _, offer = market.quote("9.99", "10.01")
    market.sell(900, "10.50")
    moc = market.buy(1_000, **CLOSE)

    market.to("16:05")
    assert (market.listing.state, market.trades) == ("price_extension", [])
    loc = market.sell(900, "10.10", **CLOSE)
    market.to("16:10")

    assert moc.fills == [(offer, 100, "10.10"), (loc, 900, "10.10")]


def test_acceptance_band(market):
    _, offer = market.quote("9.99", "10.01")
    market.sell(900, "11.50")
    moc = market.buy(1_000, **CLOSE)

    market.to("16:10")

    assert (moc.fills, moc.state) == ([(offer, 100, "10.01")], ("cancelled", 100, 0))


def test_closing_offset():
    market = Floor("2019")
    _, offer = market.quote("9.99", "10.01")
    market.sell(900, "10.20")
    moc = market.buy(1_000, **CLOSE)
    offset = market.sell(5_000, "9.95", closing_offset=True, **CLOSE)

    market.to("16:00")

    assert moc.fills == [(offer, 100, "10.01"), (offset, 900, "10.01")]
    assert offset.state == ("cancelled", 900, 0)


def test_pro_rata(market):
    market.away("10.00", "10.02")
    conditionals = [
        market.buy(40_000, conditional="conditional"),
        market.buy(50_000, conditional="conditional"),
        market.sell(75_000, conditional="conditional"),
    ]

    a, b, c = (conditional.firm_up() for conditional in conditionals)

    assert c.fills == [(a, 33_300, "10.01"), (b, 41_700, "10.01")]
    assert (a.status, b.status, c.status) == ("cancelled", "cancelled", "filled")


def test_dark_opt_in(market):
    market.away("10.00", "10.02")
    a, d = market.buy(10_000, conditional="opt_in", **MID), market.buy(5_000, **MID)
    conditional = market.sell(15_000, conditional="conditional")
    c = market.sell(1_000, "10.01", dark=True)

    b = conditional.firm_up(conditional="firm_up_sweep")

    assert market.trades == [(a, c, 1_000, "10.01"), (a, b, 9_000, "10.01"), (d, b, 5_000, "10.01")]
    assert b.state == ("cancelled", 14_000, 0)


def test_extended():
    market = Floor(prior_close="5.80", moc=False)
    market.away("5.81", "5.82")
    market.buy(100, **MID)
    market.sell(100, **MID)
    market.to("16:15")
    assert market.last_sale == "5.815"

    assert market.buy(100, "5.81").reason == RejectReason.NOT_AT_LAST_SALE
    buy = market.buy(100, "5.82")
    assert market.sell(100, "5.82").fills == [(buy, 100, "5.82")]


def test_stale_last_sale(market):
    bid, _ = market.quote("10.01", "10.02", 1_000)
    moc = market.sell(100, **CLOSE)

    market.to("16:00")

    assert market.trades == [(bid, moc, 100, "10.01")]


def test_opening_with_a_surplus():
    market = Floor(at="09:00")
    buy, sell = market.buy(1_000, "10.05"), market.sell(500, "10.00")

    market.to("09:30")

    assert (market.trades, market.listing.state) == ([(buy, sell, 500, "10.05")], "continuous")


def test_min_quantity_adds_up(market):
    market.quote("10.00", "10.01")
    buy = market.buy(4_500, "10.01", dark=True, min_quantity=900)
    first = market.sell(800, **MID)
    assert market.trades == []

    second = market.sell(500, **MID)

    assert buy.fills == [(first, 800, "10.005"), (second, 500, "10.005")]
    assert buy.state == ("partly_filled", 1_300, 3_200)


def test_dark_tick_limit(market):
    market.buy(100, "10.00")
    dark, lit = market.sell(100, "10.01", dark=True), market.sell(500, "10.03")
    market.sell(1_000, "10.54")

    buy = market.buy(1_000, dark=True)

    assert buy.fills == [(dark, 100, "10.01"), (lit, 500, "10.03")]
    assert (buy.state, buy.price) == (("partly_filled", 600, 400), "10.53")


def test_threshold():
    market = Floor("2026", prior_close="2.00")
    near, _ = market.sell(100, "2.55"), market.sell(100, "2.65")

    buy = market.buy(200, "2.65")

    assert (buy.fills, buy.state) == ([(near, 100, "2.55")], ("cancelled", 100, 0))
    assert buy.text in (Path(__file__).parents[2] / "docs" / "rules.md").read_text("utf-8")


def test_cancel_below_the_minimum():
    market = Floor("2026")
    market.quote("10.00", "10.02")
    buy = market.buy(1_000, "10.01", dark=True, min_interaction=700, cancel_below_minimum=True)

    small, large = market.sell(100, "10.01", dark=True), market.sell(800, "10.01", dark=True)

    assert (buy.fills, buy.state) == ([(large, 800, "10.01")], ("cancelled", 800, 0))
    assert small.state == ("new", 0, 100)


def test_contra_midpoint_sweep():
    market = Floor("2026")
    market.quote("10.00", "10.06")
    bids = [market.buy(1_000, "10.04", dark=True), market.buy(1_000, **MID)]
    bids.append(market.buy(1_000, dark=True, contra_midpoint="only"))
    market.advance(1)

    sell = market.sell(3_000, dark=True, contra_midpoint="sweep")
    market.advance(1)

    assert sell.fills == [(bid, 1_000, "10.03") for bid in bids]
