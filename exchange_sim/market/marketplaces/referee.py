"""The Order Protection Rule (National Instrument 23-101, part 6), for directed-action orders.

An order that trades past a better protected price, or is booked at or through one, opens an
`Inquiry`. That notes each displayed order that it passed over. When the sweep window ends, the
ones that the broker still owes an order for make it a violation.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from math import inf

from msgspec import Struct
from msgspec.structs import replace

from exchange_sim.market.marketplaces.depth import DepthLevel, best_first, consolidated_depth
from exchange_sim.market.marketplaces.legs import DISPLAYED_STEPS, Leg, Legs
from exchange_sim.market.marketplaces.member import Member
from exchange_sim.market.marketplaces.owed import (
    PassedOver,
    as_levels,
    not_sent_for,
    still_displayed,
)
from exchange_sim.market.marketplaces.violations import Violation, ViolationKind
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.events import CallResult, Filled, Report
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.prices import BUY, OPPOSITE, Side, reaches
from exchange_sim.market.model.ticket import IMMEDIATE, Ticket

_JUDGED = frozenset((c.Enter, c.Amend, c.ReleaseHeld))
_LIT_STEPS = DISPLAYED_STEPS | {"reserve"}
_EXEMPT_CROSSES = ("basis", "vwap", "nav")


class Inquiry(Struct, frozen=True, forbid_unknown_fields=True):
    """A violation as it first appeared, and what is needed to decide it."""

    suspected: Violation
    passed_over: list[PassedOver]
    traded: dict[int, int]  # shares, by price
    exec_id: int
    legs_from_us: int  # this and the next are on the steady clock
    due_us: int


class Referee:
    """Hears every marketplace's outcomes. It reads the books, and changes nothing."""

    def __init__(self, members: Sequence[Member], window_us: int) -> None:
        self._members = {member.comp_id: member for member in members}
        self._window_us = window_us
        self._legs = Legs(self._window_us)
        self._stamps = dict.fromkeys(members, 0)  # each one's last, before the present command

    def watch(self, member: Member, outcome: Outcome) -> list[Inquiry]:
        """Call this before any other command runs."""
        stamp_before = self._stamps[member]
        fills = self.note_legs(member, outcome)
        if type(outcome.command) not in _JUDGED:
            return []
        inquiries: list[Inquiry] = []
        for order in outcome.orders:
            ticket = order.ticket
            book = member.market.books.get(ticket.symbol)
            best = book and (book.elsewhere_ask if ticket.side == BUY else book.elsewhere_bid)
            if not (ticket.cross or (best and reaches(ticket.side, ticket.price, best))):
                continue  # as for nearly every order
            booked = order.booked > stamp_before and order.place == "lit" and order.lots > 0
            traded = fills.get(order.id)
            if (booked or traded) and _is_answerable(order.ticket):
                inquiries += self._inquire(member, outcome, order, traded or {}, booked=booked)
        return inquiries

    def note_legs(self, member: Member, outcome: Outcome) -> dict[str, dict[int, int]]:
        """Returns the shares that each order took under the rule, by price."""
        stamp_before, self._stamps[member] = self._stamps[member], outcome.day.stamp
        fills: dict[str, dict[int, int]] = {}
        if type(outcome.command) is c.StartDay:
            self._legs = Legs(self._window_us)
        if len(outcome.events) < 2 or type(outcome.command) not in _JUDGED:
            return fills
        for event in outcome.events:
            if type(event) is Report and type(fill := event.news) is Filled and _is_subject(fill):
                traded = fills.setdefault(event.order_id, {})
                traded[fill.price] = traded.get(fill.price, 0) + fill.quantity
        for order in outcome.orders:
            if order.id in fills or order.ticket.duration in IMMEDIATE:
                self._legs.note(member, outcome, order, stamp_before)
        return fills

    def decide(self, inquiry: Inquiry) -> Violation | None:
        """The violation as things stand now, if there is one."""
        suspected, side = inquiry.suspected, inquiry.suspected.side
        left: list[PassedOver] = []
        has_later_leg = False
        for comp_id, member in self._members.items():
            theirs = [each for each in inquiry.passed_over if each.marketplace == comp_id]
            legs = self._legs_for(suspected, member, inquiry.legs_from_us) if theirs else []
            later = [leg for leg in legs if leg.exec_id > inquiry.exec_id]
            has_later_leg |= any(reaches(side, leg.limit, theirs[0].price) for leg in later)
            earlier = [leg for leg in legs if leg.exec_id <= inquiry.exec_id]
            unsent = not_sent_for(theirs, side, legs, earlier)
            left += still_displayed(unsent, member.quoting(suspected.symbol), side, legs)
        if suspected.kind != "trade_through":
            # The market was locked, whatever came next, unless this was the end of a sweep.
            return suspected if left or not has_later_leg else None
        if not left:
            return None
        levels = as_levels(left, OPPOSITE[suspected.side])
        through = (
            quantity
            for price, quantity in inquiry.traded.items()
            if suspected.side * (price - levels[0].price) > 0
        )
        return replace(suspected, quantity=sum(through), should_have_sent=levels)

    def _inquire(
        self,
        member: Member,
        outcome: Outcome,
        order: Order,
        traded: dict[int, int],
        *,
        booked: bool,
    ) -> Iterator[Inquiry]:
        ticket, side = order.ticket, order.ticket.side
        book = member.market.books[ticket.symbol]
        best = book.elsewhere_ask if side == BUY else book.elsewhere_bid
        if traded and ticket.cross not in _EXEMPT_CROSSES:
            worst = max(traded) if side == BUY else min(traded)
            if ticket.cross or (best is not None and side * (worst - best) > 0):
                yield from self._open("trade_through", member, outcome, order, worst, traded)
        if booked and best is not None and order.price and reaches(side, order.price, best):
            from_a_call = any(isinstance(event, CallResult) for event in outcome.events)
            if book.continuous and not from_a_call:
                yield from self._open("lock", member, outcome, order, order.price, {})

    def _open(
        self,
        kind: ViolationKind,
        member: Member,
        outcome: Outcome,
        order: Order,
        price: int,
        traded: dict[int, int],
    ) -> Iterator[Inquiry]:
        ticket, side = order.ticket, order.ticket.side
        suspected = Violation(
            kind=kind,
            time_us=outcome.time_us,
            symbol=ticket.symbol,
            marketplace=member.comp_id,
            session=ticket.owner,
            broker=ticket.broker,
            client_id=ticket.client_id,
            order_id=order.id,
            side=side,
            price=price,
            quantity=sum(traded.values()) or order.lots,
            depth=[],
            should_have_sent=[],
        )
        # A leg for a slow marketplace was sent that much earlier than it arrived.
        legs_from_us = outcome.steady_us - self._window_us - member.latency_ms * 1_000
        is_cross = ticket.cross is not None
        passed_over = list(self._passed_over(suspected, legs_from_us, own_book_too=is_cross))
        unsent: list[PassedOver] = []
        for comp_id, theirs in groupby(passed_over, key=lambda each: each.marketplace):
            legs = self._legs_for(suspected, self._members[comp_id], legs_from_us)
            unsent += not_sent_for(theirs, side, legs, earlier=legs)
        if not unsent:
            return
        levels = as_levels(unsent, OPPOSITE[side])
        suspected = replace(
            suspected,
            kind="cross" if kind == "lock" and levels[0].price != price else kind,
            depth=self._depth_before(member, outcome, order),
            should_have_sent=levels,
        )
        due_us = outcome.steady_us + self._window_us
        yield Inquiry(suspected, passed_over, traded, outcome.day.exec_id, legs_from_us, due_us)

    def _passed_over(
        self, suspected: Violation, legs_from_us: int, *, own_book_too: bool
    ) -> Iterator[PassedOver]:
        """The protected orders at better prices, and for a booked order at its own price too."""
        side, least_gap = suspected.side, int(suspected.kind == "trade_through")
        stamps_when_sent = self._members[suspected.marketplace].stamps_when_sent
        for member in self._members.values():
            book = member.quoting(suspected.symbol) if member.protected else None
            if book is None or (member.comp_id == suspected.marketplace and not own_book_too):
                continue
            # The sender cannot have known of a quote that came while its order was on the way.
            last_seen = inf if stamps_when_sent is None else stamps_when_sent.get(member.comp_id, 0)
            displayed = []
            for level in book.lit[OPPOSITE[side]]:
                if side * (suspected.price - level.price) < least_gap:
                    break
                displayed += [
                    PassedOver(member.comp_id, order.id, level.price, order.shown)
                    for order in level.orders()
                    if order.booked <= last_seen
                ]
            legs = self._legs_for(suspected, member, legs_from_us)
            yield from still_displayed(displayed, book, side, legs)

    def _legs_for(self, suspected: Violation, member: Member, from_us: int) -> list[Leg]:
        legs = self._legs.of(member.comp_id, suspected.symbol, suspected.broker, suspected.side)
        return [leg for leg in legs if leg.steady_us >= from_us]

    def _depth_before(self, member: Member, outcome: Outcome, order: Order) -> list[DepthLevel]:
        """The protected depth, with what the order took put back and its remainder left out."""
        protected = [each for each in self._members.values() if each.protected]
        side, here = order.ticket.side, member.comp_id
        shares: Counter[tuple[str, Side, int]] = Counter()
        for level in consolidated_depth(protected, order.ticket.symbol):
            shares[level.marketplace, level.side, level.price] = level.quantity
        for event in outcome.events if member.protected else ():
            if isinstance(event, Report) and event.order_id == order.id:
                fill = event.news
                if isinstance(fill, Filled) and fill.active and fill.step in DISPLAYED_STEPS:
                    shares[here, OPPOSITE[side], fill.price] += fill.quantity
        if order.place == "lit" and order.price:
            shares[here, side, order.price] -= order.shown
        return best_first(DepthLevel(*key, quantity) for key, quantity in (+shares).items())


def _is_answerable(ticket: Ticket) -> bool:
    """The venue's own made-up brokers have owners that start with @."""
    return ticket.protection == "directed" and not ticket.dark and ticket.owner[0] != "@"


def _is_subject(fill: Filled) -> bool:
    """Calls, odd lots, dark orders and the extended session are outside the rule."""
    takes_lit = fill.active and fill.step in _LIT_STEPS
    return fill.session == "continuous" and (takes_lit or fill.step == "cross")
