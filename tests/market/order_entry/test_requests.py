"""Amendments, cancels, ids and Long Life's holds."""

from datetime import date
from itertools import count, permutations

import pytest
from msgspec.structs import replace

from exchange_sim.market.book.state import OrderLimits
from exchange_sim.market.model import commands as c
from exchange_sim.market.model import events as e
from exchange_sim.market.model.prices import DOLLAR, format_average
from exchange_sim.market.model.rejections import Rejection, RejectReason
from tests.support.market import DEALER, MID, Floor


def test_an_amended_quantity_is_the_total(market):
    buy = market.buy(1_000, "10.00")
    market.sell(400, "10.00")

    assert buy.amend(quantity=700) is None
    assert [buy.amend(quantity=400), buy.amend(quantity=300)] == [RejectReason.BELOW_FILLED] * 2
    assert (buy.state, market.bids) == (("partly_filled", 400, 300), [(300, "10.00")])


def test_each_request_in_a_chain_is_answered(market):
    buy = market.buy(100, "10.00")
    first = buy.ticket

    assert [buy.amend(price="10.01"), buy.amend(price="10.02")] == [None, None]
    [stale] = market.do(c.Cancel(first.owner, "X", first.client_id))
    assert (stale.reason, stale.status) == (RejectReason.STALE_ID, "new")
    assert [buy.cancel(), buy.cancel()] == [None, RejectReason.TOO_LATE]


def test_ids_belong_to_their_session(market):
    mine = market.buy(100, "10.00", broker=2, client_id="A")

    [refused] = market.do(c.Cancel("BROKER5", "B", "A"))
    theirs = market.buy(100, "10.00", broker=5, client_id="A")

    assert (refused.reason, mine.status, theirs.status) == (
        RejectReason.UNKNOWN_ORDER,
        "new",
        "new",
    )


def test_an_id_is_used_once_even_after_its_order_has_finished(market):
    buy = market.buy(100, "10.00", broker=2, client_id="A")
    market.sell(200, "10.00")

    assert market.buy(100, "10.00", broker=2, client_id="A").reason == RejectReason.DUPLICATE_ID
    [answer] = market.do(c.Enter(buy.ticket, possible_resend=True))
    assert (answer.order_id, answer.news, answer.status) == (buy.id, e.StatusGiven("A"), "filled")
    assert len(market.trades) == 1


def test_a_rejected_order_uses_up_its_id(market):
    market.buy(0, "10.00", broker=2, client_id="A")

    assert market.buy(100, "10.00", broker=2, client_id="A").reason == RejectReason.DUPLICATE_ID


def test_status_is_given_only_to_the_owner(market):
    buy = market.buy(100, "10.00")

    [answer] = market.do(c.AskStatus(replace(buy.ticket, owner="OTHER"), buy.id))

    assert answer.news.reason == RejectReason.UNKNOWN_ORDER


def test_a_partial_fill_keeps_its_place_and_a_full_one_leaves_nothing(market):
    first, second = market.buy(300, "10.00"), market.buy(100, "10.00")
    market.sell(100, "10.00")

    assert market.sell(500, "10.00").fills == [(first, 200, "10.00"), (second, 100, "10.00")]
    assert (market.bids, market.asks) == ([], [(200, "10.00")])


def test_the_average_price_comes_from_the_exact_notional(market):
    market.sell(100, "10.01")
    market.sell(200, "10.02")

    last = market.buy(300, "10.02").reports[-1]

    assert format_average(last.notional, last.filled) == "10.016667"


def test_the_days_limit_on_orders():
    market = Floor(limits=OrderLimits(orders_per_day=2))

    assert [market.buy(100, "10.00").reason for _ in range(3)] == [
        None,
        None,
        RejectReason.OVER_LIMIT,
    ]


