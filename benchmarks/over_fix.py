"""The whole venue, from a client in another process. Each function yields its lines of results."""

import re
import time
from itertools import cycle
from statistics import median, quantiles

import httpx

from benchmarks import acceptors, workloads
from benchmarks.client import Client, pipeline
from benchmarks.watcher import watcher

RUNS = 5


def _rate(client, requests):
    seconds, busy = pipeline({client: requests})
    return len(requests) / seconds, busy


def _crossing_rate(start, orders):
    with start() as acceptor:
        client = Client(acceptor.port)
        _rate(client, workloads.crossing(orders // 20))
        return _rate(client, workloads.crossing(orders))


def _mixed_rate(requests):
    with acceptors.venue(symbols=2_000, sessions=100) as venue:
        clients = [Client(venue.port, f"B{number}") for number in range(100)]
        work = {each: workloads.mixed(requests // 100, 2_000, n) for n, each in enumerate(clients)}
        return sum(map(len, work.values())) / pipeline(work)[0]


def throughput(scale):
    orders, ours, theirs, mixed = int(60_000 * scale), [], [], []
    for _ in range(RUNS):
        theirs.append(_crossing_rate(acceptors.baseline, orders // 2)[0])
        ours.append(_crossing_rate(acceptors.venue, orders))
        mixed.append(_mixed_rate(2 * orders))
    rate, base = median(each for each, _ in ours), median(theirs)
    busy = max(busy for _, busy in ours)
    detail = f"{rate:,.0f} against {base:,.0f}; the client was at most {busy:.0%} busy"
    yield "Orders a second, one session", detail, rate / base, ">= 2.5"
    detail = f"{median(mixed):,.0f} requests a second"
    yield "Mix, 100 sessions, 2,000 symbols", detail, median(mixed) / rate, ">= 0.7"


def _round_trips_us(client, orders, reports=(1, 3)):
    """On the venue a buy rests, and the sell after it fills both. The baseline fills each."""
    return client.round_trips_us(workloads.crossing(20 + orders), cycle(reports))[20:]


def _spread(times_us):
    return median(times_us), quantiles(times_us, n=100)[98], max(times_us)


def latency(scale):
    times_us = ([], [])
    with acceptors.baseline() as baseline, acceptors.venue() as venue:
        turns = ((Client(baseline.port), (2,)), (Client(venue.port), (1, 3)))
        for _ in range(int(50 * scale)):
            for (client, reports), results in zip(turns, times_us, strict=True):
                results += _round_trips_us(client, 500, reports)
    theirs, ours = map(_spread, times_us)
    for at, (name, target) in enumerate((("median", "<= 1.5"), ("99th percentile", "<= 2"))):
        detail = f"{ours[at]:.0f} us against {theirs[at]:.0f} us"
        yield f"Order to acknowledgement, {name}", detail, ours[at] / theirs[at], target
    yield (
        "Order to acknowledgement, worst",
        f"{ours[2]:,.0f} us against {theirs[2]:,.0f} us",
        None,
        "",
    )


def watched(scale):
    """What the console's market view asks for, and an event stream that nobody reads."""
    rates = ([], [])
    with acceptors.venue() as alone, acceptors.venue() as venue, watcher(venue.api.url):
        clients = (Client(alone.port), Client(venue.port))
        for _ in range(RUNS):
            for client, results in zip(clients, rates, strict=True):
                results.append(_rate(client, workloads.crossing(int(30_000 * scale)))[0])
    before, after = map(median, rates)
    detail = f"{after:,.0f} orders a second against {before:,.0f}"
    yield "With a console and a stalled event stream", detail, after / before, ""


def _load(client, requests):
    """In parts, so that no SendingTime grows stale. Returns the seconds that the venue took."""
    parts = (requests[at : at + 100_000] for at in range(0, len(requests), 100_000))
    return sum(pipeline({client: part})[0] for part in parts)


def _compare(name, small, large, levels, scale):
    """Probe two venues in turn, so that the machine's moods fall on both."""
    times_us = ([], [])
    for _ in range(RUNS):
        for (client, book), results in zip((small, large), times_us, strict=True):
            results.append(
                1e6 / _rate(client, workloads.probe(int(20_000 * scale), book, levels))[0]
            )
    before, after = map(median, times_us)
    return name, f"{after:.1f} us a request against {before:.1f} us", after / before, "<= 1.5"


def _with_book(venue, orders, levels):
    client, book = Client(venue.port), workloads.resting(orders, levels)
    return (client, book), _load(client, book)


def depth(scale):
    many = int(1_000_000 * scale)
    with acceptors.venue() as small_venue, acceptors.venue() as venue:
        small, _ = _with_book(small_venue, 10_000, 200)
        empty_bytes = acceptors.rss_bytes(venue.process.pid)
        large, intake_s = _with_book(venue, many, 200)
        each = (acceptors.rss_bytes(venue.process.pid) - empty_bytes) / many
        yield "Memory per resting order, in KB", f"{each:,.0f} bytes", each / 1_000, "<= 1.5"
        yield _compare(f"{many:,} resting, against 10,000", small, large, 200, scale)
        middle, tail, worst = _spread(_round_trips_us(large[0], int(20_000 * scale)))
        detail = f"median {middle:.0f} us, 99th percentile {tail:.0f} us, worst {worst:,.0f} us"
        yield f"Acknowledgement with {many:,} resting", detail, None, ""
        metrics = httpx.get(f"{venue.api.url}/metrics", trust_env=False).text
        pause_s = float(re.findall(r"gc_pause_seconds ([\d.e-]+)\n", metrics)[0])
        yield "Longest garbage collector pause so far", f"{pause_s * 1_000:.1f} ms", None, ""
        venue.process.kill()
        venue.process.wait()
        config = venue.directory / "venue.toml"
        with acceptors.serve(venue.directory, "--config", config) as again:
            detail = f"{again.startup_s:.1f} s, against {intake_s:.1f} s to take the book in"
            yield "Restart on that day", detail, again.startup_s / intake_s, "<= 1"
    with acceptors.venue() as small_venue, acceptors.venue() as venue:
        small, large = _with_book(small_venue, 10_000, 1)[0], _with_book(venue, many, 1)[0]
        yield _compare("The same depths, at one price a side", small, large, 1, scale)
    for hidden in (workloads.pegs, workloads.stops):
        with acceptors.venue() as small_venue, acceptors.venue() as venue:
            small, large = (_with_book(each, 10_000, 200)[0] for each in (small_venue, venue))
            _load(large[0], hidden(10_000))
            yield _compare(f"10,000 {hidden.__name__} more", small, large, 200, scale)


def _timed_move(venue, **change):
    start_s = time.perf_counter()
    venue.api.call("POST", "/api/clock", change)
    return time.perf_counter() - start_s


def _closing_call_s(orders):
    with acceptors.venue() as venue:
        client = Client(venue.port)
        _load(client, workloads.closing(orders))
        _timed_move(venue, to="15:59:55", speed=0)
        client.sync()
        return _timed_move(venue, to="16:00")


def closing(scale):
    few, many = int(10_000 * scale), int(100_000 * scale)
    runs = [(_closing_call_s(few), _closing_call_s(many)) for _ in range(3)]
    small_s, large_s = (median(column) for column in zip(*runs, strict=True))
    detail = f"{large_s:.2f} s against {small_s:.3f} s"
    yield f"Closing call, {many:,} against {few:,}", detail, large_s / small_s, "<= 12"
    symbols = int(500 * scale)
    with acceptors.venue(symbols) as venue:
        client = Client(venue.port)
        _load(client, [each for n in range(symbols) for each in workloads.closing(200, f"S{n}")])
        _timed_move(venue, to="15:50", speed=0)
        round_s = median(_timed_move(venue, advance=10) for _ in range(RUNS))
    name = f"Imbalance round, {symbols} symbols, as a share of 10 s"
    yield name, f"{round_s * 1_000:.0f} ms", round_s / 10, "<= 0.05"


def background(scale):
    jumps_s, startups_s = [], []
    for _ in range(3):
        with (
            acceptors.scratch() as directory,
            acceptors.serve(directory, "--start", "09:30", "--speed", 0) as venue,
        ):
            startups_s.append(venue.startup_s)
            jumps_s.append(_timed_move(venue, to="15:50"))
    yield "Default venue: seconds to start", "", median(startups_s), ""
    yield "Default venue: seconds from 09:30 to 15:50", "", median(jumps_s), "<= 2"
