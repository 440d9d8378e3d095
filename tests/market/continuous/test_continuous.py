"""The displayed book: priority, tick limits, durations, stops, protection and self-trades."""

import pytest

from exchange_sim.market.model.events import Filled, Restated, Trade
from exchange_sim.market.model.rejections import RejectReason
from tests.support.market import MID, Floor


def contras(order):
    return [contra for contra, _, _ in order.fills]


def test_price_then_time():
    market = Floor("2011")
    worse = market.buy(100, "9.99", broker=7)
    first, second = market.buy(100, "10.00"), market.buy(100, "10.00")

    assert contras(market.sell(300, broker=7)) == [first, second, worse]


@pytest.mark.parametrize("marked", ["resting", "incoming"])
@pytest.mark.parametrize("marker", ["anonymous", "jitney"])
def test_no_broker_preference_when_either_order_is_anonymous_or_jitney(market, marker, marked):
    first = market.buy(100, "10.00")
    market.buy(100, "10.00", broker=7, **{marker: marked == "resting"})

    assert contras(market.sell(100, broker=7, **{marker: marked == "incoming"})) == [first]


def test_an_anonymous_broker_is_published_as_001(market):
    buy = market.buy(100, "10.00", broker=7, anonymous=True)
    sell = market.sell(100, broker=5)

    assert [order.news(Filled)[0].contra_broker for order in (buy, sell)] == [5, 1]


def test_a_price_setter_ranks_with_long_life_and_its_fill_is_flagged(market):
    setter, joiner = market.buy(100, "10.00"), market.buy(100, "10.00", long_life=True)

    assert contras(market.sell(200)) == [setter, joiner]
    assert [order.news(Filled)[0].price_setter for order in (setter, joiner)] == [True, False]


@pytest.mark.parametrize("how", ["behind the best", "before the opening", "grown", "refreshed"])
def test_orders_that_are_not_price_setters(how):
    market = Floor(at="09:00" if how == "before the opening" else "10:00")
    better = market.buy(100, "10.01") if how == "behind the best" else None
    order = market.buy(200, "10.00", display=100)
    market.to("10:00")
    if better:
        better.cancel()
    elif how == "grown":
        order.amend(display=200)
    elif how == "refreshed":
        market.sell(100)
    long_life = market.buy(100, "10.00", long_life=True)

    assert contras(market.sell(100)) == [long_life]


@pytest.mark.parametrize(
    ("best", "cap", "beyond"),
    [
        ("0.45", "0.55", "0.56"),
        ("0.99", "1.09", "1.10"),
        ("1.00", "1.25", "1.26"),
        ("5.00", "5.50", "5.51"),
        ("50.00", "51.00", "51.01"),
        ("100.00", "105.00", "105.01"),
    ],
)
@pytest.mark.parametrize("limit", [None, "200.00"])
def test_the_tick_limit_caps_an_order_and_books_its_rest(market, best, cap, beyond, limit):
    offers = [market.sell(100, price) for price in (best, cap, beyond)]

    buy = market.buy(300, limit)

    assert (contras(buy), buy.price, market.bids) == (offers[:2], cap, [(100, cap)])


def test_a_market_order_rests_at_the_last_sale_when_the_book_runs_out(market):
    market.sell(100, "10.05")

    market.buy(300)

    assert market.bids == [(200, "10.05")]


@pytest.mark.parametrize(
    ("terms", "state"),
    [
        ({"duration": "ioc"}, ("cancelled", 300, 0)),
        ({"duration": "ioc", "min_quantity": 400}, ("cancelled", 0, 0)),
        ({"duration": "fok"}, ("cancelled", 0, 0)),
        ({"duration": "fok", "quantity": 300}, ("filled", 300, 0)),
        ({"duration": "ioc", "bypass": True}, ("cancelled", 100, 0)),
        ({"bypass": True}, ("cancelled", 100, 0)),
    ],
)
def test_orders_that_do_not_rest_against_an_iceberg_of_300(market, terms, state):
    market.sell(300, "10.00", display=100)

    assert market.buy(**{"quantity": 400, "price": "10.00", **terms}).state == state


