"""The NBBO and the referee against a plain, slow model, on seeded random routing.

The model has its own matcher and its own books, and shares no code with the venue. It copies every
book at each suspect order, and judges by searching the day's whole list of orders.
"""

import copy
import dataclasses
import random
from collections import Counter

import pytest

from exchange_sim.market.model import commands as c
from exchange_sim.market.model.prices import BUY, CENT, SELL
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.settings.models import VenueSettings
from exchange_sim.venue.venue import Venue
from tests.support.venues import CONFIG

PLACES, PROTECTED = ("TSXV", "ALPHA", "BETA", "OMEGA"), ("TSXV", "ALPHA", "BETA")
WINDOW_MS = 250
SETTINGS = CONFIG | {
    "rulebook": "2021",
    "rules": {"broker_preference": False},
    "marketplaces": [{"comp_id": name, "protected": name in PROTECTED} for name in PLACES[1:]],
}


@dataclasses.dataclass
class Order:
    name: str
    place: str
    broker: int
    side: int
    price: int
    left: int
    ioc: bool = False
    display: int | None = None
    shown: int = 0
    step: int = 0  # when it arrived
    shown_at: int = 0  # when its present display went up
    time_ms: int = 0
    filled: int = 0
    sent: int = 0
    seen: tuple = ()  # the price of each board lot that it took, of those that its sweep could see
    refreshed_by: tuple = ()  # the broker and the time


