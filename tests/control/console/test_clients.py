"""What the console shows of FIX clients, and what it can do to them."""

import re

import pytest
from playwright.sync_api import expect

from exchange_sim.scripts.importing.routes import router as import_router
from tests.support.venues import order_body, pick, run_command
from tests.support.wire import WireClient

pytestmark = pytest.mark.slow

MARKUP = '<img src=x onerror="alert(1)"><b>&amp;'


def test_markup_stays_text_from_the_log_to_the_order_and_back(start):
    console = start().open("#log")
    expect(console.panel("FIX log")).to_contain_text("No messages match")
    client = console.venue.log_on()
    client.order(MARKUP, 1, 300, "10.00", f"6751={MARKUP}")
    client.amend("second", MARKUP, 1, 200, "10.00", f"6751={MARKUP}")
    console.venue.log_on("BROKER9").order("sell", 2, 200, "10.00")

    console.fill(console.panel("FIX log"), {"Search": "<img", "MsgType (35)": "D"})
    expect(console.rows("FIX log")).to_have_count(1)
    expect(console.rows("FIX log")).to_contain_text(f"ClOrdID {MARKUP} Side Buy OrderQty 300")
    console.rows("FIX log").click()
    expect(console.panel("Message")).to_contain_text(f"11ClOrdID{MARKUP}")
    expect(console.panel("Message")).to_contain_text("54Side1 BUY")

    console.page.get_by_role("link", name="The order's history").click()
    why = console.panel("Why did this happen?")
    expect(why).to_contain_text(f"Trader {MARKUP}")
    expect(why.get_by_role("listitem")).to_contain_text(
        ["Accepted 300 at 10.00", "keeps its time priority", "Step 3: displayed, Long Life or"]
    )
    why.get_by_role("link", name="FIX reports").click()
    expect(console.rows("FIX log")).to_have_count(3)
    console.fill(console.panel("FIX log"), {"Search": "ordstatus=filled", "Session": ""})
    expect(console.rows("FIX log").locator("td:nth-child(2)")).to_have_count(2)
    expect(console.page.locator("main img, main b")).to_have_count(0)


def test_orders_are_filtered_explained_and_cancelled(start):
    console = start().open("#orders")
    client = console.venue.log_on()
    client.order(MARKUP, 1, 100, "10.003")
    client.order("resting", 1, 100, "10.00")
    expect(console.rows("Orders")).to_contain_text(["resting", MARKUP])

    console.rows("Orders").first.focus()
    console.page.keyboard.press("ArrowDown")
    console.page.keyboard.press("Enter")
    why = console.panel("Why did this happen?")
    expect(why.get_by_role("listitem")).to_contain_text("10.003 is off tick")
    expect(console.page.locator("main img, main b")).to_have_count(0)

    console.fill(console.panel("Orders"), {"Status": "Open"})
    expect(console.rows("Orders")).to_have_count(1)
    console.rows("Orders").click()
    console.press("Cancel as trading services…")
    console.answer("Cancel the order")
    assert pick(client.sync(), 11, 39) == [("resting", "4")]


def test_failed_logons_say_why_and_a_session_can_be_added(start):
    console = start().open("#sessions")
    expect(console.panel("Failed logons")).to_contain_text("No logon has failed")
    for comp_id in ("<b>NEW", "BROKER9"):
        with WireClient(console.venue.fix_port, comp_id) as stranger:
            stranger.send("A", "98=0|108=30")
            stranger.until_closed()
    wrong_version = "BeginString(8) is FIX.4.2, expected FIX.4.4"
    expect(console.rows("Failed logons")).to_contain_text(
        [wrong_version, "SenderCompID(49) is <b>NEW, expected one of BROKER7, BROKER9"]
    )
    expect(console.rows("Sessions").last).to_contain_text(wrong_version)

    console.press("Add a session…")
    console.answer("Add", {"SenderCompID": "NEW", "Broker number": "12", "Password": "sesame"})
    expect(console.panel("How to connect")).to_contain_text("SenderCompID=NEW")
    expect(console.panel("How to connect")).to_contain_text(f"Port={console.venue.fix_port}")
    console.press("Sequence numbers…")
    console.answer("Set", {"The venue sends next": "50"})
    client = console.venue.log_on("NEW", "554=sesame")
    assert client.logon_reply["34"] == "50"
    expect(console.panel("Session")).to_contain_text("Logged on")
    console.press("Log out")
    assert client.expect("5", skip=("h",))["58"] == "Logged out by the operator"

    console.panel("Session").get_by_role("link", name="FIX log").click()
    console.rows("FIX log").filter(has_text=re.compile("In1Logon")).click()
    expect(console.panel("Message")).to_contain_text("554Password")
    assert "sesame" not in console.page.content()


