"""Toronto time, and which days are trading days. An instant is microseconds since the epoch."""

from collections.abc import Collection
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

TORONTO = ZoneInfo("America/Toronto")
SECOND_US = 1_000_000

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND = timedelta(microseconds=1)


def instant_of(moment: datetime) -> int:
    """A moment with no time zone is in Toronto."""
    aware = moment if moment.tzinfo else moment.replace(tzinfo=TORONTO)
    return (aware - _EPOCH) // _MICROSECOND


def instant(day: date, at: time) -> int:
    return instant_of(datetime.combine(day, at))


def toronto(instant_us: int) -> datetime:
    return (_EPOCH + instant_us * _MICROSECOND).astimezone(TORONTO)


def is_trading_day(day: date, holidays: Collection[date]) -> bool:
    return day.weekday() < 5 and day not in holidays


def first_trading_day(day: date, holidays: Collection[date]) -> date:
    """This day, or the next on which the market opens."""
    while not is_trading_day(day, holidays):
        day += timedelta(days=1)
    return day
