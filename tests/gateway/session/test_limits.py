"""Each limit, just past it, while a healthy client carries on."""

import asyncio
import gc
import socket
import threading
import time
import weakref

import pytest
import quickfix

from exchange_sim.gateway.session.batch import TURN_S
from exchange_sim.gateway.session.engine import EARLY_BYTES
from tests.support.echo import EchoVenue, order


@pytest.fixture(params=["asyncio", "uvloop"])
def start(start, request):
    """Buffers and pauses are the loop's, so both loops are tried."""
    module = asyncio if request.param == "asyncio" else pytest.importorskip("uvloop")
    return lambda **options: start(new_loop=module.new_event_loop, **options)


def carries_on(healthy):
    healthy.send("D", order("healthy"))
    return [message["11"] for message in healthy.sync()] == ["healthy"]


def sized_order(client, size_bytes):
    padding = size_bytes - len(client.build("D", order("a", "58=" + "x" * 10_000), number=2))
    return client.build("D", order("a", "58=" + "x" * (10_000 + padding)))


def fill(venue, count, size_bytes):
    body = "58=" + "x" * size_bytes + "\x01"
    venue.call(lambda: [venue.sessions["A"].send("8", body) for _ in range(count)])


def test_message_size(start):
    venue = start()
    client, healthy = venue.logon("A"), venue.logon("B")

    client.send_raw(sized_order(client, 65_536))
    client.expect("D")
    client.send_raw(sized_order(client, 65_537))

    [logout] = client.until_closed()
    assert (logout["35"], logout["58"]) == ("5", "Message is larger than the limit of 65536 bytes")
    assert carries_on(healthy)


def test_time_to_log_on(start):
    venue = start(limits={"logon_timeout_s": 0.5})
    healthy, slow = venue.logon("B"), venue.connect("A")

    slow.send_raw(slow.build("A", "98=0|108=30")[:-1])

    assert slow.until_closed() == []
    assert [each.reason for each in venue.acceptor.logon_failures] == ["no Logon within 0.5 s"]
    assert carries_on(healthy)


def test_connections_not_yet_logged_on(start):
    venue = start(limits={"pending_connections": 3})
    healthy = venue.logon("B")

    oldest, second, *_ = [venue.connect("A") for _ in range(4)]

    assert oldest.until_closed() == []
    assert second.logon()["34"] == "1"
    assert len(venue.acceptor.logon_failures) == 1
    assert carries_on(healthy)


def test_a_client_that_stops_reading_is_dropped_and_recovers_by_resend(start):
    venue = start(limits={"output_bytes": 1 << 20})
    stalled, healthy = venue.logon("A"), venue.logon("B")
    stalled.socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1 << 16)
    sent = 0

    while venue.sessions["A"].logged_on:
        fill(venue, 10, 50_000)
        sent += 10
        assert carries_on(healthy)
        assert sent < 2000

    assert sent * 50_000 > 1 << 20
    client = venue.logon("A", next_out=2)
    client.send("2", "7=2|16=0")
    assert [int(each["34"]) for each in client.sync()] == list(range(2, sent + 3))


def test_a_large_resend_waits_for_its_reader_and_live_messages_follow_it(start):
    venue = start(limits={"output_bytes": 1 << 20})
    fill(venue, 3000, 4000)
    client, healthy = venue.logon("A"), venue.logon("B")
    client.socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1 << 16)

    client.send("2", "7=1|16=0")
    client.send("D", order("live"))
    first = client.receive()
    assert carries_on(healthy)
    assert venue.sessions["A"].messages_out < 6000  # the resend is still under way

    messages = [first, *client.sync()]
    assert [int(each["34"]) for each in messages] == list(range(1, 3003))
    assert [each.get("43") for each in messages] == ["Y"] * 3001 + [None]


def test_a_flood_does_not_starve_another_client(start):
    venue = start()
    flooder, healthy = venue.logon("A"), venue.logon("B")
    flood = b"".join(flooder.build("0") for _ in range(200))
    turns = []

    def observe(session, way, raw):
        if not turns:  # the order is on its way just as the venue starts on the flood
            healthy.send("D", order("healthy"))
        turns.append(session.comp_id)
        time.sleep(TURN_S / 8)  # each message is an eighth of a turn's work, or more

    venue.acceptor.observers.append(observe)
    flooder.send_raw(flood)

    assert healthy.expect("D")["11"] == "healthy"
    assert turns.index("B") <= 4 * 8
    assert flooder.sync() == []


def test_junk_from_a_logged_on_client_is_skipped(start):
    venue = start()
    client, healthy = venue.logon("A"), venue.logon("B")
    junk = threading.Thread(target=client.send_raw, args=[b"8=FIX junk\x01" * 200_000])

    junk.start()
    assert carries_on(healthy)
    junk.join()

    assert carries_on(client)


def test_too_many_early_messages_are_dropped_and_come_again(start):
    client = start().logon()
    text = "58=" + "x" * 50_000
    numbers = range(3, 3 + 3 * EARLY_BYTES // 50_000)

    for number in numbers:
        client.send("D", order(number, text), number=number)
    client.expect("2")
    client.send("0", number=2)
    kept = [client.expect("D")["11"] for _ in range(EARLY_BYTES // 50_000 + 1)]
    for number in numbers[len(kept) :]:
        client.send("D", order(number), number=number)
    client.next_out = numbers.stop

    again = client.sync()
    assert kept + [each["11"] for each in again] == list(map(str, numbers))
    assert not any("58" in each for each in again)


def test_early_messages_that_gap_fills_skip_cannot_pile_up(start):
    venue = start()
    client, healthy = venue.logon("A"), venue.logon("B")

    numbers = range(2, 2 + 2 * (2 * EARLY_BYTES // 50_000 + 1), 2)
    for number in numbers:
        client.send("D", order("skipped", "58=" + "x" * 50_000), number=number + 1)
        client.send("4", f"36={number + 2}|123=Y", number=number)
    client.send("D", order("kept"), number=numbers.stop + 1)  # so there is still room
    client.send("0", number=numbers.stop)

    assert client.expect("D", skip="2")["11"] == "kept"
    assert carries_on(healthy)


def test_a_port_in_use(echo):
    with EchoVenue() as other, pytest.raises(OSError):
        other.wait(other.acceptor.start("127.0.0.1", echo.port))


def test_a_stopped_acceptor_leaves_nothing_behind():
    gc.collect()
    sessions_before = quickfix.Session.numSessions()
    with EchoVenue(comp_id="LEAKS") as venue:
        venue.logon()
        assert quickfix.Session.numSessions() == sessions_before + 1
        acceptor = weakref.ref(venue.acceptor)

    assert quickfix.Session.numSessions() == sessions_before
    del venue
    gc.collect()
    assert acceptor() is None


def test_flushes_during_a_resend_do_not_multiply_its_turns(start):
    venue = start()
    session = venue.sessions["A"]
    venue.call(lambda: [session.send("h", "336=x\x01") for _ in range(20_000)])
    client = venue.logon()
    flushes = []

    async def count_flushes_in_one_turn():
        client.send("2", "7=1|16=0")
        while not session._backlog.items:
            await asyncio.sleep(0)
        for _ in range(10):
            venue.acceptor.flush()
        venue.acceptor.call_after_flush(lambda: flushes.append(1))
        await asyncio.sleep(0)
        return len(flushes)

    assert (
        1 <= venue.wait(count_flushes_in_one_turn()) <= 2
    )  # the resend's, and perhaps the timer's
    assert client.expect("4")["36"] == "20002"
