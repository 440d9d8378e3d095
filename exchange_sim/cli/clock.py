"""`exchange-sim clock`: read or move a running venue's clock."""

import math
from contextlib import closing
from typing import Annotated

import typer

from exchange_sim.cli.common import DEFAULT_URL, Token, Url, fail, failing_on
from exchange_sim.control.client import ControlClient, ControlError

_WHEN = "A time (15:50), a moment (2026-03-03T09:30), a phase (closing) or seconds ahead (+0.5)."


def clock(
    when: Annotated[str | None, typer.Argument(help=_WHEN, show_default=False)] = None,
    to: Annotated[str | None, typer.Option(help="The same as WHEN.")] = None,
    advance: Annotated[float | None, typer.Option(help="Seconds to move ahead.")] = None,
    speed: Annotated[float | None, typer.Option(help="0 stopped, 1 real time, 60 fast.")] = None,
    url: Url = DEFAULT_URL,
    token: Token = None,
) -> None:
    """Show a running venue's clock, or move it."""
    if sum(move is not None for move in (when, to, advance)) > 1:
        fail("give only one of WHEN, --to and --advance")
    if not all(math.isfinite(number or 0) for number in (advance, speed)):
        fail("--advance and --speed must be finite numbers")
    change: dict[str, object] = {"advance": advance, "speed": speed}
    if when := when or to:
        change["advance" if when[0] == "+" else "phase" if when[0].isalpha() else "to"] = when
    change = {name: value for name, value in change.items() if value is not None}
    with failing_on(ControlError), closing(ControlClient(url, token)) as venue:
        now = (
            venue.call("POST", "/api/clock", change) if change else venue.call("GET", "/api/status")
        )
    typer.echo(f"{now['date']} {now['time']}  {now['phase']}  speed {now['speed']:g}")
