"""The FIX port's memory under junk: python benchmarks/junk.py [megabytes, 1024 by default].

The acceptor runs in a child process on loopback. Half of the junk comes from a logged-on client,
half from connections that never log on. A healthy client is answered throughout.
"""

import asyncio
import logging
import multiprocessing
import random
import socket
import subprocess
import sys
import time
from contextlib import suppress

import structlog

from exchange_sim.fix.framing import frame, timestamp
from exchange_sim.gateway.session.acceptor import Acceptor
from exchange_sim.journal.store import Journal
from exchange_sim.settings.models import Limits, SessionSettings

MIB = 1 << 20
BLOCK_BYTES = 1 << 16


class NoApplication:
    def ignore(self, *details):
        pass

    on_logon = on_logout = on_message = ignore


def serve(pipe):
    async def run():
        sessions = [SessionSettings(comp_id=name, broker=7) for name in ("JUNK", "HEALTHY")]
        acceptor = Acceptor(
            "TSXV", sessions, NoApplication(), Journal(None), Limits(), on_fatal=sys.exit
        )
        await acceptor.start("127.0.0.1", 0)
        pipe.send(acceptor.port)
        await asyncio.Event().wait()

    structlog.configure(wrapper_class=structlog.make_filtering_bound_logger(logging.ERROR))
    asyncio.run(run())


class Client:
    def __init__(self, port, comp_id):
        self.socket = socket.create_connection(("127.0.0.1", port), 30)
        self.comp_id, self.number = comp_id, 0
        self.ask("A", "98=0\x01108=0\x01")

    def ask(self, msg_type, body):
        self.number += 1
        route = f"49={self.comp_id}\x0152={timestamp(time.time_ns())}\x0156=TSXV\x01"
        self.socket.sendall(frame("FIX.4.2", f"35={msg_type}\x0134={self.number}\x01{route}{body}"))
        if f"\x0134={self.number}\x01".encode() not in self.socket.recv(4096):
            sys.exit(f"{self.comp_id} was not answered")


def junk_blocks():
    """Noise, false starts, bad checksums, and well-framed messages that are not fields."""
    bad_checksum = frame("FIX.4.2", "35=D\x0158=" + "x" * 500 + "\x01")[:-4] + b"999\x01"
    not_fields = frame("FIX.4.2", "35=D\x01" + "x" * 500 + "\x01")
    patterns = [random.Random(1).randbytes(BLOCK_BYTES), b"8=FIX.4.2\x01", bad_checksum, not_fields]
    return [pattern * (BLOCK_BYTES // len(pattern) + 1) for pattern in patterns]


def rss_mib(pid):
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) / 1024


def measure(port, pid, total_bytes):
    junk, healthy = Client(port, "JUNK"), Client(port, "HEALTHY")
    blocks, sent_bytes, next_report_bytes, waits_s = junk_blocks(), 0, 0, []
    while True:
        if sent_bytes >= next_report_bytes:
            print(f"{sent_bytes // MIB:6} MiB sent, RSS {rss_mib(pid):6.1f} MiB")
            next_report_bytes += total_bytes // 8
        if sent_bytes >= total_bytes:
            break
        for block in blocks:
            junk.socket.sendall(block)
            with socket.create_connection(("127.0.0.1", port), 30) as stranger, suppress(OSError):
                stranger.sendall(block)
            sent_bytes += 2 * len(block)
        start_s = time.perf_counter()
        healthy.ask("1", "112=x\x01")
        waits_s.append(time.perf_counter() - start_s)
    junk.ask("1", "112=x\x01")
    print(f"the healthy client: {len(waits_s)} answers, the slowest in {max(waits_s) * 1e3:.0f} ms")


def main():
    total_bytes = int(sys.argv[1] if len(sys.argv) > 1 else 1024) * MIB
    ours, theirs = multiprocessing.Pipe()
    venue = multiprocessing.Process(target=serve, args=[theirs])
    venue.start()
    try:
        if not ours.poll(30):
            sys.exit("the acceptor did not start")
        measure(ours.recv(), venue.pid, total_bytes)
    finally:
        venue.kill()


if __name__ == "__main__":
    main()
