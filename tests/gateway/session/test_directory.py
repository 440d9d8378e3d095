"""Names, targets, templates, outages, daily resets and stored passwords."""

import threading
from datetime import UTC, datetime
from hashlib import sha256

import pytest
from pydantic import SecretStr, ValidationError

from exchange_sim.gateway.session import daily_reset
from exchange_sim.settings import passwords
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.sessions import check_sessions, name_sessions
from tests.support.echo import order, session, wait_until
from tests.support.venues import pick


def refusal_of(venue, comp_id, extra="", **options):
    client = venue.connect(comp_id, **options)
    client.send("A", f"98=0|108=30|{extra}")
    assert client.until_closed() == []
    return venue.acceptor.logon_failures[-1].reason


def test_one_comp_id_has_a_session_for_each_target(start, tmp_path):
    sessions = [session("A"), session("A", name="A-MD", target="TSXVMD")]
    venue = start(sessions, data_dir=tmp_path)
    orders, data = venue.logon("A"), venue.logon("A", target="TSXVMD")

    data.send("D", order("a"))

    assert pick(data.sync(), 49, 56, 34) == [("TSXVMD", "A", "2")]
    assert orders.sync() == []
    assert refusal_of(venue, "A", target="X") == "TargetCompID(56) is X, expected TSXV or TSXVMD"
    venue.close()
    again = start(sessions, data_dir=tmp_path).sessions
    assert {name: each.next_in for name, each in again.items()} == {"A": 3, "A-MD": 4}


def test_unnamed_sessions_that_share_a_comp_id_are_told_apart():
    sessions = [session("A", marketplace="ALPHA"), session("A"), session("B", target="MD")]

    names = [each.session_name for each in name_sessions(sessions, "TSXV")]

    assert names == ["A@ALPHA", "A", "B"]


@pytest.mark.parametrize(
    ("second", "error"),
    [
        (session("A", name="other"), r"sessions\[2\].comp_id: A is listed twice"),
        (session("B", name="A"), r"sessions\[2\].name: A is the name of two sessions"),
        (session("MD", target="MD"), "the venue's own comp_id"),
    ],
)
def test_sessions_that_collide(second, error):
    with pytest.raises(SettingsError, match=error):
        check_sessions([session("A"), second], "TSXV")


@pytest.mark.parametrize("keys", [{"name": "a/b"}, {"name": "A-*"}, {"reset_at": "25:00"}])
def test_bad_keys(keys):
    with pytest.raises(ValidationError):
        session("A", **keys)


def test_a_template_gives_each_client_a_session_up_to_its_limit(start):
    venue = start([session("QA-*", max_sessions=2), session("QA-FIXED")])

    assert refusal_of(venue, "QA-0", "9999=x").startswith("invalid Logon")
    first, second, _ = map(venue.logon, ["QA-1", "QA-2", "QA-FIXED"])
    first.send("D", order("a"))

    assert (pick(first.sync(), 56), second.sync()) == ([("QA-1",)], [])
    assert refusal_of(venue, "QA-3") == "the template QA-* has reached its max_sessions, 2"
    venue.call(venue.acceptor.remove_session, "QA-1")
    assert pick(first.until_closed(), 35, 58) == [("5", "The session was removed")]
    assert venue.connect("QA-1").logon()["34"] == "1"


@pytest.mark.parametrize(
    "comp_id", ["DEV-1", "qa-1", "QA-*", "QA-a b", "QA-../x", "QA-" + "x" * 30]
)
def test_a_template_admits_only_sound_comp_ids_that_match(start, comp_id):
    venue = start([session("QA-*")])

    assert refusal_of(venue, comp_id).endswith("expected one of QA-*")
    assert venue.sessions == {}


def test_two_templates_give_one_client_two_names(start):
    venue = start(
        [session("*"), session("*", name="*-MD", target="MD"), session("*", name="t", target="X")]
    )

    for target in ("TSXV", "MD", "X"):
        venue.logon("R", target=target)

    assert list(venue.sessions) == ["R", "R-MD", "R@X"]


def test_a_stored_session_follows_its_template(start):
    stored = session("QA-*", password="old").for_client("QA-1")
    venue = start([session("QA-*", password="new"), stored])

    assert refusal_of(venue, "QA-1", "554=old").startswith("wrong password")
    venue.logon("QA-1", "554=new")


def test_an_outage_touches_only_its_marketplace(start):
    venue = start([session("A"), session("*", name="*.ALPHA", marketplace="ALPHA")])
    home, away = venue.logon("A"), venue.logon("A", target="ALPHA")

    venue.call(venue.acceptor.begin_outage, "ALPHA")

    assert (away.until_closed(), home.sync()) == ([], [])
    assert refusal_of(venue, "NEW", target="ALPHA").startswith("ALPHA has an outage")
    venue.call(venue.acceptor.end_outage, "ALPHA")
    assert venue.connect("A", target="ALPHA", next_out=2).logon()["34"] == "2"


@pytest.fixture
def set_wall_clock(monkeypatch):
    def set_to(utc_text):
        now_us = int(datetime.fromisoformat(utc_text).replace(tzinfo=UTC).timestamp()) * 10**6
        monkeypatch.setattr(daily_reset, "_now_us", lambda: now_us)

    return set_to


def test_numbers_return_to_one_at_toronto_time(start, set_wall_clock):
    set_wall_clock("2026-07-02 21:59:59")  # Toronto is four hours behind in summer
    venue = start([session("A", reset_at="18:00")])
    client = venue.logon()
    venue.call(venue.sessions["A"].tick, 0)
    assert client.sync() == []

    set_wall_clock("2026-07-02 22:00:00")

    assert pick(client.until_closed(), 35, 34) == [("5", "3")]
    assert venue.connect().logon()["34"] == "1"


@pytest.mark.parametrize(("restart", "number"), [("02 22:59:00", 3), ("03 12:00:00", 1)])
def test_a_reset_while_the_venue_is_down_counts(start, set_wall_clock, tmp_path, restart, number):
    set_wall_clock("2026-03-02 15:00:00")
    venue = start([session("A", reset_at="18:00")], data_dir=tmp_path)
    venue.logon().logout()
    venue.close()

    set_wall_clock(f"2026-03-{restart}")
    venue = start([session("A", reset_at="18:00")], data_dir=tmp_path)

    assert venue.connect(next_out=number).logon()["34"] == str(number)


@pytest.mark.parametrize("scheme", ["scrypt", "sha256"])
def test_a_stored_password(start, scheme):
    old = f"sha256:salt:{sha256(b'saltsecret').hexdigest()}"
    stored = passwords.digest(SecretStr("secret" if scheme == "scrypt" else old))
    assert stored.startswith(f"{scheme}:")
    venue = start([session("A", password=stored)])

    for wrong in ("Secret", stored):
        assert refusal_of(venue, "A", f"554={wrong}").startswith("wrong password")
    client = venue.connect()
    client.send_raw(client.build("A", "98=0|108=30|554=secret") + client.build("D", order("a")))

    assert pick(client.sync(), 35) == [("A",), ("D",)]


def test_others_trade_while_a_password_is_checked(start, monkeypatch):
    venue = start([session("A", password=passwords.digest(SecretStr("secret"))), session("B")])
    checking, may_finish = threading.Event(), threading.Event()
    monkeypatch.setattr(passwords, "matches", lambda *_: checking.set() or may_finish.wait(20))
    slow = venue.connect()
    slow.send("A", "98=0|108=30|554=secret")
    wait_until(checking.is_set)

    assert venue.logon("B").sync() == []

    may_finish.set()
    slow.expect("A")
