"""Random days on which circuit breakers, opening delays and expiry times all fire often."""

from collections import Counter
from contextlib import suppress
from random import Random

import msgspec
from msgspec.structs import replace

from exchange_sim.market.market import Market
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.events import SymbolChanged, Trade
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.rejections import RejectionError
from exchange_sim.market.recovery import restore
from exchange_sim.scheduler.scheduler import Scheduler
from exchange_sim.settings.rulebooks import load_rulebook
from tests.support.market_days import FIRST_DAY, FIRST_TIME, SECURITIES, Player, random_day

SECOND_US = 1_000_000
JUMPY = {
    "circuit_breaker_percent": "0.1",
    "circuit_breaker_ticks": 1,
    "circuit_breaker_minutes": 1,
    "threshold_percent_circuit_breaker": 1,
}
FLAGGED = [replace(security, circuit_breaker=True) for security in SECURITIES]


class VolatileDay:
    """A market, and a twin that is restored from its journal now and then and must keep up."""

    def __init__(self, rulebook, seed):
        self.market, self.twin = Market(rulebook, FLAGGED, seed), None
        self.stored, self.halted, self.seen = [], set(), Counter()
        self.scheduler = Scheduler(self.market)
        self.scheduler.listeners.append(self.hear)
        self.scheduler.start(FIRST_DAY, FIRST_TIME)

    def hear(self, outcome):
        if isinstance(outcome.command, c.StartDay):
            self.stored.clear()
        self.stored.append(msgspec.msgpack.encode(outcome))
        self.seen[type(outcome.command)] += bool(outcome.events)
        for event in outcome.events:
            self.audit(event)
        if self.twin:
            copy = msgspec.msgpack.decode(self.stored[-1], type=Outcome)
            twins = self.twin.apply(copy.command, copy.time_us, copy.steady_us)
            assert twins.events == outcome.events

    def audit(self, event):
        if isinstance(event, SymbolChanged):
            (self.halted.add if event.state == "halted" else self.halted.discard)(event.symbol)
            self.seen["single-stock"] += "single-stock" in event.text
        elif isinstance(event, Trade) and event.status == "traded":
            assert event.symbol not in self.halted
            for order_id in filter(None, (event.buy_order, event.sell_order)):
                expires_us = self.market.orders[order_id].ticket.expires_us
                assert expires_us is None or event.time_us <= expires_us

    def restart(self):
        self.twin = Market(self.market.rulebook, (), self.market.seed)
        restore(self.twin, [msgspec.msgpack.decode(each, type=Outcome) for each in self.stored])
        assert self.twin.market_timers.items() <= self.market.market_timers.items()

    def play(self, steps, dice):
        player, scheduler = Player(self.scheduler), self.scheduler
        for step in steps:
            if (market_us := player.jump(step)) is not None:
                scheduler.jump_to(market_us)
            elif dice.random() < 0.1:
                scheduler.jump_to(scheduler.now_us + 40 * SECOND_US)
            commands = player.commands(step)
            if dice.random() < 0.04:
                price = self.market.book(step.symbol).listing.last_sale + 2_000
                extras = (c.OpenNow(step.symbol), c.NoteOtherSale(step.symbol, price))
                commands.append(dice.choice((c.HaltAll(0.5), c.ResumeAll(), *extras)))
            for command in commands:
                if isinstance(command, c.Enter) and dice.random() < 0.1:
                    expires_us = scheduler.now_us + 50 * SECOND_US
                    command = c.Enter(replace(command.ticket, expires_us=expires_us))
                with suppress(RejectionError):
                    scheduler.submit(command)
            if dice.random() < 0.05:
                self.restart()


def test_nothing_trades_while_halted_or_expired_and_a_restart_changes_nothing():
    rulebook, seen = load_rulebook("2026", JUMPY), Counter()
    for seed in range(25):
        day = VolatileDay(rulebook, seed)
        day.play(random_day(seed).steps, Random(seed))
        seen += day.seen

    assert {"single-stock", c.EndHalt, c.EndOpeningDelay, c.ExpireOrder, c.HaltAll} <= set(seen)
