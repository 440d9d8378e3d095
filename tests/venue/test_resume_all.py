"""The whole market's resumption gives way between symbols."""

import asyncio

import pytest

from exchange_sim.market.model.commands import HaltAll, Resume
from exchange_sim.market.model.rejections import RejectionError
from exchange_sim.settings.models import VenueSettings
from exchange_sim.venue import venue as venue_module
from exchange_sim.venue.venue import Venue

SETTINGS = {
    "clock": {"date": "2026-03-02", "start": "10:00:00", "speed": 0},
    "symbols": [{"symbol": name, "prior_close": "10.00"} for name in ("A", "B", "C")],
}


@pytest.fixture
def halted(monkeypatch):
    monkeypatch.setattr(venue_module, "TURN_S", 0)
    venue = Venue(VenueSettings.model_validate(SETTINGS))
    venue.submit(HaltAll())
    yield venue
    venue.journal.close()


def states(venue):
    return [book.listing.state for book in venue.market.books.values()]


def test_others_are_served_between_the_symbols(halted):
    async def play():
        resuming = asyncio.create_task(halted.resume_all())
        await asyncio.sleep(0)
        assert states(halted) == ["continuous", "halted", "halted"]
        halted.submit(Resume("B"))
        await resuming
        assert states(halted) == ["continuous"] * 3
        with pytest.raises(RejectionError, match="No symbol is halted"):
            await halted.resume_all()

    asyncio.run(play())


def test_a_later_halt_is_not_undone(halted):
    async def play():
        await asyncio.gather(halted.resume_all(), halted.halt_all(HaltAll()))

    asyncio.run(play())

    assert states(halted) == ["halted"] * 3
