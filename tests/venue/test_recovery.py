"""A venue is killed, and another opens its data directory."""

import hashlib
import resource
import signal

import pytest

from exchange_sim.market.book import execution
from exchange_sim.market.market import Market
from tests.support.venues import (
    CONFIG,
    order_body,
    pick,
    run_command,
    venue_in_thread,
    venue_process,
    write_config,
)

FLEETING = {"comp_id": "FLEETING", "broker": 2, "cancel_on_disconnect": True, "broadcasts": False}


def serve(directory, **changes):
    config = write_config(directory, **changes)
    return venue_process(directory, "--config", config, "--data-dir", directory / "data")


def test_a_kill_loses_nothing(tmp_path):
    sessions = [*CONFIG["sessions"], FLEETING]
    with serve(tmp_path, sessions=sessions) as venue:
        seven, nine, fleeting = (venue.log_on(each["comp_id"]) for each in sessions)
        venue.api("POST", "/api/symbols", {"symbol": "NEW", "prior_close": "2.00"})
        venue.api("POST", "/api/sessions", {"comp_id": "LATE", "broker": 5, "password": "hunter2"})
        venue.api("PUT", "/api/symbols/ABC/away-quote", {"bid": "10.00", "ask": "10.02"})
        before = seven.order("setter", 1, 100, "10.00") + seven.order("plain", 1, 100, "10.00")
        before += seven.order("long", 1, 100, "10.00", "7735=Y")
        before += seven.order("held", 1, 100, "9.00", "7735=Y") + seven.cancel("undo", "held")
        fleeting.order("day", 1, 100, "9.50")
        fleeting.order("gtc", 1, 100, "9.40", "59=1")
        seven.order("c", 1, 10_000, extra="7739=00")
        invitation = nine.order("c", 2, 10_000, extra="7739=00")[-1]["26002"]
        seven.order("firm", 1, 10_000, extra=f"7739=01|26002={seven.sync()[-1]['26002']}")
        venue.clock(advance=0.25)
        numbers = venue.api("GET", "/api/sessions/BROKER7")

    with serve(tmp_path, sessions=sessions) as venue:
        assert venue.api("GET", "/api/status")["time"] == "10:00:00.250"
        seven = venue.log_on(next_out=seven.next_out)
        nine = venue.log_on("BROKER9", next_out=nine.next_out)
        assert int(seven.logon_reply["34"]) == numbers["next_out"]

        firmed = nine.order("firm", 2, 10_000, extra=f"7739=01|26002={invitation}")
        assert pick(firmed, 32, 31) == [(None, None), ("10000", "10.01")]
        nine.order("sweep", 2, 300, "10.00")
        venue.clock(advance=1)
        after = seven.sync()
        assert pick(after, 11, 39) == [
            ("firm", "2"),
            ("setter", "2"),
            ("long", "2"),
            ("plain", "2"),
            ("undo", "4"),
        ]
        assert not {report["17"] for report in before} & {report["17"] for report in after}
        assert pick(seven.order("plain", 1, 100, "9.00"), 103) == [("6",)]
        assert venue.api("GET", "/api/symbols/ABC")["bids"] == [{"price": "9.40", "quantity": 100}]

        seven.send("2", "7=2|16=2")
        assert pick(seven.sync(), 43, 17, 122) == [("Y", before[0]["17"], before[0]["52"])]
        assert (
            venue.log_on("LATE", "554=hunter2").order("a", 1, 100, "2", symbol="NEW")[-1]["39"]
            == "0"
        )
        history = venue.api("GET", f"/api/orders/{before[0]['37']}")["history"]
        assert [line["event"] for line in history] == ["accepted", "fill"]
    assert not any(b"hunter2" in path.read_bytes() for path in (tmp_path / "data").iterdir())
    assert run_command("replay", tmp_path / "data").returncode == 0


def test_recovery_matches_nothing_and_repeats_no_appointment(tmp_path, monkeypatch):
    sessions = [{"comp_id": "BROKER7", "broker": 7}]
    with venue_in_thread(data_dir=tmp_path, sessions=sessions) as venue:
        client = venue.log_on()
        client.order("b", 1, 300, "10.00")
        client.order("s", 2, 100)
        venue.clock(to="15:50:10")
    applied = []
    apply = Market.apply
    monkeypatch.setattr(Market, "apply", lambda *given: applied.append(given[1]) or apply(*given))

    with venue_in_thread(data_dir=tmp_path, sessions=sessions) as venue:
        venue.clock(advance=0)
        assert applied == []
        assert venue.api("GET", "/api/symbols/ABC")["bids"] == [{"price": "10.00", "quantity": 200}]
        venue.clock(advance=10)
        times = [
            each["time"] for each in venue.api("GET", "/api/symbols/ABC/imbalances")["imbalances"]
        ]
    assert times == ["15:50:00", "15:50:10", "15:50:20"]


