"""What became of orders and requests, as ExecutionReports (8) and OrderCancelRejects (9)."""

from dataclasses import dataclass
from functools import cache

from exchange_sim.fix.tags import Tag
from exchange_sim.fix.values import (
    CxlRejResponseTo,
    ExecTransType,
    ExecType,
    LastLiquidityInd,
    OrdStatus,
    Side,
)
from exchange_sim.gateway.dialect import BEYOND_STOCK, Dialect, echoed, text_field, transact_time
from exchange_sim.gateway.order_entry import echo, report_codes
from exchange_sim.gateway.order_entry.report_codes import STATUS as STATUS
from exchange_sim.market.model import events as e
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, format_average, format_price
from exchange_sim.market.model.rejections import RejectReason
from exchange_sim.market.model.ticket import Ticket

NO_ID = "NONE"

_SESSIONS = {"opening": "O", "continuous": "P", "closing": "M", "extended": "E"}
_NO_FILL = "32=0\x0131=0\x01"  # FIX 4.2 wants these on every report
_NEW_IN_FIX42 = f"20=0\x01{_NO_FILL}"
_BUY, _SELL = Side.BUY, Side.SELL  # a class's attribute is slow to read
_ADDED, _REMOVED = f"851={LastLiquidityInd.ADDED}", f"851={LastLiquidityInd.REMOVED}"


def execution_report(
    report: e.Report,
    ticket: Ticket,
    dialect: Dialect,
    time: str,
    trade_fields: str = "",
    request_route: str = "",
    is_copy: bool = False,
) -> str:
    """`time` is the report's, as a FIX timestamp, and `trade_fields` go on a fill.

    `request_route` addresses the answer to a request, in place of the order's own route.
    """
    update, own_fields = report.news, ticket.echo
    order_id, exec_id, text = report.order_id, report.exec_id, ""
    is_whole_cross = False  # only an acknowledgement or a rejection speaks of a cross as a whole
    if type(update) is e.Filled:
        happened = _fill(report, update, ticket.client_id, dialect) + trade_fields
    elif type(update) is e.Accepted:
        in_fix42 = _NEW_IN_FIX42 if dialect.fix42 else ""
        happened = f"150=0\x0139=0\x0111={ticket.client_id}\x01{in_fix42}"
        text, is_whole_cross = update.text, bool(ticket.cross)
    else:
        answer = _Answer.to(report, ticket, dialect, is_copy=is_copy)
        happened, text, own_fields = answer.fields(dialect), answer.text, answer.own_fields
        if answer.transaction == ExecTransType.STATUS:
            exec_id = 0
            order_id = NO_ID if type(update) is e.Rejected else order_id
        is_whole_cross = bool(ticket.cross) and report.status == "rejected"

    route, symbol = "", f"55={ticket.symbol}\x01"
    if own_fields.startswith(echo.LEADING_FIELDS):
        route, with_suffix, own_fields = echo.split(own_fields)
        route, symbol = "" if is_copy else route, with_suffix or symbol
    if is_copy or (not dialect.tsx and BEYOND_STOCK.search(own_fields)):
        own_fields = "".join(echoed(own_fields, dialect))
    if text:
        own_fields = _with_text(own_fields, text, keeps_note=type(update) is e.Accepted)
    if dialect.takes_unknown_tags:
        own_fields += ticket.unknown_tags

    terms = ""  # a ticket with no quantity could not be read: its echo has the client's figures
    if ticket.quantity:
        if is_whole_cross:
            side = Side.CROSS_SHORT if ticket.short else Side.CROSS
        else:
            side = _BUY if ticket.side == BUY else Side.SELL_SHORT if ticket.short else _SELL
        limit = "" if report.price is None else f"44={format_price(report.price)}\x01"
        terms = f"54={side}\x0138={report.quantity}\x01{limit}"
    average = format_average(report.notional, report.filled) if report.filled else "0"
    return (
        f"{request_route or route}37={order_id}\x0117={exec_id}\x01{happened}{symbol}{terms}"
        f"151={report.leaves}\x0114={report.filled}\x016={average}\x0160={time}\x01{own_fields}"
    )


