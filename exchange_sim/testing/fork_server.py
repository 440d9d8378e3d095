"""A process that imports the venue once, and forks a new one for each test.

Each venue is a process of its own, so tests share nothing but the time that imports take. The
server reads one JSON request a line, answers each with a line, and ends when its input closes.
"""

import gc
import json
import os
import signal
import sys
import traceback
from contextlib import suppress
from importlib import import_module
from threading import Thread
from typing import Any, NoReturn


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # pytest stops the venues on Ctrl-C
    _warm_up()
    lifeline = os.pipe()  # closes when this process ends, in whatever way
    statuses: dict[int, int] = {}
    for line in sys.stdin:
        request = json.loads(line)
        if request["do"] == "start":
            answer: int | None = os.fork() or _be_a_venue(request, *lifeline)
        else:
            answer = _status(request["pid"], statuses, kill=request["do"] == "kill")
        print(json.dumps(answer), flush=True)


def _warm_up() -> None:
    gc.disable()  # imports make many objects and little garbage
    for module in ("cli.main", "cli.serve"):
        import_module(f"exchange_sim.{module}")
    for module in ("uvloop", "uvicorn.protocols.http.auto", "uvicorn.lifespan.off"):
        with suppress(ImportError):
            import_module(module)
    gc.freeze()
    gc.enable()


def _status(pid: int, statuses: dict[int, int], *, kill: bool) -> int | None:
    if pid not in statuses:
        if kill:
            os.kill(pid, signal.SIGKILL)
        ended, status = os.waitpid(pid, 0 if kill else os.WNOHANG)
        if ended:
            statuses[pid] = os.waitstatus_to_exitcode(status)
    return statuses.pop(pid) if kill else statuses.get(pid)


def _be_a_venue(request: Any, lifeline_out: int, lifeline_in: int) -> NoReturn:
    status = 1
    try:
        os.close(lifeline_in)
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        log = os.open(request["log"], os.O_WRONLY | os.O_APPEND)
        os.dup2(log, 1)
        os.dup2(log, 2)
        os.chdir(request["directory"])
        os.environ.clear()
        os.environ.update(request["environment"])
        Thread(target=_end_with_server, args=(lifeline_out,), daemon=True).start()
        sys.argv = ["exchange-sim", *request["arguments"]]
        import_module("exchange_sim.cli.main").main()
    except SystemExit as ending:
        status = ending.code if isinstance(ending.code, int) else int(bool(ending.code))
    except BaseException:
        traceback.print_exc()
    finally:
        with suppress(OSError, ValueError):
            sys.stdout.flush()
            sys.stderr.flush()
        os._exit(status)


def _end_with_server(lifeline: int) -> None:
    os.read(lifeline, 1)
    os._exit(0)


if __name__ == "__main__":
    serve()
