"""Runs the scheduler on the event loop, and keeps the clock's reading in the journal."""

import asyncio
import math
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from typing import NamedTuple

from exchange_sim.journal.format import decode_state, encode_state
from exchange_sim.journal.store import Journal
from exchange_sim.scheduler.scheduler import SLICE, Scheduler

_KEY = "clock"
_LONGEST_WAIT_S = 1.0  # also how much of a running clock a killed venue can lose


class Reading(NamedTuple):
    """The clock, as the journal keeps it."""

    market_us: int
    steady_us: int
    speed: float


class Jump(NamedTuple):
    """A jump of the clock that is under way."""

    from_us: int
    to_us: int


class JumpEndedError(Exception):
    """A jump was ended on its way. The clock stays where it had got to."""


class Timekeeper:
    """Wakes the scheduler when something is due, and makes jumps without holding up the sockets."""

    def __init__(self, scheduler: Scheduler, journal: Journal, flush: Callable[[], None]) -> None:
        self.lock = asyncio.Lock()  # one jump or reset at a time
        self.jump: Jump | None = None
        self._scheduler = scheduler
        self._journal = journal
        self._flush = flush
        self._loop: asyncio.AbstractEventLoop | None = None
        self._timer: asyncio.TimerHandle | None = None
        self._wakes_at_s = math.inf
        self._end_reason: str | None = None
        self._taking_over: list[str] = []  # the reasons of those who wait for the lock
        self._held_speed: float | None = None
        self._speed_before_jump = 0.0

    def stored(self) -> Reading | None:
        stored = self._journal.get(_KEY)
        return None if stored is None else decode_state(stored, Reading)

    def save(self, speed: float | None = None) -> None:
        if self._held_speed is not None:
            speed = self._held_speed
        scheduler = self._scheduler
        reading = Reading(scheduler.now_us, scheduler.steady_us, self._speed(speed))
        self._journal.put(_KEY, encode_state(reading))

    def hold(self) -> None:
        """Until `release`, a restart finds the present speed, whatever the clock is set to."""
        if self._held_speed is None:
            self._held_speed = self._speed(None)

    def release(self) -> None:
        self._held_speed = None

    def start(self) -> None:
        self._loop = asyncio.get_running_loop()
        self.set_speed(self._scheduler.clock.speed)

    def stop(self) -> None:
        self._loop = None
        self.end_jump("the venue is stopping")
        if self._timer:
            self._timer.cancel()

    def set_speed(self, speed: float) -> None:
        self._scheduler.set_speed(speed)
        self.save()
        self._flush()

    async def jump_to(self, market_us: int, then_speed: float | None = None) -> None:
        """In slices, so that heartbeats and orders still flow. The caller holds the lock.

        Raises JumpEndedError if it is ended, and then leaves the speed as it was.
        """
        scheduler = self._scheduler
        speed = self._speed_before_jump = scheduler.clock.speed
        self.jump, self._end_reason = Jump(scheduler.now_us, market_us), None
        scheduler.set_speed(0)
        try:
            while not scheduler.jump_to(market_us, SLICE):
                self.save()
                self._flush()
                await asyncio.sleep(0)
                if reason := self._end_reason or next(iter(self._taking_over), None):
                    raise JumpEndedError(reason)
            speed = speed if then_speed is None else then_speed
        finally:
            self.jump = None
            self.set_speed(speed)

    def end_jump(self, reason: str) -> None:
        """End the jump that is under way, if there is one."""
        self._end_reason = reason

    @asynccontextmanager
    async def taking_over(self, reason: str) -> AsyncIterator[None]:
        """Hold the lock, having ended the jump under way and any that were waiting to start."""
        self._taking_over.append(reason)
        try:
            await self.lock.acquire()
        finally:
            self._taking_over.remove(reason)
        try:
            yield
        finally:
            self.lock.release()

    def wake_when_due(self) -> None:
        """Called after each batch, for any command may have set a timer."""
        if self._timer and self._scheduler.loop.has_nothing_due_for(2 * _LONGEST_WAIT_S):
            return  # the market time is at most one wait old, and the timer at most one away
        wait_s = self._scheduler.seconds_until_due()
        if wait_s is None or self._loop is None or self.jump:
            return
        wait_s = min(wait_s, _LONGEST_WAIT_S)
        at_s = self._loop.time() + wait_s
        if at_s < self._wakes_at_s - 0.001:
            if self._timer:
                self._timer.cancel()
            self._wakes_at_s, self._timer = at_s, self._loop.call_later(wait_s, self._wake)

    def _wake(self) -> None:
        self._wakes_at_s, self._timer = math.inf, None
        if not self.jump:
            self._scheduler.catch_up()
            self.save()
            self._flush()

    def _speed(self, given: float | None) -> float:
        """A jump stops the clock only for its own sake."""
        if given is not None:
            return given
        return self._speed_before_jump if self.jump else self._scheduler.clock.speed
