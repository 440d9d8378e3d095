"""What trading services can do besides halts: listings, away quotes, cancels and busts."""

from collections.abc import Iterable, Mapping

from msgspec.structs import replace

from exchange_sim.market import halts
from exchange_sim.market.auctions.closing import DISCONNECTED
from exchange_sim.market.book import execution, thresholds
from exchange_sim.market.book.book import Book
from exchange_sim.market.book.state import MarketState
from exchange_sim.market.conditional.eligibility import trader_of
from exchange_sim.market.conditional.rounds import end_round
from exchange_sim.market.continuous.reactivation import match_dark
from exchange_sim.market.model.commands import Bust, Correct, Suspend
from exchange_sim.market.model.events import Revised, Trade
from exchange_sim.market.model.orders import Order, by_time
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.order_entry import validation

_SPARED_ON_DISCONNECT = ("gtc", "gtd", "close")


def set_away_quote(book: Book, bid: int | None, ask: int | None) -> None:
    for name, price in (("away bid", bid), ("away ask", ask)):
        if price is not None:
            validation.check_price(book, name, price)
    book.listing.away_bid, book.listing.away_ask = bid, ask
    follow_away(book)


def follow_away(book: Book) -> None:
    if book.continuous and book.quote_followers:
        match_dark(book, takes_lit=True)


def add_symbol(books: dict[str, Book], book: Book) -> Book:
    if book.symbol in books:
        raise RejectionError(RejectReason.WRONG_STATE, f"{book.symbol} is already listed")
    halts.join_market_wide_halt(book, books.values())
    books[book.symbol] = book
    return book


def remove_symbol(books: dict[str, Book], book: Book) -> None:
    if book.orders or book.trades or book.listing.round:
        why = "has traded today" if book.trades else "has open orders"
        text = f"{book.symbol} {why}; only an unused symbol can be removed"
        raise RejectionError(RejectReason.WRONG_STATE, text)
    del books[book.symbol]


def suspend(book: Book | Iterable[Book], command: Suspend) -> list[Book]:
    """Cancel the trader's conditionals in one book or in several."""
    books = [book] if isinstance(book, Book) else book
    with_conditionals = [each for each in books if each.conditionals]
    for each in with_conditionals:
        for order in list(each.conditionals.values()):
            if (order.ticket.broker, trader_of(order.ticket)) == (command.broker, command.trader):
                execution.cancel(each, order, "The trader is suspended from the conditional book")
    return with_conditionals


def cancel_everything(books: Iterable[Book], text: str) -> None:
    for book in books:
        for order in sorted(book.orders.values(), key=by_time):
            execution.cancel(book, order, text)
        end_round(book)


def cancel_on_disconnect(state: MarketState, books: Mapping[str, Book], owner: str) -> list[Book]:
    """Returns the books that it changed."""
    used = state.client_ids.get(owner, {})
    changed = set()
    for order in sorted({order for order in used.values() if order.place}, key=by_time):
        if order.ticket.duration in _SPARED_ON_DISCONNECT or order.place == "firm_up":
            continue
        book = books[order.ticket.symbol]
        changed.add(book.symbol)
        if book.listing.stage == "price_extension":
            order.cancel_after_close = True
            state.changed[order.id] = order
        else:
            execution.cancel(book, order, DISCONNECTED)
    return [book for symbol, book in books.items() if symbol in changed]


def open_order(state: MarketState, order_id: str) -> Order:
    order = state.orders.get(order_id)
    if order is None:
        raise RejectionError(RejectReason.UNKNOWN_ORDER, f"Unknown order {order_id}")
    if not order.leaves:
        raise RejectionError(RejectReason.TOO_LATE, f"Order {order_id} is already {order.status}")
    return order


def standing_trade(state: MarketState, trade_id: int) -> Trade:
    trade = state.trades.get(trade_id)
    if trade is None:
        raise RejectionError(RejectReason.UNKNOWN_TRADE, f"There is no trade {trade_id} today")
    if trade.status == "busted":
        raise RejectionError(RejectReason.WRONG_STATE, f"Trade {trade_id} is already busted")
    return trade


def bust_or_correct(book: Book, trade: Trade, command: Bust | Correct) -> None:
    if isinstance(command, Bust):
        revise(book, trade, trade.price, quantity=0)
        return
    price = trade.price if command.price is None else command.price
    quantity = trade.quantity if command.quantity is None else command.quantity
    check_correction(book, trade, price, quantity)
    revise(book, trade, price, quantity)


def revise(book: Book, trade: Trade, price: int, quantity: int) -> None:
    """Correct a trade, or with no quantity bust it. Volume taken off does not return."""
    state, busted = book.market_state, not quantity
    exec_ids = []
    for order_id, exec_id in (
        (trade.buy_order, trade.buy_exec_id),
        (trade.sell_order, trade.sell_exec_id),
    ):
        if order_id:
            order = state.orders[order_id]
            _take_back(order, trade, price, quantity)
            update = Revised(busted, trade.id, exec_id, quantity or trade.quantity, price)
            exec_id = state.report(order, update)
        exec_ids.append(exec_id)
    revised = replace(
        trade,
        price=price,
        quantity=quantity or trade.quantity,
        buy_exec_id=exec_ids[0],
        sell_exec_id=exec_ids[1],
        sets_last_sale=trade.sets_last_sale and quantity >= book.board_lot,
        status="busted" if busted else "corrected",
    )
    state.trades[trade.id] = book.trades[trade.id] = revised
    state.events.append(revised)
    listing = book.listing
    if listing.stage not in ("closed", "extended"):  # a closing price stands
        sales = (each.price for each in reversed(book.trades.values()) if each.sets_last_sale)
        listing.last_sale = next(sales, listing.prior_close)
        thresholds.after_revision(book)


def check_correction(book: Book, trade: Trade, price: int, quantity: int) -> None:
    validation.check_price(book, "corrected price", price, off_tick_allowed=True)
    if not 0 < quantity <= trade.quantity:
        text = f"A corrected quantity must be from 1 to the trade's {trade.quantity}"
        raise RejectionError(RejectReason.BAD_QUANTITY, text)
    if (price, quantity) == (trade.price, trade.quantity):
        raise RejectionError(
            RejectReason.BAD_VALUE, "A correction must change the price or the quantity"
        )


def _take_back(order: Order, trade: Trade, price: int, quantity: int) -> None:
    taken = trade.quantity - quantity
    order.filled -= taken
    order.notional += price * quantity - trade.price * trade.quantity
    if order.leaves:
        order.quantity -= taken  # so that filled and open volume still add up to it
        order.status = "partly_filled" if order.filled else "new"
    elif taken:
        order.status = "cancelled"
