"""`init --from` writes the venue that a client's configuration expects."""

import pytest
import typer
from typer.testing import CliRunner

from exchange_sim.cli.init import init
from exchange_sim.settings.load import load_settings
from tests.support.venues import venue_in_thread
from tests.support.wire import WireClient

# In the manner of QuickFIX/J files: remarks after headings, and a second target for market data.
TWO_TARGETS = """[default]# for every session
ConnectionType = initiator
BeginString=FIX.4.4
SenderCompID=DESK-1
  # ResetOnLogon=N
ResetOnLogon=Y
SocketUseSSL=Y
DataDictionary=FIX44.xml
SocketConnectPort=5003   # both
Password=hunter2

[session]# prices
TargetCompID=VENUE-MD
SocketConnectHost=localhost

[session]
TargetCompID=VENUE-TRD
SocketConnectHost=fix.example.com
SocketConnectHost1=backup.example.com
"""
# In the manner of the engines' own samples: one session for each version.
EVERY_VERSION = """[DEFAULT]
SenderCompID=TW
TargetCompID=ISLD
SocketConnectHost=127.0.0.1
SocketConnectPort=8080
UseDataDictionary=N
StartTime=17:00:00 America/New_York
[SESSION]
BeginString=FIX.4.0
[SESSION]
BeginString=FIX.4.2
[SESSION]
BeginString=FIX.4.4
[SESSION]
BeginString=FIXT.1.1
"""


@pytest.fixture
def init_from(tmp_path):
    def call(text, encoding="utf-8", newline="\n"):
        (tmp_path / "client.cfg").write_text(text, encoding, newline=newline)
        app = typer.Typer()
        app.command()(init)
        words = [str(tmp_path / "venue"), "--from", str(tmp_path / "client.cfg")]
        return CliRunner().invoke(app, words, catch_exceptions=False)

    return call


def test_both_sessions_of_a_client_can_log_on(init_from, tmp_path):
    outcome = init_from(TWO_TARGETS, "utf-8-sig", "\r\n")

    config = tmp_path / "venue" / "venue.toml"
    settings = load_settings(config)
    assert (settings.comp_id, settings.fix_port, settings.host) == ("VENUE-TRD", 5003, "127.0.0.1")
    assert [(s.role, s.dialect, s.reset_on_logon, s.broker) for s in settings.sessions] == [
        ("orders", "standard", True, 7),
        ("market_data", "standard", True, 7),
    ]
    assert "line 16: it now connects to fix.example.com" in outcome.output
    assert "The client uses TLS" in outcome.output
    assert "hunter2" not in outcome.output + config.read_text()
    with venue_in_thread(comp_id=settings.comp_id, sessions=settings.sessions) as venue:
        for target in ("VENUE-TRD", "VENUE-MD"):
            with WireClient(
                venue.fix_port, "DESK-1", target=target, fix_version="FIX.4.4"
            ) as client:
                assert client.logon()["49"] == target


def test_sessions_that_cannot_be_served_are_named(init_from, tmp_path):
    outcome = init_from(EVERY_VERSION)

    settings = load_settings(tmp_path / "venue" / "venue.toml")
    [session] = settings.sessions
    assert (session.fix_version, session.dialect, str(session.reset_at)) == (
        "FIX.4.2",
        "tsx",
        "17:00:00",
    )
    assert (settings.fix_port, settings.http_port) == (8080, 8081)
    for said in ("line 8 is left out: it speaks FIX.4.0", "line 10 has the same", "FIXT.1.1"):
        assert said in outcome.output


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('rulebook = "2022"', "has no [SESSION]"),
        (TWO_TARGETS.replace("initiator", "acceptor"), "it is an acceptor"),
        (TWO_TARGETS.replace("DESK-1", "${sender}"), "the value of ${sender}"),
        (TWO_TARGETS.replace("DESK-1", 'a"\\b'), "its CompID"),
        (TWO_TARGETS.replace("DESK-1", ""), "it has no SenderCompID"),
    ],
    ids=lambda value: value[-12:],
)
def test_a_file_with_nothing_to_serve(init_from, tmp_path, text, said):
    outcome = init_from(text)

    assert (outcome.exit_code, said in outcome.stderr) == (2, True), outcome.output
    assert not (tmp_path / "venue").exists()
