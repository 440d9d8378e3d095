"""The market's part in a case: a clean book, contra orders, trading services and the clock."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date, timedelta
from itertools import count
from typing import Any

from msgspec.structs import replace

from exchange_sim.certification.terms import Terms, describe, ticket_of
from exchange_sim.certification.watch import CaseEndedError
from exchange_sim.gateway.session.session import Session
from exchange_sim.market.model import commands as c
from exchange_sim.market.model import events as e
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.prices import DOLLAR, parse_price
from exchange_sim.scheduler.calendar import SECOND_US, first_trading_day, instant
from exchange_sim.settings.errors import SettingsError
from exchange_sim.venue.venue import Venue

_OWNER = "@certification"  # no CompID starts with @


def list_symbol(venue: Venue, symbol: str) -> None:
    """The cases' prices and sizes are made for a $10.00 symbol that takes MOC orders."""
    security = Security(symbol, 10 * DOLLAR, moc=True)
    if symbol not in venue.market.books:
        venue.submit(c.AddSymbol(security))
    elif venue.market.book(symbol).listing.security != security:
        text = (
            f"{symbol} is listed on other terms; the cases need a prior close of 10.00, "
            "moc = true and the rulebook's bands. Name such a symbol, or a new one"
        )
        raise SettingsError(text, ("symbol",))


@contextmanager
def left_alone(venue: Venue, symbol: str) -> Iterator[None]:
    """Keep background orders out of the symbol."""
    kept_out = venue.flow.kept_out if venue.flow else set()
    kept_out.add(symbol)
    try:
        yield
    finally:
        kept_out.discard(symbol)


@contextmanager
def borrowed(venue: Venue, symbol: str) -> Iterator[None]:
    """For a run. If the venue is killed meanwhile, it comes back with its clock's own speed."""
    venue.timekeeper.hold()
    try:
        with left_alone(venue, symbol):
            yield
    finally:
        venue.timekeeper.release()


@contextmanager
def broadcasting_only(venue: Venue, session: Session, symbols: set[str]) -> Iterator[None]:
    outbound = venue.marketplace_of(session).outbound
    outbound.broadcast_only(session, frozenset(symbols))
    try:
        yield
    finally:
        outbound.broadcast_only(session, None)


class Counterparty:
    """Plays the other brokers, trading services and the clock, and notes each thing it does."""

    def __init__(self, venue: Venue, symbol: str, broker: int, note: Callable[[str], None]) -> None:
        self.symbol = symbol
        self.rulebook = venue.rulebook
        self.venue, self._note = venue, note
        self._contra_broker = 97 if broker == 98 else 98
        self._numbers = count(1)

    @property
    def today(self) -> date:
        return self.venue.market.day.date

    @property
    def now_us(self) -> int:
        return self.venue.scheduler.now_us

    @property
    def steady_us(self) -> int:
        return self.venue.scheduler.steady_us

    def trading_day(self, days_on: int = 0) -> date:
        holidays = self.venue.scheduler.holidays
        return first_trading_day(self.today + timedelta(days=days_on), holidays)

    async def begin(self, day: date, *, before_open: bool = False) -> None:
        """Empty books, on a stopped clock: a person may take minutes over one step."""
        venue, times = self.venue, self.rulebook.timetable
        at = times.pre_open if before_open else times.continuous
        async with venue.timekeeper.lock:
            self._note(f"The books are emptied, and the clock stands at {at}")
            venue.scheduler.execute(c.CancelEverything("A certification case begins"))
            venue.scheduler.start(day, at)
            venue.timekeeper.set_speed(0)

    def end_halt(self) -> None:
        """A router that holds an order for the halt must not send it in some later case."""
        if self.venue.market.book(self.symbol).listing.halt:
            self.do("Trading resumes", c.Resume(self.symbol))

    def clear(self) -> None:
        self.venue.submit(c.CancelEverything("The certification case is over"))

    def contra(self, side: str, quantity: int, price: str | None = None, **more: Any) -> str:
        """Another broker's order. Returns the invitation that it got, if any."""
        updates = (report.news for report in self._enter(None, side, quantity, price, more))
        return next((each.invitation for each in updates if isinstance(each, e.Invited)), "")

    def contra_on(self, marketplace: str, side: str, quantity: int, price: str) -> str:
        """The same on any marketplace. Returns its OrderID."""
        return self._enter(marketplace, side, quantity, price, {})[0].order_id

    def _enter(
        self, marketplace: str | None, side: str, quantity: int, price: str | None, more: Terms
    ) -> list[e.Report]:
        terms = {"side": side, "quantity": quantity, "symbol": self.symbol}
        terms |= {"price": price} if price else {}
        is_firm_up = "invitation" in more
        words = f"{describe(terms)}, as a firm-up" if is_firm_up else describe(terms | more)
        self._note(f"Contra order{f' on {marketplace}' if marketplace else ''}: {words}")
        ticket = ticket_of(terms | more, self._contra_broker)
        ticket = replace(ticket, owner=_OWNER, client_id=f"C{next(self._numbers)}")
        events = self.venue.submit(c.Enter(ticket), marketplace).events
        reports = [event for event in events if isinstance(event, e.Report)]
        if isinstance(first := reports[0].news, e.Rejected):
            raise CaseEndedError(f"The case's contra order was rejected: {first.text}", "error")
        return [each for each in reports if each.order_id == reports[0].order_id]

    def away_quote(self, bid: str, ask: str) -> None:
        command = c.SetAwayQuote(self.symbol, parse_price(bid), parse_price(ask))
        self.do(f"The away quote is {bid} to {ask}", command)

    def do(self, text: str, command: c.Command) -> None:
        self._note(text)
        self.venue.submit(command)

    def last_trade_id(self) -> int:
        return next(reversed(self.venue.market.book(self.symbol).trades))

    def run_clock(self) -> None:
        self._note("The clock runs in real time")
        self.venue.timekeeper.set_speed(1)

    async def advance(self, milliseconds: int) -> None:
        self._note(f"The clock moves on {milliseconds} ms")
        await self._jump(self.venue.scheduler.now_us + milliseconds * SECOND_US // 1_000)

    async def go_to(self, phase: c.Phase) -> None:
        self._note(f"The clock moves to {phase}")
        await self._jump(dict(self.venue.scheduler.phases_today())[phase])

    async def next_morning(self) -> None:
        self._note("The clock moves to the next day's continuous trading")
        await self._jump(instant(self.trading_day(1), self.rulebook.timetable.continuous))

    async def _jump(self, market_us: int) -> None:
        async with self.venue.timekeeper.lock:
            await self.venue.timekeeper.jump_to(market_us)
