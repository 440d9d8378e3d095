"""Dark limits, pegs, price improvement and minimum sizes."""

import pytest

from exchange_sim.market.book.pegs import working_price
from exchange_sim.market.model.events import Filled
from exchange_sim.market.model.prices import BUY, parse_price
from exchange_sim.market.model.quote import Quote
from exchange_sim.market.model.ticket import Ticket
from tests.support.market import MID, Floor


def test_dark_ranks_by_broker_even_when_anonymous_and_long_life_earns_nothing(market):
    first = market.buy(100, "10.00", dark=True)
    long_life = market.buy(100, "10.00", dark=True, long_life=True)
    own = market.buy(100, "10.00", dark=True, broker=7, anonymous=True)

    fills = market.sell(300, "10.00", broker=7, anonymous=True).fills

    assert [contra for contra, _, _ in fills] == [own, first, long_life]


@pytest.mark.parametrize(
    ("price", "quantity", "large"),
    [
        ("10.00", 5_000, False),
        ("10.00", 5_100, True),
        ("5.00", 6_000, False),
        ("5.00", 6_100, True),
        ("50.00", 2_000, False),
        ("50.00", 2_100, True),
    ],
)
def test_only_a_large_order_takes_dark_at_the_away_price(market, price, quantity, large):
    market.away(price, "60.00")
    market.buy(100, price, dark=True)

    assert market.sell(quantity, price, duration="ioc").filled == (100 if large else 0)


@pytest.mark.parametrize(
    ("ask", "terms", "price"),
    [
        ("10.01", {"peg": "midpoint"}, "10.005"),
        ("10.01", {"peg": "improvement"}, "10.005"),
        ("10.01", {"peg": "market"}, "10.005"),
        ("10.01", {"peg": "primary", "peg_offset": "0.01"}, "10.005"),
        ("10.05", {"peg": "primary"}, "10.00"),
        ("10.05", {"peg": "primary", "peg_offset": "0.02"}, "10.02"),
        ("10.05", {"peg": "market", "peg_offset": "-0.02"}, "10.02"),
        ("10.05", {"peg": "market", "price": "10.01"}, "10.01"),
        ("10.05", {"price": "10.20"}, "10.05"),
        ("10.05", {"peg": "midpoint", "price": "10.02"}, None),
        ("10.00", {"peg": "midpoint"}, None),
        ("9.99", {"peg": "market"}, None),
        (None, {"peg": "primary"}, None),
    ],
)
def test_where_a_dark_buy_works_when_the_bid_is_ten(market, ask, terms, price):
    market.away("10.00", ask)
    buy = market.buy(100, dark=True, **terms)

    assert market.sell(6_000, "10.00").fills == ([(buy, 100, price)] if price else [])


def test_an_idle_midpoint_peg_keeps_its_time(market):
    market.away("10.00", "10.06")
    idle = market.buy(100, "10.02", **MID)
    market.buy(100, **MID)
    market.away("10.00", "10.02")

    assert market.sell(100, **MID).fills == [(idle, 100, "10.01")]


def test_a_repriced_peg_trades_as_the_active_order(market):
    market.away("10.00", "10.04")
    peg, sell = market.buy(100, **MID), market.sell(100, "10.03", dark=True)

    market.buy(100, "10.02")

    assert peg.fills == [(sell, 100, "10.03")]
    assert (peg.news(Filled)[0].active, peg.news(Filled)[0].by_reprice) == (True, True)


def test_a_dark_limit_takes_lit_volume_but_not_through_the_away_quote(market):
    market.away("10.00", "10.02")
    near, far = market.sell(100, "10.02"), market.sell(100, "10.03")
    buy = market.buy(200, "10.05", dark=True)
    assert buy.fills == [(near, 100, "10.02")]

    market.away("10.00", "10.04")

    assert buy.fills[1:] == [(far, 100, "10.03")]


@pytest.mark.parametrize(("seek", "filled"), [("better", 100), ("up_to", 200)])
def test_seek_dark_takes_no_lit_volume(market, seek, filled):
    market.away("10.00", "10.02")
    for price, dark in (("10.01", True), ("10.02", True), ("10.03", False)):
        market.sell(100, price, dark=dark)

    assert market.buy(6_000, "10.05", seek_dark=seek, duration="ioc").filled == filled


