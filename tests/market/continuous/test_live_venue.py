"""The order features of rulebook 2026, special terms, and the plain lit marketplaces."""

import pytest

from exchange_sim.market.model import events as e
from exchange_sim.market.model.rejections import RejectReason
from tests.support.market import MID, Floor

CMO = {"dark": True, "contra_midpoint": "only"}
SWEEP = {"dark": True, "contra_midpoint": "sweep"}
PROVIDE = {"dark": True, "provide_dark": True}
SEEK = {"seek_dark": "better", "duration": "ioc"}
NO_MATCH = {"broker": 7, "self_trade": "no_match", "self_trade_key": "K"}


@pytest.fixture
def market():
    market = Floor("2026")
    market.away("10.00", "10.06")
    return market


def arrived(market, side, quantity, price=None, **terms):
    order = market.enter(side, quantity, price, **terms)
    market.advance(0.6)
    return order


@pytest.mark.parametrize("seed", range(8))
def test_contra_midpoint_reaches_the_book_after_400_to_600_ms(seed):
    market = Floor("2026", seed=seed)
    market.away("10.00", "10.06")
    buy = arrived(market, 1, 100, **CMO)

    sell = market.sell(100, **CMO)
    market.advance(0.399_999)
    assert sell.state == ("new", 0, 100)
    market.advance(0.200_001)

    assert sell.fills == [(buy, 100, "10.03")]
    assert sell.news(e.Filled)[0].step == "contra_midpoint"


@pytest.mark.parametrize(
    ("resting", "incoming", "trades"),
    [
        (CMO, CMO, True),
        (SWEEP, CMO, True),
        (CMO, SWEEP, True),
        (MID, SWEEP, True),
        ({"price": "10.05", **PROVIDE}, SWEEP, True),
        ({"price": "10.02", "dark": True}, SWEEP, False),
        ({"price": "10.02", **CMO}, CMO, False),
        (CMO, {"price": "10.04", **CMO}, False),
        (MID, CMO, False),
        (CMO, MID, False),
        (SWEEP, MID, False),
        (CMO, {"price": "10.00"}, False),
        (CMO, SEEK, False),
    ],
)
def test_whom_contra_midpoint_meets(market, resting, incoming, trades):
    buy = arrived(market, 1, 100, **resting)

    sell = arrived(market, -1, 100, **incoming)
    market.away("10.01", "10.05")  # at rest, a new quote does not make it sweep

    assert sell.fills == ([(buy, 100, "10.03")] if trades else [])


def test_resting_contra_midpoint_orders_meet_when_the_mid_comes_back(market):
    buy, sell = arrived(market, 1, 100, "10.02", **CMO), arrived(market, -1, 100, **CMO)

    market.away("10.00", "10.04")

    assert market.trades == [(buy, sell, 100, "10.02")]


def test_contra_midpoint_can_be_cancelled_on_its_way(market):
    arrived(market, 1, 100, **CMO)
    sell = market.sell(100, **CMO)

    sell.cancel()
    market.advance(1)

    assert (sell.state, len(market.market.timers)) == (("cancelled", 0, 0), 0)


def test_an_amendment_that_loses_time_is_delayed_again(market):
    arrived(market, 1, 100, **CMO)
    sell = arrived(market, -1, 100, "10.04", **CMO)

    sell.amend(price="10.03")
    market.advance(0.399)
    assert sell.filled == 0
    market.advance(0.201)
    assert sell.filled == 100


@pytest.mark.parametrize(("duration", "status"), [("ioc", "cancelled"), ("day", "new")])
def test_a_halt_during_the_delay(market, duration, status):
    arrived(market, 1, 100, **CMO)
    sell = market.sell(100, duration=duration, **CMO)

    market.halt()
    market.advance(1)

    assert (sell.status, sell.filled) == (status, 0)


@pytest.mark.parametrize(
    ("incoming", "trades"),
    [
        ({}, False),
        ({"duration": "ioc"}, False),
        ({"dark": True}, True),
        (MID, True),
        (SEEK, True),
        (PROVIDE, True),
    ],
)
def test_whom_provide_dark_meets_at_rest(market, incoming, trades):
    buy = market.buy(100, "10.03", **PROVIDE)

    assert market.sell(100, "10.03", **incoming).fills == ([(buy, 100, "10.03")] if trades else [])


def test_provide_dark_takes_only_dark_orders_and_never_through_a_lit_one(market):
    dark = market.sell(100, "10.02", dark=True)
    market.sell(100, "10.03")
    market.sell(100, "10.04", dark=True)

    buy = market.buy(300, "10.05", **PROVIDE)
    market.away("10.00", "10.07")

    assert buy.fills == [(dark, 100, "10.02")]


def test_a_firm_ups_sweep_meets_provide_dark(market):
    provider = market.buy(100, "10.03", **PROVIDE)
    market.buy(10_000, conditional="conditional")
    sell = market.sell(10_000, conditional="conditional")

    firm_up = sell.firm_up(conditional="firm_up_sweep")
    market.advance(1)

    assert firm_up.fills == [(provider, 100, "10.03")]