def present_state(order: Order, update: e.OrderUpdate, time_us: int, exec_id: int = 0) -> e.Report:
    """A report that changes nothing, with the order's figures as they stand."""
    return e.Report(
        order_id=order.id,
        exec_id=exec_id,
        time_us=time_us,
        news=update,
        status=order.present_status,
        quantity=order.quantity,
        filled=order.filled,
        leaves=order.leaves,
        notional=order.notional,
        price=order.price,
    )


def cancel_reject(refused: e.CancelRejected, dialect: Dialect, request_echo: str = "") -> str:
    route, _, own_fields = echo.split(request_echo)
    # FIX 4.2 repeats the request's OrigClOrdID. FIX 4.4 gives the last one that was accepted.
    original_id = refused.original_id if dialect.fix42 else refused.accepted_id
    response_to = (
        CxlRejResponseTo.CANCEL_REQUEST
        if refused.action == "cancel"
        else CxlRejResponseTo.REPLACE_REQUEST
    )
    return (
        f"{route}37={refused.order_id or NO_ID}\x0111={refused.request_id}\x01"
        f"41={original_id or refused.original_id or NO_ID}\x0139={STATUS[refused.status]}\x01"
        f"434={response_to}\x01102={report_codes.cxl_rej_reason(refused.reason, dialect)}\x01"
        f"60={transact_time(refused.time_us)}\x01{own_fields}"
        f"{reject_number(refused.reason, dialect)}{text_field(refused.text)}"
    )


def reject_number(reason: RejectReason, dialect: Dialect) -> str:
    return f"6779={reason.value}\x01" if dialect.tsx or dialect.translated else ""


def _fill(report: e.Report, fill: e.Filled, client_id: str, dialect: Dialect) -> str:
    if dialect.fix42:
        exec_type, of_version = ExecType.PARTIAL_FILL if report.leaves else ExecType.FILL, "20=0"
    else:
        exec_type, of_version = ExecType.TRADE, _REMOVED if fill.active else _ADDED
    # A fill that completes the order also ends any pending request.
    status = (report.pending if report.leaves else None) or report.status
    markers = ""
    if dialect.tsx:
        markers = _markers(
            fill.session, fill.active, fill.against_dark, fill.by_reprice, fill.price_setter
        )
        if fill.off_tape:
            markers += "7733=Y\x01"
    return (
        f"150={exec_type}\x0139={STATUS[status]}\x0111={client_id}\x01"
        f"{of_version}\x0132={fill.quantity}\x0131={format_price(fill.price)}\x01"
        f"{_contra_group(fill.contra_broker)}{markers}"
    )


@cache
def _markers(
    session: str, active: bool, against_dark: bool, by_reprice: bool, price_setter: bool
) -> str:
    return (
        f"6780=X{'A' if active else 'P'}{_SESSIONS[session]}0{'D' if against_dark else '0'}00"
        f"{'A' if by_reprice else '0'}{'S' if price_setter else '0'}\x01"
    )


@cache
def _contra_group(broker: int) -> str:
    return f"382=1\x01375={broker:03d}\x01"


def _with_text(own_fields: str, text: str, *, keeps_note: bool) -> str:
    """The venue's text replaces the client's, but an acknowledgement still names idle tags."""
    own_fields, replaced = echo.take_field(own_fields, Tag.Text)
    if keeps_note and echo.NO_EFFECT in replaced:
        text += f"; {replaced[replaced.rindex(echo.NO_EFFECT) :]}"
    return own_fields + text_field(text)


