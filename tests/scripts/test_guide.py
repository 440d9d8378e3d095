"""The guide's example passes, and fails as the guide shows."""

import re
import shlex
import sys

from tests.support.paths import ROOT

GUIDE = (ROOT / "docs" / "guides" / "test-an-oms.md").read_text()


def block(language):
    return re.search(f"```{language}\n(.*?)```", GUIDE, re.DOTALL)[1]


def test_the_example(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "config").symlink_to(ROOT / "config")
    command = block("console").splitlines()[0].replace("python", sys.executable)
    arguments = shlex.split(command.removeprefix("$ exchange-sim run"))

    (tmp_path / "race.yaml").write_text(block("yaml"))
    passing = run(*arguments)
    (tmp_path / "race.yaml").write_text(block("yaml").replace("OrderQty: 400", "OrderQty: 1000"))
    failing = run(*arguments)

    assert (passing.exit_code, "1 passed in" in passing.output) == (0, True), passing.output
    assert block("text") in failing.output.replace("\n    ", "\n")
