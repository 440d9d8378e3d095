"""Mistakes are found before anything runs, and files are read as people save them."""

import json
import re

import pytest

from exchange_sim.resources import CONFIG
from exchange_sim.scripts.grammar import FORMS
from exchange_sim.scripts.load import BUNDLED_SCRIPTS, ScriptError, load_scripts
from exchange_sim.scripts.model import Header
from exchange_sim.scripts.schema import script_schema
from tests.support.paths import ROOT

PAGE = ROOT / "docs" / "scripts.md"
GOOD = "A buys 100 at 10.00"
BOMB = "a: &a0 [x, x]\n" + "".join(f"a{n}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))


@pytest.mark.parametrize(
    ("step", "said"),
    [
        ("A sends NewOrderSingle: {Prise: 1}", "unknown field 'Prise'; the nearest is Price"),
        ("A sends NewOrderSingle: {Side: Byu}", "unknown Side value 'Byu'; the nearest is BUY"),
        ("A sends NewOrder", "the nearest is NewOrder"),
        ("A expects Filled", "the nearest is Fill"),
        ("A expect Fill", "unknown step 'A expect Fill'"),
        ("A buys 1,00 at 10", "unknown step"),
        (
            "A sends NewOrderSingle:{Side: Buy, OrderQty: 100}",
            "a space after the colon: write NewOrderSingle: {",
        ),
        ("A sends NewOrderSingle: {Side:Buy}", "a space after the colon in Side:Buy"),
        ("A buys 100 at 10 on ALPHA", "unknown marketplace 'ALPHA'"),
        ("Z logs out", "unknown broker 'Z'"),
        ("halt ABD", "unknown symbol 'ABD'; the nearest is ABC"),
        ("A expects Fill: {OrderID: $order}", "$order is not captured by an earlier step"),
        ("venue cancels $order", "$order is not captured"),
        ("A expects Fill: {Price: 1, Price: 2}", "Price is given twice"),
        ("A expects Fill: {Price: 1, 44: 2}", "given twice"),
        ("A expects Fill: {LastQty: 1, 000}", "without commas"),
        ("A expects Fill: {LastQty: 100, 110}", "110 has no value"),
        ("A expects Fill: {Price: }", "Price has no value"),
        ("A expects Fill: {Price: <near 10>}", "<near...> is not understood"),
        ("A sends D: {Price: <any>}", "<any...> is not understood"),
        ("A expects Fill: 100", "takes a mapping"),
        ("A expects Accepted 100 at 10", "only a Fill"),
        ("A logs out: {Text: bye}", "takes nothing after it"),
        ("{A expects Fill: , Price: 10}", "a step is one sentence"),
        ("A sends raw: 35=D|oops", "must be tag=value"),
        ("clock: 25:00", "clock takes"),
        ("clock:15:50", "a space after the colon"),
        ("fault A: {kind: dorp}", "kind: must be"),
        ("away quote: {bid: ten}", "bid:"),
        ("away quote: {offer: 10}", "offer: unknown key"),
        ("book: {}", "checks nothing"),
        ("book: {bids: [lots]}", "a side is a list"),
        ("A expects Fill: !!python/object/apply:os.getcwd []", "needs quotes"),
        ("A expects Fill: &a [*a]", "no whole anchor"),
        ("A expects Fill: " + "[" * 30 + "]" * 30, "nested more than"),
        ("A expects Fill: {Text: a\x01b}", "control character"),
        ("A expects Fill: {Price: 1]", "is not valid YAML"),
    ],
    ids=lambda value: repr(value[:40]),
)
def test_a_mistake_in_a_step(run, script, tmp_path, step, said):
    script(GOOD, name="a-good-one.yaml")
    path = script(GOOD, step)

    outcome = run(tmp_path)

    assert outcome.exit_code == 2
    assert outcome.stdout == ""
    assert outcome.stderr.startswith(f"{path}, line 5: ")
    assert said in outcome.stderr


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ("rulbook: 2021", "line 5: rulbook: unknown key; the nearest valid one is rulebook"),
        ("rulebook: 2020", "line 5: rulebook: "),
        ("rules:\n  price_seter: N", "line 6: rules.price_seter: unknown key"),
        ("timetable: {closing: 9:00}", "line 5: timetable.closing: "),
        ("start: noon", "line 5: start: must be a time"),
        ("steps: []", "line 5: steps is given twice"),
        ("---\nname: x", "line 5: holds a second document"),
        ("tags:\n\t- x", "line 6: is indented with a tab"),
        (BOMB, "aliases included"),
    ],
    ids=lambda value: value[:20],
)
def test_a_mistake_outside_the_steps(run, script, more, said):
    outcome = run(script(GOOD, more=more))

    assert (outcome.exit_code, said in outcome.stderr) == (2, True), outcome.stderr


