"""The manual's shell examples, run as written against the default venue, apart from its ports."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.paths import ROOT
from tests.support.venues import venue_process

NEEDS_CURL = pytest.mark.skipif(not shutil.which("curl"), reason="curl is not installed")


def examples(page):
    return re.findall(r"```sh\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)


def run(script, venue, directory):
    script = re.sub(r"(localhost|http://127\.0\.0\.1):8080", venue.url, script)
    script = script.replace("/client.py", f"/client.py --port {venue.fix_port}")
    script = script.replace(". .venv/bin/activate", "").replace("curl ", "curl -f --noproxy '*' ")
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    result = subprocess.run(
        ["sh", "-e", "-c", script],
        cwd=directory,
        env=os.environ | {"PATH": path, "EXCHANGE_SIM_URL": venue.url},
        capture_output=True,
        text=True,
        timeout=180,
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.fixture
def venue(tmp_path):
    with venue_process(tmp_path, "--fix-port", 0, "--http-port", 0) as venue:
        yield venue


def test_the_readmes_five_minutes(venue, tmp_path):
    run(examples("README.md")[1], venue, tmp_path)

    orders = venue.api("GET", "/api/orders", session="BROKER7")["orders"]
    assert [order["status"] for order in orders] == ["filled"]
    assert venue.api("GET", "/api/status")["phase"] == "moc_imbalance"


@NEEDS_CURL
def test_the_control_apis_examples(venue, tmp_path):
    said = run("".join(examples("docs/control-api.md")), venue, tmp_path)

    assert '"call":"closing"' in said
    assert venue.api("GET", "/api/status")["time"] == "16:00:00.500"


@NEEDS_CURL
def test_adding_a_session_and_downloading_a_dictionary(venue, tmp_path):
    run("".join(examples("docs/connecting.md")[1:]), venue, tmp_path)

    assert venue.log_on("MYROUTER").logon_reply["8"] == "FIX.4.4"
    assert (tmp_path / "TSXV-FIX42.xml").read_text() == (
        ROOT / "fix_specs/TSXV-FIX42.xml"
    ).read_text()


def test_serving_with_a_journal_and_replaying_it(tmp_path):
    serving, replaying = examples("docs/operations.md")
    options = [*serving.split()[2:], "--fix-port", 0, "--http-port", 0]

    with venue_process(tmp_path, *options, cwd=tmp_path) as venue:
        today = venue.api("GET", "/api/status")["date"]
        said = run(replaying.replace("2026-03-02", today), venue, tmp_path)

    assert "no difference" in said
