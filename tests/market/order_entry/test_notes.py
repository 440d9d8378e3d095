"""What an acknowledgement explains in the order's history."""

import pytest

from tests.support.market import CLOSE, MID, Floor

KEY = {"self_trade_key": "K"}
NEAR = {"price": "10.01"}


@pytest.mark.parametrize(
    ("rulebook", "terms", "words"),
    [
        ("2026", {"dark": True, "long_life": True}, "Long Life earns a dark order no priority"),
        ("2026", {**MID, "conditional": "opt_in"}, "Below the conditional book's minimum size"),
        ("2026", {"dark": True, "provide_dark": True}, "meets only dark and seek-dark orders"),
        ("2026", {"dark": True, "contra_midpoint": "only"}, "the book in 400 to 600 ms"),
        ("2026", {"dark": True, "provide_dark": True, "self_trade": "no_match", **KEY}, "No match"),
        ("2026", {**CLOSE, "self_trade": "newest", **KEY}, "prevention does not act in a call"),
        ("2019", {**CLOSE, "self_trade": "manage", **KEY}, "management does not act in a call"),
        ("2026", {"cross": "nav"}, "does not set the last sale"),
        ("2026", {"cross": "regular", "jitney_buy": True}, "meets no interference"),
        ("2026", {"display": 200, "display_range": 100}, "from 200 plus or minus 100"),
        ("2026", {"quantity": 1_050, "display": 200}, "odd part of 50 waits"),
    ],
)
def test_an_order_that_may_surprise_is_explained(rulebook, terms, words):
    order = Floor(rulebook).buy(**{"quantity": 1_000, **NEAR, **terms})

    assert words in order.reports[0].news.text


@pytest.mark.parametrize(
    "terms",
    [
        {},
        {"dark": True, "price": "11.00"},
        MID,
        {**MID, "conditional": "opt_in", "quantity": 9_000},
        {"conditional": "conditional", "quantity": 9_000, "price": None},
        {"display": 200},
        {"cross": "regular"},
        {"cross": "internal", "jitney_buy": True},
        {"self_trade": "newest", **KEY},
        {**CLOSE, "self_trade": "manage", **KEY},
    ],
)
def test_an_ordinary_order_is_not(terms):
    market = Floor("2026")
    market.away("10.00", "10.02")

    assert market.buy(**{"quantity": 1_000, **NEAR, **terms}).reports[0].news.text == ""
