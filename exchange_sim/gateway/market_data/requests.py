"""A MarketDataRequest (V): what it asks for, or why it cannot be served."""

from collections.abc import Container
from dataclasses import dataclass

from exchange_sim.fix.framing import split_fields, whole_number
from exchange_sim.gateway.dialect import Dialect, dialect_of
from exchange_sim.gateway.market_data.entries import ENTRY_TYPES
from exchange_sim.gateway.session.session import Session

# MDReqRejReason(281)
UNKNOWN_SYMBOL = "0"
DUPLICATE_ID = "1"
OVER_LIMIT = "2"
BAD_DEPTH = "5"
NOT_AGGREGATED = "7"
BAD_ENTRY_TYPE = "8"
BAD_TRADING_SESSION = "9"
BAD_SCOPE = "A"
BAD_OPEN_CLOSE_FLAG = "B"


class RequestError(Exception):
    def __init__(self, reason: str | None, text: str) -> None:
        super().__init__(text)
        self.reason = reason


@dataclass(frozen=True, eq=False)
class Request:
    session: Session
    dialect: Dialect
    id: str
    symbols: tuple[str, ...]
    entry_types: frozenset[str]
    depth: int | None  # None is the whole book
    incremental: bool


def read_request(
    session: Session, fields: dict[str, str], text: str, listed: Container[str]
) -> Request:
    """Raises RequestError. Values that FIX does not have were refused by the dictionary."""
    pairs = split_fields(text)
    symbols = tuple(dict.fromkeys(value for tag, value in pairs if tag == "55"))
    entry_types = frozenset(value for tag, value in pairs if tag == "269")
    depth = whole_number(fields["264"])
    if depth is None:
        raise RequestError(BAD_DEPTH, "MarketDepth(264) must be 0 for all prices, or how many")
    if fields.get("266") == "N":
        raise RequestError(NOT_AGGREGATED, "The book is given by price, not by order: omit 266=N")
    if not entry_types or not entry_types <= ENTRY_TYPES.keys():
        served = ", ".join(f"{value} {name}" for value, name in ENTRY_TYPES.items())
        raise RequestError(BAD_ENTRY_TYPE, f"MDEntryType(269) must be among: {served}")
    _check_filters(fields)
    if not symbols:
        raise RequestError(UNKNOWN_SYMBOL, "The request names no symbol")
    for symbol in symbols:
        if symbol not in listed:
            raise RequestError(UNKNOWN_SYMBOL, f"Unknown symbol {symbol}")
    dialect, incremental = dialect_of(session.settings), whole_number(fields.get("265", "1")) == 1
    return Request(
        session, dialect, fields["262"], symbols, entry_types, depth or None, incremental
    )


def _check_filters(fields: dict[str, str]) -> None:
    if "336" in fields:
        raise RequestError(BAD_TRADING_SESSION, "Data covers the whole day: omit tag 336")
    if fields.get("546", "1") != "1":
        raise RequestError(BAD_SCOPE, "Data covers this exchange only: Scope(546) must be 1")
    if not set(fields.get("286", "").split()) <= {"0", "3"}:
        text = "OpenCloseSettlFlag(286) must be 0 for today's prices or 3 for the indicative open"
        raise RequestError(BAD_OPEN_CLOSE_FLAG, text)
