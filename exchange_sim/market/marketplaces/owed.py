"""Which of the orders that a broker passed over it still has to answer for.

A broker answers for what it could see. So a passed-over order is excused once it has gone, if it
was displayed after one of the broker's legs reached its price, or if the broker sent enough for it
and hidden, newer or better-priced volume took that instead.
"""

from collections import Counter
from collections.abc import Iterable, Iterator

from msgspec import Struct
from msgspec.structs import replace

from exchange_sim.market.book.book import Book
from exchange_sim.market.marketplaces.depth import DepthLevel, best_first
from exchange_sim.market.marketplaces.legs import Leg
from exchange_sim.market.model.prices import Side, reaches


class PassedOver(Struct, frozen=True, forbid_unknown_fields=True, gc=False):
    """A protected order that was displayed at a better price."""

    marketplace: str
    order_id: str
    price: int
    shown: int


def still_displayed(
    passed_over: Iterable[PassedOver], book: Book | None, side: Side, legs: list[Leg]
) -> Iterator[PassedOver]:
    """Those on one book that can be traded with now, and that no leg came too early for."""
    if book is None or not book.continuous:
        return
    for each in passed_over:
        order = book.orders.get(each.order_id)
        if order is None or order.price != each.price or not order.shown:
            continue
        reaching = (leg for leg in legs if reaches(side, leg.limit, each.price))
        if not any(leg.stamp_before < order.stamp for leg in reaching):
            yield replace(each, shown=min(each.shown, order.shown))


def not_sent_for(
    passed_over: Iterable[PassedOver], side: Side, legs: list[Leg], earlier: list[Leg]
) -> Iterator[PassedOver]:
    """What is left of one book's orders, best first, once the legs are set off against them.

    The legs must also cover what the `earlier` ones among them had taken. Each price goes to the
    leg with the nearest limit, whichever one in fact took it, so their order does not matter.
    """
    legs = sorted(legs, key=lambda leg: (leg.limit is None, side * (leg.limit or 0)))
    unused = [leg.sent for leg in legs]

    def left_of(price: int, shares: int) -> int:
        for index, leg in enumerate(legs):
            if reaches(side, leg.limit, price):
                used = min(shares, unused[index])
                shares, unused[index] = shares - used, unused[index] - used
        return shares

    for leg in earlier:
        for price, shares in leg.taken.items():
            left_of(price, shares)
    for each in passed_over:
        if left := left_of(each.price, each.shown):
            yield replace(each, shown=left)


def as_levels(passed_over: Iterable[PassedOver], side: Side) -> list[DepthLevel]:
    shares: Counter[tuple[str, int]] = Counter()
    for each in passed_over:
        shares[each.marketplace, each.price] += each.shown
    return best_first(
        DepthLevel(marketplace, side, price, quantity)
        for (marketplace, price), quantity in shares.items()
    )
