"""The displayed board lots of several marketplaces, in one list."""

from collections.abc import Iterable
from itertools import islice

from msgspec import Struct

from exchange_sim.market.marketplaces.member import Member
from exchange_sim.market.model.prices import SIDES, Side


class DepthLevel(Struct, frozen=True, forbid_unknown_fields=True, gc=False):
    """The shares that one marketplace displays at one price."""

    marketplace: str
    side: Side
    price: int
    quantity: int
    protected: bool = True


def consolidated_depth(
    members: Iterable[Member], symbol: str, most_levels: int | None = None
) -> list[DepthLevel]:
    """`most_levels` is for each side of each marketplace."""
    return best_first(
        DepthLevel(member.comp_id, side, level.price, level.shown, member.protected)
        for member in members
        if (book := member.quoting(symbol))
        for side in SIDES
        for level in islice(book.lit[side], most_levels)
    )


def best_first(levels: Iterable[DepthLevel]) -> list[DepthLevel]:
    """Bids, then asks. Within a price the marketplaces keep their order."""
    return sorted(levels, key=lambda level: (-level.side, -level.side * level.price))
