"""The extended session: the continuous book at one price (rule C.2.54)."""

from exchange_sim.market.book import execution, symbol_states
from exchange_sim.market.book.book import Book
from exchange_sim.market.continuous.reactivation import start_trading, trigger_at_close
from exchange_sim.market.model.orders import by_time
from exchange_sim.market.model.prices import format_price, reaches, round_to_tick
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.ticket import Ticket


def session_price(book: Book) -> int:
    return round_to_tick(book.listing.last_sale)


def begin(book: Book) -> None:
    listing = book.listing
    if listing.security.moc and listing.closing_price is None:
        return  # rule C.2.54(1): it has had no closing call
    if listing.closing_price is not None:
        trigger_at_close(book)
    symbol_states.move(listing, "extended_session")
    price = session_price(book)
    carried = [
        order
        for order in book.orders.values()
        if order.place != "stop"
        and not order.ticket.peg
        and reaches(order.ticket.side, order.price, price)
    ]
    for order in carried:
        shown = order.shown
        book.remove(order)
        order.shown = 0 if order.ticket.dark else shown or order.full_display
    for order in sorted(carried, key=by_time):
        order.regular_price = order.price if order.price != price else None
        execution.reprice(book, order, price, "the extended session's one price (rule C.2.54(2))")
        book.add(order, "dark" if order.ticket.dark else "lit")
    if book.trading:
        start_trading(book)


def check(book: Book, ticket: Ticket, price: int | None) -> None:
    """`price` is the one at which the order would work."""
    if ticket.peg or ticket.stop_price is not None:
        name = "Pegged" if ticket.peg else "On-stop"
        text = f"{name} orders do not trade in the extended session; use a limit or market order"
        raise RejectionError(RejectReason.WRONG_PHASE, text)
    if price is not None and price != session_price(book):
        text = (
            f"The extended session trades {book.symbol} only at its last sale price, "
            f"{format_price(session_price(book))}, not {format_price(price)} (rule C.2.54(2))"
        )
        raise RejectionError(RejectReason.NOT_AT_LAST_SALE, text)
