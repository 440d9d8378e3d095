"""`exchange-sim init`: write the files that a newcomer needs for a first fill."""

import os
import shlex
import subprocess
import sys
from pathlib import Path
from string import Template
from typing import Annotated

import typer

from exchange_sim.cli.common import fail
from exchange_sim.resources import CONFIG, dictionary_path

_STARTER = CONFIG / "starter"

# The venue is the default one, so that the client's files also suit a plain `serve`.
_FILES = {
    CONFIG / "venue.toml": "the venue: rulebook, clock, background orders and sessions",
    CONFIG / "symbols.csv": "its symbols",
    dictionary_path("FIX.4.2"): "its FIX 4.2 dictionary",
    dictionary_path("FIX.4.4"): "its FIX 4.4 dictionary",
    _STARTER / "client.cfg": "a QuickFIX client configuration",
    _STARTER / "client.py": "a sample client, which logs on and buys",
    _STARTER / "first_trade.yaml": "a sample conformance script",
}


def init(
    directory: Annotated[Path, typer.Argument(metavar="DIR", help="Made if it does not exist.")],
) -> None:
    """Write a starter configuration, the dictionaries, a sample client and a sample script."""
    taken = [source.name for source in _FILES if os.path.lexists(directory / source.name)]
    if taken:
        fail(f"{directory} already has {', '.join(taken)}. Nothing was written")
    try:
        directory.mkdir(parents=True, exist_ok=True)
        for source in _FILES:
            with (directory / source.name).open("xb") as file:
                file.write(_content(source, directory))
    except OSError as error:
        cause = "Not a directory" if directory.is_file() else error.strerror
        fail(f"Cannot write {error.filename or directory}: {cause}")
    typer.echo(_next_steps(directory))


def _content(source: Path, directory: Path) -> bytes:
    if source.suffix != ".cfg":
        return source.read_bytes()
    template = Template(source.read_text("utf-8"))  # QuickFIX reads paths from where it is run
    return os.fsencode(template.substitute(directory=directory.resolve().as_posix()))


def _next_steps(directory: Path) -> str:
    lines = [
        f"Wrote to {directory}:",
        *(f"  {source.name:<18}{purpose}" for source, purpose in _FILES.items()),
        "",
        "Start the venue:",
        _command("exchange-sim", "serve", "--config", directory / "venue.toml"),
        "In another terminal, get a fill:",
        _command(sys.executable, directory / "client.py"),
        "Run the script, which starts a venue of its own:",
        _command("exchange-sim", "run", directory / "first_trade.yaml"),
    ]
    return "\n".join(lines)


def _command(*words: str | Path) -> str:
    join = subprocess.list2cmdline if os.name == "nt" else shlex.join
    return f"  {join([str(word) for word in words])}"
