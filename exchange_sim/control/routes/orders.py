"""Today's orders: enter and cancel them as any broker, list them, and ask why."""

from collections.abc import Callable, Iterable
from typing import Annotated, Literal

from fastapi import Depends, HTTPException
from fastapi.responses import StreamingResponse

from exchange_sim.control import paging, views
from exchange_sim.control.access import TheVenue, indexed_history, order_of
from exchange_sim.control.describe.history import describe_order_event
from exchange_sim.control.describe.orders import describe_order
from exchange_sim.control.order_form import OWNER, OrderForm
from exchange_sim.control.router import CsvResponse, ShapeRouter
from exchange_sim.control.shapes.base import widen
from exchange_sim.control.shapes.orders import OrderPage, OrderWithHistory
from exchange_sim.market.model.commands import Cancel, CancelByExchange, Enter
from exchange_sim.market.model.events import CancelRejected, Rejected, Report
from exchange_sim.market.model.orders import Order, Status
from exchange_sim.market.model.rejections import RejectionError
from exchange_sim.scheduler.calendar import toronto

router = ShapeRouter(prefix="/api", tag="orders")

_COLUMNS = [
    "order_id", "client_id", "session", "broker", "symbol", "side", "quantity", "price",
    "status", "filled", "leaves", "average_price", "instructions",
]  # fmt: skip


async def _filter(
    symbol: str | None = None,
    session: str | None = None,
    broker: int | None = None,
    client_id: str | None = None,
    status: Literal[Status, "open"] | None = None,
    clients_only: bool = False,
) -> Callable[[Order], bool]:
    def wanted(order: Order) -> bool:
        ticket = order.ticket
        return (
            symbol in (None, ticket.symbol)
            and session in (None, ticket.owner)
            and broker in (None, ticket.broker)
            and client_id in (None, ticket.client_id)
            and (status in (None, order.present_status) or (status == "open" and order.leaves > 0))
            and not (clients_only and ticket.owner[0] == "@" and ticket.owner != OWNER)
        )

    return wanted


Wanted = Annotated[Callable[[Order], bool], Depends(_filter)]


@router.get("/orders")
async def list_orders(
    venue: TheVenue, wanted: Wanted, cursor: paging.Cursor = None, limit: paging.Limit = 100
) -> OrderPage:
    """Newest first. `clients_only` leaves out the venue's own background orders."""
    orders, cursor = await paging.page(venue.market.orders, wanted, cursor, limit)
    return OrderPage(orders=[describe_order(order) for order in orders], next=cursor)


@router.get("/orders.csv", response_class=CsvResponse)
async def export_orders(venue: TheVenue, wanted: Wanted) -> StreamingResponse:
    """Oldest first."""
    steps = paging.in_steps(list(venue.market.orders.values()))
    return paging.as_csv("orders", _COLUMNS, (map(views.order, filter(wanted, s)) for s in steps))


@router.post("/orders", status_code=201)
async def enter_order(venue: TheVenue, form: OrderForm) -> OrderWithHistory:
    """Enter an order as any broker, under the same rules as over FIX. A rejection is a 409."""
    spare_id = f"API-{venue.market.day.order_number % 10**9 + 1}"
    events = venue.submit(
        Enter(form.ticket(spare_id, toronto(venue.scheduler.now_us).date()))
    ).events
    reports = [event for event in events if isinstance(event, Report)]
    if isinstance(update := reports[0].news, Rejected):
        raise RejectionError(update.reason, update.text)
    order = order_of(venue, reports[0].order_id)
    return _with_history(order, (report for report in reports if report.order_id == order.id))


@router.get("/orders/{order_id}")
async def get_order(venue: TheVenue, order_id: str) -> OrderWithHistory:
    """The order and its history today: each rejection's rule, and each fill's priority step."""
    history = await indexed_history(venue)
    return _with_history(order_of(venue, order_id), history.by_order.get(order_id, ()))


@router.post("/orders/{order_id}/cancel")
async def cancel_as_broker(venue: TheVenue, order_id: str) -> OrderWithHistory:
    """Cancel an order that this API entered, under the rules that bind its broker."""
    ticket = order_of(venue, order_id).ticket
    if ticket.owner != OWNER:
        raise HTTPException(409, f"The order is {ticket.owner}'s; DELETE cancels any order")
    request_id = f"API-CANCEL-{len(venue.market.client_ids(OWNER))}"
    for event in venue.submit(Cancel(OWNER, request_id, ticket.client_id)).events:
        if isinstance(event, CancelRejected) and event.request_id == request_id:
            raise RejectionError(event.reason, event.text)
    return await get_order(venue, order_id)


@router.delete("/orders/{order_id}")
async def cancel_as_trading_services(venue: TheVenue, order_id: str) -> OrderWithHistory:
    """Cancel any order, in any phase. Its owner gets an unsolicited cancel."""
    venue.submit(CancelByExchange(order_id))
    return await get_order(venue, order_id)


def _with_history(order: Order, events: Iterable[Report | CancelRejected]) -> OrderWithHistory:
    history = [describe_order_event(event) for event in events]
    return widen(describe_order(order), OrderWithHistory, history=history)
