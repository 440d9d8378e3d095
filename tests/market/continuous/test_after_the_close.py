"""The extended session, and what carries over to other days."""

from datetime import date, timedelta

import msgspec
import pytest

from exchange_sim.market.market import Market
from exchange_sim.market.model.commands import StartDay
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.rejections import RejectReason
from exchange_sim.market.recovery import restore
from tests.support.market import CLOSE, MONDAY, RULEBOOKS, Floor

TUESDAY, FRIDAY = date(2026, 3, 3), date(2026, 3, 6)
NEXT_MONDAY = date(2026, 3, 9)


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_the_extended_session_trades_at_the_close_under_the_normal_priority(rulebook):
    market = Floor(rulebook)
    left_over, _ = market.sell(200, "10.05"), market.buy(100, **CLOSE)
    market.to("16:15")
    own = market.sell(100, "10.05", broker=7)

    assert market.buy(200, broker=7).fills == [(own, 100, "10.05"), (left_over, 100, "10.05")]


def test_only_orders_at_or_better_than_the_last_sale_carry_into_the_extended_session():
    market = Floor(moc=False)
    better, worse = market.buy(100, "10.05"), market.buy(100, "9.99")
    market.to("16:15")

    assert market.sell(200).fills == [(better, 100, "10.00")]
    assert worse.amend(quantity=200) == RejectReason.NOT_AT_LAST_SALE


@pytest.mark.parametrize(("amended", "price"), [(None, "10.05"), ("10.00", "10.00")])
def test_a_good_till_order_goes_back_to_its_own_price(amended, price):
    market = Floor(moc=False)
    buy = market.buy(100, "10.05", duration="gtc")
    market.to("16:15")
    if amended:
        buy.amend(price=amended)

    market.to("10:00", TUESDAY)

    assert market.bids == [(100, price)]


def test_day_orders_expire_and_good_till_orders_keep_their_place():
    market = Floor("2021")
    day, gtc = market.buy(100, "9.00"), market.buy(100, "9.00", duration="gtc")
    market.to("17:00")
    assert (day.status, gtc.status) == ("cancelled", "new")

    market.to("10:00", TUESDAY)
    market.buy(100, "9.00")

    assert market.sell(100).fills == [(gtc, 100, "9.00")]


@pytest.mark.parametrize(
    ("expires", "holidays", "last_day"),
    [
        (FRIDAY, (), FRIDAY),
        (FRIDAY + timedelta(days=2), (), FRIDAY),
        (NEXT_MONDAY, (), NEXT_MONDAY),
        (NEXT_MONDAY, (NEXT_MONDAY,), FRIDAY),
        (None, (), date(2026, 5, 29)),  # the 90th day is Sunday 31 May
    ],
)
def test_a_good_till_order_ends_with_its_last_trading_day(expires, holidays, last_day):
    market = Floor("2011", day=MONDAY, holidays=holidays)
    buy = market.buy(100, "9.00", duration="gtd" if expires else "gtc", expires=expires)

    market.to("16:59:59", last_day)
    assert buy.status == "new"
    market.to("17:00")
    assert buy.status == "cancelled"


def test_the_last_sale_becomes_the_prior_close_and_sets_the_next_board_lot():
    market = Floor(prior_close="1.00")
    market.buy(700, "0.90", duration="gtc")
    dark = market.buy(700, "0.90", duration="gtc", dark=True)
    market.print_at("0.99")

    market.to("10:00", TUESDAY)

    assert (market.bids, dark.status) == ([(500, "0.90")], "cancelled")


def test_a_market_restored_in_the_evening_still_changes_its_board_lot():
    market, journal = Floor(at="00:00", prior_close="1.00"), []
    market.scheduler.listeners.append(lambda each: journal.append(msgspec.msgpack.encode(each)))
    market.to("10:00", TUESDAY)
    market.buy(700, "0.90", duration="gtc")
    market.print_at("0.99")
    market.to("18:00")
    outcomes = [msgspec.msgpack.decode(each, type=Outcome) for each in journal]
    start = [type(outcome.command) for outcome in outcomes].index(StartDay)
    restored = Market(market.market.rulebook)
    restore(restored, outcomes[start:])

    [order] = restored.apply(StartDay(date(2026, 3, 4)), 0, 0).orders

    assert (order.lots, order.odd) == (500, 200)


def test_an_id_is_free_the_next_day_unless_its_order_carried_over(market):
    def enter():
        return [
            market.buy(100, "9.00", broker=7, client_id=duration, duration=duration).reason
            for duration in ("day", "gtc")
        ]

    enter()
    market.to("10:00", TUESDAY)

    assert enter() == [None, RejectReason.DUPLICATE_ID]


def test_a_triggered_stop_is_amended_in_the_extended_session_like_any_limit(market):
    triggered = market.buy(300, "10.00", stop_price="9.90")
    waiting = market.buy(300, "10.00", stop_price="11.00")
    market.to("16:15")

    assert (triggered.amend(quantity=200), market.bids) == (None, [(200, "10.00")])
    assert waiting.amend(quantity=200) == RejectReason.WRONG_PHASE


def test_a_good_till_order_keeps_its_time_through_the_extended_session():
    market = Floor("2021", moc=False)
    first, second = (market.buy(100, "10.05", duration="gtc") for _ in range(2))
    market.to("09:00", TUESDAY)
    market.buy(100, "10.05")
    market.to("10:00")

    assert [contra for contra, _, _ in market.sell(200).fills] == [first, second]


@pytest.mark.parametrize(("display", "status"), [(100, "cancelled"), (500, "new")])
def test_an_iceberg_that_no_longer_fits_the_lot_is_purged_overnight(display, status):
    market = Floor(prior_close="1.00")
    iceberg = market.buy(2_000, "0.90", duration="gtc", display=display)
    market.print_at("0.99")

    market.to("10:00", TUESDAY)

    assert iceberg.status == status


def test_an_iceberg_carries_what_it_shows_into_the_extended_session(market):
    market.buy(2_000, "10.05", display=500)
    market.sell(200, "10.05")

    market.to("16:15")

    assert market.bids == [(300, "10.05")]
