"""Reads the messages of a session that has a dialect file, or that may send unknown tags.

QuickFIX validates a message as it came if the firm has a dictionary, and else as translated.
"""

from pathlib import Path

from exchange_sim.fix.dialect_layout import MessageLayout
from exchange_sim.fix.dialects import Translation, UnknownTagPolicy
from exchange_sim.fix.dictionary import SESSION_TYPES
from exchange_sim.fix.framing import Pair, join_fields, split_fields, whole_number
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.fix.values import SessionRejectReason
from exchange_sim.gateway.session.reader import (
    CREDENTIAL_TAGS,
    ORDER_REQUESTS,
    DialectFields,
    Incoming,
    Reader,
    SessionRejection,
    layout_of,
    masked,
    type_of,
)
from exchange_sim.market.model.rejections import RejectReason

_NO_FIELDS = MessageLayout(tags=frozenset(), required=frozenset(), in_groups=frozenset())


class DialectReader(Reader):
    """Gives the application our tags and values, as `DialectFields`."""

    def __init__(
        self,
        our_dictionary: Path,
        served: frozenset[str] | None,
        translation: Translation | None,
        unknown_tags: UnknownTagPolicy,
    ) -> None:
        self._translation = translation = translation or Translation(path=Path())
        super().__init__(translation.dictionary or our_dictionary, served, translation.layout)
        self._unknown_tags = unknown_tags
        self._ours = ours = layout_of(our_dictionary)
        # By message type, the tags on the wire that stand for one of ours.
        self._understood = {
            msg_type: frozenset(map(translation.their_tag, ours.envelope | message.tags))
            for msg_type, message in ours.messages.items()
        }
        # Sent back, these would repeat a tag of the report, or pass for one.
        self._never_echoed = CREDENTIAL_TAGS.union(
            self._understood[MsgType.ExecutionReport], self._layout.envelope, translation.tags
        )

    def read(self, raw: bytes) -> Incoming:
        pairs, raw = masked(split_fields(raw.decode("latin-1")), raw)
        msg_type = type_of(pairs)
        if msg_type in self._unserved or msg_type not in self._layout.messages:
            return Incoming(dict(pairs), raw.decode("latin-1"), raw, self._for_engine(pairs))
        validated = self._to_validate(msg_type, pairs)
        if msg_type in SESSION_TYPES:
            text = raw.decode("latin-1")
            return Incoming(dict(validated), text, raw, self._for_engine(validated))
        understood = self._understood.get(msg_type, self._ours.envelope)
        ours = self._translation.to_ours((tag, value) for tag, value in pairs if tag in understood)
        fields = DialectFields(ours)
        if self._unknown_tags == "echo":
            fields.unknown = join_fields(
                (tag, value)
                for tag, value in pairs
                if tag not in understood and tag not in self._never_echoed
                if value and whole_number(tag)
            )
        self._check(fields, dict(pairs))
        *body, checksum = ours
        text = join_fields(body) + fields.unknown + join_fields([checksum])
        return Incoming(fields, text, raw, self._for_engine(validated))

    def tag_on_the_wire(self, tag: str) -> str:
        return tag if self._translation.layout else self._translation.their_tag(tag)

    def _to_validate(self, msg_type: str, pairs: list[Pair]) -> list[Pair]:
        translation, rejects_unknown = self._translation, self._unknown_tags == "reject"
        if translation.layout:
            known = translation.layout.envelope | translation.layout.messages[msg_type].tags
            return [(tag, value) for tag, value in pairs if tag in known or rejects_unknown]
        # A required tag is welcome, even if it means nothing to us. `_check` sees to replaced ones.
        required = translation.required.get(msg_type, ())
        return translation.to_ours(
            (tag, value)
            for tag, value in pairs
            if tag in self._understood[msg_type]
            or (rejects_unknown and tag not in required and not translation.lacks_tag(tag))
        )

    def _check(self, fields: DialectFields, sent: dict[str, str]) -> None:
        """Note what is wrong with a message that QuickFIX may still find valid."""
        translation, msg_type = self._translation, fields[Tag.MsgType]
        replaced = next(filter(translation.lacks_tag, sent), None)
        if translation.layout:  # it may ask for less than the venue needs
            needed = self._ours.messages.get(msg_type, _NO_FIELDS).required
            if missing := min(needed - fields.keys(), key=int, default=None):
                fields.session_rejection = SessionRejection(
                    SessionRejectReason.REQUIRED_TAG_MISSING,
                    translation.their_tag(missing),
                    "Required tag missing",
                )
        elif self._unknown_tags == "reject" and replaced:
            text = f"Tag {replaced} is {translation.their_tag(replaced)} in this dialect"
            reason = SessionRejectReason.INVALID_TAG_NUMBER
            fields.session_rejection = SessionRejection(reason, replaced, text)
        for tag in translation.values.keys() & fields.keys():
            their_tag = translation.their_tag(tag)
            if translation.lacks_value(tag, value := sent[their_tag]):
                written = translation.their_value(tag, value)
                text = f"is {value}, but this session's dialect writes that as {written}"
                if msg_type in ORDER_REQUESTS:
                    fields.rejection = (RejectReason.BAD_VALUE, f"{self._named(their_tag)} {text}")
                else:
                    reason = SessionRejectReason.VALUE_OUT_OF_RANGE
                    text = f"Tag {their_tag} {text}"
                    fields.session_rejection = SessionRejection(reason, their_tag, text)
        required = translation.required.get(msg_type, ())
        if absent := [self._named(tag) for tag in required if not sent.get(tag)]:
            text = f"This session's dialect requires {' and '.join(absent)}"
            fields.rejection = (RejectReason.MISSING_INSTRUCTION, text)

    def _named(self, their_tag: str) -> str:
        """With our number, like every rejection's text: the writer changes it to theirs."""
        tag = self._translation.our_tag(their_tag)
        name = self._translation.field_names.get(their_tag) or self._ours.names.get(tag)
        return f"{name}({tag})" if name else f"tag {their_tag}"
