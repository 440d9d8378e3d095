"""Invitations, firm-ups, pro rata shares and scores."""

import pytest

from exchange_sim.market.model.commands import Suspend
from exchange_sim.market.model.events import Filled, Trade
from exchange_sim.market.model.prices import BUY, SELL
from exchange_sim.market.model.rejections import RejectReason
from tests.support.market import MID, Floor

CONDITIONAL = {"conditional": "conditional"}


@pytest.fixture
def market():
    market = Floor()
    market.away("10.00", "10.02")
    return market


def pair(market, **terms):
    return market.buy(10_000, **CONDITIONAL, **terms), market.sell(10_000, **CONDITIONAL)


@pytest.mark.parametrize(
    ("at", "quantity", "reason"),
    [
        ("06:59:59", 5_100, RejectReason.MARKET_CLOSED),
        ("07:00", 5_100, None),
        ("15:59:59", 5_100, None),
        ("16:00", 5_100, RejectReason.WRONG_PHASE),
        ("10:00", 5_000, RejectReason.NOT_LARGE),
    ],
)
def test_conditionals_are_large_and_are_taken_from_seven_to_four(at, quantity, reason):
    assert Floor(at=at).buy(quantity, **CONDITIONAL).reason == reason


def test_a_conditional_is_hidden_and_uncommitted_and_ends_at_the_close(market):
    buy = market.buy(10_000, "10.02", **CONDITIONAL)
    market.sell(10_000, **MID)
    assert (market.bids, buy.amend(quantity=20_000), buy.state) == ([], None, ("new", 0, 20_000))

    market.to("16:00")

    assert (buy.state, buy.invitation) == (("cancelled", 0, 0), None)


@pytest.mark.parametrize(
    ("ask", "terms", "invited"),
    [
        ("10.02", {}, True),
        ("10.02", {"price": "10.01"}, True),
        ("10.02", {"price": "10.00"}, False),
        ("10.00", {}, False),
        ("9.99", {}, False),
        (None, {}, False),
    ],
)
def test_who_is_invited(market, ask, terms, invited):
    market.away("10.00", ask)

    assert [bool(order.invitation) for order in pair(market, **terms)] == [invited] * 2


def test_a_min_quantity_waits_for_enough_contra_volume(market):
    buy = market.buy(20_000, min_quantity=15_000, **CONDITIONAL)
    market.sell(10_000, **CONDITIONAL)
    assert buy.invitation is None

    market.sell(10_000, **CONDITIONAL)

    assert buy.invitation


@pytest.mark.parametrize(
    ("wait", "reason"), [(0.499_999, None), (0.5, RejectReason.NO_SUCH_INVITATION)]
)
def test_the_window_is_half_a_second(market, wait, reason):
    buy, sell = pair(market)
    firm = buy.firm_up()
    market.advance(wait)

    assert sell.firm_up().reason == reason
    assert firm.state == (("cancelled", 0, 0) if reason else ("filled", 10_000, 0))


@pytest.mark.parametrize(
    ("terms", "reason"),
    [
        ({"quantity": 5_000}, RejectReason.NOT_LARGE),
        ({"side": SELL}, RejectReason.NO_SUCH_INVITATION),
        ({"broker": 9}, RejectReason.NO_SUCH_INVITATION),
        ({"invitation": "I1"}, RejectReason.NO_SUCH_INVITATION),
    ],
)
def test_a_wrong_firm_up_is_rejected_and_leaves_the_invitation_open(market, terms, reason):
    buy, _ = pair(market)

    assert [buy.firm_up(**terms).reason, buy.firm_up().reason] == [reason, None]


def test_a_firm_up_is_given_once_and_is_firm(market):
    buy, _ = pair(market)
    firm = buy.firm_up()

    assert buy.firm_up().reason == RejectReason.ALREADY_FIRMED_UP
    assert [firm.cancel(), firm.amend(quantity=9_000)] == [RejectReason.FIRM_UP_IS_FIRM] * 2


@pytest.mark.parametrize(("limit", "filled"), [("10.02", [(8_000, "10.02")]), ("10.01", [])])
def test_firm_ups_may_change_size_and_price_and_trade_at_the_closing_mid(market, limit, filled):
    buy, sell = pair(market)
    firm = buy.firm_up(8_000, price=limit)
    market.away("10.00", "10.04")

    sell.firm_up()

    assert [fill[1:] for fill in firm.fills] == filled


def test_a_sweep_takes_only_dark_volume(market):
    buy, _ = pair(market)
    lit, dark = market.sell(100, "10.02"), market.sell(100, **MID)
    firm = buy.firm_up(conditional="firm_up_sweep")

    market.advance(0.5)

    assert (firm.fills, lit.filled) == ([(dark, 100, "10.01")], 0)


