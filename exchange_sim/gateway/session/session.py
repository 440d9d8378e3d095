"""One client's FIX session: it outlives connections, and does what QuickFIX says to do."""

import math
import time
from collections.abc import Callable
from typing import Protocol

import structlog

from exchange_sim.fix.framing import MAX_SEQUENCE_NUMBER, SOH, whole_number
from exchange_sim.gateway.session.batch import Batch
from exchange_sim.gateway.session.engine import (
    Engine,
    Event,
    SequenceError,
    reply_among,
    why_invalid,
)
from exchange_sim.gateway.session.faults import Fault, FaultKind
from exchange_sim.gateway.session.logon import LogonFailure
from exchange_sim.gateway.session.reader import Incoming, Reader
from exchange_sim.gateway.session.reply import Reply
from exchange_sim.gateway.session.stream import Stream
from exchange_sim.gateway.session.wire import Wire
from exchange_sim.journal.traffic import RECEIVED, Direction, direction
from exchange_sim.settings.models import SessionSettings

log = structlog.get_logger()

LOGOUT_WAIT_S = 2.0
_ORDERS = frozenset("DFG")
_ABOUT_NUMBERS = frozenset("24A")

Observer = Callable[["Session", Direction, bytes], None]


class Application(Protocol):
    """What sits behind the sessions. Never called from inside QuickFIX, nor from inside itself."""

    def on_logon(self, session: "Session") -> None: ...

    def on_logout(self, session: "Session") -> None:
        """A logged-on connection has ended, in whatever way."""

    def on_message(self, session: "Session", fields: dict[str, str], text: str) -> None:
        """A valid application message, in sequence. `text` is its bytes as Latin-1."""


