"""The token, an unreachable venue, and refreshing without getting in anyone's way."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.slow

TOKEN = "a+secret/token=="


def test_a_token_in_the_address_is_taken_out_and_serves_downloads(start):
    console = start(api_token=TOKEN).open(f"#token={TOKEN}")
    console.venue.log_on().order("exported", 1, 100, "10.00")
    expect(console.rows("Depth")).to_have_count(1)
    assert console.page.url == f"{console.venue.url}/"
    assert TOKEN not in console.page.content()

    console.page.reload()
    console.view("Orders")
    name, text = console.download("Export CSV", console.panel("Orders"))
    assert name == "orders.csv" and ",exported,BROKER7," in text
    console.view("Sessions")
    name, text = console.download("FIX.4.2 dictionary")
    assert name == "TSXV-FIX42.xml" and 'name="ClOrdID"' in text


def test_a_missing_or_wrong_token_is_asked_for(start):
    console = start(api_token=TOKEN).open()
    expect(console.banner).to_contain_text("needs its token")
    console.fill(console.banner, {"Token": "wrong"})
    console.press("Unlock")
    expect(console.banner).to_contain_text("refused that token")
    console.fill(console.banner, {"Token": TOKEN})
    console.whole_refresh()
    console.press("Unlock")
    expect(console.fact("Symbol", "Last sale")).to_have_text("10.00")
    expect(console.banner).to_be_empty()


def test_an_unreachable_venue_is_announced(start):
    console = start().open()
    expect(console.fact("Symbol", "Last sale")).to_have_text("10.00")
    console.page.context.set_offline(True)
    expect(console.banner).to_contain_text("The venue is unreachable")
    console.page.context.set_offline(False)
    expect(console.banner).to_be_empty()
    console.venue.call(lambda venue: venue.stopping.set())
    expect(console.banner).to_contain_text("The venue is unreachable")


def test_a_refresh_keeps_typing_focus_selection_and_scroll(start):
    console = start().open("#orders")
    page, client = console.page, console.venue.log_on()
    for number in range(101):
        client.order(f"order{number}", 1, 100, "9.00")
    rows, scroller = console.rows("Orders"), console.panel("Orders").locator(".scroll")
    expect(rows.first).to_contain_text("order100")

    rows.nth(60).get_by_text("order40").dblclick()
    scrolled = scroller.evaluate("list => list.scrollTop")
    client.order("newest", 2, 100, "9.50")
    client.cancel("cancel", "order41")
    expect(rows.nth(59)).to_contain_text("Cancelled")
    assert page.evaluate("getSelection().toString()").strip() == "order40"
    assert scroller.evaluate("list => list.scrollTop") == scrolled > 0
    console.press("Newest")
    expect(rows.first).to_contain_text("newest")
    console.press("Older")
    expect(rows).to_contain_text(["order1", "order0"])
    expect(rows).to_have_count(2)

    console.view("Market")
    price = page.get_by_label("Limit price")
    price.press_sequentially("9.")
    client.order("better", 1, 100, "9.10")
    expect(console.rows("Depth").first).to_contain_text("9.10")
    page.keyboard.type("25")
    console.view("Orders")
    console.view("Market")
    expect(price).to_have_value("9.25")


def test_only_the_visible_view_is_polled_one_round_at_a_time_and_never_while_hidden(start):
    console = start()
    page, asked, unanswered = console.page, [], []
    page.clock.install()
    page.on("request", lambda request: asked.append(request.url.partition("/api/")[2]))
    console.open("#sessions").whole_refresh()
    assert set(asked) - {""} == {"status", "sessions"}

    def requests_during_five_seconds():
        asked.clear()
        page.clock.run_for(5_000)
        page.evaluate("fetch('/health')")  # any request made before this has been seen by now
        return set(asked) - {""}

    page.route("**/api/sessions", lambda route: unanswered.append(route))
    while not unanswered:
        page.clock.run_for(100)
    assert requests_during_five_seconds() == set()

    page.evaluate(
        "void Object.defineProperty(document, 'hidden', {value: true, configurable: true})"
    )
    console.venue.log_on()
    unanswered[0].continue_()
    expect(console.rows("Sessions").first).to_contain_text("Logged on")
    assert requests_during_five_seconds() == set()
    with page.expect_request("**/api/status"):
        page.evaluate(
            "delete document.hidden; document.dispatchEvent(new Event('visibilitychange'))"
        )


def test_two_thousand_symbols_are_searched_by_the_venue(start):
    symbols = [{"symbol": f"S{number}", "prior_close": "1.00"} for number in range(2000, 0, -1)]
    console = start(symbols=symbols).open()
    expect(console.panel("Symbols")).to_contain_text("50 of 2,000")
    expect(console.rows("Symbols")).to_have_count(50)
    console.fill(console.panel("Symbols"), {"Find a symbol": "s1"})
    expect(console.panel("Symbols")).to_contain_text("50 of 1,111")
    console.rows("Symbols").first.click()
    expect(console.panel("Symbol").get_by_role("heading")).to_have_text("S1")

    console.open("#market?symbol=NEW.P")
    expect(console.panel("Symbol")).to_contain_text("NEW.P is not listed")
    console.press("Add…")
    console.answer("Add", {"Symbol": "NEW.P", "Prior close": "0.05"})
    expect(console.fact("Symbol", "Board lot")).to_have_text("1,000")


def test_a_closed_day_offers_the_next_trading_day(start):
    console = start().open()
    console.press("Jump to…")
    console.answer("Jump", {"Toronto time": "2026-03-07T12:00"})
    console.press("Go to the next trading day")
    expect(console.page.locator(".now")).to_contain_text("07:00:00Pre-open2026-03-09")
