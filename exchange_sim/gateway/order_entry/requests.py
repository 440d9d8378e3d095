"""An order (D), amendment (G), cancel (F) or status request (H) becomes a command."""

from collections.abc import Callable

import structlog
from msgspec.structs import replace

from exchange_sim.fix.tags import Tag
from exchange_sim.fix.values import Side
from exchange_sim.gateway import securities
from exchange_sim.gateway.order_entry import echo
from exchange_sim.gateway.order_entry.fields import named
from exchange_sim.gateway.order_entry.tickets import outline, read_amendment, read_ticket
from exchange_sim.gateway.session.faults import Fault, FaultKind
from exchange_sim.gateway.session.reader import DialectFields
from exchange_sim.gateway.session.session import Session
from exchange_sim.market.model.commands import Amend, AskStatus, Cancel, Enter
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.plain_ticket import in_full
from exchange_sim.market.model.prices import BUY
from exchange_sim.market.model.rejections import Rejection, RejectReason
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.scheduler import contra
from exchange_sim.scheduler.scheduler import Scheduler

log = structlog.get_logger()

Screen = Callable[[Ticket], Rejection | None]

_INTERNAL_ERROR = Rejection(
    RejectReason.INTERNAL_ERROR, "Internal error: the venue has logged it; nothing changed"
)


class OrderRequests:
    """Even a request that comes with a `rejection` goes to the market, which answers in turn."""

    def __init__(
        self, scheduler: Scheduler, screen: Screen | None, *, plain_tickets: bool = False
    ) -> None:
        self.screen = screen
        self._plain_tickets = plain_tickets
        self._scheduler = scheduler

    def enter(
        self, session: Session, fields: dict[str, str], text: str, rejection: Rejection | None
    ) -> None:
        if book := self._scheduler.market.books.get(fields[Tag.Symbol]):
            fields[Tag.Symbol] = book.symbol  # so that its orders keep one string between them
        owner, broker = session.name, session.settings.broker
        ticket, unreadable = read_ticket(fields, owner, broker, text, self._plain_tickets)
        if type(fields) is DialectFields:
            rejection = rejection or _of_dialect(fields)
            if fields.unknown:
                ticket = replace(in_full(ticket), unknown_tags=fields.unknown)
        rejection = rejection or unreadable or self._contradiction(fields, ticket)
        if self.screen and not rejection:
            rejection = self.screen(ticket)
        if session.faults.waiting and not rejection:
            fault = session.faults.strike(FaultKind.REJECT_ORDER, fields)
            rejection = _injected(fault)
            if fault and fault.ord_rej_reason is not None:
                code = f"{Tag.OrdRejReason}={fault.ord_rej_reason}\x01"
                ticket = replace(ticket, echo=ticket.echo + code)
        submit(self._scheduler, Enter(ticket, fields.get(Tag.PossResend) == "Y", rejection), text)

    def amend(
        self, session: Session, fields: dict[str, str], text: str, rejection: Rejection | None
    ) -> None:
        order, ticket = self._order_named(session, fields), None
        rejection = rejection or _of_dialect(fields) or _wrong_order_id(fields, order)
        if order is not None and order.leaves:
            ticket, unreadable = read_amendment(fields, order, text)
            rejection = rejection or unreadable or self._contradiction(fields, order.ticket)
            if ticket and type(fields) is DialectFields and fields.unknown:
                ticket = replace(ticket, unknown_tags=fields.unknown)
            if not rejection:
                rejection = _injected(session.faults.strike(FaultKind.REJECT_AMENDMENT, fields))
        command = Amend(
            owner=session.name,
            client_id=fields[Tag.ClOrdID],
            original_id=_original_id(fields, order),
            ticket=ticket,
            possible_resend=fields.get(Tag.PossResend) == "Y",
            problem=rejection,
            echo=echo.of_request(fields),
        )
        submit(self._scheduler, command, text)

    def cancel(
        self, session: Session, fields: dict[str, str], text: str, rejection: Rejection | None
    ) -> None:
        order = self._order_named(session, fields)
        rejection = rejection or _of_dialect(fields) or _wrong_order_id(fields, order)
        if order is not None and order.leaves and not rejection:
            rejection = (
                _mismatch(fields, order.ticket)
                or self._contradiction(fields, order.ticket)
                or _injected(session.faults.strike(FaultKind.REJECT_CANCEL, fields))
            )
            if not rejection and session.faults.strike(FaultKind.FILL_BEFORE_CANCEL, fields):
                contra.fill(self._scheduler, order, order.leaves)
        command = Cancel(
            owner=session.name,
            client_id=fields[Tag.ClOrdID],
            original_id=_original_id(fields, order),
            possible_resend=fields.get(Tag.PossResend) == "Y",
            problem=rejection,
            echo=echo.of_request(fields),
        )
        submit(self._scheduler, command, text)

    def ask_status(self, session: Session, fields: dict[str, str], text: str) -> None:
        repeated = (Tag.ClOrdID, Tag.Side, Tag.Symbol, Tag.SymbolSfx, *echo.SENDER_TAGS)
        asked: dict[str, str] = {tag: fields[tag] for tag in repeated if tag in fields}
        command = AskStatus(
            ticket=outline(asked, session.name, session.settings.broker),
            order_id=fields.get(Tag.OrderID, ""),
            request_id=fields.get(Tag.OrdStatusReqID, ""),
        )
        self._scheduler.submit(command)

    def _order_named(self, session: Session, fields: dict[str, str]) -> Order | None:
        """By OrigClOrdID or, without one, by OrderID. Only the session's own orders are found."""
        market = self._scheduler.market
        if Tag.OrigClOrdID in fields:
            return market.find(session.name, fields[Tag.OrigClOrdID])
        order = market.orders.get(fields.get(Tag.OrderID, ""))
        if order is None or order.ticket.owner != session.name:
            return None
        # A rejected duplicate has another order's ClOrdID, which must not be cancelled for it.
        is_known = market.find(session.name, order.ticket.client_id) is order
        return order if is_known or (order.ticket.cross and order.status != "rejected") else None

    def _contradiction(self, fields: dict[str, str], ticket: Ticket) -> Rejection | None:
        if fields.keys().isdisjoint(securities.DESCRIBING_TAGS):
            return None
        book = self._scheduler.market.books.get(ticket.symbol)
        return None if book is None else securities.contradiction(fields, book)


