"""FIX sessions: their state, their sequence numbers, and faults."""

from fastapi import HTTPException
from pydantic import Field

from exchange_sim.control.access import TheVenue, session_of
from exchange_sim.control.describe.sessions import describe_logon_failure, describe_session
from exchange_sim.control.router import ShapeRouter
from exchange_sim.control.shapes.sessions import Session, SessionList
from exchange_sim.fix.framing import MAX_SEQUENCE_NUMBER
from exchange_sim.gateway.session.faults import Fault, FaultKind
from exchange_sim.settings.models import SessionSettings
from exchange_sim.settings.values import Number, Table, Whole

router = ShapeRouter(prefix="/api/sessions", tag="sessions")


class LogoutTerms(Table):
    """What the venue's Logout says."""

    text: str = Field(default="Logged out by the operator", max_length=1_000)


class SequenceNumbers(Table):
    """New sequence numbers for a session. One that is left out stays as it is."""

    next_in: Whole | None = Field(
        default=None, ge=1, le=MAX_SEQUENCE_NUMBER, description="What the venue expects next"
    )
    next_out: Whole | None = Field(
        default=None, ge=1, le=MAX_SEQUENCE_NUMBER, description="What the venue sends next"
    )


class FaultTerms(Table):
    """A fault for the venue to commit against a session."""

    kind: FaultKind
    count: Whole = Field(default=1, ge=1, le=1_000_000, description="How many messages or orders")
    seconds: Number | None = Field(
        default=None, ge=0, le=86_400, description="The length of a delay, a split or a silence"
    )


@router.get("")
async def list_sessions(venue: TheVenue) -> SessionList:
    """Every session, and the latest logons that failed, newest first."""
    acceptor = venue.acceptor
    return SessionList(
        sessions=[describe_session(session) for session in acceptor.sessions.values()],
        logon_failures=[describe_logon_failure(each) for each in reversed(acceptor.logon_failures)],
    )


@router.post("", status_code=201)
async def add_session(venue: TheVenue, settings: SessionSettings) -> Session:
    """Let one more client log on."""
    try:
        return describe_session(venue.add_session(settings))
    except ValueError as error:
        raise HTTPException(409, str(error)) from None


@router.get("/{comp_id}")
async def get_session(venue: TheVenue, comp_id: str) -> Session:
    """One session."""
    venue.flush()
    return describe_session(session_of(venue, comp_id))


@router.post("/{comp_id}/logout")
async def log_out(venue: TheVenue, comp_id: str, terms: LogoutTerms | None = None) -> Session:
    """Send the client a Logout, if it is logged on."""
    session_of(venue, comp_id).logout((terms or LogoutTerms()).text)
    return await get_session(venue, comp_id)


@router.post("/{comp_id}/disconnect")
async def disconnect(venue: TheVenue, comp_id: str) -> Session:
    """Close the connection with no Logout, if there is one."""
    session_of(venue, comp_id).disconnect("disconnected by the operator")
    return await get_session(venue, comp_id)


@router.put("/{comp_id}/sequence-numbers")
async def set_sequence_numbers(venue: TheVenue, comp_id: str, numbers: SequenceNumbers) -> Session:
    """Set either number, or both."""
    session_of(venue, comp_id).set_sequence_numbers(numbers.next_in, numbers.next_out)
    return await get_session(venue, comp_id)


@router.post("/{comp_id}/faults")
async def inject_fault(venue: TheVenue, comp_id: str, terms: FaultTerms) -> Session:
    """Make the venue misbehave towards this session."""
    try:
        session_of(venue, comp_id).inject(Fault(terms.kind, terms.count, terms.seconds))
    except ValueError as error:
        raise HTTPException(409, str(error)) from None
    return await get_session(venue, comp_id)


@router.delete("/{comp_id}/faults")
async def clear_faults(venue: TheVenue, comp_id: str) -> Session:
    """Drop the faults that are still pending."""
    session_of(venue, comp_id).faults.clear()
    return await get_session(venue, comp_id)
