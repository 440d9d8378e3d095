"""Add to the snapshot of the stored format: `make schema`. It refuses anything but additions."""

import json
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import msgspec
from msgspec import inspect

from exchange_sim.market.marketplaces.referee import Inquiry
from exchange_sim.market.model.outcome import MarketplaceOutcome
from exchange_sim.venue.day_rules import RulesChange
from exchange_sim.venue.identity import Identity
from exchange_sim.venue.latency import DelayedRequest

SNAPSHOT = Path(__file__).parents[1] / "tests" / "journal" / "schema.json"
STORED = (MarketplaceOutcome, Identity, RulesChange, DelayedRequest, Inquiry)

Schema = dict[str, list[dict[str, Any]]]


def schema(*roots: type) -> Schema:
    """Every record that these can hold, by its tag or else its class, with its fields in order."""
    found: Schema = {}
    names: dict[type, str] = {}

    def describe(kind: inspect.Type) -> list[str]:
        """The alternatives that a value may be."""
        match kind:
            case inspect.StructType() | inspect.DataclassType():
                if kind.cls not in names:
                    name = names[kind.cls] = str(getattr(kind, "tag", None) or kind.cls.__name__)
                    found[name] = [describe_field(field) for field in kind.fields]
                form = "array" if getattr(kind, "array_like", False) else "map"
                return [f"{form} {names[kind.cls]}"]
            case inspect.UnionType():
                return [each for part in kind.types for each in describe(part)]
            case inspect.LiteralType():
                return [repr(value) for value in kind.values]
            case inspect.EnumType():
                return [f"{member.value} {member.name}" for member in kind.cls]
            case inspect.CollectionType():
                return [f"list of {each}" for each in describe(kind.item_type)]
            case inspect.DictType():
                keys = [f"keyed by {each}" for each in describe(kind.key_type)]
                return keys + [f"map of {each}" for each in describe(kind.value_type)]
            case inspect.TupleType():
                return describe_items(kind.item_types)
            case inspect.NamedTupleType():
                return describe_items([field.type for field in kind.fields])
        return [type(kind).__name__.removesuffix("Type").lower()]

    def describe_items(items: Iterable[inspect.Type]) -> list[str]:
        return [f"[{at}] {each}" for at, item in enumerate(items) for each in describe(item)]

    def describe_field(field: inspect.Field) -> dict[str, Any]:
        holds = describe(field.type)
        described = {"name": field.encode_name, "attribute": field.name, "holds": holds}
        if field.required:
            return described
        factory = field.default_factory
        default = field.default if factory is msgspec.NODEFAULT else factory()
        return described | {"default": msgspec.json.decode(msgspec.json.encode(default))}

    for root in roots:
        describe(inspect.type_info(root))
    return found


def breaks(old: Schema, new: Schema) -> Iterator[str]:
    """Each way in which `new` would refuse or misread what was stored under `old`."""
    for record, old_fields in old.items():
        if record not in new:
            yield f"the record {record} is gone"
            continue
        is_array = any(
            holds.endswith(f"array {record}")
            for fields in old.values()
            for field in fields
            for holds in field["holds"]
        )
        by_name = {field["name"]: field for field in new[record]}
        for position, was in enumerate(old_fields):
            where, now = f"{record}.{was['name']}", by_name.pop(was["name"], None)
            if now is None or now["attribute"] != was["attribute"]:
                yield f"{where} is gone or renamed"
            elif is_array and new[record].index(now) != position:
                yield f"{where} has moved"
            elif "default" in was and now.get("default", ...) != was["default"]:
                yield f"{where} has another default"
            elif lost := [each for each in was["holds"] if each not in now["holds"]]:
                yield f"{where} can no longer hold {', '.join(lost)}"
        for name, added in by_name.items():
            if "default" not in added:
                yield f"{record}.{name} is new, and needs a default"


def as_text(snapshot: Schema) -> str:
    """A field to a line, so that a diff shows what was added."""
    records = (
        f' "{record}": [' + ",".join(f"\n  {json.dumps(field)}" for field in fields) + "\n ]"
        for record, fields in sorted(snapshot.items())
    )
    return "{\n" + ",\n".join(records) + "\n}\n"


if __name__ == "__main__":
    present = schema(*STORED)
    if found := list(breaks(json.loads(SNAPSHOT.read_text()), present)):
        sys.exit("These would damage a stored day:\n" + "\n".join(found))
    SNAPSHOT.write_text(as_text(present), newline="\n")
