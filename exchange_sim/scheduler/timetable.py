"""What happens when on one calendar day."""

from collections.abc import Collection
from datetime import date, time, timedelta
from random import Random
from typing import NamedTuple

from exchange_sim.market.model.commands import (
    BeginPhase,
    Command,
    Phase,
    PublishImbalances,
    StartDay,
)
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.scheduler.calendar import SECOND_US, first_trading_day, instant, is_trading_day


class Appointment(NamedTuple):
    """A command, and the market time at which the timetable gives it."""

    at_us: int
    command: Command


def timetable(
    day: date, rulebook: Rulebook, seed: int, holidays: Collection[date]
) -> list[Appointment]:
    """The day's commands in order.

    The listing exchange's last one starts the next day, at midnight, for every marketplace.
    """
    tomorrow = day + timedelta(days=1)
    midnight = (
        [Appointment(instant(tomorrow, time()), StartDay(tomorrow))] if rulebook.calls else []
    )
    if not is_trading_day(day, holidays):
        return midnight
    times = rulebook.timetable

    def phase(name: Phase, at_us: int) -> Appointment:
        next_day = first_trading_day(tomorrow, holidays) if name == "closed" else None
        return Appointment(at_us, BeginPhase(name, next_day, in_slices=True))

    open_us, close_us = instant(day, times.continuous), instant(day, times.closing)
    if not rulebook.calls:
        return [phase("continuous", open_us), phase("closed", close_us)]
    imbalance_us = instant(day, times.moc_imbalance)
    appointments = [
        phase("pre_open", instant(day, times.pre_open)),
        phase("continuous", open_us),
        phase("moc_imbalance", imbalance_us),
    ]
    if rulebook.freeze_period:
        appointments.append(phase("moc_freeze", _freeze_instant(day, rulebook, seed)))
    interval_us = rulebook.imbalance_interval_s * SECOND_US
    rounds = range(imbalance_us, close_us, interval_us) if interval_us else [imbalance_us]
    appointments += [Appointment(at_us, PublishImbalances(in_slices=True)) for at_us in rounds]
    appointments += [
        phase("closing", close_us),
        phase("post_market_cancel", instant(day, times.post_market_cancel)),
        phase("extended", instant(day, times.extended)),
        phase("closed", instant(day, times.closed)),
        *midnight,
    ]
    return sorted(appointments, key=lambda appointment: appointment.at_us)


def _freeze_instant(day: date, rulebook: Rulebook, seed: int) -> int:
    """A whole millisecond after the earliest time, and not after the latest."""
    earliest_us = instant(day, rulebook.timetable.freeze_earliest)
    span_ms = (instant(day, rulebook.timetable.freeze_latest) - earliest_us) // 1_000
    return earliest_us + 1_000 * Random(f"{seed}/freeze/{day}").randint(min(1, span_ms), span_ms)
