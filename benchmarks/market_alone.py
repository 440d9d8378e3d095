"""The market with no FIX and no journal."""

import gc
import time
from datetime import date
from datetime import time as time_of_day
from statistics import median

from benchmarks import workloads
from exchange_sim.gateway.order_entry.tickets import read_ticket
from exchange_sim.market.market import Market
from exchange_sim.market.model.commands import Cancel, Enter
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.prices import DOLLAR
from exchange_sim.scheduler.scheduler import Scheduler
from exchange_sim.settings.rulebooks import load_rulebook


def _commands(requests):
    for msg_type, body in requests:
        fields = dict(field.split("=") for field in body.split("|")[:-1])
        if msg_type == "D":
            yield Enter(read_ticket(fields, "B0", 2)[0])
        else:
            yield Cancel("B0", fields["11"], fields["41"])


def _new_market():
    market = Market(load_rulebook("2022"), [Security("S0", 10 * DOLLAR)])
    Scheduler(market).start(date(2026, 3, 2), time_of_day(10))
    return market


def _rate(market, requests):
    commands, now_us = list(_commands(requests)), market.now_us
    start_s = time.perf_counter()
    for command in commands:
        market.apply(command, now_us, now_us)
    return len(commands) / (time.perf_counter() - start_s)


def market(scale):
    orders = int(100_000 * scale)
    rate = median(_rate(_new_market(), workloads.crossing(orders)) for _ in range(5))
    yield "Market alone: crossing orders", f"{rate:,.0f} commands a second", None, ""
    for size in (10_000, 10 * orders):
        deep, book = _new_market(), workloads.resting(size, 200)
        _rate(deep, book)
        gc.freeze()  # as a served venue does
        rate = median(_rate(deep, workloads.probe(orders // 2, book, 200)) for _ in range(5))
        gc.unfreeze()
        yield f"Market alone: {size:,} resting", f"{rate:,.0f} commands a second", None, ""
