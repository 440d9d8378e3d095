"""One symbol's subscriptions, and what each is sent after a command."""

from itertools import islice

from exchange_sim.fix.tags import MsgType
from exchange_sim.gateway.market_data import public
from exchange_sim.gateway.market_data.depth import Depth
from exchange_sim.gateway.market_data.entries import (
    CHANGE,
    DELETE,
    NEW,
    TYPE_OF_SIDE,
    Update,
    level_fields,
    snapshot_body,
    trade_update,
    update_body,
)
from exchange_sim.gateway.market_data.requests import Request
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.events import Trade
from exchange_sim.market.model.orders import Order


class Channel:
    """Remembers what a symbol's subscribers last saw, and sends each what has changed."""

    def __init__(self, book: Book) -> None:
        self.requests: list[Request] = []
        self._depth = Depth(book)
        self._types: set[str] = set()
        self._call_prices = public.call_prices(book, self._types)

    def set_requests(self, book: Book, requests: list[Request]) -> None:
        self.requests = requests
        self._types = {entry_type for request in requests for entry_type in request.entry_types}
        self._call_prices = public.call_prices(book, self._types)

    def publish(self, book: Book, orders: list[Order] | None, prints: list[Trade]) -> None:
        """`orders` are those that changed; None if any may have."""
        depth = self._depth
        touched = depth.touched_by_all(book) if orders is None else depth.touched_by(orders)
        levels = depth.follow(book, touched, {request.depth for request in self.requests})
        trades, call_prices = list(map(trade_update, prints)), self._follow_call_prices(book)
        for request in self.requests:
            updates = [
                Update(action, entry)
                for action, entry in (*trades, *levels[request.depth], *call_prices)
                if entry.type in request.entry_types
            ]
            if not updates or not request.session.logged_on:
                continue
            if request.incremental:
                body = update_body(request.written(book.symbol), updates, request.dialect)
                request.send(MsgType.MarketDataIncrementalRefresh, body)
            else:
                send_snapshot(request, book, prints)

    def _follow_call_prices(self, book: Book) -> list[Update]:
        old, new = self._call_prices, public.call_prices(book, self._types)
        self._call_prices = new
        had, has = ({(entry.type, entry.indicative) for entry in each} for each in (old, new))
        gone = [Update(DELETE, entry) for entry in old if (entry.type, entry.indicative) not in has]
        return gone + [
            Update(CHANGE if (entry.type, entry.indicative) in had else NEW, entry)
            for entry in new
            if entry not in old
        ]


def send_snapshot(request: Request, book: Book, prints: list[Trade]) -> None:
    """A long depth may be sent at every change, so it is written straight from the book."""
    levels = [
        level_fields(entry_type, level.price, level.shown)
        for side, entry_type in TYPE_OF_SIDE.items()
        if entry_type in request.entry_types
        for level in islice(book.lit[side], request.depth)
    ]
    others = public.snapshot(book, request.entry_types, depth=0, prints=prints)
    body = snapshot_body(request.written(book.symbol), others, request.dialect, levels)
    request.send(MsgType.MarketDataSnapshotFullRefresh, body)
