"""How long one client waits while others, or the operator, make the venue do a great deal."""

import multiprocessing
import selectors
import threading
import time
from contextlib import contextmanager
from functools import partial

from benchmarks import acceptors, workloads
from benchmarks.acceptors import timed_move
from benchmarks.client import Client, load
from benchmarks.results import Row
from benchmarks.workloads import BUY, Request, Terms

_GOAL_MS = 100
_LISTENERS = 5
_PAUSE_S = 0.002
_QUIET = {"broadcasts": False}


def _stand_by(port, symbol, pipe):
    """Send an order, wait for its answer, and so on. A rejection after the close is one too."""
    client = Client(port, "B0")
    while pipe.recv():
        waits_s = []
        while not waits_s or not pipe.poll(_PAUSE_S):
            order = workloads.order(Terms(BUY, 500, 100, symbol, extra="59=3|"))
            start_s = time.perf_counter()
            client.send([order])
            client.read_until(f"\x0111={order.fields['11']}\x01".encode())
            waits_s.append(time.perf_counter() - start_s)
            if len(waits_s) == 1:
                pipe.send("started")
        pipe.recv()
        pipe.send(waits_s)


class _Bystander:
    """Session B0, in a process of its own so that this one's work does not hold it up."""

    def __init__(self, pipe):
        self._pipe = pipe

    def during(self, what, action):
        self._pipe.send(True)
        self._pipe.recv()
        start_s = time.perf_counter()
        action()
        seconds = time.perf_counter() - start_s
        self._pipe.send(True)
        waits_s = self._pipe.recv()
        detail = f"the worst of {len(waits_s):,} orders in {seconds:.2f} s"
        return Row(f"Bystander: {what}", max(waits_s) * 1_000, "ms", detail, at_most=_GOAL_MS)


@contextmanager
def _shared_venue(symbols, *sessions):
    with acceptors.venue(symbols, sessions=[_QUIET, *sessions]) as venue:
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        process = context.Process(target=_stand_by, args=(venue.port, f"S{symbols - 1}", theirs))
        process.start()
        theirs.close()
        try:
            yield venue, _Bystander(ours)
        finally:
            process.kill()
            process.join()


@contextmanager
def _listening(clients, mark):
    """Read all that these clients are sent. Yields a list: how often each has seen `mark`."""
    counts, tails, done = [0] * len(clients), [b""] * len(clients), threading.Event()

    def listen():
        with selectors.DefaultSelector() as waiting:
            for number, client in enumerate(clients):
                waiting.register(client.socket, selectors.EVENT_READ, number)
            while (ready := waiting.select(0.2)) or not done.is_set():
                for key, _ in ready:
                    if not (data := key.fileobj.recv(1 << 20)):
                        return
                    data = tails[key.data] + data
                    counts[key.data] += data.count(mark)
                    tails[key.data] = data[1 - len(mark) :]

    listening = threading.Thread(target=listen)
    listening.start()
    try:
        yield counts
    finally:
        done.set()
        listening.join()


def _expect(count, least, what):
    if count < least:
        raise RuntimeError(f"{count:,} {what} came, and {least:,} were expected")


def _jump(symbols):
    with _shared_venue(symbols, *[{}] * _LISTENERS) as (venue, standing):
        listeners = [Client(venue.port, f"B{number + 1}") for number in range(_LISTENERS)]
        with _listening(listeners, b"\x0135=f\x01") as heard:
            timed_move(venue, to="15:49", speed=0)
            memory, journal = acceptors.rss_bytes(venue.process.pid), acceptors.journal_bytes(venue)
            what = "a jump from 15:49 to 16:00, five listeners"
            yield standing.during(what, lambda: timed_move(venue, to="16:00"))
        _expect(min(heard), 60 * symbols, "broadcasts")
        memory = acceptors.rss_bytes(venue.process.pid) - memory
        yield Row("That jump's memory", memory / 1e6, "MB", f"{sum(heard):,} broadcasts")
        yield Row("That jump's journal", (acceptors.journal_bytes(venue) - journal) / 1e6, "MB")


def _long_answers(symbols):
    market_data = _QUIET | {"fix_version": "FIX.4.4"}
    with _shared_venue(symbols, _QUIET, market_data) as (venue, standing):
        trader, asker = Client(venue.port, "B1"), Client(venue.port, "B2", version="FIX.4.4")

        def ask_for_lists():
            asker.send([Request("x", f"320={number}|559=4|") for number in range(100)])
            _expect(asker.sync().count(b"\x01893=Y\x01"), 100, "lists")

        yield standing.during("100 pipelined symbol-list requests", ask_for_lists)

        load(trader, workloads.ladder(1_000))
        asker.send([Request("V", "262=1|263=1|264=0|265=0|267=2|269=0|269=1|146=1|55=S0|")])
        asker.sync()
        orders = workloads.resting(500, levels=500, symbols=1)
        with _listening([asker], b"\x0135=W\x01") as heard:
            what = "500 orders, full refreshes of 1,000 levels"
            yield standing.during(what, lambda: load(trader, orders))
        _expect(sum(heard), 500, "refreshes")


def _full_books(symbols, orders):
    with _shared_venue(symbols, {}) as (venue, standing):
        trader = Client(venue.port, "B1")
        load(trader, workloads.resting(10 * symbols, 20, symbols))
        with _listening([trader], b"\x0135=f\x01"):
            for what, path in (("a halt", "/api/halt"), ("the resumption", "/api/resume")):
                call = partial(venue.api.call, "POST", path)
                yield standing.during(f"{what} of every symbol", call)
            timed_move(venue, to="15:55:55", speed=0)
        load(trader, workloads.closing(orders, symbols))
        with _listening([trader], b"\x016780=") as fills:
            what = f"24 imbalance rounds of {orders:,} orders"
            yield standing.during(what, lambda: timed_move(venue, to="15:59:55"))
            what = f"a close of {orders:,} orders"
            yield standing.during(what, lambda: timed_move(venue, to="16:00"))
            what = "the day's end"
            yield standing.during(what, lambda: timed_move(venue, to="23:59"))
            what = "midnight"
            yield standing.during(what, lambda: timed_move(venue, to="2026-03-03T00:01"))
        _expect(sum(fills), orders // 4, "fills")


def bystander(scale):
    symbols = int(1_700 * scale)
    yield from _jump(symbols)
    yield from _long_answers(symbols)
    yield from _full_books(symbols, int(100_000 * scale))
