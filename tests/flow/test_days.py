"""Whole days of background orders, on a scheduler with no sockets."""

from collections import Counter
from datetime import date, time, timedelta

import pytest

from exchange_sim.flow.flow import Flow
from exchange_sim.journal.store import Journal
from exchange_sim.market.book.state import OrderLimits
from exchange_sim.market.market import Market
from exchange_sim.market.model import commands as c
from exchange_sim.market.model import events as e
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.prices import BUY, CENT, SELL, SIDES, parse_price
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.scheduler.calendar import SECOND_US, instant
from exchange_sim.scheduler.clock import Clock
from exchange_sim.scheduler.scheduler import Scheduler
from exchange_sim.settings.models import VenueSettings
from exchange_sim.settings.rulebooks import rulebook_of

MONDAY = date(2026, 3, 2)
CLOSES = {"ABC": "10.00", "EDGE": "0.495", "TINY": "0.005", "PENNY": "0.02", "DEAR": "125.00"}
HALF_DAY = {
    "moc_imbalance": "12:50",
    "freeze_earliest": "12:56",
    "freeze_latest": "12:57",
    "closing": "13:00",
    "post_market_cancel": "13:10",
    "extended": "13:15",
    "closed": "13:30",
}


class Day:
    def __init__(self, start=time(6), closes=CLOSES, flow=None, limits=None, taken=(), **settings):
        flow = {"busy_interval_s": 60} | (flow or {})
        settings = VenueSettings.model_validate({"flow": flow, **settings})
        securities = [Security(name, parse_price(close), True) for name, close in closes.items()]
        self.market = Market(rulebook_of(settings), securities, settings.seed, limits)
        self.wall_ns = 0
        self.scheduler = Scheduler(self.market, clock=Clock(lambda: self.wall_ns))
        self.events, self.tickets, self.most_resting = [], [], 0
        self.scheduler.publish = self._note
        background = Flow(settings.flow, self.scheduler, Journal(None))
        for broker in taken:
            background.desk.avoid_broker(broker)
        self.scheduler.start(MONDAY, start)
        background.start()

    def _note(self, outcome):
        self.events += outcome.events
        if isinstance(outcome.command, c.Enter):
            self.tickets.append(outcome.command.ticket)
            book = self.market.books[outcome.command.ticket.symbol]
            self.most_resting = max(self.most_resting, len(book.orders))

    def to(self, *at, days=0):
        self.scheduler.jump_to(instant(MONDAY + timedelta(days), time(*at)))
        return self

    def wait(self, seconds):
        self.scheduler.jump_to(self.scheduler.now_us + seconds * SECOND_US)

    def enter(self, client_id, side, quantity, price=None, **terms):
        price = price and parse_price(price)
        ticket = Ticket("CLIENT", client_id, 7, "ABC", side, quantity, price, **terms)
        self.scheduler.submit(c.Enter(ticket))
        return self.market.find("CLIENT", client_id)

    def all(self, kind):
        return [event for event in self.events if isinstance(event, kind)]

    def news(self, kind):
        return [report.news for report in self.all(e.Report) if isinstance(report.news, kind)]

    def tape(self, symbol=None):
        trades = (t for t in self.all(e.Trade) if symbol in (None, t.symbol))
        return [(t.time_us, t.symbol, t.quantity, t.price, t.buy_broker) for t in trades]

    def prices(self, side, symbol="ABC"):
        return [level.price for level in self.market.books[symbol].lit[side]]


def cents(*prices):
    return [price * CENT for price in prices]


@pytest.mark.parametrize("rulebook", ["2011", "2019", "2021", "2022"])
@pytest.mark.parametrize("timetable", [{}, HALF_DAY], ids=["full day", "half day"])
def test_every_session_trades_and_nothing_goes_wrong(rulebook, timetable):
    day = Day(rulebook=rulebook, timetable=timetable, seed=int(rulebook)).to(10, days=1)

    assert day.news(e.Rejected) == day.all(e.CancelRejected) == []
    assert Counter(event.change for event in day.all(e.SymbolChanged)) == {"closed": 5}
    traded = {(trade.symbol, trade.session) for trade in day.all(e.Trade)}
    assert traded >= {(s, part) for s in CLOSES for part in ("opening", "continuous", "closing")}
    assert ("ABC", "extended") in traded
    assert day.most_resting <= 10 + 2 + 5 + 1  # quotes, opening, closing, dark
    assert any(ticket.display for ticket in day.tickets)
    assert any(ticket.long_life for ticket in day.tickets) == (rulebook != "2011")
    assert any(trade.step.startswith("dark") for trade in day.all(e.Trade))
    assert any(ticket.duration == "close" and ticket.price for ticket in day.tickets)
    assert any(imbalance.volume for imbalance in day.all(e.Imbalance))


