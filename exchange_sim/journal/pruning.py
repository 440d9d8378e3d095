"""Forgetting: old days on request, and a temporary journal's oldest messages as it grows."""

import sqlite3

import structlog

from exchange_sim.journal import database
from exchange_sim.journal.format import pack
from exchange_sim.journal.traffic import Chunk

log = structlog.get_logger()

_ROWS_A_STEP = 20
_MOST_STEPS = 200  # more than can be written between two calls, and few enough to be quick


def delete_days_before(db: sqlite3.Connection, segment_id: int) -> None:
    found = db.execute("SELECT first_chunk FROM segments WHERE id = ?", (segment_id,))
    (first_chunk,) = found.fetchone()
    db.execute("DELETE FROM chunks WHERE id < ?", (first_chunk,))
    db.execute("DELETE FROM numbers WHERE id < ?", (first_chunk,))
    db.execute("DELETE FROM segments WHERE id < ?", (segment_id,))
    start = database.with_checksum((database.PRUNED, f"{segment_id} {first_chunk}".encode()))
    db.execute(database.INSERTS["state"], start)
    db.execute("DELETE FROM state WHERE key = ?", (database.DELETED,))


class TemporaryBound:
    """Keeps a temporary journal near a size. Earlier days go first, then today's oldest messages.

    Today's market records stay, because undoing a command that failed reads them all.
    """

    def __init__(self, most_bytes: int) -> None:
        self._most_bytes = most_bytes
        self._emptied_to = 0  # today's chunks before this id have lost their messages
        self._warned = False

    def keep(self, db: sqlite3.Connection, newest_id: int) -> None:
        """Chunks from `newest_id` on are left alone."""
        for _ in range(_MOST_STEPS):
            if _used_bytes(db) <= self._most_bytes or not self._forget_some(db, newest_id):
                return
            if not self._warned:
                self._warned = True
                log.warning(
                    "the temporary journal is full, so the oldest messages can no longer be "
                    "resent or searched; use --data-dir to keep them all",
                    limit_bytes=self._most_bytes,
                )

    def _forget_some(self, db: sqlite3.Connection, newest_id: int) -> bool:
        (today,) = db.execute("SELECT coalesce(max(first_chunk), 0) FROM segments").fetchone()
        oldest = "SELECT session, epoch, next_out, id FROM chunks WHERE id < ? ORDER BY id LIMIT ?"
        if keys := db.execute(oldest, (min(today, newest_id), _ROWS_A_STEP)).fetchall():
            db.execute("DELETE FROM segments WHERE first_chunk < ?", (today,))
            db.executemany("DELETE FROM chunks WHERE id = ?", [(id_,) for *_, id_ in keys])
            db.executemany(
                "DELETE FROM numbers WHERE (session, epoch, next_out, id) = (?, ?, ?, ?)", keys
            )
            return True
        rows = db.execute(
            "SELECT * FROM chunks WHERE id >= ? AND id < ? ORDER BY id LIMIT ?",
            (self._emptied_to, newest_id, _ROWS_A_STEP),
        ).fetchall()
        for row in rows:
            chunk = Chunk(*database.verified(row))
            emptied = chunk._replace(data=pack([b""] * len(chunk.kinds)))
            db.execute(database.INSERTS["chunks"], database.with_checksum(emptied))
            self._emptied_to = chunk.id + 1
        return bool(rows)


def _used_bytes(db: sqlite3.Connection) -> int:
    pages, free, size = (
        db.execute(f"PRAGMA {name}").fetchone()[0]
        for name in ("page_count", "freelist_count", "page_size")
    )
    return int((pages - free) * size)
