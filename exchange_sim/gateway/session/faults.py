"""Faults that a tester asks the venue to commit against one session."""

import math
import time
from dataclasses import dataclass, replace
from enum import StrEnum

from exchange_sim.gateway.session.resend import as_duplicate

_MAX_PENDING = 1000


class FaultKind(StrEnum):
    DROP = "drop"
    DELAY = "delay"
    DUPLICATE = "duplicate"
    GARBLE = "garble"
    SPLIT = "split"
    SILENT = "silent"
    DISCONNECT = "disconnect"
    REJECT_ORDER = "reject_order"
    FILL_BEFORE_CANCEL = "fill_before_cancel"


_ON_THE_WIRE = frozenset(
    {FaultKind.DROP, FaultKind.DELAY, FaultKind.DUPLICATE, FaultKind.GARBLE, FaultKind.SPLIT}
)
_DEFAULT_PAUSE_S = {FaultKind.DELAY: 1.0, FaultKind.SPLIT: 0.05}


@dataclass(frozen=True)
class Fault:
    """`seconds` is the length of a delay, of the pause inside a split, or of a silence."""

    kind: FaultKind
    count: int = 1
    seconds: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "kind", FaultKind(self.kind))
        if self.count < 1:
            raise ValueError(f"a fault's count must be 1 or more, not {self.count}")
        if self.seconds is not None and not 0 <= self.seconds < math.inf:
            raise ValueError(f"a fault's seconds must be 0 or more, not {self.seconds}")


# Bytes to write, no sooner than a time on the monotonic clock, and never ahead of earlier ones.
Piece = tuple[float, bytes]


class Faults:
    """A session's pending faults. Those on the wire take their turns in the order given."""

    def __init__(self) -> None:
        self._counted: list[Fault] = []
        self._silent_until_s = 0.0

    def add(self, fault: Fault) -> None:
        if fault.kind is FaultKind.SILENT:
            length_s = math.inf if fault.seconds is None else fault.seconds
            self._silent_until_s = time.monotonic() + length_s
        elif len(self._counted) >= _MAX_PENDING:
            raise ValueError(f"a session can have {_MAX_PENDING} faults pending at most")
        else:
            self._counted.append(fault)

    def pending(self) -> list[Fault]:
        """What is left of each fault."""
        left_s = self._silent_until_s - time.monotonic()
        if left_s <= 0:
            return list(self._counted)
        silence = Fault(FaultKind.SILENT, seconds=None if left_s == math.inf else left_s)
        return [silence, *self._counted]

    def clear(self) -> None:
        self._counted.clear()
        self.end_silence()

    def end_silence(self) -> None:
        self._silent_until_s = 0.0

    def take(self, kind: FaultKind) -> bool:
        """Use up one pending fault of this kind, if there is one."""
        for at, fault in enumerate(self._counted):
            if fault.kind == kind:
                if fault.count == 1:
                    del self._counted[at]
                else:
                    self._counted[at] = replace(fault, count=fault.count - 1)
                return True
        return False

    def apply(self, messages: list[bytes], now_s: float) -> list[Piece]:
        """What goes on the wire in place of `messages`."""
        if now_s < self._silent_until_s:
            return []
        pieces: list[Piece] = []
        spoilt = 0
        while self._counted and spoilt < len(messages):
            fault = next((each for each in self._counted if each.kind in _ON_THE_WIRE), None)
            if fault is None:
                break
            self.take(fault.kind)
            pieces += _spoil(messages[spoilt], fault, now_s)
            if fault.kind is FaultKind.SPLIT:
                now_s = pieces[-1][0]  # or the next message's halves would leave together
            spoilt += 1
        if spoilt < len(messages):
            pieces.append((0.0, b"".join(messages[spoilt:])))
        return pieces


def _spoil(raw: bytes, fault: Fault, now_s: float) -> list[Piece]:
    pause_s = _DEFAULT_PAUSE_S.get(fault.kind, 0.0) if fault.seconds is None else fault.seconds
    match fault.kind:
        case FaultKind.DELAY:
            return [(now_s + pause_s, raw)]
        case FaultKind.SPLIT:
            return [(0.0, raw[: len(raw) // 2]), (now_s + pause_s, raw[len(raw) // 2 :])]
        case FaultKind.DUPLICATE:
            return [(0.0, raw + as_duplicate(raw))]
        case FaultKind.GARBLE:  # the length stays right, so that only this message is lost
            return [(0.0, b"%s%03d\x01" % (raw[:-4], (int(raw[-4:-1]) + 1) % 256))]
    return []
