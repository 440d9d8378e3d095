"""The reading half of a client's socket, before and after logon."""

import asyncio
import socket
import ssl
from time import perf_counter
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

_RUN_MESSAGES = 16  # read ahead at a time; many more would outgrow the processor's cache
_TLS_HANDSHAKE = b"\x16\x03"


class Host(Protocol):
    """What a connection needs of the acceptor."""

    def opened(self, connection: "Connection") -> None: ...

    def closed(self, connection: "Connection") -> None: ...

    def admit(self, connection: "Connection", raw: bytes) -> Session | None: ...

    def refuse(self, connection: "Connection", comp_id: str, reason: str) -> None: ...


class Connection(asyncio.Protocol):
    """Reads in turns. While it has input left over, it takes no more from the socket."""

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
        self._unhandled: list[Incoming] = []
        self._oversize: Oversize | None = None  # what follows them
        self._logon: bytes | None = None  # to be admitted once `_password_check` is done
        self._password_check: asyncio.Future[None] | None = None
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
                self._transport.write(self._tls.encrypt())  # the alert that says why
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
        if self._password_check:
            self._password_check.cancel()
        self._host.closed(self)

    def pause_writing(self) -> None:
        self.wire.congested = True

    def resume_writing(self) -> None:
        self.wire.congested = False
        if self._session:
            self._session.resume()

    def admit_after(self, password_check: asyncio.Future[None], logon: bytes) -> None:
        self._password_check, self._logon = password_check, logon

    def _take_turn(self, _: object = None) -> None:
        until_s = self._batch.begin_turn()
        try:
            more = not self._batch.failed and self._read(until_s)
            if not more and self._tls and self._tls.closed:
                self._answer_close_notify()
        except Exception:
            log.exception("connection failed", peer=self.wire.peer)
            self._end("Internal error")
            more = False
        finally:
            self._batch.end_turn()
        if more != self._paused and not self._transport.is_closing():
            (self._transport.pause_reading if more else self._transport.resume_reading)()
        self._paused = more
        if not more:
            return
        if self._logon and self._password_check:
            self._password_check.add_done_callback(self._take_turn)
        elif self._session and self._session.long_answers.unfinished:
            self._session.long_answers.call_when_finished(self._take_turn)
        else:
            asyncio.get_running_loop().call_soon(self._take_turn)

    def _read(self, until_s: float) -> bool:
        """Handle one turn's messages, and say whether there may be more."""
        if not self._session:
            self._read_logon()
        session = self._session
        if not session:
            return self._logon is not None
        may_be_more = True
        while session.logged_on and not self.wire.closing:
            if not self._unhandled and not self._oversize:
                may_be_more = self._read_ahead(session)
            self._unhandled = session.receive(self._unhandled, until_s)
            if session.long_answers.unfinished:
                return True
            if not (self._unhandled or session.has_due):
                if self._oversize:
                    self._end(self._oversize.reason)
                if self._oversize or not may_be_more:
                    break
            if perf_counter() >= until_s:
                return True
        return False

    def _read_logon(self) -> None:
        first, self._logon = self._logon or self._framer.next(), None
        if self.wire.closing:
            return
        if isinstance(first, bytes):
            self._admit(first)
        elif isinstance(first, Oversize):
            self._end(first.reason)
        elif first:
            self._skip(first)

    def _read_ahead(self, session: Session) -> bool:
        """Read the next few messages, and say whether the framer may have more."""
        for _ in range(_RUN_MESSAGES):
            item = self._framer.next()
            if isinstance(item, bytes):
                try:
                    self._unhandled.append(session.reader.read(item))
                except GarbledError as error:
                    self._skip(Garbled(str(error), item))
            elif isinstance(item, Garbled):
                self._skip(item)
            else:
                self._oversize = item
                return False
        return True

    def _admit(self, raw: bytes) -> None:
        try:
            self._session = self._host.admit(self, raw)
        except GarbledError as error:
            self._skip(Garbled(str(error), raw))

    def _skip(self, garbled: Garbled) -> None:
        if self._session:  # FIX ignores it, and the gap that it leaves brings a resend
            self._session.note_garbled(garbled)
            self._garbled += 1
            if self._garbled.bit_count() == 1:  # the 1st, 2nd, 4th...: junk cannot fill the log
                name, count = self._session.name, self._garbled
                log.warning("garbled input", session=name, reason=garbled.reason, count=count)
        elif garbled.raw.startswith(_TLS_HANDSHAKE):
            self._host.refuse(self, "", "the client began a TLS handshake, expected plain FIX")
        else:
            self._host.refuse(self, sender_in(garbled.raw), f"garbled: {garbled.reason}")

    def _end(self, reason: str) -> None:
        if self._session:
            self._session.expel(reason)
        else:
            self._host.refuse(self, "", reason)

    def _answer_close_notify(self) -> None:
        if self._session:
            self._leave()  # ours follows the session's last words
        else:
            self.wire.close()

    def _leave(self) -> None:
        if self._session and not self.wire.closing:  # or the session has let this connection go
            self._session.disconnect("the client closed the connection")
            self._batch.flush()
