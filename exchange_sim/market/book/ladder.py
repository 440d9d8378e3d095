"""One side's price levels, and the queues within a price."""

from bisect import bisect_left, insort
from collections.abc import Iterator

from exchange_sim.market.book.time_queue import Queue as Queue
from exchange_sim.market.model.orders import Order, by_time
from exchange_sim.market.model.prices import Side

# A level has a queue for everyone and one for each broker, each in two ranks. The key is
# `2 * broker + rank`, with broker 0 for everyone. A queue exists only while it has an order.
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
        return min((queue.first() for queue in queues if queue), key=by_time)


class Ladder:
    """One side's price levels."""

    __slots__ = ("_keys", "_levels", "best", "side", "volume")

    def __init__(self, side: Side) -> None:
        self.side = side
        self.best: Level | None = None
        self.volume = 0  # of all levels, hidden volume too
        self._levels: dict[int, Level] = {}
        # `side * price`, ascending. Most changes are near the best, where a list changes cheaply.
        self._keys: list[int] = []

    def __iter__(self) -> Iterator[Level]:
        """The levels, best first."""
        return map(self._levels.__getitem__, map(self.side.__mul__, reversed(self._keys)))

    def at(self, price: int) -> Level | None:
        return self._levels.get(price)

    def after(self, level: Level) -> Level | None:
        """The next worse level."""
        index = bisect_left(self._keys, self.side * level.price)
        return self._levels[self.side * self._keys[index - 1]] if index else None

    def add(self, order: Order, price: int, broker: int, rank: int) -> None:
        level = self._levels.get(price)
        if level is None:
            level = self._levels[price] = Level(price)
            insort(self._keys, self.side * price)
            if self.best is None or self.side * (price - self.best.price) > 0:
                self.best = level
        level.shown += order.shown
        level.volume += order.lots
        self.volume += order.lots
        queues = level.queues
        for key in (rank, 2 * broker + rank) if broker else (rank,):
            if key in queues:
                queues[key].add(order)
            else:
                queues[key] = Queue([[order]])

    def remove(self, order: Order, price: int, broker: int, rank: int) -> None:
        level = self._levels[price]
        level.shown -= order.shown
        level.volume -= order.lots
        self.volume -= order.lots
        if level.volume:
            for key in (rank, 2 * broker + rank) if broker else (rank,):
                if level.queues[key].remove(order):
                    del level.queues[key]
            return
        del self._levels[price]
        keys = self._keys
        if level is self.best:
            keys.pop()
            self.best = self._levels[self.side * keys[-1]] if keys else None
        else:
            del keys[bisect_left(keys, self.side * price)]

    def resize(self, order: Order, price: int, lots: int, shown: int) -> None:
        """Change an order's size where it stands."""
        level = self._levels[price]
        level.shown += shown - order.shown
        level.volume += lots - order.lots
        self.volume += lots - order.lots
