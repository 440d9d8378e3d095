"""`exchange-sim prune`: delete old days from a data directory."""

from contextlib import closing
from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer

from exchange_sim.cli.common import fail, failing_on
from exchange_sim.journal.database import FILE_NAME
from exchange_sim.journal.store import Journal, JournalError, Segment


def prune(
    directory: Annotated[
        Path | None,
        typer.Argument(help="The data directory. Stop its venue first.", show_default=False),
    ] = None,
    data_dir: Annotated[
        Path | None, typer.Option(envvar="EXCHANGE_SIM_DATA_DIR", help="The same as DIRECTORY.")
    ] = None,
    keep: Annotated[int | None, typer.Option(min=1, help="Keep this many latest days.")] = None,
    before: Annotated[
        datetime | None, typer.Option(formats=["%Y-%m-%d"], help="Delete the days before this one.")
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only say what would go.")] = False,
) -> None:
    """Delete old days and their FIX messages. Open orders and sequence numbers stay."""
    directory = directory or data_dir or fail("name the data directory to prune")
    if (keep is None) == (before is None):
        fail("say which days go, with either --keep or --before")
    file = directory / FILE_NAME
    if not file.exists():
        fail(f"there is no journal in {directory}")
    with failing_on(JournalError), closing(Journal(directory, read_only=dry_run)) as journal:
        days = journal.segments()
        old = days[:-keep] if keep else _leading_days(days, f"{before:%Y-%m-%d}")
        if not old:
            typer.echo(f"Nothing to delete: {directory} holds {_span(days)}")
            return
        kept = days[len(old) :]
        if not dry_run:
            journal.prune(first_kept=kept[0])
    done = "Would delete" if dry_run else "Deleted"
    size = f"{file.stat().st_size:,} bytes"
    typer.echo(f"{done} {_span(old)}, leaving {_span(kept)}. The journal has {size}.")


def _leading_days(days: list[Segment], before: str) -> list[Segment]:
    """A reset can go back to an earlier date, and the latest day always stays."""
    first_kept = next((at for at, day in enumerate(days) if day.day >= before), len(days) - 1)
    return days[:first_kept]


def _span(days: list[Segment]) -> str:
    if len(days) < 2:
        return f"1 day ({days[0].day})" if days else "no day"
    return f"{len(days)} days ({days[0].day} to {days[-1].day})"
