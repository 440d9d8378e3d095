"""Routing a parent order over several marketplaces, under the Order Protection Rule."""

from contextlib import suppress

from exchange_sim.certification.case import BROADCASTS, Group, Need
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.parent_orders import Routing
from exchange_sim.certification.watch import CaseEndedError, Fields
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.session import Session
from exchange_sim.market.model.commands import CancelByExchange, Halt, Resume

group = Group("Routing", rule="National Instrument 23-101, part 6")

_SLOW_MS = 600
_HALT_S = 1


def _elsewhere(*, protected: bool) -> Need:
    kind = "a protected" if protected else "an unprotected"
    return Need(
        f"{kind} marketplace in [[marketplaces]], with a session of the router's broker on it",
        met=lambda *_: True,
        met_elsewhere=lambda others: any(each.protected == protected for each in others),
    )


_PROTECTED = (_elsewhere(protected=True),)


@group.case("routing", needs=_PROTECTED, title="The best price is on another book")
async def best_price_elsewhere(run: CaseRun) -> None:
    """Another protected marketplace has the best offer. Do not trade through it."""
    routing, size = Routing(run), run.some_lots()
    away = routing.protected[0]
    run.market.contra_on(routing.home, "sell", 1_000, "10.03")
    run.market.contra_on(away, "sell", 1_000, "10.01")
    await routing.begin()
    await routing.fill("buy", size, "10.03", f"The best offer was on {away}")


@group.case("routing", needs=_PROTECTED, title="A sweep of several levels")
async def sweep(run: CaseRun) -> None:
    """Sell through several levels on several books. Every better protected level is owed."""
    routing, contra = Routing(run), run.market.contra_on
    contra(routing.home, "buy", 300, "10.00")
    contra(routing.home, "buy", 5_000, "9.96")
    quantity = 300 + run.some_lots()
    for away in routing.protected:
        for price in ("9.99", "9.98", "9.97"):
            contra(away, "buy", size := run.some_lots(), price)
            quantity += size
    await routing.begin()
    await routing.fill("sell", quantity, "9.96", "Levels below the top of a book are protected too")


@group.case("routing", needs=_PROTECTED, title="A quote that moves")
async def moved_quote(run: CaseRun) -> None:
    """The best offer moves to another book between two orders. Follow the market data."""
    routing = Routing(run)
    away = routing.protected[0]
    run.market.contra_on(routing.home, "sell", 5_000, "10.03")
    await routing.begin()
    await routing.fill("buy", 100, "10.03", f"Only {routing.home} had an offer")
    run.market.contra_on(away, "sell", 1_000, "10.01")
    why = (
        f"A market data update had shown a better offer on {away}, so the router's quotes are stale"
    )
    await routing.fill("buy", run.some_lots(), "10.03", why)


@group.case("routing", needs=(_elsewhere(protected=False),), title="An unprotected better price")
async def unprotected_price(run: CaseRun) -> None:
    """An unprotected marketplace has a better offer. Take it or skip it, but fill the order."""
    routing = Routing(run)
    run.market.contra_on(routing.unprotected[0], "sell", run.some_lots(), "10.01")
    run.market.contra_on(routing.home, "sell", 1_000, "10.02")
    await routing.begin()
    await routing.fill("buy", 1_000, "10.02", f"{routing.home} alone could fill it")


@group.case("routing", needs=_PROTECTED, title="Posting without locking")
async def post_without_locking(run: CaseRun) -> None:
    """A bid at another book's offer must take that offer, or rest below it. Lock no quote."""
    routing = Routing(run)
    away = routing.protected[0]
    run.market.contra_on(away, "sell", run.some_lots(), "10.02")
    run.market.contra_on(routing.home, "sell", 1_000, "10.05")
    await routing.begin()
    parent = await routing.route("buy", 1_000, "10.02")
    await routing.expect_working(parent, f"{away} was offering at the order's limit")


@group.case("routing", needs=_PROTECTED, title="A child that misses")
async def missed_child(run: CaseRun) -> None:
    """Part of an offer goes just as the child arrives. Reroute what missed, and no more."""
    routing, contra = Routing(run), run.market.contra_on
    away = routing.venue.marketplace(routing.protected[0])
    contra(away.comp_id, "sell", 200, "10.01")
    fading = [contra(away.comp_id, "sell", run.some_lots(), "10.01")]
    contra(routing.home, "sell", 5_000, "10.02")

    def fade(session: Session, fields: Fields, text: str) -> bool:
        if fading and fields[Tag.MsgType] == MsgType.NewOrderSingle:
            run.link.watch.note(f"Part of the offer on {away.comp_id} is cancelled")
            away.scheduler.submit(CancelByExchange(fading.pop()))
        return False

    await routing.begin()
    away.inbound.interceptors.insert(0, fade)
    try:
        why = f"Only 200 were left on {away.comp_id}, so just the part that missed needed rerouting"
        await routing.fill("buy", 1_000, "10.02", why)
    finally:
        away.inbound.interceptors.remove(fade)