@pytest.mark.parametrize(
    ("terms", "changes", "keeps"),
    [
        ({}, {"quantity": 400}, True),
        ({}, {"quantity": 600}, False),
        ({}, {"short": True}, True),
        ({}, {"duration": "gtc"}, True),
        ({}, {"display": 100}, False),
        ({}, {"display": 500}, True),
        ({"display": 500}, {"quantity": 900}, False),
        ({}, {"quantity": 550}, True),
        ({"price": "10.01"}, {"price": "10.00"}, False),
        ({"display": 200}, {"quantity": 5_000}, True),
        ({"display": 200}, {"display": 100}, True),
        ({"display": 200}, {"display": 300}, False),
        ({"display": 200}, {"display": None}, False),
        ({"dark": True}, {"quantity": 400}, True),
        ({"dark": True}, {"quantity": 600}, False),
        ({"quantity": 50}, {"quantity": 40}, True),
        ({"quantity": 30}, {"quantity": 40}, False),
    ],
)
def test_which_amendments_keep_time_priority(terms, changes, keeps):
    market = Floor("2021")
    first = market.sell(**{"quantity": 500, "price": "10.00", **terms})
    size = 40 if first.ticket.quantity < 100 else 100
    second = market.sell(size, "10.00", dark=first.ticket.dark)

    assert first.amend(**changes) is None
    assert market.buy(size, "10.00").fills == [(first if keeps else second, size, "10.00")]


def test_an_iceberg_that_drops_its_display_shows_all_it_has(market):
    iceberg = market.sell(1_000, "10.00", display=500)
    market.buy(400, "10.00")

    iceberg.amend(quantity=800, display=None)

    assert market.asks == [(400, "10.00")]


def test_an_amendment_can_trade(market):
    buy, sell = market.quote("10.00", "10.02")

    buy.amend(price="10.03")

    assert [type(report.news) for report in buy.reports] == [e.Accepted, e.Amended, e.Filled]
    assert buy.fills == [(sell, 100, "10.02")]


KEYED = {"self_trade": "newest", "self_trade_key": "K"}


@pytest.mark.parametrize(
    ("terms", "change", "named"),
    [
        ({}, {"side": -1}, "side"),
        ({}, {"symbol": "XYZ"}, "symbol"),
        ({}, {"cross": "regular"}, "cross type"),
        ({}, {"protection": "cancel"}, "order protection"),
        ({}, {"post_only": True}, "post only"),
        ({}, {"anonymous": True}, "anonymous"),
        ({"anonymous": True}, {"anonymous": False}, "anonymous"),
        ({}, {"jitney": True}, "jitney"),
        ({}, {"bypass": True}, "bypass"),
        ({}, {"long_life": True}, "Long Life"),
        ({}, {"dark": True}, "dark"),
        (MID, {"peg": "primary"}, "peg type"),
        (MID, {"conditional": "opt_in"}, "conditional type"),
        (MID, {"contra_midpoint": "only"}, "CMO+"),
        (MID, {"provide_dark": True}, "provide dark"),
        (KEYED, {"self_trade": "oldest"}, "self-trade instruction"),
        (KEYED, {"self_trade_key": "L"}, "self-trade key"),
        ({"duration": "close"}, {"closing_offset": True}, "Closing Offset"),
        ({}, {"duration": "ioc"}, "duration"),
        ({"duration": "close"}, {"duration": "day"}, "duration"),
        ({}, {"stop_price": "11"}, "on-stop"),
        ({"stop_price": "11"}, {"stop_price": None}, "on-stop"),
    ],
)
def test_what_an_amendment_cannot_change(terms, change, named):
    market = Floor("2026")

    assert market.buy(100, "10.00", **terms).amend(**change) == RejectReason.NOT_AMENDABLE
    assert named in market.events(e.CancelRejected)[0].text


DURATIONS = {
    "day": {"duration": "day", "expires": None},
    "gtc": {"duration": "gtc", "expires": None},
    "gtd": {"duration": "gtd", "expires": date(2026, 3, 3)},
}


@pytest.mark.parametrize(("old", "new"), list(permutations(DURATIONS, 2)))
def test_an_amendment_moves_among_day_gtc_and_gtd(market, old, new):
    buy = market.buy(100, "10.00", **DURATIONS[old])

    assert buy.amend(**DURATIONS[new]) is None

    nights_survived = 0
    for day in (2, 3):
        market.to("17:00", date(2026, 3, day))
        nights_survived += buy.status == "new"
    assert nights_survived == {"day": 0, "gtd": 1, "gtc": 2}[new]


