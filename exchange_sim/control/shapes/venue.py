"""Answers about the venue as a whole."""

import datetime as dt
from typing import Literal

from exchange_sim.control.shapes.base import Shape
from exchange_sim.market.model.commands import Phase


class Health(Shape, frozen=True):
    """The venue accepts FIX connections."""

    status: Literal["ok"]


class Status(Shape, frozen=True):
    """The market's phase and time, and what the venue was started with."""

    phase: Phase
    date: dt.date
    time: dt.time
    speed: float
    rulebook: str
    seed: int
    comp_id: str


class PhaseStart(Shape, frozen=True):
    """A line of today's timetable."""

    phase: Phase
    time: dt.time


class Jump(Shape, frozen=True):
    """A jump of the clock that is under way. `progress` is its share of the way, from 0 to 1."""

    to: str
    progress: float


class FullStatus(Status, frozen=True):
    """The status, with today's timetable and how to connect. `tls` is about the FIX port."""

    datetime: str
    fix_port: int
    tls: bool
    persistent: bool
    version: str
    timetable: list[PhaseStart]
    marketplaces: list[str]
    jump: Jump | None
