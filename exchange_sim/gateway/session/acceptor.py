"""The FIX port: it listens, matches connections to sessions, and keeps their time."""

import asyncio
import ssl
import time
from collections import deque
from collections.abc import Callable, Iterable, Mapping
from datetime import UTC, datetime
from pathlib import Path

import structlog

from exchange_sim import resources
from exchange_sim.gateway.session import logon
from exchange_sim.gateway.session.admission import Admission, LogonError
from exchange_sim.gateway.session.batch import Batch
from exchange_sim.gateway.session.connection import Connection
from exchange_sim.gateway.session.dialect_reader import DialectReader
from exchange_sim.gateway.session.dialect_writer import DialectWriter
from exchange_sim.gateway.session.directory import Directory
from exchange_sim.gateway.session.logon import LogonFailure
from exchange_sim.gateway.session.reader import SERVED_TYPES, Reader, reader_for
from exchange_sim.gateway.session.session import Application, Observer, Session
from exchange_sim.journal.store import Journal
from exchange_sim.settings.models import Limits, SessionSettings

__all__ = ["Acceptor", "Application", "LogonFailure"]

log = structlog.get_logger()

_TICK_S = 0.1
_STOP_WAIT_S = 1.0
_FAILURES_KEPT = 100


class Acceptor:
    """Serves every session on one port, whatever CompID each logs on to.

    `open_session` is called to add the session that a template makes for a new client.
    """

    def __init__(
        self,
        comp_id: str,
        sessions: Iterable[SessionSettings],
        application: Application,
        journal: Journal,
        limits: Limits,
        *,
        tls: ssl.SSLContext | None = None,
        dictionaries: Mapping[str, Path] | None = None,
        on_fatal: Callable[[Exception], None],
        open_session: Callable[[SessionSettings], Session] | None = None,
    ) -> None:
        self.comp_id = comp_id
        self.port = 0
        self._directory = Directory(comp_id)
        self.sessions = self._directory.sessions  # by name
        self.templates = self._directory.templates
        self._admission = Admission(
            self._directory, open_session or self.add_session, self._reader_for
        )
        self.outages = self._admission.outages
        self.observers: list[Observer] = []
        self._application = application
        self._limits = limits
        self._tls = tls
        self._dictionaries = dictionaries or {}
        self._batch = Batch(journal, on_fatal)
        self._failures: deque[LogonFailure] = deque(maxlen=_FAILURES_KEPT)
        self._connections: set[Connection] = set()
        self._pending: dict[Connection, float] = {}  # with its deadline to log on, oldest first
        self._server: asyncio.Server | None = None
        self._timer: asyncio.TimerHandle | None = None
        for settings in sessions:
            (self.add_template if settings.is_template else self.add_session)(settings)

    def call_after_flush(self, hook: Callable[[], None]) -> None:
        """For work that each batch needs, but that no client should wait for."""
        self._batch.after_flush = hook

    @property
    def logon_failures(self) -> list[LogonFailure]:
        """The latest ones, oldest first."""
        return list(self._failures)

    def add_session(self, settings: SessionSettings) -> Session:
        """Raises ValueError if its name, or its pair of CompIDs, is taken."""
        if settings.is_template:
            raise ValueError(f"{settings.comp_id} is a template, not one session")
        settings = self._directory.brought_up_to_date(settings)
        self._directory.check_is_new(settings)
        translation = settings.translation
        session = Session(
            settings,
            self.comp_id,
            self._reader_for(settings),
            self._application,
            self.observers,
            self._batch,
            self._limits.output_bytes,
            writer=DialectWriter(self._dictionary(settings), translation) if translation else None,
        )
        self._directory.add(session)
        return session

    def add_template(self, settings: SessionSettings) -> None:
        """Raises ValueError if its name, or its pair of CompIDs, is taken."""
        self._directory.check_is_new(settings)
        self.templates[settings.session_name] = settings

    def remove_session(self, name: str) -> None:
        """A template's sessions outlive it. Raises KeyError if nothing has this name."""
        if self.templates.pop(name, None):
            return
        session = self.sessions[name]
        session.expel("The session was removed")
        session.set_sequence_numbers(next_in=1, next_out=1)  # for whoever has the name next
        self.flush()
        self._directory.remove(session)
        if not self._batch.busy:  # or its last words are still to be written
            session.close()

    def begin_outage(self, marketplace: str) -> None:
        """Drop a marketplace's clients with no Logout, and refuse them until `end_outage`."""
        self.outages.add(marketplace)
        for session in self.sessions.values():
            if session.marketplace == marketplace:
                session.disconnect(f"an outage of {marketplace}")

    def end_outage(self, marketplace: str) -> None:
        self.outages.discard(marketplace)

    async def start(self, host: str, port: int) -> None:
        """Listen. Port 0 picks a free one. Raises OSError if the port is in use."""
        loop = asyncio.get_running_loop()
        self._server = await loop.create_server(
            lambda: Connection(self, self._batch, self._limits.message_bytes, self._tls),
            host,
            port,
            backlog=512,
        )
        self.port = self._server.sockets[0].getsockname()[1]
        self._batch.loop = loop
        self._timer = loop.call_later(_TICK_S, self._tick)

    def flush(self) -> None:
        """Commit all that is pending, and only then write to the sockets.

        Inside one of the application's callbacks it does nothing: a flush follows the batch.
        """
        self._batch.flush()

    async def stop(self) -> None:
        """Log every client out, wait a moment for their answers, and close."""
        server, self._server = self._server, None
        if server:
            server.close()
            for connection in list(self._pending):
                connection.wire.abort()
            for session in self.sessions.values():
                session.logout("The venue is stopping")
            self.flush()
            deadline_s = time.monotonic() + _STOP_WAIT_S
            while self._has_clients() and time.monotonic() < deadline_s:
                await asyncio.sleep(0.002)
            for session in self.sessions.values():
                session.disconnect("the venue stopped")
            self.flush()
        if self._timer:
            self._timer.cancel()
        self._batch.loop = None
        self._admission.close()
        for connection in list(self._connections):
            connection.wire.abort()
        for session in self.sessions.values():
            session.close()
        await asyncio.sleep(0)  # the sockets close on the loop's next turn

    # The rest is for connections.

    def opened(self, connection: Connection) -> None:
        self._connections.add(connection)
        self._pending[connection] = time.monotonic() + self._limits.logon_timeout_s
        if not self._server or self._batch.failed:
            connection.wire.abort()
        elif len(self._pending) > self._limits.pending_connections:
            most = self._limits.pending_connections
            reason = f"dropped as the oldest of more than {most} connections yet to log on"
            self.refuse(next(iter(self._pending)), "", reason)

    def closed(self, connection: Connection) -> None:
        self._connections.discard(connection)
        self._pending.pop(connection, None)

    def admit(self, connection: Connection, raw: bytes) -> Session | None:
        """The session that a first message logs on to. None if it is refused, or must wait."""
        try:
            session = self._admission.admit(connection, raw)
        except LogonError as error:
            self.refuse(connection, error.comp_id, error.reason, error.target)
            return None
        if session:
            del self._pending[connection]
        return session

    def refuse(
        self, connection: Connection, comp_id: str, reason: str, target: str | None = None
    ) -> None:
        """With no `target`, any session of that CompID may be the one that was meant."""
        wire = connection.wire
        failure = LogonFailure(datetime.now(UTC), wire.peer, logon.printable(comp_id), reason)
        log.warning("logon failed", peer=wire.peer, comp_id=failure.comp_id, reason=reason)
        self._failures.append(failure)
        self._pending.pop(connection, None)
        sessions = [
            each for each in self._directory.sessions_of(comp_id) if target in (None, each.target)
        ]
        for session in sessions:
            session.last_logon_failure = failure
        if not any(session.writes_to(wire) for session in sessions):
            wire.abort()

    def _dictionary(self, settings: SessionSettings) -> Path:
        version = settings.fix_version
        return self._dictionaries.get(version) or resources.dictionary_path(version)

    def _reader_for(self, settings: SessionSettings) -> Reader:
        dictionary, unknown_tags = self._dictionary(settings), settings.unknown_tag_policy
        served = None if settings.fix_version in self._dictionaries else SERVED_TYPES
        if settings.translation or unknown_tags != "reject":
            return DialectReader(dictionary, served, settings.translation, unknown_tags)
        return reader_for(dictionary, served)

    def _has_clients(self) -> bool:
        return not self._batch.failed and any(each.logged_on for each in self.sessions.values())

    def _tick(self) -> None:
        self._timer = asyncio.get_running_loop().call_later(_TICK_S, self._tick)
        if self._batch.failed:
            for connection in list(self._connections):
                connection.wire.abort()
            return
        now_s = time.monotonic()
        for connection in [each for each, by_s in self._pending.items() if by_s <= now_s]:
            self.refuse(connection, "", f"no Logon within {self._limits.logon_timeout_s:g} s")
        for session in list(self.sessions.values()):
            session.tick(now_s)
        self.flush()
