"""What only the live venue's rulebook has: thresholds, circuit breakers and newer order types."""

from exchange_sim.certification.case import DARK_GUIDE, GUIDE, Group, Need
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.market.model.commands import HaltAll, ResumeAll

group = Group("The live venue")

_LONGEST_DELAY_MS = 1_000  # of a CMO+ order, and some to spare


def _has(switch: str) -> tuple[Need]:
    return (Need(f"a rulebook with {switch}", lambda rules, _: bool(getattr(rules, switch))),)


@group.case(
    "thresholds",
    needs=_has("thresholds"),
    title="Killed at the threshold",
    rule=f"{GUIDE}: thresholds",
)
async def threshold_kill(run: CaseRun) -> None:
    """An order fills up to the marketplace threshold, and the venue cancels its remainder."""
    part = _offers_across_the_threshold(run)
    order = await run.enter("buy", 1_000, "11.60")
    await run.check_state(order, after="a cancel at the marketplace threshold")
    await run.reenter(order, part, "10.00")


@group.case(
    "thresholds",
    needs=_has("thresholds"),
    title="Repriced at the threshold",
    rule=f"{GUIDE}: thresholds",
)
async def threshold_reprice(run: CaseRun) -> None:
    """An order asks to be repriced at the marketplace threshold, so its remainder stays open."""
    part = _offers_across_the_threshold(run)
    order = await run.enter("buy", 1_000, "11.60", threshold_reprice=True)
    await run.check_state(order, after="a reprice at the marketplace threshold")
    await run.cancel(order)
    await run.reenter(order, part, "10.00")


@group.case(
    "circuit_breakers",
    needs=_has("circuit_breakers"),
    title="A market-wide halt",
    rule=f"{GUIDE}: circuit breakers",
)
async def market_wide_halt(run: CaseRun) -> None:
    """A circuit breaker halts the market. An order stays open, and fills in the reopening call."""
    order, part = await run.enter("buy", 1_000, "10.00"), run.some_lots()
    run.market.do("A market-wide circuit breaker halts trading", HaltAll())
    await run.check_state(order, after="a halt, which cancels no order")
    run.market.contra("sell", part, "10.00")
    run.market.do("Trading resumes", ResumeAll())
    await run.cancel(order)
    await run.reenter(order, part)


@group.case(
    "contra_midpoint",
    needs=_has("contra_midpoint"),
    title="Contra midpoint only plus",
    rule=f"{DARK_GUIDE}: CMO+",
)
async def contra_midpoint(run: CaseRun) -> None:
    """Enter a CMO+ order and its sweep form. Each fills at the midpoint after a delay."""
    market, part = run.market, run.some_lots()
    market.away_quote("9.98", "10.02")
    await run.cancel(await run.enter("buy", 500, "10.05", dark=True, contra_midpoint="only"))
    market.contra("sell", part, "9.99", peg="midpoint")
    order = await run.enter("buy", 1_000, "10.05", dark=True, contra_midpoint="sweep")
    await market.advance(_LONGEST_DELAY_MS)
    await run.check_state(order, after="a fill that came after the CMO+ delay")
    await run.cancel(order)
    await run.unwind(order, part, "10.00")


@group.case(
    "provide_dark",
    needs=_has("provide_dark"),
    title="Providing dark liquidity",
    rule=f"{DARK_GUIDE}: provide dark liquidity",
)
async def provide_dark(run: CaseRun) -> None:
    """An order that provides dark liquidity rests, and fills against a dark order."""
    run.market.away_quote("9.98", "10.02")
    order = await run.enter("buy", 1_000, "10.00", dark=True, provide_dark=True)
    run.market.contra("sell", part := run.some_lots(), "10.00", dark=True)
    await run.cancel(order)
    await run.reenter(order, part)


@group.case(
    "cancel_below_minimum",
    needs=_has("cancel_below_minimum"),
    title="Cancel below the minimum",
    rule=f"{DARK_GUIDE}: minimum sizes",
)
async def cancel_below_minimum(run: CaseRun) -> None:
    """A dark order's remainder falls below its interaction size, and the venue cancels it."""
    run.market.away_quote("9.98", "10.02")
    order = await run.enter(
        "buy", 1_000, "10.00", dark=True, min_interaction=600, cancel_below_minimum=True
    )
    run.market.contra("sell", part := run.random.choice((600, 700, 800)), "10.00", dark=True)
    await run.check_state(order, after="the cancel of a remainder below its minimum")
    await run.reenter(order, part)


@group.case(
    "random_display",
    needs=_has("random_display"),
    title="Random display",
    rule=f"{GUIDE}: icebergs",
)
async def random_display(run: CaseRun) -> None:
    """Enter an iceberg whose display is drawn from a range."""
    await run.cancel(await run.enter("buy", 5_000, "10.00", display=500, display_range=200))


@group.case(
    "jitney_crosses",
    needs=_has("jitney_crosses"),
    title="A jitney cross",
    rule="TMX's notice 2025-042",
)
async def jitney_cross(run: CaseRun) -> None:
    """Put through a cross whose buy side is a jitney."""
    run.market.away_quote("9.98", "10.02")
    await run.enter("cross", 5_000, "10.00", jitney_buy=True)


@group.case(
    "nav_crosses",
    needs=_has("nav_crosses"),
    title="A net asset value cross",
    rule="TMX's notice 2025-042",
)
async def nav_cross(run: CaseRun) -> None:
    """Put through a net asset value cross, with all five decimals of its price."""
    await run.enter("cross", 5_000, "10.01234", cross="nav")


def _offers_across_the_threshold(run: CaseRun) -> int:
    """A $10.00 symbol may move 15%. Returns how much is offered inside that."""
    run.market.contra("sell", part := run.some_lots(), "11.40")
    run.market.contra("sell", 1_000, "11.60")
    return part
