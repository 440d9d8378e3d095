"""What must hold on any day, whatever is sent."""

from collections import Counter
from typing import get_args

import msgspec
from hypothesis import given
from hypothesis import strategies as st

from exchange_sim.market.market import Market
from exchange_sim.market.model import commands as c
from exchange_sim.market.model import events as e
from exchange_sim.market.model.orders import same_key
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.prices import BUY, SELL, SIDES, reaches, round_to_tick, tick_size
from exchange_sim.market.model.priority_steps import Step
from exchange_sim.market.model.ticket import PREVENTIONS
from exchange_sim.market.recovery import restore
from exchange_sim.scheduler.scheduler import Scheduler
from tests.market.fairness import Fairness
from tests.support.market import bundled_rulebook
from tests.support.market_days import (
    EVERY_RULEBOOK,
    FIRST_DAY,
    FIRST_TIME,
    SECURITIES,
    Player,
    dark_day,
    examples,
    random_day,
    random_days,
)

DARK_DAYS = st.builds(dark_day, st.integers(0, 2**48))
_ENCODE = msgspec.msgpack.Encoder().encode
_DECODE = msgspec.msgpack.Decoder(Outcome).decode


def new_market(day):
    return Market(bundled_rulebook(day.rulebook), SECURITIES, day.seed)


def started(market, listener):
    scheduler = Scheduler(market)
    scheduler.listeners.append(listener)
    scheduler.start(FIRST_DAY, FIRST_TIME)
    return Player(scheduler)


class Auditor:
    """Keeps its own account of every order from the events, and holds the books to it."""

    def __init__(self, market):
        self.market, self.steps = market, Counter()
        self.tickets, self.last, self.fills = {}, {}, {}
        self.unanswered, self.exec_id = set(), 0

    def __call__(self, outcome):
        command = outcome.command
        if isinstance(command, c.Cancel | c.Amend):
            self.unanswered.add(command.client_id)
        elif isinstance(command, c.Enter | c.AskStatus):
            assert isinstance(outcome.events[0].news, e.Accepted | e.Rejected | e.StatusGiven)
        self.tickets |= {order.id: order.ticket for order in outcome.orders}
        for event in outcome.events:
            if isinstance(event, e.Report):
                self.report(event)
            elif isinstance(event, e.CancelRejected):
                self.unanswered.remove(event.request_id)
            elif isinstance(event, e.Trade):
                self.trade(event)
        held = self.market.timers.values()
        orders = [self.market.orders[t.order_id] for t in held if type(t) is c.ReleaseHeld]
        orders = [order for order in orders if order.place != "delayed"]
        assert self.unanswered == {order.held.request.client_id for order in orders}
        if not isinstance(command, c.PublishImbalances):
            for listing in outcome.listings:
                self.book(self.market.books[listing.security.symbol])

    def report(self, report):
        news, before = report.news, self.last.get(report.order_id)
        assert report.exec_id > self.exec_id
        self.exec_id = report.exec_id
        assert (before is None) == isinstance(news, e.Accepted | e.Rejected)
        if before and not before.leaves:
            assert isinstance(news, e.Revised | e.StatusGiven) and not report.leaves
        self.last[report.order_id] = report
        fills = self.fills.setdefault(report.order_id, {})
        if isinstance(news, e.Filled):
            ticket = self.tickets[report.order_id]
            assert news.quantity > 0 and report.leaves == before.leaves - news.quantity
            assert reaches(ticket.side, ticket.price, news.price)
            fills[news.trade_id] = (news.quantity, news.price)
        elif isinstance(news, e.Revised):
            fills[news.trade_id] = (0 if news.busted else news.quantity, news.price)
        elif isinstance(news, e.Amended):
            self.unanswered.remove(self.tickets[report.order_id].client_id)
        elif isinstance(news, e.Cancelled) and news.request_id:
            self.unanswered.remove(news.request_id)
        assert report.filled == sum(quantity for quantity, _ in fills.values())
        assert report.notional == sum(quantity * price for quantity, price in fills.values())
        if isinstance(news, e.Cancelled) and self.tickets[report.order_id].duration == "fok":
            assert report.filled == 0
        if report.status in ("cancelled", "rejected"):
            assert report.leaves == 0
        else:
            assert report.filled + report.leaves == report.quantity
            assert (report.status == "filled") == (report.leaves == 0)

    def trade(self, trade):
        """Bought equals sold: each side was told of the same quantity and price."""
        quantity = 0 if trade.status == "busted" else trade.quantity
        sides = {BUY: trade.buy_order, SELL: trade.sell_order}
        assert all(sides.values()) != (trade.step == "odd_lot_dealer")
        for side, order_id in sides.items():
            if order_id:
                assert self.tickets[order_id].side == side
                assert self.fills[order_id][trade.id] == (quantity, trade.price)
        if trade.status == "traded":
            listing = self.market.books[trade.symbol].listing
            assert not listing.halt
            if trade.session == "extended":
                assert trade.price == round_to_tick(listing.last_sale)
            if trade.session == "closing":
                assert trade.price == listing.closing_price
            self.instructions(trade, listing)
            self.steps.update((trade.step, trade.session))

    def instructions(self, trade, listing):
        """No fill goes against what either order asked for."""
        sides = [order_id for order_id in (trade.buy_order, trade.sell_order) if order_id]
        for order_id, contra_id in zip(sides, reversed(sides), strict=True):
            ticket, contra = self.tickets[order_id], self.tickets[contra_id]
            report = self.last[order_id]
            assert ticket.conditional != "conditional"
            assert ticket.duration != "close" or trade.session == "closing"
            assert ticket.duration != "open" or trade.session == "opening"
            assert not ticket.peg or trade.session == "continuous"
            assert not ticket.seek_dark or contra.dark
            if ticket.min_interaction and report.leaves + trade.quantity >= ticket.min_interaction:
                other = self.last[contra_id]
                assert other.leaves + trade.quantity >= ticket.min_interaction
            if trade.session != "continuous":
                continue
            away = listing.away_ask if ticket.side == BUY else listing.away_bid
            if ticket.dark or (report.news.active and ticket.protection != "directed"):
                assert reaches(ticket.side, away, trade.price)
            if report.news.active and not trade.step.startswith(("pro_rata", "odd_lot")):
                assert not ticket.peg or contra.dark
                assert not ticket.bypass or not (contra.dark or trade.step == "reserve")
                assert not ticket.post_only or contra.post_only
                assert ticket.self_trade not in PREVENTIONS or not same_key(ticket, contra)

    def book(self, book):
        for order in book.orders.values():
            told = self.last[order.id]
            assert (order.leaves, order.price) == (told.leaves, told.price) and order.leaves
            assert order.ticket.duration not in ("ioc", "fok") or order.place == "delayed"
            assert not order.ticket.cross
            assert order.lots % book.board_lot == 0 and order.odd < book.board_lot
        for side in SIDES:
            queued = []
            for level in book.lit[side]:
                orders = level.orders()
                queued += orders
                assert level.price % tick_size(level.price) == 0
                assert level.shown == sum(order.shown for order in orders)
                assert level.volume == sum(order.lots for order in orders)
                for order in orders:
                    assert order.price == level.price and 0 < order.shown <= order.lots
                    assert order.ticket.display or order.shown == order.lots
            lit = [o for o in book.orders.values() if o.place == "lit" and o.ticket.side == side]
            assert set(queued) == {order for order in lit if order.lots}
            assert set(book.odd_lots[side].all) == {o for o in lit if o.odd and o.odd_is_active}
        if book.trading:
            assert not book.quote().locked_or_crossed and not book.unpriced
        assert book.listing.round or not book.firm_ups


def audited(day):
    """Play the day, and count its trades by priority step and by session."""
    market = new_market(day)
    auditor = Auditor(market)
    player = started(market, auditor)
    player.scheduler.listeners.append(Fairness(market, auditor.steps))
    for step in day.steps:
        player.play(step)
    resting = {name for book in market.books.values() for name in book.orders}
    assert resting == {name for name, report in auditor.last.items() if report.leaves}
    return auditor.steps


@examples(60)
@given(random_days(rulebooks=EVERY_RULEBOOK))
def test_invariants_hold_on_any_day(day):
    audited(day)


@examples(60)
@given(DARK_DAYS)
def test_invariants_hold_on_a_dark_day(day):
    audited(day)


def test_random_days_reach_every_kind_of_fill_and_every_fairness_check():
    missing = {*get_args(Step), *get_args(e.TradingSession), *Fairness.OCCASIONS}
    for seed in range(4):
        missing -= set(audited(dark_day(seed)))
    for seed in range(300):
        rulebooks = ("2019",) if missing == {"close_offset"} else ("2019", "2021", "2026")
        missing -= set(audited(random_day(seed, rulebooks=rulebooks)))
        if not missing:
            break
    assert missing == set()


@examples(10)
@given(random_days(rulebooks=EVERY_RULEBOOK))
def test_one_seed_gives_one_result(day):
    def play():
        outcomes = []
        player = started(new_market(day), lambda outcome: outcomes.append(_ENCODE(outcome)))
        for step in day.steps:
            player.play(step)
        return outcomes

    assert play() == play()


@examples(60)
@given(random_days(rulebooks=EVERY_RULEBOOK) | DARK_DAYS)
def test_a_restored_market_carries_on_as_the_first_does(day):
    """Every 25 steps a new twin is restored from the day's journal, and shadows the market."""
    journal, twins = [], []

    def listen(outcome):
        if isinstance(outcome.command, c.StartDay):
            journal.clear()
        journal.append(_ENCODE(outcome))
        for twin in twins:
            copy = _DECODE(journal[-1])
            assert twin.apply(copy.command, copy.time_us, copy.steady_us).events == outcome.events
            assert twin.timers == market.timers

    market = new_market(day)
    player = started(market, listen)
    for number, step in enumerate(day.steps, start=day.seed):
        player.play(step)
        if number % 25 == 0:
            twins[:] = [*twins[-1:], new_market(day)]
            restore(twins[-1], map(_DECODE, journal))
