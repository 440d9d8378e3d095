"""Whom an incoming order would trade with, in order. Nothing here changes the book."""

from collections.abc import Iterator

from exchange_sim.market.book.book import Book
from exchange_sim.market.book.dark import in_time_order
from exchange_sim.market.book.ladder import ORDINARY, PREFERRED, Level
from exchange_sim.market.model.orders import Order, preference_broker, same_key
from exchange_sim.market.model.prices import OPPOSITE, retreat
from exchange_sim.market.model.priority_steps import Step
from exchange_sim.market.model.quote import Quote

Match = tuple[Order, int, int, Step | None]  # resting, quantity, price; no step is a self-trade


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
        self.prevents = ticket.self_trade is not None and ticket.self_trade != "manage"

    def walk(self, limit: int | None, takes_lit: bool) -> None:
        book, ticket = self.book, self.incoming.ticket
        side = ticket.side
        ladder = book.lit[OPPOSITE[side]]
        level = ladder.best
        dark_prices = self._dark_prices(limit) if book.quote_followers else None
        dark = next(dark_prices, None) if dark_prices else None
        while True:
            if level and (dark is None or side * level.price <= side * dark[0]):
                if not takes_lit or (limit is not None and side * level.price > side * limit):
                    return
                if not self.displayed(level) or not self.remaining:
                    return
                level = ladder.after(level)
            elif dark and dark_prices:
                self._dark(*dark)
                if not self.remaining:
                    return
                dark = next(dark_prices, None)
            else:
                return

    def displayed(self, level: Level, only_broker: int = 0) -> bool:
        """Steps 1 to 5. False if displayed volume is left, which no order may trade through."""
        ticket = self.incoming.ticket
        broker = only_broker or (self.book.rulebook.broker_preference and preference_broker(ticket))
        steps: list[tuple[int, Step]] = []
        if broker:
            steps = [(2 * broker + PREFERRED, "broker_preferred"), (2 * broker, "broker")]
        rest = -2 * only_broker  # everyone's queues, or for a cross its broker's jitney orders
        steps += ((rest + PREFERRED, "preferred"), (rest + ORDINARY, "time"))
        icebergs: list[Order] = []
        cleared = True
        for key, step in steps:
            queue = level.queues.get(key)
            if not queue:
                continue
            for resting in queue.values():
                if key <= PREFERRED and broker and preference_broker(resting.ticket) == broker:
                    continue  # met in step 1 or 2
                if resting.shown < self.interaction:
                    cleared = False
                elif self._meet(resting, resting.shown, level.price, step) and (
                    resting.lots > resting.shown
                ):
                    icebergs.append(resting)
                if not self.remaining:
                    return False
        if cleared and not ticket.bypass:
            icebergs.sort(key=lambda iceberg: (not iceberg.ticket.long_life, iceberg.stamp))
            for resting in icebergs:
                if self.remaining:
                    self._meet(resting, resting.lots - resting.shown, level.price, "reserve")
        return cleared

    def _dark(self, price: int, levels: list[Level]) -> None:
        """Steps 6 and 7. Anonymous and jitney orders keep broker preference here."""
        broker = self.incoming.ticket.broker if self.book.rulebook.broker_preference else 0
        steps: list[tuple[int, Step]] = [(broker, "dark_broker")] if broker else []
        for whose, step in [*steps, (0, "dark")]:
            for resting in in_time_order(levels, whose):
                if not self.remaining:
                    return
                if not whose and resting.ticket.broker == broker:
                    continue  # met in step 6
                if resting.lots >= self.interaction and self.remaining >= resting.minimum:
                    self._meet(resting, resting.lots, price, step)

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

    def _dark_prices(self, limit: int | None) -> Iterator[tuple[int, list[Level]]] | None:
        book, ticket = self.book, self.incoming.ticket
        side = ticket.side
        dark = book.dark[OPPOSITE[side]]
        if ticket.bypass or not dark.ladders:
            return None
        nbbo = book.nbbo()
        best = dark.best_price(nbbo, book.continuous)
        if best is None or (limit is not None and side * best > side * limit):
            return None
        return self._takeable(dark.prices(nbbo, book.continuous), limit, nbbo)

    def _takeable(
        self, prices: Iterator[tuple[int, list[Level]]], limit: int | None, nbbo: Quote
    ) -> Iterator[tuple[int, list[Level]]]:
        """The price improvement rule. This exchange's displayed volume at a price goes first,
        so by the time its dark volume is reached only the away quote can be as good."""
        book, ticket = self.book, self.incoming.ticket
        side = ticket.side
        away, far, near = book.away_against(side), nbbo.against(side), nbbo.on(side)
        for price, levels in prices:
            if limit is not None and side * price > side * limit:
                return
            large = book.is_large(ticket.quantity, ticket.price or price)
            if away is not None and side * price >= side * away:
                if price != away or not large or ticket.seek_dark == "better":
                    return
            elif far is not None and not large:
                a_tick_better = retreat(side, far)
                if side * a_tick_better < side * price < side * far and a_tick_better != near:
                    continue  # less than a tick, and not the half tick of a one-tick spread
            yield price, levels
