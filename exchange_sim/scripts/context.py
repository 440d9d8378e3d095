"""A script in progress: its brokers' connections, the venue's control API, and its captures."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from exchange_sim.control.client import ControlClient
from exchange_sim.fix.framing import timestamp
from exchange_sim.reports.results import Message, Note
from exchange_sim.scripts.client import Client, Received, StepFailedError
from exchange_sim.scripts.fields import Term, filled_in
from exchange_sim.scripts.matching import compare, table
from exchange_sim.settings.models import SessionSettings

QUIET_S = 0.25  # how long silence must last where a TestRequest cannot prove it
_POLL_S = 0.002
_OFF_THE_WIRE = ("reject_order", "fill_before_cancel")


@dataclass(frozen=True)
class Placement:
    """Where a script plays, and what the venue calls its brokers and symbols."""

    control: ControlClient
    address: tuple[str, int]
    comp_id: str
    sessions: dict[str, SessionSettings]
    symbols: dict[str, str]
    id_prefix: str = ""  # keeps generated ClOrdIDs apart from an earlier run's


@dataclass
class ScriptContext:
    place: Placement
    timeout_s: float
    transcript: list[Note | Message]
    captures: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.clients = {
            name: Client(name, settings, self.place.comp_id, self.transcript)
            for name, settings in self.place.sessions.items()
        }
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
        if term.tag in (49, 56) and text in self.place.sessions:
            return self.place.sessions[text].comp_id
        return self.place.symbols.get(text, text) if term.tag == 55 else text

    def call(self, method: str, path: str, body: object = None, **query: Any) -> Any:
        self._settle()
        return self.place.control.call(method, path, body, **query)

    def connect(self, client: Client) -> None:
        if client.connected:
            raise StepFailedError(f"{client.name} is already connected")
        self._settle()
        self._count_at_connect[client.name] = self._session(client)["messages_in"]
        client.connect(self.place.address, self.timeout_s)

    def disconnect(self, client: Client) -> None:
        """Close the socket, and wait until the venue has noticed."""
        self._settle()
        client.close()
        self._wait_for(client, lambda session: not session["logged_on"], "notice the disconnect")

    def send(self, client: Client, what: list[Term] | str) -> None:
        if self._unsettled is not client:
            self._settle()
        if isinstance(what, str):
            client.send_text(filled_in(what, self.captures), self.timeout_s)
        else:
            client.send(list(self._flattened(what)), self.timeout_s)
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

    def check(self, client: Client, received: Received, awaited: str, terms: list[Term]) -> None:
        if received.kind != "message":
            raise StepFailedError(f"{client.name} expected {awaited}, but got {received}")
        rows = list(compare(terms, received.fields, self.value_of, self.captures))
        if wrong := [row.name.strip() for row in rows if not row.agrees]:
            raise StepFailedError(
                f"{client.name} expected {awaited}; the message differs in {', '.join(wrong)}\n"
                f"{table(rows)}\nReceived {received}"
            )

    def gather(self, client: Client, seconds: float | None = None) -> None:
        """Put all that the venue has sent, or the first within `seconds`, in `client.waiting`."""
        self._settle()
        probe = None
        if seconds is None and client.connected and self._would_answer(client):
            probe = self.new_id("quiet")
            client.send([(35, "1"), (112, probe)], self.timeout_s)
        wait_s = self.timeout_s if probe else QUIET_S if seconds is None else seconds
        deadline_s = time.monotonic() + wait_s
        while received := self._read(client, deadline_s, probe):
            if probe and received.get(112) == probe:
                return
            client.waiting.append(received)
            if seconds is not None:  # the silence is broken already
                return
        if probe and not client.waiting:
            raise StepFailedError(
                f"{client.name}'s TestRequest had no answer in {self.timeout_s:g} s"
            )

    def _read(self, client: Client, deadline_s: float, probe: str | None = None) -> Received | None:
        while received := client.read(deadline_s):
            # A shared venue also broadcasts the news of symbols that are not the script's.
            broadcast = received.get(35) == "f" and received.get(325) == "Y"
            if broadcast and received.get(55) not in self.place.symbols.values():
                self.transcript.pop()
            elif received.get(35) not in client.ignored or (probe and received.get(112) == probe):
                break
        return received

    def _would_answer(self, client: Client) -> bool:
        session = self._session(client)
        in_step = session["logged_on"] and session["next_in"] == client.next_out
        return in_step and all(fault["kind"] in _OFF_THE_WIRE for fault in session["faults"])

    def _settle(self) -> None:
        """Steps happen in the script's order, though they travel on different connections."""
        client, self._unsettled = self._unsettled, None
        if client:
            count = self._count_at_connect[client.name] + client.whole_messages_sent
            self._wait_for(
                client,
                lambda session: session["messages_in"] >= count or not session["logged_on"],
                "read the last message",
            )

    def _wait_for(self, client: Client, reached: Callable[[Any], bool], what: str) -> None:
        deadline_s = time.monotonic() + self.timeout_s
        while not reached(self._session(client)):
            if time.monotonic() > deadline_s:
                raise StepFailedError(
                    f"The venue did not {what} of {client.name} in {self.timeout_s:g} s"
                )
            time.sleep(_POLL_S)

    def _session(self, client: Client) -> Any:
        return self.place.control.call("GET", f"/api/sessions/{client.settings.comp_id}")

    def _flattened(self, terms: list[Term]) -> Iterator[tuple[int, str | None]]:
        for term in terms:
            yield term.tag, None if term.mode == "absent" else self.value_of(term)
            for entry in term.entries:
                yield from self._flattened(entry)
