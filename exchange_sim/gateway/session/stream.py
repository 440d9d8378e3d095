"""A session's numbered stream of messages: framing, journalling, resending and writing."""

import time
from abc import ABC, abstractmethod
from collections.abc import Callable

import structlog

from exchange_sim.fix.framing import frame
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.batch import Batch
from exchange_sim.gateway.session.dialect_writer import DialectWriter
from exchange_sim.gateway.session.faults import Faults
from exchange_sim.gateway.session.resend import Backlog, Resend, as_duplicate
from exchange_sim.gateway.session.wire import Wire
from exchange_sim.journal.traffic import RECEIVED, RESENT, SENT

log = structlog.get_logger()

_REFUSING_TYPES = (MsgType.Reject, MsgType.BusinessMessageReject, MsgType.Logout)
_NOTABLE_TYPES = frozenset({*_REFUSING_TYPES, MsgType.SecurityStatus})
_IN_AN_IMBALANCE = f"\x01{Tag.BuyVolume}="
# Imbalances are never resent, so they are stored only for the FIX log. Beyond so many in a while,
# the journal keeps just their place among the numbers.
_IMBALANCES_STORED = 2_000
_IMBALANCES_WINDOW_S = 600.0


class Stream(ABC):
    """All that one session sends, and the journal's record of both directions."""

    def __init__(
        self,
        fix_version: str,
        venue: str,
        comp_id: str,
        batch: Batch,
        output_bytes: int,
        *,
        name: str | None = None,
        observers: list[Callable[..., None]] | None = None,
        writer: DialectWriter | None = None,
    ) -> None:
        self.name = name or comp_id
        self.comp_id = comp_id
        self.target = venue
        self.faults = Faults(writer.translation.to_ours if writer else list)
        self.messages_in = 0
        self.messages_out = 0
        self.logged_on = False
        self._epoch, self._next_in, self.next_out = batch.journal.sequence_numbers(self.name)
        self._fix_version = fix_version
        self._writer = writer
        self._batch = batch
        self._output_bytes = output_bytes
        self._observers = [] if observers is None else observers
        self._wire: Wire | None = None  # outlives `logged_on` until the last words are written
        self._last_sent_s = 0.0
        self._backlog = Backlog()
        self._imbalances_stored = 0
        self._imbalances_since_s = -_IMBALANCES_WINDOW_S
        # This batch:
        self._route = ""  # header fields 49, 52 and 56; empty until the session joins the batch
        self._kinds = bytearray()
        self._raws: list[bytes] = []
        self._from_backlog: list[bytes] = []
        self._outgoing: list[bytes] = []

    @property
    @abstractmethod
    def next_in(self) -> int: ...

    @abstractmethod
    def disconnect(self, reason: str) -> None: ...

    @abstractmethod
    def _observe(self, kind: int, raw: bytes) -> None: ...

    @abstractmethod
    def _note_rejection(self, raw: bytes) -> None: ...

    def send(self, msg_type: str, body: str) -> None:
        """Number and journal a message. It is written after the commit, if the client is here.

        `body` is in our tags. Any header fields beyond the usual ones come first in it.
        """
        text = self._writer.write(msg_type, body) if self._writer else body
        if text is None:
            return
        route = self._route or self._join()
        raw = frame(self._fix_version, f"35={msg_type}\x0134={self.next_out}\x01{route}{text}")
        self.next_out += 1
        if self.logged_on:
            self._outgoing.append(raw)
        if msg_type in _NOTABLE_TYPES:
            self._record_notable(msg_type, body, raw)
            return
        self._kinds.append(SENT)
        self._raws.append(raw)
        if self._observers:
            self._observe(SENT, raw)

    def prepare(self) -> None:
        if self._backlog.items and self._wire:
            self._seal()  # the resend may reach into this very batch
            self._hold_back()
            self._from_backlog = self._backlog.take(
                self._resend_slice if self._wire.ready else None
            )

    def store(self) -> None:
        self._seal()

    def release(self) -> None:
        wire, messages = self._wire, self._from_backlog
        self._route, self._from_backlog = "", []
        if not wire:
            return
        if self._backlog.items:
            self._hold_back()
            if not self.logged_on:
                self._backlog.abandon_resends()
            messages += self._backlog.take(None)
        messages += self._outgoing
        self._outgoing = []
        if messages:
            self._last_sent_s = time.monotonic()
            wire.write(self.faults.apply(messages, self._last_sent_s))
            if self.faults.disconnect_is_due:
                self.faults.disconnect_is_due = False
                self.disconnect("disconnect fault")
        if not self.logged_on:
            wire.close()
            self._wire = None
        elif wire.waiting_bytes + self._backlog.size_bytes > self._output_bytes:
            wire.abort()
            self.disconnect(f"more than {self._output_bytes} bytes of output were waiting")
        elif self._backlog.items:
            self.resume()

    def resume(self) -> None:
        """Go on with a resend, if the client is ready for more."""
        if self._backlog.items and self._wire and self._wire.ready:
            self._join()

    def writes_to(self, wire: Wire) -> bool:
        return self._wire is wire

    def _join(self) -> str:
        if not self._route:
            self._batch.join(self)
            sending_time = self._batch.sending_time
            self._route = f"49={self.target}\x0152={sending_time}\x0156={self.comp_id}\x01"
        return self._route

    def _record(self, kind: int, raw: bytes) -> None:
        self._kinds.append(kind)
        self._raws.append(raw)
        if self._observers:
            self._observe(kind, raw)

    def _record_notable(self, msg_type: str, body: str, raw: bytes) -> None:
        if msg_type in _REFUSING_TYPES:
            self._note_rejection(raw)
        elif _IN_AN_IMBALANCE in body and not self._may_store_an_imbalance():
            self._kinds.append(SENT)
            self._raws.append(b"")
            self._observe(SENT, raw)
            return
        self._record(SENT, raw)

    def _may_store_an_imbalance(self) -> bool:
        now_s = time.monotonic()
        if now_s - self._imbalances_since_s >= _IMBALANCES_WINDOW_S:
            self._imbalances_stored, self._imbalances_since_s = 0, now_s
        self._imbalances_stored += 1
        return self._imbalances_stored <= _IMBALANCES_STORED

    def _is_far_behind(self) -> bool:
        """Whether more output would soon cost the client its connection."""
        waiting_bytes = self._wire.waiting_bytes + self._backlog.size_bytes if self._wire else 0
        return self.logged_on and waiting_bytes > self._output_bytes // 2

    def _repeat_a_number(self) -> None:
        """Send a Heartbeat under the number that was used last, and not marked as a duplicate."""
        route = self._join()
        number = max(self.next_out - 1, 1)
        raw = frame(self._fix_version, f"35={MsgType.Heartbeat}\x0134={number}\x01{route}")
        self._outgoing.append(raw)
        self._record(RESENT, raw)

    def _seal(self, *, even_if_empty: bool = False) -> None:
        if self._raws or even_if_empty:
            kinds, raws = bytes(self._kinds), self._raws
            self._kinds, self._raws = bytearray(), []
            received = kinds.count(RECEIVED)
            self.messages_in += received
            self.messages_out += len(raws) - received
            numbers = (self._epoch, self.next_in, self.next_out)
            self._batch.journal.add_traffic(self.name, self._batch.time_ns, kinds, raws, numbers)

    def _renumber(self, next_out: int) -> None:
        """Number from `next_out` on. Going back puts earlier messages out of a resend's reach."""
        self._join()
        self._seal()
        if next_out < self.next_out:
            self._epoch += 1
            self._backlog.abandon_resends()
        self.next_out = next_out
        self._seal(even_if_empty=True)

    def _resend(self, first: int, end: int) -> None:
        log.info("resend requested", session=self.name, first=first, last=end - 1)
        if first < end:
            self._hold_back()
            self._backlog.add(Resend(first, end, gap_from=first))

    def _hold_back(self) -> None:
        self._backlog.add(self._outgoing)
        self._outgoing = []

    def _resend_slice(self, resend: Resend) -> list[bytes]:
        stored = self._batch.journal.sent(self.name, self._epoch, resend.first)
        messages = resend.next_slice(stored, self._gap_fill, self._batch.sending_time)
        for raw in messages:
            self._record(RESENT, raw)
        return messages

    def _gap_fill(self, first: int, end: int) -> bytes:
        text = f"35={MsgType.SequenceReset}\x0134={first}\x01{self._route}36={end}\x01123=Y\x01"
        return as_duplicate(frame(self._fix_version, text))
