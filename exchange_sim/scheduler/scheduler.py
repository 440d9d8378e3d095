"""One marketplace's way in: it stamps each command, runs it, and tells every listener."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from datetime import date, time

from exchange_sim.market.market import Market
from exchange_sim.market.model.commands import (
    BeginPhase,
    Command,
    Phase,
    PublishImbalances,
    StartDay,
)
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.rejections import RejectionError
from exchange_sim.scheduler.agenda import Agenda
from exchange_sim.scheduler.calendar import instant
from exchange_sim.scheduler.clock import Clock
from exchange_sim.scheduler.loop import SLICE, Call, ClockBackwardsError, CommandLoop
from exchange_sim.scheduler.timetable import Appointment

__all__ = ["SLICE", "ClockBackwardsError", "Hooks", "Listener", "Scheduler"]

Listener = Callable[[Outcome], None]

_ORDERS_READ_FOR_ONE = 4  # unit of work


@dataclass(frozen=True)
class Hooks:
    """How a scheduler's owner keeps its outcomes."""

    publish: Listener | None = None  # hears first; if it fails, the command is undone
    roll_back: Callable[[], None] | None = None  # undoes a command that failed halfway
    before_day: Callable[[], None] | None = None  # the moment at which the rules may change


class Scheduler:
    """Runs one market's commands. Schedulers that are given the same `loop` share its time."""

    def __init__(
        self,
        market: Market,
        holidays: Collection[date] = (),
        clock: Clock | None = None,
        *,
        hooks: Hooks | None = None,
        loop: CommandLoop | None = None,
    ) -> None:
        self.market = market
        self.holidays = holidays
        hooks = hooks or Hooks()
        self.publish, self.roll_back = hooks.publish, hooks.roll_back
        self._before_day = hooks.before_day
        self.listeners: list[Listener] = []
        self.loop = loop or CommandLoop(clock or Clock(), survives_errors=bool(self.roll_back))
        self.clock = self.loop.clock
        self.agenda = Agenda(market, holidays, self.execute)
        self.loop.agendas.append(self.agenda)

    @property
    def now_us(self) -> int:
        """The market time reached. A running clock is a little ahead of it until `catch_up`."""
        return self.loop.now_us

    @property
    def steady_us(self) -> int:
        return self.loop.steady_us

    @property
    def today(self) -> list[Appointment]:
        return self.agenda.today

    def phases_today(self) -> list[tuple[Phase, int]]:
        return [(each.phase, at_us) for at_us, each in self.today if isinstance(each, BeginPhase)]

    def start(self, day: date, at: time, speed: float = 0) -> None:
        """Begin afresh on this day, and go through its timetable up to this time."""
        self.loop.end_the_day()
        self.loop.set_time(instant(day, time()), self.steady_us, 0)
        self.execute(StartDay(day, fresh=True))
        self.jump_to(instant(day, at))
        self.set_speed(speed)

    def resume(self, now_us: int, steady_us: int, speed: float, last: Appointment | None) -> None:
        """Carry on with a restored market, whose latest appointment was `last`."""
        self.loop.set_time(now_us, steady_us, speed)
        self.agenda.plan(self.market.day.date, done=Appointment(*last) if last else None)

    def submit(self, command: Command) -> Outcome:
        """Run a command now, after what is due. A listener must use `soon` to do so.

        While the loop is behind, the command is stamped with the time reached: a client's batch
        of orders must not be made to do the loop's backlog.
        """
        loop = self.loop
        if self.clock.speed and not loop.depth and not loop.behind:
            loop.catch_up()
        return self.execute(command)

    def execute(self, command: Command) -> Outcome:
        """Run a command at the time that the market has reached."""
        loop, market = self.loop, self.market
        if market.mid_phase:
            while piece := market.slice_before(command):
                self.execute(piece)
            if type(command) is PublishImbalances:  # it reads every order, and changes none
                loop.work += market.orders_in(command.symbols or ()) // _ORDERS_READ_FOR_ONE
        starts_day = type(command) is StartDay
        if starts_day and self._before_day:
            self._before_day()
        try:
            outcome = self._apply(command)
        except RejectionError:
            raise
        except Exception:
            if self.roll_back:
                self.roll_back()
            raise
        loop.work += 1 + len(outcome.events) + len(outcome.orders) + len(outcome.listings)
        if starts_day:
            self.agenda.plan(market.day.date)
        self._tell(outcome)
        if loop.soon and not loop.depth:
            loop.run(loop.soon.popleft())
        return outcome

    def soon(self, call: Call) -> None:
        """Call this once every listener has heard of the present command."""
        self.loop.soon.append(call)

    def call_at(self, market_us: int, call: Call) -> None:
        """Call this at a market time. Such calls are not journalled, and `start` drops them."""
        self.loop.call_at(market_us, call)

    def call_after(self, delay_us: int, call: Call) -> None:
        """Call this after a real duration, which on a stopped clock passes only in a jump."""
        self.loop.call_at_steady(self.steady_us + delay_us, call)

    def catch_up(self) -> None:
        """Follow a running clock, for one slice of work at most."""
        self.loop.catch_up()

    def jump_to(self, market_us: int, most: int | None = None) -> bool:
        """Everything due on the way happens in order, up to and including that instant.

        False if it stopped short, having done the `most` work that it may.
        """
        return self.loop.jump_to(market_us, most)

    def set_speed(self, speed: float) -> None:
        self.loop.set_speed(speed)

    def seconds_until_due(self) -> float | None:
        """On the wall clock. None while the clock is stopped and nothing is overdue."""
        return self.loop.seconds_until_due()

    def _apply(self, command: Command) -> Outcome:
        outcome = self.market.apply(command, self.loop.now_us, self.loop.steady_us)
        if self.publish:
            self.publish(outcome)
        return outcome

    def _tell(self, outcome: Outcome) -> None:
        for listener in self.listeners:
            try:
                listener(outcome)
            except Exception:
                self.loop.survive(listener)
