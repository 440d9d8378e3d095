"""A MarketDataRequest (V): what it asks for, or why it cannot be served."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from exchange_sim.fix.framing import split_fields, whole_number
from exchange_sim.fix.tags import Tag
from exchange_sim.fix.values import MDReqRejReason, MDUpdateType, OpenCloseSettlFlag
from exchange_sim.gateway.dialect import Dialect, dialect_of
from exchange_sim.gateway.market_data.entries import ENTRY_TYPES
from exchange_sim.gateway.securities import DESCRIBING_TAGS, as_written, contradiction, symbol_of
from exchange_sim.gateway.session.routing import return_route
from exchange_sim.gateway.session.session import Session
from exchange_sim.market.book.book import Book

UNKNOWN_SYMBOL = MDReqRejReason.UNKNOWN_SYMBOL
DUPLICATE_ID = MDReqRejReason.DUPLICATE_REQUEST_ID
OVER_LIMIT = MDReqRejReason.NO_BANDWIDTH
BAD_DEPTH = MDReqRejReason.UNSUPPORTED_DEPTH
NOT_AGGREGATED = MDReqRejReason.UNSUPPORTED_AGGREGATION
BAD_ENTRY_TYPE = MDReqRejReason.UNSUPPORTED_ENTRY_TYPE
BAD_TRADING_SESSION = MDReqRejReason.UNSUPPORTED_SESSION
BAD_SCOPE = MDReqRejReason.UNSUPPORTED_SCOPE
BAD_OPEN_CLOSE_FLAG = MDReqRejReason.UNSUPPORTED_OPEN_CLOSE_FLAG

_LOCAL_SCOPE = "1"


class RequestError(Exception):
    """A request that cannot be served. `reason` is its MDReqRejReason(281), if one fits."""

    def __init__(self, reason: str | None, text: str) -> None:
        super().__init__(text)
        self.reason = reason


@dataclass(frozen=True, eq=False)
class Request:
    """A request for a snapshot, or a subscription."""

    session: Session
    dialect: Dialect
    id: str
    symbols: tuple[str, ...]
    entry_types: frozenset[str]
    depth: int | None  # None is the whole book
    incremental: bool
    route: str = ""
    written_symbols: Mapping[str, str] = field(default_factory=dict)

    def written(self, symbol: str) -> str:
        """A symbol is answered as it was asked for, with or without SymbolSfx(65)."""
        return self.written_symbols.get(symbol, symbol)

    def send(self, msg_type: str, body: str) -> None:
        self.session.send(msg_type, f"{self.route}{Tag.MDReqID}={self.id}\x01{body}")


def read_request(
    session: Session, fields: dict[str, str], text: str, listed: Mapping[str, Book]
) -> Request:
    """Raises RequestError. Values that FIX does not have were refused by the dictionary."""
    pairs = split_fields(text)
    depth = whole_number(fields.get(Tag.MarketDepth))
    if depth is None:
        raise RequestError(BAD_DEPTH, "MarketDepth(264) must be 0 for all prices, or how many")
    if fields.get(Tag.AggregatedBook) == "N":
        raise RequestError(NOT_AGGREGATED, "The book is given by price, not by order: omit 266=N")
    entry_types = frozenset(
        value for tag, value in pairs if tag == Tag.MDEntryType and value in ENTRY_TYPES
    )
    if not entry_types:
        served = ", ".join(f"{value} {name}" for value, name in ENTRY_TYPES.items())
        raise RequestError(BAD_ENTRY_TYPE, f"MDEntryType(269) must include one of: {served}")
    _check_filters(fields)
    written_symbols = {}
    for security in _securities(pairs):
        symbol = symbol_of(security)
        if symbol not in listed:
            raise RequestError(UNKNOWN_SYMBOL, f"Unknown symbol {symbol}")
        is_described = not DESCRIBING_TAGS.isdisjoint(security)
        if is_described and (rejection := contradiction(security, listed[symbol])):
            raise RequestError(UNKNOWN_SYMBOL, rejection.text)
        written_symbols[symbol] = as_written(security)
    if not written_symbols:
        raise RequestError(UNKNOWN_SYMBOL, "The request names no symbol")
    update_type = whole_number(fields.get(Tag.MDUpdateType, MDUpdateType.INCREMENTAL_REFRESH))
    return Request(
        session=session,
        dialect=dialect_of(session.settings),
        id=fields[Tag.MDReqID],
        symbols=tuple(written_symbols),
        entry_types=entry_types,
        depth=depth or None,
        incremental=str(update_type) == MDUpdateType.INCREMENTAL_REFRESH,
        route=return_route(fields),
        written_symbols=written_symbols,
    )


def _securities(pairs: list[tuple[str, str]]) -> list[dict[str, str]]:
    """The entries of the NoRelatedSym(146) group, each of which begins with its Symbol(55)."""
    securities: list[dict[str, str]] = []
    for tag, value in pairs:
        if tag == Tag.Symbol:
            securities.append({tag: value})
        elif securities and (tag == Tag.SymbolSfx or tag in DESCRIBING_TAGS):
            securities[-1][tag] = value
    return securities


def _check_filters(fields: dict[str, str]) -> None:
    if Tag.TradingSessionID in fields:
        raise RequestError(BAD_TRADING_SESSION, "Data covers the whole day: omit tag 336")
    if fields.get(Tag.Scope, _LOCAL_SCOPE) != _LOCAL_SCOPE:
        raise RequestError(BAD_SCOPE, "Data covers this exchange only: Scope(546) must be 1")
    flags = set(fields.get(Tag.OpenCloseSettlFlag, "").split())
    if not flags <= {OpenCloseSettlFlag.DAILY, OpenCloseSettlFlag.EXPECTED}:
        text = "OpenCloseSettlFlag(286) must be 0 for today's prices or 3 for the indicative open"
        raise RequestError(BAD_OPEN_CLOSE_FLAG, text)
