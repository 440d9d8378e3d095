"""Where QuickFIX departs from FIX's session rules, the gateway keeps to them."""

import random

import pytest

from exchange_sim.gateway.session import gap
from tests.support.echo import order
from tests.support.venues import pick
from tests.support.wire import utc


def again(body):
    return f"43=Y|122={utc(-1)}|{body}"


def gap_fill(client, first, end):
    client.send("4", again(f"36={end}|123=Y"), number=first)


def garbled(raw):
    return b"%s%03d\x01" % (raw[:-4], (int(raw[-4:-1]) + 1) % 256)


def next_in(echo, name="A"):
    return echo.call(lambda: echo.sessions[name].next_in)


def test_a_message_lost_before_a_logout_is_asked_for_at_the_next_logon(echo):
    client = echo.logon()
    client.send("D", order("first"))
    client.send_raw(garbled(client.build("D", order("lost"))))
    assert pick(client.logout(), 11) == [("first",)]
    echo.wait_until_away()

    client = echo.logon(next_out=5)

    assert pick([client.receive()], 35, 7, 16) == [("2", "3", "0")]
    client.send("D", again(order("lost")), number=3)
    gap_fill(client, 4, 6)
    assert pick(client.sync(), 11) == [("lost",)]


@pytest.mark.parametrize(
    ("msg_type", "body"),
    [
        ("0", ""),
        ("1", "112=x"),
        ("2", "7=1|16=0"),
        ("3", "45=1"),
        ("4", "36=20|123=Y"),
        ("5", ""),
        ("A", "98=0|108=30"),
        ("D", order("x")),
        ("D", "11=invalid"),
        ("B", "148=unserved"),
    ],
    ids=lambda value: value[:6],
)
@pytest.mark.parametrize("fix_version", ["FIX.4.2", "FIX.4.3"], ids=["right", "wrong version"])
def test_nothing_from_beyond_a_gap_moves_the_expected_number(echo, msg_type, body, fix_version):
    client = echo.logon()
    client.fix_version = fix_version

    client.send(msg_type, body, number=5)
    client.receive()

    assert next_in(echo) == 2


def test_a_logout_that_is_numbered_too_low_moves_nothing(echo):
    client = echo.logon()

    client.send("5", number=1)
    client.until_closed()

    assert next_in(echo) == 2


def test_a_new_gap_just_after_a_gap_fill_is_asked_for(echo):
    client = echo.logon(next_out=5)
    assert client.expect("2")["7"] == "1"

    gap_fill(client, 1, 6)
    client.send("D", order("seventh"), number=7)

    assert client.expect("2")["7"] == "6"


@pytest.mark.parametrize("fills", [[(1, 7)], [(1, 5)], [(1, 5), (5, 7)], [(1, 6), (6, 7)]])
def test_a_gap_on_both_sides_is_asked_for_once(echo, fills):
    echo.call(echo.sessions["A"].send, "B", "148=missed\x01")
    client = echo.logon(next_out=5)
    client.expect("2")

    client.send("2", "7=1|16=0")
    for first, end in fills:
        gap_fill(client, first, end)
    client.send("D", order("next"))

    assert pick(client.sync(), 35, 43) == [("B", "Y"), ("4", "Y"), ("D", None)]


def test_a_gap_fill_that_starts_at_a_message_we_had_still_counts(echo):
    client = echo.logon(next_out=3)
    client.expect("2")

    gap_fill(client, 1, 3)
    gap_fill(client, 3, 6)  # over the Logon, and two heartbeats that were lost
    client.next_out = 6

    assert client.sync() == []


def test_an_early_resend_request_is_served_and_the_gap_asked_for_at_once(echo):
    client = echo.logon()

    client.send("2", "7=1|16=0", number=4)

    assert pick([client.receive(), client.receive()], 35, 36, 7) == [
        ("4", "2", None),
        ("2", None, "2"),
    ]


def test_a_gap_in_the_answer_to_our_request_is_asked_for_once_more(echo):
    client = echo.logon()
    client.send("0", number=6)
    client.expect("2")

    for number in (2, 4, 5):
        client.send("D", again(order(number)), number=number)
    assert pick([client.receive(), client.receive()], 11, 7) == [("2", None), (None, "3")]
    client.send("D", again(order(3)), number=3)
    client.next_out = 7

    assert pick(client.sync(), 11) == [("3",), ("4",), ("5",)]


@pytest.mark.parametrize(
    ("original", "answers"),
    [
        (None, [("3", "1", "122"), ("D", None, None)]),
        (60, [("3", "10", None), ("5", None, None)]),
        (-60, [("D", None, None), ("D", None, None)]),
    ],
)
def test_a_duplicate_in_sequence_needs_a_sound_original_time(echo, original, answers):
    client = echo.logon("B")

    header = "43=Y|" if original is None else f"43=Y|122={utc(original)}|"
    client.send("D", header + order("a"))
    client.send("D", order("b"))

    got = pick([client.receive(), client.receive()], 35, 373, 371)
    assert [each[:2] for each in got] == [each[:2] for each in answers]
    assert original is not None or got == answers


