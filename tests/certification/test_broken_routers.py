"""Faults in the example router, which runs on QuickFIX. test_planted_bugs.py has many more."""

import re
import time

import pytest

from exchange_sim.certification.catalogue import choose
from exchange_sim.certification.plan import Plan
from exchange_sim.settings.rulebooks import load_rulebook
from exchange_sim.settings.sessions import SessionSettings
from tests.support.routers import (
    RUN,
    SESSIONS,
    Router,
    certify,
    certifying_venue,
    verdicts,
    wait_for_run,
)

pytestmark = pytest.mark.slow

PASSED = ("passed", "")


def assert_failed(verdict, pattern):
    assert verdict[0] == "failed" and re.search(pattern, verdict[1]), verdict


class IgnoresGaps(Router):
    def toAdmin(self, message, session_id):
        super().toAdmin(message, session_id)
        if message.getHeader().getField(35) == "2":
            self.session.setNextTargetMsgSeqNum(int(message.getField(7)) + 1)
            message.getHeader().setField(35, "0")
            message.removeField(7)
            message.removeField(16)


def test_ignoring_a_gap():
    found = certify(IgnoresGaps, "limit_order", "gap", time_limit_s=3)

    assert found["limit_order"] == PASSED
    assert_failed(found["gap"], r"ResendRequest \(35=2\) from message \d+.* ignored the gap")


class FirmsUpLate(Router):
    def firm_up(self, order, invitation):
        time.sleep(0.6)
        super().firm_up(order, invitation)


def test_firming_up_late():
    found = certify(FirmsUpLate, "conditional_cancelled", "firm_up")

    assert found["conditional_cancelled"] == PASSED
    assert_failed(found["firm_up"], r"came \d{3,} ms after the invitation, and the window is 500")


class ReusesClientIds(Router):
    """It counts afresh at each pre-open, so the venue's own check never sees a duplicate."""

    def new_client_id(self, order):
        client_id = f"ID{len(self.by_client_id)}"
        self.by_client_id[client_id] = order
        return client_id

    def fromApp(self, message, session_id):
        super().fromApp(message, session_id)
        if self.phase == "pre_open":
            self.by_client_id.clear()


def test_reusing_a_client_id():
    found = certify(ReusesClientIds, "limit_order", "full_fill")

    assert found["limit_order"] == PASSED
    assert_failed(found["full_fill"], r"ClOrdID\(11\) ID0 was used again.* the case limit_order")


class CancelsAnyMoc(Router):
    def is_locked_in(self, order):
        return False


def test_cancelling_a_moc_in_the_imbalance_period():
    found = certify(CancelsAnyMoc, "moc_before_imbalance", "moc_locked_in")

    assert found["moc_before_imbalance"] == PASSED
    assert_failed(found["moc_locked_in"], "a cancel of .* cannot be cancelled after 15:50:00")


def test_never_connecting():
    with certifying_venue() as venue:
        venue.api("POST", RUN, {"connect_limit_s": 0.5})
        found = verdicts(wait_for_run(venue))

    where = f"port {venue.fix_port} in FIX.4.2, with SenderCompID ROUTER and TargetCompID TSXV"
    assert_failed(found.pop("logon"), f"Waited 0.5 s for a Logon from ROUTER. .*{where}")
    assert set(found.values()) == {("skipped", "The router did not log on")}


class OnlyLogsOn(Router):
    def obey(self, intent):
        if intent["action"] == "logon":
            self.log_on()


def test_doing_nothing_fails_every_case_that_asks_for_something():
    engines_own = {"logon", "test_request", "heartbeat", "silent_venue", "venue_logout"}
    engines_own |= {"sequence_reset", "number_too_low"}
    usual, _ = choose(Plan(), load_rulebook("2022"), SessionSettings(**SESSIONS[0]))
    cases = {case.name for case in usual} - engines_own

    found = certify(OnlyLogsOn, *cases, time_limit_s=0.02)

    assert set(found) == cases
    for verdict in found.values():
        assert_failed(verdict, r"^Waited 0.02 s for (order O\d+|a Logout)\.$")


class Careless(Router):
    """Many faults at once, each of which only one of the cases below can show."""

    def on_report(self, report):
        if report.get(20) in ("1", "2"):
            return
        if report.get(97) == "Y":
            report[17] += "again"
        super().on_report(report)

    def on_security_status(self, status):
        if status.get(326) in ("9", "10"):
            status[330], status[331] = status[331], status[330]
        if status.get(326) != "2":
            super().on_security_status(status)

    def do_amend(self, intent):
        if "open_quantity" in intent:
            intent = {"order": intent["order"], "quantity": intent["open_quantity"]}
        super().do_amend(intent)
        order = self.orders[intent["order"]]
        order.client_id = next(reversed(order.amendments))

    def send(self, msg_type, tags):
        tags.pop(111, None)
        if 6761 in tags:
            super().send(msg_type, tags | {11: next(self.ids)})
        if 6791 in tags:
            del tags[55]
        super().send(msg_type, tags)

    def toAdmin(self, message, session_id):
        self.first_logon = True
        super().toAdmin(message, session_id)


def test_wrong_sums_wrong_tags_and_messages_not_asked_for():
    expected = {
        "amend_after_fill": r"OrderQty\(38\) is 200, expected \d+. OrderQty is the order's total",
        "amendment_rejected": r"OrigClOrdID\(41\) is \S+, expected \S+ the latest ClOrdID",
        "possible_resend": r"Order O\d+ .*(OrderQty\(38\) is|was refused: OrderQty)",
        "fill_while_away": r"ResetSeqNumFlag\(141\)=Y, which loses message \d+",
        "iceberg": r"MaxFloor\(111\) is absent, expected 200",
        "anonymous": "an order to buy 1,000 CERT .* which was not asked for",
        "bypass": r"The venue sent a session-level Reject .*35=D, tag 55",
        "bust": r"OrderQty\(38\) is 1000, expected \d00\. The reports on order",
        "correction": r"Price\(44\) is 10.00, expected 9.98",
        "full_halt": "an order to buy 500 CERT .* during a full halt. The venue refused it: .*halt",
        "loc_against_imbalance": r"Side\(54\) is (buy|sell), expected .* imbalance of",
    }

    found = certify(Careless, "partial_fills", *expected)

    assert found.pop("partial_fills") == PASSED
    for name, pattern in expected.items():
        assert_failed(found[name], pattern)
