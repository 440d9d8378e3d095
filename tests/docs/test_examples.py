"""The shell examples of the README and the reference, run against the default venue."""

import pytest

from tests.support.manual import FREE_PORTS, NEEDS_CURL, blocks, run
from tests.support.paths import ROOT
from tests.support.venues import venue_process


@pytest.fixture
def venue(tmp_path):
    with venue_process(tmp_path, *FREE_PORTS) as venue:
        yield venue


@pytest.mark.slow
def test_the_readmes_first_commands(venue, tmp_path):
    run(blocks("README.md", "sh")[1], tmp_path, venue)

    orders = venue.api("GET", "/api/orders", session="BROKER7")["orders"]
    assert [order["status"] for order in orders] == ["filled"]
    assert venue.api("GET", "/api/status")["phase"] == "moc_imbalance"


@NEEDS_CURL
@pytest.mark.slow
def test_the_control_apis_examples(venue, tmp_path):
    said = run("".join(blocks("docs/control-api.md", "sh")), tmp_path, venue)

    assert '"call":"closing"' in said
    assert venue.api("GET", "/api/status")["phase"] == "continuous"


@NEEDS_CURL
def test_adding_a_session_or_a_fault_and_downloading_a_dictionary(venue, tmp_path):
    examples = blocks("docs/connecting.md", "sh") + blocks("docs/faults.md", "sh")
    run("".join(examples), tmp_path, venue)

    assert venue.log_on("MYROUTER").logon_reply["8"] == "FIX.4.4"
    (fault,) = venue.api("GET", "/api/sessions/BROKER7")["faults"]
    assert (fault["kind"], fault["skip"]) == ("reject_order", 2)
    assert (tmp_path / "TSXV-FIX42.xml").read_text() == (
        ROOT / "fix_specs/TSXV-FIX42.xml"
    ).read_text()


def test_serving_with_a_journal_and_replaying_it(tmp_path):
    serving, replaying = blocks("docs/operations.md", "sh")

    with venue_process(tmp_path, *serving.split()[2:], *FREE_PORTS, cwd=tmp_path) as venue:
        today = venue.api("GET", "/api/status")["date"]
        said = run(replaying.replace("2026-03-02", today), tmp_path, venue)

    assert "no difference" in said
