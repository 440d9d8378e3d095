"""The opening call, which also reopens a symbol after a halt."""

from dataclasses import dataclass

from exchange_sim.market.auctions.pricing import Call, Interest, find_price
from exchange_sim.market.book import execution, symbol_states, thresholds
from exchange_sim.market.book.allocation import EligibleVolume, PriorityGroup, pair_off
from exchange_sim.market.book.book import Book
from exchange_sim.market.continuous.reactivation import start_trading
from exchange_sim.market.model.events import SymbolChanged
from exchange_sim.market.model.orders import Order, by_time, preference_broker
from exchange_sim.market.model.prices import BUY, OPPOSITE, SELL, SIDES, Side, format_price, reaches
from exchange_sim.market.model.priority_steps import Step
from exchange_sim.market.model.rejections import RejectionError, RejectReason

# The step that a fill from each group earns in its place, if it is the same broker's.
_SAME_BROKER: dict[Step, Step] = {
    "open_guaranteed": "open_guaranteed_broker",
    "open_displayed": "open_displayed_broker",
}


@dataclass(frozen=True)
class _CallSide:
    """One side's volume at the opening price. Guaranteed orders are market or better priced."""

    guaranteed: list[EligibleVolume]
    at_price: list[EligibleVolume]
    guaranteed_reserve: list[EligibleVolume]
    reserve_at_price: list[EligibleVolume]

    def takers(self) -> list[EligibleVolume]:
        """In the order in which the heavier side takes."""
        return [*self.guaranteed, *self.guaranteed_reserve, *self.at_price, *self.reserve_at_price]

    def groups(self) -> dict[Step, list[EligibleVolume]]:
        """In the order in which the lighter side is taken."""
        return {
            "open_guaranteed": self.guaranteed,
            "open_displayed": self.at_price,
            "open_guaranteed_reserve": self.guaranteed_reserve,
            "open_reserve": self.reserve_at_price,
        }


def opening_call(book: Book) -> Call:
    """The call as it would be now. Before the day's first trade the anchor is the prior close."""
    interest, displayed = Interest(), Interest()
    for side in SIDES:
        for level in book.lit[side]:
            interest.add(side, level.price, level.volume)
            displayed.add(side, level.price, level.shown)
        interest.add(side, None, book.market_volume.total[side])
        displayed.add(side, None, book.market_volume.displayed[side])
    return find_price(interest, book.listing.last_sale, displayed=displayed)


def try_to_open(book: Book) -> None:
    """Open the symbol, or delay it. While it is delayed this follows every command, so it prices
    the call only when something is about to change."""
    listing, minutes = book.listing, book.rulebook.opening_delay_minutes
    if not book.rulebook.calls:
        start_trading(book)
    elif listing.opens_at_us is not None:
        return
    elif _guaranteed_volume_is_left(book):
        if listing.stage != "opening_delayed":
            text = "Opening delayed: market and better-priced orders cannot all be filled"
            _delay(book, opening_call(book), text)
    elif _moves_too_far(book, call := opening_call(book)):
        listing.awaits_opening = False  # a symbol serves this delay once
        listing.opens_at_us = book.market_state.now_us + minutes * 60_000_000
        text = (
            f"Opening delayed for {minutes} minutes: {format_price(call.price or 0)} is more than "
            f"{thresholds.percent(book)}% from the prior close, {format_price(listing.prior_close)}"
        )
        _delay(book, call, text)
    else:
        _open(book, call)


def repeat_delay(book: Book) -> None:
    """A halt has ended before a delay on a price move has run its course."""
    text = "Opening still delayed: the delay on a price move has not ended"
    _delay(book, opening_call(book), text)


def open_now(book: Book) -> None:
    if book.listing.state != "opening_delayed":
        text = f"{book.symbol} is {book.listing.state}; only a delayed opening can be opened now"
        raise RejectionError(RejectReason.WRONG_STATE, text)
    _open(book, opening_call(book), note=", by trading services")


