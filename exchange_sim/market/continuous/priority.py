"""Whom an incoming order would trade with, in order. Nothing here changes the book."""

from collections.abc import Iterator
from functools import cache

from exchange_sim.market.book.book import Book
from exchange_sim.market.book.dark import Audience, DarkLevel, in_time_order
from exchange_sim.market.book.execution import cancels_below_minimum
from exchange_sim.market.book.ladder import ORDINARY, PREFERRED, Level
from exchange_sim.market.book.thresholds import Band
from exchange_sim.market.model.orders import Order, preference_broker, same_key
from exchange_sim.market.model.prices import OPPOSITE, Side, reaches, retreat
from exchange_sim.market.model.priority_steps import Step
from exchange_sim.market.model.quote import Quote
from exchange_sim.market.model.ticket import PREVENTIONS

Match = tuple[Order, int, int, Step | None]  # resting, quantity, price; no step is a self-trade
_DarkPrice = tuple[int, list[DarkLevel]]

_NO_DARK: _DarkPrice = (0, [])


class Sweep:
    """One incoming order's walk through the other side, best price first."""

    __slots__ = ("book", "filled", "incoming", "interaction", "matches", "prevents", "remaining")

    def __init__(self, book: Book, incoming: Order) -> None:
        ticket = incoming.ticket
        self.book = book
        self.incoming = incoming
        self.remaining = incoming.lots
        self.filled = 0
        self.matches: list[Match] = []
        self.interaction = incoming.minimum if ticket.min_interaction else 0
        self.prevents = ticket.self_trade in PREVENTIONS

    def walk(self, limit: int | None, takes_lit: bool) -> None:
        book, ticket = self.book, self.incoming.ticket
        side = ticket.side
        ladder = book.lit[OPPOSITE[side]]
        level = ladder.best
        dark_prices = self._dark_prices(limit) if book.quote_followers else None
        dark_price, dark_levels = next(dark_prices, _NO_DARK) if dark_prices else _NO_DARK
        while True:
            if level and (not dark_levels or side * level.price <= side * dark_price):
                if not takes_lit or (limit is not None and side * level.price > side * limit):
                    return
                if not self.displayed(level) or not self.remaining:
                    return
                level = ladder.after(level)
            elif dark_levels and dark_prices:
                self._dark(dark_price, dark_levels)
                if not self.remaining:
                    return
                dark_price, dark_levels = next(dark_prices, _NO_DARK)
            else:
                return

    def stop_outside(self, band: Band) -> bool:
        """Drop the matches from the first one beyond a threshold. True if there was one."""
        filled = 0
        for count, (_, quantity, price, step) in enumerate(self.matches):
            if not band.holds(price):
                del self.matches[count:]
                self.filled = filled
                return True
            filled += quantity if step else 0
        return False

    def displayed(self, level: Level, only_broker: int = 0) -> bool:
        """Steps 1 to 5. False if the displayed volume uses the incoming order up."""
        ticket = self.incoming.ticket
        broker = only_broker or (self.book.rulebook.broker_preference and preference_broker(ticket))
        icebergs: list[Order] = []
        for key, step in queues_in_order(broker, only_broker):
            queue = level.queues.get(key)
            if not queue:
                continue
            for resting in queue.values():
                if key <= PREFERRED and broker and preference_broker(resting.ticket) == broker:
                    continue  # met in step 1 or 2
                if self._meet(resting, resting.shown, level.price, step) and (
                    resting.lots > resting.shown
                ):
                    icebergs.append(resting)
                if not self.remaining:
                    return False
        if icebergs and not ticket.bypass:
            icebergs.sort(key=lambda iceberg: (not iceberg.ticket.long_life, iceberg.stamp))
            for resting in icebergs:
                if self.remaining:
                    self._meet(resting, resting.lots - resting.shown, level.price, "reserve")
        return True

    def _dark(self, price: int, levels: list[DarkLevel]) -> None:
        """Steps 6 and 7. Anonymous and jitney orders keep broker preference here."""
        ticket = self.incoming.ticket
        broker = ticket.broker if self.book.rulebook.broker_preference else 0
        steps: list[tuple[int, Step]] = [(broker, "dark_broker")] if broker else []
        for whose, step in [*steps, (0, "dark")]:
            for resting in in_time_order(levels, whose, wanted=self):
                if not whose and resting.ticket.broker == broker:
                    continue  # met in step 6
                if self.remaining < resting.minimum or self._passes_by(resting):
                    continue
                earned = "contra_midpoint" if ticket.contra_midpoint else step
                self._meet(resting, resting.lots, price, earned)
                if self.remaining < self.interaction and cancels_below_minimum(self.book, ticket):
                    self.remaining = 0
                if not self.remaining:
                    return

    def _passes_by(self, resting: Order) -> bool:
        ticket, contra = self.incoming.ticket, resting.ticket
        return ticket.self_trade == contra.self_trade == "no_match" and same_key(ticket, contra)

    def _meet(self, resting: Order, available: int, price: int, step: Step) -> bool:
        """Plan a trade, or its prevention. The incoming order's choice decides."""
        if self.prevents and same_key(self.incoming.ticket, resting.ticket):
            quantity = min(self.remaining, resting.lots)
            self.matches.append((resting, quantity, price, None))
            choice = self.incoming.ticket.self_trade
            if choice != "oldest":
                self.remaining -= quantity if choice == "decrement" else self.remaining
            return False
        quantity = min(self.remaining, available)
        self.matches.append((resting, quantity, price, step))
        self.remaining -= quantity
        self.filled += quantity
        return True

    def _dark_prices(self, limit: int | None) -> Iterator[_DarkPrice] | None:
        book, ticket = self.book, self.incoming.ticket
        side = ticket.side
        dark = book.dark[OPPOSITE[side]]
        if ticket.bypass or not dark.ladders:
            return None
        quotes = book.dark_quotes()
        best = dark.best_price(quotes)
        if best is None or not reaches(side, limit, best):
            return None
        audiences = self._audiences()
        prices = dark.prices(quotes, lambda kind: kind.audience in audiences)
        if ticket.contra_midpoint and limit is not None:  # every trade is at the mid, its limit
            return _all_at(limit, side, prices)
        return self._takeable(prices, limit, quotes.nbbo)

    def _audiences(self) -> tuple[Audience, ...]:
        ticket = self.incoming.ticket
        if ticket.contra_midpoint == "sweep" and self.incoming.place is None:
            return "everyone", "dark", "contra_midpoint"
        if ticket.contra_midpoint:
            return ("contra_midpoint",)
        return ("everyone", "dark") if ticket.dark or ticket.seek_dark else ("everyone",)

    def _takeable(
        self, prices: Iterator[_DarkPrice], limit: int | None, nbbo: Quote
    ) -> Iterator[_DarkPrice]:
        """The price improvement rule. This exchange's displayed volume at a price goes first,
        so by the time its dark volume is reached only the away quote can be as good."""
        book, ticket = self.book, self.incoming.ticket
        side = ticket.side
        away, far, near = book.away_against(side), nbbo.against(side), nbbo.on(side)
        for price, levels in prices:
            if limit is not None and side * price > side * limit:
                return
            large = book.is_large(ticket.quantity, price)
            if away is not None and side * price >= side * away:
                if price != away or not large or ticket.seek_dark == "better":
                    return
            elif far is not None and not large:
                a_tick_better = retreat(side, far)
                if side * a_tick_better < side * price < side * far and a_tick_better != near:
                    continue  # less than a tick, and not the half tick of a one-tick spread
            yield price, levels


@cache
def queues_in_order(broker: int, only_broker: int = 0) -> tuple[tuple[int, Step], ...]:
    """The keys of a level's queues, as an order of this broker meets them."""
    steps: list[tuple[int, Step]] = []
    if broker:
        steps = [(2 * broker + PREFERRED, "broker_preferred"), (2 * broker, "broker")]
    others = -2 * only_broker  # everyone's queues, or for a cross its broker's jitney orders
    return (*steps, (others + PREFERRED, "preferred"), (others + ORDINARY, "time"))


def _all_at(mid: int, side: Side, prices: Iterator[_DarkPrice]) -> Iterator[_DarkPrice]:
    for price, levels in prices:
        if not reaches(side, mid, price):
            return
        yield mid, levels
