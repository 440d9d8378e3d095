"""The pytest plugin, used from a test run of its own."""

import os
import re
import socket
import subprocess
import sys
import time
import tomllib
from datetime import time as time_of_day
from decimal import Decimal
from types import SimpleNamespace
from typing import get_args

import pytest

from exchange_sim.gateway.session.faults import FaultKind
from exchange_sim.testing import client, launch
from exchange_sim.testing.client import ControlError, Level
from exchange_sim.testing.process import StartError, private_venue
from tests.support.paths import ROOT
from tests.support.venues import Trader, pick, write_config

PLUGIN = "exchange_sim.testing.plugin"


def run_pytest(folder, source, *options, **variables):
    (folder / "test_user.py").write_text(source)
    return subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "--strict-markers", "-p", PLUGIN, *options],
        cwd=folder,
        env=os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"} | variables,
        capture_output=True,
        text=True,
        timeout=180,
    )


def listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def test_the_entry_point_names_the_plugin():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]

    assert project["entry-points"]["pytest11"] == {"exchange_sim": PLUGIN}


def test_a_run_that_does_not_use_it_imports_nothing_more(tmp_path):
    source = f"""
import sys
def test_modules():
    heavy = ("exchange_sim", "quickfix", "fastapi", "pydantic", "httpx", "msgspec", "yaml")
    loaded = sorted(name for name in sys.modules if name.partition(".")[0] in heavy)
    assert loaded == ["exchange_sim", "exchange_sim.deprecated", "exchange_sim.moved",
                      "exchange_sim.testing", "{PLUGIN}"]
"""
    outcome = run_pytest(tmp_path, source)

    assert outcome.returncode == 0, outcome.stdout


def test_the_manuals_examples_pass_whatever_the_environment_says(tmp_path):
    page = (ROOT / "docs" / "pytest-plugin.md").read_text()
    source = "\n".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL))

    outcome = run_pytest(tmp_path, source, EXCHANGE_SIM_SPEED="60", EXCHANGE_SIM_RULEBOOK="2011")

    assert "3 passed" in outcome.stdout, outcome.stdout


@pytest.mark.slow
def test_a_failed_test_shows_the_log_and_leaves_no_venue(tmp_path):
    source = """
import os, pytest
pytestmark = pytest.mark.exchange_sim(rulebook=2019, seed=3)
pids = []

@pytest.mark.exchange_sim(seed=4)
def test_fails(exchange_sim):
    pids.append(exchange_sim.pid)
    assert False

def test_it_is_gone():
    with pytest.raises(ProcessLookupError):
        os.kill(pids[0], 0)

@pytest.mark.exchange_sim(symbolz=[])
def test_misspelt(exchange_sim):
    pass
"""
    output = run_pytest(tmp_path, source).stdout

    assert "1 failed, 1 passed, 1 error" in output
    assert "rulebook 2019, seed 4" in output
    assert "symbolz: unknown key; the nearest valid one is symbols" in output


@pytest.mark.slow
def test_a_session_reject_can_fail_a_test_which_then_shows_the_transcript(tmp_path):
    source = """
import pytest
from tests.support.venues import Trader

def test_strict(exchange_sim):
    with Trader(exchange_sim.fix_port) as router:
        router.logon()
        router.order("odd-one", 1, 100, "10.00", "4999=x")

@pytest.mark.exchange_sim(fail_on_reject=False)
def test_lenient(exchange_sim):
    test_strict(exchange_sim)
"""
    strict = ("-o", "exchange_sim_fail_on_reject=true")
    output = run_pytest(tmp_path, source, *strict, PYTHONPATH=str(ROOT)).stdout

    assert "1 failed, 1 passed" in output
    assert "a session Reject of its NewOrderSingle: Tag (4999) is 'x'" in output
    assert re.search("FIX transcript.*BROKER7 -> 8=FIX.4.2.*11=odd-one", output, re.DOTALL)


