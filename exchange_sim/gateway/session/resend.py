"""Serves resends from the journal a slice at a time, and keeps live messages behind them."""

from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from exchange_sim.fix.dictionary import SESSION_TYPES
from exchange_sim.fix.framing import SOH, frame
from exchange_sim.fix.tags import MsgType

# Session-level messages, broadcasts and market data, which would be stale, are never sent twice.
_GAP_FILLED = SESSION_TYPES | {
    MsgType.TradingSessionStatus,
    MsgType.SecurityStatus,
    MsgType.MarketDataSnapshotFullRefresh,
    MsgType.MarketDataIncrementalRefresh,
    MsgType.MarketDataRequestReject,
}
_SLICE_MESSAGES = 512
_SLICE_BYTES = 128 * 1024
_REQUEST_BYTES = 1024  # what a waiting request counts for against the output limit


def as_duplicate(raw: bytes, sending_time: str | None = None) -> bytes:
    """One of our messages again, with PossDupFlag(43) and OrigSendingTime(122)."""
    begin, _, msg_type, number, sender, sent, target, body = raw.decode("latin-1").split(SOH, 7)
    if sender == "43=Y":
        return raw
    again = f"52={sending_time}" if sending_time else sent
    header = (msg_type, number, "43=Y", sender, again, target, f"122={sent[3:]}")
    return frame(begin[2:], SOH.join((*header, body[: -len("10=000\x01")])))


@dataclass
class Resend:
    """A request for the numbers from `first` up to, but not including, `end`."""

    first: int
    end: int
    gap_from: int  # the first number not yet covered by a message or a gap fill

    def next_slice(
        self,
        stored: Iterable[tuple[int, bytes]],
        gap_fill: Callable[[int, int], bytes],
        sending_time: str,
    ) -> list[bytes]:
        """`stored` is the journal's messages from `first` on."""
        messages: list[bytes] = []
        read_bytes = 0
        for count, (number, raw) in enumerate(stored):
            if number >= self.end:
                break
            if count >= _SLICE_MESSAGES or read_bytes >= _SLICE_BYTES:
                self.first = number
                return messages
            read_bytes += len(raw)
            if _is_resent(raw):
                if self.gap_from < number:
                    messages.append(gap_fill(self.gap_from, number))
                messages.append(as_duplicate(raw, sending_time))
                self.gap_from = number + 1
        if self.gap_from < self.end:
            messages.append(gap_fill(self.gap_from, self.end))
        self.first = self.end
        return messages


class Backlog:
    """Unfinished resends, and the live messages that must wait for them, in order."""

    def __init__(self) -> None:
        self.items: deque[Resend | list[bytes]] = deque()
        self.size_bytes = 0

    def add(self, item: Resend | list[bytes]) -> None:
        if item:
            self.items.append(item)
            self.size_bytes += _size_bytes(item)

    def take(self, serve: Callable[[Resend], list[bytes]] | None) -> list[bytes]:
        """The messages that can go now, with one slice of a resend at most, and only if `serve`."""
        ready: list[bytes] = []
        while self.items:
            item = self.items[0]
            if isinstance(item, list):
                ready += item
            elif serve:
                ready += serve(item)
                serve = None
                if item.first < item.end:
                    break
            else:
                break
            self.size_bytes -= _size_bytes(self.items.popleft())
        return ready

    def abandon_resends(self) -> None:
        self.items = deque(item for item in self.items if isinstance(item, list))
        self.size_bytes = sum(map(_size_bytes, self.items))


def _is_resent(raw: bytes) -> bool:
    if not raw:  # only its number was stored
        return False
    _, _, msg_type, _ = raw.split(b"\x01", 3)
    return msg_type.removeprefix(b"35=").decode("latin-1") not in _GAP_FILLED


def _size_bytes(item: Resend | list[bytes]) -> int:
    return sum(map(len, item)) if isinstance(item, list) else _REQUEST_BYTES
