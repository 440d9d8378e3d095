"""Random trading days for property tests.

A day is a rulebook, a seed and a list of abstract steps. A `Player` turns each step into market
commands or a jump of the clock, so the same day can be played on a bare market or through FIX:

    player = Player(scheduler)
    for step in day.steps:
        player.play(step)  # or, for another transport: for command in player.commands(step)
"""

import os
from dataclasses import dataclass, field
from datetime import date, time, timedelta
from functools import partial
from itertools import count
from random import Random

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from msgspec.structs import replace

from exchange_sim.market.model import commands as c
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.plain_ticket import in_full
from exchange_sim.market.model.prices import (
    BUY,
    HALF_CENT,
    SELL,
    parse_price,
    round_to_tick,
    tick_size,
)
from exchange_sim.market.model.rejections import RejectionError
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.scheduler.calendar import instant, toronto

FIRST_DAY = date(2026, 3, 5)  # a Thursday: two days on come a weekend and daylight saving time
FIRST_TIME = time(8)
BROKERS = (2, 5, 7)
OWNERS = {broker: f"BROKER{broker}" for broker in BROKERS}
SECURITIES = (
    Security("ABC", parse_price("10.00"), moc=True),
    Security("ONE", parse_price("1.00"), moc=True),  # its board lot changes overnight
    Security("LOW", parse_price("0.50")),  # its tick changes
)
# The live venue has the most features, so it comes up most. "lit" is another marketplace's.
EVERY_RULEBOOK = ("2011", "2019", "2021", "2022", "2026", "2026", "2026", "lit")
_PRIOR_CLOSES = {security.symbol: security.prior_close for security in SECURITIES}
_MOMENTS = "09:30 15:40 15:50 15:57 16:00 16:10 16:15 17:00 23:59:59.900"


def examples(in_ci):
    """Seeded Hypothesis settings. PROPERTY_SCALE multiplies the number of examples."""
    return settings(
        max_examples=max(1, int(in_ci * float(os.environ.get("PROPERTY_SCALE", 1)))),
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )


@dataclass(frozen=True)
class Step:
    """`terms` count in ticks from the prior close and in board lots. `pick` chooses among the
    orders, trades or invitations that exist when the step is played."""

    kind: str
    symbol: str = "ABC"
    pick: int = 0
    terms: dict = field(default_factory=dict)


@dataclass(frozen=True)
class RandomDay:
    rulebook: str
    seed: int
    steps: list[Step]

    def __repr__(self):
        return f"random_day({self.seed}, {len(self.steps)}) under {self.rulebook}"


