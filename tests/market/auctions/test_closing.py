"""Imbalances, the closing price, the price extension and the allocation."""

from decimal import Decimal

import pytest

from exchange_sim.market.model.commands import AddSymbol, Bust, CancelByExchange, Correct
from exchange_sim.market.model.events import (
    CallResult,
    Filled,
    Imbalance,
    Indication,
    SymbolChanged,
    Trade,
)
from exchange_sim.market.model.listing import Security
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


def test_the_2011_imbalance_is_moc_buys_less_moc_sells():
    market = Floor("2011")
    market.quote("9.98", "10.04", quantity=5_000)
    market.buy(1_000, **CLOSE)
    market.sell(300, **CLOSE)

    market.to("15:40")

    got = market.imbalance
    assert (got.side, got.volume, got.reference_price) == (BUY, 700, parse_price("10.01"))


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


@pytest.mark.parametrize("rulebook", ["2019", "2021", "2022", "2026"])
def test_a_delay_is_broadcast_with_an_imbalance_at_the_last_sale(rulebook):
    market = Floor(rulebook)
    market.quote("9.90", "10.50")
    market.buy(300, **CLOSE)

    market.to("16:00")

    delay, imbalance = market.log[-2:]
    assert (type(delay), delay.change) == (SymbolChanged, "price_extension")
    assert (imbalance.reference_price, imbalance.volume) == (parse_price("10.00"), 300)
    assert (imbalance.side, imbalance.indication) == (BUY, None)


def test_in_2011_a_delay_brings_no_second_imbalance():
    market = Floor("2011")
    market.quote("9.90", "10.50")
    market.buy(300, **CLOSE)
    market.to("15:45")
    market.sell(400, "10.50", **CLOSE)

    market.to("16:05")

    assert (market.log[-1].change, len(market.events(Imbalance))) == ("price_extension", 1)
    assert market.sell(100, "10.10", **CLOSE).reason is None  # against the 15:40 imbalance


@pytest.mark.parametrize(("offer", "close"), [("11.00", "11.00"), ("11.01", "10.00")])
def test_the_edge_of_the_acceptance_band(market, offer, close):
    market.sell(100, offer)
    market.buy(100, **CLOSE)

    market.to("16:10")

    assert market.close == close


@pytest.mark.parametrize(
    ("last_sale", "side", "quote", "close"),
    [
        ("10.00", BUY, "11.50", "11.00"),
        ("10.00", SELL, "8.50", "9.00"),
        ("10.07", BUY, "11.50", "11.07"),  # the band ends at 11.077
        ("10.07", SELL, "8.50", "9.07"),  # and at 9.063
        ("0.02", BUY, "0.10", "0.045"),  # five ticks
    ],
)
def test_a_quote_beyond_the_acceptance_band_closes_at_the_bands_edge(last_sale, side, quote, close):
    market = Floor(prior_close=last_sale)
    market.enter(side, 5_000, quote)
    moc = market.enter(-side, 1_000, **CLOSE)

    market.to("16:10")

    assert [fill[1:] for fill in moc.fills] == [(1_000, close)]
    assert market.events(CallResult)[-1].decided_by == "acceptance band"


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


@pytest.mark.parametrize("rulebook", RULEBOOKS)
@pytest.mark.parametrize(
    ("side", "bid", "ask", "close"),
    [(SELL, "10.01", "10.02", "10.01"), (BUY, "9.97", "9.98", "9.98")],
)
def test_a_stale_last_sale_does_not_pull_the_close_through_the_quote(
    rulebook, side, bid, ask, close
):
    market = Floor(rulebook)
    market.quote(bid, ask, quantity=1_000)
    moc = market.enter(side, 100, **CLOSE)

    market.to("16:00")

    assert [fill[1:] for fill in moc.fills] == [(100, close)]
    assert market.events(CallResult)[-1].decided_by == "better-priced orders fill"


