"""A jump to a mistyped year can be watched and stopped."""

import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.control.calls import SLOW_DAYS, eventually, place, refused
from tests.support.venues import command, run_command, venue_in_thread
from tests.support.wire import TIMEOUT_S

NEXT_YEAR = "2027-03-02T10:00"


@pytest.fixture(scope="module")
def shared():
    with venue_in_thread(**SLOW_DAYS) as venue:
        yield venue


@pytest.fixture
def venue(shared):
    yield shared
    shared.api("POST", "/api/reset")


@pytest.fixture
def jump(venue):
    """The answer that its caller will get."""
    with ThreadPoolExecutor() as pool:
        answer = pool.submit(refused, venue, "POST", "/api/clock", {"to": NEXT_YEAR})
        eventually(lambda: venue.api("GET", "/api/status")["jump"])
        yield answer
        venue.api("DELETE", "/api/clock/jump")


@pytest.mark.parametrize(
    ("method", "path", "body"),
    [
        ("POST", "/api/reset", None),
        ("POST", "/api/clock", {"speed": 0}),
        ("POST", "/api/clock", {"advance": 1}),
        ("DELETE", "/api/clock/jump", None),
    ],
)
def test_a_later_call_ends_a_jump_and_its_caller_gets_409(venue, jump, method, path, body):
    status = venue.api(method, path, body)

    assert (status["jump"], status["date"] < "2027") == (None, True)
    assert jump.result(TIMEOUT_S)[0] == 409


def test_progress_grows_and_a_bad_call_leaves_the_jump_alone(venue, jump):
    first = venue.api("GET", "/api/status")["jump"]

    assert refused(venue, "POST", "/api/clock", {"to": "25:00"})[0] == 422

    assert first["to"] == "2027-03-02T10:00:00.000-05:00"
    eventually(lambda: first["progress"] < venue.api("GET", "/api/status")["jump"]["progress"] < 1)


def test_an_order_does_not_land_in_the_middle_of_a_jump(venue):
    with ThreadPoolExecutor() as pool:
        jumping = pool.submit(venue.clock, to="2026-03-04T11:00")
        eventually(lambda: jumping.done() or venue.api("GET", "/api/status")["jump"])

        order = place(venue, "buy", 100, "10.00", symbol="S1")

    assert venue.api("GET", f"/api/orders/{order['order_id']}")["time"] == "11:00:00"


@pytest.mark.slow
def test_the_clock_command_shows_and_cancels_anothers_jump(venue, jump):
    assert "jumping to 2027-03-02 10:00:00, " in run_command("clock", "--url", venue.url).stdout

    assert run_command("clock", "--cancel", "--url", venue.url).stdout.endswith("speed 0\n")

    assert jump.result(TIMEOUT_S)[0] == 409


@pytest.mark.slow
def test_ctrl_c_cancels_the_clock_commands_own_jump(venue):
    arguments = command("clock", NEXT_YEAR, "--url", venue.url)
    with subprocess.Popen(arguments, stderr=subprocess.PIPE, text=True) as process:
        assert "%; Ctrl-C cancels" in process.stderr.readline()

        process.send_signal(signal.SIGINT)

        assert "the jump was cancelled at 2026-" in process.stderr.read()
    assert (process.returncode, venue.api("GET", "/api/status")["jump"]) == (130, None)
