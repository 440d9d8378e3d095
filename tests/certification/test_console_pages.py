"""A dealer certifies a router from the console, playing the router's part by hand."""

import json

import pytest
from playwright.sync_api import expect

from exchange_sim.certification.routes import routers
from tests.control.console import conftest as console_fixtures
from tests.support.venues import order_body

pytestmark = pytest.mark.slow

browser, start = console_fixtures.browser, console_fixtures.start


def answer_test_request(client):
    client.send("0", f"112={client.expect('1', skip=('8',))['112']}")


def test_a_case_fails_with_its_reason_and_passes_on_a_retry(start):
    console = start(more_routers=routers).open("#certification")
    client, run, case = console.venue.log_on(), console.panel("Run"), console.panel("Case")
    console.press("Run alone", console.rows("Cases to run").filter(has_text="Limit order").first)
    console.answer("Start")

    answer_test_request(client)
    expect(run.get_by_role("listitem")).to_contain_text("buy 1,000 CERT")
    client.send("D", order_body("<b>short", 1, 900, "9.99", symbol="CERT"))
    expect(run).to_contain_text("Not passed")
    expect(case).to_contain_text("OrderQty(38) is 900")
    expect(case).to_contain_text("NewOrderSingleClOrdID <b>short")

    console.press("Retry")
    for step, (msg_type, body) in enumerate(
        [
            ("D", order_body("b", 1, 1000, "9.99", symbol="CERT")),
            ("D", order_body("s", 2, 500, "10.01", symbol="CERT")),
            ("F", f"41=b|{order_body('cb', 1, 1000, symbol='CERT').removesuffix('|40=1')}"),
            ("F", f"41=s|{order_body('cs', 2, 500, symbol='CERT').removesuffix('|40=1')}"),
        ],
        1,
    ):
        answer_test_request(client)
        expect(run.get_by_role("listitem")).to_have_count(step)
        client.send(msg_type, body)
    answer_test_request(client)
    expect(run).to_contain_text("BROKER7Passed in part")
    expect(case.locator(".fold > summary")).to_contain_text(["2: passed", "1: failed"])

    name, text = console.download("JSON")
    assert (name, json.loads(text)["counts"]["passed"]) == ("certification.json", 1)
    assert "not TMX" in console.download("HTML report")[1]


def test_a_person_answers_for_an_orders_state(start):
    console = start(more_routers=routers).open("#certification")
    client, run, setup = console.venue.log_on(), console.panel("Run"), console.panel("New run")
    expect(setup.get_by_label("Reporting each order's state")).not_to_be_checked()
    console.press("Full")
    console.fill(setup, {"Firm": "<i>Dealer"})
    console.press("Run alone", console.rows("Cases to run").filter(has_text="Fill or kill"))
    console.answer("Start")
    answer_test_request(client)
    expect(run.get_by_role("listitem")).to_have_count(1)
    client.send("D", order_body("1", 1, 1000, "10.00", "59=4", symbol="CERT"))
    answer_test_request(client)

    console.fill(run, {"Status": "Cancelled", "Quantity filled": "0", "Quantity open": "none"})
    console.whole_refresh()
    console.press("Answer")
    expect(run.get_by_role("alert")).to_contain_text("open")
    console.fill(run, {"Quantity open": "0"})
    console.press("Answer")
    expect(run.get_by_role("listitem")).to_have_count(3)
    expect(run.get_by_label("Status")).to_have_count(0)
    client.send("D", order_body("2", 1, 1000, "9.90", symbol="CERT"))
    answer_test_request(client)

    expect(run).to_contain_text("Passed in part")
    expect(console.panel("Case")).to_contain_text("Answer: cancelled, with 0 filled and 0 open")
    facts = json.loads(console.download("JSON")[1])["facts"]
    assert (facts["firm"], facts["order state"]) == ("<i>Dealer", "checked")


def test_features_pick_the_cases_and_a_run_can_be_skipped_and_stopped(start):
    console = start(more_routers=routers, rulebook="2011").open("#certification")
    setup, cases = console.panel("New run"), console.panel("Cases to run")
    expect(setup.get_by_label("Long Life orders")).to_be_disabled()
    expect(cases).to_contain_text("An iceberg")
    console.press("Fewest")
    expect(cases).not_to_contain_text("An iceberg")
    console.fill(setup, {"The router's session": "BROKER9", "Icebergs": True})
    console.whole_refresh()
    expect(cases).to_contain_text("An iceberg")
    promised = console.rows("Cases to run").count()
    console.press(f"Start {promised} cases…")
    console.answer("Start")

    expect(console.rows("Cases")).to_have_count(promised)
    expect(console.panel("Run")).to_contain_text("Log on as BROKER9")
    console.rows("Cases").last.click()
    expect(console.panel("Case")).to_contain_text("Pending")
    console.press("Skip")
    expect(console.rows("Cases").last).to_contain_text("Skipped on request")
    console.press("Stop the run…")
    console.answer("Stop the run")
    expect(console.panel("Run")).to_contain_text(f"{promised} skipped")
    console.press("New run")
    expect(setup.get_by_label("Icebergs")).to_be_checked()
