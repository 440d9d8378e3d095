"""Mass cancel (q) and mass status (AF), in FIX 4.4. Each works a few orders at a time."""

from collections.abc import Generator, Iterator
from functools import partial
from typing import NamedTuple

from exchange_sim.fix.framing import join_fields
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.fix.values import (
    BusinessRejectReason,
    MassCancelRejectReason,
    MassCancelRequestType,
    MassCancelResponse,
    Side,
)
from exchange_sim.gateway.business_rejects import send_rejection
from exchange_sim.gateway.dialect import dialect_of, text_field, transact_time
from exchange_sim.gateway.order_entry import echo
from exchange_sim.gateway.order_entry.fields import named, quoted, read_choice
from exchange_sim.gateway.order_entry.reports import (
    NO_ID,
    execution_report,
    present_state,
    reject_number,
)
from exchange_sim.gateway.order_entry.requests import submit
from exchange_sim.gateway.order_entry.tickets import NO_SYMBOL
from exchange_sim.gateway.securities import contradiction, symbol_of
from exchange_sim.gateway.session.routing import return_route
from exchange_sim.gateway.session.session import Session
from exchange_sim.market.model import prices
from exchange_sim.market.model.commands import Cancel
from exchange_sim.market.model.events import StatusGiven
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.rejections import Rejection, RejectionError, RejectReason
from exchange_sim.scheduler.scheduler import Scheduler

# MassStatusReqType(585) has the same two values.
_ONE_SYMBOL = MassCancelRequestType.CANCEL_ORDERS_FOR_A_SECURITY
_ALL_SYMBOLS = MassCancelRequestType.CANCEL_ALL_ORDERS
_SIDES: dict[str, prices.Side] = {
    Side.BUY: prices.BUY,
    Side.SELL: prices.SELL,
    Side.SELL_SHORT: prices.SELL,
}
_UNSUPPORTED_FILTERS = (Tag.TradingSessionID, Tag.TradingSessionSubID, Tag.UnderlyingSymbol)
_UNKNOWN_SECURITY = (RejectReason.UNKNOWN_SYMBOL, RejectReason.WRONG_SECURITY)
_IDS_PER_STEP = 500


class _Selection(NamedTuple):
    """Which of a session's open orders a request is about. None is any."""

    symbol: str | None
    side: prices.Side | None
    only_short: bool
    account: str | None

    def includes(self, order: Order) -> bool:
        ticket = order.ticket
        return (
            self.symbol in (None, ticket.symbol)
            and self.side in (None, ticket.side)
            and (ticket.short or not self.only_short)
            and (not self.account or self.account == echo.take_field(ticket.echo, Tag.Account)[1])
        )


