"""One client's FIX session. It outlives connections, and hands requests to the application."""

import math
from collections import deque
from collections.abc import Callable, Iterator
from time import perf_counter
from typing import Protocol

import structlog

from exchange_sim.fix.framing import SOH, Garbled, GarbledError
from exchange_sim.gateway.session import rejected
from exchange_sim.gateway.session.batch import Batch
from exchange_sim.gateway.session.daily_reset import DailyReset
from exchange_sim.gateway.session.dialect_writer import DialectWriter
from exchange_sim.gateway.session.engine import Engine
from exchange_sim.gateway.session.faults import Fault, FaultKind
from exchange_sim.gateway.session.logon import LogonFailure
from exchange_sim.gateway.session.protocol import LOGOUT_WAIT_S, SessionProtocol
from exchange_sim.gateway.session.reader import Incoming, Reader
from exchange_sim.gateway.session.rejects import business_reject, early_reject
from exchange_sim.gateway.session.wire import Wire
from exchange_sim.gateway.session.work import Work
from exchange_sim.journal.traffic import Direction, direction
from exchange_sim.settings.sessions import SessionSettings

__all__ = ["LOGOUT_WAIT_S", "Application", "Observer", "Session"]

log = structlog.get_logger()

Observer = Callable[["Session", Direction, bytes], None]


class Application(Protocol):
    """What sits behind the sessions. Never called from inside QuickFIX, nor from inside itself."""

    def on_logon(self, session: "Session") -> None: ...

    def on_logout(self, session: "Session") -> None:
        """A logged-on connection has ended, in whatever way."""

    def on_message(self, session: "Session", fields: dict[str, str], text: str) -> None:
        """A valid application message, in sequence and in our tags. `text` is the whole of it."""


