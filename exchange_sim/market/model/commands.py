"""Everything that can be asked of the market.

The journal stores commands by `tag` and field order: add fields at the end, with defaults.
"""

from datetime import date
from typing import Literal

from msgspec import Struct

from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.rejections import Rejection
from exchange_sim.market.model.ticket import Ticket

Phase = Literal[
    "pre_open",
    "continuous",
    "moc_imbalance",
    "moc_freeze",
    "closing",
    "post_market_cancel",
    "extended",
    "closed",
]


class _Command(Struct, frozen=True, array_like=True, forbid_unknown_fields=True, gc=False):
    pass


# From clients. These are always answered with events.


class Enter(_Command, frozen=True, tag="Enter"):
    """A new order."""

    ticket: Ticket
    possible_resend: bool = False
    problem: Rejection | None = None


class Cancel(_Command, frozen=True, tag="Cancel"):
    """A request to cancel the order whose ClOrdID is `original_id`."""

    owner: str
    client_id: str
    original_id: str
    possible_resend: bool = False
    problem: Rejection | None = None
    echo: str = ""  # the sender's own notes, which the market never reads
    mass: bool = False  # part of a mass cancel


class Amend(_Command, frozen=True, tag="Amend"):
    """A request to replace the terms of the order whose ClOrdID is `original_id`."""

    owner: str
    client_id: str
    original_id: str
    ticket: Ticket | None  # the whole order as it should be; None if it could not be read
    possible_resend: bool = False
    problem: Rejection | None = None
    echo: str = ""  # the sender's own notes, which the market never reads


class AskStatus(_Command, frozen=True, tag="AskStatus"):
    """A request for an order's present state."""

    ticket: Ticket  # what the client said of the order, for the answer if there is none
    order_id: str = ""
    request_id: str = ""


class Disconnected(_Command, frozen=True, tag="Disconnected"):
    """Cancel on disconnect."""

    owner: str


# From the operator. These raise a RejectionError when they cannot be done.


class AddSymbol(_Command, frozen=True, tag="AddSymbol"):
    """List a symbol."""

    security: Security


class RemoveSymbol(_Command, frozen=True, tag="RemoveSymbol"):
    """Delist a symbol that has no open order and has not traded today."""

    symbol: str


class SetAwayQuote(_Command, frozen=True, tag="SetAwayQuote"):
    """The tester's stand-in for the best prices on other marketplaces."""

    symbol: str
    bid: int | None
    ask: int | None


class Halt(_Command, frozen=True, tag="Halt"):
    """Stop trading in a symbol. A full halt also stops new orders and amendments."""

    symbol: str
    full: bool = False


class Resume(_Command, frozen=True, tag="Resume"):
    """End a symbol's halt."""

    symbol: str


class HaltAll(_Command, frozen=True, tag="HaltAll"):
    """The market-wide circuit breaker: for some minutes, or else for the day."""

    minutes: float | None = None
    full: bool = False


class ResumeAll(_Command, frozen=True, tag="ResumeAll"):
    """End every halt."""


class OpenNow(_Command, frozen=True, tag="OpenNow"):
    """Open a delayed symbol at its call's price, whatever is left unfilled."""

    symbol: str


class CancelByExchange(_Command, frozen=True, tag="CancelByExchange"):
    """Trading services cancel an order, whatever the phase."""

    order_id: str
    text: str = "Cancelled by trading services"


class CancelEverything(_Command, frozen=True, tag="CancelEverything"):
    """Cancel every open order."""

    text: str


class Bust(_Command, frozen=True, tag="Bust"):
    """Undo one of today's trades."""

    trade_id: int


class Correct(_Command, frozen=True, tag="Correct"):
    """Change a trade's price, or lower its quantity."""

    trade_id: int
    price: int | None = None
    quantity: int | None = None


class Suspend(_Command, frozen=True, tag="Suspend"):
    """Stop or allow a trader's conditional orders."""

    broker: int
    trader: str
    suspended: bool = True


# From the other marketplaces.


class FollowAway(_Command, frozen=True, tag="FollowAway"):
    """Another marketplace's quote has moved, so orders that follow the NBBO may now trade."""

    symbol: str


class SetOutage(_Command, frozen=True, tag="SetOutage"):
    """The marketplace goes down or comes back. Its books do not change."""

    down: bool


class NoteOtherSale(_Command, frozen=True, tag="NoteOtherSale"):
    """A trade on another marketplace, which the volatility controls count as a last sale.

    After a bust or a correction on any marketplace it is `revised`, and is no new sale: `price` is
    then the last sale that stands.
    """

    symbol: str
    price: int
    trade_id: int = 0
    revised: bool = False
    revised_price: int | None = None  # the revised trade's, if it is still a sale


# From the scheduler.


class StartDay(_Command, frozen=True, tag="StartDay"):
    """Midnight: forget the day's orders and trades, and carry good-till orders over."""

    day: date
    fresh: bool = False  # forget earlier days too, as a reset does


class BeginPhase(_Command, frozen=True, tag="BeginPhase"):
    """The day moves on to its next phase."""

    phase: Phase
    next_trading_day: date | None = None  # for "closed": what good-till orders must last until
    in_slices: bool = False  # the symbols follow in PhaseSlice commands


class PhaseSlice(_Command, frozen=True, tag="PhaseSlice"):
    """These symbols enter the phase that has begun."""

    symbols: tuple[str, ...]


class SkipSlice(_Command, frozen=True, tag="SkipSlice"):
    """These symbols go without what they are owed: it failed, and the day must go on."""

    symbols: tuple[str, ...]


class PublishImbalances(_Command, frozen=True, tag="PublishImbalances"):
    """A round of MOC imbalances, or with `symbols` one slice of it."""

    in_slices: bool = False  # this only begins the round
    symbols: tuple[str, ...] = ()


class ReleaseHeld(_Command, frozen=True, tag="ReleaseHeld"):
    """Long Life has held a request for this order long enough."""

    order_id: str


class EndRound(_Command, frozen=True, tag="EndRound"):
    """A firm-up round's time is up."""

    symbol: str


class EndHalt(_Command, frozen=True, tag="EndHalt"):
    """A circuit breaker's minutes are up."""

    symbol: str


class EndOpeningDelay(_Command, frozen=True, tag="EndOpeningDelay"):
    """The delay that a price move caused is over."""

    symbol: str


class ExpireOrder(_Command, frozen=True, tag="ExpireOrder"):
    """An order's ExpireTime has come."""

    order_id: str


Command = (
    Enter
    | Cancel
    | Amend
    | AskStatus
    | Disconnected
    | AddSymbol
    | SetAwayQuote
    | Halt
    | Resume
    | CancelByExchange
    | CancelEverything
    | Bust
    | Correct
    | Suspend
    | StartDay
    | BeginPhase
    | PublishImbalances
    | ReleaseHeld
    | EndRound
    | RemoveSymbol
    | HaltAll
    | ResumeAll
    | OpenNow
    | FollowAway
    | SetOutage
    | NoteOtherSale
    | PhaseSlice
    | SkipSlice
    | EndHalt
    | EndOpeningDelay
    | ExpireOrder
)
