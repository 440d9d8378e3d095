"""The market with no FIX and no journal."""

import gc
import time
from datetime import date
from datetime import time as time_of_day
from statistics import median

from benchmarks import workloads
from benchmarks.results import Row
from exchange_sim.gateway.order_entry.tickets import read_ticket
from exchange_sim.market.market import Market
from exchange_sim.market.model.commands import Cancel, Enter
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.prices import DOLLAR
from exchange_sim.scheduler.scheduler import Scheduler
from exchange_sim.settings.rulebooks import load_rulebook


def command_of(request, broker=2):
    fields = request.fields
    if request.msg_type == "F":
        return Cancel(f"B{broker}", fields["11"], fields["41"])
    ticket, rejection = read_ticket(fields, f"B{broker}", broker)
    if rejection:
        raise RuntimeError(f"a request was refused: {rejection}")
    return Enter(ticket)


def new_scheduler(hour=10):
    securities = [Security(f"S{number}", 10 * DOLLAR) for number in range(workloads.SYMBOLS)]
    scheduler = Scheduler(Market(load_rulebook("2022"), securities))
    scheduler.start(date(2026, 3, 2), time_of_day(hour))
    return scheduler


def _rate(market, requests):
    commands, now_us = list(map(command_of, requests)), market.now_us
    gc.collect()
    gc.freeze()  # as a served venue does
    start_s = time.process_time()
    for command in commands:
        market.apply(command, now_us, now_us)
    seconds = time.process_time() - start_s
    gc.unfreeze()
    return len(commands) / seconds


def market(scale):
    orders = int(30_000 * scale)
    rate = median(_rate(new_scheduler().market, workloads.crossing(orders)) for _ in range(5))
    yield Row("Market alone: crossing orders", rate, "a second", at_least=31_000)
    for size in (10_000, 10 * orders):
        deep, book = new_scheduler().market, workloads.resting(size, 200)
        _rate(deep, book)
        rate = median(_rate(deep, workloads.probe(orders, book, 200)) for _ in range(5))
        yield Row(f"Market alone: {size:,} resting", rate, "a second", at_least=31_000)
