"""Answers about the linked marketplaces: their state, their books together, and violations."""

import datetime as dt
from decimal import Decimal

from exchange_sim.control.shapes.base import Shape
from exchange_sim.control.shapes.symbols import Quote


class Marketplace(Shape, frozen=True):
    """A marketplace, and the names of its sessions. It is `down` during an outage."""

    comp_id: str
    protected: bool
    latency_ms: float
    down: bool
    sessions: list[str]


class MarketplaceList(Shape, frozen=True):
    """Every marketplace, the venue's own first."""

    marketplaces: list[Marketplace]


class ClientVolume(Shape, frozen=True):
    """What one FIX session displays at a level."""

    session: str
    quantity: int


class ConsolidatedLevel(Shape, frozen=True):
    """The displayed board lots at one price on one marketplace."""

    price: Decimal
    quantity: int
    marketplace: str
    protected: bool
    clients: list[ClientVolume]


class ConsolidatedBook(Shape, frozen=True):
    """The depth of every marketplace that is up, best price first."""

    symbol: str
    nbbo: Quote
    bids: list[ConsolidatedLevel]
    asks: list[ConsolidatedLevel]


class ProtectedLevel(Shape, frozen=True):
    """What a protected marketplace displayed. `side` is that of the resting orders."""

    marketplace: str
    side: str
    price: Decimal
    quantity: int


class Violation(Shape, frozen=True):
    """A trade-through, lock or cross that a client caused, and the quotes of that moment.

    A lock or cross is not `final` while another order of its broker may still take the quote.
    """

    number: int
    kind: str
    time: dt.time
    symbol: str
    marketplace: str
    session: str
    broker: int
    client_id: str
    order_id: str
    side: str
    price: Decimal
    quantity: int
    nbbo: Quote
    depth: list[ProtectedLevel]
    should_have_sent: list[ProtectedLevel]
    final: bool
    explanation: str


class ViolationList(Shape, frozen=True):
    """Today's violations. `open_sweeps` counts the sweep windows that have not yet passed."""

    violations: list[Violation]
    open_sweeps: int
    next: int | None
