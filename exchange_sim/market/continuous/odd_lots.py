"""Odd lots: all or none with each other, else with the odd lot dealer."""

from exchange_sim.market import execution
from exchange_sim.market.book import Book
from exchange_sim.market.continuous.matching import session_of
from exchange_sim.market.orders import Order, same_key
from exchange_sim.market.prices import OPPOSITE, SIDES, less_aggressive, reaches
from exchange_sim.market.quote import Quote


def take_odd_lot(book: Book, order: Order, nbbo: Quote, by_reprice: bool = False) -> None:
    """Match an order's odd part, given the NBBO that it arrived to."""
    ticket, side = order.ticket, order.ticket.side
    dealer_price = _dealer_price(book, order, nbbo)
    limit = order.price if dealer_price is None else dealer_price
    if ticket.protection != "directed" and (away := book.away_against(side)) is not None:
        limit = less_aggressive(side, away, limit)
    prevents = ticket.self_trade not in (None, "manage")
    for resting in book.odd_lots[OPPOSITE[side]].by_size.get(order.odd, ()):
        assert resting.price is not None
        if not reaches(side, limit, resting.price):
            break
        if not (prevents and same_key(ticket, resting.ticket)):
            session = session_of(book)
            execution.trade(
                book, order, resting, order.odd, resting.price, "odd_lot", session, by_reprice
            )
            return
    if dealer_price is not None:
        _fill_by_dealer(book, order, dealer_price, by_reprice)


def fill_marketable(book: Book) -> None:
    """The dealer fills each resting odd lot that the NBBO has reached."""
    for side in SIDES:
        waiting = book.odd_lots[side].all
        while waiting and (price := _dealer_price(book, waiting[0], book.nbbo())) is not None:
            _fill_by_dealer(book, waiting[0], price, by_reprice=True)


def match_resting(book: Book) -> None:
    """Match the odd lots that gathered while nothing traded, oldest first."""
    waiting = [order for side in SIDES for order in book.odd_lots[side].all]
    for order in sorted(waiting, key=lambda order: order.booked):
        if order.odd:
            take_odd_lot(book, order, book.nbbo())


def _dealer_price(book: Book, order: Order, nbbo: Quote) -> int | None:
    side = order.ticket.side
    price = nbbo.against(side)
    if price is None or nbbo.locked_or_crossed or not book.continuous:
        return None
    return price if reaches(side, order.price, price) else None


def _fill_by_dealer(book: Book, order: Order, price: int, by_reprice: bool) -> None:
    execution.trade(book, order, None, order.odd, price, "odd_lot_dealer", "continuous", by_reprice)
