"""Requests that never reached the market, kept so that their sender can find out why."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import islice

from exchange_sim.fix import dictionary
from exchange_sim.fix.framing import SOH, Garbled, parse_fields, whole_number
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.reader import CREDENTIAL_TAGS, ORDER_REQUESTS

KEPT = 1_000
_KEPT_FIELDS = 100
_KEPT_CHARACTERS = 256  # of each
_ABOUT_ORDERS = ORDER_REQUESTS | {MsgType.OrderMassCancelRequest}


@dataclass(frozen=True)
class RejectedRequest:
    """A request about an order that got no ExecutionReport and no OrderCancelReject."""

    time: datetime
    session: str
    msg_type: str
    client_id: str  # empty if it had none
    number: int  # its MsgSeqNum; 0 if it had none
    reject_type: str  # 3, j, 5 for a Logout, or empty if it was ignored
    reject_number: int  # the answer's MsgSeqNum; 0 if there was none
    tag: int | None  # the one at fault, as the client numbers it
    reason: str
    fields: dict[str, str]
    reject: str  # the answer, as it was sent


def is_about_an_order(request: Mapping[str, str]) -> bool:
    return request.get(Tag.MsgType) in _ABOUT_ORDERS or Tag.ClOrdID in request


def answered_by(session: str, request: Mapping[str, str], raw: bytes) -> RejectedRequest:
    """`raw` is the Reject, BusinessMessageReject or Logout that it got."""
    text = raw.decode("latin-1")
    answer = parse_fields(text)
    reason = answer.get(Tag.Text, "No reason was given")
    if tag := whole_number(answer.get(Tag.RefTagID)):
        name = dictionary.field_name(tag)
        reason += f": {name}({tag})" if name else f": tag {tag}"
    return _record(session, request, reason=reason, answer=answer, text=text)


def ignored(session: str, garbled: Garbled) -> RejectedRequest | None:
    """None unless what can be made out of it is about an order."""
    start = garbled.raw[: _KEPT_FIELDS * 40].decode("latin-1")
    parts = (field.partition("=") for field in start.split(SOH, _KEPT_FIELDS))
    request = {tag: value for tag, _, value in parts if whole_number(tag)}
    if request.get(Tag.MsgType) not in _ABOUT_ORDERS:
        return None
    reason = f"Ignored as garbled, to be asked for again: {garbled.reason}"
    return _record(session, request, reason=reason, answer={}, text="")


def _record(
    session: str, request: Mapping[str, str], *, reason: str, answer: Mapping[str, str], text: str
) -> RejectedRequest:
    return RejectedRequest(
        time=datetime.now(UTC),
        session=session,
        msg_type=request[Tag.MsgType][:_KEPT_CHARACTERS],
        client_id=request.get(Tag.ClOrdID, "")[:_KEPT_CHARACTERS],
        number=whole_number(request.get(Tag.MsgSeqNum)) or 0,
        reject_type=answer.get(Tag.MsgType, ""),
        reject_number=whole_number(answer.get(Tag.MsgSeqNum)) or 0,
        tag=whole_number(answer.get(Tag.RefTagID)),
        reason=reason[: 4 * _KEPT_CHARACTERS],
        fields={
            tag: value[:_KEPT_CHARACTERS]
            for tag, value in islice(request.items(), _KEPT_FIELDS)
            if tag not in CREDENTIAL_TAGS
        },
        reject=text[: 16 * _KEPT_CHARACTERS],
    )
