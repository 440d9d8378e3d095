"""An away quote that follows the price, until a tester sets one."""

from exchange_sim.flow.desk import Desk
from exchange_sim.journal.format import decode_state, encode_state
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
        self._held = decode_state(journal.get(_KEY) or b"[]", set[str])
        self.following = False  # the quote being set now is its own, not a tester's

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
        bid, ask = tick_below(tick_below(centre)), tick_above(tick_above(centre))
        quote = Quote(
            bid if bid > 0 else None,
            ask if ask <= self._desk.market.limits.max_price else None,
        )
        self._set(book, quote)

    def withdraw(self, book: Book) -> None:
        """Real marketplaces take the place of a quote that is left from an earlier day or run."""
        self._set(book, Quote())

    def _set(self, book: Book, quote: Quote) -> None:
        if not self._desk.settings.away_quote or book.symbol in self._held:
            return
        if quote != Quote(book.listing.away_bid, book.listing.away_ask):
            self.following = True
            try:
                self._desk.scheduler.execute(SetAwayQuote(book.symbol, quote.bid, quote.ask))
            finally:
                self.following = False

    def _save(self) -> None:
        self._journal.put(_KEY, encode_state(sorted(self._held)))
