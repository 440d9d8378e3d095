"""The bundled scripts pass, and they notice when a rule is turned off."""

from xml.etree import ElementTree

import pytest

from exchange_sim.gateway.session.faults import FaultKind
from exchange_sim.scripts.load import BUNDLED_SCRIPTS, load_scripts


def test_all_pass(run, tmp_path):
    outcome = run("--junit", tmp_path / "junit.xml", "--timeout", 30)

    assert outcome.exit_code == 0, outcome.output
    cases = ElementTree.parse(tmp_path / "junit.xml").findall(".//testcase")
    files = set(BUNDLED_SCRIPTS.rglob("*.yaml")) - set(BUNDLED_SCRIPTS.glob("external/*"))
    assert len(cases) == len(files)
    assert f"{len(files)} passed in" in outcome.output


def test_each_cites_a_rule_and_together_they_cover_the_notices_and_faults():
    scripts = load_scripts([BUNDLED_SCRIPTS])
    tags = {tag for script in scripts for tag in script.header.tags}
    faults = "".join(path.read_text() for path in BUNDLED_SCRIPTS.glob("faults/*"))

    assert [script.path for script in scripts if not script.header.rule] == []
    assert len({script.name for script in scripts}) == len(scripts)
    assert {f"notice-{n}" for n in ("2011", "2019", "2021-moc", "2021-conditionals", "2022")} < tags
    assert [kind for kind in FaultKind if f"kind: {kind}" not in faults] == []


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rule", "name"),
    [
        ("broker_preference=false", "priority/broker-preference"),
        ("price_setter=false", "priority/price-setter-2022"),
        ("price_setter=true", "priority/long-life-2021"),
        ("long_life=false", "priority/long-life-2021"),
        ("long_life_rest_ms=500", "priority/long-life-held-cancel"),
        ("conditionals=false", "conditionals/pro-rata"),
        ("firm_up_window_ms=400", "conditionals/window"),
        ("freeze_period=false", "closing/entry-in-freeze"),
        ("dark_in_close=false", "closing/dark-limit"),
        ("odd_lots_in_close=false", "closing/mixed-lot"),
        ("indicative_prices=false", "closing/imbalance"),
        ("pme_percent=6", "closing/price-extension"),
        ("cpa_percent=20", "closing/acceptance-band"),
        ("closing_offset=false", "older-rulebooks/2019-closing-offset"),
        ("imbalance_counts_loc=false", "older-rulebooks/2019-entry"),
        ("large_board_lots=40", "dark/price-improvement"),
    ],
)
def test_changing_a_rule_fails_its_script(run, rule, name):
    outcome = run(BUNDLED_SCRIPTS / f"{name}.yaml", "--rule", rule)

    assert outcome.exit_code == 1
    assert "[1/1] failed" in outcome.output
    assert "nothing came" not in outcome.output
