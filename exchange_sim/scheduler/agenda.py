"""What one marketplace has still to do: the day's appointments, and its own timers."""

from collections import deque
from collections.abc import Callable, Collection
from datetime import date

from sortedcontainers import SortedDict

from exchange_sim.market.market import Market
from exchange_sim.market.model.commands import BeginPhase, Command, SkipSlice, StartDay
from exchange_sim.scheduler.timetable import Appointment, timetable

NEVER_US = 2**63


class Agenda:
    """Says when a market's next command is due on each clock, and fires it with `execute`."""

    def __init__(
        self, market: Market, holidays: Collection[date], execute: Callable[[Command], object]
    ) -> None:
        self.market = market
        self.today: list[Appointment] = []
        self._holidays = holidays
        self._execute = execute
        self._to_come: deque[Appointment] = deque()
        self.appointment_us = NEVER_US  # of the next to come

    def plan(self, day: date, done: Appointment | None = None) -> None:
        """Take up a day's timetable, of which everything up to `done` has happened."""
        self.today = timetable(day, self.market.rulebook, self.market.seed, self._holidays)
        self._to_come = deque(
            each for each in self.today if done is None or _in_order(each) > _in_order(done)
        )
        self._look_ahead()

    def next_market_us(self) -> int:
        market = self.market
        if market.mid_phase:
            return 0  # time stands still until every symbol has had its turn
        due_us = self.appointment_us
        return min(due_us, _first_us(market.market_timers)) if market.market_timers else due_us

    def next_steady_us(self) -> int:
        return _first_us(self.market.timers) if self.market.timers else NEVER_US

    def fire_on_market_time(self) -> None:
        """At one instant, an appointment comes before a timer."""
        if piece := self.market.next_slice():
            try:
                self._execute(piece)
            except Exception:
                if self.market.next_slice() == piece:  # it was undone, and would fail for ever
                    self._execute(SkipSlice(piece.symbols or ()))
                raise
        elif self._to_come and self._to_come[0].at_us == self.next_market_us():
            appointment = self._to_come.popleft()
            self._look_ahead()
            self._keep(appointment.command)
        else:
            self._fire_first(lambda: self.market.market_timers)

    def fire_on_steady_time(self) -> None:
        self._fire_first(lambda: self.market.timers)

    def _look_ahead(self) -> None:
        self.appointment_us = self._to_come[0].at_us if self._to_come else NEVER_US

    def _keep(self, command: Command) -> None:
        try:
            self._execute(command)
        finally:
            if isinstance(command, StartDay) and not self._to_come:
                self.plan(command.day)  # midnight failed, so the day goes on with its old orders

    def _fire_first(self, timers: "Callable[[], SortedDict[tuple[int, str], Command]]") -> None:
        """A command that fails is undone, which gives the market new tables of timers."""
        key, command = timers().peekitem(0)
        try:
            self._execute(command)
        finally:
            if timers().get(key) == command:  # it failed: do not loop
                del timers()[key]


def _first_us(timers: "SortedDict[tuple[int, str], Command]") -> int:
    (due_us, _), _ = timers.peekitem(0)
    return due_us


def _in_order(appointment: Appointment) -> tuple[int, bool]:
    """At one instant, a phase begins before the imbalances go out."""
    return appointment.at_us, not isinstance(appointment.command, BeginPhase)
