"""The venue as a whole: its health, status and clock, and the reset."""

from datetime import timedelta
from typing import Literal, Self

from fastapi import HTTPException
from fastapi.responses import FileResponse
from pydantic import Field, model_validator

from exchange_sim import __version__, resources
from exchange_sim.control.access import TheVenue
from exchange_sim.control.describe.values import moment, time_of_day
from exchange_sim.control.moments import parse_moment
from exchange_sim.control.router import ShapeRouter
from exchange_sim.control.shapes.venue import FullStatus, Health, Jump, PhaseStart
from exchange_sim.market.model.commands import BeginPhase, Phase
from exchange_sim.scheduler.calendar import (
    SECOND_US,
    first_trading_day,
    toronto,
)
from exchange_sim.scheduler.scheduler import Scheduler
from exchange_sim.scheduler.timetable import timetable
from exchange_sim.settings.values import Number, Table
from exchange_sim.venue.timekeeper import JumpEndedError
from exchange_sim.venue.venue import Venue

router = ShapeRouter(tag="venue")

_LONGEST_JUMP_DAYS = 400


class ClockChange(Table):
    """A move of the market clock, a new speed, or both."""

    to: str | None = Field(
        default=None, description="A time today (`15:50`), or a moment (`2026-03-03T09:30`)"
    )
    advance: Number | None = Field(
        default=None, ge=-1e9, le=1e9, description="Seconds of market time"
    )
    phase: Phase | None = Field(default=None, description="The next time that this phase begins")
    speed: Number | None = Field(
        default=None, ge=0, le=100_000, description="0 stopped, 1 real time, 60 a minute a second"
    )

    @model_validator(mode="after")
    def _one_move(self) -> Self:
        moves = sum(move is not None for move in (self.to, self.advance, self.phase))
        if moves > 1 or (not moves and self.speed is None):
            raise ValueError("give one of to, advance and phase, or a speed, or both")
        return self


@router.get("/health")
async def health(venue: TheVenue) -> Health:
    """200 while FIX connections are accepted."""
    if venue.stopping.is_set():
        raise HTTPException(503, "The venue is stopping")
    return Health(status="ok")


@router.get("/api/status")
async def status(venue: TheVenue) -> FullStatus:
    """The phase, the market time, and today's timetable."""
    scheduler, settings = venue.scheduler, venue.settings
    if scheduler.clock.speed:
        scheduler.catch_up()
        venue.flush()
    return FullStatus(
        phase=venue.market.day.phase,
        time=time_of_day(scheduler.now_us),
        date=toronto(scheduler.now_us).date(),
        datetime=moment(scheduler.now_us),
        speed=scheduler.clock.speed,
        rulebook=venue.rulebook.name,
        seed=settings.seed,
        comp_id=settings.comp_id,
        fix_port=venue.acceptor.port,
        tls=settings.tls is not None,
        persistent=settings.data_dir is not None,
        version=__version__,
        timetable=[
            PhaseStart(phase=phase, time=time_of_day(at_us))
            for phase, at_us in scheduler.phases_today()
        ],
        marketplaces=list(venue.marketplaces),
        jump=_jump(venue),
    )


@router.post("/api/clock")
async def move_clock(venue: TheVenue, change: ClockChange) -> FullStatus:
    """Everything due on the way happens in order. Going back is a 409.

    It ends a jump that is under way, whose caller gets a 409.
    """
    scheduler = venue.scheduler
    if venue.timekeeper.jump:
        _checked_target(scheduler, change)  # a call with a bad value must not end it
    async with venue.timekeeper.taking_over("a later call moved or set the clock"):
        scheduler.catch_up()
        target_us = _checked_target(scheduler, change)
        if target_us is None:
            venue.timekeeper.set_speed(change.speed or 0)
        else:
            await _jump_to(venue, target_us, change.speed)
    return await status(venue)


@router.delete("/api/clock/jump")
async def cancel_jump(venue: TheVenue) -> FullStatus:
    """End a jump where it is, if one is under way. The clock goes on at its earlier speed."""
    async with venue.timekeeper.taking_over("the operator cancelled it"):
        return await status(venue)


@router.post("/api/reset")
async def reset(venue: TheVenue, background_orders: bool = True) -> FullStatus:
    """Cancel every order and go back to the configured start. Connections stay up.

    With `background_orders=false` there are none until the next reset or restart.
    """
    await venue.reset(background_orders)
    return await status(venue)


@router.get("/api/dictionaries/{fix_version}", response_class=FileResponse)
async def download_dictionary(fix_version: Literal["FIX.4.2", "FIX.4.4"]) -> FileResponse:
    """The venue's data dictionary, in QuickFIX's format."""
    path = resources.dictionary_path(fix_version)
    return FileResponse(path, media_type="application/xml", filename=path.name)


async def _jump_to(venue: Venue, target_us: int, then_speed: float | None) -> None:
    try:
        await venue.timekeeper.jump_to(target_us, then_speed)
    except JumpEndedError as error:
        reached = toronto(venue.scheduler.now_us)
        text = f"The jump was ended at {reached:%Y-%m-%d %H:%M:%S}: {error}"
        raise HTTPException(503 if venue.stopping.is_set() else 409, text) from None


def _jump(venue: Venue) -> Jump | None:
    jump = venue.timekeeper.jump
    if jump is None:
        return None
    done_us = venue.scheduler.now_us - jump.from_us
    return Jump(to=moment(jump.to_us), progress=done_us / max(jump.to_us - jump.from_us, 1))


def _checked_target(scheduler: Scheduler, change: ClockChange) -> int | None:
    target_us = _target(scheduler, change)
    if target_us and target_us - scheduler.now_us > _LONGEST_JUMP_DAYS * 86_400 * SECOND_US:
        raise HTTPException(422, f"One jump can be {_LONGEST_JUMP_DAYS} days at most")
    return target_us


def _target(scheduler: Scheduler, change: ClockChange) -> int | None:
    if change.advance is not None:
        return scheduler.now_us + round(change.advance * SECOND_US)
    if change.phase is not None:
        return _next_start(scheduler, change.phase)
    if change.to is None:
        return None
    try:
        return parse_moment(change.to, toronto(scheduler.now_us).date())
    except ValueError as error:
        raise HTTPException(422, f"to {error}") from None


def _next_start(scheduler: Scheduler, phase: Phase) -> int:
    market, holidays = scheduler.market, scheduler.holidays
    next_day = first_trading_day(market.day.date + timedelta(days=1), holidays)
    for at_us, command in scheduler.today + timetable(
        next_day, market.rulebook, market.seed, holidays
    ):
        if isinstance(command, BeginPhase) and command.phase == phase and at_us >= scheduler.now_us:
            return at_us
    raise HTTPException(422, f"Rulebook {market.rulebook.name} has no {phase} phase")
