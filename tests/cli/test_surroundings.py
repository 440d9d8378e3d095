"""The commands among closed pipes, other encodings, read-only files and signals."""

import json
import os
import shutil
import signal
import sqlite3
import ssl
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import httpx
import pytest

from tests.support.venues import (
    Trader,
    command,
    pick,
    run_command,
    venue_in_thread,
    venue_process,
    write_config,
)
from tests.support.wire import TIMEOUT_S

pytestmark = pytest.mark.slow


def wait_for(condition):
    deadline = time.monotonic() + 3 * TIMEOUT_S
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@pytest.fixture
def data(tmp_path):
    with venue_in_thread(data_dir=tmp_path / "data") as venue:
        venue.log_on().order("a", 1, 100, "10.00")
    return tmp_path / "data"


def test_a_venue_whose_log_reader_has_gone_still_trades(tmp_path):
    ready = tmp_path / "ready.json"
    serve = command("serve", "--config", write_config(tmp_path), "--ready-file", ready)
    with subprocess.Popen(serve, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
        try:
            wait_for(ready.exists)
            process.stdout.close()

            with Trader(json.loads(ready.read_text())["fix_port"]) as client:
                client.logon()
                reports = client.order("a", 1, 100, "10.00")
        finally:
            process.terminate()

    assert (pick(reports, 39), process.returncode) == ([("0",)], 0)


def test_text_that_the_output_cannot_encode_is_escaped(tmp_path):
    (log := tmp_path / "fix.log").write_text("8=FIX.4.2|9=5|35=D|58=5 €|10=000|", "utf-8")

    result = run_command("decode", log, env=os.environ | {"PYTHONIOENCODING": "ascii"})

    assert (result.returncode, "5 \\u20ac" in result.stdout) == (0, True)


def test_closed_input_is_empty_input():
    result = run_command("decode", preexec_fn=lambda: os.close(0))

    assert (result.returncode, "No FIX message" in result.stderr) == (2, True)


def test_a_signal_in_a_long_jump_is_answered_and_the_clock_is_kept(tmp_path):
    config = write_config(tmp_path, flow={"busy_interval_s": 1})
    arguments = ("--config", config, "--data-dir", tmp_path / "data", "--speed", 2)
    with venue_process(tmp_path, *arguments) as venue, ThreadPoolExecutor() as pool:
        jump = pool.submit(venue.http.post, "/api/clock", json={"advance": 399 * 86_400})
        wait_for(lambda: venue.api("GET", "/api/status")["time"] > "10:10")

        venue.process.terminate()

        assert (jump.result().status_code, venue.process.wait(TIMEOUT_S)) == (503, 0)
        assert "Traceback" not in venue.output.read_text()
    with venue_process(tmp_path, *arguments) as venue:
        status = venue.api("GET", "/api/status")
    assert (status["datetime"] > "2026-03-02T10:10", status["speed"]) == (True, 2)


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_before_it_listens_exits_0(tmp_path, stop):
    os.mkfifo(config := tmp_path / "venue.toml")
    with subprocess.Popen(command("serve", "--config", config)) as process, config.open("w"):
        process.send_signal(stop)  # it is reading its configuration

        assert process.wait(TIMEOUT_S) == 0


def test_a_read_only_directory_is_replayed_and_not_served(tmp_path, data):
    if os.geteuid() == 0 and not shutil.which("setpriv"):
        pytest.skip("root can write anywhere, and setpriv is needed to give that up")
    modest = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else []
    if modest and subprocess.run([*modest, "true"]).returncode:
        pytest.skip("root can write anywhere, and may not give that up here")
    for path in (*data.iterdir(), data):
        path.chmod(0o555)

    replayed, served = (
        subprocess.run(
            [*modest, *command(*words, "--data-dir", data)],
            capture_output=True,
            text=True,
            timeout=3 * TIMEOUT_S,
        )
        for words in (["replay"], ["serve", "--config", write_config(tmp_path)])
    )

    assert (replayed.returncode, "no difference" in replayed.stdout) == (0, True)
    assert (served.returncode, served.stdout, "read-only" in served.stderr) == (2, "", True)


@pytest.mark.parametrize("table", ["chunks", "state"])
def test_a_journal_that_has_lost_its_rows_is_refused(tmp_path, data, table):
    with closing(sqlite3.connect(data / "journal.sqlite3")) as db:
        db.executescript(f"DELETE FROM {table}")

    for words in (["replay"], ["serve", "--config", write_config(tmp_path)]):
        result = run_command(*words, "--data-dir", data)

        assert (result.returncode, "is damaged" in result.stderr) == (2, True)


def test_a_ready_file_that_is_a_directory_is_a_one_line_error(tmp_path):
    result = run_command("serve", "--config", write_config(tmp_path), "--ready-file", ".")

    assert (result.returncode, result.stderr.count("\n")) == (2, 1)


def test_a_venue_that_starts_closed_says_how_to_open_it(tmp_path):
    config = write_config(tmp_path, clock={"date": "2026-03-07", "speed": 0})
    with venue_process(tmp_path, "--config", config) as venue:
        opened = run_command("clock", "continuous", "--url", venue.url)

        assert "exchange-sim clock continuous" in venue.output.read_text()
    assert opened.stdout.split()[:3] == ["2026-03-09", "09:30:00", "continuous"]


def test_mistakes_with_the_clock_name_their_cause():
    with venue_in_thread() as venue:
        phase, speed = (
            run_command("clock", *words, "--url", venue.url).stderr
            for words in (["moc-freeze"], ["--speed", "nan"])
        )
        wrapped = f"http://127.0.0.1:{httpx.URL(venue.url).port + 65_536}"
        port = run_command("clock", "--url", wrapped).stderr
        body = venue.http.post("/api/clock", content="{to: 15:50}").json()["detail"]

    assert "'moc_freeze'" in phase
    assert "finite" in speed
    assert "is not an address" in port
    assert body.startswith("The body is not JSON") and body.endswith("(character 2)")


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl is needed to make a certificate")
def test_tls_and_a_password_from_a_configuration_file(tmp_path):
    request = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes"
    name = "-subj /CN=localhost -addext subjectAltName=DNS:localhost -keyout key.pem -out cert.pem"
    subprocess.run(f"{request} {name}".split(), cwd=tmp_path, check=True, capture_output=True)
    trusting = ssl.create_default_context(cafile=tmp_path / "cert.pem")
    config = write_config(
        tmp_path,
        tls={"certificate": "cert.pem", "key": "key.pem"},
        sessions=[{"comp_id": "BROKER7", "broker": 7, "password": "hunter2", "broadcasts": False}],
    )
    with venue_process(tmp_path, "--config", config, "--data-dir", tmp_path / "data") as venue:
        with Trader(venue.fix_port, tls=trusting) as stranger:
            stranger.send("A", "98=0|108=30|554=hunter3")
            assert stranger.until_closed() == []
        with Trader(venue.fix_port, tls=trusting) as client:
            client.logon("554=hunter2")
            assert pick(client.order("a", 1, 100, "10.00"), 39) == [("0",)]

    kept = b"".join(path.read_bytes() for path in [venue.output, *(tmp_path / "data").iterdir()])
    assert b"wrong password" in kept and b"hunter" not in kept


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="this system has no full device")
@pytest.mark.parametrize("arguments", [["decode"], ["run", "--schema"], ["certify", "--list"]])
def test_a_full_output_device_is_one_line(arguments):
    with open("/dev/full", "w") as full:
        done = subprocess.run(
            command(*arguments),
            input="8=FIX.4.2|9=5|35=0|10=161|",
            stdout=full,
            stderr=subprocess.PIPE,
            text=True,
            timeout=60,
        )

    assert done.returncode == 2
    assert done.stderr == "exchange-sim: cannot write the output: No space left on device\n"