def _guaranteed_volume_is_left(book: Book) -> bool:
    """Only market orders can be left. If the other side can fill those, one of the two prices at
    which the heavier side changes has the most volume and the least imbalance, and fills every
    better-priced limit, so the call's third step finds such a price."""
    market = book.market_volume
    return any(
        market.displayed[side] > market.total[OPPOSITE[side]] + book.lit[OPPOSITE[side]].volume
        for side in SIDES
    )


def _moves_too_far(book: Book, call: Call) -> bool:
    listing = book.listing
    if call.price is None or not listing.awaits_opening or not book.rulebook.opening_delay_minutes:
        return False
    move = abs(call.price - listing.prior_close)
    return move * 100 > listing.prior_close * thresholds.percent(book)


def _delay(book: Book, call: Call, text: str) -> None:
    state = book.market_state
    symbol_states.move(book.listing, "delay_opening")
    state.events.append(call.result(book.symbol, state.now_us, "opening", text))
    state.events.append(SymbolChanged(book.symbol, "opening_delayed", book.listing.state, text))


def _open(book: Book, call: Call, note: str = "") -> None:
    listing, state, price = book.listing, book.market_state, call.price
    text = (f"Opened at {format_price(price)}" if price else "Opened with no trade") + note
    was_delayed = listing.stage == "opening_delayed"
    symbol_states.move(listing, "open")
    listing.awaits_opening, listing.opens_at_us = False, None
    state.events.append(call.result(book.symbol, state.now_us, "opening", text))
    if was_delayed:
        state.events.append(SymbolChanged(book.symbol, "resumed", listing.state, text))
    if price is not None:
        _allocate(book, price)
    dealer_price = price if book.has_dealer else None
    on_open = [order for order in book.orders.values() if order.ticket.duration == "open"]
    for order in sorted(on_open, key=by_time):
        if (
            dealer_price
            and not order.lots
            and reaches(order.ticket.side, order.price, dealer_price)
        ):
            execution.trade(book, order, None, order.odd, dealer_price, "odd_lot_dealer", "opening")
        else:
            execution.cancel(book, order, "Not filled in the opening call")
    start_trading(book)


def _call_side(book: Book, side: Side, price: int) -> _CallSide:
    waiting = book.unpriced.values()
    guaranteed = [o for o in waiting if o.ticket.side == side and o.lots and not o.ticket.dark]
    at_price: list[Order] = []
    for level in book.lit[side]:
        if side * level.price <= side * price:
            at_price = level.orders() if level.price == price else []
            break
        guaranteed += level.orders()
    return _CallSide(
        guaranteed=[EligibleVolume(order, _displayed(order)) for order in guaranteed],
        at_price=[EligibleVolume(order, _displayed(order)) for order in at_price],
        guaranteed_reserve=[EligibleVolume(o, o.lots - _displayed(o)) for o in guaranteed],
        reserve_at_price=[EligibleVolume(o, o.lots - _displayed(o)) for o in at_price],
    )


def _displayed(order: Order) -> int:
    return order.shown or order.full_display  # a market order shows nothing until it is booked


def _allocate(book: Book, price: int) -> None:
    sides = {side: _call_side(book, side, price) for side in SIDES}
    total = {side: sum(each.volume for each in sides[side].takers()) for side in SIDES}
    heavier: Side = BUY if total[BUY] >= total[SELL] else SELL
    preference = book.rulebook.broker_preference
    groups = {
        step: PriorityGroup(step, sorted(volumes, key=lambda each: each.order.stamp), preference)
        for step, volumes in sides[OPPOSITE[heavier]].groups().items()
    }
    for taker in sides[heavier].takers():
        broker = preference_broker(taker.order.ticket)
        for step, group in groups.items():
            while taker.volume:
                own = group.first(broker) if step in _SAME_BROKER else None
                maker = own or group.first()
                if maker is None:
                    break
                quantity = pair_off(taker, maker)
                earned = _SAME_BROKER[step] if own else step
                execution.trade(book, taker.order, maker.order, quantity, price, earned, "opening")
    for call_side in sides.values():
        for each in (*call_side.guaranteed, *call_side.at_price):
            execution.refresh(book, each.order)
