"""What reaches the application, and in what order the answers leave."""

import time
from itertools import pairwise

import pytest
from structlog.testing import capture_logs

from tests.support.echo import Echo, order, session, wait_until
from tests.support.initiator import Initiator
from tests.support.wire import utc


class Recorder(Echo):
    def on_message(self, session, fields, text):
        self.events.append((fields, text))
        if fields.get("11") == "boom":
            raise KeyError("a bug")
        super().on_message(session, fields, text)


@pytest.mark.parametrize(("comp_id", "version"), [("A", "FIX.4.2"), ("B", "FIX.4.4")])
def test_a_quickfix_initiator_recovers_what_it_missed(echo, comp_id, version):
    reject = "58={}\x01372=D\x01380=0\x01"
    echo.call(echo.sessions[comp_id].send, "j", reject.format("while away"))

    with Initiator(echo.port, comp_id, fix_version=version) as client:
        missed = client.receive()
        client.send("H", "11=a|54=1|55=ABC")

        assert (missed["58"], missed["43"]) == ("while away", "Y")
        assert client.receive()["380"] == "3"
        assert client.rejects == []
        echo.call(echo.sessions[comp_id].logout)


@pytest.mark.parametrize("decimals", ["", ".123", ".123456", ".123456789"])
@pytest.mark.parametrize("comp_id", "AB")
def test_timestamps(echo, comp_id, decimals):
    stamp = utc()[:17] + decimals
    client = echo.connect(comp_id)

    client.send("A", "98=0|108=30", sending_time=stamp)
    client.send("D", f"11=a|21=1|38=100|40=1|54=1|55=ABC|60={stamp}", sending_time=stamp)

    assert client.expect("D", skip="A")["60"] == stamp


def test_a_byte_at_a_time_and_many_in_a_packet(echo):
    client = echo.logon()

    for byte in client.build("D", order("slow")):
        client.send_raw(bytes([byte]))
        time.sleep(0.0002)
    client.send_raw(b"".join(client.build("D", order(n)) for n in range(600)))

    assert [message["11"] for message in client.sync()] == ["slow", *map(str, range(600))]


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8"])
def test_text_comes_back_byte_for_byte(echo, encoding):
    text = "Montréal = à\x00ÿ".encode(encoding).decode("latin-1")
    client = echo.logon()

    client.send("D", order("a", f"1={text}|58={text}"))
    client.send("1", f"112={text}")
    client.send("2", "7=2|16=2")

    live, heartbeat, resent = client.expect("D"), client.expect("0"), client.expect("D")
    assert [live["1"], live["58"], heartbeat["112"], resent["58"]] == [text] * 4


def test_a_data_field_may_hold_soh(start):
    venue = start(application=Recorder())
    client = venue.logon()
    raw = client.build("D", order("a", "354=7|355=\xe9|55=X||"))

    client.send_raw(raw)
    client.sync()

    fields, text = venue.application.events[-1]
    assert (fields["355"], fields["55"]) == ("\xe9\x0155=X\x01", "ABC")
    assert text.encode("latin-1") == raw


@pytest.mark.parametrize(
    "data", ["354=99999999|355=x", "354=-50|355=x", "355=x", "0354=99999999|0355=x"]
)
def test_a_false_data_length_is_rejected(echo, data):
    client = echo.logon()

    client.send("D", order("a", data))

    assert [(message["35"], message["371"]) for message in client.sync()] == [("3", "354")]


@pytest.mark.parametrize("comp_id", "AB")
def test_a_type_that_is_not_served_arrives_whatever_its_body(start, comp_id):
    venue = start(application=Recorder())
    client = venue.logon(comp_id)

    client.send("E", "66=list|73=2|11=a|54=?|11=b|9999=x")

    assert client.expect("j")["380"] == "3"
    assert venue.application.events[-1][0]["66"] == "list"


def test_answers_keep_their_order_when_a_gap_closes(start):
    venue = start(application=Recorder())
    client = venue.logon()
    early = client.build("D", order("early", "58=\xe9"), number=4)

    client.send("1", "112=between", number=3)
    client.send_raw(early)
    client.send("D", order("invalid", "9999=x"), number=5)
    client.send("D", order("late"), number=2)

    answers = [client.receive() for _ in range(5)]
    assert [(each["34"], each["35"], each.get("11")) for each in answers] == [
        ("2", "2", None),
        ("3", "D", "late"),
        ("4", "0", None),
        ("5", "D", "early"),
        ("6", "3", None),
    ]
    assert venue.application.events[-1][1].encode("latin-1") == early


