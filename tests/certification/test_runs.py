"""A run driven through the API, with a router whose every message the test writes."""

import pytest

from tests.support.routers import RUN, certifying_venue, verdicts, wait_for_run
from tests.support.venues import order_body
from tests.support.wire import WireClient


@pytest.fixture
def venue():
    with certifying_venue() as venue:
        yield venue


class Manual:
    """Answers TestRequests while it waits for an instruction or for the run's end."""

    def __init__(self, venue, heartbeat_s=30):
        self.venue, self.last = venue, 0
        assert self.instruction_now()["intent"]["action"] == "logon"
        self.fix = WireClient(venue.fix_port, "ROUTER")
        self.fix.logon("141=Y", heartbeat_s)

    def instruction_now(self):
        news = self.venue.api("GET", f"{RUN}/instructions", after=self.last, wait=20)
        self.last = news["instructions"][0]["number"]
        return news["instructions"][0]

    def echo(self):
        self.fix.send("0", {112: self.fix.expect("1", skip="089fh")["112"]})

    def instruction(self):
        self.echo()
        return self.instruction_now()

    def verdict(self, name):
        with self.fix:
            return verdicts(wait_for_run(self.venue))[name]


def names(run):
    return [case["name"] for case in run["cases"]]


def test_features_and_the_rulebook_pick_the_cases():
    with certifying_venue(rulebook="2011") as venue:
        run = venue.api("POST", RUN, {"features": ["iceberg", "moc"]})
        features = {each["name"]: each for each in venue.api("GET", f"{RUN}/catalogue")["features"]}

    assert {"logon", "gap", "unsolicited_cancel", "iceberg", "moc_locked_in"} <= set(names(run))
    assert not {"on_stop", "amendment_chain", "freeze_period"} & set(names(run))
    assert "freeze_period" in [each["name"] for each in run["left_out"]]
    assert "conditional orders" in features["conditionals"]["unavailable"]
    assert (features["iceberg"]["cases"], features["iceberg"]["unavailable"]) == (1, None)


@pytest.mark.parametrize(
    ("plan", "problem"),
    [
        ({"features": ["icebergs"]}, "no feature 'icebergs'; the nearest is iceberg"),
        ({"cases": ["gaps"]}, "no case 'gaps'; the nearest is gap"),
        ({"features": ["closing_offset"]}, "cannot be certified for ROUTER under rulebook 2022"),
        ({"cases": ["cancel_on_disconnect"]}, "needs a session with cancel_on_disconnect"),
        ({"session": "NOBODY"}, "NOBODY is not a session that takes orders; these are: ROUTER"),
        ({"symbol": "XYZ"}, "XYZ is listed on other terms"),
        ({"time_limit_s": 0}, "time_limit_s"),
        ({"required_tags": ["Acount"]}, "'Acount' is neither a tag's number nor a field's name"),
        ({"features": ["required_tags"]}, "required_tags needs the tags"),
        ({"features": ["routing"]}, "needs a protected marketplace in [[marketplaces]]"),
    ],
)
def test_a_bad_plan_is_refused_and_nothing_starts(venue, plan, problem):
    answer = venue.http.post(RUN, json=plan)

    assert answer.status_code == 422 and problem in answer.json()["detail"]
    assert venue.api("GET", RUN) == {"state": "idle"}


