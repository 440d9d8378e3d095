"""One symbol's subscriptions, and what each is sent after a command."""

from exchange_sim.gateway.market_data import public
from exchange_sim.gateway.market_data.depth import Depth
from exchange_sim.gateway.market_data.entries import (
    CHANGE,
    DELETE,
    NEW,
    Update,
    snapshot_body,
    trade_update,
    update_body,
)
from exchange_sim.gateway.market_data.requests import Request
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.events import Trade
from exchange_sim.market.model.orders import Order


class Channel:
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
                update
                for update in (*trades, *levels[request.depth], *call_prices)
                if update[1].type in request.entry_types
            ]
            if not updates or not request.session.logged_on:
                continue
            if request.incremental:
                body = update_body(book.symbol, updates, request.dialect)
                request.session.send("X", f"262={request.id}\x01{body}")
            else:
                send_snapshot(request, book, prints)

    def _follow_call_prices(self, book: Book) -> list[Update]:
        old, new = self._call_prices, public.call_prices(book, self._types)
        self._call_prices = new
        had, has = ({(entry.type, entry.indicative) for entry in each} for each in (old, new))
        gone = [(DELETE, entry) for entry in old if (entry.type, entry.indicative) not in has]
        return gone + [
            (CHANGE if (entry.type, entry.indicative) in had else NEW, entry)
            for entry in new
            if entry not in old
        ]


def send_snapshot(request: Request, book: Book, prints: list[Trade]) -> None:
    entries = public.snapshot(book, request.entry_types, request.depth, prints)
    body = snapshot_body(book.symbol, entries, request.dialect)
    request.session.send("W", f"262={request.id}\x01{body}")
