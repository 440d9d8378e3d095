"""The journal's SQLite file: its format, and opening it without harming what it holds."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple
from zlib import crc32

from exchange_sim.journal.format import FORMAT_VERSION as FORMAT_VERSION
from exchange_sim.journal.format import JournalError as JournalError
from exchange_sim.journal.format import pack
from exchange_sim.journal.traffic import Chunk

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

# Keys of the state table. A deleted row leaves a mark, so that even the last one is missed.
# The mark alone has no checksum, and can itself be deleted without leaving another.
PRUNED, DELETED = "pruned", "deleted"
_MARK_DELETIONS = f"""CREATE TRIGGER IF NOT EXISTS deleted_from_{{0}} AFTER DELETE ON {{0}}
    WHEN old.crc IS NOT NULL
    BEGIN INSERT OR REPLACE INTO state VALUES ('{DELETED}', '{{0}}', NULL); END"""

Row = tuple[Any, ...]

FAILURES = (sqlite3.Error, OSError, UnicodeDecodeError)


def with_checksum(row: Row) -> Row:
    """`row` with the checksum of all its columns added."""
    return (*row, crc32(pack(row)))


def verified(row: Row) -> Row:
    """A stored row without its checksum, which must be right."""
    if with_checksum(row[:-1]) != row:
        raise sqlite3.DatabaseError("a stored row fails its checksum")
    return row[:-1]


class End(NamedTuple):
    """Where the stored chunks end."""

    next_id: int = 1
    checksum: int = 0  # of the last


def end_of_chunks(db: sqlite3.Connection) -> End:
    last = db.execute("SELECT id + max(length(kinds), 1), crc FROM chunks ORDER BY id DESC LIMIT 1")
    return End(*last.fetchone() or ())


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


def read_as_if_stored(db: sqlite3.Connection, chunks: list[Row]) -> None:
    """Show a reader these as the last chunks. A temporary view hides the table of its name."""
    db.execute("CREATE TEMP TABLE latest AS SELECT * FROM chunks LIMIT 0")
    db.executemany(INSERTS["chunks"].replace("chunks", "latest"), chunks)
    stored = f"SELECT * FROM main.chunks WHERE id < {int(chunks[0][0])}"
    db.execute(f"CREATE TEMP VIEW chunks AS {stored} UNION ALL SELECT * FROM latest")


def open_for_writing(data_dir: Path, survive_power_loss: bool) -> sqlite3.Connection:
    path = data_dir / FILE_NAME
    if not _holds_journal(data_dir):
        _create_file(path)
    elif not os.access(path, os.W_OK):  # SQLite would open it anyway
        raise JournalError(f"the journal in {data_dir} is read-only")
    db = _connect(str(path))
    db.execute("PRAGMA journal_mode=WAL")
    # Either way a commit outlives the process. At a power cut NORMAL may lose the latest commits
    # but leaves the file sound, and FULL loses none.
    db.execute(f"PRAGMA synchronous={'FULL' if survive_power_loss else 'NORMAL'}")
    db.execute(f"PRAGMA fullfsync={int(survive_power_loss)}")  # macOS's fsync is not enough
    for table in _TABLES:
        db.execute(_MARK_DELETIONS.format(table))
    return db


def refuse_if_emptied(data_dir: Path) -> None:
    """Call this before `lock`. An empty journal is a new one only where no venue has been."""
    path = data_dir / FILE_NAME
    is_empty = path.is_file() and not path.stat().st_size
    if is_empty and any(other != path for other in data_dir.iterdir()):
        raise sqlite3.DatabaseError(f"{FILE_NAME} is empty; delete it to start afresh")
    log = data_dir / f"{FILE_NAME}-wal"
    if not path.exists() and log.is_file() and log.stat().st_size:
        raise sqlite3.DatabaseError(f"{FILE_NAME} is gone; delete {log.name} too to start afresh")


def _create_file(path: Path) -> None:
    """Under another name first, so that a kill never leaves half a journal."""
    draft = path.with_name(f"{path.name}.new")
    draft.unlink(missing_ok=True)
    with closing(_connect(str(draft))) as db:
        db.execute("PRAGMA page_size=8192")  # the best of those tried, over large and small batches
        db.execute("PRAGMA journal_mode=OFF")
        _create(db)
    draft.replace(path)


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
            return False  # an empty file, or one that an earlier release died while creating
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
        _check_rows(db)
    return True


def _check_rows(db: sqlite3.Connection) -> None:
    """Every row has its checksum, and none is missing."""
    if mark := db.execute("SELECT data FROM state WHERE key = ?", (DELETED,)).fetchone():
        raise sqlite3.DatabaseError(f"rows have been deleted from its {mark[0]} table")
    state: dict[str, bytes] = dict(map(verified, db.execute("SELECT * FROM state")))
    next_segment, next_chunk = map(int, state.get(PRUNED, b"1 1").split())
    for row in db.execute("SELECT * FROM chunks ORDER BY id"):
        chunk = Chunk(*verified(row))
        if chunk.id != next_chunk:
            raise sqlite3.DatabaseError(f"the rows from {next_chunk} to {chunk.id - 1} are missing")
        next_chunk = chunk.next_id
    for row in db.execute("SELECT * FROM segments ORDER BY id"):
        segment_id, first_chunk, _ = verified(row)
        if segment_id != next_segment or first_chunk >= next_chunk:
            raise sqlite3.DatabaseError(f"stored day number {next_segment} is missing")
        next_segment += 1
