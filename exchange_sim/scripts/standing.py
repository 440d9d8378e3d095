"""Play scripts for a system that is already running, and that connects to a fixed port.

Such a system remembers ExecIDs and sequence numbers. So scripts share a venue for as long as their
settings allow, and the next venue takes over the sequence numbers.
"""

import asyncio
from collections.abc import Callable
from contextlib import closing
from functools import partial

from exchange_sim.control.client import ControlClient
from exchange_sim.control.server import running
from exchange_sim.gateway.gate import Gate
from exchange_sim.gateway.session.session import Session
from exchange_sim.reports.results import Result
from exchange_sim.scripts.model import Script
from exchange_sim.scripts.placement import SystemOptions
from exchange_sim.scripts.play import play_in_thread
from exchange_sim.scripts.remote import RunningVenue
from exchange_sim.settings.models import VenueSettings
from exchange_sim.venue.venue import Venue


async def play_on_standing_venues(
    scripts: list[Script],
    timeout_s: float,
    on_result: Callable[[Result], None],
    options: SystemOptions,
) -> list[Result]:
    results: list[Result] = []
    earlier: dict[str, Session] = {}
    for settings, sharing in _by_venue(scripts):
        async with running(settings, prepare=partial(_prepare, earlier)) as ready:
            with closing(ControlClient(ready.url, ready.token)) as control:
                venue = await asyncio.to_thread(
                    RunningVenue, control, reset=True, token=ready.token, made_for_scripts=True
                )
                for script in sharing:
                    results.append(await play_in_thread(script, venue.place, timeout_s, options))
                    on_result(results[-1])
            sessions = ready.venue.acceptor.sessions
            if len(results) < len(scripts):  # after a Logout, some engines do not dial again
                for session in sessions.values():
                    session.disconnect("the next script needs another venue")
            earlier |= {
                each.session_name: sessions[each.session_name] for each in settings.sessions
            }
    return results


def _prepare(earlier: dict[str, Session], venue: Venue) -> None:
    """The system may send an order the moment that the port opens."""
    for name, session in venue.acceptor.sessions.items():
        Gate(session, venue.acceptor.observers)
        if name in earlier:
            session.set_sequence_numbers(earlier[name].next_in, earlier[name].next_out)


def _by_venue(scripts: list[Script]) -> list[tuple[VenueSettings, list[Script]]]:
    venues: list[tuple[VenueSettings, list[Script]]] = []
    for script in scripts:
        own = script.settings.model_copy(
            update={"sessions": [script.sessions[name] for name in script.external]}
        )
        settings, sharing = venues[-1] if venues else (own, [])
        if sharing and (shared := _shared(settings, own)):
            venues[-1] = (shared, [*sharing, script])
        else:
            venues.append((own, [script]))
    return venues


def _shared(one: VenueSettings, other: VenueSettings) -> VenueSettings | None:
    """Settings that serve both, if the two differ only in their start and in more symbols."""
    symbols = {each.symbol: each for each in one.symbols}
    if any(symbols.setdefault(each.symbol, each) != each for each in other.symbols):
        return None
    start = min(one.clock.start, other.clock.start)

    def widened(settings: VenueSettings) -> VenueSettings:
        clock = settings.clock.model_copy(update={"start": start})
        return settings.model_copy(update={"symbols": list(symbols.values()), "clock": clock})

    return widened(one) if repr(widened(one)) == repr(widened(other)) else None
