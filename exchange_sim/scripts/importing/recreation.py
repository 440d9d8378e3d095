"""Do to our market whatever makes it say what the log's venue said."""

from contextlib import nullcontext
from itertools import count, groupby

from msgspec.structs import replace

from exchange_sim.fix import dictionary
from exchange_sim.fix.logs import LoggedMessage
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.order_entry.tickets import outline, read_amendment, read_ticket
from exchange_sim.market.model import commands as c
from exchange_sim.market.model import events as e
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import format_price
from exchange_sim.market.model.rejections import Rejection, RejectionError, RejectReason
from exchange_sim.scheduler.calendar import SECOND_US
from exchange_sim.scripts.importing import request_steps
from exchange_sim.scripts.importing.coming_fills import ComingFills
from exchange_sim.scripts.importing.contra_orders import Contra
from exchange_sim.scripts.importing.conversation import REJECTS, Report, Request, time_of
from exchange_sim.scripts.importing.gaps import Gaps
from exchange_sim.scripts.importing.known_orders import KnownOrders
from exchange_sim.scripts.importing.rehearsal import CLIENT_BROKER, Expected, Rehearsal, capture_of
from exchange_sim.scripts.importing.script_text import Step, literal
from exchange_sim.scripts.importing.setting import Timing, completed

_INJECTED = Rejection(RejectReason.INJECTED, "Rejected as in the log")
_REFUSALS = ("Rejected", "OrderCancelReject")
_REFUSING_FAULTS = {
    MsgType.NewOrderSingle: "reject_order",
    MsgType.OrderCancelRequest: "reject_cancel",
    MsgType.OrderCancelReplaceRequest: "reject_amendment",
}
_STOCK_REASONS = frozenset("012345678")  # the values of OrdRejReason that both versions have
_LONGEST_JUMP_US = 300 * 86_400 * SECOND_US

_Command = c.Enter | c.Amend | c.Cancel | c.AskStatus


