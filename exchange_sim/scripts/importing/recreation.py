"""Do to our market whatever makes it say what the log's venue said."""

from collections import Counter
from collections.abc import Iterator
from contextlib import nullcontext
from itertools import count, groupby

from msgspec.structs import replace

from exchange_sim.fix import values
from exchange_sim.fix.explain import readable
from exchange_sim.fix.logs import LoggedMessage
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.order_entry.tickets import outline, read_amendment, read_ticket
from exchange_sim.market.model import commands as c
from exchange_sim.market.model import events as e
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import format_price
from exchange_sim.market.model.rejections import Rejection, RejectionError, RejectReason
from exchange_sim.market.model.ticket import IMMEDIATE, Ticket
from exchange_sim.scheduler.calendar import SECOND_US
from exchange_sim.scripts.importing import request_steps
from exchange_sim.scripts.importing.contra_orders import Contra
from exchange_sim.scripts.importing.conversation import Report, Request, time_of
from exchange_sim.scripts.importing.rehearsal import CLIENT_BROKER, Expected, Rehearsal, capture_of
from exchange_sim.scripts.importing.script_text import Step, literal
from exchange_sim.scripts.importing.setting import Timing, completed

_INJECTED = Rejection(RejectReason.INJECTED, "Rejected as in the log")
_REFUSALS = ("Rejected", "OrderCancelReject", "Reject")
_REFUSING_FAULTS = {
    MsgType.NewOrderSingle: "reject_order",
    MsgType.OrderCancelRequest: "reject_cancel",
    MsgType.OrderCancelReplaceRequest: "reject_amendment",
}
_STOCK_REASONS = frozenset("012345678")  # the values of OrdRejReason that both versions have
_LONGEST_JUMP_US = 300 * 86_400 * SECOND_US
_LONGEST_SWEEP = 50  # reports
_LONGEST_CALL = 5_000  # reports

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
        self._our_ids: dict[tuple[str, str], str] = {}  # by a tag of the log, and its value
        self._answered_about: dict[Request | None, str] = {}
        self._fills: dict[str, Expected] = {}  # by the log's ExecID
        self._captures: dict[str, str] = {}  # by the log's ClOrdID
        self._numbers = count(1)
        self._gap_open = False

    def run(self) -> None:
        for position, event in enumerate(self._events):
            if isinstance(event, Request):
                self._move_clock(event.answer.message if event.answer else None, position)
                self._request(event, position)
            else:
                self._move_clock(event.message, position)
                self._report(event, position)
        self._close_gap()
        for waiting in self._rehearsal.unclaimed.values():
            for expected in waiting:
                expected.step.warning = "our venue sends this report, and the log does not have it"

    # Time

    def _move_clock(self, message: LoggedMessage | None, position: int) -> None:
        """Only the venue's times count, and only whole seconds."""
        rehearsal, log_us = self._rehearsal, message and time_of(message)
        to_us = self._timing(log_us) // SECOND_US * SECOND_US if log_us else 0
        if not 0 < to_us - rehearsal.now_us < _LONGEST_JUMP_US:
            return
        while call_us := rehearsal.next_call_us(to_us):
            fills = sorted(self._fills_of_a_call(position, call_us), key=_symbol)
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

    def _fills_of_a_call(self, position: int, call_us: int) -> Iterator[tuple[Order, Report]]:
        for event in self._events[position : position + _LONGEST_CALL]:
            if not isinstance(event, Report):
                return
            at_the_call = 0 <= self._timing(time_of(event.message) or 0) - call_us < SECOND_US
            order = self._order_of(event)
            if order and event.kind == "Fill" and event.price and at_the_call:
                yield order, event

    # Requests

    def _request(self, request: Request, position: int) -> None:
        message, rehearsal = request.message, self._rehearsal
        body, left_out = request_steps.body_of(message, self._version)
        for text in left_out:
            rehearsal.warn(f"line {message.line}: {text}")
        fields = dict(body)
        order = self._market.find(self._client, fields.get(Tag.OrigClOrdID, ""))
        if Tag.OrderID in fields or message.msg_type == MsgType.OrderStatusRequest:
            order = order or self._order_named(fields)
        command = self._command(message.msg_type, fields, order)
        if command is None:
            rehearsal.warn(f"line {message.line}: a request that lacks a required tag is left out")
            return
        ids = self._ids(message, order)
        if self._external:
            step = request_steps.expecting(self._client, message, body, ids, self._anonymous)
        else:
            step = request_steps.sending(self._client, message, body, ids)
        if request.answer and request.answer.kind in _REFUSALS:
            command = self._refused(message.msg_type, command, order, request.answer)
        ticket = command.ticket if isinstance(command, c.Enter | c.Amend) else None
        fills = self._taken_on_arrival(ticket, position + 1) if ticket else []
        with self._contra.waiting_for(ticket, fills) if ticket and fills else nullcontext():
            rehearsal.write(step, command)
            self._learn_ids(request)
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
        terms = {"kind": _REFUSING_FAULTS[msg_type]}
        text = readable(said.get(Tag.Text, ""))[:200].strip()
        if text and text.isascii() and text.isprintable():
            terms["text"] = text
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

    def _learn_ids(self, request: Request) -> None:
        """Tie the log's ids for the request to the order that our market answered about."""
        answers = self._rehearsal.latest
        if not answers:
            return
        order_id = answers[0].order_id
        self._answered_about[request] = order_id
        self._our_ids.setdefault(
            (Tag.ClOrdID, request.message.fields.get(Tag.ClOrdID, "")), order_id
        )

    def _taken_on_arrival(self, ticket: Ticket, position: int) -> list[Report]:
        """The fills that an order took as it arrived, but not from the client's own orders."""
        book = self._market.books.get(ticket.symbol)
        if not book or not book.trading or ticket.cross or ticket.duration == "close":
            return []
        if (
            ticket.stop_price is not None
            and ticket.side * (book.listing.last_sale - ticket.stop_price) < 0
        ):
            return []
        taken: list[Report] = []
        others: list[Report] = []
        for at in range(position, len(self._events)):
            event = self._events[at]
            if not isinstance(event, Report):
                break
            if event.kind != "Fill" or not event.price:
                continue
            if event.message.fields.get(Tag.ClOrdID) != ticket.client_id:
                others.append(event)
            elif _was_active(event, ticket):
                taken.append(event)
            else:
                break
        for other in others:
            order = self._order_of(other)
            if order and (order.ticket.symbol, order.ticket.side) == (ticket.symbol, -ticket.side):
                twins = [f for f in taken if (f.quantity, f.price) == (other.quantity, other.price)]
                if twins and _same_instant(twins[0], other):
                    taken.remove(twins[0])
        return taken

    # Reports

    def _report(self, report: Report, position: int) -> None:
        if report.kind == "Reject" and report.answers:
            self._warn(report, "is a Reject, and is played as an ordinary rejection")
        expected = self._claim(report)
        if expected is None:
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
            self._our_ids[Tag.OrderID, fields.get(Tag.OrderID, "")] = expected.order_id
        if report.kind in ("Fill", "Corrected"):
            self._fills[fields.get(Tag.ExecID, "")] = expected
        if report.lost:
            self._lose(report, expected)
        else:
            self._close_gap()

    def _claim(self, report: Report) -> Expected | None:
        order_id = self._order_id_of(report)  # empty for a request about an unknown order
        waiting = () if order_id is None else self._rehearsal.unclaimed.get(order_id, ())
        for expected in waiting:
            if _says_the_same(report, expected):
                self._rehearsal.unclaimed[expected.order_id].remove(expected)
                return expected
        return None

    def _cause(self, report: Report, position: int) -> None:
        order, rehearsal = self._order_of(report), self._rehearsal
        if order is None:
            return
        if order.held and report.kind in ("Cancelled", "Amended", "OrderCancelReject"):
            rehearsal.let_held_requests_go()
        elif order.place == "stop" and report.kind in ("Fill", "Restated"):
            ticket = replace(order.ticket, stop_price=None)
            with self._contra.waiting_for(ticket, self._taken_on_arrival(ticket, position)):
                self._contra.print_trade(ticket.symbol, order.ticket.stop_price or 0)
            if report.kind == "Fill" and not order.filled and order.leaves:
                self._contra.hit(order, [report])
        elif report.kind == "Fill" and order.place in ("lit", "dark") and report.price:
            self._contra.hit(order, self._fills_of_one_sweep(order, position))
        elif report.kind == "Cancelled" and order.leaves:
            step = Step(f"venue cancels ${capture_of(order.id)}")
            rehearsal.write(step, c.CancelByExchange(order.id))
        elif report.kind in ("Busted", "Corrected"):
            self._revise(report)

    def _fills_of_one_sweep(self, first: Order, position: int) -> list[Report]:
        """Those that one contra order must give together, to reach an iceberg's reserve."""
        fills: list[Report] = []
        met: Counter[str] = Counter()
        wanted = 1
        for event in self._events[position : position + _LONGEST_SWEEP]:
            order = self._order_of(event) if isinstance(event, Report) else None
            if order is None or not isinstance(event, Report) or event.kind != "Fill":
                break
            ticket = order.ticket
            met[order.id] += 1
            if (
                (ticket.symbol, ticket.side) != (first.ticket.symbol, first.ticket.side)
                or (fills and not _same_instant(fills[0], event))
                or met[order.id] > (2 if ticket.display else 1)
            ):
                break
            fills.append(event)
            wanted = len(fills) if met[order.id] == 2 else wanted
        return fills[:wanted]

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

    def _lose(self, report: Report, expected: Expected) -> None:
        """Drop a report on the wire, by a fault just before the step that causes it."""
        if not self._external:
            self._warn(report, "came by resend; the script gets it at once")
            return
        steps = self._rehearsal.steps
        at = next(at for at in reversed(range(len(steps))) if steps[at] is expected.step)
        cause = next(at for at in reversed(range(at)) if steps[at] is expected.cause)
        is_reject = expected.kind == "OrderCancelReject"
        msg_type = MsgType.OrderCancelReject if is_reject else MsgType.ExecutionReport
        earlier = sum(
            step.sentence.startswith(f"{self._client} expects")
            and step.sentence.endswith("OrderCancelReject") == is_reject
            for step in steps[cause:at]
        )
        before = steps[cause - 1].value if cause else None
        if isinstance(before, dict) and before.get("kind") == "drop":
            before["count"] = earlier - before["skip"] + 1
        else:
            terms = {"kind": "drop", "skip": earlier, "count": 1, "match": {"MsgType": msg_type}}
            steps.insert(cause, Step(f"fault {self._client}", terms))
        self._gap_open = True

    def _close_gap(self) -> None:
        """The system sees a gap only when a later message comes, so make sure that one does."""
        if self._gap_open:
            self._gap_open = False
            self._rehearsal.write(Step(f"venue tests {self._client}"))
            self._rehearsal.write(Step(f"venue expects ResendRequest from {self._client}"))

    def _order_id_of(self, report: Report) -> str | None:
        if report.answers in self._answered_about:
            return self._answered_about[report.answers]
        fields = report.message.fields
        keys = ((tag, fields.get(tag, "?")) for tag in (Tag.OrderID, Tag.ClOrdID))
        return next((self._our_ids[key] for key in keys if key in self._our_ids), None)

    def _order_of(self, report: Report) -> Order | None:
        return self._market.orders.get(self._order_id_of(report) or "")

    def _order_named(self, fields: dict[str, str]) -> Order | None:
        order_id = self._our_ids.get((Tag.OrderID, fields.get(Tag.OrderID, "?")), "")
        by_client_id = self._market.find(self._client, fields.get(Tag.ClOrdID, ""))
        return self._market.orders.get(order_id) or by_client_id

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
    if report.kind == "Reject":
        return expected.kind in _REFUSALS
    if isinstance(expected.update, e.Filled) and report.kind == "Fill":
        return (report.quantity, report.price) == (expected.update.quantity, expected.update.price)
    return report.kind == expected.kind


def _was_active(fill: Report, ticket: Ticket) -> bool:
    fields = fill.message.fields
    if Tag.LastLiquidityInd in fields:
        return fields[Tag.LastLiquidityInd] != values.LastLiquidityInd.ADDED
    if Tag.ExchangeAdmin in fields:
        return fields[Tag.ExchangeAdmin][1:2] == "A"
    return ticket.duration in IMMEDIATE or ticket.price != fill.price


def _same_instant(one: Report, other: Report) -> bool:
    return abs((time_of(one.message) or 0) - (time_of(other.message) or 0)) <= 1_000
