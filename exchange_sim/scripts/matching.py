"""Compare a received message with what a step expects, and set the two side by side."""

import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import NamedTuple

from exchange_sim.fix import dictionary
from exchange_sim.fix.explain import MASK, SECRET_TAGS
from exchange_sim.scripts.fields import Term

Fields = list[tuple[int, str]]

_NUMBER = re.compile(r"-?([0-9]+\.?[0-9]*|\.[0-9]+)")
_NUMERIC_TYPES = {"PRICE", "PRICEOFFSET", "QTY", "AMT", "FLOAT", "INT", "SEQNUM", "NUMINGROUP"}
_NUMERIC_TEXT = {375, 6793, *range(26010, 26018)}  # the dictionaries declare these as text


class Row(NamedTuple):
    name: str
    expected: str
    actual: str
    agrees: bool


def same_number(one: str, other: str) -> bool:
    both = _NUMBER.fullmatch(one) and _NUMBER.fullmatch(other)
    return Decimal(one) == Decimal(other) if both else one == other


def compare(
    terms: list[Term], fields: Fields, value_of: Callable[[Term], str], captures: dict[str, str]
) -> Iterator[Row]:
    """A row for each term. What the terms capture is put in `captures`."""
    for term in terms:
        actual = next((value for tag, value in fields if tag == term.tag), None)
        wanted = value_of(term)
        if term.mode == "capture" and actual is not None:
            captures[term.text] = actual
        name = f"{dictionary.field_name(term.tag) or 'Tag'} ({term.tag})"
        agrees = _agrees(term, wanted, actual)
        yield Row(name, _described(term, wanted), _shown(term.tag, actual), agrees)
        entries = zip(term.entries, _entries(term.tag, fields), strict=False)
        for number, (entry_terms, entry) in enumerate(entries if actual else (), 1):
            for row in compare(entry_terms, entry, value_of, captures):
                yield row._replace(name=f"  {number}: {row.name}")


def table(rows: list[Row]) -> str:
    rows = [Row("Field", "Expected", "Actual", True), *rows]
    names, values = max(len(row.name) for row in rows), max(len(row.expected) for row in rows)
    return "\n".join(
        f"{' ' if row.agrees else '!'} {row.name:{names}}  {row.expected:{values}}  {row.actual}"
        for row in rows
    )


def _agrees(term: Term, wanted: str, actual: str | None) -> bool:
    if actual is None or term.mode == "absent":
        return actual is None and (term.mode == "absent" or (term.mode, wanted) == ("group", "0"))
    if term.mode == "contains":
        return wanted in actual
    if term.mode in ("any", "capture"):
        return True
    field = dictionary.fields().get(term.tag)
    numeric = term.tag in _NUMERIC_TEXT or (field is not None and field.type in _NUMERIC_TYPES)
    return (same_number(wanted, actual) if numeric else wanted == actual) != (term.mode == "not")


def _entries(count_tag: int, fields: Fields) -> list[Fields]:
    """Each entry starts with the tag that follows the count."""
    start = next((at for at, (tag, _) in enumerate(fields) if tag == count_tag), len(fields)) + 1
    entries: list[Fields] = []
    for field in fields[start:]:
        if field[0] == fields[start][0]:
            entries.append([])
        entries[-1].append(field)
    return entries


def _described(term: Term, wanted: str) -> str:
    if term.mode in ("any", "capture"):
        return "<any>"
    if term.mode in ("not", "contains"):
        return f"<{term.mode} {_shown(term.tag, wanted)}>"
    return _shown(term.tag, None if term.mode == "absent" else wanted)


def _shown(tag: int, value: str | None) -> str:
    if value is None:
        return "<absent>"
    if tag in SECRET_TAGS:
        return MASK
    meaning = dictionary.value_name(tag, value)
    text = value.encode("latin-1").decode(errors="backslashreplace")
    return f"{text} ({meaning})" if meaning else text
