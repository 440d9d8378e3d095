"""Orders a second and the time to an acknowledgement, from a client in another process."""

import os
from contextlib import contextmanager
from functools import partial
from itertools import chain, cycle
from statistics import median, quantiles
from typing import NamedTuple

from benchmarks import acceptors, workloads
from benchmarks.client import Client, pipeline
from benchmarks.results import Row
from benchmarks.watcher import watcher

TURNS = 9


class Spread(NamedTuple):
    """Of acknowledgement times, in microseconds."""

    median: float
    percentile_99: float
    worst: float

    @classmethod
    def of(cls, times_us):
        return cls(median(times_us), quantiles(times_us, n=100)[98], max(times_us))


def in_turns(*measures, turns=TURNS):
    """The median of each measure. They alternate, so that the machine's moods fall on all."""
    results = [[measure() for measure in measures] for _ in range(turns)]
    return [median(column) for column in zip(*results, strict=True)]


def _rate(client, workload, orders):
    timing = pipeline({client: workload(orders)})
    if timing.busy > 0.5:
        raise RuntimeError(f"the client was {timing.busy:.0%} busy, so it was what was measured")
    return timing.per_second


def throughput(scale):
    orders = int(20_000 * scale)
    with (
        acceptors.baseline() as baseline,
        acceptors.venue() as venue,
        acceptors.venue() as second,
        acceptors.venue(symbols=2_000, sessions=[{}] * 100) as shared,
    ):
        clients, seeds = [Client(shared.port, f"B{n}") for n in range(100)], iter(range(10**6))

        def mixed_rate():
            work = {each: workloads.mixed(orders // 100, 2_000, next(seeds)) for each in clients}
            return pipeline(work).per_second

        theirs, ours, same, mixed = in_turns(
            partial(_rate, Client(baseline.port), workloads.crossing, orders // 3),
            partial(_rate, Client(venue.port), workloads.crossing, orders),
            partial(_rate, Client(second.port), workloads.identical, orders),
            mixed_rate,
        )
    detail = f"{ours:,.0f} orders a second against {theirs:,.0f}"
    yield Row("Throughput, against the baseline", ours / theirs, "times", detail, at_least=3.3)
    detail = f"{1e6 / ours:.1f} us an order against {1e6 / same:.1f}"
    yield Row("Different orders, against identical", same / ours, "times", detail, at_most=1.15)
    detail = f"{mixed:,.0f} requests a second against {ours:,.0f}"
    what = "Mix on 100 sessions and 2,000 symbols, against one session"
    yield Row(what, mixed / ours, "times", detail, at_least=0.7)


def round_trips_us(client, workload, orders, reports=(1, 3)):
    """On the venue a buy rests, and the sell after it fills both. The baseline fills each."""
    return client.round_trips_us(workload(20 + orders), cycle(reports))[20:]


@contextmanager
def _on_cores(cores):
    """This process runs there, and so does any that it starts meanwhile. None is anywhere."""
    if cores is None:
        yield
        return
    before = os.sched_getaffinity(0)
    os.sched_setaffinity(0, cores)
    try:
        yield
    finally:
        os.sched_setaffinity(0, before)


def _placements():
    """The acceptor's cores and the client's. To wake another core can cost more than an order."""
    yield "any core", None, None
    if hasattr(os, "sched_getaffinity"):
        first, *others = sorted(os.sched_getaffinity(0))
        yield "one core", {first}, {first}
        if others:
            yield "two cores", {others[-1]}, {first}


def _turns_us(turns, acceptor_cores, client_cores):
    """Each turn's times, on the venue and on the baseline."""
    with (
        _on_cores(acceptor_cores),
        acceptors.baseline() as baseline,
        acceptors.venue() as venue,
        _on_cores(client_cores),
    ):
        ours = partial(round_trips_us, Client(venue.port), workloads.crossing, 500)
        theirs = partial(round_trips_us, Client(baseline.port), workloads.crossing, 500, (2,))
        return [(ours(), theirs()) for _ in range(turns)]


def latency(scale):
    for where, *cores in _placements():
        turns = _turns_us(max(int(50 * scale), 1), *cores)
        ours, theirs = (Spread.of([*chain(*each)]) for each in zip(*turns, strict=True))
        names, targets = ("median", "99th percentile", "worst"), (1.1, 2, None)
        for name, our_us, their_us, most in zip(names, ours, theirs, targets, strict=True):
            what = f"Acknowledgement on {where}, {name}"
            detail = f"{our_us:,.0f} us against the baseline's {their_us:,.0f}"
            yield Row(what, our_us / their_us, "times", detail, at_most=most)
        # Neighbouring turns share the machine's mood, so this is steadier than the ratio over all.
        ratio = median(median(our_turn) / median(their_turn) for our_turn, their_turn in turns)
        yield Row(f"Acknowledgement on {where}, median, turn by turn", ratio, "times", at_most=1.1)


def marketplaces(scale):
    """Every book has quotes, and every order moves the NBBO. Three sessions send a third each."""
    orders, targets = int(6_000 * scale), ("TSXV", "ALPHA", "OMEGA")
    sessions = [{"marketplace": each} for each in targets]

    def cost_us(clients):
        return 1e6 * sum(1 / _rate(each, workloads.inside, orders) for each in clients) / 3

    with (
        acceptors.venue(sessions=[{}] * 3) as alone,
        acceptors.venue(sessions=sessions, marketplaces=targets[1:]) as linked,
    ):
        on_one = [Client(alone.port, f"B{n}") for n in range(3)]
        on_three = [Client(linked.port, f"B{n}", target) for n, target in enumerate(targets)]
        for client in (*on_one, *on_three):
            pipeline({client: workloads.resting(1_000, 20)})
        one_us, three_us = in_turns(partial(cost_us, on_one), partial(cost_us, on_three))
    detail = f"{three_us:.1f} us an order against {one_us:.1f}"
    yield Row("Three marketplaces, against one", three_us / one_us, "times", detail, at_most=1.3)


def dialects(scale):
    """Sessions whose messages are sifted or translated, and so are never in a learnt layout."""
    orders = int(6_000 * scale)
    with acceptors.scratch() as directory:
        dialect = directory / "firm.toml"
        dialect.write_text('extends = "tsx"\n[tags]\n7735 = 9735\n')
        sessions = [{}, {"unknown_tags": "ignore"}, {"dialect": str(dialect)}]
        with acceptors.venue(sessions=sessions) as venue:
            clients = [Client(venue.port, f"B{n}") for n in range(len(sessions))]
            rates = (partial(_rate, each, workloads.crossing, orders) for each in clients)
            plain, *others = in_turns(*rates)
    for what, rate in zip(("Unknown tags ignored", "A dialect file"), others, strict=True):
        detail = f"{rate:,.0f} orders a second against {plain:,.0f}"
        yield Row(f"{what}, against neither", rate / plain, "times", detail)


def watched(scale):
    """What the console's market view asks for, and an event stream that nobody reads."""
    orders = int(20_000 * scale)
    with acceptors.venue() as alone, acceptors.venue() as venue, watcher(venue.api.url):
        before, after = in_turns(
            partial(_rate, Client(alone.port), workloads.crossing, orders),
            partial(_rate, Client(venue.port), workloads.crossing, orders),
            turns=5,
        )
    detail = f"{after:,.0f} orders a second against {before:,.0f}"
    yield Row("With a console and a stalled event stream", after / before, "times", detail)
