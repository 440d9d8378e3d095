"""An order's history gives back the very reports that were sent, however it keeps them."""

from collections import defaultdict

from hypothesis import given

from exchange_sim.market.model.commands import StartDay
from exchange_sim.market.model.events import CancelRejected, Rejected, Report
from exchange_sim.venue.history import History
from tests.market.test_random_days import new_market, started
from tests.support.market_days import EVERY_RULEBOOK, examples, random_days


def is_a_line(event):
    if isinstance(event, Report):
        return not isinstance(event.news, Rejected) or event.news.status_request is None
    return isinstance(event, CancelRejected) and event.order_id


@examples(20)
@given(random_days(rulebooks=EVERY_RULEBOOK))
def test_every_line_comes_back(day):
    history, expected = History(), defaultdict(list)

    def hear(outcome):
        history.record(outcome)
        if isinstance(outcome.command, StartDay):
            expected.clear()
        for event in filter(is_a_line, outcome.events):
            expected[event.order_id].append(event)

    player = started(new_market(day), hear)
    for number, step in enumerate(day.steps):
        player.play(step)
        if number % 10 == 9 or number == len(day.steps) - 1:
            while not history.index_some():
                pass
            assert dict(history.by_order) == expected

    for order_id in [*expected, "B1"]:
        other_side = {"B": "S", "S": "B"}[order_id[0]] + order_id[1:]
        assert other_side not in history.by_order
    assert [history.by_order.get(name) for name in ("", "B", "Bx", "B" + "9" * 30)] == [None] * 4
    assert history.by_order["B1"] == []
