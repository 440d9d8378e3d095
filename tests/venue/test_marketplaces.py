"""Three marketplaces over FIX: TSXV, ALPHA, and the unprotected OMEGA."""

from contextlib import closing

import pytest

from exchange_sim.journal.store import Journal
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.prices import format_price
from exchange_sim.market.model.rejections import RejectionError
from exchange_sim.venue.replay import replay
from tests.support.initiator import Initiator
from tests.support.venues import CONFIG, Trader, order_body, pick, venue_in_thread

PLACES = ("TSXV", "ALPHA", "OMEGA")
MARKETPLACES = [{"comp_id": "ALPHA"}, {"comp_id": "OMEGA", "protected": False}]
SESSIONS = [
    {"comp_id": comp_id, "broker": broker, "marketplace": place, "broadcasts": False}
    for comp_id, broker in (("ROUTER", 7), ("MAKER", 9))
    for place in PLACES
]
BUY, SELL, IOC = 1, 2, "59=3"


def three(**changes):
    return venue_in_thread(**{"marketplaces": MARKETPLACES, "sessions": SESSIONS} | changes)


def slow_alpha(latency_ms):
    return [{"comp_id": "ALPHA", "latency_ms": latency_ms}, MARKETPLACES[1]]


def log_on(venue, comp_id, earlier=None):
    """One client for each marketplace. `earlier` are those whose numbers carry on."""
    clients = {}
    for place in PLACES:
        next_out = earlier[place].next_out if earlier else 1
        clients[place] = Trader(venue.fix_port, comp_id, place, next_out=next_out)
        venue._clients.append(clients[place])
        clients[place].logon()
    return clients


def nbbo(venue):
    quote = venue.call(lambda it: it.nbbo("ABC"))
    return tuple(price and format_price(price) for price in (quote.bid, quote.ask))


def violations(venue):
    return venue.call(lambda it: it.violations())


def kinds(venue):
    return [(each.kind, each.client_id) for each in violations(venue)]


def replays_cleanly(directory):
    with closing(Journal(directory, read_only=True)) as journal:
        return all(replay(journal, day)[1] is None for day in journal.segments())


@pytest.fixture(scope="module")
def shared():
    with three() as venue:
        venue.router, venue.maker = log_on(venue, "ROUTER"), log_on(venue, "MAKER")
        yield venue


@pytest.fixture
def venue(shared):
    shared.api("POST", "/api/reset")
    for client in (*shared.router.values(), *shared.maker.values()):
        client.sync()
    return shared


def test_each_marketplace_has_its_own_book_and_no_id_is_used_twice(venue):
    reports = [venue.maker[place].order("s", SELL, 100, "10.02")[0] for place in PLACES]
    reports += venue.router["ALPHA"].order("b", BUY, 300, "10.02", IOC)
    reports += venue.router["TSXV"].order("b", BUY, 100, "10.02")

    assert pick(reports[3:], 39, 14) == [
        ("0", "0"), ("1", "100"), ("4", "100"), ("0", "0"), ("2", "100"),
    ]  # fmt: skip
    assert [report["30"] for report in reports if "30" in report] == ["ALPHA", "XTSX"]
    assert len({report["17"] for report in reports}) == len(reports)
    assert len({report["37"][1:] for report in reports}) == 5


def test_the_nbbo_leaves_out_the_unprotected_and_takes_in_the_testers_quote(venue):
    venue.maker["TSXV"].order("b", BUY, 100, "9.98")
    venue.maker["ALPHA"].order("s", SELL, 100, "10.03")
    venue.maker["OMEGA"].order("s", SELL, 100, "10.01")
    assert nbbo(venue) == ("9.98", "10.03")

    venue.api("PUT", "/api/symbols/ABC/away-quote", {"bid": "9.99", "ask": "10.05"})

    assert nbbo(venue) == ("9.99", "10.03")
    assert pick(venue.router["OMEGA"].order("r", SELL, 100, "9.90", "21=6"), 44)[-1] == ("10.00",)


def test_order_protection_sees_the_other_books(venue):
    venue.maker["ALPHA"].order("s", SELL, 100, "10.01")
    venue.maker["TSXV"].order("s", SELL, 100, "10.02")

    repriced = venue.router["TSXV"].order("reprice", BUY, 100, "10.02", "21=6")
    cancelled = venue.router["ALPHA"].order("cancel", SELL, 100, "10.00", "21=5")

    assert pick(repriced, 150, 44) == [("0", "10.02"), ("D", "10.00")]
    assert pick(cancelled, 150) == [("0",), ("4",)]


