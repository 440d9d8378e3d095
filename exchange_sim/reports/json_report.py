"""A report as JSON."""

import json
from typing import Any

from exchange_sim.reports.results import Message, Note, Report, Result


def as_json(report: Report) -> str:
    document = {
        "title": report.title,
        "facts": report.facts,
        "notice": report.notice,
        "overrides": {each.name: each.value for each in report.overrides},
        "left_out": [
            {"names": each.names, "why": each.why, "narrows": each.narrows}
            for each in report.omissions
        ],
        "warnings": report.warnings,
        "counts": report.counts,
        "results": [result_view(result) for result in report.results],
    }
    return json.dumps(document, indent=2) + "\n"


def result_view(result: Result) -> dict[str, Any]:
    return {
        "name": result.name,
        "title": result.title,
        "group": result.group,
        "verdict": result.verdict,
        "description": result.description,
        "rule": result.rule,
        "explanation": result.explanation,
        "duration_s": round(result.duration_s, 3),
        "transcript": [_entry(entry) for entry in result.transcript],
    }


def _entry(entry: Note | Message) -> dict[str, str]:
    if isinstance(entry, Note):
        return {"note": entry.text}
    return {
        "session": entry.session,
        "direction": entry.direction,
        "name": entry.name,
        "message": entry.text,
    }
