"""A client's cancels and amendments: which are allowed, and how Long Life holds them."""

from random import Random

from exchange_sim.market import amendments, execution
from exchange_sim.market.book import Book
from exchange_sim.market.closing import entry as moc_entry
from exchange_sim.market.commands import Amend, Cancel, ReleaseHeld
from exchange_sim.market.conditional.entry import with_implied_peg
from exchange_sim.market.events import Cancelled, Held, StatusGiven
from exchange_sim.market.ledger import Ledger
from exchange_sim.market.new_orders import duplicate_text, give_status
from exchange_sim.market.orders import HeldRequest, Order
from exchange_sim.market.refusals import Reason, Refusal


def request_change(
    ledger: Ledger, book: Book | None, order: Order | None, request: Cancel | Amend
) -> None:
    earlier = ledger.find(request.owner, request.client_id)
    if earlier is not None and request.possible_resend:
        give_status(ledger, earlier, StatusGiven(request.client_id))
        return
    try:
        if earlier is not None:
            raise Refusal(Reason.DUPLICATE_ID, duplicate_text(request.client_id, earlier))
        if order is None:
            text = f"Unknown order: this session has no ClOrdID {request.original_id} today"
            raise Refusal(Reason.UNKNOWN_ORDER, text)
        ledger.remember(order, request.client_id)
        if book is None or not order.leaves:
            raise Refusal(Reason.TOO_LATE, f"Too late: the order is already {order.status}")
        if order.held:
            text = f"Request {order.held.request.client_id} is still pending; wait for its answer"
            raise Refusal(Reason.ALREADY_PENDING, text)
        if request.original_id != order.ticket.client_id:
            text = f"{request.original_id} is not the order's ClOrdID, which is now "
            raise Refusal(Reason.STALE_ID, text + order.ticket.client_id)
        _check(book, order, request)
    except Refusal as refusal:
        ledger.refuse(request, order, refusal.reason, refusal.text)
        return
    if order.ticket.long_life:
        _hold(book, order, request)
    else:
        _apply(book, order, request)


def release(book: Book, order: Order) -> None:
    """The hold is over. The order and the phase may have changed, so check again."""
    request = book.ledger.take_held(order)
    try:
        _check(book, order, request)
    except Refusal as refusal:
        book.ledger.refuse(request, order, refusal.reason, refusal.text)
    else:
        _apply(book, order, request)


def _check(book: Book, order: Order, request: Cancel | Amend) -> None:
    if request.problem:
        raise Refusal(*request.problem)
    if order.place == "firm_up":
        raise Refusal(Reason.FIRM_UP_IS_FIRM, "A firm-up cannot be amended or cancelled")
    amended = request.ticket if isinstance(request, Amend) else None
    if amended is not None:
        amendments.check(book, order, with_implied_peg(amended))
    elif order.place == "moc":
        moc_entry.check_change(book, order, None)
    elif book.listing.stage == "price_extension":
        until = book.rulebook.timetable.post_market_cancel
        text = f"{book.symbol} is in a price extension: no order can be cancelled until {until}"
        raise Refusal(Reason.PRICE_EXTENSION, text)


def _apply(book: Book, order: Order, request: Cancel | Amend) -> None:
    if isinstance(request, Amend) and request.ticket is not None:
        amendments.amend(book, order, with_implied_peg(request.ticket))
    else:
        execution.end(book, order, Cancelled("Cancelled on request", request.client_id))


def _hold(book: Book, order: Order, request: Cancel | Amend) -> None:
    ledger, rules = book.ledger, book.rulebook
    # A stream of its own for each request, so that nothing else can shift the draw.
    draw = Random(f"{ledger.seed}/long life/{request.owner}/{request.client_id}")
    delay_us = draw.randint(
        rules.long_life_delay_min_ms * 1_000, rules.long_life_delay_max_ms * 1_000
    )
    due_us = max(order.rests_until_us, ledger.steady_us) + delay_us
    order.held = HeldRequest(request, due_us)
    ledger.timers[due_us, order.id] = ReleaseHeld(order.id)
    text = (
        f"Held: a Long Life order rests for {rules.long_life_rest_ms} ms, and each request then "
        f"waits {rules.long_life_delay_min_ms} to {rules.long_life_delay_max_ms} ms"
    )
    give_status(ledger, order, Held(request.client_id, text))
