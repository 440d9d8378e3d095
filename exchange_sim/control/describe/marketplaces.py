"""Marketplaces, their books together, and violations."""

from collections import Counter
from collections.abc import Iterable
from itertools import islice

from exchange_sim.control.describe.symbols import describe_quote
from exchange_sim.control.describe.values import dollars, time_of_day
from exchange_sim.control.shapes import marketplaces as shapes
from exchange_sim.market.book.ladder import Level
from exchange_sim.market.marketplaces.depth import DepthLevel
from exchange_sim.market.marketplaces.violations import Violation
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import SIDE_NAMES, Side
from exchange_sim.venue.marketplace import Marketplace
from exchange_sim.venue.venue import Venue


def describe_marketplace(venue: Venue, marketplace: Marketplace) -> shapes.Marketplace:
    sessions = venue.acceptor.sessions.items()
    return shapes.Marketplace(
        comp_id=marketplace.comp_id,
        protected=marketplace.protected,
        latency_ms=marketplace.latency_ms,
        down=marketplace.down,
        sessions=[name for name, each in sessions if venue.marketplace_of(each) is marketplace],
    )


def describe_depth(
    venue: Venue, symbol: str, side: Side, depth: int
) -> list[shapes.ConsolidatedLevel]:
    """Best price first, and within a price in the order of the marketplaces."""
    levels = [
        (marketplace, level)
        for marketplace in venue.marketplaces.values()
        if not marketplace.down
        for level in islice(marketplace.market.book(symbol).lit[side], depth)
    ]

    def worse_last(entry: tuple[Marketplace, Level]) -> int:
        _, level = entry
        return -side * level.price

    return [
        shapes.ConsolidatedLevel(
            price=dollars(level.price),
            quantity=level.shown,
            marketplace=marketplace.comp_id,
            protected=marketplace.protected,
            clients=_client_volumes(level.orders()),
        )
        for marketplace, level in sorted(levels, key=worse_last)[:depth]
    ]


def describe_violation(violation: Violation) -> shapes.Violation:
    return shapes.Violation(
        number=violation.number,
        kind=violation.kind,
        time=time_of_day(violation.time_us),
        symbol=violation.symbol,
        marketplace=violation.marketplace,
        session=violation.session,
        broker=violation.broker,
        client_id=violation.client_id,
        order_id=violation.order_id,
        side=SIDE_NAMES[violation.side],
        price=dollars(violation.price),
        quantity=violation.quantity,
        nbbo=describe_quote(violation.nbbo.bid, violation.nbbo.ask),
        depth=[_protected(level) for level in violation.depth],
        should_have_sent=[_protected(level) for level in violation.should_have_sent],
        final=violation.final,
        explanation=violation.explanation,
    )


def _client_volumes(orders: Iterable[Order]) -> list[shapes.ClientVolume]:
    shown: Counter[str] = Counter()
    for order in orders:
        if not order.ticket.owner.startswith("@"):
            shown[order.ticket.owner] += order.shown
    return [shapes.ClientVolume(session, quantity) for session, quantity in shown.items()]


def _protected(level: DepthLevel) -> shapes.ProtectedLevel:
    return shapes.ProtectedLevel(
        marketplace=level.marketplace,
        side=SIDE_NAMES[level.side],
        price=dollars(level.price),
        quantity=level.quantity,
    )
