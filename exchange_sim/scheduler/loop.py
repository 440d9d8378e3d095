"""The command loop: it moves time on, and fires what is due in one repeatable order."""

from collections import deque
from collections.abc import Callable
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

import structlog
from msgspec import Struct

from exchange_sim.scheduler.agenda import NEVER_US, Agenda
from exchange_sim.scheduler.calendar import SECOND_US, toronto
from exchange_sim.scheduler.clock import Clock

log = structlog.get_logger()

Call = Callable[[], object]

# Work is counted in commands, events and orders touched. The sockets get a turn after this much.
SLICE = 400
_WORK_OF_A_CALL = 2  # even one that finds nothing to do
_MOST_LAG_US = SECOND_US // 4


class ClockBackwardsError(ValueError):
    """The market clock moves only forward."""


class _Booked(NamedTuple):
    due_us: int
    number: int  # calls that are due together are made in the order of booking
    call: Call


class _Due(Struct, frozen=True):
    at_us: int
    fire: Call


class CommandLoop:
    """`now_us` and `steady_us` are how far the markets have got. A running clock is a little
    ahead of them until `catch_up`."""

    def __init__(self, clock: Clock, *, survives_errors: bool) -> None:
        self.clock = clock
        self.survives_errors = survives_errors  # only markets that can be rolled back do
        self.agendas: list[Agenda] = []  # at one instant, they are served in this order
        self.now_us = self.steady_us = 0
        self.work = 0
        self.behind = False  # the last `catch_up` had to give way
        self.depth = 0  # of calls within calls
        self.soon: deque[Call] = deque()
        self._market_calls: list[_Booked] = []
        self._steady_calls: list[_Booked] = []
        self._numbers = count()

    def set_time(self, now_us: int, steady_us: int, speed: float) -> None:
        self.now_us, self.steady_us = now_us, steady_us
        self.set_speed(speed)

    def set_speed(self, speed: float) -> None:
        self.behind = False
        self.clock.set(self.now_us, self.steady_us, speed)

    def call_at(self, market_us: int, call: Call) -> None:
        heappush(self._market_calls, _Booked(market_us, next(self._numbers), call))

    def call_at_steady(self, steady_us: int, call: Call) -> None:
        heappush(self._steady_calls, _Booked(steady_us, next(self._numbers), call))

    def end_the_day(self) -> None:
        """Market time is about to go back. Steady time never does, so its calls stand."""
        for agenda in self.agendas:
            while agenda.market.mid_phase:
                agenda.fire_on_market_time()
        self._market_calls.clear()
        self.soon.clear()

    def catch_up(self) -> None:
        """Follow a running clock. If that is too fast to keep up with, the clock slips."""
        market_us, steady_us = self.clock.read()
        if self._nothing_due(market_us):
            self.now_us, self.steady_us, self.behind = market_us, steady_us, False
            return
        arrived = self._run_until(market_us, steady_us, SLICE)
        if not arrived and steady_us - self.steady_us > _MOST_LAG_US:
            self.set_time(self.now_us, steady_us, self.clock.speed)
        self.behind = not arrived

    def jump_to(self, market_us: int, most_work: int | None) -> bool:
        if market_us < self.now_us:
            now, then = (f"{toronto(each):%Y-%m-%d %H:%M:%S}" for each in (self.now_us, market_us))
            raise ClockBackwardsError(
                f"The clock cannot go back from {now} to {then}; reset the venue first"
            )
        try:
            return self._run_until(market_us, self.steady_us + market_us - self.now_us, most_work)
        finally:
            self.set_speed(self.clock.speed)

    def seconds_until_due(self) -> float | None:
        market_us, steady_us = self.clock.read()
        market_wait_us = self._next_on_market_time().at_us - market_us
        steady_wait_us = self._next_on_steady_time().at_us - steady_us
        if market_wait_us <= 0 or steady_wait_us <= 0:
            return 0
        if not self.clock.speed:
            return None
        return min(market_wait_us / self.clock.speed, steady_wait_us) / SECOND_US

    def has_nothing_due_for(self, wall_s: float) -> bool:
        """From the market time reached. False says only that `seconds_until_due` must be asked."""
        return self._nothing_due(self.now_us + int(wall_s * self.clock.speed * SECOND_US))

    def run(self, call: Call) -> None:
        """Run a call, and then whatever its commands' listeners ask for."""
        self.depth += 1
        try:
            while True:
                try:
                    call()
                except Exception:
                    self.survive(call)
                if not self.soon:
                    return
                call = self.soon.popleft()
        finally:
            self.depth -= 1

    def survive(self, what: object) -> None:
        """Called while handling an exception."""
        if not self.survives_errors:
            raise
        log.exception("unexpected error", input=repr(what))

    def _nothing_due(self, market_us: int) -> bool:
        """The quick answer that nearly every order gets."""
        for agenda in self.agendas:
            market = agenda.market
            if agenda.appointment_us <= market_us or market.timers or market.mid_phase:
                return False
            if market.market_timers and agenda.next_market_us() <= market_us:
                return False
        calls = self._market_calls
        return not self._steady_calls and not (calls and calls[0].due_us <= market_us)

    def _next_on_market_time(self) -> _Due:
        at_us, fire = NEVER_US, self._make_market_call
        for agenda in self.agendas:
            if (due_us := agenda.next_market_us()) < at_us:
                at_us, fire = due_us, agenda.fire_on_market_time
        if self._market_calls and self._market_calls[0].due_us < at_us:
            return _Due(self._market_calls[0].due_us, self._make_market_call)
        return _Due(at_us, fire)

    def _next_on_steady_time(self) -> _Due:
        at_us, fire = NEVER_US, self._make_steady_call
        for agenda in self.agendas:
            if (due_us := agenda.next_steady_us()) < at_us:
                at_us, fire = due_us, agenda.fire_on_steady_time
        if self._steady_calls and self._steady_calls[0].due_us < at_us:
            return _Due(self._steady_calls[0].due_us, self._make_steady_call)
        return _Due(at_us, fire)

    def _make_market_call(self) -> None:
        heappop(self._market_calls).call()

    def _make_steady_call(self) -> None:
        heappop(self._steady_calls).call()

    def _run_until(self, market_us: int, steady_us: int, most_work: int | None) -> bool:
        """Both readings move in proportion, which puts timers of either kind in one order."""
        from_market_us, from_steady_us = self.now_us, self.steady_us
        market_span, steady_span = market_us - from_market_us, steady_us - from_steady_us
        work_before = self.work
        while most_work is None or self.work - work_before < most_work:
            self.work += _WORK_OF_A_CALL
            due, timer = self._next_on_market_time(), self._next_on_steady_time()
            if timer.at_us <= steady_us:
                gone_us = max(timer.at_us - from_steady_us, 0)
                at_us = from_market_us + gone_us * market_span // (steady_span or 1)
                if at_us <= due.at_us:
                    self._move(at_us, timer.at_us)
                    self.run(timer.fire)
                    continue
            if due.at_us > market_us:
                self._move(market_us, steady_us)
                return True
            gone_us = max(due.at_us - from_market_us, 0)
            self._move(due.at_us, from_steady_us + gone_us * steady_span // (market_span or 1))
            self.run(due.fire)
        return False

    def _move(self, market_us: int, steady_us: int) -> None:
        self.now_us = max(self.now_us, market_us)
        self.steady_us = max(self.steady_us, steady_us)
