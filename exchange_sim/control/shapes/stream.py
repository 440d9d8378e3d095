"""The events of `GET /api/events`. Each has a `type`."""

import datetime as dt
from decimal import Decimal

from exchange_sim.control.shapes.base import Shape
from exchange_sim.control.shapes.orders import FullTrade, OrderEvent, TraderScore
from exchange_sim.control.shapes.symbols import Call, Imbalance


class StreamedOrder(OrderEvent, frozen=True, tag="order"):
    """Something happened to an order."""


class StreamedTrade(FullTrade, frozen=True, tag="trade"):
    """A trade was made, corrected or busted."""


class StreamedImbalance(Imbalance, frozen=True, tag="imbalance"):
    """A MOC imbalance was published."""


class StreamedCall(Call, frozen=True, tag="call"):
    """A call was held. Its table is left empty."""


class StreamedScore(TraderScore, frozen=True, tag="score"):
    """A trader's standing in the conditional book changed."""


class StreamedPhase(Shape, frozen=True, tag="phase"):
    """A phase of the day began."""

    time: dt.time
    phase: str


class StreamedSymbol(Shape, frozen=True, tag="symbol"):
    """A symbol was halted, resumed, delayed or closed."""

    time: dt.time
    symbol: str
    change: str
    state: str
    text: str
    price: Decimal | None


class StreamedLoss(Shape, frozen=True, tag="lost"):
    """The reader fell behind, and missed this many events."""

    events: int


StreamEvent = (
    StreamedOrder
    | StreamedTrade
    | StreamedImbalance
    | StreamedCall
    | StreamedScore
    | StreamedPhase
    | StreamedSymbol
    | StreamedLoss
)
