"""Find FIX messages in log text, and name their fields and values."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from exchange_sim.fix.dictionary import MSG_TYPE, field_name, fields, message_name, value_name

MASK = "********"
SECRET_TAGS = frozenset({91, 96, 554, 925})  # SecureData, RawData, Password, NewPassword

# Logs write SOH as itself, as `|` or `^A`, or as their language escapes it.
_BEGIN = re.compile(r"8=FIXT?\.[0-9]\.[0-9]( ?\| ?|\x01|\^A|\\x01|\\u0001|\\001|<SOH>|\u2401)")
_FIELD = re.compile(r"([0-9]{1,9})=(.*)", re.DOTALL)
_LINE_END = re.compile(r"[\r\n]")


@dataclass(frozen=True)
class ExplainedField:
    tag: int
    name: str | None  # None for a tag that the dictionaries lack
    value: str
    meaning: str | None  # the value's name, if it has one


@dataclass(frozen=True)
class ExplainedMessage:
    prefix: str  # what the log has before it, such as a time and a direction
    name: str | None
    fields: list[ExplainedField]
    complete: bool  # whether it ends in a checksum


def explain_log(text: str) -> Iterator[ExplainedMessage]:
    """Every message in the text, in order. Lines without one are passed over."""
    position = 0
    for begin, following in pairwise([*_BEGIN.finditer(text), None]):
        assert begin is not None
        raw = text[begin.start() : following.start() if following else len(text)]
        separator = begin[1]
        checksum = re.search(rf"{re.escape(separator)}10=[0-9]+({re.escape(separator)})?", raw)
        raw = raw[: checksum.end()] if checksum else _LINE_END.split(raw, maxsplit=1)[0]
        prefix = _LINE_END.split(text[position : begin.start()])[-1].strip()
        position = begin.start() + len(raw)
        explained = explain(raw, separator)
        kind = next((field.value for field in explained if field.tag == MSG_TYPE), "")
        name = message_name(kind, explained[0].value)
        yield ExplainedMessage(_masked(prefix), name, explained, checksum is not None)


def explain(raw: str, separator: str = "\x01") -> list[ExplainedField]:
    """The fields of one message, with passwords masked."""
    pairs = _split(raw, separator)
    version = next((value for tag, value in pairs if tag == 8), None)
    return [
        ExplainedField(
            tag,
            field_name(tag, version),
            MASK if tag in SECRET_TAGS else value,
            value_name(tag, value, version),
        )
        for tag, value in pairs
    ]


def _split(raw: str, separator: str) -> list[tuple[int, str]]:
    found: list[tuple[int, list[str]]] = []
    owed = 0  # how much more of a data field its length field promises
    for piece in raw.removesuffix(separator).split(separator):
        field = _FIELD.fullmatch(piece)
        if field and (owed <= 0 or field[1] == "10"):
            tag, value = int(field[1]), field[2]
            owed = _data_length(tag, found) - len(value.encode(errors="replace"))
            found.append((tag, [value]))
        elif found:  # the separator was part of the value before it
            found[-1][1].append(piece)
            owed -= 1 + len(piece.encode(errors="replace"))
    return [(tag, separator.join(pieces)) for tag, pieces in found]


def _data_length(tag: int, before: list[tuple[int, list[str]]]) -> int:
    if not before or tag not in fields() or fields()[tag].type != "DATA":
        return 0
    length_tag, (length, *_) = before[-1]
    is_length = length_tag in (tag - 1, 93) and length.isdecimal() and len(length) < 10
    return int(length) if is_length else 0


def _masked(prefix: str) -> str:
    """A prefix may be the tail of a message whose start the log has lost."""
    tags = "|".join(map(str, SECRET_TAGS))
    return re.sub(rf"(?:^|(?<=\D)|(?<=01))({tags})=.*", rf"\1={MASK}", prefix)
