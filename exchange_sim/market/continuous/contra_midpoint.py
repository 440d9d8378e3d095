"""The random delay with which a contra midpoint only plus (CMO+) order reaches the book."""

from exchange_sim.market.book import execution
from exchange_sim.market.book.book import Book
from exchange_sim.market.continuous.incoming import enter
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.ticket import IMMEDIATE


def delay(book: Book, order: Order) -> None:
    state, rules = book.market_state, book.rulebook
    delay_us = state.dice("contra midpoint", order.ticket.owner).randint(
        rules.contra_midpoint_delay_min_ms * 1_000, rules.contra_midpoint_delay_max_ms * 1_000
    )
    order.rests_until_us = state.steady_us + delay_us
    book.rest(order, "delayed")


def arrive(book: Book, order: Order) -> None:
    book.remove(order)
    if order.ticket.duration in IMMEDIATE and not book.trading:
        execution.cancel(book, order, f"{book.symbol} stopped trading during the CMO+ delay")
    else:
        enter(book, order, best_before=None)
