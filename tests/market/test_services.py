"""Trading services, and cancel on disconnect."""

from contextlib import nullcontext
from datetime import timedelta

import pytest

from exchange_sim.market.model import commands as c
from exchange_sim.market.model import events as e
from exchange_sim.market.model.events import Trade
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.prices import parse_price
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from tests.support.market import CLOSE, MID, MONDAY, Floor

TUESDAY = MONDAY + timedelta(days=1)
MINUTE_US = 60_000_000


def last_trade(market):
    return market.events(Trade)[-1].id


def test_busted_volume_does_not_return_and_the_last_sale_goes_back(market):
    market.print_at("10.01")
    buy, sell = market.buy(500, "10.05"), market.sell(200, "10.05")

    market.do(c.Bust(last_trade(market)))

    assert (buy.state, buy.reports[-1].quantity) == (("new", 0, 300), 300)
    assert (sell.state, market.last_sale) == (("cancelled", 0, 0), "10.01")


def test_a_correction_changes_the_fill_and_the_last_sale(market):
    buy, _ = market.buy(200, "10.05"), market.sell(200, "10.05")

    market.do(c.Correct(last_trade(market), price=parse_price("10.03")))

    assert (buy.status, buy.reports[-1].notional) == ("filled", 200 * parse_price("10.03"))
    assert market.last_sale == "10.03"


def test_a_bust_does_not_move_the_closing_price(market):
    market.print_at("10.05")
    market.to("16:00")

    market.do(c.Bust(last_trade(market)))

    assert (market.close, market.last_sale) == ("10.05", "10.05")


@pytest.mark.parametrize(
    ("command", "reason"),
    [
        (c.Bust(1), RejectReason.WRONG_STATE),
        (c.Bust(3), RejectReason.UNKNOWN_TRADE),
        (c.Correct(2), RejectReason.BAD_VALUE),
        (c.Correct(2, quantity=200), RejectReason.BAD_QUANTITY),
        (c.Correct(2, price=0), RejectReason.BAD_PRICE),
        (c.Resume("ABC"), RejectReason.WRONG_STATE),
        (c.Halt("XYZ"), RejectReason.UNKNOWN_SYMBOL),
        (c.SetAwayQuote("ABC", 1_000_001, None), RejectReason.OFF_TICK),
        (c.ResumeAll(), RejectReason.WRONG_STATE),
        (c.HaltAll(0), RejectReason.BAD_VALUE),
        (c.HaltAll(float("nan")), RejectReason.BAD_VALUE),
        (c.HaltAll(1e30), RejectReason.BAD_VALUE),
        (c.RemoveSymbol("ABC"), RejectReason.WRONG_STATE),
        (c.RemoveSymbol("XYZ"), RejectReason.UNKNOWN_SYMBOL),
        (c.AddSymbol(Security("ABC", 1_000)), RejectReason.WRONG_STATE),
        (c.CancelByExchange("B1"), RejectReason.UNKNOWN_ORDER),
    ],
)
def test_an_operators_mistake_is_refused(market, command, reason):
    market.print_at("10.00")
    market.print_at("10.00")
    market.do(c.Bust(1))

    with pytest.raises(RejectionError) as rejection:
        market.do(command)

    assert rejection.value.reason == reason


def test_trading_services_can_cancel_a_moc_that_its_owner_cannot(market):
    moc = market.buy(100, **CLOSE)
    market.to("15:58")
    assert moc.cancel() == RejectReason.MOC_LOCKED_IN

    market.do(c.CancelByExchange(moc.id))

    assert moc.status == "cancelled"


@pytest.mark.parametrize(
    ("terms", "status"),
    [
        ({}, "cancelled"),
        ({"long_life": True}, "cancelled"),
        ({"dark": True}, "cancelled"),
        ({"stop_price": "10.50"}, "cancelled"),
        ({"conditional": "conditional"}, "cancelled"),
        ({"duration": "gtc"}, "new"),
        ({"duration": "gtd", "expires": MONDAY}, "new"),
        (CLOSE, "new"),
        ({"price": None, **CLOSE}, "new"),
        ({"owner": "OTHER"}, "new"),
    ],
)
def test_cancel_on_disconnect(market, terms, status):
    buy = market.buy(10_000, broker=7, **{"price": "10.00", **terms})

    market.do(c.Disconnected("BROKER7"))

    assert buy.status == status


