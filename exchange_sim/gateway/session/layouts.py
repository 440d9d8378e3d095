"""Splits messages quickly, having learnt which tags clients send, and in which order."""

import re
from collections import Counter
from sys import intern

from msgspec import Struct

_SEEN_BEFORE_LEARNT = 100  # learning one costs about as much as reading that many messages
_MOST_FIELDS = 80
_MOST_COUNTED = 1_000
_MOST_OF_ONE_LENGTH = 3


class _Layout(Struct, frozen=True):
    pattern: re.Pattern[str]
    blank: dict[str, str]  # to copy this is quicker than to grow a new one
    tags: tuple[str, ...]


class Layouts:
    """A router writes its orders in a few layouts. One pattern takes all the values out of each."""

    def __init__(self) -> None:
        self._by_length: dict[int, tuple[_Layout, ...]] = {}
        self._seen: Counter[tuple[str, ...]] = Counter()

    def fields_of(self, text: str) -> dict[str, str] | None:
        """None unless the message has just the tags of a layout that has been learnt."""
        for layout in self._by_length.get(text.count("\x01"), ()):
            if values := layout.pattern.fullmatch(text):
                fields = layout.blank.copy()
                fields.update(zip(layout.tags, values.groups()))  # noqa: B905 (a keyword is slow)
                return fields
        return None

    def note(self, tags: tuple[str, ...]) -> None:
        """Count a message that `fields_of` did not know. None of its values may be raw data."""
        if len(tags) > _MOST_FIELDS:
            return
        if len(self._seen) > _MOST_COUNTED:
            self._seen.clear()
        self._seen[tags] += 1
        if self._seen[tags] >= _SEEN_BEFORE_LEARNT:
            del self._seen[tags]
            pattern = re.compile("".join(f"{re.escape(tag)}=([^\x01]*)\x01" for tag in tags))
            known = self._by_length.get(len(tags), ())
            tags = tuple(map(intern, tags))
            layout = _Layout(pattern, dict.fromkeys(tags, ""), tags)
            self._by_length[len(tags)] = (layout, *known)[:_MOST_OF_ONE_LENGTH]
