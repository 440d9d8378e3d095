"""What a large book costs: in memory, for each request, and at a restart."""

import re

import httpx

from benchmarks import acceptors, workloads
from benchmarks.client import Client, load, pipeline
from benchmarks.rates import Spread, in_turns, round_trips_us
from benchmarks.results import Row

_FEW = 10_000


class _Book:
    """A venue's resting orders, and the client that sent them."""

    def __init__(self, venue, orders, levels, symbols=workloads.SYMBOLS):
        self.client, self._levels, self._symbols = Client(venue.port), levels, symbols
        self._orders = workloads.resting(orders, levels, symbols)
        self.intake_s = load(self.client, self._orders)

    def probe_us(self, requests):
        probe = workloads.probe(requests, self._orders, self._levels, self._symbols)
        return 1e6 / pipeline({self.client: probe}).per_second


def _compare(what, small, large, scale):
    requests = int(6_000 * scale)
    before, after = in_turns(lambda: small.probe_us(requests), lambda: large.probe_us(requests))
    detail = f"{after:.1f} us a request against {before:.1f}"
    return Row(what, after / before, "times", detail, at_most=1.5)


def _each_kb(venue, empty_bytes, orders):
    return (acceptors.rss_bytes(venue.process.pid) - empty_bytes) / orders / 1_000


def _restarted(venue):
    venue.process.kill()
    venue.process.wait()
    return acceptors.serve(venue.directory, "--config", venue.directory / "venue.toml")


def depth(scale):
    many = int(1_000_000 * scale)
    with acceptors.venue() as small_venue, acceptors.venue() as venue:
        small, empty_bytes = _Book(small_venue, _FEW, 200), acceptors.rss_bytes(venue.process.pid)
        large = _Book(venue, many, 200)
        each_kb = _each_kb(venue, empty_bytes, many)
        yield Row("Memory for each resting order", each_kb, "KB", at_most=0.8)
        yield _compare(f"{many:,} resting, against {_FEW:,}", small, large, scale)
        times = Spread.of(round_trips_us(large.client, workloads.inside, int(20_000 * scale)))
        detail = f"99th percentile {times.percentile_99:,.0f} us, worst {times.worst:,.0f}"
        yield Row(f"Median acknowledgement with {many:,} resting", times.median, "us", detail)
        metrics = httpx.get(f"{venue.api.url}/metrics", trust_env=False).text
        (pause_s,) = re.findall(r"gc_pause_seconds ([\d.e-]+)\n", metrics)
        yield Row("Longest garbage collector pause so far", float(pause_s) * 1_000, "ms")
        with _restarted(venue) as again:
            what, share = "Restart, against taking the book in", again.startup_s / large.intake_s
            detail = f"{again.startup_s:.1f} s against {large.intake_s:.1f}"
            yield Row(what, share, "times", detail, at_most=1)


def memory(scale):
    """What `depth` does not show: an order with an instruction, and one that a restart loaded."""
    many = int(300_000 * scale)
    for what, extra in (("plain", ""), ("good-till-cancel", "59=1|")):
        with acceptors.venue() as venue:
            client, empty_bytes = Client(venue.port), acceptors.rss_bytes(venue.process.pid)
            orders = workloads.resting(many, 200)
            load(client, [each._replace(body=each.body + extra) for each in orders])
            each_kb = _each_kb(venue, empty_bytes, many)
            yield Row(f"Memory for each of {many:,} {what} orders", each_kb, "KB")
            with _restarted(venue) as again:
                yield Row("The same after a restart", _each_kb(again, empty_bytes, many), "KB")


def shapes(scale):
    """Each on one symbol, which is the hardest case."""
    many = int(200_000 * scale)
    with acceptors.venue() as small_venue, acceptors.venue() as venue:
        small = _Book(small_venue, _FEW, levels=1, symbols=1)
        large = _Book(venue, many, levels=1, symbols=1)
        yield _compare(f"{many:,} at one price a side, against {_FEW:,}", small, large, scale)
    for hidden in (workloads.pegs, workloads.stops):
        with acceptors.venue() as small_venue, acceptors.venue() as venue:
            small, large = (_Book(each, _FEW, 200, symbols=1) for each in (small_venue, venue))
            load(large.client, hidden(_FEW, symbols=1))
            yield _compare(f"{_FEW:,} {hidden.__name__} more, against none", small, large, scale)
