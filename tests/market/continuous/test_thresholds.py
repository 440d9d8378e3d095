"""Marketplace thresholds, under rulebook 2026."""

import pytest

from exchange_sim.market.model import commands as c
from exchange_sim.market.model.events import Trade
from exchange_sim.market.model.prices import parse_price
from tests.support.market import MID, Floor


@pytest.fixture
def market():
    """The thresholds are 30% either way: 1.40 and 2.60."""
    return Floor("2026", prior_close="2.00")


def trades_at(market, price):
    lot = market.listing.board_lot
    offer = market.sell(lot, price)
    filled = market.buy(lot, price).filled
    offer.cancel()
    return filled == lot


@pytest.mark.parametrize(
    ("prior_close", "furthest", "beyond"),
    [
        ("0.49", "1.96", "1.97"),
        ("0.50", "0.75", "0.76"),
        ("0.50", "0.25", "0.245"),
        ("0.99", "1.48", "1.49"),
        ("1.00", "1.30", "1.31"),
        ("4.99", "3.50", "3.49"),
        ("5.00", "6.00", "6.01"),
        ("9.99", "11.98", "11.99"),
        ("10.00", "8.50", "8.49"),
        ("29.99", "34.48", "34.49"),
        ("30.00", "33.00", "33.01"),
    ],
)
def test_the_percentage_follows_the_prior_close(prior_close, furthest, beyond):
    market = Floor("2026", prior_close=prior_close)

    assert [trades_at(market, beyond), trades_at(market, furthest)] == [False, True]


def test_a_circuit_breaker_symbol_has_ten_percent():
    market = Floor("2026", prior_close="2.00", circuit_breaker=True)

    assert [trades_at(market, "2.21"), trades_at(market, "2.20")] == [False, True]


@pytest.mark.parametrize(("rulebook", "state"), [("2026", "cancelled"), ("2022", "filled")])
def test_a_market_order_far_from_the_last_sale(rulebook, state):
    market = Floor(rulebook)
    market.sell(100, "25.00")

    assert market.buy(100).status == state


def test_the_reason_names_both_references(market):
    market.print_at("2.50")
    market.sell(100, "2.70")

    assert market.buy(100).text == (
        "Killed at the marketplace threshold: it would trade more than 30% from the last sale "
        "(2.50) or the last sale as the minute began (2.00)"
    )


def test_the_minutes_reference_moves_when_the_next_minute_begins(market):
    market.print_at("2.60")
    assert not trades_at(market, "1.81")  # near the minute's 2.00, but too far from the last sale
    market.to("10:00:59.999")
    assert not trades_at(market, "2.61")

    market.to("10:01")

    assert [trades_at(market, "3.39"), trades_at(market, "3.38")] == [False, True]


@pytest.mark.parametrize(
    ("side", "resting", "limit", "away", "booked"),
    [
        (1, "2.65", "2.70", (None, None), "2.60"),
        (1, "2.65", None, (None, None), "2.60"),
        (1, "2.65", "2.70", (None, "2.40"), "2.39"),
        (1, "1.30", "2.00", (None, None), "1.29"),
        (-1, "1.35", "1.30", (None, None), "1.40"),
        (-1, "1.35", "1.30", ("1.50", None), "1.51"),
    ],
)
def test_reprice_books_at_the_threshold_or_inside_the_nbbo(
    market, side, resting, limit, away, booked
):
    market.away(*away)
    market.enter(-side, 100, resting)

    order = market.enter(side, 100, limit, threshold_reprice=True)

    assert (order.state, order.price) == (("new", 0, 100), booked)
    assert order.text.startswith(f"Repriced to {booked}: the marketplace threshold")


@pytest.mark.parametrize(("duration", "filled"), [("ioc", 100), ("fok", 0)])
def test_an_immediate_order_is_killed_even_if_it_asks_to_be_repriced(market, duration, filled):
    market.sell(100, "2.55")
    market.sell(100, "2.65")

    buy = market.buy(200, "2.65", duration=duration, threshold_reprice=True)

    assert buy.state == ("cancelled", filled, 0)


def test_an_order_beyond_the_threshold_rests_if_it_would_not_trade_there(market):
    market.sell(100, "2.55")

    assert market.buy(200, "2.70").state == ("partly_filled", 100, 100)


def test_amendments_stops_dark_orders_and_odd_lots_are_stopped_too(market):
    market.quote("2.70", "2.74")
    market.sell(100, **MID)
    amended = market.buy(100, "2.00")

    amended.amend(price="2.74")
    others = [market.buy(100, "2.74", stop_price="1.00"), market.buy(100, **MID), market.buy(50)]

    assert [order.state for order in (amended, *others)] == [("cancelled", 0, 0)] * 4


def test_a_resting_order_that_a_quote_would_take_past_a_threshold_waits(market):
    market.away("2.70", "2.70")
    orders = [market.buy(100, **MID), market.sell(100, **MID), market.buy(50, "2.80")]

    market.away("2.70", "2.74")

    assert [order.status for order in orders] == ["new"] * 3


