"""The market's news about orders, as ExecutionReports (8) and OrderCancelRejects (9)."""

from functools import cache, lru_cache

from exchange_sim.gateway.dialect import Dialect, echoed, text_field, transact_time
from exchange_sim.market.model import events as e
from exchange_sim.market.model.orders import Status
from exchange_sim.market.model.prices import BUY, format_average, format_price
from exchange_sim.market.model.rejections import RejectReason
from exchange_sim.market.model.ticket import Ticket

STATUS: dict[Status, str] = {
    "new": "0",
    "partly_filled": "1",
    "filled": "2",
    "cancelled": "4",
    "pending_cancel": "6",
    "rejected": "8",
    "pending_amend": "E",
}
_SESSIONS = {"opening": "O", "continuous": "P", "closing": "M", "extended": "E"}

# Each pair is the value in FIX 4.4, then in FIX 4.2.
_RESTATEMENTS = {"repriced": ("3", "3"), "triggered": ("8", "4"), "reduced": ("5", "5")}
_ORD_REJ_REASONS = {
    reason: values
    for values, reasons in {
        ("1", "1"): [RejectReason.UNKNOWN_SYMBOL],
        ("2", "2"): [RejectReason.MARKET_CLOSED, RejectReason.HALTED, RejectReason.WRONG_PHASE],
        ("3", "3"): [RejectReason.OVER_LIMIT, RejectReason.THROTTLED],
        ("4", "4"): [RejectReason.MOC_ENTRY_CLOSED],
        ("5", "5"): [RejectReason.UNKNOWN_ORDER],
        ("6", "6"): [RejectReason.DUPLICATE_ID],
        ("11", "0"): [
            RejectReason.CONFLICTING_INSTRUCTIONS,
            RejectReason.UNSUPPORTED_INSTRUCTION,
            RejectReason.NOT_IN_RULEBOOK,
        ],
        ("13", "0"): [
            RejectReason.BAD_QUANTITY,
            RejectReason.NOT_BOARD_LOTS,
            RejectReason.NOT_LARGE,
        ],
    }.items()
    for reason in reasons
}
_CXL_REJ_REASONS = {
    RejectReason.TOO_LATE: ("0", "0"),
    RejectReason.MOC_LOCKED_IN: ("0", "0"),
    RejectReason.UNKNOWN_ORDER: ("1", "1"),
    RejectReason.ALREADY_PENDING: ("3", "3"),
    RejectReason.DUPLICATE_ID: ("6", "2"),
}


def execution_report(report: e.Report, ticket: Ticket, dialect: Dialect, time: str) -> str:
    """`time` is the report's, as a FIX timestamp."""
    news, status = report.news, STATUS[report.status]
    echo, text = echoed(ticket.echo, dialect)
    if type(news) is e.Filled:
        markers = _markers(
            dialect, news.contra_broker, news.active, news.session,
            news.against_dark, news.by_reprice, news.price_setter, news.off_tape,
        )  # fmt: skip
        what = (
            f"150={status if dialect.fix42 else 'F'}\x0139={status}\x0111={ticket.client_id}\x01"
            f"32={news.quantity}\x0131={format_price(news.price)}\x01{markers}"
        )
    elif type(news) is e.Accepted:
        what = f"150=0\x0139=0\x0111={ticket.client_id}\x01{_transaction('0', dialect)}"
        text = text_field(news.text) if news.text else text
    else:
        what, text = _other_news(report, ticket.client_id, dialect), _text_of(news) or text
    # Only its acknowledgement, or its rejection, speaks of a cross as a whole.
    whole = ticket.cross and (type(news) is e.Accepted or status == "8")
    terms = _terms(ticket.side, ticket.short, bool(whole), report.quantity, report.price)
    average = format_average(report.notional, report.filled) if report.filled else "0"
    return (
        f"37={report.order_id}\x0117={report.exec_id}\x01{what}55={ticket.symbol}\x01"
        # A ticket with no quantity could not be read: its echo has the client's own figures.
        f"{terms if ticket.quantity else ''}151={report.leaves}\x0114={report.filled}\x01"
        f"6={average}\x0160={time}\x01{echo}{text}"
    )


