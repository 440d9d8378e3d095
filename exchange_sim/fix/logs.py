"""Find the FIX messages in a log, whatever stands for SOH in it and whatever surrounds them.

The log is read as Latin-1, a character to a byte, because BodyLength and CheckSum count bytes.
"""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from exchange_sim.fix.dictionary import data_length_tags
from exchange_sim.fix.framing import SOH
from exchange_sim.fix.tags import Tag

Pairs = list[tuple[str, str]]

_VERSION = r"8=FIXT?\.[0-9]\.[0-9]"
# Whatever comes between BeginString and the next field is this message's separator.
_BEGIN = re.compile(
    # One that ends in a digit is an escape such as \x01, and not `|36` before the 9 of `369=`.
    rf"{_VERSION}([^=\r\n]{{0,11}}?[^=\r\n0-9]|[^=\r\n|\x01]{{1,9}}?1)(?=9=[0-9]|35=)"
    rf"|(?<![0-9]){_VERSION}(?:([^\w\r\n]{{1,3}})(?=[0-9]+=)|(\r?\n))"
)
_FIELD = re.compile(r"([0-9]{1,9})=(.*)", re.DOTALL)
_CHECKSUM = re.compile(r"10=([0-9]+)")
_LOOKS_LIKE_FIX = re.compile(
    rf"{_VERSION}"  # its start
    r"|35=\w{1,2}\W*[0-9]+=.{1,200}?[0-9]="  # its type, and two more fields
    r"|[0-9]=.{1,200}?10=[0-9]{3}"  # its end
)
_MOST_LINES = 200  # that one message may run over


@dataclass(slots=True)
class LoggedMessage:
    """A message as the log has it. Where a tag repeats, `fields` has its first value."""

    line: int
    prefix: str  # what the log has before it, such as a time and a direction
    separator: str
    pairs: Pairs
    fields: dict[str, str] = field(init=False)

    def __post_init__(self) -> None:
        self.fields = dict(reversed(self.pairs))

    @property
    def complete(self) -> bool:
        return self.pairs[-1][0] == Tag.CheckSum

    @property
    def msg_type(self) -> str:
        return self.fields.get(Tag.MsgType, "")


class Unreadable(NamedTuple):
    """Text that looks like a FIX message, or part of one, but cannot be split into fields."""

    line: int


def read_log(lines: Iterable[str]) -> Iterator[LoggedMessage | Unreadable]:
    """Each line keeps its ending. Only a message that is not whole makes it read ahead."""
    source = _Lines(lines)
    while (text := source.take()) is not None:
        position = 0
        while begin := _BEGIN.search(text, position):
            prefix, line = text[position : begin.start()], source.number
            if "=" in prefix and _LOOKS_LIKE_FIX.search(prefix):
                yield Unreadable(line)
            separator = begin[1] or begin[2] or begin[3]
            if separator in begin[0].removesuffix(separator):  # it would cut BeginString itself
                position = begin.end()
                yield Unreadable(line)
                continue
            pairs, position = _whole_message(text, begin.start(), separator) or ([], 0)
            if not pairs:
                pairs, text, position = _awkward_message(text[begin.start() :], separator, source)
            yield LoggedMessage(line, prefix.strip(), separator, pairs)
        if "=" in text[position:] and _LOOKS_LIKE_FIX.search(text, position):
            yield Unreadable(source.number)


def split_message(raw: str, separator: str) -> Pairs:
    """A separator that no tag follows, or that is in a data field, is part of the value."""
    pieces = raw.removesuffix(separator).split(separator)
    found: list[tuple[str, list[str]]] = []
    owed = 0  # how much more of a data field its length field promises
    quoting = False  # a text holds another message, whose end is still to come
    last = len(pieces) - 1
    for index, piece in enumerate(pieces):
        match = _FIELD.fullmatch(piece)
        ends = index == last and piece.startswith("10=")
        if match and (ends or (owed <= 0 and not quoting)):
            tag, value = match.groups()
            owed = _data_length(tag, found) - len(value)
            found.append((tag, [value]))
            quoting = owed <= 0 < index and _quotes_a_message(value, pieces[index + 1 : last])
        elif found:
            found[-1][1].append(piece)
            owed -= 1 + len(piece)
            quoting = quoting and not piece.startswith("10=")
    return [(tag, separator.join(parts)) for tag, parts in found]


