"""A load client on raw sockets. Messages are built before the timing starts."""

import selectors
import socket
import time
from typing import NamedTuple

from exchange_sim.fix.framing import frame, timestamp

_TIMEOUT_S = 120
_TRAILER = b"\x0110="
_WINDOW = 2_000  # requests that may be unanswered, so that no acceptor buffers without limit


class Client:
    """One logged-on session."""

    def __init__(self, port, comp_id="B0", target="TSXV", version="FIX.4.2"):
        self.socket = socket.create_connection(("127.0.0.1", port), _TIMEOUT_S)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._comp_id, self._target, self._version, self._number = comp_id, target, version, 0
        self.send([("A", "98=0|108=3000|")])
        self.read_until(b"\x0135=A\x01")
        self.sync()

    def build(self, requests):
        route = f"49={self._comp_id}|52={timestamp(time.time_ns())}|56={self._target}|"
        first, self._number = self._number + 1, self._number + len(requests)
        return [
            frame(self._version, f"35={msg_type}|34={number}|{route}{body}".replace("|", "\x01"))
            for number, (msg_type, body) in enumerate(requests, first)
        ]

    def send(self, requests):
        self.socket.sendall(b"".join(self.build(requests)))

    def sync(self):
        """All that comes before the answer to a TestRequest."""
        self.send([("1", "112=END|")])
        return self.read_until(b"\x01112=END\x01")

    def round_trips_us(self, orders, reports):
        """The time to each acknowledgement. `reports` is how many each order is to wait for."""
        times_us, receive = [], self.socket.recv
        for order, expected in zip(self.build(orders), reports, strict=False):
            start_ns = time.perf_counter_ns()
            self.socket.sendall(order)
            data = receive(1 << 16)
            times_us.append((time.perf_counter_ns() - start_ns) / 1_000)
            while data.count(_TRAILER) < expected:
                data += receive(1 << 16) or _closed()
            _check(data, 1)
        return times_us

    def read_until(self, mark):
        data = bytearray()
        while True:
            searched = max(len(data) - len(mark), 0)
            data += self.socket.recv(1 << 16) or _closed()
            if data.find(mark, searched) >= 0:
                return data


class _Pipeline:
    def __init__(self, client, requests, step):
        messages = client.build([*requests, ("1", "112=END|")])
        self.socket, self._step = client.socket, step
        self._chunks = [b"".join(messages[at : at + step]) for at in range(0, len(messages), step)]
        self._sent = self._heard = 0
        self.answers, self._tail = [], b""

    def write(self):
        # A request has at least one answer.
        while self._sent < len(self._chunks) and (
            self._sent * self._step - self._heard < 2 * self._step
        ):
            self.socket.sendall(self._chunks[self._sent])
            self._sent += 1

    def read(self):
        """Whether all has been answered."""
        data = self.socket.recv(1 << 20) or _closed()
        self.answers.append(data)
        self._heard += (self._tail[-3:] + data).count(_TRAILER)
        self._heard = min(self._heard, self._sent * self._step)
        self._tail = (self._tail + data[-40:])[-40:]
        return b"\x01112=END\x01" in self._tail


class Timing(NamedTuple):
    """How long a load took, and how busy this process was meanwhile."""

    seconds: float
    per_second: float
    busy: float


def pipeline(work):
    """Send each client's requests without waiting."""
    step = max(_WINDOW // 2 // len(work), 50)
    pipelines = [_Pipeline(client, requests, step) for client, requests in work.items()]
    with selectors.DefaultSelector() as waiting:
        start_s, cpu_s = time.perf_counter(), time.process_time()
        for each in pipelines:
            waiting.register(each.socket, selectors.EVENT_READ, each)
            each.write()
        while waiting.get_map():
            for key, _ in waiting.select(_TIMEOUT_S) or _closed():
                if key.data.read():
                    waiting.unregister(key.fileobj)
                else:
                    key.data.write()
        seconds, cpu_s = time.perf_counter() - start_s, time.process_time() - cpu_s
    for each, requests in zip(pipelines, work.values(), strict=True):
        _check(b"".join(each.answers), len(requests))
    return Timing(seconds, sum(map(len, work.values())) / seconds, cpu_s / seconds)


def load(client, requests):
    """In parts, so that no SendingTime grows stale. Returns the seconds that the venue took."""
    parts = (requests[at : at + 100_000] for at in range(0, len(requests), 100_000))
    return sum(pipeline({client: part}).seconds for part in parts)


def _check(answers, requests):
    """A rejection is cheap, so a run with one would flatter the acceptor."""
    for mark in (b"\x01150=8\x01", b"\x0135=3\x01", b"\x0135=9\x01", b"\x0135=j\x01"):
        if (at := answers.find(mark)) >= 0:
            raise RuntimeError(f"a request was refused: {answers[at : at + 400]!r}")
    done = sum(answers.count(b"\x01150=%s\x01" % kind) for kind in (b"0", b"4", b"5"))
    if done != requests:
        raise RuntimeError(f"{done} of {requests} requests were carried out")


def _closed():
    raise ConnectionError("the acceptor closed the connection, or stopped answering")
