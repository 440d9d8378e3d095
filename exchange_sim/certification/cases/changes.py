"""The life of a plain order: fills, amendments, cancels and refusals."""

from exchange_sim.certification.case import MATRICES, Group
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.watch import CaseEndedError, explained
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.faults import FaultKind
from exchange_sim.market.model.commands import Cancel

group = Group("Orders")


@group.case("orders", title="Limit orders and cancels", rule=f"{MATRICES}: cancel")
async def limit_order(run: CaseRun) -> None:
    """Enter a day limit order on each side, and cancel each."""
    buy = await run.enter("buy", 1_000, "9.99")
    sell = await run.enter("sell", 500, "10.01")
    await run.check_state(buy, after="its acknowledgement")
    await run.cancel(buy)
    await run.check_state(buy, after="the report that confirms its cancel")
    await run.cancel(sell)


@group.case("orders", title="A complete fill", rule=f"{MATRICES}: filled order")
async def full_fill(run: CaseRun) -> None:
    """An order fills at two prices better than its limit. Know its average price."""
    run.market.contra("sell", 600, "10.01")
    run.market.contra("sell", 300, "10.04")
    order = await run.enter("buy", 900, "10.05")
    await run.check_state(order, after="two fills that complete it")
    await run.unwind(order, 900, "10.02")


@group.case("orders", title="Partial fills", rule=f"{MATRICES}: cancel after a fill")
async def partial_fills(run: CaseRun) -> None:
    """An order fills in parts. Cancel it, and know what is left."""
    order, part = await run.enter("sell", 1_000, "10.00"), run.some_lots()
    run.market.contra("buy", part, "10.00")
    run.market.contra("buy", 200, "10.00")
    await run.check_state(order, after="two partial fills")
    await run.cancel(order)
    await run.check_state(order, after="two partial fills and a cancel")
    await run.reenter(order, part + 200, "10.10")


@group.case("orders", title="A rejected order", rule=f"{MATRICES}: rejected order")
async def order_rejected(run: CaseRun) -> None:
    """The venue rejects a sound order. Enter it again under a new ClOrdID."""
    run.link.inject(FaultKind.REJECT_ORDER)
    order = await run.enter("buy", 1_000, "10.00", refused=True)
    await run.check_state(order, after="its rejection (39=8)")
    await run.reenter(order, 0)


@group.case("orders", title="A cancel that is too late", rule=f"{MATRICES}: cancel rejected")
async def cancel_too_late(run: CaseRun) -> None:
    """A fill beats a cancel, which is rejected. Take the order as filled, not cancelled."""
    order = await run.enter("buy", 1_000, "10.00")
    run.link.inject(FaultKind.FILL_BEFORE_CANCEL)
    await run.cancel(order, refused=True)
    await run.check_state(order, after="a fill and the rejection of its cancel (35=9)")
    await run.unwind(order, 1_000, "10.00")


@group.case("orders", "order_state", title="A rejected cancel", rule=f"{MATRICES}: cancel rejected")
async def cancel_rejected(run: CaseRun) -> None:
    """The venue rejects a cancel. The order is still open, under its earlier ClOrdID."""
    order = await run.enter("buy", 1_000, "10.00")
    run.link.inject(FaultKind.REJECT_CANCEL)
    await run.cancel(order, refused=True)
    await run.check_state(order, after="the rejection of its cancel (35=9)")
    await run.cancel(order)


@group.case(
    "orders", "order_state", title="A cancel of a filled order", rule=f"{MATRICES}: cancel rejected"
)
async def hopeless_cancel(run: CaseRun) -> None:
    """The client cancels an order that has filled. Refuse it or pass it on: it stays filled."""
    order = await run.enter("buy", 1_000, "10.00")
    run.market.contra("sell", 1_000, "10.00")
    run.link.allow(lambda request: isinstance(request.command, Cancel))
    await run.link.instruct(
        f"The client asks to cancel order {order.name}. The router may refuse, or pass it on.",
        {"action": "cancel", "order": order.name},
    )
    await run.enter("sell", 500, "10.05")  # which shows that the router has dealt with that
    await run.check_state(order, after="a cancel that came when it had filled")


@group.case("amend", title="A chain of amendments", rule=f"{MATRICES}: replace")
async def amendment_chain(run: CaseRun) -> None:
    """Amend an order three times and cancel it, each time quoting its latest ClOrdID."""
    order = await run.enter("buy", 1_000, "9.95")
    await run.amend(order, price="9.97")
    await run.amend(order, quantity=1_500)
    await run.check_state(order, after="an amendment to a larger quantity")
    await run.amend(order, price="9.96", quantity=800)
    await run.check_state(order, after="an amendment to a smaller quantity")
    await run.cancel(order)


@group.case("amend", title="Amending after a fill", rule=f"{MATRICES}: replace after a fill")
async def amend_after_fill(run: CaseRun) -> None:
    """Amend a partly filled order. OrderQty is its total, the filled part included."""
    order = await run.enter("buy", 1_000, "10.00")
    run.market.contra("sell", run.some_lots(), "10.00")
    await run.amend(order, open_quantity=200)
    await run.check_state(order, after="a fill and an amendment")
    await run.cancel(order)


@group.case("amend_rejects", title="A rejected amendment", rule=f"{MATRICES}: replace rejected")
async def amendment_rejected(run: CaseRun) -> None:
    """An amendment to an off-tick price is rejected. The order keeps its earlier ClOrdID."""
    order = await run.enter("buy", 1_000, "10.00")
    await run.amend(order, price="10.005", refused=True)
    await run.check_state(order, after="the rejection of its amendment (35=9)")
    await run.cancel(order)


@group.case(
    "amend",
    "order_state",
    title="The terms after a rejection",
    rule=f"{MATRICES}: replace rejected",
)
async def terms_after_rejection(run: CaseRun) -> None:
    """The venue rejects a sound amendment. The order keeps its quantity and its price."""
    order = await run.enter("buy", 1_000, "9.95")
    run.link.inject(FaultKind.REJECT_AMENDMENT)
    await run.amend(order, price="9.97", quantity=1_500, refused=True)
    await run.check_state(order, after="the rejection of an amendment to its quantity (35=9)")
    with explained("An amendment to the order's price had been rejected (35=9)"):
        await run.amend(order, quantity=800)


@group.case("status", title="An order status request", rule=f"{MATRICES}: status")
async def status_request(run: CaseRun) -> None:
    """Ask for a partly filled order's status. The answer is not another fill."""
    order, part = await run.enter("buy", 1_000, "10.00"), run.some_lots()
    run.market.contra("sell", part, "10.00")
    intent = {"action": "status", "order": order.name}
    await run.link.instruct(f"Ask for the status of order {order.name}.", intent)
    asked = await run.link.until(
        run.link.arrival(MsgType.OrderStatusRequest), "an OrderStatusRequest (35=H)"
    )
    if asked.get(Tag.ClOrdID) != order.client_id and asked.get(Tag.OrderID) != order.order.id:
        raise CaseEndedError(
            f"The status request names neither ClOrdID(11) {order.client_id} "
            f"nor OrderID(37) {order.order.id}"
        )
    await run.check_state(order, after="the answer to a status request")
    await run.cancel(order)
    await run.reenter(order, part)
