"""Trading services, and cancel on disconnect."""

import pytest

from exchange_sim.market.model import commands as c
from exchange_sim.market.model.events import Trade
from exchange_sim.market.model.prices import parse_price
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from tests.support.market import CLOSE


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
        (c.CancelByExchange("B1"), RejectReason.UNKNOWN_ORDER),
    ],
)
def test_an_operators_mistake_is_refused(market, command, reason):
    market.print_at("10.00")
    market.print_at("10.00")
    market.do(c.Bust(1))

    with pytest.raises(RejectionError) as refusal:
        market.do(command)

    assert refusal.value.reason == reason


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
        (CLOSE, "new"),
        ({"owner": "OTHER"}, "new"),
    ],
)
def test_cancel_on_disconnect(market, terms, status):
    buy = market.buy(10_000, "10.00", broker=7, **terms)

    market.do(c.Disconnected("BROKER7"))

    assert buy.status == status


def test_a_disconnect_in_a_price_extension_cancels_after_the_call(market):
    sell = market.sell(300, "10.50", broker=7)
    market.buy(100, **CLOSE)
    market.to("16:05")

    market.do(c.Disconnected("BROKER7"))
    market.to("16:10")

    assert sell.state == ("cancelled", 100, 0)
