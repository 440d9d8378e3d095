"""A log becomes a script that passes, and says what it could not recreate."""

import os
import shlex
import sys
from pathlib import Path
from random import Random

import pytest
import typer
from typer.testing import CliRunner

from exchange_sim.cli.import_log import import_log
from exchange_sim.scripts.importing import routes
from tests.support.paths import ROOT
from tests.support.venues import venue_in_thread
from tests.support.wire import encode

SEEDS = range(6, 6 + 2 * int(os.environ.get("PROPERTY_SCALE", "1")))
CLIENT = Path(__file__).with_name("replaying_client.py")


def imported(log, *options):
    app = typer.Typer()
    app.command()(import_log)
    script = log.with_suffix(".yaml")
    words = [log, "-o", script, *options]
    result = CliRunner().invoke(app, list(map(str, words)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return script, result.stderr


def passes(run, script, log=None):
    system = f"PYTHONPATH={ROOT} {shlex.join(map(str, [sys.executable, CLIENT, log]))} {{fix_port}}"
    result = run(script, *(["--exec", f"env {system}"] if log else []))
    assert result.exit_code == 0, f"{result.output}\n{script.read_text()}"


def save_log(venue, path):
    messages = venue.api("GET", "/api/messages", limit=1_000)["messages"]
    path.write_text(
        "".join(f"{each['text']}\n" for each in reversed(messages)).replace("|", "\x01")
    )
    return path


def contra(venue, side, quantity, price, **terms):
    order = {"broker": 3, "symbol": "ABC", "side": side, "quantity": quantity, "price": price}
    venue.api("POST", "/api/orders", order | terms)


def random_session(venue, comp_id, draw):
    client, names = venue.log_on(comp_id), []
    for number in range(60):
        name, side = f"c{number}", draw.choice([1, 2])
        quantity, price = 100 * draw.randint(1, 9), f"{10 + draw.randint(-4, 4) / 100:.2f}"
        orders = venue.api("GET", "/api/orders", session=comp_id, status="open")["orders"]
        order = draw.choice(orders) if orders else None
        action = draw.choice(
            ["new"] * 5 + ["contra"] * 4 + ["amend", "cancel"] * 2 + list(range(7))
        )
        if action == "new":
            extra = draw.choice(["", "", "59=3", "111=100", "7735=Y", "1=ACCT|6751=TRADER", "59=4"])
            client.order(name, side, quantity, price, extra)
            names.append(name)
        elif action == "contra":
            contra(venue, draw.choice(["buy", "sell"]), quantity, price)
        elif action == "amend" and order:
            side = 1 if order["side"] == "buy" else 2
            client.amend(name, order["client_id"], side, quantity + 300, price)
        elif action == "cancel" and names:
            client.cancel(name, draw.choice(names))
        elif action == 0:
            client.order(name, side, quantity, draw.choice(["10.005", "-1"]))
        elif action == 1:
            client.order(name, side, quantity, price, symbol="NOSUCH")
        elif action == 2 and order:
            venue.api("DELETE", f"/api/orders/{order['order_id']}")
        elif action in (3, 4):
            trades = venue.api("GET", "/api/trades")["trades"]
            for trade in [each for each in trades if each["status"] == "traded"][:1]:
                how, body = ("bust", None) if action == 3 else ("correct", {"price": "9.50"})
                venue.api("POST", f"/api/trades/{trade['trade_id']}/{how}", body)
        elif action == 5 and order:
            client.send("H", f"11={order['client_id']}|55=ABC|54={1 + (order['side'] != 'buy')}")
        venue.clock(advance=draw.choice([2, 5, 60]))
        client.sync()


@pytest.mark.parametrize("seed", SEEDS)
def test_a_recorded_session_passes_both_ways(run, tmp_path, seed):
    comp_id = ["BROKER7", "BROKER9"][seed % 2]
    with venue_in_thread() as venue:
        random_session(venue, comp_id, Random(seed))
        log = save_log(venue, tmp_path / "fix.log")
    fills = sum("\x01375=" in line for line in log.read_text().splitlines())

    for role in ("client", "venue"):
        script, warnings = imported(log, "--client", comp_id, "--as", role)

        assert warnings == ""
        assert script.read_text().count(" expects Fill ") == fills > 0
        passes(run, script, log if role == "venue" else None)


def test_the_calls_stops_and_pegs_are_recreated(run, tmp_path):
    clock = {"date": "2026-03-02", "start": "09:00:00", "speed": 0}
    with venue_in_thread(clock=clock) as venue:
        client = venue.log_on()
        client.order("open", 1, 500, "10.05")
        contra(venue, "sell", 500, "10.02")
        venue.clock(to="10:00:00")
        client.order("stop", 2, 100, "9.90", "40=4|99=9.95")
        contra(venue, "buy", 300, "9.95")
        contra(venue, "sell", 100, "9.95")
        contra(venue, "sell", 100, "9.98")
        client.order("peg", 1, 200, extra="7726=Y|7723=M")
        venue.clock(advance=5)
        contra(venue, "sell", 200, None, dark=True, peg="midpoint")
        client.order("moc", 1, 100, extra="40=5")
        client.order("day", 1, 100, "9.00")
        venue.clock(to="17:00:00")
        client.sync()
        log = save_log(venue, tmp_path / "fix.log")

    script, warnings = imported(log)

    assert warnings == ""
    for fill in ("500 at 10.02", "100 at 9.95", "200 at 9.965", "100 at 9.98"):
        assert f"BROKER7 expects Fill {fill}" in script.read_text()
    passes(run, script)


@pytest.fixture
def incident(tmp_path):
    """Another venue's log, from a night in Toronto, as the client's engine wrote it."""
    report = "35=8|55=XYZ|54=1|37=V1|11=first|38=70"
    order = "55=XYZ|54=1|40=2|44=2.50|60=20260307-03:00:00"
    lines = [
        (1, "35=A|98=0|108=30|554=hunter2"),
        (2, f"35=D|11=first|38=70|{order}|1=SMITH-1|8027=5493001KJTIIGC8Y1R12|9001=x|58=$5: #a"),
        (-2, f"{report}|17=1|150=0|39=0"),
        (-4, f"{report}|17=3|150=F|39=1|32=20|31=2.50"),
        (3, "35=2|7=3|16=0"),
        (-3, f"{report}|17=2|150=F|39=1|32=10|31=2.50|43=Y"),
        (-5, f"{report}|17=4|150=H|39=1|19=2|32=10|31=2.50"),
        (-6, f"{report}|17=5|150=F|39=1|32=5|31=2.75"),
        (4, f"35=D|11=second|38=100|{order}"),
        (-7, "35=8|11=second|37=NONE|150=8|39=8|103=3|58=SMITH-1 is over its limit"),
        (5, "35=F|11=undo|41=first|55=XYZ|54=1|60=20260307-03:00:00"),
        (-8, "35=9|11=undo|41=first|37=V1|39=1|434=1|58=Not now"),
        (-9, f"{report}|17=6|150=4|39=4"),
        (-10, "35=B|148=Closing early"),
    ]
    return written(tmp_path / "incident.log", lines)


def written(path, lines):
    """A negative sequence number is the venue's."""
    with path.open("wb") as log:
        for second, (number, text) in enumerate(lines):
            route = "49=OMS|56=ELSE" if number > 0 else "49=ELSE|56=OMS"
            msg_type, _, body = text.partition("|")
            head = f"{msg_type}|34={abs(number)}|{route}|52=20260307-03:00:{second:02d}"
            log.write(encode("FIX.4.4", f"{head}|{body}|") + b"\n")
    return path


def test_an_incident_is_played_at_the_users_system(run, incident):
    script, warnings = imported(incident, "--client", "OMS", "--as", "venue")
    text = script.read_text()

    steps = [
        "kind: drop",
        "Fill 10 at 2.50",
        "expects ResendRequest",
        "venue busts trade",
        "kind: reject_order",
        "ord_rej_reason: 3",
        "kind: reject_cancel",
        "venue cancels",
    ]
    assert [text.index(each) for each in steps] == sorted(text.index(each) for each in steps)
    for words in ("played from 10:00", "line 8: Fill 5 at 2.75", "1 News from the venue"):
        assert words in warnings and words in text
    assert "hunter2" not in text and "first" not in text.replace("first on", "").replace(
        "for first", ""
    )
    passes(run, script, incident)


ORDER = "55=XYZ|54=1|38=100|40=2|44=2.50|60=20260307-03:00:00"
REPORT = "35=8|55=XYZ|54=1|37=V1|11=a|38=100"


def steps_both_ways(run, log):
    """The sentences of the script as the venue, once both have passed."""
    for role in ("client", "venue"):
        script, warnings = imported(log, "--client", "OMS", "--as", role)
        assert "recreated" not in warnings and "Reject" not in warnings
        passes(run, script, log if role == "venue" else None)
    lines = script.read_text().splitlines()
    return [line.removeprefix("  - ") for line in lines if line.startswith("  - ")]


def test_a_reject_is_played_as_the_kind_that_it_was(run, tmp_path):
    lines = [
        (2, f"35=D|11=x|{ORDER}"),
        (-2, "35=j|45=2|372=D|380=4|58=Try later"),
        (3, f"35=D|11=a|{ORDER}"),
        (-3, f"{REPORT}|17=1|150=0|39=0"),
        (4, "35=F|11=b|41=a|55=XYZ|54=1|60=20260307-03:00:00"),
        (-4, "35=3|45=4|373=1"),
        (-5, f"{REPORT}|17=2|150=F|39=2|32=100|31=2.50"),
    ]

    steps = steps_both_ways(run, written(tmp_path / "fix.log", lines))

    assert [step for step in steps if step.startswith("fault")] == [
        "fault OMS: {kind: business_reject, match: {MsgType: D}, text: Try later, reason: 4}",
        "fault OMS: {kind: session_reject, match: {MsgType: F}, reason: 1}",
    ]
    assert {"OMS expects BusinessMessageReject", "OMS expects Reject"} <= set(steps)


def test_a_cancel_that_a_fill_overtook_is_held_until_the_fill(run, tmp_path):
    lines = [
        (2, f"35=D|11=a|{ORDER}"),
        (-2, f"{REPORT}|17=1|150=2|39=0|32=0|31=0"),  # an acknowledgement, by its OrdStatus
        (3, "35=F|11=b|41=a|55=XYZ|54=1|60=20260307-03:00:00"),
        (-3, f"{REPORT}|17=2|150=F|39=2|32=100|31=2.50"),
        (-4, "35=9|11=b|41=a|37=V1|39=2|434=1"),
    ]

    steps = steps_both_ways(run, written(tmp_path / "fix.log", lines))

    assert [step.partition(":")[0] for step in steps if not step.startswith("clock")][-5:] == [
        "venue holds OrderCancelRequest from OMS",
        "CONTRA sends NewOrderSingle",
        "OMS expects Fill 100 at 2.50",
        "venue expects OrderCancelRequest from OMS",
        "OMS expects OrderCancelReject",
    ]


def test_a_rejects_wall_clock_time_does_not_move_the_market(tmp_path):
    with venue_in_thread() as venue:
        client = venue.log_on()
        venue.api("POST", "/api/sessions/BROKER7/faults", {"kind": "business_reject"})
        client.order("a", 1, 100, "10.00")
        client.order("b", 1, 100, "10.00")
        log = save_log(venue, tmp_path / "fix.log")

    script, warnings = imported(log)

    assert warnings == "" and "clock" not in script.read_text()


def test_anonymize_leaves_no_account_or_lei(run, incident):
    script, _ = imported(incident, "--anonymize")
    text = script.read_text()

    assert "SMITH" not in text and "5493001" not in text
    assert "Account: ACCOUNT1" in text and "ACCOUNT1 is over its limit" in text
    passes(run, script)


@pytest.mark.parametrize(
    ("options", "kept"),
    [
        (["--symbol", "XYZ"], ["b"]),
        (["--order", "a2"], ["a", "a2"]),
        (["--from", "10:01", "--until", "10:02:30"], ["b", "c"]),
    ],
)
def test_a_log_can_be_cut(run, tmp_path, options, kept):
    with venue_in_thread() as venue:
        client = venue.log_on()
        for name, symbol in (("a", "ABC"), ("b", "XYZ"), ("c", "ABC")):
            client.order(name, 1, 500, "0.30", symbol=symbol)
            venue.clock(advance=60)
        client.cancel("a2", "a")
        log = save_log(venue, tmp_path / "fix.log")

    script, warnings = imported(log, *options)

    sent = [line for line in script.read_text().splitlines() if "BROKER7 sends" in line]
    assert ([line.split("ClOrdID: ")[1].split(",")[0] for line in sent], warnings) == (kept, "")
    passes(run, script)


def test_the_consoles_route_saves_a_session_as_a_script(run, tmp_path):
    with venue_in_thread(more_routers=lambda _: [routes.router]) as venue:
        venue.log_on().order("before-the-reset", 1, 100, "10.00")
        venue.api("POST", "/api/reset")
        venue.log_on("BROKER9").order("bid", 1, 100, "10.00")
        saved = venue.http.get("/api/messages/script", params={"session": "BROKER9"})
        assert venue.http.get("/api/messages/script?session=BROKER7").status_code == 404
    (script := tmp_path / "saved.yaml").write_text(saved.text)

    assert "BROKER9 sends NewOrderSingle: {ClOrdID: bid" in saved.text
    passes(run, script)
