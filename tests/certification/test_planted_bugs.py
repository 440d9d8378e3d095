"""Each planted bug fails the case meant for it, by name, and no case that does not provoke it."""

import re

import pytest

from exchange_sim.certification.intents import INTENT
from tests.certification.planted.bench import grade_all
from tests.certification.planted.catalogue import BUGS
from tests.certification.planted.correct_variants import CORRECT

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def graded(request):
    """A whole run of the plan `full` for each router that this test session has selected."""
    chosen = [
        each.callspec.params for each in request.session.items if each.module is request.module
    ]
    return grade_all([each["bug"].router if "bug" in each else each["router"] for each in chosen])


def run_of(graded, router):
    if isinstance(graded[router], Exception):
        raise graded[router]
    return graded[router]


@pytest.mark.parametrize("router", CORRECT)
def test_a_correct_router_passes_every_case(graded, router):
    run = run_of(graded, router)

    assert run.not_passed == {} and len(run.verdicts) > 80
    for instruction in run.instructions:
        INTENT.validate_python(instruction.intent)


@pytest.mark.parametrize("bug", BUGS, ids=lambda bug: bug.router.__name__)
def test_a_planted_bug_is_caught_and_named(graded, bug):
    run = run_of(graded, bug.router)

    assert set(run.not_passed) == {bug.case, *bug.also}, run.not_passed
    assert {run.verdicts[case] for case in run.not_passed} == {"failed"}
    assert re.search(bug.says, run.not_passed[bug.case]), run.not_passed[bug.case]
