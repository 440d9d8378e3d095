"""A small batch is safe from `keep` on, though SQLite has it only after `commit`."""

import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from random import Random

import pytest
from structlog.testing import capture_logs

from exchange_sim.journal.store import Journal
from exchange_sim.journal.traffic import SequenceNumbers
from tests.support.echo import wait_until
from tests.support.venues import venue_in_thread

KILLED_AFTER_KEEPING = """
import os, signal, sys
from pathlib import Path
from exchange_sim.journal.store import Journal
from exchange_sim.journal.traffic import SequenceNumbers

journal = Journal(Path(sys.argv[1]), survive_power_loss=sys.argv[2] == "survive")
journal.checkpoint("2026-03-02", b"start")
journal.commit()
for record in (b"first", b"second"):
    journal.commit_if_due()
    journal.append(record * (10_000 if sys.argv[2] == "large" else 1))
    after = SequenceNumbers(0, 2, 2 + (record == b"second"))
    journal.add_traffic("A", 1, b"o", [b"to A " + record], after)
    journal.add_traffic("B", 1, b"o", [b"to B " + record], after)
    if sys.argv[2] == "state":
        journal.put("clock", record)
    if sys.argv[2] == "read":
        journal.get("clock")
    journal.keep()
os.kill(os.getpid(), signal.SIGKILL)
"""


def kill_after_keeping(data_dir, kind="small"):
    command = [sys.executable, "-c", KILLED_AFTER_KEEPING, data_dir, kind]
    assert subprocess.run(command).returncode == -signal.SIGKILL
    return data_dir / "journal.sqlite3-latest"


def records(data_dir, **options):
    with closing(Journal(data_dir, **options)) as journal:
        return [record[:5] for record in journal.records()]


@pytest.mark.parametrize(
    "options", [{}, {"read_only": True}, {"survive_power_loss": True}], ids=str
)
@pytest.mark.parametrize("kind", ["small", "read"])
def test_a_kill_before_the_commit_loses_nothing(tmp_path, kind, options):
    kill_after_keeping(tmp_path, kind)

    for _ in range(2):
        with closing(Journal(tmp_path, **options)) as journal:
            assert list(journal.records()) == [b"start", b"first", b"second"]
            assert journal.sequence_numbers("B") == SequenceNumbers(0, 2, 3)
            assert list(journal.sent("A", 0, 1)) == [(1, b"to A first"), (2, b"to A second")]
            assert journal.messages().messages[0].raw == b"to B second"


def test_a_reader_leaves_the_batch_for_the_next_start(tmp_path):
    latest = kill_after_keeping(tmp_path)

    records(tmp_path, read_only=True)
    assert latest.exists()
    records(tmp_path)
    assert not latest.exists()


@pytest.mark.parametrize("kind", ["survive", "large", "state"])
def test_any_other_batch_is_committed_at_once(tmp_path, kind):
    kill_after_keeping(tmp_path, kind).unlink(missing_ok=True)

    assert records(tmp_path) == [b"start", b"first", b"secon"]


@pytest.mark.parametrize(
    "spoil",
    [
        lambda data: data.replace(b"to B second", b"to B first "),
        lambda data: data[: data.index(b"second")],
        lambda data: data.replace(b"second", b"SECOND"),
    ],
    ids=["half written", "cut short", "changed"],
)
def test_a_batch_that_is_not_whole_was_never_sent(tmp_path, spoil):
    latest = kill_after_keeping(tmp_path)

    latest.write_bytes(spoil(latest.read_bytes()))

    assert records(tmp_path) == [b"start", b"first"]


def test_a_batch_that_sqlite_has_is_not_stored_twice(tmp_path):
    latest = kill_after_keeping(tmp_path)
    left = latest.read_bytes()
    with closing(Journal(tmp_path)) as journal:
        journal.append(b"third")
        journal.commit()

    latest.write_bytes(left)

    assert records(tmp_path) == [b"start", b"first", b"secon", b"third"]


def test_a_batch_whose_forerunners_were_lost_leaves_no_gap(tmp_path):
    """A power cut may take SQLite's latest commits and spare this file."""
    latest = kill_after_keeping(tmp_path / "whole")
    Journal(tmp_path / "cut").close()

    latest.rename(tmp_path / "cut" / latest.name)

    assert records(tmp_path / "cut") == []


def test_batches_are_not_joined_to_another_history_of_the_same_length(tmp_path):
    """An older release, which does not know the file, has run in the directory since the kill."""
    latest = kill_after_keeping(tmp_path)
    left = latest.read_bytes()
    latest.unlink()
    with closing(Journal(tmp_path)) as journal:
        journal.append(b"other")
        journal.add_traffic("A", 1, b"io", [b"from A", b"to A"], SequenceNumbers(0, 2, 2))
        journal.commit()
    latest.write_bytes(left)

    with capture_logs() as logged:
        assert records(tmp_path) == [b"start", b"other"]

    assert [line["batches"] for line in logged] == [1]


def test_batches_behind_a_damaged_one_are_not_dropped_in_silence(tmp_path):
    latest = kill_after_keeping(tmp_path)
    latest.write_bytes(latest.read_bytes().replace(b"to A first", b"to A fIrst"))

    with capture_logs() as logged:
        assert records(tmp_path) == [b"start"]

    assert [(line["log_level"], line["batches"]) for line in logged] == [("warning", 1)]


def test_a_batch_that_was_never_committed_outlasts_a_clean_stop(tmp_path):
    with closing(Journal(tmp_path)) as journal:
        journal.checkpoint("2026-03-02", b"start")
        journal.commit()
        journal.append(b"sent")
        journal.keep()

    assert records(tmp_path) == [b"start", b"sent"]


@pytest.mark.parametrize("seed", range(3))
def test_a_copy_taken_after_any_batch_has_all_that_was_kept(tmp_path, seed):
    """The file is written over again and again, so old batches lie behind the new ones."""
    dice, kept = Random(seed), [b"start"]
    with closing(Journal(tmp_path / "live")) as journal:
        journal.checkpoint("2026-03-02", b"start")
        for number in range(60):
            kept.append(b"%05d" % number * dice.choice([1, 200, 200, 200, 1_500, 4_000]))
            journal.append(kept[-1])
            journal.keep()
            copy = shutil.copytree(tmp_path / "live", tmp_path / str(number))
            journal.commit_if_due()

            with capture_logs() as logged, closing(Journal(copy, read_only=number % 2)) as again:
                assert (list(again.records()), logged) == (kept, [])


def test_sqlite_soon_has_what_a_client_was_sent(tmp_path):
    def in_sqlite():
        with closing(sqlite3.connect(tmp_path / "journal.sqlite3")) as db:
            return any(b"11=lone" in data for (data,) in db.execute("SELECT data FROM chunks"))

    with venue_in_thread(data_dir=tmp_path) as venue:
        venue.log_on().order("lone", 1, 100, "10.00")
        wait_until(in_sqlite)

    assert not (tmp_path / "journal.sqlite3-latest").exists()
