"""The tools around the venue: the pytest plugin, and the commands that read a FIX log."""

import json
import subprocess
import sys
import time
from statistics import median

from benchmarks import acceptors, workloads
from benchmarks.client import Client
from benchmarks.results import Row

_TEST = """
import json, pathlib, time

def test_starts(exchange_sim_factory):
    seconds = []
    for _ in range(6):
        start = time.perf_counter()
        exchange_sim_factory()
        seconds.append(time.perf_counter() - start)
    pathlib.Path("seconds.json").write_text(json.dumps(seconds))
"""


def _run_s(directory, *arguments):
    start_s = time.perf_counter()
    with (directory / "output.txt").open("w") as output:
        command = [sys.executable, "-m", *arguments]
        subprocess.run(command, cwd=directory, stdout=output, check=True)
    return time.perf_counter() - start_s


def plugin(scale):
    with acceptors.scratch() as directory:
        (directory / "test_start.py").write_text(_TEST)
        _run_s(directory, "pytest", "-q")
        first_s, *later_s = json.loads((directory / "seconds.json").read_text())
    yield Row("Pytest plugin: a run's first venue", first_s, "s")
    yield Row("Pytest plugin: each later venue", median(later_s), "s", at_most=0.7)


def _recorded_log(messages):
    """Both directions of a real session, a message to a line."""
    lines = []
    with acceptors.venue() as venue:
        client, requests = Client(venue.port), workloads.mixed(messages // 2, workloads.SYMBOLS, 1)
        for at in range(0, len(requests), 8):
            sent = client.build(requests[at : at + 8])
            client.socket.sendall(b"".join(sent))
            sent += client.build([("1", "112=END|")])
            client.socket.sendall(sent[-1])
            answers = client.read_until(b"\x01112=END\x01")
            lines += (*sent, *answers.replace(b"\x018=FIX", b"\x01\n8=FIX").split(b"\n"))
            if len(lines) >= messages:
                break
    return b"\n".join(lines) + b"\n"


def logs(scale):
    messages = int(100_000 * scale)
    with acceptors.scratch() as directory:
        (directory / "fix.log").write_bytes(_recorded_log(messages))
        for command in ("decode", "decode --one-line", "import --as client", "import --as venue"):
            seconds = _run_s(directory, "exchange_sim", *command.split(), "fix.log")
            yield Row(f"`{command}` of {messages:,} messages", seconds, "s")
