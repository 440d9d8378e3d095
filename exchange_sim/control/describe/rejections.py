"""Requests that were refused, by a FIX session or by the market."""

from exchange_sim.control.describe.values import time_of_day
from exchange_sim.control.shapes.orders import Rejection
from exchange_sim.fix.framing import SOH
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.fix.values import SessionRejectReason
from exchange_sim.gateway.session.rejected import RejectedRequest
from exchange_sim.market.market import Market
from exchange_sim.market.model.events import CancelRejected, Rejected, Report
from exchange_sim.market.model.orders import Order

_REQUESTS: dict[str, str] = {
    MsgType.NewOrderSingle: "order",
    MsgType.OrderCancelRequest: "cancel",
    MsgType.OrderCancelReplaceRequest: "amendment",
    MsgType.OrderStatusRequest: "status_request",
    MsgType.OrderMassCancelRequest: "mass_cancel",
}
_UNKNOWN_TAG = (
    SessionRejectReason.INVALID_TAG_NUMBER,
    SessionRejectReason.TAG_NOT_FOR_THIS_MESSAGE,
    SessionRejectReason.UNDEFINED_TAG,
)


def describe_session_rejection(market: Market, rejected: RejectedRequest, broker: int) -> Rejection:
    order = _order_meant(market, rejected)
    return Rejection(
        time=None,
        wall_time=rejected.time,
        session=rejected.session,
        broker=broker,
        client_id=rejected.client_id,
        symbol=order.ticket.symbol if order else rejected.fields.get(Tag.Symbol),
        order_id=order.id if order else None,
        request=_REQUESTS.get(rejected.msg_type, "other"),
        answer=rejected.reject_type or None,
        reason=None,
        why=_why(rejected),
    )


def describe_market_rejection(market: Market, event: Report | CancelRejected) -> Rejection | None:
    """None for the answer to a status request about an unknown order, which refuses nothing."""
    order = market.orders.get(event.order_id)
    if isinstance(event, CancelRejected):
        return Rejection(
            time=time_of_day(event.time_us),
            wall_time=None,
            session=event.owner,
            broker=order.ticket.broker if order else None,
            client_id=event.request_id,
            symbol=order.ticket.symbol if order else None,
            order_id=order.id if order else None,
            request="cancel" if event.action == "cancel" else "amendment",
            answer=MsgType.OrderCancelReject,
            reason=event.reason.value,
            why=event.text,
        )
    update = event.news
    if not isinstance(update, Rejected) or update.status_request is not None:
        return None
    return Rejection(
        time=time_of_day(event.time_us),
        wall_time=None,
        session=update.ticket.owner,
        broker=update.ticket.broker,
        client_id=update.ticket.client_id,
        symbol=update.ticket.symbol,
        order_id=order.id if order else None,
        request="order",
        answer=MsgType.ExecutionReport,
        reason=update.reason.value,
        why=update.text,
    )


def _why(rejected: RejectedRequest) -> str:
    """A Reject's own text is terse, so say what the sender can do about an unknown tag."""
    if any(
        f"{SOH}{Tag.SessionRejectReason}={code}{SOH}" in rejected.reject for code in _UNKNOWN_TAG
    ):
        return f"{rejected.reason}. To let such tags pass, set the session's unknown_tags"
    return rejected.reason


def _order_meant(market: Market, rejected: RejectedRequest) -> Order | None:
    """The order that a cancel or amendment names, if it is that session's."""
    fields = rejected.fields
    order = market.orders.get(fields.get(Tag.OrderID, ""))
    if order is None and Tag.OrigClOrdID in fields:
        order = market.find(rejected.session, fields[Tag.OrigClOrdID])
    return order if order and order.ticket.owner == rejected.session else None
