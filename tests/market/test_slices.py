"""Phases and imbalances done a slice at a time, and a market restored at any point."""

from datetime import time
from itertools import count

import msgspec
import pytest

from exchange_sim.market.book.symbol_states import StateError
from exchange_sim.market.market import Market
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.events import Imbalance, Invited, Rejected, Trade
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.prices import BUY, SELL, parse_price
from exchange_sim.market.model.rejections import RejectReason
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.market.recovery import restore
from exchange_sim.scheduler.calendar import instant
from tests.support.market import MONDAY, bundled_rulebook

MINUTE_US = 60_000_000


class Journalled:
    """A market with no scheduler, which keeps its outcomes as the journal would."""

    def __init__(self, symbols=1, rulebook="2021", **listing):
        securities = [
            Security(f"S{n}", parse_price("10"), moc=True, **listing) for n in range(symbols)
        ]
        self.market = Market(bundled_rulebook(rulebook), securities)
        self.stored, self.events, self._ids = [], [], count()
        self.now_us = instant(MONDAY, time(10))
        for command in (
            c.StartDay(MONDAY, fresh=True),
            c.BeginPhase("pre_open"),
            c.BeginPhase("continuous"),
        ):
            self.do(command)

    def do(self, command):
        outcome = self.market.apply(command, self.now_us, self.now_us)
        self.stored.append(msgspec.msgpack.encode(outcome))
        self.events += outcome.events
        return outcome

    def order(self, side, quantity, price=None, symbol="S0", **terms):
        price = price and parse_price(price)
        return c.Enter(Ticket("A", str(next(self._ids)), 7, symbol, side, quantity, price, **terms))

    def enter(self, *order, **terms):
        return self.do(self.order(*order, **terms))

    def finish(self):
        return [self.do(piece) for piece in iter(self.market.next_slice, None)]

    def restart(self):
        self.market = Market(self.market.rulebook)
        restore(self.market, [msgspec.msgpack.decode(each, type=Outcome) for each in self.stored])

    def trades(self):
        return [(e.symbol, e.quantity, e.price) for e in self.events if isinstance(e, Trade)]


def ready_to_close(symbols=40):
    day = Journalled(symbols)
    for symbol in day.market.books:
        for lots in range(1, 11):
            day.enter(BUY, 100 * lots, symbol=symbol, duration="close")
            day.enter(SELL, 500, f"10.{lots:02}", symbol=symbol)
    return day


@pytest.mark.parametrize("restarts", [False, True])
def test_a_close_in_slices_says_what_a_whole_one_does(restarts):
    whole, sliced = ready_to_close(), ready_to_close()
    for command in (c.PublishImbalances(), c.BeginPhase("closing")):
        whole.do(command)
        sliced.do(msgspec.structs.replace(command, in_slices=True))
        sliced.do(sliced.market.next_slice())
        if restarts:
            sliced.restart()
        assert len(sliced.finish()) == 2

    assert whole.trades()
    assert sliced.events == whole.events


def test_an_order_between_slices_waits_for_its_own_symbol_alone():
    day = ready_to_close()
    day.do(c.BeginPhase("closing", in_slices=True))
    late = day.order(BUY, 100, "10.50", symbol="S39")
    with pytest.raises(StateError):
        day.do(late)

    day.do(day.market.slice_before(late))
    [report] = day.do(late).events

    assert {symbol for symbol, _, _ in day.trades()} == {"S39"}
    assert (type(report.news), report.news.reason) == (Rejected, RejectReason.WRONG_PHASE)
    day.finish()
    assert {book.listing.state for book in day.market.books.values()} == {"closed"}


def test_a_skipped_slice_stays_skipped_after_a_restart():
    day = ready_to_close(symbols=2)
    day.do(c.BeginPhase("closing", in_slices=True))
    day.do(c.SkipSlice(("S0",)))

    day.restart()
    day.finish()

    assert {symbol for symbol, _, _ in day.trades()} == {"S1"}


def test_what_each_command_waits_for():
    day = ready_to_close(symbols=3)
    order = day.do(c.Enter(Ticket("B", "1", 3, "S1", BUY, 100, parse_price("9")))).orders[0]
    day.do(c.BeginPhase("closing", in_slices=True))
    own, everything = c.PhaseSlice(("S1",)), c.PhaseSlice(("S0", "S1", "S2"))

    waits = {
        c.Cancel("B", "2", "1"): own,
        c.Cancel("B", "2", "unknown"): None,
        c.CancelByExchange(order.id): own,
        c.Disconnected("B"): own,
        c.Halt("S1"): own,
        c.HaltAll(): everything,
        c.BeginPhase("extended"): everything,
        c.PublishImbalances(): everything,
        c.StartDay(MONDAY, fresh=True): None,
    }

    assert {command: day.market.slice_before(command) for command in waits} == waits


