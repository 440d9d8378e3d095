"""The opening call, delayed openings and halts."""

import pytest

from exchange_sim.market.model.commands import AddSymbol, OpenNow
from exchange_sim.market.model.events import CallResult, Filled, SymbolChanged, Trade
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.prices import parse_price
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.scheduler.calendar import toronto
from tests.support.market import CLOSE, DEALER, Floor


@pytest.fixture
def market():
    return Floor(at="09:00")


@pytest.mark.parametrize(
    ("prior_close", "buys", "sells", "price", "decided_by"),
    [
        ("10.00", [(200, "10.02")], [(100, "10.00"), (100, "10.02")], "10.02", "most volume"),
        ("10.00", [(100, "10.01"), (100, "10.00")], [(100, "10.00")], "10.01", "least imbalance"),
        ("10.02", [(100, "10.05")], [(100, "10.00")], "10.02", "nearest price"),
        ("10.025", [(100, "10.05")], [(100, "10.00")], "10.03", "higher price"),
        ("10.00", [(1_000, "10.05")], [(500, "10.00")], "10.05", "better-priced orders fill"),
        ("10.05", [(500, "10.05")], [(1_000, "10.00")], "10.00", "better-priced orders fill"),
        ("10.00", [(100, None)], [(100, None)], "10.00", "nearest price"),
    ],
)
def test_the_opening_price(prior_close, buys, sells, price, decided_by):
    market = Floor(at="09:00", prior_close=prior_close)
    for order in buys:
        market.buy(*order)
    for order in sells:
        market.sell(*order)

    market.to("09:30")

    assert (market.last_sale, market.events(CallResult)[0].decided_by) == (price, decided_by)


def test_the_opening_allocation(market):
    at_price = market.sell(300, "10.00", display=100)
    own_at_price = market.sell(100, "10.00", broker=7)
    better = market.sell(300, "9.99", display=100)
    own_better = market.sell(100, "9.99", broker=7)
    buy = market.buy(1_000, "10.00", broker=7)

    market.to("09:30")

    assert [fill[:2] for fill in buy.fills] == [
        (own_better, 100), (better, 100), (own_at_price, 100), (at_price, 100),
        (better, 200), (at_price, 200),
    ]  # fmt: skip


def test_an_icebergs_reserve_takes_part_and_the_book_is_not_left_crossed(market):
    iceberg = market.buy(1_000, "10.00", display=100)
    market.sell(700, "9.98")

    market.to("09:30")

    assert (iceberg.filled, market.bids, market.asks) == (700, [(100, "10.00")], [])


@pytest.mark.parametrize(
    ("protection", "state", "best_bid"),
    [
        ("directed", ("filled", 500, 0), []),
        ("reprice", ("partly_filled", 100, 400), [(100, "10.00")]),
        ("cancel", ("cancelled", 100, 0), []),
    ],
)
def test_a_book_that_the_call_leaves_crossed_is_uncrossed(market, protection, state, best_bid):
    """The displayed bids take the call's volume, which leaves a reserve above the next offer."""
    market.away("9.98", "10.01")
    iceberg = market.buy(500, "10.05", display=100, protection=protection)
    market.buy(400, "10.01")
    market.sell(500, "10.00")
    market.sell(500, "10.02")

    market.to("09:30")

    assert (iceberg.state, market.bids) == (state, best_bid)


def test_the_remainder_of_an_on_open_order_is_cancelled(market):
    on_open = market.buy(300, "10.00", duration="open")
    market.sell(100, "10.00")

    market.to("09:30")

    assert on_open.state == ("cancelled", 100, 0)


@pytest.mark.parametrize("cure", ["a contra", "a cancel"])
def test_a_delayed_symbol_opens_as_soon_as_guaranteed_orders_can_fill(market, cure):
    buy = market.buy(300)
    market.sell(100, "10.00")
    market.to("09:45")
    assert (market.listing.state, market.trades) == ("opening_delayed", [])

    market.sell(200, "10.01") if cure == "a contra" else buy.cancel()

    assert [each.change for each in market.events(SymbolChanged)] == ["opening_delayed", "resumed"]
    assert buy.filled == (300 if cure == "a contra" else 0)


