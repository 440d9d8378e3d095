"""Grades how a router answers the venue's ResendRequest."""

from exchange_sim.certification.watch import CaseEndedError, Fields, is_duplicate
from exchange_sim.fix.framing import whole_number
from exchange_sim.fix.tags import MsgType, Tag

_NEVER_RESENT = (
    MsgType.Heartbeat,
    MsgType.TestRequest,
    MsgType.ResendRequest,
    MsgType.Logout,
    MsgType.Logon,
)


def covered_up_to(messages: list[Fields], first: int, client_id: str) -> int:
    """The first number that a resend from `first` has not covered."""
    number = first
    for fields in messages:
        if whole_number(fields.get(Tag.MsgSeqNum)) != number:
            continue
        msg_type = fields[Tag.MsgType]
        if not is_duplicate(fields):
            raise CaseEndedError(f"Message {number} was resent without PossDupFlag(43)=Y")
        if msg_type != MsgType.SequenceReset and Tag.OrigSendingTime not in fields:
            raise CaseEndedError(f"Message {number} was resent without OrigSendingTime(122)")
        if msg_type in _NEVER_RESENT:
            raise CaseEndedError(
                f"Message {number} (35={msg_type}) was resent; it needs a gap fill"
            )
        if msg_type == MsgType.NewOrderSingle and fields.get(Tag.ClOrdID) != client_id:
            raise CaseEndedError(
                f"The order was resent as ClOrdID {fields.get(Tag.ClOrdID)}, not {client_id}"
            )
        if msg_type != MsgType.SequenceReset:
            number += 1
        elif fields.get(Tag.GapFillFlag) == "Y":
            number = whole_number(fields.get(Tag.NewSeqNo)) or 0
        else:
            raise CaseEndedError(f"The SequenceReset at {number} lacks GapFillFlag(123)=Y")
    return number


def check_numbering_after(messages: list[Fields]) -> None:
    """A gap fill must not reach past the router's next message, which would then be too low."""
    promised = 0
    for fields in messages:
        number = whole_number(fields.get(Tag.MsgSeqNum)) or 0
        if fields.get(Tag.MsgType) == MsgType.SequenceReset:
            promised = whole_number(fields.get(Tag.NewSeqNo)) or 0
        elif number < promised and not is_duplicate(fields):
            raise CaseEndedError(
                f"A gap fill had NewSeqNo(36) {promised}, but the next new message was {number}"
            )
