"""Imbalances, the closing price, the price extension and the allocation."""

from decimal import Decimal

import pytest

from exchange_sim.market.model.events import Imbalance, Indication, SymbolChanged
from exchange_sim.market.model.prices import BUY, SELL, parse_price
from exchange_sim.market.model.rejections import RejectReason
from exchange_sim.scheduler.calendar import toronto
from tests.support.market import CLOSE, DEALER, MID, RULEBOOKS, Floor

OFFSET = {"closing_offset": True, **CLOSE}


def contras(order):
    return [contra for contra, _, _ in order.fills]


def test_the_moc_book_is_hidden_and_apart_until_the_close(market):
    loc, sell = market.buy(100, "10.05", **CLOSE), market.sell(100, "10.00")

    market.to("15:59:59")
    assert (market.bids, market.trades) == ([], [])
    market.to("16:00")
    assert loc.fills == [(sell, 100, "10.00")]


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_when_imbalances_are_published(rulebook):
    market = Floor(rulebook, at="17:00")

    times = [f"{toronto(each.time_us):%H:%M:%S}" for each in market.events(Imbalance)]

    every_ten_seconds = [f"15:5{minute}:{tens}0" for minute in range(10) for tens in range(6)]
    assert times == (["15:40:00"] if rulebook < "2021" else every_ten_seconds)


def test_the_imbalance_fields(market):
    market.buy(100, "9.99")
    market.sell(5_000, "10.02", display=300)
    market.sell(5_000, "10.02", dark=True)
    market.sell(500, "10.04")
    market.buy(1_000, **CLOSE)
    market.sell(200, **CLOSE)
    market.sell(100, "10.00", **CLOSE)
    market.sell(700, "10.10", **CLOSE)
    market.buy(400, "10.00", **CLOSE)

    market.to("15:50")

    got = market.imbalance
    assert got.reference_price == parse_price("10.005")
    assert (got.side, got.volume, got.paired) == (BUY, 700, 300)
    assert got.indication == Indication(1_000, 200, parse_price("10.04"), parse_price("10.10"), 35)


def test_the_reference_price_is_the_last_sale_without_two_board_lot_sides(market):
    market.print_at("10.10")
    market.away("10.00", "10.04")
    market.buy(100, "10.00")
    market.sell(50, "10.02")

    market.to("15:50")

    assert market.imbalance.reference_price == parse_price("10.10")
    assert market.imbalance.indication == Indication(0, 0, None, None, None)


def test_the_2019_imbalance_leaves_out_offsets_dark_orders_and_passive_locs():
    market = Floor("2019")
    market.sell(1_000, **CLOSE)
    market.buy(100, "10.00", **CLOSE)
    market.buy(200, "9.99", **CLOSE)
    market.buy(400, "10.00", **OFFSET)
    market.buy(800, "10.00", dark=True)

    market.to("15:40")

    got = market.imbalance
    assert (got.side, got.volume, got.indication) == (SELL, 900, None)


def test_self_trade_orders_count_in_the_imbalance(market):
    for enter in (market.buy, market.sell):
        enter(100, broker=7, self_trade="manage", self_trade_key="K", **CLOSE)

    market.to("15:50")

    assert market.imbalance.paired == 100


@pytest.mark.parametrize("moc", [True, False])
def test_with_nothing_to_match_the_close_is_the_last_board_lot_sale(moc):
    market = Floor(moc=moc)
    market.print_at("10.07")
    market.print_at("10.09", quantity=50)

    market.to("16:00")

    assert market.close == "10.07"


def test_a_pegged_loc_can_close_the_symbol_at_an_off_tick_reference_price(market):
    market.quote("10.00", "10.01")
    market.to("15:58")
    buy, sell = market.buy(500, "10.20", **CLOSE), market.sell(500, "9.80", **CLOSE)

    market.to("16:00")

    assert (buy.fills, market.last_sale) == ([(sell, 500, "10.005")], "10.005")


@pytest.mark.parametrize(
    ("prior_close", "price", "percent", "state"),
    [
        ("10.00", "10.30", None, "closed"),
        ("10.00", "10.31", None, "price_extension"),
        ("10.00", "9.69", None, "price_extension"),
        ("10.00", "10.31", Decimal(5), "closed"),
        ("1.00", "1.05", None, "closed"),
        ("1.00", "1.06", None, "price_extension"),
        ("0.20", "0.225", None, "closed"),
        ("0.20", "0.23", None, "price_extension"),
    ],
)
def test_the_close_is_delayed_beyond_five_ticks_and_the_percentage(
    prior_close, price, percent, state
):
    market = Floor(prior_close=prior_close, pme_percent=percent)
    market.buy(1_000, price, **CLOSE)
    market.sell(1_000, price, **CLOSE)

    market.to("16:00")

    assert (market.listing.state, len(market.trades)) == (state, state == "closed")


@pytest.mark.parametrize(("at", "state"), [("15:39:59", "closed"), ("15:40", "price_extension")])
def test_the_last_twenty_minutes_vwap_can_delay_the_close(market, at, state):
    market.buy(100, **CLOSE)
    market.sell(100, **CLOSE)
    market.to(at)
    market.print_at("9.50", quantity=10_000)
    market.to("15:55")
    market.print_at("10.00")

    market.to("16:00")

    assert market.listing.state == state


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_a_delay_is_broadcast_with_an_imbalance_at_the_last_sale(rulebook):
    market = Floor(rulebook)
    market.quote("9.90", "10.50")
    market.buy(300, **CLOSE)

    market.to("16:00")

    delay, imbalance = market.log[-2:]
    assert (type(delay), delay.change) == (SymbolChanged, "price_extension")
    assert (imbalance.reference_price, imbalance.volume) == (parse_price("10.00"), 300)