def test_repeating_an_orders_price_does_not_undo_a_repricing(market):
    market.away("10.00", "10.02")
    buy = market.buy(200, "10.05", protection="reprice")
    market.away("10.00", "10.10")

    buy.amend(quantity=100)

    assert market.bids == [(100, "10.01")]


@pytest.mark.parametrize(
    ("terms", "changes", "keeps"),
    [
        ({"stop_price": "11.00"}, {"quantity": 100}, True),
        ({"stop_price": "11.00"}, {"quantity": 300}, False),
        ({"stop_price": "11.00"}, {"stop_price": "11.01"}, False),
        ({"duration": "close"}, {"quantity": 100}, True),
        ({"duration": "close"}, {"quantity": 300}, False),
        ({"dark": True}, {"quantity": 300}, False),
        ({"dark": True, "peg": "primary"}, {"peg_offset": "-0.01"}, False),
        ({"conditional": "conditional", "quantity": 9_000}, {"quantity": 8_000}, True),
        ({"conditional": "conditional", "quantity": 9_000}, {"quantity": 9_100}, False),
    ],
)
def test_a_hidden_order_loses_its_time_when_it_grows_or_moves(market, terms, changes, keeps):
    buy = market.buy(**{"quantity": 200, "price": "10.00", **terms})

    buy.amend(**changes)

    assert buy.news(e.Amended)[0].kept_priority == keeps


def test_a_request_for_an_unknown_order_uses_up_its_id(market):
    buy = market.buy(100, "10.00", broker=7)
    unknown = c.Cancel("BROKER7", "C1", "nothing")

    answers = [unknown, replace(unknown, possible_resend=True), unknown]
    answers.append(c.Cancel("BROKER7", "C1", buy.ticket.client_id))

    assert [market.do(request)[0].reason for request in answers] == [
        *[RejectReason.UNKNOWN_ORDER] * 2,
        *[RejectReason.DUPLICATE_ID] * 2,
    ]
    assert market.buy(100, "10.00", broker=7, client_id="C1").reason == RejectReason.DUPLICATE_ID
    assert market.buy(100, "10.00", broker=8, client_id="C1").reason is None


def test_a_resent_cancel_is_answered_under_its_own_id(market):
    market.buy(100, "10.00", broker=7, client_id="A")
    market.do(c.Cancel("BROKER7", "C1", "A"))

    [answer] = market.do(c.Cancel("BROKER7", "C1", "A", possible_resend=True))

    assert (answer.news, answer.status) == (e.StatusGiven("C1", original_id="A"), "cancelled")


def test_a_rejected_request_names_the_last_accepted_id(market):
    buy = market.buy(100, "10.00", broker=7, client_id="A")
    buy.amend(price="10.01")

    [answer] = market.do(c.Cancel("BROKER7", "C1", "A"))

    assert (answer.reason, answer.accepted_id) == (RejectReason.STALE_ID, buy.ticket.client_id)


def test_one_id_serves_a_whole_mass_cancel(market):
    orders = [market.buy(100, "10.00", broker=7) for _ in range(2)]

    for order in orders:
        market.do(c.Cancel("BROKER7", "M", order.ticket.client_id, mass=True))

    assert [order.text for order in orders] == ["Cancelled by a mass cancel request"] * 2


def test_fills_show_a_held_request_and_the_cancel_does_not(market):
    buy = market.buy(200, "10.00", long_life=True)
    buy.cancel()
    market.sell(100, "10.00")
    market.do(c.CancelByExchange(buy.id))

    fill, cancel = buy.reports[-2:]

    assert (fill.status, fill.pending) == ("partly_filled", "pending_cancel")
    assert (cancel.status, cancel.pending) == ("cancelled", None)


def test_long_lifes_second_starts_again_at_a_stops_trigger(market):
    stop = market.buy(100, "10.00", stop_price="10.05", long_life=True)
    market.advance(5)
    market.print_at("10.05")

    stop.cancel()
    market.advance(1.004)
    assert stop.status == "pending_cancel"
    market.advance(0.007)
    assert stop.status == "cancelled"


