"""An order to a slow marketplace answers for what was displayed when it was sent, and still is."""

import pytest

from tests.venue.test_marketplaces import BUY, IOC, SELL, kinds, log_on, slow_alpha, three


@pytest.fixture(scope="module")
def shared():
    with three(marketplaces=slow_alpha(400)) as venue:
        venue.router, venue.maker = log_on(venue, "ROUTER"), log_on(venue, "MAKER")
        yield venue


@pytest.fixture
def venue(shared):
    shared.api("POST", "/api/reset")
    shared.maker["ALPHA"].order("dear", SELL, 100, "10.03")
    shared.clock(advance=1)
    return shared


def owed(venue):
    venue.clock(advance=1)
    found = venue.call(lambda it: it.violations())
    return [level.quantity for each in found for level in each.should_have_sent]


@pytest.mark.parametrize("wait_s", [0, 0.3])
@pytest.mark.parametrize(("price", "terms"), [("10.03", [IOC]), ("10.02", [])])
def test_a_quote_that_appears_meanwhile_is_not_held_against_it(venue, wait_s, price, terms):
    venue.router["ALPHA"].order("child", BUY, 100, price, *terms)
    venue.clock(advance=wait_s)
    venue.maker["TSXV"].order("new", SELL, 200, "10.01")

    assert owed(venue) == []


def test_only_the_quote_that_it_could_see_is_owed(venue):
    venue.maker["TSXV"].order("old", SELL, 300, "10.02")
    venue.router["ALPHA"].order("child", BUY, 100, "10.03", IOC)
    venue.maker["TSXV"].order("new", SELL, 200, "10.01")

    assert owed(venue) == [300]
    assert kinds(venue) == [("trade_through", "child")]


def test_an_iceberg_that_refreshes_meanwhile_is_still_owed(venue):
    venue.maker["TSXV"].order("iceberg", SELL, 500, "10.02", "111=100")
    venue.router["ALPHA"].order("child", BUY, 100, "10.03", IOC)
    venue.maker["TSXV"].order("other", BUY, 100, "10.02")

    assert owed(venue) == [100]


def test_a_marketplace_that_comes_back_meanwhile_is_not_owed():
    with three(marketplaces=slow_alpha(400)) as venue:
        router, maker = log_on(venue, "ROUTER"), log_on(venue, "MAKER")
        maker["TSXV"].order("cheap", SELL, 100, "10.01")
        maker["ALPHA"].order("dear", SELL, 100, "10.03")
        venue.clock(advance=1)
        venue.api("POST", "/api/marketplaces/TSXV/outage")
        router["ALPHA"].order("child", BUY, 100, "10.03", IOC)
        venue.api("POST", "/api/marketplaces/TSXV/restore")

        assert owed(venue) == []