@pytest.mark.parametrize(
    ("buyers", "sold", "shares"),
    [
        ([(2, 10_000), (7, 10_000)], 12_000, [2_000, 10_000]),
        ([(2, 10_000), (3, 10_000), (4, 10_000)], 10_000, [3_400, 3_300, 3_300]),
        ([(2, 10_000), (3, 10_000), (4, 10_000)], 20_000, [6_700, 6_700, 6_600]),
    ],
)
def test_shares_go_to_the_same_broker_first_and_round_in_time_priority(
    market, buyers, sold, shares
):
    buys = [market.enter(BUY, size, broker=broker, **CONDITIONAL) for broker, size in buyers]
    sell = market.sell(sold, broker=7, **CONDITIONAL)

    firm_ups = [buy.firm_up() for buy in buys]
    sell.firm_up()

    assert [firm.filled for firm in firm_ups] == shares


def test_a_symbol_has_one_round_at_a_time(market):
    pair(market)
    waiting, _ = pair(market)
    assert waiting.invitation is None

    market.advance(0.5)

    assert waiting.invitation


def test_an_opted_in_order_must_still_be_large_when_the_round_ends(market):
    market.buy(10_000, conditional="opt_in", **MID)
    sell = market.sell(10_000, **CONDITIONAL)
    market.sell(5_000, **MID)

    assert sell.firm_up().state == ("cancelled", 0, 0)


def test_a_halt_ends_a_round_with_no_trade(market):
    firm = pair(market)[0].firm_up()

    market.halt()

    assert firm.state == ("cancelled", 0, 0)


@pytest.mark.parametrize(("ask", "invited"), [("11.51", True), ("11.52", False)])
def test_nobody_is_invited_while_the_midpoint_is_beyond_a_threshold(ask, invited):
    market = Floor("2026")
    market.away("11.49", ask)  # the threshold is 11.50

    assert [bool(order.invitation) for order in pair(market)] == [invited, invited]


def test_firm_ups_do_not_trade_beyond_a_threshold():
    market = Floor("2026")
    market.away("10.00", "10.02")
    buy, sell = pair(market)
    firm = buy.firm_up()
    market.away("12.00", "12.02")

    sell.firm_up()

    assert (market.trades, firm.status) == ([], "cancelled")
    assert "marketplace threshold" in firm.text


def test_a_score_is_volume_firmed_over_volume_invited(market):
    pair(market, broker=7, trader="T1")[0].firm_up(6_000)
    market.advance(1)
    pair(market, broker=7, trader="T1")

    score = market.market.score(7, "T1")
    assert (score.firmed, score.invited) == (6_000, 20_000)


def test_a_suspended_trader_loses_its_conditionals(market):
    def enter(trader):
        return market.buy(10_000, broker=7, trader=trader, **CONDITIONAL)

    resting = enter("T1")
    market.do(Suspend(7, "T1"))

    assert resting.status == "cancelled"
    assert [enter("T1").reason, enter("T2").reason] == [RejectReason.TRADER_SUSPENDED, None]
    market.do(Suspend(7, "T1", suspended=False))
    assert enter("T1").reason is None


def test_a_firm_up_that_could_never_trade_does_not_push_another_out(market):
    first, second = (market.buy(10_000, **CONDITIONAL) for _ in range(2))
    contra = market.sell(10_000, **CONDITIONAL)

    too_large = first.firm_up(50_000, min_quantity=50_000)
    buy, sell = second.firm_up(min_quantity=6_000), contra.firm_up()

    assert market.trades == [(buy, sell, 10_000, "10.01")]
    assert too_large.state == ("cancelled", 0, 0)


def test_lowering_an_unmet_minimum_brings_the_invitation(market):
    buy = market.buy(20_000, min_quantity=20_000, **CONDITIONAL)
    sell = market.sell(10_000, **CONDITIONAL)
    assert sell.invitation is None

    buy.amend(min_quantity=10_000)

    assert buy.invitation and sell.invitation


@pytest.mark.parametrize(
    ("quantity", "limit", "away", "reason"),
    [
        (5_100, "5.89", ("5.70", "5.72"), None),
        (5_100, "5.88", ("5.90", "5.92"), RejectReason.NOT_LARGE),
        (5_100, None, ("5.90", "5.92"), None),
        (5_100, None, ("5.90", None), RejectReason.NOT_LARGE),
        (100, "1001", ("5.90", "5.92"), RejectReason.NOT_LARGE),
    ],
)
def test_size_is_valued_at_the_limit_else_the_mid_else_the_last_sale(quantity, limit, away, reason):
    """5,100 shares are worth over $30,000 from 5.89 up."""
    market = Floor(prior_close="5.50")
    market.away(*away)

    assert market.buy(quantity, limit, **CONDITIONAL).reason == reason


def test_a_far_fetched_limit_does_not_make_an_opted_in_order_large(market):
    market.buy(100, "1001", conditional="opt_in", **MID)

    assert market.sell(10_000, **CONDITIONAL).invitation is None


def test_both_firm_ups_are_active(market):
    firm_ups = [order.firm_up() for order in pair(market)]

    assert [firm.news(Filled)[0].active for firm in firm_ups] == [True, True]


