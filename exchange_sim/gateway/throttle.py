"""A session's rate limit."""

from collections import deque
from time import monotonic


class Throttle:
    """Lets so many messages through in any second of wall time. Refused ones do not count."""

    def __init__(self, per_second: int) -> None:
        self._per_second = per_second
        self._passed_s: deque[float] = deque()

    def allows(self) -> bool:
        now_s = monotonic()
        while self._passed_s and now_s - self._passed_s[0] >= 1:
            self._passed_s.popleft()
        if len(self._passed_s) >= self._per_second:
            return False
        self._passed_s.append(now_s)
        return True