@pytest.mark.parametrize("dark", [False, True])
def test_long_lifes_second_does_not_start_again_at_an_amendment(market, dark):
    buy = market.buy(100, "10.00", long_life=True, dark=dark)
    buy.amend(price="10.01")
    assert buy.status == "pending_amend"
    market.advance(1.011)

    buy.cancel()
    market.advance(0.011)

    assert buy.status == "cancelled"


def test_random_delays_and_displays_follow_the_seed_and_not_the_ids():
    def draws(prefix, seed=1, bystanders=0):
        market = Floor("2026", seed=seed)
        market.next_id = map(f"{prefix}{{}}".format, count()).__next__
        for _ in range(bystanders):
            market.buy(100, "9.00", broker=3)
        market.buy(100, "9.50", broker=7, long_life=True).cancel()
        market.buy(100, broker=7, dark=True, contra_midpoint="only")
        market.sell(90_000, "10.50", broker=7, display=40_000, display_range=30_000)
        return [due_us - market.market.steady_us for due_us, _ in market.market.timers], market.asks

    assert draws("A") == draws("093015-") == draws("A", bystanders=3) != draws("A", seed=2)


def test_long_life_holds_a_request_for_its_second_and_a_random_delay(market):
    buy = market.buy(100, "10.00", long_life=True)
    market.advance(0.4)

    assert [buy.cancel(), buy.cancel()] == [None, RejectReason.ALREADY_PENDING]
    market.advance(0.604_999)
    assert buy.status == "pending_cancel"
    market.advance(0.005_001)
    assert buy.status == "cancelled"


def test_after_its_second_a_long_life_request_waits_only_the_delay(market):
    buy = market.buy(100, "10.00", long_life=True)
    market.advance(5)

    buy.amend(price="10.01")
    market.advance(0.004_999)
    assert (buy.status, market.bids) == ("pending_amend", [(100, "10.00")])
    market.advance(0.005_001)
    assert (buy.status, market.bids) == ("new", [(100, "10.01")])


def test_a_fill_that_completes_the_order_beats_a_held_cancel(market):
    buy = market.buy(200, "10.00", long_life=True)
    buy.cancel()

    market.sell(100, "10.00")
    assert market.events(e.CancelRejected) == []
    market.sell(100, "10.00")
    market.advance(2)

    [refused] = market.events(e.CancelRejected)
    assert (refused.reason, refused.status, buy.status) == (
        RejectReason.TOO_LATE,
        "filled",
        "filled",
    )


def test_a_held_amendment_is_checked_again_when_it_is_released(market):
    buy = market.buy(500, "10.00", long_life=True)
    buy.amend(quantity=300)
    market.sell(300, "10.00")

    market.advance(2)

    assert [each.reason for each in market.events(e.CancelRejected)] == [RejectReason.BELOW_FILLED]
    assert market.bids == [(200, "10.00")]


@pytest.mark.parametrize("by", ["disconnect", "trading services"])
def test_the_exchanges_own_cancels_do_not_wait_for_long_life(market, by):
    buy = market.buy(100, "10.00", broker=7, long_life=True)

    market.do(c.Disconnected("BROKER7") if by == "disconnect" else c.CancelByExchange(buy.id))

    assert buy.status == "cancelled"


def test_a_smaller_market_order_lets_a_delayed_symbol_open():
    market = Floor(at="09:00")
    buy, sell = market.buy(300), market.sell(100, "10.00")
    market.to("09:30")

    buy.amend(quantity=100)

    assert market.trades == [(buy, sell, 100, "10.00")]


@pytest.mark.parametrize("stop_price", [None, "9.50"])
def test_a_triggered_stop_is_amended_as_a_limit_order_whatever_its_trigger(market, stop_price):
    stop = market.buy(200, "10.00", stop_price="9.00")

    assert stop.amend(quantity=100, stop_price=stop_price) is None
    assert market.bids == [(100, "10.00")]


