"""Play scripts side by side, each against a new venue in this process."""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import partial

from exchange_sim.control.client import ControlClient
from exchange_sim.control.server import Running, running
from exchange_sim.reports.results import Result
from exchange_sim.scripts.model import Script
from exchange_sim.scripts.placement import Placement, SystemOptions
from exchange_sim.scripts.play import play_in_thread

_AT_ONCE = 4  # enough to fill the time that one spends waiting


async def play_on_fresh_venues(
    scripts: list[Script],
    timeout_s: float,
    on_result: Callable[[Result], None],
    options: SystemOptions | None = None,
) -> list[Result]:
    """The venues share this loop. Each script has a thread, as its steps block."""
    # Two copies of the user's system, or of a shell command, could fight over files and ports.
    alone = any(script.external or script.uses_shell for script in scripts)
    places = asyncio.Semaphore(1 if alone else _AT_ONCE)

    async def one(script: Script) -> Result:
        async with places, running(script.settings) as venue:
            placer = partial(_placed, venue)
            return await play_in_thread(script, placer, timeout_s, options or SystemOptions())

    results: list[Result] = []
    for task in [asyncio.create_task(one(script)) for script in scripts]:
        results.append(await task)
        on_result(results[-1])
    return results


@contextmanager
def _placed(venue: Running, script: Script) -> Iterator[Placement]:
    settings = script.settings
    with closing(ControlClient(venue.url, venue.token)) as control:
        yield Placement(
            control,
            (venue.host, venue.fix_port),
            settings.comp_id,
            script.sessions,
            {each.symbol: each.symbol for each in settings.symbols},
            token=venue.token,
        )
