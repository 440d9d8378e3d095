"""The latest small batch, in a file that is mapped into memory.

A lone order would wait longer for SQLite's commit than for anything else. Copying its rows here
takes no system call and outlives the process just as well, so its reports can go out first. SQLite
commits the rows straight afterwards. If a kill comes between the two, the next start does.
"""

import mmap
from pathlib import Path
from struct import Struct
from zlib import crc32

import msgspec

from exchange_sim.journal import database
from exchange_sim.journal.database import Row
from exchange_sim.journal.format import pack
from exchange_sim.journal.traffic import Chunk

FILE_NAME = f"{database.FILE_NAME}-latest"

_FILE_BYTES = 16_384
_HEADER = Struct("<II")  # the length of what follows, and its checksum
MOST_BYTES = _FILE_BYTES - _HEADER.size


class LatestBatch:
    """The file is made when it is first needed, and each batch replaces the one before."""

    def __init__(self, data_dir: Path) -> None:
        self._path = data_dir / FILE_NAME
        self._memory: mmap.mmap | None = None

    def keep(self, chunks: list[Row]) -> bool:
        """False if they do not fit. Raises OSError."""
        data = pack(chunks)
        if len(data) > MOST_BYTES:
            return False
        if self._memory is None:
            self._memory = self._create()
        data = _HEADER.pack(len(data), crc32(data)) + data
        self._memory[: len(data)] = data
        return True

    def chunks_from(self, next_id: int) -> list[Chunk]:
        """The batch that was left here, if it is whole and is the next that SQLite lacks.

        One that a kill cut short was never sent. One that is further on has outlived a power cut
        that took the commits before it.
        """
        try:
            stored = self._path.read_bytes().ljust(_HEADER.size, b"\0")
        except FileNotFoundError:
            return []
        length, checksum = _HEADER.unpack_from(stored)
        data = stored[_HEADER.size :][:length]
        if not data or crc32(data) != checksum:
            return []
        chunks = msgspec.msgpack.decode(data, type=list[Chunk])
        return chunks if chunks[0].id == next_id else []

    def close(self) -> None:
        if self._memory is not None:
            self._memory.close()
            self._memory = None

    def delete(self) -> None:
        """Call this only when SQLite has the batch."""
        self.close()
        self._path.unlink(missing_ok=True)

    def _create(self) -> mmap.mmap:
        with self._path.open("w+b") as file:
            file.write(bytes(_FILE_BYTES))  # not sparse, so that a full disk is found now
            file.flush()
            return mmap.mmap(file.fileno(), _FILE_BYTES)
