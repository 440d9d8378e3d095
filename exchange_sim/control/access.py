"""What every route needs: the venue, and what it holds, or a 404."""

import asyncio
from typing import Annotated

from fastapi import Depends, HTTPException, Request

from exchange_sim.gateway.session.session import Session
from exchange_sim.market.model.orders import Order
from exchange_sim.venue.history import History
from exchange_sim.venue.venue import Venue


async def _venue(request: Request) -> Venue:
    venue: Venue = request.app.state.venue
    return venue


# Routes are all `async def`: the venue belongs to the event loop's thread.
TheVenue = Annotated[Venue, Depends(_venue)]


def session_of(venue: Venue, comp_id: str) -> Session:
    if comp_id not in venue.acceptor.sessions:
        raise HTTPException(404, f"Unknown session {comp_id}")
    return venue.acceptor.sessions[comp_id]


def order_of(venue: Venue, order_id: str) -> Order:
    if order_id not in venue.market.orders:
        raise HTTPException(404, f"Unknown order {order_id}")
    return venue.market.orders[order_id]


async def indexed_history(venue: Venue) -> History:
    while not venue.history.index_some():
        await asyncio.sleep(0)
    return venue.history
