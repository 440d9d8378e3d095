"""The example router routes, and each routing bug fails the case meant for it."""

import re
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from importlib import import_module
from operator import itemgetter

import pytest

from exchange_sim.certification.catalogue import CASES
from tests.support.routers import RUN, Router, certifying_venue, example_router, verdicts

pytestmark = pytest.mark.slow

SmartRouter = import_module("router_routing").SmartRouter
ROUTING = [name for name, case in CASES.items() if "routing" in case.features]


class TakesOneLevelAtATime(SmartRouter):
    """Another correct strategy. It takes unprotected prices too."""

    def levels(self, symbol, kind):
        self.protected = set(self.marketplaces)
        return sorted(super().levels(symbol, kind), key=itemgetter(0), reverse=kind == "0")[:1]


class DoesNotWaitForItsFirstQuotes(SmartRouter):
    """Also correct. It routes on what it has, and its subscriptions take a moment to go out."""

    def do_subscribe(self, intent):
        if self.books:
            super().do_subscribe(intent)
            return
        late = (partial(super().do_subscribe, intent), None)
        threading.Timer(0.5, self.work.put, [late]).start()


class ReadsMarketDataOnSessionsOfItsOwn(SmartRouter):
    """Also correct. It logs on to them only when it is first told to follow a symbol."""

    feeds = None

    def do_subscribe(self, intent):
        self.feeds = self.feeds or {}
        for each in intent["marketplaces"]:
            name, comp_id = each["marketplace"], f"{each['sender_comp_id']}-DATA"
            self.marketplaces[name] = self.router(each["sender_comp_id"], name)
            if each["protected"]:
                self.protected.add(name)
            if (name, intent["symbol"]) not in self.books:
                self.books[name, intent["symbol"]] = None
                feed = self.router(comp_id, name)
                self.feeds[feed] = self.marketplaces[name]
                if not feed.session:
                    feed.log_on()
                while not feed.session.isLoggedOn():
                    time.sleep(0.02)
                entries = {267: [{269: "0"}, {269: "1"}], 146: [{55: intent["symbol"]}]}
                feed.send("V", {262: f"MD{next(self.numbers)}", 263: 1, 264: 0, 265: 1} | entries)

    def on_message(self, router, pairs):
        super().on_message((self.feeds or {}).get(router, router), pairs)


class SeesOnlyTheTopOfEachBook(SmartRouter):
    """It takes each book's best level, and sends the remainder to its home market."""

    def sweep(self, terms, quantity):
        takes = super().sweep(terms, quantity)
        if takes and (remainder := quantity - sum(size for size, _ in takes.values())):
            home = next(iter(self.marketplaces))
            takes[home] = (takes.get(home, (0,))[0] + remainder, terms["price"])
        return takes

    def levels(self, symbol, kind):
        best = {}
        for level in sorted(
            super().levels(symbol, kind), key=lambda each: each[0], reverse=kind == "0"
        ):
            best.setdefault(level[1], level)
        return list(best.values())


class RoutesOnStaleQuotes(SmartRouter):
    """It brings its books up to date only when it is told to follow a symbol."""

    backlog = ()

    def do_subscribe(self, intent):
        for update in vars(self).pop("backlog", ()):
            super().on_update(*update)
        super().do_subscribe(intent)

    def on_update(self, book, entry):
        self.backlog += ((book, entry),)


class ReroutesAWholeChildThatMissed(SmartRouter):
    def remainder(self, parent):
        orders = [child.order for child in parent.children]
        whole = sum(each.filled for each in orders if each.filled == each.terms["quantity"])
        return parent.terms["quantity"] - whole


class RoutesToADeadMarketplace(SmartRouter):
    def on_marketplace_lost(self, name):
        self.lost = name

    def do_subscribe(self, intent):
        super().on_marketplace_lost(vars(self).pop("lost", None))
        super().do_subscribe(intent)


class PostsAtHomeRegardless(SmartRouter):
    """It routes an order only if all of it can trade."""

    def sweep(self, terms, quantity):
        takes = super().sweep(terms, quantity)
        return takes if sum(size for size, _ in takes.values()) == quantity else {}

    def send_child(self, parent, marketplace, quantity, **more):
        more.pop("protection", None)
        super().send_child(parent, marketplace, quantity, **more)


class CancelsOnlyTheFirstChild(SmartRouter):
    def do_cancel(self, intent):
        del self.parents[intent["order"]].children[1:]
        super().do_cancel(intent)


class SendsAMocToTheBestQuote(SmartRouter):
    def send_child(self, parent, marketplace, quantity, **more):
        marketplace = "ALPHA" if more.get("duration") == "close" else marketplace
        super().send_child(parent, marketplace, quantity, **more)


EXPECTED = {
    SmartRouter: {},
    TakesOneLevelAtATime: {},
    DoesNotWaitForItsFirstQuotes: {},
    ReadsMarketDataOnSessionsOfItsOwn: {},
    SeesOnlyTheTopOfEachBook: {"sweep": "through.* Levels below the top of a book"},
    RoutesOnStaleQuotes: {"moved_quote": "through.* the router's quotes are stale"},
    ReroutesAWholeChildThatMissed: {
        "missed_child": r"overfilled: it is for 1,000, .* 1,200 filled"
    },
    RoutesToADeadMarketplace: {"outage": "routed to ALPHA while it was down"},
    PostsAtHomeRegardless: {"post_without_locking": "lock"},
    CancelsOnlyTheFirstChild: {"cancel_parent": "each needs a cancel"},
    SendsAMocToTheBestQuote: {"routing_a_moc": "a MOC order goes to TSXV"},
}


def route(number, smart_router):
    """QuickFIX keeps one list of sessions for the process, so each run has its own CompID."""
    sessions = [
        {"comp_id": f"SOR{number}", "broker": 7, "marketplace": name}
        for name in ("TSXV", "ALPHA", "OMEGA")
    ]
    sessions += [
        each | {"comp_id": f"SOR{number}-DATA", "role": "market_data"} for each in sessions
    ]
    marketplaces = [{"comp_id": "ALPHA"}, {"comp_id": "OMEGA", "protected": False}]
    # The window is wide because the machine may be busy.
    with certifying_venue(
        sessions=sessions, marketplaces=marketplaces, sweep_window_ms=3_000
    ) as venue:
        venue.api("POST", RUN, {"cases": ROUTING, "features": ["order_state"], "time_limit_s": 10})
        example_router.main(["--url", venue.url, "--heartbeat", "30"], Router, smart_router)
        return verdicts(venue.api("GET", RUN))


@pytest.fixture(scope="module")
def runs():
    with ThreadPoolExecutor(len(EXPECTED)) as pool:
        return {each: pool.submit(route, number, each) for number, each in enumerate(EXPECTED)}


@pytest.mark.parametrize("smart_router", EXPECTED)
def test_a_smart_router_fails_only_where_its_bug_is(runs, smart_router):
    found, expected = runs[smart_router].result(), EXPECTED[smart_router]

    not_passed = {name: why for name, (state, why) in found.items() if state != "passed"}
    assert list(found) == ROUTING and not_passed.keys() == expected.keys(), not_passed
    for name, pattern in expected.items():
        assert found[name][0] == "failed" and re.search(pattern, not_passed[name]), not_passed
