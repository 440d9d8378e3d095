"""The small batches since SQLite's last commit, in a file that is mapped into memory.

A lone order would wait longer for a commit than for anything else. Copying its rows here takes no
system call and outlives the process just as well, so its reports can go out first, and a few such
batches can share a commit. If a kill comes before that commit, the next start makes it.
"""

import mmap
import sqlite3
from collections.abc import Iterator
from pathlib import Path
from struct import Struct
from zlib import crc32

import msgspec
import structlog

from exchange_sim.journal import database
from exchange_sim.journal.database import Row
from exchange_sim.journal.format import pack
from exchange_sim.journal.traffic import Chunk

log = structlog.get_logger()

FILE_NAME = f"{database.FILE_NAME}-latest"
FILE_BYTES = 32_768

_HEADER = Struct("<II")  # the length of a batch, and its checksum


class LatestBatches:
    """The file is made when it is first needed, and is written from its start after each commit."""

    def __init__(self, data_dir: Path) -> None:
        self.used_bytes = 0
        self._path = data_dir / FILE_NAME
        self._memory: mmap.mmap | None = None

    def add(self, chunks: list[Row], last_checksum: int) -> bool:
        """False if it does not fit. `last_checksum` is of SQLite's last chunk. Raises OSError."""
        data = pack((last_checksum, chunks))
        end = self.used_bytes + _HEADER.size + len(data)
        if end > FILE_BYTES:
            return False
        if self._memory is None:
            self._memory = self._create()
        self._memory[self.used_bytes : end] = _HEADER.pack(len(data), crc32(data)) + data
        self.used_bytes = end
        return True

    def chunks_missing_from(self, db: sqlite3.Connection) -> list[Chunk]:
        """What was left here that follows straight on from the last of SQLite's chunks."""
        batches = list(self._whole_batches())  # first, since a running venue may commit meanwhile
        next_id, last_checksum = database.end_of_chunks(db)
        chunks: list[Chunk] = []
        stranded = 0
        for follows, batch in batches:
            if follows == last_checksum and batch[0].id == next_id:
                chunks += batch
                next_id = batch[-1].next_id
            elif batch[0].id >= next_id:  # anything earlier is in SQLite already
                stranded += 1
        if stranded:
            log.warning(
                "the latest batches do not follow on from the journal, and are lost: the power "
                "was cut, a file is damaged or replaced, or an older release has run here since",
                file=str(self._path),
                batches=stranded,
            )
        return chunks

    def close(self) -> None:
        if self._memory is not None:
            self._memory.close()
            self._memory = None

    def delete(self) -> None:
        """Call this only when SQLite has every batch."""
        self.close()
        self._path.unlink(missing_ok=True)

    def _whole_batches(self) -> Iterator[tuple[int, list[Chunk]]]:
        """One that a kill cut short was never sent."""
        try:
            rest = self._path.read_bytes()
        except FileNotFoundError:
            return
        while len(rest) > _HEADER.size:
            length, checksum = _HEADER.unpack_from(rest)
            data, rest = rest[_HEADER.size :][:length], rest[_HEADER.size + length :]
            if data and crc32(data) == checksum:
                yield msgspec.msgpack.decode(data, type=tuple[int, list[Chunk]])

    def _create(self) -> mmap.mmap:
        with self._path.open("w+b") as file:
            file.write(bytes(FILE_BYTES))  # not sparse, so that a full disk is found now
            file.flush()
            return mmap.mmap(file.fileno(), FILE_BYTES)
