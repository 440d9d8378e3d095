from datetime import time
from decimal import Decimal

import pytest

from exchange_sim.market.model.rulebook import PeriodRules, Permissions
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.rulebooks import load_rulebook

ROW = "extends = 2021\n[moc_entry.{}]\nrule = 'X'\n{}\n"


@pytest.mark.parametrize(
    ("name", "imbalance", "switches"),
    [
        ("2011", time(15, 40), set()),
        ("2019", time(15, 40), {"closing_offset", "dark_in_close", "long_life"}),
        ("2021", time(15, 50), {"dark_in_close", "long_life", "conditionals"}),
        ("2022", time(15, 50), {"dark_in_close", "long_life", "conditionals", "price_setter"}),
    ],
)
def test_the_bundled_rulebooks(name, imbalance, switches):
    rulebook = load_rulebook(name)
    compared = ["closing_offset", "dark_in_close", "long_life", "conditionals", "price_setter"]
    assert (rulebook.name, rulebook.timetable.moc_imbalance) == (name, imbalance)
    assert {switch for switch in compared if getattr(rulebook, switch)} == switches


def test_a_derived_rulebook_replaces_whole_periods_and_keeps_the_rest(tmp_path):
    (tmp_path / "base").mkdir()
    (tmp_path / "base/a.toml").write_text(ROW.format("imbalance", "moc = { cancel = 'yes' }"))
    (tmp_path / "b.toml").write_text("extends = 'base/a.toml'\npme_percent = 2.1\n")

    rulebook = load_rulebook(tmp_path / "b.toml")

    assert (rulebook.name, rulebook.pme_percent) == ("b", Decimal("2.1"))
    assert rulebook.moc_entry["imbalance"] == PeriodRules("X", moc=Permissions(cancel="yes"))
    assert rulebook.moc_entry["freeze"].loc == Permissions(enter="pegged")


def test_overrides_may_be_text_and_leave_the_bundled_rulebook_alone():
    changed = load_rulebook("2022", {"price_setter": "false", "gtc_days": "5"}, {"closed": "18:00"})
    assert (changed.price_setter, changed.gtc_days, changed.timetable.closed) == (
        False,
        5,
        time(18),
    )
    assert load_rulebook("2022").price_setter


def test_a_half_day_without_a_freeze_ignores_the_freeze_times():
    times = {"moc_imbalance": "12:40", "closing": "13:00", "post_market_cancel": "13:10"}
    assert load_rulebook("2019", timetable=times).timetable.closing == time(13)


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("extends = 'mine.toml'", "line 1: extends: goes in a circle: mine.toml extends mine.toml"),
        ("extends = 1999", "line 1: extends: 1999 is neither a file nor one of 2011"),
        ("extend = 2021", "line 1: extend: unknown key; the nearest valid one is extends"),
        ("extends = 2021\ngtc_days = 0", "line 2: gtc_days: must be greater than or equal to 1"),
        ("extends = 2021\npme_percent = 101", "line 2: pme_percent: must be less than or equal"),
        ("extends = 2021\nlong_life = 7", "line 2: long_life: must be true or false"),
        ("extends = 2021\nlong_life_delay_min_ms = 11", "line 2: long_life_delay_min_ms: is above"),
        ("extends = 2021\nlong_life_delay_max_ms = 4", "line 2: long_life_delay_max_ms: is below"),
        (
            "extends = 2019\nfreeze_period = true",
            "line 2: freeze_period: needs a [moc_entry.freeze]",
        ),
        (
            "extends = 2021\n[timetable]\ncontinuous = 16:00",
            "line 3: timetable.continuous: continuous (16:00:00) must come before moc_imbalance",
        ),
        (
            ROW.format("freeze", "loc = { cancel = 'pegged' }"),
            'line 4: moc_entry.freeze.loc.cancel: must be one of "yes", "no", "uncounted"',
        ),
        (ROW.format("freeze", "moc = { enter = 'pegged' }"), "line 4: moc_entry.freeze.moc.enter"),
        (
            ROW.format("before_imbalance", "loc = { enter = 'against_imbalance' }"),
            "line 4: moc_entry.before_imbalance.loc.enter: must be one of",
        ),
        (
            "extends = 2021\n[moc_entry.freeze]\nloc = {}",
            "line 2: moc_entry.freeze.rule: must name",
        ),
        ("freeze_period = false", "moc_entry.before_imbalance: is required"),
    ],
)
def test_a_mistake_names_file_line_and_key(tmp_path, text, error):
    (tmp_path / "mine.toml").write_text(text)
    with pytest.raises(SettingsError) as raised:
        load_rulebook(tmp_path / "mine.toml")
    assert raised.value.file == tmp_path / "mine.toml"
    assert error in str(raised.value)