def test_provide_dark_stays_out_of_the_close(market):
    market.buy(100, "10.00", **PROVIDE)
    market.sell(100, duration="close")

    market.to("16:00")

    assert market.trades == []


@pytest.mark.parametrize("kind", [PROVIDE, SEEK])
@pytest.mark.parametrize(
    ("difference", "passes"),
    [
        ({}, True),
        ({"broker": 8}, False),
        ({"self_trade_key": "L"}, False),
        ({"self_trade": None}, False),
    ],
)
def test_no_match_orders_pass_each_other_by(market, kind, difference, passes):
    own = market.buy(100, "10.03", **PROVIDE, **NO_MATCH | difference)
    other = market.buy(100, "10.03", dark=True)

    sell = market.sell(100, "10.03", **kind, **NO_MATCH)

    assert sell.fills == [(other if passes else own, 100, "10.03")]
    assert own.status == ("new" if passes else "filled")


@pytest.mark.parametrize("minimum", ["min_quantity", "min_interaction"])
@pytest.mark.parametrize("resting", [True, False])
@pytest.mark.parametrize(
    ("rulebook", "contra", "state"),
    [
        ("2026", 800, ("cancelled", 800, 0)),
        ("2026", 500, ("partly_filled", 500, 500)),
        ("2022", 800, ("partly_filled", 800, 200)),
    ],
)
def test_cancel_below_the_minimum(minimum, resting, rulebook, contra, state):
    market = Floor(rulebook)
    market.away("10.00", "10.06")
    if not resting:
        market.sell(contra, **MID)

    buy = market.buy(1_000, cancel_below_minimum=True, **MID, **{minimum: 500})
    if resting:
        market.sell(contra, **MID)

    assert buy.state == state


def test_the_remainder_below_an_interaction_size_is_cancelled_in_mid_sweep(market):
    market.sell(800, **MID)
    market.sell(800, **MID)

    buy = market.buy(1_000, min_interaction=700, cancel_below_minimum=True, **MID)

    assert buy.state == ("cancelled", 800, 0)
    assert buy.text == "The remainder of 200 is below the order's minimum interaction size of 700"


@pytest.mark.parametrize("halted", [False, True])
@pytest.mark.parametrize("price", [None, "10.04"])
def test_an_amendment_to_below_the_minimum_cancels_the_order(market, halted, price):
    buy = market.buy(1_000, min_quantity=700, cancel_below_minimum=True, **MID)
    if halted:
        market.halt()

    buy.amend(quantity=600, price=price)

    assert buy.state == ("cancelled", 0, 0)


@pytest.mark.parametrize("side", ["jitney_buy", "jitney_sell", "jitney"])
@pytest.mark.parametrize(("rulebook", "interference"), [("2026", 0), ("2022", 300)])
def test_a_jitney_cross_meets_no_interference(rulebook, side, interference):
    market = Floor(rulebook)
    own = market.buy(300, "10.00", broker=7)

    assert market.cross(100, "9.99", broker=7, **{side: True}).reason == (
        RejectReason.CROSS_OUTSIDE_QUOTE
    )
    market.cross(1_000, "10.00", broker=7, **{side: True})
    assert own.filled == interference


def test_a_net_asset_value_cross_has_five_decimals_and_sets_no_last_sale(market):
    cross = market.cross(1_000, "9.87654", "nav")

    assert market.trades == [(cross, cross.sell_leg, 1_000, "9.87654")]
    assert market.last_sale == "10.00"


@pytest.mark.parametrize(
    ("display", "spread", "sizes"), [(500, 200, {300, 400, 500, 600, 700}), (100, 100, {100, 200})]
)
def test_each_display_is_drawn_from_the_range(market, display, spread, sizes):
    market.sell(90_000, "10.05", display=display, display_range=spread)

    seen = set()
    for _ in range(60):
        [(shown, _)] = market.asks
        seen.add(shown)
        market.buy(shown, "10.05")

    assert seen == sizes


def test_the_first_display_is_drawn_too(market):
    for cents in range(10, 50):
        market.sell(1_000, f"10.{cents}", broker=7, display=200, display_range=100)

    assert {shown for shown, _ in market.asks} == {100, 200, 300}


