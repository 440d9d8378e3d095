"""The start page and the guides, followed as written apart from their ports and hosts.

The guides to testing an OMS and to reproducing an incident are run by tests/scripts/test_guide.py
and test_python_pages.py.
"""

import json
import os
import re
import shutil
import ssl
import subprocess
import sys
import time

import pytest

from exchange_sim import __version__
from tests.support.manual import FREE_PORTS, NEEDS_CURL, blocks, run, save_named_files, typed
from tests.support.paths import ROOT
from tests.support.venues import Trader, pick, venue_process
from tests.support.wire import TIMEOUT_S

pytestmark = pytest.mark.slow

START = "docs/start.md"
CERTIFY, OWN_SPEC, ROUTING, SHARED = (
    f"docs/guides/{name}.md"
    for name in (
        "certify-a-router",
        "match-your-own-spec",
        "route-across-marketplaces",
        "run-a-shared-venue",
    )
)


@pytest.fixture
def clone(tmp_path):
    (tmp_path / "config").symlink_to(ROOT / "config")
    return tmp_path


def serving(page, directory, **options):
    arguments = typed(page, "exchange-sim serve")[2:]
    return venue_process(directory, *arguments, *FREE_PORTS, cwd=directory, **options)


def without_figures(text):
    return re.sub(r"\d[\d.]*", "#", text)


def eventually(read):
    deadline_s = time.monotonic() + 3 * TIMEOUT_S
    while not (value := read()):
        assert time.monotonic() < deadline_s
        time.sleep(0.05)
    return value


def test_getting_started(tmp_path):
    greeting = blocks(START, "console")[0].splitlines()[1:-1]

    with venue_process(tmp_path, *FREE_PORTS) as venue:
        said = run("".join(blocks(START, "sh")), tmp_path, venue)
        orders = venue.api("GET", "/api/orders", session="BROKER7")["orders"]

    assert [(order["symbol"], order["filled"]) for order in orders] == [("PART", 300), ("ABC", 100)]
    assert greeting[0].startswith(f"exchange-sim {__version__}:")
    assert without_figures("\n".join(greeting)) in without_figures(venue.output.read_text())
    for shown in blocks(START, "text"):
        assert without_figures(shown) in without_figures(said)


def test_matching_your_own_specification(clone):
    take_comp_ids, copy_sample, check = blocks(OWN_SPEC, "sh")
    (clone / "router.cfg").write_text(blocks(OWN_SPEC, "ini")[0])
    run(take_comp_ids + copy_sample, clone)
    config = clone / "firm" / "venue.toml"
    config.write_text(config.read_text().replace('"standard"', '"sample.toml"'))
    save_named_files(OWN_SPEC, clone)
    request = re.search(r"Router: 35=D\|(.*)", (ROOT / OWN_SPEC).read_text())[1]

    with serving(OWN_SPEC, clone) as venue, Trader(venue.fix_port, "ROUTER", "TMXGW") as router:
        router.logon()
        router.sync()
        router.send("D", request)
        assert pick(router.sync(), 150, 9735, 9999) == [("0", "Y", "desk4")]
    assert "1 passed" in run(check, clone)

    dialect = clone / "firm" / "sample.toml"
    dialect.write_text(dialect.read_text().replace("7735 = 9735", ""))
    assert "1 failed" in run(f"! {check}", clone)


@NEEDS_CURL
def test_a_trade_through_by_hand(clone):
    set_up, ask, _ = blocks(ROUTING, "sh")
    oms = [sys.executable, *typed(ROUTING, "python")[1:]]
    intent = blocks(ROUTING, "console")[1].splitlines()[1]

    with serving(ROUTING, clone) as venue:
        assert run(set_up, clone, venue).endswith(blocks(ROUTING, "json")[0].strip())
        oms += ["--port", str(venue.fix_port)]
        with subprocess.Popen(oms, cwd=clone, stdin=subprocess.PIPE, text=True) as system:
            try:
                print(intent, file=system.stdin, flush=True)
                (found,) = eventually(lambda: json.loads(run(ask, clone, venue))["violations"])
            finally:
                system.terminate()

    assert found["explanation"].split()[2:] == blocks(ROUTING, "text")[0].split()[2:]