@pytest.mark.parametrize(("choice", "on_tape"), [("manage", False), ("newest", True)])
@pytest.mark.parametrize(("terms", "call"), [({}, "09:30"), (CLOSE, "16:00")])
def test_only_self_trade_management_acts_in_a_call(market, terms, call, choice, on_tape):
    for enter in (market.buy, market.sell):
        enter(100, "10.00", broker=7, self_trade=choice, self_trade_key="K", **terms)

    market.to(call)

    assert [(trade.quantity, trade.on_tape) for trade in market.events(Trade)] == [(100, on_tape)]


def test_a_halt_gathers_orders_and_reopens_with_a_call_near_the_last_sale(market):
    market.to("10:00")
    market.print_at("10.20")
    market.halt()
    buy, sell = market.buy(100, "10.30"), market.sell(100, "10.10")
    assert (buy.fills, market.buy(100, duration="ioc").reason) == ([], RejectReason.HALTED)

    market.resume()

    assert buy.fills == [(sell, 100, "10.20")]


def test_a_full_halt_takes_only_cancels(market):
    buy = market.buy(100, "10.00")
    market.halt(full=True)

    answers = [market.buy(100, "10.00").reason, buy.amend(quantity=200), buy.cancel()]

    assert answers == [RejectReason.HALTED, RejectReason.HALTED, None]


def test_a_market_order_that_shows_less_ends_the_delay(market):
    buy, sell = market.buy(1_000), market.sell(300, "10.00")
    market.to("09:30")
    assert market.trades == []

    buy.amend(display=300)

    assert buy.fills == [(sell, 300, "10.00")]


def test_a_managed_self_trade_alone_sets_no_opening_price():
    market = Floor(at="09:00")
    terms = {"broker": 7, "self_trade": "manage", "self_trade_key": "K"}
    buy, sell = market.buy(100, "10.05", **terms), market.sell(100, "10.05", **terms)

    market.to("09:30")

    assert market.trades == [(buy, sell, 100, "10.05")]
    assert (market.listing.opening_price, market.last_sale) == (None, "10.00")


def changes(market):
    return [each.change for each in market.events(SymbolChanged)]


def test_only_the_displayed_part_of_a_better_priced_order_must_fill(market):
    iceberg = market.buy(1_000, "10.05", display=100)
    market.sell(500, "10.00")

    market.to("09:30")

    assert [fill[1:] for fill in iceberg.fills] == [(100, "10.00"), (400, "10.00")]


def test_the_heavier_side_takes_in_its_own_order_and_is_active(market):
    at_price = market.buy(200, "10.00", display=100)
    better = market.buy(200, "10.01", display=100)
    sell = market.sell(300, "10.00")

    market.to("09:30")

    assert [contra for contra, _, _ in sell.fills] == [better, better, at_price]
    assert [order.news(Filled)[0].active for order in (better, sell)] == [True, False]


@pytest.mark.parametrize(("sold", "buy_is_active"), [(100, True), (200, False)])
def test_with_equal_sides_the_buys_are_active(market, sold, buy_is_active):
    buy, sell = market.buy(100, "10.00"), market.sell(sold, "10.00")

    market.to("09:30")

    flags = [order.news(Filled)[0].active for order in (buy, sell)]
    assert flags == [buy_is_active, not buy_is_active]


def test_dark_orders_and_odd_lots_trade_straight_after_the_call(market):
    market.buy(100, "10.00")
    market.sell(200, "10.00")
    dark, odd = market.buy(100, "10.00", dark=True), market.buy(50, "9.00")
    market.sell(50, "9.00")

    market.to("09:30")

    assert [trade.session for trade in market.events(Trade)] == ["opening"] + ["continuous"] * 2
    assert (dark.filled, odd.filled) == (100, 50)


@pytest.mark.parametrize("buy_first", [True, False])
def test_after_a_call_the_dealer_fills_an_odd_lot_before_another_at_a_worse_price(
    market, buy_first
):
    market.quote("10.00", "10.02")
    entries = [lambda: market.buy(50, "10.50"), lambda: market.sell(50, "10.40")]
    buy = [enter() for enter in entries[:: 1 if buy_first else -1]][0 if buy_first else 1]

    market.to("09:30")

    assert buy.fills == [(DEALER, 50, "10.02")]


