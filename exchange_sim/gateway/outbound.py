"""Which sessions hear of each event, and in what words."""

from collections.abc import Callable, Container
from functools import cache, partial

from exchange_sim.deprecated import renamed_attribute
from exchange_sim.gateway import broadcasts
from exchange_sim.gateway.dialect import Dialect, dialect_of, transact_time
from exchange_sim.gateway.order_entry.reports import cancel_reject, execution_report
from exchange_sim.gateway.session.session import Session
from exchange_sim.market.market import Market
from exchange_sim.market.model import events as e
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.ticket import Ticket

OutgoingMessage = tuple[Session, str, str]  # to whom, the message type, the body


class Outbound:
    letters = renamed_attribute("messages")

    def __init__(self, market: Market) -> None:
        self._market = market
        self._sessions: dict[str, tuple[Session, Dialect]] = {}
        self._drop_copies: dict[int, list[tuple[Session, Dialect]]] = {}  # by broker
        self._broadcast_symbols: dict[str, Container[str]] = {}

    def add(self, session: Session) -> None:
        reader = self._sessions[session.comp_id] = (session, dialect_of(session.settings))
        if session.settings.role == "drop_copy":
            self._drop_copies.setdefault(session.settings.broker, []).append(reader)

    def remove(self, session: Session) -> None:
        reader = self._sessions.pop(session.comp_id)
        self._broadcast_symbols.pop(session.comp_id, None)
        if session.settings.role == "drop_copy":
            self._drop_copies[session.settings.broker].remove(reader)

    def broadcast_only(self, session: Session, symbols: Container[str] | None) -> None:
        """Send this session SecurityStatus broadcasts for these symbols alone; None is all."""
        if symbols is None:
            self._broadcast_symbols.pop(session.comp_id, None)
        else:
            self._broadcast_symbols[session.comp_id] = symbols

    def messages(self, outcome: Outcome) -> list[OutgoingMessage]:
        """Nothing is sent here, so that a fault in one message leaves all of them unsent."""
        letters: list[OutgoingMessage] = []
        orders, time = self._market.orders, transact_time(outcome.time_us)
        for event in outcome.events:
            if type(event) is e.Report:
                news = event.news
                ticket = news.ticket if type(news) is e.Rejected else orders[event.order_id].ticket
                if reader := self._sessions.get(ticket.owner):
                    body = execution_report(event, ticket, reader[1], time)
                    letters.append((reader[0], "8", body))
                if self._drop_copies:
                    letters += self._copies(event, ticket, time)
            elif type(event) is not e.Trade:
                letters += self._other_letters(event, outcome.time_us)
        return letters

    def _copies(self, report: e.Report, ticket: Ticket, time: str) -> list[OutgoingMessage]:
        return [
            (session, "8", execution_report(report, ticket, dialect, time) + _copy(dialect))
            for session, dialect in self._drop_copies.get(ticket.broker, ())
            if _is_copied(report, session) and session.comp_id != ticket.owner
        ]

    def _other_letters(self, event: e.Event, time_us: int) -> list[OutgoingMessage]:
        match event:
            case e.CancelRejected() if event.owner in self._sessions:
                session, dialect = self._sessions[event.owner]
                return [(session, "9", cancel_reject(event, dialect))]
            case e.PhaseBegan():
                return self._to_all("h", partial(broadcasts.session_status, event.phase, time_us))
            case e.SymbolChanged():
                return self._to_all(
                    "f", partial(broadcasts.symbol_status, event, time_us), event.symbol
                )
            case e.Imbalance():
                return self._to_all("f", partial(broadcasts.imbalance_status, event), event.symbol)
        return []

    def _to_all(
        self, msg_type: str, write: Callable[[Dialect], str], symbol: str | None = None
    ) -> list[OutgoingMessage]:
        body_in = cache(write)
        return [
            (session, msg_type, f"325=Y\x01{body_in(dialect)}")
            for session, dialect in self._sessions.values()
            if session.logged_on
            and session.settings.broadcasts
            and (
                symbol is None or symbol in self._broadcast_symbols.get(session.comp_id, (symbol,))
            )
        ]


def _is_copied(report: e.Report, session: Session) -> bool:
    news = report.news
    if isinstance(news, e.StatusGiven) or (
        isinstance(news, e.Rejected) and news.status_request is not None
    ):
        return False  # an answer to a question, not news
    return session.settings.drop_copy == "all" or isinstance(news, e.Filled | e.Revised)


def _copy(dialect: Dialect) -> str:
    return "" if dialect.fix42 else "797=Y\x01"
