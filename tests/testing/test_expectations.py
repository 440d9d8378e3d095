"""What a test can expect of a client, and what it is shown when that fails."""

import re
from decimal import Decimal
from threading import Timer

import pytest

from exchange_sim.testing.client import ControlError
from exchange_sim.testing.process import private_venue
from tests.support.venues import Trader


@pytest.fixture
def venue():
    with private_venue({}, print) as started:
        yield started


@pytest.fixture
def router(venue):
    with Trader(venue.fix_port) as client:
        client.logon()
        yield client


def test_expect_waits_matches_as_a_script_does_and_takes_each_message_once(venue, router):
    venue.wait_for_logon("BROKER7")
    venue.expect("BROKER7", "Logon", HeartBtInt="<any>")
    later = Timer(0.1, router.order, ("a$b", 1, 300, "10.00", "1=Été"))
    later.start()

    order = venue.expect("BROKER7", "D", 60, Side="Buy", Price=Decimal(10), StopPx=None)
    later.join()
    venue.sell("ABC", 100)
    venue.expect("BROKER7", "Fill", ClOrdID=order[11], LastQty=100, ExecID="<capture fill>")
    venue.bust(venue.trades()[0].trade_id)
    venue.expect("BROKER7", "Busted", ExecRefID="$fill")
    venue.expect_nothing("BROKER7", timeout=0)

    assert (order["ClOrdID"], order["Account"], order.direction) == ("a$b", "Été", "in")
    assert [each["LastQty"] for each in venue.messages("BROKER7", "Fill")] == ["100"]
    assert [each.name for each in venue.messages()][:2] == ["Logon", "Logon"]
    with pytest.raises(AssertionError, match="but none came"):
        venue.expect("BROKER7", "NewOrderSingle", timeout=0)


def test_what_fails(venue, router):
    router.order("a", 1, 300, "10.00")
    router.order("b", 1, 300, "10.00", "4999=x")

    with pytest.raises(AssertionError) as failure:
        venue.expect("BROKER7", "NewOrderSingle", timeout=0, ClOrdID="a", OrderQty=400)
    assert re.search(r"! OrderQty \(38\) +400 +300", str(failure.value))
    with pytest.raises(AssertionError, match="nothing more on BROKER7, but got NewOrderSingle"):
        venue.expect_nothing("BROKER7")
    with pytest.raises(AssertionError, match=r"Tag \(4999\) is 'x'"):
        venue.expect_no_rejects()
    with pytest.raises(AssertionError, match="but none came"):
        venue.expect("BROKER9", "NewOrderSingle", timeout=0)
    with pytest.raises(AssertionError, match="BROKER9 did not log on"):
        venue.wait_for_logon("BROKER9", timeout=0)
    venue.expect("BROKER7", "Reject", RefTagID=4999)
    venue.expect_no_rejects()


def test_a_slip_of_the_keyboard_cannot_pass(venue):
    with pytest.raises(ControlError, match="BROKER77"):
        venue.expect_nothing("BROKER77")
    with pytest.raises(ValueError, match="the nearest is OrderCancelRequest"):
        venue.expect_nothing("BROKER7", "OrderCancelReqest")
    with pytest.raises(ValueError, match="the nearest is Price"):
        venue.expect_nothing("BROKER7", "D", Prise=1)
    with pytest.raises(TypeError, match="timeout="):
        venue.expect_nothing("BROKER7", 0.5)


def test_an_aimed_fault(venue, router):
    venue.fault("BROKER7", "reject_order", skip=1, match={54: "Buy"}, text="No", ord_rej_reason=3)

    for client_id, side, price in (("a", 1, "9.00"), ("b", 2, "11.00"), ("c", 1, "9.00")):
        router.order(client_id, side, 100, price)

    [rejected] = venue.messages("BROKER7", "Rejected")
    assert (rejected[11], rejected["Text"], rejected["OrdRejReason"]) == ("c", "No", "3")


def test_other_marketplaces():
    sessions = [
        {"comp_id": "BROKER7", "broker": 7},
        {"comp_id": "BROKER7", "broker": 7, "marketplace": "ALPHA"},
    ]
    settings = {"marketplaces": [{"comp_id": "ALPHA"}], "sessions": sessions}
    with private_venue(settings, print) as venue, Trader(venue.fix_port) as router:
        router.logon()
        offer = venue.sell("ABC", 300, "10.01", marketplace="ALPHA")
        venue.sell("ABC", 300, "10.02")
        router.order("a", 1, 100, "10.02")

        assert [(each.kind, each.client_id) for each in venue.violations()] == [
            ("trade_through", "a")
        ]
        assert venue.book("ABC", marketplace="ALPHA").asks[0].price == venue.nbbo("ABC").ask
        assert (len(venue.trades()), venue.trades(marketplace="ALPHA")) == (1, [])
        venue.expect_nothing("BROKER7", timeout=0, marketplace="ALPHA")
        venue.outage("ALPHA")
        assert venue.nbbo("ABC").ask == Decimal("10.02")
        venue.restore("ALPHA")
        assert venue.cancel(offer.order_id, marketplace="ALPHA").status == "cancelled"


def test_violations_include_an_order_that_is_still_on_its_way():
    sessions = [{"comp_id": "BROKER7", "broker": 7, "marketplace": "ALPHA"}]
    settings = {"marketplaces": [{"comp_id": "ALPHA", "latency_ms": 400}], "sessions": sessions}
    with (
        private_venue(settings, print) as venue,
        Trader(venue.fix_port, "BROKER7", "ALPHA") as router,
    ):
        router.logon()
        venue.sell("ABC", 300, "10.01")
        venue.sell("ABC", 300, "10.02", marketplace="ALPHA")
        router.order("a", 1, 100, "10.02")

        assert [each.kind for each in venue.violations()] == ["trade_through"]
