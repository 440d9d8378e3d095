"""The script's steps, each tried on a market of its own as it is written."""

from collections import defaultdict, deque
from dataclasses import dataclass
from datetime import datetime

from exchange_sim.market.market import Market
from exchange_sim.market.model import events as e
from exchange_sim.market.model.commands import Command
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.prices import format_price
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.scheduler.calendar import SECOND_US, toronto
from exchange_sim.scheduler.scheduler import Scheduler
from exchange_sim.scripts.importing.conversation import Kind
from exchange_sim.scripts.importing.script_text import Step

CLIENT_BROKER = 7
_KINDS: dict[type, Kind] = {
    e.Accepted: "Accepted",
    e.Rejected: "Rejected",
    e.Filled: "Fill",
    e.Cancelled: "Cancelled",
    e.Invited: "Cancelled",
    e.Amended: "Amended",
    e.Restated: "Restated",
    e.StatusGiven: "Status",
}


@dataclass(slots=True, eq=False)
class Expected:
    """A report that our market gave the client, and the step that expects it."""

    kind: Kind
    order_id: str
    step: Step
    fields: dict[str, object]  # the step's
    update: e.OrderUpdate | None = None
    cause: Step | None = None


class Rehearsal:
    """`unclaimed` has, by order, what our market said that the log has not yet been seen to say."""

    def __init__(
        self, client: str, rulebook: Rulebook, securities: list[Security], start: datetime
    ) -> None:
        self.client = client
        self.steps: list[Step] = []
        self.unclaimed: dict[str, deque[Expected]] = defaultdict(deque)
        self.latest: list[Expected] = []  # what the latest step caused
        self.market = Market(rulebook, securities)
        self._scheduler = Scheduler(self.market)
        self._scheduler.start(start.date(), start.time())
        self._scheduler.listeners.append(self._hear)
        self._cause: Step | None = None

    @property
    def now_us(self) -> int:
        return self._scheduler.now_us

    def write(self, step: Step, command: Command | None = None) -> None:
        """Add a step and carry out its command. Each report to the client adds one more."""
        self.steps.append(step)
        self._cause, self.latest = step, []
        if command:
            self._scheduler.execute(command)

    def warn(self, text: str) -> None:
        self.steps.append(Step("", warning=text))

    def next_call_us(self, by_us: int) -> int | None:
        """When today's opening or closing call is, if one comes by then."""
        calls = ("continuous", "closing")
        times = (at_us for phase, at_us in self._scheduler.phases_today() if phase in calls)
        return next((at_us for at_us in times if self.now_us < at_us <= by_us), None)

    def move_clock(self, to_us: int) -> None:
        if to_us > self.now_us:
            moment, today = toronto(to_us), toronto(self.now_us).date()
            day = "" if moment.date() == today else f"{moment.date()} "
            self.write(Step("clock", f"{day}{moment.time()}".removesuffix("000")))
            self._scheduler.jump_to(to_us)

    def let_held_requests_go(self) -> None:
        rules = self.market.rulebook
        wait_us = (rules.long_life_rest_ms + rules.long_life_delay_max_ms) * 1_000
        self.move_clock(self.now_us + min(wait_us, 60 * SECOND_US))

    def _hear(self, outcome: Outcome) -> None:
        for event in outcome.events:
            if isinstance(event, e.CancelRejected) and event.owner == self.client:
                self._expect("OrderCancelReject", event.order_id, {}, None)
            elif isinstance(event, e.Report) and self._owner_of(event) == self.client:
                figures: dict[str, object] = {"CumQty": event.filled, "LeavesQty": event.leaves}
                kind = _kind(event)
                has_figures = kind not in ("Accepted", "Rejected")
                self._expect(kind, event.order_id, figures if has_figures else {}, event.news)

    def _owner_of(self, report: e.Report) -> str:
        if isinstance(report.news, e.Rejected):
            return report.news.ticket.owner
        return self.market.orders[report.order_id].ticket.owner

    def _expect(
        self, kind: Kind, order_id: str, fields: dict[str, object], update: e.OrderUpdate | None
    ) -> None:
        sentence = f"{self.client} expects {kind}"
        if isinstance(update, e.Filled):
            sentence += f" {update.quantity} at {format_price(update.price)}"
        if kind == "Accepted":
            fields = {"OrderID": f"<capture {capture_of(order_id)}>"}
        elif kind not in ("Rejected", "OrderCancelReject") and self._was_accepted(order_id):
            fields = {"OrderID": f"${capture_of(order_id)}"} | fields
        expected = Expected(kind, order_id, Step(sentence, fields), fields, update, self._cause)
        self.steps.append(expected.step)
        self.latest.append(expected)
        self.unclaimed[order_id].append(expected)

    def _was_accepted(self, order_id: str) -> bool:
        order = self.market.orders.get(order_id)
        return order is not None and order.status != "rejected"


def capture_of(order_id: str) -> str:
    """An OrderID is a side, a date, and a number that goes on from day to day."""
    return f"order{int(order_id[-9:])}"


def _kind(report: e.Report) -> Kind:
    match update := report.news:
        case e.Revised():
            return "Busted" if update.busted else "Corrected"
        case e.Pending():
            is_cancel = "pending_cancel" in (report.status, report.pending)
            return "PendingCancel" if is_cancel else "PendingAmend"
        case e.Rejected() if update.status_request is not None:
            return "Status"
    return _KINDS[type(update)]
