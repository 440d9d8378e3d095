"""Moves of the clock: the closing call, an imbalance round, and a day of background orders."""

from statistics import median

from benchmarks import acceptors, workloads
from benchmarks.acceptors import timed_move
from benchmarks.client import Client, load
from benchmarks.rates import in_turns
from benchmarks.results import Row


def _closing_call_s(orders):
    with acceptors.venue() as venue:
        client = Client(venue.port)
        timed_move(venue, to="15:55:55", speed=0)
        load(client, workloads.closing(orders, symbols=1))
        timed_move(venue, to="15:59:55")
        client.sync()
        return timed_move(venue, to="16:00")


def closing(scale):
    few, many = int(10_000 * scale), int(100_000 * scale)
    small_s, large_s = in_turns(
        lambda: _closing_call_s(few), lambda: _closing_call_s(many), turns=3
    )
    what = f"Closing call on one symbol, {many:,} against {few:,}"
    yield Row(
        what, large_s / small_s, "times", f"{large_s:.2f} s against {small_s:.3f}", at_most=12
    )
    symbols = int(500 * scale)
    with acceptors.venue(symbols) as venue:
        load(Client(venue.port), workloads.closing(200 * symbols, symbols))
        timed_move(venue, to="15:50", speed=0)
        round_s = median(timed_move(venue, advance=10) for _ in range(5))
    what = f"Imbalance round, {symbols} symbols of 200 orders"
    yield Row(what, round_s * 1_000, "ms", at_most=500)


def background(scale):
    jumps_s, startups_s = [], []
    for _ in range(3):
        with (
            acceptors.scratch() as directory,
            acceptors.serve(directory, "--start", "09:30", "--speed", 0) as venue,
        ):
            startups_s.append(venue.startup_s)
            jumps_s.append(timed_move(venue, to="15:50"))
    yield Row("Default venue: start", median(startups_s), "s")
    yield Row("Default venue: from 09:30 to 15:50", median(jumps_s), "s", at_most=2)
