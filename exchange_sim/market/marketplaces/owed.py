"""Which of the orders that a broker passed over it still has to answer for.

A broker answers for what it could see. So a passed-over order is excused once it has gone, if it
was displayed after one of the broker's legs reached its price, or if the broker sent enough for it
and hidden or newer volume took that instead.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator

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
    passed_over: Iterable[PassedOver], side: Side, legs: list[Leg], shares: Callable[[Leg], int]
) -> Iterator[PassedOver]:
    """What is left of one book's orders, best first, once each leg's `shares` are set off."""
    legs = sorted(legs, key=lambda leg: (leg.limit is None, side * (leg.limit or 0)))
    unused = [shares(leg) for leg in legs]
    for each in passed_over:
        left = each.shown
        for index, leg in enumerate(legs):
            if reaches(side, leg.limit, each.price):
                used = min(left, unused[index])
                left, unused[index] = left - used, unused[index] - used
        if left:
            yield replace(each, shown=left)


def as_levels(passed_over: Iterable[PassedOver], side: Side) -> list[DepthLevel]:
    shares: Counter[tuple[str, int]] = Counter()
    for each in passed_over:
        shares[each.marketplace, each.price] += each.shown
    return best_first(
        DepthLevel(marketplace, side, price, quantity)
        for (marketplace, price), quantity in shares.items()
    )
