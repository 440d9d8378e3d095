"""Resting orders that become active: triggered stops, repriced dark orders, a crossed book."""

from collections import deque
from collections.abc import Callable

from exchange_sim.market.book.book import Book
from exchange_sim.market.book.dark import in_time_order
from exchange_sim.market.continuous import odd_lots
from exchange_sim.market.continuous.incoming import enter
from exchange_sim.market.continuous.matching import price_cap, reach, take
from exchange_sim.market.continuous.minimum_sizes import Sizes
from exchange_sim.market.model.events import Restated
from exchange_sim.market.model.orders import Order, by_time
from exchange_sim.market.model.prices import BUY, OPPOSITE, SELL, Side, format_price, reaches
from exchange_sim.market.model.quote import Quote


def follow_up(book: Book, interrupted: Callable[[], bool] | None = None) -> None:
    """Let every consequence of a trade or a quote change play out, unless it is interrupted."""
    while not (interrupted and interrupted()):
        if book.lapsed:
            _activate(book, book.lapsed.pop(0), takes_lit=False)
        elif (
            book.quote_followers and (quotes := (book.quote(), book.nbbo())) != book.settled_quotes
        ):
            book.settled_quotes = quotes
            match_dark(book, takes_lit=False)
            odd_lots.fill_marketable(book)
        elif not (book.stops.count and book.continuous and _fire_a_stop(book)):
            return


def start_trading(book: Book) -> None:
    """Bring orders that gathered while nothing traded into line with continuous matching."""
    book.settled_quotes = None
    while (bid := book.lit[BUY].best) and (ask := book.lit[SELL].best) and bid.price >= ask.price:
        later = max(bid.oldest(), ask.oldest(), key=lambda o: (not o.ticket.post_only, o.stamp))
        side = later.ticket.side
        own, other = (bid, ask) if side == BUY else (ask, bid)
        if reaches(side, reach(book, later, None), other.price):
            take(book, later, later.price)
        else:  # order protection stops it, so it is repriced or cancelled as on arrival
            book.remove(later)
            enter(book, later, own)
    for order in sorted(book.unpriced.values(), key=by_time):
        book.remove(order)
        enter(book, order, book.lit[order.ticket.side].best)
    odd_lots.match_resting(book)
    match_dark(book, takes_lit=True)


def match_dark(book: Book, takes_lit: bool) -> None:
    """Give each dark order that now meets the other side one turn as the active order.

    A resting dark limit takes lit volume only when trading starts or the away quote moves. At
    other times a lit order that it meets has chosen, or has had, to pass it by.
    """
    nbbo = book.nbbo()
    buys, sells = _meeting(book, BUY, nbbo, takes_lit), _meeting(book, SELL, nbbo, takes_lit)
    contras: dict[Side, Sizes] = {}  # noted when a turn comes to nothing, until one does not
    while buys or sells:
        # A peg has just been repriced; otherwise the later order is the active one.
        queues = (queue for queue in (buys, sells) if queue)
        queue = max(queues, key=lambda queue: (bool(queue[0].ticket.peg), queue[0].stamp))
        order = queue.popleft()
        side, events = order.ticket.side, len(book.market_state.events)
        if order.place != "dark" or order.ticket.post_only:
            continue
        meets_lit = takes_lit and _meets_lit(book, order)
        if side in contras and not meets_lit and not contras[side].could_fill(order):
            continue
        _activate(book, order, takes_lit)
        if len(book.market_state.events) > events:
            contras.clear()
        elif side not in contras:
            contras[side] = Sizes(_meeting(book, OPPOSITE[side], book.nbbo(), takes_lit=False))


def _meets_lit(book: Book, order: Order) -> bool:
    side = order.ticket.side
    lit = book.lit[OPPOSITE[side]].best
    return not order.ticket.peg and lit is not None and reaches(side, order.price, lit.price)


def _meeting(book: Book, side: Side, nbbo: Quote, takes_lit: bool) -> deque[Order]:
    meeting: deque[Order] = deque()
    best = book.dark[side].best_price(nbbo, book.continuous)
    if best is None:
        return meeting
    contra = book.dark[OPPOSITE[side]].best_price(nbbo, book.continuous)
    lit = book.lit[OPPOSITE[side]].best
    if takes_lit and lit and (contra is None or reaches(side, contra, lit.price)):
        contra = lit.price
    if contra is not None and reaches(side, best, contra):
        for price, levels in book.dark[side].prices(nbbo, book.continuous):
            if not reaches(side, price, contra):
                break
            meeting.extend(in_time_order(levels))
    return meeting


def _activate(book: Book, order: Order, takes_lit: bool) -> None:
    if order.place == "dark" and not order.ticket.post_only:
        take(book, order, price_cap(book, order), by_reprice=True, takes_lit=takes_lit)


def _fire_a_stop(book: Book) -> bool:
    book.stops.trigger(book.listing.last_sale)
    if not book.stops.triggered:
        return False
    order = book.stops.triggered[0]
    book.remove(order)
    text = f"Triggered: the last sale reached {format_price(order.ticket.stop_price or 0)}"
    book.market_state.report(order, Restated("triggered", text))
    start_long_life(book, order)
    enter(book, order, book.lit[order.ticket.side].best, by_reprice=True)
    return True


def start_long_life(book: Book, order: Order) -> None:
    order.rests_until_us = book.market_state.steady_us + book.rulebook.long_life_rest_ms * 1_000