def test_an_imbalance_round_over_empty_symbols_stores_only_the_imbalances():
    day = Journalled(symbols=1_700)
    day.stored.clear()

    day.do(c.PublishImbalances(in_slices=True))
    outcomes = day.finish()

    assert sum(isinstance(event, Imbalance) for event in day.events) == 1_700
    assert max(len(outcome.events) for outcome in outcomes) <= 300
    assert sum(map(len, day.stored)) < 50 * 1_700


def test_timers_on_market_time_survive_a_restart():
    day = Journalled(symbols=2)
    order = day.enter(BUY, 100, "9", expires_us=day.now_us + MINUTE_US).orders[0]
    day.do(c.HaltAll(minutes=2))

    day.restart()

    assert [
        (due_us - day.now_us, what) for (due_us, _), what in day.market.market_timers.items()
    ] == [
        (MINUTE_US, c.ExpireOrder(order.id)),
        (2 * MINUTE_US, c.EndHalt("S0")),
        (2 * MINUTE_US, c.EndHalt("S1")),
    ]


def test_an_opening_delay_survives_a_restart():
    day = Journalled(rulebook="2026")
    day.do(c.StartDay(MONDAY, fresh=True))
    del day.stored[:-1]
    day.do(c.BeginPhase("pre_open"))
    day.enter(BUY, 100, "12")
    day.enter(SELL, 100, "12")
    day.do(c.BeginPhase("continuous"))

    day.restart()
    (due_us, _), timer = day.market.market_timers.peekitem(0)
    assert (due_us - day.now_us, day.trades()) == (5 * MINUTE_US, [])
    day.now_us = due_us
    day.do(timer)

    assert (day.trades(), day.market.market_timers) == ([("S0", 100, parse_price("12"))], {})


@pytest.mark.parametrize("first_sale", ["here", "elsewhere"])
def test_a_circuit_breaker_remembers_its_sales_after_a_restart(first_sale):
    day = Journalled(rulebook="2026", circuit_breaker=True)
    if first_sale == "here":
        day.enter(BUY, 100, "10")
        day.enter(SELL, 100, "10")
    else:
        day.do(c.NoteOtherSale("S0", parse_price("10")))

    day.restart()
    day.enter(BUY, 100, "11")
    day.enter(SELL, 100, "11")

    assert day.market.book("S0").listing.halt_cause == "circuit_breaker"


def test_a_removed_symbol_stays_removed_after_a_restart():
    day = Journalled(symbols=2)
    day.do(c.RemoveSymbol("S0"))

    day.restart()

    assert list(day.market.books) == ["S1"]


def invited(buyers):
    day = Journalled()
    day.do(c.SetAwayQuote("S0", parse_price("10"), parse_price("10.02")))
    for side in [BUY] * buyers + [SELL]:
        day.enter(side, 10_000, conditional="conditional")
    updates = (getattr(event, "news", None) for event in day.events)
    return day, [each.invitation for each in updates if isinstance(each, Invited)]


def test_a_round_knows_who_has_answered_after_a_restart():
    day, (buyer, seller) = invited(buyers=1)
    day.enter(BUY, 10_000, conditional="firm_up", invitation=buyer)
    day.enter(SELL, 100, conditional="firm_up", invitation=seller)  # too small

    day.restart()
    [again] = day.enter(BUY, 10_000, conditional="firm_up", invitation=buyer).events
    day.enter(SELL, 10_000, conditional="firm_up", invitation=seller)

    assert again.news.reason == RejectReason.ALREADY_FIRMED_UP
    assert day.trades() == [("S0", 10_000, parse_price("10.01"))]


def test_a_firm_up_is_stored_without_the_rounds_invitations():
    day, invitations = invited(buyers=300)

    day.enter(BUY, 10_000, conditional="firm_up", invitation=invitations[0])

    assert len(day.stored[-1]) < 1_000


def test_a_bust_waits_only_for_its_own_symbols_slice():
    day = Journalled(symbols=3)
    day.enter(BUY, 100, "10", symbol="S1")
    day.enter(SELL, 100, "10", symbol="S1")

    day.do(c.BeginPhase("closing", in_slices=True))

    assert day.market.slice_before(c.Bust(1)) == c.PhaseSlice(("S1",))
