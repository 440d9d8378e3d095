"""Prices and times as the API gives them. Times are Toronto's."""

from decimal import Decimal

from exchange_sim.control.shapes.base import ClockTime
from exchange_sim.market.model.prices import format_price
from exchange_sim.scheduler.calendar import toronto


def dollars(price: int) -> Decimal:
    return Decimal(format_price(price))


def dollars_or_none(price: int | None) -> Decimal | None:
    return None if price is None else dollars(price)


def time_of_day(time_us: int) -> ClockTime:
    at = toronto(time_us)
    return ClockTime(at.hour, at.minute, at.second, at.microsecond)


def moment(time_us: int) -> str:
    return toronto(time_us).isoformat(timespec="milliseconds")
