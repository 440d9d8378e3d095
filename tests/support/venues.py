"""Venues for tests: in a thread of this process, or as a process of their own."""

import asyncio
import json
import subprocess
import sys
import threading
import time
from concurrent.futures import Future
from contextlib import contextmanager

import httpx

from exchange_sim.control.server import running
from exchange_sim.settings.models import VenueSettings
from tests.support.wire import TIMEOUT_S, WireClient, utc

CONFIG = {
    "fix_port": 0,
    "http_port": 0,
    "clock": {"date": "2026-03-02", "start": "10:00:00", "speed": 0},
    "symbols": [
        {"symbol": "ABC", "prior_close": "10.00", "moc": True},
        {"symbol": "XYZ", "prior_close": "0.30"},
    ],
    "sessions": [
        {"comp_id": "BROKER7", "broker": 7, "broadcasts": False},
        {"comp_id": "BROKER9", "broker": 9, "fix_version": "FIX.4.4", "broadcasts": False},
    ],
}
AS_SERVED = {"plain_tickets": True}


class Trader(WireClient):
    def order(self, client_id, side, quantity, price=None, extra="", symbol="ABC"):
        """Send an order, and return all that came of it."""
        self.send("D", order_body(client_id, side, quantity, price, extra, symbol))
        return self.sync()

    def amend(self, client_id, original_id, side, quantity, price=None, extra=""):
        self.send("G", f"41={original_id}|{order_body(client_id, side, quantity, price, extra)}")
        return self.sync()

    def cancel(self, client_id, original_id):
        self.send("F", f"11={client_id}|41={original_id}")
        return self.sync()


def order_body(client_id, side, quantity, price=None, extra="", symbol="ABC"):
    fields = {"11": client_id, "55": symbol, "54": side, "38": quantity, "60": utc()}
    fields |= {"40": "1"} if price is None else {"40": "2", "44": price}
    fields |= dict(field.split("=", 1) for field in extra.split("|") if field)
    return "|".join(f"{tag}={value}" for tag, value in fields.items())


def pick(messages, *tags):
    return [tuple(message.get(str(tag)) for tag in tags) for message in messages]


class Handle:
    """`http` is an httpx client; `api` makes a call that must succeed."""

    def __init__(self, fix_port, url, token=None):
        self.fix_port, self.url = fix_port, url
        headers = {"authorization": f"Bearer {token}"} if token else {}
        self.http = httpx.Client(
            base_url=url, headers=headers, timeout=3 * TIMEOUT_S, trust_env=False, verify=False
        )
        self._clients = []

    def api(self, method, path, body=None, **query):
        response = self.http.request(method, path, json=body, params=query or None)
        assert response.is_success, response.text
        return response.json()

    def clock(self, **change):
        return self.api("POST", "/api/clock", change)

    def log_on(self, comp_id="BROKER7", extra="", next_out=1):
        """A name such as `ROUTER@ALPHA` logs on to that marketplace."""
        version = self.api("GET", f"/api/sessions/{comp_id}")["fix_version"]
        comp_id, _, target = comp_id.partition("@")
        client = Trader(self.fix_port, comp_id, target or "TSXV", version, next_out)
        self._clients.append(client)
        client.logon_reply = client.logon(extra)
        return client

    def close(self):
        for client in self._clients:
            client.close()
        self.http.close()


@contextmanager
def venue_in_thread(more_routers=None, options=AS_SERVED, **changes):
    """`changes` replace top-level keys of CONFIG. `handle.call(f)` runs `f(venue)` on its loop."""
    settings = VenueSettings.model_validate(CONFIG | changes)
    started = Future()

    async def serve():
        try:
            async with running(settings, more_routers, **options) as ready:
                started.set_result((ready, asyncio.get_running_loop()))
                await ready.venue.stopping.wait()
        except Exception as error:
            started.set_exception(error)

    thread = threading.Thread(target=asyncio.run, args=(serve(),), daemon=True)
    thread.start()
    ready, loop = started.result(TIMEOUT_S)

    def call(function):
        async def on_loop():
            return function(ready.venue)

        return asyncio.run_coroutine_threadsafe(on_loop(), loop).result(3 * TIMEOUT_S)

    handle = Handle(ready.fix_port, ready.url, ready.token)
    handle.call, handle.token = call, ready.token
    try:
        yield handle
    finally:
        handle.close()
        if thread.is_alive():
            loop.call_soon_threadsafe(ready.venue.stopping.set)
        thread.join(TIMEOUT_S)


def write_config(directory, **changes):
    def value(of):
        if isinstance(of, dict):
            return "{" + ", ".join(f"{key} = {value(each)}" for key, each in of.items()) + "}"
        return f"[{', '.join(map(value, of))}]" if isinstance(of, list) else json.dumps(of)

    path = directory / "venue.toml"
    path.write_text("".join(f"{key} = {value(of)}\n" for key, of in (CONFIG | changes).items()))
    return path


def command(*arguments):
    return [sys.executable, "-m", "exchange_sim", *map(str, arguments)]


def run_command(*arguments, **options):
    return subprocess.run(
        command(*arguments), capture_output=True, text=True, timeout=6 * TIMEOUT_S, **options
    )


@contextmanager
def venue_process(directory, *arguments, **options):
    """`exchange-sim serve` with these arguments. Its output goes to `handle.output`, a file."""
    ready_file, output = directory / "ready.json", directory / "output.txt"
    ready_file.unlink(missing_ok=True)
    with output.open("w") as sink:
        process = subprocess.Popen(
            command("serve", "--ready-file", ready_file, *arguments),
            stdout=sink,
            stderr=sink,
            **options,
        )
    try:
        deadline = time.monotonic() + 3 * TIMEOUT_S
        while not ready_file.exists():
            assert process.poll() is None and time.monotonic() < deadline, output.read_text()
            time.sleep(0.01)
        ready = json.loads(ready_file.read_text())
        handle = Handle(ready["fix_port"], ready["url"])
        handle.process, handle.output = process, output
        try:
            yield handle
        finally:
            handle.close()
    finally:
        process.kill()
        process.wait()