class Session(Stream):
    """Numbers reset on a Logon with 141=Y, at each logon with `reset_on_logon`, or by hand."""

    def __init__(
        self,
        settings: SessionSettings,
        venue: str,
        reader: Reader,
        application: Application,
        observers: list[Observer],
        batch: Batch,
        output_bytes: int,
    ) -> None:
        super().__init__(settings.fix_version, venue, settings.comp_id, batch, output_bytes)
        self.settings = settings
        self.name = settings.session_name
        self.target = venue
        self.marketplace = settings.marketplace_at(venue)
        self.peer: str | None = None
        self.last_logon_failure: LogonFailure | None = None
        self.reader = reader
        self._application = application
        self._observers = observers
        self._engine: Engine | None = None  # made at the first logon: a dictionary is slow to load
        self._announced = False  # the application believes that the client is here
        self._heartbeat_s = 0
        self._testing = False  # our TestRequest is unanswered
        self._logout_by_s = math.inf

    @property
    def next_in(self) -> int:
        return self._engine.next_in if self._engine else self._next_in

    def logout(self, text: str = "") -> None:
        """Send a Logout. The connection ends when the client answers, or soon anyway."""
        if self._engine and self.logged_on and self._logout_by_s == math.inf:
            text = text.replace(SOH, " ").encode("latin-1", "replace").decode("latin-1")
            self._act(self._engine.logout(text))
            self._end_if_engine_has()

    def disconnect(self, reason: str = "disconnected by the venue") -> None:
        """End the connection with no Logout. The application hears of it at the next flush."""
        if self._engine and self.logged_on:
            log.info("logged out", session=self.comp_id, peer=self.peer, reason=reason)
            self.logged_on, self.peer = False, None
            self._engine.disconnect()
            self._join()

    def expel(self, reason: str) -> None:
        """Say why, and disconnect without waiting for an answer."""
        self.logout(reason)
        self.disconnect(reason)

    def set_sequence_numbers(self, next_in: int | None = None, next_out: int | None = None) -> None:
        for number in (next_in, next_out):
            if number is not None and not 1 <= number <= MAX_SEQUENCE_NUMBER:
                raise ValueError(f"a sequence number is 1 to {MAX_SEQUENCE_NUMBER}, not {number}")
        self._next_in = next_in or self.next_in
        if self._engine:
            if self._next_in < self._engine.next_in and self._engine.holds_early:
                self.expel("Sequence numbers were changed by the operator")
            self._engine.set_numbers(self._next_in, self.next_out)
        self._renumber(next_out or self.next_out)

    def inject(self, fault: Fault) -> None:
        if fault.kind is FaultKind.DISCONNECT:
            self.disconnect("disconnect fault")
        else:
            self.faults.add(fault)

    # The rest is for the acceptor and its connections.

    def log_on(self, wire: Wire, raw: bytes) -> str | None:
        """Take up a connection whose Logon has the right credentials, or say why not."""
        if self._wire or self._announced:
            return f"already connected from {self.peer}, expected one connection at a time"
        message, next_in = self.reader.read(raw), self.next_in
        engine = self._engine or Engine(self._fix_version, self._venue, self.comp_id, self.reader)
        self._engine = engine
        resets = self.settings.reset_on_logon or message[0].get("141") == "Y"
        engine.set_numbers(*((1, 1) if resets else (next_in, self.next_out)))
        events = engine.feed(message)
        if not engine.logged_on:
            engine.disconnect()
            engine.set_numbers(next_in, self.next_out)
            return self._refuse(wire, message, events, answer=not resets)
        log.info("logged on", session=self.comp_id, peer=wire.peer, reset=resets)
        self._wire, self.peer, self.logged_on, self._announced = wire, wire.peer, True, True
        self._testing, self._logout_by_s = False, math.inf
        self.faults.end_silence()
        self._join()
        self._record(RECEIVED, message[2])
        self._act(events, message[0])
        self._end_if_engine_has()
        self._guarded(self._application.on_logon)
        return None

    def receive(self, messages: list[Incoming]) -> None:
        """Handle messages from the logged-on client, for as long as it stays logged on.

        A run of orders goes through QuickFIX before any goes on, which keeps each stage in the
        processor's cache.
        """
        engine = self._engine
        assert engine
        fed: list[tuple[Incoming, list[Event]]] = []
        try:
            for message in messages:
                if message[0]["35"] in _ORDERS and not self._observers:
                    events: list[Event] = []
                    fed.append((message, events))
                    events += engine.feed(message)
                    if events != [message] or engine.ended:
                        self._act_on_fed(fed)
                else:
                    self._act_on_fed(fed)
                    self._receive_one(engine, message)
                if not self.logged_on:
                    return
        except SequenceError as error:
            self._act_on_fed(fed)
            self.expel(str(error))
        finally:
            self._act_on_fed(fed)  # QuickFIX has counted them, so they must not be lost

    def tick(self, now_s: float) -> None:
        if not (self._engine and self.logged_on):
            return
        self._act(self._engine.tick())
        self._end_if_engine_has()
        if now_s >= self._logout_by_s:
            self.disconnect("no answer to our Logout")
        elif (
            0 < self._heartbeat_s <= now_s - self._last_sent_s
            and self.logged_on
            and not (self._testing or self._outgoing or self._backlog.items)
        ):
            self.send("0", "")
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

    def close(self) -> None:
        """Release QuickFIX's objects."""
        self._next_in, self._engine = self.next_in, None
        self.logged_on, self.peer, self._wire = False, None, None

    def _act_on_fed(self, fed: list[tuple[Incoming, list[Event]]]) -> None:
        taken, fed[:] = list(fed), []
        for message, events in taken:
            self._note_received(message)
            self._act(events)
        self._end_if_engine_has()

    def _receive_one(self, engine: Engine, message: Incoming) -> None:
        self._note_received(message)
        if not self.logged_on:  # an observer saw to that
            return
        if message[0]["35"] in _ABOUT_NUMBERS:
            self._act(self._feed_about_numbers(engine, message), message[0])
        else:
            self._act(engine.feed(message))
        self._end_if_engine_has()

    def _note_received(self, message: Incoming) -> None:
        if not self._route:
            self._join()
        self._testing = False
        self._record(RECEIVED, message[2])

    def _feed_about_numbers(self, engine: Engine, message: Incoming) -> list[Event]:
        fields, next_in = message[0], engine.next_in
        resets = fields["35"] == "A" and fields.get("141") == "Y"
        if resets:
            engine.disconnect()  # or it would keep early messages that have the old numbers
        engine.set_numbers(next_in, self.next_out)
        events = engine.feed(message)
        if resets and not engine.logged_on:
            engine.set_numbers(next_in, self.next_out)  # QuickFIX resets before it checks
            raise SequenceError("invalid Logon")
        if engine.next_in > MAX_SEQUENCE_NUMBER:
            engine.set_numbers(next_in, self.next_out)
            raise SequenceError(f"NewSeqNo must be from 1 to {MAX_SEQUENCE_NUMBER}")
        return events

    def _refuse(self, wire: Wire, message: Incoming, events: list[Event], answer: bool) -> str:
        """A client whose numbers are wrong is told so. It counts that Logout, so we do too."""
        logout = reply_among(events, "5")
        if not (logout and "58" in logout.fields):
            return f"invalid Logon: {why_invalid(message, self.reader.dictionary) or 'refused'}"
        if answer:
            self._wire, self.logged_on = wire, True
            self.send("5", logout.body)
            self.logged_on = False
        return logout.fields["58"]

    def _act(self, events: list[Event], cause: dict[str, str] | None = None) -> None:
        for event in events:
            if isinstance(event, Reply):
                self._send_reply(event, cause or {})
                continue
            fields, text, _, _ = event
            try:
                self._application.on_message(self, fields, text)
            except Exception:
                log.exception("message failed", session=self.comp_id, input=text.replace(SOH, "|"))
                about = f"45={fields['34']}\x0158=Internal error\x01372={fields['35']}\x01"
                self.send("j", f"{about}380=0\x01")

    def _end_if_engine_has(self) -> None:
        if self._engine and self._engine.ended:
            said = self._logout_by_s < math.inf
            self.disconnect("Logout" if said else "heartbeat timeout, or a message out of place")

    def _send_reply(self, reply: Reply, cause: dict[str, str]) -> None:
        fields = reply.fields
        match reply.msg_type:
            case "0" if "112" not in fields:
                return  # QuickFIX does not see our reports, so `tick` times the heartbeats
            case "4":  # its gap fill over all that was asked for
                first = whole_number(cause.get("7") or cause.get("789")) or 1
                self._resend(first, min(whole_number(fields["36"]) or 0, self.next_out))
                return
            case "A":
                self._heartbeat_s = whole_number(fields["108"]) or 0
                if fields["34"] == "1":
                    self._renumber(1)
            case "1":
                self._testing = True
            case "5":
                self._logout_by_s = min(self._logout_by_s, time.monotonic() + LOGOUT_WAIT_S)
        self.send(reply.msg_type, reply.body)

    def _observe(self, kind: int, raw: bytes) -> None:
        for observer in list(self._observers):
            self._guarded(observer, direction(kind), raw)

    def _guarded(self, listener: Callable[..., None], *details: object) -> None:
        try:
            listener(self, *details)
        except Exception:
            log.exception("listener failed", session=self.comp_id)
