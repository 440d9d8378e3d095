"""The day's limit on orders, which also bounds what the market remembers."""

from datetime import date

import pytest

from exchange_sim.market.book.state import OrderLimits
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.rejections import RejectReason
from tests.support.market import Floor

OVER_LIMIT, DUPLICATE_ID = RejectReason.OVER_LIMIT, RejectReason.DUPLICATE_ID


@pytest.fixture
def market():
    return Floor(limits=OrderLimits(orders_per_day=2))


def bid(market, client_id, price="10.00"):
    """Why it is rejected, or None."""
    return market.buy(100, price, broker=7, client_id=client_id).reason


def cancel_unknown(market, client_id):
    return market.do(c.Cancel("BROKER7", client_id, "never sent"))[0].reason


def test_a_rejected_order_counts_up_to_the_limit(market):
    assert [bid(market, "a"), bid(market, "b", "10.001")] == [None, RejectReason.OFF_TICK]

    assert [bid(market, "c"), bid(market, "b")] == [OVER_LIMIT, DUPLICATE_ID]


def test_an_order_over_the_limit_is_not_remembered(market):
    assert [bid(market, name) for name in "abcc"] == [None, None, OVER_LIMIT, OVER_LIMIT]

    assert (len(market.market.orders), market.bids) == (2, [(200, "10.00")])


def test_the_limit_holds_after_a_restart_and_lifts_the_next_day(market):
    assert [bid(market, "a"), bid(market, "b")] == [None, None]

    market.restart()
    assert bid(market, "c") == OVER_LIMIT

    market.to("10:00", date(2026, 3, 3))
    assert [bid(market, name) for name in "def"] == [None, None, OVER_LIMIT]


def test_orders_can_be_amended_and_cancelled_at_the_limit(market):
    first, second = market.buy(100, "10.00"), market.buy(100, "10.00")

    assert [first.amend(price="10.01"), second.cancel()] == [None, None]
    assert market.bids == [(100, "10.01")]


def test_requests_for_unknown_orders_use_up_no_more_ids_than_the_limit(market):
    assert {cancel_unknown(market, name) for name in "abc"} == {RejectReason.UNKNOWN_ORDER}

    assert [cancel_unknown(market, "b"), bid(market, "c")] == [DUPLICATE_ID, None]
