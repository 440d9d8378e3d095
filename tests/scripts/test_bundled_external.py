"""Each bundled script for the user's system passes the example OMS, and fails a matching bug."""

import shlex
import sys
from pathlib import Path

import pytest

from exchange_sim.resources import CONFIG
from exchange_sim.scripts.load import BUNDLED_SCRIPTS

FOLDER = BUNDLED_SCRIPTS / "external"
EXAMPLE = shlex.join([sys.executable, str(CONFIG / "clients" / "example_oms.py")])
BUGGY = shlex.join([sys.executable, str(Path(__file__).with_name("buggy_oms.py"))])

POSITION = "differs in OrderQty (38)"
DEAD_ORDER = "differs in OrigClOrdID (41)"
NO_CANCEL = "expected OrderCancelRequest from OMS, but that did not happen"
BUGS = {
    "amendment-chain": ("keeps_first_id", DEAD_ORDER),
    "business-reject": ("ignores_35=j", DEAD_ORDER),
    "bust-after-partial-fill": ("ignores_busts", POSITION),
    "cancel-refused": ("cancelled_once_asked", NO_CANCEL),
    "corrected-fill": ("ignores_corrections", POSITION),
    "end-of-day": ("ignores_unasked_cancels", DEAD_ORDER),
    "fill-beats-cancel": ("cancelled_once_asked", POSITION),
    "fill-before-cancel-ack": ("cancelled_once_asked", POSITION),
    "fill-before-replace-ack": ("forgets_fills_when_amended", POSITION),
    "fill-while-away": ("resets_at_each_logon", POSITION),
    "firm-up": ("wrong_invitation", "differs in InvitationID"),
    "gap-in-fills": ("ignores_resent_reports", POSITION),
    "garbled-fill": ("ignores_resent_reports", POSITION),
    "halt-with-orders-open": ("halt_cancels", NO_CANCEL),
    "ioc-remainder": ("ignores_unasked_cancels", DEAD_ORDER),
    "late-firm-up": ("ignores_rejections", DEAD_ORDER),
    "moc-cut-off": ("ignores_phases", POSITION),
    "moc-remainder": ("ignores_unasked_cancels", DEAD_ORDER),
    "order-during-halt": ("ignores_halts", "expected nothing more from OMS"),
    "order-rejected": ("ignores_rejections", DEAD_ORDER),
    "partial-fills": ("books_cum_qty", POSITION),
    "reject-after-replace": ("amended_once_asked", DEAD_ORDER),
    "session-reject": ("ignores_35=3", DEAD_ORDER),
    "unsolicited-cancel": ("ignores_unasked_cancels", DEAD_ORDER),
}


def test_each_script_has_a_bug_to_catch():
    assert {path.stem for path in FOLDER.iterdir()} == BUGS.keys()


@pytest.mark.slow
def test_the_example_passes_in_fix_44(run):
    outcome = run("-k", "bust-after", "--exec", EXAMPLE, "--external", "fix_version=FIX.4.4")

    assert (outcome.exit_code, "1 passed in" in outcome.output) == (0, True), outcome.output


@pytest.mark.slow
def test_the_example_passes_them_all(run):
    outcome = run("--exec", EXAMPLE, "--timeout", 30)

    assert f"{len(BUGS)} passed in" in outcome.output, outcome.output


@pytest.mark.slow
@pytest.mark.parametrize("name", BUGS)
def test_a_planted_bug_fails_its_script(run, name):
    bug, said = BUGS[name]
    waits = ("--timeout", 4 if said == NO_CANCEL else 30, "--logon-timeout", 60)

    outcome = run(FOLDER / f"{name}.yaml", "--exec", f"{BUGGY} {bug}", *waits)

    assert (outcome.exit_code, said in outcome.output) == (1, True), outcome.output
