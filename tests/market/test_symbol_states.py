"""What each state accepts, as a client finds it, and who may change a state."""

import re
from contextlib import nullcontext

import pytest

from exchange_sim.market.book.symbol_states import StateError, move
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.order_entry.validation import check_open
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


@pytest.mark.parametrize(
    ("at", "terms", "said"),
    [
        ("06:00", {}, "it takes orders from 07:00:00"),
        ("09:00", {"duration": "fok"}, "An FOK order must trade at once, and ABC has not opened"),
        ("09:00", {"cross": "regular"}, "A cross must trade at once"),
        ("09:00", {"conditional": "firm_up", "invitation": "I1"}, "No invitation I1 is open"),
        ("10:00", {"duration": "open"}, "ABC has opened"),
        ("16:05", {}, "takes only cancels until the extended session at 16:15:00"),
        ("16:05", {"conditional": "conditional"}, "taken from 07:00:00 to 16:00:00"),
        ("16:20", {"duration": "open"}, "On-open orders do not trade in the extended session"),
        ("16:20", {"dark": True, "peg": "midpoint"}, "Pegged orders do not trade"),
        ("16:20", {"stop_price": "10.00"}, "On-stop orders do not trade"),
    ],
)
def test_a_rejection_says_what_the_state_does_take(at, terms, said):
    assert said in Floor(at=at).buy(10_000, "10.00", **terms).text


def test_a_price_extension_has_its_own_rejection():
    market = Floor()
    market.buy(100, "9.50")
    market.sell(100, **CLOSE)
    market.to("16:05")

    assert market.buy(100, "9.50").reason == RejectReason.PRICE_EXTENSION


def test_a_marketplace_with_no_calls_is_closed_until_continuous_trading():
    rejected = Floor("lit", at="09:00").buy(100, "10.00")

    assert rejected.reason == RejectReason.MARKET_CLOSED
    assert "it takes orders from 09:30:00" in rejected.text


def test_a_symbol_that_had_no_closing_call_says_why_it_has_no_extended_session():
    market = Floor()
    market.halt()
    market.to("16:20")
    market.resume()

    assert "it had no closing call" in market.buy(100, "10.00").text


@pytest.mark.parametrize(("at", "is_open"), [("10:00", True), ("16:05", False)])
def test_check_open_tells_whether_a_limit_order_would_be_taken(at, is_open):
    with nullcontext() if is_open else pytest.raises(RejectionError, match="has closed"):
        check_open(Floor(at=at).market.book("ABC"))
