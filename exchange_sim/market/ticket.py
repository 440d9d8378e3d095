"""The ticket: an order as its sender wrote it."""

from datetime import date
from typing import Literal

from msgspec import Struct

from exchange_sim.market.prices import Side

Duration = Literal["day", "gtc", "gtd", "ioc", "fok", "open", "close"]
Protection = Literal["directed", "cancel", "reprice"]
Peg = Literal["midpoint", "primary", "market", "improvement"]
SeekDark = Literal["better", "up_to"]
SelfTrade = Literal["newest", "oldest", "decrement", "manage"]
Conditional = Literal["conditional", "firm_up", "firm_up_sweep", "opt_in"]
Cross = Literal["regular", "internal", "basis", "vwap", "contingent", "extended"]

IMMEDIATE = ("ioc", "fok")
GOOD_TILL = ("gtc", "gtd")
FIRM_UPS = ("firm_up", "firm_up_sweep")


class Ticket(Struct, frozen=True, omit_defaults=True, gc=False):
    owner: str  # who gets the reports: a session's CompID, or a name that no session has
    client_id: str
    broker: int
    symbol: str
    side: Side  # a cross is entered as a buy
    quantity: int
    price: int | None = None  # None is a market order, or a peg with no limit
    short: bool = False
    duration: Duration = "day"  # "close" is a MOC, or with a price a LOC
    expires: date | None = None
    stop_price: int | None = None
    display: int | None = None
    min_quantity: int = 0
    min_interaction: int = 0
    protection: Protection = "directed"
    post_only: bool = False
    anonymous: bool = False
    jitney: bool = False
    bypass: bool = False
    long_life: bool = False
    dark: bool = False
    peg: Peg | None = None
    peg_offset: int = 0  # positive is more aggressive
    seek_dark: SeekDark | None = None
    self_trade: SelfTrade | None = None
    self_trade_key: str = ""
    conditional: Conditional | None = None
    invitation: str = ""
    closing_offset: bool = False
    cross: Cross | None = None
    short_exempt: bool = False
    trader: str = ""
    echo: str = ""  # the sender's own notes, which the market never reads
