"""A SecurityDefinitionRequest (c), answered by a SecurityDefinition (d) for each symbol."""

from exchange_sim.fix.framing import whole_number
from exchange_sim.gateway.dialect import dialect_of, text_field
from exchange_sim.gateway.session.session import Session
from exchange_sim.market.book.book import Book
from exchange_sim.market.market import Market
from exchange_sim.market.model.prices import format_price

_LIST_TYPES, _LIST_SYMBOLS = 2, 3  # SecurityRequestType(321)
_ACCEPTED, _LISTED, _REJECTED, _NO_MATCH = "1", "4", "5", "6"  # SecurityResponseType(323)


def define(market: Market, session: Session, fields: dict[str, str], text: str) -> None:
    dialect = dialect_of(session.settings)
    stock44 = not dialect.fix42 and not dialect.tsx  # which has no lists in this message
    kind, symbol = whole_number(fields["321"]), fields.get("55")

    def answer(response: str, total: int, body: str) -> None:
        ids = f"320={fields['320']}\x01322={fields['320']}-{session.next_out}\x01"
        count = "" if stock44 else f"393={total}\x01"
        session.send("d", f"{ids}323={response}\x01{count}{body}")

    def describe(book: Book) -> str:
        listing, lot = book.listing, book.board_lot
        about = (
            f"Board lot {lot}, prior close {format_price(listing.prior_close)}, "
            f"{'' if listing.security.moc else 'not '}MOC-eligible"
        )
        round_lot = f"561={lot}\x01" if dialect.tsx or not dialect.fix42 else ""
        return f"55={book.symbol}\x0115=CAD\x01{round_lot}{text_field(about)}"

    if kind == _LIST_TYPES or (symbol is None and kind != _LIST_SYMBOLS):
        answer(_REJECTED, 0, text_field("Ask for one Symbol(55), or for all with 321=3"))
    elif symbol in market.books:
        answer(_ACCEPTED, 1, describe(market.books[symbol]))
    elif symbol is not None:
        answer(_NO_MATCH, 0, f"55={symbol}\x01{text_field(f'Unknown symbol {symbol}')}")
    elif not market.books:
        answer(_NO_MATCH, 0, text_field("No symbol is listed"))
    else:
        for book in market.books.values():
            answer(_ACCEPTED if stock44 else _LISTED, len(market.books), describe(book))
