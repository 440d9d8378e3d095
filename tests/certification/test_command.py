"""`exchange-sim certify`, its plans and its guide."""

import json
import re
import signal
import subprocess

import pytest

from exchange_sim.certification.catalogue import CASES
from exchange_sim.certification.intents import intent_schema
from exchange_sim.certification.plan import FEATURES, Plan, bundled_plans, load_plan
from exchange_sim.resources import CONFIG
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.load import load_settings
from tests.certification.planted.catalogue import BUGS
from tests.support.paths import ROOT
from tests.support.routers import Router
from tests.support.venues import command, run_command, write_config
from tests.support.wire import TIMEOUT_S

GUIDE = ROOT / "docs" / "certification.md"


def test_an_interrupt_still_writes_the_report(tmp_path):
    report = tmp_path / "report.json"
    arguments = ("certify", "--config", write_config(tmp_path), "--plan", "basic", "--json", report)
    with subprocess.Popen(command(*arguments), stdout=subprocess.PIPE, text=True) as process:
        try:
            assert any("logon: Log on as BROKER7" in line for line in process.stdout)
            process.send_signal(signal.SIGINT)
            output, _ = process.communicate(timeout=TIMEOUT_S)
        finally:
            process.kill()

    assert process.returncode == 1 and "not passed" in output
    written = json.loads(report.read_text())
    assert written["counts"]["skipped"] == len(written["results"]) > 0
    assert written["facts"]["features"] == "amend, market, short, ioc, busts, halts"


def test_a_feature_that_the_rulebook_lacks_is_bad_input(tmp_path):
    config = write_config(tmp_path, rulebook="2011")

    done = run_command("certify", "--config", config, "--feature", "conditionals")

    assert done.returncode == 2
    assert "conditionals cannot be certified for BROKER7 under rulebook 2011" in done.stderr


def test_a_report_that_cannot_be_written_is_refused_before_the_run(tmp_path):
    done = run_command("certify", "--config", write_config(tmp_path), "--html", tmp_path)

    assert (done.returncode, done.stdout) == (2, "") and "cannot be written" in done.stderr


def test_a_mistake_in_a_plan_names_its_line(tmp_path):
    path = tmp_path / "plan.toml"
    path.write_text('retries = 1\nfeatures = ["moc", "peg"]\n')

    with pytest.raises(SettingsError, match=r"plan.toml, line 2: features: .* nearest is pegs"):
        load_plan(path)


def test_a_misspelt_plan_is_told_the_bundled_ones():
    with pytest.raises(SettingsError, match="basik is neither a file nor one of basic, blocks"):
        load_plan("basik")


def test_options_take_the_place_of_a_plans_values():
    plan = load_plan("closing", retries=2, features=None, session="BROKER9")

    assert (plan.retries, plan.session) == (2, "BROKER9") and "moc" in plan.features


def test_every_feature_has_a_case_and_every_bundled_plan_loads():
    assert {feature for case in CASES.values() for feature in case.features} == set(FEATURES)
    assert [name for name in bundled_plans() if load_plan(name).features] == [
        "basic", "blocks", "closing", "full", "routing",
    ]  # fmt: skip


def test_the_guide_names_every_feature_plan_key_and_action():
    named = set(re.findall(r"`(\w+)`", GUIDE.read_text()))
    actions = {name.removeprefix("do_") for name in dir(Router) if name.startswith("do_")}
    terms = {name for model in intent_schema()["$defs"].values() for name in model["properties"]}

    assert {*FEATURES, *Plan.model_fields, *actions, *terms} - named == set()


def test_the_guide_gives_the_graders_score():
    assert f"{len(BUGS)} of {len(BUGS)} planted bugs" in GUIDE.read_text() and len(BUGS) >= 40


def test_the_shipped_schema_of_intents_is_the_models_own():
    """To refresh it, save what GET /api/certification/intents answers."""
    shipped = json.loads((CONFIG / "certification" / "intent.schema.json").read_text())

    assert shipped == intent_schema()


def test_the_guides_configuration_and_plan_load(tmp_path):
    guide = (ROOT / "docs" / "guides" / "certify-a-router.md").read_text()
    venue, plan = re.findall(r"```toml\n(.*?)```", guide, re.DOTALL)
    (tmp_path / "venue.toml").write_text(venue)
    (tmp_path / "plan.toml").write_text(plan)

    assert load_settings(tmp_path / "venue.toml").sessions[0].target == "TMXGW"
    assert load_plan(tmp_path / "plan.toml").required_tags == [6750, 6751]


def test_every_case_has_a_title_of_its_own_and_a_rule():
    assert len({case.title for case in CASES.values()} - {""}) == len(CASES)
    assert all(case.rule for case in CASES.values())


def test_a_router_that_cannot_start_fails_at_once_with_its_output(tmp_path):
    router = "echo no licence for {fix_port}; exit 3"

    done = run_command("certify", "--config", write_config(tmp_path), "--exec", router)

    assert done.returncode == 1 and re.search(r"no licence for \d+", done.stdout)
    assert "failed: logon: The router's command ended with status 3" in done.stdout
