"""docs/connecting.md quotes the reasons that a venue really gives."""

import re
import socket
import time

from tests.support.paths import ROOT
from tests.support.venues import venue_in_thread
from tests.support.wire import TIMEOUT_S, encode, utc

PAGE = (ROOT / "docs" / "connecting.md").read_text("utf-8")
FIRST_CELLS = re.findall(r"^\| (`.+?`) \|", PAGE.split("| The reason has |")[1], re.MULTILINE)
QUOTED = [words for cell in FIRST_CELLS for words in re.findall("`(.+?)`", cell)]


def logon(changes="", version="FIX.4.2"):
    fields = {"35": "A", "34": 1, "49": "BROKER7", "52": utc(), "56": "TSXV", "98": 0, "108": 30}
    fields |= dict(field.split("=") for field in changes.split())
    return encode(version, "".join(f"{tag}={value}|" for tag, value in fields.items()))


def test_each_failure_has_its_own_row():
    sessions = [
        {"comp_id": "BROKER7", "broker": 7},
        {"comp_id": "LOCKED", "broker": 8, "password": "secret"},
        {"comp_id": "BUSY", "broker": 9},
        {"comp_id": "AHEAD", "broker": 10},
    ]
    attempts = [
        *map(logon, ["49=WHO", "56=TSX", "35=0", "34=one", "108=-1", "52=20200101-00:00:00"]),
        *map(logon, ["49=LOCKED", "49=LOCKED 554=guess", "49=BUSY", "49=AHEAD", "9999=x"]),
        logon(version="FIX.4.4"),
        logon().replace(b"\x01", b"|"),
        b"\x16\x03\x01\x02\x00",
    ]
    with venue_in_thread(sessions=sessions) as venue:
        venue.log_on("BUSY")
        venue.api("PUT", "/api/sessions/AHEAD/sequence-numbers", {"next_in": 5})
        for attempt in attempts:
            with socket.create_connection(("127.0.0.1", venue.fix_port)) as connection:
                connection.sendall(attempt)
        deadline_s = time.monotonic() + TIMEOUT_S
        while len(failures := venue.api("GET", "/api/sessions")["logon_failures"]) < len(attempts):
            assert time.monotonic() < deadline_s, failures
            time.sleep(0.01)

    rows = [[words for words in QUOTED if words in failure["reason"]] for failure in failures]
    assert all(rows), failures
    assert len({row[0] for row in rows}) == len(attempts)
