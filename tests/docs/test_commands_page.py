"""docs/commands.md has the commands, options and variables that `--help` shows, and no others."""

import re
import sys

import pytest

from exchange_sim.cli.main import COMMANDS, main
from tests.support.paths import ROOT

PAGE = (ROOT / "docs" / "commands.md").read_text("utf-8")
SECTIONS = dict(re.findall(r"^## (\w+)\n(.*?)(?=^## |\Z)", PAGE, re.MULTILINE | re.DOTALL))
NAME = r"(?<![\w-])(--?[a-z][a-z-]*|EXCHANGE_SIM_\w+)"


def test_every_command_has_a_section_and_a_line_in_the_list():
    assert sorted(SECTIONS) == sorted(COMMANDS)
    assert re.findall(r"^\| \[`(\w+)`\]", PAGE, re.MULTILINE) == list(SECTIONS)


@pytest.mark.parametrize("command", COMMANDS)
def test_options_and_variables(command, monkeypatch, capsys):
    monkeypatch.setenv("COLUMNS", "400")
    monkeypatch.setattr(sys, "argv", ["exchange-sim", command, "--help"])
    with pytest.raises(SystemExit):
        main()
    shown = set(re.findall(NAME, capsys.readouterr().out))

    # A row's last cell is its meaning, which may mention other options.
    names = re.findall(r"^\| (`-.*)\|.*\|$", SECTIONS[command], re.MULTILINE)

    assert set(re.findall(NAME, " ".join(names))) | {"--help"} == shown
