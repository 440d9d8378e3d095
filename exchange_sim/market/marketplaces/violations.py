"""A breach of the Order Protection Rule, and how to put it in words."""

from typing import Literal

from msgspec import Struct

from exchange_sim.market.marketplaces.depth import DepthLevel
from exchange_sim.market.model.prices import BUY, OPPOSITE, SELL, Side, format_price
from exchange_sim.market.model.quote import Quote

ViolationKind = Literal["trade_through", "lock", "cross"]

_LEVELS_NAMED = 5


class Violation(Struct, frozen=True, forbid_unknown_fields=True):
    """One order's trade-through, lock or cross, with the protected quotes as it found them."""

    kind: ViolationKind
    time_us: int
    symbol: str
    marketplace: str  # where the order was sent
    session: str
    broker: int
    client_id: str
    order_id: str
    side: Side
    price: int  # the worst that it traded at, or the one that it was booked at
    quantity: int  # traded through, or booked
    depth: list[DepthLevel]
    should_have_sent: list[DepthLevel]  # the resting shares that it had to take
    number: int = 0  # from 1 each day, given when it is listed
    final: bool = False  # until the sweep window has passed, another leg may yet put it right

    @property
    def nbbo(self) -> Quote:
        """The best protected bid and ask of that moment."""
        bid, ask = (
            next((level.price for level in self.depth if level.side == side), None)
            for side in (BUY, SELL)
        )
        return Quote(bid, ask)

    @property
    def explanation(self) -> str:
        buying, best = self.side == BUY, self.should_have_sent[0]
        terms = f"{self.quantity:,} {self.symbol}"
        place = f"{format_price(self.price)} on {self.marketplace}"
        quote = f"{best.marketplace}'s {_QUOTE[OPPOSITE[self.side]]} of {format_price(best.price)}"
        if self.kind == "trade_through":
            bound = "up to" if buying else "down to"
            did = f"{'bought' if buying else 'sold'} {terms} at {bound} {place}, through {quote}"
        else:
            effect = "locked" if self.kind == "lock" else "crossed"
            did = f"{'bid for' if buying else 'offered'} {terms} at {place}, which {effect} {quote}"
        legs = [
            f"{level.quantity:,} at {format_price(level.price)} to {level.marketplace}"
            for level in self.should_have_sent[:_LEVELS_NAMED]
        ]
        if more := len(self.should_have_sent) - len(legs):
            legs.append(f"and {more} more")
        return (
            f"Order {self.client_id} from {self.session} {did}. "
            f"It should also have sent {'a buy' if buying else 'a sell'} of {', '.join(legs)}."
        )


_QUOTE = {BUY: "bid", SELL: "offer"}
