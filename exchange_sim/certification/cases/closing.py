"""Each period of the MOC facility, and the sessions after the close."""

from exchange_sim.certification.case import BROADCASTS, Group, Need
from exchange_sim.certification.case_run import Asked, CaseRun
from exchange_sim.certification.watch import Request
from exchange_sim.market.model.commands import Cancel, Enter
from exchange_sim.market.model.rulebook import MocKind, Period, Permission

group = Group("The close", rule="TSXV rule C.2.55")


def _allows(period: Period, kind: MocKind, action: str, *answers: Permission) -> Need:
    """The cases follow the rulebook's MOC entry table, so that they suit a derived one too."""
    return Need(
        f"a rulebook whose moc_entry.{period} has {kind}.{action} = {' or '.join(answers)}",
        lambda rules, _: (
            period in rules.moc_entry
            and getattr(getattr(rules.moc_entry[period], kind), action) in answers
        ),
    )


_EARLY_MOC = _allows("before_imbalance", "moc", "enter", "yes")
_EARLY_LOC = _allows("before_imbalance", "loc", "enter", "yes")
_LATE_LOC = _allows("imbalance", "loc", "enter", "yes", "against_imbalance")
_FREEZE = (
    Need("a rulebook with a freeze period", lambda rules, _: rules.freeze_period),
    _allows("freeze", "loc", "enter", "pegged"),
    _allows("freeze", "moc", "enter", "no"),
)
_OFFSET = Need("a rulebook with Closing Offset orders", lambda rules, _: rules.closing_offset)


@group.case(
    "moc",
    needs=(_allows("before_imbalance", "moc", "cancel", "yes"),),
    title="A MOC order before the imbalance",
)
async def moc_before_imbalance(run: CaseRun) -> None:
    """Enter and cancel a MOC order before the imbalance period."""
    await run.cancel(await run.enter("buy", 1_000, duration="close"))


@group.case("moc", needs=(_EARLY_MOC,), title="A MOC order in the closing call")
async def moc_closing_call(run: CaseRun) -> None:
    """A MOC order fills in part in the closing call, and the remainder expires."""
    order, part = await run.enter("buy", 1_000, duration="close"), run.some_lots()
    run.market.contra("sell", part, duration="close")
    await _reenter_next_morning(run, order, part)


@group.case(
    "moc",
    needs=(BROADCASTS, _EARLY_MOC, _allows("imbalance", "moc", "cancel", "no")),
    title="A MOC order is locked in",
)
async def moc_locked_in(run: CaseRun) -> None:
    """A MOC order cannot be cancelled in the imbalance period. Refuse the client's cancel."""
    order = await run.enter("buy", 1_000, duration="close")
    await run.market.go_to("moc_imbalance")
    run.link.forbid(
        lambda request: isinstance(request.command, Cancel),
        " in the imbalance period, when a MOC order is locked in",
    )
    await run.link.instruct(
        f"The client now asks to cancel order {order.name}. The imbalance period has begun, so "
        "the router must refuse, and send no cancel.",
        {"action": "cancel", "order": order.name},
    )
    await run.enter("sell", 1_000, "10.05")  # which shows that the router has dealt with that
    await run.check_state(order, after="a cancel that it had to refuse")


@group.case(
    "moc",
    needs=(_allows("imbalance", "moc", "enter", "yes"),),
    title="A MOC order in the imbalance period",
)
async def moc_in_imbalance_period(run: CaseRun) -> None:
    """Enter a MOC order in the imbalance period, and take its fill."""
    run.market.contra("buy", part := run.some_lots(), duration="close")
    await run.market.go_to("moc_imbalance")
    order = await run.enter("sell", 1_000, duration="close")
    await _reenter_next_morning(run, order, part)


@group.case("moc", needs=(BROADCASTS, _EARLY_MOC, _LATE_LOC), title="Offsetting the imbalance")
async def loc_against_imbalance(run: CaseRun) -> None:
    """Read the published imbalance, and offset it with a LOC order."""
    side, volume = run.random.choice(("buy", "sell")), 10 * run.some_lots()
    run.market.contra(side, volume + 500, duration="close")
    run.market.contra(_opposite(side), 500, duration="close")
    await run.market.go_to("moc_imbalance")
    await _offset_imbalance(run, side, volume, "10.00")


@group.case(
    "moc",
    "amend",
    needs=(_EARLY_LOC, _allows("imbalance", "loc", "amend", "more_aggressive")),
    title="Amending a LOC order",
)
async def loc_amended_in_imbalance_period(run: CaseRun) -> None:
    """In the imbalance period, amend only a LOC order's price, to a more aggressive one."""
    order = await run.enter("buy", 1_000, "9.98", duration="close")
    await run.market.go_to("moc_imbalance")
    await run.amend(order, price="10.02")