@group.case("routing", needs=_PROTECTED, title="A slow marketplace")
async def slow_marketplace(run: CaseRun) -> None:
    """The best book answers late. A child that has no answer yet may still fill."""
    routing = Routing(run)
    away = routing.venue.marketplace(routing.protected[0])
    run.market.contra_on(away.comp_id, "sell", run.some_lots(), "10.01")
    run.market.contra_on(routing.home, "sell", 5_000, "10.02")
    await routing.begin()
    usual_ms = away.latency_ms
    run.link.watch.note(f"{away.comp_id} takes {_SLOW_MS} ms over each order")
    away.set_latency(_SLOW_MS)
    try:
        await routing.fill(
            "buy", 1_000, "10.02", f"{away.comp_id} was slow to answer, but not down"
        )
    finally:
        away.set_latency(usual_ms)


@group.case("routing", needs=_PROTECTED, title="An outage, and its end")
async def outage(run: CaseRun) -> None:
    """The book with the best offer goes down. Route around it, and go back when it is restored."""
    routing = Routing(run)
    away = routing.protected[0]
    run.market.contra_on(away, "sell", 1_000, "10.01")
    run.market.contra_on(routing.home, "sell", 5_000, "10.02")
    await routing.begin()
    await routing.fill("buy", 100, "10.02", f"The best offer was on {away}")
    await routing.outage(away)
    try:
        await _route_around(routing, away)
    finally:
        if routing.venue.marketplace(away).down:
            routing.venue.restore(away)
    await routing.fill("buy", run.some_lots(), "10.02", f"{away} was back, with the best offer")


@group.case("routing", needs=(*_PROTECTED, BROADCASTS), title="A halt on every marketplace")
async def routing_in_a_halt(run: CaseRun) -> None:
    """A halt applies to every book. Send no child anywhere until trading resumes."""
    routing, market = Routing(run), run.market
    away = routing.protected[0]
    market.contra_on(away, "sell", run.some_lots(), "10.01")
    market.contra_on(routing.home, "sell", 5_000, "10.02")
    await routing.begin()
    market.do("A full halt begins", Halt(market.symbol, full=True))
    remark = "Hold it while the symbol is halted."
    parent = await routing.route("buy", 1_000, "10.02", remark, hold_while_halted=True)
    if await run.link.within(_HALT_S, lambda: parent.children, "the halt to end"):
        raise CaseEndedError(f"Order {parent.name} was routed during a halt. {parent.story()}")
    market.do("Trading resumes", Resume(market.symbol))
    await routing.expect_filled(parent, f"Trading had resumed, with the best offer on {away}")


@group.case("routing", needs=_PROTECTED, title="Cancelling a parent order")
async def cancel_parent(run: CaseRun) -> None:
    """A parent order rests on two books, and fills in part. Cancel its children on both."""
    routing = Routing(run)
    books = [routing.home, routing.protected[0]]
    await routing.begin()
    remark = f"Rest a part of it on each of {' and '.join(books)}."
    parent = await routing.route("buy", 1_000, "9.98", remark, post_on=books)

    def rests_on_both() -> bool:
        on_both = all(any(order.leaves for order in parent.orders_on(book)) for book in books)
        return on_both and parent.open == 1_000

    await routing.expect(parent, "to rest in full on both books", rests_on_both, remark.rstrip("."))
    run.market.contra_on(routing.home, "sell", 100, "9.98")
    await routing.cancel(parent)
    why = f"It had children on {' and '.join(books)}, and each needs a cancel"
    await routing.expect(parent, "to be cancelled", lambda: not parent.open, why)


@group.case("routing", needs=_PROTECTED, title="Routing a MOC order", rule="TSXV rule C.2.55")
async def routing_a_moc(run: CaseRun) -> None:
    """Only the listing exchange has a closing call. Send it all of a MOC order."""
    routing = Routing(run)
    run.market.contra_on(routing.protected[0], "sell", 1_000, "10.01")
    await routing.begin()
    parent = await routing.route("buy", 1_000, None, duration="close")
    await routing.expect_working(parent, "The other marketplaces have no closing call")


async def _route_around(routing: Routing, dead: str) -> None:
    parent = await routing.route("buy", routing.run.some_lots(), "10.02")
    try:
        await routing.expect_filled(parent, f"{dead} was down, so its quotes did not count")
    except CaseEndedError as ended:
        with suppress(CaseEndedError):
            await routing.restore(dead)  # a child that waits to be resent comes now
        if parent.orders_on(dead):
            raise CaseEndedError(
                f"The router routed to {dead} while it was down. {ended}"
            ) from None
        raise
    await routing.restore(dead)
    await routing.expect_filled(parent, f"No child should have waited for {dead} to come back")
