"""The kinds of value that settings are made of, read as people write them."""

import re
from datetime import date, time
from decimal import Decimal
from pathlib import Path
from typing import Annotated

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainSerializer,
    SecretStr,
    WithJsonSchema,
)

from exchange_sim.market.model.prices import format_price, parse_price

_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]{0,31}")
_HOST = re.compile(r"([\w-]{1,63}\.)*[\w-]{1,63}\.?|(?=.*:.*:)[0-9A-Fa-f:.]+(%[\w.-]+)?", re.ASCII)
_TIME = re.compile(r"([01]?[0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9])(?:\.([0-9]{1,6}))?)?")


class Table(BaseModel):
    """A table of a settings file. Errors leave out the input, which may hold a secret."""

    model_config = ConfigDict(extra="forbid", hide_input_in_errors=True, allow_inf_nan=False)


def parse_time(value: object) -> time:
    """A time of day in Toronto: `9:30`, `09:30:00` or `15:59:59.5`."""
    match = _TIME.fullmatch(str(value).strip())
    if match is None:
        raise ValueError("must be a time of day on the 24-hour clock, such as 9:30 or 15:50:00")
    hour, minute, second, fraction = match.groups("0")
    return time(int(hour), int(minute), int(second), int(fraction.ljust(6, "0")))


def _date(value: object) -> date:
    # pydantic alone would take a number for seconds since 1970.
    try:
        return date.fromisoformat(str(value).strip())
    except ValueError:
        raise ValueError("must be a date such as 2026-03-02") from None


def _first_day(day: date) -> date:
    if not 1970 <= day.year <= 2999:  # FIX's years have four digits, and the clock must go on
        raise ValueError("must be in a year from 1970 to 2999")
    return day


def _host(text: str) -> str:
    if not _HOST.fullmatch(text):
        raise ValueError("must be an address such as 127.0.0.1, or a host name, with no port")
    return text


def _directory(path: Path) -> Path:
    if "\0" in str(path):
        raise ValueError("must be a path with no null character")
    return path


def _price(dollars: object) -> int:
    # A float's shortest text is what its writer typed, so 10.1 is exactly $10.10.
    price = parse_price(str(dollars).strip())
    if price <= 0:
        raise ValueError("must be a price above zero")
    return price


def _name(text: str) -> str:
    if not _NAME.fullmatch(text):
        raise ValueError(
            f"{text[:40]!r} must be 1 to 32 ASCII letters, digits, dots, hyphens or underscores, "
            "and start with a letter or digit"
        )
    return text


def _secret(secret: SecretStr) -> SecretStr:
    text = secret.get_secret_value()
    if not (text and text.isascii() and text.isprintable() and text == text.strip()):
        raise ValueError("must be printable ASCII, not empty, with no space at either end")
    return secret


def _not_a_switch(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError("must be a number, not true or false")
    return value


def _year_as_text(value: object) -> object:
    return str(value) if type(value) is int else value


Price = Annotated[
    int,
    BeforeValidator(_price),
    PlainSerializer(format_price, return_type=str),
    WithJsonSchema({"type": ["string", "number"], "examples": ["10.00"]}),
]
Name = Annotated[str, AfterValidator(_name)]
RulebookName = Annotated[str, Field(min_length=1), BeforeValidator(_year_as_text)]
Secret = Annotated[SecretStr, AfterValidator(_secret)]
Day = Annotated[date, BeforeValidator(_date)]
FirstDay = Annotated[Day, AfterValidator(_first_day)]
Host = Annotated[str, AfterValidator(_host)]
Directory = Annotated[Path, AfterValidator(_directory)]
TimeOfDay = Annotated[time, BeforeValidator(parse_time)]
Whole = Annotated[int, BeforeValidator(_not_a_switch)]
Number = Annotated[float, BeforeValidator(_not_a_switch)]
Percent = Annotated[Decimal, Field(ge=0, le=100, decimal_places=6)]
