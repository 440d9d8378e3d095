"""The routes of linked marketplaces."""

from contextlib import ExitStack

import pytest

from tests.control.calls import LINKED, log_on_to, place, refused
from tests.support.venues import pick, venue_in_thread


@pytest.fixture
def venue():
    with venue_in_thread(**LINKED) as venue:
        place(venue, "sell", 300, "10.03")
        place(venue, "sell", 200, "10.02", marketplace="ALPHA")
        place(venue, "sell", 100, "10.01", marketplace="OMEGA")
        yield venue


def asks(venue):
    levels = venue.api("GET", "/api/symbols/ABC/depth")["asks"]
    return [(each["price"], each["quantity"], each["marketplace"]) for each in levels]


def test_books_orders_and_trades_are_each_marketplaces_own(venue):
    order = place(venue, "buy", 100, "10.02", broker=4, marketplace="ALPHA")

    def on(path, **query):
        return venue.api("GET", f"/api/{path}", **query)

    assert on("symbols/ABC")["asks"] == [{"price": "10.03", "quantity": 300}]
    assert on("symbols/ABC", marketplace="ALPHA")["asks"] == [{"price": "10.02", "quantity": 100}]
    assert [len(on("orders", **q)["orders"]) for q in ({}, {"marketplace": "ALPHA"})] == [1, 2]
    assert on("trades")["trades"] == []
    [trade] = on("trades", marketplace="ALPHA")["trades"]
    assert on(f"orders/{order['order_id']}")["history"][-1]["trade_id"] == trade["trade_id"]
    assert venue.api("POST", f"/api/trades/{trade['trade_id']}/bust")["status"] == "busted"
    assert venue.api("DELETE", f"/api/orders/{trade['sell_order']}")["marketplace"] == "ALPHA"
    assert refused(venue, "GET", f"/api/orders/{order['order_id']}?marketplace=OMEGA")[0] == 404
    for path in ("symbols", "symbols/ABC", "symbols/ABC/calls", "orders", "trades.csv", "events"):
        status, detail = refused(venue, "GET", f"/api/{path}?marketplace=NONE")
        assert (status, "NONE" in detail) == (404, True)


def test_the_consolidated_book_names_marketplaces_and_clients(venue):
    with ExitStack() as stack:
        log_on_to(stack, venue, "ALPHA").order("mine", 2, 1000, "10.02", "111=400")

        book = venue.api("GET", "/api/symbols/ABC/depth")

    assert asks(venue) == [("10.01", 100, "OMEGA"), ("10.02", 600, "ALPHA"), ("10.03", 300, "TSXV")]
    assert [(level["protected"], level["clients"]) for level in book["asks"]] == [
        (False, []),
        (True, [{"session": "A7", "quantity": 400}]),
        (True, []),
    ]
    assert venue.api("GET", "/api/symbols/ABC/nbbo") == {"bid": None, "ask": "10.02"}


def test_an_outage_drops_sessions_and_leaves_the_nbbo_until_it_is_restored(venue):
    with ExitStack() as stack:
        client = log_on_to(stack, venue, "ALPHA")

        assert venue.api("POST", "/api/marketplaces/ALPHA/outage")["down"] is True

        assert client.until_closed() == []
    assert venue.api("GET", "/api/symbols/ABC/nbbo")["ask"] == "10.03"
    assert [name for _, _, name in asks(venue)] == ["OMEGA", "TSXV"]
    assert refused(venue, "POST", "/api/marketplaces/ALPHA/outage")[0] == 409
    assert refused(venue, "POST", "/api/marketplaces/NONE/outage")[0] == 404
    venue.api("POST", "/api/marketplaces/ALPHA/restore")
    assert venue.api("GET", "/api/symbols/ABC/nbbo")["ask"] == "10.02"


def test_a_trade_through_is_listed_once_its_window_has_passed(venue):
    client = venue.log_on()
    assert pick(client.order("through", 1, 300, "10.03"), 39) == [("0",), ("2",)]
    assert venue.api("GET", "/api/violations") == {"violations": [], "open_sweeps": 1, "next": None}

    venue.clock(advance=0.25)
    client.order("locks", 1, 100, "10.02")
    venue.clock(advance=0.25)

    through, lock = venue.api("GET", "/api/violations")["violations"]
    assert [through[key] for key in ("kind", "session", "client_id", "nbbo")] == [
        "trade_through",
        "BROKER7",
        "through",
        {"bid": None, "ask": "10.02"},
    ]
    missed = {"marketplace": "ALPHA", "side": "sell", "price": "10.02", "quantity": 200}
    assert through["should_have_sent"] == [missed]
    assert (lock["kind"], lock["client_id"]) == ("lock", "locks")
    page = venue.api("GET", "/api/violations", newest_first=True, limit=1)
    older = venue.api("GET", "/api/violations", newest_first=True, cursor=page["next"])
    assert (page["violations"], older["violations"], older["next"]) == ([lock], [through], None)


def test_an_added_session_trades_on_the_marketplace_that_it_names(venue):
    session = {"comp_id": "BROKER7", "broker": 7, "broadcasts": False}
    assert refused(venue, "POST", "/api/sessions", session | {"marketplace": "NONE"})[0] in (
        404,
        409,
    )

    added = venue.api("POST", "/api/sessions", session | {"marketplace": "OMEGA"})

    assert (added["name"], added["target"]) == ("BROKER7@OMEGA", "OMEGA")
    with ExitStack() as stack:
        reports = log_on_to(stack, venue, "OMEGA").order("a", 1, 100, "10.01")
    assert pick(reports, 39) == [("0",), ("2",)]
