"""A run's report: each case's latest verdict, with all of its attempts."""

from dataclasses import replace
from typing import Literal

from exchange_sim import __version__
from exchange_sim.certification.run import Entry, Run
from exchange_sim.reports.json_report import as_json
from exchange_sim.reports.junit import as_junit
from exchange_sim.reports.results import Message, Note, Report, Result

Format = Literal["html", "xml", "json"]

NOTICE = (
    "This is not TMX's certification. It comes from exchange-sim, a simulator that TMX has "
    "neither made nor endorsed, and it gives no access to any TMX market."
)


def report_of(run: Run) -> Report:
    settings, plan = run.session.settings, run.plan
    facts = {
        "outcome": "unfinished" if run.running else "passed" if run.passed else "not passed",
        "session": f"{settings.comp_id}, {settings.fix_version}, {settings.dialect} dialect",
        "rulebook": run.venue.rulebook.name,
        "seed": str(run.venue.settings.seed),
        "version": __version__,
        "started": run.started.isoformat(timespec="seconds"),
        "plan": plan.description,
        "features": "only the cases named" if plan.cases else ", ".join(plan.features) or "all",
        "not applicable": ", ".join(run.left_out),
    }
    return Report(
        f"Certification of {settings.comp_id}",
        [_result(entry) for entry in run.entries.values()],
        {name: value for name, value in facts.items() if value},
        NOTICE,
    )


def written(report: Report, kind: Format) -> str:
    if kind == "html":
        # Jinja is slow to load, and every served venue imports this module.
        from exchange_sim.reports.html_report import as_html

        return as_html(report)
    return as_junit(report) if kind == "xml" else as_json(report)


def _result(entry: Entry) -> Result:
    attempts = entry.attempts
    if len(attempts) < 2:
        return attempts[0] if attempts else entry.result("skipped", "It has not run yet")
    transcript: list[Note | Message] = []
    for number, attempt in enumerate(attempts, 1):
        heading = f"Attempt {number} of {len(attempts)}: {attempt.verdict}. {attempt.explanation}"
        transcript += (Note(heading.strip()), *attempt.transcript)
    verdicts = ", ".join(attempt.verdict for attempt in attempts)
    return replace(
        attempts[-1],
        description=f"{entry.case.description} {len(attempts)} attempts: {verdicts}.",
        duration_s=sum(attempt.duration_s for attempt in attempts),
        transcript=transcript,
    )
