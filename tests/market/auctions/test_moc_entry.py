"""Every cell of the MOC entry tables (rule C.2.55)."""

import pytest

from exchange_sim.market.model.commands import AddSymbol
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.prices import parse_price
from exchange_sim.market.model.rejections import RejectReason
from tests.support.market import CLOSE, RULEBOOKS, Floor

PERIODS = {"before": "15:00", "imbalance": "15:52", "late": "15:58", "extension": "16:05"}
KINDS = {"moc": {}, "loc": {"price": "10.80"}, "offset": {"price": "10.80", "closing_offset": True}}

# For an order entered in the period: b buy (with the imbalance), s sell (against it); then for a
# sell, p a more aggressive price, l a less aggressive price, q a smaller quantity, c cancel.
# After the bar, the same four for a sell entered before the imbalance, which does not count it
# if it has a limit.
_MODERN = {
    "before": {"moc": "bsqc|qc", "loc": "bsplqc|plqc"},
    "imbalance": {"moc": "bs|", "loc": "bsp|p"},
    "late": {"loc": "bs|"},
    "extension": {"loc": "s|"},
}
_2011 = {"loc": "splqc|"}
_2019 = {"loc": "sc|c", "offset": "bsplqc|plqc"}
TABLES = {
    "2011": {
        "before": {"moc": "bsqc|qc"},
        "imbalance": _2011,
        "late": _2011,
        "extension": {"loc": "s|"},
    },
    "2019": {
        "before": {**_MODERN["before"], "offset": "bsplqc|plqc"},
        "imbalance": _2019,
        "late": _2019,
        "extension": {"loc": "sc|", "offset": "bs|"},
    },
    "2021": _MODERN,
    "2022": _MODERN,
    "2026": _MODERN,
}


def heading_for_an_extension(rulebook):
    market = Floor(rulebook, at="14:00")
    market.quote("9.99", "10.01")
    market.sell(5_000, "10.50")
    market.buy(5_000, **CLOSE)
    return market


def changes_taken(order):
    if order.reason:
        return ""
    taken = ""
    for letter, price in (("p", "10.70"), ("l", "10.90")) if order.ticket.price else ():
        taken += "" if order.amend(price=price) else letter
    return taken + ("" if order.amend(quantity=100) else "q") + ("" if order.cancel() else "c")


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("period", PERIODS)
@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_the_entry_table(rulebook, period, kind):
    market, terms = heading_for_an_extension(rulebook), {**KINDS[kind], **CLOSE}
    early = market.sell(200, **terms)
    market.to(PERIODS[period])

    buy, sell = market.buy(200, **terms), market.sell(200, **terms)

    entered = ("" if buy.reason else "b") + ("" if sell.reason else "s")
    taken = f"{entered}{changes_taken(sell)}|{changes_taken(early)}"
    assert taken == TABLES[rulebook][period].get(kind, "|")


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_the_moc_book_is_open_from_seven_to_the_close_for_eligible_symbols(rulebook):
    def reason(**where):
        return Floor(rulebook, **where).buy(100, **CLOSE).reason

    assert reason(at="06:59:59") == RejectReason.MARKET_CLOSED
    assert reason(at="07:00") is None
    assert reason(at="16:00") == RejectReason.MOC_ENTRY_CLOSED
    assert reason(moc=False) == RejectReason.NOT_MOC_ELIGIBLE


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_the_older_rulebooks_take_only_board_lots(rulebook):
    reason = Floor(rulebook).buy(150, **CLOSE).reason

    assert reason == (RejectReason.NOT_BOARD_LOTS if rulebook < "2021" else None)


@pytest.mark.parametrize("rulebook", ["2011", "2019"])
def test_no_loc_is_taken_where_there_is_no_imbalance(rulebook):
    market = Floor(rulebook, at="15:40")

    reasons = {enter(100, "10.00", **CLOSE).reason for enter in (market.buy, market.sell)}

    assert reasons == {RejectReason.NOT_AGAINST_IMBALANCE}


def test_in_2019_a_counted_loc_is_locked_in():
    market = Floor("2019")
    counted = market.sell(200, "10.00", **CLOSE)
    market.to("15:40")

    assert changes_taken(counted) == ""


def test_in_2019_an_uncounted_loc_can_be_cancelled_but_not_amended():
    market = Floor("2019")
    market.buy(1_000, **CLOSE)
    loc = market.buy(100, "9.00", **CLOSE)
    market.to("15:41")

    assert loc.amend(quantity=90_000, price="10.25") == RejectReason.MOC_LOCKED_IN
    assert loc.cancel() is None


