"""A small order management system for scripts to test. It needs only the quickfix package.

    exchange-sim run --exec "python example_oms.py"     # the bundled scripts start it

    exchange-sim run --fix-port 9878 -k bust            # or in one terminal,
    python example_oms.py --port 9878                   # and type each instruction in another

It logs on, and acts on each line of its standard input: the JSON of a script's `tell` step. The
orders are kept by the router in router_session.py.
"""

import argparse
import json
import os
import queue
import shutil
import signal
import sys
import tempfile
import threading
import time
from pathlib import Path

import quickfix
from router_session import Router


class Oms(Router):
    def do_cancel_all(self, intent):
        """Cancel each order that is believed to be open, which shows a script what is believed."""
        for name, order in self.orders.items():
            if order.open:
                self.do_cancel({"order": name})


def parse_options(arguments):
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    add = parser.add_argument
    add("--host", default="127.0.0.1")
    add("--port", type=int, default=9878)
    add("--comp-id", default="OMS")
    add("--target", default="TSXV")
    add("--fix-version", default="FIX.4.2")
    add("--password", default=os.environ.get("EXCHANGE_SIM_PASSWORD"))
    if ready_file := os.environ.get("EXCHANGE_SIM_READY_FILE"):  # set by `run --exec`
        ready = json.loads(Path(ready_file).read_text("utf-8"))
        session = {key: ready["sessions"][0][key] for key in ("comp_id", "target", "fix_version")}
        parser.set_defaults(host=ready["host"], port=ready["fix_port"], **session)
    return parser.parse_args(arguments)


def quickfix_settings(options, directory):
    session_id = quickfix.SessionID(options.fix_version, options.comp_id, options.target)
    values = quickfix.Dictionary()
    for key, value in {
        "ConnectionType": "initiator",
        "SocketConnectHost": options.host,
        "SocketConnectPort": options.port,
        "SocketNodelay": "Y",
        "NonStopSession": "Y",
        "HeartBtInt": 30,
        "ReconnectInterval": 1,
        "UseDataDictionary": "N",
        "FileStorePath": directory,
    }.items():
        values.setString(key, str(value))
    settings = quickfix.SessionSettings()
    settings.set(values)  # ReconnectInterval is read from the defaults
    settings.set(session_id, values)
    return settings, session_id


def follow(oms):
    """Obey each line of the standard input, and log on again whenever the connection has ended."""
    lines = queue.SimpleQueue()
    threading.Thread(target=read_lines, args=(lines,), daemon=True).start()
    oms.log_on()
    while True:
        if not oms.session.isLoggedOn():
            if not oms.session.isEnabled():
                oms.log_on()
            time.sleep(0.02)
            continue
        try:
            line = lines.get(timeout=0.1)
        except queue.Empty:
            continue
        print(f"Told: {line}", flush=True)
        try:
            oms.obey(json.loads(line))
        except (ValueError, LookupError, AttributeError, TypeError, ArithmeticError) as error:
            print(f"  cannot do that: {error!r}", flush=True)


def read_lines(lines):
    for line in sys.stdin:
        if line.strip():
            lines.put(line.strip())


def main(arguments=None, oms_class=Oms):
    options = parse_options(arguments)
    with tempfile.TemporaryDirectory() as directory:
        oms = oms_class(*quickfix_settings(options, directory), options.password)
        # `run --exec` ends it with SIGTERM, and the directory should not be left behind.
        signal.signal(signal.SIGTERM, lambda *_: leave(directory))
        try:
            follow(oms)
        except KeyboardInterrupt:
            oms.stop()


def leave(directory):
    shutil.rmtree(directory, ignore_errors=True)
    os._exit(0)  # QuickFIX takes a second or more to stop


if __name__ == "__main__":
    main()
