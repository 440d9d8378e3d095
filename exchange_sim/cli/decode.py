"""`exchange-sim decode`: explain the FIX messages in a log."""

import io
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated, BinaryIO

import typer
from rich.console import Console
from rich.text import Text

from exchange_sim.fix.explain import ExplainedMessage, explain_log
from exchange_sim.settings.errors import visible
from exchange_sim.settings.files import marked_encoding

_LOGS = typer.Argument(help="Log files; with none, or with -, standard input.", show_default=False)


def decode(files: Annotated[list[Path] | None, _LOGS] = None) -> None:
    """Explain raw FIX logs: every field by name and value, with passwords masked."""
    console = Console(soft_wrap=True)
    found = False
    for path in files or [Path("-")]:
        for entry in _entries(path):
            for message in explain_log(entry):
                found = True
                console.print(_render(message))
    if not found:
        typer.echo("No FIX message found: one starts with 8=FIX.4.x and SOH, | or ^A.", err=True)
        raise typer.Exit(2)


def _entries(path: Path) -> Iterator[str]:
    """The log a line at a time, so that one of any size, or one still being written, works."""
    try:
        with nullcontext(sys.stdin.buffer) if path == Path("-") else path.open("rb") as stream:
            yield from _lines(stream)
    except OSError as error:
        typer.echo(visible(f"{path}: cannot be read: {error.strerror}"), err=True)
        raise typer.Exit(2) from None


def _lines(stream: BinaryIO) -> Iterator[str]:
    first = stream.readline()
    encoding = marked_encoding(first)
    if encoding and encoding != "utf-8":  # PowerShell's `>` writes UTF-16
        yield from io.StringIO((first + stream.read()).decode(encoding, "replace"))
        return
    line = first
    while line:
        try:
            yield line.decode("utf-8-sig")
        except UnicodeDecodeError:
            yield line.decode("latin-1")
        line = stream.readline()


def _render(message: ExplainedMessage) -> Text:
    text = Text(visible(message.name or "Unknown message type"))
    text.stylize("bold")
    if not message.complete:
        text.append("  (cut short: no checksum)", "yellow")
    if message.prefix:
        text.append(f"  {visible(message.prefix)}", "dim")
    width = max(len(field.name or "?") for field in message.fields)
    for field in message.fields:
        text.append(f"\n{field.tag:>7}  ", "dim")
        text.append(f"{field.name or '?':<{width}}  ", "cyan")
        text.append(visible(field.value))
        if field.meaning:
            text.append(f"  {visible(field.meaning)}", "green")
    return text.append("\n")
