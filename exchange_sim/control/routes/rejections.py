"""Why was my order refused? Every refusal, whether or not the market ever saw the request."""

import asyncio
import heapq
from collections.abc import Iterable, Iterator
from itertools import islice
from operator import attrgetter

from exchange_sim.control import paging
from exchange_sim.control.access import TheVenue, indexed_history
from exchange_sim.control.describe.rejections import (
    describe_market_rejection,
    describe_session_rejection,
)
from exchange_sim.control.order_form import is_background
from exchange_sim.control.router import ShapeRouter
from exchange_sim.control.shapes.orders import Rejection, RejectionList
from exchange_sim.gateway.session.session import Session
from exchange_sim.venue.marketplace import Marketplace
from exchange_sim.venue.venue import Venue

router = ShapeRouter(prefix="/api", tag="orders")


@router.get("/rejections")
async def list_rejections(
    venue: TheVenue,
    session: str | None = None,
    client_id: str | None = None,
    symbol: str | None = None,
    broker: int | None = None,
    limit: paging.Limit = 100,
) -> RejectionList:
    """Today's latest refused orders, cancels and amendments, newest first, on every marketplace."""

    def wanted(rejection: Rejection) -> bool:
        return (
            session in (None, rejection.session)
            and client_id in (None, rejection.client_id)
            and symbol in (None, rejection.symbol)
            and broker in (None, rejection.broker)
        )

    async def newest(sources: Iterable[Iterator[Rejection]], by: str) -> list[Rejection]:
        found: list[Rejection] = []
        for source in sources:
            if latest := list(islice(filter(wanted, source), limit)):
                found = heapq.nlargest(limit, found + latest, key=attrgetter(by))
            await asyncio.sleep(0)
        return found

    marketplaces = list(venue.marketplaces.values())
    for marketplace in marketplaces:
        await indexed_history(marketplace)
    sessions = [each for each in venue.acceptor.sessions.values() if each.rejected_requests]
    return RejectionList(
        by_session=await newest((by_session(venue, each) for each in sessions), by="wall_time"),
        by_market=await newest(map(_by_market, marketplaces), by="time"),
    )


def by_session(venue: Venue, session: Session) -> Iterator[Rejection]:
    """Newest first."""
    market = venue.marketplace_of(session).market
    for rejected in reversed(session.rejected_requests):
        yield describe_session_rejection(market, rejected, session.settings.broker)


def _by_market(marketplace: Marketplace) -> Iterator[Rejection]:
    """Newest first, without those of the venue's own background orders."""
    for event in reversed(marketplace.history.rejections):
        rejection = describe_market_rejection(marketplace.market, event)
        if rejection and not is_background(rejection.session):
            yield rejection
