"""Moments of market time, as callers write them."""

from datetime import date, datetime

from exchange_sim.scheduler.calendar import instant, instant_of
from exchange_sim.settings.values import parse_time

_FORMS = "must be a time such as 15:50:00, or a moment such as 2026-03-03T09:30:00"


def parse_moment(text: str, today: date) -> int:
    """A time `today`, or a moment, in Toronto unless it names a zone. Raises ValueError."""
    try:
        if "-" not in text:
            return instant(today, parse_time(text))
        return instant_of(datetime.fromisoformat(text))
    except (ValueError, OverflowError):
        raise ValueError(_FORMS) from None
