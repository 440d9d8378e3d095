"""What ties the marketplaces together: one series of ids, one NBBO, and the same halts."""

from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from exchange_sim.market.book.book import Book
from exchange_sim.market.marketplaces.member import Member
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.events import Trade
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.quote import Quote
from exchange_sim.market.model.rejections import Rejection, RejectReason

Consequence = tuple[Member, c.Command]

# Given to the listing exchange, these are repeated on every other marketplace.
_REPEATED = (c.StartDay, c.AddSymbol, c.RemoveSymbol, c.SetAwayQuote, c.CancelEverything)
# Only the listing exchange takes these, since they concern all.
FOR_ALL = (*_REPEATED, c.Halt, c.Resume, c.HaltAll, c.ResumeAll)
_REQUESTS = frozenset((c.Enter, c.Cancel, c.Amend))
_NO_QUOTE = Quote()


class Consolidated:
    """The first member is the listing exchange.

    Around each command on a member go `prepare` and `note`, and then its `consequences` are run
    in the same way. They end, since each either repeats a command once or uses up resting volume.
    """

    def __init__(self, members: Sequence[Member]) -> None:
        self.members = list(members)
        self.exchange = self.members[0]
        self.latest = self.exchange  # its counters have the last ids given out
        self.has_consequences = False  # False: the command just noted surely has none
        self._quotes: dict[str, dict[Member, Quote]] = {}  # each symbol's protected quotes
        self._to_follow: dict[tuple[Member, str], None] = {}  # an ordered set
        self._protected_others = {
            member: [other for other in members if other.protected and other is not member]
            for member in members
        }

    def prepare(self, member: Member, command: c.Command) -> c.Command:
        """Returns the command to run, which a marketplace that is down answers with a rejection."""
        if member is not self.latest and self._gives_ids(member, command):
            day, latest = member.market.day, self.latest.market.day
            day.order_number, day.exec_id = latest.order_number, latest.exec_id
            day.trade_id, day.orders_entered = latest.trade_id, latest.orders_entered
            self.latest = member
        if member.down and isinstance(command, c.Enter | c.Cancel | c.Amend):
            down = Rejection(RejectReason.MARKET_CLOSED, f"{member.comp_id} is down")
            return replace(command, problem=command.problem or down)
        return command

    def note(self, member: Member, outcome: Outcome) -> None:
        """Show the other books whatever this command did to the member's quotes."""
        if type(outcome.command) not in _REQUESTS:
            self._note_any(member, outcome)
            self.has_consequences = True
            return
        halted = False
        for listing in outcome.listings:
            symbol = listing.security.symbol
            halted = halted or listing.halt is not None
            if member.protected:
                quote, quotes = _quote_of(member, symbol), self._quotes[symbol]
                if quote != quotes[member]:
                    quotes[member] = quote
                    self._show(symbol, but_not_to=member)
        sale_matters = len(outcome.events) > 1 and _watches_sales(self.exchange)
        self.has_consequences = halted or sale_matters or bool(self._to_follow)

    def consequences(self, member: Member, outcome: Outcome) -> Iterator[Consequence]:
        """Run each before taking the next, since what is needed depends on what has been done."""
        command, others = outcome.command, self.members[1:]
        symbols = [listing.security.symbol for listing in outcome.listings]
        to_follow, self._to_follow = self._to_follow, {}
        if member is self.exchange:
            if isinstance(command, _REPEATED):
                yield from ((other, command) for other in others)
            for other in others:
                yield from self._same_halts(other, symbols)
        if isinstance(command, c.StartDay) and member.down:
            yield member, c.SetOutage(down=True)  # each day's records must stand alone
        yield from self._sales(member, outcome)
        for follower, symbol in to_follow:
            book = follower.quoting(symbol)
            if book and _follows_quotes(book):
                yield follower, c.FollowAway(symbol)

    def joining(self, member: Member) -> Iterator[Consequence]:
        """What tells a marketplace that is new today of the day's halts and away quotes."""
        books = self.exchange.market.books
        yield from self._same_halts(member, list(books))
        for symbol, book in books.items():
            if book.listing.away_bid or book.listing.away_ask:
                yield member, c.SetAwayQuote(symbol, book.listing.away_bid, book.listing.away_ask)

    def recall(self, member: Member, command: c.Command) -> None:
        """For recovery: hear each of the day's commands again, and then `refresh`."""
        if self._gives_ids(member, command):
            self.latest = member
        if isinstance(command, c.SetOutage):
            member.down = command.down

    def refresh(self) -> None:
        """Show each rebuilt book the others' quotes."""
        for symbol in self.exchange.market.books:
            self._spread(symbol)
        self._to_follow.clear()
        for member in self.members:
            for book in member.market.books.values():
                # Its orders had acted on the NBBO that it sees only now, unless it was down.
                book.settled_quotes = None if member.down else (book.quote(), book.nbbo())

    def nbbo(self, symbol: str) -> Quote:
        """Over the protected marketplaces and the tester's away quote."""
        book = self.exchange.market.book(symbol)
        quotes = [_quote_of(member, symbol) for member in self.members if member.protected]
        quotes.append(Quote(book.listing.away_bid, book.listing.away_ask))
        return Quote(
            bid=max((quote.bid for quote in quotes if quote.bid), default=None),
            ask=min((quote.ask for quote in quotes if quote.ask), default=None),
        )

    def _gives_ids(self, member: Member, command: c.Command) -> bool:
        """Only the listing exchange's new day starts the numbers again."""
        return member is self.exchange or not isinstance(command, c.StartDay)

    def _note_any(self, member: Member, outcome: Outcome) -> None:
        command = outcome.command
        symbols = [listing.security.symbol for listing in outcome.listings]
        if isinstance(command, c.SetOutage):
            member.down, symbols = command.down, list(member.market.books)
        elif isinstance(command, c.StartDay) and command.fresh:
            member.down = False
        for symbol in symbols:
            self._spread(symbol)
            if isinstance(command, c.SetOutage):  # its own orders stood still meanwhile
                self._to_follow[member, symbol] = None

    def _spread(self, symbol: str) -> None:
        protected = (member for member in self.members if member.protected)
        self._quotes[symbol] = {member: _quote_of(member, symbol) for member in protected}
        self._show(symbol)

    def _show(self, symbol: str, but_not_to: Member | None = None) -> None:
        """Give each of a symbol's books the best of the other protected ones."""
        quotes = self._quotes[symbol]
        for member, others in self._protected_others.items():
            book = None if member is but_not_to else member.market.books.get(symbol)
            if book is None:
                continue
            bid = ask = None
            for other in others:
                quote = quotes[other]
                if quote.bid and (bid is None or quote.bid > bid):
                    bid = quote.bid
                if quote.ask and (ask is None or quote.ask < ask):
                    ask = quote.ask
            if bid != book.elsewhere_bid or ask != book.elsewhere_ask:
                book.elsewhere_bid, book.elsewhere_ask = bid, ask
                if _follows_quotes(book):
                    self._to_follow[member, symbol] = None

    def _same_halts(self, member: Member, symbols: list[str]) -> Iterator[Consequence]:
        for symbol in symbols:
            halt = self.exchange.market.books[symbol].listing.halt
            book = member.market.books.get(symbol)
            if book and book.listing.halt != halt:
                yield member, c.Halt(symbol, full=halt == "full") if halt else c.Resume(symbol)

    def _sales(self, member: Member, outcome: Outcome) -> Iterator[Consequence]:
        """Thresholds and circuit breakers go by the last sale over all marketplaces."""
        watchers = [each for each in self.members if _watches_sales(each)]
        notes: dict[tuple[str, int], c.NoteOtherSale] = {}
        revised = isinstance(outcome.command, c.Bust | c.Correct)
        for trade in outcome.events if watchers else ():
            if isinstance(trade, Trade) and revised:
                notes[trade.symbol, 0] = c.NoteOtherSale(
                    trade.symbol,
                    self._last_sale(trade.symbol),
                    trade.id,
                    revised=True,
                    revised_price=trade.price if trade.sets_last_sale else None,
                )
            elif isinstance(trade, Trade) and trade.sets_last_sale:
                # A circuit breaker measures from every sale, and thresholds only from the last.
                security = member.market.books[trade.symbol].listing.security
                key = trade.symbol, trade.id if security.circuit_breaker else 0
                notes[key] = c.NoteOtherSale(trade.symbol, trade.price, trade.id)
        for note in notes.values():
            for watcher in watchers:
                if revised or watcher is not member:
                    yield watcher, note

    def _last_sale(self, symbol: str) -> int:
        """Trade ids are one series, so the highest is the latest."""
        sales = (
            trade
            for member in self.members
            for trade in member.market.books[symbol].trades.values()
            if trade.sets_last_sale
        )
        last = max(sales, key=lambda trade: trade.id, default=None)
        return last.price if last else self.exchange.market.books[symbol].listing.prior_close


def _quote_of(member: Member, symbol: str) -> Quote:
    book = member.quoting(symbol)
    return book.quote() if book else _NO_QUOTE


def _follows_quotes(book: Book) -> bool:
    """Whether a new NBBO could make anything in this book trade, or invite it to."""
    return bool(book.quote_followers or book.conditionals) and book.continuous


def _watches_sales(member: Member) -> bool:
    rules = member.market.rulebook
    return rules.thresholds or rules.circuit_breakers
