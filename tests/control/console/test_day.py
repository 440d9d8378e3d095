"""A whole day, driven from the console while a client trades over FIX."""

import re

import pytest
from playwright.sync_api import expect

from exchange_sim.control.order_form import OrderForm
from tests.control.calls import LINKED, SLOW_DAYS, place
from tests.support.venues import pick

pytestmark = pytest.mark.slow

MARKUP = "<b>x"
BEFORE_DAWN = {"date": "2026-03-02", "start": "06:00:00", "speed": 0}


def contra(console, side, quantity, price="", duration="Day"):
    ticket = console.panel("Contra order")
    terms = {"Side": side, "Quantity": quantity, "Limit price": price, "Duration": duration}
    console.fill(ticket, terms)
    with console.page.expect_response("**/api/orders"):
        console.press(f"{side} ABC", ticket)


def test_a_day_from_pre_open_to_the_next(start):
    console = start(clock=BEFORE_DAWN).open()
    client, page = console.venue.log_on(), console.page
    expect(console.panel("Depth")).to_contain_text("The book is empty")

    console.jump("Pre-open")
    client.order("open", 1, 1000, "10.02")
    contra(console, "Sell", "600", "10.02")
    expect(console.fact("Calls", "Volume")).to_have_text("600")
    expect(console.panel("Trades")).to_contain_text("No trades today")

    console.jump("Continuous")
    expect(console.fact("Symbol", "Open")).to_have_text("10.02")
    expect(console.rows("Trades")).to_have_text([re.compile("09:30:0010.02600007088Opening call")])
    assert pick(client.sync(), 11, 32, 31) == [("open", "600", "10.02")]
    client.order("iceberg", 2, 5000, "10.04", "111=500")
    expect(console.rows("Depth").locator("td")).to_have_text(["400", "10.02", "10.04", "500"])
    expect(console.panel("Hidden books")).to_contain_text("Operator's view")
    expect(console.rows("Hidden books").locator("td")).to_have_text(["Sell", "4,500", "10.04", "–"])  # noqa: RUF001

    client.order("moc", 1, 2000, extra="40=5")
    contra(console, "Sell", "500", duration="MOC or LOC")
    console.jump("MOC imbalance")
    expect(console.fact("MOC imbalance", "Imbalance")).to_have_text("Buy 1,500")
    expect(console.fact("MOC imbalance", "Reference")).to_have_text("10.03")
    console.press("Jump to…")
    console.answer("Jump", {"Toronto time": "15:51"})
    expect(console.panel("MOC imbalance").locator("svg rect.buy")).to_have_count(7)

    console.jump("MOC freeze")
    contra(console, "Sell", "500", duration="MOC or LOC")
    expect(console.panel("Contra order").get_by_role("alert")).to_contain_text("C.2.55(2)(d)")

    console.jump("Closing")
    expect(console.fact("Symbol", "Close")).to_have_text("10.04")
    expect(console.fact("Calls", "Volume")).to_have_text("2,000")
    calls = console.panel("Calls")
    expect(calls.get_by_role("img")).to_have_accessible_name(re.compile("the closing call"))
    calls.get_by_text("Volume and imbalance at each price").click()
    chosen = calls.locator("tr[aria-current] td")
    expect(chosen).to_have_text(["10.04", "2,000", "5,500", "2,000", "3,500 Sell"])
    console.press("Opening 09:30")
    expect(chosen).to_have_text(["10.02", "1,000", "600", "600", "400 Buy"])
    expect(console.fact("Calls", "Decided by")).to_have_text("Most volume")

    console.jump("Post-market cancel")
    console.jump("Extended")
    contra(console, "Buy", "100", "10.04")
    expect(console.rows("Trades").first).to_contain_text("16:15:0010.04100")
    console.jump("Closed")
    expect(console.panel("Depth")).to_contain_text("The book is empty")

    page.get_by_title("Jump to Continuous on the next trading day").click()
    console.answer("Jump")
    expect(page.locator(".now")).to_contain_text("09:30:00Continuous2026-03-03")
    expect(console.fact("Symbol", "Prior close")).to_have_text("10.04")


def test_speed_going_back_and_reset(start):
    console = start().open()
    now = console.page.locator(".now time")
    console.venue.log_on().order("a", 1, 100, "9.99")
    console.press("600×")  # noqa: RUF001
    expect(now).not_to_have_text("10:00:00")
    console.press("Stop")
    expect(console.page.locator(".now")).to_contain_text("stopped")
    assert console.venue.api("GET", "/api/status")["speed"] == 0

    console.press("Jump to…")
    console.fill(console.dialog, {"Toronto time": "9:00"})
    console.press("Jump", console.dialog)
    expect(console.dialog.get_by_role("alert")).to_contain_text("back")
    console.press("Go back")

    console.press("Reset…")
    console.press("Go back")
    assert console.venue.api("GET", "/api/symbols/ABC")["bids"] != []
    console.press("Reset…")
    console.answer("Reset")
    expect(now).to_have_text("10:00:00")
    expect(console.panel("Depth")).to_contain_text("The book is empty")


