import csv
import io
import json
import socket

import pytest

from exchange_sim import resources
from exchange_sim.control.routes import monitoring
from tests.control.calls import place, refused
from tests.support.venues import pick, venue_in_thread


@pytest.fixture
def venue():
    with venue_in_thread() as venue:
        yield venue


def test_status_and_health(venue):
    status = venue.api("GET", "/api/status")

    assert [status[key] for key in ("phase", "time", "rulebook", "seed")] == [
        "continuous",
        "10:00:00",
        "2022",
        1,
    ]
    assert venue.http.get("/health").status_code == 200


def test_the_clock_moves_by_time_seconds_phase_and_date(venue):
    moves = [
        {"to": "15:50"},
        {"advance": 0.5},
        {"phase": "extended"},
        {"phase": "continuous"},
        {"to": "2026-03-09T07:00:00"},
    ]

    reached = [venue.clock(**move) for move in moves]

    assert [(now["datetime"], now["phase"]) for now in reached] == [
        ("2026-03-02T15:50:00.000-05:00", "moc_imbalance"),
        ("2026-03-02T15:50:00.500-05:00", "moc_imbalance"),
        ("2026-03-02T16:15:00.000-05:00", "extended"),
        ("2026-03-03T09:30:00.000-05:00", "continuous"),
        ("2026-03-09T07:00:00.000-04:00", "pre_open"),
    ]


def test_a_running_clock_reaches_the_next_phase_by_itself():
    sessions = [{"comp_id": "BROKER7", "broker": 7}]
    with venue_in_thread(sessions=sessions) as venue:
        client = venue.log_on()
        assert client.expect("h")["336"] == "continuous"

        venue.clock(to="15:49:00", speed=600)

        assert pick([client.expect("h")], 336, 60) == [("moc_imbalance", "20260302-20:50:00.000")]


def test_bad_calls_say_why_and_change_nothing(venue):
    calls = [
        ("POST", "/api/clock", {"to": "09:59:59"}, 409, "cannot go back"),
        ("POST", "/api/clock", {"advance": -1}, 409, "cannot go back"),
        ("POST", "/api/clock", {"to": "25:00"}, 422, "15:50:00"),
        ("POST", "/api/clock", {"to": "9999-12-31T23:59"}, 422, "400 days"),
        ("POST", "/api/clock", {"to": "11:00", "advance": 1}, 422, "one of"),
        ("POST", "/api/clock", {}, 422, "one of"),
        ("POST", "/api/clock", {"speed": -1}, 422, "speed"),
        ("GET", "/api/symbols/NOPE", None, 404, "NOPE"),
        ("PUT", "/api/symbols/ABC/away-quote", {"bid": "10.001"}, 422, "off tick"),
        ("PUT", "/api/symbols/ABC/away-quote", {"bid": "ten"}, 422, "bid"),
        ("POST", "/api/symbols/ABC/resume", None, 409, "not halted"),
        ("POST", "/api/symbols", {"symbol": "ABC", "prior_close": "1"}, 409, "already listed"),
        ("POST", "/api/sessions", {"comp_id": "BROKER7", "broker": 7}, 409, "already"),
        ("POST", "/api/sessions/NOPE/faults", {"kind": "drop"}, 404, "NOPE"),
        ("POST", "/api/sessions/BROKER7/faults", {"kind": "melt"}, 422, "kind"),
        ("DELETE", "/api/orders/B1", None, 404, "B1"),
        ("POST", "/api/trades/1/bust", None, 404, "no trade"),
    ]

    for method, path, body, status, words in calls:
        got_status, detail = refused(venue, method, path, body)
        assert (got_status, words in detail) == (status, True), (path, body, detail)
    assert venue.api("GET", "/api/status")["time"] == "10:00:00"


def test_a_symbol_shows_displayed_volume_and_the_operator_sees_the_rest(venue):
    place(venue, "buy", 1000, "9.99", display=200)
    place(venue, "buy", 100, "10.00")
    place(venue, "buy", 50, "9.50")
    place(venue, "sell", 500, "10.05", dark=True)
    place(venue, "sell", 700, duration="close")

    shown, hidden = (venue.api("GET", f"/api/symbols/ABC{path}") for path in ("", "/hidden"))

    assert shown["bids"] == [
        {"price": "10.00", "quantity": 100},
        {"price": "9.99", "quantity": 200},
    ]
    assert (shown["asks"], shown["state"], shown["closing_price"]) == ([], "continuous", None)
    assert hidden["reserve"] == [{"side": "buy", "price": "9.99", "quantity": 800}]
    sizes = [[order["leaves"] for order in hidden[name]] for name in ("dark", "moc", "odd_lots")]
    assert sizes == [[500], [700], [50]]


