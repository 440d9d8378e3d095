"""A script, once it has been read and found free of mistakes."""

import re
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import time
from pathlib import Path
from typing import Any

from pydantic import Field

from exchange_sim.scripts.context import ScriptContext
from exchange_sim.scripts.external import Direction
from exchange_sim.scripts.tree import Node, Text, mistake, unknown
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
    """One entry of a script's `brokers`: a session, and who plays it."""

    broadcasts: bool = Field(
        default=False, description=SessionSettings.model_fields["broadcasts"].description
    )
    logon: bool = Field(default=True, description="Whether it is logged on before the first step")
    external: bool = Field(default=False, description="Whether your own system plays it")

    @property
    def session(self) -> SessionSettings:
        values = {name: getattr(self, name) for name in SessionSettings.model_fields}
        if self.external and "broadcasts" not in self.model_fields_set:
            values["broadcasts"] = True  # a real system is treated as a real venue would treat it
        return SessionSettings(**values)


class Header(Table):
    """The keys of a script file."""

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
    comp_id: Name = Field(default="TSXV", description="The venue's CompID")
    marketplaces: dict[str, Any] | list[Any] = Field(
        default={}, description="Other marketplaces, each with its settings"
    )
    symbols: dict[str, Any] = Field(min_length=1, description="Each symbol and its prior close")
    brokers: dict[str, Any] = Field(min_length=1, description="Each session and its broker number")
    steps: list[Any] = Field(min_length=1, description="What happens, in order")


@dataclass(frozen=True)
class Step:
    """One line of `steps`, ready to play."""

    line: int
    text: str
    action: Action
    checks: bool  # whether it expects something of the venue


@dataclass
class Needs:
    """What the steps ask of the run as a whole. It is filled in as they are read."""

    steps_read: int = 0
    shell_lines: list[int] = field(default_factory=list)
    opening_logons: set[str] = field(default_factory=set)  # brokers whose first Logon a step takes
    rejects_expected: Counter[tuple[str, Direction]] = field(default_factory=Counter)
    rejects_injected: Counter[str] = field(default_factory=Counter)

    def note_logon_step(self, broker: str) -> None:
        """After any other step, a step that waits for a Logon means a new one."""
        if self.steps_read == len(self.opening_logons):
            self.opening_logons.add(broker)

    def rejects_allowed(self, broker: str) -> dict[Direction, int]:
        expected = self.rejects_expected
        return {
            "to_venue": expected[broker, "to_venue"],
            "from_venue": max(expected[broker, "from_venue"], self.rejects_injected[broker]),
        }


@dataclass(frozen=True)
class Script:
    """A file that has been read whole."""

    path: Path
    name: str
    group: str
    header: Header
    settings: VenueSettings  # of a fresh venue for it
    brokers: dict[str, Broker]  # in the order of `settings.sessions`
    steps: list[Step]
    needs: Needs = field(default_factory=Needs)

    @property
    def external(self) -> list[str]:
        """The brokers that the user's system plays."""
        return [name for name, broker in self.brokers.items() if broker.external]

    @property
    def uses_shell(self) -> bool:
        return bool(self.needs.shell_lines)

    @property
    def sessions(self) -> dict[str, SessionSettings]:
        """By the names that the steps use."""
        return dict(zip(self.brokers, self.settings.sessions, strict=True))


@dataclass(frozen=True)
class Sentence:
    """A step as it is written, with what is known at that point of the script."""

    text: Text
    words: re.Match[str]
    body: Node
    settings: VenueSettings
    captured: set[str]
    external: frozenset[str] = frozenset()
    needs: Needs = field(default_factory=Needs)

    @property
    def broker(self) -> str:
        """After `on MARKETPLACE`, the session that this broker has there."""
        sessions = {session.session_name: session for session in self.settings.sessions}
        name = self._one_of("broker", list(sessions))
        if not (self.marketplace and self.words.groupdict().get("broker")):
            return name
        return session_on(sessions, name, self.marketplace, self.settings.comp_id) or name

    @property
    def is_external(self) -> bool:
        return self.broker in self.external

    @property
    def external_broker(self) -> str:
        if not self.is_external:
            raise mistake(self.text, f"this step needs `external: Y` on the broker {self.broker}")
        return self.broker

    @property
    def played_broker(self) -> str:
        if self.is_external:
            raise mistake(
                self.text,
                f"{self.broker} is external, so the script cannot act for it; "
                f"write `venue expects ... from {self.broker}`",
            )
        return self.broker

    @property
    def symbol(self) -> str:
        return self._one_of("symbol", [symbol.symbol for symbol in self.settings.symbols])

    @property
    def marketplace(self) -> str | None:
        if not self.words.groupdict().get("marketplace"):
            return None
        others = (marketplace.comp_id for marketplace in self.settings.marketplaces)
        return self._one_of("marketplace", [self.settings.comp_id, *others])

    def number(self, word: str) -> str:
        """A quantity or price of the sentence, without the commas that group its digits."""
        return self.words[word].replace(",", "")

    def _one_of(self, kind: str, names: list[str]) -> str:
        name = self.words.groupdict().get(kind) or names[0]
        if name not in names:
            raise unknown(self.text, kind, name, names)
        return name


def session_on(
    sessions: Mapping[str, SessionSettings], name: str, marketplace: str, venue_comp_id: str
) -> str | None:
    """Which of `sessions` is that of the broker `name` on a marketplace."""
    own = sessions[name]
    candidates = (
        other
        for other, session in {name: own, **sessions}.items()
        if (session.comp_id, session.role) == (own.comp_id, own.role)
        and session.marketplace_at(venue_comp_id) == marketplace
    )
    return next(candidates, None)
