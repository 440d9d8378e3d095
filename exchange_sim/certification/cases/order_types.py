"""The continuous book's order types, and the opening."""

from exchange_sim.certification.case import Group, Need
from exchange_sim.certification.case_run import CaseRun

group = Group("Order types")

_LONG_LIFE = Need("a rulebook with Long Life orders", lambda rules, _: rules.long_life)


@group.case("market")
async def market_order(exam: CaseRun) -> None:
    """A market order fills at two prices. Know its average price."""
    exam.stage.contra("sell", 400, "10.01")
    exam.stage.contra("sell", 900, "10.05")
    await exam.unwind(await exam.enter("buy", 800), 800, "10.03")


@group.case("short")
async def short_sale(exam: CaseRun) -> None:
    """Mark a short sale, and buy back what it filled."""
    order, part = await exam.enter("sell_short", 1_000, "10.00"), exam.some_lots()
    exam.stage.contra("buy", part, "10.00")
    await exam.cancel(order)
    await exam.unwind(order, part, "10.00")


@group.case("ioc")
async def immediate_or_cancel(exam: CaseRun) -> None:
    """An IOC order fills in part, and the venue cancels the rest."""
    exam.stage.contra("sell", part := exam.some_lots(), "10.00")
    await exam.reenter(await exam.enter("buy", 1_000, "10.00", duration="ioc"), part)


@group.case("fok")
async def fill_or_kill(exam: CaseRun) -> None:
    """A FOK order finds too little, and is cancelled whole."""
    exam.stage.contra("sell", 600, "10.00")
    await exam.reenter(await exam.enter("buy", 1_000, "10.00", duration="fok"), 0)


@group.case("good_till")
async def good_till_cancelled(exam: CaseRun) -> None:
    """A GTC order outlasts the day, and fills the next morning."""
    order, part = await exam.enter("buy", 1_000, "9.95", duration="gtc"), exam.some_lots()
    await exam.stage.next_morning()
    exam.stage.contra("sell", part, "9.95")
    await exam.cancel(order)
    await exam.reenter(order, part)


@group.case("good_till")
async def good_till_date(exam: CaseRun) -> None:
    """A GTD order carries its expiry date."""
    expires = exam.stage.trading_day(7).isoformat()
    await exam.cancel(await exam.enter("buy", 1_000, "9.95", duration="gtd", expires=expires))


@group.case("opening")
async def limit_on_open(exam: CaseRun) -> None:
    """A limit-on-open order fills in part in the opening call, and the rest is cancelled."""
    await exam.stage.begin(exam.stage.today, before_open=True)
    order, part = await exam.enter("buy", 1_000, "10.00", duration="open"), exam.some_lots()
    exam.stage.contra("sell", part, "10.00")
    await exam.stage.go_to("continuous")
    await exam.reenter(order, part)


@group.case("iceberg")
async def iceberg(exam: CaseRun) -> None:
    """An iceberg fills from its display and then from its reserve."""
    order, part = await exam.enter("buy", 1_000, "10.00", display=200), exam.some_lots() + 100
    exam.stage.contra("sell", part, "10.00")
    await exam.cancel(order)
    await exam.reenter(order, part)


@group.case("stop")
async def on_stop(exam: CaseRun) -> None:
    """An on-stop order is triggered, which is a restatement, and fills in part."""
    order, part = await exam.enter("buy", 1_000, "10.06", stop_price="10.05"), exam.some_lots()
    exam.stage.contra("sell", part + 100, "10.05")
    exam.stage.contra("buy", 100, "10.05")
    await exam.cancel(order)
    await exam.reenter(order, part)


@group.case("post_only")
async def post_only(exam: CaseRun) -> None:
    """One post-only order is booked. Another would trade, and is rejected."""
    await exam.enter("sell", 500, "10.05", post_only=True)
    exam.stage.contra("sell", 500, "10.01")
    await exam.reenter(await exam.enter("buy", 1_000, "10.01", post_only=True, refused=True), 0)


@group.case("anonymous")
async def anonymous(exam: CaseRun) -> None:
    """Mark an order anonymous."""
    await exam.cancel(await exam.enter("buy", 1_000, "10.00", anonymous=True))


@group.case("bypass")
async def bypass(exam: CaseRun) -> None:
    """A bypass order takes an iceberg's display, and not its reserve."""
    exam.stage.contra("sell", 5_000, "10.00", display=(part := exam.some_lots()))
    await exam.reenter(await exam.enter("buy", 1_000, "10.00", bypass=True, duration="ioc"), part)


@group.case("long_life", rule="C.2.01", needs=(_LONG_LIFE,))
async def long_life(exam: CaseRun) -> None:
    """The cancel of a new Long Life order is held, and the order fills in part meanwhile."""
    order, part = await exam.enter("buy", 1_000, "10.00", long_life=True), exam.some_lots()
    await exam.cancel(order)
    exam.stage.contra("sell", part, "10.00")
    rules = exam.stage.rulebook
    await exam.stage.advance(rules.long_life_rest_ms + rules.long_life_delay_max_ms)
    await exam.reenter(order, part)


@group.case("odd_lots")
async def mixed_lot(exam: CaseRun) -> None:
    """A mixed lot is one order, though the odd lot dealer fills its odd part."""
    exam.stage.contra("buy", 100, "9.95")
    exam.stage.contra("sell", 1_000, "10.01")
    await exam.unwind(await exam.enter("buy", 250, "10.02"), 250, "10.01")


@group.case("protection")
async def protect_and_reprice(exam: CaseRun) -> None:
    """An order that would lock the away quote is repriced, and fills at its new price."""
    exam.stage.away_quote("9.98", "10.02")
    order, part = await exam.enter("buy", 1_000, "10.05", protection="reprice"), exam.some_lots()
    exam.stage.contra("sell", part, "10.01")
    await exam.cancel(order)
    await exam.unwind(order, part, "10.01")


@group.case("protection")
async def protect_and_cancel(exam: CaseRun) -> None:
    """An order trades up to the away quote, and the rest is cancelled."""
    exam.stage.away_quote("9.98", "10.02")
    exam.stage.contra("sell", part := exam.some_lots(), "10.01")
    await exam.reenter(await exam.enter("buy", 1_000, "10.05", protection="cancel"), part)


@group.case("self_trade")
async def self_trade_prevention(exam: CaseRun) -> None:
    """Two orders with one key would trade, so the venue cancels the newer."""
    await exam.enter("sell", 500, "10.00", self_trade="newest", self_trade_key="DESK1")
    exam.stage.contra("sell", part := exam.some_lots(), "9.99")
    order = await exam.enter("buy", 1_000, "10.00", self_trade="newest", self_trade_key="DESK1")
    await exam.reenter(order, part)


@group.case("crosses")
async def crosses(exam: CaseRun) -> None:
    """Put through a regular cross and an internal one, inside the quote."""
    exam.stage.away_quote("9.98", "10.02")
    await exam.enter("cross", 5_000, "10.00")
    await exam.enter("cross", 2_000, "10.01", cross="internal")
