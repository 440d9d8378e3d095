"""Run a venue with both of its ports, on the caller's event loop."""

import asyncio
import os
import secrets
import socket
from collections.abc import AsyncIterator, Callable, Iterable, Iterator
from contextlib import asynccontextmanager, contextmanager
from dataclasses import dataclass

import uvicorn
from fastapi import APIRouter

from exchange_sim.control.app import create_app
from exchange_sim.control.connections import Connections
from exchange_sim.control.guard import Guard, is_loopback
from exchange_sim.settings.models import VenueSettings
from exchange_sim.venue.access import tls_context
from exchange_sim.venue.venue import Venue


class PortError(Exception):
    """A port cannot be listened on. The text is one line for the user."""


@dataclass(frozen=True)
class Running:
    """A venue that is listening, and how to reach it."""

    venue: Venue
    host: str  # where a client on this machine reaches it
    fix_port: int
    http_port: int
    token: str | None
    https: bool = False

    @property
    def url(self) -> str:
        host = f"[{self.host}]" if ":" in self.host else self.host
        return f"{'https' if self.https else 'http'}://{host}:{self.http_port}"


class _Server(uvicorn.Server):
    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        yield  # signals are the caller's


@asynccontextmanager
async def running(
    settings: VenueSettings,
    more_routers: Callable[[Venue], Iterable[APIRouter]] | None = None,
    prepare: Callable[[Venue], None] | None = None,
    *,
    plain_tickets: bool = False,
) -> AsyncIterator[Running]:
    """Raises SettingsError, JournalError or PortError before anything is stored.

    `prepare` is called with the venue before any client can connect. `Venue` explains
    `plain_tickets`.
    """
    host, limits = settings.host, settings.limits
    tls = tls_context(settings.tls) if settings.tls and settings.tls.http else None
    connections = Connections(
        limit=limits.http_connections, timeout_s=limits.http_idle_timeout_s, tls=tls
    )
    token = settings.api_token.get_secret_value() if settings.api_token else None
    if token is None and not is_loopback(host):
        token = secrets.token_urlsafe(24)
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    with _port_errors("HTTP", host, settings.http_port):
        listener = socket.create_server((host, settings.http_port), family=family)
    with listener:
        # Accepted sockets inherit it. Without it, each answer's body waits for a delayed ACK.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        venue = Venue(settings, plain_tickets=plain_tickets)
        try:
            if prepare:
                prepare(venue)
            with _port_errors("FIX", host, settings.fix_port):
                await venue.start()
            app = create_app(venue, more_routers(venue) if more_routers else ())
            hosts = [host, *settings.allowed_hosts]
            config = uvicorn.Config(
                Guard(app, token, hosts, limits.http_body_bytes),
                lifespan="off",
                ws="none",
                interface="asgi3",
                log_config=None,
                log_level="error",
                access_log=False,
                proxy_headers=False,
                http=connections.protocol,  # type: ignore[arg-type]
                limit_concurrency=limits.http_connections + 1,  # reached only if none is idle
                timeout_graceful_shutdown=1,
            )
            _, http_port, *_ = listener.getsockname()
            local = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
            ready = Running(venue, local, venue.acceptor.port, http_port, token, https=bool(tls))
            server = _Server(config)
            serving = asyncio.create_task(server.serve([listener]))
            try:
                while not server.started and not serving.done():
                    await asyncio.sleep(0)
                yield ready
            finally:
                venue.stopping.set()
                server.should_exit = True
                await serving
        finally:
            await venue.stop()


@contextmanager
def _port_errors(name: str, host: str, port: int) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror
        raise PortError(
            f"Cannot listen for {name} on {host} port {port}: {cause}. "
            f"Choose another with --{name.lower()}-port or --host"
        ) from None
