"""A journal that has lost something is refused, and one that is pruned or bounded is not."""

import sqlite3
from contextlib import closing

import pytest

from exchange_sim.journal.store import Journal, JournalError
from exchange_sim.journal.traffic import SequenceNumbers
from tests.support.venues import pick, run_command, venue_in_thread


@pytest.fixture
def data(tmp_path):
    with closing(Journal(tmp_path)) as journal:
        for day in ("2026-03-02", "2026-03-03", "2026-03-04"):
            journal.checkpoint(day, b"start")
            journal.put("key", b"value")
            for _ in range(3):
                journal.append(b"record")
                journal.commit()
    return tmp_path


def run_sql(data, script):
    with closing(sqlite3.connect(data / "journal.sqlite3")) as db:
        db.executescript(script)


@pytest.mark.parametrize(
    "rows",
    ["chunks WHERE id = 1", "chunks WHERE id = 9", "chunks", "segments WHERE id = 3", "state"],
)
def test_any_deleted_row_is_noticed(data, rows):
    run_sql(data, f"DELETE FROM {rows}")

    with pytest.raises(JournalError, match="damaged: rows have been deleted"):
        Journal(data)


@pytest.mark.parametrize(
    "rows",
    ["chunks WHERE id = 1", "chunks WHERE id = 5", "chunks WHERE id > 6", "segments WHERE id = 2"],
)
def test_a_hole_is_noticed_in_a_journal_that_an_earlier_release_wrote(data, rows):
    table = rows.split()[0]
    run_sql(data, f"DROP TRIGGER deleted_from_{table}; DELETE FROM {rows}")

    with pytest.raises(JournalError, match=r"damaged: .* missing"):
        Journal(data)


def test_an_emptied_journal_is_refused_and_left_alone(data):
    (data / "journal.sqlite3").write_bytes(b"")

    with pytest.raises(JournalError, match=r"damaged: journal\.sqlite3 is empty"):
        Journal(data)
    assert (data / "journal.sqlite3").read_bytes() == b""


def test_an_empty_file_alone_or_a_creation_cut_short_is_a_new_journal(tmp_path):
    for number, files in enumerate([["journal.sqlite3"], ["lock", "journal.sqlite3.new"]]):
        (data := tmp_path / str(number)).mkdir()
        for name in files:
            (data / name).touch()

        with closing(Journal(data)) as journal:
            assert journal.segments() == []


@pytest.mark.slow
def test_pruning_keeps_open_orders_and_sequence_numbers(tmp_path):
    with venue_in_thread(data_dir=tmp_path) as venue:
        client = venue.log_on()
        client.order("gtc", 1, 100, "9.00", extra="59=1")
        client.close()
        venue.clock(to="2026-03-04T10:00")
        numbers = venue.api("GET", "/api/sessions/BROKER7")
        assert "in use" in run_command("prune", tmp_path, "--keep", 1).stderr

    assert "Would delete 1 day" in run_command("prune", tmp_path, "--keep", 2, "--dry-run").stdout
    pruned = run_command("prune", tmp_path, "--before", "2030-01-01")

    assert "Deleted 2 days (2026-03-02 to 2026-03-03), leaving 1 day (2026-03-04)" in pruned.stdout
    with venue_in_thread(data_dir=tmp_path) as venue:
        assert venue.api("GET", "/api/messages", contains="11=gtc")["messages"] == []
        assert venue.api("GET", "/api/sessions/BROKER7")["next_out"] == numbers["next_out"]
        client = venue.log_on(next_out=numbers["next_in"])
        client.send("2", "7=1|16=0")
        assert pick(client.sync(), 35, 34)[:1] == [("4", "1")]
        assert pick(client.cancel("cancel", "gtc"), 39) == [("4",)]


def test_a_temporary_journal_forgets_old_days_and_then_old_messages():
    with closing(Journal(None, temporary_bytes=2_000_000)) as journal:
        for number in range(1, 12_001):
            if number % 6_000 == 1:
                journal.checkpoint("2026-03-02", b"start")
            journal.append(b"record")
            after = SequenceNumbers(next_out=number + 1)
            journal.add_traffic("A", 0, b"o", [b"x" * 1_000], after)
            journal.commit()

        kept = [number for number, raw in journal.sent("A", 0, 6_001) if raw]
        assert len(journal.segments()) == 1
        assert len(list(journal.records())) == 6_001
        assert 1_000 <= len(kept) <= 3_000 and kept[-1] == 12_000
        assert len(list(journal.sent("A", 0, 1))) == 6_000
