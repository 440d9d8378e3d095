"""The pages on the rules name only tests, settings and scripts that exist."""

import re
from dataclasses import fields
from functools import cache

import pytest

from exchange_sim.market.book.symbol_states import TRANSITIONS
from exchange_sim.market.model.rulebook import Rulebook, Timetable
from tests.support.paths import ROOT


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def rows_of(name):
    """Each row of each table on the page, by its column headings."""
    rows = []
    for table in re.findall(r"(?:^\|.*\n)+", page(name), re.M):
        headings, _, *lines = (line.split("|")[1:-1] for line in table.splitlines())
        rows += [dict(zip(map(str.strip, headings), line, strict=True)) for line in lines]
    return rows


def names_in(cell):
    return set(re.findall(r"`(\w+)`", cell))


@cache
def defined_tests():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    return set(re.findall(r"^(?:async )?def (test_\w+)", source, re.M))


@pytest.mark.parametrize("name", ["notices.md", "assumptions.md"])
def test_every_row_names_a_test_that_exists(name):
    rows = rows_of(name)

    assert len(rows) > 50
    assert [row for row in rows if not names_in(row["Test"])] == []
    assert {test for row in rows for test in names_in(row["Test"])} - defined_tests() == set()


def test_each_assumptions_setting_exists():
    named = {name for row in rows_of("assumptions.md") for name in names_in(row["Setting"])}

    assert named
    assert named - {field.name for field in (*fields(Rulebook), *fields(Timetable))} == set()


def test_each_script_that_the_calls_page_names_exists():
    named = re.findall(r"`([\w/-]+\.yaml)`", page("calls.md"))

    assert named
    assert [name for name in named if not (ROOT / "config/scenarios" / name).exists()] == []


def test_the_diagram_of_a_symbols_states_follows_the_table():
    drawn = set(re.findall(r"^    (\w+) --> (\w+):", page("calls.md"), re.M))
    moves = {(old, new) for old, changes in TRANSITIONS.items() for new in changes.values()}

    assert drawn - moves == {("extended", "closed")}  # the day's end, which every state has
    assert {state for move in drawn for state in move} == set(TRANSITIONS)
