"""What the market knows about a symbol, apart from its orders."""

from decimal import Decimal
from typing import Literal

from msgspec import Struct

from exchange_sim.market.model.prices import Side
from exchange_sim.market.model.sales import ReferenceSales
from exchange_sim.market.model.symbols import usual_board_lot

SymbolPhase = Literal[
    "pre_open", "opening_delayed", "continuous", "price_extension", "closed", "extended"
]
State = Literal[SymbolPhase, "halted"]
HaltCause = Literal["operator", "circuit_breaker", "market_wide"]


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
    """An invitation to firm up, as the market remembers it."""

    owner: str
    side: Side
    trader: str
    answered: bool = False


class Round(Struct, array_like=True, forbid_unknown_fields=True):
    """An open firm-up round."""

    due_us: int  # on the steady clock
    invitations: dict[str, Invitation]
    answers: int = 0


class Listing(Struct, array_like=True, forbid_unknown_fields=True):
    """A symbol's state and prices today. Only `symbol_states.move` changes its `stage`."""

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
    halt_cause: HaltCause | None = None
    resumes_at_us: int | None = None  # when a circuit breaker's halt ends, in market time
    resumed_at_us: int | None = None  # when today's latest halt ended
    awaits_opening: bool = False  # a price move can still delay the day's first opening
    opens_at_us: int | None = None  # when such a delay ends
    sales: ReferenceSales | None = None  # what the marketplace thresholds measure from

    def __post_init__(self) -> None:
        self.board_lot = (
            self.board_lot
            or self.security.board_lot
            or usual_board_lot(self.security.symbol, self.prior_close)
        )

    @property
    def state(self) -> State:
        return "halted" if self.halt else self.stage