def test_faults_reach_the_client(start):
    console = start().open("#sessions?session=BROKER9")
    client, faults = console.venue.log_on("BROKER9"), console.panel("Faults")
    expect(console.panel("Session")).to_contain_text("BROKER9Logged on")
    console.press("Inject")
    expect(console.rows("Faults")).to_contain_text("Drop1")
    client.send("D", order_body("lost", 1, 100, "10.00"))
    assert pick(client.order("seen", 1, 100, "10.00"), 11, 34) == [("seen", "3")]
    expect(console.rows("Faults")).to_have_count(0)

    console.fill(faults, {"Fault": "Reject the next order", "Count": "2"})
    console.press("Inject")
    expect(console.rows("Faults")).to_contain_text("Reject the next order2")
    assert pick(client.order("unlucky", 1, 100, "10.00"), 39) == [("8",)]
    console.press("Clear faults")
    expect(console.rows("Faults")).to_have_count(0)
    assert pick(client.order("lucky", 1, 100, "10.00"), 39) == [("0",)]

    console.press("Disconnect")
    assert client.until_closed() == []
    expect(console.panel("Session")).to_contain_text("Not connected")


def test_every_kind_of_fault_is_offered(start):
    console = start().open("#sessions")
    options = console.page.locator("select[name=kind] option")
    schemas = console.venue.api("GET", "/openapi.json")["components"]["schemas"]
    offered = options.evaluate_all("all => all.map(each => each.value)")
    assert offered == schemas["FaultKind"]["enum"]


def test_a_session_reject_is_explained_under_orders_and_in_the_log(start):
    console = start().open("#orders")
    client = console.venue.log_on()
    client.order(MARKUP, 1, 100, "10.00", "9999=x")
    client.cancel("lost", "never-sent")
    refusals = console.rows("Why was my order refused?")
    expect(refusals).to_contain_text(["OrderSession Reject", "lostBROKER7CancelCancel reject"])

    console.fill(console.panel("Orders"), {"ClOrdID": MARKUP})
    expect(refusals).to_have_count(1)
    expect(refusals).to_contain_text("tag 9999")
    refusals.get_by_role("link", name="FIX log").click()
    expect(console.rows("FIX log")).to_contain_text(["Reject", "NewOrderSingle"])
    expect(console.rows("FIX log").locator(".reason")).to_contain_text("tag 9999")
    console.rows("FIX log").last.click()
    expect(console.panel("Message")).to_contain_text(re.compile("Refused: .*tag 9999"))
    console.page.get_by_role("link", name="The answer").click()
    console.page.get_by_role("link", name="What it rejects").click()
    expect(console.panel("Message").get_by_role("heading", level=3)).to_have_text("NewOrderSingle")
    expect(console.page.locator("main img, main b")).to_have_count(0)


