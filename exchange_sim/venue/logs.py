"""Logs go to standard error: readable on a terminal, or a JSON object a line."""

import logging
import sys
from contextlib import suppress
from typing import Literal

import structlog
from structlog.typing import Processor

Level = Literal["debug", "info", "warning", "error"]


class _Printer(structlog.PrintLogger):
    def msg(self, message: str) -> None:
        with suppress(OSError):  # a closed pipe or a full disk must not fail what is being logged
            super().msg(message)

    debug = info = warning = error = critical = exception = msg


def configure_logs(level: Level = "info", as_json: bool = False) -> None:
    # Tracebacks are plain: one with local variables could show a password.
    render: list[Processor] = [structlog.processors.format_exc_info]
    if as_json:
        render.append(structlog.processors.JSONRenderer())
    else:  # values go through repr, so a client's text cannot drive the terminal
        render.append(
            structlog.dev.ConsoleRenderer(
                colors=sys.stderr.isatty(),
                repr_native_str=True,
                exception_formatter=structlog.dev.plain_traceback,
            )
        )
    structlog.configure(
        processors=[
            structlog.processors.add_log_level,
            structlog.processors.TimeStamper(fmt="iso", utc=True),
            *render,
        ],
        wrapper_class=structlog.make_filtering_bound_logger(getattr(logging, level.upper())),
        logger_factory=lambda *_: _Printer(sys.stderr),
    )
