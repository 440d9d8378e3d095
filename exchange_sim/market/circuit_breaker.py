"""The single-stock circuit breaker: a large move within a few minutes halts the symbol."""

from collections import deque
from collections.abc import Iterable
from datetime import datetime, time
from fractions import Fraction
from itertools import takewhile
from typing import NamedTuple
from zoneinfo import ZoneInfo

from exchange_sim.market import halts
from exchange_sim.market.book.book import Book
from exchange_sim.market.continuous.reactivation import fire_a_stop
from exchange_sim.market.halts import MINUTE_US
from exchange_sim.market.model.commands import NoteOtherSale
from exchange_sim.market.model.prices import CENT, HALF_CENT, format_price

_TORONTO = ZoneInfo("America/Toronto")
# The move must be twice as large while prices are still settling.
_SETTLING_AFTER_THE_OPENING_US = 20 * MINUTE_US
_SETTLING_AFTER_A_HALT_US = 30 * MINUTE_US
_OFF_BEFORE_THE_CLOSE_US = 30 * MINUTE_US


class Sale(NamedTuple):
    """A trade that set the last sale, on any marketplace."""

    time_us: int
    price: int
    trade_id: int = 0


class CircuitBreaker:
    """Watches one symbol's sales for a day."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._window_us = book.rulebook.circuit_breaker_minutes * MINUTE_US
        self._last_trade_id = 0
        self._sales: deque[Sale] = deque()
        # Each starts with the window's extreme, followed by those that will take its place.
        self._lows: deque[Sale] = deque()
        self._highs: deque[Sale] = deque()

    def check(self) -> bool:
        """Look at the trades since the last check, and return whether the symbol is halted."""
        book, listing = self._book, self._book.listing
        seen = self._last_trade_id
        trades = list(takewhile(lambda trade: trade.id > seen, reversed(book.trades.values())))
        for trade in reversed(trades):
            self._last_trade_id = trade.id
            if trade.sets_last_sale:
                sale = Sale(trade.time_us, trade.price, trade.id)
                self.note(sale, can_halt=trade.session == "continuous")
        return listing.halt is not None

    def note(self, sale: Sale, *, can_halt: bool) -> None:
        self._last_trade_id = max(self._last_trade_id, sale.trade_id)
        since_us = max(sale.time_us - self._window_us, self._book.listing.resumed_at_us or 0)
        for sales in (self._sales, self._lows, self._highs):
            while sales and sales[0].time_us < since_us:
                sales.popleft()
        self._keep(sale)
        if can_halt and self._book.continuous:
            self._halt_if_too_far(sale)

    def note_elsewhere(self, command: NoteOtherSale) -> None:
        if command.revised:
            self._start_again(revised(self._sales, command.trade_id, command.revised_price))
        else:
            sale = Sale(self._book.market_state.now_us, command.price, command.trade_id)
            self.note(sale, can_halt=True)

    def revise(self, trade_id: int) -> None:
        """A busted or corrected price is no longer one to measure a move from."""
        trade = self._book.trades[trade_id]
        price = trade.price if trade.sets_last_sale else None
        self._start_again(revised(self._sales, trade_id, price))

    def _start_again(self, sales: list[Sale]) -> None:
        self._sales, self._lows, self._highs = deque(), deque(), deque()
        for sale in sales:
            self._keep(sale)

    def _keep(self, sale: Sale) -> None:
        while self._lows and self._lows[-1].price >= sale.price:
            self._lows.pop()
        while self._highs and self._highs[-1].price <= sale.price:
            self._highs.pop()
        for sales in (self._sales, self._lows, self._highs):
            sales.append(sale)

    def _halt_if_too_far(self, sale: Sale) -> None:
        rules = self._book.rulebook
        for start in (self._lows[0].price, self._highs[0].price):
            # How many times over the move is as large as the rule's percentage and its ticks.
            by_percent = abs(sale.price - start) * 100 / (rules.circuit_breaker_percent * start)
            by_ticks = abs(_in_ticks(sale.price) - _in_ticks(start)) / rules.circuit_breaker_ticks
            if by_percent < 1 or by_ticks < 1:
                continue
            times = self._times_needed(sale.time_us)
            if times is not None and by_percent >= times and by_ticks >= times:
                minutes = rules.circuit_breaker_minutes
                why = (
                    f"Halted for {minutes} minutes by the single-stock circuit breaker, on a move "
                    f"from {format_price(start)} to {format_price(sale.price)} (at least "
                    f"{rules.circuit_breaker_percent * times}% and "
                    f"{rules.circuit_breaker_ticks * times} ticks within {minutes} minutes)"
                )
                halts.begin(self._book, "circuit_breaker", why, minutes=minutes)
                while fire_a_stop(self._book):
                    pass  # a stop that has been reached is booked, and joins the reopening call
                return

    def _times_needed(self, now_us: int) -> int | None:
        """The multiple of the usual move that halts the symbol now. None while it is off."""
        times, resumed_at_us = self._book.rulebook.timetable, self._book.listing.resumed_at_us
        if now_us >= self._today_at(times.closing) - _OFF_BEFORE_THE_CLOSE_US:
            return None
        settled_us = self._today_at(times.continuous) + _SETTLING_AFTER_THE_OPENING_US
        if resumed_at_us is not None:
            settled_us = max(settled_us, resumed_at_us + _SETTLING_AFTER_A_HALT_US)
        return 2 if now_us < settled_us else 1

    def _today_at(self, at: time) -> int:
        moment = datetime.combine(self._book.market_state.day.date, at, _TORONTO)
        return round(moment.timestamp() * 1_000_000)


def revised(sales: Iterable[Sale], trade_id: int, price: int | None) -> list[Sale]:
    """The sales with one trade at its new price, or with no price without that trade."""
    if price is None:
        return [sale for sale in sales if sale.trade_id != trade_id]
    return [sale._replace(price=price) if sale.trade_id == trade_id else sale for sale in sales]


def _in_ticks(price: int) -> Fraction:
    """How many ticks a price is from zero. They are half as large under $0.50."""
    under = min(price, 50 * CENT)
    return Fraction(under, HALF_CENT) + Fraction(price - under, CENT)


def watch(books: Iterable[Book]) -> dict[str, CircuitBreaker]:
    """A circuit breaker for each symbol that is flagged for one, if the rulebook has them."""
    return {
        book.symbol: CircuitBreaker(book)
        for book in books
        if book.rulebook.circuit_breakers and book.listing.security.circuit_breaker
    }
