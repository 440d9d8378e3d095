"""The short way for a plain order does just what the general way does."""

import pytest
from hypothesis import given
from msgspec.structs import replace

from exchange_sim.journal.format import encode_outcome
from exchange_sim.market.book.state import OrderLimits
from exchange_sim.market.model.events import Filled
from exchange_sim.market.model.prices import BUY, DOLLAR, SELL
from exchange_sim.market.model.rejections import RejectReason
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.market.order_entry import plain
from tests.market.test_random_days import new_market, started
from tests.support.market import Floor
from tests.support.market_days import EVERY_RULEBOOK, examples, random_days

PLAIN = Ticket("A", "1", 2, "ABC", BUY, 100, 10 * DOLLAR, trader="T", echo="1=X\x01")
NOT_INSTRUCTIONS = {*Ticket.__struct_fields__[:7], "trader", "echo"}


def stored(day):
    outcomes = []
    player = started(new_market(day), lambda outcome: outcomes.append(encode_outcome(outcome)))
    for step in day.steps:
        player.play(step)
    return outcomes


@examples(20)
@given(random_days(rulebooks=EVERY_RULEBOOK))
def test_a_day_is_the_same_without_the_short_way(day):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(plain, "is_plain_and_valid", lambda book, ticket: False)
        expected = stored(day)

    assert stored(day) == expected


def test_any_instruction_sends_an_order_the_general_way():
    book = Floor().market.book("ABC")

    assert plain.is_plain_and_valid(book, PLAIN)
    for name in set(Ticket.__struct_fields__) - NOT_INSTRUCTIONS:
        assert not plain.is_plain_and_valid(book, replace(PLAIN, **{name: "given"})), name


@pytest.mark.parametrize(("preference", "first"), [(True, 7), (False, 9)])
def test_a_single_fill_follows_the_rulebook_on_broker_preference(preference, first):
    market = Floor(rules={"broker_preference": preference})
    offers = {broker: market.sell(200, "10.00", broker=broker) for broker in (9, 7)}

    assert market.buy(100, "10.00", broker=7).fills == [(offers[first], 100, "10.00")]


def test_joining_the_best_price_sets_no_price_while_a_dark_order_rests():
    market = Floor()
    market.sell(100, "10.50", dark=True)
    first, second = market.buy(100, "10.00"), market.buy(100, "10.00")

    market.sell(200, "10.00")

    assert [order.news(Filled)[0].price_setter for order in (first, second)] == [True, False]


def test_the_venues_limits_on_quantity_and_price_are_inclusive():
    market = Floor(limits=OrderLimits(max_quantity=500, max_price=10 * DOLLAR))
    orders = [market.buy(500, "10.00"), market.buy(600, "10.00"), market.buy(500, "10.01")]

    assert [order.reason for order in orders] == [None, *[RejectReason.OVER_LIMIT] * 2]


@pytest.mark.parametrize("duration", ["day", "gtc"])
@pytest.mark.parametrize(("rulebook", "flagged"), [("2021", False), ("2022", True)])
def test_either_way_only_the_2022_rulebook_has_price_setters(rulebook, flagged, duration):
    market = Floor(rulebook)
    buy = market.buy(100, "10.00", duration=duration)

    market.sell(100, "10.00")

    assert buy.news(Filled)[0].price_setter == flagged


@pytest.mark.parametrize(
    ("side", "price", "flagged"),
    [(BUY, "10.01", True), (BUY, "10.00", False), (SELL, "9.99", True), (SELL, "10.00", False)],
)
def test_an_order_sets_a_price_only_by_improving_its_sides_best(side, price, flagged):
    market = Floor()
    market.enter(side, 100, "10.00")
    second = market.enter(side, 100, price)

    market.enter(-side, 200, "10.00")

    assert second.news(Filled)[0].price_setter == flagged
