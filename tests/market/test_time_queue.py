"""A queue of many blocks holds its orders by time, as a sorted list would."""

from random import Random

import pytest

from exchange_sim.market.book import time_queue
from exchange_sim.market.book.time_queue import Queue
from exchange_sim.market.model.orders import Order, by_time
from exchange_sim.market.model.prices import BUY
from exchange_sim.market.model.ticket import Ticket
from tests.support.market import Floor

TICKET = Ticket("A", "a", 7, "ABC", BUY, 100)


def order(stamp):
    return Order(f"B{stamp}", TICKET, 100, None, 100, 0, stamp=stamp)


@pytest.mark.parametrize("seed", range(5))
def test_orders_join_leave_and_come_back_anywhere(monkeypatch, seed):
    monkeypatch.setattr(time_queue, "_BLOCK_ORDERS", 3)
    dice, queued, gone = Random(seed), [order(0)], []
    queue = Queue([[*queued]])

    for stamp in range(1, 400):
        if len(queued) > 1 and dice.random() < 0.45:
            gone.append(queued.pop(dice.choice([0, -1, dice.randrange(len(queued))])))
            assert not queue.remove(gone[-1])
        else:
            comes_back = gone and dice.random() < 0.2
            queued.append(gone.pop(dice.randrange(len(gone))) if comes_back else order(stamp))
            queue.add(queued[-1])
            queued.sort(key=by_time)
        assert (list(queue.values()), queue.first()) == (queued, queued[0])

    assert [queue.remove(each) for each in queued] == [False] * (len(queued) - 1) + [True]


@pytest.mark.parametrize("stamp", [1, 2, 3, 9])
def test_an_order_that_is_not_there_takes_no_other_out(stamp):
    queued = [order(2), order(4)]
    queue = Queue([[*queued]])

    with pytest.raises(KeyError):
        queue.remove(order(stamp))

    assert list(queue.values()) == queued


def test_a_long_queue_fills_by_broker_and_time_around_its_cancels():
    market = Floor("2021")
    bids = [market.buy(100, "10.00", broker=2 + number % 2) for number in range(1_500)]
    for bid in bids[::7]:
        bid.cancel()
    left = [(number % 2, bid) for number, bid in enumerate(bids) if number % 7]

    fills = market.sell(150_000, "10.00", broker=3).fills

    in_turn = [bid for own, bid in left if own] + [bid for own, bid in left if not own]
    assert fills == [(bid, 100, "10.00") for bid in in_turn]
