"""HTTP connections: a deadline for each request, a limit on their number, and TLS.

A connection is *waiting* while the venue waits for its client: to finish a TLS handshake, to send
a whole request, or to read what it was sent. Only waiting connections are ever dropped.
"""

import asyncio
import math
import ssl
import time
from typing import Any, cast

import structlog
from uvicorn.protocols.http.h11_impl import H11Protocol

from exchange_sim.gateway.session.tls import Tls

log = structlog.get_logger()

_LOG_EVERY_S = 10  # a flood of connections must not flood the log


class Connections:
    """All the open connections of one HTTP port."""

    def __init__(self, *, limit: int, timeout_s: float, tls: ssl.SSLContext | None) -> None:
        self.limit = limit
        self.timeout_s = timeout_s
        self.tls = tls
        self._open: dict[Connection, None] = {}  # the one that has waited longest comes first
        self._logged_at_s: dict[str, float] = {}

    def protocol(self, **arguments: Any) -> "Connection":
        """What uvicorn calls for each new connection."""
        return Connection(self, **arguments)

    def admit(self, newcomer: "Connection") -> None:
        if len(self._open) >= self.limit:
            oldest = next((each for each in self._open if each.waiting), None)
            if oldest:
                oldest.drop()
                self.report("too many HTTP connections: dropping those idle for longest", oldest)
            else:
                self.report("too many HTTP connections, and none is idle: answering 503", newcomer)
        self._open[newcomer] = None

    def move_to_back(self, connection: "Connection") -> None:
        if connection in self._open:
            self._open[connection] = self._open.pop(connection)

    def forget(self, connection: "Connection") -> None:
        self._open.pop(connection, None)

    def report(self, event: str, connection: "Connection") -> None:
        now_s = time.monotonic()
        if now_s - self._logged_at_s.get(event, -math.inf) >= _LOG_EVERY_S:
            self._logged_at_s[event] = now_s
            log.warning(
                event,
                peer=connection.peer,
                http_connections=self.limit,
                http_idle_timeout_s=self.timeout_s,
            )


class Connection(H11Protocol):
    """uvicorn's HTTP protocol, which by itself waits for a first request for ever.

    TLS starts here, not at the listener, so that a client in mid-handshake is under the limits too.
    """

    def __init__(self, pool: Connections, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.peer = ""
        self._pool = pool
        self._socket: asyncio.Transport | None = None
        self._request_timer: asyncio.TimerHandle | None = None
        self._tls = Tls(pool.tls) if pool.tls else None

    @property
    def waiting(self) -> bool:
        cycle = self.cycle
        return cycle is None or cycle.more_body or cycle.response_complete or self.flow.write_paused

    def drop(self) -> None:
        self._pool.forget(self)
        self.connections.discard(self)  # uvicorn's own count, behind its 503
        if self._socket:
            self._socket.abort()

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        self._socket = transport
        host, port, *_ = transport.get_extra_info("peername") or ("", 0)
        self.peer = f"{host}:{port}"
        self._pool.admit(self)
        self._expect_request()
        if self._tls:
            transport = cast(asyncio.Transport, _Encrypting(transport, self._tls))
        super().connection_made(transport)
        self.scheme = "https" if self._tls else "http"

    def data_received(self, data: bytes) -> None:
        if self._tls and self._socket:
            try:
                data = self._tls.decrypt(data)
            except ssl.SSLError:
                self._pool.report(
                    "HTTP client did not use https, or distrusts the certificate", self
                )
                self.transport.close()
                return
            self._socket.write(self._tls.encrypt())  # our part of the handshake
        if data:
            super().data_received(data)

    def on_response_complete(self) -> None:
        self._pool.move_to_back(self)
        self._expect_request()
        super().on_response_complete()

    def connection_lost(self, exc: Exception | None) -> None:
        self._pool.forget(self)
        if self._request_timer:
            self._request_timer.cancel()
        super().connection_lost(exc)

    def _expect_request(self) -> None:
        if self._request_timer:
            self._request_timer.cancel()
        self._request_timer = self.loop.call_later(self._pool.timeout_s, self._time_out)

    def _time_out(self) -> None:
        if self.cycle is None or self.cycle.more_body:
            self._pool.report("HTTP connection sent no whole request in time: dropped", self)
            self.drop()
        elif self.cycle.response_complete:
            self.transport.close()  # what is still unsent of the answer goes first


class _Encrypting:
    """Stands for a socket's transport, and encrypts what is written to it."""

    def __init__(self, socket: asyncio.Transport, tls: Tls) -> None:
        self._socket = socket
        self._tls = tls

    def write(self, data: bytes) -> None:
        self._socket.write(self._tls.encrypt(data))

    def close(self) -> None:
        if not self._socket.is_closing():
            self._socket.write(self._tls.goodbye())
            self._socket.close()

    def __getattr__(self, name: str) -> Any:
        return getattr(self._socket, name)
