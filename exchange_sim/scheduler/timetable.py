"""What happens when on one calendar day."""

from collections.abc import Collection
from datetime import date, time, timedelta
from random import Random

from exchange_sim.market.model.commands import BeginPhase, Command, PublishImbalances, StartDay
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.scheduler.calendar import SECOND_US, first_trading_day, instant, is_trading_day

Appointment = tuple[int, Command]


def timetable(
    day: date, rulebook: Rulebook, seed: int, holidays: Collection[date]
) -> list[Appointment]:
    """The day's commands in order. The last starts the next day, at midnight."""
    tomorrow = day + timedelta(days=1)
    midnight = (instant(tomorrow, time()), StartDay(tomorrow))
    if not is_trading_day(day, holidays):
        return [midnight]
    times = rulebook.timetable
    imbalance_us, close_us = instant(day, times.moc_imbalance), instant(day, times.closing)
    appointments: list[Appointment] = [
        (instant(day, times.pre_open), BeginPhase("pre_open")),
        (instant(day, times.continuous), BeginPhase("continuous")),
        (imbalance_us, BeginPhase("moc_imbalance")),
    ]
    if rulebook.freeze_period:
        appointments.append((_freeze_instant(day, rulebook, seed), BeginPhase("moc_freeze")))
    interval_us = rulebook.imbalance_interval_s * SECOND_US
    rounds = range(imbalance_us, close_us, interval_us) if interval_us else [imbalance_us]
    appointments += [(at_us, PublishImbalances()) for at_us in rounds]
    appointments += [
        (close_us, BeginPhase("closing")),
        (instant(day, times.post_market_cancel), BeginPhase("post_market_cancel")),
        (instant(day, times.extended), BeginPhase("extended")),
        (instant(day, times.closed), BeginPhase("closed", first_trading_day(tomorrow, holidays))),
        midnight,
    ]
    return sorted(appointments, key=lambda appointment: appointment[0])


def _freeze_instant(day: date, rulebook: Rulebook, seed: int) -> int:
    """A whole millisecond after the earliest time, and not after the latest."""
    earliest_us = instant(day, rulebook.timetable.freeze_earliest)
    span_ms = (instant(day, rulebook.timetable.freeze_latest) - earliest_us) // 1_000
    return earliest_us + 1_000 * Random(f"{seed}/freeze/{day}").randint(min(1, span_ms), span_ms)
