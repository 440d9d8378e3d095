"""Today's trades, busts and corrections, and traders' standing in the conditional book."""

from collections.abc import Callable
from typing import Annotated

from fastapi import Depends, Path
from fastapi.responses import StreamingResponse

from exchange_sim.control import paging, views
from exchange_sim.control.access import (
    AnyMarketplace,
    MarketplaceName,
    TheVenue,
    marketplace_with_trade,
)
from exchange_sim.control.describe.orders import describe_score, describe_trade
from exchange_sim.control.router import CsvResponse, ShapeRouter
from exchange_sim.control.shapes.orders import FullTrade, TradePage, TraderList, TraderScore
from exchange_sim.market.model.commands import Bust, Correct, Suspend
from exchange_sim.market.model.events import Trade
from exchange_sim.settings.values import Price, Table, Whole

router = ShapeRouter(prefix="/api", tag="trades")

_COLUMNS = [
    "trade_id", "time", "symbol", "quantity", "price", "buy_broker", "sell_broker",
    "buy_order", "sell_order", "session", "on_tape", "status", "why",
]  # fmt: skip

Broker = Annotated[int, Path(ge=1, le=999)]
Trader = Annotated[str, Path(description="Tag 6751, or the CompID for orders without one")]


class Correction(Table):
    """A trade's right price, its right and lower quantity, or both."""

    price: Price | None = None
    quantity: Whole | None = None


async def _filter(
    symbol: str | None = None, broker: int | None = None, order_id: str | None = None
) -> Callable[[Trade], bool]:
    return lambda trade: (
        symbol in (None, trade.symbol)
        and broker in (None, trade.buy_broker, trade.sell_broker)
        and order_id in (None, trade.buy_order, trade.sell_order)
    )


Wanted = Annotated[Callable[[Trade], bool], Depends(_filter)]


@router.get("/trades")
async def list_trades(
    venue: TheVenue,
    wanted: Wanted,
    cursor: paging.Cursor = None,
    limit: paging.Limit = 100,
    marketplace: MarketplaceName = None,
) -> TradePage:
    """Newest first. Brokers are as published, so an anonymous one is 1."""
    trades, cursor = await paging.page(
        venue.marketplace(marketplace).market.trades, wanted, cursor, limit
    )
    return TradePage(trades=[describe_trade(trade) for trade in trades], next=cursor)


@router.get("/trades.csv", response_class=CsvResponse)
async def export_trades(
    venue: TheVenue, wanted: Wanted, marketplace: MarketplaceName = None
) -> StreamingResponse:
    """Oldest first."""
    steps = paging.in_steps(list(venue.marketplace(marketplace).market.trades.values()))
    return paging.as_csv("trades", _COLUMNS, (map(views.trade, filter(wanted, s)) for s in steps))


@router.post("/trades/{trade_id}/bust")
async def bust(venue: TheVenue, trade_id: int, marketplace: AnyMarketplace = None) -> FullTrade:
    """Undo a trade. Its volume does not return to the book."""
    place = marketplace_with_trade(venue, trade_id, marketplace)
    venue.submit(Bust(trade_id), place.comp_id)
    return describe_trade(place.market.trades[trade_id])


@router.post("/trades/{trade_id}/correct")
async def correct(
    venue: TheVenue, trade_id: int, correction: Correction, marketplace: AnyMarketplace = None
) -> FullTrade:
    """Change a trade's price, or lower its quantity."""
    place = marketplace_with_trade(venue, trade_id, marketplace)
    venue.submit(Correct(trade_id, correction.price, correction.quantity), place.comp_id)
    return describe_trade(place.market.trades[trade_id])


@router.get("/traders")
async def list_traders(venue: TheVenue) -> TraderList:
    """Each trader's score today: volume firmed over volume invited, in percent."""
    return TraderList([describe_score(score) for score in venue.market.scores.values()])


@router.post("/traders/{broker}/{trader:path}/suspend")
async def suspend(venue: TheVenue, broker: Broker, trader: Trader) -> TraderScore:
    """Cancel a trader's conditional orders, and reject new ones."""
    venue.submit(Suspend(broker, trader))
    return describe_score(venue.market.score(broker, trader))


@router.post("/traders/{broker}/{trader:path}/reinstate")
async def reinstate(venue: TheVenue, broker: Broker, trader: Trader) -> TraderScore:
    """End a suspension."""
    venue.submit(Suspend(broker, trader, suspended=False))
    return describe_score(venue.market.score(broker, trader))
