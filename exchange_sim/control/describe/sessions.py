"""FIX sessions."""

from exchange_sim.control.shapes import sessions as shapes
from exchange_sim.gateway.session.faults import Fault
from exchange_sim.gateway.session.logon import LogonFailure
from exchange_sim.gateway.session.session import Session


def describe_session(session: Session) -> shapes.Session:
    settings, failure = session.settings, session.last_logon_failure
    return shapes.Session(
        comp_id=settings.comp_id,
        broker=settings.broker,
        fix_version=settings.fix_version,
        role=settings.role,
        dialect=settings.dialect,
        broadcasts=settings.broadcasts,
        reset_on_logon=settings.reset_on_logon,
        cancel_on_disconnect=settings.cancel_on_disconnect,
        rate_limit=settings.rate_limit,
        drop_copy=settings.drop_copy,
        has_password=settings.password is not None,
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
    return shapes.PendingFault(kind=fault.kind.value, count=fault.count, seconds=fault.seconds)
