"""`exchange-sim run`: play conformance scripts and give a verdict."""

import json
import os
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from textwrap import indent
from typing import Annotated

import typer

from exchange_sim import __version__
from exchange_sim.cli.common import BAD_INPUT, CHECK_FAILED, Token, fail, failing_on, run_loop
from exchange_sim.cli.run_choice import (
    bundled_for,
    check_options,
    chosen,
    lacking_a_system,
    loaded,
    skipped,
)
from exchange_sim.control.client import ControlClient, ControlError, trusting
from exchange_sim.control.server import PortError
from exchange_sim.reports.html_report import as_html
from exchange_sim.reports.json_report import as_json
from exchange_sim.reports.junit import as_junit
from exchange_sim.reports.results import Report, Result, printable
from exchange_sim.scripts.fresh import play_on_fresh_venues
from exchange_sim.scripts.load import BUNDLED_SCRIPTS
from exchange_sim.scripts.model import Script
from exchange_sim.scripts.placement import SystemOptions
from exchange_sim.scripts.play import CERTIFICATE_ADVICE, play
from exchange_sim.scripts.remote import RunningVenue
from exchange_sim.scripts.schema import script_schema
from exchange_sim.scripts.standing import play_on_standing_venues
from exchange_sim.settings.rulebooks import rulebook_of
from exchange_sim.venue.logs import configure_logs

_COLOURS = {"passed": "green", "failed": "red", "error": "magenta", "skipped": "yellow"}

_TIMEOUT_S = 10

Words = list[str] | None


def run(
    paths: Annotated[
        list[Path] | None, typer.Argument(help="Scripts or folders; else the bundled scripts.")
    ] = None,
    keyword: Annotated[
        Words, typer.Option("-k", "--keyword", help="Only those with this in their name or path.")
    ] = None,
    tag: Annotated[Words, typer.Option(help="Only those with this tag.")] = None,
    junit: Annotated[Path | None, typer.Option(help="Write JUnit XML here.")] = None,
    html: Annotated[Path | None, typer.Option(help="Write an HTML report here.")] = None,
    json_file: Annotated[Path | None, typer.Option("--json", help="Write JSON here.")] = None,
    rule: Annotated[Words, typer.Option(metavar="KEY=VALUE", help="Change a rule in all.")] = None,
    timeout: Annotated[
        float | None, typer.Option(min=0.01, max=3_600, help="Seconds to wait for a message: 10.")
    ] = None,
    url: Annotated[str | None, typer.Option(help="Use this running venue, not fresh ones.")] = None,
    token: Token = None,
    reset: Annotated[
        bool | None,
        typer.Option(help="With --url: reset before each script (the default if nobody is on)."),
    ] = None,
    check: Annotated[bool, typer.Option("--check", help="List the scripts; run none.")] = False,
    schema: Annotated[bool, typer.Option("--schema", help="Print the JSON Schema.")] = False,
    command: Annotated[
        str | None,
        typer.Option(
            "--exec",
            metavar="COMMAND",
            help="Start your system with this for each script. "
            "{fix_host}, {fix_port}, {url} and {ready_file} are filled in.",
        ),
    ] = None,
    fix_port: Annotated[
        int | None, typer.Option(min=1, max=65_535, help="Listen for your system on this port.")
    ] = None,
    host: Annotated[
        str | None, typer.Option(help="Listen for your system on this address: 127.0.0.1.")
    ] = None,
    external: Annotated[
        Words,
        typer.Option(
            metavar="KEY=VALUE", help="Change the external brokers' settings, such as comp_id."
        ),
    ] = None,
    logon_timeout: Annotated[
        float | None,
        typer.Option(
            min=0.01, max=3_600, help="Seconds to wait for your system's logon: --timeout, or 60."
        ),
    ] = None,
    allow_shell: Annotated[
        bool, typer.Option("--allow-shell", help="Let scripts run their shell steps.")
    ] = False,
    ca_file: Annotated[
        Path | None, typer.Option(help="With --url: trust the certificates in this PEM file.")
    ] = None,
    config: Annotated[
        Path | None, typer.Option(help="Take the limits from this venue configuration.")
    ] = None,
) -> None:
    """Run scripts that test the venue, or your own system."""
    if schema:
        typer.echo(json.dumps(script_schema(), indent=1))
        return
    if url and rule:
        fail("--rule cannot change a running venue; leave out --url")
    if url and (fix_port or host):
        fail("--fix-port and --host cannot change a running venue; leave out --url")
    if ca_file and not url:
        fail("--ca-file is for a running venue; give --url too")
    if command is not None and not command.strip():
        fail("--exec takes the command that starts your system")
    has_system = bool(command or fix_port or (url and external))
    scripts = loaded(paths or [BUNDLED_SCRIPTS], rule or [], external or [], config)
    scripts = chosen(scripts, keyword or [], tag or [])
    if check:
        for script in scripts:
            typer.echo(printable(f"{script.path}: {script.name}"))
        return
    if not paths:
        scripts = bundled_for(scripts, has_system=has_system)
    left_out = [] if has_system or url else lacking_a_system(scripts, paths or [])
    show = _progress(len(scripts))
    scripts = [script for script in scripts if script not in left_out]
    check_options(scripts, has_system=has_system, has_url=bool(url), allow_shell=allow_shell)
    outputs = [(p, w) for p, w in ((junit, as_junit), (html, as_html), (json_file, as_json)) if p]
    for path, _ in outputs:  # a bad path shows now, and an earlier run's verdict cannot linger
        if path.suffix.lower() in (".yaml", ".yml"):
            fail(f"{path} looks like a script; a report will not be written over it")
        _write(path, "")
    configure_logs("error")
    began_s = time.monotonic()
    timeout_s = timeout or _TIMEOUT_S
    options = SystemOptions(
        command,
        allow_shell=allow_shell,
        logon_timeout_s=logon_timeout or timeout,
        show=lambda text: typer.echo(printable(text)),
    )
    with failing_on(ControlError, PortError), _advice_on_certificates():
        if url:
            tls = trusting(ca_file)
            with closing(ControlClient(url, token, tls=tls)) as control:
                venue = RunningVenue(control, reset, scripts=scripts, tls=tls, token=token)
                how = "used as it is" if reset is False else "reset for each script"
                typer.echo(f"The venue is {how}")
                play_one = partial(
                    play,
                    placer=venue.place,
                    timeout_s=timeout_s,
                    may_skip=not paths,
                    options=options,
                )
                results = _on_running(venue, scripts, play_one, show)
            facts = _running_facts(url, venue)
        else:
            address = {"fix_port": fix_port or 0, "host": host or "127.0.0.1"}
            results = run_loop(_on_own_venues(scripts, timeout_s, show, options, address))
            facts = _fresh_facts(scripts) | ({"changed rules": ", ".join(rule)} if rule else {})
    for script in left_out:
        results.append(skipped(script))
        show(results[-1])
    report = Report("Conformance scripts", results, facts | {"version": __version__})
    for path, writer in outputs:
        _write(path, writer(report))
    _conclude(report, time.monotonic() - began_s)


