"""The continuous book's order types, and the opening."""

from exchange_sim.certification.case import GUIDE, MATRICES, Group, Need
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.terms import Terms

group = Group("Order types")

_LONG_LIFE = Need("a rulebook with Long Life orders", lambda rules, _: rules.long_life)


@group.case("market", title="A market order", rule=f"{GUIDE}: market orders")
async def market_order(run: CaseRun) -> None:
    """A market order fills at two prices. Know its average price."""
    run.market.contra("sell", 400, "10.01")
    run.market.contra("sell", 900, "10.05")
    order = await run.enter("buy", 800)
    await run.check_state(order, after="two fills of a market order")
    await run.unwind(order, 800, "10.03")


@group.case("short", title="A short sale", rule=f"{GUIDE}: short sales")
async def short_sale(run: CaseRun) -> None:
    """Mark a short sale, and buy back what it filled."""
    order, part = await run.enter("sell_short", 1_000, "10.00"), run.some_lots()
    run.market.contra("buy", part, "10.00")
    await run.cancel(order)
    await run.unwind(order, part, "10.00")


@group.case("ioc", title="Immediate or cancel", rule=f"{MATRICES}: IOC")
async def immediate_or_cancel(run: CaseRun) -> None:
    """An IOC order fills in part, and the venue cancels the rest."""
    run.market.contra("sell", part := run.some_lots(), "10.00")
    order = await run.enter("buy", 1_000, "10.00", duration="ioc")
    await run.check_state(order, after="the cancel of an IOC order's remainder")
    await run.reenter(order, part)


@group.case("fok", title="Fill or kill", rule=f"{MATRICES}: FOK")
async def fill_or_kill(run: CaseRun) -> None:
    """A FOK order finds too little, and is cancelled whole."""
    run.market.contra("sell", 600, "10.00")
    order = await run.enter("buy", 1_000, "10.00", duration="fok")
    await run.check_state(order, after="the cancel of a FOK order")
    await run.reenter(order, 0)


@group.case("good_till", title="Good till cancelled", rule=f"{GUIDE}: durations")
async def good_till_cancelled(run: CaseRun) -> None:
    """A GTC order outlasts the day, and fills the next morning."""
    order, part = await run.enter("buy", 1_000, "9.95", duration="gtc"), run.some_lots()
    await run.market.next_morning()
    await run.check_state(order, after="a night, which a GTC order outlasts")
    run.market.contra("sell", part, "9.95")
    await run.check_state(order, after="a night and a fill of a GTC order")
    await run.cancel(order)
    await run.reenter(order, part)


@group.case("good_till", title="Good till date", rule=f"{GUIDE}: durations")
async def good_till_date(run: CaseRun) -> None:
    """A GTD order carries its expiry date."""
    expires = run.market.trading_day(7).isoformat()
    await run.cancel(await run.enter("buy", 1_000, "9.95", duration="gtd", expires=expires))


@group.case("good_till", "order_state", title="Expiry of a GTD order", rule=f"{GUIDE}: durations")
async def good_till_expiry(run: CaseRun) -> None:
    """A GTD order expires at the end of its last day."""
    expires = run.market.today.isoformat()
    order = await run.enter("buy", 1_000, "9.95", duration="gtd", expires=expires)
    await run.market.next_morning()
    await run.check_state(order, after="its expiry, which the venue reports as a cancel")


@group.case("opening", title="Limit on open", rule=f"{GUIDE}: the opening")
async def limit_on_open(run: CaseRun) -> None:
    """A limit-on-open order fills in part in the opening call, and the remainder is cancelled."""
    await run.market.begin(run.market.today, before_open=True)
    order, part = await run.enter("buy", 1_000, "10.00", duration="open"), run.some_lots()
    run.market.contra("sell", part, "10.00")
    await run.market.go_to("continuous")
    await run.check_state(order, after="the opening call and the cancel of its remainder")
    await run.reenter(order, part)


@group.case("iceberg", title="An iceberg", rule=f"{GUIDE}: icebergs")
async def iceberg(run: CaseRun) -> None:
    """An iceberg fills from its display and then from its reserve."""
    order, part = await run.enter("buy", 1_000, "10.00", display=200), run.some_lots() + 100
    run.market.contra("sell", part, "10.00")
    await run.check_state(order, after="fills from an iceberg's display and reserve")
    await run.cancel(order)
    await run.reenter(order, part)


@group.case("stop", title="An on-stop order", rule=f"{GUIDE}: on-stop orders")
async def on_stop(run: CaseRun) -> None:
    """An on-stop order is triggered, which is a restatement, and fills in part."""
    order, part = await run.enter("buy", 1_000, "10.06", stop_price="10.05"), run.some_lots()
    run.market.contra("sell", part + 100, "10.05")
    run.market.contra("buy", 100, "10.05")
    await run.check_state(order, after="its trigger, which is a restatement (150=D), and a fill")
    await run.cancel(order)
    await run.reenter(order, part)


