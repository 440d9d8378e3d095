"""Which sessions hear of each event, and in what words."""

from collections.abc import Callable, Container
from dataclasses import dataclass
from functools import partial

from exchange_sim.deprecated import renamed_attribute
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway import broadcasts
from exchange_sim.gateway.dialect import Dialect, dialect_of, transact_time
from exchange_sim.gateway.order_entry import echo
from exchange_sim.gateway.order_entry.reports import cancel_reject, execution_report, present_state
from exchange_sim.gateway.session.session import Session
from exchange_sim.market.market import Market
from exchange_sim.market.model import commands as c
from exchange_sim.market.model import events as e
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.rejections import RejectReason
from exchange_sim.market.model.ticket import Ticket

OutgoingMessage = tuple[Session, str, str]  # to whom, the message type, the body

TSXV_MIC = "XTSX"  # the TSX Venture Exchange's market identifier code


@dataclass(slots=True)
class _Recipient:
    session: Session
    dialect: Dialect
    symbols: Container[str] | None = None  # whose broadcasts it hears; None is all


class Outbound:
    """Writes one marketplace's events for its sessions. Fills name it as `last_market`."""

    letters = renamed_attribute("messages")

    def __init__(self, market: Market, last_market: str = TSXV_MIC) -> None:
        self._market = market
        self._last_market = last_market
        self._recipients: dict[str, _Recipient] = {}  # by the session's name
        self._drop_copies: dict[int, list[_Recipient]] = {}  # by broker
        self._trade_date = market.day.date
        self._trade_fields = self._write_trade_fields()
        self._time_ms, self._time = 0, transact_time(0)  # of the latest outcome

    def add(self, session: Session) -> None:
        recipient = _Recipient(session, dialect_of(session.settings))
        self._recipients[session.name] = recipient
        if session.settings.role == "drop_copy":
            self._drop_copies.setdefault(session.settings.broker, []).append(recipient)

    def remove(self, session: Session) -> None:
        recipient = self._recipients.pop(session.name)
        if session.settings.role == "drop_copy":
            self._drop_copies[session.settings.broker].remove(recipient)

    def broadcast_only(self, session: Session, symbols: Container[str] | None) -> None:
        """Send this session SecurityStatus broadcasts for these symbols alone; None is all."""
        self._recipients[session.name].symbols = symbols

    def messages(self, outcome: Outcome) -> list[OutgoingMessage]:
        """Nothing is sent here, so that a fault in one message leaves all of them unsent."""
        if outcome.day.date != self._trade_date:
            self._trade_date = outcome.day.date
            self._trade_fields = self._write_trade_fields()
        messages: list[OutgoingMessage] = []
        if outcome.time_us // 1_000 != self._time_ms:
            self._time_ms, self._time = outcome.time_us // 1_000, transact_time(outcome.time_us)
        orders, time = self._market.orders, self._time
        for event in outcome.events:
            if type(event) is e.Report:
                update = event.news
                if type(update) is e.Accepted or type(update) is e.Filled:
                    ticket, route = orders[event.order_id].ticket, ""
                else:
                    route = _route_of_request(update, outcome.command)
                    event, ticket = self._subject_of(event)
                if owner := self._recipients.get(ticket.owner):
                    dialect, trade_fields = owner.dialect, self._trade_fields
                    body = execution_report(event, ticket, dialect, time, trade_fields, route)
                    messages.append((owner.session, MsgType.ExecutionReport, body))
                if ticket.broker in self._drop_copies:
                    messages += self._copies(event, ticket, time)
            elif type(event) is not e.Trade:
                messages += self._other_messages(event, outcome)
        return messages

    def _write_trade_fields(self) -> str:
        day = self._trade_date.isoformat().replace("-", "")
        return f"{Tag.LastMkt}={self._last_market}\x01{Tag.TradeDate}={day}\x01"

    def _subject_of(self, report: e.Report) -> tuple[e.Report, Ticket]:
        """A duplicate is rejected with the state of the order that has its ClOrdID.

        Otherwise the client would take that order for dead.
        """
        update = report.news
        if type(update) is not e.Rejected:
            return report, self._market.orders[report.order_id].ticket
        if update.reason is RejectReason.DUPLICATE_ID and (
            earlier := self._market.find(update.ticket.owner, update.ticket.client_id)
        ):
            return present_state(earlier, update, report.time_us, report.exec_id), earlier.ticket
        return report, update.ticket

    def _copies(self, report: e.Report, ticket: Ticket, time: str) -> list[OutgoingMessage]:
        copies: list[OutgoingMessage] = []
        for recipient in self._drop_copies[ticket.broker]:
            session, dialect = recipient.session, recipient.dialect
            if _is_copied(report.news, session) and session.name != ticket.owner:
                body = execution_report(
                    report, ticket, dialect, time, self._trade_fields, is_copy=True
                )
                marker = "" if dialect.fix42 else f"{Tag.CopyMsgIndicator}=Y\x01"
                copies.append((session, MsgType.ExecutionReport, body + marker))
        return copies

    def _other_messages(self, event: e.Event, outcome: Outcome) -> list[OutgoingMessage]:
        match event:
            case e.CancelRejected() if owner := self._recipients.get(event.owner):
                body = cancel_reject(event, owner.dialect, self._echo_for(event, outcome.command))
                return [(owner.session, MsgType.OrderCancelReject, body)]
            case e.PhaseBegan():
                write = partial(broadcasts.session_status, event.phase, outcome.time_us)
                return self._broadcast(MsgType.TradingSessionStatus, write)
            case e.SymbolChanged():
                write = partial(broadcasts.symbol_status, event, outcome.time_us)
                return self._broadcast(MsgType.SecurityStatus, write, event.symbol)
            case e.Imbalance():
                write = partial(broadcasts.imbalance_status, event)
                return self._broadcast(MsgType.SecurityStatus, write, event.symbol)
        return []

    def _echo_for(self, refused: e.CancelRejected, command: c.Command) -> str:
        """The request's own fields. One that was held is long gone, so its order's route serves."""
        if isinstance(command, c.Cancel | c.Amend) and command.client_id == refused.request_id:
            return command.echo
        order = self._market.orders.get(refused.order_id)
        return echo.split(order.ticket.echo).route if order else ""

    def _broadcast(
        self, msg_type: str, write: Callable[[Dialect], str], symbol: str | None = None
    ) -> list[OutgoingMessage]:
        listeners = [
            each
            for each in self._recipients.values()
            if each.session.logged_on
            and each.session.settings.broadcasts
            and (symbol is None or each.symbols is None or symbol in each.symbols)
        ]
        dialects = {each.dialect for each in listeners}
        bodies = {dialect: broadcasts.UNSOLICITED + write(dialect) for dialect in dialects}
        return [(each.session, msg_type, bodies[each.dialect]) for each in listeners]


def _route_of_request(update: e.OrderUpdate, command: c.Command) -> str:
    """An answer goes to whoever asked, who need not be whoever entered the order."""
    if isinstance(update, e.Rejected):
        return echo.split(update.ticket.echo).route
    if isinstance(command, (c.Cancel, c.Amend)):
        is_its_answer = isinstance(update, e.StatusGiven) or (
            isinstance(update, (e.Cancelled, e.Pending)) and update.request_id == command.client_id
        )
        return echo.split(command.echo).route if command.echo and is_its_answer else ""
    if isinstance(update, e.StatusGiven) and isinstance(command, (c.Enter, c.AskStatus)):
        return echo.split(command.ticket.echo).route
    return ""


def _is_copied(update: e.OrderUpdate, session: Session) -> bool:
    if isinstance(update, e.StatusGiven) or (
        isinstance(update, e.Rejected) and update.status_request is not None
    ):
        return False  # an answer to a question changes nothing
    return session.settings.drop_copy == "all" or isinstance(update, e.Filled | e.Revised)
