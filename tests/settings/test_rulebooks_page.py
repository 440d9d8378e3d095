"""docs/rulebooks.md says what the bundled rulebooks hold."""

import re
from datetime import time
from pathlib import Path
from typing import get_args

from exchange_sim.market.model.rulebook import Permission
from exchange_sim.settings.load import load_settings
from exchange_sim.settings.rulebook_checks import RULES, TIMES
from exchange_sim.settings.rulebooks import BUNDLED, load_rulebook, rulebook_of

PAGE = (Path(__file__).resolve().parents[2] / "docs" / "rulebooks.md").read_text("utf-8")
RULEBOOKS = {name: load_rulebook(name) for name in BUNDLED}


def values_under(heading):
    section = PAGE.split(f"# {heading}\n")[1].split("\n##")[0]
    return dict(re.findall(r"^\| `(\w+)` \| (.*?) \|", section, re.MULTILINE))


def by_rulebook(key, tables):
    names_by_value = {}
    for name, table in tables.items():
        names_by_value.setdefault(f"`{str(getattr(table, key)).lower()}`", []).append(name)
    if len(names_by_value) == 1:
        return next(iter(names_by_value))
    return "; ".join(f"{value} in {', '.join(names)}" for value, names in names_by_value.items())


def test_switches_and_numbers():
    assert values_under("`[rules]`") == {key: by_rulebook(key, RULEBOOKS) for key in RULES}


def test_times():
    timetables = {name: rulebook.timetable for name, rulebook in RULEBOOKS.items()}
    assert values_under("`[timetable]`") == {key: by_rulebook(key, timetables) for key in TIMES}


def test_permissions():
    assert values_under("Your own rulebook").keys() == set(get_args(Permission))


def test_the_examples_load(tmp_path):
    for name, text in re.findall(r"```toml\n# (\S+)\n(.*?)```", PAGE, re.DOTALL):
        (tmp_path / name).write_text(text)

    half_day = rulebook_of(load_settings(tmp_path / "half-day.toml"))
    lenient = load_rulebook(tmp_path / "lenient.toml")

    assert (half_day.timetable.closing, half_day.broker_preference) == (time(13), False)
    assert (lenient.firm_up_window_ms, lenient.moc_entry["imbalance"].moc.cancel) == (2000, "yes")