@pytest.mark.slow
def test_each_test_has_its_own_venue_under_xdist(tmp_path):
    source = """
import pytest

@pytest.mark.parametrize("lots", range(1, 7))
def test_alone(exchange_sim, lots):
    exchange_sim.buy("ABC", 100 * lots, "10.00")
    assert [order.quantity for order in exchange_sim.orders()] == [100 * lots]
"""
    output = run_pytest(tmp_path, source, "-p", "xdist.plugin", "-n", "2", "-v").stdout

    assert ("2 workers" in output, "6 passed" in output) == (True, True), output


@pytest.mark.slow
def test_a_system_that_cannot_fork_starts_a_new_interpreter(monkeypatch):
    monkeypatch.setattr(
        launch, "sys", SimpleNamespace(platform="darwin", executable=sys.executable)
    )

    with private_venue({}, print) as venue:
        assert venue.status().phase == "continuous"

    assert not listening(venue.fix_port)


@pytest.mark.slow
def test_the_venue_ends_when_pytest_is_killed(tmp_path):
    source = """
import os, pathlib, signal
def test_killed(exchange_sim):
    pathlib.Path("port").write_text(str(exchange_sim.fix_port))
    os.kill(os.getpid(), signal.SIGKILL)
"""
    assert run_pytest(tmp_path, source, TMPDIR=str(tmp_path)).returncode == -9

    port, deadline = int((tmp_path / "port").read_text()), time.monotonic() + 30
    while listening(port):
        assert time.monotonic() < deadline
        time.sleep(0.05)


def test_the_client_drives_the_clock_contra_orders_and_faults():
    sessions = [{"comp_id": "BROKER7", "broker": 7, "broadcasts": False}]
    with private_venue({"sessions": sessions}, print) as venue, Trader(venue.fix_port) as router:
        router.logon()
        router.order("a", 1, 300, "10.00")
        contra = venue.sell("ABC", 100, Decimal("10.00"), broker=5)
        assert (contra.status, contra.average_price) == ("filled", Decimal(10))
        assert pick(router.sync(), 32, 375) == [("100", "005")]
        assert venue.book("ABC").bids == [Level(Decimal("10.00"), 200)]

        assert venue.bust(venue.trades("ABC")[0].trade_id).status == "busted"
        venue.cancel(venue.orders(session="BROKER7")[0].order_id)
        assert pick(router.sync(), 20, 151) == [("1", "200"), ("0", "0")]

        venue.fault("BROKER7", "reject_order", count=2)
        assert pick(router.order("b", 1, 100, "9.00"), 150) == [("8",)]
        venue.clear_faults("BROKER7")
        assert pick(router.order("c", 1, 100, "9.00"), 150) == [("0",)]

        venue.set_away_quote("ABC", "10.00", Decimal("10.02"))
        assert venue.buy("ABC", 50).average_price == Decimal("10.02")
        venue.halt("ABC", full=True)
        with pytest.raises(ControlError, match="halt"):
            venue.buy("ABC", 100, "9.00")
        venue.resume("ABC")
        ids = [venue.buy("ABC", 100, "9.00").order_id for _ in range(101)]
        assert [order.order_id for order in venue.orders()][-101:] == ids

        assert venue.advance(0.5).time == time_of_day(10, 0, 0, 500_000)
        assert venue.clock_to(time_of_day(15, 50)).phase == "moc_imbalance"
        assert venue.clock_to_phase("extended").time == time_of_day(16, 15)
        assert venue.set_speed(2).speed == 2
        assert venue.reset().time == time_of_day(10)
        assert venue.dictionary("FIX.4.4").is_file()
    assert set(get_args(client.FaultKind)) == set(FaultKind)


def test_a_users_file_keeps_its_journal_and_gets_a_stopped_clock(tmp_path):
    config = write_config(tmp_path, data_dir="journal", api_token="theirs", clock={"speed": 5})

    with private_venue({"config": config, "seed": 8}, print) as venue:
        assert (venue.status().speed, venue.status().seed) == (0, 8)
        assert venue.book("XYZ").last_sale == Decimal("0.30")

    assert not (tmp_path / "journal").exists()
    with pytest.raises(StartError, match="put flow in the file"):
        private_venue({"config": config, "flow": {}}, print).__enter__()
