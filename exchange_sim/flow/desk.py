"""The made-up brokers' desk: it sends their commands, and knows which orders are theirs."""

from collections import defaultdict
from random import Random
from typing import Any, Literal

from exchange_sim.market.book.book import Book
from exchange_sim.market.model.commands import Cancel, CancelByExchange, Enter
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import Side
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.scheduler import contra
from exchange_sim.scheduler.scheduler import Scheduler
from exchange_sim.settings.flow import FlowSettings

OWNER = "@flow"

# An order's purpose is its trader id, so that it outlasts a restart and shows in the console.
Purpose = Literal["quote", "take", "dark", "block", "open", "close", "offset", "extended", "contra"]

_BROKERS = 6
_BROKER_NUMBERS = (*range(101, 1_000), *range(2, contra.BROKER))


class Desk:
    """Trades on one marketplace, whose name is `marketplace` if it is one of several.

    `exchange` is the listing exchange's scheduler, if that is another.
    """

    def __init__(
        self,
        settings: FlowSettings,
        scheduler: Scheduler,
        marketplace: str | None = None,
        exchange: Scheduler | None = None,
    ) -> None:
        self.settings = settings
        self.scheduler = scheduler
        self.market = scheduler.market
        self.exchange = exchange or scheduler
        self.one_of_several = marketplace is not None
        # What every draw starts from. Each marketplace has draws of its own.
        self.seed = f"{self.market.seed}/{marketplace}" if exchange else str(self.market.seed)
        self.brokers = list(_BROKER_NUMBERS[:_BROKERS])
        self._taken: set[int] = set()
        # Ids, not orders: a recovery replaces the market's objects.
        self._order_ids: defaultdict[str, list[str]] = defaultdict(list)

    def avoid_broker(self, broker: int) -> None:
        self._taken.add(broker)
        if broker in self.brokers:
            free = [number for number in _BROKER_NUMBERS if number not in self._taken]
            self.brokers = free[:_BROKERS] or [contra.BROKER]

    def find_orders(self) -> None:
        self._order_ids.clear()
        for symbol, book in self.market.books.items():
            orders = book.orders.values()
            self._order_ids[symbol] = sorted(o.id for o in orders if o.ticket.owner == OWNER)

    def resting(self, book: Book, purpose: Purpose) -> list[Order]:
        orders = book.orders
        ids = self._order_ids[book.symbol]
        ids[:] = [order_id for order_id in ids if order_id in orders]
        return [order for each in ids if (order := orders[each]).ticket.trader == purpose]

    def stream(self, book: Book, use: str) -> Random:
        """Draws that depend on nothing but the seed, the symbol, the market time and their use."""
        return Random(f"{self.seed}/flow/{book.symbol}/{self.scheduler.now_us}/{use}")

    def lots(self, book: Book, draw: Random) -> int:
        """An ordinary order's size, in shares."""
        return draw.randint(1, self.settings.max_lots) * book.board_lot

    def enter(
        self,
        book: Book,
        draw: Random,
        purpose: Purpose,
        side: Side,
        quantity: int,
        price: int | None,
        **terms: Any,
    ) -> Order | None:
        """Nothing is sent that the venue's limits would reject."""
        day, limits = self.market.day, self.market.limits
        broker = draw.choice(self.brokers)
        if quantity > limits.max_quantity:
            quantity = limits.max_quantity // book.board_lot * book.board_lot
        if not quantity or not self.has_room(book):
            return None
        if price is not None and not 0 < price <= limits.max_price:
            return None
        ticket = Ticket(
            owner=OWNER,
            client_id=f"F{day.exec_id}",
            broker=broker,
            symbol=book.symbol,
            side=side,
            quantity=quantity,
            price=price,
            trader=purpose,
            **terms,
        )
        self.scheduler.execute(Enter(ticket))
        order = self.market.find(OWNER, ticket.client_id)
        if order and order.place:
            self._order_ids[book.symbol].append(order.id)
        return order

    def withdraw(self, book: Book, order: Order) -> None:
        if order.ticket.long_life:
            # Its owner's cancel would be held for a real time, and the day would then depend
            # on the clock's speed.
            self.scheduler.execute(CancelByExchange(order.id, "Background order withdrawn"))
        else:
            request_id = f"F{self.market.day.exec_id}"
            self.scheduler.execute(Cancel(OWNER, request_id, order.ticket.client_id))

    def has_room(self, book: Book) -> bool:
        """The last tenth of the day's orders is left to clients."""
        market = self.market
        return market.day.orders_entered * 10 < market.limits.orders_per_day * 9