@pytest.mark.parametrize(
    ("terms", "reason"),
    [
        ({"display": 500, "display_range": 150}, RejectReason.NOT_BOARD_LOTS),
        ({"display": 500, "display_range": -100}, RejectReason.NOT_BOARD_LOTS),
        ({"display_range": 100}, RejectReason.MISSING_INSTRUCTION),
        ({"contra_midpoint": "only"}, RejectReason.MISSING_INSTRUCTION),
        ({"provide_dark": True}, RejectReason.MISSING_INSTRUCTION),
        ({"dark": True, **NO_MATCH}, RejectReason.MISSING_INSTRUCTION),
        ({**PROVIDE, "self_trade": "no_match"}, RejectReason.MISSING_INSTRUCTION),
        ({**PROVIDE, "duration": "ioc"}, RejectReason.CONFLICTING_INSTRUCTIONS),
        ({**CMO, "peg": "primary"}, RejectReason.CONFLICTING_INSTRUCTIONS),
        ({**CMO, "long_life": True}, RejectReason.CONFLICTING_INSTRUCTIONS),
        ({**CMO, "conditional": "opt_in"}, RejectReason.CONFLICTING_INSTRUCTIONS),
        ({**CMO, **PROVIDE}, RejectReason.CONFLICTING_INSTRUCTIONS),
        (
            {**NO_MATCH, "self_trade": "oldest", "long_life": True},
            RejectReason.CONFLICTING_INSTRUCTIONS,
        ),
        ({"expires_us": 1}, RejectReason.BAD_EXPIRY),
    ],
)
def test_senseless_terms(market, terms, reason):
    assert market.buy(1_000, "10.01", **terms).reason == reason


@pytest.mark.parametrize(
    "terms",
    [CMO, PROVIDE, SEEK | NO_MATCH, {"cross": "nav"}, {"display": 200, "display_range": 100}],
)
def test_an_older_rulebook_rejects_what_it_lacks(terms):
    buy = Floor("2022").buy(1_000, "10.00", **terms)

    assert (buy.reason, buy.text[:13]) == (RejectReason.NOT_IN_RULEBOOK, "Rulebook 2022")


@pytest.mark.parametrize(
    ("rulebook", "duration", "reason"),
    [
        ("2021", "close", RejectReason.SPECIAL_TERMS),
        ("2011", "close", RejectReason.SPECIAL_TERMS),
        ("2026", "day", RejectReason.SPECIAL_TERMS),
        ("2022", "day", None),
    ],
)
def test_special_terms(rulebook, duration, reason):
    buy = Floor(rulebook).buy(100, "10.00", duration=duration, special_terms="SettlType(63)=1")

    assert buy.reason == reason
    assert buy.text.endswith("SettlType(63)=1")


@pytest.mark.parametrize(
    ("terms", "taken"),
    [
        ({"price": None}, True),
        ({"display": 100}, True),
        ({"duration": "ioc"}, True),
        ({"duration": "fok"}, True),
        ({"post_only": True, "protection": "reprice", "anonymous": True}, True),
        ({"dark": True}, False),
        ({"duration": "gtc"}, False),
        ({"duration": "close"}, False),
        ({"stop_price": "11.00"}, False),
        ({"cross": "regular"}, False),
        ({"long_life": True}, False),
        ({"bypass": True}, False),
    ],
)
def test_what_a_plain_lit_book_takes(terms, taken):
    buy = Floor("lit").buy(**{"quantity": 200, "price": "10.00", **terms})

    assert buy.reason == (None if taken else RejectReason.NOT_IN_RULEBOOK)


def test_a_plain_lit_book_has_price_and_time_priority_and_no_dealer():
    market = Floor("lit")
    first = market.sell(100, "10.02")
    market.sell(100, "10.02", broker=7)

    assert market.buy(150, "10.02", broker=7).fills == [(first, 100, "10.02")]


def test_without_the_request_a_minimum_lapses_under_2026_too(market):
    market.sell(800, **MID)
    market.sell(800, **MID)

    assert market.buy(1_000, min_interaction=700, **MID).status == "filled"


def test_an_amended_range_starts_at_the_next_refresh(market):
    iceberg = market.sell(90_000, "10.05", display=5_000, display_range=4_000)
    [(first, _)] = market.asks

    iceberg.amend(display=100, display_range=0)
    assert market.asks == [(first, "10.05")]
    market.buy(first, "10.05")

    assert market.asks == [(100, "10.05")]


@pytest.mark.parametrize("terms", [PROVIDE, {"dark": True, "min_interaction": 100}])
def test_post_only_accepts_a_dark_order_that_never_takes_displayed_volume(market, terms):
    market.sell(100, "10.03")

    assert market.buy(100, "10.03", post_only=True, **terms).state == ("new", 0, 100)


def test_an_order_that_no_match_passes_by_does_not_hide_the_next():
    market = Floor("2026")
    terms = {"dark": True, "provide_dark": True, "broker": 7}
    no_match = {"self_trade": "no_match", "self_trade_key": "K", **terms}
    market.buy(100, "10.00", **no_match)
    other = market.buy(100, "10.00", **terms)

    assert market.sell(100, "10.00", **no_match).fills == [(other, 100, "10.00")]


def test_resting_contra_midpoint_orders_add_up_to_a_min_qty():
    market = Floor("2026")
    market.away("10.00", "10.02")
    terms = {"dark": True, "contra_midpoint": "only"}
    buy = market.buy(1_000, min_quantity=800, **terms)

    for quantity in (500, 300):
        market.advance(1)
        market.sell(quantity, **terms)
    market.advance(1)

    assert buy.filled == 800
