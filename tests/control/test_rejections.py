"""Every refusal has an answer to "why?", and a search for a ClOrdID finds its Reject."""

import pytest

from tests.support.venues import order_body, pick, venue_in_thread


@pytest.fixture
def venue():
    with venue_in_thread() as venue:
        yield venue


def rejections(venue, source, **query):
    found = venue.api("GET", "/api/rejections", **query)[source]
    return [(each["client_id"], each["request"], each["answer"]) for each in found]


def test_the_markets_refusals_include_those_with_no_order(venue):
    client = venue.log_on()
    client.order("good", 1, 100, "10.00")
    client.order("tick", 1, 100, "10.001")
    client.order("good", 1, 100, "10.00")
    client.cancel("lost", "never-sent")
    client.amend("zero", "good", 1, 0, "10.00")
    client.send("H", "11=unheard-of|55=ABC|54=1")
    client.sync()

    assert rejections(venue, "by_market") == [
        ("zero", "amendment", "9"),
        ("lost", "cancel", "9"),
        ("good", "order", "8"),
        ("tick", "order", "8"),
    ]
    [tick] = venue.api("GET", "/api/rejections", client_id="tick")["by_market"]
    assert (tick["reason"], tick["time"], "off tick" in tick["why"]) == (105, "10:00:00", True)
    assert rejections(venue, "by_market", session="BROKER9") == []
    assert rejections(venue, "by_market", limit=1) == [("zero", "amendment", "9")]


def test_requests_that_never_reached_the_market_are_explained(venue):
    client = venue.log_on()
    order_id = client.order("live", 1, 100, "10.00")[0]["37"]
    assert pick(client.order("tagged", 1, 100, "10.00", "9999=x"), 35) == [("3",)]
    assert pick(client.amend("bad-side", "live", "Z", 100, "10.00"), 35) == [("3",)]
    venue.api("POST", "/api/sessions/BROKER7/faults", {"kind": "business_reject", "text": "Busy"})
    assert pick(client.order("busy", 1, 100, "10.00"), 35) == [("j",)]
    client.send("D", order_body("old", 1, 100, "10.00"), number=2)
    client.until_closed()

    assert rejections(venue, "by_session") == [
        ("old", "order", "5"),
        ("busy", "order", "j"),
        ("bad-side", "amendment", "3"),
        ("tagged", "order", "3"),
    ]
    old, busy, _, tagged = (
        each["why"] for each in venue.api("GET", "/api/rejections")["by_session"]
    )
    assert ("too low" in old, busy, "9999" in tagged) == (True, "Busy", True)
    assert "unknown_tags" in tagged
    [refusal] = venue.api("GET", f"/api/orders/{order_id}")["session_rejects"]
    assert (refusal["client_id"], "Side(54)" in refusal["why"]) == ("bad-side", True)

    venue.api("POST", "/api/reset")
    assert rejections(venue, "by_session") == []


def test_a_search_for_a_client_id_finds_its_reject_and_no_other(venue):
    client = venue.log_on()
    bodies = [order_body(name, 1, 100, "10.00", "9999=x") for name in ("before", "mine", "after")]
    client.send_raw(b"".join(client.build("D", body) for body in bodies))
    client.sync()

    reject, request = venue.api("GET", "/api/messages", contains="|11=mine|")["messages"]

    assert (reject["msg_type"], request["msg_type"]) == ("3", "D")
    assert "|45=3|" in reject["text"] and "|34=3|" in request["text"]
