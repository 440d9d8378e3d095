"""Scripts against a venue that is already running."""

import socket

import pytest

from exchange_sim.scripts.load import BUNDLED_SCRIPTS
from tests.support.venues import venue_in_thread

TRADE = ("A buys 100 at 10.00", "B sells 100 at 10.00", "A expects Fill", "B expects Fill")


@pytest.fixture
def venue():
    with venue_in_thread() as handle:
        yield handle


@pytest.mark.slow
def test_scripts_run_again_and_leave_the_venue_as_configured(run):
    names = ["opening/call", "closing/imbalance", "session/fill-while-away", "session/password"]
    paths = [BUNDLED_SCRIPTS / f"{name}.yaml" for name in names]

    with venue_in_thread(api_token="secret-token", comp_id="OTHER") as venue:
        assert "needs its token" in run(*paths, "--url", venue.url).stderr
        for _ in range(2):
            outcome = run(*paths, "--url", venue.url, "--token", "secret-token")
            assert "4 passed in" in outcome.output, outcome.output

        assert venue.api("GET", "/api/status")["time"] == "10:00:00"
        assert venue.api("GET", "/api/orders")["orders"] == []


def test_background_orders_pause_for_scripts_and_come_back(run, script):
    with venue_in_thread(flow={}) as venue:
        outcome = run(script(*TRADE, "book: {bids: [], asks: []}"), "--url", venue.url)

        assert outcome.exit_code == 0, outcome.output
        assert venue.api("GET", "/api/symbols/ABC")["bids"]


def test_a_venue_in_use_is_not_reset_unasked(run, script, venue):
    venue.log_on().order("mine", 1, 200, "10.00")
    path = script("B sells 100 at 10.00", "B expects Fill 100 at 10.00: {ContraBroker: 7}")

    refused = run(path, "--url", venue.url)
    assert refused.exit_code == 2
    assert "BROKER7 logged on" in refused.stderr

    assert run(path, "--url", venue.url, "--no-reset").exit_code == 0
    assert venue.api("GET", "/api/symbols/ABC")["bids"] == [{"price": "10.00", "quantity": 100}]

    assert run(script(*TRADE), "--url", venue.url, "--reset").exit_code == 0
    assert venue.api("GET", "/api/symbols/ABC")["bids"] == []


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ("rulebook: 2019", "it needs rulebook 2019, and the venue has 2022"),
        ("rules: {price_setter: N}", "needs a fresh venue"),
        ("seed: 5", "it needs seed 5"),
        ("date: 2026-03-03", "it needs the date 2026-03-03"),
        ("start: 6:00", "before the venue's pre-open"),
    ],
)
def test_a_script_that_does_not_fit_is_an_error(run, script, venue, more, said):
    outcome = run(script(*TRADE, more=more), "--url", venue.url)

    assert outcome.exit_code == 1
    assert "cannot run on this venue" in outcome.output
    assert said in outcome.output


def test_bundled_scripts_that_do_not_fit_are_skipped_but_some_must_run(run, venue):
    some = run("--url", venue.url, "-k", "four bids")
    none = run("--url", venue.url, "-k", "2011-lacks")

    assert (some.exit_code, "1 passed, 1 skipped" in some.output) == (0, True)
    assert (none.exit_code, "no script could run" in none.stderr) == (2, True)


def test_no_venue_there(run, script):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        outcome = run(script(*TRADE), "--url", f"http://127.0.0.1:{unused.getsockname()[1]}")

    assert outcome.exit_code == 2
    assert "No venue answers" in outcome.stderr
