"""What the venue sent, in a trader's words. Every figure comes from a message that was received."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Literal

from exchange_sim.fix.framing import parse_fields
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.fix.values import (
    ConditionalOrder,
    ExecType,
    OrdType,
    SecurityTradingStatus,
    Side,
    TimeInForce,
)
from exchange_sim.reports.results import Message
from exchange_sim.scheduler.calendar import instant_of, toronto

Kind = Literal["order", "fill", "rejection", "ending", "broadcast"]
Fields = dict[str, str]

_VERBS = {Side.BUY: "buy", Side.SELL: "sell", Side.CROSS: "cross"}
_INSTRUCTIONS = {
    (Tag.OrdType, OrdType.MARKET_ON_CLOSE): "on close",
    (Tag.OrdType, OrdType.LIMIT_ON_CLOSE): "on close",
    (Tag.TimeInForce, TimeInForce.IMMEDIATE_OR_CANCEL): "immediate or cancel",
    (Tag.LongLife, "Y"): "Long Life",
    (Tag.ConditionalOrder, ConditionalOrder.CONDITIONAL): "conditional",
    (Tag.ConditionalOrder, ConditionalOrder.FIRM_UP): "firm-up",
}
_IMBALANCE_SIDES = {
    SecurityTradingStatus.MOC_BUY_IMBALANCE: "to buy",
    SecurityTradingStatus.MOC_SELL_IMBALANCE: "to sell",
}
_PRICE_SETTER = "S"  # the last character of ExchangeAdmin


@dataclass(frozen=True)
class Line:
    """One message, told."""

    time: str
    session: str
    order: str
    kind: Kind
    text: str


class Narrator:
    """Leaves out a message that says what the last one did: most imbalances, a cross's twin."""

    def __init__(self) -> None:
        self._last_said: dict[str, tuple[str, str]] = {}

    def lines(self, messages: list[Message]) -> Iterator[Line]:
        for message in messages:
            fields = parse_fields(message.raw)
            if message.direction == "to_venue" or not (told := _tell(fields)):
                continue
            kind, text = told
            order = fields.get(Tag.OrigClOrdID, fields.get(Tag.ClOrdID, ""))
            topic = message.session + fields[Tag.MsgType]
            if kind == "fill" or self._last_said.get(topic) != (order, text):
                yield Line(_clock(fields[Tag.TransactTime])[:8], message.session, order, kind, text)
            self._last_said[topic] = order, text


def _tell(fields: Fields) -> tuple[Kind, str] | None:
    match fields[Tag.MsgType]:
        case MsgType.ExecutionReport:
            return _report(fields)
        case MsgType.OrderCancelReject:
            return "rejection", f"cancel refused: {fields[Tag.Text]}"
        case MsgType.TradingSessionStatus:
            return "broadcast", f"the phase is {fields[Tag.TradingSessionID]}"
        case MsgType.SecurityStatus:
            return "broadcast", _symbol_status(fields)
    return None


def _report(fields: Fields) -> tuple[Kind, str]:
    if fields.get(Tag.LastQty, "0") != "0":
        return "fill", _fill(fields)
    if Tag.InvitationID in fields and Tag.ExpireTime in fields:
        return "order", f"invited to firm up by {_clock(fields[Tag.ExpireTime])}"
    if fields[Tag.ExecType] == ExecType.NEW:
        return "order", _terms(fields)
    if fields[Tag.ExecType] == ExecType.REJECTED:
        return "rejection", f"{_terms(fields)}, rejected: {fields[Tag.Text]}"
    unfilled = _shares(str(int(fields[Tag.OrderQty]) - int(fields[Tag.CumQty])))
    return "ending", f"{fields.get(Tag.Text, 'Cancelled')} ({unfilled} shares)"


def _fill(fields: Fields) -> str:
    verb, way = ("bought", "from") if fields[Tag.Side] == Side.BUY else ("sold", "to")
    trade = f"{verb} {_shares(fields[Tag.LastQty])} at {fields[Tag.LastPx]}"
    parts = [f"{trade} {way} broker {int(fields[Tag.ContraBroker])}"]
    if fields[Tag.ExchangeAdmin].endswith(_PRICE_SETTER):
        parts.append("as the price setter")
    if fields[Tag.LeavesQty] != "0":
        parts.append(f"{_shares(fields[Tag.LeavesQty])} left")
    return ", ".join(parts)


def _terms(fields: Fields) -> str:
    has_limit = fields[Tag.OrdType] in (OrdType.LIMIT, OrdType.LIMIT_ON_CLOSE)
    price = fields[Tag.Price] if has_limit else "market"
    words = (word for (tag, value), word in _INSTRUCTIONS.items() if fields.get(tag) == value)
    order = f"{_VERBS[fields[Tag.Side]]} {_shares(fields[Tag.OrderQty])} at {price}"
    return ", ".join([order, *words])


def _symbol_status(fields: Fields) -> str:
    if Tag.ImbalanceVolume not in fields:
        price = f" at {fields[Tag.LastPx]}" if Tag.LastPx in fields else ""
        return f"{fields[Tag.Symbol]} {fields[Tag.SymbolState]}{price}"
    side = _IMBALANCE_SIDES.get(fields[Tag.SecurityTradingStatus])
    size = f"imbalance {_shares(fields[Tag.ImbalanceVolume])} {side}" if side else "no imbalance"
    paired, near = _shares(fields[Tag.PairedVolume]), fields.get(Tag.NearPrice, "none")
    return f"{size}, {paired} paired, reference {fields[Tag.ReferencePrice]}, near price {near}"


def _shares(quantity: str) -> str:
    return f"{int(quantity):,}"


def _clock(timestamp: str) -> str:
    moment = datetime.strptime(timestamp, "%Y%m%d-%H:%M:%S.%f").replace(tzinfo=UTC)
    return toronto(instant_of(moment)).time().isoformat("milliseconds")
