"""A report as one HTML page that needs no other file and runs no script."""

from pathlib import Path

from jinja2 import Environment, StrictUndefined

from exchange_sim.reports.results import Note, Report, printable

_TEMPLATE = Path(__file__).with_name("report.html")
_ENVELOPE = frozenset({8, 9, 10, 35, 49, 52, 56})  # these show only in the raw message


def as_html(report: Report) -> str:
    jinja = Environment(
        autoescape=True,
        undefined=StrictUndefined,
        finalize=lambda value: printable(str(value)),
        trim_blocks=True,
        lstrip_blocks=True,
    )
    jinja.tests["note"] = lambda entry: isinstance(entry, Note)
    template = jinja.from_string(_TEMPLATE.read_text(encoding="utf-8"))
    return template.render(report=report, envelope=_ENVELOPE)