def test_pegs_trade_when_another_book_moves_the_midpoint(venue):
    venue.maker["ALPHA"].order("b", BUY, 100, "10.00")
    venue.router["TSXV"].order("buy", BUY, 100, extra="7726=Y|7723=M")
    assert len(venue.maker["TSXV"].order("sell", SELL, 100, extra="7726=Y|7723=M")) == 1

    venue.maker["ALPHA"].order("s", SELL, 100, "10.03")

    assert pick(venue.router["TSXV"].sync(), 32, 31) == [("100", "10.015")]


def test_an_odd_lot_fills_at_another_books_price(venue):
    venue.router["TSXV"].order("odd", BUY, 50, "10.02")

    venue.maker["ALPHA"].order("s", SELL, 100, "10.01")

    assert pick(venue.router["TSXV"].sync(), 32, 31) == [("50", "10.01")]


def test_conditionals_are_invited_once_the_books_together_have_a_midpoint(venue):
    venue.router["TSXV"].order("c", BUY, 10_000, extra="7739=00")
    venue.maker["TSXV"].order("c", SELL, 10_000, extra="7739=00")
    venue.maker["TSXV"].order("b", BUY, 100, "10.00")
    assert venue.router["TSXV"].sync() == []

    venue.maker["ALPHA"].order("s", SELL, 100, "10.02")

    assert "26002" in venue.router["TSXV"].sync()[0]


@pytest.mark.parametrize("terms", ["40=5", "7726=Y", "59=1", "7735=Y"])
def test_only_tsxv_takes_more_than_plain_lit_orders(venue, terms):
    price = None if terms == "40=5" else "10.00"

    assert pick(venue.router["ALPHA"].order("a", BUY, 100, price, terms), 150) == [("8",)]
    assert pick(venue.router["TSXV"].order("a", BUY, 100, price, terms), 150)[0] == ("0",)


def test_the_others_trade_from_the_opening_to_the_close(venue):
    venue.router["ALPHA"].order("day", BUY, 100, "10.00")

    venue.clock(to="16:00")
    assert pick(venue.router["ALPHA"].sync(), 11, 39) == [("day", "4")]
    venue.clock(to="2026-03-03T09:29:59")
    assert pick(venue.router["ALPHA"].order("early", BUY, 100, "10.00"), 39) == [("8",)]
    venue.clock(advance=1)
    assert pick(venue.router["ALPHA"].order("open", BUY, 100, "10.00"), 39) == [("0",)]


def test_a_halt_reaches_every_marketplace_and_so_does_its_end(venue):
    venue.maker["ALPHA"].order("s", SELL, 100, "10.00")
    venue.call(lambda it: it.submit(c.HaltAll(minutes=15)))

    assert pick(venue.router["ALPHA"].order("b", BUY, 100, "10.00"), 39) == [("0",)]
    venue.clock(advance=15 * 60)
    assert pick(venue.router["ALPHA"].sync(), 39, 31) == [("2", "10.00")]

    venue.api("POST", "/api/symbols/ABC/halt", {"full": True})
    for place in PLACES:
        assert pick(venue.router[place].order("late", BUY, 100, "9.00"), 6779) == [("203",)]


def test_a_trade_through_is_listed_after_the_window_with_what_was_owed(venue):
    venue.maker["ALPHA"].order("a", SELL, 300, "10.01")
    venue.maker["OMEGA"].order("o", SELL, 400, "10.00")
    venue.maker["TSXV"].order("t1", SELL, 100, "10.01")
    venue.maker["TSXV"].order("t2", SELL, 500, "10.02")
    venue.router["TSXV"].order("through", BUY, 300, "10.02")

    venue.clock(advance=0.249)
    assert violations(venue) == []
    venue.clock(advance=0.001)

    (found,) = violations(venue)
    assert found.explanation == (
        "Order through from ROUTER bought 200 ABC at up to 10.02 on TSXV, through ALPHA's offer "
        "of 10.01. It should also have sent a buy of 300 at 10.01 to ALPHA."
    )
    assert sorted((x.marketplace, format_price(x.price), x.quantity) for x in found.depth) == [
        ("ALPHA", "10.01", 300), ("TSXV", "10.01", 100), ("TSXV", "10.02", 500),
    ]  # fmt: skip


