"""An order router that passes certification unattended. It needs only the quickfix package.

    exchange-sim certify                     # in one terminal
    python example_router.py                 # in another

    python example_router.py --start         # or start a run at a venue that is being served

This file is the harness: it fetches each instruction and hands its intent to the router in
router_session.py, or to the smart router in router_routing.py. Exit status: 0 passed, 1 not passed,
2 the venue refused or was not there.
"""

import argparse
import json
import os
import ssl
import sys
import tempfile
import time
import tomllib
from contextlib import ExitStack
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urlsplit
from urllib.request import HTTPSHandler, ProxyHandler, Request, build_opener

import quickfix
from router_dialect import Dialect
from router_routing import SmartRouter
from router_session import Router
from router_tls import tls_tunnel

RUN = "/api/certification"
PATIENCE_S = 30  # for the venue to come up


class Api:
    def __init__(self, url, token, tls=None):
        self.url = url.rstrip("/")
        self.headers = {"Content-Type": "application/json"}
        if token:
            self.headers["Authorization"] = f"Bearer {token}"
        self.opener = build_opener(ProxyHandler({}), HTTPSHandler(context=tls))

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
                is_final = isinstance(error, HTTPError) or isinstance(
                    getattr(error, "reason", None), ssl.SSLError
                )
                if is_final or time.monotonic() > deadline_s:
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
    add("--comp-id", help="the session's name or SenderCompID; else that of the run")
    add("--password", default=environment("EXCHANGE_SIM_PASSWORD"), help="the session's password")
    add("--heartbeat", type=int, default=5, help="HeartBtInt, in seconds")
    add("--start", action="store_true", help="start a run, rather than wait for one")
    add("--feature", action="append", default=[], help="with --start: a feature to certify")
    add("--plan", help="with --start: a bundled plan, such as full")
    add("--tag", action="append", default=[], type=tag_and_value, help="TAG=VALUE, for every order")
    add("--dialect", help="a dialect file; else the session's, if it is on this machine")
    add(
        "--ca-file",
        default=environment("EXCHANGE_SIM_CA_FILE"),
        help="a certificate to trust for TLS",
    )
    return parser.parse_args(arguments)


def tag_and_value(text):
    tag, value = text.split("=", 1)
    return int(tag), value


def quickfix_settings(options, venue, session, directory):
    target = session.get("target") or venue["comp_id"]
    session_id = quickfix.SessionID(session["fix_version"], session["comp_id"], target)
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
        features = options.feature
        if options.plan:
            plans = {each["name"]: each for each in api.call(f"{RUN}/catalogue")["plans"]}
            if options.plan not in plans:
                sys.exit(complain(f"There is no plan {options.plan}; there are {', '.join(plans)}"))
            features = features + plans[options.plan]["features"]
        return api.call(RUN, {"session": options.comp_id, "features": features})
    print(f"Waiting for a certification run at {api.url}", flush=True)
    while (run := api.call(RUN))["state"] != "running":
        time.sleep(0.2)
    return run


def follow(api, router):
    """Act on each instruction once, in order, until the run has finished."""
    last = 0
    while (run := api.call(f"{RUN}/instructions?after={last}&wait=20"))["state"] == "running":
        for instruction in run["instructions"]:
            print(f"{instruction['case']}: {instruction['text']}", flush=True)
            last = instruction["number"]
            try:
                answer = router.obey(instruction["intent"])
                if answer and instruction["intent"]["action"] == "report":
                    api.call(f"{RUN}/answers", {"number": last, **answer})
            except (LookupError, ArithmeticError) as error:  # the case fails; the run goes on
                print(f"  the router lacks what it needs for that: {error!r}")
            except HTTPError as error:  # such as when the case has been skipped meanwhile
                print(f"  the venue did not take the answer: {error.read().decode()}")


def make_router(api, options, venue, session, router_class, cleanup):
    """A router for one session, not yet logged on."""
    directory = Path(cleanup.enter_context(tempfile.TemporaryDirectory()))
    dialect = Dialect(options.dialect or session["dialect"], must_exist=bool(options.dialect))
    dictionary = dialect.dictionary(api.fetch(f"/api/dictionaries/{session['fix_version']}"))
    (directory / "dictionary.xml").write_bytes(dictionary)
    settings, session_id = quickfix_settings(options, venue, session, directory)
    router = router_class(settings, session_id, options.password)
    router.dialect, router.rate_limit = dialect, session["rate_limit"]
    router.house_tags = dialect.required_tags() | dict(options.tag)
    cleanup.callback(router.stop)
    return router


def certify(api, options, router_class, smart_router_class=SmartRouter):
    venue = api.wait_until_up()
    name = join_run(api, options)["session"]
    with ExitStack() as cleanup:
        if venue.get("tls"):
            address = (
                options.fix_host or urlsplit(options.url).hostname,
                options.fix_port or venue["fix_port"],
            )
            tunnel = tls_tunnel(address, ssl.create_default_context(cafile=options.ca_file))
            options.fix_host, options.fix_port = cleanup.enter_context(tunnel)

        def router_for(comp_id, target):
            sessions = api.call("/api/sessions")["sessions"]
            ids = {(each["comp_id"], each.get("target")): each for each in sessions}
            return make_router(api, options, venue, ids[comp_id, target], router_class, cleanup)

        session = api.call(f"/api/sessions/{options.comp_id or name}")
        home = make_router(api, options, venue, session, router_class, cleanup)
        follow(api, smart_router_class(home, router_for))
        return api.call(RUN)


def complain(text):
    print(text, file=sys.stderr)
    return 2


def main(arguments=None, router_class=Router, smart_router_class=SmartRouter):
    options = parse_options(arguments)
    try:
        is_https = options.url.startswith("https")
        tls = ssl.create_default_context(cafile=options.ca_file) if is_https else None
        run = certify(
            Api(options.url, options.token, tls), options, router_class, smart_router_class
        )
    except HTTPError as error:
        return complain(f"The venue refused: {error.read().decode(errors='replace')}")
    except (FileNotFoundError, tomllib.TOMLDecodeError) as error:
        return complain(f"--ca-file or the dialect file cannot be read: {error}")
    except (OSError, ValueError) as error:
        if isinstance(getattr(error, "reason", error), ssl.SSLError):
            return complain(f"TLS failed: {error}. Name the certificate to trust with --ca-file")
        return complain(f"No venue answers at {options.url}: {error}")
    for case in run["cases"]:
        if case["state"] != "passed":
            print(f"{case['state']}: {case['name']}: {case['explanation']}")
    print(f"{run['counts']['passed']} of {len(run['cases'])} cases passed")
    return 0 if run["passed"] else 1


if __name__ == "__main__":
    sys.exit(main())
