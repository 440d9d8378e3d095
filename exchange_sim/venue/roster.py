"""The venue's FIX sessions: which marketplace each belongs to, and how they come and go."""

import ssl
from collections.abc import Callable, Mapping

from exchange_sim.gateway.session.acceptor import Acceptor
from exchange_sim.gateway.session.session import Application, Session
from exchange_sim.journal.store import Journal
from exchange_sim.market.model.commands import SetOutage, StartDay
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.settings.models import SessionSettings, VenueSettings
from exchange_sim.venue.access import stored_form
from exchange_sim.venue.identity import Identity, name_in
from exchange_sim.venue.marketplace import Marketplace


class ByMarketplace:
    """The application behind the FIX port when there are several marketplaces."""

    def __init__(self, marketplaces: Mapping[str, Marketplace]) -> None:
        self._marketplaces = marketplaces

    def on_logon(self, session: Session) -> None:
        self._marketplaces[session.marketplace].inbound.on_logon(session)

    def on_logout(self, session: Session) -> None:
        marketplace = self._marketplaces[session.marketplace]
        marketplace.inbound.on_logout(session)
        marketplace.delay_line.follow_with_disconnection(session)

    def on_message(self, session: Session, fields: dict[str, str], text: str) -> None:
        self._marketplaces[session.marketplace].delay_line.on_message(session, fields, text)


class Roster:
    """Owns the acceptor. Sessions added while running are kept in the identity, for a restart."""

    def __init__(
        self,
        settings: VenueSettings,
        marketplaces: Mapping[str, Marketplace],
        identity: Identity,
        journal: Journal,
        *,
        tls: ssl.SSLContext | None,
        on_fatal: Callable[[Exception], None],
    ) -> None:
        self._settings = settings
        self._marketplaces = marketplaces
        self._identity = identity
        self._journal = journal
        application: Application = marketplaces[settings.comp_id].inbound
        if settings.marketplaces:
            application = ByMarketplace(marketplaces)
        self.acceptor = Acceptor(
            settings.comp_id,
            (),
            application,
            journal,
            settings.limits,
            tls=tls,
            on_fatal=on_fatal,
            open_session=self.add_session,
        )
        for session in settings.sessions:
            self._enrol(session)
        for marketplace in marketplaces.values() if settings.marketplaces else ():
            marketplace.scheduler.listeners.append(self._hear)

    def add_session(self, settings: SessionSettings) -> Session:
        """Raises ValueError if its name or CompIDs are taken, or its marketplace is unknown."""
        if settings.is_template:
            raise ValueError(f"{settings.comp_id} is a template, not one session")
        return self.acceptor.sessions[self.add(settings)]

    def add(self, settings: SessionSettings) -> str:
        """A session or a template. Returns its name."""
        comp_id = self._settings.comp_id
        if settings.comp_id in (comp_id, settings.target_at(comp_id)):
            raise ValueError(f"{settings.comp_id} is the venue's own CompID")
        if settings.marketplace_at(comp_id) not in self._marketplaces:
            known = ", ".join(self._marketplaces)
            raise ValueError(f"there is no marketplace {settings.marketplace}; there is {known}")
        namesake = self.acceptor.sessions.get(settings.session_name)
        if namesake and not settings.name and namesake.target != settings.target_at(comp_id):
            settings = settings.named_with_target(comp_id)
        self._enrol(settings)
        self._identity.added_sessions.append(stored_form(settings))
        self._identity.save(self._journal)
        return settings.session_name

    def recover(self, stored: Identity) -> None:
        for added in stored.added_sessions:
            if not self._has(name_in(added)):  # else the configuration has it now
                self._enrol(SessionSettings.model_validate(added))
                self._identity.added_sessions.append(added)

    def remove(self, name: str) -> None:
        """Raises RejectionError unless it was added while running, and is not in use."""
        if not self._has(name):
            raise RejectionError(RejectReason.WRONG_STATE, f"There is no session {name}")
        if all(name_in(each) != name for each in self._identity.added_sessions):
            text = f"{name} is in the configuration file, so it would be back at the next start"
            raise RejectionError(RejectReason.WRONG_STATE, text)
        if session := self.acceptor.sessions.get(name):
            marketplace = self._marketplaces[session.marketplace]
            if session.logged_on:
                raise RejectionError(RejectReason.WRONG_STATE, f"{name} is logged on")
            if marketplace.market.client_ids(name) or marketplace.delay_line.holds_any_of(session):
                text = f"{name} has orders today; it can be removed after a reset, or another day"
                raise RejectionError(RejectReason.WRONG_STATE, text)
            marketplace.outbound.remove(session)
        self.acceptor.remove_session(name)
        self._identity.remove_session(name)
        self._identity.save(self._journal)

    def _hear(self, outcome: Outcome) -> None:
        if type(outcome.command) in (SetOutage, StartDay):
            self.follow_outages()

    def follow_outages(self) -> None:
        """Drop the sessions of each marketplace that is down, and let the others' log on."""
        for comp_id, marketplace in self._marketplaces.items():
            if marketplace.down and comp_id not in self.acceptor.outages:
                self.acceptor.begin_outage(comp_id)
            elif not marketplace.down and comp_id in self.acceptor.outages:
                self.acceptor.end_outage(comp_id)

    def _has(self, name: str) -> bool:
        return name in self.acceptor.sessions or name in self.acceptor.templates

    def _enrol(self, settings: SessionSettings) -> None:
        if settings.is_template:
            self.acceptor.add_template(settings)
        else:
            session = self.acceptor.add_session(settings)
            self._marketplaces[session.marketplace].outbound.add(session)
        self._identity.add_session(settings)
        for marketplace in self._marketplaces.values():
            if marketplace.flow:
                marketplace.flow.desk.avoid_broker(settings.broker)
