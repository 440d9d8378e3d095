import random

import pytest

from exchange_sim.fix.framing import (
    Framer,
    Garbled,
    GarbledError,
    Oversize,
    checksum,
    frame,
    parse_fields,
)
from tests.support.wire import encode

FIRST = encode("FIX.4.2", "35=0|34=1|")
SECOND = encode("FIX.4.2", "35=1|34=2|112=8=FIX|")


def items(*chunks, limit_bytes=65536):
    framer, found = Framer(limit_bytes), []
    for chunk in chunks:
        framer.feed(chunk)
        found += iter(framer.next, None)
    return found


@pytest.mark.parametrize("size", [0, 1, 256, 257, 512, 513, 516, 70_000])
def test_checksum_is_the_sum_of_the_bytes(size):
    for data in (b"\xff" * size, b"\x7f" * size, random.Random(size).randbytes(size)):
        assert checksum(data) == sum(data) % 256


def test_frame_counts_bytes():
    assert frame("FIX.4.4", "35=B\x0158=\xe9\x01") == encode("FIX.4.4", "35=B|58=\xe9|")
    assert frame("FIX.4.4", "35=B\x0158=\u20ac\x01") == encode("FIX.4.4", "35=B|58=?|")


def test_split_at_any_byte():
    stream = FIRST + SECOND
    for at in range(len(stream)):
        assert items(stream[:at], stream[at:]) == [FIRST, SECOND]


@pytest.mark.parametrize(
    ("bad", "reason"),
    [
        (b"hello\r\n", "8=FIX"),
        (FIRST[:-4] + b"999\x01", "CheckSum(10), expected " + FIRST[-4:-1].decode()),
        (FIRST.replace(b"9=10", b"9=7"), "BodyLength(9) is 7"),
        (encode("FIX.4.2", "34=1|35=0|"), "third field"),
    ],
)
def test_garbled_bytes_are_skipped_with_the_reason(bad, reason):
    garbled, good = items(bad + SECOND)

    assert isinstance(garbled, Garbled)
    assert reason in garbled.reason
    assert good == SECOND


def test_size_limit():
    assert items(FIRST, limit_bytes=len(FIRST)) == [FIRST]
    assert [type(item) for item in items(FIRST[:16], limit_bytes=len(FIRST) - 1)] == [Oversize]


def test_a_message_that_never_ends_is_oversize():
    found = items(b"8=FIX.4.2\x019=5\x01", b"x" * 100, limit_bytes=100)

    assert [type(item) for item in found] == [Oversize]


def test_parse_fields():
    text = "58=a=b\x01354=7\x01355=x\x0155=Z\x01\x01044=1\x011=a\x011=b\x01"

    assert parse_fields(text) == {
        "58": "a=b",
        "354": "7",
        "355": "x\x0155=Z\x01",
        "44": "1",
        "1": "b",
    }


@pytest.mark.parametrize("text", ["58\x01", "x=1\x01", "58=a", "4294967651=a\x01"])
def test_parse_fields_refuses_what_is_not_fields(text):
    with pytest.raises(GarbledError):
        parse_fields(text)
