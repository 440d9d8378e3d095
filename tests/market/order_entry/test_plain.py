"""The short way for a plain order does just what the general way does."""

import pytest
from hypothesis import given
from msgspec.structs import replace

from exchange_sim.journal.format import encode_outcome
from exchange_sim.market.model.prices import BUY, DOLLAR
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