def test_an_orders_history_gives_the_step_and_the_rule(venue):
    client = venue.log_on()
    place(venue, "buy", 100, "10.00", broker=2)
    order_id = client.order("a", 1, 100, "10.00")[0]["37"]
    place(venue, "sell", 100, broker=7)
    venue.clock(to="15:50")
    moc_id = client.order("m", 1, 100, extra="40=5")[-1]["37"]
    client.cancel("c", "m")

    filled, locked_in = (venue.api("GET", f"/api/orders/{each}") for each in (order_id, moc_id))

    assert [(line["event"], line.get("step")) for line in filled["history"]] == [
        ("accepted", None),
        ("fill", "broker"),
    ]
    assert locked_in["history"][-1]["why"] == (
        "MOC orders cannot be cancelled after 15:50:00 (rule C.2.55(2)(c))"
    )


def test_a_call_shows_its_table_and_tie_break(venue):
    place(venue, "buy", 300, "10.05", duration="close")
    place(venue, "sell", 300, "10.02", duration="close")
    venue.clock(to="16:00")

    call = venue.api("GET", "/api/symbols/ABC/calls")["calls"][-1]

    assert (call["price"], call["volume"], call["decided_by"]) == ("10.02", 300, "nearest price")
    rows = {row["price"]: (row["volume"], row["imbalance"]) for row in call["table"]}
    assert (rows["10.00"], rows["10.02"], rows["10.05"]) == ((0, 300), (300, 0), (300, 0))
    assert len(venue.api("GET", "/api/symbols/ABC/imbalances")["imbalances"]) == 60


def test_a_broker_is_bound_by_the_rules_and_trading_services_are_not(venue):
    order_id = place(venue, "buy", 100, duration="close")["order_id"]
    venue.clock(to="15:51")

    status, detail = refused(venue, "POST", f"/api/orders/{order_id}/cancel")

    assert (status, "cannot be cancelled" in detail) == (409, True)
    assert venue.api("DELETE", f"/api/orders/{order_id}")["status"] == "cancelled"
    resting = place(venue, "buy", 100, "9.00")["order_id"]
    assert venue.api("POST", f"/api/orders/{resting}/cancel")["status"] == "cancelled"


def test_a_correction_and_a_suspension_reach_the_client(venue):
    client = venue.log_on("BROKER9")
    client.order("a", 1, 300, "10.00")
    client.order("c", 1, 10_000, extra="7739=00|6751=T/1")
    place(venue, "sell", 300)
    (fill,) = client.sync()

    venue.api("POST", "/api/trades/1/correct", {"price": "9.99", "quantity": 200})
    venue.api("POST", "/api/traders/9/T/1/suspend")

    assert pick(client.sync(), 11, 150, 19, 14, 6) == [
        ("a", "G", fill["17"], "200", "9.99"),
        ("c", "4", None, "0", "0"),
    ]
    assert pick(client.order("d", 1, 10_000, extra="7739=00|6751=T/1"), 6779) == [("405",)]
    venue.api("POST", "/api/traders/9/T/1/reinstate")
    assert pick(client.order("e", 1, 10_000, extra="7739=00|6751=T/1"), 150) == [("0",)]


def test_pages_hold_every_order_once_while_more_arrive(venue):
    for number in range(7):
        place(venue, "buy", 100, "9.00", broker=2 + number % 2, client_id=f"n{number}")
    seen, query = [], {"limit": 2, "broker": 2}

    while True:
        page = venue.api("GET", "/api/orders", **query)
        seen += [order["client_id"] for order in page["orders"]]
        place(venue, "buy", 100, "9.00", broker=2)
        if page["next"] is None:
            break
        query["cursor"] = page["next"]

    assert seen == ["n6", "n4", "n2", "n0"]


