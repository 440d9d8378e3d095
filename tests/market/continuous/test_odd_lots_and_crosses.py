import pytest

from exchange_sim.market.model.events import Filled
from exchange_sim.market.model.rejections import RejectReason
from tests.support.market import DEALER, Floor


def test_a_mixed_lot_splits_and_the_dealer_fills_its_odd_part(market):
    _, offer = market.quote("10.00", "10.02")

    buy = market.buy(150, "10.05")

    assert buy.fills == [(offer, 100, "10.02"), (DEALER, 50, "10.02")]
    assert buy.state == ("filled", 150, 0)


def test_odd_lots_trade_all_or_none_and_set_neither_quote_nor_last_sale(market):
    market.sell(60, "10.01")
    same_size = market.sell(50, "10.02")

    assert market.buy(50, "10.02").fills == [(same_size, 50, "10.02")]
    assert (market.asks, market.last_sale) == ([], "10.00")


@pytest.mark.parametrize("bid", ["10.02", "10.03"])
def test_the_dealer_waits_while_the_nbbo_is_locked_or_crossed(market, bid):
    market.away(bid, "10.02")
    buy = market.buy(50, "10.05")
    assert buy.fills == []

    market.away("10.00", "10.02")

    assert buy.fills == [(DEALER, 50, "10.02")]


def test_post_only_looks_only_at_the_board_lots(market):
    market.away("10.00", "10.02")
    market.sell(100, "10.03")

    assert market.buy(150, "10.03", post_only=True).reason == RejectReason.WOULD_TRADE
    assert market.buy(150, "10.02", post_only=True).fills == [(DEALER, 50, "10.02")]


@pytest.mark.parametrize(
    ("kind", "price", "reason", "last_sale"),
    [
        ("regular", "10.01", None, "10.01"),
        ("regular", "10.025", None, "10.025"),
        ("regular", "10.015", RejectReason.OFF_TICK, "10.00"),
        ("regular", "10.05", RejectReason.CROSS_OUTSIDE_QUOTE, "10.00"),
        ("internal", "10.00", RejectReason.CROSS_OUTSIDE_QUOTE, "10.00"),
        ("contingent", "10.04", None, "10.04"),
        ("vwap", "10.1234", None, "10.00"),
        ("basis", "9.50", None, "10.00"),
        ("extended", "10.02", RejectReason.WRONG_PHASE, "10.00"),
    ],
)
def test_where_a_cross_may_print(market, kind, price, reason, last_sale):
    market.away("10.01", "10.04")

    cross = market.cross(1_000, price, kind)

    assert (cross.reason, market.last_sale) == (reason, last_sale)
    assert market.trades == ([] if reason else [(cross, cross.sell_leg, 1_000, price)])


def test_a_regular_cross_first_fills_the_brokers_own_attributed_orders(market):
    market.buy(100, "10.00")
    market.buy(100, "10.00", broker=7, anonymous=True)
    own = market.buy(300, "10.00", broker=7)

    cross = market.cross(1_000, "10.00", broker=7)

    assert cross.sell_leg.fills == [(own, 300, "10.00"), (cross, 700, "10.00")]
    assert cross.state == ("cancelled", 700, 0)


@pytest.mark.parametrize(
    ("at", "terms"),
    [
        ("10:00", {"kind": "internal"}),
        ("10:00", {"anonymous": True}),
        ("10:00", {"bypass": True}),
        ("10:00", {"kind": "contingent"}),
        ("16:15", {"kind": "extended"}),
        ("16:15", {}),
    ],
)
def test_crosses_that_meet_no_interference(at, terms):
    market = Floor(at=at)
    own = market.buy(300, "10.00", broker=7)

    cross = market.cross(1_000, "10.00", broker=7, **terms)

    assert (cross.filled, own.filled) == (1_000, 0)


def test_the_brokers_own_jitney_order_is_attributed_and_so_interferes(market):
    market.sell(100, "10.05", broker=7, anonymous=True)
    jitney = market.sell(100, "10.05", broker=7, jitney=True)

    cross = market.cross(500, "10.05", broker=7)

    assert cross.fills == [(jitney, 100, "10.05"), (cross.sell_leg, 400, "10.05")]


@pytest.mark.parametrize(
    ("kind", "reason"), [("contingent", None), ("internal", RejectReason.OFF_TICK)]
)
def test_only_a_contingent_cross_may_have_three_decimals(market, kind, reason):
    market.away("10.01", "10.04")

    assert market.cross(100, "10.013", kind).reason == reason
    assert market.cross(100, "10.0135", kind).reason == RejectReason.OFF_TICK


@pytest.mark.parametrize("price", ["9.90", "10.10"])
def test_a_bypass_cross_prints_whole_at_any_price(market, price):
    market.buy(100, "10.00", broker=7)
    market.sell(100, "10.02", broker=7)

    cross = market.cross(1_000, price, bypass=True, broker=7)

    assert (market.trades, market.last_sale) == ([(cross, cross.sell_leg, 1_000, price)], price)


@pytest.mark.parametrize("bid", ["10.02", "10.03"])
def test_odd_lots_do_not_meet_while_the_nbbo_is_locked_or_crossed(market, bid):
    market.away(bid, "10.02")
    buy, sell = market.buy(50, "9.50"), market.sell(50, "9.50")
    assert market.trades == []

    market.away("10.00", "10.02")

    assert (sell.fills, buy.fills) == ([(DEALER, 50, "10.00")], [])


