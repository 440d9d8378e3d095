"""FIX sessions and templates."""

from exchange_sim.control.shapes import sessions as shapes
from exchange_sim.control.shapes.base import widen
from exchange_sim.gateway.session.faults import Fault
from exchange_sim.gateway.session.logon import LogonFailure
from exchange_sim.gateway.session.session import Session
from exchange_sim.settings.sessions import SessionSettings


def describe_settings(settings: SessionSettings, venue_comp_id: str) -> shapes.SessionTerms:
    return shapes.SessionTerms(
        name=settings.session_name,
        comp_id=settings.comp_id,
        target=settings.target_at(venue_comp_id),
        marketplace=settings.marketplace_at(venue_comp_id),
        broker=settings.broker,
        fix_version=settings.fix_version,
        role=settings.role,
        dialect=settings.dialect,
        unknown_tags=settings.unknown_tag_policy,
        broadcasts=settings.broadcasts,
        reset_on_logon=settings.reset_on_logon,
        reset_at=settings.reset_at,
        cancel_on_disconnect=settings.cancel_on_disconnect,
        rate_limit=settings.rate_limit,
        drop_copy=settings.drop_copy,
        has_password=settings.password is not None,
        made_from=settings.made_from,
        max_sessions=settings.max_sessions if settings.is_template else None,
    )


def describe_session(session: Session, venue_comp_id: str) -> shapes.Session:
    failure = session.last_logon_failure
    return widen(
        describe_settings(session.settings, venue_comp_id),
        shapes.Session,
        logged_on=session.logged_on,
        peer=session.peer,
        next_in=session.next_in,
        next_out=session.next_out,
        messages_in=session.messages_in,
        messages_out=session.messages_out,
        last_logon_failure=describe_logon_failure(failure) if failure else None,
        faults=[_fault(fault) for fault in session.faults.pending()],
    )


def describe_logon_failure(failure: LogonFailure) -> shapes.LogonFailure:
    return shapes.LogonFailure(
        time=failure.time, peer=failure.peer, comp_id=failure.comp_id, reason=failure.reason
    )


def _fault(fault: Fault) -> shapes.PendingFault:
    return shapes.PendingFault(
        kind=fault.kind.value,
        count=fault.count,
        seconds=fault.seconds,
        skip=fault.skip,
        match=fault.match,
        text=fault.text,
        ord_rej_reason=fault.ord_rej_reason,
        reason=fault.reason,
    )
