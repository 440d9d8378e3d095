"""Play a script against a venue of this process, with real sessions as its external brokers."""

import asyncio
import ssl
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from typing import Any

import httpx

from exchange_sim.control.app import create_app
from exchange_sim.control.client import ControlClient, trusting
from exchange_sim.reports.results import Result
from exchange_sim.scripts.model import Script
from exchange_sim.scripts.placement import Placement, SystemOptions, Teller
from exchange_sim.scripts.play import play_in_thread
from exchange_sim.scripts.remote import RunningVenue
from exchange_sim.venue.venue import Venue


async def play_on_venue(
    script: Script,
    venue: Venue,
    sessions: Mapping[str, str],
    timeout_s: float,
    *,
    reset: bool = True,
    allow_shell: bool = False,
    tell: Teller | None = None,
) -> Result:
    """`sessions` names the real session of each external broker. `tell` is called on this loop."""
    loop = asyncio.get_running_loop()

    def tell_on_loop(broker: str, line: str, intent: dict[str, Any] | None) -> None:
        if tell:
            loop.call_soon_threadsafe(tell, broker, line, intent)

    with closing(_DirectControl(venue, loop)) as control:

        @contextmanager
        def placed(script: Script) -> Iterator[Placement]:
            running = RunningVenue(control, reset, tls=_own_tls(venue), real_sessions=sessions)
            with running.place(script) as place:
                yield place

        options = SystemOptions(
            allow_shell=allow_shell, logon_timeout_s=timeout_s, tell=tell_on_loop
        )
        return await play_in_thread(script, placed, timeout_s, options)


class _DirectControl(ControlClient):
    """Reaches the venue's routes from another thread, with no HTTP port or token."""

    def __init__(self, venue: Venue, loop: asyncio.AbstractEventLoop) -> None:
        host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(venue.settings.host, venue.settings.host)
        self.url = str(httpx.URL(scheme="http", host=host, port=venue.settings.http_port or None))
        self._http = httpx.Client(
            base_url=self.url, transport=_LoopTransport(venue, loop), trust_env=False
        )


class _LoopTransport(httpx.BaseTransport):
    def __init__(self, venue: Venue, loop: asyncio.AbstractEventLoop) -> None:
        self._routes = httpx.ASGITransport(create_app(venue), raise_app_exceptions=False)
        self._loop = loop

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        return asyncio.run_coroutine_threadsafe(self._answer(request), self._loop).result()

    async def _answer(self, request: httpx.Request) -> httpx.Response:
        response = await self._routes.handle_async_request(request)
        return httpx.Response(response.status_code, content=await response.aread())


def _own_tls(venue: Venue) -> ssl.SSLContext | None:
    """Trusts the venue's own certificate, whichever host that names."""
    context = trusting(venue.settings.tls.certificate if venue.settings.tls else None)
    if context:
        context.check_hostname = False
    return context
