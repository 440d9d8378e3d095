"""Lots, ticks, and the instructions that cannot go together."""

from datetime import date

import pytest

from exchange_sim.market.model.prices import parse_price
from exchange_sim.market.model.rejections import RejectReason
from tests.support.market import CLOSE, MID, Floor

CONDITIONAL = {"conditional": "conditional"}
KEY = {"self_trade": "newest", "self_trade_key": "K"}


@pytest.mark.parametrize(
    ("prior_close", "lot"), [("0.095", 1_000), ("0.10", 500), ("0.99", 500), ("1.00", 100)]
)
def test_the_board_lot_follows_the_prior_close(prior_close, lot):
    market = Floor(prior_close=prior_close)

    market.buy(2 * lot - 1, "0.05")

    assert market.bids == [(lot, "0.05")]


@pytest.mark.parametrize(
    ("terms", "reason"),
    [
        ({"price": "0.495"}, None),
        ({"price": "0.505"}, RejectReason.OFF_TICK),
        ({"price": "0.001"}, RejectReason.OFF_TICK),
        ({"price": "0"}, RejectReason.BAD_PRICE),
        ({"price": "-1"}, RejectReason.BAD_PRICE),
        ({"price": "99999"}, None),
        ({"price": "99999.01"}, RejectReason.OVER_LIMIT),
        ({"stop_price": "10.005"}, RejectReason.OFF_TICK),
        ({"quantity": 0}, RejectReason.BAD_QUANTITY),
        ({"quantity": 999_999_999}, None),
        ({"quantity": 10**9}, RejectReason.OVER_LIMIT),
        ({"display": 50}, RejectReason.NOT_BOARD_LOTS),
        ({"display": 0}, RejectReason.NOT_BOARD_LOTS),
        ({"dark": True, "min_quantity": 200}, RejectReason.BAD_QUANTITY),
        ({"duration": "gtd", "expires": date(2026, 3, 1)}, RejectReason.BAD_EXPIRY),
        ({"symbol": "XYZ"}, RejectReason.UNKNOWN_SYMBOL),
    ],
)
def test_values(market, terms, reason):
    assert market.buy(**{"quantity": 100, "price": "10.00", **terms}).reason == reason


def test_a_price_may_be_written_in_many_ways():
    assert {parse_price(text) for text in ("10", "10.", "10.0", "010.000")} == {1_000_000}


@pytest.mark.parametrize(
    ("terms", "one", "other"),
    [
        ({**CLOSE, "dark": True}, "MOC", "dark"),
        ({**CLOSE, "display": 100}, "MOC", "iceberg"),
        ({**CLOSE, "long_life": True}, "MOC", "Long Life"),
        ({**CLOSE, "stop_price": "10.00"}, "MOC", "on-stop"),
        ({**CLOSE, "post_only": True}, "MOC", "post only"),
        ({**CLOSE, "min_quantity": 100}, "MOC", "MinQty"),
        ({**CLOSE, "protection": "cancel"}, "MOC", "order protection"),
        ({**CLOSE, "bypass": True}, "MOC", "bypass"),
        ({**CLOSE, "cross": "regular"}, "MOC", "cross"),
        ({**CONDITIONAL, "min_interaction": 100}, "conditional", "interaction size"),
        ({**CONDITIONAL, "duration": "gtc"}, "conditional", "GTC"),
        ({**CONDITIONAL, "duration": "ioc"}, "conditional", "IOC"),
        ({**CONDITIONAL, "quantity": 10_050}, "conditional", "odd lot"),
        ({**CONDITIONAL, "peg": "market"}, "conditional", "market peg"),
        ({**CONDITIONAL, **KEY}, "conditional", "self-trade prevention"),
        ({"conditional": "firm_up", "duration": "fok"}, "firm-up", "FOK"),
        ({**MID, "conditional": "opt_in", "duration": "ioc"}, "opt-in", "IOC"),
        ({"quantity": 50, "duration": "fok"}, "odd lot", "FOK"),
        ({"quantity": 150, "duration": "ioc", "min_quantity": 100}, "mixed lot", "MinQty"),
        ({"short": True, "short_exempt": True}, "SME", "short sale"),
        ({"dark": True, "display": 100}, "dark", "iceberg"),
        ({"dark": True, "bypass": True}, "dark", "bypass"),
        ({"dark": True, "duration": "open"}, "dark", "on open"),
        ({"dark": True, "stop_price": "10.00"}, "dark", "on-stop"),
        ({"dark": True, "quantity": 150}, "dark", "mixed lot"),
        ({"dark": True, "peg": "market", "peg_offset": "0.01"}, "market peg", "offset"),
        ({"post_only": True, "duration": "ioc"}, "post only", "IOC"),
        ({"post_only": True, "price": None}, "post only", "market order"),
        ({"seek_dark": "better", "duration": "ioc", "bypass": True}, "seek dark", "bypass"),
        ({"stop_price": "10.00", "duration": "fok"}, "on-stop", "FOK"),
        ({"display": 100, "duration": "ioc"}, "iceberg", "IOC"),
        ({"long_life": True, "duration": "ioc"}, "Long Life", "IOC"),
        ({"cross": "regular", "dark": True}, "cross", "dark"),
        ({"cross": "regular", "duration": "gtc"}, "cross", "GTC"),
    ],
)
def test_a_senseless_combination_is_rejected_with_both_its_parts(market, terms, one, other):
    order = market.sell(**{"quantity": 10_000, "price": "10.00", **terms})

    assert order.reason == RejectReason.CONFLICTING_INSTRUCTIONS
    assert one in order.text and other in order.text


@pytest.mark.parametrize(
    ("terms", "given", "needed"),
    [
        ({"peg": "midpoint"}, "peg", "dark"),
        ({**MID, "peg_offset": "0.01"}, "offset", "primary"),
        ({"seek_dark": "up_to"}, "seek dark", "IOC"),
        ({"min_interaction": 100}, "interaction size", "dark"),
        ({"min_quantity": 100}, "MinQty", "dark"),
        ({"dark": True, "conditional": "opt_in"}, "opt-in", "midpoint"),
        ({"duration": "gtd"}, "GTD", "expiry"),
        ({"expires": date(2026, 3, 9)}, "expiry", "GTD"),
        ({"self_trade": "oldest"}, "self-trade prevention", "key"),
        ({"conditional": "firm_up"}, "firm-up", "invitation"),
        ({"invitation": "I1"}, "invitation", "firm-up"),
        ({"stop_price": "10.00", "price": None}, "on-stop", "limit"),
        ({"cross": "regular", "price": None}, "cross", "price"),
    ],
)
def test_an_instruction_is_never_ignored_for_want_of_another(market, terms, given, needed):
    order = market.buy(**{"quantity": 10_000, "price": "10.00", **terms})

    assert order.reason == RejectReason.MISSING_INSTRUCTION
    assert given in order.text and needed in order.text


@pytest.mark.parametrize(
    ("rulebook", "terms"),
    [
        ("2011", {"long_life": True}),
        ("2011", CONDITIONAL),
        ("2019", CONDITIONAL),
        ("2019", {**MID, "conditional": "opt_in"}),
        *((name, {**CLOSE, "closing_offset": True}) for name in ("2011", "2021", "2022")),
    ],
)
def test_an_order_that_a_rulebook_lacks_names_the_rulebook(rulebook, terms):
    order = Floor(rulebook).buy(10_000, "10.00", **terms)

    assert order.reason == RejectReason.NOT_IN_RULEBOOK
    assert rulebook in order.text
