"""Everything that can be asked of the market.

The journal stores commands by class name and field order: add fields at the end, with defaults.
"""

from datetime import date
from typing import Literal

from msgspec import Struct

from exchange_sim.market.listing import Security
from exchange_sim.market.refusals import Reason
from exchange_sim.market.ticket import Ticket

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
Problem = tuple[Reason, str]


class _Command(Struct, frozen=True, tag=True, array_like=True, gc=False):
    pass


# From clients. These are always answered with events.


class Enter(_Command, frozen=True):
    ticket: Ticket
    possible_resend: bool = False
    problem: Problem | None = None


class Cancel(_Command, frozen=True):
    owner: str
    client_id: str
    original_id: str
    possible_resend: bool = False
    problem: Problem | None = None


class Amend(_Command, frozen=True):
    owner: str
    client_id: str
    original_id: str
    ticket: Ticket | None  # the whole order as it should be; None if it could not be read
    possible_resend: bool = False
    problem: Problem | None = None


class AskStatus(_Command, frozen=True):
    ticket: Ticket  # what the client said of the order, for the answer if there is none
    order_id: str = ""
    request_id: str = ""


class Disconnected(_Command, frozen=True):
    """Cancel on disconnect."""

    owner: str


# From the operator. These raise a Refusal when they cannot be done.


class AddSymbol(_Command, frozen=True):
    security: Security


class SetAwayQuote(_Command, frozen=True):
    symbol: str
    bid: int | None
    ask: int | None


class Halt(_Command, frozen=True):
    symbol: str
    full: bool = False


class Resume(_Command, frozen=True):
    symbol: str


class CancelByExchange(_Command, frozen=True):
    order_id: str
    text: str = "Cancelled by trading services"


class CancelEverything(_Command, frozen=True):
    text: str


class Bust(_Command, frozen=True):
    trade_id: int


class Correct(_Command, frozen=True):
    trade_id: int
    price: int | None = None
    quantity: int | None = None


class Suspend(_Command, frozen=True):
    """Stop or allow a trader's conditional orders."""

    broker: int
    trader: str
    suspended: bool = True


# From the scheduler.


class StartDay(_Command, frozen=True):
    day: date
    fresh: bool = False  # forget earlier days too, as a reset does


class BeginPhase(_Command, frozen=True):
    phase: Phase
    next_trading_day: date | None = None  # for "closed": what good-till orders must last until


class PublishImbalances(_Command, frozen=True):
    pass


class ReleaseHeld(_Command, frozen=True):
    order_id: str


class EndRound(_Command, frozen=True):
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
