"""A long answer is given in turns. Here a turn is one step, so that no test needs a clock."""

import asyncio
from itertools import pairwise

import pytest

from exchange_sim.gateway.session import batch
from tests.support.echo import wait_until
from tests.support.market_data import request
from tests.support.venues import order_body, venue_in_thread
from tests.support.wire import utc

SYMBOLS = [f"S{number}" for number in range(1_700)]
ORDERS = 1_000


@pytest.fixture(scope="module")
def venue():
    symbols = [{"symbol": symbol, "prior_close": "10.00"} for symbol in ("ABC", *SYMBOLS)]
    with venue_in_thread(symbols=symbols) as venue:
        venue.busy = venue.log_on("BROKER9")
        yield venue


@pytest.fixture
def busy(venue):
    """Its session has an order at each of a thousand prices."""
    venue.api("POST", "/api/reset")
    client = venue.busy
    client.sync()
    bids = (order_body(n, 1, 100, f"{1 + n / 100:.2f}") for n in range(ORDERS))
    client.send_raw(b"".join(client.build("D", bid) for bid in bids))
    assert len(client.sync()) == ORDERS
    return client


def longest_run(venue, client, messages, monkeypatch):
    """The answers, and the most of them that were sent while a bystander on the loop waited."""
    counts, done = [], []

    def stand_by(inside):
        counts.append(inside.acceptor.sessions["BROKER9"].next_out)
        if not done:
            asyncio.get_running_loop().call_soon(stand_by, inside)

    monkeypatch.setattr(batch, "TURN_S", 0)
    venue.call(stand_by)
    client.send_raw(b"".join(client.build(*message) for message in messages))
    answers = client.sync()
    done.append(True)
    venue.call(stand_by)
    return answers, max(after - before for before, after in pairwise(counts))


@pytest.mark.parametrize(
    ("messages", "answers"),
    [
        ([("c", "320=a|321=3")], 1_701),
        ([("x", "320=a|559=4")] * 3, 54),
        ([("V", request("a", 0, SYMBOLS))], 1_700),
        ([("AF", "584=a|585=7")], ORDERS),
        ([("q", "11=all|530=7|60=20260302-15:00:00")], ORDERS + 1),
    ],
    ids=["definitions", "lists", "snapshots", "mass status", "mass cancel"],
)
def test_a_long_answer_gives_way(venue, busy, messages, answers, monkeypatch):
    received, run = longest_run(venue, busy, messages, monkeypatch)

    assert len(received) == answers
    assert run <= 3


def test_orders_give_way_while_a_deep_book_is_refreshed(venue, busy, monkeypatch):
    busy.send("V", request("deep", extra="265=0"))
    busy.sync()
    orders = [("D", order_body(f"n{number}", 1, 100, "1.00")) for number in range(20)]

    received, run = longest_run(venue, busy, orders, monkeypatch)

    busy.send("V", "262=deep|263=2")
    assert [message["268"] for message in received if message["35"] == "W"] == ["1000"] * 20
    assert run <= 4


def test_a_mass_cancel_is_finished_though_its_client_goes(venue, busy):
    busy.send("q", f"11=all|530=7|60={utc()}")
    busy.expect("8")
    busy.close()

    wait_until(lambda: venue.api("GET", "/api/symbols/ABC")["bids"] == [])
    wait_until(lambda: not venue.api("GET", "/api/sessions/BROKER9")["logged_on"])
    venue.busy = venue.log_on("BROKER9", "141=Y")


def test_a_list_comes_in_fragments(venue):
    venue.busy.sync()
    venue.busy.send("x", "320=a|559=4")

    fragments = venue.busy.sync()

    assert [(each["393"], each["146"], each["893"]) for each in fragments] == [
        *[("1701", "100", "N")] * 17,
        ("1701", "1", "Y"),
    ]