def submit(scheduler: Scheduler, command: Enter | Cancel | Amend, text: str) -> None:
    """A request is answered even if it meets a fault in the venue. `text` is for the log."""
    try:
        scheduler.submit(command)
    except Exception:  # the scheduler has rolled the market back
        owner = command.ticket.owner if isinstance(command, Enter) else command.owner
        log.exception("request failed", session=owner, input=text.replace("\x01", "|"))
        scheduler.submit(replace(command, problem=_INTERNAL_ERROR))


def _original_id(fields: dict[str, str], order: Order | None) -> str:
    return fields.get(Tag.OrigClOrdID, order.ticket.client_id if order else "")


def _of_dialect(fields: dict[str, str]) -> Rejection | None:
    """What the session's dialect file finds wrong with the request."""
    if type(fields) is DialectFields and fields.rejection:
        return Rejection(*fields.rejection)
    return None


def _injected(fault: Fault | None) -> Rejection | None:
    if fault is None:
        return None
    text = fault.text or "Rejected by a fault that the tester injected"
    return Rejection(RejectReason.INJECTED, text)


def _wrong_order_id(fields: dict[str, str], order: Order | None) -> Rejection | None:
    order_id, original_id = fields.get(Tag.OrderID), fields.get(Tag.OrigClOrdID)
    if order is None and original_id is None:
        text = f"Unknown order: give {named(Tag.OrigClOrdID)} or {named(Tag.OrderID)}"
        if order_id:
            text = f"Unknown order: this session has no OrderID {order_id} today"
        return Rejection(RejectReason.UNKNOWN_ORDER, text)
    if order is None or order_id in (None, order.id) or order.ticket.cross:
        return None
    text = f"{named(Tag.OrderID)} {order_id} is not that of {original_id}, which is {order.id}"
    return Rejection(RejectReason.BAD_VALUE, text)


def _mismatch(fields: dict[str, str], ticket: Ticket) -> Rejection | None:
    """A cancel need not repeat the symbol, its suffix or the side, but must not contradict them."""
    symbol = securities.symbol_of(fields)
    if symbol not in ("", ticket.symbol) and not echo.split(ticket.echo).symbol.startswith(
        f"{Tag.Symbol}={symbol}\x01"
    ):
        text = f"{named(Tag.Symbol)} is {symbol}, but the order's is {ticket.symbol}"
        return Rejection(RejectReason.BAD_VALUE, text)
    sides = (Side.BUY,) if ticket.side == BUY else (Side.SELL, Side.SELL_SHORT)
    if fields.get(Tag.Side, sides[0]) not in sides:
        text = f"{named(Tag.Side)} is {fields[Tag.Side]}, but the order's is {sides[0]}"
        return Rejection(RejectReason.BAD_VALUE, text)
    return None
