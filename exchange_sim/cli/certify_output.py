"""What `certify` prints, and the report files that it writes."""

import os
from pathlib import Path

import typer

from exchange_sim.certification.catalogue import CASES
from exchange_sim.certification.plan import ALWAYS, FEATURES, ON_REQUEST
from exchange_sim.certification.report import Format, report_of, written
from exchange_sim.certification.run import Instruction, Run
from exchange_sim.cli.common import CHECK_FAILED, fail
from exchange_sim.reports.results import Result, printable
from exchange_sim.settings.errors import SettingsError

_MOST_NAMED = 12
_COLOURS = {"passed": "green", "failed": "red", "error": "magenta", "skipped": "yellow"}


def show(change: Instruction | Result) -> None:
    if isinstance(change, Instruction):
        typer.echo(f"         {change.case}: {change.text}")
    elif change.transcript:  # else it never began, as when all the rest are skipped at once
        verdict = typer.style(f"{change.verdict:<8}", fg=_COLOURS[change.verdict], bold=True)
        why = f": {printable(change.explanation)}" if change.explanation else ""
        typer.echo(f"{verdict} {change.name}{why}")


def conclude(run: Run, reports: dict[Format, Path]) -> None:
    report = report_of(run)
    counts = ", ".join(f"{count} {verdict}" for verdict, count in report.counts.items() if count)
    typer.echo(f"\n{report.title}: {run.outcome} ({counts})")
    for result in report.results:
        if result.went_wrong:
            typer.echo(f"  {result.verdict}: {result.name}: {printable(result.explanation)}")
    for override in report.overrides:
        typer.echo(f"Override: {override}")
    for omission in report.omissions:
        names, more = omission.names[:_MOST_NAMED], len(omission.names) - _MOST_NAMED
        listed = ", ".join(names) + (f" and {more} more" if more > 0 else "")
        if omission.narrows:
            typer.echo(f"Left out: {listed}. {omission.why}.")
    for warning in report.warnings:
        typer.echo(warning)
    unwritten = []
    for kind, path in reports.items():
        try:
            path.write_text(written(report, kind), encoding="utf-8")
            typer.echo(f"Wrote {path}")
        except OSError as error:
            unwritten.append(f"{path} cannot be written: {error.strerror}")
    if unwritten:
        fail("; ".join(unwritten))
    if not run.passed:
        raise typer.Exit(CHECK_FAILED)


def check_writable(path: Path) -> None:
    """Now, and not after an hour of cases."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise SettingsError(f"cannot be written: {error.strerror}", file=path) from None
    if path.is_dir() or not os.access(path if path.exists() else path.parent, os.W_OK):
        raise SettingsError("cannot be written", file=path)


def list_features() -> None:
    for name, description in FEATURES.items():
        when = " (always run)" if name in ALWAYS else " (on request)" if name in ON_REQUEST else ""
        typer.echo(f"{typer.style(name, bold=True)}: {description}{when}")
        for case in CASES.values():
            if name in case.features:
                typer.echo(f"  {case.name:<33}{case.description}")
