"""The Business Message Reject (j), for a request that has no rejection of its own."""

from exchange_sim.fix.values import BusinessRejectReason
from exchange_sim.gateway.dialect import dialect_of
from exchange_sim.gateway.order_entry.reports import reject_number
from exchange_sim.gateway.session.rejects import business_reject
from exchange_sim.gateway.session.session import Session
from exchange_sim.market.model.rejections import Rejection


def send_business_reject(session: Session, request: dict[str, str], text: str, reason: str) -> None:
    reject = business_reject(request, text, reason)
    session.send(reject.msg_type, reject.body)


def send_rejection(
    session: Session,
    request: dict[str, str],
    rejection: Rejection,
    reason: str = BusinessRejectReason.OTHER,
) -> None:
    """With the venue's own number for the cause."""
    reject = business_reject(request, rejection.text, reason)
    number = reject_number(rejection.reason, dialect_of(session.settings))
    session.send(reject.msg_type, reject.body + number)
