"""The venue: its parts, how they are wired, and how it starts, recovers and stops."""

import asyncio
import time
from collections.abc import Iterator

import structlog

from exchange_sim.flow.flow import Flow
from exchange_sim.gateway.inbound import Inbound
from exchange_sim.gateway.market_data.services import serve_market_data
from exchange_sim.gateway.outbound import Outbound
from exchange_sim.gateway.session.acceptor import Acceptor
from exchange_sim.gateway.session.session import Session
from exchange_sim.journal.store import Journal, JournalError
from exchange_sim.market.market import Market
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.recovery import restore
from exchange_sim.scheduler.calendar import first_trading_day, toronto
from exchange_sim.scheduler.scheduler import Scheduler
from exchange_sim.scheduler.timetable import Appointment
from exchange_sim.settings.models import SessionSettings, VenueSettings
from exchange_sim.settings.rulebooks import rulebook_of
from exchange_sim.venue import records
from exchange_sim.venue.access import stored_form, tls_context
from exchange_sim.venue.history import History
from exchange_sim.venue.identity import (
    Identity,
    disagreements,
    identity_of,
    session_key,
    stored_identity,
)
from exchange_sim.venue.timekeeper import Timekeeper

log = structlog.get_logger()


class Venue:
    """Raises SettingsError or JournalError if it cannot be built; the data is then untouched."""

    def __init__(self, settings: VenueSettings) -> None:
        self.settings = settings
        self.rulebook = rulebook_of(settings)
        self.stopping = asyncio.Event()
        self.failure: Exception | None = None  # why it cannot go on
        self.recovered = False
        self.longest_gc_pause_s = 0.0
        self._identity = identity = identity_of(settings, self.rulebook)
        tls = tls_context(settings.tls) if settings.tls else None
        self.market = Market(self.rulebook, identity.symbols, settings.seed, identity.limits)
        self.scheduler = Scheduler(self.market, frozenset(settings.clock.holidays))
        self.history = History()
        self.inbound = Inbound(self.scheduler, settings.limits.long_text_bytes)
        serve_market_data(self.scheduler, self.inbound)
        self.outbound = Outbound(self.market)
        self.journal = Journal(settings.data_dir, survive_power_loss=settings.survive_power_loss)
        try:
            self.acceptor = Acceptor(
                settings.comp_id,
                (),
                self.inbound,
                self.journal,
                settings.limits,
                tls=tls,
                on_fatal=self._fail,
            )
            self.timekeeper = Timekeeper(self.scheduler, self.journal, self.acceptor.flush)
            self.acceptor.call_after_flush(self.timekeeper.wake_when_due)
            self.scheduler.publish, self.scheduler.roll_back = self._publish, self._roll_back
            self.flow = settings.flow and Flow(settings.flow, self.scheduler, self.journal)
            self.inbound.screen = self.flow.screen if self.flow else None
            self._open()
        except BaseException:
            self.journal.close()
            raise

    async def start(self) -> None:
        """Listen for FIX. Raises OSError if the port is in use."""
        await self.acceptor.start(self.settings.host, self.settings.fix_port)
        self.timekeeper.start()

    async def stop(self) -> None:
        self.stopping.set()
        self.timekeeper.stop()
        if self.acceptor.port and not self.failure:
            self.timekeeper.save()
        await self.acceptor.stop()
        self.journal.close()

    def submit(self, command: c.Command) -> Outcome:
        """An operator's command. Every message that it caused is written before this returns."""
        try:
            return self.scheduler.submit(command)
        finally:
            self.flush()

    def flush(self) -> None:
        self.acceptor.flush()
        if self.failure:
            raise JournalError(str(self.failure))

    async def reset(self, background_orders: bool = True) -> None:
        """Empty books and the configured start time. Sessions and their numbers are untouched."""
        async with self.timekeeper.lock:
            if self.flow:
                self.flow.paused = not background_orders
            self.scheduler.execute(c.CancelEverything("The venue was reset"))
            self._start_afresh()
            self.timekeeper.set_speed(self.settings.clock.speed)

    def add_session(self, settings: SessionSettings) -> Session:
        """While running. Raises ValueError if its CompID is taken."""
        if settings.comp_id == self.settings.comp_id:
            raise ValueError(f"{settings.comp_id} is the venue's own CompID")
        session = self._add_session(settings)
        self._identity.added_sessions.append(stored_form(settings))
        self._identity.save(self.journal)
        self.flush()
        return session

    def _add_session(self, settings: SessionSettings) -> Session:
        session = self.acceptor.add_session(settings)
        self._identity.sessions[settings.comp_id] = session_key(settings)
        self.outbound.add(session)
        if self.flow:
            self.flow.desk.avoid_broker(settings.broker)
        return session

    def _open(self) -> None:
        stored = stored_identity(self.journal)
        for session in self.settings.sessions:
            self._add_session(session)
        if stored is None:
            self._start_afresh()
        else:
            self._recover(stored)
        self._identity.save(self.journal)

    def _start_afresh(self) -> None:
        clock = self.settings.clock
        today = toronto(time.time_ns() // 1_000).date()
        day = clock.date or first_trading_day(today, self.scheduler.holidays)
        self.scheduler.start(day, clock.start, clock.speed)
        if self.flow:
            self.flow.start()

    def _recover(self, stored: Identity) -> None:
        last: Appointment | None = None

        def noted() -> Iterator[Outcome]:
            nonlocal last
            for outcome in records.outcomes(self.journal):
                self.history.record(outcome)
                if isinstance(outcome.command, c.BeginPhase | c.PublishImbalances):
                    last = (outcome.time_us, outcome.command)
                yield outcome

        restore(self.market, noted())
        market, identity = self.market, self._identity
        if problems := list(disagreements(stored, identity, market.day.date)):
            raise JournalError(
                f"{self.settings.data_dir} is at odds with the configuration: "
                f"{'; '.join(problems)}. Put the configuration back, or use another data directory"
            )
        identity.first_day = stored.first_day
        for added in stored.added_sessions:
            if added["comp_id"] not in self.acceptor.sessions:
                self._add_session(SessionSettings.model_validate(added))
                identity.added_sessions.append(added)

        now_us, steady_us, speed = self.timekeeper.stored() or (0, 0, identity.speed)
        if steady_us <= market.steady_us:
            now_us, steady_us = market.now_us, market.steady_us
        speed = speed if identity.speed == stored.speed else identity.speed
        self.scheduler.resume(now_us, steady_us, speed, last)
        self.recovered = True
        for security in identity.symbols:
            if security.symbol not in self.market.books:
                self.scheduler.execute(c.AddSymbol(security))
        for session in self.acceptor.sessions.values():
            if session.settings.cancel_on_disconnect:
                self.scheduler.execute(c.Disconnected(session.comp_id))
        if self.flow:
            self.flow.start()

    def _publish(self, outcome: Outcome) -> None:
        letters, record = self.outbound.messages(outcome), records.encode(outcome)
        if type(outcome.command) is c.StartDay:
            self.journal.checkpoint(outcome.command.day.isoformat(), record)
        else:
            self.journal.append(record)
        self.history.record(outcome)
        for session, msg_type, body in letters:
            session.send(msg_type, body)

    def _roll_back(self) -> None:
        """A command failed halfway: go back to the last one that the journal has."""
        try:
            restore(self.market, records.outcomes(self.journal))
        except JournalError as error:
            self._fail(error)

    def _fail(self, error: Exception) -> None:
        self.failure = self.failure or error
        self.timekeeper.stop()
        self.stopping.set()
