"""Market-wide halts, delayed openings, the live venue's order terms, and removals."""

import re
from typing import get_args

import pytest

from exchange_sim.control.order_form import OrderForm
from exchange_sim.control.shapes.orders import Instructions
from tests.control.calls import place, refused
from tests.support.paths import ROOT
from tests.support.venues import pick, venue_in_thread


@pytest.fixture(scope="module")
def shared():
    with venue_in_thread(rulebook="2026") as venue:
        yield venue


@pytest.fixture
def venue(shared):
    shared.api("POST", "/api/reset")
    return shared


def states(answer):
    return [(each["state"], each["halt_cause"], each["resumes_at"]) for each in answer["symbols"]]


def test_a_market_wide_halt_ends_by_itself_or_when_resumed(venue):
    halted = venue.api("POST", "/api/halt", {"minutes": 15})
    assert states(halted) == [("halted", "market_wide", "10:15:00")] * 2
    venue.clock(to="10:15")
    assert states(venue.api("GET", "/api/symbols")) == [("continuous", None, None)] * 2

    assert states(venue.api("POST", "/api/halt")) == [("halted", "market_wide", None)] * 2
    assert states(venue.api("POST", "/api/resume")) == [("continuous", None, None)] * 2
    assert refused(venue, "POST", "/api/resume")[0] == 409
    assert refused(venue, "POST", "/api/halt", {"minutes": 0})[0] == 422


def test_the_operator_opens_a_delayed_symbol(venue):
    assert refused(venue, "POST", "/api/symbols/ABC/open")[0] == 409
    venue.clock(phase="pre_open")
    place(venue, "buy", 1000)
    place(venue, "sell", 400, "10.00")
    venue.clock(phase="continuous")
    assert venue.api("GET", "/api/symbols/ABC")["state"] == "opening_delayed"

    opened = venue.api("POST", "/api/symbols/ABC/open")

    assert (opened["state"], opened["opening_price"]) == ("continuous", "10.00")
    assert [trade["quantity"] for trade in venue.api("GET", "/api/trades")["trades"]] == [400]


@pytest.mark.parametrize(
    ("terms", "implied"),
    [
        ({"threshold_reprice": True}, {}),
        ({"contra_midpoint": "sweep"}, {"dark": True, "peg": "midpoint"}),
        ({"provide_dark": True, "self_trade": "no_match", "self_trade_key": "K"}, {"dark": True}),
        ({"dark": True, "min_quantity": 500, "cancel_below_minimum": True}, {}),
        ({"display": 300, "display_range": 100}, {}),
        ({"cross": "nav"}, {}),
        ({"cross": "regular", "jitney_buy": True, "jitney_sell": True}, {}),
    ],
)
def test_the_live_venues_terms_reach_the_order(venue, terms, implied):
    assert place(venue, "buy", 1000, "10.00", **terms)["instructions"] == terms | implied


def test_special_terms_are_refused_by_the_live_venue(venue):
    order = {"broker": 3, "symbol": "ABC", "side": "buy", "quantity": 100, "special_terms": "cash"}

    assert venue.http.post("/api/orders", json=order).json()["reason"] == 113


def test_an_expiry_time_is_on_the_markets_clock(venue):
    order = place(venue, "buy", 100, "9.00", expire_time="10:30")
    assert order["instructions"] == {"expire_time": "2026-03-02T10:30:00.000-05:00"}

    venue.clock(to="11:00")

    order = venue.api("GET", f"/api/orders/{order['order_id']}")
    assert (order["time"], order["status"]) == ("10:00:00", "cancelled")
    assert order["history"][-1]["time"] == "10:30:00"
    for bad in ("soon", "9999-12-31T23:59", "0001-01-01T00:00"):
        terms = {"broker": 3, "symbol": "ABC", "side": "buy", "quantity": 100, "expire_time": bad}
        status, detail = refused(venue, "POST", "/api/orders", terms)
        assert (status, detail.partition(":")[0]) == (422, "expire_time")


def test_an_unused_symbol_or_session_can_be_removed(venue):
    venue.api("POST", "/api/symbols", {"symbol": "NEW", "prior_close": "1.00"})
    venue.api("POST", "/api/sessions", {"comp_id": "LATE", "broker": 5, "broadcasts": False})
    client = venue.log_on("LATE")
    assert pick(client.order("a", 1, 100, "1.00", symbol="NEW"), 39) == [("0",)]
    for path in ("symbols/NEW", "sessions/LATE", "symbols/ABC", "sessions/BROKER7"):
        assert refused(venue, "DELETE", f"/api/{path}")[0] == 409

    client.logout()
    venue.api("POST", "/api/reset")

    for path in ("symbols/NEW", "sessions/LATE"):
        venue.api("DELETE", f"/api/{path}")
        assert [refused(venue, verb, f"/api/{path}")[0] for verb in ("GET", "DELETE")] == [404, 404]


def test_every_order_term_is_documented_and_comes_back():
    text = (ROOT / "docs/control-api.md").read_text()
    table = text.partition("### An order's terms")[2].partition("###")[0]
    rows = dict(re.findall(r"^\| `(\w+)` \|(.*)", table, re.MULTILINE))
    top_level = {"broker", "symbol", "side", "quantity", "price", "client_id", "marketplace"}

    assert rows.keys() == OrderForm.model_fields.keys()
    assert rows.keys() - top_level == set(Instructions.__struct_fields__)
    for name, field in OrderForm.model_fields.items():
        kinds = (field.annotation, *get_args(field.annotation))
        choices = [each for kind in kinds for each in get_args(kind) if isinstance(each, str)]
        assert [choice for choice in choices if f"`{choice}`" not in rows[name]] == []


def test_a_history_explains_a_threshold_and_the_delay_of_a_cmo_order(venue):
    place(venue, "sell", 100, "25.00")

    killed = place(venue, "buy", 100, broker=4)["history"][-1]
    delayed = place(venue, "buy", 100, contra_midpoint="only")

    assert (killed["event"], "threshold" in killed["why"]) == ("cancelled", True)
    assert (delayed["book"], "CMO+" in delayed["history"][0]["why"]) == ("delayed", True)