def test_a_refreshed_iceberg_takes_a_new_time(market):
    iceberg, plain = market.sell(500, "10.00", display=100), market.sell(100, "10.00")
    market.buy(100)

    assert contras(market.buy(200)) == [plain, iceberg]


def test_long_life_reserve_goes_first(market):
    plain = market.sell(500, "10.00", display=100)
    long_life = market.sell(500, "10.00", display=100, long_life=True)

    assert contras(market.buy(300)) == [plain, long_life, long_life]


def test_a_stop_is_hidden_until_the_last_sale_reaches_it_and_then_joins_the_back():
    market = Floor("2021")
    stop = market.buy(100, "10.00", stop_price="10.05")
    plain = market.buy(100, "10.00")
    market.print_at("10.04")
    assert market.bids == [(100, "10.00")]

    market.print_at("10.05")

    assert contras(market.sell(200)) == [plain, stop]


def test_stops_fire_in_entry_order_and_can_fire_each_other(market):
    bids = [market.buy(100, price) for price in ("9.98", "9.97", "9.96", "9.95")]
    stops = [market.sell(100, "9.90", stop_price=at) for at in ("9.96", "9.98", "9.99")]

    market.sell(100, "9.98")

    assert [contras(stop) for stop in stops] == [[bids[3]], [bids[1]], [bids[2]]]
    assert stops[0].news(Filled)[0].by_reprice


def test_a_stop_that_is_already_through_fires_at_once(market):
    assert market.buy(100, "10.00", stop_price="10.00").news(Restated)[0].cause == "triggered"


def test_post_only_does_not_take_dark(market):
    market.sell(100, "10.01", dark=True)

    assert market.buy(100, "10.01", post_only=True).state == ("new", 0, 100)


@pytest.mark.parametrize(
    ("protection", "state", "bids"),
    [
        ("directed", ("partly_filled", 200, 100), [(100, "10.05")]),
        ("reprice", ("partly_filled", 100, 200), [(200, "10.01")]),
        ("cancel", ("cancelled", 100, 0), []),
    ],
)
def test_order_protection(market, protection, state, bids):
    market.away("9.98", "10.02")
    market.sell(100, "10.02")
    market.sell(100, "10.03")

    assert (market.buy(300, "10.05", protection=protection).state, market.bids) == (state, bids)


@pytest.mark.parametrize(
    ("choice", "size", "incoming", "resting"),
    [
        ("newest", 500, ("cancelled", 100, 0), ("new", 0, 300)),
        ("oldest", 500, ("partly_filled", 100, 400), ("cancelled", 0, 0)),
        ("decrement", 500, ("partly_filled", 100, 100), ("cancelled", 0, 0)),
        ("decrement", 400, ("cancelled", 100, 0), ("cancelled", 0, 0)),
        ("decrement", 200, ("cancelled", 100, 0), ("new", 0, 200)),
        ("manage", 200, ("filled", 200, 0), ("partly_filled", 100, 200)),
    ],
)
def test_the_incoming_order_decides_a_self_trade(market, choice, size, incoming, resting):
    market.sell(100, "10.00")
    own = market.sell(300, "10.01", broker=7, self_trade="newest", self_trade_key="K")

    buy = market.buy(size, "10.01", broker=7, self_trade=choice, self_trade_key="K")

    assert (buy.state, own.state, market.last_sale) == (incoming, resting, "10.00")


@pytest.mark.parametrize(("broker", "key"), [(7, "L"), (5, "K")])
def test_a_self_trade_needs_one_broker_and_one_key(market, broker, key):
    market.sell(100, "10.00", broker=7, self_trade="newest", self_trade_key="K")

    assert market.buy(100, broker=broker, self_trade="newest", self_trade_key=key).filled == 100