def cancel_reject(refused: e.CancelRejected, dialect: Dialect) -> str:
    reason = _CXL_REJ_REASONS.get(refused.reason, ("2", "2"))[dialect.fix42]
    return (
        f"37={refused.order_id or 'NONE'}\x0111={refused.request_id}\x01"
        f"41={refused.original_id}\x0139={STATUS[refused.status]}\x01"
        f"434={'1' if refused.action == 'cancel' else '2'}\x01102={reason}\x01"
        f"60={transact_time(refused.time_us)}\x01"
        f"{reject_number(refused.reason, dialect)}{text_field(refused.text)}"
    )


def reject_number(reason: RejectReason, dialect: Dialect) -> str:
    return f"6779={reason.value}\x01" if dialect.tsx else ""


@lru_cache(maxsize=8_192)
def _terms(side: int, short: bool, cross: bool, quantity: int, price: int | None) -> str:
    code = ("9" if short else "8") if cross else "1" if side == BUY else "5" if short else "2"
    limit = "" if price is None else f"44={format_price(price)}\x01"
    return f"54={code}\x0138={quantity}\x01{limit}"


@cache
def _transaction(kind: str, dialect: Dialect) -> str:
    return f"20={kind}\x01" if dialect.fix42 else ""


@lru_cache(maxsize=8_192)
def _markers(
    dialect: Dialect,
    contra_broker: int,
    active: bool,
    session: str,
    dark: bool,
    by_reprice: bool,
    setter: bool,
    off_tape: bool,
) -> str:
    fields = f"{_transaction('0', dialect)}382=1\x01375={contra_broker:03d}\x01"
    if not dialect.tsx:
        return fields
    return (
        f"{fields}6780=X{'A' if active else 'P'}{_SESSIONS[session]}0{'D' if dark else '0'}00"
        f"{'A' if by_reprice else '0'}{'S' if setter else '0'}\x01"
    ) + ("7733=Y\x01" if off_tape else "")


def _other_news(report: e.Report, client_id: str, dialect: Dialect) -> str:
    """What happened, to whose request, and the fields that only this news has."""
    fix42, status = dialect.fix42, STATUS[report.status]
    exec_type, transaction, fields = status, "0", ""
    match news := report.news:
        case e.Cancelled() | e.Pending() if news.request_id:
            client_id, fields = news.request_id, f"41={client_id}\x01"
        case e.Amended():
            exec_type, fields = "5", f"41={news.original_id}\x01"
            status = "5" if fix42 and not report.filled else status
        case e.Restated():
            exec_type, fields = "D", f"378={_RESTATEMENTS[news.cause][fix42]}\x01"
        case e.Invited():
            fields = f"126={transact_time(news.deadline_us)}\x01"
            fields += f"26002={news.invitation}\x01" if dialect.tsx else ""
        case e.Revised():
            fields = f"19={news.exec_id}\x0132={news.quantity}\x0131={format_price(news.price)}\x01"
            kind, transaction = ("H", "1") if news.busted else ("G", "2")
            exec_type = status if fix42 else kind
        case e.StatusGiven():
            exec_type, transaction = status if fix42 else "I", "3"
            fields = _status_request(news.request_id, dialect)
        case e.Rejected():
            reason = _ORD_REJ_REASONS.get(news.reason, ("99", "0"))[fix42]
            fields = f"103={reason}\x01{reject_number(news.reason, dialect)}"
            if news.status_request is not None:
                exec_type, transaction = status if fix42 else "I", "3"
                fields += _status_request(news.status_request, dialect)
    named = f"11={client_id}\x01" if client_id else ""  # a status request may give only 37
    return f"150={exec_type}\x0139={status}\x01{named}{_transaction(transaction, dialect)}{fields}"


def _status_request(request_id: str, dialect: Dialect) -> str:
    return f"790={request_id}\x01" if request_id and (dialect.tsx or not dialect.fix42) else ""


def _text_of(news: e.OrderUpdate) -> str:
    match news:
        case e.Cancelled() | e.Pending() | e.Restated() | e.Rejected():
            return text_field(news.text)
        case e.Invited():
            return text_field(f"Invitation {news.invitation}: firm up before ExpireTime(126)")
        case e.Revised():
            return text_field(
                f"Trade {'busted' if news.busted else 'corrected'} by trading services"
            )
    return ""
