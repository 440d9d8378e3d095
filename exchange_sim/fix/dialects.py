"""A firm's own FIX dialect, as a translation between its tags and values and the venue's.

"Ours" is what the venue's dictionaries say, and "theirs" is what goes on the wire.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal

from exchange_sim.fix.dialect_layout import Layout
from exchange_sim.fix.framing import Pair, frame_fields, split_fields
from exchange_sim.fix.tags import Tag

BaseDialect = Literal["tsx", "standard"]
UnknownTagPolicy = Literal["reject", "ignore", "echo"]

# Each of these holds a list of values, with spaces between them.
_LISTS = frozenset({Tag.ExecInst})
_TAG_IN_TEXT = re.compile(r"(?<=[A-Za-z]\()[0-9]+(?=\))")  # as in "LongLife(7735)"


@dataclass(frozen=True)
class RejectWording:
    """What a firm's specification says in place of one of our rejections."""

    code: str | None = None
    text: str | None = None


@dataclass(frozen=True, eq=False)
class Translation:
    """One dialect file, loaded. Whatever it does not mention is the same on both sides."""

    path: Path
    extends: BaseDialect = "tsx"
    unknown_tags: UnknownTagPolicy = "reject"
    dictionary: Path | None = None
    layout: Layout | None = None  # of `dictionary`
    tags: Mapping[str, str] = field(default_factory=dict)  # ours to theirs
    values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # by our tag
    required: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # their tags, by type
    rejects: Mapping[str, RejectWording] = field(default_factory=dict)  # by our RejectNumber

    @property
    def field_names(self) -> Mapping[str, str]:
        """The names in the firm's dictionary, by its tags."""
        return self.layout.names if self.layout else {}

    def their_tag(self, tag: str) -> str:
        return self.tags.get(tag, tag)

    def our_tag(self, tag: str) -> str:
        return self._our_tags.get(tag, tag)

    def their_value(self, our_tag: str, value: str) -> str:
        return _mapped(our_tag, value, self.values.get(our_tag))

    def our_value(self, our_tag: str, value: str) -> str:
        return _mapped(our_tag, value, self._our_values.get(our_tag))

    def lacks_tag(self, tag: str) -> bool:
        """Whether a tag on the wire is one of ours that this dialect has given another number."""
        return tag in self.tags and tag not in self._our_tags

    def lacks_value(self, our_tag: str, value: str) -> bool:
        """Whether a value on the wire is one of ours that this dialect writes differently."""
        if our_tag not in self.values:
            return False
        parts = value.split(" ") if our_tag in _LISTS else [value]
        replaced = self.values[our_tag].keys() - self._our_values[our_tag].keys()
        return not replaced.isdisjoint(parts)

    def to_theirs(self, pairs: Iterable[Pair]) -> list[Pair]:
        tags, values = self.tags, self.values
        return [
            (tags.get(tag, tag), _mapped(tag, value, values[tag]) if tag in values else value)
            for tag, value in self._reworded(list(pairs))
        ]

    def to_ours(self, pairs: Iterable[Pair]) -> list[Pair]:
        """A rejection gets our number back. It keeps the firm's text."""
        tags, values = self._our_tags, self._our_values
        renumbered = [(tags.get(tag, tag), value) for tag, value in pairs]
        return [
            (tag, _mapped(tag, value, values[tag]) if tag in values else value)
            for tag, value in renumbered
        ]

    def text_to_theirs(self, text: str) -> str:
        """A whole message, with a new length and checksum. Raises GarbledError."""
        return frame_fields(self.to_theirs(split_fields(text))).decode("latin-1")

    def text_to_ours(self, text: str) -> str:
        """A whole message, with a new length and checksum. Raises GarbledError."""
        return frame_fields(self.to_ours(split_fields(text))).decode("latin-1")

    @cached_property
    def _our_tags(self) -> dict[str, str]:
        return {theirs: ours for ours, theirs in self.tags.items()}

    @cached_property
    def _our_values(self) -> dict[str, dict[str, str]]:
        tables = {
            tag: {theirs: ours for ours, theirs in table.items()}
            for tag, table in self.values.items()
        }
        # Several reasons may share a code. It is read as the first of them.
        codes = reversed(list(self.rejects.items()))
        tables[Tag.RejectNumber] = {each.code: number for number, each in codes if each.code}
        return tables

    def _reworded(self, pairs: list[Pair]) -> list[Pair]:
        ours = dict(pairs)
        number = ours.get(Tag.RejectNumber)
        if number is None:
            return pairs
        wording = self.rejects.get(number, RejectWording())
        text = _TAG_IN_TEXT.sub(lambda tag: self.their_tag(tag[0]), ours.get(Tag.Text, ""))
        theirs = {Tag.RejectNumber: wording.code or number, Tag.Text: wording.text or text}
        return [(tag, theirs.get(tag, value)) for tag, value in pairs]


def _mapped(tag: str, value: str, table: Mapping[str, str] | None) -> str:
    if not table:
        return value
    if tag in _LISTS:
        return " ".join(table.get(part, part) for part in value.split(" "))
    return table.get(value, value)
