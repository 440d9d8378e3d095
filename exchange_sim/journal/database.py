"""The journal's SQLite file: its format, and opening it without harming what it holds."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any
from zlib import crc32

from exchange_sim.journal.traffic import pack

FORMAT_VERSION = 1
FILE_NAME = "journal.sqlite3"
_APPLICATION_ID = 0x54535856  # "TSXV"

# Every table ends with `data` and `crc`; the checksum covers the whole row.
_TABLES = {
    "state": "key TEXT PRIMARY KEY",
    "segments": "id INTEGER PRIMARY KEY, first_chunk INTEGER",
    # One table with no index, so that a small batch is one row on one page.
    "chunks": "id INTEGER PRIMARY KEY, session TEXT, time_ns INTEGER, "
    "epoch INTEGER, next_in INTEGER, next_out INTEGER, kinds BLOB, records BLOB",
}
INSERTS = {
    table: f"INSERT OR REPLACE INTO {table} VALUES ({'?, ' * (columns.count(',') + 2)}?)"
    for table, columns in _TABLES.items()
}

# Where each session's sequence numbers are. It is private to a connection, and filled as needed.
CREATE_INDEX = """CREATE TEMP TABLE numbers (
    session, epoch, next_out, id, PRIMARY KEY (session, epoch, next_out, id)) WITHOUT ROWID"""
EXTEND_INDEX = """INSERT INTO numbers
    SELECT session, epoch, next_out, id FROM chunks WHERE id >= ? AND session != ''"""

Row = tuple[Any, ...]


class JournalError(Exception):
    """The journal cannot be opened, read or written. The text is one line, meant for the user."""


def with_checksum(row: Row) -> Row:
    """`row` with the checksum of all its columns added."""
    return (*row, crc32(pack(row)))


def verified(row: Row) -> Row:
    """A stored row without its checksum, which must be right."""
    if with_checksum(row[:-1]) != row:
        raise sqlite3.DatabaseError("a stored row fails its checksum")
    return row[:-1]


def explain(error: Exception, where: str) -> JournalError:
    # SQLite raises the base class for a malformed file, and subclasses for all else.
    if type(error) is sqlite3.DatabaseError or isinstance(error, UnicodeDecodeError):
        cause = str(error).splitlines()[-1]
        return JournalError(f"the journal in {where} is damaged: {cause}")
    return JournalError(f"cannot use the journal in {where}: {error}")


def open_temporary() -> sqlite3.Connection:
    """A database that spills to a private file, which goes when it is closed."""
    db = _connect("")
    db.executescript("PRAGMA journal_mode=MEMORY; PRAGMA synchronous=OFF")
    _create(db)
    return db


def open_for_reading(data_dir: Path) -> sqlite3.Connection:
    if not _holds_journal(data_dir):
        raise JournalError(f"there is no journal in {data_dir}")
    return _connect_read_only(data_dir)


def open_for_writing(data_dir: Path, survive_power_loss: bool) -> sqlite3.Connection:
    is_new = not _holds_journal(data_dir)
    if not (is_new or os.access(data_dir / FILE_NAME, os.W_OK)):  # SQLite would open it anyway
        raise JournalError(f"the journal in {data_dir} is read-only")
    db = _connect(str(data_dir / FILE_NAME))
    db.execute("PRAGMA page_size=8192")  # the best of those tried, over large and small batches
    db.execute("PRAGMA journal_mode=WAL")
    # A commit that the operating system holds outlives the process. NORMAL would promise no more
    # than that, and would stop the loop for the disk at each of SQLite's checkpoints.
    db.execute(f"PRAGMA synchronous={'FULL' if survive_power_loss else 'OFF'}")
    db.execute(f"PRAGMA fullfsync={int(survive_power_loss)}")  # macOS's fsync is not enough
    if is_new:
        _create(db)
    return db


def lock(data_dir: Path) -> sqlite3.Connection:
    """Claim the directory until the result is closed or the process dies, on any platform."""
    data_dir.mkdir(parents=True, exist_ok=True)
    holder = sqlite3.connect(data_dir / "lock", timeout=0, check_same_thread=False)
    try:
        holder.execute("PRAGMA journal_mode=OFF")
        holder.execute("BEGIN EXCLUSIVE")
    except sqlite3.Error as error:
        holder.close()
        if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
            raise JournalError(f"{data_dir} is in use by another venue") from None
        raise
    return holder


def _connect(name: str, uri: bool = False) -> sqlite3.Connection:
    return sqlite3.connect(name, isolation_level=None, check_same_thread=False, uri=uri)


def _connect_read_only(data_dir: Path) -> sqlite3.Connection:
    # A reader makes files beside the journal, unless it is told that nobody is writing.
    archived = not (os.access(data_dir, os.W_OK) or (data_dir / f"{FILE_NAME}-wal").exists())
    address = (data_dir / FILE_NAME).resolve().as_uri()
    return _connect(f"{address}?mode=ro&immutable={int(archived)}", uri=True)


def _create(db: sqlite3.Connection) -> None:
    db.execute("BEGIN")
    for table, columns in _TABLES.items():
        db.execute(f"CREATE TABLE {table} ({columns}, data BLOB, crc INTEGER)")
    db.execute(f"PRAGMA application_id={_APPLICATION_ID}")
    db.execute(f"PRAGMA user_version={FORMAT_VERSION}")
    db.execute("COMMIT")


def _holds_journal(data_dir: Path) -> bool:
    """Whether a journal exists. One that is unsound is refused, through a read-only handle."""
    if not (data_dir / FILE_NAME).exists():
        return False
    with closing(_connect_read_only(data_dir)) as db:
        db.execute("BEGIN")
        if not db.execute("SELECT 1 FROM sqlite_master").fetchone():
            return False  # the venue died while creating it
        if db.execute("PRAGMA application_id").fetchone()[0] != _APPLICATION_ID:
            raise JournalError(f"{data_dir / FILE_NAME} is not a journal of exchange-sim")
        (version,) = db.execute("PRAGMA user_version").fetchone()
        if version > FORMAT_VERSION:
            raise JournalError(
                f"the journal in {data_dir} has format {version}, which is newer than this "
                f"release's {FORMAT_VERSION}: upgrade exchange-sim or use another directory"
            )
        (verdict,) = db.execute("PRAGMA integrity_check(1)").fetchone()
        if verdict != "ok":
            raise sqlite3.DatabaseError(verdict)
        for table in _TABLES:
            for row in db.execute(f"SELECT * FROM {table}"):
                verified(row)
    return True
