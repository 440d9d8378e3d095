import json
import os
import signal
import socket

import pytest

from tests.support.venues import pick, run_command, venue_in_thread, venue_process, write_config


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_logs_clients_out_and_exits_0(tmp_path, stop):
    with venue_process(tmp_path, "--config", write_config(tmp_path)) as venue:
        client = venue.log_on()

        venue.process.send_signal(stop)

        assert pick(client.until_closed(), 35) == [("5",)]
        assert venue.process.wait(20) == 0


def test_with_no_configuration_there_is_a_market_and_it_says_how_to_connect(tmp_path):
    environment = os.environ | {"EXCHANGE_SIM_FIX_PORT": "0", "EXCHANGE_SIM_RULEBOOK": "2021"}
    with venue_process(tmp_path, "--http-port", 0, env=environment) as venue:
        status, said = venue.api("GET", "/api/status"), venue.output.read_text()

        reports = venue.log_on().order("a", 1, 100)

    assert (status["phase"], status["rulebook"]) == ("continuous", "2021")
    assert all(words in said for words in (f":{venue.fix_port}", "BROKER7", "nothing is kept"))
    assert reports[-1]["39"] == "2"


@pytest.mark.slow
def test_json_logs_hold_no_secret(tmp_path):
    config = write_config(
        tmp_path,
        api_token="open-sesame",
        sessions=[{"comp_id": "BROKER7", "broker": 7, "password": "hunter2"}],
    )
    with venue_process(tmp_path, "--config", config, "--log-format", "json") as venue:
        venue.http.headers["authorization"] = "Bearer open-sesame"
        venue.log_on(extra="554=hunter2").sync()
        said = venue.output.read_text()

    logs = [json.loads(line) for line in said.splitlines() if line.startswith("{")]
    assert [(log["event"], log["session"]) for log in logs] == [("logged on", "BROKER7")]
    assert "hunter2" not in said and "open-sesame" not in said


@pytest.mark.parametrize("option", ["--fix-port", "--http-port"])
@pytest.mark.slow
def test_a_port_in_use_is_a_one_line_error(tmp_path, option):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]

        result = run_command("serve", "--config", write_config(tmp_path), option, port)

    assert result.returncode == 2
    assert [
        f"port {port}: Address already in use" in line for line in result.stderr.splitlines()
    ] == [True]


@pytest.mark.slow
def test_a_directory_in_use_is_refused(tmp_path):
    with venue_in_thread(data_dir=tmp_path / "data"):
        result = run_command(
            "serve", "--config", write_config(tmp_path), "--data-dir", tmp_path / "data"
        )

    assert (result.returncode, "in use" in result.stderr) == (2, True)


def test_clock_moves_a_running_venue():
    with venue_in_thread() as venue:
        moves = [("closing",), ("+0.5",), (), ("--to", "9:30")]

        *moved, refused = (run_command("clock", *move, "--url", venue.url) for move in moves)

    assert [result.stdout.split()[1:3] for result in moved] == [
        ["16:00:00", "closing"],
        ["16:00:00.500", "closing"],
        ["16:00:00.500", "closing"],
    ]
    assert (refused.returncode, "cannot go back" in refused.stderr) == (2, True)


@pytest.mark.slow
def test_replay_shows_the_first_difference(tmp_path):
    with venue_in_thread(data_dir=tmp_path) as venue:
        client = venue.log_on()
        client.order("setter", 1, 100, "10.00")
        client.order("long", 1, 100, "10.00", "7735=Y")
        venue.log_on("BROKER9").order("sell", 2, 100)

    same = run_command("replay", "--data-dir", tmp_path)
    other = run_command("replay", tmp_path, "--rulebook", "2021")
    missing = run_command("replay", tmp_path, "--day", "2026-03-03")

    assert (same.returncode, "no difference" in same.stdout) == (0, True)
    assert other.returncode == 1
    assert all(
        words in other.stdout for words in ('"sell"', "B20260302000000001", "B20260302000000002")
    )
    assert (missing.returncode, "2026-03-02" in missing.stderr) == (2, True)