class Session(SessionProtocol):
    """A client as the rest of the venue sees it, whether or not it is connected."""

    def __init__(
        self,
        settings: SessionSettings,
        venue: str,
        reader: Reader,
        application: Application,
        observers: list[Observer],
        batch: Batch,
        output_bytes: int,
        writer: DialectWriter | None = None,
    ) -> None:
        super().__init__(
            settings, venue, reader, batch, output_bytes, observers=observers, writer=writer
        )
        self.marketplace = settings.marketplace_at(venue)
        self.last_logon_failure: LogonFailure | None = None
        self.rejected_requests: deque[rejected.RejectedRequest] = deque(maxlen=rejected.KEPT)
        self.long_answers = Work(self.name, batch, must_wait=self._is_far_behind)
        # If it returns True it keeps the request, and gives it to `deliver` when it sees fit.
        self.intercept: Callable[[Incoming], bool] | None = None
        self._application = application
        self._announced = False  # the application believes that the client is here
        self._daily_reset = None
        if settings.reset_at is not None:
            self._daily_reset = DailyReset(self.name, settings.reset_at, batch.journal)

    def work(self, steps: Iterator[None]) -> None:
        """Give a long answer a few short steps at a time. The client's later messages wait."""
        self.long_answers.add(steps)

    def deliver(self, message: Incoming) -> None:
        """Hand a valid request to the application, unless its dialect or a fault rejects it."""
        fields, self._unanswered = message.fields, message
        try:
            is_ordinary = type(fields) is dict and not self.faults.waiting
            if not is_ordinary and (reject := early_reject(fields, self.faults)):
                self.send(reject.msg_type, reject.body)
            else:
                self._application.on_message(self, fields, message.text)
        except Exception:
            log.exception("message failed", session=self.name, input=message.text.replace(SOH, "|"))
            reject = business_reject(fields, "Internal error")
            self.send(reject.msg_type, reject.body)
        self._unanswered = None

    def inject(self, fault: Fault) -> None:
        if fault.kind is FaultKind.DISCONNECT and not fault.is_aimed:
            self.disconnect("disconnect fault")
        elif fault.kind is FaultKind.SEQUENCE_TOO_LOW and not fault.is_aimed and self.logged_on:
            self._repeat_a_number()
        else:
            self.faults.add(fault)

    def in_our_terms(self, text: str) -> str:
        """A message from this session's wire, with our tags and values."""
        translation = self.settings.translation
        try:
            return translation.text_to_ours(text) if translation else text
        except GarbledError:
            return text

    # The rest is for the acceptor and its connections.

    def log_on(self, wire: Wire, raw: bytes) -> str | None:
        """Take up a connection whose Logon has the right credentials, or say why not."""
        if self._wire or self._announced:
            return f"already connected from {self.peer}, expected one connection at a time"
        self._reset_if_due()
        reason = self._accept_logon(wire, raw)
        if reason is None:
            self._announced = True
            self._guarded(self._application.on_logon)
        return reason

    @property
    def has_due(self) -> bool:
        """Whether a message that came early is waiting for `receive`."""
        return self._engine is not None and self._engine.next_in in self._engine.gap.held

    def receive(self, messages: list[Incoming], until_s: float = math.inf) -> list[Incoming]:
        """Handle the client's messages until a time on `perf_counter`, and give back the others."""
        engine = self._engine
        assert engine
        while self.logged_on and not self.long_answers.unfinished:
            if engine.gap.held and (due := engine.take_due()):
                self._feed(engine, due)
            elif not messages:
                break
            elif not self._observers and (taken := self._receive_run(engine, messages, until_s)):
                messages = messages[taken:]
            else:
                message, messages = messages[0], messages[1:]
                self._note_received(message)
                if self.logged_on:  # or an observer saw to that
                    self._feed(engine, message)
            if perf_counter() >= until_s or not (messages or engine.gap.held):
                break
        return messages

    def note_garbled(self, garbled: Garbled) -> None:
        if self._engine:
            self._engine.note_garbled()
        if request := rejected.ignored(self.name, garbled):
            self.rejected_requests.append(request)

    def tick(self, now_s: float) -> None:
        self._reset_if_due()
        self.long_answers.resume()
        if self._engine and self.logged_on:
            self._keep_alive(self._engine, now_s)
            if self.has_due:  # the operator has skipped the gap
                try:
                    self.receive([], self._batch.begin_turn())
                finally:
                    self._batch.end_turn()
            self.resume()

    def prepare(self) -> None:
        super().prepare()
        if self._announced and not self.logged_on:
            self._announced = False
            self._guarded(self._application.on_logout)

    def release(self) -> None:
        super().release()
        if self._announced and not self.logged_on:  # it ended in the course of this flush
            self._join()

    def _receive_run(self, engine: Engine, messages: list[Incoming], until_s: float) -> int:
        """Handle the ordinary orders at the start of `messages`, and say how many there were.

        All are validated before any goes on, which keeps each step in the processor's cache.
        So that none need be validated twice, a run may outlast its turn a little.
        """
        first_number = engine.next_in
        count, last_events = engine.feed_run(messages)
        deliver = self._deliver if self.intercept else self.deliver
        for done, message in enumerate(messages[:count], 1):
            self._note_received(message)
            deliver(message)
            if done < count and last_events is None and self._batch.is_overrun(until_s):
                engine.expect(first_number + done)  # the others are fed again in the next turn
                return done
        if last_events is None:
            return count
        self._note_received(messages[count])
        self._act(last_events, messages[count])
        return count + 1

    def _deliver(self, message: Incoming) -> None:
        if not (self.intercept and self.intercept(message)):
            self.deliver(message)

    def _note_rejection(self, raw: bytes) -> None:
        request, self._unanswered = self._unanswered, None
        if request and rejected.is_about_an_order(request.fields):
            self.rejected_requests.append(rejected.answered_by(self.name, request.fields, raw))

    def _reset_if_due(self) -> None:
        if self._daily_reset and self._daily_reset.take_if_due():
            log.info("daily reset of sequence numbers", session=self.name)
            self.expel(f"Sequence numbers return to 1 at {self.settings.reset_at} in Toronto")
            self.set_sequence_numbers(next_in=1, next_out=1)

    def _observe(self, kind: int, raw: bytes) -> None:
        for observer in list(self._observers):
            self._guarded(observer, direction(kind), raw)

    def _guarded(self, listener: Callable[..., None], *details: object) -> None:
        try:
            listener(self, *details)
        except Exception:
            log.exception("listener failed", session=self.name)
