"""The command loop: it stamps each command, fires what is due first, and tells every listener."""

from collections import deque
from collections.abc import Callable, Collection
from datetime import date, time
from heapq import heappop, heappush
from itertools import count

from exchange_sim.market.commands import BeginPhase, Command, Phase, StartDay
from exchange_sim.market.market import Market
from exchange_sim.market.outcome import Outcome
from exchange_sim.scheduler.calendar import SECOND_US, instant, toronto
from exchange_sim.scheduler.clock import Clock
from exchange_sim.scheduler.timetable import Appointment, timetable

Listener = Callable[[Outcome], None]


class GoingBack(ValueError):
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

    def resume(self, now_us: int, steady_us: int, speed: float, done: int) -> None:
        """Carry on with a restored market, which has had the first `done` of its appointments."""
        self.now_us, self.steady_us = now_us, steady_us
        self.clock.set(now_us, steady_us, speed)
        self._soon.clear()
        self._plan(self.market.ledger.day.date, done)

    def submit(self, command: Command) -> Outcome:
        """Run a command now, after everything that is due."""
        if self.clock.speed and not self._depth:
            self.catch_up()
        return self.execute(command)

    def execute(self, command: Command) -> Outcome:
        """Run a command at the time that the market has reached. A listener must use `soon`."""
        outcome = self.market.apply(command, self.now_us, self.steady_us)
        if type(command) is StartDay:
            self._plan(command.day)
        for listener in self.listeners:
            listener(outcome)
        if self._soon and not self._depth:
            self._run(self._soon.popleft())
        return outcome

    def soon(self, call: Callable[[], None]) -> None:
        """Call this once every listener has heard of the present command."""
        self._soon.append(call)

    def call_at(self, market_us: int, call: Callable[[], None]) -> None:
        """Call this at a market time. Such calls are not journalled, and `start` drops them."""
        heappush(self._calls, (market_us, next(self._call_numbers), call))

    def catch_up(self, most_us: int | None = None) -> bool:
        """Bring the market up to a running clock. False if `most_us` of market time stopped it."""
        market_us, steady_us = self.clock.read()
        behind = most_us is not None and market_us - self.now_us > most_us
        if most_us is not None and behind:
            share = most_us / (market_us - self.now_us)
            market_us = self.now_us + most_us
            steady_us = self.steady_us + int((steady_us - self.steady_us) * share)
        self._run_until(market_us, steady_us)
        return not behind

    def jump_to(self, market_us: int) -> None:
        """Everything due on the way happens in order, up to and including that instant."""
        if market_us < self.now_us:
            now, then = (f"{toronto(each):%Y-%m-%d %H:%M:%S}" for each in (self.now_us, market_us))
            raise GoingBack(f"The clock cannot go back from {now} to {then}; reset the venue first")
        try:
            self._run_until(market_us, self.steady_us + market_us - self.now_us)
        finally:
            self.clock.set(self.now_us, self.steady_us, self.clock.speed)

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
        if timers := self.market.ledger.timers:
            wait_us = min(wait_us, timers.peekitem(0)[0][0] - steady_us)
        return max(wait_us / SECOND_US, 0)

    def _plan(self, day: date, done: int = 0) -> None:
        ledger = self.market.ledger
        self.today = timetable(day, ledger.rulebook, ledger.seed, self.holidays)
        self._to_come = deque(self.today[done:])

    def _next_market_us(self) -> int:
        next_us = self._to_come[0][0]
        return min(next_us, self._calls[0][0]) if self._calls else next_us

    def _run(self, call: Callable[[], object]) -> None:
        """Run a call, and then whatever its commands' listeners ask for."""
        self._depth += 1
        try:
            call()
            while self._soon:
                self._soon.popleft()()
        finally:
            self._depth -= 1

    def _run_until(self, market_us: int, steady_us: int) -> None:
        """Both readings move in proportion, which puts timers of either kind in one order."""
        from_market_us, from_steady_us = self.now_us, self.steady_us
        market_span, steady_span = market_us - from_market_us, steady_us - from_steady_us
        while True:
            due_us, timers = self._next_market_us(), self.market.ledger.timers
            if timers and (timer_us := timers.peekitem(0)[0][0]) <= steady_us:
                gone_us = max(timer_us - from_steady_us, 0)
                at_us = from_market_us + gone_us * market_span // (steady_span or 1)
                if at_us <= due_us:
                    self._move(at_us, timer_us)
                    self.execute(timers.peekitem(0)[1])
                    continue
            if due_us > market_us:
                break
            gone_us = max(due_us - from_market_us, 0)
            self._move(due_us, from_steady_us + gone_us * steady_span // (market_span or 1))
            if due_us == self._to_come[0][0]:
                self.execute(self._to_come.popleft()[1])
            else:
                self._run(heappop(self._calls)[2])
        self._move(market_us, steady_us)

    def _move(self, market_us: int, steady_us: int) -> None:
        if market_us > self.now_us:
            self.now_us = market_us
        if steady_us > self.steady_us:
            self.steady_us = steady_us