@pytest.mark.parametrize("seed", range(3))
def test_a_restless_market_with_the_narrowest_band_is_not_extended(seed):
    flow = {"interval_s": 10, "busy_interval_s": 10, "take_probability": 1, "range_percent": 50}
    day = Day(time(15, 20), flow=flow, rules={"pme_percent": 0}, seed=seed).to(16)

    assert {event.change for event in day.all(e.SymbolChanged)} == {"closed"}


@pytest.mark.parametrize("start", [time(7), time(9, 30), time(12, 34), time(15, 58)])
def test_there_is_a_book_at_any_start_time(start):
    day = Day(start)

    assert day.prices(BUY)[-5:] == cents(999, 998, 997, 996, 995)
    assert day.prices(SELL)[-5:] == cents(1001, 1002, 1003, 1004, 1005)
    assert all(book.lit[side].best for book in day.market.books.values() for side in SIDES)
    assert ("ABC", "closing") in {(t.symbol, t.session) for t in day.to(16).all(e.Trade)}


@pytest.mark.parametrize("hour", [8, 10])
def test_a_long_list_starts_two_sided_with_few_orders_and_fills_out(hour):
    day = Day(time(hour), {f"S{number}": "5.00" for number in range(300)})

    assert (day.prices(BUY, "S299"), day.prices(SELL, "S299")) == (cents(499), cents(501))
    assert all(book.lit[side].best for book in day.market.books.values() for side in SIDES)
    assert len(day.tickets) < 50 * 16 + 250 * 2 + 1
    assert len(day.to(hour, 10).prices(SELL, "S299")) >= 5


def test_a_running_clock_and_a_jump_give_the_same_day():
    jumped, ran = Day(time(15)).to(16, 30), Day(time(15))
    ran.scheduler.set_speed(600)
    for _ in range(900):
        ran.wall_ns += 10_000_000
        ran.scheduler.catch_up()

    assert len(jumped.tape()) > 50
    assert ran.events == jumped.events


def test_a_symbol_depends_on_the_seed_and_not_on_other_symbols():
    together = Day().to(11).tape("ABC")

    assert Day(closes={"ABC": "10.00"}).to(11).tape() == together
    assert Day(seed=2).to(11).tape("ABC") != together


def test_brokers_clash_with_no_session():
    brokers = {ticket.broker for ticket in Day(taken=(101, 103)).to(10).tickets}

    assert brokers == {102, 104, 105, 106, 107, 108}


def test_a_new_symbol_is_quoted_at_once_and_trades():
    day = Day(time(10))
    day.scheduler.submit(c.AddSymbol(Security("NEW", parse_price("2.00"))))

    assert day.prices(BUY, "NEW") == cents(199, 198, 197, 196, 195)
    assert day.to(12).tape("NEW")


def test_a_swept_book_is_mended_a_second_later_behind_the_clients_bid():
    day = Day(time(10), flow={"busy_interval_s": 86_400})
    order = day.enter("sweep", BUY, 100_000, "10.10")
    filled = order.filled
    assert day.prices(SELL) == []

    day.wait(1)

    assert day.prices(SELL) == cents(1011, 1012, 1013, 1014, 1015)
    assert order.filled == filled


def test_nothing_is_sent_in_a_halt_and_trading_resumes():
    day = Day(time(10), {"ABC": "10.00"})
    day.scheduler.submit(c.Halt("ABC", full=True))
    before = len(day.events)
    assert len(day.to(11).events) == before

    day.scheduler.submit(c.Resume("ABC"))

    assert day.to(11, 30).tape()[-1][0] > instant(MONDAY, time(11))


def test_the_away_quote_follows_until_a_tester_sets_it_and_again_the_next_day():
    day = Day(time(10)).to(12)
    listing = day.market.books["ABC"].listing
    assert listing.away_bid == day.prices(BUY)[0] - CENT
    assert listing.away_ask == day.prices(SELL)[0] + CENT

    day.scheduler.submit(c.SetAwayQuote("ABC", *cents(1050, 1052)))
    day.to(15)

    assert [listing.away_bid, listing.away_ask] == cents(1050, 1052)
    assert day.market.books["ABC"].nbbo().mid
    listing = day.to(9, days=1).market.books["ABC"].listing
    assert listing.away_ask - listing.away_bid == 4 * CENT


