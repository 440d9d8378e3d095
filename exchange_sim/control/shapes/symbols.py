"""Answers about symbols: their books, calls and imbalances."""

import datetime as dt
from decimal import Decimal

from msgspec import UNSET, UnsetType

from exchange_sim.control.shapes.base import Shape
from exchange_sim.control.shapes.orders import FullOrder


class Quote(Shape, frozen=True):
    """A best bid and ask. An empty side is null."""

    bid: Decimal | None
    ask: Decimal | None


class Level(Shape, frozen=True):
    """The displayed board lots at one price."""

    price: Decimal
    quantity: int


class SymbolSummary(Shape, frozen=True):
    """A symbol's state, prices and quotes.

    `resumes_at` ends a timed halt, and `opens_at` an opening that a price move has delayed.
    """

    symbol: str
    state: str
    last_sale: Decimal
    prior_close: Decimal
    opening_price: Decimal | None
    closing_price: Decimal | None
    board_lot: int
    moc: bool
    quote: Quote
    away_quote: Quote
    nbbo: Quote
    currency: str
    halt_cause: str | None
    resumes_at: dt.time | None
    opens_at: dt.time | None


class Symbol(SymbolSummary, frozen=True):
    """A symbol with its depth, best price first."""

    bids: list[Level]
    asks: list[Level]


class Book(Shape, frozen=True):
    """The part of a `Symbol` that a test usually compares."""

    state: str
    last_sale: Decimal
    closing_price: Decimal | None
    bids: list[Level]
    asks: list[Level]


class SymbolList(Shape, frozen=True):
    """Symbols. `total` counts all that match, beyond the limit too."""

    symbols: list[SymbolSummary]
    total: int


class Reserve(Shape, frozen=True):
    """The hidden part of the icebergs at one price."""

    side: str
    price: Decimal
    quantity: int


class HiddenBooks(Shape, frozen=True):
    """What no client is shown. `round_open` is true while firm-ups are awaited."""

    dark: list[FullOrder]
    moc: list[FullOrder]
    conditional: list[FullOrder]
    stops: list[FullOrder]
    odd_lots: list[FullOrder]
    market_orders: list[FullOrder]
    reserve: list[Reserve]
    round_open: bool


class CallRow(Shape, frozen=True):
    """What would trade in a call at one candidate price."""

    price: Decimal
    buys: int
    sells: int
    volume: int
    imbalance: int


class Call(Shape, frozen=True):
    """An opening or closing call, and the rule that decided its price."""

    symbol: str
    time: dt.time
    call: str
    price: Decimal | None
    volume: int
    decided_by: str
    text: str
    table: list[CallRow]


class CallList(Shape, frozen=True):
    """Today's calls, and the next one as it stands."""

    calls: list[Call]
    indicative: Call | None


class Imbalance(Shape, frozen=True):
    """A MOC imbalance. Rulebooks before 2021 have no keys after `sells`."""

    symbol: str
    time: dt.time
    reference_price: Decimal
    side: str | None
    volume: int
    paired: int
    buys: int
    sells: int
    market_side: str | UnsetType | None = UNSET
    market_volume: int | UnsetType = UNSET
    near_price: Decimal | UnsetType | None = UNSET
    far_price: Decimal | UnsetType | None = UNSET
    variation: str | UnsetType | None = UNSET


class ImbalanceList(Shape, frozen=True):
    """Today's imbalances, oldest first."""

    imbalances: list[Imbalance]
