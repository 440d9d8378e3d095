"""`exchange-sim import`: turn a FIX log into a script."""

import gc
from contextlib import suppress
from datetime import datetime, time
from pathlib import Path
from typing import Annotated

import typer

from exchange_sim.cli.common import fail, failing_on
from exchange_sim.cli.logs import Logs
from exchange_sim.scripts.importing import importer
from exchange_sim.scripts.importing.options import Options, Role
from exchange_sim.settings.dialect_file import load_dialect
from exchange_sim.settings.errors import SettingsError, visible
from exchange_sim.settings.models import Limits

_WARNINGS_SHOWN = 20
_WHEN = "in Toronto, as 10:15 or 2026-03-02T10:15"


def import_log(
    files: Annotated[
        list[Path], typer.Argument(help="Log files, or - for standard input.", show_default=False)
    ],
    client: Annotated[
        str | None, typer.Option(help="The client's CompID; else that of most orders.")
    ] = None,
    role: Annotated[
        Role,
        typer.Option(
            "--as",
            help="As client, the script sends what the client sent. As venue, it faces your "
            "system and does to it what the log's venue did.",
        ),
    ] = "client",
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The script; else standard output.")
    ] = None,
    since: Annotated[
        str | None, typer.Option("--from", help=f"Only orders entered from then, {_WHEN}.")
    ] = None,
    until: Annotated[str | None, typer.Option(help=f"Stop there, {_WHEN}.")] = None,
    symbols: Annotated[list[str] | None, typer.Option("--symbol", help="Only its orders.")] = None,
    orders: Annotated[
        list[str] | None,
        typer.Option("--order", help="Only the order that ever had this ClOrdID or OrderID."),
    ] = None,
    anonymize: Annotated[
        bool, typer.Option("--anonymize", help="Replace accounts, traders and LEIs.")
    ] = False,
    rulebook: Annotated[str, typer.Option(help="The script's rulebook.")] = "2022",
    dialect: Annotated[Path | None, typer.Option(help="The log's dialect file.")] = None,
) -> None:
    """Turn a FIX log into a script, to play an incident again. Passwords are dropped."""
    if output and any(output.resolve() == each.resolve() for each in files):
        fail("the script would overwrite the log")
    logs = Logs(files)
    gc.disable()  # a large log is millions of objects, none of them garbage
    try:
        with failing_on(SettingsError, importer.LogImportError):
            options = Options(
                client=client,
                role=role,
                rulebook=rulebook,
                anonymize=anonymize,
                since=_when("--from", since),
                until=_when("--until", until),
                symbols=tuple(symbols or ()),
                orders=tuple(orders or ()),
                dialect=load_dialect(dialect) if dialect else None,
            )
            messages = list(logs)
            notes = (logs.unreadable_text(),) if logs.unreadable else ()
            script = importer.import_log(messages, options, notes)
    finally:
        gc.enable()
    _write(script, output)


def _write(script: importer.Imported, output: Path | None) -> None:
    text, warnings = script.text.encode(), list(script.warnings)
    if len(text) > Limits().file_bytes:
        warnings.insert(0, "the script is too large for `run`; cut it by time, symbol or order")
    if output is None:
        typer.echo(text, nl=False)
    else:
        try:
            output.write_bytes(text)
        except OSError as error:
            fail(visible(f"cannot write {output}: {error.strerror}"))
    for warning in warnings[:_WARNINGS_SHOWN]:
        typer.echo(f"warning: {visible(warning)}", err=True)
    if len(warnings) > _WARNINGS_SHOWN:
        typer.echo(f"The script has {len(warnings) - _WARNINGS_SHOWN:,} more warnings.", err=True)
    if output:
        counts = f"{script.requests:,} request(s), {len(warnings):,} warning(s)"
        typer.echo(visible(f"Wrote {output}: {counts}."))


def _when(option: str, text: str | None) -> datetime | time | None:
    if text is None:
        return None
    with suppress(ValueError):
        return datetime.fromisoformat(text)
    with suppress(ValueError):
        return time.fromisoformat(text.zfill(5) if len(text) < 5 else text)
    return fail(f"{option} must be a time {_WHEN}, not {visible(text)}")
