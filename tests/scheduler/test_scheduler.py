"""The timetable and the clock, against a wall clock that the test moves."""

from datetime import UTC, date, time

import pytest

from exchange_sim.market.model.commands import BeginPhase
from exchange_sim.market.model.events import Imbalance, PhaseBegan
from exchange_sim.scheduler.calendar import instant, toronto
from exchange_sim.scheduler.clock import Clock
from exchange_sim.scheduler.scheduler import ClockBackwardsError
from tests.support.market import MONDAY, Floor


class Running(Floor):
    def __init__(self, speed, **where):
        self.wall_ns = 0
        super().__init__(clock=Clock(lambda: self.wall_ns), speed=speed, **where)

    def wait(self, seconds):
        self.wall_ns += round(seconds * 1e9)
        self.scheduler.catch_up()


def now(market):
    return f"{toronto(market.scheduler.now_us):%H:%M:%S}"


def phase(market):
    return market.market.day.phase


def phases_until(market, day):
    """Each phase that begins on the way to the start of that day, with its Toronto time."""
    begun = []

    def listen(outcome):
        if isinstance(outcome.command, BeginPhase):
            begun.append((outcome.command.phase, toronto(outcome.time_us)))

    market.scheduler.listeners.append(listen)
    market.to("00:00", day)
    return begun


def freeze_us(**where):
    return dict(Floor(at="00:00", **where).scheduler.phases_today())["moc_freeze"]


@pytest.mark.parametrize(
    ("rulebook", "closing_periods"),
    [
        ("2011", ["moc_imbalance 15:40"]),
        ("2019", ["moc_imbalance 15:40"]),
        ("2021", ["moc_imbalance 15:50", "moc_freeze 15:56"]),
        ("2022", ["moc_imbalance 15:50", "moc_freeze 15:56"]),
    ],
)
def test_every_phase_and_the_roll_to_the_next_day(rulebook, closing_periods):
    begun = phases_until(Floor(rulebook, at="00:00"), date(2026, 3, 4))

    assert [f"{name} {at:%H:%M}" for name, at in begun] == 2 * [
        "pre_open 07:00", "continuous 09:30", *closing_periods, "closing 16:00",
        "post_market_cancel 16:10", "extended 16:15", "closed 17:00",
    ]  # fmt: skip


def test_weekends_and_holidays_have_no_phases():
    market = Floor(at="00:00", day=date(2026, 4, 2), holidays={date(2026, 4, 3)})

    assert {at.day for _, at in phases_until(market, date(2026, 4, 7))} == {2, 6}


@pytest.mark.parametrize(
    ("friday", "tuesday", "utc"),
    [
        (date(2026, 3, 6), date(2026, 3, 10), ["14:30", "13:30"]),
        (date(2026, 10, 30), date(2026, 11, 3), ["13:30", "14:30"]),
    ],
)
def test_the_opening_follows_daylight_saving(friday, tuesday, utc):
    begun = phases_until(Floor(at="00:00", day=friday), tuesday)

    assert [f"{at.astimezone(UTC):%H:%M}" for name, at in begun if name == "continuous"] == utc


def test_the_freeze_is_one_seeded_instant_in_its_minute():
    instants = [freeze_us(seed=seed) for seed in range(20)]

    earliest, latest = instant(MONDAY, time(15, 56)), instant(MONDAY, time(15, 57))
    assert all(earliest < each <= latest for each in instants)
    assert len(set(instants)) > 15
    assert freeze_us(seed=3) == instants[3]


def test_a_half_day():
    times = {
        "moc_imbalance": "12:50", "freeze_earliest": "12:56", "freeze_latest": "12:56",
        "closing": "13:00", "post_market_cancel": "13:10", "extended": "13:15", "closed": "13:30",
    }  # fmt: skip
    market = Floor(at="12:00", timetable=times)

    begun = phases_until(market, date(2026, 3, 3))

    assert [f"{at:%H:%M}" for _, at in begun] == sorted(set(times.values()))


