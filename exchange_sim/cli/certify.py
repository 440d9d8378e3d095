"""`exchange-sim certify`: grade a dealer's router as it connects."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer
from fastapi import APIRouter

from exchange_sim.certification.case import Case
from exchange_sim.certification.catalogue import CASES
from exchange_sim.certification.plan import Plan, load_plan
from exchange_sim.certification.report import NOTICE, Format
from exchange_sim.certification.routes import Desk
from exchange_sim.certification.run import Run
from exchange_sim.certification.script_cases import script_cases
from exchange_sim.cli import serve
from exchange_sim.cli.certify_output import check_writable, conclude, list_features, show
from exchange_sim.cli.common import Token, failing_on, run_loop
from exchange_sim.control.server import PortError, Running, running
from exchange_sim.reports.results import printable
from exchange_sim.resources import CONFIG
from exchange_sim.scripts.load import ScriptError
from exchange_sim.scripts.system import System, running_system
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.load import load_settings
from exchange_sim.settings.models import VenueSettings
from exchange_sim.venue.logs import configure_logs
from exchange_sim.venue.venue import Venue

_LINGER_S = 2.0  # for a harness to read the outcome before the venue goes
_POLL_S = 0.05
_LAST_LINES = 20  # of the output of a router that has died

Names = list[str] | None


def certify(
    plan: Annotated[
        str | None,
        typer.Option(
            help="A plan file, or basic, closing, blocks, full or routing.", metavar="FILE"
        ),
    ] = None,
    feature: Annotated[
        Names, typer.Option(help="A feature that the router uses; else all.")
    ] = None,
    case: Annotated[Names, typer.Option(help="Run only this case.")] = None,
    session: Annotated[
        str | None, typer.Option(help="The router's session, by name or SenderCompID.")
    ] = None,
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
    command: Annotated[
        str | None,
        typer.Option(
            "--exec",
            help="Start the router with this, and end it afterwards. "
            "{fix_host}, {fix_port}, {url} and {ready_file} are filled in.",
            metavar="COMMAND",
        ),
    ] = None,
    script: Annotated[
        list[Path] | None,
        typer.Option(help="Add a script, or a folder of them, as cases.", metavar="PATH"),
    ] = None,
    allow_shell: Annotated[
        bool, typer.Option("--allow-shell", help="Let those scripts run shell steps.")
    ] = False,
    require_tag: Annotated[
        Names, typer.Option(help="A tag that every order must carry.", metavar="TAG")
    ] = None,
    firm: Annotated[str | None, typer.Option(help="The dealer, for the report.")] = None,
    system: Annotated[str | None, typer.Option(help="The system under test.")] = None,
    build: Annotated[str | None, typer.Option(help="Its version or build.")] = None,
    tester: Annotated[str | None, typer.Option(help="Who runs the test.")] = None,
) -> None:
    """Grade a dealer's router as it connects."""
    if list_cases:
        list_features()
        return
    configure_logs("warning")
    wanted: dict[Format, Path | None] = {"html": html, "xml": junit, "json": json}
    reports = {kind: path for kind, path in wanted.items() if path}
    with failing_on(SettingsError, ScriptError, PortError):
        for path in reports.values():
            check_writable(path)
        chosen = load_plan(
            plan,
            features=feature,
            cases=case,
            session=session,
            symbol=symbol,
            time_limit_s=time_limit,
            connect_limit_s=connect_limit,
            retries=retries,
            required_tags=require_tag,
            firm=firm,
            system=system,
            build=build,
            tester=tester,
        )
        scripts = script_cases(script, allow_shell=allow_shell) if script else []
        if config is None and _needs_marketplaces(chosen):
            config = CONFIG / "marketplaces.toml"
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
        options = _Options(scripts, command, stay=stay, ready_file=ready_file)
        run = run_loop(_certify(settings, chosen, options))
    conclude(run, reports)


@dataclass(frozen=True)
class _Options:
    scripts: list[Case]
    command: str | None
    stay: bool
    ready_file: Path | None


def _needs_marketplaces(plan: Plan) -> bool:
    named = (CASES[name] for name in plan.cases if name in CASES)
    return "routing" in plan.features or any("routing" in case.features for case in named)


async def _certify(settings: VenueSettings, plan: Plan, options: _Options) -> Run:
    desks: list[Desk] = []

    def routers(venue: Venue) -> list[APIRouter]:
        desks.append(Desk(venue, show))
        return [desks[0].router()]

    async with running(settings, routers) as ready:
        (desk,) = desks
        serve.on_stop_signals(ready.venue.stopping.set)
        run = desk.begin(plan, options.scripts)
        typer.echo(serve.greeting(ready))
        cases = f"{len(run.entries)} case{'s' if len(run.entries) > 1 else ''}"
        typer.echo(
            f"\nCertifying {run.session.name} in {plan.symbol}: {cases}. "
            f"The console shows them too, and can retry or skip one.\n{NOTICE}\n"
        )
        if options.ready_file:
            serve.write_ready_file(options.ready_file, ready)
        async with _started(options.command, ready, run) as router:
            await _wait_for_the_end(desk, run, ready.venue, router, stay=options.stay)
            run = desk.run or run
            await run.stop("Interrupted")
    return run


@asynccontextmanager
async def _started(command: str | None, ready: Running, run: Run) -> AsyncIterator[System | None]:
    if command is None:
        yield None
        return
    session = run.session
    facts = {
        "session": session.name,
        "sender_comp_id": session.comp_id,
        "target_comp_id": session.target,
        "fix_version": session.settings.fix_version,
    }
    with running_system(
        command,
        host=ready.host,
        fix_port=ready.fix_port,
        url=ready.url,
        token=ready.token,
        facts=facts,
    ) as router:
        try:
            yield router
        finally:
            await asyncio.to_thread(router.end)  # the venue must be free to answer its Logout


async def _wait_for_the_end(
    desk: Desk, run: Run, venue: Venue, router: System | None, *, stay: bool
) -> None:
    idle_s = 0.0
    while not venue.stopping.is_set() and (idle_s < _LINGER_S or (stay and not run.passed)):
        await asyncio.sleep(_POLL_S)
        run = desk.run or run  # the console may have started another
        status = router.exit_status if router else None
        if router and status is not None:
            if not run.running and not stay:
                return
            # Status 0 may be a launcher's, which has left the router running.
            if run.running and status:
                last_lines = "\n".join(router.output.splitlines()[-_LAST_LINES:])
                typer.echo(
                    f"The router's command ended with status {status}:\n{printable(last_lines)}"
                )
                await run.abandon(f"The router's command ended with status {status}")
                router = None
            elif run.running and not run.session.messages_in:
                typer.echo(
                    "The router's command has ended with status 0. Still waiting for a Logon."
                )
                router = None
        if stay and not (idle_s or run.running or run.passed):
            typer.echo("Not all have passed. Retry them in the console, or press Ctrl-C.")
        idle_s = 0 if run.running else idle_s + _POLL_S