@pytest.mark.parametrize("order", [("ALPHA", "TSXV"), ("TSXV", "ALPHA")])
@pytest.mark.parametrize(("sent", "found"), [(200, []), (100, [("trade_through", "TSXV")])])
def test_a_sweep_must_be_for_all_that_is_displayed_in_either_order(venue, order, sent, found):
    venue.maker["ALPHA"].order("iceberg", SELL, 1_000, "10.01", "111=200")
    venue.maker["TSXV"].order("t", SELL, 100, "10.02")
    legs = {"ALPHA": (sent, "10.01"), "TSXV": (100, "10.02")}

    for place in order:
        venue.router[place].order(place, BUY, *legs[place], IOC)
        venue.clock(advance=0.2)
    venue.clock(advance=1)

    assert kinds(venue) == found


@pytest.mark.parametrize("tsxv_first", [True, False])
@pytest.mark.parametrize(
    ("alpha_legs", "owed"),
    [
        ([(300, "10.02")], []),
        ([(100, "10.01"), (200, "10.02")], []),
        ([(200, "10.02")], [100]),
        ([(900, "10.01")], [200]),
    ],
)
def test_what_a_reserve_takes_of_a_leg_still_counts_as_sent(venue, tsxv_first, alpha_legs, owed):
    venue.maker["ALPHA"].order("iceberg", SELL, 5_000, "10.01", "111=100")
    venue.maker["ALPHA"].order("behind", SELL, 200, "10.02")
    venue.maker["TSXV"].order("t", SELL, 100, "10.03")
    legs = [("ALPHA", *leg) for leg in alpha_legs]
    legs.insert(0 if tsxv_first else len(legs), ("TSXV", 100, "10.03"))

    for number, (place, quantity, price) in enumerate(legs):
        venue.router[place].order(number, BUY, quantity, price, IOC)
    venue.clock(advance=1)

    assert [x.quantity for each in violations(venue) for x in each.should_have_sent] == owed


def test_a_leg_that_a_newcomer_takes_still_counts_as_sent(venue):
    venue.maker["ALPHA"].order("seen", SELL, 100, "10.01")
    venue.maker["TSXV"].order("t", SELL, 100, "10.02")

    venue.router["TSXV"].order("first", BUY, 100, "10.02", IOC)
    venue.maker["ALPHA"].order("newcomer", SELL, 100, "10.00")
    venue.router["ALPHA"].order("second", BUY, 100, "10.01", IOC)
    venue.clock(advance=1)

    assert kinds(venue) == []


@pytest.mark.parametrize(("terms", "found"), [("6791=Y", 1), ("6773=V", 0)])
def test_a_cross_outside_the_quote_trades_through_unless_it_is_exempt(venue, terms, found):
    venue.maker["ALPHA"].order("a", SELL, 100, "10.01")

    assert venue.router["TSXV"].order("x", 8, 1_000, "10.05", terms)[-1]["39"] == "2"
    venue.clock(advance=1)

    assert kinds(venue) == [("trade_through", "x")] * found


def test_a_better_price_that_went_away_is_no_violation(venue):
    venue.maker["ALPHA"].order("a", SELL, 100, "10.01")
    venue.maker["TSXV"].order("t", SELL, 100, "10.02")
    venue.router["TSXV"].order("b", BUY, 100, "10.02")

    venue.maker["ALPHA"].cancel("gone", "a")
    venue.clock(advance=1)

    assert kinds(venue) == []


def test_locks_and_crosses_stand_even_if_the_quote_then_goes(venue):
    venue.maker["ALPHA"].order("a", SELL, 100, "10.01")
    venue.router["TSXV"].order("short of it", BUY, 100, "10.00")
    venue.router["TSXV"].order("odd", BUY, 50, "10.00")
    venue.router["TSXV"].order("at it", BUY, 100, "10.01")
    venue.router["OMEGA"].order("past it", BUY, 100, "10.02")
    venue.router["TSXV"].amend("moved", "short of it", BUY, 100, "10.01")
    found = [("lock", "at it"), ("cross", "past it"), ("lock", "moved")]
    assert kinds(venue) == found

    venue.maker["ALPHA"].cancel("gone", "a")
    venue.clock(advance=1)

    assert kinds(venue) == found


def test_posting_just_ahead_of_the_leg_that_clears_the_quote_is_no_lock(venue):
    venue.maker["ALPHA"].order("a", SELL, 100, "10.01")

    venue.router["TSXV"].order("post", BUY, 400, "10.01")
    venue.router["ALPHA"].order("take", BUY, 100, "10.01", IOC)
    venue.clock(advance=1)

    assert kinds(venue) == []


