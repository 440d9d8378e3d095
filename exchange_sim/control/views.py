"""The API's answers as plain dictionaries, for routes that a program adds to the venue."""

from typing import Any

from exchange_sim.control.describe import history, orders, stream, symbols
from exchange_sim.control.describe.orders import side_name as side_name
from exchange_sim.control.describe.values import time_of_day
from exchange_sim.control.shapes.base import as_json
from exchange_sim.market.model import events
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import format_price

Json = dict[str, Any]


def price(value: int | None) -> str | None:
    return None if value is None else format_price(value)


def clock_time(time_us: int) -> str:
    return str(time_of_day(time_us))


def order(of: Order) -> Json:
    return as_json(orders.describe_order(of))


def trade(of: events.Trade) -> Json:
    return as_json(orders.describe_trade(of))


def score(of: events.Score) -> Json:
    return as_json(orders.describe_score(of))


def imbalance(of: events.Imbalance) -> Json:
    return as_json(symbols.describe_imbalance(of))


def call(of: events.CallResult) -> Json:
    return as_json(symbols.describe_call(of))


def order_event(event: events.Report | events.CancelRejected) -> Json:
    return as_json(history.describe_order_event(event))


def event(of: events.Event, time_us: int) -> Json:
    shape = stream.describe_event(of, time_us)
    return as_json(shape) if shape else {}
