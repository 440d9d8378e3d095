"""Phases as TradingSessionStatus (h); halts, imbalances and closes as SecurityStatus (f)."""

from exchange_sim.fix.tags import Tag
from exchange_sim.fix.values import MarketOrderImbalanceSide, SecurityTradingStatus, TradSesStatus
from exchange_sim.gateway.dialect import Dialect, text_field, transact_time
from exchange_sim.market.model.commands import Phase
from exchange_sim.market.model.events import Imbalance, SymbolChanged
from exchange_sim.market.model.prices import BUY, SELL, format_price

UNSOLICITED = f"{Tag.UnsolicitedIndicator}=Y\x01"

_SESSION_STATUS: dict[Phase, str] = {
    "pre_open": TradSesStatus.PRE_OPEN,
    "continuous": TradSesStatus.OPEN,
    "moc_imbalance": TradSesStatus.PRE_CLOSE,
    "moc_freeze": TradSesStatus.PRE_CLOSE,
    "closing": TradSesStatus.CLOSED,
    "post_market_cancel": TradSesStatus.CLOSED,
    "extended": TradSesStatus.OPEN,
    "closed": TradSesStatus.CLOSED,
}
_TRADING_STATUS = {
    "opening_delayed": SecurityTradingStatus.DELAYED,
    "price_extension": SecurityTradingStatus.DELAYED,
    "halted": SecurityTradingStatus.HALTED,
    "resumed": SecurityTradingStatus.RESUMED,
    "closed": SecurityTradingStatus.NOT_AVAILABLE_FOR_TRADING,
}
_IMBALANCE_STATUS = {
    BUY: SecurityTradingStatus.MOC_BUY_IMBALANCE,
    SELL: SecurityTradingStatus.MOC_SELL_IMBALANCE,
    None: SecurityTradingStatus.NO_MOC_IMBALANCE,
}


def session_status(phase: Phase, time_us: int, dialect: Dialect) -> str:
    time = f"60={transact_time(time_us)}\x01" if dialect.tsx else ""
    return f"336={phase}\x01340={_SESSION_STATUS[phase]}\x01{time}"


def symbol_status(event: SymbolChanged, time_us: int, dialect: Dialect) -> str:
    status, price = _TRADING_STATUS[event.change], _price(Tag.LastPx, event.price)
    body = f"55={event.symbol}\x01326={status}\x01{price}"
    return body + describe_state(event.state, event.text, time_us, dialect)


def describe_state(state: str, text: str, time_us: int, dialect: Dialect) -> str:
    body = f"60={transact_time(time_us)}\x01"
    if dialect.tsx:
        body += f"26018={state}\x01"
    return body + text_field(text) if text and not dialect.stock42 else body


def imbalance_status(event: Imbalance, dialect: Dialect) -> str:
    """The older rulebooks publish only the reference price, the side and the volume."""
    indication = event.indication
    body = (
        f"55={event.symbol}\x01326={_IMBALANCE_STATUS[event.side]}\x01"
        f"330={event.buys}\x01331={event.sells}\x0160={transact_time(event.time_us)}\x01"
    )
    if not dialect.tsx:
        return body
    body += f"{_price(Tag.ReferencePrice, event.reference_price)}26011={event.volume}\x01"
    if indication is None:
        return body
    market = indication.market_buys - indication.market_sells
    body += (
        f"26012={event.paired}\x0126013={_heavier_side(market)}\x01"
        f"26014={abs(market)}\x01"
        f"{_price(Tag.NearPrice, indication.near_price)}"
        f"{_price(Tag.FarPrice, indication.far_price)}"
    )
    if indication.variation is not None:
        body += f"26017={indication.variation_text}\x01"
    return body


def _price(tag: str, price: int | None) -> str:
    return "" if price is None else f"{tag}={format_price(price)}\x01"


def _heavier_side(buys_less_sells: int) -> str:
    if not buys_less_sells:
        return MarketOrderImbalanceSide.NONE
    return MarketOrderImbalanceSide.BUY if buys_less_sells > 0 else MarketOrderImbalanceSide.SELL
