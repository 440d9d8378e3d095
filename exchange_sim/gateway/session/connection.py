"""The reading half of a client's socket, before and after logon."""

import asyncio
import socket
import ssl
from typing import Protocol, cast

import structlog

from exchange_sim.fix.framing import Framer, Garbled, GarbledError, Oversize
from exchange_sim.gateway.session.batch import Batch
from exchange_sim.gateway.session.logon import sender_in
from exchange_sim.gateway.session.reader import Incoming
from exchange_sim.gateway.session.session import Session
from exchange_sim.gateway.session.tls import Tls
from exchange_sim.gateway.session.wire import Wire

log = structlog.get_logger()

_TURN_MESSAGES = 256  # then every other client has its turn
_TLS_HANDSHAKE = b"\x16\x03"


class Host(Protocol):
    def opened(self, connection: "Connection") -> None: ...

    def closed(self, connection: "Connection") -> None: ...

    def admit(self, connection: "Connection", raw: bytes) -> Session | None: ...

    def refuse(self, connection: "Connection", comp_id: str, reason: str) -> None: ...


class Connection(asyncio.Protocol):
    wire: Wire
    _transport: asyncio.Transport

    def __init__(
        self, host: Host, batch: Batch, message_bytes: int, tls: ssl.SSLContext | None
    ) -> None:
        self._host = host
        self._batch = batch
        self._framer = Framer(message_bytes)
        self._tls = Tls(tls) if tls else None
        self._session: Session | None = None
        self._paused = False
        self._garbled = 0

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self.wire = Wire(self._transport, self._tls)
        # The only sign of a dead client that asked for no heartbeats.
        transport.get_extra_info("socket").setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
        self._host.opened(self)

    def data_received(self, data: bytes) -> None:
        if self.wire.closing:
            return
        if self._tls:
            try:
                data = self._tls.decrypt(data)
            except ssl.SSLError as error:
                self._end(f"TLS failed ({error.reason}), expected a TLS client")
                return
            self._transport.write(self._tls.encrypt())
        self._framer.feed(data)
        if not self._paused:
            self._take_turn()

    def eof_received(self) -> None:
        self._leave()

    def connection_lost(self, error: Exception | None) -> None:
        self._leave()
        self.wire.abort()
        self._host.closed(self)

    def pause_writing(self) -> None:
        self.wire.congested = True

    def resume_writing(self) -> None:
        self.wire.congested = False
        if self._session:
            self._session.resume()

    def _take_turn(self) -> None:
        self._batch.busy = True
        try:
            more = not self._batch.failed and self._read()
        except Exception:
            log.exception("connection failed", peer=self.wire.peer)
            self._end("Internal error")
            more = False
        finally:
            self._batch.busy = False
        self._batch.flush()
        if more != self._paused and not self._transport.is_closing():
            (self._transport.pause_reading if more else self._transport.resume_reading)()
        self._paused = more
        if more:
            asyncio.get_running_loop().call_soon(self._take_turn)

    def _read(self) -> bool:
        """Handle one turn's messages, and say whether there may be more."""
        left = _TURN_MESSAGES
        while left > 0:
            session, raws = self._session, []
            if self.wire.closing or (session and not session.logged_on):
                return False
            while isinstance(item := self._framer.next(), bytes):
                raws.append(item)
                if not session or len(raws) == left:
                    break
            left -= len(raws) + isinstance(item, Garbled)
            if session and raws:
                session.receive(self._readable(session, raws))
            elif raws and not self._admit(raws[0]):
                return False
            if item is None or (session and not session.logged_on):
                return False
            if isinstance(item, Oversize):
                self._end(item.reason)
            elif isinstance(item, Garbled):
                self._skip(item)
        return True

    def _readable(self, session: Session, raws: list[bytes]) -> list[Incoming]:
        messages = []
        for raw in raws:
            try:
                messages.append(session.reader.read(raw))
            except GarbledError as error:
                self._skip(Garbled(str(error), raw))
        return messages

    def _admit(self, raw: bytes) -> Session | None:
        try:
            self._session = self._host.admit(self, raw)
        except GarbledError as error:
            self._skip(Garbled(str(error), raw))
        return self._session

    def _skip(self, garbled: Garbled) -> None:
        if self._session:  # FIX ignores it, and the gap that it leaves brings a resend
            self._garbled += 1
            if self._garbled.bit_count() == 1:  # the 1st, 2nd, 4th...: junk cannot fill the log
                comp_id, count = self._session.comp_id, self._garbled
                log.warning("garbled input", session=comp_id, reason=garbled.reason, count=count)
        elif garbled.raw.startswith(_TLS_HANDSHAKE):
            self._host.refuse(self, "", "the client began a TLS handshake, expected plain FIX")
        else:
            self._host.refuse(self, sender_in(garbled.raw), f"garbled: {garbled.reason}")

    def _end(self, reason: str) -> None:
        if self._session:
            self._session.expel(reason)
        else:
            self._host.refuse(self, "", reason)

    def _leave(self) -> None:
        if self._session and not self.wire.closing:  # or the session has let this connection go
            self._session.disconnect("the client closed the connection")
            self._batch.flush()
