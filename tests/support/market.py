"""A market with one symbol and a stopped clock, driven in a trader's words."""

from datetime import date, time
from functools import cache
from itertools import count

import msgspec
from msgspec.structs import replace

from exchange_sim.market.market import Market
from exchange_sim.market.model import commands as c
from exchange_sim.market.model import events as e
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.prices import BUY, SELL, format_price, parse_price
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.market.recovery import restore
from exchange_sim.scheduler.calendar import SECOND_US, instant, toronto
from exchange_sim.scheduler.scheduler import Scheduler
from exchange_sim.settings.rulebooks import load_rulebook, marketplace_rulebook

MONDAY = date(2026, 3, 2)
RULEBOOKS = ("2011", "2019", "2021", "2022")
DEALER = None  # the contra of a fill by the odd lot dealer

MID = {"dark": True, "peg": "midpoint"}
CLOSE = {"duration": "close"}

_DECODE = msgspec.msgpack.Decoder(Outcome).decode


@cache
def bundled_rulebook(name):
    return marketplace_rulebook(load_rulebook("2026")) if name == "lit" else load_rulebook(name)


def _priced(terms):
    prices = ("price", "stop_price", "peg_offset")
    return {k: parse_price(v) if k in prices and v else v for k, v in terms.items()}


class Placed:
    """An order as its sender knows it: only from its reports."""

    def __init__(self, floor, ticket, order_id):
        self.floor, self.ticket, self.id = floor, ticket, order_id

    def __repr__(self):
        return f"<{self.ticket.client_id}>"

    @property
    def reports(self):
        return [each for each in self.floor.events(e.Report) if each.order_id == self.id]

    def news(self, kind):
        return [each.news for each in self.reports if isinstance(each.news, kind)]

    @property
    def fills(self):
        """Each fill so far, as (contra order, quantity, price)."""
        return [
            (sell if buy is self else buy, quantity, price)
            for buy, sell, quantity, price in self.floor.trades
            if self in (buy, sell)
        ]

    @property
    def state(self):
        """Status, filled and leaves."""
        last = self.reports[-1]
        return last.status, last.filled, last.leaves

    @property
    def status(self):
        return self.state[0]

    @property
    def filled(self):
        return self.state[1]

    @property
    def price(self):
        return format_price(self.reports[-1].price)

    @property
    def reason(self):
        """Why it was rejected, or None."""
        return getattr(self.reports[0].news, "reason", None)

    @property
    def text(self):
        return self.reports[-1].news.text

    @property
    def invitation(self):
        return next((news.invitation for news in self.news(e.Invited)), None)

    def amend(self, **changes):
        """The reason if it is refused at once, else None."""
        old = self.ticket
        new = replace(old, client_id=self.floor.next_id(), **_priced(changes))
        reason = self._request(c.Amend(old.owner, new.client_id, old.client_id, new))
        self.ticket = old if reason else new
        return reason

    def cancel(self):
        ticket = self.ticket
        return self._request(c.Cancel(ticket.owner, self.floor.next_id(), ticket.client_id))

    def firm_up(self, quantity=None, **terms):
        ticket = self.ticket
        terms = {"conditional": "firm_up", "invitation": self.invitation, **terms}
        terms = {"side": ticket.side, "broker": ticket.broker, **terms}
        return self.floor.enter(quantity=quantity or ticket.quantity, **terms)

    def _request(self, command):
        answer = self.floor.do(command)[0]
        return answer.reason if isinstance(answer, e.CancelRejected) else None