def test_a_disconnect_in_a_price_extension_cancels_after_the_call(market):
    sell = market.sell(300, "10.50", broker=7)
    market.buy(100, **CLOSE)
    market.to("16:05")

    market.do(c.Disconnected("BROKER7"))
    market.to("16:10")

    assert sell.state == ("cancelled", 100, 0)


def test_a_disconnect_spares_a_firm_up(market):
    market.away("10.00", "10.02")
    buy = market.buy(10_000, broker=7, conditional="conditional")
    sell = market.sell(10_000, conditional="conditional")
    firm = buy.firm_up()

    market.do(c.Disconnected("BROKER7"))
    sell.firm_up()

    assert firm.filled == 10_000


def test_a_correction_can_lower_the_quantity(market):
    buy, sell = market.buy(500, "10.05"), market.sell(300, "10.05")

    market.do(c.Correct(last_trade(market), quantity=100))

    assert (buy.state, buy.reports[-1].quantity) == (("partly_filled", 100, 200), 300)
    assert sell.state == ("cancelled", 100, 0)


def test_yesterdays_trade_cannot_be_busted(market):
    market.print_at("10.05")
    market.to("10:00", TUESDAY)

    with pytest.raises(RejectionError, match="no trade 1 today"):
        market.do(c.Bust(1))


def test_halts_away_quotes_and_suspensions_carry_over(market):
    market.away("9.90", "10.10")
    market.do(c.Suspend(7, "T1"))
    market.halt()

    market.to("10:00", TUESDAY)

    assert (market.listing.state, market.market.score(7, "T1").suspended) == ("halted", True)
    assert market.market.book("ABC").nbbo().bid == parse_price("9.90")


def test_a_symbol_can_be_removed_once_it_has_no_open_orders(market):
    buy = market.buy(100, "10.00")
    with pytest.raises(RejectionError, match="has open orders"):
        market.do(c.RemoveSymbol("ABC"))
    buy.cancel()

    market.do(c.RemoveSymbol("ABC"))

    assert market.buy(100, "10.00").reason == RejectReason.UNKNOWN_SYMBOL
    assert buy.cancel() == RejectReason.TOO_LATE


@pytest.mark.parametrize("terms", [{}, {"dark": True}, {"stop_price": "10.50"}])
def test_an_order_expires_at_its_time(market, terms):
    buy = market.buy(100, "10.00", expires_us=market.scheduler.now_us + MINUTE_US, **terms)

    market.to("10:00:59.999999")
    assert buy.status == "new"
    market.to("10:01")
    assert (buy.status, buy.text) == ("cancelled", "Expired: the order's ExpireTime has come")


@pytest.mark.parametrize(("minutes", "ends"), [(1, "10:01"), (9, "10:09"), (None, "17:00")])
def test_an_amendment_moves_the_expiry(market, minutes, ends):
    now_us = market.scheduler.now_us
    buy = market.buy(100, "9.00", expires_us=now_us + 5 * MINUTE_US)
    buy.amend(expires_us=minutes and now_us + minutes * MINUTE_US)

    market.to(ends)

    assert (buy.status, buy.reports[-1].time_us) == ("cancelled", market.scheduler.now_us)


def test_an_expiry_time_on_a_later_day():
    market = Floor()
    expires_us = market.scheduler.now_us + 25 * 60 * MINUTE_US
    buy = market.buy(100, "9.00", duration="gtd", expires=TUESDAY, expires_us=expires_us)

    market.to("12:00", TUESDAY)

    assert (buy.status, buy.reports[-1].time_us) == ("cancelled", expires_us)


