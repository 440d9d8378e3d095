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
from contextlib import ExitStack, closing, suppress
from datetime import date, timedelta

import httpx
import pytest

from exchange_sim.journal.store import Journal
from exchange_sim.market.model.commands import Enter
from exchange_sim.market.model.events import Filled, Report
from exchange_sim.market.model.prices import parse_price
from exchange_sim.venue.records import records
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


def taken_at(stored, place):
    """How often the marketplace took each ClOrdID, and the reports that it made."""
    outcomes = [outcome for name, outcome in stored if (name or "TSXV") == place]
    taken = Counter(
        each.ticket.client_id if isinstance(each, Enter) else getattr(each, "client_id", None)
        for each in (outcome.command for outcome in outcomes)
    )
    events = (event for outcome in outcomes for event in outcome.events)
    return taken, [event for event in events if isinstance(event, Report)]


@pytest.mark.slow
@pytest.mark.parametrize(
    "marketplaces",
    [[], [{"comp_id": "ALPHA", "latency_ms": 30}, {"comp_id": "OMEGA", "protected": False}]],
    ids=["one marketplace", "three marketplaces"],
)
def test_no_order_is_lost_or_doubled(tmp_path, marketplaces):
    draw = random.Random(4)
    places = ["TSXV", *(each["comp_id"] for each in marketplaces)]
    sent = {place: [] for place in places}
    settings = {
        "clock": {"date": "2026-03-02", "start": "07:00", "speed": 1},
        "marketplaces": marketplaces,
        "sessions": [{"comp_id": "BROKER7", "broker": 7, "marketplace": each} for each in places],
    }

    def send_some(client, names):
        for _ in range(draw.randint(1, 20)):
            name = f"n{len(names)}"
            if names and draw.random() < 0.2:
                client.send("F", f"11={name}|41={draw.choice(names[-50:])}")
            else:
                price = draw.choice(["9.99", "10.00", "10.00", "10.01"])
                body = order_body(name, draw.choice("12"), 300, price, draw.choice(KINDS))
                client.send("D", body)
            names.append(name)

    with reserved_port() as holder, ExitStack() as stopping:
        port = holder.getsockname()[1]
        config = write_config(tmp_path, fix_port=port, **settings)
        arguments = ("--config", config, "--data-dir", tmp_path / "data")
        clients = {place: Initiator(port, target=place) for place in places}
        for client in clients.values():
            client.start()
            stopping.callback(client.stop)
        reached = "2026-03-02T07:00"
        for moment in itertools.islice(moments(), KILLS):
            with venue_process(tmp_path, *arguments) as venue:
                for client in clients.values():
                    client.wait_for(lambda client=client: client.logged_on, 60)
                move_clock(venue, reached)
                mover = threading.Timer(draw.uniform(0, 0.1), move_clock, (venue, moment))
                killer = threading.Timer(draw.uniform(0.02, 0.3), venue.process.kill)
                mover.start()
                killer.start()
                while killer.is_alive():
                    place = draw.choice(places)
                    send_some(clients[place], sent[place])
                    time.sleep(0.002)
                mover.join()
                reached = moment
            for client in clients.values():
                client.wait_for(lambda client=client: not client.logged_on)
        with venue_process(tmp_path, *arguments) as venue:
            for client in clients.values():
                client.wait_for(lambda client=client: client.logged_on, 60)
            for last in ("caught up", "last"):
                for client in clients.values():
                    client.send("H", f"11={last}")
                    client.wait_for(
                        lambda it=client, last=last: it.received[-1].get("11") == last, 120
                    )
                venue.clock(advance=2)  # past every Long Life hold

    with closing(Journal(tmp_path / "data", read_only=True)) as journal:
        stored = [each for day in journal.segments() for each in records(journal, day.id)]
    exec_ids = []
    for place, client in clients.items():
        taken, reports = taken_at(stored, place)
        heard = [message for message in client.received if message["35"] == "8"]
        fills = [
            (int(message["17"]), int(message["32"]), parse_price(message["31"]))
            for message in heard
            if message["150"] in ("1", "2") and message["17"] != "0"
        ]
        print(f"{place}: {len(sent[place])} requests, {len(heard)} reports, {len(fills)} fills")
        exec_ids += [report.exec_id for report in reports]

        assert client.rejects == []
        assert {name: taken[name] for name in sent[place] if taken[name] != 1} == {}
        assert set(sent[place]) <= {message.get("11") for message in client.received}
        assert len(heard) == len(reports)
        for message, report in zip(heard, reports, strict=True):
            is_status = message["11"] in ("caught up", "last")
            assert int(message["17"]) == (0 if is_status else report.exec_id)
        assert fills == [
            (each.exec_id, each.news.quantity, each.news.price)
            for each in reports
            if isinstance(each.news, Filled)
        ]
        assert fills
    assert len(set(exec_ids)) == len(exec_ids)
    assert run_command("replay", tmp_path / "data").returncode == 0
