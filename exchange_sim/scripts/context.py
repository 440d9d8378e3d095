"""A script in progress: its brokers' connections, the venue's control API, and its captures."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any, TypeVar

from exchange_sim.fix.framing import timestamp
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.faults import FaultKind
from exchange_sim.reports.results import Message, Note
from exchange_sim.scripts.client import Client, Received, StepFailedError
from exchange_sim.scripts.commands import ShellCommands
from exchange_sim.scripts.external import ExternalBroker
from exchange_sim.scripts.fields import Term, filled_in
from exchange_sim.scripts.matching import compare, differences, in_our_terms
from exchange_sim.scripts.placement import Placement, SystemOptions
from exchange_sim.scripts.system import System
from exchange_sim.settings.models import SessionSettings

__all__ = ["QUIET_S", "Placement", "ScriptContext"]

Found = TypeVar("Found")

QUIET_S = 0.25  # how long silence must last where a TestRequest cannot prove it
_POLL_S = 0.002
_READ_S = 0.1  # the longest that one external broker is read while the others go unwatched
_SHOW_AFTER_S = 1.0
_OFF_THE_WIRE = {
    FaultKind.REJECT_ORDER,
    FaultKind.FILL_BEFORE_CANCEL,
    FaultKind.REJECT_CANCEL,
    FaultKind.REJECT_AMENDMENT,
    FaultKind.SESSION_REJECT,
    FaultKind.BUSINESS_REJECT,
    FaultKind.THROTTLE,
}


@dataclass
class ScriptContext:
    """What the steps of one script share as it plays."""

    place: Placement
    timeout_s: float
    transcript: list[Note | Message]
    captures: dict[str, str] = field(default_factory=dict)
    externals: dict[str, ExternalBroker] = field(default_factory=dict)
    options: SystemOptions = field(default_factory=SystemOptions)
    system: System | None = None  # if the run has started it

    def __post_init__(self) -> None:
        self.clients = {
            name: Client(name, settings, settings.target_at(self.place.comp_id), self.transcript)
            for name, settings in self.place.sessions.items()
            if name not in self.externals
        }
        self.commands = ShellCommands(self.transcript)
        self.warnings = list(self.place.warnings)  # shown even if the script passes
        self.step_text = ""
        self.violations_taken: set[str] = set()
        self.began = datetime.now(UTC)
        self._count_at_connect: dict[str, int] = {}
        self._unsettled: Client | None = None  # the venue may not yet have read all that it sent
        self._ids = 0

    def new_id(self, kind: str) -> str:
        self._ids += 1
        return f"{self.place.id_prefix}{kind}-{self._ids}"

    def value_of(self, term: Term) -> str:
        if term.mode == "now":
            return timestamp(time.time_ns() + int(term.text or 0) * 10**9)
        text = filled_in(term.text, self.captures)
        if term.is_for(Tag.SenderCompID, Tag.TargetCompID) and text in self.place.sessions:
            return self.place.sessions[text].comp_id
        return self.place.symbols.get(text, text) if term.is_for(Tag.Symbol) else text

    def call(self, method: str, path: str, body: object = None, **query: Any) -> Any:
        self.settle()
        return self.place.control.call(method, path, body, **query)

    def show(self, text: str) -> None:
        """A person who runs the system by hand needs to know what the script waits for."""
        if self.options.show and not self.system:
            self.options.show(text)

    # Comparing

    def check(self, client: Client, received: Received, awaited: str, terms: list[Term]) -> None:
        self.check_message(client, received, f"{client.name} expected {awaited}", terms)

    def check_message(
        self, broker: Client | ExternalBroker, message: Received, about: str, terms: list[Term]
    ) -> None:
        if message.kind != "message":
            raise StepFailedError(f"{about}, but got {message}")
        terms = in_our_terms(terms, broker.settings.translation)
        if failure := differences(compare(terms, message.fields, self.value_of, self.captures)):
            raise StepFailedError(f"{about}; {failure}\nReceived {message}")

    def fits(self, broker: ExternalBroker, message: Received, terms: list[Term]) -> bool:
        """Nothing is captured."""
        terms = in_our_terms(terms, broker.settings.translation)
        return all(row.agrees for row in compare(terms, message.fields, self.value_of, {}))

    # Brokers that the script plays

    def connect(self, client: Client) -> None:
        if client.connected:
            raise StepFailedError(f"{client.name} is already connected")
        self.settle()
        self._count_at_connect[client.name] = self._session(client.settings)["messages_in"]
        client.connect(self.place.address, self.timeout_s, self.place.tls)

    def disconnect(self, client: Client) -> None:
        """Close the socket, and wait until the venue has noticed."""
        self.settle()
        client.close()
        self._poll(client, lambda session: not session["logged_on"], "notice the disconnect")

    def send(self, client: Client, what: list[Term] | str, *, translate: bool = True) -> None:
        if self._unsettled is not client:
            self.settle()
        if isinstance(what, str):
            client.send_text(filled_in(what, self.captures), self.timeout_s)
        else:
            terms = in_our_terms(what, client.settings.translation) if translate else what
            client.send(list(self._flattened(terms)), self.timeout_s, translate=translate)
        self._unsettled = client

    def answered(self) -> None:
        """The last message sent has had its answer, so the venue has read everything."""
        self._unsettled = None

    def take(self, client: Client, awaited: str) -> Received:
        received = client.waiting.popleft() if client.waiting else None
        received = received or self._read(client, time.monotonic() + self.timeout_s)
        if received is None:
            why = f"nothing came in {self.timeout_s:g} s" if client.connected else "is disconnected"
            raise StepFailedError(f"{client.name} expected {awaited}, but {why}")
        return received

    def gather(self, client: Client, seconds: float | None = None) -> None:
        """Put all that the venue has sent, or the first within `seconds`, in `client.waiting`."""
        self.settle()
        probe = None
        if seconds is None and client.connected and self._would_answer(client):
            probe = self.new_id("quiet")
            test = [Term.of(Tag.MsgType, MsgType.TestRequest), Term.of(Tag.TestReqID, probe)]
            client.send(list(self._flattened(test)), self.timeout_s)
        wait_s = self.timeout_s if probe else QUIET_S if seconds is None else seconds
        deadline_s = time.monotonic() + wait_s
        while received := self._read(client, deadline_s, probe):
            if probe and received.get(Tag.TestReqID) == probe:
                return
            client.waiting.append(received)
            if seconds is not None:  # the silence is broken already
                return
        if probe and not client.waiting:
            raise StepFailedError(
                f"{client.name}'s TestRequest had no answer in {self.timeout_s:g} s"
            )

    def settle(self) -> None:
        """Steps happen in the script's order, though they travel on different connections."""
        client, self._unsettled = self._unsettled, None
        if client:
            count = self._count_at_connect[client.name] + client.whole_messages_sent
            self._poll(
                client,
                lambda session: session["messages_in"] >= count or not session["logged_on"],
                "read the last message",
            )

    def wire_is_clear(self, settings: SessionSettings) -> bool:
        """Whether a TestRequest would get through, and use up no fault."""
        return all(fault["kind"] in _OFF_THE_WIRE for fault in self._session(settings)["faults"])

    # The user's system

    def watch(self) -> None:
        """Catch up with the external brokers and the shell commands; either may fail the script."""
        if self.options.stop.is_set():
            raise StepFailedError("The run was stopped")
        for broker in self.externals.values():
            broker.read()
            broker.check_rejects()
        self.commands.check()

    def wait_for(
        self,
        broker: ExternalBroker,
        look: Callable[[], Found],
        timeout_s: float | None = None,
        *,
        shown: bool = False,
    ) -> Found:
        """What `look` gives as soon as that is true, or else when the time is up."""
        self.settle()
        began_s = time.monotonic()
        deadline_s = began_s + (self.timeout_s if timeout_s is None else timeout_s)
        while True:
            failed = self.system and self.system.exit_status and not broker.logged_on
            left_s = deadline_s - time.monotonic()
            self.watch()
            if (found := look()) or failed or left_s <= 0:
                return found
            if not shown and time.monotonic() - began_s > _SHOW_AFTER_S:
                self.show(f"Waiting at line {self.step_text}")
                shown = True
            broker.read(min(left_s, _READ_S))

    def _read(self, client: Client, deadline_s: float, probe: str | None = None) -> Received | None:
        while received := client.read(deadline_s):
            msg_type = received.get(Tag.MsgType)
            # A shared venue also sends broadcasts about symbols that are not the script's.
            unasked = received.get(Tag.UnsolicitedIndicator) == "Y"
            ours = received.get(Tag.Symbol) in self.place.symbols.values()
            if msg_type == MsgType.SecurityStatus and unasked and not ours:
                self.transcript.pop()
            elif msg_type not in client.ignored or (probe and received.get(Tag.TestReqID) == probe):
                break
        return received

    def _would_answer(self, client: Client) -> bool:
        session = self._session(client.settings)
        in_step = session["logged_on"] and session["next_in"] == client.next_out
        return in_step and all(fault["kind"] in _OFF_THE_WIRE for fault in session["faults"])

    def _poll(self, client: Client, reached: Callable[[Any], bool], what: str) -> None:
        deadline_s = time.monotonic() + self.timeout_s
        while not reached(self._session(client.settings)):
            if time.monotonic() > deadline_s:
                raise StepFailedError(
                    f"The venue did not {what} of {client.name} in {self.timeout_s:g} s"
                )
            time.sleep(_POLL_S)

    def _session(self, settings: SessionSettings) -> Any:
        return self.place.control.call("GET", f"/api/sessions/{settings.session_name}")

    def _flattened(self, terms: list[Term]) -> Iterator[tuple[int, str | None]]:
        for term in terms:
            yield term.tag, None if term.mode == "absent" else self.value_of(term)
            for entry in term.entries:
                yield from self._flattened(entry)