def test_a_quote_far_from_the_last_sale_brings_a_price_extension(market):
    market.quote("10.80", "10.82", quantity=1_000)
    moc = market.sell(100, **CLOSE)

    market.to("16:00")
    assert (market.listing.state, moc.fills) == ("price_extension", [])
    market.to("16:10")
    assert [fill[1:] for fill in moc.fills] == [(100, "10.80")]


@pytest.mark.parametrize("moc_book", [None, "a LOC out of reach", "a MOC on its own side"])
def test_an_offset_needs_a_moc_or_loc_on_the_other_side(moc_book):
    market = Floor("2019")
    market.buy(500, "9.95")
    offset = market.sell(500, "9.00", **OFFSET)
    if moc_book == "a LOC out of reach":
        market.buy(100, "8.00", **CLOSE)
    elif moc_book:
        market.sell(100, **CLOSE)

    market.to("16:00")

    assert offset.state == ("cancelled", 0, 0)
    assert market.close == ("9.95" if moc_book == "a MOC on its own side" else "10.00")


@pytest.mark.parametrize("rulebook", RULEBOOKS)
@pytest.mark.parametrize(("terms", "call"), [({}, "09:30"), (CLOSE, "16:00")])
@pytest.mark.parametrize("other", ["manage", "newest"])
def test_either_orders_management_keeps_a_calls_trade_off_the_tape_from_2021(
    rulebook, terms, call, other
):
    market, own = Floor(rulebook, at="09:00"), {"broker": 7, "self_trade_key": "K", **terms}
    market.buy(100, self_trade=other, **own)
    market.sell(100, self_trade="manage", **own)

    market.to(call)

    assert [trade.on_tape for trade in market.events(Trade)] == [rulebook < "2021"]


@pytest.mark.parametrize("kind", ["vwap", "basis"])
def test_a_vwap_or_basis_cross_is_not_in_the_closing_vwap(market, kind):
    market.buy(100, **CLOSE)
    market.sell(100, **CLOSE)
    market.to("15:55")
    market.print_at("10.00")
    assert market.cross(100_000, "9.00", kind).filled == 100_000

    market.to("16:00")

    assert (market.listing.state, market.close) == ("closed", "10.00")


def test_a_busted_trade_is_not_in_the_closing_vwap(market):
    market.buy(100, **CLOSE)
    market.sell(100, **CLOSE)
    market.to("15:55")
    market.print_at("9.50", quantity=10_000)
    market.print_at("10.00")
    market.do(Bust(1))

    market.to("16:00")

    assert market.close == "10.00"


@pytest.mark.parametrize(
    ("prior_close", "percent", "offer", "close"),
    [
        ("10.00", Decimal(5), "10.50", "10.50"),
        ("10.00", Decimal(5), "10.51", "10.00"),
        ("10.00", Decimal(20), "12.00", "12.00"),
        ("10.00", Decimal(20), "12.01", "10.00"),
    ],
)
def test_a_symbols_own_acceptance_band(prior_close, percent, offer, close):
    market = Floor(prior_close=prior_close, cpa_percent=percent)
    market.sell(100, offer)
    market.buy(100, **CLOSE)

    market.to("16:10")

    assert market.close == close


@pytest.mark.parametrize(("offer", "close"), [("0.225", "0.225"), ("0.23", "0.20")])
def test_the_acceptance_band_is_at_least_five_ticks(offer, close):
    market = Floor(prior_close="0.20")
    market.sell(500, "0.40")
    market.buy(500, **CLOSE)
    market.to("16:05")
    market.sell(500, offer, **CLOSE)

    market.to("16:10")

    assert market.close == close


