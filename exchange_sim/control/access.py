"""What every route needs: the venue, and what it holds, or a 404."""

import asyncio
from typing import Annotated

from fastapi import Depends, HTTPException, Query, Request

from exchange_sim.gateway.session.session import Session
from exchange_sim.market.model.orders import Order
from exchange_sim.venue.history import History
from exchange_sim.venue.marketplace import Marketplace
from exchange_sim.venue.venue import Venue


async def _venue(request: Request) -> Venue:
    venue: Venue = request.app.state.venue
    return venue


# Routes are all `async def`: the venue belongs to the event loop's thread.
TheVenue = Annotated[Venue, Depends(_venue)]
MarketplaceName = Annotated[
    str | None, Query(description="A marketplace's CompID; without it, the venue's own")
]
AnyMarketplace = Annotated[
    str | None, Query(description="A marketplace's CompID; without it, whichever has this id")
]


def session_of(venue: Venue, comp_id: str) -> Session:
    """By its name, which is its CompID unless its settings give it another."""
    if comp_id not in venue.acceptor.sessions:
        raise HTTPException(404, f"Unknown session {comp_id}")
    return venue.acceptor.sessions[comp_id]


def order_of(venue: Venue, order_id: str) -> Order:
    return marketplace_with_order(venue, order_id).market.orders[order_id]


def marketplace_with_order(venue: Venue, order_id: str, comp_id: str | None = None) -> Marketplace:
    for marketplace in _candidates(venue, comp_id):
        if order_id in marketplace.market.orders:
            return marketplace
    raise HTTPException(404, f"Unknown order {order_id}")


def marketplace_with_trade(venue: Venue, trade_id: int, comp_id: str | None = None) -> Marketplace:
    """If none has it, one of them, whose market will say so."""
    candidates = _candidates(venue, comp_id)
    return next((each for each in candidates if trade_id in each.market.trades), candidates[0])


async def indexed_history(venue: Venue | Marketplace) -> History:
    while not venue.history.index_some():
        await asyncio.sleep(0)
    return venue.history


def _candidates(venue: Venue, comp_id: str | None) -> list[Marketplace]:
    return [venue.marketplace(comp_id)] if comp_id else list(venue.marketplaces.values())
