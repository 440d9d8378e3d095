"""How much each session may send: messages a second, and long texts a day."""

from collections import defaultdict, deque
from datetime import date
from time import monotonic

from exchange_sim.market.model.rejections import Rejection, RejectReason

LONG_BYTES = 2_048


class Throttle:
    """Counts what each session sends, by its name, and rejects what is over a limit."""

    def __init__(self, long_text_bytes: int) -> None:
        self._long_text_bytes = long_text_bytes
        self._passed_s: dict[str, deque[float]] = defaultdict(deque)
        self._long_text: dict[str, tuple[date, int]] = {}  # the day, and the bytes in it

    def count_message(self, comp_id: str, per_second: int) -> Rejection | None:
        """So many pass in any second of wall time. Refused ones do not count."""
        now_s, passed_s = monotonic(), self._passed_s[comp_id]
        while passed_s and now_s - passed_s[0] >= 1:
            passed_s.popleft()
        if len(passed_s) >= per_second:
            text = f"Throttled: this session's rate limit is {per_second} a second"
            return Rejection(RejectReason.THROTTLED, text)
        passed_s.append(now_s)
        return None

    def count_long_text(self, comp_id: str, today: date, size_bytes: int) -> Rejection | None:
        """An order's text stays in memory all day."""
        day, used_bytes = self._long_text.get(comp_id, (today, 0))
        used_bytes = size_bytes + (used_bytes if day == today else 0)
        self._long_text[comp_id] = (today, used_bytes)
        if used_bytes <= self._long_text_bytes:
            return None
        limit = f"{self._long_text_bytes:,} bytes a day in messages over {LONG_BYTES:,} bytes"
        return Rejection(RejectReason.OVER_LIMIT, f"This session is over its limit of {limit}")
