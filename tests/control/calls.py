"""Shorthand that the API's tests share."""

import time

from tests.support.venues import Trader
from tests.support.wire import TIMEOUT_S

LINKED = {
    "marketplaces": [{"comp_id": "ALPHA"}, {"comp_id": "OMEGA", "protected": False}],
    "sessions": [
        {"comp_id": "BROKER7", "broker": 7, "broadcasts": False},
        {
            "name": "A7",
            "comp_id": "BROKER7",
            "broker": 7,
            "marketplace": "ALPHA",
            "broadcasts": False,
        },
    ],
}
# Enough work on each day that a jump of a year outlasts any test.
SLOW_DAYS = {
    "symbols": [{"symbol": f"S{n}", "prior_close": "10.00", "moc": True} for n in range(300)]
}


def place(venue, side, quantity, price=None, broker=3, **terms):
    order = {"broker": broker, "symbol": "ABC", "side": side, "quantity": quantity, "price": price}
    return venue.api("POST", "/api/orders", order | terms)


def refused(venue, method, path, body=None):
    response = venue.http.request(method, path, json=body)
    return response.status_code, response.json()["detail"]


def log_on_to(stack, venue, target, comp_id="BROKER7"):
    client = stack.enter_context(Trader(venue.fix_port, comp_id, target))
    client.logon()
    return client


def eventually(read):
    deadline = time.monotonic() + TIMEOUT_S
    while not (value := read()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return value
