"""Background orders on three marketplaces, and across a restart in the middle of a phase."""

from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from datetime import date, time

import pytest

from exchange_sim.market.model import commands as c
from exchange_sim.market.model import events as e
from exchange_sim.market.model.prices import BUY, SELL
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.scheduler.calendar import SECOND_US, instant
from exchange_sim.settings.models import VenueSettings
from exchange_sim.venue.replay import replay
from exchange_sim.venue.venue import Venue
from tests.support.venues import CONFIG, venue_process, write_config

MONDAY = date(2026, 3, 2)
THREE = [{"comp_id": "ALPHA"}, {"comp_id": "OMEGA", "protected": False}]
CLOSES = {"ABC": "10.00", "EDGE": "0.495", "TINY": "0.005", "DEAR": "125.00"}


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


def new_venue(start="10:00", closes=CLOSES, marketplaces=THREE, flow=None, **changes):
    changes |= {
        "clock": {"date": MONDAY, "start": start, "speed": 0},
        "symbols": [{"symbol": s, "prior_close": p, "moc": True} for s, p in closes.items()],
        "marketplaces": marketplaces,
        "flow": {"busy_interval_s": 60} | (flow or {}),
    }
    return Venue(VenueSettings.model_validate(CONFIG | changes))


def to(venue, *at):
    venue.scheduler.jump_to(instant(MONDAY, time(*at)))
    return venue


def kill(venue):
    venue.timekeeper.save()
    venue.flush()
    venue.journal.close()


def orders(venue):
    return [
        (each.comp_id, order.ticket.symbol, order.price, order.quantity, order.filled, order.status)
        for each in venue.marketplaces.values()
        for order in each.market.orders.values()
    ]


@pytest.mark.parametrize(("rulebook", "seed"), [("2026", 2), slow("2022", 1), slow("2011", 3)])
def test_a_whole_day_never_locks_and_the_best_quote_moves_between_books(rulebook, seed):
    venue, events, alone_at_best = new_venue("06:00", rulebook=rulebook, seed=seed), [], Counter()

    def hear(outcome):
        events.extend(outcome.events)
        assert not any(venue.nbbo(symbol).locked_or_crossed for symbol in CLOSES)

    for each in venue.marketplaces.values():
        each.scheduler.listeners.append(hear)
    venue.scheduler.loop.survives_errors = False
    to(venue, 9, 30)
    while venue.market.day.phase == "continuous":
        bids = [level for level in venue.depth("ABC") if level.side == BUY]
        if bids[0].price > bids[1].price:
            alone_at_best[bids[0].marketplace] += 1
        venue.scheduler.jump_to(venue.scheduler.now_us + 60 * SECOND_US)
    to(venue, 18)

    updates = [event.news for event in events if isinstance(event, e.Report)]
    assert [each for each in updates if isinstance(each, e.Rejected)] == []
    assert {x.change for x in events if isinstance(x, e.SymbolChanged)} == {"closed"}
    assert len(alone_at_best) == 3 and min(alone_at_best.values()) > 20
    assert all(each.market.trades for each in venue.marketplaces.values())
    assert replay(venue.journal, venue.journal.segments()[0])[1] is None


def test_a_marketplace_that_is_down_stands_still_and_then_goes_on():
    venue = new_venue()
    alpha = venue.marketplace("ALPHA").market
    venue.outage("ALPHA")
    before = len(alpha.orders)

    to(venue, 11)
    assert len(alpha.orders) == before
    venue.restore("ALPHA")

    assert not venue.nbbo("ABC").locked_or_crossed
    assert len(to(venue, 12).marketplace("ALPHA").market.orders) > before + 60


