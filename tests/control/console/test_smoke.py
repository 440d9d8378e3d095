"""Every view loads in a real browser. The slow tests beside this one use each control."""

from playwright.sync_api import expect


def test_each_view_shows_a_clients_order(start):
    console = start().open()
    client = console.venue.log_on()
    client.order("mine", 1, 300, "10.00")
    client.order("invalid", 1, 300, "10.00", "9999=x")

    expect(console.panel("Depth").get_by_role("img", name="BROKER7: 300")).to_be_visible()
    expect(console.panel("Contra order").get_by_label("Broker")).to_have_value("88")
    console.view("Orders")
    expect(console.rows("Orders")).to_contain_text("10:00:00mineBROKER7")
    expect(console.rows("Why was my order refused?")).to_contain_text("invalid")
    console.view("Sessions")
    expect(console.rows("Sessions").first).to_contain_text("Logged on")
    console.view("FIX log")
    expect(console.panel("FIX log")).to_contain_text("ClOrdID mine ExecType New OrdStatus New")
