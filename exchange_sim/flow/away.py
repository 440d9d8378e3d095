"""An away quote that follows the price, until a tester sets one."""

import msgspec

from exchange_sim.flow.desk import Desk
from exchange_sim.journal.store import Journal
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.commands import SetAwayQuote
from exchange_sim.market.model.prices import tick_above, tick_below
from exchange_sim.market.model.quote import Quote

_KEY = "away quotes set by testers"


class Away:
    """The market does not record who set a quote, so the journal keeps that for a restart."""

    def __init__(self, desk: Desk, journal: Journal) -> None:
        self._desk = desk
        self._journal = journal
        self._held = msgspec.json.decode(journal.get(_KEY) or b"[]", type=set[str])

    def hold(self, symbol: str) -> None:
        if symbol not in self._held:
            self._held.add(symbol)
            self._save()

    def release_all(self) -> None:
        if self._held:
            self._held.clear()
            self._save()

    def testers_quote(self, book: Book) -> Quote:
        if book.symbol not in self._held:
            return Quote()
        return Quote(book.listing.away_bid, book.listing.away_ask)

    def follow(self, book: Book, centre: int) -> None:
        """Two ticks each side of this price: one outside the background bid and ask."""
        if not self._desk.settings.away_quote or book.symbol in self._held:
            return
        bid, ask = tick_below(tick_below(centre)), tick_above(tick_above(centre))
        quote = (
            bid if bid > 0 else None,
            ask if ask <= book.market_state.limits.max_price else None,
        )
        if quote != (book.listing.away_bid, book.listing.away_ask):
            self._desk.scheduler.execute(SetAwayQuote(book.symbol, *quote))

    def _save(self) -> None:
        self._journal.put(_KEY, msgspec.json.encode(sorted(self._held)))