def test_an_expiry_time_must_be_after_now_and_is_enough_for_a_gtd_order(market):
    now_us, day_us = market.scheduler.now_us, 86_400_000_000
    assert market.buy(100, "10.00", expires_us=now_us).reason == RejectReason.BAD_EXPIRY
    buy = market.buy(100, "10.00", duration="gtd", expires_us=now_us + day_us)

    market.advance(86_399)
    assert buy.status == "new"
    market.advance(1)
    assert buy.status == "cancelled"


def test_a_request_that_names_no_order_is_answered_in_the_gateways_words(market):
    unknown = Rejection(RejectReason.UNKNOWN_ORDER, "Unknown order: no OrderID X")

    [answer] = market.do(c.Cancel("BROKER7", "C1", "", problem=unknown))

    assert (answer.reason, answer.text) == unknown


@pytest.mark.parametrize(
    ("terms", "reason"),
    [
        ({"quantity": 1}, None),
        ({"quantity": 0}, RejectReason.BAD_QUANTITY),
        ({"quantity": 10**9}, RejectReason.OVER_LIMIT),
        ({"price": "0"}, RejectReason.BAD_PRICE),
        ({"price": "100000"}, RejectReason.OVER_LIMIT),
        ({"dark": True, "peg": "primary", "peg_offset": "0.002"}, RejectReason.OFF_TICK),
    ],
)
def test_the_ends_of_the_ranges(market, terms, reason):
    assert market.buy(**{"quantity": 100, "price": "9.00"} | terms).reason == reason


def test_a_refused_request_names_itself_and_its_order(market):
    order = market.buy(100, "9.00", broker=7)

    (too_small,) = market.do(c.Amend("BROKER7", "A", "#1", replace(order.ticket, quantity=0)))
    (unknown,) = market.do(c.Cancel("BROKER7", "C", "other"))

    assert [(each.request_id, each.order_id, each.status) for each in (too_small, unknown)] == [
        ("A", order.id, "new"), ("C", "", "rejected"),
    ]  # fmt: skip


@pytest.mark.parametrize("by_order_id", [False, True])
def test_an_orders_status_is_found_by_either_of_its_ids(market, by_order_id):
    order = market.buy(100, "9.00")
    asked = replace(order.ticket, client_id="") if by_order_id else order.ticket

    (report,) = market.do(c.AskStatus(asked, order.id if by_order_id else "", "R1"))

    assert (report.order_id, report.status, report.news.request_id) == (order.id, "new", "R1")


def test_the_ids_of_refused_requests_stay_used_through_a_restart(market):
    order = market.buy(100, "9.00", broker=7)
    market.do(c.Amend("BROKER7", "A", "#1", replace(order.ticket, quantity=0)))
    market.do(c.Cancel("BROKER7", "C", "other"))

    market.restart()

    assert [market.buy(100, "9.00", broker=7, client_id=used).text for used in "AC"] == [
        f"Duplicate ClOrdID: A was already used for order {order.id}",
        "Duplicate ClOrdID: C was already used for a request for an unknown order",
    ]
    assert order.cancel() is None


def test_a_dark_order_must_be_left_with_whole_board_lots(market):
    market.sell(300, "10.00", dark=True)
    buy = market.buy(500, "10.00", dark=True)
    market.do(c.Correct(1, quantity=250))

    assert buy.amend(quantity=600) == RejectReason.NOT_BOARD_LOTS


def test_an_order_amended_to_a_market_order_takes_the_extended_sessions_price(market):
    buy = market.buy(100, "9.00")
    market.to("16:15")

    buy.amend(price=None)

    assert market.bids == [(100, "10.00")]


def test_an_amended_stop_still_waits_for_its_trigger(market):
    market.sell(100, "10.05")
    stop = market.buy(100, "10.05", stop_price="10.05")

    stop.amend(quantity=200)

    assert (stop.fills, market.bids) == ([], [])


@pytest.mark.parametrize(("old", "new", "meets"), [(200, 150, True), (150, 100, False)])
def test_an_amendment_books_or_removes_an_odd_part(market, old, new, meets):
    buy = market.buy(old, "10.00")

    buy.amend(quantity=new)

    assert market.sell(50, "10.00").fills == [(buy if meets else DEALER, 50, "10.00")]