class _Lines:
    """Numbered lines, which can be put back."""

    def __init__(self, lines: Iterable[str]) -> None:
        self.number = 0
        self._lines = iter(lines)
        self._returned: deque[str] = deque()

    def take(self) -> str | None:
        line = self._returned.popleft() if self._returned else next(self._lines, None)
        self.number += line is not None
        return line

    def put_back(self, lines: list[str]) -> None:
        self._returned.extendleft(reversed(lines))
        self.number -= len(lines)


def _whole_message(text: str, start: int, separator: str) -> tuple[Pairs, int] | None:
    """The usual message, with plain fields and all on its line, and where it ends."""
    checksum = _CHECKSUM.match(text, text.find(f"{separator}10=", start) + len(separator))
    if checksum is None or checksum.start() < start + len(separator):
        return None
    raw = text[start : checksum.end()]
    pieces = raw.split(separator)
    if raw.count("=") != len(pieces) or raw.count("8=FIX") != 1:
        return None
    parts = "=".join(pieces).split("=")
    tags = parts[::2]
    if len(parts) != 2 * len(pieces) or not all(tags) or not "".join(tags).isdecimal():
        return None
    if not data_length_tags().keys().isdisjoint(tags):
        return None
    return list(zip(tags, parts[1::2], strict=True)), _past(text, checksum.end(), separator)


def _awkward_message(text: str, separator: str, source: _Lines) -> tuple[Pairs, str, int]:
    """The fields of the message that starts `text`, the line that it ends on, and where."""
    more: list[str] = []
    end = _end_by_length(text, separator) or _end_by_checksum(text, separator)
    while not end and len(more) < _MOST_LINES and not _BEGIN.search(text + "".join(more), 1):
        line = source.take()
        if line is None:
            break
        more.append(line)
        joined = text + "".join(more)
        unwrapped = "".join(part.rstrip("\r\n") for part in (text, *more[:-1])) + line
        # A line break that BodyLength does not count is the log's own, not the message's.
        if "\n" not in separator and (end := _end_by_length(unwrapped, separator)):
            text = unwrapped
        elif end := _end_by_length(joined, separator) or _end_by_checksum(joined, separator):
            text = joined
    if end:
        return split_message(text[:end], separator), text, _past(text, end, separator)
    source.put_back(more)
    following = _BEGIN.search(text, 1)
    end = following.start() if following else len(text)
    return split_message(text[:end].rstrip("\r\n"), separator), text, end


def _end_by_length(text: str, separator: str) -> int:
    """Where the CheckSum that BodyLength points at ends, whatever comes before it; else 0."""
    pieces = text.split(separator, 2)
    if len(pieces) < 3 or not re.fullmatch(r"9=[0-9]{1,9}", pieces[1]):
        return 0
    owed, position = int(pieces[1][2:]), len(text) - len(pieces[2])
    while owed > 0 and (found := text.find(separator, position)) >= 0:
        owed -= found - position + len(SOH)
        position = found + len(separator)
    checksum = None if owed else _CHECKSUM.match(text, position)
    return checksum.end() if checksum else 0


def _end_by_checksum(text: str, separator: str) -> int:
    """Where the first CheckSum outside a data field ends, unless another message starts first."""
    inner = 0  # messages that have begun inside a data field, and not yet ended
    for mark in re.compile(rf"{re.escape(separator)}(10=[0-9]+)|{_VERSION}").finditer(text, 1):
        if mark[1] and not inner:
            return mark.end()
        if mark[1]:
            inner -= 1
        elif _BEGIN.match(text, mark.start()):
            _, _, field_so_far = text[: mark.start()].rpartition(separator)
            if field_so_far.partition("=")[0] not in data_length_tags():
                return 0
            inner += 1
    return 0


def _past(text: str, end: int, separator: str) -> int:
    return end + len(separator) if text.startswith(separator, end) else end


def _data_length(tag: str, before: list[tuple[str, list[str]]]) -> int:
    if not before or before[-1][0] != data_length_tags().get(tag):
        return 0
    _, (length, *_) = before[-1]
    return int(length) if length.isascii() and length.isdecimal() and len(length) < 10 else 0


def _quotes_a_message(value: str, later: list[str]) -> bool:
    return bool(re.search(rf"{_VERSION}$", value)) and any(p.startswith("10=") for p in later)
