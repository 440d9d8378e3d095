"""The example router, and a venue that certifies it, for tests in this process."""

import sys
import time
from contextlib import contextmanager
from importlib import import_module

from exchange_sim.certification.routes import routers
from exchange_sim.resources import CONFIG
from tests.support.venues import venue_in_thread
from tests.support.wire import TIMEOUT_S

RUN = "/api/certification"
SCRIPT = CONFIG / "clients" / "example_router.py"
SESSIONS = [{"comp_id": "ROUTER", "broker": 7}]

sys.path.append(str(SCRIPT.parent))
example_router = import_module("example_router")
Router = example_router.Router


@contextmanager
def certifying_venue(**changes):
    with venue_in_thread(routers, **({"sessions": SESSIONS} | changes)) as venue:
        yield venue


def wait_for_run(venue, condition=lambda run: run["state"] == "finished"):
    deadline = time.monotonic() + 3 * TIMEOUT_S
    while not condition(run := venue.api("GET", RUN)):
        assert time.monotonic() < deadline, run
        time.sleep(0.01)
    return run


def verdicts(run):
    return {case["name"]: (case["state"], case["explanation"]) for case in run["cases"]}


def certify(router_class, *cases, time_limit_s=TIMEOUT_S, features=(), arguments=(), **changes):
    """Each case's verdict and explanation. `changes` are to the venue's settings."""
    with certifying_venue(**changes) as venue:
        plan = {"cases": cases, "features": features, "time_limit_s": time_limit_s}
        venue.api("POST", RUN, plan)
        arguments = ["--url", venue.url, "--heartbeat", "30", *map(str, arguments)]
        status = example_router.main(arguments, router_class)
        run = venue.api("GET", RUN)
    assert status == (0 if run["passed"] else 1)
    return verdicts(run)
