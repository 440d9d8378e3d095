"""The things that happen to an order in any book: it trades, shrinks, is repriced or ends."""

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
        # In a call neither order is the incoming one, so either may ask for management.
        off_tape = (
            ticket.self_trade == "manage"
            or (contra.self_trade == "manage" and session in ("opening", "closing"))
        ) and same_key(ticket, contra)

    active = session != "closing"
    news = Filled(
        trade_id, quantity, price, contra_broker, session, step,
        active, against_dark, by_reprice, False, off_tape,
    )  # fmt: skip
    exec_id = _fill(book, incoming, news, odd_lot)
    contra_id, contra_exec_id = "", 0
    if resting is not None:
        setter = resting.price_setter and active and not odd_lot and step != "reserve"
        news = Filled(
            trade_id, quantity, price, broker, session, step,
            False, ticket.dark, False, setter, off_tape,
        )  # fmt: skip
        contra_id, contra_exec_id = resting.id, _fill(book, resting, news, odd_lot)

    sets_last_sale = (
        not off_tape
        and quantity >= book.board_lot
        and session != "extended"
        and not (step == "cross" and ticket.cross in ("vwap", "basis"))
    )
    if ticket.side == BUY:
        sides = (incoming.id, contra_id, broker, contra_broker, exec_id, contra_exec_id)
    else:
        sides = (contra_id, incoming.id, contra_broker, broker, contra_exec_id, exec_id)
    printed = Trade(
        trade_id, state.now_us, book.symbol, quantity, price,
        *sides, session, step, not off_tape, sets_last_sale,
    )  # fmt: skip
    state.trades[trade_id] = book.trades[trade_id] = printed
    state.events.append(printed)
    if sets_last_sale:
        book.listing.last_sale = price
        if session == "opening" and book.listing.opening_price is None:
            book.listing.opening_price = price
        if book.stops.count and session != "closing":
            book.stops.trigger(price)


def _fill(book: Book, order: Order, news: Filled, odd_lot: bool) -> int:
    quantity = news.quantity
    if order.place is None:  # not booked, and its volume comes off the board lots first
        from_lots = 0 if odd_lot else min(quantity, order.lots)
        order.lots -= from_lots
        order.odd -= quantity - from_lots
    elif odd_lot:
        book.resize(order, order.lots, order.shown, 0)
    else:
        had_minimum = order.place == "dark" and order.minimum
        book.resize(order, order.lots - quantity, max(order.shown - quantity, 0), order.odd)
        if had_minimum and order.lots and not order.minimum:
            book.lapsed.append(order)
    order.filled += quantity
    order.notional += quantity * news.price
    order.status = "partly_filled" if order.lots or order.odd else "filled"
    exec_id = book.market_state.report(order, news)
    if order.held and order.status == "filled":
        book.market_state.refuse_held(order)
    return exec_id


def refresh(book: Book, order: Order) -> None:
    """An iceberg whose displayed part is gone shows more, and takes a new time."""
    if order.place == "lit" and order.lots and not order.shown:
        book.unqueue_lots(order)
        order.shown = order.full_display
        order.stamp = book.market_state.next_stamp()
        order.price_setter = False
        book.queue_lots(order)


def end(book: Book, order: Order, news: OrderUpdate) -> None:
    book.remove(order)
    order.lots = order.odd = 0
    order.status = "cancelled"
    held, order.held = order.held, None  # nothing is pending on a cancelled order
    book.market_state.report(order, news)
    order.held = held
    if held:
        book.market_state.refuse_held(order)


def cancel(book: Book, order: Order, text: str) -> None:
    end(book, order, Cancelled(text))


def reduce(book: Book, order: Order, quantity: int, text: str) -> None:
    """Take board lots off an order without a trade; it is cancelled if they are all it has."""
    lots = order.lots - quantity
    if not lots:
        cancel(book, order, text)
        return
    book.resize(order, lots, min(order.shown, lots), order.odd)
    order.quantity -= quantity
    book.market_state.report(order, Restated("reduced", text))


def reprice(book: Book, order: Order, price: int, why: str) -> None:
    """Give an order that is not booked another price, and tell its owner."""
    if price != order.price:
        order.price = price
        book.market_state.report(
            order, Restated("repriced", f"Repriced to {format_price(price)}: {why}")
        )
