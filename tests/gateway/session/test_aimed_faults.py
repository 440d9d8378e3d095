"""Faults with `skip` and `match`, and those that reject a request."""

import time

import pytest
from pydantic import ValidationError

from exchange_sim.gateway.session.fault_terms import FaultTerms
from exchange_sim.gateway.session.faults import Fault, FaultKind, Faults
from tests.support.echo import order
from tests.support.venues import pick
from tests.support.wire import encode

HEARTBEAT = encode("FIX.4.2", "35=0|34=2|")
TEST_REQUEST = encode("FIX.4.2", "35=1|34=2|112=TEST|")
ANSWER = encode("FIX.4.2", "35=0|34=2|112=ping|")
FILL = encode("FIX.4.2", "35=8|34=3|150=1|54=1|31=10.00|18=1 6|")


def inject(echo, **terms):
    echo.call(echo.sessions["A"].inject, FaultTerms(**terms).fault())


def send_orders(client, names):
    client.send_raw(b"".join(client.build("D", order(name)) for name in names))


def strikes(raw, **terms):
    faults = Faults()
    faults.add(FaultTerms(**terms).fault())
    return faults.apply([raw], now_s=1) != [(0, raw)]


@pytest.mark.parametrize(
    ("match", "expected"),
    [
        ({"MsgType": "ExecutionReport"}, True),
        ({35: 8, "side": "buy"}, True),
        ({"ExecType": "Fill"}, True),
        ({"ExecType": 2}, False),
        ({"LastPx": 10}, True),
        ({"LastPx": "10.01"}, False),
        ({"MsgType": 8, "Side": "Sell"}, False),
        ({9999: "x"}, False),
    ],
)
def test_match(match, expected):
    assert strikes(FILL, kind="drop", match=match) is expected


@pytest.mark.parametrize("idle", [HEARTBEAT, TEST_REQUEST])
def test_idle_traffic_uses_up_only_a_fault_that_may_be_meant_for_it(idle):
    assert not strikes(idle, kind="delay")
    assert strikes(ANSWER, kind="delay")
    assert strikes(idle, kind="drop")
    assert strikes(HEARTBEAT, kind="delay", match={"MsgType": "Heartbeat"})


def test_heartbeats_do_not_count_towards_skip():
    faults = Faults()
    faults.add(Fault(FaultKind.DROP, skip=1))

    pieces = faults.apply([HEARTBEAT, FILL, HEARTBEAT, FILL, FILL], now_s=1)

    assert b"".join(data for _, data in pieces) == HEARTBEAT + FILL + HEARTBEAT + FILL


def test_each_fault_counts_for_itself(echo):
    client = echo.logon()
    inject(echo, kind="drop", skip=1)
    inject(echo, kind="drop", skip=3, count=2)

    send_orders(client, "abcdef")

    assert pick(client.sync(), 11) == [("a",), ("c",), ("f",)]


def test_an_aimed_disconnect_takes_the_place_of_its_message(echo):
    client = echo.logon()
    inject(echo, kind="disconnect", match={"ClOrdID": "b"})

    send_orders(client, "ab")

    assert pick(client.until_closed(), 11) == [("a",)]
    client = echo.logon(next_out=4)
    client.send("2", "7=3|16=3")
    assert pick(client.sync(), 11, 43) == [("b", "Y")]


def test_an_aimed_silence_begins_with_its_message():
    faults = Faults()
    faults.add(Fault(FaultKind.SILENT, skip=1))

    assert faults.apply([FILL] * 3, time.monotonic()) == [(0, FILL)]
    assert faults.pending() == [Fault(FaultKind.SILENT)]


@pytest.mark.parametrize(
    ("terms", "answer"),
    [
        ({"kind": "session_reject"}, {"35": "3", "373": "5"}),
        ({"kind": "session_reject", "reason": 1, "text": "No"}, {"373": "1", "58": "No"}),
        ({"kind": "business_reject"}, {"35": "j", "380": "0", "379": "b"}),
        ({"kind": "business_reject", "reason": 4}, {"380": "4"}),
    ],
)
def test_a_rejected_request_is_counted_but_not_acted_on(echo, terms, answer):
    client = echo.logon()
    inject(echo, skip=1, **terms)

    send_orders(client, "abc")

    first, reject, last = client.sync()
    assert (first["11"], last["11"]) == ("a", "c")
    assert reject.items() >= (answer | {"45": "3", "372": "D"}).items()
    assert [each.client_id for each in echo.sessions["A"].rejected_requests] == ["b"]


def test_a_number_too_low_comes_at_once_and_uses_up_none(echo):
    client = echo.logon()

    inject(echo, kind="sequence_too_low")
    send_orders(client, "a")

    assert pick(client.sync(), 35, 34, 43) == [("0", "1", None), ("D", "2", None)]


def test_an_aimed_number_too_low_is_right_in_the_resend(echo):
    client = echo.logon()
    inject(echo, kind="sequence_too_low", match={"ClOrdID": "b"})

    send_orders(client, "ab")
    client.send("2", "7=3|16=3")

    assert pick(client.sync(), 11, 34, 43) == [("a", "2", None), ("b", "2", None), ("b", "3", "Y")]


def test_a_timed_throttle_starts_with_the_first_request(monkeypatch):
    faults = Faults()
    faults.add(Fault(FaultKind.THROTTLE, seconds=2))
    struck = []

    for now_s in (100, 101, 102):
        monkeypatch.setattr(time, "monotonic", lambda now_s=now_s: now_s)
        struck.append(faults.take(FaultKind.THROTTLE))

    assert (struck, faults.pending()) == ([True, True, False], [])


@pytest.mark.parametrize(
    ("terms", "error"),
    [
        ({"kind": "drop", "match": {"Simbol": "ABC"}}, "the nearest is Symbol"),
        ({"kind": "drop", "match": {"Side": "up"}}, "not a value of Side"),
        ({"kind": "drop", "text": "why"}, "text is only for"),
        ({"kind": "reject_cancel", "ord_rej_reason": 1}, "only for reject_order"),
        ({"kind": "reject_order", "text": "a\x0139=0"}, "control characters"),
        ({"kind": "drop", "skip": -1}, "greater than or equal to 0"),
    ],
)
def test_a_fault_that_could_not_do_what_it_says_is_refused(terms, error):
    with pytest.raises(ValidationError, match=error):
        FaultTerms(**terms)
