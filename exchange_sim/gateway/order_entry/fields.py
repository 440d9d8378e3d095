"""Read one field's value. What it cannot mean is rejected, with the field's name."""

from collections.abc import Mapping
from datetime import UTC, date, datetime
from functools import cache
from typing import TypeVar

from exchange_sim.fix import dictionary
from exchange_sim.fix.framing import whole_number
from exchange_sim.market.model.prices import parse_price
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.scheduler.calendar import instant_of, toronto

Meaning = TypeVar("Meaning")

_QUOTED_CHARACTERS = 40
_MOST_DIGITS = 18


@cache
def named(tag: str) -> str:
    """Such as `Price(44)`."""
    return f"{dictionary.field_name(int(tag))}({tag})"


def quoted(tag: str, value: str) -> str:
    """Such as `Price(44)=10.00`."""
    return f"{named(tag)}={value[:_QUOTED_CHARACTERS]}"


def conflict(one: str, other: str) -> RejectionError:
    text = f"These cannot be combined: {one} and {other}"
    return RejectionError(RejectReason.CONFLICTING_INSTRUCTIONS, text)


def read_choice(meanings: Mapping[str, Meaning], tag: str, value: str) -> Meaning:
    if value in meanings:
        return meanings[value]
    name = dictionary.value_name(int(tag), value)
    reason = RejectReason.UNSUPPORTED_INSTRUCTION if name else RejectReason.BAD_VALUE
    verdict = f"({name}) is not supported" if name else "is not a valid value"
    raise RejectionError(reason, f"{quoted(tag, value)} {verdict}; use {', '.join(meanings)}")


def read_text(tag: str, value: str) -> str:
    return value


def read_price(tag: str, value: str) -> int:
    try:
        return parse_price(value)
    except ValueError:
        shown = value[:_QUOTED_CHARACTERS]
        text = f"{named(tag)} {shown} is off tick or out of range: not a valid price"
        raise RejectionError(RejectReason.BAD_PRICE, text) from None


def read_shares(tag: str, value: str, least: int = 0) -> int:
    whole, _, fraction = value.partition(".")
    digits = whole.lstrip("0") or "0"
    is_whole = len(digits) <= _MOST_DIGITS and not fraction.strip("0")
    shares = whole_number(digits) if is_whole else None
    if shares is None or shares < least:
        text = (
            f"{named(tag)} must be a whole quantity of shares, from {least} up to the venue's "
            f"limit, not {value[:_QUOTED_CHARACTERS]}"
        )
        raise RejectionError(RejectReason.BAD_QUANTITY, text)
    return shares


def read_display(tag: str, value: str) -> int | None:
    """Routers send 0 for an order with no reserve."""
    return read_shares(tag, value) or None


def read_jitney(tag: str, value: str) -> bool:
    if not whole_number(value):
        text = f"{named(tag)} is a broker number, not {value[:_QUOTED_CHARACTERS]}"
        raise RejectionError(RejectReason.BAD_VALUE, text)
    return True


def read_date(tag: str, value: str) -> date:
    try:
        if len(value) == len("YYYYMMDD") and whole_number(value):
            return date.fromisoformat(value)
    except ValueError:
        pass
    text = f"{named(tag)} must be a date as YYYYMMDD, not {value[:_QUOTED_CHARACTERS]}"
    raise RejectionError(RejectReason.BAD_EXPIRY, text)


def read_instant(tag: str, value: str) -> int:
    """A UTCTimestamp, in microseconds since the epoch."""
    seconds, _, fraction = value.partition(".")
    try:
        moment = datetime.strptime(seconds, "%Y%m%d-%H:%M:%S").replace(tzinfo=UTC)
        instant_us = instant_of(moment) + int(fraction[:6].ljust(6, "0"))
        toronto(instant_us)  # the first hours of year 1 have no date there
    except (ValueError, OverflowError):
        shown = value[:_QUOTED_CHARACTERS]
        text = f"{named(tag)} must be a time in UTC as YYYYMMDD-HH:MM:SS, not {shown}"
        raise RejectionError(RejectReason.BAD_EXPIRY, text) from None
    return instant_us
