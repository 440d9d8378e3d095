"""The pytest plugin. pytest loads it in every run, so it imports the rest only when it is used."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from exchange_sim.testing.client import Venue


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line(
        "markers", "exchange_sim(**settings): configure the venue of the exchange_sim fixture"
    )


@pytest.fixture
def exchange_sim_factory(request: pytest.FixtureRequest) -> Iterator[Callable[..., Venue]]:
    """A function that starts a private venue from settings. Each is stopped after the test."""
    from exchange_sim.testing.process import StartError, private_venue

    def keep(log: str) -> None:
        request.node.add_report_section("teardown", "exchange-sim log", log)

    def start(**settings: Any) -> Venue:
        try:
            return venues.enter_context(private_venue(settings, keep))
        except StartError as error:
            raise pytest.fail.Exception(str(error), pytrace=False) from None

    with ExitStack() as venues:
        yield start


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
