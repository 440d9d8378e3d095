"""The single-stock and market-wide circuit breakers."""

from datetime import timedelta

import pytest

from exchange_sim.market.model import commands as c
from exchange_sim.market.model.events import SymbolChanged, Trade
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.prices import parse_price
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from tests.support.market import CLOSE, MONDAY, RULEBOOKS, Floor


def watched(at="10:00", prior_close="10.00", **where):
    """The thresholds are off, so that one order can make the whole move."""
    where = {"circuit_breaker": True, "rules": {"thresholds": False}, **where}
    return Floor("2026", at=at, prior_close=prior_close, **where)


def move(market, *prices):
    for price in prices:
        market.print_at(price, quantity=1_000)


def states(market):
    return [book.listing.state for book in market.market.books.values()]


@pytest.mark.parametrize(
    ("at", "start", "end", "halts"),
    [
        ("10:00", "10.00", "11.00", True),
        ("10:00", "10.00", "10.99", False),
        ("10:00", "10.00", "9.00", True),
        ("10:00", "10.00", "9.01", False),
        ("10:00", "1.00", "1.20", True),
        ("10:00", "1.00", "1.19", False),  # 19%, but 19 ticks
        ("10:00", "0.45", "0.60", True),  # ten half-cent ticks and ten of a cent
        ("10:00", "0.45", "0.59", False),
        ("09:49:59", "10.00", "11.99", False),
        ("09:49:59", "10.00", "12.00", True),
        ("09:30", "1.00", "1.39", False),
        ("09:30", "1.00", "1.40", True),
        ("09:50", "10.00", "11.00", True),
        ("15:29:59", "10.00", "11.00", True),
        ("15:30", "10.00", "15.00", False),
    ],
)
def test_the_move_that_halts_a_symbol(at, start, end, halts):
    market = watched(at, prior_close=start)

    move(market, start, end)

    assert (market.last_sale, market.listing.state) == (end, "halted" if halts else "continuous")


@pytest.mark.parametrize(("rulebook", "flagged"), [("2026", False), ("2021", True)])
def test_it_needs_both_the_rulebook_and_the_symbols_flag(rulebook, flagged):
    market = Floor(rulebook, circuit_breaker=flagged)

    move(market, "10.00", "11.00")

    assert (market.last_sale, market.listing.state) == ("11.00", "continuous")


@pytest.mark.parametrize(("at", "state"), [("10:05", "halted"), ("10:05:00.001", "continuous")])
def test_a_move_is_measured_from_any_sale_of_the_last_five_minutes(at, state):
    market = watched()
    move(market, "10.30", "10.00", "10.20")
    market.to("10:03")
    move(market, "10.60")
    market.to(at)

    move(market, "11.00")

    assert market.listing.state == state


def test_the_halt_lasts_five_minutes_and_ends_with_a_call():
    market = Floor("2026", circuit_breaker=True)
    move(market, "10.00", "11.00")
    assert market.events(SymbolChanged)[0].text == (
        "Halted for 5 minutes by the single-stock circuit breaker, on a move from 10.00 to 11.00 "
        "(at least 10% and 20 ticks within 5 minutes): orders are taken, and nothing trades"
    )
    buy, sell = market.buy(100, "11.20"), market.sell(100, "11.10")
    market.to("10:04:59.999")
    assert buy.fills == []

    market.to("10:05")

    assert (buy.fills, market.events(Trade)[-1].session) == ([(sell, 100, "11.10")], "opening")


@pytest.mark.parametrize("first_halt", ["operator", "circuit breaker"])
@pytest.mark.parametrize(
    ("at", "end", "state"),
    [
        ("10:34:59", "11.99", "continuous"),
        ("10:34:59", "12.00", "halted"),
        ("10:35", "11.00", "halted"),
    ],
)
def test_it_takes_twice_the_move_for_half_an_hour_after_a_halt(first_halt, at, end, state):
    market = watched()
    market.halt() if first_halt == "operator" else move(market, "10.00", "9.00")
    market.to("10:05")
    if first_halt == "operator":
        market.resume()
    market.to(at)

    move(market, "10.00", end)

    assert market.listing.state == state


def test_a_reopening_call_does_not_trip_it():
    market = watched()
    move(market, "10.00")
    market.halt()
    move(market, "15.00")

    market.resume()

    assert (market.last_sale, market.listing.state) == ("15.00", "continuous")


def test_the_order_that_trips_it_finishes_and_its_stops_join_the_reopening_call():
    market = watched(prior_close="5.00")
    move(market, "5.00")
    offers = [market.sell(100, price) for price in ("5.50", "5.60", "5.70")]
    stop = market.buy(100, "6.00", stop_price="5.60")

    market.buy(200, "5.60")
    assert [offer.filled for offer in offers] == [100, 100, 0]
    assert market.bids == [(100, "6.00")]
    market.to("10:05")

    assert stop.fills == [(offers[2], 100, "5.70")]
    assert market.events(Trade)[-1].session == "opening"


@pytest.mark.parametrize("not_a_sale", ["busted", "corrected", "odd lot", "vwap cross"])
def test_only_standing_last_sales_count(not_a_sale):
    market = watched()
    if not_a_sale == "vwap cross":
        market.cross(100, "10.00", "vwap")
    else:
        market.print_at("10.00", quantity=50 if not_a_sale == "odd lot" else 100)
    move(market, "10.50")
    if not_a_sale in ("busted", "corrected"):
        market.do(c.Bust(1) if not_a_sale == "busted" else c.Correct(1, parse_price("10.40")))

    move(market, "11.00")

    assert (len(market.trades), market.listing.state) == (3, "continuous")