def test_odd_lots_inside_the_quote_meet_when_it_unlocks(market):
    market.away("10.02", "10.02")
    sell, buy = market.sell(50, "10.01"), market.buy(50, "10.02")

    market.away("10.00", "10.04")

    assert market.trades == [(buy, sell, 50, "10.01")]


def test_an_icebergs_odd_part_waits_until_its_board_lots_are_done(market):
    market.away("9.98", "10.02")
    iceberg = market.buy(1_050, "10.00", display=100)
    assert market.sell(50, "10.00").fills == [(DEALER, 50, "10.00")]

    lots, odd = market.sell(1_000, "10.00"), market.sell(50, "10.00")

    assert iceberg.fills == [(lots, 100, "10.00"), (lots, 900, "10.00"), (odd, 50, "10.00")]


@pytest.mark.parametrize(("offered", "filled"), [(900, 900), (1_000, 1_050)])
def test_an_incoming_icebergs_odd_part_waits_too(market, offered, filled):
    market.quote("10.00", "10.02", offered)

    assert market.buy(1_050, "10.02", display=100).filled == filled


def test_the_odd_part_of_an_iceberg_that_was_in_the_opening_does_not_wait():
    market = Floor(at="09:00")
    iceberg = market.buy(1_050, "10.00", display=100)
    market.away("9.98", "10.02")
    market.to("09:30")

    assert market.sell(50, "10.00").fills == [(iceberg, 50, "10.00")]


def test_the_dealer_is_broker_99_and_does_not_work_in_the_extended_session(market):
    market.quote("10.00", "10.02")
    assert market.sell(50, "10.00").news(Filled)[0].contra_broker == 99

    market.to("16:15")

    assert market.sell(50, "10.00").fills == []


@pytest.mark.parametrize("symbol", ["ABC.DB", "ABC.DB.A", "ABC.DB.U"])
def test_a_debenture_has_a_board_lot_of_1000_and_no_dealer(symbol):
    market = Floor(symbol=symbol, prior_close="100.00")
    market.away("99.00", "101.00")

    buy = market.buy(1_500, "101.00")

    assert (buy.fills, market.bids) == ([], [(1_000, "101.00")])


@pytest.mark.parametrize(
    ("symbol", "listed", "currency", "lot"),
    [
        ("ABC", {}, "CAD", 100),
        ("DB.UN", {}, "CAD", 100),
        ("ABC.U", {}, "USD", 100),
        ("ABC.DB.U", {}, "USD", 1_000),
        ("ABC", {"currency": "USD", "board_lot": 10}, "USD", 10),
    ],
)
def test_a_symbols_currency_and_board_lot(symbol, listed, currency, lot):
    book = Floor(symbol=symbol, **listed).market.book(symbol)

    assert (book.currency, book.board_lot) == (currency, lot)


def test_crossed_odd_lots_of_different_sizes_do_not_meet(market):
    market.away("10.02", "10.02")
    for size, bid, ask in ((30, "10.03", "10.04"), (50, "10.01", "10.02")):
        market.buy(size, bid)
        market.sell(size, ask)

    market.away("10.00", "10.05")

    assert market.trades == []


def test_a_resting_icebergs_odd_part_goes_to_the_dealer_once_its_board_lots_are_done(market):
    market.away("9.98", "10.00")
    iceberg = market.buy(250, "10.00", display=100)

    market.sell(200, "10.00")

    assert iceberg.fills[-1] == (DEALER, 50, "10.00")


@pytest.mark.parametrize(("protection", "filled"), [("directed", 50), ("reprice", 0)])
def test_a_protected_odd_lot_does_not_trade_through_the_away_quote(protection, filled):
    market = Floor("lit")
    market.away("10.00", "10.02")
    market.sell(50, "10.03")

    assert market.buy(50, "10.05", protection=protection).filled == filled


def test_a_protected_odd_lot_trades_with_no_away_quote(market):
    sell = market.sell(50, "10.03")

    assert market.buy(50, "10.05", protection="reprice").fills == [(sell, 50, "10.03")]


def test_a_cross_outside_the_quote_is_told_the_quote(market):
    market.buy(100, "10.00")

    assert "(bid 10.00, ask none)" in market.cross(100, "9.99").text


def test_an_icebergs_odd_part_meets_a_waiting_odd_lot_once_its_board_lots_are_done():
    market = Floor(symbol="ABC.DB")  # which has no dealer to take the other odd lot first
    iceberg = market.buy(2_500, "10.00", display=1_000)
    odd_lot = market.sell(500, "10.00")
    market.sell(1_000, "10.00")
    market.buy(1_000, "10.00")  # so that the quote stays as it is
    assert odd_lot.fills == []

    market.sell(1_000, "10.00")

    assert odd_lot.fills == [(iceberg, 500, "10.00")]


def test_a_protected_odd_lot_meets_another_inside_the_away_quote(market):
    market.away("10.00", "10.05")
    sell = market.sell(50, "10.02")

    assert market.buy(50, "10.02", protection="reprice").fills == [(sell, 50, "10.02")]


def test_resting_odd_lots_rank_by_price_and_wait_until_they_cross(market):
    _, better = market.sell(50, "10.03"), market.sell(50, "10.02")
    market.buy(50, "10.01")
    market.away("10.00", "10.05")
    assert market.trades == []

    assert market.buy(50, "10.03").fills == [(better, 50, "10.02")]


def test_the_dealer_fills_an_odd_lot_before_another_at_a_worse_price(market):
    market.away("10.00", "10.02")
    market.sell(50, "10.04")

    assert market.buy(50, "10.05").fills == [(DEALER, 50, "10.02")]
