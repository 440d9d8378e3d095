"""The line to the router: give it instructions, and wait for what it does."""

import asyncio
import time
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from typing import Any, TypeVar

from exchange_sim.certification.failures import (
    RouterAbsentError,
    TimeUpError,
    UnaskedRequestError,
    why_absent,
)
from exchange_sim.certification.order_state import Answer
from exchange_sim.certification.plan import Plan
from exchange_sim.certification.watch import CaseEndedError, Fields, Request, Watch
from exchange_sim.fix.framing import join_fields
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.faults import Fault, FaultKind
from exchange_sim.gateway.session.session import Session
from exchange_sim.venue.venue import Venue

Intent = dict[str, Any]
Found = TypeVar("Found")
RequestTest = Callable[[Request], bool]

_POLL_S = 0.1  # for what no message announces, such as a closed socket
_LEAST_ECHO_S = 10.0
_STRAGGLER_S = 1.0
_HANG_UP_S = 0.2
_test_numbers = count(1)


class Link:
    """One session of the router, for one attempt. `post` gives an instruction its number.

    The links to a router's further sessions share their exceptions with the `main` one.
    """

    def __init__(
        self,
        venue: Venue,
        session: Session,
        plan: Plan,
        watch: Watch,
        post: Callable[[str, Intent], int],
        main: "Link | None" = None,
    ) -> None:
        self.session = session
        self.plan = plan
        self.watch = watch
        self.must_stay = False  # the connection may not end now
        self.waiting_for = ""
        self.deadline_s = 0.0
        self.question: int | None = None  # the instruction that awaits an answer
        self.breach: CaseEndedError | None = None  # see `forbid`
        self._venue, self._post = venue, post
        self._answer: Answer | None = None
        self._main = main or self
        # Each takes some of the requests that are no step's.
        self._sorters: list[RequestTest] = main._sorters if main else []
        self._logons = 0
        self._read_up_to = 0

    def post(self, text: str, intent: Intent) -> int:
        self.watch.note(f"Instruction: {text}")
        return self._post(text, intent)

    async def instruct(self, text: str, intent: Intent) -> None:
        """An instruction must not overtake the reports that it depends on."""
        await self.settle()
        self.post(text, intent)

    async def question_router(self, text: str, intent: Intent, what: str) -> Answer:
        await self.settle()
        self._answer, self.question = None, self.post(text, intent)
        try:
            return await self.until(lambda: self._answer, what)
        finally:
            self.question = None

    def take_answer(self, answer: Answer) -> None:
        self.watch.note(f"Answer: {answer.in_words()}")
        self._answer, self.question = answer, None
        self.watch.changed.set()

    def allow(self, wanted: RequestTest) -> list[Request]:
        """From now on the router may send such requests or not. They gather in the list."""
        gathered: list[Request] = []

        def gather(request: Request) -> bool:
            if is_wanted := wanted(request):
                gathered.append(request)
            return is_wanted

        self._sorters.append(gather)
        return gathered

    def forbid(self, unwanted: RequestTest, explanation: str) -> None:
        """Such a request fails the case, once the router has finished what it was asked for.

        An answer that was still on its way would otherwise be blamed, or spill into the next case.
        """

        def catch(request: Request) -> bool:
            if is_unwanted := unwanted(request):
                self.breach = self.breach or UnaskedRequestError(request, explanation)
            return is_unwanted

        self._sorters.append(catch)

    def end_exceptions(self) -> None:
        """Undo `allow` and `forbid`."""
        self._sorters.clear()

    async def until(
        self,
        found: Callable[[], Found | None],
        what: str,
        limit_s: float | None = None,
        advice: Callable[[], str] = str,
        *,
        takes_request: bool = False,
    ) -> Found:
        """Wait for `found` to give something. A broken rule ends the wait and the case."""
        limit_s = limit_s or self.plan.time_limit_s
        self.waiting_for, self.deadline_s = what, time.monotonic() + limit_s
        self._main.waiting_for, self._main.deadline_s = self.waiting_for, self.deadline_s
        while True:
            self.watch.changed.clear()
            self._check(takes_request)
            if result := found():
                return result
            if time.monotonic() >= self.deadline_s:
                raise TimeUpError(f"Waited {limit_s:g} s for {what}. {advice()}".strip())
            with suppress(TimeoutError):
                async with asyncio.timeout(_POLL_S):
                    await self.watch.changed.wait()

    async def within(self, limit_s: float, found: Callable[[], object], what: str) -> bool:
        """Wait for something that a correct router may or may not do."""
        with suppress(TimeUpError):
            return bool(await self.until(found, what, limit_s))
        return False

    def arrival(self, msg_type: str, wanted: Callable[[Fields], bool] = bool) -> Callable[[], Any]:
        """Finds the first such message that the router sends from now on."""
        received, start = self.watch.received, len(self.watch.received)
        return lambda: next(
            (each for each in of_type(received[start:], msg_type) if wanted(each)), None
        )

    async def request(self, what: str, limit_s: float | None = None) -> Request:
        requests = self.watch.requests
        await self.until(lambda: requests, what, limit_s, takes_request=True)
        return requests.popleft()

    def send(self, msg_type: str, body: str) -> None:
        self.session.send(msg_type, body)
        self._venue.flush()

    def inject(self, kind: FaultKind, **terms: Any) -> None:
        self.watch.note(f"Fault: {kind.value.replace('_', ' ')}")
        self.session.inject(Fault(kind, **terms))
        self._venue.flush()

    @property
    def is_settled(self) -> bool:
        return self._read_up_to == self.session.next_out

    async def settle(self) -> None:
        """Return once the router has read all that it was sent."""
        if not self.is_settled:
            await self.test_request()
        if self.breach:
            raise self.breach

    async def test_request(self) -> None:
        limit_s = max(self.plan.time_limit_s, _LEAST_ECHO_S)
        while not await self._echo(limit_s) and self.session.logged_on:
            pass  # a gap fill may have skipped that one

    def send_test_request(self) -> tuple[str, Callable[[], Any]]:
        """Its TestReqID, and what finds the Heartbeat that answers it."""
        token = f"CERT-{next(_test_numbers)}"
        echo = self.arrival(MsgType.Heartbeat, lambda each: each.get(Tag.TestReqID) == token)
        self.send(MsgType.TestRequest, join_fields([(Tag.TestReqID, token)]))
        return token, echo

    async def log_on(self, text: str) -> Fields:
        """Call it while the router is away."""
        session = self.session
        logon, failures = self.arrival(MsgType.Logon), self._venue.acceptor.logon_failures
        old_failure = failures[-1] if failures else None
        identity = {
            "sender_comp_id": session.comp_id,
            "target_comp_id": session.target,
            "fix_version": session.settings.fix_version,
        }
        self.must_stay = False
        # A router that was here needs a moment to see that its connection has ended.
        if not (
            session.messages_in and await self.within(_HANG_UP_S, logon, "the connection to close")
        ):
            self.post(text, {"action": "logon", **identity})
        try:
            fields: Fields = await self.until(
                logon,
                f"a Logon from {session.comp_id}",
                self.plan.connect_limit_s,
                lambda: why_absent(self._venue.acceptor, session, old_failure),
            )
        except TimeUpError as ended:
            raise RouterAbsentError(str(ended)) from None
        self.hold()
        return fields

    def hold(self) -> None:
        """From now on the connection must last."""
        self.must_stay, self._logons, self._read_up_to = True, self._logons_seen(), 0

    @property
    def connection_ended(self) -> bool:
        """Since `hold`. A router that dials again by itself may already be back."""
        return not self.session.logged_on or self._logons != self._logons_seen()

    async def wait_for_stragglers(self, ended: CaseEndedError) -> None:
        """A case cut short may have an answer on its way, which must not fail the next one."""
        if isinstance(ended, TimeUpError) or self._venue.stopping.is_set():
            return
        if self.session.logged_on:
            self.watch.end(str(ended))
            cut_short = isinstance(ended, UnaskedRequestError) or ended is self.watch.ending
            await asyncio.sleep(_STRAGGLER_S if cut_short else _POLL_S)

    async def _echo(self, limit_s: float) -> bool:
        resend = self.arrival(MsgType.ResendRequest)
        token, echo = self.send_test_request()
        sent_up_to = self.session.next_out
        what = f"a Heartbeat with TestReqID(112) {token}, in answer to the TestRequest"
        await self.until(lambda: echo() or resend() or not self.session.logged_on, what, limit_s)
        if echo():
            self._read_up_to = sent_up_to
        return bool(echo())

    def _check(self, takes_request: bool) -> None:
        watch = self.watch
        if self._venue.stopping.is_set():
            watch.end("The venue was stopped", "skipped")
        if watch.ending:
            raise watch.ending
        for request in list(watch.requests):
            if any(takes(request) for takes in self._sorters):
                watch.requests.remove(request)
        if watch.requests and not takes_request:
            raise UnaskedRequestError(watch.requests[0])
        if self.must_stay and self.connection_ended:
            logouts = of_type([*watch.sent, *watch.received], MsgType.Logout)
            said = [each[Tag.Text] for each in logouts if Tag.Text in each]
            why = f". A Logout said: {said[-1]}" if said else ""
            raise CaseEndedError(
                f"The connection ended while the venue waited for {self.waiting_for}{why}"
            )

    def _logons_seen(self) -> int:
        return len(of_type(self.watch.received, MsgType.Logon))


def of_type(messages: list[Fields], msg_type: str) -> list[Fields]:
    return [each for each in messages if each.get(Tag.MsgType) == msg_type]
