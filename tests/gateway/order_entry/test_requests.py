"""Amendments, cancels, repeats and questions over FIX, in the cases that are easy to get wrong."""

import pytest

from exchange_sim import resources
from exchange_sim.market.book.book import Book
from tests.support.venues import order_body, pick, venue_in_thread


@pytest.mark.parametrize(("side", "cancelled_as"), [("2", "2"), ("2", "5"), ("5", "2"), ("5", "5")])
def test_a_sell_keeps_its_side_and_is_cancelled_as_either_kind(seven, side, cancelled_as):
    reports = seven.order("a", side, 100, "10.00")

    seven.send("F", "11=b|41=a|54=1")
    seven.send("F", f"11=c|41=a|54={cancelled_as}")

    assert pick(reports + seven.sync(), 35, 39, 54) == [
        ("8", "0", side),
        ("9", "0", None),
        ("8", "4", side),
    ]


def test_a_cancels_description_of_the_security_must_fit(nine):
    nine.order("a", 1, 100, "10.00")

    nine.send("F", "11=b|41=a|55=ABC|167=OPT")
    nine.send("F", "11=c|41=a|55=ABC|167=CS")

    assert pick(nine.sync(), 35, 39, 6779) == [("9", "0", "114"), ("8", "4", None)]


def test_an_unknown_symbol_is_rejected_as_such_whatever_describes_it(nine):
    assert pick(nine.order("a", 1, 100, "10.00", "15=CAD", "NOPE"), 150, 6779) == [("8", "101")]


def test_an_amendment_with_another_order_id_is_refused_the_way_that_it_came(seven):
    seven.order("a", 1, 100, "10.00")

    seven.send("G", f"50=DESK|41=a|37=B1|{order_body('b', 1, 200, '10.00', '109=FUND')}")

    assert pick(seven.sync(), 35, 434, 6779, 57, 109) == [("9", "2", "107", "DESK", "FUND")]


@pytest.mark.parametrize("extra", ["", "38=0"])
def test_an_amendment_of_an_unknown_or_ended_order_says_so_first(seven, extra):
    seven.order("a", 1, 100, "10.00")
    seven.cancel("b", "a")

    answers = seven.amend("c", "b", 1, 200, "10.00", extra)
    answers += seven.amend("d", "never sent", 1, 200, "10.00", extra)

    assert pick(answers, 35, 39, 102) == [("9", "4", "0"), ("9", "8", "1")]


@pytest.mark.parametrize("msg_type", "DGF")
def test_a_repeat_gets_the_status_only_if_it_is_marked_as_one(nine, msg_type):
    nine.order("a", 1, 100, "10.00")
    body = order_body("b", 1, 200, "10.00", "" if msg_type == "D" else "41=a")
    nine.send(msg_type, body)
    nine.sync()

    for mark in ("97=Y|", "97=N|", ""):
        nine.send(msg_type, mark + body)

    assert pick(nine.sync(), 11, 6779) == [("b", None), ("b", "102"), ("b", "102")]
    assert "|150=I|" in nine.texts[-4]


def test_a_question_by_an_earlier_client_id_gets_both_ids_and_its_own(nine):
    nine.order("a", 1, 100, "10.00")
    nine.amend("b", "a", 1, 200, "10.00")

    nine.send("H", "11=a|790=ask")

    assert pick(nine.sync(), 150, 11, 41, 38, 790) == [("I", "b", "a", "200", "ask")]


def test_only_a_partial_fill_shows_a_pending_cancel(nine, contra):
    nine.order("a", 1, 200, "10.00", "7735=Y")
    nine.cancel("b", "a")

    contra.order("first", 2, 100, "10.00")
    contra.order("second", 2, 100, "10.00")

    assert pick(nine.sync(), 35, 39) == [("8", "6"), ("8", "2"), ("9", "2")]


def test_an_unreadable_order_is_copied_to_its_brokers_drop_copy_with_its_parties(venue, nine):
    nine.send("D", f"{order_body('a', 1, 0, '10.00')}|453=1|448=FIRM|447=D|452=1")

    assert pick(nine.sync(), 150, 448) == [("8", "FIRM")]
    assert pick(venue.clients["ALL9"].sync(), 11, 150) == [("a", "8")]


def test_a_cancel_that_meets_a_fault_in_the_venue_is_still_answered(seven, monkeypatch):
    seven.order("a", 1, 100, "10.00")

    with monkeypatch.context() as patch:
        patch.setattr(Book, "remove", None)
        refused = seven.cancel("b", "a")

    assert pick(refused + seven.cancel("c", "a"), 35, 39, 6779) == [
        ("9", "0", "605"),
        ("8", "4", None),
    ]


def test_a_dialect_applies_to_amendments_as_it_does_to_orders():
    dialect = str(resources.CONFIG / "dialects" / "sample.toml")
    session = {"comp_id": "FIRM", "broker": 7, "broadcasts": False, "dialect": dialect}
    required = "6750=CL|6751=T1"
    with venue_in_thread(sessions=[session]) as venue:
        firm = venue.log_on("FIRM")

        answers = firm.order("a", 1, 6_000, "9.00", f"{required}|7726=Y|7723=2|9999=old")
        answers += firm.amend("b", "a", 1, 7_000, "9.00", required)
        answers += firm.amend("c", "b", 1, 8_000, "9.00", f"{required}|9999=new")
        answers += firm.amend("d", "c", 1, 9_000, "9.00", f"{required}|7723=M")
        answers += firm.order("e", 1, 100, "9.00")

    assert pick(answers[:3], 6750) == [("CL",)] * 3
    assert pick(answers, 35, 150, 9999, 6779) == [
        ("8", "0", "old", None),
        ("8", "5", "old", None),
        ("8", "5", "new", None),
        ("9", None, None, "107"),
        ("8", "8", None, "108"),
    ]


def test_a_throttled_cancel_or_amendment_leaves_the_order(venue, seven):
    seven.order("a", 1, 100, "10.00")
    venue.api("POST", "/api/sessions/BROKER7/faults", {"kind": "throttle", "count": 2})

    answers = seven.cancel("b", "a") + seven.amend("c", "a", 1, 200, "10.00")

    assert pick(answers, 35, 39, 6779) == [("9", "0", "602")] * 2


def test_one_share_is_a_quantity_and_none_is_not(seven):
    reports = seven.order("a", 1, 1, "9.00") + seven.order("b", 1, 0, "9.00")

    assert [(each["150"], each["37"][0]) for each in reports] == [("0", "B"), ("8", "B")]


def test_an_injected_rejection_waits_for_an_order_that_would_be_taken(venue, seven):
    seven.released = False
    venue.api("POST", "/api/sessions/BROKER7/faults", {"kind": "reject_order"})

    reports = seven.order("a", 3, 100, "10.00") + seven.order("b", 1, 100, "10.00")

    assert pick(reports, 150, 6779) == [("8", "110"), ("8", "604")]