def test_parts_can_be_turned_off():
    off = {"moc": False, "away_quote": False, "dark_probability": 0, "iceberg_probability": 0}
    day = Day(flow=off | {"long_life_probability": 0, "take_probability": 0}).to(16)

    assert {ticket.trader for ticket in day.tickets} == {"quote", "open"}
    assert not any(ticket.display or ticket.long_life for ticket in day.tickets)
    assert day.market.books["ABC"].listing.away_bid is None


def test_the_venues_limits_are_kept_and_room_is_left_for_clients():
    limits = OrderLimits(max_quantity=300, max_price=parse_price("125.00"), orders_per_day=200)
    day = Day(limits=limits).to(15)

    assert day.market.day.orders_entered == 180
    assert day.news(e.Rejected) == []


@pytest.mark.parametrize(("firm_up_probability", "filled"), [(1, 6_000), (0, 0)])
@pytest.mark.parametrize("behaviour", ["ordinary", "always_fills"])
def test_a_conditional_trades_if_the_contra_firms_up(behaviour, firm_up_probability, filled):
    flow = {"firm_up_probability": firm_up_probability, "behaviours": {"ABC": behaviour}}
    day = Day(time(10), flow=flow)
    day.enter("c", BUY, 6_000, conditional="conditional")
    day.scheduler.submit(c.SetAwayQuote("ABC", *cents(998, 1002)))  # stirs the flow in mid-round
    invitation = day.news(e.Invited)[0].invitation

    firm_up = day.enter("f", BUY, 6_000, conditional="firm_up", invitation=invitation)
    day.wait(1)

    assert (firm_up.filled, firm_up.notional) == (filled, filled * parse_price("10.00"))
    assert day.news(e.Rejected) == day.all(e.CancelRejected) == []


def test_a_conditional_from_before_the_open_that_is_large_only_at_its_limit_is_met():
    day = Day(time(9), closes={"ABC": "5.80"})
    order = day.enter("c", BUY, 5_100, "6.00", conditional="conditional")
    assert order.place == "conditional"

    day.to(9, 30)

    assert (len(day.news(e.Invited)), day.news(e.Rejected)) == (2, [])


@pytest.mark.parametrize(("probability", "least", "most"), [(0, 0, 0), (0.3, 40, 80)])
def test_conditionals_are_met_with_the_set_probability(probability, least, most):
    day, invited = Day(time(10), flow={"conditional_probability": probability}), 0
    for number in range(200):
        invited += day.enter(f"c{number}", SELL, 6_000, conditional="conditional").place is None
        day.scheduler.submit(c.Cancel("CLIENT", f"x{number}", f"c{number}"))
        day.wait(1)

    assert least <= invited <= most


@pytest.mark.parametrize("rulebook", ["2011", "2019", "2021", "2022"])
@pytest.mark.parametrize("start", [time(15), time(15, 58)])
def test_price_extension(rulebook, start):
    flow = {"behaviours": dict.fromkeys(CLOSES, "price_extension")}
    day = Day(start, flow=flow, rulebook=rulebook).to(16)
    books = day.market.books
    assert {book.listing.stage for book in books.values()} == {"price_extension"}

    day.to(16, 10)

    assert parse_price("10.30") < books["ABC"].listing.closing_price <= parse_price("11.00")
    assert day.news(e.Rejected) == []


@pytest.mark.parametrize("rulebook", ["2011", "2022"])
def test_always_fills_in_both_calls(rulebook):
    day = Day(time(9), flow={"behaviours": {"ABC": "always_fills"}}, rulebook=rulebook)
    orders = [
        day.enter("market", BUY, 900),
        day.enter("on open", BUY, 300, "10.00", duration="open"),
        day.enter("far", SELL, 200, "12.00"),
        day.enter("moc", SELL, 700, duration="close"),
    ]

    assert [order.filled for order in orders] == [0, 0, 0, 0]
    day.to(9, 30)
    assert [order.filled for order in orders] == [900, 300, 200, 0]
    day.to(16)
    assert orders[-1].filled == 700
    assert {event.change for event in day.all(e.SymbolChanged)} == {"closed"}
