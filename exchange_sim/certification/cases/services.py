"""What the exchange does unasked: cancels, expiry, busts, corrections and halts."""

from exchange_sim.certification.case import BROADCASTS, GUIDE, MATRICES, Group
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.market.model.commands import Bust, CancelByExchange, Correct, Enter, Halt, Resume
from exchange_sim.market.model.prices import parse_price

group = Group("Trading services")


@group.case("orders", title="An unsolicited cancel", rule=f"{MATRICES}: unsolicited cancel")
async def unsolicited_cancel(run: CaseRun) -> None:
    """Trading services cancel a partly filled order. Know what is left, and send no cancel."""
    order, part = await run.enter("buy", 1_000, "10.00"), run.some_lots()
    run.market.contra("sell", part, "10.00")
    run.market.do("Trading services cancel the order", CancelByExchange(order.order.id))
    await run.check_state(order, after="an unsolicited cancel by trading services")
    await run.reenter(order, part)


@group.case("orders", title="Expiry at the end of the day", rule=f"{GUIDE}: durations")
async def end_of_day(run: CaseRun) -> None:
    """A day order expires at the end of the day, which the venue reports as a cancel."""
    order, part = await run.enter("buy", 1_000, "10.00"), run.some_lots()
    run.market.contra("sell", part, "10.00")
    await run.market.next_morning()
    await run.check_state(order, after="its expiry, which the venue reports as a cancel")
    await run.reenter(order, part)


@group.case("busts", title="A busted trade", rule=f"{MATRICES}: execution cancel")
async def bust(run: CaseRun) -> None:
    """One of an order's two fills is busted. Take it off the position."""
    market = run.market
    order, part = await run.enter("buy", 1_000, "10.00"), run.some_lots()
    market.contra("sell", 1_000 - part, "10.00")
    first = market.last_trade_id()
    market.contra("sell", part, "10.00")
    market.do("Trading services bust the first trade", Bust(first))
    await run.check_state(
        order, after="a bust, whose volume does not return to the book", revised=True
    )
    await run.unwind(order, part, "10.00")


@group.case(
    "busts", "order_state", title="A bust on an open order", rule=f"{MATRICES}: execution cancel"
)
async def bust_while_open(run: CaseRun) -> None:
    """A fill of an order that is still open is busted. No more of the order is open than before."""
    order = await run.enter("buy", 1_000, "10.00")
    run.market.contra("sell", run.some_lots(), "10.00")
    run.market.do("Trading services bust the trade", Bust(run.market.last_trade_id()))
    await run.check_state(order, after="a bust, whose volume does not return to the book")


@group.case("busts", title="A corrected trade", rule=f"{MATRICES}: execution correct")
async def correction(run: CaseRun) -> None:
    """A fill's price and quantity are corrected. Put the new figures in place of the old."""
    market = run.market
    order, part = await run.enter("buy", 1_000, "10.00"), run.some_lots()
    market.contra("sell", 1_000, "10.00")
    change = Correct(market.last_trade_id(), parse_price("9.98"), part)
    market.do("Trading services correct the trade", change)
    await run.check_state(order, after="a correction of its fill", revised=True)
    await run.unwind(order, part, "9.98")


@group.case("halts", needs=(BROADCASTS,), title="A full halt", rule=f"{GUIDE}: halts")
async def full_halt(run: CaseRun) -> None:
    """In a full halt, cancel one order and hold another back until trading resumes."""
    market = run.market
    working = await run.enter("buy", 1_000, "10.00")
    market.do("A full halt begins", Halt(market.symbol, full=True))
    terms = run.terms("buy", 500, "9.95")
    remark = "Hold it while the symbol is halted, and send it when trading resumes."
    run.link.forbid(lambda request: isinstance(request.command, Enter), " during a full halt")
    held = await run.ask(terms, remark, hold_while_halted=True)
    await run.cancel(working)
    await run.link.settle()
    run.link.end_exceptions()
    market.do("Trading resumes", Resume(market.symbol))
    await run.expect_order(held, terms)


@group.case("halts", title="The reopening call", rule=f"{GUIDE}: halts")
async def reopening_call(run: CaseRun) -> None:
    """An order entered in a halt rests, and fills in part in the reopening call."""
    market, part = run.market, run.some_lots()
    market.do("A halt begins, in which orders are taken", Halt(market.symbol))
    market.contra("sell", part, "10.00")
    order = await run.enter("buy", 1_000, "10.00")
    market.do("Trading resumes", Resume(market.symbol))
    await run.check_state(order, after="a fill in the reopening call")
    await run.cancel(order)
    await run.reenter(order, part)
