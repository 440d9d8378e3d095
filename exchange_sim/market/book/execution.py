"""The things that happen to an order in any book: it trades, shrinks, is repriced or ends."""

from exchange_sim.market.book import thresholds
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.events import (
    Cancelled,
    Filled,
    OrderUpdate,
    Restated,
    Trade,
    TradingSession,
)
from exchange_sim.market.model.orders import Order, same_key
from exchange_sim.market.model.prices import BUY, format_price
from exchange_sim.market.model.priority_steps import Step
from exchange_sim.market.model.ticket import BENCHMARK_CROSSES, Ticket

ANONYMOUS_BROKER = 1
_ODD_LOT_STEPS = ("odd_lot", "odd_lot_dealer")


def trade(
    book: Book,
    incoming: Order,
    resting: Order | None,
    quantity: int,
    price: int,
    step: Step,
    session: TradingSession,
    by_reprice: bool = False,
) -> None:
    """Print a trade and report it to both sides. With no resting order it is the dealer's."""
    state, ticket = book.market_state, incoming.ticket
    state.day.trade_id = trade_id = state.day.trade_id + 1
    odd_lot = step in _ODD_LOT_STEPS
    broker = ANONYMOUS_BROKER if ticket.anonymous else ticket.broker
    if resting is None:
        contra_broker, against_dark, off_tape = book.rulebook.odd_lot_dealer, False, False
    else:
        contra = resting.ticket
        contra_broker = ANONYMOUS_BROKER if contra.anonymous else contra.broker
        against_dark = contra.dark
        off_tape = (
            ticket.self_trade is not None
            and not odd_lot
            and _managed(book, ticket, contra, session)
        )

    fill = Filled(
        trade_id, quantity, price, contra_broker, session, step,
        active=session != "closing", against_dark=against_dark, by_reprice=by_reprice,
        off_tape=off_tape,
    )  # fmt: skip
    exec_id = _fill(book, incoming, fill, odd_lot)
    contra_id, contra_exec_id = "", 0
    if resting is not None:
        setter = resting.price_setter and session != "closing" and not odd_lot and step != "reserve"
        fill = Filled(
            trade_id, quantity, price, broker, session, step,
            active=resting.place == "firm_up", against_dark=ticket.dark, price_setter=setter,
            off_tape=off_tape,
        )  # fmt: skip
        contra_id, contra_exec_id = resting.id, _fill(book, resting, fill, odd_lot)

    sets_last_sale = (
        not off_tape
        and quantity >= book.board_lot
        and session != "extended"
        and not (step == "cross" and ticket.cross in BENCHMARK_CROSSES)
    )
    buy_id, buy_broker, buy_exec_id = incoming.id, broker, exec_id
    sell_id, sell_broker, sell_exec_id = contra_id, contra_broker, contra_exec_id
    if ticket.side != BUY:
        buy_id, sell_id = sell_id, buy_id
        buy_broker, sell_broker = sell_broker, buy_broker
        buy_exec_id, sell_exec_id = sell_exec_id, buy_exec_id
    on_tape = not off_tape
    printed = Trade(
        trade_id, state.now_us, book.symbol, quantity, price, buy_id, sell_id,
        buy_broker, sell_broker, buy_exec_id, sell_exec_id, session, step, on_tape, sets_last_sale,
    )  # fmt: skip
    state.trades[trade_id] = book.trades[trade_id] = printed
    state.events.append(printed)
    if sets_last_sale:
        if book.rulebook.thresholds:
            thresholds.note_sale(book, price, in_call=session == "opening")
        book.listing.last_sale = price
        if session == "opening" and book.listing.opening_price is None:
            book.listing.opening_price = price
        if book.stops.count and session != "closing":
            book.stops.trigger(price)


def _managed(book: Book, ticket: Ticket, contra: Ticket, session: TradingSession) -> bool:
    """The incoming order decides. A call has none, so there either order may ask."""
    if not same_key(ticket, contra):
        return False
    if session in ("opening", "closing"):
        return book.rulebook.manage_in_calls and "manage" in (ticket.self_trade, contra.self_trade)
    return ticket.self_trade == "manage"


