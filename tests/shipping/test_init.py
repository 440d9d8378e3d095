import shlex
import subprocess
import sys

import pytest
import quickfix

from exchange_sim.settings.load import load_settings
from tests.support.venues import run_command, venue_process

FREE_PORTS = ("--fix-port", 0, "--http-port", 0)


@pytest.fixture
def starter(tmp_path):
    result = run_command("init", "été 2026/my $venue", cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    commands = [shlex.split(line) for line in result.stdout.splitlines() if "été" in line][1:]
    return tmp_path / "été 2026" / "my $venue", commands


def buy(directory, venue, *arguments):
    """From a directory that is neither the starter's nor the one that init was run in."""
    words = [sys.executable, directory / "client.py", "--port", str(venue.fix_port), *arguments]
    return subprocess.run(
        [*words, "--timeout", "60"], capture_output=True, text=True, cwd="/", timeout=90
    )


def assert_filled(result):
    assert result.returncode == 0, result.stdout + result.stderr
    assert "Filled 100 ABC at " in result.stdout


@pytest.mark.slow
def test_the_sample_client_gets_a_fill_again_and_from_a_new_venue(tmp_path, starter):
    directory, (serve, client, _, _) = starter
    assert serve[:2] == ["exchange-sim", "serve"]
    assert tmp_path / client[1] == directory / "client.py"

    with venue_process(tmp_path, *serve[2:], *FREE_PORTS, cwd=tmp_path) as venue:
        assert_filled(buy(directory, venue))
        assert_filled(buy(directory, venue))
    with venue_process(
        tmp_path, *FREE_PORTS
    ) as venue:  # a plain `serve`, with new sequence numbers
        assert_filled(buy(directory, venue))
        refused = buy(directory, venue, "--symbol", "NOPE")

    assert (refused.returncode, "NOPE" in refused.stderr) == (1, True)


@pytest.mark.slow
def test_the_script_passes_and_the_client_names_the_venue_s_port(tmp_path, starter):
    directory, (_, _, run, _) = starter
    client = quickfix.SessionSettings(str(directory / "client.cfg"))

    result = run_command(*run[1:], cwd=tmp_path)

    assert (result.returncode, "1 passed" in result.stdout) == (0, True)
    port = load_settings(directory / "venue.toml").fix_port
    assert client.get().getInt("SocketConnectPort") == port


@pytest.mark.slow
def test_the_script_that_tests_the_client_passes_at_once_and_can_fail(tmp_path, starter):
    _, (_, _, _, run) = starter

    passing = run_command(*run[1:], cwd=tmp_path)
    failing = run_command(*run[1:-1], f"{run[-1]} --quantity 200", cwd=tmp_path)

    assert (passing.returncode, "1 passed" in passing.stdout) == (0, True), passing.stdout
    assert (failing.returncode, "differs in OrderQty" in failing.stdout) == (1, True)


def test_nothing_is_overwritten_and_nothing_is_written_by_halves(tmp_path):
    mine = tmp_path / "client.py"
    mine.write_text("mine")

    taken, not_a_directory = run_command("init", tmp_path), run_command("init", mine)

    assert (taken.returncode, "already has client.py" in taken.stderr) == (2, True)
    assert (not_a_directory.returncode, "Not a directory" in not_a_directory.stderr) == (2, True)
    assert (list(tmp_path.iterdir()), mine.read_text()) == ([mine], "mine")
