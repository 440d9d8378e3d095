"""jspurefix, with the settings that docs/connecting.md gives and the venue's dictionaries."""

import json
import queue
import re
import subprocess
import threading
from contextlib import contextmanager
from pathlib import Path

import pytest

from exchange_sim.resources import dictionary_path
from tests.support.paths import ROOT
from tests.support.venues import venue_in_thread
from tests.support.wire import TIMEOUT_S

pytestmark = pytest.mark.interop
CLIENT = Path(__file__).with_name("jspurefix") / "client.js"


@contextmanager
def jspurefix(venue, comp_id, version):
    page = (ROOT / "docs" / "connecting.md").read_text("utf-8")
    settings = json.loads(re.search(r"```json\n(.*?)```", page, re.DOTALL)[1])
    settings |= {"SenderCompId": comp_id, "BeginString": version}
    settings["application"]["tcp"]["port"] = venue.fix_port
    settings["application"]["dictionary"] = str(dictionary_path(version))
    command = ["node", CLIENT, json.dumps(settings)]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as node:
        lines = queue.Queue()
        threading.Thread(target=lambda: [*map(lines.put, node.stdout)], daemon=True).start()

        def send(msg_type, **body):
            print(json.dumps({"type": msg_type, "body": body}), file=node.stdin, flush=True)

        def receive():
            return json.loads(lines.get(timeout=3 * TIMEOUT_S))

        try:
            assert receive() == {"ready": True}
            yield send, lambda: receive()["body"]
            node.stdin.close()
            assert node.wait(TIMEOUT_S) == 0
        finally:
            node.kill()


@pytest.mark.parametrize(("comp_id", "version"), [("BROKER7", "FIX.4.2"), ("BROKER9", "FIX.4.4")])
def test_it_fills_amends_cancels_and_recovers_a_gap(comp_id, version):
    def terms(quantity, **more):
        """The shape of the stock layout, in which only FIX 4.4 has components."""
        sized = {"Symbol": "ABC", "OrderQty": quantity}
        if version == "FIX.4.4":
            sized = {"Instrument": {"Symbol": "ABC"}, "OrderQtyData": {"OrderQty": quantity}}
        return sized | {"Side": "1", "OrdType": "2", "Price": 10.0, "HandlInst": "1"} | more

    def sell(quantity):
        order = {"broker": 3, "symbol": "ABC", "side": "sell", "price": "10.00"}
        venue.api("POST", "/api/orders", order | {"quantity": quantity})

    def figures(report):
        return report["ClOrdID"], report["OrdStatus"], report["CumQty"], report["LeavesQty"]

    with venue_in_thread() as venue, jspurefix(venue, comp_id, version) as (send, receive):
        send("D", ClOrdID="ioc", **terms(100, TimeInForce="3", Account="ACCT", Anonymous="Y"))
        accepted = receive()
        assert (accepted["Price"], accepted["Account"], accepted["Anonymous"]) == (10, "ACCT", "Y")
        assert figures(receive()) == ("ioc", "4", 0, 0)

        send("D", ClOrdID="bid", **terms(500))
        assert figures(receive()) == ("bid", "0", 0, 500)
        sell(100)
        assert figures(receive()) == ("bid", "1", 100, 400)
        send("G", ClOrdID="more", OrigClOrdID="bid", **terms(600))
        assert figures(receive()) == ("more", "1", 100, 500)

        venue.api("POST", f"/api/sessions/{comp_id}/faults", {"kind": "drop"})
        sell(100)
        sell(200)
        assert {figures(receive()), figures(receive())} == {
            ("more", "1", 200, 400),
            ("more", "1", 400, 200),
        }

        send("F", ClOrdID="end", OrigClOrdID="more", **terms(600))
        while (report := receive())["StandardHeader"].get("PossDupFlag"):
            pass
        assert figures(report) == ("end", "4", 400, 0)
        assert venue.api("GET", "/api/messages", msg_type="2")["messages"]
        assert venue.api("GET", "/api/messages", msg_type="3")["messages"] == []
