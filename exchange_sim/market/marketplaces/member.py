"""One marketplace, as the others see it."""

from dataclasses import dataclass

from exchange_sim.market.book.book import Book
from exchange_sim.market.market import Market


@dataclass(eq=False, slots=True)
class Member:
    """A marketplace's books, and whether its quotes count."""

    comp_id: str
    market: Market
    protected: bool = True
    latency_ms: int = 0
    down: bool = False
    # While a delayed request arrives: each marketplace's latest stamp at the time that it was sent.
    stamps_when_sent: dict[str, int] | None = None

    def quoting(self, symbol: str) -> Book | None:
        """Its book, if the prices there can be reached: not in a call's queue or an outage.

        A halt is the same everywhere, so it takes no quote away from those that reopen together.
        """
        book = self.market.books.get(symbol)
        return book if book and not self.down and book.listing.stage == "continuous" else None
