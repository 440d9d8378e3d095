"""Splits and checks orders quickly, having learnt which tags clients send, and in which order.

QuickFIX checks two things against the dictionary: a message's tags, and each of its values. Its
verdict on the tags holds for every message in the same layout. The layout's pattern matches only
values that are plainly right, so any doubtful one is still QuickFIX's to judge.
"""

import re
from collections import Counter
from collections.abc import Sequence
from sys import intern

from msgspec import Struct

from exchange_sim.fix.dialect_layout import Layout
from exchange_sim.fix.framing import SOH
from exchange_sim.fix.tags import Tag

_SEEN_BEFORE_LEARNT = 100  # learning one costs about as much as reading that many messages
_MOST_FIELDS = 80
_MOST_COUNTED = 1_000
_MOST_OF_ONE_LENGTH = 8
_MOST_FIXED_CHARACTERS = 32

_NOTHING = "(?!)"
# These never backtrack, and an empty branch is quicker than an optional group.
_TEXT = r"[^\x01]++"
_WHOLE_NUMBER = r"[0-9]{1,9}+"
_DECIMAL = r"-?[0-9]{1,12}+(?:\.[0-9]{1,9}+|)"
_DATE = r"2[0-9]{3}+(?:0[1-9]|1[0-2])(?:0[1-9]|[12][0-9]|3[01])"
_TIME = r"(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:|\.[0-9]{3}+(?:|[0-9]{3}+|[0-9]{6}+))"
_PLAINLY_RIGHT = {
    **dict.fromkeys(("STRING", "MULTIPLEVALUESTRING", "CURRENCY", "EXCHANGE", "COUNTRY"), _TEXT),
    **dict.fromkeys(("INT", "LENGTH", "SEQNUM"), _WHOLE_NUMBER),
    **dict.fromkeys(("PRICE", "PRICEOFFSET", "QTY", "AMT", "FLOAT", "PERCENTAGE"), _DECIMAL),
    "CHAR": "[!-~]",
    "BOOLEAN": "[YN]",
    "LOCALMKTDATE": _DATE,
    "UTCTIMESTAMP": f"{_DATE}-{_TIME}",
}


class LearntLayout(Struct, eq=False):
    """The messages of one type that have just these tags, in this order."""

    pattern: re.Pattern[str]
    blank: dict[str, str]  # to copy this is quicker than to grow a new one
    tags: tuple[str, ...]
    is_accepted: bool = False  # QuickFIX has accepted a message that the pattern matched


class Layouts:
    """A router writes its orders in a few layouts. One pattern takes all the values out of each."""

    def __init__(self, dictionary: Layout) -> None:
        self._dictionary = dictionary
        self._by_length: dict[int, tuple[LearntLayout, ...]] = {}
        self._seen: Counter[tuple[str, ...]] = Counter()

    def read(self, text: str) -> tuple[dict[str, str], LearntLayout] | None:
        """None unless the message is in a layout that has been learnt, with no doubtful value."""
        for layout in self._by_length.get(text.count(SOH), ()):
            if values := layout.pattern.fullmatch(text):
                fields = layout.blank.copy()
                fields.update(zip(layout.tags, values.groups()))  # noqa: B905 (a keyword is slow)
                return fields, layout
        return None

    def note(self, tags: Sequence[str], values: Sequence[str]) -> None:
        """Count a message that `read` did not know. Its tags must be known, and not data."""
        if len(tags) > _MOST_FIELDS:
            return
        if len(self._seen) > _MOST_COUNTED:
            self._seen.clear()
        key = tuple(tags)
        self._seen[key] += 1
        if self._seen[key] >= _SEEN_BEFORE_LEARNT:
            del self._seen[key]
            self._learn(tuple(map(intern, tags)), values)

    def _learn(self, tags: tuple[str, ...], values: Sequence[str]) -> None:
        pairs = zip(tags, values, strict=True)
        pattern = "".join(f"{tag}=({self._value_pattern(tag, value)}){SOH}" for tag, value in pairs)
        known = self._by_length.get(len(tags), ())
        if all(pattern != each.pattern.pattern for each in known):
            layout = LearntLayout(re.compile(pattern), dict.fromkeys(tags, ""), tags)
            self._by_length[len(tags)] = (layout, *known)[:_MOST_OF_ONE_LENGTH]

    def _value_pattern(self, tag: str, example: str) -> str:
        dictionary = self._dictionary
        of_type = _PLAINLY_RIGHT.get(dictionary.types[tag])
        # The message's type and its groups' sizes decide which tags are right, so they are fixed.
        if tag == Tag.MsgType or tag in dictionary.group_sizes or of_type is None:
            return re.escape(example) if len(example) <= _MOST_FIXED_CHARACTERS else _NOTHING
        if tag not in dictionary.values:
            return of_type
        listed = (each for each in sorted(dictionary.values[tag]) if re.fullmatch(of_type, each))
        return "|".join(map(re.escape, listed)) or _NOTHING
