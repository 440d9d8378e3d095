"""`exchange-sim run`: play conformance scripts and give a verdict."""

import json
import os
import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from textwrap import indent
from typing import Annotated

import typer

from exchange_sim import __version__
from exchange_sim.cli.common import BAD_INPUT, CHECK_FAILED, Token, fail, failing_on, run_loop
from exchange_sim.control.client import ControlClient, ControlError
from exchange_sim.control.server import PortError
from exchange_sim.reports.html_report import as_html
from exchange_sim.reports.json_report import as_json
from exchange_sim.reports.junit import as_junit
from exchange_sim.reports.results import Report, Result, printable
from exchange_sim.scripts.fresh import play_on_fresh_venues
from exchange_sim.scripts.load import BUNDLED_SCRIPTS, ScriptError, load_scripts
from exchange_sim.scripts.model import Script
from exchange_sim.scripts.play import play
from exchange_sim.scripts.remote import RunningVenue
from exchange_sim.scripts.schema import script_schema
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.rulebook_checks import read_rules
from exchange_sim.settings.rulebooks import rulebook_of
from exchange_sim.venue.logs import configure_logs

_COLOURS = {"passed": "green", "failed": "red", "error": "magenta", "skipped": "yellow"}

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
        float, typer.Option(min=0.01, max=3_600, help="Seconds to wait for a message.")
    ] = 10,
    url: Annotated[str | None, typer.Option(help="Use this running venue, not fresh ones.")] = None,
    token: Token = None,
    reset: Annotated[
        bool | None,
        typer.Option(help="With --url: reset before each script (the default if nobody is on)."),
    ] = None,
    check: Annotated[bool, typer.Option("--check", help="List the scripts; run none.")] = False,
    schema: Annotated[bool, typer.Option("--schema", help="Print the JSON Schema.")] = False,
) -> None:
    """Run conformance scripts."""
    if schema:
        typer.echo(json.dumps(script_schema(), indent=1))
        return
    if url and rule:
        fail("--rule cannot change a running venue; leave out --url")
    scripts = _chosen(_load(paths or [BUNDLED_SCRIPTS], rule or []), keyword or [], tag or [])
    if check:
        for script in scripts:
            typer.echo(printable(f"{script.path}: {script.name}"))
        return
    outputs = [(p, w) for p, w in ((junit, as_junit), (html, as_html), (json_file, as_json)) if p]
    for path, _ in outputs:  # a bad path shows now, and an earlier run's verdict cannot linger
        if path.suffix.lower() in (".yaml", ".yml"):
            fail(f"{path} looks like a script; a report will not be written over it")
        _write(path, "")
    configure_logs("error")
    began_s, show = time.monotonic(), _progress(len(scripts))
    with failing_on(ControlError, PortError):
        if url:
            results, facts = _on_running(url, token, reset, scripts, timeout, not paths, show)
        else:
            results = run_loop(play_on_fresh_venues(scripts, timeout, show))
            facts = _fresh_facts(scripts) | ({"changed rules": ", ".join(rule)} if rule else {})
    report = Report("Conformance scripts", results, facts | {"version": __version__})
    for path, writer in outputs:
        _write(path, writer(report))
    _conclude(report, time.monotonic() - began_s)


def _load(paths: list[Path], changes: list[str]) -> list[Script]:
    if not all("=" in change for change in changes):
        fail("--rule takes KEY=VALUE, such as broker_preference=false")
    rules = dict(change.split("=", 1) for change in changes)
    with failing_on(SettingsError):
        read_rules(rules, ("--rule",))
    try:
        return load_scripts(paths, rules)
    except ScriptError as mistakes:
        typer.echo(str(mistakes), err=True)
        count = len(mistakes.errors)
        fail(f"{count} mistake{'s' * (count > 1)}; nothing was run")


def _chosen(scripts: list[Script], keywords: list[str], tags: list[str]) -> list[Script]:
    def named(script: Script, word: str) -> bool:
        return word.lower() in f"{script.group}/{script.path.name}\n{script.name}".lower()

    for word in keywords:
        if not any(named(script, word) for script in scripts):
            fail(f"no script has {word!r} in its name or path")
    known = sorted({tag for script in scripts for tag in script.header.tags})
    for tag in tags:
        if tag not in known:
            fail(f"no script has the tag {tag!r}; the tags are: {', '.join(known) or 'none'}")
    chosen = [
        script
        for script in scripts
        if (not keywords or any(named(script, word) for word in keywords))
        and (not tags or set(tags) & set(script.header.tags))
    ]
    return chosen or fail("no script matches both -k and --tag")


def _on_running(
    url: str,
    token: str | None,
    reset: bool | None,
    scripts: list[Script],
    timeout_s: float,
    may_skip: bool,
    show: Callable[[Result], None],
) -> tuple[list[Result], dict[str, str]]:
    results = []
    with closing(ControlClient(url, token)) as control:
        venue = RunningVenue(control, reset)
        typer.echo(f"The venue is {'used as it is' if reset is False else 'reset for each script'}")
        try:
            for script in scripts:
                results.append(play(script, venue.place, timeout_s, may_skip))
                show(results[-1])
        finally:
            try:
                venue.restore()
            except ControlError as error:
                typer.echo(f"exchange-sim: the last reset failed: {error}", err=True)
    facts = {name: str(venue.status[name]) for name in ("rulebook", "seed")}
    return results, {"venue": f"{url.rpartition('@')[2]} ({venue.status['version']})"} | facts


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
