"""Runs the scheduler on the event loop, and keeps the clock's reading in the journal."""

import asyncio
import math
from collections.abc import Callable

import msgspec

from exchange_sim.journal.store import Journal
from exchange_sim.scheduler.scheduler import SLICE, Scheduler

_KEY = "clock"
_LONGEST_WAIT_S = 1.0  # also how much of a running clock a killed venue can lose

Reading = tuple[int, int, float]  # market time, steady time, speed


class Timekeeper:
    def __init__(self, scheduler: Scheduler, journal: Journal, flush: Callable[[], None]) -> None:
        self.lock = asyncio.Lock()  # one jump or reset at a time
        self._scheduler = scheduler
        self._journal = journal
        self._flush = flush
        self._loop: asyncio.AbstractEventLoop | None = None
        self._timer: asyncio.TimerHandle | None = None
        self._wakes_at_s = math.inf

    def stored(self) -> Reading | None:
        stored = self._journal.get(_KEY)
        return None if stored is None else msgspec.json.decode(stored, type=Reading)

    def save(self, speed: float | None = None) -> None:
        scheduler = self._scheduler
        speed = scheduler.clock.speed if speed is None else speed
        self._journal.put(_KEY, msgspec.json.encode((scheduler.now_us, scheduler.steady_us, speed)))

    def start(self) -> None:
        self._loop = asyncio.get_running_loop()
        self.set_speed(self._scheduler.clock.speed)

    def stop(self) -> None:
        self._loop = None
        if self._timer:
            self._timer.cancel()

    def set_speed(self, speed: float) -> None:
        self._scheduler.set_speed(speed)
        self.save()
        self._flush()

    async def jump_to(self, market_us: int, then_speed: float | None = None) -> None:
        """In slices, so that heartbeats and orders still flow. The caller holds the lock."""
        scheduler = self._scheduler
        speed = scheduler.clock.speed
        scheduler.set_speed(0)
        try:
            while not scheduler.jump_to(market_us, SLICE):
                self.save(speed)
                self._flush()
                await asyncio.sleep(0)
            speed = speed if then_speed is None else then_speed
        finally:
            self.set_speed(speed)

    def wake_when_due(self) -> None:
        """Called after each batch, for any command may have set a timer."""
        wait_s = self._scheduler.seconds_until_due()
        if wait_s is None or self._loop is None:
            return
        wait_s = min(wait_s, _LONGEST_WAIT_S)
        at_s = self._loop.time() + wait_s
        if at_s < self._wakes_at_s - 0.001:
            if self._timer:
                self._timer.cancel()
            self._wakes_at_s, self._timer = at_s, self._loop.call_later(wait_s, self._wake)

    def _wake(self) -> None:
        self._wakes_at_s, self._timer = math.inf, None
        if self._scheduler.clock.speed:
            self._scheduler.catch_up()
            self.save()
            self._flush()
