"""The pages on sessions, dialects and faults say what the code does."""

import json
import re
import tomllib
from pathlib import Path

import pytest

from exchange_sim import resources
from exchange_sim.gateway.session.fault_terms import FaultTerms
from exchange_sim.gateway.session.faults import FaultKind
from exchange_sim.settings.dialect_file import load_dialect
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.sessions import SessionSettings
from tests.support.paths import ROOT
from tests.support.venues import venue_in_thread
from tests.support.wire import decode

SESSIONS, DIALECTS, FAULTS = (
    (ROOT / "docs" / f"{name}.md").read_text("utf-8") for name in ("sessions", "dialects", "faults")
)
DIALECTS += (ROOT / "docs" / "guides" / "match-your-own-spec.md").read_text("utf-8")
SAMPLE = resources.CONFIG / "dialects" / "sample.toml"


def row_of(key, field):
    default = str(field.default).lower() if isinstance(field.default, bool) else field.default
    shown = "required" if field.is_required() else "" if default is None else f"`{default}`"
    return f"| `{key}` | {shown} | {field.description} |"


def test_the_table_of_settings():
    rows = [row_of(key, field) for key, field in SessionSettings.model_fields.items()]

    assert "|---|---|---|\n" + "\n".join(rows) + "\n\n" in SESSIONS


def test_the_sessions_shown_are_valid(monkeypatch):
    monkeypatch.chdir(SAMPLE.parent)
    examples = re.findall(r"```toml\n(\[\[sessions.*?)```", SESSIONS + DIALECTS, re.DOTALL)
    tables = [table for text in examples for table in tomllib.loads(text)["sessions"]]

    assert len([SessionSettings(**table) for table in tables]) == 5


def test_the_sample_dialect_and_its_messages():
    assert f"```toml\n{SAMPLE.read_text()}```" in DIALECTS
    exchanges = re.findall(r"    Router: 35=D\|(.*)\n    Venue:  (.*)", DIALECTS)
    session = {"comp_id": "ROUTER", "broker": 7, "dialect": str(SAMPLE), "broadcasts": False}
    assert len(exchanges) == 2

    with venue_in_thread(sessions=[session]) as venue:
        router = venue.log_on("ROUTER")
        for request, shown in exchanges:
            router.send("D", request)
            (report,) = router.sync()
            assert report.items() >= decode(shown.replace("|", "\x01").encode()).items()


def test_the_mistake_shown(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("sample.toml").write_text(SAMPLE.read_text().replace("OFF_TICK", "OFF_TIK"))

    with pytest.raises(SettingsError) as raised:
        load_dialect(Path("sample.toml"))

    assert f"{raised.value}\n" in DIALECTS


def test_every_kind_and_field_of_a_fault_is_listed():
    assert set(re.findall(r"^\| `(\w+)` \|", FAULTS, re.MULTILINE)) == {
        *FaultKind,
        *FaultTerms.model_fields,
    }


def test_the_faults_shown_are_valid():
    examples = re.findall(r"[`'](\{\"kind\".*\})[`']", FAULTS)

    assert len([FaultTerms(**json.loads(text)) for text in examples]) == 6
