"""Dark orders, and firming up in the conditional book."""

from exchange_sim.certification.case import DARK_GUIDE, Group, Need
from exchange_sim.certification.case_run import Asked, CaseRun
from exchange_sim.certification.watch import CaseEndedError
from exchange_sim.fix.tags import Tag
from exchange_sim.market.model.commands import Enter

group = Group("Dark and conditional orders", rule="TSXV's notice on conditional orders")

_IN_RULEBOOK = Need("a rulebook with conditional orders", lambda rules, _: rules.conditionals)
_CONDITIONALS = (
    _IN_RULEBOOK,
    Need("the tsx dialect, which carries the invitation id", lambda _, s: s.base_dialect == "tsx"),
)
_BLOCK = 20_000
_LATE_S = 5  # long enough to tell a late firm-up from none


@group.case("dark", title="A dark limit order", rule=f"{DARK_GUIDE}: dark limits")
async def dark_limit(run: CaseRun) -> None:
    """A dark limit order with a MinQty fills in part."""
    run.market.away_quote("9.98", "10.02")
    order = await run.enter("buy", 1_000, "10.00", dark=True, min_quantity=200)
    run.market.contra("sell", part := run.some_lots(), "10.00", duration="ioc")
    await run.check_state(order, after="a dark fill")
    await run.cancel(order)
    await run.reenter(order, part)


@group.case("dark", title="Seeking dark liquidity", rule=f"{DARK_GUIDE}: seek dark")
async def seek_dark(run: CaseRun) -> None:
    """An IOC order seeks dark volume inside the NBBO, and the remainder is cancelled."""
    run.market.away_quote("9.98", "10.02")
    run.market.contra("sell", part := run.some_lots(), "10.00", dark=True)
    order = await run.enter("buy", 1_000, "10.01", duration="ioc", seek_dark="better")
    await run.check_state(order, after="the cancel of an IOC order's remainder")
    await run.reenter(order, part)


@group.case("pegs", title="A midpoint peg", rule=f"{DARK_GUIDE}: pegs")
async def midpoint_peg(run: CaseRun) -> None:
    """A midpoint peg follows the quote, and fills away from its limit."""
    run.market.away_quote("9.98", "10.02")
    order = await run.enter("buy", 1_000, "10.10", peg="midpoint", min_interaction=200)
    run.market.away_quote("10.01", "10.05")
    run.market.contra("sell", part := run.some_lots(), "10.03", duration="ioc")
    await run.cancel(order)
    await run.unwind(order, part, "10.03")


@group.case("pegs", title="Primary, market and improvement pegs", rule=f"{DARK_GUIDE}: pegs")
async def other_pegs(run: CaseRun) -> None:
    """Enter a primary peg with an offset, a market peg and a minimum price improvement peg."""
    run.market.away_quote("9.95", "10.05")
    await run.enter("buy", 1_000, "10.10", peg="primary", peg_offset="0.01")
    await run.enter("buy", 1_000, "10.10", peg="market")
    await run.enter("buy", 1_000, "10.10", peg="improvement")


@group.case("conditionals", needs=_CONDITIONALS, title="A conditional order")
async def conditional_cancelled(run: CaseRun) -> None:
    """Enter a conditional order that meets no contra, and cancel it."""
    await run.cancel(await run.enter("buy", _BLOCK, "10.05", conditional="conditional"))


@group.case("conditionals", needs=_CONDITIONALS, title="Firming up")
async def firm_up(run: CaseRun) -> None:
    """Answer an invitation within the firm-up window, which runs in real time."""
    part = 10_000 + 10 * run.some_lots()
    order = await _firm_up(run, "firm_up", part)
    await run.check_state(order, after="a firm-up's fill and the cancel of its remainder")
    await run.unwind(order, part, "10.00")


@group.case("conditionals", needs=_CONDITIONALS, title="Firming up with a sweep")
async def firm_up_and_sweep(run: CaseRun) -> None:
    """Firm up with a sweep, so that the remainder takes dark volume before it is cancelled."""
    run.market.away_quote("9.98", "10.02")
    run.market.contra("sell", dark := run.some_lots(), "10.00", peg="midpoint")
    await run.reenter(await _firm_up(run, "firm_up_sweep", 10_000), 10_000 + dark)


@group.case("conditionals", needs=(_IN_RULEBOOK,), title="A dark order that opts in")
async def dark_opt_in(run: CaseRun) -> None:
    """A large midpoint order opts in. It is firm, so it trades with no firm-up of its own."""
    market, part = run.market, 10_000 + 10 * run.some_lots()
    market.away_quote("9.98", "10.02")
    order = await run.enter("buy", _BLOCK, "10.05", peg="midpoint", conditional="opt_in")
    invitation = market.contra("sell", part, conditional="conditional")
    market.contra("sell", part, conditional="firm_up", invitation=invitation)
    await run.check_state(order, after="a fill against a firm-up")
    await run.cancel(order)
    await run.reenter(order, part)


async def _firm_up(run: CaseRun, kind: str, contra_quantity: int) -> Asked:
    link, market = run.link, run.market
    window_ms = market.rulebook.firm_up_window_ms
    market.away_quote("9.98", "10.02")
    terms = run.terms("buy", _BLOCK, "10.05", conditional="conditional")
    sweep = ", with a sweep of the dark book" if kind == "firm_up_sweep" else ""
    remark = f"When invited, firm up all of it at that limit within {window_ms} ms{sweep}."
    name = await run.ask(terms, remark, answer=kind)
    await run.expect_order(name, terms)
    await link.settle()

    market.run_clock()
    own = market.contra("sell", contra_quantity, conditional="conditional")
    invited_us = market.steady_us
    invitation = link.watch.sent[-1].get(Tag.InvitationID)
    if invitation is None:
        raise CaseEndedError("The session's dialect drops the invitation id (26002)", "error")
    market.contra("sell", contra_quantity, conditional="firm_up", invitation=own)
    what = f"the firm-up of order {name}, due {window_ms} ms after invitation {invitation}"
    request = await link.request(what, window_ms / 1_000 + _LATE_S)

    taken_ms = (request.steady_us - invited_us) // 1_000
    terms |= {"conditional": kind, "invitation": invitation}
    if isinstance(request.command, Enter):
        if request.rejection and taken_ms >= window_ms:
            raise CaseEndedError(
                f"The firm-up came {taken_ms} ms after the invitation, "
                f"and the window is {window_ms} ms"
            )
        if request.command.ticket.duration == "ioc":  # a firm-up is immediate either way
            terms["duration"] = "ioc"
    firmed = run.grade_order(request, name, terms)
    link.watch.note(f"The firm-up came {taken_ms} ms after the invitation")
    link.forbid(
        lambda again: isinstance(again.command, Enter) and bool(again.command.ticket.invitation),
        ", a second firm-up. The cancel of a firm-up's remainder repeats the invitation id "
        "(26002), but is no invitation",
    )
    return firmed
