"""The one routine that prices a call: the opening, the close and both indicative prices."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import accumulate
from math import inf
from typing import Literal

from exchange_sim.market.model.events import CallResult, TieBreak
from exchange_sim.market.model.prices import (
    BUY,
    OPPOSITE,
    SELL,
    SIDES,
    Side,
    tick_above,
    tick_below,
    tick_size,
)

Row = tuple[int, int, int]  # a price, with the volume that would buy and sell at it


class Interest:
    """Volume by side and working price."""

    def __init__(self) -> None:
        self.market: dict[Side, int] = dict.fromkeys(SIDES, 0)
        self.limits: dict[Side, dict[int, int]] = {side: defaultdict(int) for side in SIDES}

    def add(self, side: Side, price: int | None, volume: int) -> None:
        if price is None:
            self.market[side] += volume
        else:
            self.limits[side][price] += volume

    def cumulative(self, side: Side, prices: list[int]) -> list[int]:
        """The volume at or through each of these ascending prices, which include every limit."""
        at = self.limits[side].get
        steps = [at(price, 0) for price in (reversed(prices) if side == BUY else prices)]
        totals = list(accumulate(steps, initial=self.market[side]))[1:]
        return totals[::-1] if side == BUY else totals

    def first_unfilled(self, side: Side, volume: int) -> int | None:
        """The best limit on this side that a call of this volume would not fill in full."""
        left = volume - self.market[side]
        for price in sorted(self.limits[side], reverse=side == BUY):
            left -= self.limits[side][price]
            if left < 0:
                return price
        return None


@dataclass(frozen=True)
class Call:
    """A call's price and volume, the step that decided it, and every candidate's volumes."""

    price: int | None  # None when nothing matches
    volume: int
    decided_by: TieBreak
    table: list[Row]

    def result(
        self, symbol: str, time_us: int, call: Literal["opening", "closing"], text: str
    ) -> CallResult:
        return CallResult(
            symbol, time_us, call, self.price, self.volume, self.decided_by, text, self.table
        )


@dataclass(frozen=True)
class Offsets:
    """Closing Offset orders, and the MOC book's other orders, without which they do not trade."""

    orders: Interest
    moc_book: Interest


def find_price(
    interest: Interest,
    anchor: int,
    offsets: Offsets | None = None,
    band: tuple[int, int] | None = None,
    displayed: Interest | None = None,
) -> Call:
    """The most volume, the least imbalance, no better-priced limit left unfilled, the nearest to
    the anchor, and then the higher.

    A band, which holds the anchor, limits the candidates. An opening gives the `displayed` part of
    its interest, which is all that must fill.
    """
    table = _volumes(interest, anchor, offsets, band)
    low, high = band or (0, inf)
    matched = {price: min(buy, sell) for price, buy, sell in table if low <= price <= high}
    volume = max(matched.values(), default=0)
    if not volume:
        return Call(None, 0, "no match", table)
    imbalances = {
        price: abs(buy - sell) for price, buy, sell in table if matched.get(price) == volume
    }
    least = min(imbalances.values())
    tied = [price for price, imbalance in imbalances.items() if imbalance == least]
    if len(tied) == 1:
        alone = len(imbalances) == 1
        return Call(tied[0], volume, "most volume" if alone else "least imbalance", table)

    # Below an unfilled bid, or above an unfilled offer, the call would trade through that order.
    bid, offer = ((displayed or interest).first_unfilled(side, volume) for side in (BUY, SELL))
    fair = [price for price in tied if (bid or 0) <= price <= (offer or inf)]
    if band and not fair:
        # Some order must be traded through, so come as near to it as the band allows.
        unlimited = find_price(interest, anchor, offsets).price or anchor
        return Call(max(_nearest(tied, unlimited)), volume, "acceptance band", table)
    nearest = _nearest(fair or tied, anchor)
    decided_by: TieBreak = "higher price" if len(nearest) > 1 else "nearest price"
    if max(nearest) != max(_nearest(tied, anchor)):
        decided_by = "better-priced orders fill"
    return Call(max(nearest), volume, decided_by, table)


def _nearest(prices: list[int], anchor: int) -> list[int]:
    distance = min(abs(price - anchor) for price in prices)
    return [price for price in prices if abs(price - anchor) == distance]


def _volumes(
    interest: Interest, anchor: int, offsets: Offsets | None, band: tuple[int, int] | None
) -> list[Row]:
    """Closing Offset orders count only on the lighter side, only up to the imbalance, and only at
    a price that a MOC or LOC on the other side reaches."""
    prices = _candidates(anchor, [interest, offsets.orders] if offsets else [interest], band)
    volumes = {side: interest.cumulative(side, prices) for side in SIDES}
    for side in SIDES if offsets else ():
        assert offsets is not None
        own, other = volumes[side], volumes[OPPOSITE[side]]
        offered = offsets.orders.cumulative(side, prices)
        for index, moc_book in enumerate(offsets.moc_book.cumulative(OPPOSITE[side], prices)):
            if moc_book:
                own[index] += min(offered[index], max(other[index] - own[index], 0))
    return list(zip(prices, volumes[BUY], volumes[SELL], strict=True))


def _candidates(anchor: int, interests: list[Interest], band: tuple[int, int] | None) -> list[int]:
    """Volume changes only at an order's price, so between two such prices only the ticks at the
    ends, those beside the anchor and those at a band's edges can win or tie."""
    limits = {price for each in interests for side in SIDES for price in each.limits[side]}
    prices = set(limits)
    if not anchor % tick_size(anchor):
        prices.add(anchor)
    limits.add(anchor)
    prices.update(map(tick_above, limits), map(tick_below, limits))
    if band:
        low, high = band
        prices.update((tick_above(max(low - 1, 0)), tick_below(high + 1)))
    prices.discard(0)
    return sorted(prices)
