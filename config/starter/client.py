"""A small QuickFIX client: log on with client.cfg, buy at the market, and print the reports.

Run it with a Python that has `quickfix`, such as the one that exchange-sim is installed in.
"""

import argparse
import queue
import sys
import uuid
from pathlib import Path

import quickfix as fix


class Buyer(fix.Application):
    """QuickFIX calls these methods on its own thread. How it all ended goes to `outcome`."""

    def __init__(self, symbol, quantity):
        super().__init__()
        self.symbol, self.quantity = symbol, quantity
        self.client_id = uuid.uuid4().hex[:20]  # the venue rejects a ClOrdID that it has seen today
        self.sent = False
        self.outcome = queue.Queue()

    def onLogon(self, session_id):
        print(f"Logged on: {session_id.toString()}")
        if self.sent:  # a reconnection must not buy twice
            return
        self.sent = True
        order = fix.Message()
        order.getHeader().setField(fix.MsgType(fix.MsgType_NewOrderSingle))
        order.setField(fix.ClOrdID(self.client_id))
        order.setField(fix.Symbol(self.symbol))
        order.setField(fix.Side(fix.Side_BUY))
        order.setField(fix.OrderQty(self.quantity))
        order.setField(fix.OrdType(fix.OrdType_MARKET))
        order.setField(fix.TransactTime())
        fix.Session.sendToTarget(order, session_id)

    def fromApp(self, message, session_id):
        fields = fields_of(message)
        if fields["35"] != fix.MsgType_ExecutionReport or fields.get("11") != self.client_id:
            return  # such as the venue's broadcasts of phases and imbalances
        status = fields["39"]
        if status in (fix.OrdStatus_REJECTED, fix.OrdStatus_CANCELED):
            self.outcome.put(f"The order ended unfilled: {fields.get('58')}")
        elif float(fields.get("32", 0)):  # FIX 4.2 has LastShares=0 on a report that is no fill
            print(f"Filled {fields['32']} {self.symbol} at {fields['31']}, {fields['151']} left")
        elif fields["150"] == fix.ExecType_NEW:
            print(f"Accepted as order {fields['37']}")
        if status == fix.OrdStatus_FILLED:
            self.outcome.put(None)

    def fromAdmin(self, message, session_id):
        fields = fields_of(message)
        if fields["35"] in (fix.MsgType_Reject, fix.MsgType_Logout):
            self.outcome.put(f"The venue says: {fields.get('58', 'Logout')}")

    def onCreate(self, session_id):
        pass

    def onLogout(self, session_id):
        pass

    def toAdmin(self, message, session_id):
        pass

    def toApp(self, message, session_id):
        pass


def fields_of(message):
    return dict(field.split("=", 1) for field in message.toString().split("\x01") if "=" in field)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("config", nargs="?", default=Path(__file__).with_name("client.cfg"))
    parser.add_argument("--symbol", default="ABC")
    parser.add_argument("--quantity", type=int, default=100)
    parser.add_argument("--port", type=int, help="in place of the configuration's")
    parser.add_argument("--timeout", type=float, default=15, help="seconds to wait for the fill")
    options = parser.parse_args()

    buyer = Buyer(options.symbol, options.quantity)
    try:
        settings = fix.SessionSettings(str(options.config))
        if options.port:
            (session_id,) = settings.getSessions()
            settings.get(session_id).setInt("SocketConnectPort", options.port)
        store, log = fix.FileStoreFactory(settings), fix.FileLogFactory(settings)
        # In the quickfix-tls build, a plain SocketInitiator does not reconnect after a Logout.
        initiator = fix.ThreadedSocketInitiator(buyer, store, settings, log)
        initiator.start()
    except fix.ConfigError as error:
        return f"{options.config}: {error}"
    try:
        return buyer.outcome.get(timeout=options.timeout)
    except queue.Empty:
        if buyer.sent:
            return "No complete fill yet. Is the market open, and does the venue have [flow]?"
        return "No logon. Is `exchange-sim serve` running? If so, its log says what was wrong."
    finally:
        initiator.stop()


if __name__ == "__main__":
    sys.exit(main())
