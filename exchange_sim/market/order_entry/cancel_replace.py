"""A client's cancels and amendments: which are allowed, and how Long Life holds them."""

from exchange_sim.market.auctions import moc_permissions
from exchange_sim.market.book import execution, symbol_states
from exchange_sim.market.book.book import Book
from exchange_sim.market.book.state import MarketState
from exchange_sim.market.continuous import contra_midpoint
from exchange_sim.market.model.commands import Amend, Cancel, ReleaseHeld
from exchange_sim.market.model.events import Cancelled, Pending, StatusGiven
from exchange_sim.market.model.orders import HeldRequest, Order
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.ticket import with_implied_terms
from exchange_sim.market.order_entry import amendment_rules
from exchange_sim.market.order_entry.new_order import check_unused, give_status


def request_change(
    state: MarketState, book: Book | None, order: Order | None, request: Cancel | Amend
) -> None:
    # One ClOrdID serves every order of a mass cancel.
    mass = isinstance(request, Cancel) and request.mass
    earlier = None if mass else state.find(request.owner, request.client_id)
    if earlier is not None and request.possible_resend:
        original_id = request.original_id or earlier.ticket.client_id
        give_status(state, earlier, StatusGiven(request.client_id, original_id=original_id))
        return
    try:
        if not mass and (order is not None or not request.possible_resend):
            check_unused(state, request.owner, request.client_id, earlier)
        if order is None:
            state.spend_id(request.owner, request.client_id)
            raise RejectionError(RejectReason.UNKNOWN_ORDER, _unknown_text(request))
        state.remember(order, request.client_id)
        if book is None or not order.leaves:
            raise RejectionError(
                RejectReason.TOO_LATE, f"Too late: the order is already {order.status}"
            )
        if order.held:
            text = f"Request {order.held.request.client_id} is still pending; wait for its answer"
            raise RejectionError(RejectReason.ALREADY_PENDING, text)
        if request.original_id not in ("", order.ticket.client_id):
            text = f"{request.original_id} is not the order's ClOrdID, which is now "
            raise RejectionError(RejectReason.STALE_ID, text + order.ticket.client_id)
        _check(book, order, request)
    except RejectionError as rejection:
        state.refuse(request, order, rejection.reason, rejection.text)
        return
    if order.ticket.long_life:
        _hold(book, order, request)
    else:
        _apply(book, order, request)


def release(book: Book, order: Order) -> None:
    """A CMO+ order's delay is over, or the hold on a Long Life order's request."""
    if order.place == "delayed":
        contra_midpoint.arrive(book, order)
        return
    # The order and the phase may have changed, so check again.
    request = book.market_state.take_held(order)
    try:
        _check(book, order, request)
    except RejectionError as rejection:
        book.market_state.refuse(request, order, rejection.reason, rejection.text)
    else:
        _apply(book, order, request)


def _unknown_text(request: Cancel | Amend) -> str:
    if request.original_id:
        return f"Unknown order: this session has no ClOrdID {request.original_id} today"
    if request.problem:
        _, text = request.problem
        return text
    return "Unknown order: the request names none"


def _check(book: Book, order: Order, request: Cancel | Amend) -> None:
    if request.problem:
        raise RejectionError(*request.problem)
    if order.place == "firm_up":
        raise RejectionError(
            RejectReason.FIRM_UP_IS_FIRM, "A firm-up cannot be amended or cancelled"
        )
    amended = request.ticket if isinstance(request, Amend) else None
    if amended is not None:
        amendment_rules.check(book, order, with_implied_terms(amended))
    elif order.place == "moc":
        moc_permissions.check_change(book, order, None)
    else:
        symbol_states.check_cancel(book)


def _apply(book: Book, order: Order, request: Cancel | Amend) -> None:
    if isinstance(request, Amend) and request.ticket is not None:
        amendment_rules.amend(book, order, with_implied_terms(request.ticket))
    else:
        mass = isinstance(request, Cancel) and request.mass
        text = "Cancelled by a mass cancel request" if mass else "Cancelled on request"
        execution.end(book, order, Cancelled(text, request.client_id))


def _hold(book: Book, order: Order, request: Cancel | Amend) -> None:
    state, rules = book.market_state, book.rulebook
    delay_us = state.dice("long life", request.owner).randint(
        rules.long_life_delay_min_ms * 1_000, rules.long_life_delay_max_ms * 1_000
    )
    due_us = max(order.rests_until_us, state.steady_us) + delay_us
    order.held = HeldRequest(request, due_us)
    state.timers[due_us, order.id] = ReleaseHeld(order.id)
    text = (
        f"Held: a Long Life order rests for {rules.long_life_rest_ms} ms, and each request then "
        f"waits {rules.long_life_delay_min_ms} to {rules.long_life_delay_max_ms} ms"
    )
    give_status(state, order, Pending(request.client_id, text))