def test_a_sale_on_another_marketplace_counts():
    market = watched()
    move(market, "10.00")

    market.do(c.NoteOtherSale("ABC", parse_price("9.00")))

    assert (market.last_sale, market.listing.state) == ("10.00", "halted")


@pytest.mark.parametrize(
    ("command", "state"), [(c.Halt("ABC"), "halted"), (c.Resume("ABC"), "continuous")]
)
def test_the_operator_can_take_over_or_end_the_halt(command, state):
    market = watched()
    move(market, "10.00", "11.00")

    market.do(command)
    market.to("11:00")

    assert (market.listing.state, len(market.events(SymbolChanged))) == (state, 2)


def two_symbols(rulebook="2022", **where):
    market = Floor(rulebook, **where)
    market.do(c.AddSymbol(Security("XYZ", parse_price("2.00"))))
    return market


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_a_market_wide_halt_ends_by_itself_with_a_call(rulebook):
    market = two_symbols(rulebook)
    market.do(c.HaltAll(minutes=15))
    buy, sell = market.buy(100, "10.05"), market.sell(100, "10.03")

    market.to("10:14:59.999")
    assert (states(market), buy.fills) == (["halted"] * 2, [])
    market.to("10:15")
    assert (states(market), buy.fills) == (["continuous"] * 2, [(sell, 100, "10.03")])


def test_a_market_wide_halt_with_no_minutes_lasts_for_the_day():
    market = two_symbols()
    moc = market.buy(100, **CLOSE)
    market.do(c.HaltAll(full=True))
    assert market.buy(100, "10.00").reason == RejectReason.HALTED

    market.to("16:30")
    assert (states(market), moc.status) == (["halted"] * 2, "cancelled")
    market.to("09:30", MONDAY + timedelta(days=1))
    assert states(market) == ["continuous"] * 2


def test_a_symbols_own_halt_outlasts_the_market_wide_one_but_not_resume_all():
    market = two_symbols()
    market.halt()
    market.do(c.HaltAll(minutes=1))

    market.to("10:01")
    assert states(market) == ["halted", "continuous"]
    market.do(c.ResumeAll())
    assert states(market) == ["continuous"] * 2


def test_a_short_market_wide_halt_does_not_shorten_a_single_stocks():
    market = watched()
    move(market, "10.00", "11.00")
    market.do(c.HaltAll(minutes=1))

    market.to("10:04:59")
    assert states(market) == ["halted"]
    market.to("10:05")
    assert states(market) == ["continuous"]


def test_a_second_market_wide_halt_replaces_the_end_and_a_new_symbol_joins_it():
    market = Floor()
    market.do(c.HaltAll(minutes=5))
    market.do(c.HaltAll(minutes=20))
    market.do(c.AddSymbol(Security("XYZ", parse_price("2.00"))))

    market.to("10:19:59")
    assert states(market) == ["halted"] * 2
    market.to("10:20")
    assert states(market) == ["continuous"] * 2


def test_a_halt_that_ends_as_the_close_begins_is_too_late_for_it():
    market = Floor(at="15:45")
    moc = market.buy(100, **CLOSE)
    market.sell(100, **CLOSE)
    market.do(c.HaltAll(minutes=15))

    market.to("16:00")

    assert (moc.state, states(market)) == (("cancelled", 0, 0), ["closed"])


@pytest.mark.parametrize("full", [False, True])
def test_a_halt_can_change_its_kind_but_cannot_be_repeated(full):
    market = Floor()
    market.halt(not full)
    market.halt(full)

    with pytest.raises(RejectionError, match="already halted"):
        market.halt(full)

    assert market.listing.halt == ("full" if full else "halt")


@pytest.mark.parametrize("full", [False, True])
def test_a_new_symbol_joins_a_market_wide_halt_of_the_same_kind(full):
    market = Floor()
    market.do(c.HaltAll(full=full))

    market.do(c.AddSymbol(Security("NEW", parse_price("1.00"))))

    assert market.buy(100, "1.00", symbol="NEW").reason == (RejectReason.HALTED if full else None)


def test_orders_trade_when_a_halt_ends_in_the_extended_session():
    market = Floor(at="16:20")
    market.halt()
    sell, buy = market.sell(100, "10.00"), market.buy(100, "10.00")
    assert market.trades == []

    market.resume()

    assert market.trades == [(buy, sell, 100, "10.00")]


@pytest.mark.parametrize(("revision", "state"), [(None, "halted"), (c.Bust(1), "continuous")])
def test_a_circuit_breaker_remembers_the_sales_that_stand_through_a_restart(revision, state):
    market = Floor("2026", circuit_breaker=True)
    market.print_at("9.50")
    market.print_at("10.00")
    if revision:
        market.do(revision)

    market.restart()
    market.print_at("10.45")

    assert market.listing.state == state


def test_a_circuit_breaker_with_no_sales_yet_comes_through_a_restart():
    market = Floor("2026", circuit_breaker=True)

    market.restart()
    market.print_at("9.50")
    market.print_at("10.45")

    assert market.listing.state == "halted"


def test_a_new_away_quote_makes_nothing_trade_in_a_halt():
    market = Floor()
    market.halt()
    market.buy(100, "10.01", dark=True)
    market.sell(100, "10.01", dark=True)

    market.away("10.00", "10.02")

    assert market.trades == []


@pytest.mark.parametrize(
    ("full", "text"),
    [
        (False, "Halted: orders are taken, and nothing trades"),
        (True, "Halted: only cancels are taken"),
    ],
)
def test_a_halt_says_what_is_taken(full, text):
    market = Floor()

    market.halt(full)

    assert market.events(SymbolChanged)[-1].text == text