def test_every_mistake_in_every_script_is_reported(run, script, tmp_path):
    script("A logs oot", "B logs oot")
    script("clock: 11:00", name="vacuous.yaml")
    script(GOOD, name="broker.yaml", header="symbols: {ABC: 10}\nbrokers:\n  A: two\nsteps:\n")
    (tmp_path / "empty.yaml").write_text("# nothing yet\n")

    said = run(tmp_path).stderr

    assert "vacuous.yaml, line 4: no step expects anything" in said
    assert "broker.yaml, line 3: broker: must be a whole number" in said
    assert "empty.yaml: is empty" in said
    assert "5 mistakes; nothing was run" in said


def test_nothing_to_run_and_bad_options_are_errors(run, script, tmp_path):
    assert "holds no scripts" in run(tmp_path).stderr
    path = script(GOOD, more="tags: [smoke]")

    for words, said in {
        (tmp_path / "absent.yaml",): "cannot be read",
        (path, "-k", "zebra"): "no script has 'zebra'",
        (path, "--tag", "smoke", "--tag", "smok"): "the tags are: smoke",
        (path, "--rule", "price_setter"): "KEY=VALUE",
        (path, "--rule", "price_seter=no"): "the nearest valid one is price_setter",
        (path, "--junit", tmp_path): "cannot be written",
        (path, "--html", path): "looks like a script",
    }.items():
        outcome = run(*words)
        assert (outcome.exit_code, said in outcome.stderr) == (2, True), outcome.stderr


def test_filters_pick_by_name_path_and_tag(run, script, tmp_path):
    script(GOOD, name="one.yaml", more="name: Iceberg\ntags: [x]")
    script(GOOD, name="two.yaml", more="tags: [x, y]")

    def picked(*words):
        return re.findall(r"(\w+)\.yaml", run(tmp_path, "--check", *words).stdout)

    assert picked("-k", "ICEBERG") == ["one"]
    assert picked("-k", "two.y") == picked("--tag", "y") == ["two"]
    assert picked("--tag", "x") == ["one", "two"]


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")]
)
def test_a_script_as_people_save_it(run, tmp_path, encoding, newline):
    text = """rulebook: 2021
start:\u00a09:00
symbols: {NA: 10.0, TRUE: 1, ABC.WT.A: 0.10, 1E3: 5}
brokers: {NO: 007}
steps:
  - NO sends D: &order {Symbol: TRUE, Side: 1, OrderQty: 100, Price: 1.10, ClOrdID: 010, 1: Été}
  - NO expects Accepted: *order
  - NO buys 100 at 10
  - clock: 9:30
  - book NA: {bids: [100 at 10], state: continuous}
  - book ABC.WT.A: {last_sale: 0.1}
"""
    path = tmp_path / "saved.YAML"
    path.write_text(text, encoding, newline=newline)

    outcome = run(path, "--json", tmp_path / "report.json")

    assert outcome.exit_code == 0, outcome.output
    transcript = json.loads((tmp_path / "report.json").read_text())["results"][0]["transcript"]
    sent = next(each["message"] for each in transcript if each.get("name") == "NewOrderSingle")
    assert "|55=TRUE|54=1|38=100|44=1.10|11=010|1=Été|" in sent


def test_the_bundled_schema_is_current(run):
    """Write it again with `exchange-sim run --schema > config/script.schema.json`."""
    assert (CONFIG / "script.schema.json").read_text() == run("--schema").stdout


def test_each_bundled_step_fits_one_pattern_of_the_schema():
    step = script_schema()["properties"]["steps"]["items"]["anyOf"][1]
    texts = {
        s.text.partition(":")[0] for each in load_scripts([BUNDLED_SCRIPTS]) for s in each.steps
    }

    fits = {
        text: sum(bool(re.search(p, text)) for p in step["patternProperties"]) for text in texts
    }

    assert {text for text, count in fits.items() if count != 1} == set()


def test_the_manual_has_every_step_and_key_and_its_examples_pass(run, tmp_path):
    page = PAGE.read_text()
    for number, example in enumerate(re.findall(r"```yaml\n(name:.*?)```", page, re.DOTALL)):
        (tmp_path / f"{number}.yaml").write_text(example)

    assert [f.usage for f in FORMS if f"`{f.usage}".replace("|", r"\|") not in page] == []
    assert [key for key in Header.model_fields if f"`{key}`" not in page] == []
    assert "3 passed in" in run(tmp_path).output


def test_a_date_out_of_range_is_a_mistake(tmp_path):
    path = tmp_path / "late.yaml"
    path.write_text(f"symbols: {{ABC: 10}}\nbrokers: {{A: 2}}\ndate: 9999-12-31\nsteps: [{GOOD}]")

    with pytest.raises(ScriptError, match="line 3: date: must be in a year"):
        load_scripts([path])
