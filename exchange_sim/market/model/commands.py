"""Everything that can be asked of the market.

The journal stores commands by `tag` and field order: add fields at the end, with defaults.
"""

from datetime import date
from typing import Literal

from msgspec import Struct

from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.rejections import RejectReason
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

# A fault found before the market saw the request. The market still answers, in its turn.
Rejection = tuple[RejectReason, str]


class _Command(Struct, frozen=True, array_like=True, forbid_unknown_fields=True, gc=False):
    pass


# From clients. These are always answered with events.


class Enter(_Command, frozen=True, tag="Enter"):
    ticket: Ticket
    possible_resend: bool = False
    problem: Rejection | None = None


class Cancel(_Command, frozen=True, tag="Cancel"):
    owner: str
    client_id: str
    original_id: str
    possible_resend: bool = False
    problem: Rejection | None = None


class Amend(_Command, frozen=True, tag="Amend"):
    owner: str
    client_id: str
    original_id: str
    ticket: Ticket | None  # the whole order as it should be; None if it could not be read
    possible_resend: bool = False
    problem: Rejection | None = None


class AskStatus(_Command, frozen=True, tag="AskStatus"):
    ticket: Ticket  # what the client said of the order, for the answer if there is none
    order_id: str = ""
    request_id: str = ""


class Disconnected(_Command, frozen=True, tag="Disconnected"):
    """Cancel on disconnect."""

    owner: str


# From the operator. These raise a Refusal when they cannot be done.


class AddSymbol(_Command, frozen=True, tag="AddSymbol"):
    security: Security


class SetAwayQuote(_Command, frozen=True, tag="SetAwayQuote"):
    symbol: str
    bid: int | None
    ask: int | None


class Halt(_Command, frozen=True, tag="Halt"):
    symbol: str
    full: bool = False


class Resume(_Command, frozen=True, tag="Resume"):
    symbol: str


class CancelByExchange(_Command, frozen=True, tag="CancelByExchange"):
    order_id: str
    text: str = "Cancelled by trading services"


class CancelEverything(_Command, frozen=True, tag="CancelEverything"):
    text: str


class Bust(_Command, frozen=True, tag="Bust"):
    trade_id: int


class Correct(_Command, frozen=True, tag="Correct"):
    trade_id: int
    price: int | None = None
    quantity: int | None = None


class Suspend(_Command, frozen=True, tag="Suspend"):
    """Stop or allow a trader's conditional orders."""

    broker: int
    trader: str
    suspended: bool = True


# From the scheduler.


class StartDay(_Command, frozen=True, tag="StartDay"):
    day: date
    fresh: bool = False  # forget earlier days too, as a reset does


class BeginPhase(_Command, frozen=True, tag="BeginPhase"):
    phase: Phase
    next_trading_day: date | None = None  # for "closed": what good-till orders must last until


class PublishImbalances(_Command, frozen=True, tag="PublishImbalances"):
    pass


class ReleaseHeld(_Command, frozen=True, tag="ReleaseHeld"):
    order_id: str


class EndRound(_Command, frozen=True, tag="EndRound"):
    symbol: str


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
)
