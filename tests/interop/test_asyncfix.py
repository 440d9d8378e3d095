"""asyncfix, on FIX 4.4, validating with the venue's dictionary and tracking its own orders."""

import asyncio

import pytest
from asyncfix import AsyncFIXClient, FIXMessage, FMsg, FTag, Journaler
from asyncfix.protocol import FIXNewOrderSingle, FIXProtocol44, FIXSchema, FOrdSide, FOrdStatus

from exchange_sim.resources import dictionary_path
from tests.support.venues import venue_in_thread
from tests.support.wire import TIMEOUT_S

pytestmark = pytest.mark.interop


class Client(AsyncFIXClient):
    def __init__(self, port):
        protocol = FIXProtocol44()
        # asyncfix does not take its repeating groups from the dictionary.
        protocol.repeating_groups = protocol.repeating_groups | {"382": ["375"]}
        super().__init__(protocol, "BROKER9", "TSXV", Journaler(), "127.0.0.1", port)
        self.schema = FIXSchema(str(dictionary_path("FIX.4.4")))
        self.logged_on = asyncio.Event()
        self._received = asyncio.Queue()

    async def on_connect(self):
        await self.send(FIXMessage(FMsg.LOGON, {FTag.EncryptMethod: 0, FTag.HeartBtInt: 30}))

    async def on_logon(self, is_healthy):
        self.logged_on.set()

    async def on_message(self, msg):
        self._received.put_nowait(msg)

    async def send(self, message):
        self.schema.validate(message)
        await self.send_msg(message)

    async def update(self, order):
        """Give the order its next report, and return what asyncfix then believes of it."""
        report = await asyncio.wait_for(self._received.get(), TIMEOUT_S)
        self.schema.validate(report)
        order.process_execution_report(report)
        return order.status, order.cum_qty, order.leaves_qty


@pytest.mark.parametrize("version", ["FIX.4.2", "FIX.4.4"])
def test_its_schema_loader_reads_the_dictionary(version):
    assert FIXSchema(str(dictionary_path(version)))["Anonymous"].tag == "6761"


def test_it_fills_amends_cancels_and_recovers_a_gap():
    def sell(quantity):
        order = {"broker": 3, "symbol": "ABC", "side": "sell", "price": "10.00"}
        venue.api("POST", "/api/orders", order | {"quantity": quantity})

    async def trade():
        client = Client(venue.fix_port)
        await client.connect()
        await asyncio.wait_for(client.logged_on.wait(), TIMEOUT_S)
        order = FIXNewOrderSingle("bid", "ABC", FOrdSide.BUY, price=10.0, qty=500)
        request = order.new_req()
        again = FIXMessage(FMsg.NEWORDERSINGLE, dict(request.tags))

        await client.send(request)
        assert await client.update(order) == (FOrdStatus.NEW, 0, 500)
        sell(100)
        assert await client.update(order) == (FOrdStatus.PARTIALLY_FILLED, 100, 400)
        await client.send(again)  # a duplicate ClOrdID must not kill the live order
        assert await client.update(order) == (FOrdStatus.PARTIALLY_FILLED, 100, 400)
        await client.send(order.replace_req(qty=600))
        assert await client.update(order) == (FOrdStatus.PARTIALLY_FILLED, 100, 500)

        venue.api("POST", "/api/sessions/BROKER9/faults", {"kind": "drop"})
        sell(100)
        sell(200)
        assert await client.update(order) == (FOrdStatus.PARTIALLY_FILLED, 200, 400)
        assert await client.update(order) == (FOrdStatus.PARTIALLY_FILLED, 400, 200)

        await client.send(order.cancel_req())
        assert await client.update(order) == (FOrdStatus.CANCELED, 400, 0)

    with venue_in_thread() as venue:
        asyncio.run(trade())

        assert venue.api("GET", "/api/messages", msg_type="2")["messages"]
        assert venue.api("GET", "/api/messages", msg_type="3")["messages"] == []
