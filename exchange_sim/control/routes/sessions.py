"""FIX sessions: their state, their sequence numbers, and faults."""

import asyncio

from fastapi import Depends, HTTPException
from pydantic import Field

from exchange_sim.control.access import TheVenue, session_of
from exchange_sim.control.describe.sessions import (
    describe_logon_failure,
    describe_session,
    describe_settings,
)
from exchange_sim.control.dialects import check_dialect, offered_dialects
from exchange_sim.control.router import ShapeRouter
from exchange_sim.control.shapes.sessions import Session, SessionList, SessionTerms
from exchange_sim.fix.framing import MAX_SEQUENCE_NUMBER
from exchange_sim.gateway.session.fault_terms import FaultTerms as FaultTerms
from exchange_sim.settings import passwords
from exchange_sim.settings.models import SessionSettings
from exchange_sim.settings.values import Table, Whole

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


@router.get("")
async def list_sessions(venue: TheVenue) -> SessionList:
    """Every session, and the latest logons that failed, newest first."""
    acceptor, comp_id = venue.acceptor, venue.settings.comp_id
    return SessionList(
        sessions=[describe_session(session, comp_id) for session in acceptor.sessions.values()],
        logon_failures=[describe_logon_failure(each) for each in reversed(acceptor.logon_failures)],
        templates=[describe_settings(each, comp_id) for each in acceptor.templates.values()],
        dialects=offered_dialects(venue),
    )


@router.post("", status_code=201, dependencies=[Depends(check_dialect)])
async def add_session(venue: TheVenue, settings: SessionSettings) -> SessionTerms:
    """Let one more client log on, or add a template. A session's answer has its state too."""
    if settings.made_from:
        raise HTTPException(422, "made_from: only the venue sets it")
    if settings.password:  # slow on purpose, and then remembered
        await asyncio.to_thread(passwords.digest, settings.password)
    try:
        if settings.is_template:
            venue.add_template(settings)
            return describe_settings(settings, venue.settings.comp_id)
        return describe_session(venue.add_session(settings), venue.settings.comp_id)
    except ValueError as error:
        raise HTTPException(409, str(error)) from None


@router.get("/{name}")
async def get_session(venue: TheVenue, name: str) -> Session:
    """One session."""
    venue.flush()
    return describe_session(session_of(venue, name), venue.settings.comp_id)


@router.delete("/{name}")
async def remove_session(venue: TheVenue, name: str) -> SessionTerms:
    """Remove a session or template that was added while running, and is not in use."""
    settings = venue.acceptor.templates.get(name) or session_of(venue, name).settings
    venue.remove_session(name)
    return describe_settings(settings, venue.settings.comp_id)


@router.post("/{name}/logout")
async def log_out(venue: TheVenue, name: str, terms: LogoutTerms | None = None) -> Session:
    """Send the client a Logout, if it is logged on."""
    session_of(venue, name).logout((terms or LogoutTerms()).text)
    return await get_session(venue, name)


@router.post("/{name}/disconnect")
async def disconnect(venue: TheVenue, name: str) -> Session:
    """Close the connection with no Logout, if there is one."""
    session_of(venue, name).disconnect("disconnected by the operator")
    return await get_session(venue, name)


@router.put("/{name}/sequence-numbers")
async def set_sequence_numbers(venue: TheVenue, name: str, numbers: SequenceNumbers) -> Session:
    """Set either number, or both."""
    session_of(venue, name).set_sequence_numbers(numbers.next_in, numbers.next_out)
    return await get_session(venue, name)


@router.post("/{name}/faults")
async def inject_fault(venue: TheVenue, name: str, terms: FaultTerms) -> Session:
    """Make the venue misbehave towards this session."""
    try:
        session_of(venue, name).inject(terms.fault())
    except ValueError as error:
        raise HTTPException(409, str(error)) from None
    return await get_session(venue, name)


@router.delete("/{name}/faults")
async def clear_faults(venue: TheVenue, name: str) -> Session:
    """Drop the faults that are still pending."""
    session_of(venue, name).faults.clear()
    return await get_session(venue, name)
