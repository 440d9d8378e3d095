"""The market's events, for the stream."""

from msgspec.structs import replace

from exchange_sim.control.describe.history import describe_order_event
from exchange_sim.control.describe.orders import describe_score, describe_trade
from exchange_sim.control.describe.symbols import describe_call, describe_imbalance
from exchange_sim.control.describe.values import dollars_or_none, time_of_day
from exchange_sim.control.shapes import stream
from exchange_sim.control.shapes.base import widen
from exchange_sim.market.model import events


def describe_event(event: events.Event, time_us: int) -> stream.StreamEvent | None:
    """None for an event that the stream does not carry."""
    match event:
        case events.Report() | events.CancelRejected():
            return widen(describe_order_event(event), stream.StreamedOrder)
        case events.Trade():
            return widen(describe_trade(event), stream.StreamedTrade)
        case events.Imbalance():
            return widen(describe_imbalance(event), stream.StreamedImbalance)
        case events.CallResult():
            return widen(describe_call(replace(event, table=[])), stream.StreamedCall)
        case events.Score():
            return widen(describe_score(event), stream.StreamedScore)
        case events.PhaseBegan():
            return stream.StreamedPhase(time=time_of_day(time_us), phase=event.phase)
        case events.SymbolChanged():
            return stream.StreamedSymbol(
                time=time_of_day(time_us),
                symbol=event.symbol,
                change=event.change,
                state=event.state,
                text=event.text,
                price=dollars_or_none(event.price),
            )
    return None
