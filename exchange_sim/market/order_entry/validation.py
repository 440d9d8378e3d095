"""What a new or amended order must pass: first its own terms, then the symbol's state."""

from exchange_sim.market.book.book import Book
from exchange_sim.market.continuous import crosses, extended, odd_lots
from exchange_sim.market.model.prices import (
    OPPOSITE,
    format_price,
    less_aggressive,
    reaches,
    tick_size,
)
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.ticket import IMMEDIATE, Ticket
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
        check_price(book, "price", ticket.price, off_tick_allowed)
    if ticket.stop_price is not None:
        check_price(book, "stop price", ticket.stop_price)
    combinations.check(ticket, book.rulebook, lot)
    if ticket.display is not None and (ticket.display <= 0 or ticket.display % lot):
        text = f"An iceberg's display must be whole board lots of {lot}, not {ticket.display}"
        raise RejectionError(RejectReason.NOT_BOARD_LOTS, text)
    if ticket.duration == "close" and quantity % lot and not book.rulebook.odd_lots_in_close:
        text = (
            f"Rulebook {book.rulebook.name} takes MOC and LOC orders only in whole board lots "
            f"of {lot}, not {quantity}"
        )
        raise RejectionError(RejectReason.NOT_BOARD_LOTS, text)
    if ticket.expires is not None and ticket.expires < book.market_state.day.date:
        text = f"The expiry date {ticket.expires} is before today, {book.market_state.day.date}"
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
    """Whether the symbol takes any order or amendment at all."""
    listing = book.listing
    if listing.halt == "full":
        raise RejectionError(
            RejectReason.HALTED, f"{book.symbol} is under a full halt: only cancels are taken"
        )
    if book.market_state.day.phase == "closed":
        opens = book.rulebook.timetable.pre_open
        text = f"The market is closed; it takes orders from {opens} on a trading day"
        raise RejectionError(RejectReason.MARKET_CLOSED, text)


def check_continuous(book: Book, ticket: Ticket, price: int | None, leaves: int) -> None:
    """Whether the continuous book takes this order now, with this price and open volume."""
    listing = book.listing
    stage, symbol = listing.stage, book.symbol
    if stage == "extended":
        extended.check(book, ticket, price)
    elif stage == "price_extension":
        text = f"{symbol} is in a price extension: only offsetting closing orders are taken"
        raise RejectionError(RejectReason.PRICE_EXTENSION, text)
    elif stage == "closed":
        until = f" until the extended session at {book.rulebook.timetable.extended}"
        if book.market_state.day.phase == "extended":
            until = ": it had no closing call, so it has no extended session (rule C.2.54(1))"
        raise RejectionError(
            RejectReason.WRONG_PHASE, f"{symbol} has closed and takes only cancels{until}"
        )
    if not book.trading:
        if ticket.duration in IMMEDIATE or ticket.cross:
            name = "A cross" if ticket.cross else f"An {ticket.duration.upper()} order"
            why = "is halted" if listing.halt else "has not opened"
            text = f"{name} must trade at once, and {symbol} {why}; only resting orders are taken"
            raise RejectionError(
                RejectReason.HALTED if listing.halt else RejectReason.WRONG_PHASE, text
            )
    elif ticket.duration == "open":
        text = f"{symbol} has opened: on-open orders are taken only before its opening call"
        raise RejectionError(RejectReason.WRONG_PHASE, text)
    elif ticket.cross:
        crosses.check(book, ticket)
    elif ticket.post_only and not ticket.peg:
        _check_post_only(book, ticket, price, leaves % book.board_lot)


def _check_post_only(book: Book, ticket: Ticket, price: int | None, odd: int) -> None:
    side = ticket.side
    odd_lot = odd_lots.contra(book, ticket, price, odd, book.nbbo()) if odd else None
    best, away = book.lit[OPPOSITE[side]].best, book.away_against(side)
    if away is not None and (ticket.dark or ticket.protection != "directed"):
        price = less_aggressive(side, away, price)
    if best and reaches(side, price, best.price):
        text = (
            f"Post only: the order would trade with displayed volume at {format_price(best.price)}"
        )
        raise RejectionError(RejectReason.WOULD_TRADE, text)
    if odd_lot:
        text = f"Post only: the odd lot of {odd} would trade at {format_price(odd_lot[1])}"
        raise RejectionError(RejectReason.WOULD_TRADE, text)