@group.case("moc", needs=(BROADCASTS, *_FREEZE), title="The freeze period")
async def freeze_period(run: CaseRun) -> None:
    """In the freeze period, refuse the client's MOC order. A LOC order is taken, and pegged."""
    run.market.contra("sell", part := run.some_lots(), duration="close")
    await run.market.go_to("moc_freeze")
    remark = "The freeze period has begun, so the router must refuse this order, and not send it."
    run.link.forbid(_is_the_moc_order, ", a MOC order, in the freeze period")
    await run.ask(run.terms("buy", 500, duration="close"), remark)
    order = await run.enter("buy", 1_000, "10.05", duration="close")
    await _reenter_next_morning(run, order, part)


@group.case(
    "moc",
    needs=(BROADCASTS, _EARLY_MOC, _allows("extension", "loc", "enter", "against_imbalance")),
    title="A price extension",
)
async def price_extension(run: CaseRun) -> None:
    """The close is delayed. Offset the new imbalance with a LOC order, and take its fill."""
    market, volume = run.market, 10 * run.some_lots()
    market.contra("buy", 100, "9.99")
    market.contra("sell", 100, "10.01")
    market.contra("sell", volume, "15.00")
    market.contra("buy", volume, duration="close")
    await market.go_to("closing")
    order = await _offset_imbalance(run, "buy", volume, "10.10")
    await _reenter_next_morning(run, order, volume - 100)


@group.case("closing_offset", needs=(_OFFSET,), title="A Closing Offset order")
async def closing_offset(run: CaseRun) -> None:
    """A Closing Offset order fills up to the imbalance, and the remainder expires."""
    run.market.contra("buy", part := run.some_lots(), duration="close")
    await run.market.go_to("moc_imbalance")
    order = await run.enter("sell", 1_000, "10.00", duration="close", closing_offset=True)
    await _reenter_next_morning(run, order, part)


@group.case("extended", title="A cancel after the close", rule="TSXV rule C.2.54")
async def post_market_cancel(run: CaseRun) -> None:
    """Cancel a day order after the close, before it can carry into the extended session."""
    order = await run.enter("buy", 1_000, "9.95")
    await run.market.go_to("post_market_cancel")
    await run.check_state(order, after="the closing call, which a day order outlasts")
    await run.cancel(order)


@group.case("extended", needs=(BROADCASTS,), title="The extended session", rule="TSXV rule C.2.54")
async def extended_session(run: CaseRun) -> None:
    """Read the closing price, and trade at it in the extended session."""
    market, part = run.market, run.some_lots()
    price = f"10.0{run.random.randint(1, 5)}"
    market.contra("sell", 100, price)
    market.contra("buy", 100, price)
    await market.go_to("extended")
    order = await run.derive(
        f"buy 1,000 {market.symbol} with a limit of today's closing price",
        {"action": "new", **run.terms("buy", 1_000), "at_closing_price": True},
        run.terms("buy", 1_000, price),
        f"The venue broadcast a closing price of {price} (35=f, 326=18)",
    )
    market.contra("sell", part, price)
    await run.cancel(order)
    await run.reenter(order, part, price)


@group.case("extended", "crosses", title="A cross in the extended session", rule="TSXV rule C.2.54")
async def extended_cross(run: CaseRun) -> None:
    """Put through a cross at the last sale price in the extended session."""
    await run.market.go_to("extended")
    await run.enter("cross", 5_000, "10.00", cross="extended")


def _is_the_moc_order(request: Request) -> bool:
    if not isinstance(request.command, Enter):
        return False
    ticket = request.command.ticket
    return ticket.duration == "close" and ticket.price is None and ticket.quantity == 500


def _opposite(side: str) -> str:
    return "sell" if side == "buy" else "buy"


async def _offset_imbalance(run: CaseRun, side: str, volume: int, price: str) -> Asked:
    symbol = run.market.symbol
    return await run.derive(
        f"a LOC order at {price} that offsets all of the latest imbalance in {symbol}",
        {"action": "offset_imbalance", "symbol": symbol, "price": price},
        run.terms(_opposite(side), volume, price, duration="close"),
        f"The venue broadcast a {side} imbalance of {volume:,} (35=f, tags 326, 330 and 331)",
    )


async def _reenter_next_morning(run: CaseRun, order: Asked, filled: int) -> None:
    """Nothing can be entered just after the close, so the router shows its sums the next day."""
    await run.market.next_morning()
    await run.check_state(order, after="the closing call, at which any remainder expires")
    await run.reenter(order, filled, "10.00")
