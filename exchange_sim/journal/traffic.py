"""FIX messages as stored: a chunk per session per batch, and the search through them."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from exchange_sim.journal.format import pack as pack
from exchange_sim.journal.format import unpack as unpack

# What each message of a chunk is. Only `SENT` ones took a new sequence number.
RECEIVED, SENT, RESENT = b"ior"

# One page of a search looks at no more than this, however rare the matches.
_SEARCH_CHUNKS = 500
_SEARCH_BYTES = 1 << 20

Direction = Literal["in", "out"]


class SequenceNumbers(NamedTuple):
    """A session's next number in each direction."""

    epoch: int = 0  # counts the times that outgoing numbers went back, so that none is ambiguous
    next_in: int = 1
    next_out: int = 1


class Chunk(NamedTuple):
    """Consecutive messages of one session, and its sequence numbers after them.

    It also carries the market's records since the last chunk. One with no session has only those.
    """

    id: int  # of its first message; the others count on from it
    session: str
    time_ns: int
    epoch: int
    next_in: int
    next_out: int
    kinds: bytes
    records: bytes
    data: bytes

    @property
    def next_id(self) -> int:
        return self.id + (len(self.kinds) or 1)

    def sent(self) -> list[tuple[int, bytes]]:
        """The new outgoing messages, each with its sequence number."""
        pairs = zip(self.kinds, unpack(self.data), strict=True)
        messages = [raw for kind, raw in pairs if kind == SENT]
        return list(enumerate(messages, self.next_out - len(messages)))


class StoredMessage(NamedTuple):
    """One line of the FIX log."""

    id: int
    session: str
    direction: Direction
    time_ns: int  # wall time of its batch, since 1970 UTC
    raw: bytes


class Page(NamedTuple):
    """Part of the FIX log, and where the next part begins."""

    messages: list[StoredMessage]
    cursor: int | None


class Search(NamedTuple):
    """What is wanted from the FIX log."""

    session: str | None
    contains: bytes
    msg_type: bytes | None
    ids: range  # in the order wanted
    limit: int

    def run(self, chunks: Iterable[Chunk]) -> Page:
        """Matches in `chunks`, and the last id looked at, or None if that was all of them."""
        found: list[StoredMessage] = []
        seen_bytes = 0
        for seen, chunk in enumerate(chunks, 1):
            for message in self._matches(chunk):
                found.append(message)
                if len(found) >= self.limit:
                    return Page(found, message.id)
            seen_bytes += len(chunk.data) + len(chunk.records)
            if seen > 1 and (seen >= _SEARCH_CHUNKS or seen_bytes >= _SEARCH_BYTES):
                last = chunk.next_id - 1
                return Page(found, last if self.ids.step > 0 else chunk.id)
        return Page(found, None)

    def _matches(self, chunk: Chunk) -> list[StoredMessage]:
        if self.session not in (None, chunk.session) or self.contains not in chunk.data:
            return []
        found: list[StoredMessage] = []
        requests: set[bytes] = set()  # the sequence numbers of those that hold the text
        messages = zip(chunk.kinds, unpack(chunk.data), strict=True)
        for at, (kind, raw) in enumerate(messages, chunk.id):
            if not raw:  # stored as its number alone
                continue
            if self.contains not in raw:
                # A Reject names the request by its number, not by its ClOrdID.
                is_reject = requests and kind != RECEIVED and _value(raw, b"35") in (b"3", b"j")
                if not (is_reject and _value(raw, b"45") in requests):
                    continue
            elif self.contains and kind == RECEIVED:
                requests.add(_value(raw, b"34"))
            if at in self.ids and (self.msg_type is None or _value(raw, b"35") == self.msg_type):
                found.append(StoredMessage(at, chunk.session, direction(kind), chunk.time_ns, raw))
        return found[:: self.ids.step]


def _value(raw: bytes, tag: bytes) -> bytes:
    _, _, rest = raw.partition(b"\x01" + tag + b"=")
    return rest.partition(b"\x01")[0]


def direction(kind: int) -> Direction:
    return "in" if kind == RECEIVED else "out"
