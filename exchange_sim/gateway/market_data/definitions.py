"""Which symbols are listed: SecurityDefinitionRequest (c) and SecurityListRequest (x)."""

from collections.abc import Iterator

from exchange_sim.fix.framing import whole_number
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.fix.values import (
    SecurityListRequestType,
    SecurityRequestResult,
    SecurityRequestType,
    SecurityResponseType,
    SubscriptionRequestType,
)
from exchange_sim.gateway.dialect import Dialect, dialect_of, text_field
from exchange_sim.gateway.securities import as_written, contradiction, symbol_of
from exchange_sim.gateway.session.routing import return_route
from exchange_sim.gateway.session.session import Session
from exchange_sim.market.book.book import Book
from exchange_sim.market.market import Market
from exchange_sim.market.model.prices import format_price

SYMBOLS_PER_LIST = 100

_NONE_LISTED = "No symbol is listed"


def define(market: Market, session: Session, fields: dict[str, str], text: str) -> None:
    """Answer with a SecurityDefinition (d) for each symbol."""
    session.work(_define(market, session, fields))


def list_securities(market: Market, session: Session, fields: dict[str, str], text: str) -> None:
    """Answer with a SecurityList (y), in several messages if it is long."""
    if fields.get(Tag.SubscriptionRequestType) != SubscriptionRequestType.UNSUBSCRIBE:
        session.work(_list_securities(market, session, fields))


def _define(market: Market, session: Session, fields: dict[str, str]) -> Iterator[None]:
    dialect, route = dialect_of(session.settings), return_route(fields)
    stock44 = not dialect.fix42 and not dialect.tsx  # which has no lists in this message
    kind, symbol = str(whole_number(fields[Tag.SecurityRequestType])), symbol_of(fields)

    def answer(response: str, total: int, body: str) -> None:
        count = "" if stock44 else f"393={total}\x01"
        ids = _ids(session, fields)
        session.send(MsgType.SecurityDefinition, f"{route}{ids}323={response}\x01{count}{body}")

    if kind == SecurityRequestType.LIST_TYPES or (
        not symbol and kind != SecurityRequestType.LIST_SECURITIES
    ):
        advice = "Ask for one Symbol(55), or for all with 321=3"
        answer(SecurityResponseType.REJECTED, 0, text_field(advice))
    elif symbol and (why := _why_not_listed(market, fields)):
        answer(SecurityResponseType.NO_MATCH, 0, f"55={as_written(fields)}\x01{text_field(why)}")
    elif symbol:
        description = _describe(market.books[symbol], dialect, as_written(fields))
        answer(SecurityResponseType.ACCEPTED, 1, description)
    elif not market.books:
        answer(SecurityResponseType.NO_MATCH, 0, text_field(_NONE_LISTED))
    else:
        books = list(market.books.values())
        listed = (
            SecurityResponseType.ACCEPTED if stock44 else SecurityResponseType.LIST_OF_SECURITIES
        )
        for book in books:
            if not session.logged_on:
                return
            answer(listed, len(books), _describe(book, dialect, book.symbol))
            yield


def _list_securities(market: Market, session: Session, fields: dict[str, str]) -> Iterator[None]:
    dialect, route = dialect_of(session.settings), return_route(fields)
    kind = str(whole_number(fields[Tag.SecurityListRequestType]))

    def answer(result: str, total: int, entries: list[str], *, is_last: bool = True) -> None:
        group = f"146={len(entries)}\x01{''.join(entries)}" if entries else ""
        session.send(
            MsgType.SecurityList,
            f"{route}{_ids(session, fields)}560={result}\x01393={total}\x01"
            f"893={'Y' if is_last else 'N'}\x01{group}",
        )

    if kind == SecurityListRequestType.SYMBOL and Tag.Symbol in fields:
        if _why_not_listed(market, fields):
            answer(SecurityRequestResult.NO_INSTRUMENTS_FOUND, 0, [])
        else:
            entry = _describe(market.books[symbol_of(fields)], dialect, as_written(fields))
            answer(SecurityRequestResult.VALID_REQUEST, 1, [entry])
    # Routers also ask for the list by Symbol, and name none.
    elif kind not in (SecurityListRequestType.ALL_SECURITIES, SecurityListRequestType.SYMBOL):
        answer(SecurityRequestResult.INVALID_OR_UNSUPPORTED_REQUEST, 0, [])
    elif not market.books:
        answer(SecurityRequestResult.NO_INSTRUMENTS_FOUND, 0, [])
    else:
        books = list(market.books.values())
        for start in range(0, len(books), SYMBOLS_PER_LIST):
            if not session.logged_on:
                return
            end = start + SYMBOLS_PER_LIST
            entries = [_describe(book, dialect, book.symbol) for book in books[start:end]]
            is_last = end >= len(books)
            answer(SecurityRequestResult.VALID_REQUEST, len(books), entries, is_last=is_last)
            yield


def _ids(session: Session, fields: dict[str, str]) -> str:
    request_id = fields[Tag.SecurityReqID]
    return f"320={request_id}\x01322={request_id}-{session.next_out}\x01"


def _why_not_listed(market: Market, fields: dict[str, str]) -> str | None:
    symbol = symbol_of(fields)
    if symbol not in market.books:
        return f"Unknown symbol {symbol}"
    rejection = contradiction(fields, market.books[symbol])
    return rejection.text if rejection else None


def _describe(book: Book, dialect: Dialect, symbol: str) -> str:
    listing, lot = book.listing, book.board_lot
    about = (
        f"Board lot {lot}, prior close {format_price(listing.prior_close)}, "
        f"{'' if listing.security.moc else 'not '}MOC-eligible"
    )
    round_lot = "" if dialect.stock42 else f"561={lot}\x01"
    return f"55={symbol}\x0115={book.currency}\x01{round_lot}{text_field(about)}"
