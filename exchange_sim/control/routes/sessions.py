"""FIX sessions: their state, their sequence numbers, and faults."""

from dataclasses import asdict

from fastapi import APIRouter, HTTPException
from pydantic import Field

from exchange_sim.control import views
from exchange_sim.control.access import TheVenue, session_of
from exchange_sim.fix.framing import MAX_SEQUENCE_NUMBER
from exchange_sim.gateway.session.faults import Fault, FaultKind
from exchange_sim.gateway.session.session import Session
from exchange_sim.settings.models import SessionSettings
from exchange_sim.settings.values import Number, Table, Whole

router = APIRouter(prefix="/api/sessions", tags=["sessions"])


class LogoutTerms(Table):
    text: str = Field(default="Logged out by the operator", max_length=1_000)


class SequenceNumbers(Table):
    next_in: Whole | None = Field(
        default=None, ge=1, le=MAX_SEQUENCE_NUMBER, description="What the venue expects next"
    )
    next_out: Whole | None = Field(
        default=None, ge=1, le=MAX_SEQUENCE_NUMBER, description="What the venue sends next"
    )


class FaultTerms(Table):
    kind: FaultKind
    count: Whole = Field(default=1, ge=1, le=1_000_000, description="How many messages or orders")
    seconds: Number | None = Field(
        default=None, ge=0, le=86_400, description="The length of a delay, a split or a silence"
    )


@router.get("")
async def list_sessions(venue: TheVenue) -> views.Json:
    """Every session, and the latest logons that failed, newest first."""
    return {
        "sessions": [_view(session) for session in venue.acceptor.sessions.values()],
        "logon_failures": [asdict(each) for each in reversed(venue.acceptor.logon_failures)],
    }


@router.post("", status_code=201)
async def add_session(venue: TheVenue, settings: SessionSettings) -> views.Json:
    """Let one more client log on."""
    try:
        return _view(venue.add_session(settings))
    except ValueError as error:
        raise HTTPException(409, str(error)) from None


@router.get("/{comp_id}")
async def get_session(venue: TheVenue, comp_id: str) -> views.Json:
    """One session."""
    venue.flush()
    return _view(session_of(venue, comp_id))


@router.post("/{comp_id}/logout")
async def log_out(venue: TheVenue, comp_id: str, terms: LogoutTerms | None = None) -> views.Json:
    """Send the client a Logout, if it is logged on."""
    session_of(venue, comp_id).logout((terms or LogoutTerms()).text)
    return await get_session(venue, comp_id)


@router.post("/{comp_id}/disconnect")
async def disconnect(venue: TheVenue, comp_id: str) -> views.Json:
    """Close the connection with no Logout, if there is one."""
    session_of(venue, comp_id).disconnect("disconnected by the operator")
    return await get_session(venue, comp_id)


@router.put("/{comp_id}/sequence-numbers")
async def set_sequence_numbers(
    venue: TheVenue, comp_id: str, numbers: SequenceNumbers
) -> views.Json:
    """Set either number, or both."""
    session_of(venue, comp_id).set_sequence_numbers(numbers.next_in, numbers.next_out)
    return await get_session(venue, comp_id)


@router.post("/{comp_id}/faults")
async def inject_fault(venue: TheVenue, comp_id: str, terms: FaultTerms) -> views.Json:
    """Make the venue misbehave towards this session."""
    try:
        session_of(venue, comp_id).inject(Fault(terms.kind, terms.count, terms.seconds))
    except ValueError as error:
        raise HTTPException(409, str(error)) from None
    return await get_session(venue, comp_id)


@router.delete("/{comp_id}/faults")
async def clear_faults(venue: TheVenue, comp_id: str) -> views.Json:
    """Drop the faults that are still pending."""
    session_of(venue, comp_id).faults.clear()
    return await get_session(venue, comp_id)


def _view(session: Session) -> views.Json:
    failure = session.last_logon_failure
    return session.settings.model_dump(exclude={"password"}) | {
        "has_password": session.settings.password is not None,
        "logged_on": session.logged_on,
        "peer": session.peer,
        "next_in": session.next_in,
        "next_out": session.next_out,
        "messages_in": session.messages_in,
        "messages_out": session.messages_out,
        "last_logon_failure": asdict(failure) if failure else None,
        "faults": [asdict(fault) for fault in session.faults.pending()],
    }