@group.case("post_only", title="Post only", rule=f"{GUIDE}: post only")
async def post_only(run: CaseRun) -> None:
    """One post-only order is booked. Another would trade, and is rejected."""
    await run.enter("sell", 500, "10.05", post_only=True)
    run.market.contra("sell", 500, "10.01")
    order = await run.enter("buy", 1_000, "10.01", post_only=True, refused=True)
    await run.check_state(order, after="its rejection (39=8)")
    await run.reenter(order, 0)


@group.case("anonymous", title="An anonymous order", rule=f"{GUIDE}: anonymous orders")
async def anonymous(run: CaseRun) -> None:
    """Mark an order anonymous."""
    await run.cancel(await run.enter("buy", 1_000, "10.00", anonymous=True))


@group.case("bypass", title="A bypass order", rule=f"{GUIDE}: bypass")
async def bypass(run: CaseRun) -> None:
    """A bypass order takes an iceberg's display, and not its reserve."""
    run.market.contra("sell", 5_000, "10.00", display=(part := run.some_lots()))
    await run.reenter(await run.enter("buy", 1_000, "10.00", bypass=True, duration="ioc"), part)


@group.case(
    "long_life",
    needs=(_LONG_LIFE,),
    title="A held cancel of a Long Life order",
    rule="TSXV rule C.2.01",
)
async def long_life(run: CaseRun) -> None:
    """The cancel of a new Long Life order is held, and the order fills in part meanwhile."""
    order, part = await run.enter("buy", 1_000, "10.00", long_life=True), run.some_lots()
    await run.cancel(order)
    await run.check_state(order, after="a Pending Cancel (150=6), which leaves it able to trade")
    run.market.contra("sell", part, "10.00")
    rules = run.market.rulebook
    await run.market.advance(rules.long_life_rest_ms + rules.long_life_delay_max_ms)
    await run.check_state(order, after="a fill while its cancel was pending, and then the cancel")
    await run.reenter(order, part)


@group.case("odd_lots", title="A mixed lot", rule=f"{GUIDE}: odd lots")
async def mixed_lot(run: CaseRun) -> None:
    """A mixed lot is one order, though the odd lot dealer fills its odd part."""
    run.market.contra("buy", 100, "9.95")
    run.market.contra("sell", 1_000, "10.01")
    order = await run.enter("buy", 250, "10.02")
    await run.check_state(order, after="the fills of its board lots and its odd lot")
    await run.unwind(order, 250, "10.01")


@group.case("protection", title="Order protection by repricing", rule=f"{GUIDE}: order protection")
async def protect_and_reprice(run: CaseRun) -> None:
    """An order that would lock the away quote is repriced, and fills at its new price."""
    run.market.away_quote("9.98", "10.02")
    order, part = await run.enter("buy", 1_000, "10.05", protection="reprice"), run.some_lots()
    run.market.contra("sell", part, "10.01")
    await run.check_state(order, after="a reprice, which is a restatement (150=D), and a fill")
    await run.cancel(order)
    await run.unwind(order, part, "10.01")


@group.case("protection", title="Order protection by cancelling", rule=f"{GUIDE}: order protection")
async def protect_and_cancel(run: CaseRun) -> None:
    """An order trades up to the away quote, and the remainder is cancelled."""
    run.market.away_quote("9.98", "10.02")
    run.market.contra("sell", part := run.some_lots(), "10.01")
    order = await run.enter("buy", 1_000, "10.05", protection="cancel")
    await run.check_state(order, after="a cancel by order protection")
    await run.reenter(order, part)


@group.case("self_trade", title="Self-trade prevention", rule=f"{GUIDE}: self-trade")
async def self_trade_prevention(run: CaseRun) -> None:
    """Two orders with one key would trade, so the venue cancels the newer."""
    await run.enter("sell", 500, "10.00", self_trade="newest", self_trade_key="DESK1")
    run.market.contra("sell", part := run.some_lots(), "9.99")
    order = await run.enter("buy", 1_000, "10.00", self_trade="newest", self_trade_key="DESK1")
    await run.check_state(order, after="a cancel by self-trade prevention")
    await run.reenter(order, part)


@group.case(
    "self_trade",
    "order_state",
    title="Self-trade prevention by decrement",
    rule=f"{GUIDE}: self-trade",
)
async def self_trade_decrement(run: CaseRun) -> None:
    """Two orders with one key would trade, so the venue reduces one and cancels the other."""
    prevention: Terms = {"self_trade": "decrement", "self_trade_key": "DESK1"}
    larger = await run.enter("sell", 1_000, "10.00", **prevention)
    smaller = await run.enter("buy", run.some_lots(), "10.00", **prevention)
    await run.check_state(larger, after="a restatement (150=D) that lowers its quantity")
    await run.check_state(smaller, after="a cancel by self-trade prevention")


@group.case("crosses", title="Crosses", rule="TSXV rule C.2.06")
async def crosses(run: CaseRun) -> None:
    """Put through a regular cross and an internal one, inside the quote."""
    run.market.away_quote("9.98", "10.02")
    await run.enter("cross", 5_000, "10.00")
    await run.enter("cross", 2_000, "10.01", cross="internal")
