"""SIGKILL at seeded moments under load, in each phase, while QuickFIX keeps reconnecting.

KILLS sets how many. Each day has eight: one in each phase, just as the clock moves on.
"""

import itertools
import os
import random
import socket
import threading
import time
from collections import Counter
from contextlib import closing, suppress
from datetime import date, timedelta

import httpx

from exchange_sim.journal.store import Journal
from exchange_sim.market.model.commands import Enter
from exchange_sim.market.model.events import Filled, Report
from exchange_sim.market.model.prices import parse_price
from exchange_sim.venue.records import outcomes
from tests.support.initiator import Initiator
from tests.support.venues import order_body, run_command, venue_process, write_config

KILLS = int(os.environ.get("KILLS", "8"))
# A time in each phase: pre-open, continuous, imbalance, freeze, closing, cancels, extended, closed.
TIMES = ["07:30", "09:30", "15:50", "15:58", "16:00", "16:10", "16:15", "17:00"]
KINDS = ["", "", "", "", "59=3", "59=1", "111=100", "7735=Y", "7726=Y", "40=B", "38=150"]


def moments():
    days = (date(2026, 3, 2) + timedelta(days=n) for n in itertools.count())
    return (f"{day}T{at}" for day in days if day.weekday() < 5 for at in TIMES)


def reserved_port():
    """Bound but not listening, so that no other test is given it between two venues."""
    holder = socket.socket()
    holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    holder.bind(("127.0.0.1", 0))
    return holder


def move_clock(venue, to):
    with suppress(httpx.HTTPError):  # the kill may come first
        venue.http.post("/api/clock", json={"to": to})


def test_no_order_is_lost_or_doubled(tmp_path):
    draw, sent = random.Random(4), []
    clock = {"date": "2026-03-02", "start": "07:00", "speed": 1}
    sessions = [{"comp_id": "BROKER7", "broker": 7}]

    def send_some(client):
        for _ in range(draw.randint(1, 20)):
            name = f"n{len(sent)}"
            if sent and draw.random() < 0.2:
                client.send("F", f"11={name}|41={draw.choice(sent[-50:])}")
            else:
                price = draw.choice(["9.99", "10.00", "10.00", "10.01"])
                body = order_body(name, draw.choice("12"), 300, price, draw.choice(KINDS))
                client.send("D", body)
            sent.append(name)

    with reserved_port() as holder:
        port = holder.getsockname()[1]
        config = write_config(tmp_path, fix_port=port, clock=clock, sessions=sessions)
        arguments = ("--config", config, "--data-dir", tmp_path / "data")
        client, reached = Initiator(port), "2026-03-02T07:00"
        client.start()
        try:
            for moment in itertools.islice(moments(), KILLS):
                logons = client.logons
                with venue_process(tmp_path, *arguments) as venue:
                    client.wait_for(lambda logons=logons: client.logons > logons, 60)
                    move_clock(venue, reached)
                    mover = threading.Timer(draw.uniform(0, 0.1), move_clock, (venue, moment))
                    killer = threading.Timer(draw.uniform(0.02, 0.3), venue.process.kill)
                    mover.start()
                    killer.start()
                    while killer.is_alive():
                        send_some(client)
                        time.sleep(0.002)
                    mover.join()
                    reached = moment
                client.wait_for(lambda: not client.logged_on)
            with venue_process(tmp_path, *arguments) as venue:
                client.wait_for(lambda: client.logged_on, 60)
                venue.clock(speed=0)
                venue.clock(advance=2)  # past every Long Life hold
                client.send("H", "11=last")
                client.wait_for(lambda: client.received[-1].get("11") == "last", 120)
        finally:
            client.stop()

    with closing(Journal(tmp_path / "data", read_only=True)) as journal:
        stored = [each for day in journal.segments() for each in outcomes(journal, day.id)]
    commands = [each.command for each in stored]
    taken = Counter(
        each.ticket.client_id if isinstance(each, Enter) else getattr(each, "client_id", None)
        for each in commands
    )
    reports = [event for each in stored for event in each.events if isinstance(event, Report)]
    heard = [message for message in client.received if message["35"] == "8"]
    fills = [(int(m["17"]), int(m["32"]), parse_price(m["31"])) for m in heard if "32" in m]
    print(f"{KILLS} kills, {len(sent)} requests, {len(heard)} reports, {len(fills)} fills")

    assert client.rejects == []
    assert {name: taken[name] for name in sent if taken[name] != 1} == {}
    assert set(sent) <= {message.get("11") for message in client.received}
    assert [int(message["17"]) for message in heard] == [report.exec_id for report in reports]
    assert fills == [
        (each.exec_id, each.news.quantity, each.news.price)
        for each in reports
        if isinstance(each.news, Filled)
    ]
    assert fills
    assert run_command("replay", tmp_path / "data").returncode == 0
