"""The market's news about orders, as ExecutionReports (8) and OrderCancelRejects (9)."""

from functools import cache

from exchange_sim.gateway.dialect import Dialect, echoed, text_field, transact_time
from exchange_sim.market import events as e
from exchange_sim.market.orders import Status
from exchange_sim.market.prices import BUY, format_average, format_price
from exchange_sim.market.refusals import Reason
from exchange_sim.market.ticket import Ticket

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
        ("1", "1"): [Reason.UNKNOWN_SYMBOL],
        ("2", "2"): [Reason.MARKET_CLOSED, Reason.HALTED, Reason.WRONG_PHASE],
        ("3", "3"): [Reason.OVER_LIMIT, Reason.THROTTLED],
        ("4", "4"): [Reason.MOC_ENTRY_CLOSED],
        ("5", "5"): [Reason.UNKNOWN_ORDER],
        ("6", "6"): [Reason.DUPLICATE_ID],
        ("11", "0"): [
            Reason.CONFLICTING_INSTRUCTIONS,
            Reason.UNSUPPORTED_INSTRUCTION,
            Reason.NOT_IN_RULEBOOK,
        ],
        ("13", "0"): [Reason.BAD_QUANTITY, Reason.NOT_BOARD_LOTS, Reason.NOT_LARGE],
    }.items()
    for reason in reasons
}
_CXL_REJ_REASONS = {
    Reason.TOO_LATE: ("0", "0"),
    Reason.MOC_LOCKED_IN: ("0", "0"),
    Reason.UNKNOWN_ORDER: ("1", "1"),
    Reason.ALREADY_PENDING: ("3", "3"),
    Reason.DUPLICATE_ID: ("6", "2"),
}


def execution_report(report: e.Report, ticket: Ticket, dialect: Dialect) -> str:
    news, fix42 = report.news, dialect.fix42
    status, client_id = STATUS[report.status], ticket.client_id
    echo, text = echoed(ticket.echo, dialect)
    side = "1" if ticket.side == BUY else "5" if ticket.short else "2"
    transaction, extra = "0", ""
    if type(news) is e.Accepted:
        exec_type = "0"
        if news.text:
            text = text_field(news.text)
        if ticket.cross:
            side = "9" if ticket.short else "8"
    elif type(news) is e.Filled:
        exec_type = status if fix42 else "F"
        extra = (
            f"32={news.quantity}\x0131={format_price(news.price)}\x01"
            f"382=1\x01375={news.contra_broker:03d}\x01"
        )
        if dialect.tsx:
            extra += _markers(
                news.active, news.session, news.against_dark,
                news.by_reprice, news.price_setter, news.off_tape,
            )  # fmt: skip
    else:
        if isinstance(news, e.Cancelled | e.Held) and news.request_id:
            client_id, extra = news.request_id, f"41={client_id}\x01"
        elif isinstance(news, e.Amended):
            extra = f"41={news.original_id}\x01"
            status = "5" if fix42 and not report.filled else status
        elif isinstance(news, e.Invited):
            extra = f"126={transact_time(news.deadline_us)}\x01"
        if report.status == "rejected" and ticket.cross:
            side = "9" if ticket.short else "8"
        exec_type, transaction, details = _other_news(news, status, dialect)
        extra += details
        text = _text_of(news) or text

    # A ticket with no quantity could not be read: its echo has the client's own figures.
    figures = f"54={side}\x0138={report.quantity}\x01" if ticket.quantity else ""
    if report.price is not None:
        figures += f"44={format_price(report.price)}\x01"
    if fix42:
        figures += f"20={transaction}\x01"
    if client_id:
        figures += f"11={client_id}\x01"
    return (
        f"37={report.order_id}\x0117={report.exec_id}\x01150={exec_type}\x0139={status}\x01"
        f"55={ticket.symbol}\x01{figures}{extra}151={report.leaves}\x0114={report.filled}\x01"
        f"6={format_average(report.notional, report.filled)}\x01"
        f"60={transact_time(report.time_us)}\x01{echo}{text}"
    )


def cancel_reject(refused: e.RequestRefused, dialect: Dialect) -> str:
    reason = _CXL_REJ_REASONS.get(refused.reason, ("2", "2"))[dialect.fix42]
    return (
        f"37={refused.order_id or 'NONE'}\x0111={refused.request_id}\x01"
        f"41={refused.original_id}\x0139={STATUS[refused.status]}\x01"
        f"434={'1' if refused.action == 'cancel' else '2'}\x01102={reason}\x01"
        f"60={transact_time(refused.time_us)}\x01"
        f"{reject_number(refused.reason, dialect)}{text_field(refused.text)}"
    )


def reject_number(reason: Reason, dialect: Dialect) -> str:
    return f"6779={reason.value}\x01" if dialect.tsx else ""


@cache
def _markers(
    active: bool, session: str, dark: bool, by_reprice: bool, setter: bool, off_tape: bool
) -> str:
    return (
        f"6780=X{'A' if active else 'P'}{_SESSIONS[session]}0{'D' if dark else '0'}00"
        f"{'A' if by_reprice else '0'}{'S' if setter else '0'}\x01"
    ) + ("7733=Y\x01" if off_tape else "")


def _other_news(news: e.News, status: str, dialect: Dialect) -> tuple[str, str, str]:
    """ExecType(150), FIX 4.2's ExecTransType(20), and the fields that only this news has."""
    fix42 = dialect.fix42
    match news:
        case e.Amended():
            return "5", "0", ""
        case e.Restated():
            return "D", "0", f"378={_RESTATEMENTS[news.cause][fix42]}\x01"
        case e.Invited():
            return "4", "0", f"26002={news.invitation}\x01" if dialect.tsx else ""
        case e.Revised():
            fields = f"19={news.exec_id}\x0132={news.quantity}\x0131={format_price(news.price)}\x01"
            exec_type, transaction = ("H", "1") if news.busted else ("G", "2")
            return status if fix42 else exec_type, transaction, fields
        case e.StatusGiven():
            return status if fix42 else "I", "3", _status_request(news.request_id, dialect)
        case e.Rejected():
            reason = _ORD_REJ_REASONS.get(news.reason, ("99", "0"))[fix42]
            fields = f"103={reason}\x01{reject_number(news.reason, dialect)}"
            if news.status_request is None:
                return "8", "0", fields
            return (
                "8" if fix42 else "I",
                "3",
                fields + _status_request(news.status_request, dialect),
            )
    return status, "0", ""  # cancelled or held


def _status_request(request_id: str, dialect: Dialect) -> str:
    return f"790={request_id}\x01" if request_id and (dialect.tsx or not dialect.fix42) else ""


def _text_of(news: e.News) -> str:
    match news:
        case e.Cancelled() | e.Held() | e.Restated() | e.Rejected():
            return text_field(news.text)
        case e.Invited():
            return text_field(f"Invitation {news.invitation}: firm up before ExpireTime(126)")
        case e.Revised():
            return text_field(
                f"Trade {'busted' if news.busted else 'corrected'} by trading services"
            )
    return ""