def test_trading_services(start):
    console = start().open()
    client = console.venue.log_on()
    client.order("a", 1, 1000, "10.00")
    console.press("10.00", console.panel("Depth"))
    console.press("Sell ABC")
    console.press("Correct")
    console.answer("Correct", {"Price": "9.99", "Quantity": "400"})
    console.press("Bust")
    console.answer("Bust")
    expect(console.rows("Trades")).to_contain_text("Busted")
    assert pick(client.sync(), 20, 32, 31) == [
        ("0", "1000", "10.00"),
        ("2", "400", "9.99"),
        ("1", "400", "9.99"),
    ]

    console.press("Away quote…")
    console.answer("Set", {"Bid": "9.98", "Ask": "10.02"})
    expect(console.fact("Symbol", "NBBO")).to_have_text("9.98 / 10.02")
    console.press("Halt…")
    console.answer("Halt", {"Full halt: cancels only": True})
    assert pick(client.order("b", 1, 100, "10.00"), 39) == [("8",)]
    console.press("Resume")
    expect(console.panel("Symbol")).to_contain_text("Continuous")

    client.order("c1", 1, 20_000, extra="7739=00|6751=desk/1")
    console.venue.log_on("BROKER9").order("c2", 2, 20_000, extra="7739=00")
    console.venue.clock(advance=1)
    console.view("Conditionals")
    row = console.rows("Conditional scores").filter(has_text="desk/1")
    expect(row).to_contain_text("20,00000.0%")
    console.press("Suspend…", row)
    console.answer("Suspend")
    assert "suspended" in client.order("c3", 1, 20_000, extra="7739=00|6751=desk/1")[-1]["58"]
    console.press("Reinstate", row)
    expect(row).not_to_contain_text("Suspended")


def test_the_form_has_every_instruction_and_sends_them(start):
    console = start().open()
    ticket = console.panel("Contra order")
    ticket.get_by_text("More instructions").click()
    names = ticket.locator("[name]").evaluate_all("all => all.map(each => each.name)")
    assert {*names, "symbol"} == set(OrderForm.model_fields)

    console.fill(ticket, {"Limit price": "9.95", "Iceberg display": "200", "Anonymous": True})
    expect(ticket).to_contain_text("2 set")
    console.press("Buy ABC")
    ticket.get_by_role("link", name="Why?").click()
    why = console.panel("Why did this happen?")
    expect(why).to_contain_text("Buy 1,000 ABC at 9.95NewDay · Display 200 · Anonymous")
    console.press("Cancel", why)
    expect(why.get_by_role("listitem").last).to_contain_text("Cancelled")


def test_halt_all_and_open_now(start):
    console = start(clock=BEFORE_DAWN | {"start": "09:00:00"}).open()
    place(console.venue, "buy", 1000)
    place(console.venue, "sell", 400, "10.00")
    console.jump("Continuous")
    expect(console.panel("Symbol")).to_contain_text("until every guaranteed order can fill")
    console.press("Open now")
    expect(console.fact("Symbol", "Open")).to_have_text("10.00")

    console.press("Halt all…")
    console.answer("Halt all", {"Minutes": "15"})
    expect(console.panel("Symbol")).to_contain_text("Market-wide halt, until 09:45:00")
    expect(console.rows("Symbols")).to_contain_text(["Halted", "Halted"])
    console.press("Resume all")
    expect(console.panel("Symbols")).not_to_contain_text("Halted")


def test_a_long_jump_shows_its_progress_takes_no_order_and_can_be_cancelled(start):
    console = start(**SLOW_DAYS).open()
    page = console.page
    console.press("Jump to…")
    console.answer("Jump", {"Toronto time": "2027-03-02T10:00"})

    expect(page.locator(".jump")).to_contain_text("Jumping to 2027-03-02 10:00:00")
    expect(page.locator(".now")).not_to_contain_text("2026-03-02")
    expect(page.locator("main")).to_have_attribute("inert", "")
    console.press("Cancel the jump")

    expect(page.locator(".now")).to_contain_text("stopped")
    status = console.venue.api("GET", "/api/status")
    expect(page.locator(".now time")).to_have_attribute("datetime", status["datetime"])
    expect(page.locator("main")).not_to_have_attribute("inert", "")


def test_the_consolidated_book_a_violation_and_an_outage(start):
    console = start(**LINKED).open()
    ticket = console.panel("Contra order")
    for marketplace, price in (("TSXV", "10.03"), ("ALPHA", "10.02"), ("OMEGA", "10.01")):
        console.fill(ticket, {"Marketplace": marketplace})
        contra(console, "Sell", "300", price)
    expect(console.rows("Depth")).to_have_text(["10.01300OMEGA*", "10.02300ALPHA", "10.03300TSXV"])

    console.venue.log_on().order(MARKUP, 1, 100, "10.03")
    console.venue.clock(advance=1)
    console.view("Marketplaces")
    console.rows("Violations").filter(has_text="Trade-through").click()
    expect(console.fact("Violation", "ClOrdID")).to_have_text(MARKUP)
    expect(console.rows("Violation").first).to_have_text("ALPHABuy30010.02")

    console.press("Outage…", console.rows("Marketplaces").filter(has_text="ALPHA"))
    console.answer("Take it down")
    console.view("Market")
    expect(console.fact("Symbol", "NBBO")).to_contain_text("10.03")
    console.view("Marketplaces")
    console.press("Restore")
    expect(console.panel("Marketplaces")).not_to_contain_text("Down")