def test_an_opted_in_order_is_passive_against_a_firm_up(market):
    dark = market.buy(10_000, conditional="opt_in", **MID)
    firm = market.sell(10_000, **CONDITIONAL).firm_up()

    assert [order.news(Filled)[0].active for order in (dark, firm)] == [False, True]


@pytest.mark.parametrize("marker", ["anonymous", "jitney"])
def test_anonymous_and_jitney_firm_ups_keep_same_broker_priority(market, marker):
    other, own = (market.buy(10_000, broker=broker, **CONDITIONAL) for broker in (2, 7))
    sell = market.sell(10_000, broker=7, **CONDITIONAL)

    firm_ups = [other.firm_up(), own.firm_up(**{marker: True}), sell.firm_up()]

    assert [firm.filled for firm in firm_ups] == [0, 10_000, 10_000]


def test_the_close_ends_a_round_early_with_its_trades(market):
    market.to("15:59:59.900")
    market.buy(10_000, **CONDITIONAL)
    firm_ups = [order.firm_up() for order in pair(market)]
    assert market.trades == []

    market.to("16:00")

    assert market.trades == [(*firm_ups, 10_000, "10.01")]
    assert market.events(Trade)[0].session == "continuous"


def test_an_order_with_no_trader_is_scored_under_its_session_for_the_day(market):
    pair(market, broker=7)
    assert market.market.score(7, "BROKER7").invited == 10_000

    market.advance(24 * 3_600)

    assert market.market.score(7, "BROKER7").invited == 0


@pytest.mark.parametrize("buyers", [3, 60])
def test_the_latest_whose_share_is_below_its_minimum_leaves_until_all_are_met(market, buyers):
    buys = [market.buy(10_000, **CONDITIONAL) for _ in range(buyers)]
    sell = market.sell(20_000, **CONDITIONAL)

    firm_ups = [buy.firm_up(min_quantity=10_000) for buy in buys]
    sell.firm_up()

    assert [firm.filled for firm in firm_ups] == [10_000] * 2 + [0] * (buyers - 2)


@pytest.mark.parametrize("side", [BUY, SELL])
def test_in_a_crowded_round_the_same_broker_keeps_its_place(market, side):
    crowd = [market.enter(side, 10_000, broker=2, **CONDITIONAL) for _ in range(40)]
    crowd.insert(20, market.enter(side, 10_000, broker=7, **CONDITIONAL))
    contra = market.enter(-side, 30_000, broker=7, **CONDITIONAL)

    firm_ups = [order.firm_up(min_quantity=6_000) for order in crowd]
    contra.firm_up()

    filled = {index: firm.filled for index, firm in enumerate(firm_ups) if firm.filled}
    assert filled == {0: 6_700, 1: 6_700, 2: 6_600, 20: 10_000}


def test_a_new_mid_invites_those_that_an_earlier_one_could_not(market):
    """Each side has an order that the other could satisfy, but not at the first mid."""
    buy = market.buy(20_000, min_quantity=20_000, **CONDITIONAL)
    market.sell(10_000, **CONDITIONAL)
    market.sell(10_000, "10.03", **CONDITIONAL)
    market.away("10.00", "10.04")
    assert buy.invitation is None

    market.away("10.00", "10.06")

    assert buy.invitation


def test_self_trade_prevention_does_not_act_in_a_round(market):
    own = {"broker": 7, "self_trade_key": "K"}
    dark = market.buy(10_000, conditional="opt_in", self_trade="newest", **own, **MID)

    firm = market.sell(10_000, broker=7, **CONDITIONAL).firm_up(self_trade="manage", **own)

    assert firm.fills == [(dark, 10_000, "10.01")]


def test_a_round_ends_on_time_after_a_restart(market):
    firm = pair(market)[0].firm_up()

    market.restart()
    market.advance(0.5)

    assert firm.status == "cancelled"


def test_a_minimum_that_the_orders_still_waiting_can_meet_brings_an_invitation(market):
    market.sell(10_000, **CONDITIONAL)
    market.sell(6_000, **CONDITIONAL).cancel()

    assert market.buy(10_000, min_quantity=10_000, **CONDITIONAL).invitation


def test_an_opted_in_order_invites_once_the_midpoint_makes_it_large():
    market = Floor(prior_close="5.00")
    market.away("4.98", "5.00")
    market.buy(6_000, conditional="opt_in", **MID)  # $29,940
    sell = market.sell(10_000, **CONDITIONAL)
    assert not sell.invitation

    market.away("5.00", "5.02")

    assert sell.invitation


def test_when_every_share_rounds_up_the_latest_give_a_lot_back_each(market):
    buys = [market.buy(10_000, **CONDITIONAL) for _ in range(4)]
    sell = market.sell(20_200, **CONDITIONAL)

    firm_ups = [order.firm_up() for order in (*buys, sell)]

    assert [order.filled for order in firm_ups] == [5_100, 5_100, 5_000, 5_000, 20_200]


def test_an_opted_in_order_is_valued_at_the_midpoint_whatever_its_limit(market):
    sell = market.sell(6_000, "4.00", conditional="opt_in", **MID)  # $24,000 at its limit

    assert "minimum size" not in sell.text