def _order_terms(dice, kind, rulebook):
    pick, chance = dice.choice, lambda odds: dice.random() < odds
    side = pick((BUY, SELL))
    ticks = side * pick((-4, -3, -2, -2, -1, -1, 0, 0, 1, 2, 3, pick((-40, 8, 40, 150))))
    terms = {"side": side, "broker": pick(BROKERS), "lots": pick((1, 1, 2, 3, 5, 10, 70))}
    terms["ticks"] = None if chance(0.08) else ticks
    options = {"anonymous": True, "jitney": True, "short": side == SELL}
    if chance(0.2):
        terms["self_trade"] = pick(("newest", "oldest", "decrement", "manage"))
        terms["self_trade_key"] = "K"
    if kind == "lit":
        terms["duration"] = pick(("day",) * 6 + ("gtc", "gtc", "gtd", "ioc", "fok", "open"))
        options |= {"post_only": True, "bypass": True, "long_life": True, "odd": pick((30, 50))}
        options |= {"protection": pick(("cancel", "reprice")), "display_lots": pick((1, 2))}
        if chance(0.08):
            terms["stop_ticks"] = side * pick((0, 1, 2))
        elif chance(0.08):
            terms |= {"lots": 0, "odd": pick((30, 50))}
    elif kind == "dark":
        peg = pick((None, None, "midpoint", "midpoint", "primary", "market", "improvement"))
        terms |= {"dark": True, "peg": peg, "duration": pick(("day",) * 5 + ("gtc", "ioc", "fok"))}
        options |= {"post_only": True, "long_life": True}
        options |= {pick(("min_lots", "interaction_lots")): min(terms["lots"], pick((2, 5)))}
        if peg in ("primary", "market"):
            terms["offset_ticks"] = pick((0, -1, 2 if peg == "primary" else -2))
        if peg and chance(0.5):
            terms["ticks"] = None
        if peg == "midpoint" and chance(0.3):
            terms |= {"conditional": "opt_in", "lots": pick((70, 200))}
    elif kind == "seek":
        terms |= {"seek_dark": pick(("better", "up_to")), "duration": pick(("ioc", "fok"))}
        options |= {pick(("min_lots", "interaction_lots")): 1}
    elif kind == "close":
        terms |= {"duration": "close", "ticks": pick((None, ticks, ticks))}
        terms["closing_offset"] = chance(0.3 if rulebook == "2019" else 0.02)
        options |= {"odd": 30}
    elif kind == "conditional":
        terms = {"side": side, "broker": terms["broker"], "lots": pick((70, 130, 400, 700))}
        terms |= {"conditional": "conditional", "dark": True, "peg": "midpoint"}
        terms["ticks"] = pick((None, None, ticks))
        options = {"anonymous": True, "min_lots": pick((60, 70))}
    elif kind == "cross":
        kinds = ("regular",) * 4 + ("internal", "basis", "vwap", "contingent", "extended")
        terms |= {"cross": pick(kinds), "side": BUY, "ticks": pick((-1, 0, 0, 1))}
        options = {"anonymous": True, "bypass": True, "odd": 30}
    return terms | {name: value for name, value in options.items() if chance(0.14)}


_ORDERS = {"lit": 36, "dark": 14, "seek": 2, "close": 12, "conditional": 7, "cross": 3}
_WEIGHTS = _ORDERS | {
    "amend": 10, "cancel": 5, "firm_up": 8, "away": 5, "wait": 4, "next_phase": 4, "status": 1,
    "halt": 0.7, "resume": 3, "bust": 1, "correct": 1, "disconnect": 0.4, "cancel_by_exchange": 0.5,
    "suspend": 0.2, "repeat": 0.5,
}  # fmt: skip


def _live_venue_terms(dice, terms):
    """The instructions that only 2026 has, and prices far enough out to meet a threshold."""
    pick, chance = dice.choice, lambda odds: dice.random() < odds
    more = {"threshold_reprice": chance(0.5)}
    if terms["ticks"] is not None and chance(0.12):
        more["ticks"] = pick((-1, 1)) * pick((28, 33, 55, 145, 155))
    if terms.get("cross"):
        more |= {"cross": pick((terms["cross"], "nav")), "jitney_sell": chance(0.3)}
    elif terms.get("display_lots"):
        more["range_lots"] = pick((0, 1, 3))
    elif terms.get("dark") and not terms.get("conditional"):
        more["cancel_below_minimum"] = chance(0.5)
        if terms["peg"] == "midpoint" and chance(0.6):
            more["contra_midpoint"] = pick(("only", "sweep"))
        elif chance(0.3):
            more["provide_dark"] = True
    if (more.get("provide_dark") or terms.get("seek_dark")) and chance(0.5):
        more |= {"self_trade": "no_match", "self_trade_key": "K"}
    return terms | more