@pytest.mark.parametrize(("speed", "seconds"), [(1, 60), (60, 1), (0.5, 120)])
def test_a_running_clock_reaches_the_opening_on_time(speed, seconds):
    market = Running(speed, at="09:29")
    assert market.scheduler.seconds_until_due() == seconds

    market.wait(seconds - 0.001)
    assert phase(market) == "pre_open"
    market.wait(0.001)
    assert (phase(market), now(market)) == ("continuous", "09:30:00")


def test_a_command_comes_after_whatever_was_due():
    market = Running(1, at="09:29:59")
    market.wall_ns += 2 * 10**9

    assert market.buy(100, "10.00", duration="ioc").status == "cancelled"


def test_a_stopped_clock_stays_until_it_is_started():
    market = Running(60)
    market.wait(1)
    market.scheduler.set_speed(0)

    market.wait(1_000)
    assert (now(market), market.scheduler.seconds_until_due()) == ("10:01:00", None)
    market.scheduler.set_speed(1)
    market.wait(5)
    assert now(market) == "10:01:05"


def test_a_running_clock_carries_on_from_a_jump_and_never_goes_back():
    market = Running(1)
    market.to("15:50")
    market.wait(5)

    with pytest.raises(ClockBackwardsError):
        market.to("15:50:04")
    assert (phase(market), now(market)) == ("moc_imbalance", "15:50:05")


def test_a_jump_can_be_made_in_slices():
    market, close_us = Floor(at="15:49"), instant(MONDAY, time(16))

    assert not market.scheduler.jump_to(close_us, most=50)
    assert "15:50:00" < now(market) < "15:53:00"
    assert market.scheduler.jump_to(close_us)
    assert (phase(market), len(market.events(Imbalance))) == ("closing", 60)


def test_a_clock_too_fast_to_follow_slips_and_skips_no_phase():
    market = Running(86_400, at="00:00")

    market.wait(30)
    assert toronto(market.scheduler.now_us).date() < date(2026, 3, 9)
    for _ in range(5):
        market.wait(1)

    begun = [each.phase for each in market.events(PhaseBegan)]
    assert len(begun) > 24 and begun == (begun[:8] * 30)[: len(begun)]


@pytest.mark.parametrize("at", ["06:00", "15:50", "15:55:05", "16:00"])
def test_a_resumed_scheduler_repeats_and_skips_nothing(at):
    whole, market = Floor(at="18:00"), Floor(at=at)
    scheduler = market.scheduler
    done = [each for each in scheduler.today if each[0] <= scheduler.now_us]

    scheduler.resume(scheduler.now_us, scheduler.steady_us, 0, done[-1] if done else None)
    market.to("18:00")

    assert market.log == whole.log


def test_calls_are_made_in_time_order_among_the_phases():
    market, heard = Floor(at="09:00"), []
    for at in (time(9, 31), time(9, 29), time(9, 30)):
        market.scheduler.call_at(
            instant(MONDAY, at), lambda: heard.append((now(market), phase(market)))
        )

    market.to("10:00")

    assert heard == [("09:29:00", "pre_open"), *((f"09:3{m}:00", "continuous") for m in (0, 1))]


@pytest.mark.parametrize("speed", [1, 60])
def test_long_lifes_second_is_a_real_second(speed):
    market = Running(speed)
    buy = market.buy(100, "10.00", long_life=True)
    buy.cancel()
    assert 1.005 <= market.scheduler.seconds_until_due() <= 1.010

    market.wait(1.004)
    assert buy.status == "pending_cancel"
    market.wait(0.006)
    assert buy.status == "cancelled"


@pytest.mark.parametrize(
    ("speed", "wait", "late"), [(60, 0.499, False), (60, 0.5, True), (0, 9, False)]
)
def test_the_firm_up_window_is_a_real_half_second(speed, wait, late):
    market = Running(speed)
    market.away("10.00", "10.02")
    buy = market.buy(10_000, conditional="conditional")
    market.sell(10_000, conditional="conditional")

    market.wait(wait)

    assert (buy.firm_up().status == "rejected") == late


def test_starting_again_empties_the_books_and_repeats_no_id():
    market = Floor()
    before = market.buy(100, "10.00", duration="gtc", long_life=True)
    before.cancel()

    market.scheduler.start(MONDAY, time(10))

    assert market.bids == []
    assert market.buy(100, "10.00").id > before.id
