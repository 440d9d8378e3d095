"""What a user would write instead: a QuickFIX acceptor that acknowledges and fills, with no book.

python -m benchmarks.baseline DIRECTORY PORT
"""

import signal
import sys

import quickfix as fix

from exchange_sim import resources


class Filler(fix.Application):
    def __init__(self):
        super().__init__()
        self.count = 0

    def ignore(self, *details):
        pass

    onCreate = onLogon = onLogout = toAdmin = toApp = fromAdmin = ignore

    def fromApp(self, order, session_id):
        client_id, symbol, side, quantity, price = map(order.getField, (11, 55, 54, 38, 44))
        self.count += 1
        for status in (fix.OrdStatus_NEW, fix.OrdStatus_FILLED):
            filled = status == fix.OrdStatus_FILLED
            report = fix.Message()
            report.getHeader().setField(fix.MsgType(fix.MsgType_ExecutionReport))
            report.setField(fix.OrderID(str(self.count)))
            report.setField(fix.ExecID(f"{self.count}-{status}"))
            report.setField(fix.ExecTransType(fix.ExecTransType_NEW))
            report.setField(fix.ExecType(status))
            report.setField(fix.OrdStatus(status))
            report.setField(fix.ClOrdID(client_id))
            report.setField(fix.Symbol(symbol))
            report.setField(fix.Side(side))
            report.setField(fix.OrderQty(float(quantity)))
            report.setField(fix.LeavesQty(0 if filled else float(quantity)))
            report.setField(fix.CumQty(float(quantity) if filled else 0))
            report.setField(fix.AvgPx(float(price) if filled else 0))
            if filled:
                report.setField(fix.LastShares(float(quantity)))
                report.setField(fix.LastPx(float(price)))
            fix.Session.sendToTarget(report, session_id)


def main(directory, port):
    options = fix.Dictionary()
    for key, value in {
        "ConnectionType": "acceptor",
        "SocketAcceptPort": port,
        "SocketReuseAddress": "Y",
        "SocketNodelay": "Y",
        "AllowedRemoteAddresses": "127.0.0.1",  # it listens on every interface
        "NonStopSession": "Y",
        "FileStorePath": directory,
        "UseDataDictionary": "Y",
        "DataDictionary": str(resources.dictionary_path("FIX.4.2")),
    }.items():
        options.setString(key, value)
    settings = fix.SessionSettings()
    settings.set(options)
    settings.set(fix.SessionID("FIX.4.2", "TSXV", "B0"), options)
    application, store = Filler(), fix.FileStoreFactory(settings)
    acceptor = fix.SocketAcceptor(application, store, settings)
    acceptor.start()
    print("ready", flush=True)
    signal.pause()


if __name__ == "__main__":
    main(*sys.argv[1:])
