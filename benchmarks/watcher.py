"""Stands in for an open console, and for a reader of the event stream that has stalled."""

import socket
import threading
from contextlib import closing, contextmanager
from urllib.parse import urlsplit

from exchange_sim.control.client import ControlClient

_PATHS = (
    "/api/status",
    "/api/symbols",
    "/api/trades?symbol=S0&limit=50",
    *(f"/api/symbols/S0{part}" for part in ("", "/hidden", "/imbalances", "/calls")),
)


@contextmanager
def watcher(url):
    done = threading.Event()

    def poll():
        with closing(ControlClient(url)) as api:
            while not done.wait(1):
                for path in _PATHS:
                    api.call("GET", path)

    polling = threading.Thread(target=poll)
    with socket.create_connection(("127.0.0.1", urlsplit(url).port)) as stream:
        stream.sendall(b"GET /api/events HTTP/1.1\r\nHost: localhost\r\n\r\n")
        polling.start()
        try:
            yield
        finally:
            done.set()
            polling.join()