def test_a_failed_case_is_retried_and_the_report_shows_both_attempts(venue):
    venue.api("POST", RUN, {"cases": ["anonymous"]})
    router = Manual(venue)
    asked = router.instruction()
    assert asked["text"] == "Enter order O1: buy 1,000 CERT at 10.00, anonymous."
    assert asked["intent"] == {
        "action": "new", "order": "O1", "side": "buy", "quantity": 1000, "symbol": "CERT",
        "price": "10.00", "anonymous": True,
    }  # fmt: skip
    router.fix.send("D", order_body("<b>1", "1", 1000, "10.00", symbol="CERT"))
    problem = "Order O1 is not as asked: anonymous (6761) is not set, expected set"
    assert verdicts(wait_for_run(venue)) == {"anonymous": ("failed", problem)}

    venue.api("POST", f"{RUN}/cases/anonymous/retry")
    router.instruction()
    router.fix.send("D", order_body("2", "1", 1000, "10.00", "6761=Y|21=6", symbol="CERT"))
    assert router.instruction()["intent"] == {"action": "cancel", "order": "O2"}
    router.fix.send("F", "11=3|41=2")
    router.echo()

    assert router.verdict("anonymous") == ("passed", "") and venue.api("GET", RUN)["passed"]
    attempts = venue.api("GET", f"{RUN}/cases/anonymous")["results"]
    assert [each["verdict"] for each in attempts] == ["failed", "passed"]
    page = venue.http.get(f"{RUN}/report.html").text
    assert "2 attempts: failed, passed" in page and problem in page
    assert "&lt;b&gt;1" in page and "<b>1" not in page
    assert 'failures="0"' in venue.http.get(f"{RUN}/report.xml").text


def test_a_report_intent_is_answered_once_and_by_its_number(venue):
    venue.api("POST", RUN, {"cases": ["unsolicited_cancel"], "features": ["order_state"]})
    router = Manual(venue)
    router.instruction()
    router.fix.send("D", order_body("1", "1", 1000, "10.00", symbol="CERT"))
    asked = router.instruction()
    assert asked["intent"] == {"action": "report", "order": "O1"}
    assert (asked["market_time"], asked["phase"]) == ("2026-03-02T09:30:00.000-05:00", "continuous")
    (order,) = venue.api("GET", "/api/orders", session="ROUTER")["orders"]
    filled = order["filled"]
    answer = {"number": asked["number"], "status": "open", "filled": filled, "open": 1000 - filled}

    def post(**changes):
        return venue.http.post(f"{RUN}/answers", json=answer | changes).status_code

    assert [post(number=999), post(status="done"), post(filled=-1)] == [409, 422, 422]
    assert [post(), post(status="cancelled", open=0)] == [200, 409]
    assert router.verdict("unsolicited_cancel") == (
        "failed",
        "After an unsolicited cancel by trading services, the router says that order O1 is open, "
        f"with {filled} filled and {1000 - filled} open. "
        f"It is cancelled, with {filled} filled and 0 open",
    )


def test_a_router_that_stays_dead_is_blamed_for_one_case_only(venue):
    venue.api("POST", RUN, {"cases": ["session_reject", "iceberg", "bust"], "connect_limit_s": 2})
    router = Manual(venue)
    router.instruction()
    router.fix.send("D", order_body("1", "1", 1000, "10.00", symbol="CERT"))
    router.fix.expect("3")
    router.fix.close()

    found = verdicts(wait_for_run(venue))

    assert [state for state, _ in found.values()] == ["failed", "skipped", "skipped"]
    assert "did not carry on after a session-level Reject" in found["session_reject"][1]
    assert "did not come back after the case session_reject" in found["iceberg"][1]


def test_a_run_with_a_skipped_case_has_not_passed(venue):
    venue.api("POST", RUN, {"cases": ["logon", "iceberg"]})
    assert venue.http.post(RUN, json={}).status_code == 409
    assert venue.http.post(f"{RUN}/cases/logon/retry").status_code == 409
    assert venue.http.post(f"{RUN}/cases/gap/skip").status_code == 404
    venue.api("POST", f"{RUN}/cases/iceberg/skip")
    router = Manual(venue)
    router.echo()

    assert router.verdict("logon") == ("passed", "")
    assert not venue.api("GET", RUN)["passed"]
    report = venue.api("GET", f"{RUN}/report.json")
    assert report["facts"]["outcome"] == "not passed" and report["counts"]["skipped"] == 1
    assert venue.http.post(f"{RUN}/cases/logon/skip").status_code == 409


def test_stopping_skips_the_rest_and_puts_the_clock_back(venue):
    venue.api("POST", RUN)
    wait_for_run(venue, lambda run: run["instructions"])
    assert venue.api("GET", "/api/status")["time"].startswith("09:30:00")

    run = venue.api("POST", f"{RUN}/stop")

    assert set(verdicts(run).values()) == {("skipped", "The run was stopped")}
    assert run["state"] == "finished"
    assert venue.api("GET", "/api/status")["time"].startswith("10:00:00")