@pytest.mark.parametrize(
    ("at", "terms", "reason"),
    [
        ("06:59:59", {}, RejectReason.MARKET_CLOSED),
        ("07:00", {}, None),
        ("07:00", {"duration": "ioc"}, RejectReason.WRONG_PHASE),
        ("07:00", {"cross": "regular"}, RejectReason.WRONG_PHASE),
        ("09:30", {"duration": "open"}, RejectReason.WRONG_PHASE),
        ("15:59:59", {}, None),
        ("16:00", {}, RejectReason.WRONG_PHASE),
        ("16:14:59", {}, RejectReason.WRONG_PHASE),
        ("16:15", {}, None),
        ("16:15", {"dark": True, "peg": "midpoint"}, RejectReason.WRONG_PHASE),
        ("17:00", {}, RejectReason.MARKET_CLOSED),
    ],
)
def test_when_orders_are_taken(at, terms, reason):
    assert Floor(at=at).buy(100, "10.00", **terms).reason == reason


@pytest.mark.parametrize("choice", ["newest", "oldest", "decrement", "manage"])
@pytest.mark.parametrize("instructed", ["resting", "incoming"])
def test_a_self_trade_needs_an_instruction_on_both_orders(market, choice, instructed):
    terms = {name: {"broker": 7, "self_trade_key": "K"} for name in ("resting", "incoming")}
    terms[instructed]["self_trade"] = choice
    sell = market.sell(100, "10.02", **terms["resting"])

    assert market.buy(100, "10.02", **terms["incoming"]).fills == [(sell, 100, "10.02")]
    assert market.last_sale == "10.02"


@pytest.mark.parametrize("choice", ["newest", "oldest", "decrement", "manage"])
def test_self_trade_instructions_leave_odd_lots_alone(market, choice):
    key = {"broker": 7, "self_trade": choice, "self_trade_key": "K"}
    sell = market.sell(50, "10.02", **key)

    assert market.buy(50, "10.02", **key).fills == [(sell, 50, "10.02")]
    assert market.events(Trade)[0].on_tape


@pytest.mark.parametrize(
    ("choice", "sell_state", "buy_state"),
    [
        ("newest", ("new", 0, 130), ("filled", 50, 0)),
        ("oldest", ("filled", 30, 0), ("partly_filled", 50, 100)),  # the dealer fills both
        ("decrement", ("new", 0, 30), ("filled", 50, 0)),
    ],
)
def test_prevention_takes_only_the_board_lots_of_a_mixed_lot(market, choice, sell_state, buy_state):
    key = {"broker": 7, "self_trade": choice, "self_trade_key": "K"}
    sell = market.sell(130, "10.02", **key)

    buy = market.buy(150, "10.02", **key)

    assert (sell.state, buy.state) == (sell_state, buy_state)


@pytest.mark.parametrize("display", [100, 500])
def test_a_new_display_size_starts_at_the_next_refresh(market, display):
    iceberg = market.buy(2_000, "10.00", display=300)

    iceberg.amend(display=display)
    assert market.bids == [(300, "10.00")]

    market.sell(300, "10.00")
    assert market.bids == [(display, "10.00")]


def test_an_iceberg_with_a_new_price_shows_its_new_size_at_once(market):
    market.buy(2_000, "10.00", display=300).amend(display=500, price="10.01")

    assert market.bids == [(500, "10.01")]


def test_a_stop_that_the_close_triggers_joins_the_extended_session_behind_the_others(market):
    stop = market.sell(100, "9.90", stop_price="9.95")
    later = market.sell(200, "9.95")
    market.buy(100, duration="close")
    market.to("16:00")
    assert stop.text == "Triggered: the closing price reached 9.95"

    market.to("16:15")

    assert market.buy(200, "9.95").fills == [(later, 100, "9.95"), (stop, 100, "9.95")]


def test_a_stop_does_not_fire_before_the_opening():
    market = Floor(at="09:00")
    stop = market.buy(100, "10.00", stop_price="9.00")
    assert len(stop.reports) == 1

    market.to("09:30")

    assert market.bids == [(100, "10.00")]


def test_a_bypass_remainder_that_would_lock_a_refreshed_iceberg_is_cancelled(market):
    market.sell(500, "10.00", display=100)

    assert market.buy(300, "10.00", bypass=True).state == ("cancelled", 100, 0)


