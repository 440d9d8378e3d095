"""FIX on the wire, without sockets: finding messages in a byte stream, and making them.

Text is always the wire's bytes decoded as Latin-1, so that every byte comes back as it was.
"""

import re
import time
from collections.abc import Iterable
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple
from zlib import adler32

from exchange_sim.fix.tags import Tag

SOH = "\x01"
MAX_SEQUENCE_NUMBER = 2**31 - 1

Pair = tuple[str, str]  # a tag and its value

# Data fields may hold any byte, SOH included. Each follows the field that gives its length.
LENGTH_TAGS = {Tag.Signature: Tag.SignatureLength} | {
    str(tag): str(tag - 1) for tag in (91, 96, 213, *range(349, 366, 2), 446, 619, 622)
}

_TRAILERS = [b"10=%03d\x01" % value for value in range(256)]
_TRAILER_BYTES = 7
_MILLISECONDS = [f".{value:03}" for value in range(1000)]
_HEAD = re.compile(rb"8=FIX[^\x01]{0,8}\x019=([0-9]{1,20})\x01")
_HEAD_BYTES = 37  # the longest that _HEAD matches
_PARTIAL_HEAD = re.compile(rb"8(=(F(I(X[^\x01]{0,8}(\x01(9(=[0-9]{0,20})?)?)?)?)?)?)?\Z")
_TRAILER = re.compile(rb"\x0110=[^\x01]{0,8}\x01")
_FIELD = re.compile(r"(-?[0-9]{1,9})=([^\x01]*)\x01")
_PLAIN_FIELDS = re.compile(r"(?:[1-9][0-9]{0,8}=[^\x01]*\x01)*")  # no tag to put right
_DATA_TAGS = frozenset(LENGTH_TAGS)
_tag_of = itemgetter(0)


class GarbledError(ValueError):
    """The text is not a series of tag=value fields."""


class Garbled(NamedTuple):
    """Bytes that were skipped. They may hold a password, so `reason` never quotes them."""

    reason: str
    raw: bytes


class Oversize(NamedTuple):
    """A message beyond the limit. The stream cannot be followed any further."""

    reason: str


def checksum(data: bytes) -> int:
    """The sum of the bytes, modulo 256."""
    # Adler-32's low half is 1 plus the sum, modulo 65521: exact while the sum stays below that.
    if len(data) <= 256 or (len(data) <= 512 and data.isascii()):
        return (adler32(data) - 1) & 255
    return sum(adler32(data[at : at + 256]) - 1 for at in range(0, len(data), 256)) & 255


def frame(fix_version: str, text: str) -> bytes:
    """A whole message around `text`, which is SOH-terminated fields from MsgType(35) on."""
    text = f"8={fix_version}\x019={len(text)}\x01{text}"
    if len(text) <= 512 and text.isascii():  # `checksum`, spelt out for nearly every message
        raw = text.encode()
        return raw + _TRAILERS[(adler32(raw) - 1) & 255]
    raw = text.encode("latin-1", "replace")
    return raw + _TRAILERS[checksum(raw)]


def frame_fields(pairs: list[Pair]) -> bytes:
    """A whole message's fields as bytes, with its length and checksum worked out again."""
    framing = (Tag.BeginString, Tag.BodyLength, Tag.CheckSum)
    fix_version = next((value for tag, value in pairs if tag == Tag.BeginString), "")
    return frame(fix_version, join_fields((t, value) for t, value in pairs if t not in framing))


