"""Symbols: their books, calls and imbalances, the away quote, and halts."""

from collections.abc import Iterable
from itertools import chain, islice
from typing import Annotated

from fastapi import Query
from pydantic import Field

from exchange_sim.control.access import MarketplaceName, TheVenue, indexed_history
from exchange_sim.control.describe.orders import describe_order
from exchange_sim.control.describe.symbols import describe_call, describe_imbalance, describe_symbol
from exchange_sim.control.describe.values import dollars
from exchange_sim.control.router import ShapeRouter
from exchange_sim.control.shapes.base import widen
from exchange_sim.control.shapes.orders import FullOrder
from exchange_sim.control.shapes.symbols import (
    CallList,
    HiddenBooks,
    ImbalanceList,
    Level,
    Reserve,
    Symbol,
    SymbolList,
    SymbolSummary,
)
from exchange_sim.market.auctions.closing_interest import closing_call
from exchange_sim.market.auctions.opening import opening_call
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.commands import (
    AddSymbol,
    Halt,
    HaltAll,
    OpenNow,
    Resume,
    SetAwayQuote,
)
from exchange_sim.market.model.events import CallResult
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, SELL, SIDE_NAMES, Side
from exchange_sim.settings.models import SymbolSettings
from exchange_sim.settings.values import Number, Price, Table
from exchange_sim.venue.identity import security_of

router = ShapeRouter(prefix="/api", tag="symbols")

Depth = Annotated[int, Query(ge=1, le=10_000, description="The most entries in each list")]


class AwayQuote(Table):
    """The best prices on marketplaces that the venue does not simulate."""

    bid: Price | None = Field(default=None, description="The best bid elsewhere; null for none")
    ask: Price | None = Field(default=None, description="The best ask elsewhere; null for none")


class HaltTerms(Table):
    """What kind of halt it is."""

    full: bool = Field(default=False, description="A full halt takes only cancels")


class HaltAllTerms(HaltTerms):
    """What kind of market-wide halt it is, and how long it lasts."""

    minutes: Number | None = Field(
        default=None, gt=0, le=1_440, description="Of market time; else it lasts until resumed"
    )


@router.get("/symbols")
async def list_symbols(
    venue: TheVenue,
    contains: str = "",
    limit: Annotated[int | None, Query(ge=1)] = None,
    marketplace: MarketplaceName = None,
) -> SymbolList:
    """Symbols, without their depth. A search ignores case, and puts the shortest first."""
    books = venue.marketplace(marketplace).market.books
    names = [name for name in books if contains.upper() in name.upper()]
    if contains:
        names.sort(key=len)
    symbols = [describe_symbol(venue, books[name]) for name in names[:limit]]
    return SymbolList(symbols=symbols, total=len(names))


@router.post("/symbols", status_code=201)
async def add_symbol(venue: TheVenue, symbol: SymbolSettings) -> Symbol:
    """List a symbol. It joins the day in its present phase."""
    venue.submit(AddSymbol(security_of(symbol)))
    return await get_symbol(venue, symbol.symbol)


@router.get("/symbols/{symbol}")
async def get_symbol(
    venue: TheVenue, symbol: str, depth: Depth = 1_000, marketplace: MarketplaceName = None
) -> Symbol:
    """The symbol's state and its displayed board lots, best price first."""
    book = venue.marketplace(marketplace).market.book(symbol)
    bids, asks = _levels(book, BUY, depth), _levels(book, SELL, depth)
    return widen(describe_symbol(venue, book), Symbol, bids=bids, asks=asks)


@router.delete("/symbols/{symbol}")
async def remove_symbol(venue: TheVenue, symbol: str) -> SymbolSummary:
    """Delist a symbol that was added while running, has no open order and has not traded today."""
    summary = describe_symbol(venue, venue.market.book(symbol))
    venue.remove_symbol(symbol)
    return summary


