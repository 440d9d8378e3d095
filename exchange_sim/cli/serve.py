"""`exchange-sim serve`: run the venue until it is told to stop."""

import asyncio
import json
import os
import signal
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, Literal

import typer
from fastapi import APIRouter

from exchange_sim import __version__
from exchange_sim.certification import routes as certification
from exchange_sim.cli.common import CHECK_FAILED, Token, fail, failing_on, run_loop
from exchange_sim.control import views
from exchange_sim.control.server import PortError, Running, running
from exchange_sim.journal.store import JournalError
from exchange_sim.scripts.importing import routes as importing
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.load import load_settings
from exchange_sim.settings.models import SessionSettings, VenueSettings
from exchange_sim.venue.collector import short_pauses
from exchange_sim.venue.logs import Level, configure_logs
from exchange_sim.venue.venue import Venue

_SHOWN = 20  # symbols and sessions in the greeting
_HOW_TO_OPEN = (
    "           Orders are rejected now; `exchange-sim clock continuous` opens the market"
)
_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)


def option(name: str, help: str) -> Any:
    return typer.Option(
        f"--{name}", envvar=f"EXCHANGE_SIM_{name.upper().replace('-', '_')}", help=help
    )


Config = Annotated[Path | None, option("config", "A configuration file; else the default venue.")]
Host = Annotated[str | None, option("host", "The address to listen on; else loopback.")]
FixPort = Annotated[int | None, option("fix-port", "The FIX port (9878); 0 picks a free one.")]
HttpPort = Annotated[int | None, option("http-port", "The HTTP port (8080); 0 picks a free one.")]
RulebookName = Annotated[str | None, option("rulebook", "2011, 2019, 2021, 2022, 2026, or a file.")]
Seed = Annotated[int | None, option("seed", "The seed of everything that is random.")]
ReadyFile = Annotated[
    Path | None, option("ready-file", "Write the ports here, as JSON, once listening.")
]


def serve(
    config: Config = None,
    host: Host = None,
    fix_port: FixPort = None,
    http_port: HttpPort = None,
    data_dir: Annotated[Path | None, option("data-dir", "Keep the journal here.")] = None,
    rulebook: RulebookName = None,
    seed: Seed = None,
    start: Annotated[str | None, option("start", "The market time to start at, as 15:45.")] = None,
    speed: Annotated[float | None, option("speed", "0 stopped, 1 real time, 60 fast.")] = None,
    api_token: Token = None,
    log_format: Annotated[Literal["text", "json"], option("log-format", "How to log.")] = "text",
    log_level: Annotated[Level, option("log-level", "The least to log.")] = "info",
    ready_file: ReadyFile = None,
) -> None:
    """Run the venue."""
    for number in _STOP_SIGNALS:  # until it listens, as in a long recovery, nothing is stored
        signal.signal(number, lambda *_: sys.exit(0))
    configure_logs(log_level, as_json=log_format == "json")
    with failing_on(SettingsError, JournalError, PortError):
        settings = load_settings(
            config,
            host=host,
            fix_port=fix_port,
            http_port=http_port,
            data_dir=data_dir,
            rulebook=rulebook,
            seed=seed,
            start=start,
            speed=speed,
            api_token=api_token,
        )
        failure = run_loop(_serve(settings, ready_file))
    if failure:
        fail(
            f"stopped, having acknowledged nothing that it could not keep: {failure}", CHECK_FAILED
        )


def on_stop_signals(stop: Callable[[], None]) -> None:
    loop = asyncio.get_running_loop()
    for number in _STOP_SIGNALS:
        try:
            loop.add_signal_handler(number, stop)
        except NotImplementedError:  # Windows
            signal.signal(number, lambda *_: loop.call_soon_threadsafe(stop))


def _more_routers(venue: Venue) -> list[APIRouter]:
    return [*certification.routers(venue), importing.router]


async def _serve(settings: VenueSettings, ready_file: Path | None) -> Exception | None:
    async with running(settings, _more_routers, plain_tickets=True) as ready:
        on_stop_signals(ready.venue.stopping.set)
        typer.echo(greeting(ready))
        if ready_file:
            write_ready_file(ready_file, ready)
        with short_pauses(ready.venue):
            await ready.venue.stopping.wait()
    return ready.venue.failure


def write_ready_file(path: Path, ready: Running) -> None:
    ports = {"host": ready.host, "fix_port": ready.fix_port, "http_port": ready.http_port}
    if path.is_dir():
        raise SettingsError("cannot be written: Is a directory", file=path)
    partial = path.with_name(f"{path.name}.partial")
    try:
        partial.write_text(json.dumps(ports | {"url": ready.url, "pid": os.getpid()}))
        partial.replace(path)
    except OSError as error:
        raise SettingsError(f"cannot be written: {error.strerror}", file=path) from None


def greeting(ready: Running) -> str:
    venue, settings = ready.venue, ready.venue.settings
    day, speed = venue.market.day, venue.scheduler.clock.speed
    generated = ready.token if settings.api_token is None else None
    if settings.data_dir is None:
        kept = "nothing is kept after it stops; give --data-dir to keep a journal"
    else:
        kept = f"{settings.data_dir}{', recovered, with its clock' if venue.recovered else ''}"
    pace = "stopped" if not speed else "real time" if speed == 1 else f"{speed:g} times real time"
    symbols = list(venue.market.books)
    sessions = [session.settings for session in venue.acceptor.sessions.values()]
    sessions += venue.acceptor.templates.values()
    lines = [
        f"exchange-sim {__version__}: rulebook {venue.rulebook.name}, seed {settings.seed}",
        f"  FIX      {ready.host}:{ready.fix_port}{' with TLS' if settings.tls else ''}, "
        f"TargetCompID {', '.join(venue.marketplaces)}",
        f"  Console  {ready.url}/{f'#token={generated}' if generated else ''}",
        *(
            [f"  Token    {generated} (made for this run; set api_token to fix one)"]
            if generated
            else []
        ),
        f"  Clock    {day.date} {views.clock_time(venue.scheduler.now_us)[:8]} in Toronto, "
        f"{day.phase}, {pace}",
        *([_HOW_TO_OPEN] if day.phase == "closed" else []),
        f"  Data     {kept}",
        f"  Symbols  {' '.join(symbols[:_SHOWN])}{_more(symbols)}",
        "  Log on with one of these as SenderCompID:" if sessions else "  There are no sessions.",
        *(
            f"    {each.comp_id:<12}{each.fix_version}  broker {each.broker:<4}{each.role}"
            f"{', standard dialect' if each.dialect == 'standard' else ''}"
            f"{_to_whom(each, settings)}"
            for each in sessions[:_SHOWN]
        ),
    ]
    return "\n".join(lines) + _more([session.comp_id for session in sessions])


def _to_whom(session: SessionSettings, settings: VenueSettings) -> str:
    target = session.target_at(settings.comp_id)
    return f", to {target}" if settings.marketplaces or target != settings.comp_id else ""


def _more(names: list[str]) -> str:
    return f" and {len(names) - _SHOWN} more" if len(names) > _SHOWN else ""
