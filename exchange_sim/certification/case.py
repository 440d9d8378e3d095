"""A case, and what it may need of the rulebook and the session."""

import inspect
from collections.abc import Awaitable, Callable
from dataclasses import dataclass

from exchange_sim.certification.case_run import CaseRun
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.settings.models import SessionSettings

Steps = Callable[[CaseRun], Awaitable[None]]


@dataclass(frozen=True)
class Need:
    what: str  # completes "It needs ..."
    met: Callable[[Rulebook, SessionSettings], bool]


@dataclass(frozen=True)
class Case:
    name: str
    group: str
    description: str
    features: tuple[str, ...]  # the dealer must use all of these
    rule: str
    needs: tuple[Need, ...]
    steps: Steps

    def unavailable(self, rulebook: Rulebook, session: SessionSettings) -> str | None:
        unmet = [need.what for need in self.needs if not need.met(rulebook, session)]
        return f"It needs {' and '.join(unmet)}" if unmet else None


class Group:
    """Collects cases in the order written. A function gives its case a name and a description."""

    def __init__(self, title: str) -> None:
        self.title = title
        self.cases: list[Case] = []

    def case(
        self, *features: str, rule: str = "", needs: tuple[Need, ...] = ()
    ) -> Callable[[Steps], Steps]:
        def add(steps: Steps) -> Steps:
            text = " ".join((inspect.getdoc(steps) or "").split())
            self.cases.append(Case(steps.__name__, self.title, text, features, rule, needs, steps))
            return steps

        return add


BROADCASTS = Need("a session with broadcasts", lambda _, session: session.broadcasts)