def test_an_outage_drops_sessions_and_quotes_until_it_ends(tmp_path):
    with three(data_dir=tmp_path) as venue:
        router, maker = log_on(venue, "ROUTER"), log_on(venue, "MAKER")
        maker["ALPHA"].order("a", SELL, 100, "10.01")
        maker["TSXV"].order("t", SELL, 200, "10.02")

        venue.call(lambda it: it.outage("ALPHA"))

        assert (router["ALPHA"].until_closed(), nbbo(venue)) == ([], (None, "10.02"))
        assert pick(router["TSXV"].order("b", BUY, 100, "10.02"), 39)[-1] == ("2",)
        venue.clock(advance=1)
        assert kinds(venue) == []
        with pytest.raises(RejectionError, match="ALPHA is already down"):
            venue.call(lambda it: it.outage("ALPHA"))

    with three(data_dir=tmp_path) as venue:
        with Trader(venue.fix_port, "ROUTER", "ALPHA", next_out=2) as refused:
            refused.send("A", "98=0|108=30")
            assert "A" not in [message["35"] for message in refused.until_closed()]
        venue.call(lambda it: it.restore("ALPHA"))

        assert nbbo(venue) == (None, "10.01")
        with Trader(venue.fix_port, "ROUTER", "ALPHA") as back:
            back.logon("141=Y")
            assert pick(back.order("b", BUY, 100, "10.01"), 39)[-1] == ("2",)
    assert replays_cleanly(tmp_path)


def test_a_slow_marketplace_takes_requests_late_in_order_and_after_a_restart(tmp_path):
    changes = {"data_dir": tmp_path, "marketplaces": slow_alpha(400)}
    with three(**changes) as venue:
        alpha = log_on(venue, "ROUTER")["ALPHA"]
        assert alpha.order("a", BUY, 100, "10.00") == []
        venue.clock(advance=0.1)
        assert alpha.amend("b", "a", BUY, 200, "10.00") == []
        venue.clock(advance=0.299)
        assert alpha.sync() == []
        venue.clock(advance=0.001)
        assert pick(alpha.sync(), 11, 150) == [("a", "0")]

    with three(**changes) as venue, Trader(venue.fix_port, "ROUTER", "ALPHA") as alpha:
        alpha.logon("141=Y")
        venue.clock(advance=0.099)
        assert alpha.sync() == []
        venue.clock(advance=0.001)
        assert pick(alpha.sync(), 11, 150, 38) == [("b", "5", "200")]


def test_latency_is_a_real_duration_on_a_fast_clock():
    clock = CONFIG["clock"] | {"speed": 600}
    with (
        three(marketplaces=slow_alpha(100), clock=clock) as venue,
        Initiator(venue.fix_port, "ROUTER", "ALPHA") as client,
    ):
        sent_us = venue.call(lambda it: it.scheduler.steady_us)
        client.send("D", order_body("a", BUY, 100, "10.00"))
        client.wait_for(lambda: client.received)

        assert venue.call(lambda it: it.marketplace("ALPHA").market.steady_us) >= sent_us + 100_000
        assert (pick(client.received, 150), client.rejects) == ([("0",)], [])


@pytest.mark.parametrize("slow_leg_is_the_better", [True, False])
def test_a_sweep_sent_together_is_no_violation_however_slow_one_leg(slow_leg_is_the_better):
    prices = {"ALPHA": "10.01", "TSXV": "10.02" if slow_leg_is_the_better else "10.00"}
    with three(marketplaces=slow_alpha(900)) as venue:
        router, maker = log_on(venue, "ROUTER"), log_on(venue, "MAKER")
        for place, price in prices.items():
            maker[place].order("iceberg", SELL, 500, price, "111=100")
        venue.clock(advance=1)

        for place, price in prices.items():
            router[place].order("leg", BUY, 100, price, IOC)
        venue.clock(advance=2)

        assert (pick(router["ALPHA"].sync(), 39)[-1], kinds(venue)) == (("2",), [])


def test_cancel_on_disconnect_reaches_an_order_that_was_still_on_its_way():
    sessions = [each | {"cancel_on_disconnect": True} for each in SESSIONS]
    with three(marketplaces=slow_alpha(100), sessions=sessions) as venue:
        alpha = log_on(venue, "ROUTER")["ALPHA"]
        alpha.order("a", BUY, 100, "10.00")
        alpha.logout()

        venue.clock(advance=1)

        order = venue.call(lambda it: it.marketplace("ALPHA").market.find("ROUTER@ALPHA", "a"))
        assert order.status == "cancelled"