@dataclass(slots=True)
class _Answer:
    """What sets a report apart when it is neither an acknowledgement nor a fill."""

    exec_type: str
    status: str
    client_id: str
    own_fields: str
    original_id: str = ""
    transaction: str = ExecTransType.NEW
    last_fill: str = ""
    details: str = ""
    text: str = ""

    @classmethod
    def to(cls, report: e.Report, ticket: Ticket, dialect: Dialect, *, is_copy: bool) -> "_Answer":
        answer = cls(
            exec_type=STATUS[report.status],
            status=STATUS[report.pending or report.status],
            client_id=ticket.client_id,
            own_fields=ticket.echo,
        )
        match update := report.news:
            case e.Cancelled() | e.Pending():
                answer.text = update.text
                if update.request_id:
                    answer.client_id, answer.original_id = update.request_id, ticket.client_id
            case e.Amended():
                answer.exec_type, answer.original_id = ExecType.REPLACED, update.original_id
                if dialect.fix42 and not report.filled:
                    answer.status = OrdStatus.REPLACED
            case e.Restated():
                answer.exec_type, answer.text = ExecType.RESTATED, update.text
                answer.details = f"378={report_codes.RESTATEMENTS[update.cause].of(dialect)}\x01"
            case e.Invited():
                answer._invite(update, dialect)
            case e.Revised():
                answer._revise(update, dialect)
            case e.StatusGiven():
                answer._give_status(update.request_id, dialect)
                if update.original_id:  # a cancel or an amendment has been sent again
                    answer.client_id, answer.original_id = update.asked_as, update.original_id
                elif update.asked_as != ticket.client_id:
                    answer.original_id = update.asked_as
            case e.Rejected():
                answer._reject(update, dialect, is_copy=is_copy)
        return answer

    def fields(self, dialect: Dialect) -> str:
        ids = f"11={self.client_id}\x01" if self.client_id else ""  # a question may give only 37
        ids += f"41={self.original_id}\x01" if self.original_id else ""
        last_fill = self.last_fill
        if dialect.fix42:
            last_fill = f"20={self.transaction}\x01{last_fill or _NO_FILL}"
        return f"150={self.exec_type}\x0139={self.status}\x01{ids}{last_fill}{self.details}"

    def _invite(self, invited: e.Invited, dialect: Dialect) -> None:
        self.own_fields, _ = echo.take_field(self.own_fields, Tag.ExpireTime)
        self.details = f"126={transact_time(invited.deadline_us)}\x01"
        self.details += f"26002={invited.invitation}\x01" if dialect.tsx else ""
        self.text = f"Invitation {invited.invitation}: firm up before ExpireTime(126)"

    def _revise(self, revised: e.Revised, dialect: Dialect) -> None:
        self.transaction = ExecTransType.CANCEL if revised.busted else ExecTransType.CORRECT
        if not dialect.fix42:
            self.exec_type = ExecType.TRADE_CANCEL if revised.busted else ExecType.TRADE_CORRECT
        self.last_fill = f"32={revised.quantity}\x0131={format_price(revised.price)}\x01"
        self.details = f"19={revised.exec_id}\x01"
        self.text = f"Trade {'busted' if revised.busted else 'corrected'} by trading services"

    def _give_status(self, request_id: str, dialect: Dialect) -> None:
        self.exec_type = self.status if dialect.fix42 else ExecType.ORDER_STATUS
        self.transaction = ExecTransType.STATUS
        if request_id and not dialect.stock42:
            self.details += f"790={request_id}\x01"

    def _reject(self, rejected: e.Rejected, dialect: Dialect, *, is_copy: bool) -> None:
        # A tester's fault may have put a code of its own, for the owner's version, in the echo.
        self.own_fields, injected = echo.take_field(self.own_fields, Tag.OrdRejReason)
        code = report_codes.ord_rej_reason(rejected.reason, dialect)
        if injected and rejected.reason is RejectReason.INJECTED and not is_copy:
            code = injected
        self.exec_type, self.text = ExecType.REJECTED, rejected.text
        self.client_id = rejected.ticket.client_id
        self.details = f"103={code}\x01{reject_number(rejected.reason, dialect)}"
        if rejected.status_request is not None:
            self._give_status(rejected.status_request, dialect)
