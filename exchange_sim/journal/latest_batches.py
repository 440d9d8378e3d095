"""The small batches since SQLite's last commit, in a file that is mapped into memory.

A lone order would wait longer for a commit than for anything else. Copying its rows here takes no
system call and outlives the process just as well, so its reports can go out first, and a few such
batches can share a commit. If a kill comes before that commit, the next start makes it.
"""

import mmap
from collections.abc import Iterator
from pathlib import Path
from struct import Struct
from zlib import crc32

import msgspec

from exchange_sim.journal import database
from exchange_sim.journal.database import Row
from exchange_sim.journal.format import pack
from exchange_sim.journal.traffic import Chunk

FILE_NAME = f"{database.FILE_NAME}-latest"
FILE_BYTES = 16_384

_HEADER = Struct("<II")  # the length of a batch, and its checksum


class LatestBatches:
    """The file is made when it is first needed, and is written from its start after each commit."""

    def __init__(self, data_dir: Path) -> None:
        self.used_bytes = 0
        self._path = data_dir / FILE_NAME
        self._memory: mmap.mmap | None = None

    def add(self, chunks: list[Row]) -> bool:
        """False if the batch does not fit. Raises OSError."""
        data = pack(chunks)
        end = self.used_bytes + _HEADER.size + len(data)
        if end > FILE_BYTES:
            return False
        if self._memory is None:
            self._memory = self._create()
        self._memory[self.used_bytes : end] = _HEADER.pack(len(data), crc32(data)) + data
        self.used_bytes = end
        return True

    def chunks_from(self, next_id: int) -> Iterator[Chunk]:
        """What was left here that follows straight on from the last of SQLite's rows.

        Anything earlier is in SQLite already. Anything beyond a gap has outlived a power cut that
        took the batches before it.
        """
        for batch in self._whole_batches():
            if batch[0].id == next_id:
                yield from batch
                next_id = batch[-1].next_id

    def close(self) -> None:
        if self._memory is not None:
            self._memory.close()
            self._memory = None

    def delete(self) -> None:
        """Call this only when SQLite has every batch."""
        self.close()
        self._path.unlink(missing_ok=True)

    def _whole_batches(self) -> Iterator[list[Chunk]]:
        """One that a kill cut short was never sent."""
        try:
            rest = self._path.read_bytes()
        except FileNotFoundError:
            return
        while len(rest) > _HEADER.size:
            length, checksum = _HEADER.unpack_from(rest)
            data, rest = rest[_HEADER.size :][:length], rest[_HEADER.size + length :]
            if not data or crc32(data) != checksum:
                return
            yield msgspec.msgpack.decode(data, type=list[Chunk])

    def _create(self) -> mmap.mmap:
        with self._path.open("w+b") as file:
            file.write(bytes(FILE_BYTES))  # not sparse, so that a full disk is found now
            file.flush()
            return mmap.mmap(file.fileno(), FILE_BYTES)