@pytest.mark.parametrize("at", ["16:05", "16:20"])
@pytest.mark.parametrize("revision", [Bust(1), Correct(1, price=parse_price("10.20"))])
def test_a_bust_or_correction_does_not_move_the_extended_sessions_price(market, at, revision):
    market.print_at("10.05")
    market.to(at)

    market.do(revision)

    market.to("16:30")
    sell = market.sell(100, "10.05")
    assert market.buy(100).fills == [(sell, 100, "10.05")]
    assert market.sell(100, "10.00").reason == RejectReason.NOT_AT_LAST_SALE


def test_imbalances_count_board_lots_only(market):
    market.buy(250, **CLOSE)
    market.sell(99, **CLOSE)

    market.to("15:50")

    assert (market.imbalance.buys, market.imbalance.sells) == (200, 0)


def test_a_halted_book_that_is_crossed_has_a_near_price(market):
    market.halt()
    market.buy(100, "10.05")
    market.sell(100, "10.05")

    market.to("15:50")

    assert market.imbalance.indication == Indication(0, 0, parse_price("10.05"), None, 0)


def test_the_closes_last_tie_breaks_are_the_last_sale_and_then_the_higher_price(market):
    market.away("10.02", "10.03")
    market.buy(100, **MID)
    market.sell(100, **MID)
    market.buy(100, "10.10", **CLOSE)
    market.sell(100, "9.90", **CLOSE)

    market.to("16:00")

    assert (market.trades[0][-1], market.close) == ("10.025", "10.03")


@pytest.mark.parametrize("minimum", ["min_quantity", "min_interaction"])
def test_a_dark_limit_with_a_minimum_stays_out_of_the_close(market, minimum):
    market.sell(1_000, "10.00", dark=True, **{minimum: 500})
    buy = market.buy(1_000, **CLOSE)

    market.to("16:00")

    assert buy.state == ("cancelled", 0, 0)


def test_in_an_extension_a_new_loc_is_not_pegged_and_an_old_one_keeps_its_cap(market):
    _, offer = market.quote("9.98", "10.02")
    market.sell(1_000, "10.50")
    market.buy(1_000, **CLOSE)
    market.to("15:58")
    pegged = market.sell(100, "9.00", **CLOSE)  # capped at 10.00
    market.to("16:05")
    late = market.sell(1_000, "9.99", **CLOSE)

    market.to("16:10")

    assert (market.close, late.filled, pegged.filled, offer.filled) == ("9.99", 1_000, 0, 0)


@pytest.mark.parametrize(("terms", "call"), [({"duration": "open"}, "09:30"), (CLOSE, "16:00")])
def test_a_debenture_has_no_dealer_in_a_call(terms, call):
    market = Floor(at="09:00")
    market.do(AddSymbol(Security("ABC.DB", parse_price("100"), moc=True)))
    buy = market.buy(1_500, symbol="ABC.DB", **terms)
    market.sell(1_000, symbol="ABC.DB", **terms)

    market.to(call)

    assert buy.state == ("cancelled", 1_000, 0)


def test_both_sides_of_a_closing_trade_are_passive(market):
    orders = market.buy(100, **CLOSE), market.sell(100, "10.00")

    market.to("16:00")

    assert [order.news(Filled)[0].active for order in orders] == [False, False]


def test_a_halt_in_a_price_extension_leaves_no_closing_call(market):
    market.sell(100, "10.50")
    moc = market.buy(100, **CLOSE)
    market.to("16:05")
    market.halt()

    market.to("16:10")

    assert (moc.state, market.close) == (("cancelled", 0, 0), None)


@pytest.mark.parametrize(("close", "fills"), [("9.95", [(100, "9.95")]), ("9.96", [])])
def test_a_stop_that_the_close_triggers_trades_in_the_extended_session(market, close, fills):
    stop = market.sell(100, "9.95", stop_price="9.95")
    market.buy(100, close, **CLOSE)
    market.sell(100, close, **CLOSE)
    market.to("16:15")

    market.buy(100, close)

    assert [fill[1:] for fill in stop.fills] == fills


