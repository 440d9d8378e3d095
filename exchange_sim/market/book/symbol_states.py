"""A symbol's states: how it moves between them, and what each accepts.

A halt is not a state of its own here. It lies over the state that the symbol is in, which goes on
changing with the day, and narrows what that state accepts. docs/calls.md draws both tables.
"""

from typing import Final, Literal

from exchange_sim.market.book.book import Book
from exchange_sim.market.model.commands import Phase
from exchange_sim.market.model.listing import Listing, SymbolPhase
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.ticket import Ticket

Change = Literal[
    "pre_open", "delay_opening", "open", "extend_price", "close", "extended_session", "end_of_day"
]
# "resting" is any order for the continuous book that can wait. "immediate" is IOC, FOK or a cross.
Request = Literal["resting", "immediate", "on_open", "on_close", "conditional", "firm_up", "cancel"]

TRANSITIONS: Final[dict[SymbolPhase, dict[Change, SymbolPhase]]] = {
    "pre_open": {"open": "continuous", "delay_opening": "opening_delayed", "close": "closed"},
    "opening_delayed": {
        "open": "continuous",
        "delay_opening": "opening_delayed",  # for another reason
        "close": "closed",
    },
    "continuous": {
        "open": "continuous",  # the call after a halt
        "delay_opening": "opening_delayed",
        "extend_price": "price_extension",
        "close": "closed",
    },
    "price_extension": {"close": "closed"},
    "closed": {
        "pre_open": "pre_open",
        "open": "continuous",  # a marketplace with no calls
        "extended_session": "extended",
    },
    "extended": {},
}
_FROM_ANY_STATE: Final[dict[Change, SymbolPhase]] = {"end_of_day": "closed"}

_BEFORE_A_CALL: Final[set[Request]] = {"resting", "on_open", "on_close", "conditional", "cancel"}
ACCEPTS: Final[dict[SymbolPhase, set[Request]]] = {
    "pre_open": _BEFORE_A_CALL,
    "opening_delayed": _BEFORE_A_CALL,
    "continuous": {"resting", "immediate", "on_close", "conditional", "firm_up", "cancel"},
    "price_extension": {"on_close"},
    "closed": {"cancel"},
    "extended": {"resting", "immediate", "cancel"},
}
ACCEPTS_WHILE_HALTED: Final[dict[SymbolPhase, set[Request]]] = ACCEPTS | {
    "continuous": _BEFORE_A_CALL,
    "extended": {"resting", "cancel"},
}

STATE_OF_A_NEW_SYMBOL: Final[dict[Phase, SymbolPhase]] = {
    "pre_open": "pre_open",
    "continuous": "continuous",
    "moc_imbalance": "continuous",
    "moc_freeze": "continuous",
    "closing": "closed",
    "post_market_cancel": "closed",
    "extended": "extended",
    "closed": "closed",
}

_BY_DURATION: Final[dict[str, Request]] = {
    "ioc": "immediate",
    "fok": "immediate",
    "open": "on_open",
    "close": "on_close",
}


class StateError(RuntimeError):
    """The market tried a change that the symbol's state does not have. It is never a client's."""


def move(listing: Listing, change: Change) -> None:
    state = TRANSITIONS[listing.stage].get(change) or _FROM_ANY_STATE.get(change)
    if state is None:
        raise StateError(f"{listing.security.symbol} is {listing.stage}, which has no {change}")
    listing.stage = state


def request_of(ticket: Ticket) -> Request:
    if ticket.conditional and ticket.conditional != "opt_in":
        return "conditional" if ticket.conditional == "conditional" else "firm_up"
    return "immediate" if ticket.cross else _BY_DURATION.get(ticket.duration, "resting")


def check_order(book: Book, ticket: Ticket) -> None:
    """Whether the symbol's state accepts this new or amended order."""
    listing, request = book.listing, request_of(ticket)
    if listing.halt == "full":
        text = f"{book.symbol} is under a full halt: only cancels are taken"
        raise RejectionError(RejectReason.HALTED, text)
    if request not in (ACCEPTS_WHILE_HALTED if listing.halt else ACCEPTS)[listing.stage]:
        raise _rejection(book, ticket, request)


def check_cancel(book: Book) -> None:
    """Whether the symbol's state accepts a cancel. The MOC book has a table of its own."""
    listing, rules = book.listing, book.rulebook
    until = rules.timetable.post_market_cancel
    if "cancel" not in ACCEPTS[listing.stage]:
        text = f"{book.symbol} is in a price extension: no order can be cancelled until {until}"
        raise RejectionError(RejectReason.PRICE_EXTENSION, text)
    if book.market_state.day.phase == "closing" and not rules.cancels_while_closing:
        text = f"Rulebook {rules.name} takes no cancels from {rules.timetable.closing} to {until}"
        raise RejectionError(RejectReason.WRONG_PHASE, text)


def _rejection(book: Book, ticket: Ticket, request: Request) -> RejectionError:
    listing, symbol, rules = book.listing, book.symbol, book.rulebook
    phase, times = book.market_state.day.phase, rules.timetable
    reason = RejectReason.WRONG_PHASE
    if phase == "closed" or (not rules.calls and listing.stage == "closed"):
        reason = RejectReason.MARKET_CLOSED
        opens = times.pre_open if rules.calls else times.continuous
        text = f"The market is closed; it takes orders from {opens} on a trading day"
    elif request == "on_close":
        reason = RejectReason.MOC_ENTRY_CLOSED
        text = f"The MOC book closed at {times.closing} (rule C.2.55)"
    elif request == "conditional":
        text = f"Conditional orders are taken from {times.pre_open} to {times.closing}"
    elif request == "firm_up":
        return no_such_invitation(book, ticket)
    elif listing.stage == "price_extension":
        reason = RejectReason.PRICE_EXTENSION
        text = f"{symbol} is in a price extension: only offsetting closing orders are taken"
    elif listing.stage == "closed":
        until = f" until the extended session at {times.extended}"
        if phase == "extended":
            until = ": it had no closing call, so it has no extended session (rule C.2.54(1))"
        text = f"{symbol} has closed and takes only cancels{until}"
    elif request == "immediate":
        reason = RejectReason.HALTED if listing.halt else reason
        name = "A cross" if ticket.cross else f"An {ticket.duration.upper()} order"
        why = "is halted" if listing.halt else "has not opened"
        text = f"{name} must trade at once, and {symbol} {why}; only resting orders are taken"
    elif listing.stage == "extended":
        text = "On-open orders do not trade in the extended session; use a limit or market order"
    else:
        text = f"{symbol} has opened: on-open orders are taken only before its opening call"
    return RejectionError(reason, text)


def no_such_invitation(book: Book, ticket: Ticket) -> RejectionError:
    """One text for every such firm-up, so that it tells nothing about anyone else's invitation."""
    text = (
        f"No invitation {ticket.invitation} is open for this session, symbol and side; "
        f"a firm-up is late after {book.rulebook.firm_up_window_ms} ms"
    )
    return RejectionError(RejectReason.NO_SUCH_INVITATION, text)
