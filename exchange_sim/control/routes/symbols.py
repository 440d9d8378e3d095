"""Symbols: their books, calls and imbalances, the away quote, and halts."""

from itertools import islice
from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import Field

from exchange_sim.control import views
from exchange_sim.control.access import TheVenue, indexed_history
from exchange_sim.market.auctions.closing_interest import closing_call
from exchange_sim.market.auctions.opening import opening_call
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.commands import AddSymbol, Halt, Resume, SetAwayQuote
from exchange_sim.market.model.events import CallResult
from exchange_sim.market.model.prices import SIDE_NAMES, SIDES, format_price
from exchange_sim.market.model.quote import Quote
from exchange_sim.settings.models import SymbolSettings
from exchange_sim.settings.values import Price, Table
from exchange_sim.venue.identity import security_of

router = APIRouter(prefix="/api/symbols", tags=["symbols"])

Depth = Annotated[int, Query(ge=1, le=10_000, description="The most entries in each list")]


class AwayQuote(Table):
    bid: Price | None = Field(default=None, description="The best bid elsewhere; null for none")
    ask: Price | None = Field(default=None, description="The best ask elsewhere; null for none")


class HaltTerms(Table):
    full: bool = Field(default=False, description="A full halt takes only cancels")


@router.get("")
async def list_symbols(
    venue: TheVenue, contains: str = "", limit: Annotated[int | None, Query(ge=1)] = None
) -> views.Json:
    """Symbols, without their depth. A search ignores case, and puts the shortest first."""
    names = [name for name in venue.market.books if contains.upper() in name.upper()]
    if contains:
        names.sort(key=len)
    books = (venue.market.books[name] for name in names[:limit])
    return {"symbols": [_summary(book) for book in books], "total": len(names)}


@router.post("", status_code=201)
async def add_symbol(venue: TheVenue, symbol: SymbolSettings) -> views.Json:
    """List a symbol. It joins the day in its present phase."""
    venue.submit(AddSymbol(security_of(symbol)))
    return await get_symbol(venue, symbol.symbol)


@router.get("/{symbol}")
async def get_symbol(venue: TheVenue, symbol: str, depth: Depth = 1_000) -> views.Json:
    """The symbol's state and its displayed board lots, best price first."""
    book = venue.market.book(symbol)
    return _summary(book) | {
        name: [
            {"price": format_price(level.price), "quantity": level.shown}
            for level in islice(book.lit[side], depth)
        ]
        for name, side in zip(("bids", "asks"), SIDES, strict=True)
    }


@router.get("/{symbol}/hidden")
async def hidden_books(venue: TheVenue, symbol: str, depth: Depth = 100) -> views.Json:
    """The operator's view: what no client is shown."""
    book = venue.market.book(symbol)
    lists = {
        "dark": (order for side in book.dark.values() for order in side.orders()),
        "moc": book.moc.values(),
        "conditional": (*book.conditionals.values(), *book.firm_ups.values()),
        "stops": book.stops.orders(),
        "odd_lots": (order for side in book.odd_lots.values() for order in side.all),
        "market_orders": book.unpriced.values(),
    }
    view: views.Json = {
        name: [views.order(order) for order in islice(orders, depth)]
        for name, orders in lists.items()
    }
    view["reserve"] = [
        {"side": name, "price": format_price(level.price), "quantity": level.volume - level.shown}
        for side, name in SIDE_NAMES.items()
        for level in islice(book.lit[side], depth)
        if level.volume > level.shown
    ]
    return view | {"round_open": book.listing.round is not None}


@router.get("/{symbol}/calls")
async def calls(venue: TheVenue, symbol: str) -> views.Json:
    """Today's calls, with the volume at each price and the tie-break; and the next as it stands."""
    history = await indexed_history(venue)
    book = venue.market.book(symbol)
    coming = _coming_call(book, venue.scheduler.now_us)
    return {
        "calls": [views.call(call) for call in history.calls.get(symbol, ())],
        "indicative": views.call(coming) if coming else None,
    }


@router.get("/{symbol}/imbalances")
async def imbalances(venue: TheVenue, symbol: str) -> views.Json:
    """Today's MOC imbalances, oldest first."""
    venue.market.book(symbol)
    history = await indexed_history(venue)
    return {"imbalances": [views.imbalance(each) for each in history.imbalances.get(symbol, ())]}


@router.put("/{symbol}/away-quote")
async def set_away_quote(venue: TheVenue, symbol: str, quote: AwayQuote) -> views.Json:
    """The best prices on other marketplaces."""
    venue.submit(SetAwayQuote(symbol, quote.bid, quote.ask))
    return await get_symbol(venue, symbol)


@router.post("/{symbol}/halt")
async def halt(venue: TheVenue, symbol: str, terms: HaltTerms | None = None) -> views.Json:
    """Stop trading in the symbol."""
    venue.submit(Halt(symbol, bool(terms and terms.full)))
    return await get_symbol(venue, symbol)


@router.post("/{symbol}/resume")
async def resume(venue: TheVenue, symbol: str) -> views.Json:
    """End a halt. During the day the symbol reopens with a call."""
    venue.submit(Resume(symbol))
    return await get_symbol(venue, symbol)


def _quote(quote: Quote) -> views.Json:
    return {"bid": views.price(quote.bid), "ask": views.price(quote.ask)}


def _summary(book: Book) -> views.Json:
    listing = book.listing
    return {
        "symbol": book.symbol,
        "state": listing.state,
        "last_sale": format_price(listing.last_sale),
        "prior_close": format_price(listing.prior_close),
        "opening_price": views.price(listing.opening_price),
        "closing_price": views.price(listing.closing_price),
        "board_lot": book.board_lot,
        "moc": listing.security.moc,
        "quote": _quote(book.quote()),
        "away_quote": _quote(Quote(listing.away_bid, listing.away_ask)),
        "nbbo": _quote(book.nbbo()),
    }


def _coming_call(book: Book, now_us: int) -> CallResult | None:
    listing = book.listing
    if listing.stage in ("closed", "extended"):
        return None
    opening = not book.trading and listing.stage != "price_extension"
    if not opening and not listing.security.moc:
        return None
    call = opening_call(book) if opening else closing_call(book)
    return CallResult(
        book.symbol, now_us, "opening" if opening else "closing",
        call.price, call.volume, call.decided_by, "If the call were held now", call.table,
    )  # fmt: skip