def test_exports_cannot_run_as_formulas(venue):
    client = venue.log_on()
    for client_id in ("=1+1", "@SUM(A1)", "x;=2+2", 'plain, "quoted"'):
        client.order(client_id, 1, 100, "10.00")
    place(venue, "sell", 100)

    def rows(name):
        return list(csv.DictReader(io.StringIO(venue.http.get(name).content.decode("utf-8-sig"))))

    assert [row["client_id"] for row in rows("/api/orders.csv?session=BROKER7")] == [
        "'=1+1",
        "'@SUM(A1)",
        "x;'=2+2",
        'plain, "quoted"',
    ]
    assert [(row["quantity"], row["price"]) for row in rows("/api/trades.csv")] == [
        ("100", "10.00")
    ]
    assert len(rows("/api/messages.csv?msg_type=D")) == 4


def test_the_fix_log_is_searched_as_text_and_names_its_fields(venue):
    client = venue.log_on()
    client.order("50%' OR 1=1", 1, 100, "10.00")
    client.order("other", 2, 100, "11.00")

    found = venue.api("GET", "/api/messages", contains="%' OR", fields=True)["messages"]

    assert [(each["direction"], each["name"]) for each in found] == [
        ("out", "ExecutionReport"),
        ("in", "NewOrderSingle"),
    ]
    assert {"tag": 54, "name": "Side", "value": "1", "meaning": "BUY"} in found[1]["fields"]


def test_symbols_and_sessions_can_be_added_while_running(venue):
    venue.api("POST", "/api/symbols", {"symbol": "NEW.P", "prior_close": "0.05"})
    venue.api("POST", "/api/sessions", {"comp_id": "LATE", "broker": 5, "broadcasts": False})

    reports = venue.log_on("LATE").order("a", 1, 1000, "0.055", symbol="NEW.P")

    assert pick(reports, 150) == [("0",)]
    assert venue.api("GET", "/api/symbols/NEW.P")["bids"] == [{"price": "0.055", "quantity": 1000}]


def test_the_operator_ends_sessions_and_sets_their_numbers(venue):
    seven, nine = venue.log_on(), venue.log_on("BROKER9")

    venue.api("POST", "/api/sessions/BROKER7/logout", {"text": "Goodbye"})
    venue.api("POST", "/api/sessions/BROKER9/disconnect")
    venue.api("PUT", "/api/sessions/BROKER9/sequence-numbers", {"next_in": 40, "next_out": 70})

    assert seven.expect("5")["58"] == "Goodbye"
    assert nine.until_closed() == []
    assert venue.log_on("BROKER9", next_out=40).logon_reply["34"] == "70"


def test_the_event_stream(venue):
    with venue.http.stream("GET", "/api/events") as response:
        lines = response.iter_lines()
        assert next(lines) == ": connected"
        place(venue, "buy", 100, "10.00")
        place(venue, "sell", 100)
        venue.api("POST", "/api/symbols/ABC/halt")
        events = (json.loads(line[6:]) for line in lines if line.startswith("data: "))

        kinds = [next(events)["type"] for _ in range(6)]

    assert kinds == ["order"] * 4 + ["trade", "symbol"]


def test_a_stalled_event_stream_holds_up_no_order_and_is_told_what_it_lost(venue, monkeypatch):
    monkeypatch.setattr(monitoring, "STREAM_BACKLOG", 50)
    client = venue.log_on()
    with socket.create_connection(("127.0.0.1", venue.http.base_url.port), 20) as reader:
        reader.sendall(b"GET /api/events HTTP/1.1\r\nHost: localhost\r\n\r\n")
        stream = b""
        while b"connected" not in stream:
            stream += reader.recv(1024)

        body = "55=ABC|54=1|38=100|40=2|44=9|60=20260302-15:00:00"
        client.send_raw(b"".join(client.build("D", f"11={n}|{body}") for n in range(3000)))

        assert len(client.sync()) == 3000
        while b'"type": "lost"' not in stream:
            stream += reader.recv(1 << 16)


def test_metrics_schema_and_dictionaries(venue):
    venue.log_on().order("a", 1, 100, "10.00")

    metrics = venue.http.get("/metrics").text.splitlines()

    assert "exchange_sim_resting_orders 1.0" in metrics
    assert 'exchange_sim_session_logged_on{session="BROKER7"} 1.0' in metrics
    assert "/api/clock" in venue.api("GET", "/openapi.json")["paths"]
    dictionary = venue.http.get("/api/dictionaries/FIX.4.4").content
    assert dictionary == resources.dictionary_path("FIX.4.4").read_bytes()
