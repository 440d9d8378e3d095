"""Work on every symbol, cut into slices so that others can be served in between.

A new phase or a round of imbalances leaves each symbol owed its part. A symbol gets that part
before any other command touches it, so slicing changes nothing within a symbol.
"""

from collections.abc import Collection, Iterable, Mapping

from exchange_sim.market.book.book import Book
from exchange_sim.market.book.state import MarketState
from exchange_sim.market.book.symbol_states import StateError
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.commands import BeginPhase, PhaseSlice, PublishImbalances, SkipSlice
from exchange_sim.market.model.listing import Listing

Slice = PhaseSlice | PublishImbalances

SLICE_WORK = 300  # symbols and their orders. One symbol is never split.


class Backlog:
    """The symbols that are still owed a phase or an imbalance."""

    def __init__(
        self, command: BeginPhase | PublishImbalances, listings: Iterable[Listing]
    ) -> None:
        self.command = command
        every_symbol = isinstance(command, BeginPhase)
        self.owed = {
            listing.security.symbol: None
            for listing in listings
            if every_symbol or listing.security.moc
        }

    def next_slice(self, books: Mapping[str, Book]) -> Slice:
        symbols, work = [], 0
        for symbol in self.owed:
            symbols.append(symbol)
            work += 1 + len(books[symbol].orders)
            if work >= SLICE_WORK:
                break
        return self.slice_of(*symbols)

    def slice_of(self, *symbols: str) -> Slice:
        if isinstance(self.command, BeginPhase):
            return PhaseSlice(symbols)
        return PublishImbalances(symbols=symbols)

    @classmethod
    def advance(
        cls,
        backlog: "Backlog | None",
        command: BeginPhase | Slice | SkipSlice,
        listings: Iterable[Listing],
    ) -> tuple["Backlog", list[str]]:
        """The backlog after this command, and the symbols that the command serves."""
        if isinstance(command, PhaseSlice | SkipSlice) or (
            isinstance(command, PublishImbalances) and command.symbols
        ):
            if backlog is None or not all(symbol in backlog.owed for symbol in command.symbols):
                raise StateError(f"These symbols are not owed {command}")
            symbols = list(command.symbols)
        else:
            backlog = cls(command, listings)
            symbols = [] if command.in_slices else list(backlog.owed)
        for symbol in symbols:
            del backlog.owed[symbol]
        return backlog, [] if isinstance(command, SkipSlice) else symbols


def symbols_touched_by(command: c.Command, state: MarketState) -> Collection[str] | None:
    """The symbols that must be up to date before this command. None is all of them."""
    match command:
        case PhaseSlice() | SkipSlice():
            return ()
        case c.AddSymbol() | c.AskStatus() | c.SetOutage() | c.StartDay(fresh=True):
            return ()
        case PublishImbalances(symbols=symbols):
            return () if symbols else None
        case c.Enter(ticket):
            return [ticket.symbol]
        case c.Cancel() | c.Amend():
            order = state.find(command.owner, command.original_id)
            return [order.ticket.symbol] if order else ()
        case c.CancelByExchange(order_id) | c.ReleaseHeld(order_id) | c.ExpireOrder(order_id):
            order = state.orders.get(order_id)
            return [order.ticket.symbol] if order else ()
        case c.Bust(trade_id) | c.Correct(trade_id):
            trade = state.trades.get(trade_id)
            return [trade.symbol] if trade else ()
        case c.Disconnected(owner):
            orders = state.client_ids.get(owner, {}).values()
            return sorted({order.ticket.symbol for order in orders if order.place})
    symbol: str | None = getattr(command, "symbol", None)
    return None if symbol is None else [symbol]