def timestamp(time_ns: int) -> str:
    """A FIX UTCTimestamp with milliseconds."""
    return _whole_seconds(time_ns // 1_000_000_000) + _MILLISECONDS[time_ns // 1_000_000 % 1000]


@lru_cache(maxsize=4)  # the wall's second, and the market's
def _whole_seconds(seconds: int) -> str:
    return time.strftime("%Y%m%d-%H:%M:%S", time.gmtime(seconds))


def whole_number(value: str | None) -> int | None:
    """A field's value as a number from 0 up, or None if it is absent or anything else."""
    return int(value) if value and len(value) < 20 and value.isascii() and value.isdigit() else None


def split_fields(text: str) -> list[Pair]:
    """Every tag and value in order. Tags lose their leading zeros, as they do in QuickFIX."""
    if _PLAIN_FIELDS.fullmatch(text):
        plain = _FIELD.findall(text)
        if _DATA_TAGS.isdisjoint(map(_tag_of, plain)):
            return plain
    pairs: list[Pair] = []
    at = 0
    previous_tag = previous_value = ""
    while at < len(text):
        field = _FIELD.match(text, at)
        if not field:
            raise GarbledError(f"field {len(pairs) + 1} is not tag=value")
        tag, start, end = str(int(field[1])), field.start(2), field.end(2)
        if previous_tag == LENGTH_TAGS.get(tag):
            length = whole_number(previous_value)
            if length and text.startswith(SOH, start + length, len(text)):
                end = start + length
        previous_tag, previous_value = tag, text[start:end]
        pairs.append((previous_tag, previous_value))
        at = end + 1
    return pairs


def parse_fields(text: str) -> dict[str, str]:
    """Values by tag. Where a tag is repeated, the last wins."""
    return dict(split_fields(text))


def join_fields(pairs: Iterable[Pair]) -> str:
    return "".join([f"{tag}={value}\x01" for tag, value in pairs])


class Framer:
    """Cuts a stream into messages whose length and checksum are right. It keeps one at most."""

    def __init__(self, message_bytes: int = 65536) -> None:
        self._limit_bytes = message_bytes
        self._buffer = b""
        self._at = 0

    def feed(self, data: bytes) -> None:
        self._buffer = self._buffer[self._at :] + data
        self._at = 0

    def next(self) -> bytes | Garbled | Oversize | None:
        """What comes next in the stream, or None until more is fed."""
        buffer, start = self._buffer, self._at
        if start == len(buffer):
            return None
        head = _HEAD.match(buffer, start)
        if not head:
            return self._skip_junk()
        body = head.end()
        trailer = body + int(head[1])
        end = trailer + _TRAILER_BYTES
        if end - start > self._limit_bytes:
            return self._oversize()
        if end > len(buffer):
            return None
        raw = buffer[start:end]
        if (
            raw.endswith(_TRAILERS[checksum(raw[:-_TRAILER_BYTES])])
            and buffer[trailer - 1] == 1
            and buffer.startswith(b"35=", body)
        ):
            self._at = end
            return raw
        return self._skip_message(body, trailer)

    def _skip_junk(self) -> Garbled | None:
        buffer, start = self._buffer, self._at
        resume = _HEAD.search(buffer, start) or _PARTIAL_HEAD.search(
            buffer, max(start, len(buffer) - _HEAD_BYTES)
        )
        self._at = resume.start() if resume else len(buffer)
        if self._at == start:
            return None
        reason = "expected a message that starts 8=FIX.4.x, SOH, 9=length, SOH"
        return Garbled(reason, buffer[start : self._at])

    def _skip_message(self, body: int, trailer: int) -> Garbled | Oversize | None:
        """As in QuickFIX, a bad message runs to the first CheckSum at or after its stated end."""
        buffer, start = self._buffer, self._at
        found = _TRAILER.search(buffer, trailer - 1, start + self._limit_bytes)
        if not found:
            return self._oversize() if len(buffer) - start > self._limit_bytes else None
        self._at = found.end()
        if found.start() != trailer - 1:
            reason = f"BodyLength(9) is {trailer - body}, but CheckSum(10) does not follow there"
        elif not buffer.startswith(b"35=", body):
            reason = "expected MsgType(35) as the third field"
        else:
            reason = f"wrong CheckSum(10), expected {checksum(buffer[start:trailer]):03}"
        return Garbled(reason, buffer[start : self._at])

    def _oversize(self) -> Oversize:
        self._buffer, self._at = b"", 0
        return Oversize(f"Message is larger than the limit of {self._limit_bytes} bytes")
