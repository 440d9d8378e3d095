"""One run: its cases in turn, their attempts, and the instructions now in force."""

import asyncio
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Literal

from exchange_sim.certification.attempt import Attempt, RunContext, result_of
from exchange_sim.certification.case import Case
from exchange_sim.certification.catalogue import choose
from exchange_sim.certification.counterparty import borrowed, list_symbol
from exchange_sim.certification.link import Intent, Link
from exchange_sim.certification.order_state import Answer
from exchange_sim.certification.overrides import compare
from exchange_sim.certification.plan import Plan
from exchange_sim.certification.scope import STATE_NOT_CHECKED, omissions
from exchange_sim.certification.sessions import destinations, make_from_template, session_for
from exchange_sim.journal.store import JournalError
from exchange_sim.reports.results import Result, Verdict
from exchange_sim.scheduler.calendar import toronto
from exchange_sim.venue.venue import Venue

MOST_ATTEMPTS = 20

_OWN_VERDICT_S = 0.5


class WrongStateError(Exception):
    """The run or the case is not in a state for this."""


@dataclass(frozen=True)
class Instruction:
    """What the router must do: `text` for a person, and `intent` for a harness."""

    number: int
    case: str
    text: str
    intent: Intent
    market_time: str = ""  # ISO 8601, in Toronto, with its offset from UTC
    phase: str = ""


Listener = Callable[[Instruction | Result], None]


@dataclass(eq=False)
class Entry:
    """A case's place in a run."""

    case: Case
    state: Literal["pending", "running", Verdict] = "pending"
    attempts: list[Result] = field(default_factory=list)

    def result(self, verdict: Verdict, explanation: str = "") -> Result:
        return result_of(self.case, verdict, explanation)


