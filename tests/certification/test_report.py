"""A report says what was tested, under which rules, and what was not."""

import json
from hashlib import sha256

import pytest

from exchange_sim.certification.catalogue import choose
from exchange_sim.certification.overrides import compare
from exchange_sim.certification.plan import load_plan
from exchange_sim.certification.report import written
from exchange_sim.certification.scope import omissions
from exchange_sim.settings.rulebooks import load_rulebook
from exchange_sim.settings.sessions import SessionSettings
from tests.certification.planted.bench import grade_now
from tests.certification.planted.request_bugs import NamesAnAnonymousBroker
from tests.certification.planted.router import Router

RELEASED_ACTIONS = {
    "logon", "logout", "wait", "new", "amend", "cancel", "status", "reenter", "unwind",
    "offset_imbalance",
}  # fmt: skip


def narrowed_by(source=None, rules=None, **session):
    plan, settings = load_plan(source), SessionSettings(comp_id="R", broker=7, **session)
    cases, left_out = choose(plan, load_rulebook("2022", rules), settings)
    found = omissions(plan, [case.name for case in cases], left_out, load_rulebook("2022"))
    return {name for each in found if each.narrows for name in each.names}


@pytest.mark.parametrize("source", [None, "basic", "full"])
def test_what_the_rulebook_lacks_or_the_plan_omits_does_not_make_a_pass_partial(source):
    assert narrowed_by(source) == narrowed_by(source, cancel_on_disconnect=True) == set()


def test_what_a_setting_hides_makes_a_pass_partial():
    assert {"full_halt", "freeze_period", "moc_locked_in"} <= narrowed_by(broadcasts=False)
    assert narrowed_by("basic", broadcasts=False) == {"full_halt"}
    assert narrowed_by(reset_on_logon=True) == {"fill_while_away"}
    assert narrowed_by(reset_on_logon=True, cancel_on_disconnect=True) == {"fill_while_away"}
    assert "firm_up" in narrowed_by(dialect="standard")
    assert narrowed_by(rules={"long_life": False}) == {"long_life"}


def test_one_case_alone_passes_in_part_and_says_what_was_not_checked():
    report = grade_now(Router, cases=["logon"]).report

    assert report.title == "Partial certification of ROUTER"
    assert report.facts["outcome"] == "passed in part"
    assert report.facts["rulebook"] == "2026 with 1 override"
    document = json.loads(written(report, "json"))
    assert document["overrides"] == {"firm_up_window_ms": 4000}
    assert "full_halt" in document["left_out"][0]["names"]
    for kind in ("html", "xml", "json"):
        text = written(report, kind)
        assert "firm_up_window_ms" in text and "Order state was not checked" in text


def test_a_rulebook_file_cannot_hide_its_changes_behind_a_bundled_name(tmp_path):
    path = tmp_path / "own.toml"
    path.write_text(
        'name = "2022"\nextends = "2022"\nfirm_up_window_ms = 5000\n[timetable]\nclosed = "18:00"\n'
    )

    found = compare(load_rulebook(path), str(path))

    assert found.bundled.name == "2022"
    assert sorted(map(str, found.overrides)) == [
        "firm_up_window_ms = 5000 (bundled: 500)",
        'timetable.closed = "18:00:00" (bundled: "17:00:00")',
    ]


def test_a_report_has_its_particulars_its_failures_first_and_a_digest_that_can_be_checked():
    particulars = {"firm": "A <b>& Co", "system": "SOR", "build": "7.1", "tester": "QA"}
    cases = ["iceberg", "anonymous"]
    report = grade_now(NamesAnAnonymousBroker, "full", cases=cases, **particulars).report

    document, page = json.loads(written(report, "json")), written(report, "html")
    facts = document["facts"]
    assert particulars.items() <= facts.items() and facts["started"] <= facts["ended"]
    assert [each["name"] for each in document["results"]] == ["anonymous", "iceberg"]
    lines = [
        entry.get("note") or entry["message"]
        for result in document["results"]
        for entry in result["transcript"]
    ]
    assert facts["digest"] == "sha256:" + sha256(("\n".join(lines) + "\n").encode()).hexdigest()
    assert page.index("An anonymous order") < page.index("Sign-off") < page.index("An iceberg")
    assert page.count('<details class="result"') == 2
    assert "A &lt;b&gt;&amp; Co" in page and "Order state was not checked" not in page


@pytest.mark.slow
def test_a_harness_that_asks_for_nothing_new_gets_nothing_new():
    run = grade_now(Router)

    assert run.not_passed == {} and run.report.facts["outcome"] == "passed"
    assert {each.intent["action"] for each in run.instructions} == RELEASED_ACTIONS
    terms = {name for each in run.instructions for name in each.intent}
    assert not terms & {"contra_midpoint", "provide_dark", "threshold_reprice", "display_range"}


def test_only_the_runs_symbol_is_broadcast():
    symbols = [{"symbol": name, "prior_close": "10.00", "moc": True} for name in ("CERT", "ABC")]
    heard = set()

    class Listens(Router):
        def on_security_status(self, status):
            heard.add(status[55])
            super().on_security_status(status)

    run = grade_now(Listens, cases=["loc_against_imbalance"], venue={"symbols": symbols})

    assert run.not_passed == {} and heard == {"CERT"}


def test_a_router_that_bursts_past_the_rate_limit_is_told_so():
    run = grade_now(Router, cases=["burst"], session={"rate_limit": 1}, time_limit_s=1)

    assert "must keep to the session's rate limit" in run.not_passed["burst"]
