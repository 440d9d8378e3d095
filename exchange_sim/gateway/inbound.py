"""The application behind the FIX sessions: it limits each message and passes it on."""

from collections.abc import Callable

import structlog

from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.fix.values import BusinessRejectReason
from exchange_sim.gateway.broadcasts import UNSOLICITED, session_status
from exchange_sim.gateway.business_rejects import send_business_reject, send_rejection
from exchange_sim.gateway.dialect import dialect_of
from exchange_sim.gateway.order_entry.mass_requests import MassRequests
from exchange_sim.gateway.order_entry.requests import OrderRequests, Screen
from exchange_sim.gateway.session.faults import FaultKind
from exchange_sim.gateway.session.session import Session
from exchange_sim.gateway.throttle import LONG_BYTES, Throttle
from exchange_sim.market.model.commands import Disconnected
from exchange_sim.market.model.rejections import Rejection, RejectReason
from exchange_sim.scheduler.scheduler import Scheduler

log = structlog.get_logger()

# Each takes the session, the message's fields and its text.
Service = Callable[[Session, dict[str, str], str], None]
Interceptor = Callable[[Session, dict[str, str], str], bool]
_OrderService = Callable[[Session, dict[str, str], str, Rejection | None], None]


class Inbound:
    """One marketplace's door. `screen` may reject a new order before the market sees it."""

    def __init__(
        self,
        scheduler: Scheduler,
        long_text_bytes: int,
        screen: Screen | None = None,
        *,
        plain_tickets: bool = False,
    ) -> None:
        self._scheduler = scheduler
        self._throttle = Throttle(long_text_bytes)
        self._orders = orders = OrderRequests(scheduler, screen, plain_tickets=plain_tickets)
        mass = MassRequests(scheduler)
        # These have a rejection of their own. Any other request gets a Business Message Reject.
        self._order_services: dict[str, _OrderService] = {
            MsgType.NewOrderSingle: orders.enter,
            MsgType.OrderCancelReplaceRequest: orders.amend,
            MsgType.OrderCancelRequest: orders.cancel,
            MsgType.OrderMassCancelRequest: mass.cancel,
        }
        self.services: dict[str, Service] = {
            MsgType.OrderStatusRequest: orders.ask_status,
            MsgType.OrderMassStatusRequest: mass.give_status,
        }
        self.interceptors: list[Interceptor] = []
        self.logout_listeners: list[Callable[[Session], None]] = []

    @property
    def screen(self) -> Screen | None:
        return self._orders.screen

    @screen.setter
    def screen(self, screen: Screen | None) -> None:
        self._orders.screen = screen

    def on_logon(self, session: Session) -> None:
        scheduler, settings = self._scheduler, session.settings
        if settings.broadcasts:
            phase = scheduler.market.day.phase
            status = session_status(phase, scheduler.now_us, dialect_of(settings))
            session.send(MsgType.TradingSessionStatus, UNSOLICITED + status)

    def on_logout(self, session: Session) -> None:
        for listener in self.logout_listeners:
            listener(session)
        if session.settings.cancel_on_disconnect:
            self._scheduler.submit(Disconnected(session.name))

    def on_message(self, session: Session, fields: dict[str, str], text: str) -> None:
        """An interceptor that returns True keeps the message, and passes it to `handle` later."""
        for intercept in self.interceptors:
            if intercept(session, fields, text):
                return
        self.handle(session, fields, text)

    def handle(self, session: Session, fields: dict[str, str], text: str) -> None:
        settings, msg_type = session.settings, fields[Tag.MsgType]
        if msg_type == MsgType.BusinessMessageReject:
            # Never answered, or two engines would reject each other's rejects for ever.
            rejected_type = fields.get(Tag.RefMsgType)
            log.info("client rejected a message", session=session.name, type=rejected_type)
            return
        if len(text) > LONG_BYTES:
            today = self._scheduler.market.day.date
            if too_much := self._throttle.count_long_text(session.name, today, len(text)):
                send_rejection(session, fields, too_much)  # a rejected order would be kept too
                return
        rejection = None
        if settings.rate_limit:
            rejection = self._throttle.count_message(session.name, settings.rate_limit)
        if session.faults.waiting and not rejection:
            rejection = _injected_throttle(session, fields)

        if order_service := self._order_services.get(msg_type):
            if settings.role != "orders":
                why = f"A {settings.role} session cannot send orders"
                rejection = Rejection(RejectReason.WRONG_ROLE, why)
            order_service(session, fields, text, rejection)
        elif rejection:
            send_rejection(session, fields, rejection)
        elif service := self.services.get(msg_type):
            service(session, fields, text)
        else:
            unsupported = BusinessRejectReason.UNSUPPORTED_MESSAGE_TYPE
            send_business_reject(session, fields, "Unsupported Message Type", unsupported)


def _injected_throttle(session: Session, fields: dict[str, str]) -> Rejection | None:
    fault = session.faults.strike(FaultKind.THROTTLE, fields)
    if fault is None:
        return None
    text = fault.text or "Throttled: this session is over its rate limit"
    return Rejection(RejectReason.THROTTLED, text)