@pytest.mark.parametrize(
    ("minimums", "filled"),
    [
        ({"min_quantity": 600}, 600),
        ({"min_quantity": 700}, 0),
        ({"min_interaction": 400}, 400),
        ({"min_interaction": 400, "min_quantity": 700}, 400),
    ],
)
def test_minimums_against_200_and_400(market, minimums, filled):
    market.away("10.00", "10.02")
    market.sell(200, **MID)
    market.sell(400, **MID)

    assert market.buy(1_000, **MID, **minimums).filled == filled


def test_an_interaction_size_lapses_once_the_rest_is_below_it(market):
    market.away("10.00", "10.02")
    small, large = market.sell(200, **MID), market.sell(800, **MID)

    buy = market.buy(1_000, min_interaction=400, **MID)

    assert buy.fills == [(large, 800, "10.01"), (small, 200, "10.01")]


def test_dark_orders_sit_out_the_opening_call_and_then_trade():
    market = Floor(at="09:00")
    dark, sell = market.buy(100, "10.05", dark=True), market.sell(100, "10.02")

    market.to("09:30")

    assert (market.listing.opening_price, dark.fills) == (None, [(sell, 100, "10.02")])


def test_an_order_is_valued_at_the_price_at_which_it_would_trade(market):
    market.away("9.98", "10.00")
    market.sell(100, "10.00", dark=True)

    assert market.buy(100, "1001.00", duration="ioc").filled == 0
    assert market.buy(5_100, "10.00", duration="ioc").filled == 100


def test_a_sell_with_a_low_limit_is_still_large_at_the_price_it_gets(market):
    market.away("10.00", "10.02")
    market.buy(100, "10.00", dark=True)

    assert market.sell(5_100, "1.00", duration="ioc").filled == 100


@pytest.mark.parametrize(("minimum", "filled"), [("min_interaction", 0), ("min_quantity", 1_000)])
def test_only_an_interaction_size_keeps_a_dark_limit_from_lit_volume(market, minimum, filled):
    market.quote("10.00", "10.03", 1_000)

    assert market.buy(1_000, "10.03", dark=True, **{minimum: 500}).filled == filled


@pytest.mark.parametrize("minimum", ["min_quantity", "min_interaction"])
@pytest.mark.parametrize(
    ("ask", "away_ask", "limit", "price"),
    [
        ("10.03", None, "10.03", "10.02"),
        ("10.03", None, "10.01", "10.01"),
        ("10.01", None, "10.01", "10.005"),
        ("10.01", None, "10.00", "10.00"),
        ("10.05", "10.03", "10.05", "10.03"),  # only the exchange's own quote holds it back
    ],
)
def test_a_dark_limit_with_a_minimum_rests_inside_the_quote(
    market, minimum, ask, away_ask, limit, price
):
    market.away("10.00", away_ask)
    market.sell(100, ask)
    buy = market.buy(6_000, limit, dark=True, **{minimum: 900})

    assert market.sell(6_000, "10.00").fills == [(buy, 6_000, price)]


def test_a_sell_with_a_minimum_rests_a_tick_above_the_bid(market):
    market.quote("10.00", "10.03")
    sell = market.sell(4_000, "10.00", dark=True, min_quantity=900)

    assert market.buy(2_000, "10.03").fills == [(sell, 2_000, "10.01")]


@pytest.mark.parametrize(
    ("quote", "price"),
    [(("10.52", "10.54"), "10.53"), (("10.53", "10.54"), None), (("10.80", "10.82"), None)],
)
@pytest.mark.parametrize("limit", [None, "20.00"])
def test_a_peg_gets_a_fixed_limit_on_entry(market, limit, quote, price):
    market.away("10.00", "10.03")
    buy = market.buy(100, limit, **MID)
    assert buy.text == "Its limit is fixed at 10.53, the tick limit from the NBBO"

    market.away(*quote)

    assert market.sell(100, **MID).fills == ([(buy, 100, price)] if price else [])