@pytest.mark.parametrize(("offer", "close"), [("11.00", "11.00"), ("11.01", "10.00")])
def test_the_edge_of_the_acceptance_band(market, offer, close):
    market.sell(100, offer)
    market.buy(100, **CLOSE)

    market.to("16:10")

    assert market.close == close


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_the_allocation_sequence(rulebook):
    market = Floor(rulebook)
    limit_a, limit_b = market.sell(200, "10.00"), market.sell(100, "10.00", broker=2)
    moc_a, moc_b = market.sell(100, **CLOSE), market.sell(100, broker=2, **CLOSE)
    buy_a, buy_b = market.buy(200, **CLOSE), market.buy(200, broker=2, **CLOSE)

    market.to("16:00")

    assert [trade[:3] for trade in market.trades] == [
        (buy_b, moc_b, 100), (buy_a, moc_a, 100), (buy_b, limit_b, 100), (buy_a, limit_a, 100),
    ]  # fmt: skip


def test_limits_meet_limits_by_broker_and_then_time(market):
    first, own = market.sell(100, "10.00"), market.sell(100, "10.00", broker=7)
    market.sell(100, "10.00")
    other, buy = market.buy(100, "10.00", **CLOSE), market.buy(100, "10.00", broker=7, **CLOSE)

    market.to("16:00")

    assert [trade[:2] for trade in market.trades] == [(buy, own), (other, first)]


@pytest.mark.parametrize("marker", ["anonymous", "jitney"])
def test_no_broker_preference_in_the_close_for_anonymous_or_jitney_orders(market, marker):
    first = market.sell(100, short=True, **CLOSE)
    market.sell(100, broker=7, **{marker: True}, **CLOSE)
    buy = market.buy(100, broker=7, **CLOSE)

    market.to("16:00")

    assert contras(buy) == [first]


def test_limits_rank_by_price_then_displayed_reserve_dark_and_offset():
    market = Floor("2019")
    offset = market.sell(500, "10.00", broker=7, **OFFSET)
    dark = market.sell(100, "9.90", broker=7, dark=True)  # pulled back to the 10.00 offer
    iceberg = market.sell(200, "10.00", display=100)
    loc, better = market.sell(100, "10.00", **CLOSE), market.sell(100, "9.99", **CLOSE)
    buy = market.buy(600, broker=7, **CLOSE)

    market.to("16:00")

    assert contras(buy) == [better, iceberg, loc, iceberg, dark, offset]
    assert market.close == "10.00"


@pytest.mark.parametrize("terms", [{"dark": True}, OFFSET])
def test_dark_orders_and_offsets_rank_among_themselves_by_broker_then_time(terms):
    market = Floor("2019")
    first, own = market.sell(100, "10.00", **terms), market.sell(100, "10.00", broker=7, **terms)
    market.sell(100, "10.00", **terms)
    buy = market.buy(200, broker=7, **CLOSE)

    market.to("16:00")

    assert contras(buy) == [own, first]


def test_offsets_trade_only_against_an_imbalance():
    market = Floor("2019")
    offsets = market.buy(500, "10.00", **OFFSET), market.sell(500, "10.00", **OFFSET)
    buy, sell = market.buy(100, **CLOSE), market.sell(100, **CLOSE)

    market.to("16:00")

    assert market.trades == [(buy, sell, 100, "10.00")]
    assert [offset.status for offset in offsets] == ["cancelled"] * 2


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_dark_limits_take_part_from_2019_and_pegs_never(rulebook):
    market = Floor(rulebook)
    market.away("9.99", "10.01")
    market.sell(100, **MID)
    dark = market.sell(100, "10.00", dark=True)
    buy = market.buy(200, **CLOSE)

    market.to("16:00")

    assert contras(buy) == ([] if rulebook == "2011" else [dark])


def test_passive_pegged_locs_follow_all_others_by_broker_then_time(market):
    market.quote("9.96", "10.00")
    sell = market.sell(300, "9.99", broker=7, **CLOSE)
    loc = market.buy(100, "9.99", **CLOSE)
    market.to("15:58")
    first, _ = market.buy(100, "9.99", **CLOSE), market.buy(100, "10.50", **CLOSE)
    own = market.buy(100, "9.99", broker=7, **CLOSE)

    market.to("16:00")

    assert (contras(sell), market.close) == ([loc, own, first], "9.99")


@pytest.mark.parametrize(("contra", "filled"), [(100, [(DEALER, 50, "10.00")]), (30, [])])
def test_the_dealer_fills_an_odd_part_if_a_board_lot_traded(market, contra, filled):
    buy = market.buy(150, **CLOSE)
    market.sell(contra, **CLOSE)

    market.to("16:00")

    assert buy.fills[-1:] == filled


def test_a_symbol_halted_at_the_close_has_no_call_and_no_extended_session(market):
    orders = market.buy(100, **CLOSE), market.sell(100, **CLOSE)
    market.halt()
    market.to("16:05")
    market.resume()
    market.to("16:15")

    assert [order.state for order in orders] == [("cancelled", 0, 0)] * 2
    assert (market.close, market.buy(100, "10.00").reason) == (None, RejectReason.WRONG_PHASE)
