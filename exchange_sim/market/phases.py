"""What each phase of the day does to a symbol, and what carries over to the next day."""

from datetime import date

from exchange_sim.market.auctions.closing import close_or_extend, end_extension
from exchange_sim.market.auctions.opening import try_to_open
from exchange_sim.market.book import execution, symbol_states
from exchange_sim.market.book.book import Book
from exchange_sim.market.book.state import MarketState
from exchange_sim.market.conditional.rounds import end_round
from exchange_sim.market.continuous import extended
from exchange_sim.market.continuous.reactivation import follow_up
from exchange_sim.market.model.commands import BeginPhase, StartDay
from exchange_sim.market.model.day import Day
from exchange_sim.market.model.events import Score, SymbolChanged
from exchange_sim.market.model.listing import Listing, Security
from exchange_sim.market.model.orders import Order, by_time


def new_book(state: MarketState, security: Security) -> Book:
    stage = symbol_states.STATE_OF_A_NEW_SYMBOL[state.day.phase]
    listing = Listing(security, security.prior_close, security.prior_close, stage)
    listing.awaits_opening = stage == "pre_open"
    return Book(listing, state)


def begin_phase(book: Book, command: BeginPhase) -> None:
    listing, phase = book.listing, command.phase
    if not book.rulebook.calls and phase not in ("continuous", "closed"):
        return
    if phase == "pre_open":
        symbol_states.move(listing, "pre_open")
        listing.awaits_opening = True
    elif phase == "continuous":
        symbol_states.move(listing, "open")
        if not listing.halt:
            try_to_open(book)
    elif phase == "closing":
        end_round(book)
        if book.continuous:
            follow_up(book)
        for order in list(book.conditionals.values()):
            execution.cancel(book, order, "Conditional orders are cancelled at the close")
        close_or_extend(book)
    elif phase == "post_market_cancel" and listing.stage == "price_extension":
        end_extension(book)
    elif phase == "extended":
        extended.begin(book)
    elif phase == "closed":
        _expire(book, command.next_trading_day or date.max)
        symbol_states.move(listing, "end_of_day")
        listing.prior_close = listing.last_sale


def _expire(book: Book, next_trading_day: date) -> None:
    orders = sorted(book.orders.values(), key=by_time)
    for order in orders:
        if order.expires is None:
            execution.cancel(book, order, "Expired at the end of the day")
        elif order.expires < next_trading_day:
            execution.cancel(book, order, f"Expired: the order was good till {order.expires}")
    # All are booked again, so that those that go back to their own price keep their time.
    carried = [(order, order.place, order.shown) for order in orders if order.leaves]
    for order, _, _ in carried:
        book.remove(order)
    for order, place, shown in carried:
        assert place is not None
        if order.regular_price is not None:
            price, order.regular_price = order.regular_price, None
            execution.reprice(book, order, price, "its own price, after the extended session")
        order.shown = shown
        book.add(order, place)


def start_day(state: MarketState, books: dict[str, Book], command: StartDay) -> dict[str, Book]:
    """Forget the day that has ended. Numbers carry on, so that a reset repeats no id."""
    old, digits = state.day, int(command.day.strftime("%Y%m%d"))
    state.day = Day(
        command.day,
        order_number=digits * 10**9 + old.order_number % 10**9 % (9 * 10**8),
        exec_id=digits * 10**10 + old.exec_id % 10**10 % (9 * 10**9),
        trade_id=old.trade_id,
        stamp=old.stamp,
    )
    suspended = [score for score in state.scores.values() if score.suspended]
    state.orders, state.client_ids, state.trades, state.scores = {}, {}, {}, {}
    state.spent_ids.clear()
    if command.fresh:
        state.timers.clear()
        return {symbol: new_book(state, book.listing.security) for symbol, book in books.items()}
    books = {symbol: next_days_book(book) for symbol, book in books.items()}
    for score in suspended:
        state.set_score(Score(score.broker, score.trader, suspended=True))
    return books


def next_days_book(book: Book) -> Book:
    """A new book with yesterday's good-till orders. The board lot follows the new prior close."""
    old = book.listing
    listing = Listing(
        old.security,
        prior_close=old.last_sale,
        last_sale=old.last_sale,
        away_bid=old.away_bid,
        away_ask=old.away_ask,
    )
    if old.halt_cause != "market_wide" or old.resumes_at_us:
        listing.halt, listing.halt_cause = old.halt, old.halt_cause
        listing.resumes_at_us = old.resumes_at_us
    else:
        text = "Resumed: the market-wide halt ended with its day"
        book.market_state.events.append(SymbolChanged(book.symbol, "resumed", listing.state, text))
    fresh = Book(listing, book.market_state)
    for order in sorted(book.orders.values(), key=by_time):
        place = order.place
        assert place is not None
        book.market_state.orders[order.id] = book.market_state.changed[order.id] = order
        book.market_state.remember(order, order.ticket.client_id)
        if order.expires and order.expires < book.market_state.day.date:  # a holiday was added
            order.place, order.shown = None, 0
            execution.cancel(fresh, order, f"Expired: the order was good till {order.expires}")
        elif fresh.board_lot == book.board_lot or _fit_to_new_lot(fresh, order):
            fresh.add(order, place)
    return fresh


def _fit_to_new_lot(book: Book, order: Order) -> bool:
    lit, order.place = order.place == "lit", None
    order.split(order.leaves, book.board_lot)
    ticket = order.ticket
    displays = (ticket.display or 0, ticket.display_range, order.drawn_display)
    if (ticket.dark and order.odd) or any(size % book.board_lot for size in displays):
        order.shown = 0
        text = (
            f"The board lot is now {book.board_lot}, and the order's size or display does not fit"
        )
        execution.cancel(book, order, text)
        return False
    order.shown = order.full_display if lit else 0
    return True
