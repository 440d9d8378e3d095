import pytest

from exchange_sim.control import server
from tests.support.venues import pick, venue_in_thread


@pytest.fixture(scope="module")
def venue():
    with venue_in_thread(api_token="open-sesame", allowed_hosts=["venue.test"]) as venue:
        yield venue


@pytest.mark.parametrize(
    ("path", "headers", "status"),
    [
        ("/api/status", {}, 200),
        ("/api/status", {"authorization": ""}, 401),
        ("/api/status", {"authorization": "Bearer open-sesam"}, 401),
        ("/metrics", {"authorization": ""}, 401),
        ("/health", {"authorization": ""}, 200),
        ("/", {"authorization": ""}, 200),
        ("/api/status", {"host": "other.test"}, 403),
        ("/", {"host": "other.test"}, 403),
        ("/api/status", {"host": "venue.test:8080"}, 200),
        ("/api/status", {"host": "[::1]:8080"}, 200),
        ("/api/status", {"origin": "http://other.test"}, 403),
        ("/api/status", {"origin": "null"}, 403),
        ("/api/status", {"host": "localhost:1", "origin": "http://localhost:2"}, 403),
        ("/api/status", {"host": "localhost:1", "origin": "http://localhost:1"}, 200),
        ("/api/status", {"sec-fetch-site": "cross-site"}, 403),
    ],
)
def test_who_is_let_in(venue, path, headers, status):
    assert venue.http.get(path, headers=headers).status_code == status


def test_a_token_is_made_when_the_address_is_not_loopback(monkeypatch):
    monkeypatch.setattr(server, "is_loopback", lambda host: False)

    with venue_in_thread() as venue:
        assert len(venue.token) >= 32
        assert venue.http.get("/api/status").status_code == 200
        assert venue.http.get("/api/status", headers={"authorization": ""}).status_code == 401


def test_a_body_just_past_the_limit_is_refused_while_a_client_trades_on(venue):
    client = venue.log_on()
    body = b'{"advance": 0}'.ljust(1 << 20)

    assert venue.http.post("/api/clock", content=body).status_code == 200
    assert venue.http.post("/api/clock", content=body + b" ").status_code == 413
    assert venue.http.post("/api/clock", content=iter([body, b" "])).status_code == 413
    assert pick(client.order("a", 1, 100, "10.00"), 150) == [("0",)]


def test_no_answer_repeats_a_password(venue):
    session = {"comp_id": "SECRET", "broker": 5, "password": "hunter2"}

    answers = [
        venue.http.post("/api/sessions", json=each) for each in (session | {"broker": 0}, session)
    ]
    venue.log_on("SECRET", "554=hunter2")
    answers += [venue.http.get(f"/api/{path}") for path in ("sessions", "messages?fields=true")]

    assert [answer.status_code for answer in answers] == [422, 201, 200, 200]
    assert not any("hunter2" in answer.text for answer in answers)
