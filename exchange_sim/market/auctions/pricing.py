"""The one routine that prices a call: the opening, the close and both indicative prices."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import accumulate

from exchange_sim.market.model.events import TieBreak
from exchange_sim.market.model.prices import (
    BUY,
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


@dataclass(frozen=True)
class Call:
    price: int | None  # None when nothing matches
    volume: int
    decided_by: TieBreak
    table: list[Row]


def find_price(
    interest: Interest,
    anchor: int,
    offsets: Interest | None = None,
    band: tuple[int, int] | None = None,
) -> Call:
    """Most volume, then least imbalance, then nearest the anchor, then the higher.

    Closing Offset orders count only on the lighter side, and only up to the imbalance. A band,
    which holds the anchor, limits the candidates.
    """
    prices = _candidates(anchor, [interest, offsets] if offsets else [interest])
    buys, sells = interest.cumulative(BUY, prices), interest.cumulative(SELL, prices)
    if offsets:
        extra = zip(offsets.cumulative(BUY, prices), offsets.cumulative(SELL, prices), strict=True)
        for index, (to_buy, to_sell) in enumerate(extra):
            imbalance = buys[index] - sells[index]
            buys[index] += min(to_buy, max(-imbalance, 0))
            sells[index] += min(to_sell, max(imbalance, 0))
    table = list(zip(prices, buys, sells, strict=True))
    rows = [row for row in table if band[0] <= row[0] <= band[1]] if band else table

    volumes = [buy if buy < sell else sell for _, buy, sell in rows]
    volume = max(volumes, default=0)
    if not volume:
        return Call(None, 0, "no match", table)
    rows = [row for row, matched in zip(rows, volumes, strict=True) if matched == volume]
    decided_by: TieBreak = "most volume"
    if len(rows) > 1:
        least = min(abs(buy - sell) for _, buy, sell in rows)
        rows, decided_by = [r for r in rows if abs(r[1] - r[2]) == least], "least imbalance"
    if len(rows) > 1:
        nearest = min(abs(price - anchor) for price, _, _ in rows)
        rows, decided_by = [r for r in rows if abs(r[0] - anchor) == nearest], "nearest price"
    if len(rows) > 1:
        decided_by = "higher price"
    return Call(rows[-1][0], volume, decided_by, table)


def _candidates(anchor: int, interests: list[Interest]) -> list[int]:
    """Volume changes only at an order's price, so between two such prices only the ticks at the
    ends, and those beside the anchor, can win or tie."""
    limits = {price for each in interests for side in SIDES for price in each.limits[side]}
    prices = set(limits)
    if not anchor % tick_size(anchor):
        prices.add(anchor)
    limits.add(anchor)
    prices.update(map(tick_above, limits), map(tick_below, limits))
    prices.discard(0)
    return sorted(prices)