def _step(dice, rulebook, symbols, weights):
    pick = dice.choice
    kind = dice.choices(list(weights), list(weights.values()))[0]
    terms = {}
    if kind in _ORDERS:
        kind, terms = "order", _order_terms(dice, kind, rulebook)
        if rulebook == "2026":
            terms = _live_venue_terms(dice, terms)
    elif kind == "amend":
        changes = {"ticks": pick((None, -3, -1, 0, 0, 1, 3)), "lots": pick((0, 1, 2, 6, 80))}
        changes |= {"odd": pick((0, 50)), "display_lots": pick((None, 1, 3))}
        changes |= {"duration": pick(("day", "gtc")), "stop_ticks": pick((-1, 1))}
        names = {pick(("ticks", "lots")), pick(list(changes))}
        terms = {name: value for name, value in changes.items() if name in names}
    elif kind == "firm_up":
        terms = {"conditional": pick(("firm_up", "firm_up_sweep")), "lots": pick((70, 130, 700))}
    elif kind == "away":
        terms = {"bid": pick((None, -3, -2, -1, -1, 0, 1)), "ask": pick((None, 0, 1, 1, 2, 2, 3))}
    elif kind == "wait":
        terms = {"ms": pick((7, 300, 600, 1_100, 15_000))}
    elif kind in ("halt", "suspend"):
        terms = {"fully": dice.random() < 0.3}
    return Step(kind, pick(symbols), dice.randrange(1_000), terms)


def random_day(seed, length=300, rulebooks=("2011", "2019", "2021", "2022")):
    """Each day has its own mix of steps, so that some are mostly dark, or mostly closing orders."""
    dice = Random(seed)
    rulebook = dice.choice(rulebooks)
    symbols = dice.choice((["ABC", "ONE", "LOW"], ["ABC"], ["ABC"], ["ONE"], ["LOW"]))
    weights = {kind: weight * dice.choice((0.3, 1, 1, 3)) for kind, weight in _WEIGHTS.items()}
    steps = [_step(dice, rulebook, symbols, weights) for _ in range(length)]
    return RandomDay(rulebook, seed, steps)


def dark_day(seed, length=150):
    """Continuous trading in one symbol, thick with dark orders and minimum sizes near the mid."""
    dice = Random(seed)
    pick, rulebook = dice.choice, dice.choice(("2022", "2026"))
    weights = {"dark": 60, "seek": 4, "lit": 8, "away": 8, "amend": 10, "cancel": 4, "wait": 6}
    steps = [Step("next_phase"), Step("away", terms={"bid": -1, "ask": 1})]
    while len(steps) < length:
        step = _step(dice, rulebook, ["ABC"], weights)
        if step.terms.get("dark") and dice.random() < 0.5:
            step.terms.update(peg="midpoint", offset_ticks=0, ticks=None)
        if step.terms.get("dark") and dice.random() < 0.4:
            step.terms.update({"lots": pick((8, 20)), pick(("min_lots", "interaction_lots")): 7})
        steps.append(step)
    return RandomDay(rulebook, seed, steps)


def random_days(longest=300, **choices):
    """A failure shrinks to the shortest start of a day that shows it."""
    lengths = st.one_of(st.integers(1, longest), st.just(longest), st.just(longest))
    return st.builds(partial(random_day, **choices), st.integers(0, 2**48), lengths)


