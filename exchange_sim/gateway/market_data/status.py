"""Requests for the session's status (g) and a symbol's (e), once or with updates."""

from collections import defaultdict
from typing import NamedTuple

from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.fix.values import SecurityTradingStatus, SubscriptionRequestType
from exchange_sim.gateway import broadcasts
from exchange_sim.gateway.dialect import Dialect, dialect_of, text_field
from exchange_sim.gateway.securities import as_written, contradiction, symbol_of
from exchange_sim.gateway.session.routing import return_route
from exchange_sim.gateway.session.session import Session
from exchange_sim.market.model.events import Imbalance, PhaseBegan, SymbolChanged
from exchange_sim.market.model.listing import Listing, State
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.prices import format_price
from exchange_sim.scheduler.scheduler import Scheduler

_SOLICITED = f"{Tag.UnsolicitedIndicator}=N\x01"
_TRADING_STATUS: dict[State, str] = {
    "pre_open": SecurityTradingStatus.PRE_OPEN,
    "opening_delayed": SecurityTradingStatus.DELAYED,
    "continuous": SecurityTradingStatus.READY_TO_TRADE,
    "price_extension": SecurityTradingStatus.DELAYED,
    "closed": SecurityTradingStatus.NOT_AVAILABLE_FOR_TRADING,
    "extended": SecurityTradingStatus.READY_TO_TRADE,
    "halted": SecurityTradingStatus.HALTED,
}


class _Question(NamedTuple):
    """What the answers to a request repeat of it."""

    opening: str  # the fields that route an answer and give the request's id
    written_symbol: str = ""


Subscribers = dict[Session, _Question]  # a session's new request replaces its old one


class Status:
    """Answers questions about the phase and about a symbol's state, and keeps subscribers told."""

    def __init__(self, scheduler: Scheduler) -> None:
        self._scheduler = scheduler
        self._of_phases: Subscribers = {}
        self._of_symbols: defaultdict[str, Subscribers] = defaultdict(dict)
        self._states: dict[str, State] = {}  # as their subscribers last heard

    def serve_phase(self, session: Session, fields: dict[str, str], text: str) -> None:
        kind = fields[Tag.SubscriptionRequestType]
        if kind == SubscriptionRequestType.UNSUBSCRIBE:
            self._of_phases.pop(session, None)
            return
        question = _Question(_opening(fields, Tag.TradSesReqID))
        if kind == SubscriptionRequestType.SUBSCRIBE:
            self._of_phases[session] = question
        self._send_phase(session, question.opening + _SOLICITED)

    def serve_symbol(self, session: Session, fields: dict[str, str], text: str) -> None:
        kind, symbol = fields[Tag.SubscriptionRequestType], symbol_of(fields)
        question = _Question(_opening(fields, Tag.SecurityStatusReqID), as_written(fields))
        dialect, book = dialect_of(session.settings), self._scheduler.market.books.get(symbol)
        rejection = None if book is None else contradiction(fields, book)
        if book is None or rejection:
            body = f"55={symbol}\x01326={SecurityTradingStatus.UNKNOWN}\x01"
            if not dialect.stock42:
                body += text_field(rejection.text if rejection else f"Unknown symbol {symbol}")
        elif kind == SubscriptionRequestType.UNSUBSCRIBE:
            self._unsubscribe(session, symbol)
            return
        else:
            body = self._state_of(book.listing, dialect)
            if kind == SubscriptionRequestType.SUBSCRIBE:
                self._of_symbols[symbol][session] = question
                self._states[symbol] = book.listing.state
        _send_status(session, question, _SOLICITED, body)

    def _unsubscribe(self, session: Session, symbol: str) -> None:
        self._of_symbols[symbol].pop(session, None)
        if not self._of_symbols[symbol]:
            del self._of_symbols[symbol]

    def end_all(self, session: Session) -> None:
        self._of_phases.pop(session, None)
        for symbol in list(self._of_symbols):
            self._unsubscribe(session, symbol)

    def hear(self, outcome: Outcome) -> None:
        if not self._of_phases and not self._of_symbols:
            return
        for event in outcome.events:
            if isinstance(event, PhaseBegan):
                for session, question in self._of_phases.items():
                    self._send_phase(session, question.opening + broadcasts.UNSOLICITED)
            elif isinstance(event, SymbolChanged | Imbalance) and event.symbol in self._of_symbols:
                self._tell(event.symbol, event)
        for listing in outcome.listings:
            symbol = listing.security.symbol
            if symbol in self._of_symbols and self._states[symbol] != listing.state:
                self._tell(symbol, listing)

    def _tell(self, symbol: str, change: SymbolChanged | Imbalance | Listing) -> None:
        if not isinstance(change, Imbalance):
            self._states[symbol] = change.state
        for session, question in self._of_symbols[symbol].items():
            dialect = dialect_of(session.settings)
            if isinstance(change, Imbalance):
                body = broadcasts.imbalance_status(change, dialect)
            elif isinstance(change, SymbolChanged):
                body = broadcasts.symbol_status(change, self._scheduler.now_us, dialect)
            else:
                body = self._state_of(change, dialect)
            _send_status(session, question, broadcasts.UNSOLICITED, body)

    def _send_phase(self, session: Session, opening: str) -> None:
        phase, now_us = self._scheduler.market.day.phase, self._scheduler.now_us
        body = broadcasts.session_status(phase, now_us, dialect_of(session.settings))
        session.send(MsgType.TradingSessionStatus, opening + body)

    def _state_of(self, listing: Listing, dialect: Dialect) -> str:
        state = listing.state
        # Stock FIX 4.2 has no value for pre-open.
        status = _TRADING_STATUS["closed" if dialect.stock42 and state == "pre_open" else state]
        return (
            f"55={listing.security.symbol}\x01326={status}\x01"
            f"31={format_price(listing.last_sale)}\x01"
            f"{broadcasts.describe_state(state, '', self._scheduler.now_us, dialect)}"
        )


def _opening(fields: dict[str, str], id_tag: str) -> str:
    return f"{return_route(fields)}{id_tag}={fields[id_tag]}\x01"


def _send_status(session: Session, question: _Question, indicator: str, body: str) -> None:
    """`body` begins with the symbol, which is given as the request wrote it."""
    _, _, after_symbol = body.partition("\x01")
    session.send(
        MsgType.SecurityStatus,
        f"{question.opening}{indicator}55={question.written_symbol}\x01{after_symbol}",
    )
