"""What all shapes share, and how they become JSON."""

import datetime as dt
from typing import Any, TypeVar

import msgspec


class Shape(msgspec.Struct, frozen=True):
    """An answer of the control API, or a part of one. A Decimal is a string in JSON."""


class ClockTime(dt.time):
    """A time of day that is written to the millisecond, or to the second if that is exact."""

    def __str__(self) -> str:
        return self.isoformat("milliseconds" if self.microsecond else "seconds")


class Error(Shape, frozen=True):
    """Why a call was refused. `reason` is the rejection number, if a trading rule refused it."""

    detail: str
    reason: int | msgspec.UnsetType = msgspec.UNSET


Wider = TypeVar("Wider", bound=Shape)

encode = msgspec.json.Encoder(enc_hook=str).encode


def as_json(shape: Shape) -> dict[str, Any]:
    """The shape as a client would parse it."""
    parsed: dict[str, Any] = msgspec.to_builtins(shape, enc_hook=str)
    return parsed


def widen(shape: Shape, subclass: type[Wider], **more: object) -> Wider:
    """The same values in a shape that has more keys."""
    return subclass(**msgspec.structs.asdict(shape), **more)
