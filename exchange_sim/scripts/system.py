"""Start the user's system with their own command, keep its output, and end all of it."""

import json
import os
import re
import shlex
import signal
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from queue import SimpleQueue
from tempfile import TemporaryDirectory
from threading import Thread

_PLACEHOLDER = re.compile(r"\{(fix_host|fix_port|url|ready_file)\}")
_KEPT_BYTES = 256 * 1024  # of the end of its output
_GRACE_S = 2  # between SIGTERM and SIGKILL
_LAST_OUTPUT_S = 0.2
_POLL_S = 0.01

# Waits for its input to close, which happens however this process dies, then ends the group.
_WATCHDOG = f'read _; kill -s TERM -- "-$1" && sleep {_GRACE_S} && kill -s KILL -- "-$1"'


class System:
    """A shell command of the user's, running in a process group of its own."""

    def __init__(self, command: str, environment: Mapping[str, str]) -> None:
        self._output = bytearray()
        self._cut = False
        self._lines: SimpleQueue[bytes | None] = SimpleQueue()
        self._process = subprocess.Popen(
            command,
            shell=True,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            env={"PYTHONUNBUFFERED": "1", **os.environ, **environment},
            start_new_session=True,
        )
        self._watchdog = None if sys.platform == "win32" else _watchdog_of(self._process.pid)
        self._ended = False
        self._reader = Thread(target=self._read, daemon=True)
        self._reader.start()
        Thread(target=self._write, daemon=True).start()

    @property
    def exit_status(self) -> int | None:
        """None while the command runs. A negative number is the signal that ended it."""
        return self._process.poll()

    @property
    def output(self) -> str:
        """Its standard output and error so far."""
        text = bytes(self._output).decode(errors="replace")
        return f"[The output before this was dropped]\n{text}" if self._cut else text

    def tell(self, line: str) -> None:
        """Write a line to its standard input. This never waits for it to be read."""
        self._lines.put(f"{line}\n".encode(errors="replace"))

    def close_input(self) -> None:
        self._lines.put(None)

    def finish_reading(self) -> None:
        """Give the last of its output a moment to arrive, once it has exited."""
        self._reader.join(_LAST_OUTPUT_S)

    def end(self) -> None:
        """End the command and everything that it started."""
        if self._ended:
            return
        self._ended = True
        if sys.platform == "win32":
            command = ["taskkill", "/T", "/F", "/PID", str(self._process.pid)]
            subprocess.run(command, capture_output=True, check=False)
        else:
            self._end_group()
        self._process.wait()
        self.close_input()
        if self._watchdog:
            with self._watchdog:
                self._watchdog.kill()

    def _end_group(self) -> None:
        try:
            self._signal(signal.SIGTERM)
            deadline_s = time.monotonic() + _GRACE_S
            # The output stays open for as long as any process that inherited it lives.
            while self.exit_status is None or self._reader.is_alive():
                if time.monotonic() > deadline_s:
                    break
                time.sleep(_POLL_S)
        finally:
            self._signal(signal.SIGKILL)
        self._reader.join(_GRACE_S)

    def _signal(self, number: int) -> None:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self._process.pid, number)

    def _read(self) -> None:
        assert self._process.stdout
        with self._process.stdout as pipe:
            while data := pipe.read(1 << 16):
                self._output += data
                if len(self._output) > _KEPT_BYTES:
                    del self._output[:-_KEPT_BYTES]
                    self._cut = True

    def _write(self) -> None:
        assert self._process.stdin
        with suppress(OSError), self._process.stdin as pipe:
            for line in iter(self._lines.get, None):
                pipe.write(line)


@contextmanager
def running_system(
    command: str,
    *,
    host: str,
    fix_port: int,
    url: str,
    token: str | None = None,
    facts: Mapping[str, object] | None = None,
) -> Iterator[System]:
    """Run `command` for the length of the block. `facts` go in the ready file with the address."""
    with TemporaryDirectory(prefix="exchange-sim-") as folder:
        ready_file = Path(folder, "ready.json")
        address = {"host": host, "fix_port": fix_port, "url": url}
        ready_file.write_text(json.dumps({**address, **(facts or {})}), encoding="utf-8")
        values = {"fix_host": host, "fix_port": fix_port, "url": url, "ready_file": ready_file}
        environment = {"EXCHANGE_SIM_URL": url, "EXCHANGE_SIM_READY_FILE": str(ready_file)}
        if token:
            environment["EXCHANGE_SIM_API_TOKEN"] = token
        filled = _PLACEHOLDER.sub(lambda found: _quoted(str(values[found[1]])), command)
        system = System(filled, environment)
        try:
            yield system
        finally:
            system.end()


def _quoted(word: str) -> str:
    return subprocess.list2cmdline([word]) if sys.platform == "win32" else shlex.quote(word)


def _watchdog_of(group: int) -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        ["/bin/sh", "-c", _WATCHDOG, "watchdog", str(group)],
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    )
