"""The ticket: an order as its sender wrote it."""

from datetime import date
from typing import Literal

from msgspec import Struct, field
from msgspec.structs import replace

from exchange_sim.market.model.prices import Side

Duration = Literal["day", "gtc", "gtd", "ioc", "fok", "open", "close"]
Protection = Literal["directed", "cancel", "reprice"]
Peg = Literal["midpoint", "primary", "market", "improvement"]
SeekDark = Literal["better", "up_to"]
SelfTrade = Literal["newest", "oldest", "decrement", "manage", "no_match"]
Conditional = Literal["conditional", "firm_up", "firm_up_sweep", "opt_in"]
Cross = Literal["regular", "internal", "basis", "vwap", "contingent", "extended", "nav"]
ContraMidpoint = Literal["only", "sweep"]

IMMEDIATE = ("ioc", "fok")
GOOD_TILL = ("gtc", "gtd")
FIRM_UPS = ("firm_up", "firm_up_sweep")
PREVENTIONS = ("newest", "oldest", "decrement")
BENCHMARK_CROSSES = ("basis", "vwap", "nav")  # at any price, and never the last sale


class Ticket(Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True, gc=False):
    """An order's terms. The journal stores each under its `name`, and leaves out defaults."""

    # Who gets the reports: a session's CompID, or a name that no session has.
    owner: str = field(name="owner")
    client_id: str = field(name="client_id")
    broker: int = field(name="broker")
    symbol: str = field(name="symbol")
    # A cross is entered as a buy.
    side: Side = field(name="side")
    quantity: int = field(name="quantity")
    # None is a market order, or a peg with no limit.
    price: int | None = field(default=None, name="price")
    short: bool = field(default=False, name="short")
    # "close" is a MOC, or with a price a LOC.
    duration: Duration = field(default="day", name="duration")
    expires: date | None = field(default=None, name="expires")
    stop_price: int | None = field(default=None, name="stop_price")
    display: int | None = field(default=None, name="display")
    min_quantity: int = field(default=0, name="min_quantity")
    min_interaction: int = field(default=0, name="min_interaction")
    protection: Protection = field(default="directed", name="protection")
    post_only: bool = field(default=False, name="post_only")
    anonymous: bool = field(default=False, name="anonymous")
    jitney: bool = field(default=False, name="jitney")
    bypass: bool = field(default=False, name="bypass")
    long_life: bool = field(default=False, name="long_life")
    dark: bool = field(default=False, name="dark")
    peg: Peg | None = field(default=None, name="peg")
    # Positive is more aggressive.
    peg_offset: int = field(default=0, name="peg_offset")
    seek_dark: SeekDark | None = field(default=None, name="seek_dark")
    self_trade: SelfTrade | None = field(default=None, name="self_trade")
    self_trade_key: str = field(default="", name="self_trade_key")
    conditional: Conditional | None = field(default=None, name="conditional")
    invitation: str = field(default="", name="invitation")
    closing_offset: bool = field(default=False, name="closing_offset")
    cross: Cross | None = field(default=None, name="cross")
    short_exempt: bool = field(default=False, name="short_exempt")
    trader: str = field(default="", name="trader")
    # The sender's own notes, which the market never reads.
    echo: str = field(default="", name="echo")
    # The instant at which the order expires, on the market clock.
    expires_us: int | None = field(default=None, name="expires_us")
    # Names the special settlement or residency terms, if there are any.
    special_terms: str = field(default="", name="special_terms")
    # At a marketplace threshold the remainder is booked, not killed.
    threshold_reprice: bool = field(default=False, name="threshold_reprice")
    # Contra midpoint only plus (CMO+), or its sweep form.
    contra_midpoint: ContraMidpoint | None = field(default=None, name="contra_midpoint")
    provide_dark: bool = field(default=False, name="provide_dark")
    cancel_below_minimum: bool = field(default=False, name="cancel_below_minimum")
    # The sides of a cross that are entered for another broker.
    jitney_buy: bool = field(default=False, name="jitney_buy")
    jitney_sell: bool = field(default=False, name="jitney_sell")
    # Each display of an iceberg is drawn from `display` plus or minus this many shares.
    display_range: int = field(default=0, name="display_range")
    # Tags that the venue does not know and only repeats. The market never reads them.
    unknown_tags: str = field(default="", name="unknown_tags")

    @property
    def is_iceberg(self) -> bool:
        return self.display is not None and self.display - self.display_range < self.quantity


def with_implied_terms(ticket: Ticket) -> Ticket:
    """Conditionals and firm-ups are dark midpoint pegs, whether or not they say so.

    A CMO+ order is a midpoint peg too, but like any peg it must be marked dark.
    """
    if ticket.conditional not in (None, "opt_in"):
        return replace(ticket, dark=True, peg=ticket.peg or "midpoint")
    if ticket.contra_midpoint and not ticket.peg:
        return replace(ticket, peg="midpoint")
    return ticket