def test_post_only_and_order_protection_do_not_act_in_a_call(market):
    market.away("9.90", "9.95")
    buy = market.buy(100, "10.00", protection="cancel")
    sell = market.sell(100, "10.00", post_only=True)

    market.to("09:30")

    assert market.trades == [(buy, sell, 100, "10.00")]


@pytest.mark.parametrize(("sold", "filled"), [(200, 250), (100, 100)])
def test_an_on_open_odd_part_fills_with_the_dealer_once_its_board_lots_have(market, sold, filled):
    buy = market.buy(250, "10.00", duration="open")
    market.sell(sold, "10.00")

    market.to("09:30")

    assert buy.state[1:] == (filled, 0)


def test_a_symbol_still_delayed_at_the_close_has_no_closing_call(market):
    on_open = market.buy(100, duration="open")
    moc_orders = market.buy(100, **CLOSE), market.sell(100, **CLOSE)

    market.to("16:00")

    assert (market.trades, market.close) == ([], None)
    assert [order.status for order in (on_open, *moc_orders)] == ["cancelled"] * 3


def test_open_now_trades_what_it_can_and_books_a_market_orders_remainder(market):
    buy, sell = market.buy(500), market.sell(200, "10.03")
    market.to("09:40")

    market.do(OpenNow("ABC"))

    assert (buy.fills, market.bids) == ([(sell, 200, "10.03")], [(300, "10.03")])
    assert (market.listing.state, changes(market)) == ("continuous", ["opening_delayed", "resumed"])


@pytest.mark.parametrize("state", ["pre_open", "continuous", "halted"])
def test_only_a_delayed_symbol_can_be_opened_now(market, state):
    if state == "halted":
        market.buy(100)
    if state != "pre_open":
        market.to("09:30")
    if state == "halted":
        market.halt()

    with pytest.raises(RejectionError, match=f"ABC is {state}") as error:
        market.do(OpenNow("ABC"))

    assert error.value.reason == RejectReason.WRONG_STATE


def opening_at(price, rulebook="2026", **listing):
    market = Floor(rulebook, at="09:00", **listing)
    market.print_at(price, quantity=1_000)
    market.to("09:30")
    return market


@pytest.mark.parametrize(
    ("price", "where", "state"),
    [
        ("11.50", {}, "continuous"),
        ("11.51", {}, "opening_delayed"),
        ("8.50", {}, "continuous"),
        ("8.49", {}, "opening_delayed"),
        ("11.01", {"circuit_breaker": True}, "opening_delayed"),
        ("2.60", {"prior_close": "2.00"}, "continuous"),
        ("2.61", {"prior_close": "2.00"}, "opening_delayed"),
        ("25.00", {"rulebook": "2021"}, "continuous"),
    ],
)
def test_an_opening_beyond_the_thresholds_percentage_is_delayed(price, where, state):
    market = opening_at(price, **where)

    assert (market.listing.state, len(market.trades)) == (state, state == "continuous")


def test_a_price_move_delays_the_opening_once_for_five_minutes_while_orders_go_on():
    market = opening_at("12.00")
    assert market.events(SymbolChanged)[0].text == (
        "Opening delayed for 5 minutes: 12.00 is more than 15% from the prior close, 10.00"
    )
    assert market.buy(100, "11.00").cancel() is None
    market.to("09:34:59.999")
    assert market.trades == []

    market.to("09:35")

    assert (market.last_sale, changes(market)) == ("12.00", ["opening_delayed", "resumed"])


def test_the_delay_runs_its_course_even_if_the_price_comes_back():
    market = opening_at("12.00")

    market.sell(5_000, "10.00")
    market.buy(5_000, "10.00")
    assert market.trades == []
    market.to("09:35")
    assert market.last_sale == "10.00"


@pytest.mark.parametrize(("resumed", "opens"), [("09:32", "09:35"), ("09:40", "09:40")])
def test_a_halt_does_not_shorten_the_delay_on_a_price_move(resumed, opens):
    market = opening_at("12.00")
    market.halt()
    market.to(resumed)

    market.resume()
    announced = changes(market)[-1]
    market.to("10:00")

    assert announced == ("resumed" if resumed == opens else "opening_delayed")
    assert [f"{toronto(trade.time_us):%H:%M}" for trade in market.events(Trade)] == [opens]


