"""`exchange-sim init`: write the files that a newcomer needs for a first fill."""

import os
import shlex
import subprocess
import sys
from pathlib import Path
from string import Template
from typing import Annotated

import typer

from exchange_sim.cli.common import fail, failing_on
from exchange_sim.cli.init_client_file import read_client_file
from exchange_sim.cli.init_venue import as_toml, expected_venue
from exchange_sim.reports.results import printable
from exchange_sim.resources import CONFIG, dictionary_path
from exchange_sim.settings.errors import SettingsError

_STARTER = CONFIG / "starter"

_VENUE = CONFIG / "venue.toml"
_VENUE_FILES = {
    _VENUE: "the venue: rulebook, clock, background orders and sessions",
    CONFIG / "symbols.csv": "its symbols",
    dictionary_path("FIX.4.2"): "its FIX 4.2 dictionary",
    dictionary_path("FIX.4.4"): "its FIX 4.4 dictionary",
}
# The venue is the default one, so that the client's files also suit a plain `serve`.
_FILES = _VENUE_FILES | {
    _STARTER / "client.cfg": "a QuickFIX client configuration",
    _STARTER / "client.py": "a sample client, which logs on and buys",
    _STARTER / "first_trade.yaml": "a sample script that tests the venue",
    _STARTER / "test_client.yaml": "a sample script that tests the client",
}


def init(
    directory: Annotated[
        Path | None, typer.Argument(metavar="DIR", help="Made if it does not exist.")
    ] = None,
    client_file: Annotated[
        Path | None,
        typer.Option(
            "--from",
            metavar="CLIENT.CFG",
            help="Write only the venue that this QuickFIX client expects, in DIR or else here.",
        ),
    ] = None,
) -> None:
    """Write a starter configuration, the dictionaries, a sample client and sample scripts."""
    if client_file:
        _init_for(client_file, directory or Path())
    elif directory:
        _write(directory, {source.name: _content(source, directory) for source in _FILES})
        typer.echo(_next_steps(directory))
    else:
        fail("Give the directory to write to, as in: exchange-sim init my-venue")


def _init_for(client_file: Path, directory: Path) -> None:
    with failing_on(SettingsError):
        venue = expected_venue(read_client_file(client_file), client_file)
    contents = {source.name: source.read_bytes() for source in _VENUE_FILES}
    contents[_VENUE.name] = as_toml(venue, client_file, _VENUE.read_text("utf-8")).encode()
    _write(directory, contents)
    lines = [
        *_listing(directory, _VENUE_FILES),
        f"The venue is {venue.comp_id}, on port {venue.fix_port}, with these sessions:",
        *(
            f"  {each['comp_id']} to {each.get('target', venue.comp_id)}, "
            f"{each['fix_version']}, broker {each['broker']}"
            for each in venue.sessions
        ),
        *(["Before you connect:", *(f"  {note}" for note in venue.notes)] if venue.notes else []),
        "Start the venue:",
        _command("exchange-sim", "serve", "--config", directory / _VENUE.name),
    ]
    typer.echo(printable("\n".join(lines)))


def _write(directory: Path, contents: dict[str, bytes]) -> None:
    if taken := [name for name in contents if os.path.lexists(directory / name)]:
        fail(f"{directory} already has {', '.join(taken)}. Nothing was written")
    try:
        directory.mkdir(parents=True, exist_ok=True)
        for name, content in contents.items():
            with (directory / name).open("xb") as file:
                file.write(content)
    except OSError as error:
        cause = "Not a directory" if directory.is_file() else error.strerror
        fail(f"Cannot write {error.filename or directory}: {cause}")


def _content(source: Path, directory: Path) -> bytes:
    if source.suffix != ".cfg":
        return source.read_bytes()
    template = Template(source.read_text("utf-8"))  # QuickFIX reads paths from where it is run
    return os.fsencode(template.substitute(directory=directory.resolve().as_posix()))


def _listing(directory: Path, files: dict[Path, str]) -> list[str]:
    purposes = (f"  {source.name:<18}{purpose}" for source, purpose in files.items())
    return [f"Wrote to {directory}:", *purposes, ""]


def _next_steps(directory: Path) -> str:
    client = f"{_joined(sys.executable, directory / 'client.py')} --port {{fix_port}}"
    lines = [
        *_listing(directory, _FILES),
        "Start the venue:",
        _command("exchange-sim", "serve", "--config", directory / "venue.toml"),
        "In another terminal, get a fill:",
        _command(sys.executable, directory / "client.py"),
        "Run the script, which starts a venue of its own:",
        _command("exchange-sim", "run", directory / "first_trade.yaml"),
        "Test the client as you would your own system. This needs no running venue either:",
        _command("exchange-sim", "run", directory / "test_client.yaml", "--exec", client),
    ]
    return "\n".join(lines)


def _command(*words: str | Path) -> str:
    return f"  {_joined(*words)}"


def _joined(*words: str | Path) -> str:
    join = subprocess.list2cmdline if os.name == "nt" else shlex.join
    return join([str(word) for word in words])
