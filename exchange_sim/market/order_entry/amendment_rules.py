"""What an amendment may change, and whether the order keeps its time priority."""

from operator import attrgetter

from msgspec.structs import replace

from exchange_sim.market.auctions import moc_permissions
from exchange_sim.market.book import execution, symbol_states
from exchange_sim.market.book.book import Book
from exchange_sim.market.conditional import eligibility
from exchange_sim.market.continuous import contra_midpoint, extended
from exchange_sim.market.continuous.incoming import enter
from exchange_sim.market.continuous.odd_lots import take_odd_lot
from exchange_sim.market.model.events import Amended
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.market.order_entry import validation
from exchange_sim.market.order_entry.new_order import set_expiry

_FIXED = {
    "symbol": "symbol",
    "side": "side",
    "cross": "cross type",
    "protection": "order protection",
    "post_only": "post only instruction",
    "anonymous": "anonymous marker",
    "jitney": "jitney marker",
    "bypass": "bypass marker",
    "long_life": "Long Life marker",
    "dark": "dark marker",
    "peg": "peg type",
    "self_trade": "self-trade instruction",
    "self_trade_key": "self-trade key",
    "conditional": "conditional type",
    "closing_offset": "Closing Offset marker",
    "contra_midpoint": "CMO+ type",
    "provide_dark": "provide dark liquidity instruction",
}
_RESTING_DURATIONS = {"day", "gtc", "gtd"}

_fixed_terms = attrgetter(*_FIXED)


def check(book: Book, order: Order, new: Ticket) -> None:
    old = order.ticket
    fixed = ""
    if _fixed_terms(old) != _fixed_terms(new):
        fixed = next(name for key, name in _FIXED.items() if getattr(old, key) != getattr(new, key))
    if old.duration != new.duration and not {old.duration, new.duration} <= _RESTING_DURATIONS:
        fixed = "duration, except among day, GTC and GTD"
    if new.stop_price != old.stop_price:
        if order.place == "stop" and new.stop_price is None:
            fixed = "on-stop instruction"
        elif order.place != "stop" and new.stop_price is not None and old.stop_price is None:
            fixed = "order type to on-stop"
    if fixed:
        text = f"An amendment cannot change the {fixed}; cancel the order and enter another"
        raise RejectionError(RejectReason.NOT_AMENDABLE, text)
    validation.check_terms(book, new)
    if (new.min_quantity, new.min_interaction) != (old.min_quantity, old.min_interaction):
        validation.check_minimums(new)
    if new.quantity <= order.filled:
        text = (
            f"The quantity is the order's total, so it must be above the {order.filled} "
            f"already filled, not {new.quantity}"
        )
        raise RejectionError(RejectReason.BELOW_FILLED, text)
    if new.dark and (new.quantity - order.filled) % book.board_lot:
        text = f"A dark order's open volume must be whole board lots of {book.board_lot}"
        raise RejectionError(RejectReason.NOT_BOARD_LOTS, text)
    symbol_states.check_order(book, new)
    if order.place == "moc":
        moc_permissions.check_change(book, order, new)
    elif order.place == "conditional":
        eligibility.check(book, new, new.quantity)
    else:
        # An on-stop order that has been triggered is a limit order.
        is_triggered = new.stop_price is not None and order.place != "stop"
        working = replace(new, stop_price=None) if is_triggered else new
        validation.check_continuous(
            book, working, _price_after(order, new), new.quantity - order.filled
        )


def amend(book: Book, order: Order, new: Ticket) -> None:
    old, place, state = order.ticket, order.place, book.market_state
    assert place is not None
    leaves = new.quantity - order.filled
    odd = leaves % book.board_lot
    lots = leaves - odd
    price = _price_after(order, new)
    keeps = _keeps_priority(order, new, lots, odd)
    best_before, odd_before = book.lit[old.side].best, order.odd
    # An iceberg that stays at its price starts its new display size at its next refresh.
    shown = min(order.shown, lots)
    keeps_display = old.is_iceberg and new.is_iceberg and price == order.price
    if keeps:
        book.change_ticket(order, new)
    else:
        book.remove(order)
        order.ticket = new
    if (new.display, new.display_range) != (old.display, old.display_range):
        execution.draw_display(book, order)
    if keeps:
        book.resize(order, lots, shown, odd)
    else:
        if new.price != old.price:
            order.peg_limit = None
        order.lots, order.odd, order.price_setter = lots, odd, False
        if price is None and book.listing.stage == "extended":
            price = extended.session_price(book)
        order.price = price
    if new.price != old.price:
        order.regular_price = None
    order.quantity = new.quantity
    if (new.duration, new.expires) != (old.duration, old.expires):
        set_expiry(book, order)
    state.report(order, Amended(old.client_id, keeps))
    if not keeps:
        if place in ("moc", "conditional", "stop"):
            book.rest(order, place)
        elif new.contra_midpoint:
            contra_midpoint.delay(book, order)  # or an amendment would be a way round the delay
        else:
            enter(book, order, best_before)
            if keeps_display and shown and order.place == "lit" and order.lots:
                book.resize(order, order.lots, min(shown, order.lots), order.odd)
    elif execution.cancel_if_below_minimum(book, order):
        return
    elif book.trading and place == "dark":
        book.lapsed.append(order)  # a smaller size or minimum may let it trade
    elif book.trading and place == "lit" and odd and odd != odd_before:
        take_odd_lot(book, order, book.nbbo())


def _price_after(order: Order, new: Ticket) -> int | None:
    """Repeating the ticket's price does not undo a repricing."""
    return order.price if new.price == order.ticket.price else new.price


def _keeps_priority(order: Order, new: Ticket, lots: int, odd: int) -> bool:
    old = order.ticket
    if _price_after(order, new) != order.price or new.peg_offset != old.peg_offset:
        return False
    if order.place == "stop" and new.stop_price != old.stop_price:
        return False
    if order.place not in ("lit", "unpriced") or not order.lots:
        return lots + odd <= order.leaves
    if new.is_iceberg and not old.is_iceberg:
        return False
    # The reserve may change; the display may not grow.
    if new.display is None or not new.is_iceberg:
        return lots <= (order.shown or order.full_display)
    return new.display <= (old.display or 0) or lots <= order.shown
