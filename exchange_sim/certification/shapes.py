"""What the certification routes answer with. A key is a promise to every harness."""

from datetime import datetime
from typing import Any, Literal

from msgspec import UNSET, UnsetType

from exchange_sim.control.shapes.base import Shape

RunState = Literal["idle", "running", "finished"]


class RouterInstruction(Shape, frozen=True):
    """What the router must do: `text` for a person, and `intent` for a harness."""

    number: int
    case: str
    text: str
    intent: dict[str, Any]
    market_time: str
    phase: str


class InstructionList(Shape, frozen=True):
    """The present case's instructions, and how the run stands."""

    state: RunState
    passed: bool
    instructions: list[RouterInstruction]


class AnswerTaken(Shape, frozen=True):
    """The instruction that has been answered."""

    number: int


class CaseOutline(Shape, frozen=True):
    """What a case is about."""

    name: str
    title: str
    group: str
    description: str
    features: tuple[str, ...]
    rule: str


class CatalogueCase(CaseOutline, frozen=True):
    """A case, and why the session cannot have it, if it cannot."""

    unavailable: str | None


class CaseStanding(CaseOutline, frozen=True):
    """A case of a run. `state` is pending, running or the latest attempt's verdict."""

    state: str
    attempts: int
    explanation: str


class CaseWithResults(CaseStanding, frozen=True):
    """The same, with each finished attempt as the JSON report gives it."""

    results: list[dict[str, Any]]


class CatalogueFeature(Shape, frozen=True):
    """A feature, and how many cases the session can have of it."""

    name: str
    description: str
    always: bool
    on_request: bool
    by_name_only: bool
    cases: int
    unavailable: str | None


class Catalogue(Shape, frozen=True):
    """What can be certified for a session. Each of `plans` is a bundled plan, with its name."""

    session: str
    sessions: list[str]
    features: list[CatalogueFeature]
    cases: list[CatalogueCase]
    plans: list[dict[str, Any]]
    notice: str


class CaseLeftOut(Shape, frozen=True):
    """A case of the plan's features that cannot run."""

    name: str
    why: str


class NotTested(Shape, frozen=True):
    """Cases or features that a run does not test. `narrows` makes a pass a pass in part."""

    names: list[str]
    why: str
    narrows: bool


class CertificationRun(Shape, frozen=True):
    """The latest run. While `state` is idle, there is no other key."""

    state: RunState
    passed: bool | UnsetType = UNSET
    outcome: str | UnsetType = UNSET
    instructions: list[RouterInstruction] | UnsetType = UNSET
    awaits_answer: int | UnsetType | None = UNSET
    session: str | UnsetType = UNSET
    logged_on: bool | UnsetType = UNSET
    plan: dict[str, Any] | UnsetType = UNSET
    started: datetime | UnsetType = UNSET
    ended: datetime | UnsetType | None = UNSET
    current: str | UnsetType | None = UNSET
    waiting_for: str | UnsetType | None = UNSET
    seconds_left: float | UnsetType | None = UNSET
    counts: dict[str, int] | UnsetType = UNSET
    cases: list[CaseStanding] | UnsetType = UNSET
    left_out: list[CaseLeftOut] | UnsetType = UNSET
    not_tested: list[NotTested] | UnsetType = UNSET
    overrides: dict[str, Any] | UnsetType = UNSET
    warnings: list[str] | UnsetType = UNSET
    notice: str | UnsetType = UNSET