def test_other_pegs_work_at_their_fixed_limit(market):
    market.away("10.00", "10.03")
    buy = market.buy(100, dark=True, peg="market")
    market.away("10.40", "10.82")

    assert market.sell(100, "10.40").fills == [(buy, 100, "10.53")]


@pytest.mark.parametrize(("changes", "filled"), [({"quantity": 200}, 0), ({"price": "11.00"}, 100)])
def test_only_a_new_price_gives_a_peg_a_new_limit(market, changes, filled):
    market.away("10.00", "10.03")
    buy = market.buy(100, **MID)
    market.away("10.80", "10.82")

    buy.amend(**changes)

    assert market.sell(100, **MID).filled == filled


def test_a_dark_order_from_before_the_opening_gets_its_limit_when_trading_starts():
    market = Floor(at="09:00")
    peg, limit = market.buy(100, **MID), market.buy(100, "12.00", dark=True)
    market.away("10.00", "10.03")
    market.to("09:30")

    market.away("10.80", "10.82")

    assert (limit.price, market.sell(100, **MID).fills, peg.filled) == ("10.53", [], 0)


def test_a_dark_market_order_works_at_the_away_quotes_far_side(market):
    market.away("10.00", "10.03")
    buy = market.buy(100, dark=True)

    assert buy.price == "10.53"
    assert market.sell(100, "10.00").fills == [(buy, 100, "10.03")]


def test_a_dark_market_order_with_no_far_side_rests_at_the_last_sale(market):
    assert market.buy(100, dark=True).price == "10.00"


def test_a_resting_min_quantity_is_met_when_a_contras_own_minimum_lapses(market):
    market.away("10.00", "10.02")
    block = market.sell(2_300, min_interaction=2_000, **MID)
    small = market.sell(300, **MID)
    buy = market.buy(1_000, min_quantity=500, **MID)
    assert buy.fills == []

    market.buy(2_000, **MID)

    assert buy.fills == [(block, 300, "10.01"), (small, 300, "10.01")]


def test_a_smaller_minimum_keeps_the_orders_time(market):
    market.away("10.00", "10.02")
    first = market.buy(1_000, min_interaction=500, **MID)
    market.buy(1_000, **MID)

    first.amend(min_interaction=0)

    assert market.sell(100, **MID).fills == [(first, 100, "10.01")]


def test_a_pegs_moves_are_not_reported(market):
    market.away("10.00", "10.02")
    peg = market.buy(100, **MID)

    market.away("10.02", "10.06")

    assert len(peg.reports) == 1


def test_of_two_dark_limits_that_a_quote_brings_together_the_later_is_active(market):
    market.away("10.02", "10.06")
    buy, sell = market.buy(100, "10.01", dark=True), market.sell(100, "10.01", dark=True)

    market.away("10.00", "10.06")

    assert [order.news(Filled)[0].active for order in (buy, sell)] == [False, True]


def test_a_resting_dark_limit_leaves_a_lit_order_that_passed_it_by(market):
    market.away("10.00", "10.04")
    dark = market.buy(100, "10.02", dark=True)

    market.sell(100, "10.02", post_only=True)

    assert (dark.fills, market.asks) == ([], [(100, "10.02")])


def test_not_even_a_large_order_takes_dark_volume_through_the_away_quote(market):
    market.away("10.00", "10.02")
    market.sell(100, "10.03", dark=True)

    assert market.buy(9_000, "10.05", duration="ioc").filled == 0


@pytest.mark.parametrize(("quantity", "filled"), [(500, 0), (100_000, 500)])
def test_a_small_order_needs_a_whole_tick_where_the_tick_changes(quantity, filled):
    market = Floor(prior_close="0.50")
    market.away("0.495", "0.51")
    market.sell(500, **MID)  # at 0.5025, which is less than the offer's tick of 0.01 away

    assert market.buy(quantity, "0.51", duration="ioc").filled == filled


def test_an_opted_in_order_that_has_ended_causes_no_invitation(market):
    market.away("10.00", "10.02")
    market.buy(9_000, conditional="opt_in", **MID).cancel()

    assert market.sell(9_000, conditional="conditional").invitation is None


def test_a_peg_does_not_move_to_the_extended_sessions_price(market):
    peg = market.buy(100, "10.05", **MID)

    market.to("16:15")

    assert (market.sell(100).fills, peg.price) == ([], "10.05")


