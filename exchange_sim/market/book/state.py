"""What all symbols share: the time, the ids, the day's orders and trades, and the events."""

from dataclasses import dataclass
from datetime import date
from random import Random

from sortedcontainers import SortedDict

from exchange_sim.market.model.commands import Amend, Cancel, Command
from exchange_sim.market.model.day import Day
from exchange_sim.market.model.events import (
    CancelRejected,
    Event,
    OrderUpdate,
    Report,
    Score,
    Trade,
)
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, DOLLAR
from exchange_sim.market.model.rejections import RejectReason
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.market.model.ticket import Ticket


@dataclass(frozen=True)
class OrderLimits:
    """The venue's own limits, which no rulebook changes."""

    max_quantity: int = 999_999_999
    max_price: int = 99_999 * DOLLAR
    orders_per_day: int = 5_000_000


class MarketState:
    """What the books of one market share, and what the present command has done."""

    def __init__(self, rulebook: Rulebook, seed: int, limits: OrderLimits) -> None:
        self.rulebook = rulebook
        self.seed = seed
        self.limits = limits
        self.day = Day(date.min)
        self.now_us = 0
        self.steady_us = 0
        self.orders: dict[str, Order] = {}
        self.client_ids: dict[str, dict[str, Order]] = {}  # by owner: every id used today
        self.spent_ids: set[tuple[str, str]] = set()  # of requests that named no order
        self.trades: dict[int, Trade] = {}
        self.scores: dict[tuple[int, str], Score] = {}
        self.timers: SortedDict[tuple[int, str], Command] = SortedDict()  # on the steady clock
        # What the present command has done.
        self.events: list[Event] = []
        self.changed: dict[str, Order] = {}

    def new_order(self, ticket: Ticket) -> Order:
        """An order with an id and, until it is accepted, no open volume."""
        day = self.day
        day.order_number += 1
        order_id = f"B{day.order_number}" if ticket.side == BUY else f"S{day.order_number}"
        return Order(order_id, ticket, ticket.quantity, ticket.price, 0, 0)

    def find(self, owner: str, client_id: str) -> Order | None:
        used = self.client_ids.get(owner)
        return None if used is None else used.get(client_id)

    def remember(self, order: Order, client_id: str) -> None:
        """An id belongs to the first order that used it."""
        owner = order.ticket.owner
        used = self.client_ids.get(owner)
        if used is None:
            used = self.client_ids[owner] = {}
        used.setdefault(client_id, order)

    def spend_id(self, owner: str, client_id: str) -> None:
        """Use up the ClOrdID of a request for an unknown order. The day's limit bounds memory."""
        if len(self.spent_ids) < self.limits.orders_per_day and not self.find(owner, client_id):
            self.spent_ids.add((owner, client_id))

    def ordinal(self, owner: str) -> int:
        """How many ClOrdIDs this owner has used today."""
        return len(self.client_ids.get(owner, ()))

    def dice(self, purpose: str, owner: str, ordinal: int | None = None) -> Random:
        """A stream for one request, which neither its ClOrdID nor other senders can shift."""
        ordinal = self.ordinal(owner) if ordinal is None else ordinal
        return Random(f"{self.seed}/{purpose}/{owner}/{ordinal}")

    def next_stamp(self) -> int:
        self.day.stamp += 1
        return self.day.stamp

    def report(self, order: Order, update: OrderUpdate) -> int:
        """Tell the order's owner, and return the report's id."""
        day = self.day
        day.exec_id = exec_id = day.exec_id + 1
        self.changed[order.id] = order
        self.events.append(
            Report(
                order.id,
                exec_id,
                self.now_us,
                update,
                order.status,
                order.quantity,
                order.filled,
                order.lots + order.odd,
                order.notional,
                order.price,
                order.pending_status if order.held else None,
            )
        )
        return exec_id

    def refuse(
        self, request: Cancel | Amend, order: Order | None, reason: RejectReason, text: str
    ) -> None:
        self.events.append(
            CancelRejected(
                order.id if order else "",
                self.now_us,
                request.owner,
                request.client_id,
                request.original_id,
                "cancel" if isinstance(request, Cancel) else "amend",
                order.present_status if order else "rejected",
                reason,
                text,
                order.ticket.client_id if order else "",
            )
        )

    def take_held(self, order: Order) -> Cancel | Amend:
        """Take the request that Long Life is holding off the order."""
        assert order.held is not None
        held, order.held = order.held, None
        del self.timers[held.due_us, order.id]
        self.changed[order.id] = order
        return held.request

    def refuse_held(self, order: Order) -> None:
        """The order has ended while a request for it was held."""
        text = f"Too late: the order was {order.status} while the request was held"
        self.refuse(self.take_held(order), order, RejectReason.TOO_LATE, text)

    def score(self, broker: int, trader: str) -> Score:
        return self.scores.get((broker, trader)) or Score(broker, trader)

    def set_score(self, score: Score) -> None:
        self.scores[score.broker, score.trader] = score
        self.events.append(score)
