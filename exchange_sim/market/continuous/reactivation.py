"""Resting orders that become active: triggered stops, repriced dark orders, a crossed book."""

from collections.abc import Callable

from exchange_sim.market.book import execution
from exchange_sim.market.book.book import Book
from exchange_sim.market.continuous import odd_lots
from exchange_sim.market.continuous.dark_matching import activate, meet_min_quantities
from exchange_sim.market.continuous.dark_matching import match_dark as match_dark
from exchange_sim.market.continuous.incoming import enter, fix_dark_limit, stop_at_threshold
from exchange_sim.market.continuous.matching import reach, take
from exchange_sim.market.model.events import Restated
from exchange_sim.market.model.orders import Order, by_time
from exchange_sim.market.model.prices import BUY, OPPOSITE, SELL, SIDES, format_price, reaches


def follow_up(book: Book, interrupted: Callable[[], bool] | None = None) -> None:
    """Let every consequence of a trade or a quote change play out, unless it is interrupted."""
    while not (interrupted and interrupted()):
        if book.lapsed:
            _try_again(book, book.lapsed.pop(0))
        elif (
            book.quote_followers and (quotes := (book.quote(), book.nbbo())) != book.settled_quotes
        ):
            book.settled_quotes = quotes
            if book.dark[BUY].ladders and book.dark[SELL].ladders:
                match_dark(book, takes_lit=False)
            odd_lots.match_resting(book)
        elif not (book.stops.count and book.continuous and fire_a_stop(book)):
            return


def start_trading(book: Book) -> None:
    """Bring orders that gathered while nothing traded into line with continuous matching."""
    book.settled_quotes = None
    if book.continuous and book.rulebook.calls:
        odd_lots.release_icebergs(book)
    while (bid := book.lit[BUY].best) and (ask := book.lit[SELL].best) and bid.price >= ask.price:
        later = max(bid.oldest(), ask.oldest(), key=lambda o: (not o.ticket.post_only, o.stamp))
        side = later.ticket.side
        own, other = (bid, ask) if side == BUY else (ask, bid)
        if not reaches(side, reach(book, later, None), other.price):
            book.remove(later)  # order protection reprices or cancels it, as on arrival
            enter(book, later, own)
        elif breached := take(book, later, later.price):
            book.remove(later)
            stop_at_threshold(book, later, breached)
    for side in SIDES:
        for order in sorted(book.dark[side].orders(), key=by_time):
            if order.awaits_tick_limit:
                book.remove(order)
                fix_dark_limit(book, order)
                book.add(order, "dark")
    for order in sorted(book.unpriced.values(), key=by_time):
        book.remove(order)
        enter(book, order, book.lit[order.ticket.side].best)
    odd_lots.match_resting(book)
    match_dark(book, takes_lit=True)


def trigger_at_close(book: Book) -> None:
    """The closing price triggers stops too. They are booked, and wait for the extended session."""
    book.stops.trigger(book.listing.last_sale)
    for order in list(book.stops.triggered):
        _trigger(book, order, "the closing price")
        book.rest(order, "lit")


def start_long_life(book: Book, order: Order) -> None:
    order.rests_until_us = book.market_state.steady_us + book.rulebook.long_life_rest_ms * 1_000


def _try_again(book: Book, order: Order) -> None:
    """A dark order's size or minimum has changed."""
    if order.place == "dark" and not execution.cancel_if_below_minimum(book, order):
        activate(book, order, takes_lit=False)
        meet_min_quantities(book, OPPOSITE[order.ticket.side])


def fire_a_stop(book: Book) -> bool:
    book.stops.trigger(book.listing.last_sale)
    if not book.stops.triggered:
        return False
    order = book.stops.triggered[0]
    _trigger(book, order, "the last sale")
    enter(book, order, book.lit[order.ticket.side].best, by_reprice=True)
    return True


def _trigger(book: Book, order: Order, cause: str) -> None:
    book.remove(order)
    text = f"Triggered: {cause} reached {format_price(order.ticket.stop_price or 0)}"
    book.market_state.report(order, Restated("triggered", text))
    start_long_life(book, order)
