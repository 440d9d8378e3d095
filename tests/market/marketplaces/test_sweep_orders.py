"""A sweep with a leg for each price, in every order in which its legs can arrive."""

from itertools import count, permutations

import pytest

from exchange_sim.market.model import commands as c
from exchange_sim.market.model.prices import BUY, CENT, SELL
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.settings.models import VenueSettings
from exchange_sim.venue.venue import Venue
from tests.support.venues import CONFIG

SETTINGS = VenueSettings.model_validate(CONFIG | {"marketplaces": [{"comp_id": "ALPHA"}]})
# Each is a marketplace, the cents away from 10.00, and a quantity.
LEVELS = [("ALPHA", 1, 200), ("ALPHA", 2, 500), ("ALPHA", 3, 300), ("TSXV", 4, 100)]


def owed_after(legs, side=BUY, **terms):
    venue, numbers = Venue(SETTINGS), count()

    def send(broker, own_side, place, cents, quantity, **more):
        price = (1_000 + side * cents) * CENT
        name = f"o{next(numbers)}"
        ticket = Ticket(f"B{broker}", name, broker, "ABC", own_side, quantity, price, **more)
        venue.submit(c.Enter(ticket), place)

    for level in LEVELS:
        send(2, -side, *level)
    for leg in legs:
        send(7, side, *leg, **{"duration": "ioc"} | (terms if leg[0] == "ALPHA" else {}))
    venue.scheduler.jump_to(venue.scheduler.now_us + 1_000_000)
    return sum(level.quantity for each in venue.violations() for level in each.should_have_sent)


@pytest.mark.parametrize("side", [BUY, SELL])
def test_a_leg_for_each_level_is_a_proper_sweep(side):
    assert {owed_after(legs, side) for legs in permutations(LEVELS)} == {0}


def test_a_leg_that_is_short_is_owed_however_large_the_others():
    legs = [("ALPHA", 1, 5_000), ("ALPHA", 2, 500), ("ALPHA", 3, 100), ("TSXV", 4, 100)]

    assert {owed_after(each) for each in permutations(legs)} == {200}


def test_a_fill_or_kill_that_could_not_fill_is_no_leg():
    assert owed_after([("ALPHA", 3, 5_000), ("TSXV", 4, 100)], duration="fok") == 1_000
