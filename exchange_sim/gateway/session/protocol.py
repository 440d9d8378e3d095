"""A session's side of the session protocol: logon, heartbeats, resend requests and logout."""

import math
import time
from abc import abstractmethod
from collections.abc import Callable

import structlog

from exchange_sim.fix.framing import MAX_SEQUENCE_NUMBER, SOH, whole_number
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.batch import Batch
from exchange_sim.gateway.session.dialect_writer import DialectWriter
from exchange_sim.gateway.session.engine import (
    Engine,
    Event,
    SequenceError,
    reply_among,
    why_invalid,
)
from exchange_sim.gateway.session.reader import Incoming, Reader
from exchange_sim.gateway.session.reply import Reply
from exchange_sim.gateway.session.routing import return_route
from exchange_sim.gateway.session.stream import Stream
from exchange_sim.gateway.session.wire import Wire
from exchange_sim.journal.traffic import RECEIVED
from exchange_sim.settings.sessions import SessionSettings

log = structlog.get_logger()

LOGOUT_WAIT_S = 2.0


class SessionProtocol(Stream):
    """Does what its engine says. The engine is slow to make, so it waits for the first logon."""

    def __init__(
        self,
        settings: SessionSettings,
        venue: str,
        reader: Reader,
        batch: Batch,
        output_bytes: int,
        *,
        observers: list[Callable[..., None]],
        writer: DialectWriter | None,
    ) -> None:
        super().__init__(
            settings.fix_version,
            settings.target_at(venue),
            settings.comp_id,
            batch,
            output_bytes,
            name=settings.session_name,
            observers=observers,
            writer=writer,
        )
        self.settings = settings
        self.reader = reader
        self.peer: str | None = None
        self._engine: Engine | None = None
        self._unanswered: Incoming | None = None  # the message that is being acted on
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

    def disconnect(self, reason: str = "disconnected by the venue") -> None:
        """End the connection with no Logout. The application hears of it at the next flush."""
        if self._engine and self.logged_on:
            log.info("logged out", session=self.name, peer=self.peer, reason=reason)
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

    def close(self) -> None:
        """Release QuickFIX's objects."""
        self._next_in, self._engine = self.next_in, None
        self.logged_on, self.peer, self._wire = False, None, None

    @abstractmethod
    def _deliver(self, message: Incoming) -> None:
        """Act on an application message that is valid and in sequence."""

    def _accept_logon(self, wire: Wire, raw: bytes) -> str | None:
        """Take up a connection, or say why not."""
        message, next_in = self.reader.read(raw), self.next_in
        engine = self._engine or Engine(self._fix_version, self.target, self.comp_id, self.reader)
        self._engine = engine
        resets = self.settings.reset_on_logon or message.fields.get(Tag.ResetSeqNumFlag) == "Y"
        engine.set_numbers(*((1, 1) if resets else (next_in, self.next_out)))
        events = engine.feed(message)
        if not engine.logged_on:
            engine.disconnect()
            engine.set_numbers(next_in, self.next_out)
            return self._refuse_logon(wire, message, events, answer=not resets)
        log.info("logged on", session=self.name, peer=wire.peer, reset=resets)
        self._wire, self.peer, self.logged_on = wire, wire.peer, True
        self._testing, self._logout_by_s = False, math.inf
        self.faults.end_silence()
        self._note_received(message)
        self._act(events, message)
        return None

    def _refuse_logon(
        self, wire: Wire, message: Incoming, events: list[Event], *, answer: bool
    ) -> str:
        """A client whose numbers are wrong is told so. It counts that Logout, so we do too."""
        logout = reply_among(events, (MsgType.Logout,))
        if not (logout and Tag.Text in logout.fields):
            return f"invalid Logon: {why_invalid(message, self.reader.dictionary) or 'refused'}"
        if answer:
            self._wire, self.logged_on = wire, True
            self.send(MsgType.Logout, logout.body)
            self.logged_on = False
        return logout.fields[Tag.Text]

    def _keep_alive(self, engine: Engine, now_s: float) -> None:
        self._act(engine.tick())
        if now_s >= self._logout_by_s:
            self.disconnect("no answer to our Logout")
        elif (
            0 < self._heartbeat_s <= now_s - self._last_sent_s
            and self.logged_on
            and not (self._testing or self._outgoing or self._backlog.items)
        ):
            self.send(MsgType.Heartbeat, "")

    def _note_received(self, message: Incoming) -> None:
        if not self._route:
            self._join()
        self._testing = False
        self._kinds.append(RECEIVED)
        self._raws.append(message.raw)
        if self._observers:
            self._observe(RECEIVED, message.raw)

    def _feed(self, engine: Engine, message: Incoming) -> None:
        fields, next_in = message.fields, engine.next_in
        msg_type = fields[Tag.MsgType]
        resets = msg_type == MsgType.Logon and fields.get(Tag.ResetSeqNumFlag) == "Y"
        if resets:
            engine.disconnect()  # or it would keep early messages that have the old numbers
        if msg_type in (MsgType.Logon, MsgType.ResendRequest):
            engine.set_numbers(next_in, self.next_out)
        try:
            events = engine.feed(message)
        except SequenceError as error:
            self.expel(str(error))
            return
        if resets and not engine.logged_on:
            engine.set_numbers(next_in, self.next_out)  # QuickFIX resets before it checks
            self.expel("invalid Logon")
        else:
            self._act(events, message)

    def _act(self, events: list[Event], cause: Incoming | None = None) -> None:
        self._unanswered = cause
        for event in events:
            if isinstance(event, Reply):
                self._send_reply(event, cause.fields if cause else {})
            else:
                self._deliver(event)
        self._unanswered = None
        if self._engine and self._engine.ended:
            said = self._logout_by_s < math.inf
            self.disconnect("Logout" if said else "heartbeat timeout, or a message out of place")

    def _send_reply(self, reply: Reply, cause: dict[str, str]) -> None:
        fields = reply.fields
        match reply.msg_type:
            case MsgType.Heartbeat if Tag.TestReqID not in fields:
                return  # QuickFIX does not see our reports, so `_keep_alive` times the heartbeats
            case MsgType.SequenceReset:  # its gap fill over all that was asked for
                first = cause.get(Tag.BeginSeqNo) or cause.get(Tag.NextExpectedMsgSeqNum)
                end = min(whole_number(fields[Tag.NewSeqNo]) or 0, self.next_out)
                self._resend(whole_number(first) or 1, end)
                return
            case MsgType.Logon:
                self._heartbeat_s = whole_number(fields[Tag.HeartBtInt]) or 0
                if fields[Tag.MsgSeqNum] == "1":
                    self._renumber(1)
            case MsgType.TestRequest:
                self._testing = True
            case MsgType.Logout:
                self._logout_by_s = min(self._logout_by_s, time.monotonic() + LOGOUT_WAIT_S)
            case MsgType.Reject:
                reply = self._in_the_clients_terms(reply, cause)
        self.send(reply.msg_type, return_route(cause, besides=fields) + reply.body)

    def _in_the_clients_terms(self, reject: Reply, cause: dict[str, str]) -> Reply:
        """QuickFIX may have been shown another type, and other tags, than the client sent."""
        fields = {}
        if reject.fields.get(Tag.RefMsgType) == MsgType.Heartbeat and cause:
            fields[Tag.RefMsgType] = cause[Tag.MsgType]
        if tag := reject.fields.get(Tag.RefTagID):
            fields[Tag.RefTagID] = self.reader.tag_on_the_wire(tag)
        return reject.with_fields(fields)
