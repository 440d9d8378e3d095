"""One attempt at one case: set the venue up, play the case, and leave nothing for the next."""

import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from datetime import date
from itertools import count
from random import Random

import structlog

from exchange_sim.certification.case import Case
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.counterparty import Counterparty, broadcasting_only
from exchange_sim.certification.failures import RouterAbsentError, TimeUpError
from exchange_sim.certification.link import Intent, Link
from exchange_sim.certification.plan import Plan
from exchange_sim.certification.watch import CaseEndedError, Memory, Watch
from exchange_sim.gateway.session.session import Session
from exchange_sim.journal.store import JournalError
from exchange_sim.reports.results import Result, Verdict
from exchange_sim.venue.venue import Venue

log = structlog.get_logger()


@dataclass
class RunContext:
    """What the attempts of one run share."""

    venue: Venue
    session: Session
    plan: Plan
    memory: Memory = field(default_factory=Memory)
    names: Iterator[str] = field(default_factory=lambda: (f"O{number}" for number in count(1)))
    day: date = date.min  # it never goes back, for ClOrdIDs may start afresh with each day
    just_failed: str = ""  # the case before this one, if the router failed it


def result_of(case: Case, verdict: Verdict, explanation: str = "") -> Result:
    return Result(
        name=case.name,
        group=case.group,
        verdict=verdict,
        description=case.description,
        rule=case.rule,
        explanation=explanation,
        title=case.title,
    )


class Attempt:
    """`post` gives an instruction to the router's harness, and returns its number."""

    def __init__(
        self, context: RunContext, case: Case, number: int, post: Callable[[str, Intent], int]
    ) -> None:
        venue, session, plan = context.venue, context.session, context.plan
        self.router_absent = False
        self._context, self._case, self._post = context, case, post
        self._watching = ExitStack()
        self._watch = Watch(session, plan.symbol, case.name, context.memory)
        self.link = Link(venue, session, plan, self._watch, post)
        self._market = Counterparty(venue, plan.symbol, session.settings.broker, self._watch.note)
        random = Random(f"{venue.settings.seed}/certification/{case.name}/{number}")
        self._run = CaseRun(self.link, self._market, context.names, random, self._link_to)

    async def play(self, on_verdict: Callable[[], None]) -> Result:
        """`on_verdict` is called when the case's instructions no longer hold."""
        context, case, began_s = self._context, self._case, time.monotonic()
        with self._watching:
            self._follow(context.session, self._watch)
            ended = await self._play_steps()
            on_verdict()
            context.session.faults.clear()
            with suppress(JournalError):
                self._market.end_halt()
                if ended:
                    await self.link.wait_for_stragglers(ended)
                self._market.clear()
        self.router_absent = isinstance(ended, RouterAbsentError)
        result = result_of(case, ended.verdict, str(ended)) if ended else result_of(case, "passed")
        result.duration_s, result.transcript = time.monotonic() - began_s, self._watch.transcript
        context.just_failed = case.name if result.verdict == "failed" else ""
        return result

    async def _play_steps(self) -> CaseEndedError | None:
        context = self._context
        try:
            context.session.faults.clear()
            context.day = max(context.day, self._market.trading_day())
            await self._market.begin(context.day)
            await self._find_router()
            await self._case.steps(self._run)
            await self.link.test_request()  # whatever else the router had to say has come by now
        except CaseEndedError as ended:
            return self.link.breach or ended
        except Exception as error:  # such as another user's move of the clock
            log.exception("certification case failed", case=self._case.name)
            return CaseEndedError(f"The venue could not play its part: {error}", "error")
        return self.link.breach

    async def _find_router(self) -> None:
        """A router that died, hung or was late in one case is not blamed again in the next."""
        link, session, just_failed = self.link, self._context.session, self._context.just_failed
        if session.logged_on:
            link.hold()
            if not just_failed:
                return
            link.must_stay = False
            latecomers = link.allow(lambda _: True)
            with suppress(TimeUpError):
                await link.settle()
            link.end_exceptions()
            if latecomers:
                self._watch.note(f"That was a late answer in the case {just_failed}")
                self._market.clear()
            if link.is_settled and not link.connection_ended:
                link.must_stay = True
                return
            session.disconnect("no answer to a TestRequest")
            self._context.venue.flush()
        try:
            await link.log_on(f"Log on as {session.comp_id}.")
        except RouterAbsentError as absent:
            if not just_failed:
                raise
            text = f"The router did not come back after the case {just_failed}. {absent}"
            raise RouterAbsentError(text, "skipped") from None

    def _link_to(self, session: Session) -> Link:
        context = self._context
        watch = Watch(session, context.plan.symbol, self._case.name, context.memory, self._watch)
        self._follow(session, watch)
        return Link(context.venue, session, context.plan, watch, self._post, self.link)

    def _follow(self, session: Session, watch: Watch) -> None:
        venue, symbols = self._context.venue, {self._market.symbol, *self._case.more_symbols}
        self._watching.enter_context(watch.on(venue))
        self._watching.enter_context(broadcasting_only(venue, session, symbols))