def test_market_data_and_drop_copies_are_each_marketplaces_own():
    copy = {"comp_id": "COPY", "broker": 7, "role": "drop_copy", "broadcasts": False}
    with three(sessions=SESSIONS + [copy | {"marketplace": each} for each in PLACES]) as venue:
        router, maker, copies = (log_on(venue, each) for each in ("ROUTER", "MAKER", "COPY"))
        maker["ALPHA"].order("a", SELL, 300, "10.01")
        router["ALPHA"].order("b", BUY, 100, "10.01")
        for client in router.values():
            client.send("V", "262=r|263=0|264=0|267=1|269=1|146=1|55=ABC")

        assert [len(copies[place].sync()) for place in PLACES] == [0, 1, 0]
        assert [router[place].sync()[-1].get("271") for place in PLACES] == [None, "200", None]


def test_a_restart_keeps_books_violations_and_open_windows(tmp_path):
    with three(data_dir=tmp_path) as venue:
        router, maker = log_on(venue, "ROUTER"), log_on(venue, "MAKER")
        maker["ALPHA"].order("a", SELL, 100, "10.01")
        maker["TSXV"].order("t", SELL, 200, "10.02")
        router["TSXV"].order("first", BUY, 100, "10.02")
        venue.clock(advance=1)
        router["TSXV"].order("second", BUY, 100, "10.02")
        last = maker["OMEGA"].order("o", BUY, 100, "9.00")[0]

    with three(data_dir=tmp_path) as venue:
        assert (kinds(venue), nbbo(venue)) == ([("trade_through", "first")], (None, "10.01"))
        venue.clock(advance=1)
        assert [each.number for each in violations(venue)] == [1, 2]
        with Trader(venue.fix_port, "ROUTER", "ALPHA") as alpha:
            alpha.logon("141=Y")
            assert int(alpha.order("c", BUY, 100, "10.01")[0]["17"]) == int(last["17"]) + 1
        venue.clock(to="2026-03-03T10:00")

    with three(data_dir=tmp_path) as venue:
        assert kinds(venue) == []
    assert replays_cleanly(tmp_path)


def test_after_a_restart_odd_lots_trade_when_another_books_lock_goes(tmp_path):
    with three(data_dir=tmp_path) as venue:
        router, maker = log_on(venue, "ROUTER"), log_on(venue, "MAKER")
        maker["TSXV"].order("bid", BUY, 100, "10.00")
        maker["ALPHA"].order("lock", SELL, 100, "10.00")
        assert len(router["TSXV"].order("odd", SELL, 50, "10.00")) == 1

    with three(data_dir=tmp_path) as venue:
        venue.call(lambda it: it.submit(c.Cancel("MAKER@ALPHA", "x", "lock"), "ALPHA"))

        assert venue.call(lambda it: it.market.find("ROUTER", "odd").status) == "filled"


def test_marketplaces_can_join_a_stored_day_but_not_leave_it(tmp_path):
    with venue_in_thread(data_dir=tmp_path, sessions=SESSIONS[:1]) as venue:
        venue.log_on("ROUTER").order("t", SELL, 100, "10.02")
        venue.api("POST", "/api/symbols", {"symbol": "NEW", "prior_close": "2.00"})
        venue.api("POST", "/api/symbols/XYZ/halt", {"full": True})

    with three(data_dir=tmp_path) as venue, Trader(venue.fix_port, "MAKER", "ALPHA") as alpha:
        alpha.logon()
        assert pick(alpha.order("a", BUY, 100, "10.02", "21=6"), 44)[-1] == ("10.01",)
        assert pick(alpha.order("n", BUY, 100, "2.00", symbol="NEW"), 150) == [("0",)]
        assert pick(alpha.order("x", BUY, 500, "0.30", symbol="XYZ"), 6779) == [("203",)]
    assert replays_cleanly(tmp_path)

    with (
        pytest.raises(Exception, match=r"at odds.*marketplace OMEGA"),
        three(data_dir=tmp_path, marketplaces=[MARKETPLACES[0], {"comp_id": "OMEGA"}]),
    ):
        pass


def test_thresholds_go_by_the_last_sale_on_any_marketplace():
    with three(rulebook="2026") as venue:
        router, maker = log_on(venue, "ROUTER"), log_on(venue, "MAKER")
        maker["OMEGA"].order("s", SELL, 100, "8.00")
        router["OMEGA"].order("b", BUY, 100, "8.00")
        maker["TSXV"].order("s", SELL, 100, "10.00")  # 25% above it; the threshold is 15%

        assert pick(router["TSXV"].order("b", BUY, 100, "10.00"), 39, 14)[-1] == ("4", "0")
