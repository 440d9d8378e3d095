"""Each request and its answers, in both versions and dialects. Every answer is validated."""

import pytest

from exchange_sim import resources
from exchange_sim.gateway.market_data import feed
from exchange_sim.market.book.ladder import Ladder
from tests.support.fix_clients import RELEASED
from tests.support.market_data import request, with_entries
from tests.support.validation import assert_valid
from tests.support.venues import CONFIG, pick, venue_in_thread


class Desk:
    """A venue, a market data client and a trader."""

    def __init__(self, venue, session, dictionary):
        self.venue, self._dictionary = venue, dictionary
        self._released = RELEASED / resources.dictionary_path(session["fix_version"]).name
        self.client, self.trader = venue.log_on("DATA"), venue.log_on()
        self.fix42 = session["fix_version"] == "FIX.4.2"
        self.stock = session["dialect"] == "standard"

    def ask(self, msg_type, body):
        self.client.send(msg_type, body)
        return self.heard()

    def heard(self):
        self.client.send("1", "112=sync")
        messages = []
        while b"\x01112=sync\x01" not in (raw := self.client.receive_raw()):
            assert_valid(raw, self._dictionary)
            if b"\x0135=y\x01" not in raw:  # the first release took no request for it
                assert_valid(raw, self._released)
            messages.append(with_entries(raw.decode("latin-1")))
        return messages

    def updates(self, *tags):
        entries = [entry for message in self.heard() for entry in message["entries"]]
        return pick(entries, *(tags or (279, 269, 270, 271)))

    def order(self, *terms, **more):
        assert self.trader.order(*terms, **more)[0]["39"] == "0"


@pytest.fixture
def desk(session, dictionary):
    clock = CONFIG["clock"] | {"start": "09:00:00"}
    with venue_in_thread(sessions=[*CONFIG["sessions"], session], clock=clock) as venue:
        yield Desk(venue, session, dictionary)


def test_snapshots_show_displayed_board_lots_by_price_and_the_last_trade(desk):
    desk.venue.clock(to="10:00:00")
    desk.order("iceberg", 1, 5_000, "9.99", "111=200")
    desk.order("mixed", 1, 350, "9.99")
    desk.order("behind", 1, 100, "9.98")
    desk.order("ask", 2, 400, "10.02")
    desk.order("take", 1, 100, "10.02", "6761=Y")
    desk.order("dark", 1, 900, "10.00", "7726=Y")
    desk.order("moc", 1, 900, "10.01", "40=B")
    desk.order("conditional", 1, 9_000, "10.01", "7739=00")
    desk.order("stop", 1, 900, "10.50", "40=4")

    abc, xyz = desk.ask("V", request("all", 0, ("ABC", "XYZ", "ABC")))
    [top] = desk.ask("V", request("top", 0, types="0", depth=1))

    assert pick([abc, xyz], 35, 262, 55) == [("W", "all", "ABC"), ("W", "all", "XYZ")]
    assert pick(abc["entries"], 269, 270, 271) == [
        ("0", "9.99", "500"),
        ("0", "9.98", "100"),
        ("1", "10.02", "300"),
        ("2", "10.02", "100"),
    ]
    assert pick(abc["entries"][-1:], 272, 273, 288, 289) == [
        ("20260302", "15:00:00.000", "001", "007")
    ]
    assert xyz["entries"] == []
    assert pick(top["entries"], 270) == [("9.99",)]
    desk.order("later", 1, 100, "9.97")
    assert desk.heard() == []


def test_a_day_of_updates(desk):
    venue = desk.venue
    desk.ask("V", request("a"))
    desk.order("b", 1, 2_000, "10.05", "111=200")
    desk.order("s1", 2, 200, "10.00")
    assert desk.updates(279, 269, 270, 271, 58) == [
        ("0", "0", "10.05", "200", None),
        ("0", "1", "10.00", "200", None),
        ("0", "4", "10.00", "200", "Indicative"),
    ]
    desk.order("s2", 2, 500, "10.04")  # the reserve would make it 700 at 10.04
    assert desk.updates() == [("0", "1", "10.04", "500")]

    venue.clock(to="09:30:00")
    assert desk.updates(279, 269, 270, 58)[-2:] == [
        ("2", "4", "10.00", "Indicative"),
        ("0", "4", "10.04", None),
    ]
    desk.trader.amend("b2", "b", 1, 2_000, "10.01", "111=200")
    assert desk.updates() == [("2", "0", "10.05", None), ("0", "0", "10.01", "200")]

    desk.order("s3", 2, 200, "10.01")  # the iceberg refreshes to the same size
    [(action, entry_type, trade_id)] = desk.updates(279, 269, 278)
    assert (action, entry_type) == ("0", "2")
    venue.api("POST", f"/api/trades/{trade_id}/correct", {"quantity": 100})
    venue.api("POST", f"/api/trades/{trade_id}/bust")
    assert desk.updates(279, 278, 271, 285) == [
        ("1", trade_id, "100", None),
        ("2", trade_id, "100", "0"),
    ]

    venue.clock(to="16:00:00")
    assert desk.updates() == [("0", "5", "10.04", None)]
    venue.clock(advance=12 * 3_600)
    assert desk.updates(279, 269) == [("2", "0"), ("2", "4"), ("2", "5")]
    venue.clock(to="08:00:00")
    desk.trader.sync()
    desk.order("tomorrow", 1, 100, "10.00")
    venue.api("POST", "/api/reset")
    desk.trader.sync()
    desk.order("afresh", 1, 100, "9.00")
    assert desk.updates(279, 270) == [("0", "10.00"), ("2", "10.00"), ("0", "9.00")]


