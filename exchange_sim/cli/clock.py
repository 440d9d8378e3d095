"""`exchange-sim clock`: read or move a running venue's clock."""

import math
import sys
import threading
from concurrent.futures import Future, wait
from contextlib import closing
from pathlib import Path
from typing import Annotated, Any

import typer

from exchange_sim.cli.common import DEFAULT_URL, Token, Url, fail, failing_on
from exchange_sim.control.client import ControlClient, ControlError, trusting

Json = dict[str, Any]

_WHEN = "A time (15:50), a moment (2026-03-03T09:30), a phase (closing) or seconds ahead (+0.5)."
_INTERRUPTED = 130
_PROGRESS_EVERY_S = 1.0


def clock(
    when: Annotated[str | None, typer.Argument(help=_WHEN, show_default=False)] = None,
    to: Annotated[str | None, typer.Option(help="The same as WHEN.")] = None,
    advance: Annotated[float | None, typer.Option(help="Seconds to move ahead.")] = None,
    speed: Annotated[float | None, typer.Option(help="0 stopped, 1 real time, 60 fast.")] = None,
    url: Url = DEFAULT_URL,
    token: Token = None,
    cancel: Annotated[bool, typer.Option("--cancel", help="End a jump where it is.")] = False,
    ca_file: Annotated[
        Path | None, typer.Option(help="For https: trust the certificates in this PEM file.")
    ] = None,
) -> None:
    """Show a running venue's clock, or move it. Ctrl-C cancels a long jump."""
    if sum(move is not None for move in (when, to, advance)) > 1:
        fail("give only one of WHEN, --to and --advance")
    if not all(math.isfinite(number or 0) for number in (advance, speed)):
        fail("--advance and --speed must be finite numbers")
    change: dict[str, object] = {"advance": advance, "speed": speed}
    if when := when or to:
        change["advance" if when[0] == "+" else "phase" if when[0].isalpha() else "to"] = when
    change = {name: value for name, value in change.items() if value is not None}
    if cancel and change:
        fail("--cancel takes no move and no speed; either of those ends a jump by itself")
    with failing_on(ControlError):
        tls = trusting(ca_file)
    with failing_on(ControlError), closing(ControlClient(url, token, tls=tls)) as venue:
        if cancel:
            status = venue.call("DELETE", "/api/clock/jump")
        elif change:
            with closing(ControlClient(url, token, timeout_s=None, tls=tls)) as patient:
                status = _move(patient, venue, change)
        else:
            status = venue.call("GET", "/api/status")
    typer.echo(_line(status))


def _move(mover: ControlClient, watcher: ControlClient, change: Json) -> Json:
    """Show the progress of a move that takes long, and cancel it on Ctrl-C."""
    answer: Future[Json] = Future()

    def ask() -> None:
        try:
            answer.set_result(mover.call("POST", "/api/clock", change))
        except Exception as error:
            answer.set_exception(error)

    # On a terminal each line of progress takes the place of the one before.
    erase, end = ("\r\x1b[K", "") if sys.stderr.isatty() else ("", "\n")
    try:
        threading.Thread(target=ask, daemon=True).start()
        while wait([answer], _PROGRESS_EVERY_S).not_done:
            status = watcher.call("GET", "/api/status")
            if status.get("jump"):
                print(
                    f"{erase}{_line(status)}; Ctrl-C cancels", end=end, file=sys.stderr, flush=True
                )
    except KeyboardInterrupt:
        status = watcher.call("DELETE", "/api/clock/jump")
        fail(f"the jump was cancelled at {_line(status)}", _INTERRUPTED)
    finally:
        print(erase, end="", file=sys.stderr, flush=True)
    return answer.result()


def _line(status: Json) -> str:
    now = f"{status['date']} {status['time']}  {status['phase']}"
    if jump := status.get("jump"):
        target = jump["to"][: len("2026-03-02T09:30:00")].replace("T", " ")
        return f"{now}  jumping to {target}, {math.floor(100 * jump['progress'])}%"
    return f"{now}  speed {status['speed']:g}"
