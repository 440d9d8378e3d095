"""Moves SQLite's write-ahead log into the journal's file, mostly on a thread of its own.

SQLite calls this a checkpoint. It waits for the disk twice, and every session would wait with it.
A commit is kept whether or not this has happened.
"""

import os
import sqlite3
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import closing, suppress
from pathlib import Path

_DUE_BYTES = 8 << 20
_MOST_BYTES = 64 << 20  # beyond this, commits wait for the disk
_LEAST_COMMIT_BYTES = 8_192  # a page
_PASSES_ASIDE = 2
_CHECKPOINT = "PRAGMA wal_checkpoint(PASSIVE)"


class WriteBack:
    """Each pass moves what was committed during the one before, so each is shorter.

    The last is the writer's own, since the log starts again only after a pass with no commit
    during it. A whole commit lies between any two passes, so the log never starts again as a pass
    begins: SQLite has had a race there.
    """

    def __init__(self, path: Path, writer: sqlite3.Connection) -> None:
        self._address = f"{path.resolve().as_uri()}?mode=rw"
        self._writer = writer
        self._file = os.open(path, os.O_RDWR)
        self._thread = ThreadPoolExecutor(1, thread_name_prefix="journal")  # starts when needed
        self._pass: Future[None] | None = None
        self._passes = 0
        self._log_bytes = 0
        writer.execute("PRAGMA wal_autocheckpoint=0")

    def note_commit(self, size_bytes: int) -> None:
        """Call this after each commit that wrote a row. Raises OSError or sqlite3.Error."""
        self._log_bytes += size_bytes + _LEAST_COMMIT_BYTES
        if self._log_bytes < _DUE_BYTES:
            return
        if self._pass:
            if self._pass.done() or self._log_bytes > _MOST_BYTES:
                finished, self._pass = self._pass, None
                finished.result()
        elif self._passes < _PASSES_ASIDE:
            self._passes += 1
            self._pass = self._thread.submit(self._move)
        else:
            self._passes = self._log_bytes = 0
            with suppress(sqlite3.OperationalError):  # as SQLite does: the log still has it all
                self._writer.execute(_CHECKPOINT).fetchall()

    def wait(self) -> None:
        if self._pass:
            wait([self._pass])

    def close(self) -> None:
        """Closes the writer too, and first: closing any descriptor of a file drops its locks."""
        self._thread.shutdown()
        self._writer.close()
        os.close(self._file)

    def _move(self) -> None:
        with (
            suppress(sqlite3.OperationalError),
            closing(sqlite3.connect(self._address, uri=True)) as db,
        ):
            db.execute("PRAGMA synchronous=NORMAL")
            db.execute("PRAGMA checkpoint_fullfsync=ON")  # macOS's fsync is not enough
            db.execute(_CHECKPOINT).fetchall()
        os.fsync(self._file)  # SQLite would leave this to the last pass
