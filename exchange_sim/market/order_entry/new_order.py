"""A new order: it is checked, acknowledged, and sent to its book."""

from datetime import date, timedelta

from msgspec.structs import replace

from exchange_sim.market.auctions import moc_permissions
from exchange_sim.market.book import execution, symbol_states
from exchange_sim.market.book.book import Book
from exchange_sim.market.book.state import MarketState
from exchange_sim.market.conditional import eligibility
from exchange_sim.market.conditional.rounds import take_firm_up
from exchange_sim.market.continuous import contra_midpoint, crosses, extended
from exchange_sim.market.continuous.incoming import enter
from exchange_sim.market.continuous.reactivation import start_long_life
from exchange_sim.market.model.commands import Enter
from exchange_sim.market.model.events import Accepted, Pending, Rejected, StatusGiven
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import SELL
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.ticket import FIRM_UPS, Ticket, with_implied_terms
from exchange_sim.market.order_entry import plain, validation
from exchange_sim.market.order_entry.notes import note_on

_ACCEPTED = Accepted()


def new_order(state: MarketState, book: Book | None, command: Enter) -> None:
    ticket = command.ticket
    if ticket.conditional or ticket.contra_midpoint:
        ticket = with_implied_terms(ticket)
    earlier = state.find(ticket.owner, ticket.client_id)
    if earlier is not None and command.possible_resend:
        give_status(state, earlier, StatusGiven(ticket.client_id))
        return
    try:
        if earlier is not None or state.spent_ids:
            check_unused(state, ticket.owner, ticket.client_id, earlier)
        if command.problem:
            raise RejectionError(*command.problem)
        if state.day.orders_entered >= state.limits.orders_per_day:
            text = f"The venue has taken its limit of {state.limits.orders_per_day:,} orders a day"
            raise RejectionError(RejectReason.OVER_LIMIT, text)
        if book is None:
            raise RejectionError(RejectReason.UNKNOWN_SYMBOL, f"Unknown symbol {ticket.symbol}")
        is_plain = plain.is_plain_and_valid(book, ticket)
        if not is_plain:
            _check(book, ticket)
    except RejectionError as rejection:
        reject(state, Rejected(ticket, rejection.reason, rejection.text))
        return
    if is_plain:
        order = state.new_order(ticket)
        order.lots = ticket.quantity
        _keep(state, order)
        state.report(order, _ACCEPTED)
        plain.enter(book, order)
        return
    order = _accept(book, ticket)
    if ticket.cross:
        crosses.put_through(book, order, _accept(book, replace(ticket, side=SELL)))
    elif ticket.conditional in FIRM_UPS:
        take_firm_up(book, order)
    elif ticket.duration == "close":
        moc_permissions.rest(book, order)
    elif ticket.conditional == "conditional":
        book.rest(order, "conditional")
    elif ticket.stop_price is not None:
        book.rest(order, "stop")
    elif ticket.contra_midpoint:
        contra_midpoint.delay(book, order)
    else:
        enter(book, order, book.lit[ticket.side].best)


def check_unused(state: MarketState, owner: str, client_id: str, earlier: Order | None) -> None:
    """`earlier` is the order that the owner has used this ClOrdID for, if there is one."""
    if earlier is not None:
        raise RejectionError(RejectReason.DUPLICATE_ID, duplicate_text(client_id, earlier))
    if (owner, client_id) in state.spent_ids:
        text = f"Duplicate ClOrdID: {client_id} was already used for a request for an unknown order"
        raise RejectionError(RejectReason.DUPLICATE_ID, text)


def duplicate_text(client_id: str, earlier: Order) -> str:
    return f"Duplicate ClOrdID: {client_id} was already used for order {earlier.id}"


def give_status(state: MarketState, order: Order, update: StatusGiven | Pending) -> None:
    """Report with the status that shows a pending request. Other reports use `pending`."""
    status, order.status = order.status, order.present_status
    state.report(order, update)
    order.status = status


def reject(state: MarketState, rejected: Rejected) -> None:
    order = state.new_order(rejected.ticket)
    order.status = "rejected"
    state.report(order, rejected)
    # Rejected orders count towards the day's limit, which is what bounds memory.
    if rejected.status_request is None and state.day.orders_entered < state.limits.orders_per_day:
        _keep(state, order)
    else:
        del state.changed[order.id]


def set_expiry(book: Book, order: Order) -> None:
    ticket = order.ticket
    order.expires = ticket.expires
    if ticket.duration == "gtc":
        order.expires = book.market_state.day.date + timedelta(days=book.rulebook.gtc_days)
    elif ticket.duration == "gtd" and ticket.expires is None:
        order.expires = date.max  # its expiry time ends it


def _check(book: Book, ticket: Ticket) -> None:
    validation.check_terms(book, ticket)
    if ticket.min_quantity or ticket.min_interaction:
        validation.check_minimums(ticket)
    symbol_states.check_order(book, ticket)
    if ticket.duration == "close":
        moc_permissions.check_entry(book, ticket)
    elif ticket.conditional and ticket.conditional != "opt_in":
        eligibility.check(book, ticket, ticket.quantity)
    else:
        validation.check_continuous(book, ticket, ticket.price, ticket.quantity)


def _keep(state: MarketState, order: Order) -> None:
    state.day.orders_entered += 1
    state.orders[order.id] = order
    state.remember(order, order.ticket.client_id)


def _accept(book: Book, ticket: Ticket) -> Order:
    state = book.market_state
    order = state.new_order(ticket)
    order.split(ticket.quantity, book.board_lot)
    if ticket.duration != "day":
        set_expiry(book, order)
    if ticket.long_life:
        start_long_life(book, order)
    if ticket.price is None and book.listing.stage == "extended":
        order.price = extended.session_price(book)
    _keep(state, order)
    if ticket.conditional == "conditional":
        order.ordinal = state.ordinal(ticket.owner)  # background orders draw their answer on it
    if ticket.display_range:
        execution.draw_display(book, order)
    note = note_on(book, order)
    state.report(order, Accepted(note) if note else _ACCEPTED)
    return order
