"""What the commands share: options, the event loop, and how they fail."""

import asyncio
import sys
from collections.abc import Coroutine, Iterator
from contextlib import contextmanager
from typing import Annotated, Any, NoReturn, TypeVar

import typer

Result = TypeVar("Result")

CHECK_FAILED = 1
BAD_INPUT = 2
DEFAULT_URL = "http://127.0.0.1:8080"

Url = Annotated[
    str, typer.Option(envvar="EXCHANGE_SIM_URL", help="A running venue's HTTP address.")
]
Token = Annotated[
    str | None, typer.Option(envvar="EXCHANGE_SIM_API_TOKEN", help="The control API's token.")
]


def fail(message: object, status: int = BAD_INPUT) -> NoReturn:
    typer.echo(f"exchange-sim: {message}", err=True)
    raise typer.Exit(status)


@contextmanager
def failing_on(*kinds: type[Exception]) -> Iterator[None]:
    """These errors are the user's to mend, so they get one line and no traceback."""
    try:
        yield
    except kinds as error:
        fail(error)


def run_loop(main: Coroutine[Any, Any, Result]) -> Result:
    if sys.platform == "win32":
        return asyncio.run(main)
    import uvloop

    return uvloop.run(main)