def test_a_new_day_holds_only_good_till_orders_before_and_after_a_restart(tmp_path):
    def held(venue):
        return [(o["client_id"], o["leaves"]) for o in venue.api("GET", "/api/orders")["orders"]]

    with venue_in_thread(data_dir=tmp_path) as venue:
        client = venue.log_on()
        client.order("gtc", 1, 300, "10.10", "59=1")
        client.order("day", 2, 100)
        venue.clock(to="2026-03-03T10:00")
        assert (held(venue), venue.api("GET", "/api/trades")["trades"]) == ([("gtc", 200)], [])

    with venue_in_thread(data_dir=tmp_path) as venue:
        assert held(venue) == [("gtc", 200)]
        assert venue.api("GET", "/api/symbols/ABC")["prior_close"] == "10.10"


def test_an_exception_halfway_is_logged_answered_and_undone(monkeypatch, capsys):
    with venue_in_thread() as venue:
        seven, nine = venue.log_on(), venue.log_on("BROKER9")
        seven.order("first", 1, 100, "10.01")
        seven.order("second", 1, 100, "10.00")
        trade = execution.trade

        def fail_on_the_second_fill(book, incoming, *rest):
            assert not incoming.filled, "a fault for the test"
            trade(book, incoming, *rest)

        with monkeypatch.context() as patched:
            patched.setattr(execution, "trade", fail_on_the_second_fill)
            assert pick(nine.order("unlucky", 2, 200), 150, 6779) == [("8", "605")]

        assert (seven.sync(), venue.api("GET", "/api/trades")["trades"]) == ([], [])
        assert pick(nine.order("again", 2, 200), 31) == [(None,), ("10.01",), ("10.00",)]
    assert "11=unlucky" in "".join(capsys.readouterr())


def test_the_days_order_limit_rejects_orders_and_still_takes_cancels():
    with venue_in_thread(limits={"orders_per_day": 2}) as venue:
        client = venue.log_on()

        reports = [client.order(name, 1, 100, "9.00")[0] for name in "abc"] + client.cancel(
            "d", "a"
        )
        venue.clock(to="2026-03-03T10:00")

        assert pick(reports, 150, 6779) == [("0", None), ("0", None), ("8", "601"), ("4", None)]
        assert client.order("e", 1, 100, "9.00")[-1]["150"] == "0"


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    directory = tmp_path_factory.mktemp("stored")
    with venue_in_thread(data_dir=directory) as venue:
        venue.log_on().order("a", 1, 100, "10.00")
    return directory


def fingerprint(directory):
    return {path.name: hashlib.sha256(path.read_bytes()).digest() for path in directory.iterdir()}


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"seed": 2}, "seed is 1, not 2"),
        ({"rulebook": "2021"}, "rulebook is 2022, not 2021"),
        ({"rules": {"firm_up_window_ms": 900}}, "firm_up_window_ms"),
        ({"comp_id": "OTHER"}, "comp_id is TSXV"),
        ({"symbols": CONFIG["symbols"][1:]}, "symbol ABC"),
        ({"symbols": [{"symbol": "ABC", "prior_close": 11}, CONFIG["symbols"][1]]}, "lists ABC"),
        ({"sessions": CONFIG["sessions"][1:]}, "session BROKER7"),
        ({"clock": {"date": "2026-03-03"}}, "clock.date"),
        ({"clock": {"holidays": ["2026-03-02"]}}, "2026-03-02 as a trading day"),
    ],
)
def test_a_directory_at_odds_with_the_configuration_is_refused_untouched(stored, changes, cause):
    before = fingerprint(stored)

    with (
        pytest.raises(Exception, match=f"at odds.*{cause}"),
        venue_in_thread(data_dir=stored, **changes),
    ):
        pass

    assert fingerprint(stored) == before


def test_the_configuration_may_gain_symbols_and_sessions(tmp_path):
    with venue_in_thread(data_dir=tmp_path):
        pass
    symbols = [*CONFIG["symbols"], {"symbol": "NEW", "prior_close": "2.00"}]

    with venue_in_thread(
        data_dir=tmp_path, symbols=symbols, sessions=[*CONFIG["sessions"], FLEETING]
    ) as venue:
        assert pick(venue.log_on("FLEETING").order("a", 1, 100, "2", symbol="NEW"), 150) == [("0",)]


@pytest.mark.slow
def test_with_a_full_disk_it_stops_and_every_acknowledged_order_is_kept(tmp_path):
    def small_disk():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (600_000, 600_000))

    arguments = ("--config", write_config(tmp_path), "--data-dir", tmp_path / "data")
    acknowledged = []
    with venue_process(tmp_path, *arguments, preexec_fn=small_disk) as venue:
        client = venue.log_on()
        for number in range(5_000):
            client.send("D", order_body(number, 1, 100, "9.00"))
            if (report := client.receive()) is None:
                break
            acknowledged.append(report["11"])
        assert venue.process.wait(20) == 1
        assert "cannot write the journal" in venue.output.read_text()

    with venue_process(tmp_path, *arguments) as venue:
        kept = [
            order["client_id"] for order in venue.api("GET", "/api/orders", limit=1000)["orders"]
        ]
    assert kept[::-1] == acknowledged != []