class Model:
    def __init__(self):
        self.resting, self.everything, self.suspects, self.found = [], [], [], []
        self.down, self.step, self.time_ms = set(), 0, 0

    def protected(self, side):
        return [
            each
            for each in self.resting
            if each.side == side and each.place in PROTECTED and each.place not in self.down
        ]

    def nbbo(self):
        bids, asks = ([each.price for each in self.protected(side)] for side in (BUY, SELL))
        return max(bids, default=None), min(asks, default=None)

    def enter(self, order):
        self.step += 1
        order.step, order.time_ms = self.step, self.time_ms
        before = copy.deepcopy(self.protected(-order.side))
        quantity, prices = order.left, self.match(order)
        order.sent, order.filled = quantity, quantity - order.left
        self.everything.append(order)
        elsewhere = [each for each in before if each.place != order.place]
        if prices:
            better = [each for each in elsewhere if order.side * (prices[-1] - each.price) > 0]
            self.suspect("trade_through", order, better)
        if order.left and not order.ioc:
            self.display(order)
            reached = [each for each in elsewhere if order.side * (order.price - each.price) >= 0]
            self.suspect("lock", order, reached)

    def match(self, order):
        book = [
            each for each in self.resting if (each.place, each.side) == (order.place, -order.side)
        ]
        prices = []
        for price in sorted({each.price for each in book}, key=lambda price: order.side * price):
            level = [each for each in book if each.price == price]
            if not order.left or order.side * (order.price - price) < 0:
                break
            prices.append(price)
            for each in level:
                shares = min(order.left, each.shown)
                broker, at_ms = each.refreshed_by or (None, 0)
                if broker != order.broker or self.time_ms - at_ms > WINDOW_MS:
                    order.seen += (price,) * (shares // 100)
                order.left, each.left, each.shown = (
                    order.left - shares, each.left - shares, each.shown - shares,
                )  # fmt: skip
            for each in level:  # then the reserves
                shares = min(order.left, each.left)
                order.left, each.left = order.left - shares, each.left - shares
            for each in level:
                if not each.shown:
                    self.resting.remove(each)
                    self.display(each)
                    each.refreshed_by = (order.broker, self.time_ms)
        return prices

    def display(self, order):
        if order.left:
            order.shown, order.shown_at = min(order.display or order.left, order.left), self.step
            self.resting.append(order)

    def legs(self, order, passed):
        """The broker's tries at that order's price, from one window before the suspect order."""
        return [
            each
            for each in self.everything
            if (each.broker, each.side, each.place) == (order.broker, order.side, passed.place)
            and (each.ioc or each.filled)
            and each.side * (each.price - passed.price) >= 0
            and each.time_ms >= order.time_ms - WINDOW_MS
        ]

    def owed(self, order, passed_over):
        now = {each.name: each for each in self.protected(-order.side)}
        return [
            each
            for each in passed_over
            if each.name in now
            and all(leg.step > now[each.name].shown_at for leg in self.legs(order, each))
        ]

    def unsent(self, order, passed_over):
        """Set the legs off, one board lot at a time, against all that the sweep set out to take."""
        used, left = Counter(), []
        taken = [
            dataclasses.replace(leg, price=price, shown=100)
            for leg in (self.everything if passed_over else ())
            if (leg.broker, leg.side) == (order.broker, order.side)
            and leg.step < order.step
            and leg.time_ms >= order.time_ms - WINDOW_MS
            for price in leg.seen
        ]
        for each in taken + sorted(passed_over, key=lambda each: order.side * each.price):
            lots = each.shown // 100
            for leg in sorted(self.legs(order, each), key=lambda leg: order.side * leg.price):
                while lots and used[leg.name] < leg.sent:
                    lots, used[leg.name] = lots - 1, used[leg.name] + 100
            if lots:
                left.append(dataclasses.replace(each, shown=100 * lots))
        return left

    def suspect(self, kind, order, passed_over):
        passed_over = self.owed(order, passed_over)
        if owed := self.unsent(order, passed_over):
            if kind == "lock" and any(each.price != order.price for each in owed):
                kind = "cross"
            self.suspects.append((kind, order, passed_over, owed))

    def wait(self, ms):
        self.time_ms += ms
        while self.suspects and self.suspects[0][1].time_ms + WINDOW_MS <= self.time_ms:
            kind, order, passed_over, at_first = self.suspects.pop(0)
            owed = self.owed(order, self.unsent(order, passed_over))
            legs = [leg for each in passed_over for leg in self.legs(order, each)]
            if kind != "trade_through" and (owed or all(x.step < order.step for x in legs)):
                owed = at_first
            if owed:
                self.found.append((order.name, kind, {(each.place, each.price) for each in owed}))


class Both:
    """Gives the venue and the model the same orders."""

    def __init__(self, seed):
        self.venue, self.model = Venue(VenueSettings.model_validate(SETTINGS)), Model()
        self.draw = random.Random(seed)

    def send(self, place, broker, side, price, quantity, **terms):
        if place in self.model.down:
            return
        order = Order(f"o{self.model.step}", place, broker, side, price, quantity, **terms)
        ticket = Ticket(
            f"B{broker}", order.name, broker, "ABC", side, quantity, price,
            duration="ioc" if order.ioc else "day", display=order.display,
        )  # fmt: skip
        self.venue.submit(c.Enter(ticket), place)
        self.model.enter(order)
        nbbo = self.venue.nbbo("ABC")
        assert (nbbo.bid, nbbo.ask) == self.model.nbbo()

    def cancel(self, order):
        if order.place not in self.model.down:
            cancel = c.Cancel(f"B{order.broker}", f"x{order.name}", order.name)
            self.venue.submit(cancel, order.place)
            self.model.resting.remove(order)

    def wait(self, ms):
        self.venue.scheduler.jump_to(self.venue.scheduler.now_us + ms * 1_000)
        self.model.wait(ms)

    def quote(self, place=None):
        draw = self.draw
        side, lots = draw.choice((BUY, SELL)), draw.randint(2, 6)
        price = (1_000 - side * draw.randint(1, 5)) * CENT
        display = draw.choice((None, None, 100))
        self.send(place or draw.choice(PLACES), 2, side, price, 100 * lots, display=display)

    def sweep(self, broker, *, by_level):
        """Legs for all that is displayed up to a price, one a book or one a level, in any order."""
        side = self.draw.choice((BUY, SELL))
        limit, shares = (1_000 + side * self.draw.randint(1, 4)) * CENT, Counter()
        for each in self.model.protected(-side):
            if side * (limit - each.price) >= 0:
                shares[each.place, each.price if by_level else limit] += each.shown
        legs = [(place, broker, side, price, size) for (place, price), size in shares.items()]
        return self.draw.sample(legs, len(legs))

    def violations(self):
        return sorted(
            (each.client_id, each.kind, {(x.marketplace, x.price) for x in each.should_have_sent})
            for each in self.venue.violations()
        )


@pytest.mark.parametrize("seed", range(8))
def test_careless_routing_is_judged_as_the_model_judges_it(seed):
    both = Both(seed)
    draw, model = both.draw, both.model
    for _ in range(400):
        luck = draw.random()
        if luck < 0.55:
            both.quote()
        elif luck < 0.65 and model.resting:
            both.cancel(draw.choice(model.resting))
        elif luck < 0.67:
            place = draw.choice(sorted(model.down) or PLACES)
            (both.venue.restore if model.down else both.venue.outage)(place)
            model.down ^= {place}
        elif luck < 0.8:
            for *leg, quantity in both.sweep(draw.choice((7, 8)), by_level=draw.random() < 0.5):
                both.send(*leg, draw.choice((quantity, quantity, 100)), ioc=True)
                both.wait(draw.choice((0, 0, 100, 250, 300)))
        else:
            side = draw.choice((BUY, SELL))
            price, quantity = (1_000 + side * draw.randint(0, 3)) * CENT, 100 * draw.randint(1, 4)
            ioc = draw.random() < 0.7
            both.send(draw.choice(PLACES), draw.choice((7, 8)), side, price, quantity, ioc=ioc)
        both.wait(draw.choice((0, 10, 100, 400)))
    both.wait(WINDOW_MS)

    assert both.violations() == sorted(model.found)
    assert {kind for _, kind, _ in model.found} >= {"trade_through", "cross"}


@pytest.mark.parametrize("seed", range(4))
def test_a_proper_sweep_is_never_a_violation(seed):
    both, suspected, by_level = Both(seed), 0, seed % 2
    for _ in range(40):
        for _ in range(10):
            both.quote()
        for place, *leg in both.sweep(7, by_level=by_level):
            both.send(place, *leg, ioc=True)
            suspected += both.venue.open_sweeps()
            if not by_level:
                both.quote(place)  # new prices come behind each leg
                both.wait(both.draw.choice((0, 50, 120)))
        both.wait(1_000)

    assert suspected > 10
    assert both.violations() == []
