"""`exchange-sim replay`: run stored days again and compare."""

import json
from contextlib import closing
from pathlib import Path
from typing import Annotated

import msgspec
import typer

from exchange_sim.cli.common import CHECK_FAILED, fail, failing_on
from exchange_sim.journal.store import Journal, JournalError
from exchange_sim.market.model.prices import format_price
from exchange_sim.scheduler.calendar import toronto
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.rulebooks import load_rulebook
from exchange_sim.venue.replay import Difference
from exchange_sim.venue.replay import replay as replay_day

_DIRECTORY = "The data directory. The venue may be running."
_PRICES = ("price", "stop_price", "bid", "ask", "notional", "reference_price")


def replay(
    directory: Annotated[Path | None, typer.Argument(help=_DIRECTORY, show_default=False)] = None,
    data_dir: Annotated[
        Path | None, typer.Option(envvar="EXCHANGE_SIM_DATA_DIR", help="The same as DIRECTORY.")
    ] = None,
    day: Annotated[str | None, typer.Option(help="One day, as 2026-03-02; else all.")] = None,
    rulebook: Annotated[
        str | None, typer.Option(help="See what another rulebook would have done.")
    ] = None,
) -> None:
    """Run a stored day's inputs again, and show the first difference if there is one."""
    directory = directory or data_dir or fail("name the data directory to replay")
    with (
        failing_on(JournalError, SettingsError),
        closing(Journal(directory, read_only=True)) as journal,
    ):
        rules = load_rulebook(rulebook) if rulebook else None
        stored = journal.segments()
        segments = [segment for segment in stored if day in (None, segment.day)]
        if not segments:
            days = ", ".join(dict.fromkeys(segment.day for segment in stored)) or "none"
            fail(f"{directory} does not hold {day or 'any day'}; its days are: {days}")
        for segment in segments:
            count, difference = replay_day(journal, segment, rules)
            if difference is None:
                typer.echo(f"{segment.day}: {count} commands replayed, no difference")
            elif difference.by_another_release and rules is None:
                typer.echo(
                    f"{segment.day}: a rule changed after the release that stored this day, so it "
                    f"cannot be compared from command {count} on. The stored day stands.\n"
                    f"{_explain(difference)}"
                )
            else:
                typer.echo(f"{segment.day}: command {count} differs\n{_explain(difference)}")
                raise typer.Exit(CHECK_FAILED)


def _explain(difference: Difference) -> str:
    where = f" on {difference.marketplace}" if difference.marketplace else ""
    return (
        f"  at        {toronto(difference.time_us):%H:%M:%S.%f}{where}\n"
        f"  command   {_show(difference.command)}\n"
        f"  stored    {_show(difference.stored)}\n"
        f"  replayed  {_show(difference.replayed)}"
    )


def _show(value: object) -> str:
    if isinstance(value, msgspec.Struct):
        fields = (
            f"{field.name}={format_price(each) if field.name in _PRICES and each else _show(each)}"
            for field in msgspec.structs.fields(value)
            if (each := getattr(value, field.name)) != field.default and field.name != "echo"
        )
        return f"{type(value).__name__}({', '.join(fields)})"
    return "nothing" if value is None else json.dumps(value, default=str)
