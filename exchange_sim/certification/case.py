"""A case, and what it may need of the rulebook and the session."""

import inspect
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass

from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.sessions import Destination
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.settings.sessions import SessionSettings

Steps = Callable[[CaseRun], Awaitable[None]]

# Where the cases' rules come from.
PROTOCOL = "FIX session protocol"
MATRICES = "FIX order state matrices"
GUIDE = "TMX's order types guide"
DARK_GUIDE = "TMX's dark liquidity guide"


@dataclass(frozen=True)
class Need:
    """Something that a case needs of the rulebook or of the session's settings."""

    what: str  # completes "It needs ..."
    met: Callable[[Rulebook, SessionSettings], bool]
    has_alternative: bool = False  # another case tests the same thing where this is not met
    met_elsewhere: Callable[[Sequence[Destination]], bool] = lambda _: True  # by other marketplaces


@dataclass(frozen=True)
class Case:
    """One thing that a router must do, and the steps that provoke and grade it."""

    name: str
    group: str
    description: str
    features: tuple[str, ...]  # the dealer must use all of these
    rule: str
    needs: tuple[Need, ...]
    steps: Steps
    title: str = ""
    more_symbols: tuple[str, ...] = ()  # that it trades beside the plan's

    def unmet(
        self, rulebook: Rulebook, session: SessionSettings, others: Sequence[Destination] = ()
    ) -> list[Need]:
        return [
            need
            for need in self.needs
            if not (need.met(rulebook, session) and need.met_elsewhere(others))
        ]

    def unavailable(
        self, rulebook: Rulebook, session: SessionSettings, others: Sequence[Destination] = ()
    ) -> str | None:
        unmet = self.unmet(rulebook, session, others)
        return needing(unmet) if unmet else None


def needing(needs: list[Need]) -> str:
    return f"It needs {' and '.join(need.what for need in needs)}"


class Group:
    """Collects cases in the order written. A function gives its case a name and a description."""

    def __init__(self, title: str, rule: str = "") -> None:
        self.title = title
        self.rule = rule  # of the cases that name no other
        self.cases: list[Case] = []

    def case(
        self, *features: str, rule: str = "", needs: tuple[Need, ...] = (), title: str = ""
    ) -> Callable[[Steps], Steps]:
        def add(steps: Steps) -> Steps:
            case = Case(
                name=steps.__name__,
                group=self.title,
                description=" ".join((inspect.getdoc(steps) or "").split()),
                features=features,
                rule=rule or self.rule,
                needs=needs,
                steps=steps,
                title=title,
            )
            self.cases.append(case)
            return steps

        return add


BROADCASTS = Need("a session with broadcasts", lambda _, session: session.broadcasts)
