"""The opening call, delayed openings and halts."""

import pytest

from exchange_sim.market.model.events import CallResult, SymbolChanged, Trade
from exchange_sim.market.model.rejections import RejectReason
from tests.support.market import CLOSE, Floor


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


def test_the_rest_of_an_on_open_order_is_cancelled(market):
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