def test_a_resting_min_quantity_does_not_reach_for_displayed_volume(market):
    market.away("10.00", "10.02")
    buy = market.buy(1_000, "10.05", dark=True, min_quantity=500)
    market.sell(400, "10.03", dark=True)
    market.sell(600, "10.04")

    market.away("10.00", "10.06")

    assert buy.fills == []


def test_a_minimum_lapses_after_a_self_trade_decrement_too(market):
    key = {"broker": 7, "self_trade": "decrement", "self_trade_key": "K"}
    market.away("10.00", "10.02")
    buy = market.buy(1_000, min_interaction=700, **key, **MID)
    small = market.sell(100, **MID)

    market.sell(800, **key, **MID)

    assert buy.fills == [(small, 100, "10.01")]


def test_an_order_passes_one_minimum_by_and_meets_the_next_order(market):
    market.away("10.00", "10.02")
    market.buy(1_000, min_quantity=700, **MID)
    plain = market.buy(1_000, **MID)

    assert market.sell(600, duration="ioc", **MID).fills == [(plain, 600, "10.01")]


def test_an_unpriced_peg_is_not_hidden_by_one_whose_limit_keeps_it_idle(market):
    market.buy(100, "10.00", **MID)
    unpriced = market.buy(100, **MID)  # with no quote yet, it gets no fixed limit
    market.away("10.00", "10.02")

    assert market.sell(100, **MID).fills == [(unpriced, 100, "10.01")]


def test_a_peg_is_idle_in_the_extended_session_even_with_a_two_sided_quote(market):
    market.quote("9.99", "10.01")
    peg = market.buy(100, **MID)
    market.to("16:15")

    assert (market.sell(100).fills, peg.filled) == ([], 0)


def test_a_minimum_lapses_when_a_decrement_leaves_less(market):
    market.away("10.00", "10.02")
    key = {"broker": 7, "self_trade": "decrement", "self_trade_key": "K"}
    buy = market.buy(1_000, min_interaction=700, **key, **MID)
    small = market.sell(300, **MID)

    market.sell(700, **key, **MID)

    assert buy.fills == [(small, 300, "10.01")]


def test_a_turn_that_finds_nothing_does_not_cost_later_orders_theirs(market):
    market.away("10.04", "10.06")
    sells = [market.sell(size, "10.01", post_only=True, **MID) for size in (300, 400)]
    market.away("10.00", "10.00")
    too_large = market.buy(1_000, min_quantity=800, **MID)
    no_contra = market.buy(1_000, min_interaction=500, **MID)
    just_met = market.buy(1_000, min_quantity=700, **MID)

    market.away("10.00", "10.02")

    assert (too_large.filled, no_contra.filled) == (0, 0)
    assert [contra for contra, _, _ in just_met.fills] == sells


def test_a_sell_pegged_to_improve_works_a_tick_below_the_offer(market):
    market.away("10.00", "10.05")
    peg = market.sell(100, dark=True, peg="improvement")

    assert market.buy(100, "10.05").fills == [(peg, 100, "10.04")]


def test_the_interaction_size_governs_when_both_minimums_are_set(market):
    market.away("10.00", "10.02")
    sell = market.sell(300, **MID)

    buy = market.buy(1_000, min_quantity=800, min_interaction=300, **MID)

    assert buy.fills == [(sell, 300, "10.01")]


def test_a_post_only_peg_leaves_the_turn_to_the_other_side(market):
    buy, sell = market.buy(100, **MID), market.sell(100, post_only=True, **MID)

    market.away("10.00", "10.02")

    assert buy.fills == [(sell, 100, "10.01")]


@pytest.mark.parametrize(
    ("peg", "limit", "price"),
    [("midpoint", "10.05", "10.02"), ("midpoint", "10.01", None), ("market", "10.01", "10.01")],
)
def test_the_working_price_of_a_ticket(peg, limit, price):
    ticket = Ticket("A", "1", 7, "ABC", BUY, 100, parse_price(limit))
    nbbo = Quote(parse_price("10.00"), parse_price("10.04"))

    assert working_price(ticket, peg, nbbo) == (price and parse_price(price))
