"""Market data subscriptions: who has which, and which symbols a command concerns."""

from collections import defaultdict
from collections.abc import Iterator

from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.fix.values import MDReqRejReason, SubscriptionRequestType
from exchange_sim.gateway.dialect import dialect_of, text_field
from exchange_sim.gateway.market_data.channel import Channel, send_snapshot
from exchange_sim.gateway.market_data.requests import (
    DUPLICATE_ID,
    OVER_LIMIT,
    Request,
    RequestError,
    read_request,
)
from exchange_sim.gateway.session.routing import return_route
from exchange_sim.gateway.session.session import Session
from exchange_sim.market.market import Market
from exchange_sim.market.model.commands import (
    BeginPhase,
    PhaseSlice,
    PublishImbalances,
    RemoveSymbol,
    StartDay,
)
from exchange_sim.market.model.events import Trade
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.outcome import Outcome

# For one session. The second bounds the work that a session adds to each command.
MOST_SYMBOLS = 10_000
MOST_FOR_ONE_SYMBOL = 10

_LAST_FIX42_REASON = MDReqRejReason.UNSUPPORTED_ENTRY_TYPE


class Feed:
    """Serves MarketDataRequests, and tells each symbol's channel of the commands that touch it."""

    def __init__(self, market: Market) -> None:
        self._market = market
        self._channels: dict[str, Channel] = {}  # only for symbols that have a subscriber
        self._requests: defaultdict[Session, dict[str, Request]] = defaultdict(dict)

    def serve(self, session: Session, fields: dict[str, str], text: str) -> None:
        request_id, kind = fields[Tag.MDReqID], fields[Tag.SubscriptionRequestType]
        active = self._requests[session]
        try:
            if kind == SubscriptionRequestType.UNSUBSCRIBE:
                if request_id not in active:
                    raise RequestError(None, f"This session has no subscription {request_id}")
                self._unsubscribe(active.pop(request_id))
                return
            if request_id in active:
                raise RequestError(DUPLICATE_ID, f"MDReqID(262) {request_id} is in use")
            request = read_request(session, fields, text, self._market.books)
            if subscribes := kind == SubscriptionRequestType.SUBSCRIBE:
                self._check_limits(request)
                active[request_id] = request
        except RequestError as error:
            _reject(session, fields, error)
            return
        session.work(self._begin(request, subscribes=subscribes))

    def _begin(self, request: Request, *, subscribes: bool) -> Iterator[None]:
        """A symbol's updates start with its snapshot, so none is sent too early or missed."""
        for symbol in request.symbols:
            has_ended = self._requests.get(request.session, {}).get(request.id) is not request
            if not request.session.logged_on or (subscribes and has_ended):
                return
            if book := self._market.books.get(symbol):  # or it has been removed meanwhile
                if subscribes:
                    channel = self._channels[symbol] = self._channels.get(symbol) or Channel(book)
                    channel.set_requests(book, [*channel.requests, request])
                send_snapshot(request, book, [])
            yield

    def _check_limits(self, request: Request) -> None:
        active = self._requests[request.session]
        if sum(len(each.symbols) for each in (request, *active.values())) > MOST_SYMBOLS:
            text = f"A session's subscriptions may name {MOST_SYMBOLS:,} symbols in all"
            raise RequestError(OVER_LIMIT, text)
        for symbol in request.symbols:
            others = self._channels[symbol].requests if symbol in self._channels else ()
            if sum(each.session is request.session for each in others) >= MOST_FOR_ONE_SYMBOL:
                text = f"A session may have {MOST_FOR_ONE_SYMBOL} subscriptions to {symbol}"
                raise RequestError(OVER_LIMIT, text)

    def _unsubscribe(self, request: Request) -> None:
        for symbol in self._channels.keys() & request.symbols:
            channel = self._channels[symbol]
            if others := [each for each in channel.requests if each is not request]:
                channel.set_requests(self._market.books[symbol], others)
            else:
                del self._channels[symbol]

    def end_all(self, session: Session) -> None:
        for request in self._requests.pop(session, {}).values():
            self._unsubscribe(request)

    def hear(self, outcome: Outcome) -> None:
        if not self._channels or type(outcome.command) is PublishImbalances:
            return
        if type(outcome.command) is RemoveSymbol:
            self._channels.pop(outcome.command.symbol, None)
        orders: defaultdict[str, list[Order]] = defaultdict(list)
        for order in outcome.orders:
            orders[order.ticket.symbol].append(order)
        prints: defaultdict[str, list[Trade]] = defaultdict(list)
        for event in outcome.events:
            if type(event) is Trade and event.on_tape:
                prints[event.symbol].append(event)
        rebooked = isinstance(outcome.command, StartDay | BeginPhase | PhaseSlice)
        for listing in outcome.listings:
            symbol = listing.security.symbol
            if channel := self._channels.get(symbol):
                changed = None if rebooked else orders[symbol]
                channel.publish(self._market.books[symbol], changed, prints[symbol])


def _reject(session: Session, fields: dict[str, str], error: RequestError) -> None:
    reason = error.reason
    has_code = reason and (reason <= _LAST_FIX42_REASON or not dialect_of(session.settings).fix42)
    code = f"281={reason}\x01" if has_code else ""
    session.send(
        MsgType.MarketDataRequestReject,
        f"{return_route(fields)}262={fields[Tag.MDReqID]}\x01{code}{text_field(str(error))}",
    )
