"""One client's requests and the venue's reports, as the venue dealt with them."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from itertools import islice
from typing import Literal

from exchange_sim.fix.framing import whole_number
from exchange_sim.fix.logs import LoggedMessage
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.fix.values import ExecTransType, ExecType, OrdStatus
from exchange_sim.market.model.prices import parse_price
from exchange_sim.scheduler.calendar import instant_of

# The names that scripts give to reports. Any other report is "Other".
Kind = Literal[
    "Accepted", "Fill", "Cancelled", "Amended", "Rejected", "Restated", "Busted", "Corrected",
    "PendingCancel", "PendingAmend", "Status", "OrderCancelReject", "Reject", "Other",
]  # fmt: skip

CHANGES = (MsgType.OrderCancelRequest, MsgType.OrderCancelReplaceRequest)
REQUESTS = (MsgType.NewOrderSingle, *CHANGES, MsgType.OrderStatusRequest)
REJECTS = (MsgType.Reject, MsgType.BusinessMessageReject)
_REPORTS = (MsgType.ExecutionReport, MsgType.OrderCancelReject, *REJECTS)
_MOST_IN_FLIGHT = 100  # of the requests that have no answer yet, only the latest are looked at
_HOUSEKEEPING = (MsgType.Heartbeat, MsgType.TestRequest, MsgType.SequenceReset)
_BY_EXEC_TYPE: dict[str, Kind] = {
    ExecType.NEW: "Accepted",
    **dict.fromkeys((ExecType.PARTIAL_FILL, ExecType.FILL, ExecType.TRADE), "Fill"),
    **dict.fromkeys((ExecType.CANCELED, ExecType.EXPIRED), "Cancelled"),
    ExecType.REPLACED: "Amended",
    ExecType.REJECTED: "Rejected",
    ExecType.RESTATED: "Restated",
    ExecType.TRADE_CANCEL: "Busted",
    ExecType.TRADE_CORRECT: "Corrected",
    ExecType.PENDING_CANCEL: "PendingCancel",
    ExecType.PENDING_REPLACE: "PendingAmend",
    ExecType.ORDER_STATUS: "Status",
}
_BY_TRANSACTION: dict[str, Kind] = {
    ExecTransType.CANCEL: "Busted",
    ExecTransType.CORRECT: "Corrected",
    ExecTransType.STATUS: "Status",
}


@dataclass(slots=True, eq=False)
class Report:
    """Something that the venue said about an order."""

    message: LoggedMessage
    kind: Kind
    lost: bool = False  # the client had to ask for it again
    answers: "Request | None" = None
    overtakes: "Request | None" = None  # a cancel or amendment of its order, already on its way

    @property
    def quantity(self) -> int:
        return whole_number(self.message.fields.get(Tag.LastQty, "").partition(".")[0]) or 0

    @property
    def price(self) -> int:
        return price_in(self.message, Tag.LastPx) or 0


@dataclass(slots=True, eq=False)
class Request:
    """An order, amendment, cancel or status request, and the venue's first answer to it."""

    message: LoggedMessage
    answer: Report | None = None


@dataclass
class Conversation:
    """`events` has each request just before its answer, since a report may have crossed it."""

    events: list[Request | Report] = field(default_factory=list)
    passed_over: list[LoggedMessage] = field(default_factory=list)  # neither request nor report


def busiest_pair(messages: list[LoggedMessage], client: str | None) -> tuple[str, str] | None:
    """The client and the venue between which the most orders went."""
    pairs = Counter(
        (each.fields.get(Tag.SenderCompID, ""), each.fields.get(Tag.TargetCompID, ""))
        for each in messages
        if each.msg_type == MsgType.NewOrderSingle
    )
    return next((pair for pair, _ in pairs.most_common() if client in (None, pair[0])), None)


def conversation_of(messages: list[LoggedMessage], client: str) -> Conversation:
    """`messages` are all between the client and one venue."""
    conversation = Conversation()
    items = _in_sequence(messages, client, conversation.passed_over)
    waiting: dict[int, Request] = {}  # by position, until they are put before an answer
    by_id: dict[str, list[int]] = {}
    by_number: dict[str, int] = {}
    for position, item in enumerate(items):
        fields = item.message.fields
        if isinstance(item, Request):
            waiting[position] = item
            name = fields.get(Tag.ClOrdID) or fields.get(Tag.OrderID, "")
            by_id.setdefault(name, []).append(position)
            by_number[fields.get(Tag.MsgSeqNum, "")] = position
            continue
        if item.kind == "Reject":
            candidates = [by_number.get(fields.get(Tag.RefSeqNum, ""), -1)]
        else:
            names = (fields.get(Tag.ClOrdID, ""), fields.get(Tag.OrderID, ""))
            candidates = [at for name in names for at in by_id.get(name, ())]
        answered = next((at for at in candidates if _could_answer(item, items, at)), -1)
        if isinstance(request := items[answered], Request) and answered >= 0:
            request.answer, item.answers = item, request
        while waiting and (oldest := next(iter(waiting))) <= answered:
            conversation.events.append(waiting.pop(oldest))
        item.overtakes = _overtaken(item, waiting)
        conversation.events.append(item)
    conversation.events += waiting.values()
    return conversation