class Recreation:
    """With `external`, the client is the user's system; otherwise the script speaks for it."""

    def __init__(
        self,
        events: list[Request | Report],
        rehearsal: Rehearsal,
        contra: Contra,
        timing: Timing,
        *,
        version: str,
        external: bool,
        anonymous: bool,
    ) -> None:
        self._events = events
        self._rehearsal = rehearsal
        self._market = rehearsal.market
        self._client = rehearsal.client
        self._contra = contra
        self._timing = timing
        self._version, self._external, self._anonymous = version, external, anonymous
        self._orders = KnownOrders(self._market, self._client)
        self._coming_fills = ComingFills(events, self._market, self._orders, timing)
        self._fills: dict[str, Expected] = {}  # by the log's ExecID
        self._captures: dict[str, str] = {}  # by the log's ClOrdID
        self._numbers = count(1)
        self._gaps = Gaps(rehearsal)
        self._held: set[Request] = set()

    def run(self) -> None:
        for position, event in enumerate(self._events):
            if isinstance(event, Request):
                self._move_clock(event.answer.message if event.answer else None, position)
                self._request(event, position)
            else:
                self._move_clock(event.message, position)
                self._report(event, position)
        self._gaps.close()
        for waiting in self._rehearsal.unclaimed.values():
            for expected in waiting:
                expected.step.warning = "our venue sends this report, and the log does not have it"

    # Time

    def _move_clock(self, message: LoggedMessage | None, position: int) -> None:
        """Only the venue's times count, and only whole seconds."""
        if message and message.msg_type in REJECTS:
            return  # it has only a SendingTime, which may be on another clock than the market's
        rehearsal, log_us = self._rehearsal, message and time_of(message)
        to_us = self._timing(log_us) // SECOND_US * SECOND_US if log_us else 0
        if not 0 < to_us - rehearsal.now_us < _LONGEST_JUMP_US:
            return
        while call_us := rehearsal.next_call_us(to_us):
            fills = sorted(self._coming_fills.of_a_call(position, call_us), key=_symbol)
            closing = self._market.day.phase not in ("closed", "pre_open")
            if fills and self._market.day.phase == "closed":
                rehearsal.move_clock(call_us - SECOND_US)
            placed = [
                client_id
                for _, of_symbol in groupby(fills, key=_symbol)
                for client_id in self._contra.join_call(list(of_symbol), closing)
            ]
            rehearsal.move_clock(call_us)
            self._contra.withdraw(placed)
        rehearsal.move_clock(to_us)

    # Requests

    def _request(self, request: Request, position: int) -> None:
        message, rehearsal = request.message, self._rehearsal
        body, left_out = request_steps.body_of(message, self._version)
        for text in left_out:
            rehearsal.warn(f"line {message.line}: {text}")
        fields = dict(body)
        order = self._market.find(self._client, fields.get(Tag.OrigClOrdID, ""))
        if Tag.OrderID in fields or message.msg_type == MsgType.OrderStatusRequest:
            order = order or self._orders.order_named(fields)
        command = self._command(message.msg_type, fields, order)
        if command is None:
            rehearsal.warn(f"line {message.line}: a request that lacks a required tag is left out")
            return
        ids = self._ids(message, order)
        if self._external:
            step = request_steps.expecting(self._client, message, body, ids, self._anonymous)
        else:
            step = request_steps.sending(self._client, message, body, ids)
        if request.answer and request.answer.kind == "Reject":
            reject = request.answer.message
            rehearsal.steps += request_steps.rejecting(self._client, step, message.msg_type, reject)
            return
        if request.answer and request.answer.kind in _REFUSALS:
            command = self._refused(message.msg_type, command, order, request.answer)
        ticket = command.ticket if isinstance(command, c.Enter | c.Amend) else None
        fills = self._coming_fills.taken_on_arrival(ticket, position + 1) if ticket else []
        with self._contra.waiting_for(ticket, fills) if ticket and fills else nullcontext():
            rehearsal.write(step, command)
            for answer in rehearsal.latest[:1]:
                self._orders.note_request(request, answer.order_id)
            if fills and order and order.held:  # it trades only when Long Life lets it go
                rehearsal.let_held_requests_go()

    def _command(
        self, msg_type: str, fields: dict[str, str], order: Order | None
    ) -> _Command | None:
        client, resent = self._client, fields.get(Tag.PossResend) == "Y"
        client_id = fields.get(Tag.ClOrdID, "")
        original_id = fields.get(Tag.OrigClOrdID) or (order.ticket.client_id if order else "")
        if msg_type == MsgType.OrderStatusRequest:
            return c.AskStatus(outline(fields, client, CLIENT_BROKER), order.id if order else "")
        if msg_type == MsgType.OrderCancelRequest:
            return c.Cancel(client, client_id, original_id, resent) if client_id else None
        whole = completed(({Tag.OrderQty: str(order.quantity)} if order else {}) | fields)
        if whole is None or not client_id:
            return None
        if msg_type == MsgType.NewOrderSingle:
            ticket, rejection = read_ticket(whole, client, CLIENT_BROKER)
            return c.Enter(ticket, resent, rejection)
        amended, rejection = (
            read_amendment(whole, order) if order and order.leaves else (None, None)
        )
        return c.Amend(client, client_id, original_id, amended, resent, rejection)

    def _refused(
        self,
        msg_type: str,
        command: _Command,
        order: Order | None,
        answer: Report,
    ) -> _Command:
        """Add a fault, unless the venue refuses the request without one."""
        if isinstance(command, c.AskStatus) or command.problem:
            return command
        if isinstance(command, c.Enter):
            is_listed = command.ticket.symbol in self._market.books
            if not is_listed or self._market.find(self._client, command.ticket.client_id):
                return command
        elif order is None or not order.leaves:
            return command
        said = answer.message.fields
        terms = {"kind": _REFUSING_FAULTS[msg_type]} | request_steps.text_of(answer.message)
        if isinstance(command, c.Enter) and said.get(Tag.OrdRejReason) in _STOCK_REASONS:
            terms["ord_rej_reason"] = said[Tag.OrdRejReason]
        self._rehearsal.write(Step(f"fault {self._client}", terms))
        return replace(command, problem=_INJECTED)

    def _ids(self, message: LoggedMessage, order: Order | None) -> dict[str, str]:
        """What the script writes for each id in a request."""
        fields, ids = message.fields, {}
        if order and order.status != "rejected":
            ids[Tag.OrderID] = f"${capture_of(order.id)}"
        if self._external:
            original_id, client_id = fields.get(Tag.OrigClOrdID, ""), fields.get(Tag.ClOrdID, "")
            ids.setdefault(Tag.OrderID, "<any>")
            ids[Tag.OrigClOrdID] = self._captures.get(original_id, "<any>")
            ids[Tag.ClOrdID] = self._captures.get(client_id, "")
            if client_id and not ids[Tag.ClOrdID]:
                name = f"id{len(self._captures) + 1}"
                ids[Tag.ClOrdID], self._captures[client_id] = f"<capture {name}>", f"${name}"
        return ids

    # Reports

    def _report(self, report: Report, position: int) -> None:
        if report.kind == "Reject" and report.answers:
            return  # its steps were written with the request's
        expected = self._claim(report)
        if expected is None:
            self._hold(report.overtakes)
            try:
                self._cause(report, position)
            except RejectionError:  # trading services cannot do it, so the step must go
                self._rehearsal.steps.pop()
            expected = self._claim(report)
        if expected is None:
            self._warn(report, "could not be recreated")
            return
        fields = report.message.fields
        if report.kind in ("Accepted", "Amended"):
            self._orders.note_report(report, expected.order_id)
        if report.kind in ("Fill", "Corrected"):
            self._fills[fields.get(Tag.ExecID, "")] = expected
        if report.lost and self._external:
            self._gaps.lose(expected)
        elif report.lost:
            self._warn(report, "came by resend; the script gets it at once")
        else:
            self._gaps.close()

    def _hold(self, request: Request | None) -> None:
        """Keep the log's race: a system that had read the report might not send the request."""
        if request is None or not self._external or request in self._held:
            return
        self._held.add(request)
        message = request.message
        original = self._captures.get(message.fields[Tag.OrigClOrdID], "<any>")
        sentence = f"venue holds {dictionary.message_name(message.msg_type)} from {self._client}"
        self._rehearsal.write(Step(sentence, {"OrigClOrdID": original}))

    def _claim(self, report: Report) -> Expected | None:
        order_id = self._orders.order_id_of(report)  # empty for a request about an unknown order
        waiting = () if order_id is None else self._rehearsal.unclaimed.get(order_id, ())
        for expected in waiting:
            if _says_the_same(report, expected):
                self._rehearsal.unclaimed[expected.order_id].remove(expected)
                return expected
        return None

    def _cause(self, report: Report, position: int) -> None:
        order, rehearsal = self._orders.order_of(report), self._rehearsal
        if order is None:
            return
        if order.held and report.kind in ("Cancelled", "Amended", "OrderCancelReject"):
            rehearsal.let_held_requests_go()
        elif order.place == "stop" and report.kind in ("Fill", "Restated"):
            ticket = replace(order.ticket, stop_price=None)
            with self._contra.waiting_for(
                ticket, self._coming_fills.taken_on_arrival(ticket, position)
            ):
                self._contra.print_trade(ticket.symbol, order.ticket.stop_price or 0)
            if report.kind == "Fill" and not order.filled and order.leaves:
                self._contra.hit(order, [report])
        elif report.kind == "Fill" and order.place in ("lit", "dark") and report.price:
            self._contra.hit(order, self._coming_fills.of_one_sweep(order, position))
        elif report.kind == "Cancelled" and order.leaves:
            step = Step(f"venue cancels ${capture_of(order.id)}")
            rehearsal.write(step, c.CancelByExchange(order.id))
        elif report.kind in ("Busted", "Corrected"):
            self._revise(report)

    def _revise(self, report: Report) -> None:
        fill = self._fills.get(report.message.fields.get(Tag.ExecRefID, ""))
        if fill is None or not isinstance(fill.update, e.Filled | e.Revised):
            return
        capture = str(fill.fields.setdefault("ExecID", f"<capture fill{next(self._numbers)}>"))
        name, trade_id = capture.removeprefix("<capture ").removesuffix(">"), fill.update.trade_id
        if report.kind == "Busted":
            self._rehearsal.write(Step(f"venue busts trade ${name}"), c.Bust(trade_id))
        elif report.price and report.quantity:
            terms = {"price": format_price(report.price), "quantity": report.quantity}
            command = c.Correct(trade_id, price=report.price, quantity=report.quantity)
            self._rehearsal.write(Step(f"venue corrects trade ${name}", terms), command)

    def _warn(self, report: Report, what: str) -> None:
        fields = report.message.fields
        name: str = "a report" if report.kind == "Other" else report.kind
        if report.kind == "Fill":
            name += f" {report.quantity} at {format_price(report.price)}"
        about = f" for {literal(fields[Tag.ClOrdID])[:60]}" if Tag.ClOrdID in fields else ""
        self._rehearsal.warn(f"line {report.message.line}: {name}{about} {what}")


def _symbol(fill: tuple[Order, Report]) -> str:
    order, _ = fill
    return order.ticket.symbol


def _says_the_same(report: Report, expected: Expected) -> bool:
    if isinstance(expected.update, e.Filled) and report.kind == "Fill":
        return (report.quantity, report.price) == (expected.update.quantity, expected.update.price)
    return report.kind == expected.kind
