"""The writing half of a client's socket."""

import asyncio
import time
from collections import deque

from exchange_sim.gateway.session.faults import Piece
from exchange_sim.gateway.session.tls import Tls

_LINGER_S = 2.0


class Wire:
    """Writes in order, each piece no sooner than its time."""

    def __init__(self, transport: asyncio.Transport, tls: Tls | None) -> None:
        host, port, *_ = transport.get_extra_info("peername") or ("unknown", 0)
        self.peer = f"{host}:{port}"
        self.closing = False
        self.congested = False  # the socket has all that it can take for now
        self._transport = transport
        self._tls = tls
        self._loop = asyncio.get_running_loop()
        self._delayed: deque[Piece] = deque()
        self._delayed_bytes = 0
        self._timer: asyncio.TimerHandle | None = None

    @property
    def waiting_bytes(self) -> int:
        return self._transport.get_write_buffer_size() + self._delayed_bytes

    @property
    def ready(self) -> bool:
        """Whether the client has kept up with what it was sent."""
        return not (self.congested or self._delayed)

    def write(self, pieces: list[Piece]) -> None:
        for due_s, data in pieces:
            if due_s or self._delayed:
                self._delayed.append((due_s, data))
                self._delayed_bytes += len(data)
            else:
                self._send(data)
        if self._delayed and not self._timer:
            self._write_delayed()

    def close(self) -> None:
        """Send what waits, then our end of the stream. The client has a moment to close its own.

        Closing outright with input unread resets the connection, and may lose the last Logout.
        """
        if self.closing:
            return
        self.closing = True
        self._cancel_timer()
        self._send(b"".join(data for _, data in self._delayed))
        self._delayed.clear()
        if self._transport.is_closing():
            return
        self._timer = self._loop.call_later(_LINGER_S, self.abort)
        try:
            if self._tls:
                self._transport.write(self._tls.goodbye())
            self._transport.write_eof()
        except OSError:
            self.abort()

    def abort(self) -> None:
        self.closing = True
        self._cancel_timer()
        self._delayed.clear()
        self._transport.abort()

    def _send(self, data: bytes) -> None:
        if data and not self._transport.is_closing():
            self._transport.write(self._tls.encrypt(data) if self._tls else data)

    def _write_delayed(self) -> None:
        self._timer = None
        while self._delayed:
            due_s, _ = self._delayed[0]
            wait_s = due_s - time.monotonic()
            if wait_s > 0:
                self._timer = self._loop.call_later(wait_s, self._write_delayed)
                return
            _, data = self._delayed.popleft()
            self._delayed_bytes -= len(data)
            self._send(data)

    def _cancel_timer(self) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer = None
