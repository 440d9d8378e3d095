"""docs/configuration.md says what the code does."""

import re
from dataclasses import asdict
from pathlib import Path
from typing import get_args

import pytest

from exchange_sim.market.model.rulebook import Permission
from exchange_sim.settings import models
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.load import load_settings
from exchange_sim.settings.rulebook_checks import RULES
from exchange_sim.settings.rulebooks import BUNDLED, load_rulebook, rulebook_of
from tests.support.paths import ROOT

PAGE = (ROOT / "docs" / "configuration.md").read_text("utf-8")
TABLES = {
    "Top level": models.VenueSettings,
    "`[clock]`": models.ClockSettings,
    "`[[symbols]]`": models.SymbolSettings,
    "`[[sessions]]`": models.SessionSettings,
    "`[tls]`": models.TlsSettings,
    "`[limits]`": models.Limits,
}


def rows_under(heading):
    section = PAGE.split(f"# {heading}\n")[1].split("\n##")[0]
    lines = [line for line in section.splitlines() if line.startswith("| `")]
    cells = [[cell.strip() for cell in line.strip("|").split("|")] for line in lines]
    return {key.strip("`"): rest for key, *rest in cells}


def shown(value):
    return f"`{str(value).lower() if isinstance(value, bool) else value}`"


def rows_of(model):
    defaults = model.model_construct().model_dump(mode="json")
    rows = {}
    for key, field in model.model_fields.items():
        value = defaults.get(key)
        default = "" if value is None or isinstance(value, dict | list) else shown(value)
        rows[key] = ["required" if field.is_required() else default, field.description]
    return rows


def by_rulebook(value_in):
    values = {name: shown(value_in(load_rulebook(name))) for name in BUNDLED}
    distinct = dict.fromkeys(values.values())
    if len(distinct) == 1:
        return values["2022"]
    return "; ".join(
        f"{value} in {', '.join(name for name in values if values[name] == value)}"
        for value in distinct
    )


@pytest.mark.parametrize("heading", TABLES)
def test_settings_tables(heading):
    assert rows_under(heading) == rows_of(TABLES[heading])


def test_rulebook_switches_and_numbers():
    listed = {key: row[0] for key, row in rows_under("`[rules]`").items()}
    assert listed == {key: by_rulebook(lambda book, k=key: getattr(book, k)) for key in RULES}


def test_rulebook_times():
    listed = {key: row[0] for key, row in rows_under("`[timetable]`").items()}
    assert listed == {
        key: by_rulebook(lambda book, k=key: getattr(book.timetable, k))
        for key in asdict(load_rulebook("2022").timetable)
    }


def test_permissions():
    assert rows_under("Your own rulebook").keys() == set(get_args(Permission))


def test_the_default_sessions():
    listed = {key: row[:2] for key, row in rows_under("The default venue").items()}
    sessions = load_settings(None).sessions
    assert listed == {s.comp_id: [str(s.broker), s.fix_version] for s in sessions}


def test_the_examples_load(tmp_path):
    examples = dict(re.findall(r"```toml\n# (\S+)\n(.*?)```", PAGE, re.DOTALL))
    assert len(examples) == PAGE.count("```toml")
    for name, text in examples.items():
        (tmp_path / name).write_text(text)
    (tmp_path / "symbols.csv").write_text(PAGE.split("```csv\n")[1].split("```")[0], "utf-8")

    venue, half_day = (load_settings(tmp_path / name) for name in ("venue.toml", "half-day.toml"))

    assert [(s.symbol, s.prior_close) for s in venue.symbols] == [
        ("ABC", 1_000_000),
        ("DEF", 125_000),
        ("GHI.P", 12_500),
    ]
    assert str(rulebook_of(half_day).timetable.closing) == "13:00:00"
    assert load_rulebook(tmp_path / "lenient.toml").moc_entry["imbalance"].moc.cancel == "yes"


def test_the_error_shown(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("venue.toml").write_text("seed = 1\n\n[clock]\nsped = 60\n")
    with pytest.raises(SettingsError) as raised:
        load_settings(Path("venue.toml"))
    assert f"\n{raised.value}\n" in PAGE
