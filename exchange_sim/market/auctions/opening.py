"""The opening call, which also reopens a symbol after a halt."""

from exchange_sim.market.auctions.pricing import Call, Interest, find_price
from exchange_sim.market.book import execution
from exchange_sim.market.book.allocation import EligibleVolume, PriorityGroup, pair_off
from exchange_sim.market.book.book import Book
from exchange_sim.market.continuous.reactivation import start_trading
from exchange_sim.market.model.events import CallResult, SymbolChanged
from exchange_sim.market.model.orders import Order, by_time, preference_broker
from exchange_sim.market.model.prices import BUY, OPPOSITE, SELL, SIDES, Side, format_price, reaches
from exchange_sim.market.model.priority_steps import Step

# What each order on the heavier side takes, in turn, and the step if it is the same broker's.
_STEPS: tuple[tuple[Step, Step | None], ...] = (
    ("open_guaranteed", "open_guaranteed_broker"),
    ("open_displayed", "open_displayed_broker"),
    ("open_guaranteed_reserve", None),
    ("open_reserve", None),
)


def opening_call(book: Book) -> Call:
    """The call as it would be now. Before the day's first trade the anchor is the prior close."""
    interest = Interest()
    for side in SIDES:
        for level in book.lit[side]:
            interest.add(side, level.price, level.volume)
        interest.add(side, None, book.market_volume.total[side])
    return find_price(interest, book.listing.last_sale)


def try_to_open(book: Book) -> None:
    listing, state = book.listing, book.market_state
    call = opening_call(book)
    delayed = any(_guaranteed_volume(book, side, call.price) > call.volume for side in SIDES)
    was_delayed = listing.stage == "opening_delayed"
    if delayed and was_delayed:
        return
    if delayed:
        text = "Opening delayed: market and better-priced orders cannot all be filled"
    else:
        text = f"Opened at {format_price(call.price)}" if call.price else "Opened with no trade"
    state.events.append(
        CallResult(
            book.symbol, state.now_us, "opening",
            call.price, call.volume, call.decided_by, text, call.table,
        )
    )  # fmt: skip
    listing.stage = "opening_delayed" if delayed else "continuous"
    if delayed:
        state.events.append(SymbolChanged(book.symbol, "opening_delayed", listing.state, text))
        return
    if was_delayed:
        state.events.append(SymbolChanged(book.symbol, "resumed", listing.state, text))
    if call.price is not None:
        _allocate(book, call.price)
    on_open = [order for order in book.orders.values() if order.ticket.duration == "open"]
    for order in sorted(on_open, key=by_time):
        if not order.lots and call.price and reaches(order.ticket.side, order.price, call.price):
            execution.trade(book, order, None, order.odd, call.price, "odd_lot_dealer", "opening")
        else:
            execution.cancel(book, order, "Not filled in the opening call")
    start_trading(book)


def _market_orders(book: Book, side: Side) -> list[Order]:
    orders = book.unpriced.values()
    return [o for o in orders if o.ticket.side == side and o.lots and not o.ticket.dark]


def _guaranteed_volume(book: Book, side: Side, price: int | None) -> int:
    volume = book.market_volume.displayed[side]
    for level in book.lit[side]:
        if price is None or side * level.price <= side * price:
            break
        volume += level.shown
    return volume


def _shares(book: Book, side: Side, price: int) -> list[list[EligibleVolume]]:
    """Guaranteed displayed, displayed at the price, guaranteed reserve, reserve at the price."""
    guaranteed, at_price = _market_orders(book, side), []
    for level in book.lit[side]:
        if side * level.price <= side * price:
            at_price = level.orders() if level.price == price else []
            break
        guaranteed += level.orders()
    groups = [[(o, o.shown or o.full_display) for o in group] for group in (guaranteed, at_price)]
    displayed = [[EligibleVolume(order, shown) for order, shown in group] for group in groups]
    reserves = [[EligibleVolume(o, o.lots - shown) for o, shown in group] for group in groups]
    return displayed + reserves


def _allocate(book: Book, price: int) -> None:
    shares = {side: _shares(book, side, price) for side in SIDES}
    total = {side: sum(s.volume for group in shares[side] for s in group) for side in SIDES}
    heavier: Side = BUY if total[BUY] >= total[SELL] else SELL
    preference = book.rulebook.broker_preference
    tiers = [
        PriorityGroup(step, sorted(group, key=lambda share: share.order.stamp), preference)
        for group, (step, _) in zip(shares[OPPOSITE[heavier]], _STEPS, strict=True)
    ]
    guaranteed, displayed, guaranteed_reserve, reserve = shares[heavier]
    for taker in (*guaranteed, *guaranteed_reserve, *displayed, *reserve):
        broker = preference_broker(taker.order.ticket)
        for tier, (step, broker_step) in zip(tiers, _STEPS, strict=True):
            while taker.volume:
                own = tier.first(broker) if broker_step else None
                maker = own or tier.first()
                if maker is None:
                    break
                quantity = pair_off(taker, maker)
                earned = broker_step if own and broker_step else step
                execution.trade(book, taker.order, maker.order, quantity, price, earned, "opening")
    for side in SIDES:
        for share in (*shares[side][0], *shares[side][1]):
            execution.refresh(book, share.order)