@pytest.mark.parametrize(
    ("terms", "status"),
    [
        ({"kind": "regular"}, "cancelled"),
        ({"kind": "internal"}, "cancelled"),
        ({"kind": "contingent"}, "cancelled"),
        ({"bypass": True, "threshold_reprice": True}, "cancelled"),
        ({"kind": "basis"}, "filled"),
        ({"kind": "vwap"}, "filled"),
        ({"kind": "nav"}, "filled"),
    ],
)
def test_which_crosses_are_killed(market, terms, status):
    cross = market.cross(100, "2.61", **terms)

    assert (cross.status, cross.sell_leg.status) == (status, status)


def test_a_call_is_exempt_and_both_references_start_from_its_price(market):
    market.to("10:00:30")
    market.halt()
    market.buy(100, "3.00")
    market.sell(100, "3.00")

    market.resume()

    assert (market.last_sale, trades_at(market, "3.90")) == ("3.00", True)


def test_a_sale_on_another_marketplace_moves_the_thresholds(market):
    market.do(c.NoteOtherSale("ABC", parse_price("2.60")))
    market.to("10:01")

    assert [trades_at(market, "1.81"), trades_at(market, "3.38")] == [False, True]


def test_a_busted_sale_no_longer_counts(market):
    market.print_at("2.60")
    market.to("10:01")

    market.do(c.Bust(market.events(Trade)[0].id))

    assert [trades_at(market, "2.61"), trades_at(market, "1.40")] == [False, True]


def test_an_orders_own_fills_do_not_move_its_threshold(market):
    market.print_at("2.50")
    market.to("10:01")
    market.print_at("2.00")
    market.sell(100, "2.55")
    market.sell(100, "2.65")

    buy = market.buy(200, "2.65", threshold_reprice=True)

    assert (buy.filled, buy.price) == (100, "2.60")


def test_a_cross_and_an_odd_lot_trade_at_the_threshold_itself(market):
    market.away("2.50", "2.60")

    assert [market.buy(50).filled, market.cross(100, "2.60").filled] == [50, 100]


def test_an_order_with_no_price_left_to_be_booked_at_is_killed(market):
    market.sell(100, "0.005")

    assert market.buy(100, "0.005", threshold_reprice=True).status == "cancelled"


def test_a_repriced_peg_takes_the_threshold_as_its_limit(market):
    market.away("2.70", "2.74")
    market.sell(100, **MID)
    buy = market.buy(100, threshold_reprice=True, **MID)
    assert (buy.state, buy.price) == (("new", 0, 100), "2.60")

    market.away("2.58", "2.62")

    assert buy.filled == 100


def test_a_bust_leaves_a_later_sale_on_another_marketplace_standing(market):
    market.print_at("2.10")
    market.do(c.NoteOtherSale("ABC", parse_price("2.60")))
    market.to("10:01")

    market.do(c.Bust(market.events(Trade)[0].id))

    assert trades_at(market, "3.38")


def test_a_bust_does_not_make_this_minutes_other_sales_its_reference(market):
    market.print_at("2.50")
    market.print_at("2.60")

    market.do(c.Bust(market.events(Trade)[1].id))

    assert [trades_at(market, "2.61"), trades_at(market, "2.60")] == [False, True]


def test_the_minutes_reference_holds_for_the_whole_minute():
    market = Floor("2026")
    market.advance(10)
    market.print_at("11.00")
    market.advance(49)
    market.sell(100, "11.60")
    assert market.buy(100, "11.60").filled == 0

    market.advance(1)

    assert market.buy(100, "11.60").filled == 100


def test_a_repriced_peg_is_held_to_the_threshold_as_its_limit():
    market = Floor("2026")
    market.away("11.60", "11.62")
    market.sell(100, **MID)
    peg = market.buy(100, threshold_reprice=True, **MID)

    market.do(c.NoteOtherSale("ABC", parse_price("11.60")))
    market.advance(60)
    market.away("11.58", "11.62")  # the thresholds now allow the mid, but its limit does not

    assert (peg.price, peg.state) == ("11.50", ("new", 0, 100))


def test_the_fills_before_a_threshold_count_towards_a_min_qty():
    market = Floor("2026")
    market.sell(500, "11.50")
    market.sell(500, "11.51")

    assert market.buy(1_000, "11.51", duration="ioc", min_quantity=600).filled == 0
    assert market.buy(1_000, "11.51", duration="ioc", min_quantity=500).filled == 500


def test_a_bust_here_leaves_a_later_sale_elsewhere_as_the_reference():
    market = Floor("2026")
    market.print_at("10.00")
    market.do(c.NoteOtherSale("ABC", parse_price("11.40")))

    market.do(c.Bust(1))
    market.buy(100, "9.60")

    assert market.sell(100, "9.60").filled == 0  # more than 15% below 11.40