def test_a_comp_id_that_fits_a_template_can_be_certified():
    with certifying_venue(sessions=[{"comp_id": "ROU*", "broker": 7}]) as venue:
        venue.api("POST", RUN, {"cases": ["logon"], "session": "ROUTER"})
        router = Manual(venue)
        router.echo()

        assert router.verdict("logon") == ("passed", "")


def test_a_refused_logon_is_explained(venue):
    venue.api("POST", RUN, {"cases": ["logon"], "connect_limit_s": 2})
    wait_for_run(venue, lambda run: run["instructions"])
    with WireClient(venue.fix_port, "ROUTER", target="TSX") as client:
        client.send("A", "98=0|108=30")
        _, explanation = verdicts(wait_for_run(venue))["logon"]

    assert "was refused: TargetCompID(56) is TSX, expected TSXV" in explanation


def test_a_logon_with_no_heartbeats_fails(venue):
    venue.api("POST", RUN, {"cases": ["logon"]})

    verdict = Manual(venue, heartbeat_s=0).verdict("logon")

    assert verdict == ("failed", "The Logon's HeartBtInt(108) is 0, expected 1 to 300")


def test_the_routers_own_reject_fails_the_case(venue):
    venue.api("POST", RUN, {"cases": ["iceberg"]})
    router = Manual(venue)
    router.instruction()
    router.fix.send("3", "45=2|371=336|372=h|58=Unknown tag")

    state, explanation = router.verdict("iceberg")

    assert state == "failed"
    assert "session-level Reject for the venue's message 2 (35=h, tag 336)" in explanation


@pytest.mark.parametrize(
    ("case", "problem"),
    [
        ("logout", "The router closed the connection without a Logout"),
        ("venue_logout", "The router did not answer the venue's Logout"),
        ("iceberg", "The connection ended while the venue waited for order O1"),
    ],
)
def test_closing_the_socket_fails_the_case(venue, case, problem):
    venue.api("POST", RUN, {"cases": [case]})
    router = Manual(venue)
    router.instruction()
    router.fix.close()

    state, explanation = router.verdict(case)

    assert state == "failed" and explanation.startswith(problem)


def test_resending_a_heartbeat_in_place_of_a_gap_fill_fails(venue):
    venue.api("POST", RUN, {"cases": ["resend_to_venue"]})
    router = Manual(venue)
    router.instruction()
    order, fix = order_body("1", "1", 1000, "10.00", symbol="CERT"), router.fix
    fix.send("D", order)
    router.instruction()
    first, again = int(fix.expect("2")["7"]), "43=Y|122=20260101-00:00:00|"
    fix.send("D", again + order, number=first)
    fix.send("0", again, number=first + 1)

    assert router.verdict("resend_to_venue") == (
        "failed",
        f"Message {first + 1} (35=0) was resent; it needs a gap fill",
    )


def test_another_traders_order_is_an_error_and_not_the_routers_failure(venue):
    venue.api("POST", RUN, {"cases": ["fill_or_kill"]})
    router = Manual(venue)
    router.instruction()
    other = {"broker": 5, "symbol": "CERT", "side": "sell", "quantity": 400, "price": "10.00"}
    venue.api("POST", "/api/orders", other)
    router.fix.send("D", order_body("1", "1", 1000, "10.00", "59=4", symbol="CERT"))

    state, explanation = router.verdict("fill_or_kill")

    assert state == "error" and "Was someone else trading CERT?" in explanation


def test_background_orders_keep_out_of_the_symbol_until_the_run_is_over():
    with certifying_venue(flow={}) as venue:
        venue.api("POST", RUN, {"symbol": "ABC"})
        wait_for_run(venue, lambda run: run["instructions"])
        venue.clock(advance=60)
        assert venue.api("GET", "/api/orders", symbol="ABC")["orders"] == []

        venue.api("POST", f"{RUN}/stop")
        assert venue.api("GET", "/api/symbols/ABC")["bids"]
