"""A message in a layout that has been learnt is read and judged as it would have been before."""

import time
from random import Random

import pytest

from exchange_sim import resources
from exchange_sim.fix.framing import frame
from exchange_sim.gateway.session import engine
from exchange_sim.gateway.session.quickfix_session import QuickfixSession, why_invalid
from exchange_sim.gateway.session.reader import SERVED_TYPES, Reader, layout_of
from tests.support.echo import order
from tests.support.wire import encode, utc

ORDER = "35=D|34=2|49=A|56=TSXV|11=x|58=words|55=ABC|"
PRACTICE = 110  # enough orders for their layout to be learnt, and accepted
VALUES = [
    *("", " ", "0", "00", "-0", "1", "01", "-1", "+1", "1 ", "1 6", "12", "Y", "N", "y", "YN", "~"),
    *("1.", ".5", "-.5", "1.5", "-1.5", "1.5.1", "1,5", "1e3", "NaN", "999999999", "9" * 25),
    *("999999999999.999999999", "\x00", "a\x00b", "\xe9", "\xb2", "\xff\xfe", "a=b", "a\nb", "1\n"),
    *("202603", "20260302", "20260231", "20261301", "20260300", "15:00:00", "20260302-15:00"),
    *("20260302-15:00:00", "20260231-23:59:59", "20260302-24:00:00", "20260302-15:60:00"),
    *("20000101-00:00:00.000", "29991231-23:59:59.999999999", "20260302-15:00:00."),
    *("20260302-15:00:00.5", "20260302-15:00:00.123456", "20260302-15:00:00.1234567890"),
]
REQUIRED = {"11": "x", "55": "ABC", "54": "1", "38": "100", "40": "2", "60": "20260302-15:00:00"}
ENVELOPE = {"34": "2", "49": "A", "52": "20260302-15:00:00", "56": "TSXV"}


def message(text, version="FIX.4.2"):
    return frame(version, text.replace("|", "\x01"))


def new_reader(version="FIX.4.2"):
    return Reader(resources.dictionary_path(version), SERVED_TYPES)


def text_of(fields):
    return "".join(f"{tag}={value}|" for tag, value in fields.items())


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("words", "other words"),
        ("words", "a=b"),
        ("words", "two\nlines \xe9"),
        ("words", ""),
        ("58=", "058="),
        ("58=", "554="),
        ("58=words", "11=y"),
        ("35=D", "35=8"),
        ("58=words|55=ABC", "55=ABC|58=words"),
        ("58=words|55=ABC", "95=5|96=55=AB"),
    ],
)
def test_learning_changes_nothing(old, new):
    practised = new_reader()
    for _ in range(200):
        practised.read(message(ORDER))
    changed = message(ORDER.replace(old, new))

    found, expected = practised.read(changed), new_reader().read(changed)

    assert list(found.fields.items()) == list(expected.fields.items())
    assert (found.text, found.raw) == (expected.text, expected.raw)
    assert found.for_engine == expected.for_engine


def test_only_a_layout_that_keeps_coming_is_learnt():
    reader = new_reader()
    assert [reader.read(message(ORDER)).layout for _ in range(2)] == [None, None]

    for _ in range(200):
        reader.read(message(ORDER))

    assert reader.read(message(ORDER)).layout
    assert not reader.read(message(ORDER.replace("58=words|55=ABC", "55=ABC|58=words"))).layout


@pytest.mark.parametrize("version", ["FIX.4.2", "FIX.4.4"])
@pytest.mark.parametrize(
    "msg_type", ["D", *(pytest.param(t, marks=pytest.mark.slow) for t in "FG")]
)
def test_quickfix_accepts_every_value_that_a_layout_lets_by(version, msg_type):
    """Every tag that the message may have outside a group, with each value of a hard list."""
    path, reader = resources.dictionary_path(version), new_reader(version)
    dictionary = layout_of(path)
    body = dictionary.messages[msg_type]
    header = ["50", "57", "97", "115", "122", "128", "142", "347", "369"]
    required = {tag: value for tag, value in (REQUIRED | {"41": "o"}).items() if tag in body.tags}
    let_by = set()

    def read(tag, value):
        given = {"35": msg_type} | ENVELOPE | ({tag: value} if tag in header else {}) | required
        return reader.read(message(text_of(given | {tag: value}), version))

    for tag in [*sorted(body.tags - body.in_groups), *header, "34", "52"]:
        values = [*sorted(dictionary.values.get(tag, ())), *VALUES]
        valid = (each for each in values if not why_invalid(read(tag, each).for_engine, path))
        example = next(valid, "1")
        for _ in range(PRACTICE):
            learnt = read(tag, example)
        if not learnt.layout or why_invalid(learnt.for_engine, path):
            continue
        for value in values:
            if (found := read(tag, value)).layout is learnt.layout:
                assert why_invalid(found.for_engine, path) is None, (tag, value)
                let_by.add(tag)

    assert len(let_by) > 20


