"""Sequence numbers, resends, and the journal's place before the socket."""

import pytest

from exchange_sim.journal.store import Journal, JournalError
from tests.support.echo import order, session, wait_until


def outline(messages):
    return [(each["34"], each["35"], each.get("11") or each.get("36")) for each in messages]


def test_reset_flag(echo):
    old = echo.logon()
    old.send("D", order("old"))
    old.logout()
    client = echo.connect()

    reply = client.logon("141=Y")
    client.send("D", order("new"))
    client.send("2", "7=1|16=0")

    assert (reply["141"], reply["34"]) == ("Y", "1")
    assert outline(client.sync()) == [("2", "D", "new"), ("1", "4", "2"), ("2", "D", "new")]
    assert len(echo.call(echo.journal.messages, contains="11=old").messages) == 2


def test_a_reset_in_mid_session_forgets_early_messages(echo):
    client = echo.logon(next_out=2)
    client.send("D", order("stale"))
    client.expect("2")

    client.next_out = 1
    client.logon("141=Y")
    client.send("D", order("a"))
    client.send("D", order("b"))

    assert outline(client.sync()) == [("2", "D", "a"), ("3", "D", "b")]


def test_a_refused_reset_in_mid_session_resets_nothing(echo):
    client = echo.logon()

    client.send("A", "98=0|108=30|141=Y", number=1, sending_time="20010101-00:00:00")

    assert client.until_closed() == []
    assert echo.connect(next_out=2).logon()["34"] == "2"


def test_next_expected_number_on_a_logon_brings_a_resend(echo):
    echo.call(echo.sessions["B"].send, "8", "11=away\x01")

    client = echo.logon("B", "789=1")

    assert outline(client.sync()) == [("1", "8", "away"), ("2", "4", "3")]


def test_reset_on_logon(start):
    venue = start([session("A", reset_on_logon=True)])
    venue.logon().logout()

    assert venue.connect().logon()["34"] == "1"


def test_what_was_sent_while_away_comes_by_resend_and_news_does_not(echo):
    echo.logon().logout()
    for msg_type in "8hfWXY9":
        echo.call(echo.sessions["A"].send, msg_type, "11=away\x01")
    [first] = echo.call(echo.journal.messages, msg_type="8").messages
    client = echo.logon(next_out=3)

    client.send("2", "7=3|16=0")

    resent = client.sync()
    assert outline(resent) == [
        ("3", "8", "away"),
        ("4", "4", "9"),
        ("9", "9", "away"),
        ("10", "4", "11"),
    ]
    assert {each["43"] for each in resent} == {"Y"}
    assert f"\x0152={resent[0]['122']}\x01".encode() in first.raw


@pytest.mark.parametrize(
    ("asked", "answer"),
    [("7=0|16=0", [("1", "4", "2")]), ("7=1|16=999999", [("1", "4", "2")]), ("7=50|16=0", [])],
)
def test_resend_ranges_at_the_edges(echo, asked, answer):
    client = echo.logon()

    client.send("2", asked)

    assert outline(client.sync()) == answer


def test_a_resend_reaches_into_its_own_batch_and_precedes_the_logout(echo):
    client = echo.logon()
    burst = [client.build("D", order("a")), client.build("2", "7=2|16=0"), client.build("5")]

    client.send_raw(b"".join(burst))

    assert outline(client.until_closed()) == [("2", "D", "a"), ("2", "D", "a"), ("3", "5", None)]


def test_numbers_and_messages_survive_a_restart(start, tmp_path):
    before = start(data_dir=tmp_path)
    client = before.logon()
    client.send("D", order("kept"))
    client.logout()
    before.call(before.sessions["B"].set_sequence_numbers, 70, 80)
    before.close()

    after = start(data_dir=tmp_path)
    client = after.connect(next_out=4)
    assert client.logon()["34"] == "4"
    client.send("2", "7=2|16=2")

    assert outline(client.sync()) == [("2", "D", "kept")]
    assert (after.sessions["B"].next_in, after.sessions["B"].next_out) == (70, 80)


def test_the_operator_sets_numbers(echo):
    client = echo.logon()

    echo.call(echo.sessions["A"].set_sequence_numbers, next_in=20, next_out=10)
    client.next_out = 20
    client.send("D", order("a"))
    client.send("2", "7=1|16=0")
    assert outline(client.sync()) == [("10", "D", "a"), ("1", "4", "10"), ("10", "D", "a")]

    echo.call(echo.sessions["A"].set_sequence_numbers, next_out=10)
    client.send("D", order("b"))
    client.send("2", "7=10|16=0")
    assert outline(client.sync()) == [("10", "D", "b"), ("10", "D", "b")]
    with pytest.raises(ValueError, match="not 0"):
        echo.call(echo.sessions["A"].set_sequence_numbers, next_in=0)


@pytest.mark.parametrize("number", [2**31, 2**63 + 5])
def test_an_absurd_new_sequence_number_is_not_taken(echo, number):
    client = echo.logon("B")

    client.send("4", f"36={number}")

    assert client.receive()["35"] in ("3", "5")
    assert (echo.call(lambda: echo.sessions["B"].next_in), echo.fatal) == (2, [])


def test_a_message_is_in_the_journal_when_it_arrives(start, tmp_path):
    venue = start(data_dir=tmp_path)
    client = venue.logon()

    client.send("D", order("a"))
    raw = client.receive_raw()

    reader = Journal(tmp_path, read_only=True)
    assert reader.messages(limit=1).messages[0].raw == raw
    reader.close()


def test_nothing_is_written_once_the_disk_is_full(start, tmp_path):
    venue = start(data_dir=tmp_path)
    client, other = venue.logon("A"), venue.logon("B")
    venue.call(venue.journal._db.execute, "PRAGMA max_page_count=1")

    client.send("D", order("lost", "58=" + "x" * 50_000))
    wait_until(lambda: venue.fatal)
    venue.call(venue.sessions["B"].send, "B", "148=news\x01")
    venue.wait(venue.acceptor.stop())

    assert client.until_closed() == other.until_closed() == []
    [error] = venue.fatal
    assert isinstance(error, JournalError)
    assert "disk is full" in str(error)


def test_a_burst_is_answered_in_order_up_to_the_message_that_ends_the_session(echo):
    client = echo.logon()
    burst = [
        client.build("D", order(1)),
        client.build("D", order(2, "999=unknown|")),
        client.build("D", order(3)),
        client.build("1", "112=ping"),
        client.build("D", order(4)),
        client.build("D", order(5), number=2),
        client.build("D", order(6)),
    ]

    client.send_raw(b"".join(burst))

    assert [message["35"] for message in client.until_closed()] == ["D", "3", "D", "0", "D", "5"]
    assert echo.call(lambda: echo.sessions["A"].next_in) == 7
