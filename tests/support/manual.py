"""Reading the manual's examples, and running them as a reader would."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.paths import ROOT

NEEDS_CURL = pytest.mark.skipif(not shutil.which("curl"), reason="curl is not installed")
FREE_PORTS = ("--fix-port", "0", "--http-port", "0")


def blocks(page, language):
    return re.findall(f"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)


def typed(page, start):
    """The words of the command that the page shows after a `$` prompt, and that begins so."""
    text = "".join(blocks(page, "console")).replace("\\\n", "")
    return shlex.split(re.search(rf"^\$ ({re.escape(start)}.*)", text, re.MULTILINE)[1])


def save_named_files(page, directory):
    """Save each example whose first line is a comment with a file's name."""
    for example in blocks(page, "(?:toml|yaml)"):
        if named := re.match(r"# (\S+\.(toml|yaml))\n", example):
            (directory / named[1]).write_text(example)


def run(script, directory, venue=None):
    """Run shell commands as written, apart from their ports. Gives their output."""
    environment = os.environ | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "EXCHANGE_SIM_FIX_PORT": "0",
        "EXCHANGE_SIM_HTTP_PORT": "0",
    }
    if venue:
        environment["EXCHANGE_SIM_URL"] = venue.url
        script = re.sub(r"(?<!/)(localhost|http://127\.0\.0\.1):8080", venue.url, script)
        script = re.sub(r"(?m)^python \S+/client.py", rf"\g<0> --port {venue.fix_port}", script)
    script = script.replace(". .venv/bin/activate", "").replace("curl ", "curl -f --noproxy '*' ")
    result = subprocess.run(
        ["sh", "-e", "-c", script],
        cwd=directory,
        env=environment,
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout
