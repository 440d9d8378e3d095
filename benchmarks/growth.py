"""Piles of orders that could cost the square of their size, in the market alone.

Each case builds its pile, and returns the action to time.
"""

import gc
import time
from datetime import date
from datetime import time as time_of_day
from statistics import median

from benchmarks import workloads
from benchmarks.market_alone import command_of, new_scheduler
from benchmarks.results import Row
from benchmarks.workloads import BUY, SELL, Terms
from exchange_sim.market.model.commands import SetAwayQuote
from exchange_sim.market.model.prices import CENT
from exchange_sim.scheduler.calendar import instant

_MIDPOINT = "7726=Y|7723=M|"
_CONDITIONAL = "7739=00|"
_REPEATS = 200  # of an action that is too quick to time once


class _Desk:
    """Sends orders for one symbol."""

    def __init__(self, hour=10):
        self.scheduler = new_scheduler(hour)
        self.book = self.scheduler.market.book("S0")

    def enter(self, side, quantity, cents=None, extra="", broker=2):
        request = workloads.order(Terms(side, cents, quantity, extra=extra))
        order, *_ = self.scheduler.submit(command_of(request, broker)).orders
        _require(order.status != "rejected", f"{request.body} was rejected")
        return order

    def quote(self, bid_cents, ask_cents):
        self.scheduler.submit(SetAwayQuote("S0", bid_cents * CENT, ask_cents * CENT))


def _require(condition, otherwise):
    if not condition:
        raise RuntimeError(otherwise)


def _pegs_behind_blocks(count):
    """The quote unlocks, and each small sell must find a small buy behind all the blocks."""
    desk = _Desk()
    desk.quote(1002, 1002)
    for number in range(count):
        size = 50_000 + 100 * number
        desk.enter(BUY, size, extra=f"{_MIDPOINT}6793={size}|")
    for side in (BUY, SELL):
        for _ in range(count):
            desk.enter(side, 100, extra=_MIDPOINT)

    def move_the_quote():
        desk.quote(1000, 1004)
        _require(len(desk.book.trades) == count, "the pegs did not trade")

    return move_the_quote


def _firm_up_round(count):
    """All-or-none buyers, and a seller who can fill a tenth of them. The last answer ends it."""
    desk, size = _Desk(), 6_000
    desk.quote(1000, 1004)
    least = f"110={size}|"
    buys = [desk.enter(BUY, size, extra=_CONDITIONAL, broker=2 + n % 7) for n in range(count)]
    sell = desk.enter(SELL, size * count // 10, extra=_CONDITIONAL, broker=99)

    def firm_up(order, side, extra=""):
        extra += f"7739=01|26002=I{order.id[1:]}|"
        desk.enter(side, order.quantity, extra=extra, broker=order.ticket.broker)

    for order in buys:
        firm_up(order, BUY, least)

    def end_the_round():
        firm_up(sell, SELL)
        _require(desk.book.trades, "the round had no trades")

    return end_the_round


def _mid_changes(count):
    """Every buy reaches the mid, and wants more than is offered."""
    desk = _Desk()
    desk.quote(1000, 1004)
    desk.enter(SELL, 10_000, extra=_CONDITIONAL)
    for number in range(count):
        desk.enter(BUY, 20_000, 1001 + number, f"{_CONDITIONAL}110=20000|")

    def change_the_mid():
        for number in range(_REPEATS):
            desk.quote(1000, 1006 + 2 * (number % 20))
        _require(len(desk.book.conditionals) == count + 1, "there was a round")

    return change_the_mid


def _delayed_opening(count):
    """A market order that is larger than all the offers, each of which has a price of its own."""
    desk = _Desk(hour=9)
    desk.enter(BUY, 100_000_000)
    for number in range(count):
        desk.enter(SELL, 100, 1000 + number)
    desk.scheduler.jump_to(instant(date(2026, 3, 2), time_of_day(9, 30)))

    def send_orders():
        for number in range(_REPEATS):
            desk.enter(SELL, 100, 1000 + number)
        _require(desk.book.listing.state == "opening_delayed", "the symbol opened")

    return send_orders


def _cost_ms(case, count):
    action = case(count)
    gc.collect()
    gc.freeze()  # as a served venue does
    start_s = time.process_time()
    action()
    seconds = time.process_time() - start_s
    gc.unfreeze()
    return seconds * 1_000


def growth(scale):
    """Work that must touch every order may grow tenfold; other work should not grow at all."""
    for what, case, count, repeats, most in (
        ("Quote move, small pegs behind blocks", _pegs_behind_blocks, 2_000, 1, 20),
        ("Firm-up round of MinQty orders", _firm_up_round, 1_000, 1, 20),
        ("Mid change, conditionals waiting", _mid_changes, 2_000, _REPEATS, 2),
        ("Order in a delayed opening", _delayed_opening, 2_000, _REPEATS, 2),
    ):
        few, many = int(count * scale), int(10 * count * scale)
        small_ms, large_ms = (
            median(_cost_ms(case, size) for _ in range(3)) / repeats for size in (few, many)
        )
        detail = f"{large_ms:.3g} ms against {small_ms:.3g}"
        yield Row(
            f"{what}, {many:,} against {few:,}", large_ms / small_ms, "times", detail, at_most=most
        )
