"""The market clock: it runs at any speed, stops and jumps."""

from collections.abc import Callable
from time import monotonic_ns


class Clock:
    """Two readings. Market time drives the day. Steady time measures what must last as long at
    any speed: it follows the wall while the clock runs, and a jump moves both alike."""

    def __init__(self, wall_ns: Callable[[], int] = monotonic_ns) -> None:
        self._wall_ns = wall_ns
        self.set(0, 0, 0)

    def set(self, market_us: int, steady_us: int, speed: float) -> None:
        self._market_us, self._steady_us, self.speed = market_us, steady_us, speed
        self._since_ns = self._wall_ns()

    def read(self) -> tuple[int, int]:
        """Market time and steady time."""
        if not self.speed:
            return self._market_us, self._steady_us
        passed_us = (self._wall_ns() - self._since_ns) // 1_000
        return self._market_us + int(passed_us * self.speed), self._steady_us + passed_us
