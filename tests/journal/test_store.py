import signal
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from exchange_sim.journal.store import Journal, JournalError, Segment


def opened(data_dir, **options):
    return closing(Journal(data_dir, **options))


def contents(data_dir):
    """SQLite's empty side files aside."""
    files = (path for path in data_dir.iterdir() if not path.name.endswith("-shm"))
    return {path.name: data for path in files if (data := path.read_bytes())}


@pytest.fixture
def stored(tmp_path):
    with opened(tmp_path) as journal:
        journal.checkpoint("2026-03-02", b"monday")
        for n in range(100):
            journal.append(b"record %d " % n * 50)
            journal.commit()
    return tmp_path / "journal.sqlite3"


@pytest.mark.parametrize("survive_power_loss", [False, True])
def test_segments_and_state_come_back(tmp_path, survive_power_loss):
    with opened(tmp_path / "new", survive_power_loss=survive_power_loss) as journal:
        journal.checkpoint("2026-03-02", b"monday")
        journal.append(b"a")
        journal.put("clock", b"early")
        journal.commit()
        journal.append(b"b")
        journal.checkpoint("2026-03-03", b"tuesday")
        journal.append(b"c")
        journal.put("clock", b"late")
        journal.commit()
        journal.append(b"never committed")
        journal.put("clock", b"never committed")
        assert journal.get("clock") == b"never committed"

    with opened(tmp_path / "new") as journal:
        journal.append(b"d")

        assert journal.segments() == [Segment(1, "2026-03-02"), Segment(2, "2026-03-03")]
        assert list(journal.records(1)) == [b"monday", b"a", b"b"]
        assert list(journal.records()) == [b"tuesday", b"c", b"d"]
        assert (journal.get("clock"), journal.get("other")) == (b"late", None)
        with pytest.raises(JournalError, match="no segment 3"):
            list(journal.records(3))


def test_temporary_journals_are_private():
    with opened(None) as one, opened(None) as other:
        one.checkpoint("2026-03-02", b"monday")
        one.commit()

        assert list(one.records()) == [b"monday"]
        assert (other.segments(), list(other.records())) == ([], [])


WRITER = """
import itertools, pathlib, sys
from exchange_sim.journal.store import Journal
journal = Journal(pathlib.Path(sys.argv[1]))
for n in itertools.count(1):
    journal.append(bytes(5000))
    journal.put("count", b"%d" % n)
    journal.commit()
    print(n, flush=True)
"""


def test_a_killed_process_loses_no_commit_and_frees_the_directory(tmp_path):
    with subprocess.Popen(
        [sys.executable, "-c", WRITER, tmp_path], stdout=subprocess.PIPE
    ) as child:
        try:
            for _ in range(500):
                child.stdout.readline()
            with pytest.raises(JournalError, match="in use"):
                Journal(tmp_path)
        finally:
            child.kill()
        acknowledged = 500 + len(child.stdout.readlines())

    with opened(tmp_path) as journal:
        assert sum(1 for _ in journal.records()) == int(journal.get("count")) >= acknowledged


@pytest.mark.skipif(not hasattr(signal, "SIGXFSZ"), reason="needs a limit on file size")
def test_a_disk_that_takes_no_more_loses_no_commit(tmp_path):
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (500_000, 500_000))"
    child = subprocess.run(
        [sys.executable, "-c", limit + WRITER, tmp_path], capture_output=True, text=True, timeout=60
    )

    assert f"JournalError: cannot write the journal in {tmp_path}" in child.stderr
    with opened(tmp_path) as journal:
        assert int(journal.get("count")) == int(child.stdout.split()[-1])


def test_a_directory_in_use_can_be_read_but_not_written(stored):
    with opened(stored.parent), opened(stored.parent, read_only=True) as reader:
        with pytest.raises(JournalError, match="in use by another venue"):
            Journal(stored.parent)
        assert len(list(reader.records())) == 101
        reader.append(b"more")
        with pytest.raises(JournalError, match="readonly"):
            reader.commit()


def set_pragma(path, pragma):
    with closing(sqlite3.connect(path)) as db:
        db.execute(f"PRAGMA {pragma}")


def replace(path, old, new):
    path.write_bytes(path.read_bytes().replace(old, new, 1))


@pytest.mark.parametrize(
    ("harm", "cause"),
    [
        (lambda path: replace(path, b"record 50 ", b"record 51 "), "damaged: a stored row fails"),
        (lambda path: replace(path, b"2026-03-02", b"2026-03-03"), "damaged: a stored row fails"),
        (lambda path: path.write_bytes(path.read_bytes()[:-20_000]), "damaged"),
        (lambda path: path.write_bytes(b"not a database" * 100), "damaged"),
        (lambda path: set_pragma(path, "user_version=2"), "format 2, which is newer"),
        (lambda path: set_pragma(path, "application_id=5"), "not a journal of exchange-sim"),
    ],
)
@pytest.mark.parametrize("read_only", [False, True])
def test_refusal_leaves_the_data_untouched(stored, harm, cause, read_only):
    harm(stored)
    before = contents(stored.parent)

    with pytest.raises(JournalError, match=cause) as refusal:
        Journal(stored.parent, read_only=read_only)

    assert "\n" not in str(refusal.value)
    assert contents(stored.parent) == before


def test_paths_that_hold_no_journal(tmp_path):
    (tmp_path / "file").touch()

    with pytest.raises(JournalError, match="there is no journal"):
        Journal(tmp_path / "absent", read_only=True)
    with pytest.raises(JournalError, match="cannot use the journal"):
        Journal(tmp_path / "file")
    assert not (tmp_path / "absent").exists()
