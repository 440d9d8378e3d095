"""The example router passes unattended, each program in a process of its own."""

import json
import os
import shlex
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import pytest

from exchange_sim import __version__
from exchange_sim.certification.catalogue import CASES
from exchange_sim.resources import CONFIG
from tests.support.routers import RUN, SCRIPT, wait_for_run
from tests.support.venues import command, venue_process, write_config

pytestmark = pytest.mark.slow

LIMIT_S = 300
ROUTER = [sys.executable, "-B", str(SCRIPT), "--heartbeat", "3"]
ONLY_ELSEWHERE = {"cancel_on_disconnect", "closing_offset", "burst"}
ROUTING = {name for name, case in CASES.items() if "routing" in case.features}
OWN_SCRIPT = """
description: The firm's own test of a bust
symbols: {OWN: 4.00}
brokers: {OMS: {broker: 7, external: Y}, B: 3}
steps:
  - tell OMS: {action: new, order: mine, side: buy, quantity: 1000, symbol: OWN, price: "4.00"}
  - venue expects NewOrderSingle from OMS: {OrderQty: %d, OrderID: <capture order>}
  - B sells 300 at 4.00
  - B expects Fill 300 at 4.00
  - venue busts last trade of $order
  - B expects Busted
  - venue expects nothing from OMS for 0.2 s
"""


def run_router(url, *arguments, status=0):
    router = [*ROUTER, "--url", url, *map(str, arguments)]
    done = subprocess.run(router, capture_output=True, text=True, timeout=LIMIT_S)
    assert done.returncode == status, done.stdout[-3000:] + done.stderr
    return done


def certify(directory, *arguments, router="", status=0):
    """`certify --exec` with the example router. Returns its output and its JSON report."""
    path = directory / "out" / "r.json"
    arguments = (*arguments, "--exec", f"{shlex.join(ROUTER)} --url {{url}} {router}")
    ports = ("--fix-port", 0, "--http-port", 0)
    done = subprocess.run(
        command("certify", *ports, "--json", path, *arguments),
        capture_output=True,
        text=True,
        timeout=LIMIT_S,
    )
    assert done.returncode == status, done.stdout[-3000:] + done.stderr
    return done.stdout, json.loads(path.read_text())


def under_certify(directory, **session):
    directory.mkdir()
    session = {"comp_id": "ROUTER", "broker": 7} | session
    config = write_config(directory, sessions=[session], seed=5, rulebook="2026")
    html, junit = directory / "r.html", directory / "r.xml"
    plan = ("--plan", "full", "--require-tag", 1, "--retries", 2)

    output, report = certify(
        directory, "--config", config, *plan, "--html", html, "--junit", junit, router="--tag 1=A7"
    )

    assert "buy 1,000 CERT at 10.00, as an iceberg showing 200" in output
    results = {result["name"]: result for result in report["results"]}
    assert set(CASES) - set(results) == ONLY_ELSEWHERE | ROUTING
    # Only a real half second may be missed on a busy machine.
    retried = {name for name, each in results.items() if " attempts: " in each["description"]}
    assert retried <= {"firm_up", "firm_up_and_sweep"}
    facts = report["facts"]
    assert (facts["outcome"], facts["rulebook"], facts["seed"]) == ("passed", "2026", "5")
    assert facts["version"] == __version__ and report["overrides"] == {}
    assert ElementTree.parse(junit).getroot().get("tests") == str(len(results))
    assert "This is not TMX" in html.read_text() and "This is not TMX" in junit.read_text()
    return results


def in_fix_42(directory):
    results = under_certify(directory)
    sent = [each.get("message", "") for each in results["iceberg"]["transcript"]]
    assert any(each.startswith("8=FIX.4.2|") and "|111=200|" in each for each in sent)
    return set(results)


def in_its_own_dialect(directory):
    """FIX 4.4, the sample dialect file, and a session with a name and a target of its own."""
    dialect = str(CONFIG / "dialects" / "sample.toml")
    results = under_certify(
        directory, fix_version="FIX.4.4", dialect=dialect, name="desk", target="TMXGW"
    )
    sent = [each.get("message", "") for each in results["long_life"]["transcript"]]
    assert any("|56=TMXGW|" in each and "|9735=Y|" in each for each in sent)
    return set(results)


def over_the_bundled_marketplaces(directory):
    directory.mkdir()
    _, report = certify(directory, "--plan", "routing", "--retries", 1)
    assert report["facts"]["outcome"] == "passed"
    return {result["name"] for result in report["results"]}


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


def at_a_rate_limit(directory):
    directory.mkdir()
    config = write_config(directory, sessions=[{"comp_id": "ROUTER", "broker": 7, "rate_limit": 3}])
    certify(directory, "--config", config, "--case", "burst", "--retries", 1)
    return {"burst"}


def test_the_example_router_passes_every_case(tmp_path):
    """Side by side, because each run mostly waits for heartbeats and reconnections."""
    ways = (
        in_fix_42,
        in_its_own_dialect,
        over_the_bundled_marketplaces,
        at_a_served_venue,
        at_a_rate_limit,
    )
    with ThreadPoolExecutor(len(ways)) as pool:
        runs = [pool.submit(way, tmp_path / way.__name__) for way in ways]
    assert set().union(*(run.result() for run in runs)) == set(CASES)


def test_the_firms_own_scripts_are_cases(tmp_path):
    (folder := tmp_path / "scripts").mkdir()
    (folder / "a_wrong.yaml").write_text(OWN_SCRIPT % 900)
    (folder / "b_right.yaml").write_text(OWN_SCRIPT % 1000)
    arguments = ("--config", write_config(tmp_path), "--case", "iceberg", "--script", folder)

    _, report = certify(tmp_path, *arguments, status=1)

    results = {each["name"]: each for each in report["results"]}
    assert {name: each["verdict"] for name, each in results.items()} == {
        "script_a_wrong": "failed", "iceberg": "passed", "script_b_right": "passed",
    }  # fmt: skip
    assert "OrderQty" in results["script_a_wrong"]["explanation"]


def test_it_speaks_tls_on_both_ports_and_checks_the_certificate(tmp_path):
    certificate, key = tmp_path / "venue.pem", tmp_path / "venue.key"
    request = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=venue"
    names = ("-addext", "subjectAltName=IP:127.0.0.1", "-out", certificate, "-keyout", key)
    subprocess.run(["openssl", *request.split(), *names], check=True, capture_output=True)
    tls = {"certificate": str(certificate), "key": str(key), "http": True}

    with venue_process(tmp_path, "--config", write_config(tmp_path, tls=tls)) as venue:
        venue.api("POST", RUN, {"cases": ["logout", "reconnect", "fill_while_away"]})
        assert venue.url.startswith("https://")
        assert "--ca-file" in run_router(venue.url, status=2).stderr
        assert "3 of 3 cases passed" in run_router(venue.url, "--ca-file", certificate).stdout


def test_a_kill_during_a_run_does_not_leave_the_clock_stopped(tmp_path):
    clock = {"date": "2026-03-02", "start": "10:00:00", "speed": 2}
    arguments = ("--config", write_config(tmp_path, clock=clock), "--data-dir", tmp_path / "data")
    with venue_process(tmp_path, *arguments) as venue:
        venue.api("POST", RUN)
        wait_for_run(venue, lambda run: run["instructions"])
        assert venue.api("GET", "/api/status")["speed"] == 0
        os.kill(venue.process.pid, signal.SIGKILL)

    with venue_process(tmp_path, *arguments) as venue:
        assert venue.api("GET", "/api/status")["speed"] == 2