@pytest.mark.parametrize("moc", [True, False])
@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_the_older_rulebooks_take_no_cancel_until_the_post_market_session(rulebook, moc):
    market = Floor(rulebook, moc=moc)
    early, late = market.buy(100, "9.00"), market.buy(100, "9.00")

    market.to("16:05")
    assert early.cancel() == (RejectReason.WRONG_PHASE if rulebook < "2021" else None)
    market.to("16:10")
    assert late.cancel() is None


def test_a_closing_offset_needs_a_limit():
    order = Floor("2019").buy(100, closing_offset=True, **CLOSE)

    assert order.reason == RejectReason.MISSING_INSTRUCTION


def test_a_more_aggressive_price_cannot_bring_another_change_with_it(market):
    loc = market.buy(200, "10.00", **CLOSE)
    market.to("15:50")

    refused = [loc.amend(price="10.01", quantity=300), loc.amend(price=None), loc.amend()]

    assert refused == [RejectReason.MOC_LOCKED_IN] * 3


def test_a_rejection_gives_the_time_and_the_rule(market):
    moc = market.buy(100, **CLOSE)
    market.to("15:50")

    moc.cancel()

    assert (
        market.log[-1].text == "MOC orders cannot be cancelled after 15:50:00 (rule C.2.55(2)(c))"
    )


def test_no_order_can_be_cancelled_in_a_price_extension():
    market = heading_for_an_extension("2022")
    bid = market.buy(100, "9.90")

    market.to("16:00")
    assert bid.cancel() == RejectReason.PRICE_EXTENSION
    market.to("16:10")
    assert bid.cancel() is None


def test_the_usual_checks_apply_to_closing_orders(market):
    assert market.buy(100, "10.005", **CLOSE).reason == RejectReason.OFF_TICK
    market.halt(full=True)
    assert market.buy(100, **CLOSE).reason == RejectReason.HALTED


@pytest.mark.parametrize("price", [None, "10.00"])
@pytest.mark.parametrize("rulebook", ["2019", "2021"])
def test_a_closing_order_with_special_terms_is_rejected(rulebook, price):
    order = Floor(rulebook).buy(100, price, special_terms="SettlType(63)=1", **CLOSE)

    assert order.reason == RejectReason.SPECIAL_TERMS


def test_the_freeze_starts_at_one_seeded_instant_for_every_symbol():
    def freeze(seed):
        market = Floor(at="15:55", seed=seed)
        market.do(AddSymbol(Security("XYZ", parse_price("2.00"), moc=True)))
        for second in range(61):
            market.to(f"15:{56 + second // 60}:{second % 60:02}")
            abc, xyz = (market.buy(100, symbol=s, **CLOSE).reason for s in ("ABC", "XYZ"))
            assert abc == xyz
            if abc:
                return second
        return None

    seconds = [freeze(seed) for seed in (1, 1, 2, 3)]

    assert all(seconds) and seconds[0] == seconds[1] and len(set(seconds)) > 1


def test_an_amendment_cannot_make_an_order_that_could_not_be_entered():
    market = Floor("2011")
    moc = market.buy(1_000, **CLOSE)
    assert moc.amend(price="10.00") == RejectReason.MOC_ENTRY_CLOSED

    market.to("15:41")

    assert market.sell(100, "10.00", **CLOSE).amend(price=None) == RejectReason.MOC_ENTRY_CLOSED


@pytest.mark.parametrize(("price", "reason"), [("9.99", None), ("10.00", 303), ("10.01", 303)])
def test_a_sell_loc_can_only_come_down_and_its_notes_may_change(price, reason):
    market = Floor(at="15:51")
    sell = market.sell(100, "10.00", **CLOSE)

    assert sell.amend(price=price, echo="58=new\x01", unknown_tags="9000=1\x01") == reason


@pytest.mark.parametrize(
    ("imbalance", "said"), [(0, "ABC has no imbalance"), (100, "ABC has a buy imbalance")]
)
def test_a_loc_that_does_not_offset_is_told_the_imbalance(imbalance, said):
    market = Floor("2011")
    if imbalance:
        market.buy(imbalance, **CLOSE)
    market.to("15:41")

    assert said in market.buy(100, "10.00", **CLOSE).text


def test_a_rejection_names_only_what_is_taken_now():
    assert Floor(at="15:58").buy(100, **CLOSE).text.endswith("rulebook 2022 takes LOC orders now")