def test_marketplaces_that_join_a_day_replace_the_made_up_away_quote_but_not_a_testers(tmp_path):
    alone = new_venue(marketplaces=[], data_dir=tmp_path)
    alone.submit(c.SetAwayQuote("DEAR", 12_000_000, 13_000_000))
    assert alone.market.books["ABC"].listing.away_bid == 998_000
    kill(alone)

    venue = new_venue(data_dir=tmp_path)

    for each in venue.marketplaces.values():
        books = each.market.books
        assert (books["ABC"].listing.away_bid, books["DEAR"].listing.away_bid) == (None, 12_000_000)
        assert books["ABC"].quote().mid


@pytest.mark.parametrize("place", ["TSXV", "ALPHA"])
def test_the_symbol_that_always_fills_does_so_on_every_marketplace(place):
    venue = new_venue(flow={"behaviours": {"ABC": "always_fills"}})

    for name, side, price in (("b", BUY, 1_020_000), ("s", SELL, 990_000)):
        venue.submit(c.Enter(Ticket("A", name, 7, "ABC", side, 300, price)), place)

        assert venue.marketplace(place).market.find("A", name).notional == 300 * price


@pytest.mark.parametrize("at", [(9, 30), slow((10, 20)), slow((15, 50))])
def test_a_restart_changes_nothing(tmp_path, at):
    kill(to(new_venue("09:00", data_dir=tmp_path), *at))

    restarted = to(new_venue("09:00", data_dir=tmp_path), 16, 30)

    assert orders(restarted) == orders(to(new_venue("09:00"), 16, 30))


@pytest.mark.parametrize("slices", [1, 4, 12])
def test_a_kill_while_the_pre_open_is_being_stocked_gives_the_same_day(tmp_path, slices):
    many = {"closes": {f"S{n}": "10.00" for n in range(120)}, "marketplaces": []}
    killed, pre_open_us = new_venue("06:59", data_dir=tmp_path, **many), instant(MONDAY, time(7))
    for _ in range(slices):
        assert not killed.scheduler.jump_to(pre_open_us, most=400)
    kill(killed)

    restarted = to(new_venue("06:59", data_dir=tmp_path, **many), 7, 1)

    assert orders(restarted) == orders(to(new_venue("06:59", **many), 7, 1))


@pytest.mark.slow
def test_a_process_killed_at_the_pre_open_of_600_symbols_gives_the_same_day(tmp_path):
    closes = {f"S{n}": "10.00" for n in range(600)}
    same = {"closes": closes, "marketplaces": []}
    config = write_config(
        tmp_path,
        clock={"date": "2026-03-02", "start": "06:59", "speed": 0},
        symbols=[{"symbol": s, "prior_close": p, "moc": True} for s, p in closes.items()],
        flow={"busy_interval_s": 60},
    )
    data_dir = tmp_path / "data"
    with (
        ThreadPoolExecutor(1) as mover,
        venue_process(tmp_path, "--config", config, "--data-dir", data_dir) as venue,
    ):
        mover.submit(venue.clock, to="07:01:00")
        while not venue.api("GET", "/api/symbols/S0")["bids"]:
            pass
        venue.process.kill()

    restarted = new_venue("06:59", data_dir=data_dir, **same)
    at_the_kill, expected = orders(restarted), orders(to(new_venue("06:59", **same), 7, 1))

    assert 0 < len(at_the_kill) < len(expected)
    assert orders(to(restarted, 7, 1)) == expected


def test_a_clients_clordids_do_not_change_its_invitations_or_contras():
    def contras(prefix):
        venue = new_venue(marketplaces=[], flow={"conditional_probability": 0.5})
        for number in range(30):
            name = f"{prefix}{number}"
            venue.submit(
                c.Enter(Ticket("A", name, 7, "ABC", BUY, 6_000, conditional="conditional"))
            )
            venue.submit(c.Cancel("A", f"x{name}", name))
            venue.scheduler.jump_to(venue.scheduler.now_us + SECOND_US)
        tickets = (order.ticket for order in venue.market.orders.values())
        return [ticket.broker for ticket in tickets if ticket.trader == "block"]

    assert contras("20260302-0931-") == contras("other")
    assert 10 < len(contras("a")) < 50
