"""Requests for the session's status (g) and a symbol's (e), once or with updates."""

from collections import defaultdict

from exchange_sim.gateway import broadcasts
from exchange_sim.gateway.dialect import Dialect, dialect_of, text_field
from exchange_sim.gateway.session.session import Session
from exchange_sim.market.model.events import Imbalance, PhaseBegan, SymbolChanged
from exchange_sim.market.model.listing import Listing, State
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.prices import format_price
from exchange_sim.scheduler.scheduler import Scheduler

_SUBSCRIBE, _UNSUBSCRIBE = "1", "2"
_TRADING_STATUS: dict[State, str] = {
    "pre_open": "21",
    "opening_delayed": "1",
    "continuous": "17",
    "price_extension": "1",
    "closed": "18",
    "extended": "17",
    "halted": "2",
}

Subscribers = dict[Session, str]  # with the request's id; a session's new one replaces its old


class Status:
    def __init__(self, scheduler: Scheduler) -> None:
        self._scheduler = scheduler
        self._of_phases: Subscribers = {}
        self._of_symbols: defaultdict[str, Subscribers] = defaultdict(dict)
        self._states: dict[str, State] = {}  # as their subscribers last heard

    def serve_phase(self, session: Session, fields: dict[str, str], text: str) -> None:
        if fields["263"] == _UNSUBSCRIBE:
            self._of_phases.pop(session, None)
            return
        if fields["263"] == _SUBSCRIBE:
            self._of_phases[session] = fields["335"]
        self._send_phase(session, fields["335"], "N")

    def serve_symbol(self, session: Session, fields: dict[str, str], text: str) -> None:
        symbol, dialect = fields["55"], dialect_of(session.settings)
        book = self._scheduler.market.books.get(symbol)
        if book is None:
            body = f"55={symbol}\x01326=20\x01"
            if dialect.tsx or not dialect.fix42:
                body += text_field(f"Unknown symbol {symbol}")
        elif fields["263"] == _UNSUBSCRIBE:
            self._unsubscribe(session, symbol)
            return
        else:
            body = self._state_of(book.listing, dialect)
            if fields["263"] == _SUBSCRIBE:
                self._of_symbols[symbol][session] = fields["324"]
                self._states[symbol] = book.listing.state
        session.send("f", f"324={fields['324']}\x01325=N\x01{body}")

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
                for session, request_id in self._of_phases.items():
                    self._send_phase(session, request_id, "Y")
            elif isinstance(event, SymbolChanged | Imbalance) and event.symbol in self._of_symbols:
                self._tell(event.symbol, event)
        for listing in outcome.listings:
            symbol = listing.security.symbol
            if symbol in self._of_symbols and self._states[symbol] != listing.state:
                self._tell(symbol, listing)

    def _tell(self, symbol: str, news: SymbolChanged | Imbalance | Listing) -> None:
        if not isinstance(news, Imbalance):
            self._states[symbol] = news.state
        for session, request_id in self._of_symbols[symbol].items():
            dialect = dialect_of(session.settings)
            if isinstance(news, Imbalance):
                body = broadcasts.imbalance_status(news, dialect)
            elif isinstance(news, SymbolChanged):
                body = broadcasts.symbol_status(news, self._scheduler.now_us, dialect)
            else:
                body = self._state_of(news, dialect)
            session.send("f", f"324={request_id}\x01325=Y\x01{body}")

    def _send_phase(self, session: Session, request_id: str, unsolicited: str) -> None:
        phase, now_us = self._scheduler.market.day.phase, self._scheduler.now_us
        body = broadcasts.session_status(phase, now_us, dialect_of(session.settings))
        session.send("h", f"335={request_id}\x01325={unsolicited}\x01{body}")

    def _state_of(self, listing: Listing, dialect: Dialect) -> str:
        state = listing.state
        stock42 = dialect.fix42 and not dialect.tsx  # which has no value for pre-open
        status = _TRADING_STATUS["closed" if stock42 and state == "pre_open" else state]
        return (
            f"55={listing.security.symbol}\x01326={status}\x01"
            f"31={format_price(listing.last_sale)}\x01"
            f"{broadcasts.describe_state(state, '', self._scheduler.now_us, dialect)}"
        )