def test_a_bust_reads_as_one_in_both_versions_and_a_reason_is_whole(start):
    console = start().open("#log")
    console.page.set_viewport_size({"width": 800, "height": 900})
    seven = console.venue.log_on()
    seven.order("buy", 1, 100, "10.00")
    console.venue.log_on("BROKER9").order("sell", 2, 100, "10.00")
    [trade] = console.venue.api("GET", "/api/trades")["trades"]
    console.venue.api("POST", f"/api/trades/{trade['trade_id']}/bust")
    why = seven.order("moc", 1, 100, "0.30", "40=B", symbol="XYZ")[-1]["58"]

    busts = console.rows("FIX log").filter(has=console.page.locator(".badge", has_text="Busted"))
    expect(busts).to_have_count(2)
    expect(busts.filter(has_text="BROKER9")).to_contain_text("ExecType Trade cancel")
    reason = console.rows("FIX log").locator(".reason")
    expect(reason).to_have_text(why)
    assert reason.evaluate("text => text.scrollWidth <= text.clientWidth")
    names = console.page.locator(".timeline span")
    assert names.evaluate_all("all => all.map(n => n.scrollWidth <= n.clientWidth)") == [True] * 8


def test_a_fault_is_aimed_from_the_form(start):
    console = start().open("#sessions")
    client, faults = console.venue.log_on(), console.panel("Faults")
    terms = {"Let pass first": "1", "Only messages with": "Side=Sell", "Text (58)": "Not today"}
    console.fill(faults, {"Fault": "Reject the next order"} | terms)
    console.press("Inject")
    expect(console.rows("Faults")).to_contain_text("Side=Sell, after 1 more")

    reports = [
        client.order(f"o{n}", side, 100, f"{8 + side}")[0] for n, side in enumerate((2, 1, 2))
    ]

    assert pick(reports, 39, 58) == [("0", None), ("0", None), ("8", "Not today")]


def test_a_template_is_added_and_what_it_made_is_removed(start):
    console = start().open("#sessions")
    expect(console.rows("Sessions")).to_have_count(2)
    console.press("Add a session…")
    console.answer("Add", {"SenderCompID": "QA-*", "Broker number": "12"})
    with WireClient(console.venue.fix_port, "QA-1") as client:
        client.logon()
        client.logout()
    expect(console.rows("Templates")).to_contain_text("1 of 100")

    console.rows("Sessions").filter(has_text="QA-1").click()
    expect(console.fact("Session", "Made from")).to_have_text("QA-*")
    console.press("Remove…", console.panel("Session"))
    console.answer("Remove")
    expect(console.rows("Sessions")).to_have_count(2)


def test_the_log_is_saved_as_a_script_that_passes(start, tmp_path):
    console = start(more_routers=lambda venue: [import_router]).open("#log")
    console.press("Save as script")
    console.press("Save", console.dialog)
    expect(console.dialog.get_by_role("alert")).to_contain_text("BROKER7")
    console.press("Go back")
    client = console.venue.log_on("BROKER9")
    client.order("first", 1, 300, "10.00", "1=PRIVATE")
    client.cancel("second", "first")

    console.press("Save as script")
    expect(console.dialog.get_by_label("Session")).to_have_value("BROKER9")
    choices = {"The script plays": "The client, to send its messages again", "Anonymize": True}
    console.fill(console.dialog, choices)
    name, text = console.download("Save", console.dialog)

    assert "OrderCancelRequest" in text and "PRIVATE" not in text
    (tmp_path / name).write_text(text)
    assert run_command("run", tmp_path / name).returncode == 0


def test_a_dialects_tags_are_named_and_searched_by_name(start, tmp_path):
    dialect = tmp_path / "firm.toml"
    dialect.write_text("[tags]\n111 = 9111\n")
    firm = {"comp_id": "FIRM", "broker": 4, "dialect": str(dialect), "broadcasts": False}
    console = start(sessions=[firm]).open("#log")
    client = console.venue.log_on("FIRM")
    client.order("iceberg", 1, 1000, "10.00", "9111=200")
    client.order("plain", 1, 1000, "10.00")

    filters = {"Search": "MaxFloor=200", "Session": "FIRM", "MsgType (35)": "D"}
    console.fill(console.panel("FIX log"), filters)

    expect(console.rows("FIX log")).to_have_count(1)
    console.rows("FIX log").click()
    expect(console.panel("Message")).to_contain_text("9111MaxFloor200")
