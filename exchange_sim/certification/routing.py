"""Where a router can send orders: its session on each marketplace."""

from dataclasses import dataclass

from exchange_sim.gateway.session.session import Session
from exchange_sim.venue.venue import Venue


@dataclass(frozen=True)
class Destination:
    """Another marketplace, and the session on which the router reaches it."""

    marketplace: str
    protected: bool
    session: Session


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
