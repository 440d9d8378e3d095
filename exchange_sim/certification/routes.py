"""Certification over HTTP, for the console and for a dealer's harness."""

import asyncio
import time
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict
from itertools import count
from typing import Annotated

from fastapi import APIRouter, HTTPException, Query, Response

from exchange_sim.certification.case import Case
from exchange_sim.certification.catalogue import CASES
from exchange_sim.certification.intents import intent_schema
from exchange_sim.certification.order_state import Answer
from exchange_sim.certification.plan import (
    ALWAYS,
    BY_NAME_ONLY,
    FEATURES,
    ON_REQUEST,
    Plan,
    bundled_plans,
    load_plan,
)
from exchange_sim.certification.report import NOTICE, Format, report_of, written
from exchange_sim.certification.run import (
    Entry,
    Listener,
    Run,
    WrongStateError,
)
from exchange_sim.certification.sessions import destinations, order_sessions, session_for
from exchange_sim.control.views import Json
from exchange_sim.reports.json_report import result_view
from exchange_sim.reports.results import VERDICTS
from exchange_sim.settings.errors import SettingsError
from exchange_sim.venue.venue import Venue

_MEDIA_TYPES = {"html": "text/html", "xml": "application/xml", "json": "application/json"}
_STOP_CHECK_S = 0.25


def routers(venue: Venue) -> list[APIRouter]:
    """What `running` takes to add certification to a venue."""
    return [Desk(venue).router()]


