"""Two ways to start `exchange-sim`: forked from a warm server, or as a new interpreter."""

import atexit
import json
import os
import subprocess
import sys
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from threading import Lock
from typing import Any, Protocol


class Launched(Protocol):
    """A venue's process."""

    def has_ended(self) -> bool: ...

    def kill(self) -> None:
        """Returns once it has gone."""


def launch(arguments: list[str], environment: Mapping[str, str], log_file: Path) -> Launched:
    log_file.touch()
    # Only Linux promises that a process which has loaded system libraries can fork and go on.
    if sys.platform == "linux":
        with suppress(OSError):  # a new interpreter will show what is wrong
            return _Forked(arguments, environment, log_file)
    return _Interpreter(arguments, environment, log_file)


class _Interpreter:
    def __init__(
        self, arguments: list[str], environment: Mapping[str, str], log_file: Path
    ) -> None:
        command = [sys.executable, "-m", "exchange_sim.testing.tether", *arguments]
        with log_file.open("ab") as log:
            self._process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=log, stderr=log, env=environment
            )

    def has_ended(self) -> bool:
        return self._process.poll() is not None

    def kill(self) -> None:
        with self._process:  # closes the pipe, and waits
            self._process.kill()


class _Server:
    """This process's end of a `fork_server`."""

    def __init__(self) -> None:
        self._owner = os.getpid()
        self._lock = Lock()
        self._in_step = True
        self._process = subprocess.Popen(
            [sys.executable, "-m", "exchange_sim.testing.fork_server"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
        )
        atexit.register(self._close)

    @property
    def usable(self) -> bool:
        return self._owner == os.getpid() and self._in_step and self._process.poll() is None

    def ask(self, **request: object) -> Any:
        """Raises OSError if the server has gone, and its venues with it."""
        assert self._process.stdin and self._process.stdout
        with self._lock:
            if not self._in_step:  # a test's timeout cut the last request short
                self._close()
                raise OSError("The fork server was interrupted")
            self._in_step = False
            print(json.dumps(request), file=self._process.stdin, flush=True)
            answer = self._process.stdout.readline()
            if not answer:
                raise OSError("The fork server has ended")
            self._in_step = True
        return json.loads(answer)

    def _close(self) -> None:
        if self._owner == os.getpid():
            with suppress(OSError), self._process:
                self._process.kill()


class _Forked:
    _latest_server: _Server | None = None

    def __init__(
        self, arguments: list[str], environment: Mapping[str, str], log_file: Path
    ) -> None:
        server = _Forked._latest_server
        if not (server and server.usable):
            server = _Forked._latest_server = _Server()
        self._server = server
        self._pid = server.ask(
            do="start",
            arguments=arguments,
            environment=dict(environment),
            directory=os.getcwd(),
            log=str(log_file),
        )

    def has_ended(self) -> bool:
        try:
            return self._server.ask(do="poll", pid=self._pid) is not None
        except OSError:
            return True

    def kill(self) -> None:
        with suppress(OSError):
            self._server.ask(do="kill", pid=self._pid)
