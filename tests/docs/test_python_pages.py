"""The pages that name Python modules, and the guide to logs, agree with the code."""

import re
import shlex
import subprocess
import sys
from importlib import import_module

from tests.support.paths import ROOT
from tests.support.venues import run_command


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def blocks(text):
    return re.findall(r"```\w+\n(.*?)```", text, re.DOTALL)


def test_each_public_name_imports_from_where_it_is_listed():
    rows = re.findall(r"^\| `(exchange_sim[\w.]+)` \| (.*?) \|", page("python.md"), re.MULTILINE)

    assert len(rows) > 10
    for module, names in rows:
        assert set(re.findall(r"`(\w+)`", names)) <= vars(import_module(module)).keys()


def test_the_python_example_prints_what_the_page_says():
    code, output, *_ = blocks(page("python.md"))

    command = [sys.executable, "-W", "error::DeprecationWarning", "-c", code]
    assert subprocess.check_output(command, text=True, timeout=60) == output


def test_the_architecture_names_files_that_exist():
    paths = re.findall(r"`(\w+/[\w/]+\.py)`", page("architecture.md"))

    assert len(paths) > 20
    missing = [
        p for p in paths if not ((ROOT / "exchange_sim" / p).exists() or (ROOT / p).exists())
    ]
    assert missing == []


def test_the_incident_guide_shows_what_the_commands_give(tmp_path):
    log, decode, decoded, convert, script = blocks(page("guides/reproduce-an-incident.md"))
    (tmp_path / "incident.log").write_text(log)

    assert run_command(*shlex.split(decode)[1:], cwd=tmp_path).stdout == decoded
    assert run_command(*shlex.split(convert)[1:], cwd=tmp_path).stderr == ""
    assert (tmp_path / "incident.yaml").read_text() == script
