"""What a fill says of itself: the step that earned it, its session, and its markers."""

import pytest

from exchange_sim.market.model.events import Filled, Restated, Trade
from tests.support.market import CLOSE, MID, Floor

KEY = {"broker": 7, "self_trade_key": "K"}


def steps(market):
    return [(trade.step, trade.session) for trade in market.events(Trade)]


def fills(order):
    return order.news(Filled)


@pytest.mark.parametrize("same_broker", [False, True])
@pytest.mark.parametrize(
    ("buy", "sell", "step"),
    [
        (None, None, "close_moc"),
        (None, "10.00", "close_moc_limit"),
        ("10.00", "10.00", "close_limit"),
    ],
)
def test_the_steps_of_the_closing_call(market, buy, sell, step, same_broker):
    market.buy(100, buy, broker=7, **CLOSE)
    market.sell(100, sell, broker=7 if same_broker else 8, **CLOSE)

    market.to("16:00")

    assert steps(market) == [(f"{step}_broker" if same_broker else step, "closing")]


def test_the_step_of_a_closing_offset():
    market = Floor("2019")
    market.buy(100, **CLOSE)
    market.sell(100, "10.00", closing_offset=True, **CLOSE)

    market.to("16:00")

    assert steps(market) == [("close_offset", "closing")]


def test_the_step_of_a_passive_pegged_loc(market):
    market.quote("9.96", "10.00")
    market.buy(100, "9.99", **CLOSE)
    market.sell(200, "9.99", **CLOSE)
    market.to("15:58")
    market.buy(100, "10.50", **CLOSE)

    market.to("16:00")

    assert steps(market) == [("close_limit", "closing"), ("close_passive", "closing")]


def test_the_steps_of_the_opening_call():
    market = Floor(at="09:00")
    for price in ("10.00", "9.99"):
        market.sell(200, price, display=100)
        market.sell(100, price, broker=7)
    market.buy(700, "10.00", broker=7)

    market.to("09:30")

    assert [step for step, _ in steps(market)] == [
        "open_guaranteed_broker", "open_guaranteed", "open_displayed_broker", "open_displayed",
        "open_guaranteed_reserve", "open_reserve",
    ]  # fmt: skip


def test_the_steps_of_a_firm_up_round(market):
    buys = [market.buy(10_000, broker=broker, conditional="conditional") for broker in (8, 7)]
    sell = market.sell(20_000, broker=7, conditional="conditional")
    market.away("10.00", "10.02")

    for order in (*buys, sell):
        order.firm_up()

    assert steps(market) == [("pro_rata_broker", "continuous"), ("pro_rata", "continuous")]


@pytest.mark.parametrize(("preference", "step"), [(True, "dark_broker"), (False, "dark")])
def test_the_step_of_a_brokers_own_dark_order(preference, step):
    market = Floor(rules={"broker_preference": preference})
    market.buy(100, "10.00", dark=True, broker=7)

    market.sell(200, "10.00", broker=7)

    assert steps(market) == [(step, "continuous")]


def test_the_steps_of_a_cross_and_its_interference(market):
    market.buy(100, "10.00", broker=7)
    market.cross(300, "10.00", broker=7)
    market.to("16:15")
    market.cross(100, "10.00")

    assert steps(market) == [
        ("interference", "continuous"), ("cross", "continuous"), ("cross", "extended"),
    ]  # fmt: skip


def test_odd_lots_print_on_the_tape_under_their_own_steps(market):
    market.quote("10.00", "10.02")
    market.buy(50, "10.01")

    market.sell(50, "10.01")
    market.sell(50, "10.00")

    assert [(trade.step, trade.on_tape) for trade in market.events(Trade)] == [
        ("odd_lot", True), ("odd_lot_dealer", True),
    ]  # fmt: skip


def test_a_price_setters_fill_is_flagged_only_for_its_displayed_part_before_the_close(market):
    iceberg = market.sell(200, "10.00", display=100)
    market.buy(200, "10.00")
    in_the_close = market.sell(100, "10.00")
    market.buy(100, **CLOSE)

    market.to("16:00")

    assert [fill.price_setter for fill in fills(iceberg) + fills(in_the_close)] == [
        True, False, False,
    ]  # fmt: skip


@pytest.mark.parametrize("resting_is_dark", [False, True])
@pytest.mark.parametrize("incoming_is_dark", [False, True])
def test_each_side_is_told_whether_the_other_was_dark(market, resting_is_dark, incoming_is_dark):
    resting = market.sell(100, "10.00", dark=resting_is_dark)

    incoming = market.buy(100, "10.00", dark=incoming_is_dark)

    assert fills(incoming)[0].against_dark == resting_is_dark
    assert fills(resting)[0].against_dark == incoming_is_dark


def test_both_sides_are_told_that_a_trade_is_off_the_tape(market):
    sell = market.sell(100, "10.00", self_trade="manage", **KEY)

    buy = market.buy(100, "10.00", self_trade="manage", **KEY)

    assert [fill.off_tape for fill in fills(sell) + fills(buy)] == [True, True]


@pytest.mark.parametrize(("terms", "flagged"), [({}, False), ({"stop_price": "10.00"}, True)])
def test_both_parts_of_a_triggered_mixed_lot_are_flagged(market, terms, flagged):
    market.sell(200, "10.00")

    buy = market.buy(150, "10.00", **terms)

    assert [fill.by_reprice for fill in fills(buy)] == [flagged, flagged]


def test_odd_lots_that_a_new_quote_brings_together_are_flagged(market):
    market.away("10.02", "10.02")
    earlier, later = market.buy(50, "10.01"), market.sell(50, "10.01")

    market.away("10.00", "10.02")

    assert [(f.active, f.by_reprice) for f in fills(earlier) + fills(later)] == [
        (False, False), (True, True),
    ]  # fmt: skip


def test_a_decrement_is_reported_with_the_lower_quantity(market):
    resting = market.sell(500, "10.00", self_trade="decrement", **KEY)

    market.buy(200, "10.00", self_trade="decrement", **KEY)

    assert [update.cause for update in resting.news(Restated)] == ["reduced"]
    assert (resting.reports[-1].quantity, resting.state) == (300, ("new", 0, 300))


@pytest.mark.parametrize(
    ("terms", "text"),
    [
        ({"duration": "ioc"}, "Immediate or cancel"),
        ({"duration": "fok"}, "Fill or kill: it could not fill in full"),
        ({"duration": "ioc", **MID}, "Immediate or cancel"),
    ],
)
def test_an_immediate_order_is_told_why_it_ended(market, terms, text):
    assert market.buy(100, "10.00", **terms).text == text


@pytest.mark.parametrize(("anonymous", "named"), [(False, 8), (True, 1)])
def test_a_fill_names_the_other_broker_unless_it_is_anonymous(market, anonymous, named):
    market.sell(100, "10.00", broker=8, anonymous=anonymous)

    assert fills(market.buy(100, "10.00"))[0].contra_broker == named


@pytest.mark.parametrize(("limit", "sets_price"), [("9.99", False), ("10.00", True)])
def test_a_triggered_stop_is_a_price_setter_only_if_it_improves_the_quote(
    market, limit, sets_price
):
    market.buy(100, "9.99")
    stop = market.buy(100, limit, stop_price="9.99")

    market.sell(200, "9.99")

    assert fills(stop)[0].price_setter == sets_price
