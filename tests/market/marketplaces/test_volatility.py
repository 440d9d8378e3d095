"""Circuit breakers and thresholds go by the sales that stand on every marketplace."""

from itertools import count

import pytest

from exchange_sim.market.model import commands as c
from exchange_sim.market.model.events import Trade
from exchange_sim.market.model.prices import BUY, SELL, parse_price
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.settings.models import VenueSettings
from exchange_sim.venue.venue import Venue
from tests.support.venues import CONFIG

SETTINGS = CONFIG | {
    "rulebook": "2026",
    "symbols": [{"symbol": "ABC", "prior_close": "10.00", "circuit_breaker": True}],
    "marketplaces": [{"comp_id": "ALPHA"}],
}


class TwoMarketplaces:
    def __init__(self, directory):
        self._settings = VenueSettings.model_validate(SETTINGS | {"data_dir": directory})
        self.venue, self._ids = Venue(self._settings), count()

    def sweep(self, place, *prices):
        """One buyer takes a board lot at each price. Returns the trades' ids."""
        for price in prices:
            self._enter(place, SELL, 100, price)
        events = self._enter(place, BUY, 100 * len(prices), prices[-1])
        return [event.id for event in events if isinstance(event, Trade)]

    def restart(self):
        self.venue.journal.close()
        self.venue = Venue(self._settings)

    @property
    def halted(self):
        return self.venue.market.book("ABC").listing.halt is not None

    def _enter(self, place, side, quantity, price):
        ticket = Ticket("A", str(next(self._ids)), 7, "ABC", side, quantity, parse_price(price))
        return self.venue.submit(c.Enter(ticket), place).events


@pytest.fixture
def market(tmp_path):
    market = TwoMarketplaces(tmp_path)
    yield market
    market.venue.journal.close()


@pytest.mark.parametrize("place", ["TSXV", "ALPHA"])
def test_a_bust_is_no_sale_at_the_prior_close(market, place):
    (trade,) = market.sweep(place, "11.00" if place == "TSXV" else "12.00")

    market.venue.submit(c.Bust(trade), place)

    assert not market.halted
    assert market.sweep("TSXV", "11.00")  # 10% from the prior close, and so within the threshold
    assert not market.halted


@pytest.mark.parametrize("restarts", [False, True])
@pytest.mark.parametrize(
    ("revision", "halts"),
    [
        (None, True),
        (c.Bust, False),
        (lambda trade: c.Correct(trade, parse_price("9.60")), False),
        (lambda trade: c.Correct(trade, parse_price("9.54")), True),
    ],
)
def test_a_sale_elsewhere_counts_as_it_stands(market, revision, halts, restarts):
    (trade,) = market.sweep("ALPHA", "9.50")
    market.sweep("TSXV", "10.00")
    if revision:
        market.venue.submit(revision(trade), "ALPHA")
    if restarts:
        market.restart()

    market.sweep("TSXV", "10.50")  # 10% above 9.545

    assert market.halted == halts


def test_every_price_of_a_sweep_elsewhere_counts(market):
    market.sweep("ALPHA", "4.00", "4.20")
    assert not market.halted

    market.sweep("ALPHA", "4.40")

    assert market.halted


def test_after_a_bust_the_thresholds_follow_the_latest_sale_that_stands(market):
    market.sweep("TSXV", "10.00")
    market.sweep("ALPHA", "10.90")
    (trade,) = market.sweep("ALPHA", "10.20")

    market.venue.submit(c.Bust(trade), "ALPHA")

    assert market.sweep("TSXV", "9.80") == []  # more than 10% below 10.90