async def _on_own_venues(
    scripts: list[Script],
    timeout_s: float,
    show: Callable[[Result], None],
    options: SystemOptions,
    address: Mapping[str, object],
) -> list[Result]:
    """Only the scripts that face the user's system listen at `address`."""
    ordinary = [script for script in scripts if not script.external]
    facing = [
        replace(script, settings=script.settings.model_copy(update=address))
        for script in scripts
        if script.external
    ]
    play_facing = play_on_fresh_venues if options.command else play_on_standing_venues
    results = await play_on_fresh_venues(ordinary, timeout_s, show, options)
    return results + await play_facing(facing, timeout_s, show, options)


def _on_running(
    venue: RunningVenue,
    scripts: list[Script],
    play_one: Callable[[Script], Result],
    show: Callable[[Result], None],
) -> list[Result]:
    results = []
    try:
        for script in scripts:
            results.append(play_one(script))
            show(results[-1])
    finally:
        try:
            venue.restore()
        except ControlError as error:
            typer.echo(f"exchange-sim: the last reset failed: {error}", err=True)
    return results


@contextmanager
def _advice_on_certificates() -> Iterator[None]:
    try:
        yield
    except ControlError as error:
        if "CERTIFICATE_VERIFY_FAILED" in str(error) and "--ca-file" not in str(error):
            fail(f"{error}. {CERTIFICATE_ADVICE}")
        raise


def _running_facts(url: str, venue: RunningVenue) -> dict[str, str]:
    facts = {name: str(venue.status[name]) for name in ("rulebook", "seed")}
    return {"venue": f"{url.rpartition('@')[2]} ({venue.status['version']})"} | facts


def _fresh_facts(scripts: list[Script]) -> dict[str, str]:
    return {
        "venue": "a fresh one for each script",
        "rulebook": ", ".join(sorted({rulebook_of(script.settings).name for script in scripts})),
        "seed": ", ".join(map(str, sorted({script.settings.seed for script in scripts}))),
    }


def _progress(total: int) -> Callable[[Result], None]:
    numbers = iter(range(1, total + 1))

    def show(result: Result) -> None:
        verdict = typer.style(f"{result.verdict:7}", fg=_COLOURS[result.verdict])
        count = f"[{next(numbers):{len(str(total))}}/{total}]"
        typer.echo(f"{count} {verdict} {printable(f'{result.group}: {result.name}')}")
        if result.explanation:
            typer.echo(indent(printable(result.explanation), "    "))

    return show


def _write(path: Path, text: str) -> None:
    try:
        os.makedirs(path.parent, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    except OSError as error:
        fail(f"{path} cannot be written: {error.strerror}")


def _conclude(report: Report, seconds: float) -> None:
    counts = report.counts
    summary = ", ".join(f"{count} {verdict}" for verdict, count in counts.items() if count)
    typer.echo(f"{summary} in {seconds:.1f} s")
    if counts["failed"] or counts["error"]:
        raise typer.Exit(CHECK_FAILED)
    if not counts["passed"]:
        fail("no script could run on this venue", BAD_INPUT)
