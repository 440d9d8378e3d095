"""Rejects that the session itself gives a request, so that the application never sees it."""

from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.fix.values import BusinessRejectReason, SessionRejectReason
from exchange_sim.gateway.session.faults import REJECTS_OF_ANY_REQUEST, FaultKind, Faults
from exchange_sim.gateway.session.reader import DialectFields, SessionRejection
from exchange_sim.gateway.session.reply import Reply
from exchange_sim.gateway.session.routing import return_route

_INJECTED = "Rejected by a fault that the tester injected"
# A request is known by the first of these that it has.
_REQUEST_IDS = (
    *(Tag.ClOrdID, Tag.MDReqID, Tag.SecurityReqID, Tag.SecurityStatusReqID, Tag.TradSesReqID),
    *(Tag.MassStatusReqID, Tag.CrossID, Tag.ListID, Tag.QuoteReqID, Tag.QuoteStatusReqID),
    *(Tag.QuoteID, Tag.IOIID, Tag.AdvId, Tag.AllocID, Tag.TradeRequestID, Tag.TradeReportID),
    *(Tag.BidID, Tag.ClientBidID, Tag.EmailThreadID, Tag.SettlInstID, Tag.PosReqID),
    *(Tag.UserRequestID, Tag.ExecID, Tag.OrderID),
)


def early_reject(request: dict[str, str], faults: Faults) -> Reply | None:
    """What its dialect, or else a fault, has against a request that QuickFIX found valid."""
    if isinstance(request, DialectFields) and request.session_rejection:
        return session_reject(request, request.session_rejection)
    if request[Tag.MsgType] == MsgType.BusinessMessageReject or not faults.waiting:
        return None
    fault = faults.strike_any(REJECTS_OF_ANY_REQUEST, request.items())
    if fault is None:
        return None
    text, reason = fault.text or _INJECTED, None if fault.reason is None else str(fault.reason)
    if fault.kind is FaultKind.BUSINESS_REJECT:
        return business_reject(request, text, reason or BusinessRejectReason.OTHER)
    reason = reason or SessionRejectReason.VALUE_OUT_OF_RANGE
    return session_reject(request, SessionRejection(reason, tag=None, text=text))


def session_reject(request: dict[str, str], cause: SessionRejection) -> Reply:
    fields = {Tag.RefTagID: cause.tag, Tag.SessionRejectReason: cause.reason, Tag.Text: cause.text}
    return _answer(MsgType.Reject, request, fields)


def business_reject(
    request: dict[str, str], text: str, reason: str = BusinessRejectReason.OTHER
) -> Reply:
    fields = {
        Tag.BusinessRejectRefID: next(filter(None, map(request.get, _REQUEST_IDS)), None),
        Tag.BusinessRejectReason: reason,
        Tag.Text: text,
    }
    return _answer(MsgType.BusinessMessageReject, request, fields)


def _answer(msg_type: str, request: dict[str, str], fields: dict[str, str | None]) -> Reply:
    about = {Tag.RefSeqNum: request[Tag.MsgSeqNum], Tag.RefMsgType: request[Tag.MsgType]}
    reply = Reply.of(msg_type, {**about, **fields})
    return reply._replace(body=return_route(request) + reply.body)
