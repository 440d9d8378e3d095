"""The `exchange-sim` command. Exit status: 0 passed, 1 a check failed, 2 bad usage or input."""

import errno
import io
import os
import sys
from contextlib import suppress
from importlib import import_module
from typing import Annotated, NoReturn

import typer

from exchange_sim import __version__

# Each is a function in the module of the same name.
COMMANDS = (
    "serve",
    "demo",
    "init",
    "run",
    "certify",
    "replay",
    "prune",
    "decode",
    "import",
    "clock",
)
_CANNOT_WRITE = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO, errno.EPIPE)


def _print_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"exchange-sim {__version__}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """A simulator of the TSX Venture Exchange that speaks FIX."""


def main() -> None:
    _prepare_streams()
    try:
        try:
            _app()(prog_name="exchange-sim")
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:  # while a command is being imported
        sys.exit(130)
    except OSError as error:
        if error.errno not in _CANNOT_WRITE:
            raise
        _give_up_on_output(error)
    finally:
        _drop_unwritable_logs()


def _give_up_on_output(error: OSError) -> NoReturn:
    with suppress(OSError):
        sys.stdout.close()
    if error.errno == errno.EPIPE:  # as after `| head`, which needs no message
        sys.exit(1)
    with suppress(OSError):
        what = error.filename or "the output"
        print(f"exchange-sim: cannot write {what}: {error.strerror}", file=sys.stderr)
    sys.exit(2)


def _prepare_streams() -> None:
    """Any of them may be closed, or in an encoding that lacks a character of the user's."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")


def _drop_unwritable_logs() -> None:
    """Or Python would try again on its way out, and change the exit status to 120."""
    try:
        sys.stderr.flush()
    except OSError:
        with suppress(OSError):
            sys.stderr.close()


def _app() -> typer.Typer:
    app = typer.Typer(
        callback=_options,
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
    )
    # Only the command that was asked for is imported, which keeps startup quick.
    for name in [name for name in sys.argv[1:2] if name in COMMANDS] or COMMANDS:
        module = "import_log" if name == "import" else name  # a keyword cannot name a module
        app.command(name)(getattr(import_module(f"exchange_sim.cli.{module}"), module))
    return app
