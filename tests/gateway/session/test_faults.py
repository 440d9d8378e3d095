import time

import pytest

from exchange_sim.gateway.session.faults import Fault, FaultKind, Faults
from tests.support.echo import order, wait_until
from tests.support.wire import decode


def inject(echo, kind, **details):
    echo.call(echo.sessions["A"].inject, Fault(kind, **details))


def send_orders(client, names):
    client.send_raw(b"".join(client.build("D", order(name)) for name in names))


def test_dropped_messages_come_by_resend(echo):
    client = echo.logon()
    inject(echo, FaultKind.DROP, count=2)

    send_orders(client, "abc")
    assert [(each["34"], each["11"]) for each in client.sync()] == [("4", "c")]
    client.send("2", "7=2|16=3")

    assert [each["11"] for each in client.sync()] == ["a", "b"]


def test_a_delay_keeps_the_order(echo):
    client = echo.logon()
    inject(echo, FaultKind.DELAY, seconds=0.2)
    start_s = time.monotonic()

    send_orders(client, "ab")

    assert client.receive()["11"] == "a"
    assert time.monotonic() - start_s >= 0.2
    assert client.receive()["11"] == "b"


def test_a_duplicate_is_flagged_as_one(echo):
    client = echo.logon()
    inject(echo, FaultKind.DUPLICATE)

    send_orders(client, "ab")

    assert [(each["34"], each["11"], each.get("43")) for each in client.sync()] == [
        ("2", "a", None),
        ("2", "a", "Y"),
        ("3", "b", None),
    ]


def test_a_garbled_message_is_whole_in_the_resend(echo):
    client = echo.logon()
    inject(echo, FaultKind.GARBLE)

    send_orders(client, "a")
    raw = client.receive_raw()
    client.send("2", "7=2|16=2")

    assert int(decode(raw)["10"]) != sum(raw[:-7]) % 256
    assert client.receive()["11"] == "a"


def test_split_messages_are_whole_in_the_end(echo):
    client = echo.logon()
    inject(echo, FaultKind.SPLIT, count=2)

    send_orders(client, "abc")

    assert [each["11"] for each in client.sync()] == ["a", "b", "c"]


def test_each_split_has_its_own_pause():
    faults = Faults()
    faults.add(Fault(FaultKind.SPLIT, count=2, seconds=1))

    pieces = faults.apply([b"abcd", b"efgh", b"ijkl"], now_s=100)

    assert pieces == [(0, b"ab"), (101, b"cd"), (0, b"ef"), (102, b"gh"), (0, b"ijkl")]


@pytest.mark.parametrize("ending", ["time", "clear", "reconnect"])
def test_silence(echo, ending):
    client, session = echo.logon(), echo.sessions["A"]

    def go_silent():
        session.inject(Fault(FaultKind.SILENT, seconds=0.3 if ending == "time" else None))
        session.send("B", "148=unheard\x01")

    echo.call(go_silent)
    if ending == "clear":
        echo.call(session.faults.clear)
    elif ending == "reconnect":
        client.send("5")
        assert client.until_closed() == []
        client = echo.logon(next_out=3)
    wait_until(lambda: not session.faults.pending())

    client.send("2", "7=2|16=2")
    assert [(each["148"], each["43"]) for each in client.sync()] == [("unheard", "Y")]


def test_disconnect(echo):
    client = echo.logon()

    inject(echo, FaultKind.DISCONNECT)

    assert client.until_closed() == []
    assert echo.application.events[-1] == ("logout", "A")


@pytest.mark.parametrize("kind", [FaultKind.REJECT_ORDER, FaultKind.FILL_BEFORE_CANCEL])
def test_order_faults_are_only_counted(echo, kind):
    client, faults = echo.logon(), echo.sessions["A"].faults
    inject(echo, kind, count=2)

    send_orders(client, "a")

    assert len(client.sync()) == 1
    assert faults.pending() == [Fault(kind, count=2)]
    assert [faults.take(kind) for _ in range(3)] == [True, True, False]


@pytest.mark.parametrize("details", [{"kind": "melt"}, {"count": 0}, {"seconds": float("nan")}])
def test_a_senseless_fault_is_refused(details):
    with pytest.raises(ValueError):
        Fault(**{"kind": "delay", **details})
