"""The dialects that a caller of the API may give a session.

A caller is not the host's owner. If it could name any path, the answers would tell it which files
exist and quote their lines. So it chooses among the files that the venue already uses.
"""

from fastapi import HTTPException, Request

from exchange_sim import resources
from exchange_sim.control.access import TheVenue
from exchange_sim.fix.dialects import Translation
from exchange_sim.venue.venue import Venue


def offered_dialects(venue: Venue) -> list[str]:
    configured = (settings.dialect for settings in venue.settings.sessions)
    bundled = sorted(map(str, resources.CONFIG.glob("dialects/*.toml")))
    return list(dict.fromkeys(["tsx", "standard", *configured, *bundled]))


async def check_dialect(venue: TheVenue, request: Request) -> None:
    """A route's dependency, so that it runs before the body is validated, which opens the file."""
    body = await request.json() if await request.body() else None
    offered = offered_dialects(venue)
    if isinstance(body, dict) and body.get("dialect", "tsx") not in offered:
        raise HTTPException(
            422,
            f"dialect: must be one of {', '.join(offered)}. "
            "To use another file, name it in a session of the venue's configuration",
        )


def dialect_of(venue: Venue, session_name: str) -> Translation | None:
    """None too for a session that has been removed, whose messages are still in the log."""
    session = venue.acceptor.sessions.get(session_name)
    return session.settings.translation if session else None
