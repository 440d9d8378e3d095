"""Intentional crosses: one broker brings both sides."""

from exchange_sim.market.book import execution, thresholds
from exchange_sim.market.book.book import Book
from exchange_sim.market.continuous.matching import execute, session_of
from exchange_sim.market.continuous.priority import Sweep
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, CENT, OPPOSITE, SELL, format_price, reaches
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.ticket import BENCHMARK_CROSSES, Ticket

_THREE_DECIMALS = CENT // 10


def may_be_off_tick(book: Book, ticket: Ticket) -> bool:
    if ticket.cross == "contingent" and (ticket.price or 0) % _THREE_DECIMALS == 0:
        return True
    return ticket.cross in BENCHMARK_CROSSES or ticket.price == book.nbbo().mid


def check(book: Book, ticket: Ticket) -> None:
    if book.listing.stage == "extended":
        return  # at the session's one price, like any order
    if ticket.cross == "extended":
        text = "An extended-session cross can be entered only in the extended session"
        raise RejectionError(RejectReason.WRONG_PHASE, text)
    if ticket.price is None:
        raise RejectionError(RejectReason.MISSING_INSTRUCTION, "A cross needs a price")
    nbbo = book.nbbo()
    inside = reaches(BUY, nbbo.ask, ticket.price) and reaches(SELL, nbbo.bid, ticket.price)
    if not inside and not ticket.bypass and ticket.cross not in BENCHMARK_CROSSES:
        bid, ask = (format_price(price) if price else "none" for price in (nbbo.bid, nbbo.ask))
        text = (
            f"A cross at {format_price(ticket.price)} is outside the NBBO "
            f"(bid {bid}, ask {ask}); it must be at or inside it"
        )
        raise RejectionError(RejectReason.CROSS_OUTSIDE_QUOTE, text)


def put_through(book: Book, buy: Order, sell: Order) -> None:
    ticket, price = buy.ticket, buy.price
    assert price is not None
    if ticket.cross not in BENCHMARK_CROSSES and (band := thresholds.breached_by(book, price)):
        for leg in (buy, sell):
            execution.cancel(book, leg, f"Killed at {band.explanation}")
        return
    if _meets_interference(book, ticket):
        for leg in (buy, sell):
            level = book.lit[OPPOSITE[leg.ticket.side]].at(price)
            if level and leg.lots:
                sweep = Sweep(book, leg)
                sweep.displayed(level, only_broker=ticket.broker)
                execute(book, leg, sweep.matches, by_reprice=False, as_step="interference")
    if quantity := min(buy.leaves, sell.leaves):
        execution.trade(book, buy, sell, quantity, price, "cross", session_of(book))
    for leg in (buy, sell):
        if leg.leaves:
            execution.cancel(book, leg, "Displaced by the broker's own order at the cross's price")


def has_jitney_side(book: Book, ticket: Ticket) -> bool:
    jitney = ticket.jitney or ticket.jitney_buy or ticket.jitney_sell
    return jitney and book.rulebook.jitney_crosses


def _meets_interference(book: Book, ticket: Ticket) -> bool:
    """Rule C.2.06(2) lists the crosses that meet none."""
    exempt = ticket.anonymous or ticket.bypass or has_jitney_side(book, ticket)
    return ticket.cross == "regular" and not exempt and book.continuous
