"""`exchange-sim certify`: grade a dealer's router as it connects."""

import asyncio
import os
from pathlib import Path
from typing import Annotated

import typer
from fastapi import APIRouter

from exchange_sim.certification.catalogue import CASES
from exchange_sim.certification.plan import ALWAYS, FEATURES, Plan, load_plan
from exchange_sim.certification.report import NOTICE, Format, report_of, written
from exchange_sim.certification.routes import Desk
from exchange_sim.certification.run import Instruction, Run
from exchange_sim.cli import serve
from exchange_sim.cli.common import CHECK_FAILED, Token, fail, failing_on, run_loop
from exchange_sim.control.server import PortError, running
from exchange_sim.reports.results import Result, printable
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.load import load_settings
from exchange_sim.settings.models import VenueSettings
from exchange_sim.venue.logs import configure_logs
from exchange_sim.venue.venue import Venue

_LINGER_S = 2.0  # for a harness to read the outcome before the venue goes
_POLL_S = 0.05
_COLOURS = {"passed": "green", "failed": "red", "error": "magenta", "skipped": "yellow"}

Names = list[str] | None


def certify(
    plan: Annotated[
        str | None, typer.Option(help="A plan file, or basic, closing or blocks.", metavar="FILE")
    ] = None,
    feature: Annotated[
        Names, typer.Option(help="A feature that the router uses; else all.")
    ] = None,
    case: Annotated[Names, typer.Option(help="Run only this case.")] = None,
    session: Annotated[str | None, typer.Option(help="The router's SenderCompID.")] = None,
    symbol: Annotated[str | None, typer.Option(help="The symbol to trade (CERT).")] = None,
    time_limit: Annotated[float | None, typer.Option(help="Seconds for each step (120).")] = None,
    connect_limit: Annotated[float | None, typer.Option(help="Seconds to log on (300).")] = None,
    retries: Annotated[int | None, typer.Option(help="Retries of a failed case (0).")] = None,
    stay: Annotated[
        bool, typer.Option("--stay", help="Until all have passed, stay up for retries.")
    ] = False,
    html: Annotated[Path | None, typer.Option(help="Write an HTML report here.")] = None,
    junit: Annotated[Path | None, typer.Option(help="Write a JUnit XML report here.")] = None,
    json: Annotated[Path | None, typer.Option(help="Write a JSON report here.")] = None,
    list_cases: Annotated[
        bool, typer.Option("--list", help="Show the features and their cases.")
    ] = False,
    config: serve.Config = None,
    host: serve.Host = None,
    fix_port: serve.FixPort = None,
    http_port: serve.HttpPort = None,
    rulebook: serve.RulebookName = None,
    seed: serve.Seed = None,
    api_token: Token = None,
    ready_file: serve.ReadyFile = None,
) -> None:
    """Grade a dealer's router as it connects."""
    if list_cases:
        _list()
        return
    configure_logs("warning")
    wanted: dict[Format, Path | None] = {"html": html, "xml": junit, "json": json}
    reports = {kind: path for kind, path in wanted.items() if path}
    with failing_on(SettingsError, PortError):
        for path in reports.values():
            _check_writable(path)
        chosen = load_plan(
            plan,
            features=feature,
            cases=case,
            session=session,
            symbol=symbol,
            time_limit_s=time_limit,
            connect_limit_s=connect_limit,
            retries=retries,
        )
        settings = load_settings(
            config,
            host=host,
            fix_port=fix_port,
            http_port=http_port,
            rulebook=rulebook,
            seed=seed,
            speed=0,
            api_token=api_token,
        )
        # The cases empty the books, which must not happen to a stored day.
        settings = settings.model_copy(update={"flow": None, "data_dir": None})
        run = run_loop(_certify(settings, chosen, stay, ready_file))
    _conclude(run, reports)


async def _certify(settings: VenueSettings, plan: Plan, stay: bool, ready_file: Path | None) -> Run:
    desks: list[Desk] = []

    def routers(venue: Venue) -> list[APIRouter]:
        desks.append(Desk(venue, _show))
        return [desks[0].router()]

    async with running(settings, routers) as ready:
        desk, stopping = desks[0], ready.venue.stopping
        serve.on_stop_signals(stopping.set)
        run = desk.begin(plan)
        typer.echo(serve.greeting(ready))
        typer.echo(
            f"\nCertifying {run.session.comp_id} in {plan.symbol}: {len(run.entries)} cases. "
            f"The console shows them too, and can retry or skip one.\n{NOTICE}\n"
        )
        if ready_file:
            serve.write_ready_file(ready_file, ready)
        idle_s = 0.0
        while not stopping.is_set() and (idle_s < _LINGER_S or (stay and not run.passed)):
            await asyncio.sleep(_POLL_S)
            run = desk.run or run  # the console may have started another
            if stay and not (idle_s or run.running or run.passed):
                typer.echo("Not all have passed. Retry them in the console, or press Ctrl-C.")
            idle_s = 0 if run.running else idle_s + _POLL_S
        await run.stop("Interrupted")
    return run


def _show(news: Instruction | Result) -> None:
    if isinstance(news, Instruction):
        typer.echo(f"         {news.case}: {news.text}")
    elif news.transcript:  # else it never began, as when all the rest are skipped at once
        verdict = typer.style(f"{news.verdict:<8}", fg=_COLOURS[news.verdict], bold=True)
        why = f": {printable(news.explanation)}" if news.explanation else ""
        typer.echo(f"{verdict} {news.name}{why}")


def _conclude(run: Run, reports: dict[Format, Path]) -> None:
    report = report_of(run)
    counts = ", ".join(f"{count} {verdict}" for verdict, count in report.counts.items() if count)
    typer.echo(f"\n{report.title}: {report.facts['outcome']} ({counts})")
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


def _check_writable(path: Path) -> None:
    """Now, and not after an hour of cases."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise SettingsError(f"cannot be written: {error.strerror}", file=path) from None
    if path.is_dir() or not os.access(path if path.exists() else path.parent, os.W_OK):
        raise SettingsError("cannot be written", file=path)


def _list() -> None:
    for name, description in FEATURES.items():
        always = " (always run)" if name in ALWAYS else ""
        typer.echo(f"{typer.style(name, bold=True)}: {description}{always}")
        for case in CASES.values():
            if name in case.features:
                typer.echo(f"  {case.name:<33}{case.description}")
