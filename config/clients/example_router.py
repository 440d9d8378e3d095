"""An order router that passes certification unattended. It needs only the quickfix package.

    exchange-sim certify                     # in one terminal
    python example_router.py                 # in another

    python example_router.py --start         # or start a run at a venue that is being served

This file is the harness: it fetches each instruction and hands its intent to the router in
router_session.py. Exit status: 0 passed, 1 not passed, 2 the venue refused or was not there.
"""

import argparse
import json
import os
import sys
import tempfile
import time
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urlsplit
from urllib.request import ProxyHandler, Request, build_opener

import quickfix
from router_session import Router

RUN = "/api/certification"
PATIENCE_S = 30  # for the venue to come up


class Api:
    def __init__(self, url, token):
        self.url = url.rstrip("/")
        self.headers = {"Content-Type": "application/json"}
        if token:
            self.headers["Authorization"] = f"Bearer {token}"
        self.opener = build_opener(ProxyHandler({}))

    def fetch(self, path, body=None):
        data = None if body is None else json.dumps(body).encode()
        with self.opener.open(Request(self.url + path, data, self.headers), timeout=60) as answer:
            return answer.read()

    def call(self, path, body=None):
        return json.loads(self.fetch(path, body))

    def wait_until_up(self):
        deadline_s = time.monotonic() + PATIENCE_S
        while True:
            try:
                return self.call("/api/status")
            except OSError as error:
                if isinstance(error, HTTPError) or time.monotonic() > deadline_s:
                    raise
                time.sleep(0.2)


def parse_options(arguments):
    environment = os.environ.get
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    add = parser.add_argument
    add("--url", default=environment("EXCHANGE_SIM_URL", "http://127.0.0.1:8080"))
    add("--token", default=environment("EXCHANGE_SIM_API_TOKEN"), help="the control API's token")
    add("--fix-host", help="else the URL's host")
    add("--fix-port", type=int, help="else the one that the venue names")
    add("--comp-id", help="the SenderCompID; else that of the run")
    add("--password", default=environment("EXCHANGE_SIM_PASSWORD"), help="the session's password")
    add("--heartbeat", type=int, default=5, help="HeartBtInt, in seconds")
    add("--start", action="store_true", help="start a run, rather than wait for one")
    add("--feature", action="append", default=[], help="with --start: a feature to certify")
    return parser.parse_args(arguments)


def quickfix_settings(options, venue, session, directory):
    session_id = quickfix.SessionID(session["fix_version"], session["comp_id"], venue["comp_id"])
    values = quickfix.Dictionary()
    for key, value in {
        "ConnectionType": "initiator",
        "SocketConnectHost": options.fix_host or urlsplit(options.url).hostname,
        "SocketConnectPort": options.fix_port or venue["fix_port"],
        "SocketNodelay": "Y",
        "NonStopSession": "Y",
        "HeartBtInt": options.heartbeat,
        "ReconnectInterval": 1,
        "ResetOnLogon": "Y" if session["reset_on_logon"] else "N",
        "UseDataDictionary": "Y",
        "DataDictionary": directory / "dictionary.xml",
        "FileStorePath": directory,
    }.items():
        values.setString(key, str(value))
    settings = quickfix.SessionSettings()
    settings.set(values)  # ReconnectInterval is read from the defaults
    settings.set(session_id, values)
    return settings, session_id


def join_run(api, options):
    if options.start:
        return api.call(RUN, {"session": options.comp_id, "features": options.feature})
    print(f"Waiting for a certification run at {api.url}", flush=True)
    while (run := api.call(RUN))["state"] != "running":
        time.sleep(0.2)
    return run


def follow(api, router):
    """Act on each instruction once, in order, until the run has finished."""
    last = 0
    while (news := api.call(f"{RUN}/instructions?after={last}&wait=20"))["state"] == "running":
        for instruction in news["instructions"]:
            print(f"{instruction['case']}: {instruction['text']}", flush=True)
            try:
                router.obey(instruction["intent"])
            except (LookupError, ArithmeticError) as error:  # the case fails; the run goes on
                print(f"  the router lacks what it needs for that: {error!r}")
            last = instruction["number"]


def certify(api, options, router_class):
    venue = api.wait_until_up()
    comp_id = join_run(api, options)["session"]
    session = api.call(f"/api/sessions/{options.comp_id or comp_id}")
    dictionary = api.fetch(f"/api/dictionaries/{session['fix_version']}")
    with tempfile.TemporaryDirectory() as directory:
        Path(directory, "dictionary.xml").write_bytes(dictionary)
        settings, session_id = quickfix_settings(options, venue, session, Path(directory))
        router = router_class(settings, session_id, options.password)
        try:
            follow(api, router)
            return api.call(RUN)
        finally:
            router.stop()


def main(arguments=None, router_class=Router):
    options = parse_options(arguments)
    try:
        run = certify(Api(options.url, options.token), options, router_class)
    except HTTPError as error:
        print(f"The venue refused: {error.read().decode(errors='replace')}", file=sys.stderr)
        return 2
    except (OSError, ValueError) as error:
        print(f"No venue answers at {options.url}: {error}", file=sys.stderr)
        return 2
    for case in run["cases"]:
        if case["state"] != "passed":
            print(f"{case['state']}: {case['name']}: {case['explanation']}")
    print(f"{run['counts']['passed']} of {len(run['cases'])} cases passed")
    return 0 if run["passed"] else 1


if __name__ == "__main__":
    sys.exit(main())
