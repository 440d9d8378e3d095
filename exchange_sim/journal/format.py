"""The stored form: how records become bytes, and the schema that no release may take from.

A record is an `Outcome` in MessagePack. Commands and events are arrays that start with their `tag`,
a ticket is a map that leaves out defaults, and the other records are plain arrays. So a tag, a
ticket field's `name`, a field's position and its default are all part of the format. `schema()`
lists them, and a test compares that list with the committed one.
"""

from collections.abc import Iterable, Iterator
from typing import Any, TypeVar

import msgspec
from msgspec import inspect

from exchange_sim.market.model.commands import StartDay
from exchange_sim.market.model.outcome import Outcome

FORMAT_VERSION = 1

State = TypeVar("State")
Schema = dict[str, list[dict[str, Any]]]

pack = encode_outcome = msgspec.msgpack.Encoder().encode
unpack = msgspec.msgpack.Decoder(list[bytes]).decode
encode_state = msgspec.json.Encoder().encode
_decode_outcome = msgspec.msgpack.Decoder(Outcome).decode


class JournalError(Exception):
    """The journal cannot be opened, read or written. The text is one line, meant for the user."""


def decode_day(records: Iterable[bytes]) -> Iterator[Outcome]:
    """The outcomes of one segment, whose first record starts the day."""
    try:
        day = map(_decode_outcome, records)
        first = next(day, None)
        if first is None or type(first.command) is not StartDay:
            raise JournalError("the journal is damaged: the start of a day is missing")
        yield first
        yield from day
    except msgspec.DecodeError as error:
        raise _unreadable(error) from error


def decode_state(stored: bytes, kind: type[State]) -> State:
    """A value of the journal's small state, which is JSON."""
    try:
        return msgspec.json.decode(stored, type=kind)
    except msgspec.DecodeError as error:
        raise _unreadable(error) from error


def _unreadable(error: Exception) -> JournalError:
    return JournalError(
        f"the journal is damaged: a record cannot be read: {error}. "
        "If a later release of exchange-sim wrote it, use that one"
    )


def schema(*roots: type) -> Schema:
    """Every record that an outcome, or one of `roots`, can hold, with its fields in order.

    A tagged record is listed by its tag. Any other is listed by the first place that holds it.
    """
    found: Schema = {}
    names: dict[type, str] = {}

    def describe(kind: inspect.Type, place: str) -> list[str]:
        """The alternatives that a value may be."""
        match kind:
            case inspect.StructType() | inspect.DataclassType():
                if kind.cls not in names:
                    name = names[kind.cls] = str(getattr(kind, "tag", None) or place)
                    found[name] = [describe_field(field, name) for field in kind.fields]
                form = "array" if getattr(kind, "array_like", False) else "map"
                return [f"{form} {names[kind.cls]}"]
            case inspect.UnionType():
                return [each for part in kind.types for each in describe(part, place)]
            case inspect.LiteralType():
                return [repr(value) for value in kind.values]
            case inspect.EnumType():
                return [f"{member.value} {member.name}" for member in kind.cls]
            case inspect.CollectionType():
                return [f"list of {each}" for each in describe(kind.item_type, place)]
            case inspect.DictType():
                keys = [f"keyed by {each}" for each in describe(kind.key_type, place)]
                return keys + [f"map of {each}" for each in describe(kind.value_type, place)]
            case inspect.TupleType():
                return describe_items(kind.item_types, place)
            case inspect.NamedTupleType():
                return describe_items([field.type for field in kind.fields], place)
        return [type(kind).__name__.removesuffix("Type").lower()]

    def describe_items(items: Iterable[inspect.Type], place: str) -> list[str]:
        return [f"[{at}] {each}" for at, item in enumerate(items) for each in describe(item, place)]

    def describe_field(field: inspect.Field, record: str) -> dict[str, Any]:
        holds = describe(field.type, f"{record}.{field.encode_name}")
        described = {"name": field.encode_name, "attribute": field.name, "holds": holds}
        if field.required:
            return described
        factory = field.default_factory
        default = field.default if factory is msgspec.NODEFAULT else factory()
        return described | {"default": msgspec.json.decode(encode_state(default))}

    describe(inspect.type_info(Outcome), "Outcome")
    for root in roots:
        describe(inspect.type_info(root), root.__name__)
    return found
