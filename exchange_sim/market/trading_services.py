"""What trading services can do: halts, the away quote, busts, corrections and suspensions."""

from msgspec.structs import replace

from exchange_sim.market.auctions.opening import try_to_open
from exchange_sim.market.book import execution
from exchange_sim.market.book.book import Book
from exchange_sim.market.conditional.eligibility import trader_of
from exchange_sim.market.conditional.rounds import end_round
from exchange_sim.market.continuous.reactivation import match_dark, start_trading
from exchange_sim.market.model.commands import Suspend
from exchange_sim.market.model.events import Revised, SymbolChanged, Trade
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.order_entry import validation


def set_away_quote(book: Book, bid: int | None, ask: int | None) -> None:
    for name, price in (("away bid", bid), ("away ask", ask)):
        if price is not None:
            validation.check_price(book, name, price)
    book.listing.away_bid, book.listing.away_ask = bid, ask
    if book.continuous and book.quote_followers:
        match_dark(book, takes_lit=True)


def halt(book: Book, full: bool) -> None:
    listing = book.listing
    if listing.halt == ("full" if full else "halt"):
        raise RejectionError(RejectReason.WRONG_STATE, f"{book.symbol} is already halted")
    listing.halt = "full" if full else "halt"
    taken = "only cancels are taken" if full else "orders are taken, and nothing trades"
    book.market_state.events.append(
        SymbolChanged(book.symbol, "halted", "halted", f"Halted: {taken}")
    )
    end_round(book)


def resume(book: Book) -> None:
    listing = book.listing
    if not listing.halt:
        raise RejectionError(RejectReason.WRONG_STATE, f"{book.symbol} is not halted")
    listing.halt = None
    if listing.stage == "opening_delayed":
        listing.stage = "continuous"  # so that a delay is announced afresh
    book.market_state.events.append(SymbolChanged(book.symbol, "resumed", listing.state, "Resumed"))
    if listing.stage == "continuous":
        try_to_open(book)
    elif listing.stage == "extended":
        start_trading(book)


def suspend(book: Book, command: Suspend) -> None:
    for order in list(book.conditionals.values()):
        if (order.ticket.broker, trader_of(order.ticket)) == (command.broker, command.trader):
            execution.cancel(book, order, "The trader is suspended from the conditional book")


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
            news = Revised(busted, trade.id, exec_id, quantity or trade.quantity, price)
            exec_id = state.report(order, news)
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
