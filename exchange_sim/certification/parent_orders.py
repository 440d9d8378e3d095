"""What a routing case can ask of a router. It grades outcomes, and leaves the strategy free."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.failures import UnaskedRequestError
from exchange_sim.certification.link import Link
from exchange_sim.certification.order_state import OrderState, Status
from exchange_sim.certification.sessions import destinations, sessions_of_broker
from exchange_sim.certification.terms import Terms, describe, describe_request
from exchange_sim.certification.watch import CaseEndedError, Request
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.market.model.commands import Amend, Enter
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, SELL, parse_price

_QUIET_S = 0.3  # in which no more children come
_WITHDRAW_S = 2
_SUBSCRIBE_S = 5
_NOTICE_S = 0.3  # for a router to see that a connection has ended


@dataclass
class Parent:
    """A parent order, and every request that the router made while working it."""

    name: str
    terms: Terms
    requests: list[Request] = field(default_factory=list)

    @property
    def children(self) -> list[Request]:
        return [each for each in self.requests if isinstance(each.command, Enter)]

    def orders_on(self, marketplace: str | None = None) -> list[Order]:
        return [
            each.order
            for each in self.children
            if each.order and marketplace in (None, each.marketplace)
        ]

    @property
    def filled(self) -> int:
        return sum(order.filled for order in self.orders_on())

    @property
    def open(self) -> int:
        return sum(order.leaves for order in self.orders_on())

    def story(self) -> str:
        told = [
            f"{each.order.ticket.quantity:,} to {each.marketplace} "
            + (
                f"(rejected: {each.rejection})"
                if each.rejection
                else f"({each.order.filled:,} filled)"
            )
            for each in self.children[:8]
            if each.order
        ]
        return f"The router sent {', '.join(told) or 'no child'}"


class Routing:
    """A router on all of its marketplaces, for one case. The clock runs, so that latency passes."""

    def __init__(self, run: CaseRun) -> None:
        self.run, self.market, self.venue = run, run.market, run.market.venue
        self.home = run.link.session.marketplace
        self._others = destinations(self.venue, run.link.session)
        self.protected = [each.marketplace for each in self._others if each.protected]
        self.unprotected = [each.marketplace for each in self._others if not each.protected]
        feeds = [
            session
            for session in sessions_of_broker(self.venue, run.link.session)
            if session.settings.role == "market_data"
        ]
        self._links = [run.link, *(run.link_to(each.session) for each in self._others)]
        self._idle_feeds = [run.link_to(session) for session in feeds]
        self._take_up_feeds()

    async def begin(self) -> None:
        """Call it once the books are built."""
        for link in self._links[1:]:
            await self._connect(link)
        await self.subscribe()
        self.market.run_clock()

    async def subscribe(self) -> None:
        sessions = [(self.home, True, self.run.link.session)]
        sessions += [(each.marketplace, each.protected, each.session) for each in self._others]
        marketplaces = [
            {
                "marketplace": name,
                "protected": protected,
                "sender_comp_id": session.comp_id,
                "target_comp_id": session.target,
                "fix_version": session.settings.fix_version,
            }
            for name, protected, session in sessions
        ]
        names, symbol = ", ".join(name for name, _, _ in sessions), self.market.symbol
        await self._settle()
        self.run.link.post(
            f"Follow the full depth of {symbol} on {names}.",
            {"action": "subscribe", "symbol": symbol, "marketplaces": marketplaces},
        )
        await self._wait_for_snapshots()

    async def route(
        self, side: str, quantity: int, price: str | None, remark: str = "", **more: Any
    ) -> Parent:
        run = self.run
        name, terms = next(run.names), run.terms(side, quantity, price, **more)
        await self._settle()
        run.link.end_exceptions()
        parent = Parent(name, terms, run.link.allow(lambda _: True))
        text = f"Route order {name}: {describe(terms)}. {remark}".strip()
        run.link.post(text, {"action": "route", "order": name, **terms})
        return parent

    async def fill(self, side: str, quantity: int, price: str, why: str) -> Parent:
        return await self.expect_filled(await self.route(side, quantity, price), why)

    async def expect_filled(self, parent: Parent, why: str) -> Parent:
        quantity = parent.terms["quantity"]
        await self.expect(parent, "to fill", lambda: parent.filled == quantity, why)
        return parent

    async def expect_working(self, parent: Parent, why: str) -> None:
        quantity = parent.terms["quantity"]
        what = "to be filled or resting in full"
        await self.expect(parent, what, lambda: parent.filled + parent.open == quantity, why)
        await self._withdraw(parent)

    async def expect(self, parent: Parent, what: str, done: Callable[[], bool], why: str) -> None:
        """`why` is what the router had to notice. It is told if the order goes wrong."""
        try:
            await self._wait_until_steady(parent, what, done, why)
            after = "its children's reports"
            await self.run.check_against(parent.name, lambda: [_state(parent)], after)
        except CaseEndedError:
            with suppress(CaseEndedError):
                await self._withdraw(parent)
            raise

    async def _withdraw(self, parent: Parent) -> None:
        """Not graded. A parent that the router still works would send children in a later case."""
        await self.cancel(parent)
        await self.run.link.within(_WITHDRAW_S, lambda: not parent.open, "the cancels")
        await self._settle()

    async def _wait_until_steady(
        self, parent: Parent, what: str, done: Callable[[], bool], why: str
    ) -> None:
        link, seen = self.run.link, -1

        def graded(found: Callable[[], bool]) -> bool:
            if fault := self._fault(parent):
                raise CaseEndedError(f"{fault}. {why}. {parent.story()}")
            return found()

        def advice() -> str:
            return f"{parent.filled:,} filled and {parent.open:,} are open. {why}. {parent.story()}"

        while seen != len(parent.requests):
            await link.until(lambda: graded(done), f"order {parent.name} {what}", advice=advice)
            seen = len(parent.requests)
            await self._settle()
            await link.within(_QUIET_S, lambda: graded(bool), "any further child")
            await self.market.advance(self._longest_wait_ms())
            await self._settle()
            graded(done)

    async def cancel(self, parent: Parent) -> None:
        await self._settle()
        intent = {"action": "cancel", "order": parent.name}
        self.run.link.post(f"Cancel order {parent.name}.", intent)

    async def outage(self, marketplace: str) -> None:
        await self._settle()
        self.run.link.watch.note(f"{marketplace} goes down")
        self.venue.outage(marketplace)
        self.venue.flush()
        self.run.link.watch.memory.followed.discard(marketplace)
        await asyncio.sleep(_NOTICE_S)

    async def restore(self, marketplace: str) -> None:
        self.run.link.watch.note(f"{marketplace} is restored")
        self.venue.restore(marketplace)
        for link in self._links:
            if link.session.marketplace == marketplace:
                await self._connect(link)
        await self.subscribe()

    async def _connect(self, link: Link) -> None:
        session = link.session
        if session.logged_on:
            link.hold()
        else:
            link.watch.memory.followed.discard(session.marketplace)
            await link.log_on(f"Log on to {session.target} as {session.comp_id}.")

    async def _wait_for_snapshots(self) -> None:
        """An order must not overtake the first quotes. Not graded: it may have them already."""
        link = self.run.link
        awaited = {self.home, *self.protected} - link.watch.memory.followed

        def all_sent() -> bool:
            links = filter(_has_had_a_snapshot, (*self._links, *self._idle_feeds))
            return awaited <= {each.session.marketplace for each in links}

        await link.within(_SUBSCRIBE_S, all_sent, "the router to ask for market data")
        link.watch.memory.followed |= awaited

    def _take_up_feeds(self) -> None:
        """A router need not use the market data sessions, and may log on to them at any time."""
        for link in [each for each in self._idle_feeds if each.session.logged_on]:
            self._idle_feeds.remove(link)
            self._links.append(link)

    async def _settle(self) -> None:
        self._take_up_feeds()
        for link in self._links:
            if not self.venue.marketplace(link.session.marketplace).down:
                await link.settle()

    def _longest_wait_ms(self) -> int:
        """After which every child has arrived, and the referee has ruled on it."""
        latency_ms = max(each.latency_ms for each in self.venue.marketplaces.values())
        return 2 * latency_ms + self.venue.settings.sweep_window_ms + 1

    def _fault(self, parent: Parent) -> str | None:
        for request in parent.requests:
            if why := self._not_a_child(parent, request):
                return f"The router sent {request.marketplace} {describe_request(request)}{why}"
        quantity = parent.terms["quantity"]
        if parent.filled + parent.open > quantity:
            return (
                f"Order {parent.name} is overfilled: it is for {quantity:,}, but its children have "
                f"{parent.filled:,} filled and {parent.open:,} open"
            )
        own = {order.id for order in parent.orders_on()}
        for violation in self.venue.violations():
            if violation.final and violation.order_id in own:
                return violation.explanation.removesuffix(".")
        return None

    def _not_a_child(self, parent: Parent, request: Request) -> str | None:
        command, terms = request.command, parent.terms
        if not isinstance(command, Enter | Amend) or command.ticket is None:
            return None
        ticket, side = command.ticket, BUY if terms["side"] == "buy" else SELL
        if (ticket.symbol, ticket.side) != (terms["symbol"], side):
            raise UnaskedRequestError(request)
        if terms.get("duration") == "close":
            is_moc = ticket.duration == "close" and ticket.price is None
            at_home = request.marketplace == self.home
            return None if is_moc and at_home else f", but a MOC order goes to {self.home} as a MOC"
        if ticket.price is None or side * ticket.price > side * parse_price(terms["price"]):
            return f", which is not within the parent's limit of {terms['price']}"
        return None


def _has_had_a_snapshot(link: Link) -> bool:
    """On its present connection."""
    for fields in reversed(link.watch.sent):
        if fields[Tag.MsgType] == MsgType.MarketDataSnapshotFullRefresh:
            return link.session.logged_on
        if fields[Tag.MsgType] == MsgType.Logon:
            break
    return False


def _state(parent: Parent) -> OrderState:
    whole = parent.filled == parent.terms["quantity"]
    status: Status = "open" if parent.open else "filled" if whole else "cancelled"
    return OrderState(status=status, filled=parent.filled, open=parent.open)
