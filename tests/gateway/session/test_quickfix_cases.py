"""QuickFIX's own acceptor scripts, each against a venue of its own, side by side."""

import re
import socket
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.echo import QUICKFIX_CASES, EchoVenue, session
from tests.support.wire import utc

PRESENCE_ONLY = {"9", "10", "42", "52", "60", "122"}
STEP = re.compile(r"([iIeE])(?:(\d),)?(.*)")


def complete(text):
    """Fill in the times, and the length and checksum where the line has none."""
    text = re.sub(r"<TIME([+-]\d+)?>", lambda found: stamp(int(found[1] or 0)), text)
    if text.startswith("8=") and "\x019=" not in text:
        begin, rest = text.split("\x01", 1)
        body = re.sub(r"(?<=\x01)10=\d+\x01$", "", rest)
        text = f"{begin}\x019={len(body)}\x01{rest}"
    if "\x0110=" not in text:
        text += f"10={sum(text.encode('latin-1')) % 256:03}\x01"
    return text.encode("latin-1")


def stamp(offset_s):
    # QuickFIX compares whole seconds, so 121 s ahead is only 120 if a second begins on the way.
    offset_s += 5 if offset_s > 120 else 0
    if offset_s > 120:  # from late in a second, 121 s ahead would be 120 by the time it arrives
        time.sleep(1 - time.time() % 1)
    return utc(offset_s)[:17]


def comparable(text):
    pairs = (field.split("=", 1) for field in text.split("\x01") if field)
    return [(tag, "*" if tag in PRESENCE_ONLY else value) for tag, value in pairs]


def play(path):
    version = f"FIX.4.{path.parent.name[-1]}"
    comp_id = f"TW4{version[-1]}"
    settings = session(comp_id, version, reset_on_logon=True)
    stock = {version: QUICKFIX_CASES / f"FIX4{version[-1]}.xml"}
    clients = {}
    with EchoVenue([settings], comp_id="ISLD", dictionaries=stock) as venue:
        for number, line in enumerate(path.read_text("latin-1").splitlines(), 1):
            if not (step := STEP.fullmatch(line)):
                assert not line.strip() or line.startswith("#"), f"line {number}"
                continue
            action, which, text = step.groups()
            if (action, text) == ("i", "CONNECT"):
                clients[which] = venue.connect(comp_id)
            elif (action, text) == ("i", "DISCONNECT"):
                clients[which].socket.shutdown(socket.SHUT_RDWR)
            elif (action, text) == ("e", "DISCONNECT"):
                assert clients[which].receive() is None, f"line {number}"
            elif action == "I":
                clients[which].send_raw(complete(text))
            else:
                assert action == "E", f"line {number}"
                got = (clients[which].receive_raw() or b"").decode("latin-1")
                wanted = complete(text).decode("latin-1")
                assert comparable(got) == comparable(wanted), f"line {number}"


@pytest.mark.slow  # some scripts wait half a minute for heartbeats
@pytest.mark.skipif(not QUICKFIX_CASES.is_dir(), reason=f"{QUICKFIX_CASES} is absent")
def test_every_script_passes():
    # The scripts that wait for heartbeats go first, and the rest pass while they wait.
    paths = sorted(
        QUICKFIX_CASES.glob("fix4?/*.def"), key=lambda path: not path.name.startswith(("6", "4a"))
    )
    with ThreadPoolExecutor(8) as pool:
        runs = {f"{path.parent.name}/{path.name}": pool.submit(play, path) for path in paths}

    assert len(runs) == 117
    assert {name: run.exception() for name, run in runs.items() if run.exception()} == {}
