"""Certification over HTTP, for the console and for a dealer's harness."""

import asyncio
import time
from collections.abc import Sequence
from contextlib import suppress
from itertools import count
from typing import Annotated

from fastapi import APIRouter, HTTPException, Query, Response
from fastapi.responses import JSONResponse

from exchange_sim.certification import shapes, views
from exchange_sim.certification.case import Case
from exchange_sim.certification.intents import intent_schema
from exchange_sim.certification.order_state import Answer
from exchange_sim.certification.plan import (
    Plan,
)
from exchange_sim.certification.report import Format, report_of, written
from exchange_sim.certification.run import (
    Entry,
    Listener,
    Run,
    WrongStateError,
)
from exchange_sim.certification.sessions import session_for
from exchange_sim.control.router import ShapeRouter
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
        router = ShapeRouter(prefix="/api/certification", tag="certification")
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

    async def catalogue(self, session: str | None = None) -> shapes.Catalogue:
        """What can be certified for a session. `unavailable` is null, or says why not."""
        try:
            return views.catalogue(self._venue, session_for(self._venue, session))
        except SettingsError as error:
            raise HTTPException(422, str(error)) from None

    async def get_run(self) -> shapes.CertificationRun:
        """The latest run. `state` is idle (and then stands alone), running or finished."""
        return views.whole_run(self.run)

    async def start_run(self, plan: Plan | None = None) -> shapes.CertificationRun:
        """Start a run. Each case empties every book and sets the clock, for all sessions."""
        if self.run and self.run.running:
            raise HTTPException(409, f"A run for {self.run.session.name} is under way; stop it")
        try:
            self.begin(plan or Plan())
        except SettingsError as error:
            raise HTTPException(422, str(error)) from None
        return await self.get_run()

    async def stop_run(self) -> shapes.CertificationRun:
        """Skip every case that has no verdict."""
        await self._latest().stop()
        return await self.get_run()

    async def instructions(
        self,
        after: Annotated[int, Query(ge=0, description="The last number acted on")] = 0,
        wait: Annotated[float, Query(ge=0, le=60, description="Seconds to wait for one")] = 0,
    ) -> shapes.InstructionList:
        """The present case's instructions, in order. It answers at once if no run is under way."""
        run, deadline_s = self.run, time.monotonic() + wait
        while run and run.running and not views.instructions(run, after).instructions:
            left_s = deadline_s - time.monotonic()
            if left_s <= 0 or self._venue.stopping.is_set():
                break
            with suppress(TimeoutError):
                await asyncio.wait_for(run.changed.wait(), min(left_s, _STOP_CHECK_S))
        return views.instructions(self.run, after)

    async def answer(self, answer: Answer) -> shapes.AnswerTaken:
        """Say what the router makes of an order, as a `report` instruction asks."""
        try:
            self._latest().answer(answer)
        except WrongStateError as error:
            raise HTTPException(409, str(error)) from None
        return shapes.AnswerTaken(answer.number)

    async def intents(self) -> JSONResponse:
        """The JSON Schema of an instruction's `intent`."""
        return JSONResponse(intent_schema())

    async def get_case(self, name: str) -> shapes.CaseWithResults:
        """A case of the run, with the verdict and messages of each finished attempt."""
        return views.case_with_results(self._entry(name))

    async def retry_case(self, name: str) -> shapes.CertificationRun:
        """Run a case again, even after the run has finished. Its latest attempt counts."""
        try:
            self._latest().retry(self._entry(name))
        except WrongStateError as error:
            raise HTTPException(409, str(error)) from None
        return await self.get_run()

    async def skip_case(self, name: str) -> shapes.CertificationRun:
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

    def _latest(self) -> Run:
        if self.run is None:
            raise HTTPException(404, "No certification run has been started")
        return self.run

    def _entry(self, name: str) -> Entry:
        if name not in self._latest().entries:
            raise HTTPException(404, f"The run has no case {name}")
        return self._latest().entries[name]