def test_an_exception_is_logged_and_answered(start):
    client = start(application=Recorder()).logon()

    with capture_logs() as logs:
        client.send("D", order("boom"))
        client.send("D", order("next"))
        reject, echoed = client.sync()

    assert [reject[tag] for tag in ("35", "45", "372", "380")] == ["j", "2", "D", "0"]
    assert echoed["11"] == "next"
    assert ["|11=boom|" in entry["input"] for entry in logs] == [True]


def test_observers_see_every_message_in_order(echo):
    seen = []
    echo.acceptor.observers.append(
        lambda session, way, raw: seen.append((way, raw.split(b"\1")[2]))
    )

    client = echo.logon()
    client.send("D", order("a"))
    client.logout()

    assert seen == [(way, b"35=%c" % kind) for kind in b"AD5" for way in ("in", "out")]
    assert (echo.sessions["A"].messages_in, echo.sessions["A"].messages_out) == (3, 3)
    assert echo.application.events == [("logon", "A"), ("logout", "A")]


def test_a_heartbeat_comes_only_after_outbound_quiet(echo):
    sent = []
    echo.acceptor.observers.append(
        lambda _, way, raw: way == "out" and sent.append((time.monotonic(), b"\x0135=0\x01" in raw))
    )
    client = echo.logon(heartbeat_s=1)

    for n in range(6):
        client.send("D", order(n))
        time.sleep(0.2)
    while not sent[-1][1]:
        client.send("0")
        time.sleep(0.1)

    quiet_s = [now[0] - before[0] for before, now in pairwise(sent) if now[1]]
    assert min(quiet_s) >= 1


def test_a_silent_death_frees_the_session_and_drops_its_input(echo):
    dead = echo.logon(heartbeat_s=1)
    dead.send("D", order("early"), number=4)
    dead.send_raw(dead.build("D", order("half"))[:50])

    assert "1" in [message["35"] for message in dead.until_closed()]
    client = echo.logon(next_out=2)
    client.send("0")
    client.send("D", order("new"))

    assert [message["11"] for message in client.sync()] == ["new"]


def test_logout_and_disconnect_by_the_operator(echo):
    first = echo.logon()
    echo.call(echo.sessions["A"].logout, "go\x01home \u20ac")
    assert first.expect("5")["58"] == "go home ?"
    first.send("5")
    assert first.until_closed() == []

    second = echo.logon(next_out=3)
    echo.call(echo.sessions["A"].disconnect)

    assert second.until_closed() == []
    wait_until(lambda: echo.application.events == [("logon", "A"), ("logout", "A")] * 2)


def test_stop_logs_everyone_out_and_frees_the_port(echo):
    clients = [echo.logon("A"), echo.logon("B")]

    echo.wait(echo.acceptor.stop())

    assert [client.expect("5")["58"] for client in clients] == ["The venue is stopping"] * 2
    assert echo.application.events[2:] == [("logout", "A"), ("logout", "B")]
    with pytest.raises(ConnectionRefusedError):
        echo.connect()


def test_two_acceptors_with_the_same_names_are_independent(start):
    one, other = start(), start()
    first, second = one.logon(), other.logon()

    first.send("D", order("a"))
    first.expect("D")
    one.close()
    second.send("D", order("b"))

    assert second.expect("D")["34"] == "2"


def test_a_session_added_while_running(echo):
    echo.call(echo.acceptor.add_session, session("NEW"))

    assert echo.logon("NEW").sync() == []
    with pytest.raises(ValueError, match="already a session NEW"):
        echo.call(echo.acceptor.add_session, session("NEW"))


@pytest.mark.parametrize(
    ("number", "answer"), [("2147483648", ("3", "0")), ("x", ("5", None)), ("", ("5", None))]
)
def test_the_answer_to_a_malformed_sequence_number_is_itself_valid(echo, number, answer):
    client = echo.logon()

    client.send("0", number=number)

    message = client.receive()
    assert (message["35"], message.get("45")) == answer
