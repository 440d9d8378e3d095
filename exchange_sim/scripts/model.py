"""A script, once it has been read and found free of mistakes."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import time
from pathlib import Path
from typing import Any

from pydantic import Field

from exchange_sim.scripts.context import ScriptContext
from exchange_sim.scripts.tree import Node, Text, unknown
from exchange_sim.settings.models import SessionSettings, VenueSettings
from exchange_sim.settings.values import (
    Day,
    FirstDay,
    Name,
    Number,
    RulebookName,
    Table,
    TimeOfDay,
    Whole,
)

Action = Callable[[ScriptContext], None]


class Broker(SessionSettings):
    broadcasts: bool = Field(
        default=False, description=SessionSettings.model_fields["broadcasts"].description
    )
    logon: bool = Field(default=True, description="Whether it is logged on before the first step")

    @property
    def session(self) -> SessionSettings:
        return SessionSettings(**{name: value for name, value in self if name != "logon"})


class Header(Table):
    name: str = Field(default="", description="What the script shows; else its file name")
    description: str = Field(default="", description="More about it, for reports")
    rule: str = Field(default="", description="The rule that it checks, for reports")
    tags: list[Name] = Field(default=[], description="Words that `--tag` can pick")
    rulebook: RulebookName = Field(default="2022", description="A year, or a rulebook file")
    rules: dict[str, Any] = Field(default={}, description="Changes to the rulebook's switches")
    timetable: dict[str, Any] = Field(default={}, description="Changes to the rulebook's times")
    date: FirstDay | None = Field(default=None, description="The trading day; else 2026-03-02")
    start: TimeOfDay = Field(default=time(10), description="The market time of the first step")
    holidays: list[Day] = Field(default=[], description="Weekdays with no trading")
    seed: Whole | None = Field(default=None, ge=0, lt=2**63, description="The venue's seed; else 1")
    timeout: Number | None = Field(
        default=None, gt=0, le=3_600, description="Seconds to wait for a message"
    )
    symbols: dict[str, Any] = Field(min_length=1, description="Each symbol and its prior close")
    brokers: dict[str, Any] = Field(min_length=1, description="Each session and its broker number")
    steps: list[Any] = Field(min_length=1, description="What happens, in order")


@dataclass(frozen=True)
class Step:
    line: int
    text: str
    action: Action
    checks: bool  # whether it expects something of the venue


@dataclass(frozen=True)
class Script:
    path: Path
    name: str
    group: str
    header: Header
    settings: VenueSettings  # of a fresh venue for it
    brokers: dict[str, Broker]
    steps: list[Step]


@dataclass(frozen=True)
class Sentence:
    """A step as it is written, with what is known at that point of the script."""

    text: Text
    words: re.Match[str]
    body: Node
    settings: VenueSettings
    captured: set[str]

    @property
    def broker(self) -> str:
        return self._one_of("broker", [session.comp_id for session in self.settings.sessions])

    @property
    def symbol(self) -> str:
        return self._one_of("symbol", [symbol.symbol for symbol in self.settings.symbols])

    def _one_of(self, kind: str, names: list[str]) -> str:
        name = self.words.groupdict().get(kind) or names[0]
        if name not in names:
            raise unknown(self.text, kind, name, names)
        return name
