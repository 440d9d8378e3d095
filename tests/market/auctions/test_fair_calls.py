"""What must be true of any fair call, whatever the wording of its rules.

Nothing here works out a price. Each property looks only at the orders and at what they were told.
"""

from random import Random

import pytest

from exchange_sim.market.conditional.pro_rata import share_out
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, CENT, SELL, SIDES, format_price, parse_price
from exchange_sim.market.model.ticket import Ticket
from tests.support.market import CLOSE, Floor

SEEDS = range(150)
SIZES = (100, 100, 200, 300, 500, 1_000)


def random_orders(seed, market_orders):
    """(side, limit, size), around a centre that is often away from the prior close of 10.00."""
    dice = Random(seed)
    centre = dice.choice((1_000, 1_000, 985, 1_015))
    return [
        (
            dice.choice(SIDES),
            None if dice.random() < market_orders else (centre + dice.randint(-5, 5)) * CENT,
            dice.choice(SIZES),
        )
        for _ in range(dice.randint(2, 9))
    ]


def held(call, orders):
    """The market after the call, and each order."""
    market = Floor("2021", at="09:00", rules={"imbalance_interval_s": 0})
    terms = CLOSE if call == "16:00" else {}
    placed = [market.enter(s, size, p and format_price(p), **terms) for s, p, size in orders]
    market.to(call)
    return market, placed


@pytest.fixture(scope="module", params=["09:30", "16:00"])
def calls(request):
    """Each call that traded: its orders as (side, limit, size, filled), and its one price."""
    found = []
    for seed in SEEDS:
        orders = random_orders(seed, market_orders=0.15)
        market, placed = held(request.param, orders)
        if market.trades:
            [price] = {parse_price(trade[-1]) for trade in market.trades}
            fills = [(*order, each.filled) for order, each in zip(orders, placed, strict=True)]
            found.append((fills, price))
    assert len(found) > len(SEEDS) / 2
    return found


def test_nobody_trades_beyond_its_limit(calls):
    for orders, price in calls:
        for side, limit, _, filled in orders:
            assert not filled or limit is None or side * limit >= side * price, orders


def test_no_limit_order_that_is_better_than_the_price_is_left_unfilled(calls):
    """With ticks and no band, some price always manages it."""
    for orders, price in calls:
        for side, limit, size, filled in orders:
            assert filled == size or limit is None or side * limit <= side * price, (orders, price)


def test_no_two_orders_are_left_that_would_trade_with_each_other(calls):
    for orders, _ in calls:
        left = {
            wanted: [p for side, p, size, filled in orders if side == wanted and filled < size]
            for wanted in SIDES
        }
        for bid in left[BUY]:
            assert all(bid and offer and bid < offer for offer in left[SELL]), orders


def test_a_book_of_limit_orders_alone_always_opens():
    for seed in SEEDS:
        market, _ = held("09:30", random_orders(seed, market_orders=0))

        assert market.listing.state == "continuous", seed


def test_an_opening_is_delayed_only_by_market_orders_that_nothing_could_fill():
    """Whenever it does open, every displayed market and better-priced share has filled."""
    delays = 0
    for seed in SEEDS:
        dice, orders = Random(seed), random_orders(seed, market_orders=0.3)
        shown = [dice.choice((size, size, 100)) for _, _, size in orders]
        market = Floor(at="09:00")
        placed = [
            market.enter(side, size, limit and format_price(limit), display=display)
            for (side, limit, size), display in zip(orders, shown, strict=True)
        ]
        market.to("09:30")

        rows = list(zip(orders, shown, placed, strict=True))
        too_much = any(
            sum(display for (s, limit, _), display, _ in rows if s == side and limit is None)
            > sum(size for s, _, size in orders if s != side)
            for side in SIDES
        )
        assert (market.listing.state == "opening_delayed") == too_much, seed
        delays += too_much
        price = market.listing.opening_price
        for (side, limit, _), display, order in rows if price else ():
            if limit is None or side * limit > side * price:
                assert order.filled >= display, seed
    assert delays


@pytest.mark.parametrize("call", ["09:30", "16:00"])
def test_the_price_does_not_depend_on_the_order_of_arrival_or_on_which_side_is_which(call):
    for seed in SEEDS[:50]:
        orders = random_orders(seed, market_orders=0.15)
        mirrored = [(-side, p and 2_000 * CENT - p, size) for side, p, size in orders]

        price, backwards, in_the_mirror = (
            held(call, each)[0].listing.last_sale for each in (orders, orders[::-1], mirrored)
        )

        assert price == backwards == 2_000 * CENT - in_the_mirror, seed


def test_one_more_buyer_never_lowers_the_close():
    compared = 0
    for seed in SEEDS[:80]:
        orders = random_orders(seed, market_orders=0.15)
        before, after = (held("16:00", each)[0] for each in (orders, [*orders, (BUY, None, 100)]))
        if before.trades:
            compared += 1
            assert after.listing.last_sale >= before.listing.last_sale, seed
    assert compared


def test_a_moc_that_the_quote_can_fill_gets_that_quote_wherever_the_last_sale_is():
    for seed in SEEDS[:60]:
        dice, market = Random(seed), Floor("2021", rules={"imbalance_interval_s": 0})
        bid = dice.randint(910, 1_080) * CENT
        quote = {SELL: format_price(bid), BUY: format_price(bid + dice.randint(1, 9) * CENT)}
        market.quote(quote[SELL], quote[BUY], quantity=1_000)
        side = dice.choice(SIDES)
        moc = market.enter(side, 100 * dice.randint(1, 9), **CLOSE)

        market.to("16:10")

        assert [fill[1:] for fill in moc.fills] == [(moc.ticket.quantity, quote[side])], seed


@pytest.mark.parametrize("most_orders", [6, 120])
def test_a_firm_up_round_honours_every_minimum_and_leaves_no_free_pair(most_orders):
    for seed in SEEDS[:60]:
        dice, orders = Random(seed), []
        for number in range(dice.randint(2, most_orders)):
            size = dice.randint(51, 300) * 100
            least = dice.choice((0, size, size, size // 200 * 100))
            side = BUY if dice.random() < 0.7 else SELL
            ticket = Ticket("A", "", dice.randint(2, 5), "ABC", side, size, min_quantity=least)
            orders.append(Order(str(number), ticket, size, None, lots=size, odd=0))

        filled = dict.fromkeys(orders, 0)
        for trade in share_out(orders, board_lot=100, by_broker=True):
            assert (trade.buy.ticket.side, trade.sell.ticket.side) == (BUY, SELL)
            filled[trade.buy] += trade.quantity
            filled[trade.sell] += trade.quantity

        assert all(not got or o.minimum <= got <= o.lots for o, got in filled.items()), seed
        wanting = {o.ticket.side for o, got in filled.items() if got < o.lots and not o.minimum}
        assert len(wanting) < 2, seed