def test_open_now_ends_a_delay_on_a_price_move():
    market = opening_at("12.00")

    market.do(OpenNow("ABC"))
    market.to("09:40")

    assert (market.last_sale, len(market.events(CallResult))) == ("12.00", 2)


def test_after_the_delay_guaranteed_orders_must_still_fill():
    market = opening_at("12.00")
    buy = market.buy(2_000)
    market.to("09:40")
    assert market.trades == []

    market.sell(1_000, "12.00")

    assert buy.filled == 2_000


def test_a_late_first_opening_can_be_delayed_by_its_price_but_a_reopening_cannot():
    market = Floor("2026", at="09:00")
    market.halt()
    market.print_at("12.00")
    market.to("11:00")
    market.resume()
    assert market.listing.state == "opening_delayed"
    market.to("11:05")

    market.halt()
    market.print_at("20.00")
    market.resume()

    assert [trade[-1] for trade in market.trades] == ["12.00", "20.00"]


@pytest.mark.parametrize(
    ("terms", "cancels", "state"),
    [({}, 0, "continuous"), ({}, 1, "opening_delayed"), ({"dark": True}, 0, "opening_delayed")],
)
def test_every_open_lit_market_order_counts_towards_the_guarantee(terms, cancels, state):
    market = Floor(at="09:00")
    market.buy(100)
    market.buy(100)
    for sell in [market.sell(100), market.sell(100, **terms)][:cancels]:
        sell.cancel()

    market.to("09:30")

    assert market.listing.state == state


def test_cancelled_orders_no_longer_count_towards_the_guarantee():
    market = Floor(at="09:00")
    market.buy(900)
    market.buy(100).cancel()
    market.sell(400)
    market.sell(100).cancel()
    market.sell(700, "10.00").amend(quantity=500)
    market.sell(100, "10.00").cancel()

    market.to("09:30")

    assert market.listing.opening_price == 1_000_000


def test_a_delay_is_announced_again_when_a_halt_ends():
    market = Floor(at="09:00")
    market.buy(100)
    market.to("09:31")

    market.halt()
    market.resume()

    assert changes(market) == ["opening_delayed", "halted", "resumed", "opening_delayed"]


def test_market_odd_lots_enter_after_the_call_in_time_order():
    market = Floor(at="09:00")
    market.quote("10.00", "10.02")
    first, second = market.buy(50), market.buy(40)

    market.to("09:30")

    assert [buy for buy, *_ in market.trades] == [first, second]


def test_a_larger_reserve_keeps_a_market_icebergs_place_in_the_call():
    market = Floor(at="09:00")
    first = market.sell(200, display=100)
    market.sell(100)
    first.amend(quantity=300)
    buy = market.buy(1_000, "10.00")

    market.to("09:30")

    assert buy.fills[0] == (first, 100, "10.00")


def test_a_threshold_stops_the_uncrossing_of_a_book_with_no_call():
    market = Floor("2026", rules={"calls": False})
    market.halt()
    sell, buy = market.sell(100, "12.00"), market.buy(100, "12.00")

    market.resume()

    assert (sell.status, buy.status, market.trades) == ("new", "cancelled", [])


def test_a_symbol_listed_before_the_opening_can_be_delayed_by_its_price():
    market = Floor("2026", at="09:00")
    market.do(AddSymbol(Security("NEW", parse_price("10.00"))))
    market.symbol = "NEW"
    market.print_at("12.00")

    market.to("09:30")

    assert market.listing.state == "opening_delayed"


def test_a_post_only_order_stays_passive_when_a_book_is_uncrossed():
    market = Floor("lit")
    market.halt()
    buy = market.buy(100, "10.02")
    sell = market.sell(100, "10.00", post_only=True)

    market.resume()

    assert buy.fills == [(sell, 100, "10.00")]


def test_a_level_with_long_life_and_ordinary_orders_is_uncrossed():
    market = Floor(rules={"calls": False})
    market.halt()
    ordinary, long_life = market.buy(100, "10.02"), market.buy(100, "10.02", long_life=True)
    sell = market.sell(200, "10.00")

    market.resume()

    assert sell.fills == [(long_life, 100, "10.02"), (ordinary, 100, "10.02")]
