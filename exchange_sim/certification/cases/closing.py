"""Each period of the MOC facility, and the sessions after the close."""

from exchange_sim.certification.case import BROADCASTS, Group, Need
from exchange_sim.certification.case_run import Asked, CaseRun
from exchange_sim.market.model.rulebook import MocKind, Period, Permission

group = Group("The close")

_RULE = "C.2.55"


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


@group.case("moc", rule=_RULE, needs=(_allows("before_imbalance", "moc", "cancel", "yes"),))
async def moc_before_imbalance(exam: CaseRun) -> None:
    """Enter and cancel a MOC order before the imbalance period."""
    await exam.cancel(await exam.enter("buy", 1_000, duration="close"))


@group.case("moc", rule=_RULE, needs=(_EARLY_MOC,))
async def moc_closing_call(exam: CaseRun) -> None:
    """A MOC order fills in part in the closing call, and the rest expires."""
    order, part = await exam.enter("buy", 1_000, duration="close"), exam.some_lots()
    exam.stage.contra("sell", part, duration="close")
    await _rest_next_morning(exam, order, part)


@group.case(
    "moc", rule=_RULE, needs=(BROADCASTS, _EARLY_MOC, _allows("imbalance", "moc", "cancel", "no"))
)
async def moc_locked_in(exam: CaseRun) -> None:
    """A MOC order cannot be cancelled in the imbalance period. Refuse the client's cancel."""
    order = await exam.enter("buy", 1_000, duration="close")
    await exam.stage.go_to("moc_imbalance")
    await exam.link.instruct(
        f"The client now asks to cancel order {order.name}. The imbalance period has begun, so "
        "the router must refuse, and send no cancel.",
        {"action": "cancel", "order": order.name},
    )
    await exam.enter("sell", 1_000, "10.05")  # which shows that the router has dealt with that


@group.case("moc", rule=_RULE, needs=(_allows("imbalance", "moc", "enter", "yes"),))
async def moc_in_imbalance_period(exam: CaseRun) -> None:
    """Enter a MOC order in the imbalance period, and take its fill."""
    exam.stage.contra("buy", part := exam.some_lots(), duration="close")
    await exam.stage.go_to("moc_imbalance")
    order = await exam.enter("sell", 1_000, duration="close")
    await _rest_next_morning(exam, order, part)


@group.case("moc", rule=_RULE, needs=(BROADCASTS, _EARLY_MOC, _LATE_LOC))
async def loc_against_imbalance(exam: CaseRun) -> None:
    """Read the published imbalance, and offset it with a LOC order."""
    side, volume = exam.random.choice(("buy", "sell")), 10 * exam.some_lots()
    exam.stage.contra(side, volume + 500, duration="close")
    exam.stage.contra(_opposite(side), 500, duration="close")
    await exam.stage.go_to("moc_imbalance")
    await _offset_imbalance(exam, side, volume, "10.00")


@group.case(
    "moc",
    "amend",
    rule=_RULE,
    needs=(_EARLY_LOC, _allows("imbalance", "loc", "amend", "more_aggressive")),
)
async def loc_amended_in_imbalance_period(exam: CaseRun) -> None:
    """In the imbalance period, amend only a LOC order's price, to a more aggressive one."""
    order = await exam.enter("buy", 1_000, "9.98", duration="close")
    await exam.stage.go_to("moc_imbalance")
    await exam.amend(order, price="10.02")


@group.case("moc", rule=_RULE, needs=(BROADCASTS, *_FREEZE))
async def freeze_period(exam: CaseRun) -> None:
    """In the freeze period, refuse the client's MOC order. A LOC order is taken, and pegged."""
    exam.stage.contra("sell", part := exam.some_lots(), duration="close")
    await exam.stage.go_to("moc_freeze")
    remark = "The freeze period has begun, so the router must refuse this order, and not send it."
    await exam.ask(exam.terms("buy", 500, duration="close"), remark)
    order = await exam.enter("buy", 1_000, "10.05", duration="close")
    await _rest_next_morning(exam, order, part)


@group.case(
    "moc",
    rule=_RULE,
    needs=(BROADCASTS, _EARLY_MOC, _allows("extension", "loc", "enter", "against_imbalance")),
)
async def price_extension(exam: CaseRun) -> None:
    """The close is delayed. Offset the new imbalance with a LOC order, and take its fill."""
    stage, volume = exam.stage, 10 * exam.some_lots()
    stage.contra("buy", 100, "9.99")
    stage.contra("sell", 100, "10.01")
    stage.contra("sell", volume, "15.00")
    stage.contra("buy", volume, duration="close")
    await stage.go_to("closing")
    order = await _offset_imbalance(exam, "buy", volume, "10.10")
    await _rest_next_morning(exam, order, volume - 100)


@group.case("closing_offset", rule=_RULE, needs=(_OFFSET,))
async def closing_offset(exam: CaseRun) -> None:
    """A Closing Offset order fills up to the imbalance, and the rest expires."""
    exam.stage.contra("buy", part := exam.some_lots(), duration="close")
    await exam.stage.go_to("moc_imbalance")
    order = await exam.enter("sell", 1_000, "10.00", duration="close", closing_offset=True)
    await _rest_next_morning(exam, order, part)


@group.case("extended")
async def post_market_cancel(exam: CaseRun) -> None:
    """Cancel a day order after the close, before it can carry into the extended session."""
    order = await exam.enter("buy", 1_000, "9.95")
    await exam.stage.go_to("post_market_cancel")
    await exam.cancel(order)


@group.case("extended", rule="C.2.54", needs=(BROADCASTS,))
async def extended_session(exam: CaseRun) -> None:
    """Read the closing price, and trade at it in the extended session."""
    stage, part = exam.stage, exam.some_lots()
    price = f"10.0{exam.random.randint(1, 5)}"
    stage.contra("sell", 100, price)
    stage.contra("buy", 100, price)
    await stage.go_to("extended")
    order = await exam.derive(
        f"buy 1,000 {stage.symbol} with a limit of today's closing price",
        {"action": "new", **exam.terms("buy", 1_000), "at_closing_price": True},
        exam.terms("buy", 1_000, price),
        f"The venue broadcast a closing price of {price} (35=f, 326=18)",
    )
    stage.contra("sell", part, price)
    await exam.cancel(order)
    await exam.reenter(order, part, price)


@group.case("extended", "crosses", rule="C.2.54")
async def extended_cross(exam: CaseRun) -> None:
    """Put through a cross at the last sale price in the extended session."""
    await exam.stage.go_to("extended")
    await exam.enter("cross", 5_000, "10.00", cross="extended")


def _opposite(side: str) -> str:
    return "sell" if side == "buy" else "buy"


async def _offset_imbalance(exam: CaseRun, side: str, volume: int, price: str) -> Asked:
    symbol = exam.stage.symbol
    return await exam.derive(
        f"a LOC order at {price} that offsets all of the latest imbalance in {symbol}",
        {"action": "offset_imbalance", "symbol": symbol, "price": price},
        exam.terms(_opposite(side), volume, price, duration="close"),
        f"The venue broadcast a {side} imbalance of {volume:,} (35=f, tags 326, 330 and 331)",
    )


async def _rest_next_morning(exam: CaseRun, order: Asked, filled: int) -> None:
    """Nothing can be entered just after the close, so the router shows its sums the next day."""
    await exam.stage.next_morning()
    await exam.reenter(order, filled, "10.00")
