"""A run's report: each case's latest verdict, with all of its attempts."""

from dataclasses import replace
from hashlib import sha256
from typing import Literal

from exchange_sim import __version__
from exchange_sim.certification.plan import ALL
from exchange_sim.certification.run import Entry, Run
from exchange_sim.certification.scope import NOT_IN_PLAN
from exchange_sim.reports.json_report import as_json
from exchange_sim.reports.junit import as_junit
from exchange_sim.reports.results import Message, Note, Report, Result, digest_of
from exchange_sim.settings.sessions import SessionSettings

Format = Literal["html", "xml", "json"]

NOTICE = (
    "This is not TMX's certification. It comes from exchange-sim, a simulator that TMX has "
    "neither made nor endorsed, and it gives no access to any TMX market."
)


def report_of(run: Run) -> Report:
    settings, plan = run.session.settings, run.plan
    results = [_result(entry) for entry in run.entries.values()]
    results.sort(key=lambda result: not result.went_wrong)
    facts = {
        "outcome": run.outcome,
        "firm": plan.firm,
        "system": plan.system,
        "build": plan.build,
        "tester": plan.tester,
        "session": f"{run.session.name}, {settings.fix_version}, {_dialect_name(settings)} dialect",
        "dialect": _dialect(settings),
        "session settings": _session_settings(settings),
        "rulebook": _rulebook(run),
        "marketplaces": _marketplaces(run),
        "plan": plan.description,
        "features": _features(run),
        "order state": "checked" if run.checks_order_state else "not checked",
        "required tags": ", ".join(map(str, plan.required_tags)),
        "not applicable": ", ".join(run.left_out),
        "started": run.started.isoformat(timespec="seconds"),
        "ended": run.ended.isoformat(timespec="seconds") if run.ended else "",
        "seed": str(run.venue.settings.seed),
        "version": __version__,
        "digest": digest_of(results),
    }
    return Report(
        f"{'Partial certification' if run.partial else 'Certification'} of {run.session.name}",
        results,
        {name: value for name, value in facts.items() if value},
        NOTICE,
        overrides=run.rules.overrides,
        omissions=run.omissions,
        warnings=run.warnings,
        signed_by=("Tester", "Compliance"),
    )


def written(report: Report, kind: Format) -> str:
    if kind == "html":
        # Jinja is slow to load, and every served venue imports this module.
        from exchange_sim.reports.html_report import as_html

        return as_html(report)
    return as_junit(report) if kind == "xml" else as_json(report)


def _features(run: Run) -> str:
    if run.plan.cases:
        return "only the cases named"
    everything = "what the venue's settings allow" if run.partial else ALL
    if not run.plan.features and any(each.why == NOT_IN_PLAN for each in run.omissions):
        return "the default ones"
    return ", ".join(everything if name == ALL else name for name in run.plan.features or [ALL])


def _rulebook(run: Run) -> str:
    name, bundled, count = run.venue.rulebook.name, run.rules.bundled.name, len(run.rules.overrides)
    changed = f" with {count} override{'s' if count > 1 else ''}" if count else ""
    return f"{bundled}{changed}" if name == bundled else f"{name}, which is {bundled}{changed}"


def _dialect_name(settings: SessionSettings) -> str:
    return settings.translation.path.name if settings.translation else settings.base_dialect


def _dialect(settings: SessionSettings) -> str:
    """A dialect file is known by its digest, since the firm may change it later."""
    if not settings.translation:
        return settings.base_dialect
    text = f"{_dialect_name(settings)}, which extends {settings.base_dialect}"
    try:
        return f"{text} (sha256:{sha256(settings.translation.path.read_bytes()).hexdigest()})"
    except OSError:
        return text


def _session_settings(settings: SessionSettings) -> str:
    """Those that change what the router meets, where they are not the default."""
    shown = {"target", "broadcasts", "reset_on_logon", "cancel_on_disconnect", "rate_limit"}
    changed = settings.model_dump(mode="json", include=shown, exclude_defaults=True)
    if settings.unknown_tag_policy != "reject":
        changed["unknown_tags"] = settings.unknown_tag_policy
    return ", ".join(
        f"{name} = {str(value).lower() if isinstance(value, bool) else value}"
        for name, value in changed.items()
    )


def _marketplaces(run: Run) -> str:
    if not any("routing" in entry.case.features for entry in run.entries.values()):
        return ""
    settings = run.venue.settings
    names = (
        each.comp_id + ("" if each.protected else " (unprotected)")
        for each in settings.marketplaces
    )
    return f"{', '.join(names)}; sweep_window_ms = {settings.sweep_window_ms}"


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
