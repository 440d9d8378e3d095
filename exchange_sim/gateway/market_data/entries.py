"""The entries of a snapshot (W) and of an update (X). Their tags keep the dictionary's order."""

from collections.abc import Sequence
from typing import NamedTuple

from exchange_sim.fix.values import MDEntryType, MDUpdateAction
from exchange_sim.gateway.dialect import Dialect, transact_time
from exchange_sim.market.model.events import Trade
from exchange_sim.market.model.prices import BUY, SELL, Side, format_price

BID, OFFER, TRADE = MDEntryType.BID, MDEntryType.OFFER, MDEntryType.TRADE
OPEN, CLOSE = MDEntryType.OPENING_PRICE, MDEntryType.CLOSING_PRICE
ENTRY_TYPES = {BID: "bid", OFFER: "offer", TRADE: "trade", OPEN: "open", CLOSE: "close"}
TYPE_OF_SIDE: dict[Side, str] = {BUY: BID, SELL: OFFER}

Action = str  # MDUpdateAction(279)
NEW, CHANGE, DELETE = MDUpdateAction.NEW, MDUpdateAction.CHANGE, MDUpdateAction.DELETE
_ACTION_OF_STATUS = {"traded": NEW, "corrected": CHANGE, "busted": DELETE}


class Entry(NamedTuple):
    """A price level, a trade, or the price of a call."""

    type: str
    price: int
    size: int | None = None
    trade: Trade | None = None
    indicative: bool = False


class Update(NamedTuple):
    """An entry that is new, changed or deleted."""

    action: Action
    entry: Entry


def trade_entry(trade: Trade) -> Entry:
    return Entry(TRADE, trade.price, trade.quantity, trade)


def trade_update(trade: Trade) -> Update:
    return Update(_ACTION_OF_STATUS[trade.status], trade_entry(trade))


def level_fields(entry_type: str, price: int, size: int) -> str:
    return f"269={entry_type}\x01270={format_price(price)}\x01271={size}\x01"


def snapshot_body(
    symbol: str, entries: list[Entry], dialect: Dialect, levels: Sequence[str] = ()
) -> str:
    """`levels` are entries that `level_fields` has written. They come first."""
    others = "".join(f"269={entry.type}\x01{_details(entry, dialect)}" for entry in entries)
    return f"55={symbol}\x01268={len(levels) + len(entries)}\x01{''.join(levels)}{others}"


def update_body(symbol: str, updates: list[Update], dialect: Dialect) -> str:
    parts = [f"268={len(updates)}\x01"]
    for action, entry in updates:
        bust = "285=0\x01" if entry.trade and action == DELETE else ""
        trade_id = f"278={entry.trade.id}\x01" if entry.trade else ""
        parts.append(
            f"279={action}\x01{bust}269={entry.type}\x01{trade_id}55={symbol}\x01"
            f"{_details(entry, dialect)}"
        )
    return "".join(parts)


def _details(entry: Entry, dialect: Dialect) -> str:
    text = f"270={format_price(entry.price)}\x01"
    if entry.size is not None:
        text += f"271={entry.size}\x01"
    if trade := entry.trade:
        day, _, time = transact_time(trade.time_us).partition("-")
        # A snapshot has no MDEntryID(278), so QuoteEntryID(299) names the trade in both.
        return (
            f"{text}272={day}\x01273={time}\x01336={trade.session}\x01299={trade.id}\x01"
            f"288={trade.buy_broker:03d}\x01289={trade.sell_broker:03d}\x01"
        )
    if entry.indicative:
        flag = "" if dialect.stock42 else "286=3\x01"
        return f"{text}{flag}58=Indicative\x01"
    return f"{text}286=0\x01" if entry.type in (OPEN, CLOSE) else text
