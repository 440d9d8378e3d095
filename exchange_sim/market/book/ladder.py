"""One side's price levels, and the queues within a price."""

from collections import OrderedDict
from collections.abc import Iterator

from sortedcontainers import SortedList

from exchange_sim.market.model.orders import Order, by_time
from exchange_sim.market.model.prices import BUY, Side

Queue = OrderedDict[str, Order]

# A level has a queue for everyone and one for each broker, each in two ranks. The key is
# `2 * broker + rank`, with broker 0 for everyone.
ORDINARY = 0
PREFERRED = 1  # Long Life or price setter


class Level:
    """The orders at one price, in their queues."""

    __slots__ = ("price", "queues", "shown", "volume")

    def __init__(self, price: int) -> None:
        self.price = price
        self.queues: dict[int, Queue] = {}
        self.shown = 0
        self.volume = 0  # hidden volume too

    def orders(self) -> list[Order]:
        """Every order here, by time alone."""
        queues = (self.queues.get(rank) for rank in (ORDINARY, PREFERRED))
        return sorted((o for queue in queues if queue for o in queue.values()), key=by_time)

    def oldest(self) -> Order:
        queues = (self.queues.get(rank) for rank in (ORDINARY, PREFERRED))
        return min((next(iter(queue.values())) for queue in queues if queue), key=by_time)


class Ladder:
    """One side's price levels."""

    __slots__ = ("_levels", "_prices", "best", "side", "volume")

    def __init__(self, side: Side) -> None:
        self.side = side
        self.best: Level | None = None
        self.volume = 0  # of all levels, hidden volume too
        self._levels: dict[int, Level] = {}
        self._prices: SortedList[int] = SortedList()

    def __iter__(self) -> Iterator[Level]:
        """The levels, best first."""
        prices = reversed(self._prices) if self.side == BUY else iter(self._prices)
        return map(self._levels.__getitem__, prices)

    def at(self, price: int) -> Level | None:
        return self._levels.get(price)

    def after(self, level: Level) -> Level | None:
        """The next worse level."""
        index = self._prices.bisect_left(level.price) - self.side
        return self._levels[self._prices[index]] if 0 <= index < len(self._levels) else None

    def add(self, order: Order, price: int, broker: int, rank: int) -> None:
        level = self._levels.get(price)
        if level is None:
            level = self._levels[price] = Level(price)
            self._prices.add(price)
            if self.best is None or self.side * (price - self.best.price) > 0:
                self.best = level
        level.shown += order.shown
        level.volume += order.lots
        self.volume += order.lots
        queues = level.queues
        for key in (rank, 2 * broker + rank):
            queue = queues.get(key)
            if queue is None:
                queue = queues[key] = OrderedDict()
            queue[order.id] = order

    def remove(self, order: Order, price: int, broker: int, rank: int) -> None:
        level = self._levels[price]
        level.shown -= order.shown
        level.volume -= order.lots
        self.volume -= order.lots
        if level.volume:
            del level.queues[rank][order.id]
            if broker:
                del level.queues[2 * broker + rank][order.id]
            return
        del self._levels[price]
        self._prices.remove(price)
        if level is self.best:
            end = -1 if self.side == BUY else 0
            self.best = self._levels[self._prices[end]] if self._levels else None

    def resize(self, order: Order, price: int, lots: int, shown: int) -> None:
        """Change an order's size where it stands."""
        level = self._levels[price]
        level.shown += shown - order.shown
        level.volume += lots - order.lots
        self.volume += lots - order.lots