class Floor:
    """Each order is a different broker's unless one is named."""

    def __init__(
        self, rulebook="2022", at="10:00", prior_close="10.00", *,
        moc=True, day=MONDAY, seed=1, holidays=(), rules=None, timetable=None,
        clock=None, speed=0, limits=None, symbol="ABC", **listed,
    ):  # fmt: skip
        changed = rules or timetable
        book = load_rulebook(rulebook, rules, timetable) if changed else bundled_rulebook(rulebook)
        security = Security(symbol, parse_price(prior_close), moc, **listed)
        self.symbol = symbol
        self.market = Market(book, [security], seed, limits)
        self.scheduler = Scheduler(self.market, holidays, clock)
        self.log, self.placed, self._numbers = [], {"": DEALER}, count(1)
        self._stored = []
        self.scheduler.listeners.append(self._record)
        self.scheduler.start(day, time.fromisoformat(at), speed)

    def _record(self, outcome):
        """Reading it back checks the type of every value, so each test also checks those."""
        if isinstance(outcome.command, c.StartDay):
            self._stored.clear()
        self._stored.append(msgspec.msgpack.encode(outcome))
        _DECODE(self._stored[-1])
        self.log.extend(outcome.events)

    def restart(self):
        """Rebuild the market from what it has stored today."""
        restore(self.market, map(_DECODE, self._stored))

    def next_id(self):
        return f"#{next(self._numbers)}"

    def do(self, command):
        return self.scheduler.submit(command).events

    def enter(self, side, quantity, price=None, broker=None, **terms):
        """For a cross this is the buy leg, and `sell_leg` is the other."""
        broker = broker or 100 + len(self.placed)
        named = {"owner": f"BROKER{broker}", "client_id": self.next_id(), "symbol": self.symbol}
        terms = _priced({**named, "price": price, **terms})
        ticket = Ticket(broker=broker, side=side, quantity=quantity, **terms)
        events = self.do(c.Enter(ticket))
        placed = self.placed[events[0].order_id] = Placed(self, ticket, events[0].order_id)
        if ticket.cross and not placed.reason:
            leg_id = events[1].order_id
            placed.sell_leg = self.placed[leg_id] = Placed(self, ticket, leg_id)
        return placed

    def buy(self, quantity, price=None, **terms):
        return self.enter(BUY, quantity, price, **terms)

    def sell(self, quantity, price=None, **terms):
        return self.enter(SELL, quantity, price, **terms)

    def cross(self, quantity, price, kind="regular", **terms):
        return self.buy(quantity, price, cross=kind, **terms)

    def quote(self, bid, ask, quantity=100):
        return self.buy(quantity, bid), self.sell(quantity, ask)

    def print_at(self, price, quantity=100):
        """A trade, which sets the last sale."""
        self.sell(quantity, price)
        self.buy(quantity, price)

    def away(self, bid, ask):
        self.do(c.SetAwayQuote(self.symbol, bid and parse_price(bid), ask and parse_price(ask)))

    def halt(self, full=False):
        self.do(c.Halt(self.symbol, full))

    def resume(self):
        self.do(c.Resume(self.symbol))

    def to(self, at, day=None):
        day = day or toronto(self.scheduler.now_us).date()
        self.scheduler.jump_to(instant(day, time.fromisoformat(at)))

    def advance(self, seconds):
        self.scheduler.jump_to(self.scheduler.now_us + round(seconds * SECOND_US))

    def events(self, kind):
        return [event for event in self.log if isinstance(event, kind)]

    @property
    def trades(self):
        """Each trade as first printed: (buyer, seller, quantity, price)."""
        return [
            (self.placed[t.buy_order], self.placed[t.sell_order], t.quantity, format_price(t.price))
            for t in self.events(e.Trade)
            if t.status == "traded"
        ]

    @property
    def listing(self):
        return self.market.book(self.symbol).listing

    @property
    def last_sale(self):
        return format_price(self.listing.last_sale)

    @property
    def close(self):
        return self.listing.closing_price and format_price(self.listing.closing_price)

    @property
    def imbalance(self):
        return self.events(e.Imbalance)[-1]

    @property
    def bids(self):
        return self._depth(BUY)

    @property
    def asks(self):
        return self._depth(SELL)

    def _depth(self, side):
        levels = self.market.book(self.symbol).lit[side]
        return [(level.shown, format_price(level.price)) for level in levels]
