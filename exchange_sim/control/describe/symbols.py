"""Symbols, calls and imbalances."""

from msgspec.structs import replace

from exchange_sim.control.describe.values import dollars, dollars_or_none, time_of_day
from exchange_sim.control.shapes.symbols import Call, CallRow, Imbalance, Quote, SymbolSummary
from exchange_sim.market.book.book import Book
from exchange_sim.market.model import events
from exchange_sim.market.model.prices import BUY, SELL, SIDE_NAMES
from exchange_sim.venue.venue import Venue


def describe_quote(bid: int | None, ask: int | None) -> Quote:
    return Quote(bid=dollars_or_none(bid), ask=dollars_or_none(ask))


def describe_symbol(venue: Venue, book: Book) -> SymbolSummary:
    listing, quote, nbbo = book.listing, book.quote(), venue.nbbo(book.symbol)
    return SymbolSummary(
        symbol=book.symbol,
        state=listing.state,
        last_sale=dollars(listing.last_sale),
        prior_close=dollars(listing.prior_close),
        opening_price=dollars_or_none(listing.opening_price),
        closing_price=dollars_or_none(listing.closing_price),
        board_lot=book.board_lot,
        moc=listing.security.moc,
        quote=describe_quote(quote.bid, quote.ask),
        away_quote=describe_quote(listing.away_bid, listing.away_ask),
        nbbo=describe_quote(nbbo.bid, nbbo.ask),
        currency=book.currency,
        halt_cause=listing.halt_cause,
        resumes_at=time_of_day(listing.resumes_at_us) if listing.resumes_at_us else None,
        opens_at=time_of_day(listing.opens_at_us) if listing.opens_at_us else None,
    )


def describe_call(call: events.CallResult) -> Call:
    return Call(
        symbol=call.symbol,
        time=time_of_day(call.time_us),
        call=call.call,
        price=dollars_or_none(call.price),
        volume=call.volume,
        decided_by=call.decided_by,
        text=call.text,
        table=[
            CallRow(
                price=dollars(price),
                buys=buys,
                sells=sells,
                volume=min(buys, sells),
                imbalance=buys - sells,
            )
            for price, buys, sells in call.table
        ],
    )


def describe_imbalance(imbalance: events.Imbalance) -> Imbalance:
    shape = Imbalance(
        symbol=imbalance.symbol,
        time=time_of_day(imbalance.time_us),
        reference_price=dollars(imbalance.reference_price),
        side=SIDE_NAMES[imbalance.side] if imbalance.side else None,
        volume=imbalance.volume,
        paired=imbalance.paired,
        buys=imbalance.buys,
        sells=imbalance.sells,
    )
    indication = imbalance.indication
    if indication is None:
        return shape
    net_market_buys = indication.market_buys - indication.market_sells
    return replace(
        shape,
        market_side=SIDE_NAMES[BUY if net_market_buys > 0 else SELL] if net_market_buys else None,
        market_volume=abs(net_market_buys),
        near_price=dollars_or_none(indication.near_price),
        far_price=dollars_or_none(indication.far_price),
        variation=indication.variation_text,
    )
