"""A bid and an ask, either of which may be missing."""

from msgspec import Struct

from exchange_sim.market.model.prices import BUY, Side


class Quote(Struct, frozen=True, gc=False):
    """The best bid and the best ask."""

    bid: int | None = None
    ask: int | None = None

    def on(self, side: Side) -> int | None:
        return self.bid if side == BUY else self.ask

    def against(self, side: Side) -> int | None:
        return self.ask if side == BUY else self.bid

    @property
    def locked_or_crossed(self) -> bool:
        return self.bid is not None and self.ask is not None and self.bid >= self.ask

    @property
    def mid(self) -> int | None:
        """None when the quote is locked, crossed or one-sided."""
        if self.bid is None or self.ask is None or self.bid >= self.ask:
            return None
        return (self.bid + self.ask) // 2
