"""A router's sessions: the one to certify, and its others on each marketplace."""

from dataclasses import dataclass

from exchange_sim.gateway.session.session import Session
from exchange_sim.settings.errors import SettingsError
from exchange_sim.venue.venue import Venue


@dataclass(frozen=True)
class Destination:
    """Another marketplace, and the session on which the router reaches it."""

    marketplace: str
    protected: bool
    session: Session


def order_sessions(venue: Venue) -> dict[str, Session]:
    """Those that can be certified, by name. A router's others follow from its TSXV session."""
    return {
        name: session
        for name, session in venue.acceptor.sessions.items()
        if session.settings.role == "orders" and session.marketplace == venue.settings.comp_id
    }


def session_for(venue: Venue, comp_id: str | None) -> Session:
    """By its name, else by its SenderCompID."""
    able = order_sessions(venue)
    if comp_id is None:
        if not able:
            raise SettingsError("The venue has no session that takes orders; name one")
        return next(iter(able.values()))
    by_comp_id = (each for each in able.values() if each.comp_id == comp_id)
    session = able.get(comp_id) or next(by_comp_id, None)
    if session is None:
        known = ", ".join(list(able)[:10])
        raise SettingsError(f"{comp_id} is not a session that takes orders; these are: {known}")
    return session


def make_from_template(venue: Venue, comp_id: str | None) -> None:
    """A router whose CompID fits a template has no session until it first logs on."""
    acceptor = venue.acceptor
    if comp_id is None or any(comp_id in (s.name, s.comp_id) for s in acceptor.sessions.values()):
        return
    for template in acceptor.templates.values():
        if template.admits(comp_id):
            try:
                venue.add_session(template.for_client(comp_id))
            except ValueError as error:
                raise SettingsError(str(error), ("session",)) from None


def destinations(venue: Venue, main: Session) -> list[Destination]:
    """A session of the same broker will do; one with the same SenderCompID comes first."""
    own = [each for each in sessions_of_broker(venue, main) if each.settings.role == "orders"]
    own.sort(key=lambda each: each.comp_id != main.comp_id)
    found = []
    for marketplace in venue.settings.marketplaces:
        session = next((each for each in own if each.marketplace == marketplace.comp_id), None)
        if session:
            found.append(Destination(marketplace.comp_id, marketplace.protected, session))
    return found


def sessions_of_broker(venue: Venue, main: Session) -> list[Session]:
    sessions = venue.acceptor.sessions.values()
    return [each for each in sessions if each.settings.broker == main.settings.broker]
