"""What a new or amended order must pass: first its own terms, then the symbol's state."""

from exchange_sim.market.book import symbol_states
from exchange_sim.market.book.book import Book
from exchange_sim.market.continuous import crosses, extended
from exchange_sim.market.model.prices import (
    BUY,
    OPPOSITE,
    format_price,
    less_aggressive,
    reaches,
    tick_size,
)
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.market.order_entry import combinations


def check_terms(book: Book, ticket: Ticket) -> None:
    quantity, lot, limits = ticket.quantity, book.board_lot, book.market_state.limits
    if not 0 < quantity <= limits.max_quantity:
        text = f"The quantity must be from 1 to {limits.max_quantity:,}, not {quantity}"
        raise RejectionError(
            RejectReason.BAD_QUANTITY if quantity <= 0 else RejectReason.OVER_LIMIT, text
        )
    if ticket.price is not None:
        off_tick_allowed = bool(ticket.cross) and crosses.may_be_off_tick(book, ticket)
        check_price(book, "price", ticket.price, off_tick_allowed=off_tick_allowed)
    if ticket.stop_price is not None:
        check_price(book, "stop price", ticket.stop_price)
    combinations.check(ticket, book.rulebook, lot)
    if ticket.display is not None and (ticket.display <= 0 or ticket.display % lot):
        text = f"An iceberg's display must be whole board lots of {lot}, not {ticket.display}"
        raise RejectionError(RejectReason.NOT_BOARD_LOTS, text)
    if ticket.display_range and not (
        0 < ticket.display_range <= limits.max_quantity and ticket.display_range % lot == 0
    ):
        text = f"A display range must be whole board lots of {lot}, not {ticket.display_range}"
        raise RejectionError(RejectReason.NOT_BOARD_LOTS, text)
    if ticket.special_terms:
        _check_special_terms(book, ticket)
    if ticket.duration == "close" and quantity % lot and not book.rulebook.odd_lots_in_close:
        text = (
            f"Rulebook {book.rulebook.name} takes MOC and LOC orders only in whole board lots "
            f"of {lot}, not {quantity}"
        )
        raise RejectionError(RejectReason.NOT_BOARD_LOTS, text)
    if ticket.expires is not None and ticket.expires < book.market_state.day.date:
        text = f"The expiry date {ticket.expires} is before today, {book.market_state.day.date}"
        raise RejectionError(RejectReason.BAD_EXPIRY, text)
    if ticket.expires_us is not None and ticket.expires_us <= book.market_state.now_us:
        text = "The expiry time has already passed on the market's clock"
        raise RejectionError(RejectReason.BAD_EXPIRY, text)


def check_minimums(ticket: Ticket) -> None:
    for name, least in (
        ("MinQty", ticket.min_quantity),
        ("interaction size", ticket.min_interaction),
    ):
        if not 0 <= least <= ticket.quantity:
            text = f"The {name} of {least} must be from 0 to the quantity, {ticket.quantity}"
            raise RejectionError(RejectReason.BAD_QUANTITY, text)


def check_price(book: Book, name: str, price: int, off_tick_allowed: bool = False) -> None:
    highest = book.market_state.limits.max_price
    if not 0 < price <= highest:
        text = (
            f"The {name} must be above 0 and at most {format_price(highest)}, "
            f"not {format_price(price)}"
        )
        raise RejectionError(
            RejectReason.BAD_PRICE if price <= 0 else RejectReason.OVER_LIMIT, text
        )
    if price % tick_size(price) and not off_tick_allowed:
        text = (
            f"The {name} {format_price(price)} is off tick: "
            f"the tick at that price is {format_price(tick_size(price))}"
        )
        raise RejectionError(RejectReason.OFF_TICK, text)


def check_open(book: Book) -> None:
    """Whether the symbol takes an ordinary limit order now."""
    symbol_states.check_order(book, Ticket("", "", 0, book.symbol, BUY, book.board_lot))


def check_continuous(book: Book, ticket: Ticket, price: int | None, leaves: int) -> None:
    """Whether the continuous book takes this price and open volume, given the other orders."""
    if book.listing.stage == "extended":
        extended.check(book, ticket, price)
    if ticket.cross:
        crosses.check(book, ticket)
    elif ticket.post_only and not ticket.peg and leaves >= book.board_lot and book.trading:
        _check_post_only(book, ticket, price)


def _check_special_terms(book: Book, ticket: Ticket) -> None:
    if ticket.duration == "close":
        text = f"A MOC or LOC order cannot have special terms: {ticket.special_terms}"
    elif book.rulebook.rejects_special_terms:
        text = (
            f"Rulebook {book.rulebook.name} takes no special terms, which never trade with "
            f"regular orders: {ticket.special_terms}"
        )
    else:
        return
    raise RejectionError(RejectReason.SPECIAL_TERMS, text)


def _check_post_only(book: Book, ticket: Ticket, price: int | None) -> None:
    if ticket.min_interaction or ticket.provide_dark:
        return  # it never takes displayed volume
    side = ticket.side
    best, away = book.lit[OPPOSITE[side]].best, book.away_against(side)
    if away is not None and (ticket.dark or ticket.protection != "directed"):
        price = less_aggressive(side, away, price)
    if best and reaches(side, price, best.price):
        text = (
            f"Post only: the order would trade with displayed volume at {format_price(best.price)}"
        )
        raise RejectionError(RejectReason.WOULD_TRADE, text)
