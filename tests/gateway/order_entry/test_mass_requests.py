"""Mass cancel and mass status, in both dialects of FIX 4.4."""

import pytest

from exchange_sim.gateway.order_entry import mass_requests
from tests.support.venues import pick
from tests.support.wire import utc


@pytest.fixture(params=["BROKER9", "STOCK44"])
def dealer(request, venue, contra):
    """It has four open orders and a filled one. Another session has an order too."""
    dealer = venue.clients[request.param]
    dealer.released = False
    dealer.order("filled", 1, 100, "10.00")
    contra.order("other", 2, 200, "10.00")
    dealer.order("first", 1, 100, "9.00")
    dealer.amend("bid", "first", 1, 200, "9.00")
    dealer.order("offer", 2, 100, "11.00", "1=FUND")
    dealer.order("short", 5, 100, "11.00")
    dealer.order("warrant", 1, 100, "9.00", "65=WT")
    return dealer


def mass_cancel(dealer, body, client_id="all"):
    dealer.send("q", f"{body}|11={client_id}|60={utc()}")
    return dealer.sync()


def mass_status(dealer, body):
    dealer.send("AF", f"{body}|584=ask")
    return dealer.sync()


SELECTIONS = [
    ("7", ["bid", "offer", "short", "warrant"]),
    ("7|54=2", ["offer", "short"]),
    ("7|54=5", ["short"]),
    ("1|55=ABC", ["bid", "offer", "short"]),
    ("1|55=ABC|54=1", ["bid"]),
    ("1|55=ABC|65=WT", ["warrant"]),
]


@pytest.mark.parametrize(("selection", "chosen"), [*SELECTIONS, ("1|55=XYZ", [])])
def test_a_mass_cancel_ends_the_chosen_orders_of_its_session(venue, dealer, selection, chosen):
    *cancels, report = mass_cancel(dealer, f"50=DESK|530={selection}")

    assert pick(cancels, 150, 11, 41, 57) == [("4", "all", name, "DESK") for name in chosen]
    kind = selection[0]
    assert pick([report], 35, 11, 530, 531, 533, 57) == [
        ("r", "all", kind, kind, str(len(chosen)), "DESK")
    ]
    assert venue.api("GET", "/api/symbols/ABC")["asks"][0] == {"price": "10.00", "quantity": 100}
    assert mass_status(dealer, "585=7")[0]["911"] == str(4 - len(chosen))


def test_a_mass_cancel_obeys_the_rules_of_a_cancel(venue, dealer):
    dealer.order("moc", 1, 100, extra="40=5")
    venue.clock(to="15:50:00")
    dealer.order("long life", 1, 100, "9.00", "7735=Y")

    *answers, report = mass_cancel(dealer, "530=1|55=ABC|54=1")
    venue.clock(advance=1.1)

    assert pick(answers + dealer.sync(), 35, 11, 41, 39, 102) == [
        ("8", "all", "bid", "4", None),
        ("9", "all", "moc", "0", "0"),
        ("8", "all", "long life", "6", None),
        ("8", "all", "long life", "4", None),
    ]
    assert pick([report], 533, 58) == [("2", "Cancelled or pending: 2; refused: 1")]


@pytest.mark.parametrize(
    ("body", "client_id", "reason"),
    [
        ("530=1|55=NOPE", "all", "1"),
        ("530=1", "all", "1"),
        ("530=1|55=ABC|167=OPT", "all", "1"),
        ("530=5|167=CS", "all", "0"),
        ("530=7|336=closing", "all", "0"),
        ("530=7|54=8", "all", "0"),
        ("530=7", "bid", "99"),
    ],
)
def test_a_mass_cancel_that_cannot_be_followed_cancels_nothing(dealer, body, client_id, reason):
    assert pick(mass_cancel(dealer, body, client_id), 35, 531, 532) == [("r", "0", reason)]


def test_a_mass_cancel_that_is_sent_again_spares_later_orders(dealer):
    mass_cancel(dealer, "530=1|55=XYZ")
    dealer.order("later", 1, 500, "0.25", symbol="XYZ")

    assert pick(mass_cancel(dealer, "97=Y|530=1|55=XYZ"), 35, 531) == [("r", "0")]


def test_a_drop_copy_session_cannot_cancel(venue):
    copy = venue.clients["ALL7"]
    copy.released = False

    assert pick(mass_cancel(copy, "530=7"), 35, 531, 6779) == [("r", "0", "603")]


@pytest.mark.parametrize(("selection", "chosen"), [*SELECTIONS, ("7|1=FUND", ["offer"])])
def test_mass_status_reports_each_chosen_order(dealer, selection, chosen):
    reports = mass_status(dealer, f"585={selection}")

    assert pick(reports, 11, 150, 39, 17, 584, 911, 912) == [
        (name, "I", "0", "0", "ask", str(len(chosen)), "Y" if name == chosen[-1] else "N")
        for name in chosen
    ]


def test_mass_status_always_answers(dealer):
    assert pick(mass_status(dealer, "585=1|55=XYZ"), 35, 37, 39, 584, 911, 912) == [
        ("8", "NONE", "8", "ask", "0", "Y")
    ]
    assert pick(mass_status(dealer, "585=1|55=NOPE"), 35, 379, 380) == [("j", "ask", "2")]
    assert pick(mass_status(dealer, "585=8"), 35, 379, 380) == [("j", "ask", "0")]


def test_the_first_order_of_the_day_is_found_and_answered_the_requests_way(nine):
    nine.released = False
    nine.order("a", 1, 100, "9.00", "1=FUND|59=0|111=0")

    assert pick(mass_status(nine, "50=DESK|585=7|1=FUND"), 11, 41, 57) == [("a", None, "DESK")]


def test_every_refusal_is_counted_and_each_report_has_an_id_of_its_own(venue, nine):
    nine.released = False
    for client_id in "ab":
        nine.order(client_id, 1, 100, extra="40=5")
    venue.clock(to="15:50:00")

    reports = [mass_cancel(nine, "530=7", client_id)[-1] for client_id in "cd"]

    assert pick(reports, 533, 58) == [("0", "Cancelled or pending: 0; refused: 2")] * 2
    assert reports[0]["37"] != reports[1]["37"]


def test_a_mass_cancel_passes_over_an_order_that_fills_meanwhile(nine, contra):
    """Cancelling the offer lifts the mid from 10.01 to 10.05, and so fills the peg."""
    nine.released = False
    contra.order("bid", 1, 100, "10.00")
    contra.order("ask", 2, 100, "10.10")
    nine.order("offer", 2, 100, "10.02")
    contra.order("dark", 2, 100, "10.04", "7726=Y")
    nine.order("peg", 1, 100, "10.10", "7726=Y|7723=M")
    nine.order("last", 1, 100, "9.00")

    *answers, report = mass_cancel(nine, "530=7")

    assert pick(answers, 150, 41) == [("4", "offer"), ("F", None), ("4", "last")]
    assert report["58"] == "Cancelled or pending: 2; refused: 0"


def test_a_search_that_takes_many_steps_finds_every_order(dealer, monkeypatch):
    monkeypatch.setattr(mass_requests, "_IDS_PER_STEP", 2)

    assert pick(mass_status(dealer, "585=7"), 11) == [
        ("bid",),
        ("offer",),
        ("short",),
        ("warrant",),
    ]
