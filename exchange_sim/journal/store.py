"""The journal: market records, FIX traffic and small state, one transaction to a batch."""

import sqlite3
from collections.abc import Generator, Iterator
from contextlib import ExitStack, closing
from pathlib import Path
from typing import NamedTuple

from exchange_sim.journal import database
from exchange_sim.journal.database import FAILURES, FORMAT_VERSION, JournalError, Row
from exchange_sim.journal.latest_batches import LatestBatches
from exchange_sim.journal.pruning import TemporaryBound, delete_days_before
from exchange_sim.journal.traffic import SENT, Chunk, Page, Search, SequenceNumbers, pack, unpack
from exchange_sim.journal.write_back import WriteBack
from exchange_sim.journal.writer import Writer

__all__ = ["FORMAT_VERSION", "Journal", "JournalError", "Segment"]

_CHUNK_MESSAGES = 512  # a resend or a search reads whole chunks, so they stay small
_INDEX_LAG = 1_000  # messages; it bounds the work that a resend begins with
_NO_END = 2**63 - 1


class Segment(NamedTuple):
    """One stored day. A reset starts another, so a date may have several."""

    id: int
    day: str


class Journal:
    """Writes wait for `keep` or `commit`, which save all of them or none. Reads see waiting writes.

    With no directory the journal is a private temporary database, which forgets its oldest
    contents once it has grown to `temporary_bytes`.
    """

    def __init__(
        self,
        data_dir: Path | None,
        *,
        survive_power_loss: bool = False,
        read_only: bool = False,
        temporary_bytes: int = 1 << 30,
    ) -> None:
        self._where = "temporary storage" if data_dir is None else str(data_dir)
        self._records: list[bytes] = []
        self._bound = None if data_dir else TemporaryBound(temporary_bytes)
        self._indexed = 0  # the chunks before this id are in the index
        try:
            with ExitStack() as opened:
                if data_dir is None:
                    self._db = database.open_temporary()
                elif read_only:
                    self._db = database.open_for_reading(data_dir)
                else:
                    database.refuse_if_emptied(data_dir)
                    opened.callback(database.lock(data_dir).close)
                    self._db = database.open_for_writing(data_dir, survive_power_loss)
                opened.callback(self._db.close)
                self._writer = Writer(
                    self._db, self._where, commits_every_batch=survive_power_loss or read_only
                )
                if data_dir and not read_only:
                    self._writer.write_back = WriteBack(data_dir / database.FILE_NAME, self._db)
                    opened.callback(self._writer.write_back.close)
                if data_dir:
                    self._take_up(data_dir, opened, read_only=read_only)
                self._next_segment = self._next_segment_id()
                self._next_chunk = database.end_of_chunks(self._db).next_id
                self._db.execute(database.CREATE_INDEX)
                self._opened = opened.pop_all()
        except FAILURES as error:
            raise database.explain(error, self._where) from error

    def close(self) -> None:
        """Release the directory. Whatever was neither kept nor committed is dropped."""
        self._opened.close()

    def keep(self) -> None:
        """As `commit`, but a small batch need not wait for SQLite. Follow with `commit_if_due`."""
        self._seal_records()
        if not self._writer.keep():
            self.commit()

    def commit_if_due(self) -> None:
        if self._writer.commit_is_due:
            self.commit()

    def commit(self) -> None:
        """Make every waiting write durable. After one failure, nothing more is ever written."""
        self._seal_records()
        self._writer.commit()
        if self._next_chunk - self._indexed > _INDEX_LAG:
            self._index()
            if self._bound:
                with self._writer.transaction():
                    self._bound.keep(self._db, newest_id=self._next_chunk - _INDEX_LAG)

    def prune(self, first_kept: Segment) -> None:
        """Delete the days before this one, with their messages. Sequence numbers are kept."""
        for (session,) in self._db.execute("SELECT DISTINCT session FROM chunks").fetchall():
            self.add_traffic(session, 0, b"", [], self.sequence_numbers(session))
        self.commit()
        with self._writer.transaction():
            delete_days_before(self._db, first_kept.id)
        if self._writer.write_back:
            self._writer.write_back.wait()
        with self._writer.transaction(begin=False):
            self._db.execute("VACUUM")
            self._db.execute("PRAGMA wal_checkpoint(TRUNCATE)")

    # Market records and small state

    def append(self, record: bytes) -> None:
        self._records.append(record)

    def checkpoint(self, day: str, record: bytes) -> None:
        """Start a new segment, whose first record is `record`."""
        self._seal_records()
        self._writer.add("segments", (self._next_segment, self._next_chunk, day.encode()))
        self._next_segment += 1
        self._records.append(record)

    def segments(self) -> list[Segment]:
        rows = self._select("segments ORDER BY id")
        return [Segment(segment_id, day.decode()) for segment_id, _, day in rows]

    def records(self, segment_id: int | None = None) -> Iterator[bytes]:
        """A segment's records in order, checkpoint first. The default is the latest segment."""
        starts = {number: first_chunk for number, first_chunk, _ in self._select("segments")}
        if segment_id is None:
            segment_id = max(starts, default=0)
        elif segment_id not in starts:
            raise JournalError(f"the journal in {self._where} has no segment {segment_id}")
        first, end = starts.get(segment_id, 0), starts.get(segment_id + 1, self._next_chunk)
        for row in self._select("chunks WHERE id >= ? AND id < ? ORDER BY id", first, end):
            yield from unpack(Chunk(*row).records)

    def put(self, key: str, value: bytes) -> None:
        self._writer.add("state", (key, value), len(key) + len(value))

    def get(self, key: str) -> bytes | None:
        found: dict[str, bytes] = dict(self._select("state WHERE key = ?", key))
        return found.get(key)

    # FIX traffic

    def add_traffic(
        self,
        session: str,
        time_ns: int,
        kinds: bytes,
        raws: list[bytes],
        after: tuple[int, int, int],
    ) -> None:
        """Store a session's messages (perhaps none) and its `SequenceNumbers` after them."""
        epoch, next_in, next_out = after
        if len(raws) > _CHUNK_MESSAGES:
            next_out -= kinds.count(SENT)
            for start in range(0, len(raws), _CHUNK_MESSAGES):
                part = slice(start, start + _CHUNK_MESSAGES)
                next_out += kinds[part].count(SENT)
                numbers = SequenceNumbers(epoch, next_in, next_out)
                self.add_traffic(session, time_ns, kinds[part], raws[part], numbers)
            return
        records, data, self._records = pack(self._records), pack(raws), []
        row = (self._next_chunk, session, time_ns, epoch, next_in, next_out, kinds, records, data)
        self._writer.add("chunks", row, len(records) + len(data))
        self._next_chunk += len(kinds) or 1

    def sequence_numbers(self, session: str) -> SequenceNumbers:
        chunk = self._look_up("session = ? ORDER BY epoch DESC, next_out DESC, id DESC", session)
        if chunk is None:
            return SequenceNumbers()
        return SequenceNumbers(chunk.epoch, chunk.next_in, chunk.next_out)

    def first_message_of_the_day(self) -> int:
        """The id from which the latest segment's messages count."""
        latest = list(self._select("segments ORDER BY id DESC LIMIT 1"))
        return max((int(first_chunk) for _, first_chunk, _ in latest), default=0)

    def sent(self, session: str, epoch: int, first: int) -> Iterator[tuple[int, bytes]]:
        """Outgoing messages from sequence number `first` on, each with its number."""
        holding = "session = ? AND epoch = ? AND next_out > ? ORDER BY next_out, id"
        while chunk := self._look_up(holding, session, epoch, first):
            yield from (message for message in chunk.sent() if message[0] >= first)
            first = chunk.next_out

    def messages(
        self,
        *,
        session: str | None = None,
        contains: str | None = None,
        msg_type: str | None = None,
        before: int | None = None,
        after: int | None = None,
        limit: int = 100,
    ) -> Page:
        """A page of the FIX log. Its work is bounded, so it may be short or empty before the end.

        Newest first: pass the cursor as `before` until it is None. With `after` (0 for the start),
        oldest first: pass the cursor as `after`; it stays the same once there is nothing newer.
        """
        low = min(max(after or 0, 0), _NO_END - 1) + 1
        high = self._next_chunk if before is None else min(max(before, 0), self._next_chunk)
        ids = range(low, high)[:: -1 if after is None else 1]
        search = Search(session, _wire(contains or ""), _wire(msg_type or "") or None, ids, limit)
        rows = self._select(
            "chunks WHERE id >= coalesce((SELECT max(id) FROM chunks WHERE id <= ?), 0) "
            f"AND id < ? AND session != '' ORDER BY id {'DESC' if after is None else 'ASC'}",
            low,
            high,
        )
        with closing(rows):
            page = search.run(Chunk(*row) for row in rows)
        if page.cursor is None and after is not None:
            return Page(page.messages, max(after, high - 1))
        return page

    def _take_up(self, data_dir: Path, opened: ExitStack, *, read_only: bool) -> None:
        """SQLite lacks the latest batches if the last venue here was killed."""
        latest = LatestBatches(data_dir)
        left = [database.with_checksum(chunk) for chunk in latest.chunks_missing_from(self._db)]
        if not read_only:
            self._writer.take_up(latest, left)
            opened.callback(self._writer.close)
        elif left:
            database.read_as_if_stored(self._db, left)

    def _next_segment_id(self) -> int:
        (last,) = self._db.execute("SELECT coalesce(max(id), 0) FROM segments").fetchone()
        return int(last) + 1

    def _select(self, source: str, *values: object) -> Generator[Row, None, None]:
        if not self._writer.failure:
            self._stage()
        try:
            yield from map(database.verified, self._db.execute(f"SELECT * FROM {source}", values))
        except FAILURES as error:
            raise database.explain(error, self._where) from error

    def _seal_records(self) -> None:
        if self._records:
            self.add_traffic("", 0, b"", [], SequenceNumbers())

    def _look_up(self, where: str, *values: object) -> Chunk | None:
        self._index()
        rows = self._select(f"chunks WHERE id = (SELECT id FROM numbers WHERE {where})", *values)
        return next((Chunk(*row) for row in list(rows)), None)

    def _index(self) -> None:
        self._stage()
        if self._indexed < self._next_chunk:
            try:
                self._db.execute(database.EXTEND_INDEX, (self._indexed,))
            except sqlite3.Error as error:
                raise self._writer.fail(error) from error
            self._indexed = self._next_chunk

    def _stage(self) -> None:
        self._seal_records()
        self._writer.stage()


def _wire(text: str) -> bytes:
    """Search text as wire bytes: Latin-1, as the log is shown, or else UTF-8."""
    try:
        return text.encode("latin-1")
    except UnicodeEncodeError:
        return text.encode(errors="replace")
