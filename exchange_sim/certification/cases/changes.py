"""The life of a plain order: fills, amendments, cancels and refusals."""

from exchange_sim.certification.case import Group
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.watch import CaseEndedError
from exchange_sim.gateway.session.faults import FaultKind

group = Group("Orders")


@group.case("orders")
async def limit_order(exam: CaseRun) -> None:
    """Enter a day limit order on each side, and cancel each."""
    buy = await exam.enter("buy", 1_000, "9.99")
    sell = await exam.enter("sell", 500, "10.01")
    await exam.cancel(buy)
    await exam.cancel(sell)


@group.case("orders")
async def full_fill(exam: CaseRun) -> None:
    """An order fills at two prices better than its limit. Know its average price."""
    exam.stage.contra("sell", 600, "10.01")
    exam.stage.contra("sell", 300, "10.04")
    await exam.unwind(await exam.enter("buy", 900, "10.05"), 900, "10.02")


@group.case("orders")
async def partial_fills(exam: CaseRun) -> None:
    """An order fills in parts. Cancel it, and know what is left."""
    order, part = await exam.enter("sell", 1_000, "10.00"), exam.some_lots()
    exam.stage.contra("buy", part, "10.00")
    exam.stage.contra("buy", 200, "10.00")
    await exam.cancel(order)
    await exam.reenter(order, part + 200, "10.10")


@group.case("orders")
async def order_rejected(exam: CaseRun) -> None:
    """The venue rejects a sound order. Enter it again under a new ClOrdID."""
    exam.link.inject(FaultKind.REJECT_ORDER)
    await exam.reenter(await exam.enter("buy", 1_000, "10.00", refused=True), 0)


@group.case("orders")
async def cancel_too_late(exam: CaseRun) -> None:
    """A fill beats a cancel, which is rejected. Take the order as filled, not cancelled."""
    order = await exam.enter("buy", 1_000, "10.00")
    exam.link.inject(FaultKind.FILL_BEFORE_CANCEL)
    await exam.cancel(order, refused=True)
    await exam.unwind(order, 1_000, "10.00")


@group.case("amend")
async def amendment_chain(exam: CaseRun) -> None:
    """Amend an order three times and cancel it, each time quoting its latest ClOrdID."""
    order = await exam.enter("buy", 1_000, "9.95")
    await exam.amend(order, price="9.97")
    await exam.amend(order, quantity=1_500)
    await exam.amend(order, price="9.96", quantity=800)
    await exam.cancel(order)


@group.case("amend")
async def amend_after_fill(exam: CaseRun) -> None:
    """Amend a partly filled order. OrderQty is its total, the filled part included."""
    order = await exam.enter("buy", 1_000, "10.00")
    exam.stage.contra("sell", exam.some_lots(), "10.00")
    await exam.amend(order, open_quantity=200)
    await exam.cancel(order)


@group.case("amend_rejects")
async def amendment_rejected(exam: CaseRun) -> None:
    """An amendment to an off-tick price is rejected. The order keeps its earlier ClOrdID."""
    order = await exam.enter("buy", 1_000, "10.00")
    await exam.amend(order, price="10.005", refused=True)
    await exam.cancel(order)


@group.case("status")
async def status_request(exam: CaseRun) -> None:
    """Ask for a partly filled order's status. The answer is not another fill."""
    order, part = await exam.enter("buy", 1_000, "10.00"), exam.some_lots()
    exam.stage.contra("sell", part, "10.00")
    intent = {"action": "status", "order": order.name}
    await exam.link.instruct(f"Ask for the status of order {order.name}.", intent)
    asked = await exam.link.until(exam.link.arrival("H"), "an OrderStatusRequest (35=H)")
    if asked.get("11") != order.client_id and asked.get("37") != order.order.id:
        raise CaseEndedError(
            f"The status request names neither ClOrdID(11) {order.client_id} "
            f"nor OrderID(37) {order.order.id}"
        )
    await exam.cancel(order)
    await exam.reenter(order, part)
