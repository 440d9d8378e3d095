"""A program written against a release goes on importing what it did."""

import os
import subprocess
import sys
from importlib import import_module
from pathlib import Path
from unittest import mock

import pytest

from exchange_sim.market.market import Market
from exchange_sim.settings.rulebooks import load_rulebook

LINES = Path(__file__).with_name("names.txt").read_text().splitlines()[1:]
RELEASED = {module: names for module, *names in map(str.split, LINES)}


def python(code, warnings):
    command = [sys.executable, "-W", warnings, "-c", code]
    return subprocess.run(command, capture_output=True, text=True, timeout=60)


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_every_released_name_imports():
    missing = [
        f"{module}.{name}"
        for module, names in RELEASED.items()
        for imported in [import_module(module)]
        for name in names
        if not hasattr(imported, name)
    ]
    assert missing == []


def test_an_old_name_is_the_new_thing_and_warns_at_the_users_line():
    code = """
from exchange_sim.market.refusals import Refusal
from exchange_sim.market.book import Book
from exchange_sim.scheduler.scheduler import GoingBack
from exchange_sim.market import commands
from exchange_sim.gateway.transport.framing import frame
from exchange_sim.conformance.scripts import client
from exchange_sim.market.events import *

import exchange_sim.fix.framing, exchange_sim.market.model.commands
from exchange_sim.market.book import book
from exchange_sim.market.model import events, rejections
from exchange_sim.scripts.client import StepFailedError
assert Refusal is rejections.RejectionError and Book is book.Book and Held is events.Pending
assert commands.Enter is exchange_sim.market.model.commands.Enter
assert frame is exchange_sim.fix.framing.frame and client.Failure is StepFailedError
"""
    done = python(code, "always")

    assert done.returncode == 0, done.stderr
    for line in range(2, 9):
        assert f"<string>:{line}: DeprecationWarning: exchange_sim." in done.stderr
    assert "use exchange_sim.market.model.rejections.RejectionError" in done.stderr


def test_the_plugins_released_paths_do_not_warn():
    code = """
import exchange_sim.conformance.plugin
from exchange_sim.conformance.plugin_client import Book, Venue
from exchange_sim.testing import client
assert Venue is client.Venue is exchange_sim.conformance.plugin_client.Venue
"""
    done = python(code, "error::DeprecationWarning")

    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.slow
def test_pytest_loads_the_plugin_by_its_released_path(tmp_path):
    (tmp_path / "test_user.py").write_text("def test(exchange_sim): assert exchange_sim.fix_port")
    plugin = ["-p", "exchange_sim.conformance.plugin", "-W", "error::DeprecationWarning"]

    done = subprocess.run(
        [sys.executable, "-m", "pytest", *plugin],
        cwd=tmp_path,
        env=os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"},
        capture_output=True,
        text=True,
        timeout=120,
    )

    assert "1 passed in" in done.stdout, done.stdout + done.stderr


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_path_that_never_existed_is_still_an_error():
    with pytest.raises(ModuleNotFoundError):
        import_module("exchange_sim.gateway.transport.nothing")
    assert not hasattr(import_module("exchange_sim.market.book"), "Nothing")


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_patching_a_module_by_its_old_path_patches_the_new_one():
    new = import_module("exchange_sim.gateway.throttle")

    with mock.patch("exchange_sim.gateway.allowance.LONG_BYTES", 1):
        assert new.LONG_BYTES == 1
    assert new.LONG_BYTES == 2_048


def test_the_markets_ledger_can_still_be_read():
    market = Market(load_rulebook("2022"))

    with pytest.warns(DeprecationWarning):
        assert market.ledger.day is market.day
