"""Dark orders, and firming up in the conditional book."""

from exchange_sim.certification.case import Group, Need
from exchange_sim.certification.case_run import Asked, CaseRun
from exchange_sim.certification.watch import CaseEndedError
from exchange_sim.market.model.commands import Enter

group = Group("Dark and conditional orders")

_CONDITIONALS = (
    Need("a rulebook with conditional orders", lambda rules, _: rules.conditionals),
    Need("the tsx dialect, which carries the invitation id", lambda _, s: s.dialect == "tsx"),
)
_BLOCK = 20_000
_LATE_S = 5  # long enough to tell a late firm-up from none


@group.case("dark")
async def dark_limit(exam: CaseRun) -> None:
    """A dark limit order with a MinQty fills in part."""
    exam.stage.away_quote("9.98", "10.02")
    order = await exam.enter("buy", 1_000, "10.00", dark=True, min_quantity=200)
    exam.stage.contra("sell", part := exam.some_lots(), "10.00", duration="ioc")
    await exam.cancel(order)
    await exam.reenter(order, part)


@group.case("dark")
async def seek_dark(exam: CaseRun) -> None:
    """An IOC order seeks dark volume inside the NBBO, and the rest is cancelled."""
    exam.stage.away_quote("9.98", "10.02")
    exam.stage.contra("sell", part := exam.some_lots(), "10.00", dark=True)
    order = await exam.enter("buy", 1_000, "10.01", duration="ioc", seek_dark="better")
    await exam.reenter(order, part)


@group.case("pegs")
async def midpoint_peg(exam: CaseRun) -> None:
    """A midpoint peg follows the quote, and fills away from its limit."""
    exam.stage.away_quote("9.98", "10.02")
    order = await exam.enter("buy", 1_000, "10.10", peg="midpoint", min_interaction=200)
    exam.stage.away_quote("10.01", "10.05")
    exam.stage.contra("sell", part := exam.some_lots(), "10.03", duration="ioc")
    await exam.cancel(order)
    await exam.unwind(order, part, "10.03")


@group.case("pegs")
async def other_pegs(exam: CaseRun) -> None:
    """Enter a primary peg with an offset, a market peg and a minimum price improvement peg."""
    exam.stage.away_quote("9.95", "10.05")
    await exam.enter("buy", 1_000, "10.10", peg="primary", peg_offset="0.01")
    await exam.enter("buy", 1_000, "10.10", peg="market")
    await exam.enter("buy", 1_000, "10.10", peg="improvement")


@group.case("conditionals", needs=_CONDITIONALS)
async def conditional_cancelled(exam: CaseRun) -> None:
    """Enter a conditional order that meets no contra, and cancel it."""
    await exam.cancel(await exam.enter("buy", _BLOCK, "10.05", conditional="conditional"))


@group.case("conditionals", needs=_CONDITIONALS)
async def firm_up(exam: CaseRun) -> None:
    """Answer an invitation within the firm-up window, which runs in real time."""
    part = 10_000 + 10 * exam.some_lots()
    await exam.unwind(await _firm_up(exam, "firm_up", part), part, "10.00")


@group.case("conditionals", needs=_CONDITIONALS)
async def firm_up_and_sweep(exam: CaseRun) -> None:
    """Firm up with a sweep, so that the rest takes dark volume before it is cancelled."""
    exam.stage.away_quote("9.98", "10.02")
    exam.stage.contra("sell", dark := exam.some_lots(), "10.00", peg="midpoint")
    await exam.reenter(await _firm_up(exam, "firm_up_sweep", 10_000), 10_000 + dark)


@group.case("conditionals", needs=_CONDITIONALS[:1])
async def dark_opt_in(exam: CaseRun) -> None:
    """A large midpoint order opts in. It is firm, so it trades with no firm-up of its own."""
    stage, part = exam.stage, 10_000 + 10 * exam.some_lots()
    stage.away_quote("9.98", "10.02")
    order = await exam.enter("buy", _BLOCK, "10.05", peg="midpoint", conditional="opt_in")
    invitation = stage.contra("sell", part, conditional="conditional")
    stage.contra("sell", part, conditional="firm_up", invitation=invitation)
    await exam.cancel(order)
    await exam.reenter(order, part)


async def _firm_up(exam: CaseRun, kind: str, contra_quantity: int) -> Asked:
    link, stage = exam.link, exam.stage
    window_ms = stage.rulebook.firm_up_window_ms
    stage.away_quote("9.98", "10.02")
    terms = exam.terms("buy", _BLOCK, "10.05", conditional="conditional")
    sweep = ", with a sweep of the dark book" if kind == "firm_up_sweep" else ""
    remark = f"When invited, firm up all of it at that limit within {window_ms} ms{sweep}."
    name = await exam.ask(terms, remark, answer=kind)
    await exam.expect_order(name, terms)
    await link.settle()

    stage.run_clock()
    own = stage.contra("sell", contra_quantity, conditional="conditional")
    invited_us = stage.steady_us
    invitation = next(each["26002"] for each in reversed(link.watch.sent) if "26002" in each)
    stage.contra("sell", contra_quantity, conditional="firm_up", invitation=own)
    what = f"the firm-up of order {name}, due {window_ms} ms after invitation {invitation}"
    request = await link.request(what, window_ms / 1_000 + _LATE_S)

    taken_ms = (request.steady_us - invited_us) // 1_000
    terms |= {"conditional": kind, "invitation": invitation}
    if isinstance(request.command, Enter):
        if request.refusal and taken_ms >= window_ms:
            raise CaseEndedError(
                f"The firm-up came {taken_ms} ms after the invitation, "
                f"and the window is {window_ms} ms"
            )
        if request.command.ticket.duration == "ioc":  # a firm-up is immediate either way
            terms["duration"] = "ioc"
    firmed = exam.grade_order(request, name, terms)
    link.watch.note(f"The firm-up came {taken_ms} ms after the invitation")
    return firmed
