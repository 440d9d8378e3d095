"""Answers about orders, trades and traders."""

import datetime as dt
from decimal import Decimal

from msgspec import UNSET, UnsetType

from exchange_sim.control.shapes.base import Shape


class Instructions(Shape, frozen=True, omit_defaults=True):
    """The terms of `POST /api/orders` in which an order differs from a plain day order."""

    duration: str = "day"
    expires: dt.date | None = None
    stop_price: Decimal | None = None
    display: int | None = None
    min_quantity: int = 0
    min_interaction: int = 0
    protection: str = "directed"
    post_only: bool = False
    anonymous: bool = False
    jitney: bool = False
    bypass: bool = False
    long_life: bool = False
    dark: bool = False
    peg: str | None = None
    peg_offset: Decimal | None = None
    seek_dark: str | None = None
    self_trade: str | None = None
    self_trade_key: str | None = None
    conditional: str | None = None
    invitation: str | None = None
    closing_offset: bool = False
    cross: str | None = None
    short_exempt: bool = False
    trader: str | None = None
    expire_time: str | None = None
    special_terms: str | None = None
    threshold_reprice: bool = False
    contra_midpoint: str | None = None
    provide_dark: bool = False
    cancel_below_minimum: bool = False
    jitney_buy: bool = False
    jitney_sell: bool = False
    display_range: int = 0


class Order(Shape, frozen=True):
    """An order and how much of it has traded. `leaves` is its open remainder."""

    order_id: str
    client_id: str
    session: str
    broker: int
    symbol: str
    side: str
    quantity: int
    price: Decimal | None
    status: str
    filled: int
    leaves: int
    average_price: Decimal | None


class FullOrder(Order, frozen=True):
    """An order, with its instructions and its place in the books."""

    shown: int
    book: str | None
    price_setter: bool
    instructions: Instructions


class OrderEvent(Shape, frozen=True):
    """One line of an order's history. The keys after `why` depend on the `event`."""

    time: dt.time
    order_id: str | None
    event: str
    why: str
    exec_id: str | UnsetType = UNSET
    status: str | UnsetType = UNSET
    filled: int | UnsetType = UNSET
    leaves: int | UnsetType = UNSET
    quantity: int | UnsetType = UNSET
    price: Decimal | UnsetType | None = UNSET
    trade_id: int | UnsetType = UNSET
    contra_broker: int | UnsetType = UNSET
    active: bool | UnsetType = UNSET
    step: str | UnsetType = UNSET
    reason: int | UnsetType = UNSET
    request_id: str | UnsetType = UNSET
    invitation: str | UnsetType = UNSET


class Rejection(Shape, frozen=True):
    """A request that was refused. `answer` is the MsgType of the refusal, if one was sent.

    The market's refusals have a market `time`, and a FIX session's have a `wall_time`.
    """

    time: dt.time | None
    wall_time: dt.datetime | None
    session: str
    broker: int | None
    client_id: str
    symbol: str | None
    order_id: str | None
    request: str
    answer: str | None
    reason: int | None
    why: str


class RejectionList(Shape, frozen=True):
    """Refusals, newest first. Those `by_session` never reached the market."""

    by_session: list[Rejection]
    by_market: list[Rejection]


class ListedOrder(FullOrder, frozen=True):
    """An order, with where and when it was entered. One from an earlier day has no `time`."""

    marketplace: str
    time: dt.time | None


class OrderWithHistory(ListedOrder, frozen=True):
    """An order, and what happened to it today, oldest first.

    `left_out` counts the lines that a very long history has lost after its first.
    `session_rejects` are the requests about it that never reached the market.
    """

    history: list[OrderEvent]
    left_out: int
    session_rejects: list[Rejection]


class OrderPage(Shape, frozen=True):
    """Orders, newest first. `next` is the cursor of the following page."""

    orders: list[ListedOrder]
    next: int | None


class Trade(Shape, frozen=True):
    """A trade. Brokers are as published, so an anonymous one is 1."""

    trade_id: int
    symbol: str
    quantity: int
    price: Decimal
    buy_broker: int
    sell_broker: int
    status: str


class FullTrade(Trade, frozen=True):
    """A trade, with its orders and the priority step that matched them."""

    time: dt.time
    buy_order: str | None
    sell_order: str | None
    buy_exec_id: str | None
    sell_exec_id: str | None
    session: str
    on_tape: bool
    step: str
    why: str


class TradePage(Shape, frozen=True):
    """Trades, newest first. `next` is the cursor of the following page."""

    trades: list[FullTrade]
    next: int | None


class TraderScore(Shape, frozen=True):
    """A trader's volume firmed over volume invited today, in percent."""

    broker: int
    trader: str
    invited: int
    firmed: int
    suspended: bool
    score: float | None
    below_threshold: bool


class TraderList(Shape, frozen=True):
    """Every trader who was invited to firm up today, or is suspended."""

    traders: list[TraderScore]