class Desk:
    """A venue's latest run. Only one can be under way, because a run owns the clock."""

    def __init__(self, venue: Venue, listener: Listener | None = None) -> None:
        self.run: Run | None = None
        self._venue = venue
        self._listener = listener
        self._numbers = count(1)

    def router(self) -> APIRouter:
        router = APIRouter(prefix="/api/certification", tags=["certification"])
        router.get("")(self.get_run)
        router.post("", status_code=201)(self.start_run)
        router.post("/stop")(self.stop_run)
        router.get("/catalogue")(self.catalogue)
        router.get("/instructions")(self.instructions)
        router.post("/answers")(self.answer)
        router.get("/intents")(self.intents)
        router.get("/cases/{name}")(self.get_case)
        router.post("/cases/{name}/retry")(self.retry_case)
        router.post("/cases/{name}/skip")(self.skip_case)
        router.get("/report.{kind}")(self.report)
        return router

    def begin(self, plan: Plan, more_cases: Sequence[Case] = ()) -> Run:
        """Raises SettingsError."""
        self.run = Run(self._venue, plan, self._numbers, self._listener, more_cases)
        self.run.start()
        return self.run

    async def catalogue(self, session: str | None = None) -> Json:
        """What can be certified for a session. `unavailable` is null, or says why not."""
        venue = self._venue
        try:
            chosen = session_for(venue, session)
        except SettingsError as error:
            raise HTTPException(422, str(error)) from None
        others = destinations(venue, chosen)
        why_not = {
            name: case.unavailable(venue.rulebook, chosen.settings, others)
            for name, case in CASES.items()
        }

        def feature(name: str) -> Json:
            reasons = [why_not[case.name] for case in CASES.values() if name in case.features]
            return {
                "name": name,
                "description": FEATURES[name],
                "always": name in ALWAYS,
                "on_request": name in ON_REQUEST,
                "by_name_only": name in BY_NAME_ONLY,
                "cases": reasons.count(None),
                "unavailable": reasons[0] if all(reasons) else None,
            }

        return {
            "session": chosen.name,
            "sessions": list(order_sessions(venue)),
            "features": [feature(name) for name in FEATURES],
            "cases": [_case(case) | {"unavailable": why_not[case.name]} for case in CASES.values()],
            "plans": [{"name": name, **dict(load_plan(name))} for name in bundled_plans()],
            "notice": NOTICE,
        }

    async def get_run(self) -> Json:
        """The latest run. `state` is idle (and then stands alone), running or finished."""
        run = self.run
        if run is None:
            return {"state": "idle"}
        link, entries = run.link, run.entries.values()
        states = Counter[str](entry.state for entry in entries)
        return self._progress(0) | {
            "session": run.session.name,
            "outcome": run.outcome,
            "awaits_answer": link.question if link else None,
            "overrides": {each.name: each.value for each in run.rules.overrides},
            "not_tested": [asdict(each) for each in run.omissions],
            "warnings": run.warnings,
            "ended": run.ended,
            "logged_on": run.session.logged_on,
            "plan": dict(run.plan),
            "started": run.started,
            "current": next((each.case.name for each in entries if each.state == "running"), None),
            "waiting_for": link.waiting_for if link else None,
            "seconds_left": round(max(link.deadline_s - time.monotonic(), 0), 1) if link else None,
            "counts": {state: states[state] for state in ("pending", "running", *VERDICTS)},
            "cases": [_entry(entry) for entry in entries],
            "left_out": [{"name": name, "why": why} for name, why in run.left_out.items()],
            "notice": NOTICE,
        }

    async def start_run(self, plan: Plan | None = None) -> Json:
        """Start a run. Each case empties every book and sets the clock, for all sessions."""
        if self.run and self.run.running:
            raise HTTPException(409, f"A run for {self.run.session.name} is under way; stop it")
        try:
            self.begin(plan or Plan())
        except SettingsError as error:
            raise HTTPException(422, str(error)) from None
        return await self.get_run()

    async def stop_run(self) -> Json:
        """Skip every case that has no verdict."""
        await self._latest().stop()
        return await self.get_run()

    async def instructions(
        self,
        after: Annotated[int, Query(ge=0, description="The last number acted on")] = 0,
        wait: Annotated[float, Query(ge=0, le=60, description="Seconds to wait for one")] = 0,
    ) -> Json:
        """The present case's instructions, in order. It answers at once if no run is under way."""
        run, deadline_s = self.run, time.monotonic() + wait
        while run and run.running and not self._progress(after)["instructions"]:
            left_s = deadline_s - time.monotonic()
            if left_s <= 0 or self._venue.stopping.is_set():
                break
            with suppress(TimeoutError):
                await asyncio.wait_for(run.changed.wait(), min(left_s, _STOP_CHECK_S))
        return self._progress(after)

    async def answer(self, answer: Answer) -> Json:
        """Say what the router makes of an order, as a `report` instruction asks."""
        try:
            self._latest().answer(answer)
        except WrongStateError as error:
            raise HTTPException(409, str(error)) from None
        return {"number": answer.number}

    async def intents(self) -> Json:
        """The JSON Schema of an instruction's `intent`."""
        return intent_schema()

    async def get_case(self, name: str) -> Json:
        """A case of the run, with the verdict and messages of each finished attempt."""
        entry = self._entry(name)
        return _entry(entry) | {"results": [result_view(each) for each in entry.attempts]}

    async def retry_case(self, name: str) -> Json:
        """Run a case again, even after the run has finished. Its latest attempt counts."""
        try:
            self._latest().retry(self._entry(name))
        except WrongStateError as error:
            raise HTTPException(409, str(error)) from None
        return await self.get_run()

    async def skip_case(self, name: str) -> Json:
        """Give up a case that is running or still to come. The run cannot pass without it."""
        try:
            self._latest().skip(self._entry(name))
        except WrongStateError as error:
            raise HTTPException(409, str(error)) from None
        return await self.get_run()

    async def report(self, kind: Format) -> Response:
        """The report so far, as HTML, JUnit XML or JSON."""
        text = await asyncio.to_thread(written, report_of(self._latest()), kind)
        saved = {"content-disposition": f'attachment; filename="certification.{kind}"'}
        return Response(text, headers=saved, media_type=_MEDIA_TYPES[kind])

    def _progress(self, after: int) -> Json:
        run = self.run
        given = run.instructions if run else []
        return {
            "state": "idle" if run is None else "running" if run.running else "finished",
            "passed": bool(run and run.passed),
            "instructions": [asdict(each) for each in given if each.number > after],
        }

    def _latest(self) -> Run:
        if self.run is None:
            raise HTTPException(404, "No certification run has been started")
        return self.run

    def _entry(self, name: str) -> Entry:
        if name not in self._latest().entries:
            raise HTTPException(404, f"The run has no case {name}")
        return self._latest().entries[name]


def _case(case: Case) -> Json:
    shown = ("name", "title", "group", "description", "features", "rule")
    return {name: getattr(case, name) for name in shown}


def _entry(entry: Entry) -> Json:
    last = entry.attempts[-1] if entry.attempts else None
    return _case(entry.case) | {
        "state": entry.state,
        "attempts": len(entry.attempts),
        "explanation": last.explanation if last else "",
    }
