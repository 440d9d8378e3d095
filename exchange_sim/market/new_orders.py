"""A new order: it is checked, acknowledged, and sent to its book."""

from datetime import timedelta

from msgspec.structs import replace

from exchange_sim.market import checks, extended
from exchange_sim.market.book import Book
from exchange_sim.market.closing import entry as moc_entry
from exchange_sim.market.commands import Enter
from exchange_sim.market.conditional import entry as conditional_entry
from exchange_sim.market.conditional.rounds import end_round
from exchange_sim.market.continuous import crosses
from exchange_sim.market.continuous.entry import enter
from exchange_sim.market.continuous.resting import start_long_life
from exchange_sim.market.events import Accepted, Held, Rejected, StatusGiven
from exchange_sim.market.ledger import Ledger
from exchange_sim.market.orders import Order
from exchange_sim.market.prices import SELL
from exchange_sim.market.refusals import Reason, Refusal
from exchange_sim.market.ticket import FIRM_UPS, Ticket

_ACCEPTED = Accepted()


def new_order(ledger: Ledger, book: Book | None, command: Enter) -> None:
    ticket = command.ticket
    if ticket.conditional:
        ticket = conditional_entry.with_implied_peg(ticket)
    earlier = ledger.find(ticket.owner, ticket.client_id)
    if earlier is not None and command.possible_resend:
        give_status(ledger, earlier, StatusGiven(ticket.client_id))
        return
    try:
        if earlier is not None:
            raise Refusal(Reason.DUPLICATE_ID, duplicate_text(ticket.client_id, earlier))
        if command.problem:
            raise Refusal(*command.problem)
        if ledger.day.orders_entered >= ledger.limits.orders_per_day:
            text = f"The venue has taken its limit of {ledger.limits.orders_per_day:,} orders a day"
            raise Refusal(Reason.OVER_LIMIT, text)
        if book is None:
            raise Refusal(Reason.UNKNOWN_SYMBOL, f"Unknown symbol {ticket.symbol}")
        _check(book, ticket)
    except Refusal as refusal:
        reject(ledger, Rejected(ticket, refusal.reason, refusal.text))
        return
    order = _accept(book, ticket)
    if ticket.cross:
        crosses.put_through(book, order, _accept(book, replace(ticket, side=SELL)))
    elif ticket.conditional in FIRM_UPS:
        conditional_entry.rest_firm_up(book, order)
        open_round = book.listing.round
        if open_round and all(each.answered for each in open_round.invitations.values()):
            end_round(book)
    elif ticket.duration == "close":
        moc_entry.rest(book, order)
    elif ticket.conditional == "conditional":
        book.rest(order, "conditional")
    elif ticket.stop_price is not None:
        book.rest(order, "stop")
    else:
        enter(book, order, book.lit[ticket.side].best)


def duplicate_text(client_id: str, earlier: Order) -> str:
    return f"Duplicate ClOrdID: {client_id} was already used for order {earlier.id}"


def give_status(ledger: Ledger, order: Order, news: StatusGiven | Held) -> None:
    """Report with the status that shows a pending request, as a fill's report does not."""
    status, order.status = order.status, order.present_status
    ledger.report(order, news)
    order.status = status


def reject(ledger: Ledger, news: Rejected) -> None:
    order = ledger.new_order(news.ticket)
    order.status = "rejected"
    ledger.report(order, news)
    # Rejected orders count towards the day's limit, which is what bounds memory.
    if news.status_request is None and ledger.day.orders_entered < ledger.limits.orders_per_day:
        _keep(ledger, order)
    else:
        del ledger.changed[order.id]


def set_expiry(book: Book, order: Order) -> None:
    ticket = order.ticket
    order.expires = ticket.expires
    if ticket.duration == "gtc":
        order.expires = book.ledger.day.date + timedelta(days=book.rulebook.gtc_days)


def _check(book: Book, ticket: Ticket) -> None:
    checks.check_terms(book, ticket)
    if ticket.min_quantity or ticket.min_interaction:
        checks.check_minimums(ticket)
    checks.check_open(book)
    if ticket.duration == "close":
        moc_entry.check_entry(book, ticket)
    elif ticket.conditional and ticket.conditional != "opt_in":
        conditional_entry.check(book, ticket, ticket.quantity)
    else:
        checks.check_continuous(book, ticket, ticket.price, ticket.quantity)


def _keep(ledger: Ledger, order: Order) -> None:
    ledger.day.orders_entered += 1
    ledger.orders[order.id] = order
    ledger.remember(order, order.ticket.client_id)


def _accept(book: Book, ticket: Ticket) -> Order:
    ledger = book.ledger
    order = ledger.new_order(ticket)
    order.split(ticket.quantity, book.board_lot)
    if ticket.duration != "day":
        set_expiry(book, order)
    if ticket.long_life:
        start_long_life(book, order)
    if ticket.price is None and book.listing.stage == "extended":
        order.price = extended.session_price(book)
    _keep(ledger, order)
    noted = ticket.dark or ticket.self_trade
    ledger.report(order, Accepted(_note(book, ticket)) if noted else _ACCEPTED)
    return order


def _note(book: Book, ticket: Ticket) -> str:
    """Say so when the rules take an instruction but give it no effect."""
    if ticket.dark and ticket.long_life:
        return "Long Life earns a dark order no priority (rule C.2.01(1))"
    if ticket.duration in ("open", "close") and ticket.self_trade not in (None, "manage"):
        return "Self-trade prevention does not act in a call; only self-trade management does"
    if ticket.conditional == "opt_in" and not book.is_large(
        ticket.quantity, conditional_entry.valued_at(book, ticket)
    ):
        return "Below the conditional book's minimum size, so it causes no invitations"
    return ""