def price_in(message: LoggedMessage, tag: str) -> int | None:
    whole, point, decimals = message.fields.get(tag, "").partition(".")
    with suppress(ValueError):
        return max(parse_price(f"{whole}{point}{decimals[:5]}"), 0) or None
    return None


def time_of(message: LoggedMessage) -> int | None:
    """Market time if the message has it, else the time at which it was sent."""
    for tag in (Tag.TransactTime, Tag.SendingTime):
        with suppress(KeyError, ValueError):
            text = message.fields[tag]
            moment = datetime.fromisoformat(f"{text[:4]}-{text[4:6]}-{text[6:8]}T{text[9:21]}")
            return instant_of(moment.replace(tzinfo=UTC))
    return None


def _overtaken(report: Report, waiting: dict[int, Request]) -> Request | None:
    client_id = report.message.fields.get(Tag.ClOrdID)
    for request in islice(reversed(waiting.values()), _MOST_IN_FLIGHT) if client_id else ():
        if request.message.fields.get(Tag.OrigClOrdID) == client_id:
            return request
    return None


def _could_answer(report: Report, items: list[Request | Report], position: int) -> bool:
    request = items[position] if position >= 0 else None
    if not isinstance(request, Request) or request.answer:
        return False
    asks_status = request.message.msg_type == MsgType.OrderStatusRequest
    resent = request.message.fields.get(Tag.PossResend) == "Y"
    return report.kind == "Reject" or resent or asks_status == (report.kind == "Status")


def _in_sequence(
    messages: list[LoggedMessage], client: str, passed_over: list[LoggedMessage]
) -> list[Request | Report]:
    """Each message once, with the venue's in the order of their numbers."""
    items: list[Request | Report] = []
    seen: dict[tuple[bool, int], Request | Report] = {}  # by direction and number
    asked_again: list[range] = []
    for message in messages:
        fields, msg_type = message.fields, message.msg_type
        from_client = fields.get(Tag.SenderCompID) == client
        number = whole_number(fields.get(Tag.MsgSeqNum, "")) or 0
        is_resent = fields.get(Tag.PossDupFlag) == "Y"
        if msg_type == MsgType.Logon and number == 1 and from_client:
            seen.clear()
            asked_again.clear()
        if msg_type == MsgType.ResendRequest and from_client:
            first = whole_number(fields.get(Tag.BeginSeqNo, "")) or 0
            last = whole_number(fields.get(Tag.EndSeqNo, "")) or 2**31
            asked_again.append(range(first, last + 1))
            # The venue's own log has what was lost. Only the first is known not to have arrived.
            if isinstance(lost := seen.get((False, first)), Report):
                lost.lost = True
        elif is_resent and (from_client, number) in seen:
            continue
        elif from_client and msg_type in REQUESTS:
            items.append(Request(message))
            seen[True, number] = items[-1]
        elif not from_client and msg_type in _REPORTS:
            report = seen[False, number] = Report(message, _kind(message))
            report.lost = is_resent and any(number in each for each in asked_again)
            items.insert(_place(items, number) if is_resent else len(items), report)
        elif msg_type not in _HOUSEKEEPING:
            passed_over.append(message)
    return items


def _place(items: list[Request | Report], number: int) -> int:
    """Where a report that came by resend belongs: before the later ones that overtook it."""
    place = len(items)
    for at in reversed(range(len(items))):
        if isinstance(item := items[at], Report):
            if (whole_number(item.message.fields.get(Tag.MsgSeqNum, "")) or 0) < number:
                break
            place = at
    return place


def _kind(message: LoggedMessage) -> Kind:
    if message.msg_type != MsgType.ExecutionReport:
        return "Reject" if message.msg_type in REJECTS else "OrderCancelReject"
    fields = message.fields
    exec_type = fields.get(Tag.ExecType) or fields.get(Tag.OrdStatus, "")  # FIX 4.0 has no ExecType
    by_transaction = _BY_TRANSACTION.get(fields.get(Tag.ExecTransType, ""))
    kind = by_transaction or _BY_EXEC_TYPE.get(exec_type, "Other")
    if kind == "Fill" and fields.get(Tag.OrdStatus) == OrdStatus.NEW:
        return "Accepted"  # some venues give every report the ExecType of a fill
    return kind
