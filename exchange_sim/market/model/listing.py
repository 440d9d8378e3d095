"""What the market knows about a symbol, apart from its orders."""

from decimal import Decimal
from typing import Literal

from msgspec import Struct

from exchange_sim.market.model.prices import Side, board_lot

SymbolPhase = Literal[
    "pre_open", "opening_delayed", "continuous", "price_extension", "closed", "extended"
]
State = Literal[SymbolPhase, "halted"]


class Security(Struct, frozen=True, array_like=True, forbid_unknown_fields=True):
    """A symbol as it was listed. A percentage left out is the rulebook's."""

    symbol: str
    prior_close: int
    moc: bool = False
    pme_percent: Decimal | None = None
    cpa_percent: Decimal | None = None
    board_lot: int | None = None
    currency: Literal["CAD", "USD"] | None = None
    circuit_breaker: bool = False


class Invitation(Struct, array_like=True, forbid_unknown_fields=True):
    owner: str
    side: Side
    trader: str
    answered: bool = False


class Round(Struct, array_like=True, forbid_unknown_fields=True):
    """An open firm-up round."""

    due_us: int  # on the steady clock
    invitations: dict[str, Invitation]


class Listing(Struct, array_like=True, forbid_unknown_fields=True):
    security: Security
    prior_close: int
    last_sale: int
    stage: SymbolPhase = "closed"
    halt: Literal["halt", "full"] | None = None
    away_bid: int | None = None
    away_ask: int | None = None
    opening_price: int | None = None
    closing_price: int | None = None
    imbalance_side: Side | None = None  # as last published
    closing_reference: int | None = None  # the Pegged LOCs' cap, fixed at the close
    round: Round | None = None
    board_lot: int = 0  # today's, which outlasts the new prior close at the day's end

    def __post_init__(self) -> None:
        self.board_lot = self.board_lot or board_lot(self.prior_close)

    @property
    def state(self) -> State:
        return "halted" if self.halt else self.stage
