"""Takes a connection's first message to its session, or says why it has none."""

from collections.abc import Callable

from exchange_sim.fix.framing import parse_fields
from exchange_sim.fix.tags import Tag
from exchange_sim.gateway.session import logon
from exchange_sim.gateway.session.connection import Connection
from exchange_sim.gateway.session.directory import Directory
from exchange_sim.gateway.session.engine import why_invalid
from exchange_sim.gateway.session.password_checks import PasswordChecks
from exchange_sim.gateway.session.reader import Reader
from exchange_sim.gateway.session.session import Session
from exchange_sim.settings.sessions import SessionSettings


class LogonError(Exception):
    """A Logon is refused. It has a `target` only if the venue has such a pair of CompIDs."""

    def __init__(self, reason: str, comp_id: str, target: str | None = None) -> None:
        super().__init__(reason)
        self.reason = reason
        self.comp_id = comp_id
        self.target = target


class Admission:
    """Checks a Logon's address, terms and password, and makes a template's session if need be."""

    def __init__(
        self,
        directory: Directory,
        open_session: Callable[[SessionSettings], Session],
        reader_for: Callable[[SessionSettings], Reader],
    ) -> None:
        self.outages: set[str] = set()  # the marketplaces that refuse logons
        self._directory = directory
        self._open_session = open_session
        self._reader_for = reader_for
        self._passwords = PasswordChecks()

    def admit(self, connection: Connection, raw: bytes) -> Session | None:
        """None if the connection must wait for its password to be checked. Raises LogonError."""
        fields, directory = parse_fields(raw.decode("latin-1")), self._directory
        comp_id, target = fields.get(Tag.SenderCompID, ""), fields.get(Tag.TargetCompID, "")
        settings = directory.settings_for(comp_id, target)
        if settings is None:
            comp_ids, targets = directory.comp_ids(), directory.targets_of(comp_id)
            wrong = logon.wrong_address(fields, comp_ids=comp_ids, targets=targets)
            raise LogonError(wrong, comp_id)
        if reason := logon.wrong_terms(fields, settings) or self._outage_for(settings):
            raise LogonError(reason, comp_id, target)
        if settings.password:
            sent = logon.password_in(fields)
            is_right = self._passwords.verdict(settings.password, sent)
            if is_right is None:
                connection.admit_after(self._passwords.begin(settings.password, sent), raw)
                return None
            if not is_right:
                raise LogonError(logon.WRONG_PASSWORD, comp_id, target)
        try:
            session = directory.session_at(comp_id, target) or self._make_session(settings, raw)
        except ValueError as error:
            raise LogonError(str(error), comp_id, target) from None
        if reason := session.log_on(connection.wire, raw):
            raise LogonError(reason, comp_id, target)
        return session

    def close(self) -> None:
        self._passwords.close()

    def _outage_for(self, settings: SessionSettings) -> str | None:
        marketplace = settings.marketplace_at(self._directory.venue)
        if marketplace in self.outages:
            return f"{marketplace} has an outage, and takes no logons until it is restored"
        return None

    def _make_session(self, settings: SessionSettings, raw: bytes) -> Session:
        """Only a valid Logon uses up one of a template's places. Raises ValueError."""
        reader = self._reader_for(settings)
        if reason := why_invalid(reader.read(raw), reader.dictionary):
            raise ValueError(f"invalid Logon: {reason}")
        self._directory.check_has_room(settings)
        return self._open_session(settings)
