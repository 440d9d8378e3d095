import pytest

from tests.support.fix_clients import log_on_validating
from tests.support.venues import CONFIG, venue_in_thread

FIX44 = {"fix_version": "FIX.4.4"}
QUIET = {"broadcasts": False}
SESSIONS = [
    *CONFIG["sessions"],
    {"comp_id": "COPY7", "broker": 7, "role": "drop_copy", **QUIET},
    {"comp_id": "ALL7", "broker": 7, "role": "drop_copy", "drop_copy": "all", **FIX44, **QUIET},
    {"comp_id": "ALL9", "broker": 9, "role": "drop_copy", "drop_copy": "all", **QUIET},
    {"comp_id": "SLOW", "broker": 3, "rate_limit": 5, **QUIET},
    {"comp_id": "STOCK42", "broker": 4, "dialect": "standard", **QUIET},
    {"comp_id": "STOCK44", "broker": 5, "dialect": "standard", **FIX44, **QUIET},
    {"comp_id": "HEARS", "broker": 6},
]
SYMBOLS = [
    *CONFIG["symbols"],
    *({"symbol": f"ABC.{suffix}", "prior_close": "10.00"} for suffix in ("WT", "U", "DB", "PR.A")),
]


@pytest.fixture(scope="module")
def shared_venue():
    with venue_in_thread(sessions=SESSIONS, symbols=SYMBOLS) as venue:
        venue.clients = {each["comp_id"]: log_on_validating(venue, each) for each in SESSIONS}
        yield venue


@pytest.fixture
def venue(shared_venue):
    """What a test leaves unread is validated too, the drop copies above all."""
    yield shared_venue
    shared_venue.api("POST", "/api/reset")
    for client in shared_venue.clients.values():
        client.sync()
        client.released, client.texts[:] = True, []


@pytest.fixture
def seven(venue):
    """FIX 4.2."""
    return venue.clients["BROKER7"]


@pytest.fixture
def nine(venue):
    """FIX 4.4."""
    return venue.clients["BROKER9"]


@pytest.fixture(params=["BROKER7", "BROKER9", "STOCK42", "STOCK44"])
def client(request, venue):
    """Each version in each dialect."""
    client = venue.clients[request.param]
    client.fix42, client.tsx = client.fix_version == "FIX.4.2", "STOCK" not in request.param
    return client


@pytest.fixture
def contra(venue):
    """Broker 6, for the other side of a trade."""
    return venue.clients["HEARS"]
