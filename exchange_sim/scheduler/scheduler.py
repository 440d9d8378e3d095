"""The command loop: it stamps each command, fires what is due first, and tells every listener."""

from collections import deque
from collections.abc import Callable, Collection
from datetime import date, time
from functools import partial
from heapq import heappop, heappush
from itertools import count

import structlog

from exchange_sim.market.market import Market
from exchange_sim.market.model.commands import BeginPhase, Command, Phase, StartDay
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.rejections import RejectionError
from exchange_sim.scheduler.calendar import SECOND_US, instant, toronto
from exchange_sim.scheduler.clock import Clock
from exchange_sim.scheduler.timetable import Appointment, timetable

log = structlog.get_logger()

Listener = Callable[[Outcome], None]

SLICE = 200  # things fired before the sockets get a turn
_MOST_LAG_US = SECOND_US // 4


class ClockBackwardsError(ValueError):
    """The market clock moves only forward."""


class Scheduler:
    """`now_us` and `steady_us` are how far the market has got. A running clock is a little
    ahead of them until `catch_up`."""

    def __init__(
        self, market: Market, holidays: Collection[date] = (), clock: Clock | None = None
    ) -> None:
        self.market = market
        self.holidays = holidays
        self.clock = clock or Clock()
        self.publish: Listener | None = None  # hears first; if it fails, the command is undone
        self.roll_back: Callable[[], None] | None = None
        self.listeners: list[Listener] = []
        self.now_us = self.steady_us = 0
        self.today: list[Appointment] = []
        self._to_come: deque[Appointment] = deque()
        self._calls: list[tuple[int, int, Callable[[], None]]] = []
        self._call_numbers = count()
        self._soon: deque[Callable[[], None]] = deque()
        self._depth = 0

    def start(self, day: date, at: time, speed: float = 0) -> None:
        """Begin afresh on this day, and go through its timetable up to this time."""
        self._calls.clear()
        self._soon.clear()
        self.now_us = instant(day, time())
        self.clock.set(self.now_us, self.steady_us, 0)
        self.execute(StartDay(day, fresh=True))
        self.jump_to(instant(day, at))
        self.set_speed(speed)

    def resume(self, now_us: int, steady_us: int, speed: float, last: Appointment | None) -> None:
        """Carry on with a restored market, whose latest appointment was `last`."""
        self.now_us, self.steady_us = now_us, steady_us
        self.clock.set(now_us, steady_us, speed)
        self._plan(self.market.day.date)
        while last and _in_order(self._to_come[0]) <= _in_order(last):
            self._to_come.popleft()

    def submit(self, command: Command) -> Outcome:
        """Run a command now, after what is due. A listener must use `soon` to do so."""
        if self.clock.speed and not self._depth:
            self.catch_up()
        return self.execute(command)

    def execute(self, command: Command) -> Outcome:
        """Run a command at the time that the market has reached."""
        try:
            outcome = self.market.apply(command, self.now_us, self.steady_us)
            if self.publish:
                self.publish(outcome)
        except RejectionError:
            raise
        except Exception:
            if self.roll_back:
                self.roll_back()
            raise
        if type(command) is StartDay:
            self._plan(command.day)
        for listener in self.listeners:
            try:
                listener(outcome)
            except Exception:
                self._survive(listener)
        if self._soon and not self._depth:
            self._run(self._soon.popleft())
        return outcome

    def soon(self, call: Callable[[], None]) -> None:
        """Call this once every listener has heard of the present command."""
        self._soon.append(call)

    def call_at(self, market_us: int, call: Callable[[], None]) -> None:
        """Call this at a market time. Such calls are not journalled, and `start` drops them."""
        heappush(self._calls, (market_us, next(self._call_numbers), call))

    def catch_up(self) -> None:
        """Follow a running clock. If that is too fast to keep up with, the clock slips."""
        market_us, steady_us = self.clock.read()
        if market_us < self._next_market_us() and not self.market.timers:
            self.now_us, self.steady_us = market_us, steady_us
        elif not self._run_until(market_us, steady_us, SLICE) and (
            steady_us - self.steady_us > _MOST_LAG_US
        ):
            self.steady_us = steady_us
            self.set_speed(self.clock.speed)

    def jump_to(self, market_us: int, most: int | None = None) -> bool:
        """Everything due on the way happens in order, up to and including that instant.

        False if it stopped short, having fired the `most` that it may.
        """
        if market_us < self.now_us:
            now, then = (f"{toronto(each):%Y-%m-%d %H:%M:%S}" for each in (self.now_us, market_us))
            raise ClockBackwardsError(
                f"The clock cannot go back from {now} to {then}; reset the venue first"
            )
        try:
            return self._run_until(market_us, self.steady_us + market_us - self.now_us, most)
        finally:
            self.set_speed(self.clock.speed)

    def set_speed(self, speed: float) -> None:
        self.clock.set(self.now_us, self.steady_us, speed)

    def phases_today(self) -> list[tuple[Phase, int]]:
        return [(each.phase, at_us) for at_us, each in self.today if isinstance(each, BeginPhase)]

    def seconds_until_due(self) -> float | None:
        """On the wall clock. None while the clock is stopped."""
        if not self.clock.speed:
            return None
        market_us, steady_us = self.clock.read()
        wait_us = (self._next_market_us() - market_us) / self.clock.speed
        if timers := self.market.timers:
            wait_us = min(wait_us, timers.peekitem(0)[0][0] - steady_us)
        return max(wait_us / SECOND_US, 0)

    def _plan(self, day: date) -> None:
        market = self.market
        self.today = timetable(day, market.rulebook, market.seed, self.holidays)
        self._to_come = deque(self.today)

    def _next_market_us(self) -> int:
        next_us = self._to_come[0][0]
        return min(next_us, self._calls[0][0]) if self._calls else next_us

    def _run(self, call: Callable[[], object]) -> None:
        """Run a call, and then whatever its commands' listeners ask for."""
        self._depth += 1
        try:
            while True:
                try:
                    call()
                except Exception:
                    self._survive(call)
                if not self._soon:
                    return
                call = self._soon.popleft()
        finally:
            self._depth -= 1

    def _survive(self, what: object) -> None:
        """Called while handling an exception. A market that can be rolled back goes on."""
        if self.roll_back is None:
            raise
        log.exception("unexpected error", input=repr(what))

    def _run_until(self, market_us: int, steady_us: int, most: int | None) -> bool:
        """Both readings move in proportion, which puts timers of either kind in one order."""
        from_market_us, from_steady_us = self.now_us, self.steady_us
        market_span, steady_span = market_us - from_market_us, steady_us - from_steady_us
        fired = 0
        while most is None or fired < most:
            fired += 1
            due_us, timers = self._next_market_us(), self.market.timers
            if timers and timers.peekitem(0)[0][0] <= steady_us:
                key, command = timers.peekitem(0)
                gone_us = max(key[0] - from_steady_us, 0)
                at_us = from_market_us + gone_us * market_span // (steady_span or 1)
                if at_us <= due_us:
                    self._move(at_us, key[0])
                    self._run(partial(self.execute, command))
                    if self.market.timers.get(key) == command:  # it failed: do not loop
                        del self.market.timers[key]
                    continue
            if due_us > market_us:
                self._move(market_us, steady_us)
                return True
            gone_us = max(due_us - from_market_us, 0)
            self._move(due_us, from_steady_us + gone_us * steady_span // (market_span or 1))
            if due_us == self._to_come[0][0]:
                self._run(partial(self.execute, self._to_come.popleft()[1]))
                if not self._to_come:  # midnight failed, so the day goes on with its old orders
                    self._plan(toronto(due_us).date())
            else:
                self._run(heappop(self._calls)[2])
        return False

    def _move(self, market_us: int, steady_us: int) -> None:
        if market_us > self.now_us:
            self.now_us = market_us
        if steady_us > self.steady_us:
            self.steady_us = steady_us


def _in_order(appointment: Appointment) -> tuple[int, bool]:
    """At one instant, a phase begins before the imbalances go out."""
    return appointment[0], not isinstance(appointment[1], BeginPhase)