class Run:
    """Takes a router through a plan's cases, and then through `more_cases`.

    Raises SettingsError if the plan does not suit the venue. `numbers` outlast the run.
    """

    def __init__(
        self,
        venue: Venue,
        plan: Plan,
        numbers: Iterator[int],
        listener: Listener | None,
        more_cases: Sequence[Case] = (),
    ) -> None:
        self.venue, self.plan = venue, plan
        make_from_template(venue, plan.session)
        self.session = session = session_for(venue, plan.session)
        others = destinations(venue, session)
        cases, self.left_out = choose(plan, venue.rulebook, session.settings, others)
        list_symbol(venue, plan.symbol)
        cases = sorted([*cases, *more_cases], key=lambda case: case.name == "required_tags")
        self.entries = {case.name: Entry(case) for case in cases}
        self.rules = compare(venue.rulebook, venue.settings.rulebook)
        self.omissions = omissions(plan, self.entries, self.left_out, self.rules.bundled)
        self.started = datetime.now(UTC)
        self.ended: datetime | None = None
        self.running = False
        self.link: Link | None = None  # of the attempt under way
        self.instructions: list[Instruction] = []  # of that attempt
        self.changed = asyncio.Event()  # set and replaced at each change
        self._asked_state = False
        self._numbers, self._listener = numbers, listener
        self._context = RunContext(venue, session, plan)
        self._task: asyncio.Task[None] | None = None  # the loop holds it only weakly

    @property
    def passed(self) -> bool:
        return all(entry.state == "passed" for entry in self.entries.values())

    @property
    def partial(self) -> bool:
        return any(each.narrows for each in self.omissions)

    @property
    def outcome(self) -> str:
        if self.running:
            return "unfinished"
        return "not passed" if not self.passed else "passed in part" if self.partial else "passed"

    @property
    def checks_order_state(self) -> bool:
        """A few named cases may never ask, whatever the plan says."""
        return "order_state" in self.plan.features and (self._asked_state or not self.plan.cases)

    @property
    def warnings(self) -> list[str]:
        return [] if "order_state" in self.plan.features else [STATE_NOT_CHECKED]

    def answer(self, answer: Answer) -> None:
        awaited = self.link.question if self.link else None
        if self.link is None or answer.number != awaited:
            instead = f"; instruction {awaited} does" if awaited else ""
            raise WrongStateError(f"Instruction {answer.number} awaits no answer{instead}")
        self.link.take_answer(answer)

    def start(self) -> None:
        if not self.running:
            self.running, self.ended = True, None
            self._task = asyncio.create_task(self._work())

    def retry(self, entry: Entry) -> None:
        if entry.state in ("pending", "running"):
            raise WrongStateError(
                f"{entry.case.name} is {entry.state}, and has no verdict to retry"
            )
        if len(entry.attempts) >= MOST_ATTEMPTS:
            raise WrongStateError(f"A case has {MOST_ATTEMPTS} attempts at most; start a new run")
        entry.state = "pending"
        self.start()

    def skip(self, entry: Entry, why: str = "Skipped on request") -> None:
        if entry.state == "running" and self.link:
            self.link.watch.end(why, "skipped")
        elif entry.state == "pending" and entry.attempts:  # a skip does not hide a verdict
            entry.state = entry.attempts[-1].verdict
        elif entry.state == "pending":
            self._record(entry, entry.result("skipped", why))
        else:
            raise WrongStateError(f"{entry.case.name} already has its verdict: {entry.state}")

    async def stop(self, why: str = "The run was stopped") -> None:
        while self.running:
            self._skip_remaining(why)
            await self.changed.wait()

    async def abandon(self, why: str) -> None:
        """The router is gone for good. That fails the case under way, unless one just has."""
        for entry in self.entries.values():
            if entry.state == "pending":
                self.skip(entry, why)
        if self.link:
            excused = self._context.just_failed and not self.link.watch.received
            if not excused:
                await asyncio.sleep(_OWN_VERDICT_S)  # the case can say better what it died of
        if self.link:
            self.link.watch.end(why, "skipped" if excused else "failed")
        await self.stop(why)

    def _skip_remaining(self, why: str) -> None:
        for entry in self.entries.values():
            if entry.state in ("pending", "running"):
                self.skip(entry, why)

    def _next(self) -> Entry | None:
        if self.venue.stopping.is_set():
            self._skip_remaining("The venue was stopped")
        return next((each for each in self.entries.values() if each.state == "pending"), None)

    async def _work(self) -> None:
        try:
            while self._next():  # a retry may come while the venue is being put back
                with borrowed(self.venue, self.plan.symbol):
                    while entry := self._next():
                        await self._attempt(entry)
                with suppress(JournalError):
                    await self.venue.reset()
        finally:
            self.running, self.ended = False, datetime.now(UTC)
            self._announce()

    async def _attempt(self, entry: Entry) -> None:
        venue, case = self.venue, entry.case

        def post(text: str, intent: Intent) -> int:
            instruction = Instruction(
                number=next(self._numbers),
                case=case.name,
                text=text,
                intent=intent,
                market_time=toronto(venue.scheduler.now_us).isoformat(timespec="milliseconds"),
                phase=venue.market.day.phase,
            )
            self._asked_state |= intent["action"] == "report"
            self.instructions.append(instruction)
            self._announce(instruction)
            return instruction.number

        attempt = Attempt(self._context, case, len(entry.attempts), post)
        self.link, entry.state = attempt.link, "running"
        result = await attempt.play(on_verdict=self.instructions.clear)
        self.link = None
        self._record(entry, result)
        if attempt.router_absent:
            self._skip_remaining("The router did not log on")
        elif result.verdict == "failed" and len(entry.attempts) <= self.plan.retries:
            entry.state = "pending"
        tags = self.entries.get("required_tags")
        if tags and tags is not entry and tags.state == "passed":
            tags.state = "pending"  # this retry has sent orders that it has not seen

    def _record(self, entry: Entry, result: Result) -> None:
        entry.attempts.append(result)
        entry.state = result.verdict
        self._announce(result)

    def _announce(self, change: Instruction | Result | None = None) -> None:
        if change and self._listener:
            self._listener(change)
        self.changed.set()
        self.changed = asyncio.Event()
