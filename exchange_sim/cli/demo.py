"""`exchange-sim demo`: play a whole day over FIX, and show what happened and why."""

import shutil
import textwrap
import time
from itertools import count
from typing import Annotated

import typer

from exchange_sim.cli.common import CHECK_FAILED, fail, failing_on, run_loop
from exchange_sim.control.server import PortError
from exchange_sim.demo.narration import Kind, Line, Narrator
from exchange_sim.demo.scenes import DAY, ROUTING, scenes_played
from exchange_sim.reports.results import transcript_line
from exchange_sim.scripts.fresh import play_on_fresh_venues
from exchange_sim.scripts.load import load_scripts
from exchange_sim.scripts.model import Script
from exchange_sim.venue.logs import configure_logs

_TIMEOUT_S = 10
_NARROWEST, _WIDEST = 60, 100
_MARGIN = "   "
_COLOURS: dict[Kind, str | None] = {
    "order": None,
    "fill": "green",
    "rejection": "red",
    "ending": "yellow",
    "broadcast": "cyan",
}


def demo(
    fix: Annotated[bool, typer.Option("--fix", help="Also show the FIX messages.")] = False,
) -> None:
    """Play a whole day over real FIX connections, and show what happened and why."""
    configure_logs("error")
    began_s = time.monotonic()
    day, _ = scripts = load_scripts([DAY, ROUTING])
    _introduce(day)
    with failing_on(PortError):
        results = run_loop(play_on_fresh_venues(scripts, _TIMEOUT_S, lambda _: None))
    numbers = count(1)
    for script, result in zip(scripts, results, strict=True):
        scenes, narrator = scenes_played(script.path, result.transcript), Narrator()
        name_width = max(map(len, script.brokers)) + 2
        for scene in scenes:
            typer.secho(f"\n{next(numbers)}. {scene.title}", bold=True)
            typer.secho(f"{_MARGIN}{_wrapped(scene.rule, len(_MARGIN))}\n", italic=True)
            if result.verdict != "passed" and scene is scenes[-1]:
                fail(f"the demo stopped here. {result.explanation}", CHECK_FAILED)
            for line in narrator.lines(scene.messages):
                _show(line, name_width)
            for violation in scene.violations:
                typer.secho(f"\n{_MARGIN}{_wrapped(violation, len(_MARGIN))}", fg="red")
            if fix:
                typer.secho("\n".join(["", *map(transcript_line, scene.messages)]), dim=True)
    checks = sum(step.checks for script in scripts for step in script.steps)
    seconds = time.monotonic() - began_s
    typer.secho(f"\nAll {checks} checks passed, in {seconds:.1f} s.", fg="green", bold=True)
    typer.echo("To trade for yourself: exchange-sim init my-venue")


def _introduce(script: Script) -> None:
    typer.secho(f"{script.name}, under rulebook {script.header.rulebook}", bold=True)
    typer.echo("These sessions log on over TCP. Each timed line is a message sent to one.\n")
    for name, broker in script.brokers.items():
        role = "listens to the broadcasts" if broker.broadcasts else f"broker {broker.broker}"
        typer.echo(f"{_MARGIN}{name:<8}{broker.fix_version}  {role}")


def _show(line: Line, name_width: int) -> None:
    label = f"{_MARGIN}{line.time}  {line.session:<{name_width}}{line.order:<5}"
    typer.echo(label + typer.style(_wrapped(line.text, len(label)), fg=_COLOURS[line.kind]))


def _wrapped(text: str, indent: int) -> str:
    width = max(_NARROWEST, min(shutil.get_terminal_size((_WIDEST, 0)).columns, _WIDEST))
    return f"\n{' ' * indent}".join(textwrap.wrap(text, width - indent, break_on_hyphens=False))
