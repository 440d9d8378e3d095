"""The application behind the FIX sessions: it turns their messages into commands."""

from collections.abc import Callable

import structlog
from msgspec.structs import replace

from exchange_sim.gateway.broadcasts import session_status
from exchange_sim.gateway.dialect import dialect_of, text_field
from exchange_sim.gateway.order_entry.reports import reject_number
from exchange_sim.gateway.order_entry.tickets import outline, read_amendment, read_ticket
from exchange_sim.gateway.session.faults import FaultKind
from exchange_sim.gateway.session.session import Session
from exchange_sim.gateway.throttle import LONG_BYTES, Throttle
from exchange_sim.market.model.commands import (
    Amend,
    AskStatus,
    Cancel,
    Disconnected,
    Enter,
    Rejection,
)
from exchange_sim.market.model.rejections import RejectReason
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.scheduler import contra
from exchange_sim.scheduler.scheduler import Scheduler

log = structlog.get_logger()

Service = Callable[[Session, dict[str, str], str], None]
Interceptor = Callable[[Session, dict[str, str], str], bool]
Screen = Callable[[Ticket], Rejection | None]

_INTERNAL_ERROR = (
    RejectReason.INTERNAL_ERROR,
    "Internal error: the venue has logged it; nothing changed",
)
_INJECTED = (RejectReason.INJECTED, "Rejected by a fault that the tester injected")


class Inbound:
    def __init__(
        self, scheduler: Scheduler, long_text_bytes: int, screen: Screen | None = None
    ) -> None:
        self.services: dict[str, Service] = {"H": self._ask_status, "j": self._note_reject}
        self.logout_listeners: list[Callable[[Session], None]] = []
        self.interceptors: list[Interceptor] = []
        self.screen = screen  # may reject a new order
        self._scheduler = scheduler
        self._allowance = Throttle(long_text_bytes)

    def on_logon(self, session: Session) -> None:
        scheduler, settings = self._scheduler, session.settings
        if settings.broadcasts:
            phase = scheduler.market.day.phase
            status = session_status(phase, scheduler.now_us, dialect_of(settings))
            session.send("h", f"325=Y\x01{status}")

    def on_logout(self, session: Session) -> None:
        for listener in self.logout_listeners:
            listener(session)
        if session.settings.cancel_on_disconnect:
            self._scheduler.submit(Disconnected(session.comp_id))

    def on_message(self, session: Session, fields: dict[str, str], text: str) -> None:
        """An interceptor that returns True keeps the message, and passes it to `handle` later."""
        for intercept in self.interceptors:
            if intercept(session, fields, text):
                return
        self.handle(session, fields, text)

    def handle(self, session: Session, fields: dict[str, str], text: str) -> None:
        settings, msg_type = session.settings, fields["35"]
        if len(text) > LONG_BYTES:
            today = self._scheduler.market.day.date
            if too_much := self._allowance.count_long_text(session.comp_id, today, len(text)):
                self._serve(session, fields, text, too_much)  # a rejected order would be kept too
                return
        problem = None
        if settings.rate_limit:
            problem = self._allowance.count_message(session.comp_id, settings.rate_limit)
        if msg_type not in ("D", "F", "G"):
            self._serve(session, fields, text, problem)
            return
        if settings.role != "orders":
            problem = (RejectReason.WRONG_ROLE, f"A {settings.role} session cannot send orders")
        resent = fields.get("97") == "Y"
        command: Enter | Cancel | Amend
        if msg_type == "D":
            ticket, unreadable = read_ticket(fields, session.comp_id, settings.broker)
            problem = problem or unreadable or (self.screen(ticket) if self.screen else None)
            if not problem and session.faults.take(FaultKind.REJECT_ORDER):
                problem = _INJECTED
            command = Enter(ticket, resent, problem)
        else:
            command = self._change(session, fields, resent, problem)
        try:
            self._scheduler.submit(command)
        except Exception:  # the scheduler has rolled the market back
            log.exception(
                "request failed", session=session.comp_id, input=text.replace("\x01", "|")
            )
            self._scheduler.submit(replace(command, problem=_INTERNAL_ERROR))

    def _change(
        self, session: Session, fields: dict[str, str], resent: bool, problem: Rejection | None
    ) -> Cancel | Amend:
        ids = (session.comp_id, fields["11"], fields["41"])
        order = self._scheduler.market.find(session.comp_id, fields["41"])
        if order is not None and fields.get("37", order.id) != order.id and not order.ticket.cross:
            text = f"OrderID(37) {fields['37']} is not that of {fields['41']}, which is {order.id}"
            problem = problem or (RejectReason.BAD_VALUE, text)
        if fields["35"] == "G":
            if order is None or not order.leaves:
                return Amend(*ids, None, resent, problem)
            ticket, unreadable = read_amendment(fields, order)
            return Amend(*ids, ticket, resent, problem or unreadable)
        if order is not None and order.leaves and not problem:
            problem = _mismatch(fields, order.ticket)
            if not problem and session.faults.take(FaultKind.FILL_BEFORE_CANCEL):
                contra.fill(self._scheduler, order, order.leaves)
        return Cancel(*ids, resent, problem)

    def _serve(
        self, session: Session, fields: dict[str, str], text: str, problem: Rejection | None
    ) -> None:
        service = self.services.get(fields["35"])
        if service and not problem:
            service(session, fields, text)
            return
        about = f"45={fields['34']}\x01372={fields['35']}\x01"
        if problem:
            number = reject_number(problem[0], dialect_of(session.settings))
            session.send("j", f"{about}380=0\x01{number}{text_field(problem[1])}")
        else:
            session.send("j", f"{about}380=3\x0158=Unsupported Message Type\x01")

    def _ask_status(self, session: Session, fields: dict[str, str], text: str) -> None:
        asked: dict[str, str] = {tag: fields[tag] for tag in ("11", "54", "55") if tag in fields}
        ticket = outline(asked, session.comp_id, session.settings.broker)
        self._scheduler.submit(AskStatus(ticket, fields.get("37", ""), fields.get("790", "")))

    def _note_reject(self, session: Session, fields: dict[str, str], text: str) -> None:
        """Never answered, or two engines would reject each other's rejects for ever."""
        log.info("client rejected a message", session=session.comp_id, type=fields.get("372"))


def _mismatch(fields: dict[str, str], ticket: Ticket) -> Rejection | None:
    """A cancel need not repeat the symbol and side, but must not contradict them."""
    sides = ("1",) if ticket.side > 0 else ("2", "5")
    if fields.get("55", ticket.symbol) != ticket.symbol:
        return (
            RejectReason.BAD_VALUE,
            f"Symbol(55) is {fields['55']}, but the order's is {ticket.symbol}",
        )
    if fields.get("54", sides[0]) not in sides:
        return RejectReason.BAD_VALUE, f"Side(54) is {fields['54']}, but the order's is {sides[0]}"
    return None
