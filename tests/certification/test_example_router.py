"""The example router passes unattended, each program in a process of its own."""

import json
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

from exchange_sim import __version__
from exchange_sim.certification.catalogue import CASES
from tests.support.routers import RUN, SCRIPT
from tests.support.venues import command, venue_process, write_config

LIMIT_S = 240


def run_router(url, *arguments):
    router = [sys.executable, "-B", SCRIPT, "--url", url, "--heartbeat", "3", *arguments]
    done = subprocess.run(router, capture_output=True, text=True, timeout=LIMIT_S)
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr


def under_certify(directory, fix_version):
    directory.mkdir()
    session = {"comp_id": "ROUTER", "broker": 7, "fix_version": fix_version}
    config, ready = write_config(directory, sessions=[session], seed=5), directory / "ready.json"
    html, junit, as_json = (directory / "out" / name for name in ("r.html", "r.xml", "r.json"))
    reports = ("--html", html, "--junit", junit, "--json", as_json)
    arguments = ("certify", "--config", config, "--ready-file", ready, "--retries", 2, *reports)
    with subprocess.Popen(command(*arguments), stdout=subprocess.PIPE, text=True) as venue:
        try:
            while not ready.exists():
                assert venue.poll() is None
                time.sleep(0.02)
            run_router(json.loads(ready.read_text())["url"])
            output, _ = venue.communicate(timeout=LIMIT_S)
        finally:
            venue.kill()
    assert venue.returncode == 0, output
    assert "ROUTER" in output and "buy 1,000 CERT at 10.00, as an iceberg showing 200" in output

    report = json.loads(as_json.read_text())
    results = {result["name"]: result for result in report["results"]}
    assert set(CASES) - set(results) == {"cancel_on_disconnect", "closing_offset"}
    assert len(results) >= 30 and report["counts"]["passed"] == len(results)
    # Only a real half second may be missed on a busy machine.
    retried = {name for name, each in results.items() if " attempts: " in each["description"]}
    assert retried <= {"firm_up", "firm_up_and_sweep"}
    facts = report["facts"]
    assert (facts["rulebook"], facts["seed"], facts["version"]) == ("2022", "5", __version__)
    sent = [each.get("message", "") for each in results["iceberg"]["transcript"]]
    assert any(each.startswith(f"8={fix_version}|") and "|111=200|" in each for each in sent)
    assert ElementTree.parse(junit).getroot().get("tests") == str(len(results))
    for path in (html, junit, as_json):
        assert "This is not TMX" in path.read_text()
    return set(results)


def at_a_served_venue(directory):
    """An older rulebook, the stock dialect, a password, a token, and background orders."""
    directory.mkdir()
    session = {"comp_id": "ROUTER", "broker": 98, "dialect": "standard", "password": "sesame-1"}
    config = write_config(
        directory,
        rulebook="2019",
        api_token="token-1",
        flow={},
        sessions=[session | {"cancel_on_disconnect": True}],
    )
    with venue_process(directory, "--config", config) as venue:
        venue.http.headers["authorization"] = "Bearer token-1"
        secrets = ("--token", "token-1", "--password", "sesame-1")
        run_router(venue.url, "--start", "--feature=moc", "--feature=closing_offset", *secrets)
        report = venue.http.get(f"{RUN}/report.json")
        assert "|554=" in report.text and "sesame" not in report.text
        assert venue.api("GET", "/api/status")["time"].startswith("10:00:00")
        assert venue.api("GET", "/api/symbols/ABC")["bids"]
    return {result["name"] for result in report.json()["results"]}


def test_the_example_router_passes_every_case(tmp_path):
    """Side by side, because each run mostly waits for heartbeats and reconnections."""
    with ThreadPoolExecutor() as pool:
        runs = [
            pool.submit(under_certify, tmp_path / "42", "FIX.4.2"),
            pool.submit(under_certify, tmp_path / "44", "FIX.4.4"),
            pool.submit(at_a_served_venue, tmp_path / "served"),
        ]
    assert set().union(*(run.result() for run in runs)) == set(CASES)
