"""The write-ahead log is moved into the journal's file while commits go on."""

import errno
import os
import subprocess
import sys
from contextlib import closing

import pytest

from exchange_sim.journal.store import Journal, JournalError

MEGABYTE = 1 << 20

WRITER = """
import sys
from pathlib import Path
from exchange_sim.journal.store import Journal

journal = Journal(Path(sys.argv[1]))
journal.checkpoint("2026-03-02", b"start")
for number in range(2_000):
    journal.append(b"%08d" % number * 8_000)
    journal.commit()
    print(number, flush=True)
"""


def write(journal, megabytes):
    journal.checkpoint("2026-03-02", b"start")
    for number in range(4 * megabytes):
        journal.append(bytes([number % 256]) * (MEGABYTE // 4))
        journal.commit()


def test_the_log_starts_again_and_nothing_is_lost(tmp_path):
    with closing(Journal(tmp_path)) as journal:
        write(journal, megabytes=80)
        assert (tmp_path / "journal.sqlite3-wal").stat().st_size < 70 * MEGABYTE
        _, *records = (record[0] for record in journal.records())

    assert records == [number % 256 for number in range(320)]


def test_a_disk_that_cannot_keep_the_file_stops_the_journal(tmp_path, monkeypatch):
    def fail(descriptor):
        raise OSError(errno.EIO, os.strerror(errno.EIO))

    monkeypatch.setattr(os, "fsync", fail)
    with closing(Journal(tmp_path)) as journal, pytest.raises(JournalError, match="cannot write"):
        write(journal, megabytes=80)


@pytest.mark.slow
@pytest.mark.parametrize("commits", [116, 125, 160, 400])
def test_a_kill_while_the_log_is_moved_loses_no_commit(tmp_path, commits):
    command = [sys.executable, "-c", WRITER, str(tmp_path)]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as writer:
        for _ in range(commits):
            writer.stdout.readline()
        writer.kill()
        commits += len(writer.stdout.readlines())

    with closing(Journal(tmp_path)) as journal:
        _, *numbers = (record[:8] for record in journal.records())

    assert len(numbers) >= commits
    assert numbers == [b"%08d" % number for number in range(len(numbers))]
