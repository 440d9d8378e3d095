"""The operator stays in charge: of a long jump, of what is listed, and of what is remembered."""

import asyncio
from datetime import date, time

import pytest

from exchange_sim.market.model import commands as c
from exchange_sim.market.model.events import Imbalance, Trade
from exchange_sim.market.model.prices import BUY, SELL
from exchange_sim.market.model.rejections import RejectionError
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.scheduler.calendar import instant
from exchange_sim.settings.models import VenueSettings
from exchange_sim.venue.timekeeper import JumpEndedError
from exchange_sim.venue.venue import Venue
from tests.support.venues import CONFIG, Trader, pick, venue_in_thread

MONDAY = date(2026, 3, 2)
NEXT_YEAR_US = instant(date(2027, 3, 2), time(10))


def new_venue(start="10:00", symbols=2, speed=0, **changes):
    listed = [{"symbol": f"S{n}", "prior_close": "10.00", "moc": True} for n in range(symbols)]
    clock = {"date": MONDAY, "start": start, "speed": speed}
    return Venue(
        VenueSettings.model_validate(CONFIG | {"clock": clock, "symbols": listed} | changes)
    )


async def jump(venue, market_us):
    async with venue.timekeeper.lock:
        await venue.timekeeper.jump_to(market_us)


def test_a_reset_ends_a_jump_and_the_one_that_waits_behind_it():
    async def play():
        venue = new_venue(flow={})
        jumps = [asyncio.create_task(jump(venue, NEXT_YEAR_US)) for _ in range(2)]
        while venue.scheduler.now_us < instant(MONDAY, time(11)):
            await asyncio.sleep(0)
        assert venue.timekeeper.jump == (instant(MONDAY, time(10)), NEXT_YEAR_US)

        await venue.reset()

        for each in jumps:
            with pytest.raises(JumpEndedError, match="reset"):
                await each
        assert (venue.scheduler.now_us, venue.timekeeper.jump) == (instant(MONDAY, time(10)), None)

    asyncio.run(play())


def test_a_jump_that_is_ended_in_the_close_still_closes_every_symbol():
    async def play():
        venue = new_venue("15:59:59", symbols=1_200)
        await venue.start()
        jumping = asyncio.create_task(jump(venue, NEXT_YEAR_US))
        while venue.market.day.phase != "closing":
            await asyncio.sleep(0)
        assert venue.market.mid_phase

        venue.timekeeper.end_jump("enough")

        with pytest.raises(JumpEndedError):
            await jumping
        async with asyncio.timeout(60):
            while venue.market.mid_phase:
                await asyncio.sleep(0.001)
        assert venue.scheduler.now_us == instant(MONDAY, time(16))
        assert {book.listing.state for book in venue.market.books.values()} == {"closed"}
        await venue.stop()

    asyncio.run(play())


def test_a_large_close_gives_way_often_and_trades_as_if_it_had_not():
    def close(most_work):
        venue, events, turns = new_venue("15:59:30", symbols=300), [], []
        for number in range(6_000):
            side, symbol = (BUY, SELL)[number % 2], f"S{number // 2 % 300}"
            ticket = Ticket("A", str(number), 7, symbol, side, 100, 1_000_000, duration="close")
            venue.scheduler.submit(c.Enter(ticket))
        venue.scheduler.listeners.append(lambda outcome: events.extend(outcome.events))
        while not venue.scheduler.jump_to(instant(MONDAY, time(16)), most_work):
            turns.append(len(events) - sum(turns))
        return events, turns

    (sliced, turns), (whole, _) = close(most_work=400), close(most_work=None)

    assert sliced == whole
    assert sum(isinstance(event, Trade) for event in whole) == 3_000
    assert max(turns) < 1_500 < len(whole) / 5


def test_a_held_clock_is_stored_at_the_speed_that_it_had(tmp_path):
    clock = CONFIG["clock"] | {"speed": 1}
    with venue_in_thread(data_dir=tmp_path, clock=clock) as venue:
        venue.call(lambda it: it.timekeeper.hold())
        assert venue.clock(speed=0)["speed"] == 0

    with venue_in_thread(data_dir=tmp_path, clock=clock) as venue:
        assert venue.api("GET", "/api/status")["speed"] == 1


def test_an_unused_symbol_or_session_is_removed_for_good(tmp_path):
    changes = {"data_dir": tmp_path, "flow": {}, "marketplaces": [{"comp_id": "ALPHA"}]}
    with venue_in_thread(**changes) as venue:
        for name in ("TYPO", "USED"):
            venue.api("POST", "/api/symbols", {"symbol": name, "prior_close": "2.00"})
            venue.api("POST", "/api/sessions", {"comp_id": name, "broker": 5})
        used = venue.log_on("USED")
        used.order("a", 1, 100, "1.00", symbol="USED")
        used.logout()

        venue.call(lambda it: (it.remove_symbol("TYPO"), it.remove_session("TYPO")))

        for remove, cause in [
            (lambda it: it.remove_symbol("USED"), "has open orders"),
            (lambda it: it.remove_session("USED"), "has orders today"),
            (lambda it: it.remove_symbol("XYZ"), "is in the configuration"),
            (lambda it: it.remove_session("BROKER9"), "is in the configuration"),
        ]:
            with pytest.raises(RejectionError, match=cause):
                venue.call(remove)
        venue.clock(advance=900)  # past its background orders' next turn

    with venue_in_thread(**changes) as venue:
        assert venue.call(lambda it: list(it.acceptor.sessions)) == ["BROKER7", "BROKER9", "USED"]
        assert venue.call(lambda it: list(it.marketplace("ALPHA").market.books)) == [
            "ABC", "XYZ", "USED",
        ]  # fmt: skip


def test_a_session_made_from_a_template_outlasts_a_restart(tmp_path):
    changes = {"data_dir": tmp_path, "sessions": [{"comp_id": "QA-*", "broker": 7}]}
    with venue_in_thread(**changes) as venue, Trader(venue.fix_port, "QA-1") as client:
        client.logon()
        client.order("a", 1, 100, "10.00")

    with venue_in_thread(**changes) as venue:
        client = venue.log_on("QA-1", next_out=client.next_out)
        assert pick(client.cancel("b", "a"), 39)[-1] == ("4",)


def test_an_orders_history_keeps_its_first_line_and_its_latest():
    venue = new_venue(limits={"order_history": 5})
    ticket = Ticket("A", "a", 7, "S0", BUY, 100, 900_000)
    (accepted,) = venue.submit(c.Enter(ticket)).events

    answers = [venue.scheduler.submit(c.AskStatus(ticket)).events[0] for _ in range(12_000)]

    history = venue.history
    assert history.left_out[accepted.order_id] > 9_000  # though nobody has asked for it yet
    while not history.index_some():
        pass
    assert history.by_order[accepted.order_id] == [accepted, *answers[-4:]]
    assert history.left_out[accepted.order_id] == 11_996


def test_history_gives_back_every_imbalance_as_it_was_published():
    venue, published = new_venue("15:49", symbols=1), []
    venue.scheduler.listeners.append(
        lambda outcome: published.extend(x for x in outcome.events if isinstance(x, Imbalance))
    )
    venue.scheduler.jump_to(instant(MONDAY, time(15, 52)))
    venue.submit(c.Enter(Ticket("A", "a", 7, "S0", BUY, 100, duration="close")))
    venue.scheduler.jump_to(instant(MONDAY, time(15, 54)))

    assert venue.history.index_some()
    assert list(venue.history.imbalances["S0"]) == published
    assert {each.buys for each in published} == {0, 100}
