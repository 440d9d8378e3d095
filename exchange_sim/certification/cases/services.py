"""What the exchange does unasked: cancels, expiry, busts, corrections and halts."""

from exchange_sim.certification.case import BROADCASTS, Group
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.market.model.commands import Bust, CancelByExchange, Correct, Halt, Resume
from exchange_sim.market.model.prices import parse_price

group = Group("Trading services")


@group.case("orders")
async def unsolicited_cancel(exam: CaseRun) -> None:
    """Trading services cancel a partly filled order. Know what is left, and send no cancel."""
    order, part = await exam.enter("buy", 1_000, "10.00"), exam.some_lots()
    exam.stage.contra("sell", part, "10.00")
    exam.stage.do("Trading services cancel the order", CancelByExchange(order.order.id))
    await exam.reenter(order, part)


@group.case("orders")
async def end_of_day(exam: CaseRun) -> None:
    """A day order expires at the end of the day, which the venue reports as a cancel."""
    order, part = await exam.enter("buy", 1_000, "10.00"), exam.some_lots()
    exam.stage.contra("sell", part, "10.00")
    await exam.stage.next_morning()
    await exam.reenter(order, part)


@group.case("busts")
async def bust(exam: CaseRun) -> None:
    """One of an order's two fills is busted. Take it off the position."""
    stage = exam.stage
    order, part = await exam.enter("buy", 1_000, "10.00"), exam.some_lots()
    stage.contra("sell", 1_000 - part, "10.00")
    first = stage.last_trade_id()
    stage.contra("sell", part, "10.00")
    stage.do("Trading services bust the first trade", Bust(first))
    await exam.unwind(order, part, "10.00")


@group.case("busts")
async def correction(exam: CaseRun) -> None:
    """A fill's price and quantity are corrected. Put the new figures in place of the old."""
    stage = exam.stage
    order, part = await exam.enter("buy", 1_000, "10.00"), exam.some_lots()
    stage.contra("sell", 1_000, "10.00")
    change = Correct(stage.last_trade_id(), parse_price("9.98"), part)
    stage.do("Trading services correct the trade", change)
    await exam.unwind(order, part, "9.98")


@group.case("halts", needs=(BROADCASTS,))
async def full_halt(exam: CaseRun) -> None:
    """In a full halt, cancel one order and hold another back until trading resumes."""
    stage = exam.stage
    working = await exam.enter("buy", 1_000, "10.00")
    stage.do("A full halt begins", Halt(stage.symbol, full=True))
    terms = exam.terms("buy", 500, "9.95")
    remark = "Hold it while the symbol is halted, and send it when trading resumes."
    held = await exam.ask(terms, remark, hold_while_halted=True)
    await exam.cancel(working)
    await exam.link.settle()
    stage.do("Trading resumes", Resume(stage.symbol))
    await exam.expect_order(held, terms)


@group.case("halts")
async def reopening_call(exam: CaseRun) -> None:
    """An order entered in a halt rests, and fills in part in the reopening call."""
    stage, part = exam.stage, exam.some_lots()
    stage.do("A halt begins, in which orders are taken", Halt(stage.symbol))
    stage.contra("sell", part, "10.00")
    order = await exam.enter("buy", 1_000, "10.00")
    stage.do("Trading resumes", Resume(stage.symbol))
    await exam.cancel(order)
    await exam.reenter(order, part)
