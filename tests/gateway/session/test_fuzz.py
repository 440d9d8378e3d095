"""Fuzzing of the framer and of a live session. FUZZ_SECONDS=600 makes the two last ten minutes."""

import os
import socket
import time
from contextlib import suppress

from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st
from structlog.testing import capture_logs

from exchange_sim import resources
from exchange_sim.fix.framing import Framer, GarbledError, Oversize, parse_fields
from exchange_sim.gateway.session.reader import reader_for
from tests.support.echo import order, session
from tests.support.validation import assert_valid
from tests.support.wire import decode, encode, utc

PASSWORD = "s3cret-word"


def fuzz(check, examples, *strategies):
    """One seeded round, then further seeds for this test's half of FUZZ_SECONDS."""
    end_s = time.monotonic() + float(os.environ.get("FUZZ_SECONDS", 0)) / 2
    rounds = 0
    while not rounds or time.monotonic() < end_s:
        options = settings(
            max_examples=examples, deadline=None, database=None, suppress_health_check=HealthCheck
        )
        seed(rounds)(options(given(*strategies)(check)))()
        rounds += 1
    print(f"{rounds} rounds of {examples} examples")


NUMBERS = st.integers(0, 9).map(str) | st.sampled_from(
    ["-1", "-5", "007", "999999", *(str(2**n + d) for n in (31, 32, 63, 64) for d in (-1, 0, 2))]
)
VALUES = st.one_of(
    NUMBERS,
    st.sampled_from(["", "Y", "N", "A", "=", "\x01", "\x00", "\xe9", "\xb2", "20260230-25:61:61"]),
    st.binary(max_size=8).map(lambda raw: raw.decode("latin-1")),
)
HEADER_TAGS = [8, 9, 10, 34, 35, 43, 49, 52, 56, 97, 115, 122, 627, 628]
BODY_TAGS = [
    7,
    11,
    16,
    36,
    45,
    58,
    78,
    79,
    108,
    112,
    123,
    141,
    336,
    386,
    448,
    453,
    554,
    789,
    7723,
    9735,
]
DATA_TAGS = [89, 90, 91, 93, 95, 96, 212, 213, 354, 355, "0355", 2**32 + 355]
TAGS = NUMBERS | st.sampled_from([*map(str, HEADER_TAGS + BODY_TAGS + DATA_TAGS), "x"])
FIELDS = st.lists(st.tuples(TAGS, VALUES), max_size=4)


def text_of(pairs):
    return "".join(f"{tag}={value}\x01" for tag, value in pairs)


def framed(chunks, limit_bytes=300):
    framer, found = Framer(limit_bytes), []
    for chunk in chunks:
        framer.feed(chunk)
        while (item := framer.next()) is not None:
            if isinstance(item, Oversize):
                return found
            if isinstance(item, bytes):
                found.append(item)
    return found


def test_framing():
    messages = FIELDS.map(lambda pairs: encode("FIX.4.2", "35=D|" + text_of(pairs)))
    scraps = st.sampled_from(
        [b"8=FIX.4.2\x01", b"9=", b"9=5\x01", b"35=0\x01", b"10=000\x01", b"8"]
    )
    cut_short = st.tuples(messages, st.integers(0, 60)).map(lambda cut: cut[0][: cut[1]])
    streams = st.lists(messages | scraps | cut_short | st.binary(max_size=20), max_size=8)
    reader = reader_for(resources.dictionary_path("FIX.4.2"))

    def check(parts, size):
        stream = b"".join(parts)
        found = framed([stream])

        assert framed(stream[at : at + size] for at in range(0, len(stream), size)) == found
        for raw in found:
            assert raw in stream
            assert raw.endswith(b"\x0110=%03d\x01" % (sum(raw[:-7]) % 256))
            _, length, rest = raw.split(b"\x01", 2)
            assert int(length[2:]) == len(rest) - 7
            with suppress(GarbledError):
                message = reader.read(raw)
                if message.text == raw.decode("latin-1"):
                    assert message.fields == parse_fields(message.text)

    fuzz(check, 100, streams, st.integers(1, 40))


def test_live_session(start):
    bodies = {
        "0": "",
        "1": "112=x|",
        "2": "7=1|16=0|",
        "3": "45=1|",
        "4": "36=5|123=Y|",
        "5": "",
        "A": f"98=0|108=30|554={PASSWORD}|141=Y|",
        "D": order("x"),
        "B": "148=news|",
        "?": "",
    }
    steps = st.tuples(st.sampled_from(sorted(bodies)), st.sampled_from([0, 0, 0, 0, 1, 3, -1]))
    changes = st.lists(st.tuples(st.integers(0, 12), st.none() | VALUES), max_size=2)
    messages = st.tuples(steps, changes, FIELDS | st.just([]), st.sampled_from([5, 99]))
    versions = {"A": "FIX.4.2", "B": "FIX.4.4", "C": "FIX.4.2"}
    dialects = {"C": str(resources.CONFIG / "dialects" / "sample.toml")}
    fuzzed = [
        session(name, version, password=PASSWORD, dialect=dialects.get(name, "tsx"))
        for name, version in versions.items()
    ]
    venue = start([*fuzzed, session("HEALTHY")])
    healthy = venue.logon("HEALTHY", heartbeat_s=0)

    def build(comp_id, number, message):
        (msg_type, offset), changes, extra, extra_at = message
        head = f"35={msg_type}|34={number + offset}|49={comp_id}|52={utc()}|56=TSXV|"
        pairs = [field.split("=", 1) for field in (head + bodies[msg_type]).split("|")[:-1]]
        for at, value in changes:
            if at < len(pairs) and pairs[at][0] != "554":
                pairs[at : at + 1] = [] if value is None else [(pairs[at][0], value)]
        pairs[extra_at:extra_at] = extra
        return encode(versions[comp_id], text_of(pairs))

    def check(comp_id, logs_on, messages):
        with capture_logs() as logs, venue.connect(comp_id) as client:
            if logs_on:
                client.logon(f"141=Y|554={PASSWORD}")
            numbered = enumerate(messages, client.next_out)
            with suppress(OSError):
                client.send_raw(b"".join(build(comp_id, *each) for each in numbered))
                client.socket.shutdown(socket.SHUT_WR)
            answers = list(iter(client.receive_raw, None))
            venue.wait_until_away(comp_id)

        assert [entry for entry in logs if entry["log_level"] == "error"] == []
        assert PASSWORD not in str(logs)
        assert venue.fatal == venue.loop_errors == []
        for raw in answers:
            if decode(raw)["35"] != "D":  # an echo is the client's own words
                assert_valid(raw, resources.dictionary_path(versions[comp_id]))
        healthy.send("D", order("ok"))
        assert healthy.expect("D")["11"] == "ok"

    logs_on = st.sampled_from([True, True, True, False])
    fuzz(check, 100, st.sampled_from("ABC"), logs_on, st.lists(messages, min_size=1, max_size=6))
