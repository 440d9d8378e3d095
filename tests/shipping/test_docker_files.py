"""What can be checked of docker/ without an engine."""

import json
import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path

import httpx
import pytest
import yaml

from tests.support.paths import ROOT

DOCKER = ROOT / "docker"
SERVICES = yaml.safe_load((DOCKER / "compose.yaml").read_text())["services"]
DOCKERFILE = (DOCKER / "Dockerfile").read_text()


def test_ports_are_published_on_loopback_only():
    ports = [port for service in SERVICES.values() for port in service.get("ports", [])]

    assert [port.split(":")[0] for port in ports] == ["127.0.0.1"] * 2


def test_compose_and_the_dockerfile_have_the_same_base():
    base = re.search("^ARG BASE=(.+)", DOCKERFILE, re.MULTILINE)[1]

    assert SERVICES["venue"]["build"]["args"]["BASE"].endswith(f":-{base}}}")


# The image's host is 0.0.0.0. This is loopback too, but the venue does not take the name for it.
LOOPBACK_THAT_NEEDS_A_TOKEN = "127.1"


@pytest.mark.skipif(not shutil.which("bash"), reason="the entry point needs bash")
def test_the_entry_point_hands_the_printed_token_to_the_tools(tmp_path):
    entry_point, ready_file = tmp_path / "entrypoint.sh", tmp_path / "ready.json"
    entry_point.write_text((DOCKER / "entrypoint.sh").read_text().replace("/data/", "./"))
    environment = os.environ | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "EXCHANGE_SIM_HOST": LOOPBACK_THAT_NEEDS_A_TOKEN,
        "EXCHANGE_SIM_FIX_PORT": "0",
        "EXCHANGE_SIM_HTTP_PORT": "0",
    }
    options = {"cwd": tmp_path, "env": environment, "text": True, "stdout": subprocess.PIPE}
    health_check = json.loads(re.search(r"HEALTHCHECK .* CMD (.+)", DOCKERFILE)[1])

    def status_of(*words):
        return subprocess.run(words, timeout=60, **options).returncode

    serve = ["bash", entry_point, "serve", "--ready-file", ready_file]
    with subprocess.Popen(serve, **options) as venue:
        try:
            token = next(line for line in venue.stdout if "#token=" in line).split("=")[1].strip()
            deadline_s = time.monotonic() + 60
            while not (ready_file.exists() and token in (tmp_path / "greeting").read_text()):
                assert time.monotonic() < deadline_s
                time.sleep(0.01)
            port = str(json.loads(ready_file.read_text())["http_port"])
            url, environment["EXCHANGE_SIM_HTTP_PORT"] = f"http://127.0.0.1:{port}", port

            assert httpx.get(f"{url}/api/status", trust_env=False).status_code == 401
            assert status_of(*health_check) == 0
            assert status_of("bash", entry_point, "clock", "--url", url) == 0
        finally:
            venue.terminate()

    assert venue.returncode == 0
    assert status_of(*health_check) != 0
    assert (tmp_path / "greeting").stat().st_mode & 0o077 == 0
