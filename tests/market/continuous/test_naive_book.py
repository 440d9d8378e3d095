"""The continuous book against one that sorts every order afresh for each fill."""

from dataclasses import dataclass
from itertools import count

from hypothesis import given
from hypothesis import strategies as st

from exchange_sim.market.model.prices import BUY, CENT, SELL, format_price
from tests.support.market import Floor, Placed
from tests.support.market_days import examples


@dataclass(eq=False)
class Naive:
    placed: Placed
    price: int
    leaves: int
    shown: int = 0
    time: int = 0
    setter: bool = False
    filled: int = 0

    def __getattr__(self, name):
        return getattr(self.placed.ticket, name)


class NaiveBook:
    """Limit orders close enough together that no tick limit binds, with no away quote."""

    def __init__(self, price_setter):
        self.price_setter = price_setter
        self.resting, self.trades, self.clock = [], [], count()

    def best(self, side):
        prices = [side * o.price for o in self.resting if o.side == side and not o.dark]
        return max(prices, default=None)

    def rank(self, incoming, resting):
        own = incoming.broker == resting.broker
        if resting.dark:
            step = 6 if own else 7
        elif not resting.shown:
            step = 5 if resting.long_life else 5.5
        else:
            own = own and not any(o.anonymous or o.jitney for o in (incoming, resting))
            preferred = resting.long_life or resting.setter
            step = (1 if preferred else 2) if own else (3 if preferred else 4)
        return incoming.side * resting.price, step, resting.time

    def enter(self, order, best_before):
        def reached():
            return [
                o
                for o in self.resting
                if o.side != order.side and order.side * o.price <= order.side * order.price
            ]

        if order.duration == "fok" and sum(o.leaves for o in reached()) < order.leaves:
            order.leaves = 0
        while order.leaves and reached():
            other = min(reached(), key=lambda resting: self.rank(order, resting))
            quantity = min(order.leaves, other.shown or other.leaves)
            buy, sell = (order, other) if order.side == BUY else (other, order)
            self.trades.append((buy.placed, sell.placed, quantity, format_price(other.price)))
            if other.shown == quantity:
                other.emptied = len(self.trades)
            other.shown = max(other.shown - quantity, 0)
            for each in (order, other):
                each.leaves -= quantity
                each.filled += quantity
            self.resting = [o for o in self.resting if o.leaves]
        empty = [o for o in self.resting if not o.dark and not o.shown]
        for iceberg in sorted(empty, key=lambda o: o.emptied):
            self.show(iceberg, setter=False)
        if order.leaves and order.duration == "day":
            improves = best_before is None or order.side * order.price > best_before
            self.show(order, setter=self.price_setter and improves)
            self.resting.append(order)

    def show(self, order, setter):
        order.shown = 0 if order.dark else min(order.display or order.leaves, order.leaves)
        order.time, order.setter = next(self.clock), setter

    def amend(self, order, price, leaves):
        keeps = price == order.price and (leaves <= order.leaves or order.display)
        best_before = self.best(order.side)
        order.price, order.leaves, order.shown = price, leaves, min(order.shown, leaves)
        if not keeps:
            self.resting.remove(order)
            self.enter(order, best_before)

    def depth(self, side):
        shown = {}
        for order in sorted(self.resting, key=lambda o: -side * o.price):
            if order.side == side and not order.dark:
                shown[order.price] = shown.get(order.price, 0) + order.shown
        return [(volume, format_price(price)) for price, volume in shown.items()]


_PRICES = st.integers(998, 1_002).map(lambda cents: cents * CENT)
_SIZES = st.sampled_from((100, 200, 300, 500, 1_200))
_EXTRAS = (
    *[{}] * 4, {"anonymous": True}, {"jitney": True}, {"long_life": True}, {"dark": True},
    {"dark": True, "anonymous": True}, {"display": 100}, {"display": 200, "long_life": True},
    {"duration": "ioc"}, {"duration": "fok"},
)  # fmt: skip
_ACTIONS = st.tuples(
    st.sampled_from((BUY, SELL) * 3 + ("amend", "cancel")),
    _PRICES,
    _SIZES,
    st.integers(2, 4),
    st.sampled_from(_EXTRAS),
)


def test_the_book_trades_as_the_naive_one_does():
    trades = []

    @examples(40)
    @given(st.sampled_from(("2021", "2022")), st.lists(_ACTIONS, min_size=30, max_size=60))
    def check(rulebook, actions):
        market, naive = Floor(rulebook), NaiveBook(price_setter=rulebook == "2022")
        for action, price, size, broker, extras in actions:
            chosen = (
                naive.resting[broker * size % 97 % len(naive.resting)] if naive.resting else None
            )
            if action in (BUY, SELL):
                placed = market.enter(action, size, format_price(price), broker, **extras)
                naive.enter(Naive(placed, price, size), naive.best(action))
            elif chosen and action == "amend":
                chosen.placed.amend(price=format_price(price), quantity=chosen.filled + size)
                naive.amend(chosen, price, size)
            elif chosen:
                chosen.placed.cancel()
                naive.resting.remove(chosen)
            market.advance(2)  # past any Long Life hold
            assert (market.bids, market.asks) == (naive.depth(BUY), naive.depth(SELL))
        assert market.trades == naive.trades
        trades.append(len(naive.trades))

    check()
    assert sum(trades) > 5 * len(trades)
