"""One run: its cases in turn, their attempts, and the instructions now in force."""

import asyncio
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from itertools import count
from random import Random
from typing import Literal

import structlog

from exchange_sim.certification.case import Case
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.catalogue import choose
from exchange_sim.certification.counterparty import Counterparty, left_alone, list_symbol
from exchange_sim.certification.link import Intent, Link, RouterAbsentError
from exchange_sim.certification.plan import Plan
from exchange_sim.certification.watch import CaseEndedError, Memory, Watch
from exchange_sim.gateway.session.session import Session
from exchange_sim.journal.store import JournalError
from exchange_sim.reports.results import Result, Verdict
from exchange_sim.scheduler.calendar import first_trading_day
from exchange_sim.settings.errors import SettingsError
from exchange_sim.venue.venue import Venue

log = structlog.get_logger()

MOST_ATTEMPTS = 20


class WrongStateError(Exception):
    """The run or the case is not in a state for this."""


@dataclass(frozen=True)
class Instruction:
    number: int
    case: str
    text: str
    intent: Intent


Listener = Callable[[Instruction | Result], None]


@dataclass(eq=False)
class Entry:
    case: Case
    state: Literal["pending", "running", Verdict] = "pending"
    attempts: list[Result] = field(default_factory=list)

    def result(self, verdict: Verdict, explanation: str = "") -> Result:
        case = self.case
        return Result(case.name, case.group, verdict, case.description, case.rule, explanation)


def session_for(venue: Venue, comp_id: str | None) -> Session:
    able = {
        k: each for k, each in venue.acceptor.sessions.items() if each.settings.role == "orders"
    }
    if not able:
        raise SettingsError("The venue has no session that takes orders")
    if comp_id is not None and comp_id not in able:
        known = ", ".join(list(able)[:10])
        raise SettingsError(f"{comp_id} is not a session that takes orders; these are: {known}")
    return able[comp_id or next(iter(able))]


class Run:
    """Raises SettingsError if the plan does not suit the venue. `numbers` outlast the run."""

    def __init__(
        self, venue: Venue, plan: Plan, numbers: Iterator[int], listener: Listener | None
    ) -> None:
        self.venue, self.plan = venue, plan
        self.session = session_for(venue, plan.session)
        cases, self.left_out = choose(plan, venue.rulebook, self.session.settings)
        list_symbol(venue, plan.symbol)
        self.entries = {case.name: Entry(case) for case in cases}
        self.started = datetime.now(UTC)
        self.running = False
        self.link: Link | None = None  # of the attempt under way
        self.instructions: list[Instruction] = []  # of that attempt
        self.changed = asyncio.Event()  # set and replaced at each change
        self._numbers, self._listener = numbers, listener
        self._names = (f"O{number}" for number in count(1))
        self._memory = Memory()
        self._day = first_trading_day(venue.market.day.date, venue.scheduler.holidays)
        self._task: asyncio.Task[None] | None = None  # the loop holds it only weakly

    @property
    def passed(self) -> bool:
        return all(entry.state == "passed" for entry in self.entries.values())

    def start(self) -> None:
        if not self.running:
            self.running = True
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
            self._skip_the_rest(why)
            await self.changed.wait()

    def _skip_the_rest(self, why: str) -> None:
        for entry in self.entries.values():
            if entry.state in ("pending", "running"):
                self.skip(entry, why)

    def _next(self) -> Entry | None:
        if self.venue.stopping.is_set():
            self._skip_the_rest("The venue was stopped")
        return next((each for each in self.entries.values() if each.state == "pending"), None)

    async def _work(self) -> None:
        try:
            while self._next():  # a retry may come while the venue is being put back
                with left_alone(self.venue, self.plan.symbol):
                    while entry := self._next():
                        await self._attempt(entry)
                with suppress(JournalError):
                    await self.venue.reset()
        finally:
            self.running = False
            self._announce()

    async def _attempt(self, entry: Entry) -> None:
        venue, session, plan, case = self.venue, self.session, self.plan, entry.case

        def post(text: str, intent: Intent) -> None:
            self.instructions.append(Instruction(next(self._numbers), case.name, text, intent))
            self._announce(self.instructions[-1])

        watch = Watch(session, plan.symbol, case.name, self._memory)
        self.link = link = Link(venue, session, plan, watch, post)
        stage = Counterparty(venue, plan.symbol, session.settings.broker, watch.note)
        random = Random(f"{venue.settings.seed}/certification/{case.name}/{len(entry.attempts)}")
        entry.state, began_s = "running", time.monotonic()
        with watch.on(venue):
            ended = await self._sit(case, CaseRun(link, stage, self._names, random))
            self.instructions = []
            if ended:
                await link.wait_for_stragglers(ended)
            session.faults.clear()
            with suppress(JournalError):
                stage.clear()
        result = entry.result(ended.verdict, str(ended)) if ended else entry.result("passed")
        result.duration_s, result.transcript = time.monotonic() - began_s, watch.transcript
        self.link = None
        self._record(entry, result)
        if isinstance(ended, RouterAbsentError):
            self._skip_the_rest("The router did not log on")
        elif result.verdict == "failed" and len(entry.attempts) <= plan.retries:
            entry.state = "pending"

    async def _sit(self, case: Case, exam: CaseRun) -> CaseEndedError | None:
        link = exam.link
        try:
            self.session.faults.clear()
            await exam.stage.begin(self._day)
            if self.session.logged_on:
                link.hold()
            else:
                await link.log_on(f"Log on as {self.session.comp_id}.")
            await case.steps(exam)
            await link.test_request()  # whatever else the router had to say has come by now
        except CaseEndedError as ended:
            return ended
        except Exception as error:  # such as another user's move of the clock
            log.exception("certification case failed", case=case.name)
            return CaseEndedError(f"The venue could not play its part: {error}", "error")
        return None

    def _record(self, entry: Entry, result: Result) -> None:
        entry.attempts.append(result)
        entry.state = result.verdict
        self._announce(result)

    def _announce(self, news: Instruction | Result | None = None) -> None:
        if news and self._listener:
            self._listener(news)
        self.changed.set()
        self.changed = asyncio.Event()
