"""docs/configuration.md says what the code does."""

import re
from pathlib import Path

import pytest

from exchange_sim.settings import models
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.load import load_settings
from exchange_sim.settings.marketplaces import MarketplaceSettings
from tests.support.paths import ROOT
from tests.support.venues import run_command

PAGE = (ROOT / "docs" / "configuration.md").read_text("utf-8")
MARKETPLACES_PAGE = (ROOT / "docs" / "marketplaces.md").read_text("utf-8")
TABLES = {
    "Top level": models.VenueSettings,
    "`[clock]`": models.ClockSettings,
    "`[[symbols]]`": models.SymbolSettings,
    "`[tls]`": models.TlsSettings,
    "`[limits]`": models.Limits,
}


def rows_under(heading, page=PAGE):
    section = page.split(f"# {heading}\n")[1].split("\n##")[0]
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


@pytest.mark.parametrize("heading", TABLES)
def test_settings_tables(heading):
    assert rows_under(heading) == rows_of(TABLES[heading])


def test_the_marketplaces_page(tmp_path):
    assert rows_under("`[[marketplaces]]`", MARKETPLACES_PAGE) == rows_of(MarketplaceSettings)
    (tmp_path / "venue.toml").write_text(MARKETPLACES_PAGE.split("```toml\n")[1].split("```")[0])

    sessions = load_settings(tmp_path / "venue.toml").sessions

    assert [session.session_name for session in sessions] == ["ROUTER", "ROUTER@ALPHA"]


def test_the_marketplaces_pages_script_fails_as_shown(tmp_path):
    (tmp_path / "a.yaml").write_text(MARKETPLACES_PAGE.split("```yaml\n")[1].split("```")[0])

    result = run_command("run", tmp_path / "a.yaml")

    shown_output = MARKETPLACES_PAGE.split("```text\n")[1].split("\n```")[0]
    assert (result.returncode, shown_output in " ".join(result.stdout.split())) == (1, True)


def test_the_shipped_marketplaces():
    settings = load_settings(ROOT / "config" / "marketplaces.toml")

    assert [(each.comp_id, each.protected) for each in settings.marketplaces] == [
        ("ALPHA", True),
        ("OMEGA", False),
    ]


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ('marketplaces = [{comp_id = "TSXV"}]', "the venue's own comp_id"),
        ('marketplaces = [{comp_id = "A"}, {comp_id = "A"}]', "A is listed twice"),
        ('marketplaces = [{comp_id = "A", latency = 5}]', "nearest valid one is latency_ms"),
        ('sessions = [{comp_id = "R", broker = 7, marketplace = "B"}]', "B is not one of TSXV"),
    ],
)
def test_mistakes_in_marketplaces(tmp_path, text, error):
    (tmp_path / "venue.toml").write_text(text)

    with pytest.raises(SettingsError, match=error):
        load_settings(tmp_path / "venue.toml")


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

    venue = load_settings(tmp_path / "venue.toml")

    assert [(s.symbol, s.prior_close) for s in venue.symbols] == [
        ("ABC", 1_000_000),
        ("DEF", 125_000),
        ("GHI.P", 12_500),
    ]


def test_the_error_shown(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("venue.toml").write_text("seed = 1\n\n[clock]\nsped = 60\n")
    with pytest.raises(SettingsError) as raised:
        load_settings(Path("venue.toml"))
    assert f"\n{raised.value}\n" in PAGE
