"""Keeps Python's garbage collector away from a large book.

Orders and events hold no cycles, but a full collection still walks every queue that holds them,
which takes about a second for each million orders. So whatever has lasted is set aside.
"""

import asyncio
import gc
from collections.abc import Iterator
from contextlib import contextmanager
from time import perf_counter

from exchange_sim.venue.venue import Venue

_WORK_BETWEEN_FREEZES = 20_000  # as the command loop counts it: about 5,000 orders
_CHECK_S = 0.25


@contextmanager
def short_pauses(venue: Venue) -> Iterator[None]:
    """For a process that runs one venue: the collector belongs to the whole process."""
    started_s = 0.0

    def time_pause(phase: str, details: dict[str, int]) -> None:
        nonlocal started_s
        if phase == "start":
            started_s = perf_counter()
        else:
            venue.longest_gc_pause_s = max(venue.longest_gc_pause_s, perf_counter() - started_s)

    gc.freeze()
    gc.callbacks.append(time_pause)
    watching = asyncio.create_task(_freeze_as_it_grows(venue))
    try:
        yield
    finally:
        watching.cancel()
        gc.callbacks.remove(time_pause)


async def _freeze_as_it_grows(venue: Venue) -> None:
    entered_before, frozen_at = venue.market.day.orders_entered, venue.scheduler.loop.work
    while True:
        await asyncio.sleep(_CHECK_S)
        entered, work = venue.market.day.orders_entered, venue.scheduler.loop.work
        is_new_day = entered < entered_before
        if is_new_day:  # free what was set aside and has ended since
            gc.unfreeze()
        if is_new_day or work - frozen_at >= _WORK_BETWEEN_FREEZES:
            gc.collect()
            gc.freeze()
            frozen_at, entered_before = work, entered
