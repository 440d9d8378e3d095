"""Runs, cases and the catalogue in the shapes that the routes answer with."""

import time
from collections import Counter

from exchange_sim.certification import shapes
from exchange_sim.certification.case import Case
from exchange_sim.certification.catalogue import CASES
from exchange_sim.certification.plan import (
    ALWAYS,
    BY_NAME_ONLY,
    FEATURES,
    ON_REQUEST,
    bundled_plans,
    load_plan,
)
from exchange_sim.certification.report import NOTICE
from exchange_sim.certification.run import Entry, Run
from exchange_sim.certification.sessions import destinations, order_sessions
from exchange_sim.control.shapes.base import widen
from exchange_sim.gateway.session.session import Session
from exchange_sim.reports.json_report import result_view
from exchange_sim.reports.results import VERDICTS
from exchange_sim.venue.venue import Venue


def catalogue(venue: Venue, session: Session) -> shapes.Catalogue:
    others = destinations(venue, session)
    cases = [
        widen(
            _outline(case),
            shapes.CatalogueCase,
            unavailable=case.unavailable(venue.rulebook, session.settings, others),
        )
        for case in CASES.values()
    ]
    return shapes.Catalogue(
        session=session.name,
        sessions=list(order_sessions(venue)),
        features=[_feature(name, cases) for name in FEATURES],
        cases=cases,
        plans=[{"name": name, **dict(load_plan(name))} for name in bundled_plans()],
        notice=NOTICE,
    )


def instructions(run: Run | None, after: int) -> shapes.InstructionList:
    if run is None:
        return shapes.InstructionList(state="idle", passed=False, instructions=[])
    given = [
        shapes.RouterInstruction(
            number=each.number,
            case=each.case,
            text=each.text,
            intent=each.intent,
            market_time=each.market_time,
            phase=each.phase,
        )
        for each in run.instructions
        if each.number > after
    ]
    state: shapes.RunState = "running" if run.running else "finished"
    return shapes.InstructionList(state=state, passed=run.passed, instructions=given)


def whole_run(run: Run | None) -> shapes.CertificationRun:
    if run is None:
        return shapes.CertificationRun(state="idle")
    link, entries, progress = run.link, run.entries.values(), instructions(run, after=0)
    states = Counter[str](entry.state for entry in entries)
    return shapes.CertificationRun(
        state=progress.state,
        passed=run.passed,
        outcome=run.outcome,
        instructions=progress.instructions,
        awaits_answer=link.question if link else None,
        session=run.session.name,
        logged_on=run.session.logged_on,
        plan=dict(run.plan),
        started=run.started,
        ended=run.ended,
        current=next((each.case.name for each in entries if each.state == "running"), None),
        waiting_for=link.waiting_for if link else None,
        seconds_left=round(max(link.deadline_s - time.monotonic(), 0), 1) if link else None,
        counts={state: states[state] for state in ("pending", "running", *VERDICTS)},
        cases=[_standing(entry) for entry in entries],
        left_out=[shapes.CaseLeftOut(name, why) for name, why in run.left_out.items()],
        not_tested=[shapes.NotTested(each.names, each.why, each.narrows) for each in run.omissions],
        overrides={each.name: each.value for each in run.rules.overrides},
        warnings=run.warnings,
        notice=NOTICE,
    )


def case_with_results(entry: Entry) -> shapes.CaseWithResults:
    results = [result_view(each) for each in entry.attempts]
    return widen(_standing(entry), shapes.CaseWithResults, results=results)


def _feature(name: str, cases: list[shapes.CatalogueCase]) -> shapes.CatalogueFeature:
    reasons = [case.unavailable for case in cases if name in case.features]
    return shapes.CatalogueFeature(
        name=name,
        description=FEATURES[name],
        always=name in ALWAYS,
        on_request=name in ON_REQUEST,
        by_name_only=name in BY_NAME_ONLY,
        cases=reasons.count(None),
        unavailable=reasons[0] if all(reasons) else None,
    )


def _outline(case: Case) -> shapes.CaseOutline:
    return shapes.CaseOutline(
        name=case.name,
        title=case.title,
        group=case.group,
        description=case.description,
        features=case.features,
        rule=case.rule,
    )


def _standing(entry: Entry) -> shapes.CaseStanding:
    return widen(
        _outline(entry.case),
        shapes.CaseStanding,
        state=entry.state,
        attempts=len(entry.attempts),
        explanation=entry.attempts[-1].explanation if entry.attempts else "",
    )
