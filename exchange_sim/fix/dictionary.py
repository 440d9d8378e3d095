"""The names of tags, values and message types, read once from the venue's dictionaries.

With no version, or one that the venue does not speak, FIX 4.4's name comes before FIX 4.2's. A name
from either version is understood in both.
"""

from dataclasses import dataclass
from functools import cache
from typing import Final, Literal
from xml.etree import ElementTree

from exchange_sim.fix.custom_tags import CUSTOM_TAGS, YES_NO
from exchange_sim.fix.tags import MsgType
from exchange_sim.resources import dictionary_path

VERSIONS: Final = ("FIX.4.2", "FIX.4.4")
SESSION_TYPES = frozenset(
    {
        MsgType.Heartbeat,
        MsgType.TestRequest,
        MsgType.ResendRequest,
        MsgType.Reject,
        MsgType.SequenceReset,
        MsgType.Logout,
        MsgType.Logon,
    }
)
MSG_TYPE: Final = 35
_REF_MSG_TYPE: Final = 372
_SIGNATURE: Final = 89


@dataclass(frozen=True)
class Field:
    """A tag, as the dictionaries declare it."""

    tag: int
    name: str
    type: str  # as in the dictionary: STRING, PRICE, QTY, UTCTIMESTAMP, ...
    values: dict[str, str]  # the name of each value that has one, such as {"1": "BUY"}
    origin: Literal["standard", "tmx", "ours"]


def fields(version: str | None = None) -> dict[int, Field]:
    """Every field of either version, by tag. The result is shared: do not change it."""
    return _merged(version == "FIX.4.2")


def field_name(tag: int, version: str | None = None) -> str | None:
    field = fields(version).get(tag)
    return field.name if field else None


def tag_of(name: str) -> int | None:
    """The tag that a field name, in any case, stands for."""
    return _tags().get(name.lower())


def value_name(tag: int, value: str, version: str | None = None) -> str | None:
    """`BUY` for 54=1. A field that holds several values has several names, with spaces between."""
    field = fields(version).get(tag)
    if field is None:
        return None
    codes = value.split(" ") if field.type == "MULTIPLEVALUESTRING" else [value]
    if not any(code in field.values for code in codes):
        return None
    return " ".join(field.values.get(code, code) for code in codes)


def value_of(tag: int, name: str) -> str | None:
    """`1` for tag 54 and `buy`. Case, spaces, hyphens and underscores do not matter."""
    return _codes(tag).get(_squeezed(name)) if tag in fields() else None


def message_name(msg_type: str, version: str | None = None) -> str | None:
    return value_name(MSG_TYPE, msg_type, version)


def message_type(name: str) -> str | None:
    """`D` for `NewOrderSingle`."""
    return value_of(MSG_TYPE, name)


@cache
def data_length_tags() -> dict[str, str]:
    """For each data field, which may hold any byte, the tag that gives its length."""
    return {
        str(tag): "93" if tag == _SIGNATURE else str(tag - 1)
        for tag, field in fields().items()
        if field.type == "DATA"
    }


def _root(version: str) -> ElementTree.Element:
    return ElementTree.parse(dictionary_path(version)).getroot()


@cache
def _declared(version: str) -> dict[int, Field]:
    declared: dict[int, Field] = {}
    for element in _root(version).iterfind("fields/*"):
        tag, name, kind = int(element.attrib["number"]), element.get("name"), element.get("type")
        assert name and kind
        values = {v.attrib["enum"]: text for v in element if (text := v.get("description"))}
        if custom := CUSTOM_TAGS.get(tag):
            declared[tag] = Field(tag, name, kind, custom.values, custom.origin)
            continue
        if tag == _REF_MSG_TYPE:
            values = declared[MSG_TYPE].values
        declared[tag] = Field(tag, name, kind, YES_NO if kind == "BOOLEAN" else values, "standard")
    return declared


@cache
def _merged(prefer_fix42: bool) -> dict[int, Field]:
    other, preferred = map(_declared, reversed(VERSIONS) if prefer_fix42 else VERSIONS)
    merged = other | preferred
    for tag in other.keys() & preferred.keys():
        field = preferred[tag]
        values = other[tag].values | field.values
        merged[tag] = Field(tag, field.name, field.type, values, field.origin)
    return dict(sorted(merged.items()))


@cache
def _tags() -> dict[str, int]:
    return {f.name.lower(): tag for version in VERSIONS for tag, f in fields(version).items()}


@cache
def _codes(tag: int) -> dict[str, str]:
    tables = [fields(version)[tag].values for version in VERSIONS]
    return {_squeezed(name): code for values in tables for code, name in values.items()}


def _squeezed(name: str) -> str:
    return name.lower().replace("_", "").replace("-", "").replace(" ", "")