def test_the_extended_session_ignores_the_away_quote_and_takes_no_stops_or_pegs():
    market = Floor(at="16:15")
    market.away("9.80", "9.90")
    sell = market.sell(100)

    assert market.buy(100, protection="cancel").fills == [(sell, 100, "10.00")]
    for terms in ({"stop_price": "10.00"}, {"dark": True, "peg": "midpoint"}):
        assert market.buy(100, "10.00", **terms).reason == RejectReason.WRONG_PHASE


def test_order_protection_cancels_a_buy_with_no_tick_below_the_away_ask(market):
    market.away(None, "0.005")

    assert market.buy(100, "0.005", protection="reprice").status == "cancelled"


def test_a_reopening_does_not_change_the_opening_price():
    market = Floor(at="09:00")
    market.print_at("10.01")
    market.to("09:30")
    market.halt()
    market.print_at("10.05")

    market.resume()

    assert (market.last_sale, market.listing.opening_price) == ("10.05", 1_001_000)


def test_a_stop_fires_on_a_price_that_a_sweep_only_passes_through(market):
    market.print_at("10.10")
    market.sell(100, "10.00")
    market.sell(100, "10.10")
    stop = market.sell(100, "10.00", stop_price="10.00")

    market.buy(200, "10.10")

    assert (stop.fills, market.asks) == ([], [(100, "10.00")])


def test_a_market_order_rests_on_tick_after_a_midpoint_sale(market):
    market.away("10.00", "10.01")
    market.buy(100, **MID)
    market.sell(100, **MID)

    assert (market.last_sale, market.buy(100).price) == ("10.005", "10.00")


def test_a_market_order_never_rests_beyond_the_tick_limit(market):
    market.sell(100, "9.00", broker=7, self_trade="oldest", self_trade_key="K")

    buy = market.buy(100, broker=7, self_trade="oldest", self_trade_key="K")

    assert (buy.fills, market.bids) == ([], [(100, "9.50")])


def test_an_order_that_protection_cancels_is_not_booked(market):
    market.away("9.98", "10.02")

    buy = market.buy(100, "10.02", protection="cancel")

    assert (buy.status, market.market.book("ABC").orders) == ("cancelled", {})


def test_a_bypass_order_that_does_not_reach_the_other_side_is_booked(market):
    market.sell(100, "10.02")

    market.buy(100, "10.01", bypass=True)

    assert market.bids == [(100, "10.01")]


def test_a_bypass_order_takes_no_dark_volume(market):
    market.sell(100, "10.01", dark=True)
    lit = market.sell(100, "10.02")

    assert market.buy(100, "10.02", bypass=True).fills == [(lit, 100, "10.02")]


def test_an_order_goes_on_after_it_has_cancelled_the_oldest_or_been_decremented(market):
    key = {"broker": 7, "self_trade_key": "K"}
    for choice, filled in (("oldest", 300), ("decrement", 200)):
        market.sell(100, "10.00", self_trade=choice, **key)
        market.sell(300, "10.00")

        assert market.buy(300, "10.00", self_trade=choice, **key).filled == filled


@pytest.mark.parametrize(("price", "below"), [("0.50", "0.495"), ("0.51", "0.50")])
def test_the_tick_below_fifty_cents_is_half_a_cent(price, below):
    market = Floor(prior_close="0.50")
    market.away("0.40", price)

    assert market.buy(500, "0.55", protection="reprice").price == below


def test_a_stop_still_fires_after_another_is_cancelled(market):
    stop = market.buy(100, "10.05", stop_price="10.05")
    market.buy(100, "10.05", stop_price="10.05").cancel()

    market.print_at("10.05")

    assert (stop.status, market.bids) == ("new", [(100, "10.05")])


def test_a_level_shows_the_sum_of_the_orders_that_are_left(market):
    orders = [market.buy(quantity, "10.00") for quantity in (100, 200, 400)]

    orders[0].cancel()

    assert market.bids == [(600, "10.00")]


def test_a_bypass_remainder_that_is_cancelled_is_not_booked(market):
    iceberg = market.sell(1_000, "10.00", display=100)

    market.buy(200, "10.00", bypass=True)

    assert list(market.market.book("ABC").orders) == [iceberg.id]
