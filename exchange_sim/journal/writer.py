"""Rows on their way into SQLite. After one failure, nothing more is ever written."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from exchange_sim.journal import database
from exchange_sim.journal.database import JournalError, Row
from exchange_sim.journal.latest_batches import FILE_BYTES, LatestBatches
from exchange_sim.journal.write_back import WriteBack

_DUE_BYTES = FILE_BYTES // 2  # so that the next small batch still fits


class Writer:
    """With `commits_every_batch`, nothing is safe short of a commit."""

    def __init__(self, db: sqlite3.Connection, where: str, *, commits_every_batch: bool) -> None:
        self.failure: JournalError | None = None
        self.write_back: WriteBack | None = None
        self._db = db
        self._where = where
        self._commits_every_batch = self._must_commit = commits_every_batch
        self._latest: LatestBatches | None = None  # a temporary journal has nothing to outlive
        self._rows: list[tuple[str, Row]] = []
        self._new_chunks: list[Row] = []  # those among them that nothing has kept yet
        self._uncommitted_bytes = 0
        self._staged_checksum = self._committed_checksum = 0  # of the last chunk

    def take_up(self, latest: LatestBatches, left: list[Row]) -> None:
        """Commit the chunks that a kill `left` there, and keep small batches there from now on."""
        with self.transaction():
            self._db.executemany(database.INSERTS["chunks"], left)
        latest.delete()
        self._latest = latest
        self._staged_checksum = self._committed_checksum = database.end_of_chunks(self._db).checksum

    def close(self) -> None:
        latest, self._latest = self._latest, None
        if latest and latest.used_bytes:
            latest.close()
        elif latest:
            with suppress(OSError):  # the next start would pass over it
                latest.delete()

    def add(self, table: str, row: Row, size_bytes: int = 0) -> None:
        self._rows.append((table, row))
        self._uncommitted_bytes += size_bytes
        if table == "chunks":
            self._new_chunks.append(row)
        else:
            self._must_commit = True

    def keep(self) -> bool:
        """Make the waiting rows outlive the process without a commit. False if that cannot be."""
        if self._must_commit or self._uncommitted_bytes > FILE_BYTES or self.failure:
            return False
        chunks, self._new_chunks = self._new_chunks, []
        if not (chunks and self._latest):
            return True
        try:
            return self._latest.add(chunks, self._committed_checksum)
        except OSError as error:
            raise self.fail(error) from error

    @property
    def commit_is_due(self) -> bool:
        return self._uncommitted_bytes >= _DUE_BYTES

    def commit(self) -> None:
        self.stage(and_commit=True)
        self._must_commit, self._new_chunks = self._commits_every_batch, []
        self._committed_checksum = self._staged_checksum
        size_bytes, self._uncommitted_bytes = self._uncommitted_bytes, 0
        if self._latest:
            self._latest.used_bytes = 0
        if self.write_back and size_bytes:
            try:
                self.write_back.note_commit(size_bytes)
            except database.FAILURES as error:
                raise self.fail(error) from error

    def stage(self, and_commit: bool = False) -> None:
        """Move waiting rows into the open transaction."""
        if self.failure:
            raise self.failure
        db, rows, self._rows = self._db, self._rows, []
        try:
            # One statement is a transaction by itself.
            if len(rows) > (1 if and_commit else 0) and not db.in_transaction:
                db.execute("BEGIN")
            for table, row in rows:
                stored = database.with_checksum(row)
                db.execute(database.INSERTS[table], stored)
                if table == "chunks":
                    self._staged_checksum = stored[-1]
            if and_commit and db.in_transaction:
                db.execute("COMMIT")
        except sqlite3.Error as error:
            raise self.fail(error) from error

    @contextmanager
    def transaction(self, begin: bool = True) -> Iterator[None]:
        try:
            if begin:
                self._db.execute("BEGIN")
            yield
            self._db.commit()
        except sqlite3.Error as error:
            raise self.fail(error) from error

    def fail(self, error: Exception) -> JournalError:
        self.failure = JournalError(f"cannot write the journal in {self._where}: {error}")
        return self.failure
