"""Phases as TradingSessionStatus (h); halts, imbalances and closes as SecurityStatus (f)."""

from exchange_sim.gateway.dialect import Dialect, text_field, transact_time
from exchange_sim.market.model.commands import Phase
from exchange_sim.market.model.events import Imbalance, SymbolChanged
from exchange_sim.market.model.prices import BUY, SELL, format_price

_SESSION_STATUS: dict[Phase, str] = {
    "pre_open": "4",
    "continuous": "2",
    "moc_imbalance": "5",
    "moc_freeze": "5",
    "closing": "3",
    "post_market_cancel": "3",
    "extended": "2",
    "closed": "3",
}
_TRADING_STATUS = {
    "opening_delayed": "1",
    "price_extension": "1",
    "halted": "2",
    "resumed": "3",
    "closed": "18",
}
_IMBALANCE_STATUS = {BUY: "9", SELL: "10", None: "13"}


def session_status(phase: Phase, time_us: int, dialect: Dialect) -> str:
    time = f"60={transact_time(time_us)}\x01" if dialect.tsx else ""
    return f"336={phase}\x01340={_SESSION_STATUS[phase]}\x01{time}"


def symbol_status(event: SymbolChanged, time_us: int, dialect: Dialect) -> str:
    body = (
        f"55={event.symbol}\x01326={_TRADING_STATUS[event.change]}\x01{_price('31', event.price)}"
    )
    return body + describe_state(event.state, event.text, time_us, dialect)


def describe_state(state: str, text: str, time_us: int, dialect: Dialect) -> str:
    body = f"60={transact_time(time_us)}\x01"
    if dialect.tsx:
        body += f"26018={state}\x01"
    return body + text_field(text) if text and (dialect.tsx or not dialect.fix42) else body


def imbalance_status(event: Imbalance, dialect: Dialect) -> str:
    """The older rulebooks publish only the reference price, the side and the volume."""
    indication = event.indication
    body = (
        f"55={event.symbol}\x01326={_IMBALANCE_STATUS[event.side]}\x01"
        f"330={event.buys}\x01331={event.sells}\x0160={transact_time(event.time_us)}\x01"
    )
    if not dialect.tsx:
        return body
    body += f"{_price('26010', event.reference_price)}26011={event.volume}\x01"
    if indication is None:
        return body
    market = indication.market_buys - indication.market_sells
    body += (
        f"26012={event.paired}\x0126013={1 if market > 0 else 2 if market else 0}\x01"
        f"26014={abs(market)}\x01"
        f"{_price('26015', indication.near_price)}{_price('26016', indication.far_price)}"
    )
    if indication.variation is not None:
        body += f"26017={indication.variation_text}\x01"
    return body


def _price(tag: str, price: int | None) -> str:
    return "" if price is None else f"{tag}={format_price(price)}\x01"