class Player:
    """Reads the market to aim each step at a real order, trade or invitation."""

    def __init__(self, scheduler):
        self.scheduler = scheduler
        self._numbers = count(1)

    def play(self, step):
        if (market_us := self.jump(step)) is not None:
            self.scheduler.jump_to(market_us)
        for command in self.commands(step):
            try:
                self.scheduler.submit(command)
            except RejectionError:
                assert not isinstance(command, c.Enter | c.Amend | c.Cancel | c.AskStatus)

    def jump(self, step):
        """The market time that this step moves the clock to, if it does."""
        now_us = self.scheduler.now_us
        if step.kind == "wait":
            return now_us + step.terms["ms"] * 1_000
        if step.kind != "next_phase":
            return None
        today = toronto(now_us).date()
        moments = [instant(today, time.fromisoformat(each)) for each in _MOMENTS.split()]
        tomorrow = today + timedelta(days=1 if today.weekday() < 4 else 7 - today.weekday())
        return next((each for each in moments if each > now_us), instant(tomorrow, FIRST_TIME))

    def commands(self, step):
        market, symbol, terms = self.scheduler.market, step.symbol, step.terms
        book, market = market.books[symbol], market
        broker = BROKERS[step.pick % len(BROKERS)]
        # Now and then an order that has ended, else an open one.
        orders = market.orders if step.pick % 10 == 0 else book.orders
        order = orders[sorted(orders)[step.pick // 10 % len(orders)]] if orders else None
        trade = (
            list(book.trades.values())[-1 - step.pick % len(book.trades)] if book.trades else None
        )
        old = order and order.ticket
        match step.kind:
            case "order":
                blank = Ticket(OWNERS[terms["broker"]], "", 0, symbol, BUY, 0)
                return [c.Enter(self._ticket(blank, terms))]
            case "firm_up" if book.listing.round:
                firm_ups = []
                for name, invited in list(book.listing.round.invitations.items())[
                    step.pick % 4 // 3 :
                ]:
                    broker = next(b for b, owner in OWNERS.items() if owner == invited.owner)
                    blank = Ticket(invited.owner, "", broker, symbol, invited.side, 0)
                    blank = replace(blank, invitation=name, dark=True, peg="midpoint")
                    lots = terms["lots"] + 17 * len(firm_ups)
                    firm_ups.append(c.Enter(self._ticket(blank, {**terms, "lots": lots})))
                return firm_ups
            case "amend" if old:
                new = self._ticket(old, terms)
                return [c.Amend(old.owner, new.client_id, old.client_id, new)]
            case "cancel" if old:
                return [c.Cancel(old.owner, f"C{next(self._numbers)}", old.client_id)]
            case "repeat" if old:
                return [c.Enter(old, possible_resend=bool(step.pick % 2))]
            case "status" if old:
                return [c.AskStatus(old)]
            case "cancel_by_exchange" if old:
                return [c.CancelByExchange(order.id)]
            case "away":
                return [c.SetAwayQuote(symbol, *(_price(symbol, terms[s]) for s in ("bid", "ask")))]
            case "halt":
                return [c.Halt(symbol, terms["fully"])]
            case "resume":
                return [c.Resume(symbol)]
            case "bust" if trade:
                return [c.Bust(trade.id)]
            case "correct" if trade:
                price = trade.price + step.pick % 2 * HALF_CENT
                return [c.Correct(trade.id, price, max(trade.quantity - step.pick % 3 * 50, 1))]
            case "disconnect":
                return [c.Disconnected(OWNERS[broker])]
            case "suspend":
                return [c.Suspend(broker, OWNERS[broker], terms["fully"])]
        return []

    def _ticket(self, base, terms):
        market, symbol, terms = self.scheduler.market, base.symbol, dict(terms)
        lot = market.books[symbol].board_lot
        for short, name in (("ticks", "price"), ("stop_ticks", "stop_price")):
            if short in terms:
                terms[name] = _price(symbol, terms.pop(short))
        for short, name in (
            ("display_lots", "display"),
            ("range_lots", "display_range"),
            ("min_lots", "min_quantity"),
            ("interaction_lots", "min_interaction"),
        ):
            if short in terms:
                lots = terms.pop(short)
                terms[name] = lots and lots * lot
        if "offset_ticks" in terms:
            terms["peg_offset"] = terms.pop("offset_ticks") * tick_size(_PRIOR_CLOSES[symbol])
        if terms.get("duration") == "gtd":
            terms["expires"] = market.day.date + timedelta(days=1)
        quantity = terms.pop("lots", base.quantity // lot) * lot
        quantity += terms.pop("odd", base.quantity % lot)
        return replace(
            in_full(base), client_id=f"C{next(self._numbers)}", quantity=quantity, **terms
        )


def _price(symbol, ticks):
    if ticks is None:
        return None
    prior_close = _PRIOR_CLOSES[symbol]
    return round_to_tick(max(prior_close + ticks * tick_size(prior_close - 1), HALF_CENT))
