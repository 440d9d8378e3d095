"""Compare a received message with what a step expects, and set the two side by side."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from exchange_sim.fix import dictionary
from exchange_sim.fix.dialects import Translation
from exchange_sim.fix.explain import MASK, SECRET_TAGS
from exchange_sim.fix.tags import Tag
from exchange_sim.scripts.fields import Term

Fields = list[tuple[int, str]]

_NUMBER = re.compile(r"-?([0-9]+\.?[0-9]*|\.[0-9]+)")
_NUMERIC_TYPES = {"PRICE", "PRICEOFFSET", "QTY", "AMT", "FLOAT", "INT", "SEQNUM", "NUMINGROUP"}
_IMBALANCE_TAGS = range(26010, 26018)
# The dictionaries declare these as text.
_NUMERIC_TEXT = {int(Tag.ContraBroker), int(Tag.MinInteractionSize), *_IMBALANCE_TAGS}


class Row(NamedTuple):
    """One line of the table that sets what was expected beside what was found."""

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


def differences(rows: Iterable[Row]) -> str | None:
    """The fields that differ and the table of all of them, or None if none does."""
    rows = list(rows)
    wrong = [row.name.strip() for row in rows if not row.agrees]
    return f"the message differs in {', '.join(wrong)}\n{table(rows)}" if wrong else None


def in_our_terms(terms: list[Term], translation: Translation | None) -> list[Term]:
    """A script may also use a dialect's own tags and values, where they are not ours as well."""
    if translation is None:
        return terms
    known, translated = dictionary.fields(), []
    for term in terms:
        tag = term.tag if term.tag in known else int(translation.our_tag(str(term.tag)))
        text = term.text
        if term.mode in ("is", "not") and not (tag in known and text in known[tag].values):
            text = translation.our_value(str(tag), text)
        entries = tuple(in_our_terms(entry, translation) for entry in term.entries)
        translated.append(replace(term, tag=tag, text=text, entries=entries))
    return translated


def table(rows: list[Row]) -> str:
    rows = [Row("Field", "Expected", "Actual", agrees=True), *rows]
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
    first_tag = next((tag for tag, _ in fields[start:]), None)
    for tag, value in fields[start:]:
        if tag == first_tag:
            entries.append([])
        entries[-1].append((tag, value))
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