@pytest.mark.parametrize(
    ("bid", "at_four", "close"),
    [
        ("9.70", "closed", "9.70"),
        ("9.69", "price_extension", "9.69"),
        ("9.00", "price_extension", "9.00"),
        ("8.99", "price_extension", "10.00"),
    ],
)
def test_the_lower_edges_of_both_bands(market, bid, at_four, close):
    market.buy(100, bid)
    market.sell(100, **CLOSE)

    market.to("16:00")
    state = market.listing.state
    market.to("16:10")

    assert (state, market.close) == (at_four, close)


@pytest.mark.parametrize(
    ("bid", "text"),
    [
        ("9.00", "Closed at 9.00 after a price movement extension"),
        (
            "8.99",
            "Closed at the last sale, 10.00: 8.99 was outside the acceptance band, 9.00 to 11.00",
        ),
    ],
)
def test_a_delayed_close_says_how_it_ended(market, bid, text):
    market.buy(100, bid)
    market.sell(100, **CLOSE)

    market.to("16:10")

    assert market.events(SymbolChanged)[-1].text == text


def test_a_pegged_locs_cap_does_not_follow_the_quote_in_an_extension(market):
    _, offer = market.quote("9.40", "9.60")
    market.sell(100, "9.80")
    market.sell(100, **CLOSE)
    market.to("15:58")
    pegged = market.buy(100, "10.00", **CLOSE)
    market.to("16:05")

    market.do(CancelByExchange(offer.id))
    market.to("16:10")

    assert [price for _, _, price in pegged.fills] == ["9.50"]


def test_a_locs_odd_part_fills_only_if_its_limit_reaches_the_close(market):
    market.buy(100, **CLOSE)
    market.sell(100, **CLOSE)
    odd_lots = [
        market.enter(side, 50, price, **CLOSE)
        for side in (BUY, SELL)
        for price in ("9.99", "10.00", "10.01")
    ]

    market.to("16:00")

    assert [order.filled for order in odd_lots] == [0, 50, 50, 50, 50, 0]


def test_icebergs_that_the_close_has_emptied_refresh_in_their_order(market):
    first, second = (market.sell(1_000, "10.00", display=100) for _ in range(2))
    market.buy(200, **CLOSE)

    market.to("16:15")

    assert [fill[:2] for fill in market.buy(200).fills] == [(first, 100), (second, 100)]


def test_a_closing_offset_does_not_hide_later_orders_from_the_imbalance():
    market = Floor("2019")
    market.sell(500, "10.00", closing_offset=True, **CLOSE)
    market.buy(300, **CLOSE)

    market.to("15:40")

    assert (market.imbalance.buys, market.imbalance.sells) == (300, 0)


def test_a_closing_offsets_limit_can_be_the_closing_price():
    market = Floor("2019")
    market.sell(500, "10.07", closing_offset=True, **CLOSE)
    market.buy(300, **CLOSE)

    market.to("16:00")

    assert market.close == "10.07"


def test_the_best_of_several_unfilled_bids_sets_the_close(market):
    for price in ("10.02", "10.06", "10.04"):
        market.buy(100, price, dark=True)
    market.buy(100, "10.06", **CLOSE)
    market.buy(1_000, "10.08")
    market.sell(100, **CLOSE)

    market.to("16:00")

    assert market.close == "10.08"


def test_a_displayed_order_beside_the_moc_does_not_keep_an_offset_out():
    market = Floor("2019")
    market.buy(100, "10.00")
    moc = market.buy(300, **CLOSE)
    market.sell(500, "10.00", closing_offset=True, **CLOSE)

    market.to("16:00")

    assert moc.filled == 300


def test_a_dark_bid_is_pulled_back_to_the_bid(market):
    market.quote("9.98", "10.05")
    market.buy(1_000, "10.04", dark=True)
    market.sell(500, **CLOSE)

    market.to("16:00")

    result = market.events(CallResult)[-1]
    assert (market.close, result.price, result.volume) == ("9.98", parse_price("9.98"), 500)
