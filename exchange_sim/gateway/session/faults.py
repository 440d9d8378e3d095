"""Faults that a tester asks the venue to commit against one session, and whose turn it is."""

import math
import time
from collections.abc import Callable, Collection, Container, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum

from exchange_sim.fix.framing import Pair, frame_fields, split_fields
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.fault_match import wanted_fields
from exchange_sim.gateway.session.resend import as_duplicate

_MAX_PENDING = 1000


class FaultKind(StrEnum):
    """What goes wrong. docs/faults.md says what the client sees of each."""

    DROP = "drop"
    DELAY = "delay"
    DUPLICATE = "duplicate"
    GARBLE = "garble"
    SPLIT = "split"
    SILENT = "silent"
    DISCONNECT = "disconnect"
    REJECT_ORDER = "reject_order"
    FILL_BEFORE_CANCEL = "fill_before_cancel"
    REJECT_CANCEL = "reject_cancel"
    REJECT_AMENDMENT = "reject_amendment"
    THROTTLE = "throttle"
    SESSION_REJECT = "session_reject"
    BUSINESS_REJECT = "business_reject"
    SEQUENCE_TOO_LOW = "sequence_too_low"


# These strike a message that the venue sends. The others strike a request of the client's.
_ON_THE_WIRE = frozenset(
    {
        FaultKind.DROP,
        FaultKind.DELAY,
        FaultKind.DUPLICATE,
        FaultKind.GARBLE,
        FaultKind.SPLIT,
        FaultKind.SILENT,
        FaultKind.DISCONNECT,
        FaultKind.SEQUENCE_TOO_LOW,
    }
)
REJECTS_OF_ANY_REQUEST = (FaultKind.SESSION_REJECT, FaultKind.BUSINESS_REJECT)
_KINDS_THAT_TAKE: dict[str, tuple[FaultKind, ...]] = {
    "text": (
        FaultKind.REJECT_ORDER,
        FaultKind.REJECT_CANCEL,
        FaultKind.REJECT_AMENDMENT,
        FaultKind.THROTTLE,
        *REJECTS_OF_ANY_REQUEST,
    ),
    "ord_rej_reason": (FaultKind.REJECT_ORDER,),
    "reason": REJECTS_OF_ANY_REQUEST,
}
_NEED_FIELDS = (FaultKind.DELAY, FaultKind.SEQUENCE_TOO_LOW)  # even when they are not aimed
_DEFAULT_PAUSE_S = {FaultKind.DELAY: 1.0, FaultKind.SPLIT: 0.05}


@dataclass(frozen=True)
class Fault:
    """One fault. `FaultTerms` describes each field."""

    kind: FaultKind
    count: int = 1
    seconds: float | None = None
    skip: int = 0
    match: dict[str, str] = field(default_factory=dict, hash=False)
    text: str | None = None
    ord_rej_reason: int | None = None
    reason: int | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "kind", FaultKind(self.kind))
        object.__setattr__(self, "match", {str(k): str(value) for k, value in self.match.items()})
        if self.count < 1:
            raise ValueError(f"a fault's count must be 1 or more, not {self.count}")
        if self.seconds is not None and not 0 <= self.seconds < math.inf:
            raise ValueError(f"a fault's seconds must be 0 or more, not {self.seconds}")
        if self.skip < 0:
            raise ValueError(f"a fault's skip must be 0 or more, not {self.skip}")
        if self.text is not None and not (self.text and self.text.isprintable()):
            raise ValueError("a fault's text must be one line, with no control characters")
        for name, kinds in _KINDS_THAT_TAKE.items():
            if getattr(self, name) is not None and self.kind not in kinds:
                raise ValueError(f"{name} is only for {', '.join(kinds)}, not for {self.kind}")
        wanted_fields(self.match)

    @property
    def is_aimed(self) -> bool:
        return bool(self.skip or self.match)


# Bytes to write, no sooner than a time on the monotonic clock, and never ahead of earlier ones.
Piece = tuple[float, bytes]


class _Pending:
    """What is left of a fault."""

    def __init__(self, fault: Fault) -> None:
        self.fault = fault
        self.count = fault.count
        self.skip = fault.skip
        self.ends_s = math.inf  # of a timed throttle, once it has begun
        self._wanted = wanted_fields(fault.match)
        # A plain drop or garble is also how a tester makes a gap in an idle session.
        self._spares_keep_alives = (fault.is_aimed or fault.kind is FaultKind.DELAY) and not any(
            each.tag == Tag.MsgType for each in self._wanted
        )

    def is_for(self, pairs: Collection[Pair]) -> bool:
        if self._spares_keep_alives and _is_keep_alive(dict(pairs)):
            return False
        if self.fault.kind is FaultKind.SEQUENCE_TOO_LOW and (Tag.MsgSeqNum, "1") in pairs:
            return False  # no number is lower
        return all(each.is_among(pairs) for each in self._wanted)


def _is_keep_alive(fields: Mapping[str, str]) -> bool:
    """Whether the clock alone caused it, so that no test can tell when it will come."""
    msg_type = fields.get(Tag.MsgType)
    if msg_type == MsgType.Heartbeat:
        return Tag.TestReqID not in fields
    return msg_type == MsgType.TestRequest and fields.get(Tag.TestReqID) == "TEST"  # QuickFIX's