@router.get("/symbols/{symbol}/hidden")
async def hidden_books(
    venue: TheVenue, symbol: str, depth: Depth = 100, marketplace: MarketplaceName = None
) -> HiddenBooks:
    """The operator's view: what no client is shown."""
    book = venue.marketplace(marketplace).market.book(symbol)

    def first(orders: Iterable[Order]) -> list[FullOrder]:
        return [describe_order(order) for order in islice(orders, depth)]

    return HiddenBooks(
        dark=first(order for side in book.dark.values() for order in side.orders()),
        moc=first(book.moc.values()),
        conditional=first(chain(book.conditionals.values(), book.firm_ups.values())),
        stops=first(book.stops.orders()),
        odd_lots=first(order for side in book.odd_lots.values() for order in side.all),
        market_orders=first(book.unpriced.values()),
        reserve=[
            Reserve(side=name, price=dollars(level.price), quantity=level.volume - level.shown)
            for side, name in SIDE_NAMES.items()
            for level in islice(book.lit[side], depth)
            if level.volume > level.shown
        ],
        round_open=book.listing.round is not None,
    )


@router.get("/symbols/{symbol}/calls")
async def calls(venue: TheVenue, symbol: str, marketplace: MarketplaceName = None) -> CallList:
    """Today's calls, with the volume at each price and the tie-break; and the next as it stands."""
    place = venue.marketplace(marketplace)
    history = await indexed_history(place)
    book = place.market.book(symbol)
    coming = _coming_call(book, venue.scheduler.now_us)
    return CallList(
        calls=[describe_call(call) for call in history.calls.get(symbol, ())],
        indicative=describe_call(coming) if coming else None,
    )


@router.get("/symbols/{symbol}/imbalances")
async def imbalances(
    venue: TheVenue, symbol: str, marketplace: MarketplaceName = None
) -> ImbalanceList:
    """Today's MOC imbalances, oldest first."""
    place = venue.marketplace(marketplace)
    place.market.book(symbol)
    history = await indexed_history(place)
    return ImbalanceList([describe_imbalance(each) for each in history.imbalances.get(symbol, ())])


@router.put("/symbols/{symbol}/away-quote")
async def set_away_quote(venue: TheVenue, symbol: str, quote: AwayQuote) -> Symbol:
    """The best prices on other marketplaces."""
    venue.submit(SetAwayQuote(symbol, quote.bid, quote.ask))
    return await get_symbol(venue, symbol)


@router.post("/symbols/{symbol}/halt")
async def halt(venue: TheVenue, symbol: str, terms: HaltTerms | None = None) -> Symbol:
    """Stop trading in the symbol."""
    venue.submit(Halt(symbol, full=bool(terms and terms.full)))
    return await get_symbol(venue, symbol)


@router.post("/symbols/{symbol}/resume")
async def resume(venue: TheVenue, symbol: str) -> Symbol:
    """End a halt. During the day the symbol reopens with a call."""
    venue.submit(Resume(symbol))
    return await get_symbol(venue, symbol)


@router.post("/symbols/{symbol}/open")
async def open_now(venue: TheVenue, symbol: str) -> Symbol:
    """Open a symbol whose opening is delayed, at its call's price."""
    venue.submit(OpenNow(symbol))
    return await get_symbol(venue, symbol)


@router.post("/halt")
async def halt_all(venue: TheVenue, terms: HaltAllTerms | None = None) -> SymbolList:
    """The market-wide circuit breaker: halt every symbol."""
    terms = terms or HaltAllTerms()
    await venue.halt_all(HaltAll(minutes=terms.minutes, full=terms.full))
    return await list_symbols(venue)


@router.post("/resume")
async def resume_all(venue: TheVenue) -> SymbolList:
    """End every halt."""
    await venue.resume_all()
    return await list_symbols(venue)


def _levels(book: Book, side: Side, depth: int) -> list[Level]:
    return [Level(dollars(level.price), level.shown) for level in islice(book.lit[side], depth)]


def _coming_call(book: Book, now_us: int) -> CallResult | None:
    listing = book.listing
    if listing.stage in ("closed", "extended") or not book.rulebook.calls:
        return None
    opening = not book.trading and listing.stage != "price_extension"
    if not opening and not listing.security.moc:
        return None
    call = opening_call(book) if opening else closing_call(book)
    return CallResult(
        symbol=book.symbol,
        time_us=now_us,
        call="opening" if opening else "closing",
        price=call.price,
        volume=call.volume,
        decided_by=call.decided_by,
        text="If the call were held now",
        table=call.table,
    )
