"""The pytest plugin. pytest loads it in every run, so it imports the rest only when it is used."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterator
from contextlib import ExitStack, suppress
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from exchange_sim.testing.client import Venue


_FAIL_ON_REJECT = "exchange_sim_fail_on_reject"

# A test's venues, each with whether a session Reject there fails the test.
_VENUES = pytest.StashKey["dict[Venue, bool]"]()


def pytest_addoption(parser: pytest.Parser) -> None:
    about = "Fail a test if its venue or its client sends a FIX session Reject"
    parser.addini(_FAIL_ON_REJECT, about, type="bool", default=False)


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line(
        "markers", "exchange_sim(**settings): configure the venue of the exchange_sim fixture"
    )


@pytest.hookimpl(trylast=True)
def pytest_runtest_call(item: pytest.Item) -> None:
    """This runs after the test itself, and only if that has passed."""
    for venue, fails_on_reject in item.stash.get(_VENUES, {}).items():
        try:
            if fails_on_reject:
                venue.expect_no_rejects()
        except AssertionError as failure:
            raise pytest.fail.Exception(str(failure), pytrace=False) from None


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport(item: pytest.Item) -> Generator[None, Any, None]:
    report = (yield).get_result()
    for venue in item.stash.get(_VENUES, {}) if report.failed else ():
        from exchange_sim.control.client import ControlError

        with suppress(ControlError):  # the test may have killed it
            title = f"FIX transcript of port {venue.fix_port}"
            report.sections.append((title, venue.transcript() or "No client logged on"))


@pytest.fixture
def exchange_sim_factory(request: pytest.FixtureRequest) -> Iterator[Callable[..., Venue]]:
    """A function that starts a private venue from settings. Each is stopped after the test."""
    from exchange_sim.testing.process import StartError, private_venue

    def keep(log: str) -> None:
        request.node.add_report_section("teardown", "exchange-sim log", log)

    def start(**settings: Any) -> Venue:
        fails = settings.pop("fail_on_reject", request.config.getini(_FAIL_ON_REJECT))
        try:
            venue = venues.enter_context(private_venue(settings, keep))
        except StartError as error:
            raise pytest.fail.Exception(str(error), pytrace=False) from None
        started[venue] = bool(fails)
        return venue

    started: dict[Venue, bool] = {}
    request.node.stash[_VENUES] = started
    with ExitStack() as venues:
        yield start
        started.clear()


@pytest.fixture
def exchange_sim(
    request: pytest.FixtureRequest, exchange_sim_factory: Callable[..., Venue]
) -> Venue:
    """A private TSX Venture simulator on free ports, with a stopped clock and empty books."""
    settings: dict[str, Any] = {}
    for marker in request.node.iter_markers("exchange_sim"):  # the nearest comes first, and wins
        if marker.args:
            pytest.fail("The exchange_sim marker takes only keyword arguments", pytrace=False)
        settings = dict(marker.kwargs) | settings
    return exchange_sim_factory(**settings)
