"""An order as the control API takes it."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from exchange_sim.market.model import ticket as t
from exchange_sim.market.model.prices import BUY, SELL, parse_price
from exchange_sim.settings.values import Day, Name, Price, Table, Whole

OWNER = "@control"  # no CompID starts with @

Shares = Annotated[Whole, Field(ge=0, le=10**15)]
Text = Annotated[str, Field(pattern=r"^[ -~]{1,64}$")]  # a drop copy may repeat it
Offset = Annotated[
    int,
    BeforeValidator(lambda dollars: parse_price(str(dollars))),
    WithJsonSchema({"type": "string", "examples": ["0.01"]}),
]


class OrderForm(Table):
    """An order that the tester enters as any broker."""

    broker: Whole = Field(ge=1, le=999)
    symbol: Name
    side: Literal["buy", "sell", "sell_short", "cross"]
    quantity: Shares
    price: Price | None = Field(default=None, description="Without one, a market order")
    client_id: Text | None = Field(default=None, description="Without one, the venue makes one")
    duration: t.Duration = Field(default="day", description="`close` is a MOC or LOC")
    expires: Day | None = None
    stop_price: Price | None = None
    display: Shares | None = Field(default=None, description="What an iceberg shows")
    min_quantity: Shares = 0
    min_interaction: Shares = 0
    protection: t.Protection = "directed"
    post_only: bool = False
    anonymous: bool = False
    jitney: bool = False
    bypass: bool = False
    long_life: bool = False
    dark: bool = Field(default=False, description="A peg or a conditional implies it")
    peg: t.Peg | None = None
    peg_offset: Offset = 0
    seek_dark: t.SeekDark | None = None
    self_trade: t.SelfTrade | None = None
    self_trade_key: Text | None = None
    conditional: t.Conditional | None = None
    invitation: Text | None = Field(default=None, description="What a firm-up answers")
    closing_offset: bool = False
    cross: t.Cross | None = None
    short_exempt: bool = False
    trader: Text | None = None

    def ticket(self, spare_id: str) -> t.Ticket:
        peg = self.peg or ("midpoint" if self.conditional else None)
        terms = {name: value for name, value in self if value is not None}
        terms |= {
            "owner": OWNER,
            "client_id": self.client_id or spare_id,
            "side": BUY if self.side in ("buy", "cross") or self.cross else SELL,
            "short": self.side == "sell_short",
            "cross": self.cross or ("regular" if self.side == "cross" else None),
            "dark": self.dark or peg is not None,
            "peg": peg,
        }
        return t.Ticket(**terms)