def answers(client):
    return [(each["35"], each.get("371"), each.get("373")) for each in client.sync()]


def practise(client, extra=""):
    client.send_raw(b"".join(client.build("D", order(n, extra)) for n in range(PRACTICE)))
    client.sync()
    client.send("D", order("last", extra))
    assert answers(client) == [("D", None, None)]


@pytest.fixture
def shown(monkeypatch):
    """The orders that QuickFIX is shown."""
    texts, accepts = [], QuickfixSession.accepts

    def noted(session, text):
        if "\x0135=D\x01" in text:
            texts.append(text)
        return accepts(session, text)

    monkeypatch.setattr(QuickfixSession, "accepts", noted)
    return texts


@pytest.fixture
def any_hour(monkeypatch):
    """Around midnight in UTC, QuickFIX would be shown every order."""
    monkeypatch.setattr(engine, "_plainly_on_time", lambda _: (utc(-60), utc(60)))


@pytest.mark.parametrize(
    ("old", "new", "tag", "reason"),
    [
        ("54=1", "54=Z", "54", "5"),
        ("54=1", "54=11", "54", "6"),
        ("38=100", "38=1e2", "38", "6"),
        ("55=ABC", "55=", "55", "4"),
        ("60=2", "60=x", "60", "6"),
        ("55=ABC|", "", "55", "1"),
        ("453=1", "453=2", "453", "16"),
        ("55=ABC", "55=ABC|55=ABC", "55", "13"),
    ],
)
def test_a_practised_session_still_rejects(echo, shown, any_hour, old, new, tag, reason):
    client, parties = echo.logon("B"), "453=1|448=T|447=D|452=11|"
    practise(client, parties)
    shown.clear()

    client.send("D", order("good", parties))
    client.send("D", order("bad", parties).replace(old, new))
    client.send("D", order("after", parties))

    assert answers(client) == [("D", None, None), ("3", tag, reason), ("D", None, None)]
    assert len(shown) == 1


def test_a_layout_that_quickfix_rejects_is_rejected_however_often_it_comes(echo):
    client = echo.logon()

    for number in range(2 * PRACTICE):
        client.send("D", order(number).replace("55=ABC|", ""))

    assert answers(client) == [("3", "55", "1")] * 2 * PRACTICE


@pytest.mark.parametrize(
    ("change", "reason"),
    [({"49": "Z"}, "9"), ({"56": "Z"}, "9"), ({"52": -130}, "10"), ({"52": 130}, "10")],
)
def test_a_practised_session_still_ends_over_a_wrong_header(echo, change, reason):
    client = echo.logon()
    practise(client)
    header = {"35": "D", "34": client.next_out, "49": "A", "52": 0, "56": "TSXV"} | change

    client.send_raw(encode("FIX.4.2", text_of(header | {"52": utc(header["52"])}) + order("bad")))

    assert client.expect("3")["373"] == reason
    assert client.expect("5")


def test_a_practised_session_still_ends_over_another_version(echo):
    client = echo.logon()
    practise(client)
    client.fix_version = "FIX.4.4"

    client.send("D", order("bad"))

    assert "BeginString" in client.expect("5")["58"]


def test_a_practised_session_still_follows_sequence_numbers(echo):
    client = echo.logon()
    practise(client)
    missing, client.next_out = client.next_out, client.next_out + 1

    client.send("D", order("early"))
    assert client.expect("2")["7"] == str(missing)
    client.send("D", order("late"), number=missing)
    assert [each["11"] for each in client.sync()] == ["late", "early"]
    client.send("D", order("good"))
    client.send("D", order("low"), number=missing)

    assert client.expect("D")["11"] == "good"
    assert f"expecting {client.next_out} but received {missing}" in client.expect("5")["58"]


def test_no_time_is_plainly_right_where_text_would_compare_wrongly():
    """As text, 30 February lies between the last second of the 28th and the first of March."""
    first_of_march_s = 1_772_323_200

    assert engine._plainly_on_time(first_of_march_s) == ("", "")
    assert engine._plainly_on_time(first_of_march_s + 120) == (
        "20260301-00:00:10.000",
        "20260301-00:03:50.000",
    )


@pytest.mark.slow
def test_orders_that_quickfix_is_spared_still_show_that_the_client_is_alive(echo, shown, any_hour):
    client, dice = echo.logon(heartbeat_s=1), Random(1)
    practise(client)
    shown.clear()

    until_s = time.monotonic() + 3.2  # QuickFIX would test a silent client within three seconds
    while time.monotonic() < until_s:
        client.send("D", order("again"))
        assert client.expect("D", skip=("0",))
        time.sleep(dice.uniform(0, 0.2))

    assert shown == []
    assert "1" in [each["35"] for each in client.until_closed()]
