"""Hold one session's requests until a script takes them, and tell the script what happens."""

import asyncio
from collections import deque
from dataclasses import dataclass
from typing import Literal

import structlog

from exchange_sim.fix.framing import SOH
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.reader import Incoming
from exchange_sim.gateway.session.session import Observer, Session
from exchange_sim.journal.traffic import Direction

log = structlog.get_logger()

EVERY_TYPE = "*"
LEASE_S = 15  # a gate that nobody reads for this long is removed: its script has died
_MOST_BYTES = 64 << 20  # of held requests and unread events together
_LOGON = f"{SOH}{Tag.MsgType}={MsgType.Logon}{SOH}"

EventKind = Literal["in", "out", "held", "disconnect"]


@dataclass(frozen=True)
class GateEvent:
    """A message on the wire, a request that now waits, or the end of the connection."""

    number: int
    kind: EventKind
    text: str = ""


class Gate:
    """Stands between a session and the market. The session protocol goes on as usual."""

    def __init__(self, session: Session, observers: list[Observer]) -> None:
        self.owner: str | None = None
        self.last_number = 0
        self._session = session
        self._observers = observers
        self._allowed: frozenset[str] = frozenset()
        self._held: dict[int, Incoming] = {}
        self._events: deque[GateEvent] = deque()
        self._size_bytes = 0
        self._peer = session.peer
        self._changed = asyncio.Event()
        self._unread_s = 0
        self._timer = asyncio.get_running_loop().call_later(1, self._tick)
        session.intercept = self
        observers.append(self._observe)

    @staticmethod
    def of(session: Session) -> "Gate | None":
        return session.intercept if isinstance(session.intercept, Gate) else None

    def __call__(self, request: Incoming) -> bool:
        """Whether the request is held."""
        if self._passes(request):
            return False
        self._note("held", request.raw.decode("latin-1"))
        self._held[self.last_number] = request
        self._size_bytes += len(request.raw)
        return True

    def allow(self, msg_types: frozenset[str]) -> list[int]:
        """Let these types through from now on. Returns the waiting ones that this released."""
        self._allowed = msg_types
        numbers = [number for number, request in self._held.items() if self._passes(request)]
        for number in numbers:
            self.release(number)
        return numbers

    def holds(self, number: int) -> bool:
        return number in self._held

    def release(self, number: int) -> None:
        """Hand a held request to the market."""
        request = self._held.pop(number)
        self._size_bytes -= len(request.raw)
        self._session.deliver(request)

    def renew(self) -> None:
        self._unread_s = 0

    def events_after(self, number: int) -> list[GateEvent]:
        """Earlier events are forgotten."""
        self.renew()
        self._notice_disconnect()
        while self._events and self._events[0].number <= number:
            self._size_bytes -= len(self._events.popleft().text)
        self._changed.clear()
        return list(self._events)

    async def changed(self) -> None:
        await self._changed.wait()

    def remove(self) -> None:
        """Every request gets an answer, so those still held go to the market."""
        self._timer.cancel()
        self._session.intercept = None
        self._observers.remove(self._observe)
        self.allow(frozenset({EVERY_TYPE}))

    def _passes(self, request: Incoming) -> bool:
        return EVERY_TYPE in self._allowed or request.fields[Tag.MsgType] in self._allowed

    def _observe(self, session: Session, direction: Direction, raw: bytes) -> None:
        if session is self._session:
            text = raw.decode("latin-1")
            if _LOGON in text:
                self._notice_disconnect()
                self._peer = session.peer
            self._note(direction, text)

    def _notice_disconnect(self) -> None:
        if self._peer and self._peer != self._session.peer:
            self._peer = None
            self._note("disconnect")

    def _note(self, kind: EventKind, text: str = "") -> None:
        self.last_number += 1
        self._events.append(GateEvent(self.last_number, kind, text))
        self._size_bytes += len(text)
        self._changed.set()

    def _tick(self) -> None:
        """Seconds are counted, not read from a clock, so a busy venue does not end the lease."""
        self._unread_s += 1
        self._timer = asyncio.get_running_loop().call_later(1, self._tick)
        if self._unread_s > LEASE_S or self._size_bytes > _MOST_BYTES:
            cause = "it held too much" if self._size_bytes > _MOST_BYTES else "nobody read it"
            log.warning("gate removed", session=self._session.name, cause=cause)
            self.remove()
