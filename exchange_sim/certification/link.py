"""The line to the router: give it instructions, and wait for what it does."""

import asyncio
import time
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from typing import Any, TypeVar

from exchange_sim.certification.plan import Plan
from exchange_sim.certification.terms import describe_request
from exchange_sim.certification.watch import CaseEndedError, Fields, Request, Watch
from exchange_sim.gateway.session.faults import Fault, FaultKind
from exchange_sim.gateway.session.session import Session
from exchange_sim.venue.venue import Venue

Intent = dict[str, Any]
Found = TypeVar("Found")

_POLL_S = 0.05  # for what no message announces, such as a closed socket
_LEAST_ECHO_S = 10.0
_STRAGGLER_S = 1.0
_test_numbers = count(1)


class RouterAbsentError(CaseEndedError):
    """The router is not there, so the cases to come cannot run either."""


class UnaskedRequestError(CaseEndedError):
    def __init__(self, request: Request) -> None:
        text = f"The router sent {describe_request(request)}, which was not asked for"
        answer = f". The venue refused it: {request.refusal}" if request.refusal else ""
        super().__init__(text + answer)


class Link:
    def __init__(
        self,
        venue: Venue,
        session: Session,
        plan: Plan,
        watch: Watch,
        post: Callable[[str, Intent], None],
    ) -> None:
        self.session = session
        self.watch = watch
        self.must_stay = False  # the connection may not end now
        self.waiting_for = ""
        self.deadline_s = 0.0
        self._venue, self._plan, self._post = venue, plan, post
        self._logons = 0
        self._read_up_to = 0

    def post(self, text: str, intent: Intent) -> None:
        self.watch.note(f"Instruction: {text}")
        self._post(text, intent)

    async def instruct(self, text: str, intent: Intent) -> None:
        """An instruction must not overtake the reports that it depends on."""
        await self.settle()
        self.post(text, intent)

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
        limit_s = limit_s or self._plan.time_limit_s
        self.waiting_for, self.deadline_s = what, time.monotonic() + limit_s
        while True:
            self.watch.news.clear()
            self._check(takes_request)
            if result := found():
                return result
            if time.monotonic() >= self.deadline_s:
                raise CaseEndedError(f"Waited {limit_s:g} s for {what}. {advice()}".strip())
            with suppress(TimeoutError):
                async with asyncio.timeout(_POLL_S):
                    await self.watch.news.wait()

    def arrival(self, msg_type: str, wanted: Callable[[Fields], bool] = bool) -> Callable[[], Any]:
        """Finds the first such message that the router sends from now on."""
        received, start = self.watch.received, len(self.watch.received)
        return lambda: next(
            (each for each in received[start:] if each.get("35") == msg_type and wanted(each)), None
        )

    async def request(self, what: str, limit_s: float | None = None) -> Request:
        requests = self.watch.requests
        await self.until(lambda: requests, what, limit_s, takes_request=True)
        return requests.popleft()

    def send(self, msg_type: str, body: str) -> None:
        self.session.send(msg_type, body)
        self._venue.flush()

    def inject(self, kind: FaultKind) -> None:
        self.watch.note(f"Fault: {kind.value.replace('_', ' ')}")
        self.session.inject(Fault(kind))
        self._venue.flush()

    async def settle(self) -> None:
        """Return once the router has read all that it was sent."""
        if self._read_up_to != self.session.next_out:
            await self.test_request()

    async def test_request(self) -> None:
        limit_s = max(self._plan.time_limit_s, _LEAST_ECHO_S)
        while not await self._echo(limit_s):
            pass  # a gap fill may have skipped that one

    async def log_on(self, text: str) -> Fields:
        """Call it while the router is away."""
        session, settings = self.session, self._venue.settings
        logon, failures = self.arrival("A"), self._venue.acceptor.logon_failures
        identity = {
            "sender_comp_id": session.comp_id,
            "target_comp_id": settings.comp_id,
            "fix_version": session.settings.fix_version,
        }
        self.post(text, {"action": "logon", **identity})
        try:
            fields: Fields = await self.until(
                logon,
                f"a Logon from {session.comp_id}",
                self._plan.connect_limit_s,
                lambda: self._why_absent(failures[-1] if failures else None),
            )
        except CaseEndedError as ended:
            raise (
                ended if self.watch.ending else RouterAbsentError(str(ended), ended.verdict)
            ) from None
        self.hold()
        return fields

    def hold(self) -> None:
        """From now on the connection must last."""
        self.must_stay, self._logons, self._read_up_to = True, self._logons_seen(), 0

    async def wait_for_stragglers(self, ended: CaseEndedError) -> None:
        """A case cut short may have an answer on its way, which must not fail the next one."""
        cut_short = isinstance(ended, UnaskedRequestError) or ended is self.watch.ending
        if cut_short and self.session.logged_on and not self._venue.stopping.is_set():
            self.watch.end(str(ended))
            await asyncio.sleep(_STRAGGLER_S)

    async def _echo(self, limit_s: float) -> bool:
        token = f"CERT-{next(_test_numbers)}"
        echo, resend = self.arrival("0", lambda each: each.get("112") == token), self.arrival("2")
        self.send("1", f"112={token}\x01")
        sent_up_to = self.session.next_out
        what = f"a Heartbeat with TestReqID(112) {token}, in answer to the TestRequest"
        await self.until(lambda: echo() or resend(), what, limit_s)
        if echo():
            self._read_up_to = sent_up_to
        return bool(echo())

    def _check(self, takes_request: bool) -> None:
        watch = self.watch
        if self._venue.stopping.is_set():
            watch.end("The venue was stopped", "skipped")
        if watch.ending:
            raise watch.ending
        if watch.requests and not takes_request:
            raise UnaskedRequestError(watch.requests[0])
        if self.must_stay and not (self.session.logged_on and self._logons == self._logons_seen()):
            last_words = (each for each in (*watch.sent, *watch.received) if each.get("35") == "5")
            said = [each["58"] for each in last_words if "58" in each]
            why = f". A Logout said: {said[-1]}" if said else ""
            raise CaseEndedError(
                f"The connection ended while the venue waited for {self.waiting_for}{why}"
            )

    def _logons_seen(self) -> int:
        return sum(each.get("35") == "A" for each in self.watch.received)

    def _why_absent(self, old_failure: object) -> str:
        acceptor, session = self._venue.acceptor, self.session
        failures = acceptor.logon_failures
        if failures and failures[-1] is not old_failure:
            return f"A logon from {failures[-1].peer} was refused: {failures[-1].reason}"
        others = [each.comp_id for each in acceptor.sessions.values() if each.logged_on]
        return (
            f"Connect to FIX port {acceptor.port} in {session.settings.fix_version}, with "
            f"SenderCompID {session.comp_id} and TargetCompID {acceptor.comp_id}"
            + (f". Logged on instead: {', '.join(others[:5])}" if others else "")
        )