def test_a_new_display_range_is_used_from_the_next_refresh():
    market = Floor("2026")
    iceberg = market.buy(50_000, "10.00", display=500)

    iceberg.amend(display_range=400)
    shown = []
    for _ in range(12):
        shown.append(market.bids[0][0])
        market.sell(shown[-1], "10.00")

    assert shown[0] == 500
    assert {500} < {500, *shown} <= set(range(100, 1_000, 100))


@pytest.mark.parametrize("terms", [{"dark": True}, {"protection": "reprice"}])
@pytest.mark.parametrize(("away_ask", "reason"), [("10.01", None), ("10.02", 204)])
def test_post_only_is_judged_at_the_price_that_the_away_quote_allows(
    market, terms, away_ask, reason
):
    market.away("10.00", away_ask)
    market.sell(100, "10.02")

    assert market.buy(100, "10.05", post_only=True, **terms).reason == reason


def test_a_post_only_amendment_is_judged_on_what_is_still_open(market):
    buy = market.buy(200, "10.00", post_only=True)
    market.sell(100, "10.00")
    market.sell(100, "10.02")

    assert buy.amend(price="10.02") == RejectReason.WOULD_TRADE
    assert buy.amend(price="10.02", quantity=150) is None  # only an odd lot is left


def test_an_odd_lot_amended_to_the_size_of_a_contra_trades_with_it(market):
    sell, buy = market.sell(40, "10.00"), market.buy(50, "10.00")

    buy.amend(quantity=40)

    assert buy.fills == [(sell, 40, "10.00")]


def test_an_icebergs_displays_do_not_depend_on_its_owners_later_orders():
    def displays(others):
        market = Floor("2026")
        market.buy(50_000, "10.00", display=1_000, display_range=900, broker=7)
        for _ in range(others):
            market.sell(100, "11.00", broker=7)
        return [market.sell(market.bids[0][0], "10.00").filled for _ in range(6)]

    assert displays(others=0) == displays(others=3)


def test_a_request_cannot_take_a_client_id_that_an_order_has_used(market):
    first, second = (market.buy(100, "10.00", broker=7).ticket for _ in range(2))

    (refused,) = market.do(c.Cancel(first.owner, second.client_id, first.client_id))

    assert (refused.action, refused.reason) == ("cancel", RejectReason.DUPLICATE_ID)
    assert market.bids == [(200, "10.00")]


def test_a_held_cancel_is_released_after_a_restart(market):
    buy = market.buy(100, "10.00", long_life=True)
    buy.cancel()

    market.restart()
    market.advance(1.1)

    assert buy.status == "cancelled"


def test_an_order_amended_to_market_in_the_extended_session_keeps_its_one_price():
    market = Floor(at="16:20")
    buy = market.buy(100, "10.00")

    assert buy.amend(price=None, quantity=200) is None
    assert [amended.price for amended in buy.reports] == [10 * DOLLAR] * 2


def test_a_protected_post_only_order_is_judged_at_its_own_limit(market):
    market.away("9.95", "10.05")
    market.sell(100, "10.03")

    assert market.buy(100, "10.00", post_only=True, protection="reprice").reason is None


def test_an_order_id_begins_with_its_side(market):
    assert [order.id[0] for order in market.quote("10.00", "10.01")] == ["B", "S"]


def test_a_cancels_answer_carries_its_id_and_a_refusal_says_what_it_refuses(market):
    ticket = market.buy(100, "10.00").ticket

    (cancelled,) = market.do(c.Cancel(ticket.owner, "cancel", ticket.client_id))
    (refused,) = market.do(c.Amend(ticket.owner, "amend", ticket.client_id, ticket))

    assert (cancelled.news.request_id, refused.action) == ("cancel", "amend")


def test_a_held_amendment_that_is_refused_later_gives_the_orders_status(market):
    buy = market.buy(500, "10.00", long_life=True)
    buy.amend(quantity=200)
    market.sell(300, "10.00")

    market.advance(1.1)

    (refused,) = market.events(e.CancelRejected)
    assert (refused.order_id, refused.status) == (buy.id, "partly_filled")
    assert refused.reason == RejectReason.BELOW_FILLED
