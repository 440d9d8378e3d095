"""Odd lots: all or none with each other, else with the odd lot dealer."""

from exchange_sim.market.book import execution
from exchange_sim.market.book.book import Book
from exchange_sim.market.continuous.matching import session_of
from exchange_sim.market.model.orders import Order, same_key
from exchange_sim.market.model.prices import OPPOSITE, SIDES, Side, less_aggressive, reaches
from exchange_sim.market.model.priority_steps import Step
from exchange_sim.market.model.quote import Quote
from exchange_sim.market.model.ticket import Ticket


def contra(
    book: Book, ticket: Ticket, price: int | None, odd: int, nbbo: Quote
) -> tuple[Order | None, int] | None:
    """The resting odd lot that this one would meet, or None for the dealer, and the price."""
    side = ticket.side
    dealer_price = _dealer_price(book, side, price, nbbo)
    limit = price if dealer_price is None else dealer_price
    if ticket.protection != "directed" and (away := book.away_against(side)) is not None:
        limit = less_aggressive(side, away, limit)
    prevents = ticket.self_trade not in (None, "manage")
    for resting in book.odd_lots[OPPOSITE[side]].by_size.get(odd, ()):
        assert resting.price is not None
        if not reaches(side, limit, resting.price):
            break
        if not (prevents and same_key(ticket, resting.ticket)):
            return resting, resting.price
    return None if dealer_price is None else (None, dealer_price)


def take_odd_lot(book: Book, order: Order, nbbo: Quote, by_reprice: bool = False) -> None:
    """Match an order's odd part, given the NBBO that it arrived to."""
    if found := contra(book, order.ticket, order.price, order.odd, nbbo):
        _fill(book, order, *found, by_reprice)


def fill_marketable(book: Book) -> None:
    """The dealer fills each resting odd lot that the NBBO has reached."""
    for side in SIDES:
        waiting = book.odd_lots[side].all
        while waiting and (price := _dealer_price(book, side, waiting[0].price, book.nbbo())):
            _fill(book, waiting[0], None, price, by_reprice=True)


def match_resting(book: Book) -> None:
    """Match the odd lots that gathered while nothing traded, oldest first."""
    waiting = [order for side in SIDES for order in book.odd_lots[side].all]
    for order in sorted(waiting, key=lambda order: order.booked):
        if order.odd and not order.ticket.post_only:
            take_odd_lot(book, order, book.nbbo())


def _dealer_price(book: Book, side: Side, limit: int | None, nbbo: Quote) -> int | None:
    price = nbbo.against(side)
    if price is None or nbbo.locked_or_crossed or not book.continuous:
        return None
    return price if reaches(side, limit, price) else None


def _fill(book: Book, order: Order, resting: Order | None, price: int, by_reprice: bool) -> None:
    step: Step = "odd_lot" if resting else "odd_lot_dealer"
    execution.trade(book, order, resting, order.odd, price, step, session_of(book), by_reprice)