class MassRequests:
    """Serves a session's requests about all its open orders on one marketplace."""

    def __init__(self, scheduler: Scheduler) -> None:
        self._scheduler = scheduler
        # The market knows a mass cancel's ClOrdID only if it found an order to cancel.
        self._used_ids: set[tuple[str, str]] = set()
        self._used_on = scheduler.market.day

    def cancel(
        self, session: Session, fields: dict[str, str], text: str, rejection: Rejection | None
    ) -> None:
        session.work(self._cancel(session, fields, text, rejection))

    def give_status(self, session: Session, fields: dict[str, str], text: str) -> None:
        try:
            selection = self._selection(fields, Tag.MassStatusReqType)
        except RejectionError as error:
            unknown = error.reason in _UNKNOWN_SECURITY
            code = BusinessRejectReason.UNKNOWN_SECURITY if unknown else BusinessRejectReason.OTHER
            send_rejection(session, fields, error.rejection, code)
        else:
            session.work(self._give_status(session, fields, selection))

    def _cancel(
        self, session: Session, fields: dict[str, str], text: str, rejection: Rejection | None
    ) -> Iterator[None]:
        """Each order is answered as for a cancel. The report comes last, with the true count."""
        request_id, market = fields[Tag.ClOrdID], self._scheduler.market
        send_report = partial(self._send_cancel_report, session, fields)
        try:
            self._use_up(session.name, request_id)
            if rejection:
                raise RejectionError(*rejection)
            selection = self._selection(fields, Tag.MassCancelRequestType)
        except RejectionError as error:
            send_report(_rejected_fields(session, error), error.text)
            return
        orders = yield from self._open_orders(session, selection)
        cancelled = refused = 0
        for order_id in (order.id for order in orders):
            order = market.orders.get(order_id)
            if order is None or not order.leaves:  # it has ended while others had their turn
                continue
            command = Cancel(
                owner=session.name,
                client_id=request_id,
                original_id=order.ticket.client_id,
                echo=echo.of_request(fields),
                mass=True,
            )
            submit(self._scheduler, command, text)
            is_held = order.held is not None and order.held.request == command
            if order.status == "cancelled" or is_held:
                cancelled += 1
            else:
                refused += 1
            yield
        outcome = {
            Tag.MassCancelResponse: fields[Tag.MassCancelRequestType],
            Tag.TotalAffectedOrders: str(cancelled),
        }
        words = f"Cancelled or pending: {cancelled}; refused: {refused}"
        send_report(join_fields(outcome.items()), words)

    def _give_status(
        self, session: Session, fields: dict[str, str], selection: _Selection
    ) -> Iterator[None]:
        """A question changes nothing, so the market need not hear of it."""
        scheduler, dialect = self._scheduler, dialect_of(session.settings)
        route, request_id = return_route(fields), fields[Tag.MassStatusReqID]
        orders = yield from self._open_orders(session, selection)
        about = f"584={request_id}\x01911={len(orders)}\x01"
        for number, listed in enumerate(orders, 1):
            if not session.logged_on:
                return
            order = scheduler.market.orders.get(listed.id, listed)
            report = present_state(order, StatusGiven(order.ticket.client_id), scheduler.now_us)
            time = transact_time(scheduler.now_us)
            body = execution_report(report, order.ticket, dialect, time, request_route=route)
            last = "Y" if number == len(orders) else "N"
            session.send(MsgType.ExecutionReport, f"{body}{about}912={last}\x01")
            yield
        if not orders:  # FIX has no answer for this but a report on no order
            session.send(
                MsgType.ExecutionReport,
                f"{route}37={NO_ID}\x0117=0\x01150=I\x0139=8\x01103=5\x01"
                f"55={selection.symbol or NO_SYMBOL}\x0154={fields.get(Tag.Side, Side.UNDISCLOSED)}"
                f"\x01151=0\x0114=0\x016=0\x0160={transact_time(scheduler.now_us)}\x01"
                f"{text_field('No open order matches')}{about}912=Y\x01",
            )

    def _open_orders(
        self, session: Session, selection: _Selection
    ) -> Generator[None, None, list[Order]]:
        """Oldest first. An order is listed under each ClOrdID that it has had."""
        known = list(self._scheduler.market.client_ids(session.name).values())
        chosen: dict[str, Order] = {}
        for start in range(0, len(known), _IDS_PER_STEP):
            for order in known[start : start + _IDS_PER_STEP]:
                if order.leaves and selection.includes(order):
                    chosen[order.id] = order
            yield
        return list(chosen.values())

    def _selection(self, fields: dict[str, str], type_tag: str) -> _Selection:
        """Raises RejectionError: a filter that was passed over would select too many orders."""
        kinds = dict.fromkeys((_ONE_SYMBOL, _ALL_SYMBOLS))
        read_choice(kinds, type_tag, fields[type_tag])
        for tag in _UNSUPPORTED_FILTERS:
            if tag in fields:
                text = f"Orders cannot be selected by {named(tag)}; leave it out"
                raise RejectionError(RejectReason.UNSUPPORTED_INSTRUCTION, text)
        symbol, side = None, fields.get(Tag.Side)
        if fields[type_tag] == _ONE_SYMBOL:
            symbol = symbol_of(fields)
            if not symbol:
                text = f"{quoted(type_tag, _ONE_SYMBOL)} needs a {named(Tag.Symbol)}"
                raise RejectionError(RejectReason.UNKNOWN_SYMBOL, text)
            if wrong := contradiction(fields, self._scheduler.market.book(symbol)):
                raise RejectionError(*wrong)
        return _Selection(
            symbol=symbol,
            side=None if side is None else read_choice(_SIDES, Tag.Side, side),
            only_short=side == Side.SELL_SHORT,
            account=fields.get(Tag.Account),
        )

    def _use_up(self, owner: str, client_id: str) -> None:
        """A mass cancel that is sent again must not reach the orders entered since."""
        market = self._scheduler.market
        if self._used_on is not market.day:
            self._used_on, self._used_ids = market.day, set()
        if (owner, client_id) in self._used_ids or market.find(owner, client_id):
            text = f"Duplicate ClOrdID: {client_id} was already used today"
            raise RejectionError(RejectReason.DUPLICATE_ID, text)
        if len(self._used_ids) < market.limits.orders_per_day:
            self._used_ids.add((owner, client_id))

    def _send_cancel_report(
        self, session: Session, fields: dict[str, str], outcome: str, text: str
    ) -> None:
        repeated = (
            Tag.ClOrdID, Tag.SecondaryClOrdID, Tag.MassCancelRequestType,
            Tag.Symbol, Tag.SymbolSfx, Tag.Side,
        )  # fmt: skip
        request = join_fields((tag, fields[tag]) for tag in repeated if tag in fields)
        report_id = f"M{self._scheduler.market.day.date:%Y%m%d}{session.next_out:09d}"
        session.send(
            MsgType.OrderMassCancelReport,
            f"{return_route(fields)}37={report_id}\x01{request}{outcome}"
            f"60={transact_time(self._scheduler.now_us)}\x01{text_field(text)}",
        )


def _rejected_fields(session: Session, error: RejectionError) -> str:
    reason: str = MassCancelRejectReason.OTHER
    if error.reason in _UNKNOWN_SECURITY:
        reason = MassCancelRejectReason.INVALID_OR_UNKNOWN_SECURITY
    elif error.reason is RejectReason.UNSUPPORTED_INSTRUCTION:
        reason = MassCancelRejectReason.MASS_CANCEL_NOT_SUPPORTED
    number = reject_number(error.reason, dialect_of(session.settings))
    return f"531={MassCancelResponse.CANCEL_REQUEST_REJECTED}\x01532={reason}\x01{number}"
