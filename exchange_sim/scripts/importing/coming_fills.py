"""Look ahead in the log for the fills that one contra order, or one call, must give."""

from collections import Counter
from collections.abc import Iterator

from exchange_sim.fix import values
from exchange_sim.fix.tags import Tag
from exchange_sim.market.market import Market
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.ticket import IMMEDIATE, Ticket
from exchange_sim.scheduler.calendar import SECOND_US
from exchange_sim.scripts.importing.conversation import Report, Request, time_of
from exchange_sim.scripts.importing.known_orders import KnownOrders
from exchange_sim.scripts.importing.setting import Timing

_LONGEST_SWEEP = 50  # reports
_LONGEST_CALL = 5_000  # reports


class ComingFills:
    """Each method looks from a position in the log's events."""

    def __init__(
        self, events: list[Request | Report], market: Market, orders: KnownOrders, timing: Timing
    ) -> None:
        self._events = events
        self._market = market
        self._orders = orders
        self._timing = timing

    def of_a_call(self, position: int, call_us: int) -> Iterator[tuple[Order, Report]]:
        for event in self._events[position : position + _LONGEST_CALL]:
            if not isinstance(event, Report):
                return
            at_the_call = 0 <= self._timing(time_of(event.message) or 0) - call_us < SECOND_US
            order = self._orders.order_of(event)
            if order and event.kind == "Fill" and event.price and at_the_call:
                yield order, event

    def taken_on_arrival(self, ticket: Ticket, position: int) -> list[Report]:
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
            order = self._orders.order_of(other)
            if order and (order.ticket.symbol, order.ticket.side) == (ticket.symbol, -ticket.side):
                twins = [f for f in taken if (f.quantity, f.price) == (other.quantity, other.price)]
                if twins and _same_instant(twins[0], other):
                    taken.remove(twins[0])
        return taken

    def of_one_sweep(self, first: Order, position: int) -> list[Report]:
        """Those that one contra order must give together, to reach an iceberg's reserve."""
        fills: list[Report] = []
        met: Counter[str] = Counter()
        wanted = 1
        for event in self._events[position : position + _LONGEST_SWEEP]:
            order = self._orders.order_of(event) if isinstance(event, Report) else None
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


def _was_active(fill: Report, ticket: Ticket) -> bool:
    fields = fill.message.fields
    if Tag.LastLiquidityInd in fields:
        return fields[Tag.LastLiquidityInd] != values.LastLiquidityInd.ADDED
    if Tag.ExchangeAdmin in fields:
        return fields[Tag.ExchangeAdmin][1:2] == "A"
    return ticket.duration in IMMEDIATE or ticket.price != fill.price


def _same_instant(one: Report, other: Report) -> bool:
    return abs((time_of(one.message) or 0) - (time_of(other.message) or 0)) <= 1_000
