"""Idle HTTP connections cannot lock the API, and it speaks TLS on request."""

import shutil
import socket
import ssl
import subprocess
from contextlib import ExitStack, closing, suppress

import httpx
import pytest
import uvloop
from structlog.testing import capture_logs

from exchange_sim.control.client import ControlClient, ControlError
from tests.support.venues import venue_in_thread
from tests.support.wire import TIMEOUT_S

HALF_SENT = [
    b"",
    b"GET /health HTTP/1.1\r\nHost: loc",
    b"POST /health HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\n{",
]


def connect(stack, venue, sent=b""):
    address = ("127.0.0.1", httpx.URL(venue.url).port)
    connection = stack.enter_context(socket.create_connection(address, TIMEOUT_S))
    connection.sendall(sent)
    return connection


def until_closed(connection):
    """Raises TimeoutError if the venue leaves it open."""
    with suppress(ConnectionResetError):
        while connection.recv(65_536):
            pass


def events(logs):
    return [entry["event"] for entry in logs if "HTTP" in entry["event"]]


def test_520_idle_connections_leave_the_api_open_and_are_logged_once():
    limits = {"http_idle_timeout_s": 600, "http_connections": 512}
    resource = pytest.importorskip("resource")
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, min(hard, 2_048)), hard))
    with capture_logs() as logs, venue_in_thread(limits=limits) as venue, ExitStack() as stack:
        idle = [connect(stack, venue, HALF_SENT[number % 3]) for number in range(520)]

        assert venue.http.get("/health").status_code == 200
        assert venue.clock(advance=1)["time"] == "10:00:01"
        until_closed(idle[0])
    assert events(logs) == ["too many HTTP connections: dropping those idle for longest"]


def test_a_request_has_a_deadline_but_an_answer_has_none():
    with venue_in_thread(limits={"http_idle_timeout_s": 1}) as venue, ExitStack() as stack:
        stream = stack.enter_context(venue.http.stream("GET", "/api/events")).iter_lines()
        next(stream)
        answered = b"GET /health HTTP/1.1\r\nHost: localhost\r\n\r\n"

        for connection in [connect(stack, venue, sent) for sent in (*HALF_SENT, answered + b"GE")]:
            until_closed(connection)

        venue.api("POST", "/api/symbols/ABC/halt")
        assert "halted" in next(line for line in stream if line.startswith("data"))


def test_connections_that_are_being_answered_are_never_dropped():
    with capture_logs() as logs, venue_in_thread(limits={"http_connections": 2}) as venue:
        with ExitStack() as stack:
            for _ in range(2):
                stack.enter_context(venue.http.stream("GET", "/api/events"))

            assert venue.http.get("/health").status_code == 503
        assert events(logs) == ["too many HTTP connections, and none is idle: answering 503"]


@pytest.fixture(scope="module")
def tls(tmp_path_factory):
    if not shutil.which("openssl"):
        pytest.skip("openssl is needed to make a certificate")
    directory = tmp_path_factory.mktemp("tls")
    request = (
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=venue "
        "-addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem"
    )
    subprocess.run(request.split(), cwd=directory, check=True, capture_output=True)
    return {"certificate": directory / "cert.pem", "key": directory / "key.pem"}


def test_http_stays_plain_unless_tls_is_asked_for(tls):
    with venue_in_thread(tls=tls) as venue:
        assert venue.url.startswith("http://")
        assert venue.api("GET", "/api/status")["tls"] is True


@pytest.mark.parametrize("loop", ["asyncio", "uvloop"])
def test_https_serves_those_who_trust_it_and_limits_stalled_handshakes(tls, loop, monkeypatch):
    if loop == "uvloop":
        monkeypatch.setattr("asyncio.run", uvloop.run)
    limits = {"http_connections": 4, "http_idle_timeout_s": 600}
    trusting = ssl.create_default_context(cafile=tls["certificate"])
    with venue_in_thread(tls=tls | {"http": True}, limits=limits) as venue, ExitStack() as stack:
        stalled = [connect(stack, venue) for _ in range(6)]
        client = stack.enter_context(closing(ControlClient(venue.url, tls=trusting)))

        assert venue.url.startswith("https://")
        assert client.call("POST", "/api/clock", {"advance": 1})["time"] == "10:00:01"
        until_closed(stalled[0])
        with pytest.raises(ControlError, match="is not trusted"):
            stack.enter_context(closing(ControlClient(venue.url))).call("GET", "/health")
        with pytest.raises(ControlError, match="No venue answers"):
            plain = ControlClient(venue.url.replace("https", "http"))
            stack.enter_context(closing(plain)).call("GET", "/health")
        assert client.call("GET", "/health") == {"status": "ok"}
