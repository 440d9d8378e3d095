"""An order as the control API takes it. docs/control-api.md is checked against it."""

from datetime import date, time
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field, WithJsonSchema

from exchange_sim.control.moments import parse_moment
from exchange_sim.market.model.prices import BUY, SELL, parse_price
from exchange_sim.market.model.ticket import (
    Conditional,
    ContraMidpoint,
    Cross,
    Duration,
    Peg,
    Protection,
    SeekDark,
    SelfTrade,
    Ticket,
    with_implied_terms,
)
from exchange_sim.scheduler.calendar import instant
from exchange_sim.settings.values import Day, Name, Price, Table, Whole

OWNER = "@control"  # no CompID starts with @
_YEAR_3000_US = instant(date(3000, 1, 1), time())


def _moment(text: str) -> str:
    if not 0 <= parse_moment(text, date.today()) < _YEAR_3000_US:
        raise ValueError("must be in a year from 1970 to 2999")
    return text


Shares = Annotated[Whole, Field(ge=0, le=10**15)]
Text = Annotated[str, Field(pattern=r"^[ -~]{1,64}$")]  # a drop copy may repeat it
Offset = Annotated[
    int,
    BeforeValidator(lambda dollars: parse_price(str(dollars))),
    WithJsonSchema({"type": "string", "examples": ["0.01"]}),
]
Moment = Annotated[str, AfterValidator(_moment)]


class OrderForm(Table):
    """An order that the tester enters as any broker."""

    broker: Whole = Field(ge=1, le=999)
    symbol: Name
    side: Literal["buy", "sell", "sell_short", "cross"]
    quantity: Shares
    price: Price | None = Field(default=None, description="Without one, a market order")
    client_id: Text | None = Field(default=None, description="Without one, the venue makes one")
    duration: Duration = Field(default="day", description="`close` is a MOC or LOC")
    expires: Day | None = None
    stop_price: Price | None = None
    display: Shares | None = Field(default=None, description="What an iceberg shows")
    min_quantity: Shares = 0
    min_interaction: Shares = 0
    protection: Protection = "directed"
    post_only: bool = False
    anonymous: bool = False
    jitney: bool = False
    bypass: bool = False
    long_life: bool = False
    dark: bool = Field(default=False, description="The dark order types imply it")
    peg: Peg | None = None
    peg_offset: Offset = 0
    seek_dark: SeekDark | None = None
    self_trade: SelfTrade | None = None
    self_trade_key: Text | None = None
    conditional: Conditional | None = None
    invitation: Text | None = Field(default=None, description="What a firm-up answers")
    closing_offset: bool = False
    cross: Cross | None = None
    short_exempt: bool = False
    trader: Text | None = None
    marketplace: Name | None = Field(default=None, description="Without one, the venue's own")
    expire_time: Moment | None = Field(default=None, description="A time today, or a moment")
    special_terms: Text | None = Field(default=None, description="Words such as `cash settlement`")
    threshold_reprice: bool = False
    contra_midpoint: ContraMidpoint | None = None
    provide_dark: bool = False
    cancel_below_minimum: bool = False
    jitney_buy: bool = False
    jitney_sell: bool = False
    display_range: Shares = 0

    def ticket(self, spare_id: str, today: date | None = None) -> Ticket:
        """`today` is the market's date, for an `expire_time` that has none."""
        peg = self.peg or ("midpoint" if self.conditional == "opt_in" else None)
        expires_us = None
        if self.expire_time:
            expires_us = parse_moment(self.expire_time, today or date.today())
        ticket = Ticket(
            owner=OWNER,
            client_id=self.client_id or spare_id,
            broker=self.broker,
            symbol=self.symbol,
            side=BUY if self.side in ("buy", "cross") or self.cross else SELL,
            quantity=self.quantity,
            price=self.price,
            short=self.side == "sell_short",
            duration=self.duration,
            expires=self.expires,
            expires_us=expires_us,
            stop_price=self.stop_price,
            display=self.display,
            display_range=self.display_range,
            min_quantity=self.min_quantity,
            min_interaction=self.min_interaction,
            cancel_below_minimum=self.cancel_below_minimum,
            protection=self.protection,
            threshold_reprice=self.threshold_reprice,
            post_only=self.post_only,
            anonymous=self.anonymous,
            jitney=self.jitney,
            jitney_buy=self.jitney_buy,
            jitney_sell=self.jitney_sell,
            bypass=self.bypass,
            long_life=self.long_life,
            dark=bool(self.dark or peg or self.contra_midpoint or self.provide_dark),
            peg=peg,
            peg_offset=self.peg_offset,
            contra_midpoint=self.contra_midpoint,
            provide_dark=self.provide_dark,
            seek_dark=self.seek_dark,
            self_trade=self.self_trade,
            self_trade_key=self.self_trade_key or "",
            conditional=self.conditional,
            invitation=self.invitation or "",
            closing_offset=self.closing_offset,
            cross=self.cross or ("regular" if self.side == "cross" else None),
            short_exempt=self.short_exempt,
            special_terms=self.special_terms or "",
            trader=self.trader or "",
        )
        return with_implied_terms(ticket)


def is_background(owner: str) -> bool:
    """Whether this owner is the venue itself, and neither a FIX client nor the tester."""
    return owner.startswith("@") and owner != OWNER