def test_a_spared_order_does_not_save_later_ones_from_a_disconnect(market):
    market.away("10.00", "10.02")
    spared = market.buy(100, "9.00", broker=7, duration="gtc")
    lost = [market.buy(100, price, broker=7) for price in ("9.01", "10.01")]
    peg = market.buy(100, "10.01", **MID)
    contra = market.sell(100, "10.01", **MID)
    assert peg.filled == 0  # the mid is 10.015

    market.do(c.Disconnected("BROKER7"))

    assert (spared.status, [order.text for order in lost]) == ("new", ["Cancel on disconnect"] * 2)
    assert peg.fills == [(contra, 100, "10.01")]


@pytest.mark.parametrize(("quantity", "allowed"), [(0, False), (1, True), (101, False)])
def test_a_corrected_quantity_is_from_one_to_the_trades(market, quantity, allowed):
    market.print_at("10.00")

    with nullcontext() if allowed else pytest.raises(RejectionError, match="from 1 to"):
        market.do(c.Correct(1, quantity=quantity))

    assert market.events(e.Trade)[-1].quantity == (quantity if allowed else 100)


def test_each_revision_names_the_report_before_it(market):
    sell, buy = market.sell(200, "10.00"), market.buy(200, "10.00")

    market.do(c.Correct(1, parse_price("10.005"), 100))  # off tick, as a midpoint trade can be
    market.do(c.Bust(1))

    for order in (buy, sell):
        fill, corrected, busted = order.reports[1:]
        assert corrected.news == e.Revised(False, 1, fill.exec_id, 100, parse_price("10.005"))
        assert busted.news == e.Revised(True, 1, corrected.exec_id, 100, parse_price("10.005"))


def test_cancelling_everything_empties_the_books_and_ends_a_round(market):
    market.away("10.00", "10.02")
    orders = [market.buy(100, "9.00", duration="gtc"), market.sell(100, "11.00")]
    invited = market.buy(10_000, conditional="conditional")
    market.sell(10_000, conditional="conditional")

    market.do(c.CancelEverything("The venue was reset"))

    assert [order.text for order in orders] == ["The venue was reset"] * 2
    assert invited.firm_up().reason == RejectReason.NO_SUCH_INVITATION


def test_reinstating_a_trader_cancels_nothing(market):
    order = market.buy(10_000, broker=7, trader="T1", conditional="conditional")

    market.do(c.Suspend(7, "T1", suspended=False))

    assert order.status == "new"


def test_both_sides_of_the_away_quote_carry_over(market):
    market.away("9.99", "10.01")

    market.to("10:00", day=MONDAY + timedelta(days=1))

    assert [market.buy(50).fills[0][2], market.sell(50).fills[0][2]] == ["10.01", "9.99"]


def test_ids_start_with_the_date_and_their_numbers_carry_on_the_next_day(market):
    market.print_at("10.00")  # two orders, four reports and one trade

    market.to("10:00", day=MONDAY + timedelta(days=1))
    sell, _ = market.sell(100, "10.00"), market.buy(100, "10.00")

    assert (sell.id, sell.reports[0].exec_id) == ("S20260303000000003", 20260303_0000000005)
    assert market.events(e.Trade)[-1].id == 2


def test_an_order_whose_date_has_become_a_holiday_expires_before_the_next_day(market):
    order = market.buy(100, "9.00", duration="gtd", expires=MONDAY + timedelta(days=1))
    market.to("17:00")

    market.do(c.StartDay(MONDAY + timedelta(days=2)))

    assert (order.status, market.bids) == ("cancelled", [])


def test_a_trade_corrected_to_one_board_lot_is_still_the_last_sale(market):
    market.print_at("10.05", 200)

    market.do(c.Correct(1, quantity=100))

    assert market.last_sale == "10.05"


def test_a_good_till_order_is_ahead_of_the_next_days_orders_in_the_opening(market):
    for _ in range(3):
        market.buy(100, "9.00").cancel()
    yesterdays = market.sell(100, "10.00", duration="gtc")
    market.to("09:00", day=MONDAY + timedelta(days=1))
    market.sell(100, "10.00")
    market.buy(100, "10.00")

    market.to("09:30")

    assert yesterdays.filled == 100
