"""Puts the venue's messages into a firm's dialect, within what the firm's dictionary allows."""

from pathlib import Path

from exchange_sim.fix.dialect_layout import Layout, MessageLayout
from exchange_sim.fix.dialects import Translation
from exchange_sim.fix.framing import Pair, join_fields, split_fields
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.reader import layout_of

_BROADCASTS = (MsgType.TradingSessionStatus, MsgType.SecurityStatus)
_LISTS = ("MULTIPLEVALUESTRING", "MULTIPLECHARVALUE", "MULTIPLESTRINGVALUE")


class DialectWriter:
    """Translates before a message is numbered and stored, so a resend repeats it exactly."""

    def __init__(self, our_dictionary: Path, translation: Translation) -> None:
        self.translation = translation
        self._ours = layout_of(our_dictionary)
        self._codes = {wording.code for wording in translation.rejects.values()}
        # Echoed to a drop copy from another session's order, these would pass for mapped tags.
        self._taken = set(translation.tags.values()) - translation.tags.keys()

    def write(self, msg_type: str, body: str) -> str | None:
        """The body as the firm writes it, or None for a broadcast that its dictionary lacks."""
        translation, layout = self.translation, self.translation.layout
        if layout and msg_type not in layout.messages:
            if msg_type in _BROADCASTS:
                return None
            layout = None  # an answer that the client rejects is better than no answer
        pairs = translation.to_theirs(
            (tag, value) for tag, value in split_fields(body) if tag not in self._taken
        )
        if translation.extends == "standard":  # our number served only to find the firm's wording
            pairs = [
                (tag, value)
                for tag, value in pairs
                if tag != Tag.RejectNumber or value in self._codes
            ]
        if layout:
            pairs = self._allowed(pairs, msg_type, layout)
        return join_fields(pairs)

    def _allowed(self, pairs: list[Pair], msg_type: str, layout: Layout) -> list[Pair]:
        theirs, ours = layout.messages[msg_type], self._ours.messages.get(msg_type)
        allowed = []
        for tag, value in pairs:
            if tag in theirs.tags or tag in layout.envelope:
                if _may_hold(tag, value, theirs, layout):
                    allowed.append((tag, value))
            elif (
                ours
                and tag not in layout.names
                and self._is_an_echo(self.translation.our_tag(tag), ours)
            ):
                allowed.append((tag, value))
        return allowed

    def _is_an_echo(self, tag: str, ours: MessageLayout) -> bool:
        """The venue writes no tag beyond its own dictionary, except under `unknown_tags`."""
        return tag not in ours.tags and tag not in self._ours.envelope


def _may_hold(tag: str, value: str, message: MessageLayout, layout: Layout) -> bool:
    """A field that the message or its group cannot do without is sent whatever its value."""
    if tag not in layout.values or tag in message.required or tag in message.in_groups:
        return True
    return layout.values[tag].issuperset(
        value.split(" ") if layout.types[tag] in _LISTS else [value]
    )
