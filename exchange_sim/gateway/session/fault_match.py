"""Which messages a fault is aimed at: fields by name or tag, and values by name or code."""

from collections.abc import Iterable, Mapping
from decimal import Decimal, InvalidOperation
from difflib import get_close_matches
from typing import NamedTuple

from exchange_sim.fix import dictionary
from exchange_sim.fix.framing import Pair, whole_number
from exchange_sim.fix.tags import Tag
from exchange_sim.fix.values import ExecType

_NUMERIC_TYPES = frozenset({"PRICE", "PRICEOFFSET", "QTY", "AMT", "FLOAT", "INT", "SEQNUM"})
# Each version has its own codes for a fill. A name for one means it in both.
_FILLS = frozenset({ExecType.PARTIAL_FILL, ExecType.FILL, ExecType.TRADE})
_FILL_NAMES = ("fill", "trade")


class Wanted(NamedTuple):
    """A field that a message must have, with one of these values."""

    tag: str
    values: frozenset[str]
    number: Decimal | None = None  # so that 10 is also 10.00

    def is_among(self, pairs: Iterable[Pair]) -> bool:
        return any(
            value in self.values or (self.number is not None and self.number == _number(value))
            for tag, value in pairs
            if tag == self.tag
        )


def wanted_fields(match: Mapping[str, str]) -> tuple[Wanted, ...]:
    """Raises ValueError for a field or value that no message could have."""
    return tuple(_wanted(_tag_of(key), value) for key, value in match.items())


def _tag_of(key: str) -> int:
    if tag := whole_number(key) or dictionary.tag_of(key):
        return tag
    names = [field.name for field in dictionary.fields().values()]
    (nearest,) = get_close_matches(key[:60], names, n=1, cutoff=0)
    raise ValueError(f"{key[:60]!r} is not a FIX field or tag; the nearest is {nearest}")


def _wanted(tag: int, value: str) -> Wanted:
    field = dictionary.fields().get(tag)
    if field is None:  # a firm's own tag
        return Wanted(str(tag), frozenset({value}))
    if str(tag) == Tag.ExecType and value.lower() in _FILL_NAMES:
        return Wanted(str(tag), _FILLS)
    if not field.values:
        number = _number(value) if field.type in _NUMERIC_TYPES else None
        return Wanted(str(tag), frozenset({value}), number)
    is_code = all(code in field.values for code in value.split(" "))
    code = value if is_code else dictionary.value_of(tag, value)
    if code is None:
        allowed = ", ".join(field.values)
        raise ValueError(f"{value[:60]!r} is not a value of {field.name}, which has {allowed}")
    return Wanted(str(tag), frozenset({code}))


def _number(value: str) -> Decimal | None:
    try:
        number = Decimal(value)
    except InvalidOperation:
        return None
    return number if number.is_finite() else None
