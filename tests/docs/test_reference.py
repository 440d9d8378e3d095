"""The manual's tables and links agree with the code."""

import re
from typing import get_args

import pytest

from exchange_sim import __version__
from exchange_sim.control.app import create_app
from exchange_sim.gateway.session.faults import FaultKind
from exchange_sim.market.model.listing import State
from exchange_sim.market.model.rejections import RejectReason
from exchange_sim.scripts.importing import routes as import_routes
from tests.support.paths import ROOT

PAGES = [
    *(ROOT / name for name in ("README.md", "CONTRIBUTING.md", "CHANGELOG.md")),
    *sorted((ROOT / "docs").rglob("*.md")),
]


def page(name):
    return (ROOT / "docs" / name).read_text()


def test_rejection_numbers():
    rows = re.findall(r"^\| (\d{3}) \| `(\w+)` \|", page("fix.md"), re.MULTILINE)

    assert [(int(number), name) for number, name in rows] == [
        (r.value, r.name) for r in RejectReason
    ]


def test_routes_faults_and_states():
    text = page("control-api.md")
    paths = create_app(None, [import_routes.router]).openapi()["paths"]

    routes = {f"{method.upper()} {path}" for path in paths for method in paths[path]}

    assert set(re.findall(r"^\| `([A-Z]+ /\S+)`", text, re.MULTILINE)) == routes
    assert set(re.findall(r"^\| `([a-z_]+)` \|", page("faults.md"), re.MULTILINE)) >= set(FaultKind)
    assert all(f"`{state}`" in text for state in get_args(State))


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", path.read_text()):
        linked = path.parent / target if target else path
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_every_column_has_a_heading_and_every_row_has_every_column(path):
    prose = re.sub(r"```.*?```", "", path.read_text(), flags=re.DOTALL)

    for table in re.findall(r"(?:^\|.*\n)+", prose, re.MULTILINE):
        headings, *rows = (re.split(r"(?<!\\)\|", line)[1:-1] for line in table.splitlines())
        assert all(heading.strip() for heading in headings), headings
        assert [row for row in rows if len(row) != len(headings)] == []


def test_the_changelog_starts_with_this_release():
    releases = re.findall(r"^## (\S+)", (ROOT / "CHANGELOG.md").read_text(), re.MULTILINE)

    assert releases[0] == __version__


def test_contributing_names_targets_that_exist():
    named = set(re.findall(r"`make ([\w-]+)", (ROOT / "CONTRIBUTING.md").read_text()))
    targets = set(re.findall(r"^([\w-]+):", (ROOT / "Makefile").read_text(), re.MULTILINE))

    assert {"test", "test-all", "schema"} <= named <= targets


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text()

    assert [path.name for path in PAGES[1:] if f"{path.name})" not in readme] == []