# It sends the legs in another order than the script takes them, as a real router may.
SWEEPING_ROUTER = f"""#!{sys.executable}
import sys
sys.path.insert(0, {str(ROOT)!r})
from concurrent.futures import ThreadPoolExecutor
from tests.support.venues import Trader, order_body

def work(leg):
    target, quantity, price = leg
    with Trader(int(sys.argv[2]), "ROUTER", target) as session:
        session.logon()
        if "subscribe" in sys.argv:
            session.send("V", "262=book|263=1|264=0|267=1|269=1|146=1|55=ABC")
        session.send("D", order_body(target, "1", quantity, price))
        while True:
            if (message := session.receive())["35"] == "1":
                session.send("0", "112=" + message["112"])

list(ThreadPoolExecutor().map(work, [("TSXV", 200, "10.02"), ("ALPHA", 300, "10.01")]))
"""


def test_the_routing_script_passes_a_router_that_sweeps(clone):
    save_named_files(ROUTING, clone)
    (clone / "my-router").write_text(SWEEPING_ROUTER)
    (clone / "my-router").chmod(0o755)

    assert "1 passed" in run(blocks(ROUTING, "console")[2].removeprefix("$ "), clone)

    allowing = "  - venue allows MarketDataRequest from ROUTER"
    script = clone / "sweep.yaml"
    script.write_text(
        script.read_text().replace("steps:\n", f"steps:\n{allowing}\n{allowing} on ALPHA\n")
    )
    subscribing = 'exchange-sim run sweep.yaml --exec "./my-router --port {fix_port} subscribe"'
    assert "1 passed" in run(subscribing, clone)


def test_grading_the_example_smart_router(clone):
    assert "Certification of ROUTER: passed" in run(blocks(ROUTING, "sh")[-1], clone)


@NEEDS_CURL
@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl is not installed")
def test_running_a_shared_venue(tmp_path):
    make_secrets, *look_after = blocks(SHARED, "sh")
    run(make_secrets, tmp_path)
    save_named_files(SHARED, tmp_path)
    token = (tmp_path / "token").read_text().strip()
    environment = os.environ | {"EXCHANGE_SIM_HOST": "127.0.0.1", "EXCHANGE_SIM_API_TOKEN": token}
    tls = ssl.create_default_context(cafile=tmp_path / "venue.pem")

    with serving(SHARED, tmp_path, env=environment) as venue:
        with Trader(venue.fix_port, "QA-1", tls=tls) as tester:
            tester.logon("554=change-me")
            tester.sync()
            assert pick(tester.order("kept", "1", 100, "9.50", "59=1"), 150) == [("0",)]
        address = venue.url.replace("127.0.0.1", "localhost")
        said = run("".join(look_after).replace("https://venue.example.com:8080", address), tmp_path)
        assert "09:30:00" in said
        assert venue.http.get("/api/status").status_code == 401

    pruned = run(" ".join(typed(SHARED, "exchange-sim prune")), tmp_path)
    with serving(SHARED, tmp_path, env=environment) as venue:
        venue.http.headers.update({"authorization": f"Bearer {token}", "host": "venue.example.com"})
        orders = venue.api("GET", "/api/orders", session="QA-1", status="open")["orders"]
        assert [order["client_id"] for order in orders] == ["kept"], pruned
        assert venue.api("GET", "/api/sessions/ALGO")["broker"] == 15


def test_watching_a_certification_pass(clone):
    said = run(blocks(CERTIFY, "sh")[0], clone)

    for line in without_figures(blocks(CERTIFY, "text")[0]).replace("...\n", "").splitlines():
        assert line in without_figures(said)
    if shutil.which("jq"):
        digest = run(blocks("docs/certification.md", "sh")[1], clone).split()[0]
        assert digest in (clone / "report.html").read_text("utf-8")


def test_the_harness_and_plan_of_the_certification_guide(clone):
    """The guide's `follow` takes the place of the example router's own."""
    for name, text in zip(("venue.toml", "plan.toml"), blocks(CERTIFY, "toml"), strict=True):
        (clone / name).write_text(text)
    (clone / "harness").write_text(f"""#!{sys.executable}
import os, sys
os.environ["no_proxy"] = "*"
sys.path.insert(0, "config/clients")
import example_router
{blocks(CERTIFY, "python")[0]}
example_router.follow = lambda api, router: follow(api.url, router)
example_router.main(["--url", sys.argv[1], "--heartbeat=1", "--tag=6750=CL", "--tag=6751=T1"])
""")
    (clone / "harness").chmod(0o755)

    run(blocks(CERTIFY, "console")[-1].removeprefix("$ "), clone)

    report = json.loads((clone / "report.json").read_text("utf-8"))
    assert (report["facts"]["outcome"], report["warnings"]) == ("passed", [])
