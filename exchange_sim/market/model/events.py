"""Everything that the market can say.

The journal stores events by `tag` and field order: add fields at the end, with defaults.
"""

from typing import Literal

from msgspec import Struct

from exchange_sim.market.model.commands import Phase
from exchange_sim.market.model.listing import State
from exchange_sim.market.model.orders import PendingStatus, Status
from exchange_sim.market.model.prices import Side
from exchange_sim.market.model.priority_steps import Step
from exchange_sim.market.model.rejections import RejectReason
from exchange_sim.market.model.ticket import Ticket

TradingSession = Literal["opening", "continuous", "closing", "extended"]
TieBreak = Literal[
    "most volume",
    "least imbalance",
    "better-priced orders fill",
    "nearest price",
    "higher price",
    "no match",
    "acceptance band",
]


class _Event(Struct, frozen=True, array_like=True, forbid_unknown_fields=True, gc=False):
    pass


# What a Report can say about an order.


class Accepted(_Event, frozen=True, tag="Accepted"):
    """The order is taken. `text` explains anything about it that its sender might not expect."""

    text: str = ""


class Rejected(_Event, frozen=True, tag="Rejected"):
    """The order is not taken."""

    ticket: Ticket  # a rejected order is not always kept
    reason: RejectReason
    text: str
    status_request: str | None = None  # set in the answer about an unknown order


class Filled(_Event, frozen=True, tag="Filled"):
    """One side of a trade."""

    trade_id: int
    quantity: int
    price: int
    contra_broker: int  # as published: 1 if anonymous
    session: TradingSession
    step: Step
    active: bool
    against_dark: bool = False
    by_reprice: bool = False  # active because of a reprice or a trigger
    price_setter: bool = False
    off_tape: bool = False


class Cancelled(_Event, frozen=True, tag="Cancelled"):
    """The remainder is gone: at the request with this id, or for the reason in `text`."""

    text: str
    request_id: str = ""


class Amended(_Event, frozen=True, tag="Amended"):
    """The order has a new ticket."""

    original_id: str
    kept_priority: bool


class Pending(_Event, frozen=True, tag="Held"):
    """A cancel or amendment is held, and will be answered later."""

    request_id: str
    text: str


class Restated(_Event, frozen=True, tag="Restated"):
    """The exchange has changed the order."""

    cause: Literal["repriced", "triggered", "reduced"]
    text: str


class Invited(_Event, frozen=True, tag="Invited"):
    """A conditional has ended with an invitation to firm up."""

    invitation: str
    deadline_us: int


class Revised(_Event, frozen=True, tag="Revised"):
    """A bust, with the fill as it was, or a correction, with the fill as it now is."""

    busted: bool
    trade_id: int
    exec_id: int  # of the report that this one revises
    quantity: int
    price: int


class StatusGiven(_Event, frozen=True, tag="StatusGiven"):
    """The answer to a status request, or to a request that was sent again."""

    asked_as: str  # the client's id in the question
    request_id: str = ""
    original_id: str = ""  # set in the answer to a cancel or amendment that was sent again


OrderUpdate = (
    Accepted
    | Rejected
    | Filled
    | Cancelled
    | Amended
    | Pending
    | Restated
    | Invited
    | Revised
    | StatusGiven
)


class Report(_Event, frozen=True, tag="Report"):
    """One update of an order, with the order's figures just after it."""

    order_id: str
    exec_id: int
    time_us: int
    news: OrderUpdate
    status: Status
    quantity: int
    filled: int
    leaves: int
    notional: int
    price: int | None
    pending: PendingStatus | None = None  # while a request for the order is held


class CancelRejected(_Event, frozen=True, tag="RequestRefused"):
    """A cancel or amendment that was not done. The order, if there is one, is unchanged."""

    order_id: str
    time_us: int
    owner: str
    request_id: str
    original_id: str
    action: Literal["cancel", "amend"]
    status: Status
    reason: RejectReason
    text: str
    accepted_id: str = ""  # the order's last accepted ClOrdID


class Trade(_Event, frozen=True, tag="Trade"):
    """A print. A bust or correction repeats it under the same id."""

    id: int
    time_us: int
    symbol: str
    quantity: int
    price: int
    buy_order: str  # empty for the odd lot dealer
    sell_order: str
    buy_broker: int  # as published: 1 if anonymous
    sell_broker: int
    buy_exec_id: int
    sell_exec_id: int
    session: TradingSession
    step: Step
    on_tape: bool
    sets_last_sale: bool
    status: Literal["traded", "corrected", "busted"] = "traded"


class PhaseBegan(_Event, frozen=True, tag="PhaseBegan"):
    """The day has moved to another phase."""

    phase: Phase


class SymbolChanged(_Event, frozen=True, tag="SymbolChanged"):
    """A symbol has stopped or started trading."""

    symbol: str
    change: Literal["halted", "resumed", "opening_delayed", "price_extension", "closed"]
    state: State
    text: str
    price: int | None = None


class Indication(Struct, frozen=True, array_like=True, forbid_unknown_fields=True, gc=False):
    """The imbalance fields that came with the modernized MOC facility."""

    market_buys: int
    market_sells: int
    near_price: int | None
    far_price: int | None
    variation: int | None  # hundredths of a percent

    @property
    def variation_text(self) -> str | None:
        if self.variation is None:
            return None
        return f"{self.variation // 100}.{self.variation % 100:02d}"


class Imbalance(_Event, frozen=True, tag="Imbalance"):
    """The buys and sells that are eligible for the closing call, as published."""

    symbol: str
    time_us: int
    reference_price: int
    buys: int
    sells: int
    indication: Indication | None

    @property
    def side(self) -> Side | None:
        return None if self.buys == self.sells else 1 if self.buys > self.sells else -1

    @property
    def volume(self) -> int:
        return abs(self.buys - self.sells)

    @property
    def paired(self) -> int:
        return min(self.buys, self.sells)


class CallResult(_Event, frozen=True, tag="CallHeld"):
    """How a call found its price."""

    symbol: str
    time_us: int
    call: Literal["opening", "closing"]
    price: int | None
    volume: int
    decided_by: TieBreak
    text: str
    table: list[tuple[int, int, int]]  # each candidate price, with the volume to buy and to sell


class Score(_Event, frozen=True, tag="Score"):
    """A trader's record in the conditional book today."""

    broker: int
    trader: str
    invited: int = 0
    firmed: int = 0
    suspended: bool = False


Event = (
    Report | CancelRejected | Trade | PhaseBegan | SymbolChanged | Imbalance | CallResult | Score
)
