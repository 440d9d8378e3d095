"""The ways in which a router can fail any case, in words that say what to mend."""

from exchange_sim.certification.terms import describe_request
from exchange_sim.certification.watch import CaseEndedError, Request
from exchange_sim.gateway.session.acceptor import Acceptor
from exchange_sim.gateway.session.session import Session


class RouterAbsentError(CaseEndedError):
    """The router is not there, so the cases to come cannot run either."""


class TimeUpError(CaseEndedError):
    """The router did not do in time what the venue waited for."""


class UnaskedRequestError(CaseEndedError):
    """The router sent a request that no instruction called for."""

    def __init__(self, request: Request, why: str = ", which was not asked for") -> None:
        text = f"The router sent {describe_request(request)}{why}"
        answer = f". The venue refused it: {request.rejection}" if request.rejection else ""
        super().__init__(text + answer)


def why_absent(acceptor: Acceptor, session: Session, old_failure: object) -> str:
    """`old_failure` was the latest refused logon when the wait began."""
    failures = acceptor.logon_failures
    if failures and failures[-1] is not old_failure:
        return f"A logon from {failures[-1].peer} was refused: {failures[-1].reason}"
    others = [each.name for each in acceptor.sessions.values() if each.logged_on]
    return (
        f"Connect to FIX port {acceptor.port} in {session.settings.fix_version}, with "
        f"SenderCompID {session.comp_id} and TargetCompID {session.target}"
        + (f". Logged on instead: {', '.join(others[:5])}" if others else "")
    )
