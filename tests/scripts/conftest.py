import pytest
import structlog
import typer
from typer.testing import CliRunner

from exchange_sim.cli.run import run as run_command

HEADER = "symbols: {ABC: 10.00}\nbrokers: {A: 2, B: {broker: 3, fix_version: FIX.4.4}}\nsteps:\n"


@pytest.fixture
def run():
    """`exchange-sim run`, in this process."""
    app, logging = typer.Typer(), structlog.get_config()
    app.command()(run_command)
    yield lambda *words: CliRunner().invoke(app, list(map(str, words)), catch_exceptions=False)
    structlog.configure(**logging)


@pytest.fixture
def script(tmp_path):
    """Writes a script whose first step is on line 4. `more` is YAML that follows the steps."""

    def write(*steps, more="", name="script.yaml", header=HEADER):
        path = tmp_path / name
        path.write_text(header + "".join(f"  - {step}\n" for step in steps) + more, "utf-8")
        return path

    return write
