"""A report as one HTML page that needs no other file and runs no script."""

import json
from pathlib import Path

from jinja2 import Environment, StrictUndefined

from exchange_sim.fix.tags import Tag
from exchange_sim.reports.results import Note, Report, printable

_TEMPLATE = Path(__file__).with_name("report.html")
# These show only in the raw message.
_ENVELOPE = frozenset(
    map(
        int,
        (
            Tag.BeginString,
            Tag.BodyLength,
            Tag.CheckSum,
            Tag.MsgType,
            Tag.SenderCompID,
            Tag.SendingTime,
            Tag.TargetCompID,
        ),
    )
)


def _shown(value: object) -> object:
    """A macro's output is HTML already."""
    return value if hasattr(value, "__html__") else printable(str(value))


def as_html(report: Report) -> str:
    jinja = Environment(
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_shown,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    jinja.tests["note"] = lambda entry: isinstance(entry, Note)
    jinja.filters["toml"] = json.dumps
    template = jinja.from_string(_TEMPLATE.read_text(encoding="utf-8"))
    return template.render(report=report, envelope=_ENVELOPE)
