"""Odd lots: all or none with each other, else with the odd lot dealer."""

from exchange_sim.market.book import execution, thresholds
from exchange_sim.market.book.book import Book
from exchange_sim.market.book.thresholds import Band
from exchange_sim.market.continuous.matching import session_of
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import (
    BUY,
    OPPOSITE,
    SELL,
    SIDES,
    Side,
    less_aggressive,
    reaches,
)
from exchange_sim.market.model.priority_steps import Step
from exchange_sim.market.model.quote import Quote
from exchange_sim.market.model.ticket import Ticket


def contra(
    book: Book, ticket: Ticket, price: int | None, odd: int, nbbo: Quote
) -> tuple[Order | None, int] | None:
    """The resting odd lot that this one would meet, or None for the dealer, and the price."""
    if nbbo.locked_or_crossed:
        return None
    side = ticket.side
    dealer_price = _dealer_price(book, side, price, nbbo)
    limit = price if dealer_price is None else dealer_price
    if ticket.protection != "directed" and (away := book.away_against(side)) is not None:
        limit = less_aggressive(side, away, limit)
    resting = next(iter(book.odd_lots[OPPOSITE[side]].by_size.get(odd, ())), None)
    if resting and resting.price is not None and reaches(side, limit, resting.price):
        return resting, resting.price
    return None if dealer_price is None else (None, dealer_price)


def take_odd_lot(book: Book, order: Order, nbbo: Quote, by_reprice: bool = False) -> Band | None:
    """Match an order's odd part, given the NBBO that it arrived to.

    Returns the marketplace thresholds if they stopped it.
    """
    found = order.odd_is_active and contra(book, order.ticket, order.price, order.odd, nbbo)
    if not found:
        return None
    resting, price = found
    breached = thresholds.breached_by(book, price)
    if not breached:
        _fill(book, order, resting, price, by_reprice=by_reprice)
    return breached


def fill_marketable(book: Book) -> None:
    """The dealer fills each resting odd lot that the NBBO has reached."""
    for side in SIDES:
        waiting = book.odd_lots[side].all
        while waiting and (price := _dealer_price(book, side, waiting[0].price, book.nbbo())):
            if thresholds.breached_by(book, price):
                break
            _fill(book, waiting[0], None, price, by_reprice=True)


def match_resting(book: Book) -> None:
    """After a call or a quote change: the dealer first, then pairs of one size."""
    fill_marketable(book)
    bids, asks = book.odd_lots[BUY], book.odd_lots[SELL]
    if not (bids.all and asks.all and _cross(bids.all[0], asks.all[0])):
        return
    for size in sorted(bids.by_size.keys() & asks.by_size.keys()):
        while size in bids.by_size and size in asks.by_size:
            pair = bids.by_size[size][0], asks.by_size[size][0]
            later = max(pair, key=lambda order: order.booked)
            take_odd_lot(book, later, book.nbbo(), by_reprice=True)
            if later.odd:
                break


def release_icebergs(book: Book) -> None:
    """The odd part of an iceberg that was in the opening need not wait for its board lots."""
    for order in book.orders.values():
        if order.odd and not order.odd_is_active and order.place != "stop":
            order.odd_released = True
            book.market_state.changed[order.id] = order
            book.resize(order, order.lots, order.shown, order.odd)


def _cross(bid: Order, ask: Order) -> bool:
    return ask.price is not None and reaches(BUY, bid.price, ask.price)


def _dealer_price(book: Book, side: Side, limit: int | None, nbbo: Quote) -> int | None:
    price = nbbo.against(side)
    if price is None or nbbo.locked_or_crossed or not (book.continuous and book.has_dealer):
        return None
    return price if reaches(side, limit, price) else None


def _fill(book: Book, order: Order, resting: Order | None, price: int, *, by_reprice: bool) -> None:
    step: Step = "odd_lot" if resting else "odd_lot_dealer"
    execution.trade(book, order, resting, order.odd, price, step, session_of(book), by_reprice)