class Faults:
    """A session's pending faults. Where two are due for one message, the earlier has it."""

    def __init__(self, in_our_terms: Callable[[list[Pair]], list[Pair]] = list) -> None:
        self.waiting: list[_Pending] = []
        self.disconnect_is_due = False  # `apply` has reached the message that one was aimed at
        self._in_our_terms = in_our_terms
        self._silent_until_s = 0.0

    def add(self, fault: Fault) -> None:
        if fault.kind is FaultKind.SILENT and not fault.is_aimed:
            self._begin_silence(fault)
        elif len(self.waiting) >= _MAX_PENDING:
            raise ValueError(f"a session can have {_MAX_PENDING} faults pending at most")
        else:
            self.waiting.append(_Pending(fault))

    def pending(self) -> list[Fault]:
        """What is left of each fault."""
        self._forget_ended()
        left = [replace(each.fault, count=each.count, skip=each.skip) for each in self.waiting]
        left_s = self._silent_until_s - time.monotonic()
        if left_s <= 0:
            return left
        return [Fault(FaultKind.SILENT, seconds=None if left_s == math.inf else left_s), *left]

    def clear(self) -> None:
        self.waiting.clear()
        self.end_silence()

    def end_silence(self) -> None:
        self._silent_until_s = 0.0

    def take(self, kind: FaultKind) -> bool:
        """Use up one pending fault of this kind, if there is one that needs no fields."""
        return self.strike(kind, {}) is not None

    def strike(self, kind: FaultKind, fields: Mapping[str, str]) -> Fault | None:
        """The fault of this kind that a request must suffer, if any. That uses it up once."""
        return self.strike_any((kind,), fields.items()) if self.waiting else None

    def strike_any(self, kinds: Container[FaultKind], pairs: Collection[Pair]) -> Fault | None:
        """Each fault counts the message towards its `skip`, whichever of them strikes."""
        self._forget_ended()
        due = None
        for each in self.waiting:
            if each.fault.kind in kinds and (each.skip or not due) and each.is_for(pairs):
                if each.skip:
                    each.skip -= 1
                else:
                    due = each
        if due is None:
            return None
        if due.fault.kind is FaultKind.THROTTLE and due.fault.seconds is not None:
            due.ends_s = min(due.ends_s, time.monotonic() + due.fault.seconds)
        else:
            due.count -= 1
            if not due.count:
                self.waiting.remove(due)
        return due.fault

    def apply(self, messages: list[bytes], now_s: float) -> list[Piece]:
        """What goes on the wire in place of `messages`."""
        if now_s < self._silent_until_s:
            return []
        if not self.waiting:
            return [(0.0, b"".join(messages))]
        pieces: list[Piece] = []
        for at, raw in enumerate(messages):
            if not any(each.fault.kind in _ON_THE_WIRE for each in self.waiting):
                return [*pieces, (0.0, b"".join(messages[at:]))]
            fault = self.strike_any(_ON_THE_WIRE, self._fields_of(raw))
            if fault is None:
                pieces.append((0.0, raw))
            elif fault.kind is FaultKind.SILENT:
                self._begin_silence(fault)
                break
            elif fault.kind is FaultKind.DISCONNECT:
                self.disconnect_is_due = True
                break
            else:
                pieces += _spoil(raw, fault, now_s)
                if fault.kind is FaultKind.SPLIT:
                    now_s += _pause_s(fault)  # or the next message's halves would leave together
        return pieces

    def _fields_of(self, raw: bytes) -> list[Pair]:
        if not any(each.fault.is_aimed or each.fault.kind in _NEED_FIELDS for each in self.waiting):
            return []
        return self._in_our_terms(split_fields(raw.decode("latin-1")))

    def _begin_silence(self, fault: Fault) -> None:
        length_s = math.inf if fault.seconds is None else fault.seconds
        self._silent_until_s = time.monotonic() + length_s

    def _forget_ended(self) -> None:
        now_s = time.monotonic()
        self.waiting = [each for each in self.waiting if each.ends_s > now_s]


def _pause_s(fault: Fault) -> float:
    return _DEFAULT_PAUSE_S[fault.kind] if fault.seconds is None else fault.seconds


def _spoil(raw: bytes, fault: Fault, now_s: float) -> list[Piece]:
    match fault.kind:
        case FaultKind.DELAY:
            return [(now_s + _pause_s(fault), raw)]
        case FaultKind.SPLIT:
            half = len(raw) // 2
            return [(0.0, raw[:half]), (now_s + _pause_s(fault), raw[half:])]
        case FaultKind.DUPLICATE:
            return [(0.0, raw + as_duplicate(raw))]
        case FaultKind.GARBLE:  # the length stays right, so that only this message is lost
            return [(0.0, b"%s%03d\x01" % (raw[:-4], (int(raw[-4:-1]) + 1) % 256))]
        case FaultKind.SEQUENCE_TOO_LOW:
            return [(0.0, _numbered_one_lower(raw))]
    return []


def _numbered_one_lower(raw: bytes) -> bytes:
    return frame_fields(
        [
            (tag, str(int(value) - 1) if tag == Tag.MsgSeqNum else value)
            for tag, value in split_fields(raw.decode("latin-1"))
            if tag not in (Tag.PossDupFlag, Tag.OrigSendingTime)
        ]
    )
