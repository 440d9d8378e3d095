"""A session-level message that is to be sent.

It leaves under our number, not QuickFIX's, so that it keeps its place among the reports.
"""

from collections.abc import Mapping
from typing import NamedTuple

from exchange_sim.fix.framing import MAX_SEQUENCE_NUMBER, join_fields, split_fields, whole_number
from exchange_sim.fix.tags import MsgType, Tag

_FRAMED_BY_US = frozenset(
    {
        *(Tag.BeginString, Tag.BodyLength, Tag.MsgType, Tag.MsgSeqNum, Tag.CheckSum),
        *(Tag.SenderCompID, Tag.SendingTime, Tag.TargetCompID),
    }
)


class Reply(NamedTuple):
    """A message that the session protocol calls for."""

    msg_type: str
    fields: dict[str, str]
    body: str  # any routing fields of the header, then the body

    @classmethod
    def of(cls, msg_type: str, fields: Mapping[str, object]) -> "Reply":
        """Fields that are None are left out."""
        given = {tag: str(value) for tag, value in fields.items() if value is not None}
        body = join_fields((tag, value) for tag, value in given.items() if tag not in _FRAMED_BY_US)
        return cls(msg_type, given, body)

    def with_fields(self, fields: Mapping[str, str]) -> "Reply":
        return Reply.of(self.msg_type, {**self.fields, **fields})


def read_reply(text: str) -> Reply:
    # QuickFIX quotes even an empty field of the client's, which would make its own message invalid.
    fields = {tag: value for tag, value in split_fields(text) if value}
    msg_type = fields[Tag.MsgType]
    if msg_type in (MsgType.Reject, MsgType.BusinessMessageReject):
        # QuickFIX quotes the client's MsgSeqNum even if it is no number: a Reject to be rejected.
        number = whole_number(fields.get(Tag.RefSeqNum))
        if number is None or number > MAX_SEQUENCE_NUMBER:
            fields[Tag.RefSeqNum] = "0"
    if msg_type == MsgType.BusinessMessageReject and Tag.RefMsgType not in fields:
        del fields[Tag.BusinessRejectReason]  # only a session Reject can do without the type
        msg_type = MsgType.Reject
    return Reply.of(msg_type, fields)