def test_a_dark_trade_prints_like_any_other_and_a_managed_self_trade_does_not(desk):
    desk.venue.clock(to="10:00:00")
    desk.venue.api("PUT", "/api/symbols/ABC/away-quote", {"bid": "10.00", "ask": "10.02"})
    desk.ask("V", request("a"))
    desk.order("dark", 1, 900, None, "7726=Y|7723=M|7713=EM|7714=key")
    desk.order("public", 2, 100, "10.00")
    desk.order("managed", 2, 200, "10.00", "7713=EM|7714=key")

    assert desk.updates() == [("0", "2", "10.01", "100")]
    assert pick(desk.ask("V", request("b", 0))[0]["entries"], 269, 271) == [("2", "100")]


def test_depth_full_refresh_and_unsubscribing(desk):
    desk.order("b1", 1, 100, "9.99")
    desk.order("b2", 1, 200, "9.98")
    desk.ask("V", request("top", depth=1))
    desk.order("b3", 1, 300, "9.97")
    desk.order("other", 1, 500, "0.25", symbol="XYZ")
    assert desk.heard() == []
    desk.trader.cancel("x1", "b1")
    assert desk.updates() == [("2", "0", "9.99", None), ("0", "0", "9.98", "200")]

    assert desk.ask("V", "262=top|263=2") == []
    desk.ask("V", request("top", depth=2, extra="265=0"))
    desk.order("b4", 1, 400, "9.99")
    desk.order("b5", 1, 400, "9.00")
    [refresh] = desk.heard()
    assert refresh["35"] == "W"
    assert pick(refresh["entries"], 270, 271) == [("9.99", "400"), ("9.98", "200")]


def test_rejections(desk, monkeypatch):
    def reason(body):
        [answer] = desk.ask("V", body)
        assert answer["35"] == "Y" and answer["58"]
        return answer.get("281")

    assert reason(request("a", symbols=("ABC", "NOPE"))) == "0"
    assert reason(request("a", depth=-1)) == "5"
    assert reason(request("a", extra="266=N")) == "7"
    assert reason(request("a", types="37")) == "8"
    assert reason("262=a|263=1") == "5"
    assert reason("262=a|263=1|264=0|267=1|269=0") == "0"
    assert reason(request("a") + "|65=RT") == "0"
    assert reason(request("a") + "|167=OPT") == "0"
    assert reason(request("a", 2)) is None
    if not desk.fix42:
        assert reason(request("a") + "|386=1|336=closing") == "9"
        assert reason(request("a", extra="546=2")) == "A"
        assert reason(request("a", extra="286=4")) == "B"
    for number in range(10):
        assert pick(desk.ask("V", request(number)), 35) == [("W",)]
    assert reason(request(0)) == "1"
    assert reason(request("eleventh")) == "2"
    monkeypatch.setattr(feed, "MOST_SYMBOLS", 10)
    assert reason(request("a", symbols=("XYZ",))) == "2"


def test_subscriptions_end_at_logout(desk):
    desk.ask("V", request("a"))
    desk.ask("g", "335=g|263=1")
    desk.ask("e", "324=e|55=ABC|263=1")
    desk.client.logout()
    desk.client = desk.venue.log_on("DATA", next_out=desk.client.next_out)

    desk.venue.clock(to="10:00:00")
    desk.order("b", 1, 100, "10.00")

    assert desk.heard() == []
    assert pick(desk.ask("V", request("a")), 35) == [("W",)]


def test_an_update_does_not_walk_the_book(desk, monkeypatch):
    for cents in range(60):
        desk.order(f"b{cents}", 1, 100, f"9.{cents:02d}")
    desk.order("s", 2, 100, "9.59")
    desk.ask("V", request("all"))
    desk.ask("V", request("many", depth=50))
    walk, seen = Ladder.__iter__, []
    monkeypatch.setattr(Ladder, "__iter__", lambda side: (seen.append(x) or x for x in walk(side)))

    desk.order("more", 1, 100, "9.30")

    assert desk.updates() == [("1", "0", "9.30", "200")] * 2
    assert len(seen) == 3  # for the indicative open: the crossed prices, and one bid more


