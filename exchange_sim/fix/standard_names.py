"""The names that the standard gives to tags and values, up to FIX 5.0 SP2, as QuickFIX has them."""

from collections import defaultdict
from functools import cache
from typing import NamedTuple

import quickfix


class StandardField(NamedTuple):
    """A tag's latest name, and the name of each value that it has had in any version."""

    name: str
    values: dict[str, str]


@cache
def standard_fields() -> dict[int, StandardField]:
    values: dict[str, dict[str, str]] = defaultdict(dict)
    tags: dict[str, int] = {}
    for name, member in vars(quickfix).items():
        if isinstance(member, str | int):
            field_name, _, value_name = name.partition("_")
            values[field_name].setdefault(str(member), value_name)
        elif _is_a_named_field(name, member):
            tags[name] = member().getTag()
    fields: dict[int, StandardField] = {}
    for name, tag in tags.items():  # a renamed field comes again, later, under its new name
        earlier = fields[tag].values if tag in fields else {}
        fields[tag] = StandardField(name, earlier | values[name])
    return fields


def _is_a_named_field(name: str, member: object) -> bool:
    is_field = isinstance(member, type) and issubclass(member, quickfix.FieldBase)
    return is_field and name != "FieldBase" and not name.endswith("Field")
