"""The linked marketplaces: outages, the NBBO, the consolidated book and violations."""

from typing import Annotated, Literal

from fastapi import Query

from exchange_sim.control import paging
from exchange_sim.control.access import TheVenue
from exchange_sim.control.describe.marketplaces import (
    describe_depth,
    describe_marketplace,
    describe_violation,
)
from exchange_sim.control.describe.symbols import describe_quote
from exchange_sim.control.router import ShapeRouter
from exchange_sim.control.routes.symbols import Depth
from exchange_sim.control.shapes.marketplaces import (
    ConsolidatedBook,
    Marketplace,
    MarketplaceList,
    ViolationList,
)
from exchange_sim.control.shapes.symbols import Quote
from exchange_sim.market.model.prices import BUY, SELL

router = ShapeRouter(prefix="/api", tag="marketplaces")


@router.get("/marketplaces")
async def list_marketplaces(venue: TheVenue) -> MarketplaceList:
    """Every marketplace, the venue's own first."""
    return MarketplaceList([describe_marketplace(venue, m) for m in venue.marketplaces.values()])


@router.post("/marketplaces/{comp_id}/outage")
async def begin_outage(venue: TheVenue, comp_id: str) -> Marketplace:
    """Drop the marketplace's sessions, and take it out of the NBBO until it is restored."""
    venue.outage(comp_id)
    return describe_marketplace(venue, venue.marketplace(comp_id))


@router.post("/marketplaces/{comp_id}/restore")
async def end_outage(venue: TheVenue, comp_id: str) -> Marketplace:
    """End an outage."""
    venue.restore(comp_id)
    return describe_marketplace(venue, venue.marketplace(comp_id))


@router.get("/symbols/{symbol}/nbbo")
async def get_nbbo(venue: TheVenue, symbol: str) -> Quote:
    """The best bid and ask over the protected marketplaces and the away quote."""
    nbbo = venue.nbbo(symbol)
    return describe_quote(nbbo.bid, nbbo.ask)


@router.get("/symbols/{symbol}/depth")
async def consolidated_book(venue: TheVenue, symbol: str, depth: Depth = 100) -> ConsolidatedBook:
    """Every marketplace's displayed board lots, and whose they are if they are a FIX client's."""
    return ConsolidatedBook(
        symbol=symbol,
        nbbo=await get_nbbo(venue, symbol),
        bids=describe_depth(venue, symbol, BUY, depth),
        asks=describe_depth(venue, symbol, SELL, depth),
    )


@router.get("/violations")
async def list_violations(
    venue: TheVenue,
    kind: Literal["trade_through", "lock", "cross"] | None = None,
    session: str | None = None,
    symbol: str | None = None,
    newest_first: bool = False,
    cursor: paging.Cursor = None,
    limit: Annotated[int | None, Query(ge=1, description="Without one, all of them")] = None,
) -> ViolationList:
    """Today's trade-throughs, locks and crosses, oldest first."""
    found = [
        violation
        for violation in venue.violations()
        if kind in (None, violation.kind)
        and session in (None, violation.session)
        and symbol in (None, violation.symbol)
    ]
    if newest_first:
        found = [each for each in reversed(found) if cursor is None or each.number < cursor]
    elif cursor is not None:
        found = [each for each in found if each.number > cursor]
    page, open_sweeps = found[:limit], venue.open_sweeps()
    return ViolationList(
        violations=await paging.described(page, describe_violation),
        open_sweeps=open_sweeps,
        next=page[-1].number if len(found) > len(page) else None,
    )
