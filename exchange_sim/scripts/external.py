"""A broker that the user's own system plays, followed through the gate on its session."""

import secrets
import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from threading import Event, Thread
from typing import Any, Literal

from exchange_sim.control.client import ControlClient, ControlError
from exchange_sim.fix.dictionary import SESSION_TYPES
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.gate import LEASE_S
from exchange_sim.reports.results import Message, Note
from exchange_sim.scripts.client import Received, StepFailedError, wire_text
from exchange_sim.scripts.session_rejects import explain_reject
from exchange_sim.settings.models import SessionSettings

Direction = Literal["to_venue", "from_venue"]

_LEAVING_S = 2  # for the venue to notice that an ended system has gone


@dataclass(frozen=True)
class Seen:
    """Something that happened on the session. Later things have higher numbers."""

    number: int
    message: Received


@dataclass(frozen=True)
class Departure:
    """The end of a connection that no step has caused or expected."""

    number: int
    cause: Literal["logout", "expelled", "dropped"]
    text: str


class ExternalBroker:
    """Sorts the session's events into lists, from which steps take what they expect."""

    def __init__(
        self,
        name: str,
        settings: SessionSettings,
        control: ControlClient,
        transcript: list[Note | Message],
        rejects_allowed: Mapping[Direction, int],
    ) -> None:
        self.name, self.settings = name, settings
        self.logged_on = False
        self.requests: list[Seen] = []  # held in the gate
        self.session_events: list[Seen] = []  # its session messages, and disconnects
        self.from_venue: list[Seen] = []
        self.departures: list[Departure] = []
        self.may_leave = False  # a step has given it cause to end this connection
        self.just_logged_on = False  # it may not yet have read the venue's Logon
        self.faults_added: set[tuple[str, int]] = set()  # each one's kind and count
        self.resend_requests = 0
        self.allowed: set[str] = set()
        self._rejects_allowed = rejects_allowed  # those that steps expect or cause
        self._rejects: dict[Direction, int] = {"to_venue": 0, "from_venue": 0}
        self._unexpected_reject: str | None = None
        self._leaving = False  # the end of this connection has been noted already
        self._control, self._transcript = control, transcript
        self._session = f"/api/sessions/{settings.session_name}"
        self._gate = f"{self._session}/gate"
        self._owner = secrets.token_hex(8)
        self._last_number = 0
        self._closed = Event()

    def open(self) -> None:
        """From now on its requests wait."""
        state = self._control.call("PUT", self._gate, {"owner": self._owner})
        Thread(target=self._keep_gate, daemon=True).start()
        self.read()
        if state["logged_on"] and not self.logged_on and not self.session_events:
            self.logged_on = True
            self.session_events.append(Seen(0, self._earlier_logon()))

    def close(self, *, system_ended: bool) -> None:
        """Leave a real session as the next script, or its owner, needs it."""
        self._closed.set()
        deadline_s = time.monotonic() + _LEAVING_S
        with suppress(ControlError):  # the venue may have gone
            if self.faults_added:
                self._control.call("DELETE", f"{self._session}/faults")
            self.read()
            while system_ended and self.logged_on and time.monotonic() < deadline_s:
                self.read(_LEAVING_S / 10)
            self._control.call("DELETE", self._gate)

    def read(self, wait_s: float = 0) -> None:
        answer = self._control.call("GET", self._gate, after=self._last_number, wait=wait_s)
        for event in answer["events"]:
            self._last_number = event["number"]
            self._sort(event)

    def check_rejects(self) -> None:
        if self._unexpected_reject:
            raise StepFailedError(self._unexpected_reject)

    def release(self, request: Seen) -> int:
        """Hand a request to the market. Its answer has a higher number than the one returned."""
        self.requests.remove(request)
        state = self._control.call("POST", f"{self._gate}/release", {"number": request.number})
        return int(state["last_number"])

    def allow(self, msg_types: set[str]) -> None:
        self.allowed = msg_types
        terms = {"owner": self._owner, "allow": sorted(msg_types)}
        released = self._control.call("PUT", self._gate, terms)["released"]
        self.read()
        self.requests = [each for each in self.requests if each.number not in released]

    def send_test_request(self, test_id: str) -> None:
        self._control.call("POST", f"{self._gate}/test-request", {"id": test_id})

    def forget_session_events(self, up_to: int | None = None) -> None:
        """So that a later step cannot mistake one of these for the one that it waits for."""
        last = self._last_number if up_to is None else up_to
        self.session_events = [each for each in self.session_events if each.number > last]

    def expect_departure(self) -> None:
        """A step is about to end its connection, or give it cause to."""
        self.read()
        if self.logged_on:
            self.may_leave = True
            self.forget_session_events()

    def excuse_departures(self, up_to: int) -> None:
        self.departures = [each for each in self.departures if each.number > up_to]

    def _sort(self, event: Any) -> None:
        if event["kind"] == "disconnect":
            self._transcript.append(Note(f"{self.name}'s connection ended"))
            self.session_events.append(Seen(event["number"], Received("disconnect")))
            self._note_departure("dropped", f"{self.name} disconnected with no Logout")
            self.logged_on = False
            return
        seen = Seen(event["number"], Received("message", event["text"], event["translated"]))
        if event["kind"] == "held":
            self.requests.append(seen)
        else:
            self._sort_message(seen, "to_venue" if event["kind"] == "in" else "from_venue")

    def _sort_message(self, seen: Seen, direction: Direction) -> None:
        msg_type = seen.message.get(Tag.MsgType)
        entry = Message(self.name, direction, seen.message.raw)
        if direction == "from_venue":
            self.from_venue.append(seen)
        elif msg_type in SESSION_TYPES:
            self.session_events.append(seen)
        if direction == "to_venue":
            self.just_logged_on = msg_type == MsgType.Logon
        if msg_type == MsgType.Logon and direction == "to_venue":
            self.logged_on, self.may_leave, self._leaving = True, False, False
        elif msg_type == MsgType.ResendRequest and direction == "to_venue":
            self.resend_requests += 1
        elif msg_type == MsgType.Logout:
            reason = f": {text}" if (text := seen.message.get(Tag.Text)) else ""
            if direction == "to_venue":
                self._note_departure("logout", f"{self.name} logged out{reason}")
            else:
                self._note_departure("expelled", f"the venue logged {self.name} out{reason}")
        elif msg_type == MsgType.Reject:
            self._rejects[direction] += 1
            if self._rejects[direction] > self._rejects_allowed[direction]:
                first = self._unexpected_reject
                self._unexpected_reject = first or explain_reject(entry, self._transcript)
        self._transcript.append(entry)

    def _note_departure(self, cause: Literal["logout", "expelled", "dropped"], text: str) -> None:
        if self.logged_on and not (self._leaving or self.may_leave):
            self.departures.append(Departure(self._last_number, cause, text))
        self._leaving = True

    def _earlier_logon(self) -> Received:
        """That of a session which was logged on before the script began."""
        query = {"session": self.settings.session_name, "msg_type": MsgType.Logon, "limit": 2}
        page = self._control.call("GET", "/api/messages", None, fields=True, **query)
        logons = (each["fields"] for each in page["messages"] if each["direction"] == "in")
        fields = next(logons, [{"tag": Tag.MsgType, "value": MsgType.Logon}])
        return Received("message", wire_text(fields))

    def _keep_gate(self) -> None:
        """The gate lapses if it is not read, and a step about another broker may take long."""
        with suppress(ControlError, RuntimeError):  # httpx's error, once the client is closed
            while not self._closed.wait(LEASE_S / 5):
                self._control.call("GET", self._gate)
