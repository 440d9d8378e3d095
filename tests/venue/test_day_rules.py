"""A stored day keeps its rules, whatever a later release or a new limit says."""

import shutil
from contextlib import closing
from decimal import Decimal
from pathlib import Path

import pytest
from structlog.testing import capture_logs
from typer import Typer
from typer.testing import CliRunner

from exchange_sim.cli.replay import replay as replay_command
from exchange_sim.journal.store import Journal, JournalError
from exchange_sim.market.continuous import incoming
from exchange_sim.market.order_entry import plain
from exchange_sim.settings import rulebooks
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.load import load_settings
from exchange_sim.venue.replay import replay
from tests.support.venues import CONFIG, pick, venue_in_thread, write_config

RELEASED_DAY = Path(__file__).parent / "format_1"


@pytest.fixture
def correct_2022(tmp_path, monkeypatch):
    """Does what a release does that changes a bundled rulebook."""

    def correct(text):
        path = tmp_path / "2022.toml"
        path.write_text(f"{text}\n{rulebooks.BUNDLED['2022'].read_text()}")
        monkeypatch.setitem(rulebooks.BUNDLED, "2022", path)

    return correct


def differences(directory):
    with closing(Journal(directory, read_only=True)) as journal:
        return [replay(journal, day)[1] for day in journal.segments()]


def closes_at_four(venue, client, name):
    """A close 5% above the last sale, which is inside a band of 8% and outside one of 3%."""
    last = Decimal(venue.api("GET", "/api/symbols/ABC")["last_sale"])
    client.order(f"{name} offer", 2, 1_000, f"{last * Decimal('1.05'):.2f}")
    client.order(f"{name} moc", 1, 1_000, extra="40=5")
    venue.clock(phase="closing")
    return venue.api("GET", "/api/symbols/ABC")["state"] == "closed"


@pytest.mark.parametrize("stored_by", ["this release", "the first release"])
def test_a_corrected_rule_starts_with_the_next_day(tmp_path, correct_2022, stored_by):
    data = tmp_path / "data"
    if stored_by == "the first release":
        shutil.copytree(RELEASED_DAY, data)
    else:
        with venue_in_thread(data_dir=data):
            pass
    correct_2022("pme_percent = 8")

    with capture_logs() as logs, venue_in_thread(data_dir=data):
        pass
    with venue_in_thread(data_dir=data) as venue:
        client = venue.log_on("BROKER9", extra="141=Y")
        assert not closes_at_four(venue, client, "monday")
        venue.clock(to="2026-03-03T10:00")
        assert closes_at_four(venue, client, "tuesday")

    (said,) = (line for line in logs if "stored day goes on" in line["event"])
    assert "pme_percent" in said["changed"]
    assert differences(data)[-1] is None
    assert stored_by == "the first release" or differences(data) == [None, None]


@pytest.mark.parametrize("after", ["pme_percent = 6", ""])
def test_a_change_to_the_users_own_rulebook_is_still_refused(tmp_path, after):
    own, changes = tmp_path / "own.toml", {"data_dir": tmp_path / "data"}
    own.write_text('extends = "2021"\npme_percent = 5\n[timetable]\npre_open = 7:30', "utf-16")
    with venue_in_thread(rulebook=str(own), **changes):
        pass

    own.write_text(f'extends = "2021"\n{after}\n[timetable]\npre_open = 7:30')

    with (
        pytest.raises(JournalError, match="its rulebook has another pme_percent"),
        venue_in_thread(rulebook=str(own), **changes),
    ):
        pass


def test_a_lower_limit_applies_at_once_and_replay_knows_when(tmp_path):
    with venue_in_thread(data_dir=tmp_path) as venue:
        assert pick(venue.log_on().order("before", 1, 5_000, "9.00"), 150) == [("0",)]
    with venue_in_thread(data_dir=tmp_path, limits={"max_quantity": 1_000}) as venue:
        client = venue.log_on(extra="141=Y")
        assert pick(client.order("after", 1, 5_000, "9.00"), 150) == [("8",)]

    assert differences(tmp_path) == [None]


def test_replay_blames_a_changed_rule_only_for_another_releases_day(tmp_path, monkeypatch):
    released = shutil.copytree(RELEASED_DAY, tmp_path / "released")
    with venue_in_thread(data_dir=tmp_path / "ours") as venue:
        venue.log_on().order("b", 1, 100, "10.00")
        venue.log_on("BROKER9").order("s", 2, 100, "10.00")
    monkeypatch.setattr(plain, "is_plain_and_valid", lambda *_: False)
    monkeypatch.setattr(incoming, "take", lambda *_, **__: None)  # now nothing trades
    app = Typer()
    app.command()(replay_command)

    theirs, ours = (CliRunner().invoke(app, [str(each)]) for each in (released, tmp_path / "ours"))

    assert (theirs.exit_code, "a rule changed" in theirs.stdout) == (0, True)
    assert (ours.exit_code, "a rule changed" in ours.stdout) == (1, False)


def test_a_symbol_added_by_the_api_cannot_be_configured_on_other_terms(tmp_path):
    new = {"symbol": "NEW", "prior_close": "2.00"}
    with venue_in_thread(data_dir=tmp_path) as venue:
        venue.api("POST", "/api/symbols", new)

    with (
        pytest.raises(JournalError, match="it lists NEW on other terms"),
        venue_in_thread(data_dir=tmp_path, symbols=[*CONFIG["symbols"], new | {"moc": True}]),
    ):
        pass
    with venue_in_thread(data_dir=tmp_path, symbols=[*CONFIG["symbols"], new]):
        pass


def test_a_gtd_order_does_not_outlive_its_date_when_that_becomes_a_holiday(tmp_path):
    with venue_in_thread(data_dir=tmp_path) as venue:
        venue.log_on().order("gtd", 1, 100, "10.00", "59=6|432=20260303")
        venue.clock(to="18:00")

    clock = CONFIG["clock"] | {"holidays": ["2026-03-03"]}
    with venue_in_thread(data_dir=tmp_path, clock=clock) as venue:
        client = venue.log_on(extra="141=Y")
        venue.clock(to="2026-03-04T10:00")

        assert pick(client.sync(), 11, 39) == [("gtd", "4")]
    assert differences(tmp_path) == [None] * 3


def test_limits_whose_product_the_journal_cannot_hold_are_refused(tmp_path):
    with pytest.raises(SettingsError, match=r"limits.max_quantity: .* 1844692854 at most"):
        load_settings(write_config(tmp_path, limits={"max_quantity": 10**10}))

    with venue_in_thread(limits={"max_quantity": 1_844_692_854}) as venue:
        client = venue.log_on()
        client.order("b", 1, 1_844_692_800, "99999")
        assert pick(client.order("s", 2, 1_844_692_800, "99999"), 39)[-1] == ("2",)
