import re

import typer
from typer.testing import CliRunner

from exchange_sim.cli import demo
from tests.support.venues import run_command


def test_the_demo_tells_the_day_through_all_four_books(tmp_path):
    result = run_command("demo", "--fix", cwd=tmp_path)

    said = " ".join(result.stdout.split())
    assert (result.returncode, result.stderr) == (0, "")
    in_order = [
        "The opening call",
        "09:30:00 Alder A1 bought 100 at 10.00 from broker 7, 200 left",
        "C.2.01(1)",
        "A2 bought 100 at 10.00 from broker 7, as the price setter",
        "invited to firm up by 11:00:00.500",
        "A4 bought 33,300 at 10.01",
        "B5 bought 41,700 at 10.01",
        "15:50:00 Market imbalance 300 to buy, 700 paired, reference 10.01",
        "moc_freeze",
        "ABC closed at 10.01",
        "A8 sold 5,000 at 10.01",
        "Alder <- 8=FIX.4.2|",
        "Alder@ALPHA A1 bought 300 at 10.01",
        "Violation: ",
        "checks passed",
    ]
    assert re.search(".*".join(map(re.escape, in_order)), said), result.stdout
    assert said.count("imbalance 300 to buy") == 1  # though it was broadcast 43 times
    assert not list(tmp_path.iterdir())


def test_the_demo_fails_at_the_rule_that_the_venue_breaks(tmp_path, monkeypatch):
    broken = tmp_path / "day.yaml"
    broken.write_text(f"rules: {{price_setter: false}}\n{demo.DAY.read_text()}")
    monkeypatch.setattr(demo, "DAY", broken)
    monkeypatch.setattr(demo, "configure_logs", lambda level: None)
    app = typer.Typer()
    app.command()(demo.demo)

    result = CliRunner().invoke(app)

    assert result.exit_code == 1
    assert re.findall(r"^\d+\. .*", result.stdout, re.MULTILINE)[-1].endswith("who goes first")
    assert "Cedar2 expected Fill" in result.stderr
    assert "passed" not in result.stdout
