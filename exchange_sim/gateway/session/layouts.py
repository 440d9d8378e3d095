"""Splits messages quickly, having learnt which tags clients send, and in which order."""

import re
from collections import Counter
from sys import intern
from typing import NamedTuple

_SEEN_BEFORE_LEARNT = 100  # learning one costs about as much as reading that many messages
_MOST_FIELDS = 80
_MOST_COUNTED = 1_000
_MOST_OF_ONE_LENGTH = 3


class _Layout(NamedTuple):
    tags: tuple[str, ...]
    pattern: re.Pattern[str]


class Layouts:
    """A router writes its orders in a few layouts. One pattern takes all the values out of each."""

    def __init__(self) -> None:
        self._by_length: dict[int, tuple[_Layout, ...]] = {}
        self._seen: Counter[tuple[str, ...]] = Counter()

    def fields_of(self, text: str) -> dict[str, str] | None:
        """None unless the message has just the tags of a layout that has been learnt."""
        for tags, pattern in self._by_length.get(text.count("\x01"), ()):
            if values := pattern.fullmatch(text):
                return dict(zip(tags, values.groups()))  # noqa: B905 (a keyword slows the call)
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
            layout = _Layout(tuple(map(intern, tags)), pattern)
            self._by_length[len(tags)] = (layout, *known)[:_MOST_OF_ONE_LENGTH]