@pytest.mark.parametrize(("number", "expected"), [(1, "2"), (4, "1")])
def test_next_expected_number_is_answered(echo, number, expected):
    client = echo.connect("B", next_out=number)

    assert client.logon("789=1")["789"] == expected

    if number > 1:  # that was the request, so no ResendRequest follows
        gap_fill(client, 1, 5)
    assert client.sync() == []


def test_a_client_that_ignores_our_next_expected_number_is_asked(echo, monkeypatch):
    monkeypatch.setattr(gap, "_PATIENCE_S", 0)
    client = echo.connect("B", next_out=4)

    client.logon("789=1")

    assert client.expect("2")["7"] == "1"


def test_a_logon_without_next_expected_number_gets_none(echo):
    assert "789" not in echo.connect("B").logon()


@pytest.mark.parametrize("mistake", ["comp_id", "target", "fix_version", "time"])
def test_no_order_is_taken_after_our_logout_for_a_mistake(echo, mistake):
    client = echo.logon()
    with pytest.MonkeyPatch.context() as patch:
        if mistake != "time":
            patch.setattr(client, mistake, "FIX.4.4" if mistake == "fix_version" else "OTHER")
        wrong = client.build("D", order("a"), sending_time=utc(-600 if mistake == "time" else 0))

    client.send_raw(wrong + client.build("D", order("b")) + client.build("5"))

    assert {each["35"] for each in client.until_closed()} <= {"3", "5"}
    assert next_in(echo) == 3


def test_answers_are_addressed_to_whoever_asked(echo):
    route = "50=desk|115=FUND|116=trader|142=Toronto|"
    returned = [("desk", "FUND", "trader", "Toronto")]
    client = echo.connect()

    client.send("A", f"{route}98=0|108=30")
    assert pick([client.expect("A")], 57, 128, 129, 143) == returned
    client.send("D", f"{route}11=invalid")
    assert pick([client.expect("3")], 57, 128, 129, 143) == returned


def test_a_reject_of_a_type_that_is_not_served_names_that_type(echo):
    client = echo.logon()

    client.send("E", "43=maybe|66=list")

    assert pick(client.sync(), 35, 371, 372) == [("3", "43", "E")]


def test_requests_that_never_reached_the_application_are_kept(echo):
    client = echo.logon()

    client.send("D", order("unknown tag", "9999=x"))
    client.send("D", "55=ABC")
    client.send("1")  # no request about an order
    client.send("F", "11=unserved|41=a")
    client.send_raw(garbled(client.build("D", order("garbled"), number=6)))
    client.send("D", order("too low"), number=2)
    client.until_closed()

    kept = sorted(echo.sessions["A"].rejected_requests, key=lambda each: each.client_id)
    assert [(each.client_id, each.reject_type, each.reject_number) for each in kept] == [
        ("", "3", 3),
        ("garbled", "", 0),
        ("too low", "5", 6),
        ("unknown tag", "3", 2),
        ("unserved", "j", 5),
    ]
    assert kept[3].reason == "Invalid tag number: tag 9999"
    assert kept[0].reason == "Required tag missing: ClOrdID(11)"


def test_an_answer_that_stops_short_is_asked_for_again(echo, monkeypatch):
    monkeypatch.setattr(gap, "_PATIENCE_S", 0)
    client = echo.logon(next_out=5)
    client.expect("2")

    gap_fill(client, 1, 3)

    assert client.expect("2")["7"] == "3"


class LossyClient:
    """Keeps to FIX's rules, over a line that garbles a tenth of what it sends after a Logon."""

    def __init__(self, echo, seed):
        self.echo, self.random = echo, random.Random(seed)
        self.orders = {}  # by sequence number
        self.echoed = []
        self.wire = echo.logon()

    def send(self, msg_type, body="", **header):
        raw = self.wire.build(msg_type, body, **header)
        self.wire.send_raw(garbled(raw) if self.random.random() < 0.1 else raw)

    def order(self):
        self.orders[self.wire.next_out] = name = str(len(self.orders))
        self.send("D", order(name))

    def reconnect(self):
        self.wire.send("5")
        self.echoed += [each["11"] for each in self.wire.until_closed() if each["35"] == "D"]
        self.echo.wait_until_away()
        self.wire = self.echo.logon(next_out=self.wire.next_out)

    def catch_up(self):
        self.wire.send("0")  # shows any gap at the end
        while len(self.echoed) < len(self.orders):
            message = self.wire.receive()
            if message["35"] == "D":
                self.echoed.append(message["11"])
            elif message["35"] == "2":
                self.resend(int(message["7"]))

    def resend(self, first):
        for number in range(first, self.wire.next_out):
            if number in self.orders:
                self.send("D", again(order(self.orders[number])), number=number)
            else:
                self.send("4", again(f"36={number + 1}|123=Y"), number=number)


@pytest.mark.parametrize("seed", range(4))
def test_each_order_is_taken_once_and_in_order_over_a_lossy_line(echo, monkeypatch, seed):
    monkeypatch.setattr(gap, "_PATIENCE_S", 0)
    client = LossyClient(echo, seed)
    steps = [client.order, lambda: client.send("0"), client.reconnect, client.catch_up]

    for step in client.random.choices(steps, weights=[12, 4, 1, 1], k=120):
        step()
    client.catch_up()

    assert client.echoed == list(client.orders.values())
