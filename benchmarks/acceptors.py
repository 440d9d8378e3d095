"""Start the venue or the baseline as a process of its own."""

import json
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import closing, contextmanager
from pathlib import Path
from types import SimpleNamespace

from benchmarks.workloads import SYMBOLS
from exchange_sim.control.client import ControlClient

checkout = None  # the directory whose venue is served, if it is not the installed one


@contextmanager
def scratch():
    with tempfile.TemporaryDirectory(prefix="exchange-sim-bench-") as directory:
        yield Path(directory)


@contextmanager
def _process(*arguments, **options):
    with subprocess.Popen([sys.executable, "-m", *map(str, arguments)], **options) as process:
        try:
            yield process
        finally:
            process.kill()


@contextmanager
def baseline():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with (
        scratch() as directory,
        _process("benchmarks.baseline", directory, port, stdout=subprocess.PIPE) as process,
    ):
        if not process.stdout.readline():
            raise RuntimeError("the baseline did not start")
        yield SimpleNamespace(port=port)


@contextmanager
def venue(symbols=SYMBOLS, sessions=({},), marketplaces=()):
    """With a data directory, validation and default logging, on a clock that runs.

    The symbols are S0, S1 and so on. The sessions are B0, B1 and so on, each with its own settings.
    """
    with scratch() as directory:
        lines = ["[clock]", "date = 2026-03-02", "start = 10:00:00", "speed = 1"]
        for comp_id in marketplaces:
            lines += ["[[marketplaces]]", f'comp_id = "{comp_id}"']
        for number in range(symbols):
            lines += ["[[symbols]]", f'symbol = "S{number}"', 'prior_close = "10.00"', "moc = true"]
        for number, settings in enumerate(sessions):
            lines += ["[[sessions]]", f'comp_id = "B{number}"', f"broker = {number + 2}"]
            lines += (f"{key} = {json.dumps(value)}" for key, value in settings.items())
        (directory / "venue.toml").write_text("\n".join(lines))
        with serve(directory, "--config", directory / "venue.toml") as running:
            yield running


@contextmanager
def serve(directory, *arguments):
    ready, log = directory / "ready.json", directory / "log.txt"
    ready.unlink(missing_ok=True)
    places = ("--data-dir", directory / "data", "--ready-file", ready)
    ports = ("--fix-port", 0, "--http-port", 0)
    command = ("serve", *places, *ports, *arguments)
    start_s = time.perf_counter()
    with (
        log.open("w") as sink,
        _process("exchange_sim", *command, stdout=sink, stderr=sink, cwd=checkout) as process,
    ):
        while not ready.exists():
            if process.poll() is not None or time.perf_counter() - start_s > 600:
                raise RuntimeError(f"the venue did not start: {log.read_text()}")
            time.sleep(0.005)
        startup_s, ports = time.perf_counter() - start_s, json.loads(ready.read_text())
        with closing(ControlClient(ports["url"])) as api:
            yield SimpleNamespace(
                port=ports["fix_port"],
                api=api,
                process=process,
                directory=directory,
                startup_s=startup_s,
            )


def rss_bytes(pid):
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) * 1_024


def journal_bytes(running):
    return sum(file.stat().st_size for file in (running.directory / "data").iterdir())


def timed_move(running, **change):
    """The seconds that a call to the clock takes."""
    start_s = time.perf_counter()
    running.api.call("POST", "/api/clock", change)
    return time.perf_counter() - start_s