def test_session_status(desk):
    assert pick(desk.ask("g", "335=once|263=0"), 35, 335, 336, 340, 325) == [
        ("h", "once", "pre_open", "4", "N")
    ]
    desk.ask("g", "335=on|263=1")
    desk.venue.clock(to="09:30:00")
    assert pick(desk.heard(), 335, 336, 325) == [("on", "continuous", "Y")]
    assert desk.ask("g", "335=on|263=2") == []
    desk.venue.clock(to="16:00:00")
    assert desk.heard() == []


def test_security_status(desk):
    assert pick(desk.ask("e", "324=a|55=NOPE|263=1"), 35, 324, 55, 326) == [
        ("f", "a", "NOPE", "20")
    ]
    assert pick(desk.ask("e", "324=b|55=ABC|263=1"), 326, 31, 26018) == [
        ("18" if desk.fix42 and desk.stock else "21", "10.00", None if desk.stock else "pre_open")
    ]
    desk.venue.clock(to="09:30:00")
    for action in ("ABC/halt", "XYZ/halt", "ABC/resume"):
        desk.venue.api("POST", f"/api/symbols/{action}")
    desk.venue.clock(to="15:50:00")
    assert pick(desk.heard(), 324, 326) == [("b", "17"), ("b", "2"), ("b", "3"), ("b", "13")]
    assert desk.ask("e", "324=b|55=ABC|263=2") == []
    desk.venue.clock(to="16:00:00")
    assert desk.heard() == []


def test_security_definitions(desk):
    stock44 = desk.stock and not desk.fix42
    listed = desk.ask("c", "320=all|321=3")
    [one] = desk.ask("c", "320=one|321=0|55=XYZ")

    answer = ("1", None) if stock44 else ("4", "2")
    assert pick(listed, 35, 55, 323, 393) == [("d", "ABC", *answer), ("d", "XYZ", *answer)]
    assert len({each["322"] for each in listed}) == 2
    assert (one["323"], one.get("561")) == ("1", None if desk.fix42 and desk.stock else "500")
    assert one["58"] == "Board lot 500, prior close 0.30, not MOC-eligible"
    assert pick(desk.ask("c", "320=no|321=0|55=NOPE"), 320, 323) == [("no", "6")]
    assert pick(desk.ask("c", "320=types|321=2"), 323) == [("5",)]


def test_entry_types_that_the_venue_lacks_are_left_out(desk):
    desk.order("b", 1, 100, "9.99")

    [snapshot] = desk.ask("V", request("a", 0, types="7089"))

    assert pick(snapshot["entries"], 269, 270) == [("0", "9.99")]


def test_a_suffix_names_the_security_and_comes_back_as_it_was_written(desk):
    for symbol in ("ABC.WT", "ABC.U"):
        desk.venue.api("POST", "/api/symbols", {"symbol": symbol, "prior_close": "2.00"})
    desk.order("common", 1, 100, "9.99")

    [snapshot] = desk.ask("V", f"50=DESK|{request('a')}|65=WT|167=WAR")
    desk.order("warrant", 1, 200, "1.99", symbol="ABC.WT")
    [update] = desk.heard()

    assert pick([snapshot, update], 57, 55, 65, 268) == [
        ("DESK", "ABC", "WT", "0"),
        ("DESK", None, None, "1"),
    ]
    assert pick(update["entries"], 55, 65, 270) == [("ABC", "WT", "1.99")]
    assert pick(desk.ask("e", "324=e|55=ABC|65=WT|263=0"), 55, 65, 31) == [("ABC", "WT", "2.00")]
    assert pick(desk.ask("e", "324=e|55=ABC|15=USD|263=0"), 326) == [("20",)]
    assert pick(desk.ask("c", "320=c|321=0|55=ABC|65=U"), 55, 65, 15) == [("ABC", "U", "USD")]


def test_security_list(desk):
    if desk.fix42:
        assert pick(desk.ask("x", "320=a|559=4"), 35, 373) == [("3", "11")]
        return
    tags = (35, 320, 560, 393, 893, 146, 55, 561)

    assert pick(desk.ask("x", "320=a|559=4"), *tags) == [
        ("y", "a", "0", "2", "Y", "2", "XYZ", "500")
    ]
    assert pick(desk.ask("x", "320=b|559=0|55=ABC"), 393, 55, 15, 561) == [
        ("1", "ABC", "CAD", "100")
    ]
    assert pick(desk.ask("x", "320=c|559=0|55=NOPE"), 560, 393, 146) == [("2", "0", None)]
    assert pick(desk.ask("x", "320=d|559=2|460=5"), 560) == [("1",)]
    assert desk.ask("x", "320=a|559=4|263=2") == []
