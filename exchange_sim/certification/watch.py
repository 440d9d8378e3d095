"""Notes on all that passes between the venue and the router, and the rules of every case."""

import asyncio
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from exchange_sim.fix.framing import parse_fields, whole_number
from exchange_sim.gateway.session.session import Session
from exchange_sim.journal.traffic import Direction
from exchange_sim.market.model import commands as c
from exchange_sim.market.model import events as e
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.reports.results import Message, Note, Verdict
from exchange_sim.venue.venue import Venue

Fields = dict[str, str]

_MOST_MESSAGES = 1_000  # in one attempt; a case needs a few dozen
_IMBALANCES = ("9", "10", "13")


class CaseEndedError(Exception):
    """The attempt is over, and has not passed."""

    def __init__(self, explanation: str, verdict: Verdict = "failed") -> None:
        super().__init__(explanation)
        self.verdict = verdict


@dataclass(frozen=True)
class Request:
    """An order, amendment or cancel from the router, as the venue read and answered it."""

    command: c.Enter | c.Amend | c.Cancel
    order: Order | None
    refusal: str | None
    steady_us: int


class Memory:
    """What is known of the router from one case to the next."""

    def __init__(self) -> None:
        self.client_ids: dict[str, str] = {}  # with the case that saw each
        self.heartbeat_s: int | None = None


class Watch:
    """Its listeners run in the middle of a batch, so they only take notes."""

    def __init__(self, session: Session, symbol: str, case: str, memory: Memory) -> None:
        self.memory = memory
        self.transcript: list[Note | Message] = []
        self.received: list[Fields] = []
        self.sent: list[Fields] = []
        self.requests: deque[Request] = deque()  # that no step has yet asked for
        self.ending: CaseEndedError | None = None
        self.news = asyncio.Event()
        self._session, self._symbol, self._case = session, symbol, case
        self._imbalance: tuple[str, str] | None = None

    @contextmanager
    def on(self, venue: Venue) -> Iterator[None]:
        venue.acceptor.observers.append(self._see)
        venue.scheduler.listeners.append(self._hear)
        try:
            yield
        finally:
            venue.acceptor.observers.remove(self._see)
            venue.scheduler.listeners.remove(self._hear)

    def note(self, text: str) -> None:
        self.transcript.append(Note(text))

    def end(self, explanation: str, verdict: Verdict = "failed") -> None:
        self.ending = self.ending or CaseEndedError(explanation, verdict)
        self.news.set()

    def _see(self, session: Session, direction: Direction, raw: bytes) -> None:
        if session is not self._session:
            return
        if len(self.transcript) >= _MOST_MESSAGES:
            self.end(f"More than {_MOST_MESSAGES:,} messages passed in one case")
            return
        text = raw.decode("latin-1")
        fields = parse_fields(text)
        if direction == "in":
            self.transcript.append(Message(session.comp_id, "to_venue", text))
            self.received.append(fields)
            self._check_received(fields)
        elif not self._is_noise(fields):
            self.transcript.append(Message(session.comp_id, "from_venue", text))
            self.sent.append(fields)
            if fields["35"] in ("3", "j"):
                self.end(_rejection("The venue", "router", fields))
        self.news.set()

    def _check_received(self, fields: Fields) -> None:
        msg_type, client_id = fields.get("35"), fields.get("11")
        if msg_type in ("3", "j"):
            self.end(_rejection("The router", "venue", fields))
        elif msg_type == "A":
            self.memory.heartbeat_s = whole_number(fields.get("108"))
        elif msg_type in ("D", "F", "G") and client_id:
            used = self.memory.client_ids
            if client_id in used and "Y" not in (fields.get("43"), fields.get("97")):
                self.end(
                    f"ClOrdID(11) {client_id} was used again; it was first used in the case "
                    f"{used[client_id]}. Every order, amendment and cancel needs a new one"
                )
            used.setdefault(client_id, self._case)

    def _is_noise(self, fields: Fields) -> bool:
        """Other symbols' broadcasts, and an imbalance that repeats the one before it."""
        if fields["35"] != "f":
            return False
        if fields.get("55") != self._symbol:
            return True
        before = self._imbalance
        is_imbalance = fields.get("326") in _IMBALANCES
        self._imbalance = (fields["330"], fields["331"]) if is_imbalance else None
        return is_imbalance and self._imbalance == before

    def _hear(self, outcome: Outcome) -> None:
        command = outcome.command
        if self.ending or not isinstance(command, c.Enter | c.Amend | c.Cancel):
            return
        owner = command.ticket.owner if isinstance(command, c.Enter) else command.owner
        if owner != self._session.comp_id:
            return
        answer = next(x for x in outcome.events if isinstance(x, e.Report | e.CancelRejected))
        news = answer.news if isinstance(answer, e.Report) else answer
        if isinstance(news, e.StatusGiven):  # a PossResend of what the venue already has
            return
        refusal = news.text if isinstance(news, e.Rejected | e.CancelRejected) else None
        order = next((each for each in outcome.orders if each.id == answer.order_id), None)
        self.requests.append(Request(command, order, refusal, outcome.steady_us))
        self.news.set()


def _rejection(who: str, whose: str, fields: Fields) -> str:
    kind = "a session-level Reject" if fields["35"] == "3" else "a Business Message Reject"
    tag = f", tag {fields['371']}" if "371" in fields else ""
    advice = (
        ". Give the session `broadcasts = false` if the router takes none"
        if fields.get("372") in ("h", "f")
        else ""
    )
    return (
        f"{who} sent {kind} for the {whose}'s message {fields.get('45', '?')} "
        f"(35={fields.get('372', '?')}{tag}): {fields.get('58', 'no text')}{advice}"
    )
