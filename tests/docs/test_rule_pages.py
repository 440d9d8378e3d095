"""The pages on the rules name only tests and settings that exist."""

import re
from dataclasses import fields

from exchange_sim.market.model.rulebook import Rulebook, Timetable
from tests.support.paths import ROOT

DOCS = ROOT / "docs"


def names_in_last_column(page):
    rows = [line for line in (DOCS / page).read_text("utf-8").splitlines() if line.startswith("| ")]
    return [re.findall(r"`(\w+)`", row.split("|")[-2]) for row in rows[1:]]


def test_each_clause_names_a_test_that_exists():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    rows = names_in_last_column("notices.md")

    assert rows and all(rows)
    assert set().union(*rows) - set(re.findall(r"^def (test_\w+)", source, re.M)) == set()


def test_each_assumptions_setting_exists():
    named = set().union(*names_in_last_column("assumptions.md"))

    assert named
    assert named - {field.name for field in (*fields(Rulebook), *fields(Timetable))} == set()
