"""The market's objects as JSON. Prices are strings, and times are Toronto's."""

from typing import Any

import msgspec

from exchange_sim.market.model import events as e
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, SELL, SIDE_NAMES, format_average, format_price
from exchange_sim.market.model.priority_steps import EXPLANATIONS
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.scheduler.calendar import toronto

Json = dict[str, Any]

_PRICE_TERMS = ("stop_price", "peg_offset")
_NOT_INSTRUCTIONS = (
    "owner", "client_id", "broker", "symbol", "side", "quantity", "price", "short", "echo",
)  # fmt: skip


def price(value: int | None) -> str | None:
    return None if value is None else format_price(value)


def clock_time(time_us: int) -> str:
    moment = toronto(time_us).time()
    return moment.isoformat("milliseconds" if moment.microsecond else "seconds")


def side_name(ticket: Ticket) -> str:
    return "sell_short" if ticket.short and ticket.side == SELL else SIDE_NAMES[ticket.side]


def order(of: Order) -> Json:
    ticket = of.ticket
    terms = msgspec.to_builtins(ticket)
    return {
        "order_id": of.id,
        "client_id": ticket.client_id,
        "session": ticket.owner,
        "broker": ticket.broker,
        "symbol": ticket.symbol,
        "side": side_name(ticket),
        "quantity": of.quantity,
        "price": price(of.price),
        "status": of.present_status,
        "filled": of.filled,
        "leaves": of.leaves,
        "shown": of.shown,
        "average_price": format_average(of.notional, of.filled) if of.filled else None,
        "book": of.place,
        "price_setter": of.price_setter,
        "instructions": {
            name: format_price(value) if name in _PRICE_TERMS else value
            for name, value in terms.items()
            if name not in _NOT_INSTRUCTIONS
        },
    }


def trade(of: e.Trade) -> Json:
    return {
        "trade_id": of.id,
        "time": clock_time(of.time_us),
        "symbol": of.symbol,
        "quantity": of.quantity,
        "price": format_price(of.price),
        "buy_order": of.buy_order or None,
        "sell_order": of.sell_order or None,
        "buy_broker": of.buy_broker,
        "sell_broker": of.sell_broker,
        "session": of.session,
        "on_tape": of.on_tape,
        "status": of.status,
        "step": of.step,
        "why": EXPLANATIONS[of.step],
    }


def imbalance(of: e.Imbalance) -> Json:
    view: Json = {
        "symbol": of.symbol,
        "time": clock_time(of.time_us),
        "reference_price": format_price(of.reference_price),
        "side": SIDE_NAMES[of.side] if of.side else None,
        "volume": of.volume,
        "paired": of.paired,
        "buys": of.buys,
        "sells": of.sells,
    }
    if more := of.indication:
        market = more.market_buys - more.market_sells
        view |= {
            "market_side": SIDE_NAMES[BUY if market > 0 else SELL] if market else None,
            "market_volume": abs(market),
            "near_price": price(more.near_price),
            "far_price": price(more.far_price),
            "variation": more.variation_text,
        }
    return view


def call(of: e.CallResult) -> Json:
    return {
        "symbol": of.symbol,
        "time": clock_time(of.time_us),
        "call": of.call,
        "price": price(of.price),
        "volume": of.volume,
        "decided_by": of.decided_by,
        "text": of.text,
        "table": [
            {
                "price": format_price(at),
                "buys": buys,
                "sells": sells,
                "volume": min(buys, sells),
                "imbalance": buys - sells,
            }
            for at, buys, sells in of.table
        ],
    }


def order_event(event: e.Report | e.CancelRejected) -> Json:
    """One line of an order's history."""
    view: Json = {"time": clock_time(event.time_us), "order_id": event.order_id or None}
    if isinstance(event, e.CancelRejected):
        reason = {"reason": event.reason.value, "request_id": event.request_id}
        return view | {"event": f"{event.action}_refused", "why": event.text} | reason
    return view | {
        "exec_id": str(event.exec_id),
        "status": event.status,
        "filled": event.filled,
        "leaves": event.leaves,
        **_news(event),
    }


def _news(report: e.Report) -> Json:
    match news := report.news:
        case e.Filled():
            role = "Took an order that had this priority. " if news.active else ""
            alone = news.step in ("odd_lot_dealer", "cross", "pro_rata", "pro_rata_broker")
            return {
                "event": "fill",
                "trade_id": news.trade_id,
                "quantity": news.quantity,
                "price": format_price(news.price),
                "contra_broker": news.contra_broker,
                "active": news.active,
                "step": news.step,
                "why": ("" if alone else role) + EXPLANATIONS[news.step],
            }
        case e.Rejected():
            return {"event": "rejected", "reason": news.reason.value, "why": news.text}
        case e.Amended():
            why = "It keeps its time priority" if news.kept_priority else "It takes a new time"
            figures = {"quantity": report.quantity, "price": price(report.price)}
            return {"event": "amended", "why": why} | figures
        case e.Restated():
            return {"event": news.cause, "price": price(report.price), "why": news.text}
        case e.Invited():
            why = f"It could trade at the midpoint; firm up by {clock_time(news.deadline_us)}"
            return {"event": "invited", "invitation": news.invitation, "why": why}
        case e.Revised():
            what = "busted" if news.busted else "corrected"
            figures = {"quantity": news.quantity, "price": format_price(news.price)}
            why = f"Trading services {what} trade {news.trade_id}"
            return {"event": what, "trade_id": news.trade_id, "why": why} | figures
        case e.StatusGiven():
            return {"event": "status", "why": "Its owner asked, or sent it again"}
        case e.Accepted():
            figures = {"quantity": report.quantity, "price": price(report.price)}
            return {"event": "accepted", "why": news.text} | figures
    return {"event": "held" if isinstance(news, e.Pending) else "cancelled", "why": news.text}


def event(of: e.Event, time_us: int) -> Json:
    """An event of the stream."""
    match of:
        case e.Report() | e.CancelRejected():
            return {"type": "order"} | order_event(of)
        case e.Trade():
            return {"type": "trade"} | trade(of)
        case e.Imbalance():
            return {"type": "imbalance"} | imbalance(of)
        case e.CallResult():
            return {"type": "call"} | call(msgspec.structs.replace(of, table=[]))
        case e.PhaseBegan():
            return {"type": "phase", "time": clock_time(time_us), "phase": of.phase}
        case e.SymbolChanged():
            details = msgspec.structs.asdict(of) | {"price": price(of.price)}
            return {"type": "symbol", "time": clock_time(time_us)} | details
    return {"type": "score"} | score(of)


def score(of: e.Score) -> Json:
    percent = round(100 * of.firmed / of.invited, 1) if of.invited else None
    below = 2 * of.firmed <= of.invited > 0
    return msgspec.structs.asdict(of) | {"score": percent, "below_threshold": below}