def _fill(book: Book, order: Order, fill: Filled, odd_lot: bool) -> int:
    quantity = fill.quantity
    if order.place is None:  # not booked, and its volume comes off the board lots first
        from_lots = 0 if odd_lot else min(quantity, order.lots)
        order.lots -= from_lots
        order.odd -= quantity - from_lots
    elif odd_lot:
        book.resize(order, order.lots, order.shown, 0)
    elif quantity == order.lots and not order.odd:
        book.remove(order)
        order.lots = 0
    else:
        had_minimum = order.place == "dark" and order.minimum
        book.resize(order, order.lots - quantity, max(order.shown - quantity, 0), order.odd)
        if had_minimum and order.lots and not order.minimum:
            book.lapsed.append(order)
    order.filled += quantity
    order.notional += quantity * fill.price
    order.status = "partly_filled" if order.lots or order.odd else "filled"
    exec_id = book.market_state.report(order, fill)
    if order.held and order.status == "filled":
        book.market_state.refuse_held(order)
    return exec_id


def refresh(book: Book, order: Order) -> None:
    """An iceberg whose displayed part is gone shows more, and takes a new time."""
    if order.place == "lit" and order.lots and not order.shown:
        book.unqueue_lots(order)
        if order.drawn_display:
            draw_display(book, order)
        order.shown = order.full_display
        order.stamp = book.market_state.next_stamp()
        order.price_setter = False
        book.queue_lots(order)


def draw_display(book: Book, order: Order) -> None:
    """Choose an iceberg's next display from its range: whole board lots, and at least one."""
    ticket, lot = order.ticket, book.board_lot
    if not (ticket.display and ticket.display_range):
        order.drawn_display = 0
        return
    order.ordinal = order.ordinal or book.market_state.ordinal(ticket.owner)
    dice = book.market_state.dice(f"display after {order.filled}", ticket.owner, order.ordinal)
    least, most = ticket.display - ticket.display_range, ticket.display + ticket.display_range
    order.drawn_display = lot * dice.randint(max(least // lot, 1), most // lot)


def end(book: Book, order: Order, update: OrderUpdate) -> None:
    book.remove(order)
    order.lots = order.odd = 0
    order.status = "cancelled"
    held, order.held = order.held, None  # nothing is pending on a cancelled order
    book.market_state.report(order, update)
    order.held = held
    if held:
        book.market_state.refuse_held(order)


def cancel(book: Book, order: Order, text: str) -> None:
    end(book, order, Cancelled(text))


def cancel_if_below_minimum(book: Book, order: Order) -> bool:
    """Cancel a dark order whose minimum would lapse, if it asked for that."""
    ticket = order.ticket
    least = ticket.min_interaction or ticket.min_quantity
    if not (cancels_below_minimum(book, ticket) and 0 < order.lots < least):
        return False
    name = "minimum interaction size" if ticket.min_interaction else "MinQty"
    cancel(book, order, f"The remainder of {order.lots} is below the order's {name} of {least}")
    return True


def cancels_below_minimum(book: Book, ticket: Ticket) -> bool:
    return ticket.cancel_below_minimum and ticket.dark and book.rulebook.cancel_below_minimum


def reduce(book: Book, order: Order, quantity: int, text: str) -> None:
    """Take board lots off an order without a trade; it is cancelled if they are all it has."""
    lots = order.lots - quantity
    if not lots and not order.odd:
        cancel(book, order, text)
        return
    book.resize(order, lots, min(order.shown, lots), order.odd)
    if order.place == "dark":
        book.lapsed.append(order)  # its minimum may have lapsed
    order.quantity -= quantity
    book.market_state.report(order, Restated("reduced", text))


def reprice(book: Book, order: Order, price: int, why: str) -> None:
    """Give an order that is not booked another price, and tell its owner."""
    if price != order.price:
        order.price = price
        book.market_state.report(
            order, Restated("repriced", f"Repriced to {format_price(price)}: {why}")
        )
