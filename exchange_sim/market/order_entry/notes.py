"""What an acknowledgement explains, where an order may not do just what its sender expects."""

from collections.abc import Iterator

from exchange_sim.market.book.book import Book
from exchange_sim.market.conditional import eligibility
from exchange_sim.market.continuous.crosses import has_jitney_side
from exchange_sim.market.continuous.matching import price_cap
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import format_price, reaches
from exchange_sim.market.model.ticket import PREVENTIONS


def note_on(book: Book, order: Order) -> str:
    ticket = order.ticket
    if ticket.dark or ticket.self_trade or ticket.cross or ticket.display or ticket.special_terms:
        return ". ".join(_notes(book, order))
    return ""


def _notes(book: Book, order: Order) -> Iterator[str]:
    ticket = order.ticket
    if ticket.special_terms:
        yield f"Trades as a regular order, despite its special terms: {ticket.special_terms}"
    if ticket.dark:
        yield from _dark_notes(book, order)
    if ticket.self_trade == "no_match":
        yield "No match: it passes by its broker's other no match orders with the same key"
    if ticket.duration in ("open", "close"):
        if ticket.self_trade in PREVENTIONS:
            yield "Self-trade prevention does not act in a call; only self-trade management does"
        elif ticket.self_trade and not book.rulebook.manage_in_calls:
            yield f"Self-trade management does not act in a call of rulebook {book.rulebook.name}"
    if ticket.cross == "nav":
        yield "A net asset value cross may be at any price, and does not set the last sale"
    if ticket.cross == "regular" and has_jitney_side(book, ticket):
        yield "A cross with a jitney side meets no interference"
    if order.drawn_display:
        yield f"Each display is drawn from {ticket.display} plus or minus {ticket.display_range}"
    if order.odd and not order.odd_is_active and book.trading:
        yield f"The iceberg's odd part of {order.odd} waits until its board lots are done"


def _dark_notes(book: Book, order: Order) -> Iterator[str]:
    ticket, rules = order.ticket, book.rulebook
    if ticket.long_life:
        yield "Long Life earns a dark order no priority (rule C.2.01(1))"
    if ticket.conditional == "opt_in" and not book.is_large(
        ticket.quantity, eligibility.valued_at(book, ticket)
    ):
        yield "Below the conditional book's minimum size, so it causes no invitations"
    if ticket.provide_dark:
        yield "Provide dark liquidity: it meets only dark and seek-dark orders"
    if ticket.contra_midpoint:
        yield (
            f"CMO+: it reaches the book in {rules.contra_midpoint_delay_min_ms} to "
            f"{rules.contra_midpoint_delay_max_ms} ms, and at rest meets only CMO+ orders"
        )
    elif ticket.peg and ticket.conditional in (None, "opt_in") and book.trading:
        cap = price_cap(book, order)
        if cap is not None and reaches(ticket.side, ticket.price, cap):
            yield f"Its limit is fixed at {format_price(cap)}, the tick limit from the NBBO"
