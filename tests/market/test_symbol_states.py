"""What each state accepts, as a client finds it, and who may change a state."""

import re

import pytest

from exchange_sim.market.book.symbol_states import StateError, move
from tests.support.market import CLOSE, Floor
from tests.support.paths import ROOT

REQUESTS = {
    "limit": {},
    "ioc": {"duration": "ioc"},
    "fok": {"duration": "fok"},
    "cross": {"cross": "vwap"},
    "on-open": {"duration": "open"},
    "loc": CLOSE,
    "conditional": {"conditional": "conditional"},
}
BEFORE_A_CALL = "limit on-open loc conditional cancel"
# The time, and what is taken then: while trading, and while halted.
STATES = {
    "pre_open": ("09:00", BEFORE_A_CALL, BEFORE_A_CALL),
    "opening_delayed": ("09:45", BEFORE_A_CALL, BEFORE_A_CALL),
    "continuous": ("10:00", "limit ioc fok cross loc conditional cancel", BEFORE_A_CALL),
    "price_extension": ("16:05", "loc", "loc"),
    "closed": ("16:12", "cancel", "cancel"),
    "extended": ("16:20", "limit ioc fok cross cancel", "limit cancel"),
}


@pytest.mark.parametrize("halt", [None, "halt", "full"])
@pytest.mark.parametrize("state", STATES)
def test_what_each_state_accepts(state, halt):
    at, trading, halted = STATES[state]
    market = Floor(at="08:00")
    resting = market.buy(100, "5.00")
    if state == "opening_delayed":
        market.buy(100_000)
    elif state == "price_extension":
        market.sell(100, "10.50")
        market.buy(100, **CLOSE)
    market.to(at)
    assert market.listing.state == state
    if halt:
        market.halt(full=halt == "full")

    taken = [
        name for name, terms in REQUESTS.items() if not market.sell(6_000, "10.00", **terms).reason
    ]
    taken += [] if resting.cancel() else ["cancel"]

    only_cancels = "cancel" if "cancel" in trading else ""
    assert " ".join(taken) == {None: trading, "halt": halted, "full": only_cancels}[halt]


def test_a_change_that_a_state_does_not_have_is_a_fault(market):
    with pytest.raises(StateError, match="ABC is continuous, which has no extended_session"):
        move(market.listing, "extended_session")


def test_one_module_assigns_a_symbols_state():
    assigns = re.compile(r"listing\.stage(, [\w.]+)* = ")
    sources = (ROOT / "exchange_sim").rglob("*.py")

    assert [p.name for p in sources if assigns.search(p.read_text("utf-8"))] == ["symbol_states.py"]
