import pytest

from tests.support.echo import EchoVenue


@pytest.fixture
def start():
    """Starts echo venues, and closes them after the test."""
    venues = []

    def start(*args, **options):
        venues.append(EchoVenue(*args, **options))
        return venues[-1]

    yield start
    for venue in venues:
        venue.close()


@pytest.fixture
def echo(start):
    """An echo venue with session A on FIX 4.2 and session B on FIX 4.4."""
    return start()
