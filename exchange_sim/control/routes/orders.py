"""Today's orders: enter and cancel them as any broker, list them, and ask why."""

from collections.abc import Callable
from typing import Annotated, Literal

from fastapi import Depends, HTTPException
from fastapi.responses import StreamingResponse

from exchange_sim.control import paging, views
from exchange_sim.control.access import (
    AnyMarketplace,
    MarketplaceName,
    TheVenue,
    indexed_history,
    marketplace_with_order,
)
from exchange_sim.control.describe.history import describe_order_event
from exchange_sim.control.describe.orders import describe_order
from exchange_sim.control.describe.values import time_of_day
from exchange_sim.control.order_form import OWNER, OrderForm, is_background
from exchange_sim.control.router import CsvResponse, ShapeRouter
from exchange_sim.control.routes.rejections import by_session
from exchange_sim.control.shapes.base import widen
from exchange_sim.control.shapes.orders import ListedOrder, OrderPage, OrderWithHistory
from exchange_sim.market.model.commands import Cancel, CancelByExchange, Enter
from exchange_sim.market.model.events import Accepted, CancelRejected, Rejected, Report
from exchange_sim.market.model.orders import Order, Status
from exchange_sim.market.model.rejections import RejectionError
from exchange_sim.scheduler.calendar import toronto
from exchange_sim.venue.marketplace import Marketplace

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
            and not (clients_only and is_background(ticket.owner))
        )

    return wanted


Wanted = Annotated[Callable[[Order], bool], Depends(_filter)]


@router.get("/orders")
async def list_orders(
    venue: TheVenue,
    wanted: Wanted,
    cursor: paging.Cursor = None,
    limit: paging.Limit = 100,
    marketplace: MarketplaceName = None,
) -> OrderPage:
    """Newest first. `clients_only` leaves out the venue's own background orders."""
    place = venue.marketplace(marketplace)
    orders, cursor = await paging.page(place.market.orders, wanted, cursor, limit)
    await indexed_history(place)
    return OrderPage(orders=[_listed(place, order) for order in orders], next=cursor)


@router.get("/orders.csv", response_class=CsvResponse)
async def export_orders(
    venue: TheVenue, wanted: Wanted, marketplace: MarketplaceName = None
) -> StreamingResponse:
    """Oldest first."""
    steps = paging.in_steps(list(venue.marketplace(marketplace).market.orders.values()))
    return paging.as_csv("orders", _COLUMNS, (map(views.order, filter(wanted, s)) for s in steps))


@router.post("/orders", status_code=201)
async def enter_order(
    venue: TheVenue, form: OrderForm, marketplace: MarketplaceName = None
) -> OrderWithHistory:
    """Enter an order as any broker, under the same rules as over FIX. A rejection is a 409.

    During a jump of the clock it waits for the jump's end.
    """
    if marketplace and form.marketplace not in (None, marketplace):
        raise HTTPException(422, "marketplace: the query and the body name different ones")
    place = venue.marketplace(form.marketplace or marketplace)
    async with venue.timekeeper.lock:
        spare_id = f"API-{place.market.day.order_number % 10**9 + 1}"
        ticket = form.ticket(spare_id, toronto(venue.scheduler.now_us).date())
        events = venue.submit(Enter(ticket), place.comp_id).events
    reports = [event for event in events if isinstance(event, Report)]
    first = reports[0]
    if isinstance(first.news, Rejected):
        raise RejectionError(first.news.reason, first.news.text)
    return widen(
        describe_order(place.market.orders[first.order_id]),
        OrderWithHistory,
        marketplace=place.comp_id,
        time=time_of_day(first.time_us),
        history=[describe_order_event(each) for each in reports if each.order_id == first.order_id],
        left_out=0,
        session_rejects=[],
    )


@router.get("/orders/{order_id}")
async def get_order(
    venue: TheVenue, order_id: str, marketplace: AnyMarketplace = None
) -> OrderWithHistory:
    """The order and its history today: each rejection's rule, and each fill's priority step."""
    history = await indexed_history(marketplace_with_order(venue, order_id, marketplace))
    place = marketplace_with_order(venue, order_id, marketplace)  # the day may have ended since
    order = place.market.orders[order_id]
    session = venue.acceptor.sessions.get(order.ticket.owner)
    rejections = by_session(venue, session) if session else ()
    return widen(
        _listed(place, order),
        OrderWithHistory,
        history=[describe_order_event(event) for event in history.by_order.get(order_id, ())],
        left_out=history.left_out.get(order_id, 0),
        session_rejects=[each for each in rejections if each.order_id == order_id][::-1],
    )


@router.post("/orders/{order_id}/cancel")
async def cancel_as_broker(
    venue: TheVenue, order_id: str, marketplace: AnyMarketplace = None
) -> OrderWithHistory:
    """Cancel an order that this API entered, under the rules that bind its broker."""
    place = marketplace_with_order(venue, order_id, marketplace)
    ticket = place.market.orders[order_id].ticket
    if ticket.owner != OWNER:
        raise HTTPException(409, f"The order is {ticket.owner}'s; DELETE cancels any order")
    request_id = f"API-CANCEL-{len(place.market.client_ids(OWNER))}"
    for event in venue.submit(Cancel(OWNER, request_id, ticket.client_id), place.comp_id).events:
        if isinstance(event, CancelRejected) and event.request_id == request_id:
            raise RejectionError(event.reason, event.text)
    return await get_order(venue, order_id)


@router.delete("/orders/{order_id}")
async def cancel_as_trading_services(
    venue: TheVenue, order_id: str, marketplace: AnyMarketplace = None
) -> OrderWithHistory:
    """Cancel any order, in any phase. Its owner gets an unsolicited cancel."""
    try:
        place = marketplace_with_order(venue, order_id, marketplace)
    except HTTPException:
        place = venue.marketplace(marketplace)  # its market refuses, with a rejection number
    venue.submit(CancelByExchange(order_id), place.comp_id)
    return await get_order(venue, order_id)


def _listed(place: Marketplace, order: Order) -> ListedOrder:
    """The marketplace's history must be up to date."""
    first = next(iter(place.history.by_order.get(order.id, ())), None)
    entered = None
    if isinstance(first, Report) and isinstance(first.news, Accepted | Rejected):
        entered = time_of_day(first.time_us)
    return widen(describe_order(order), ListedOrder, marketplace=place.comp_id, time=entered)
