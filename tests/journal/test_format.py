"""Format 1 cannot be broken by accident.

The release at c66d8d7 wrote format_1_full/, which is never made again: two days that hold every
record type, ticket field and literal, that release's schema, and in outcomes.jsonl.xz each value
as that release had it in memory before it was stored.
"""

import copy
import enum
import json
import lzma
import shutil
from contextlib import closing
from datetime import date
from decimal import Decimal
from pathlib import Path

import msgspec
import pytest

from exchange_sim.journal.format import JournalError, decode_day, encode_outcome, pack
from exchange_sim.journal.store import Journal
from tests.support.venues import pick, venue_process
from tools.write_schema import SNAPSHOT, STORED, as_text, breaks, schema

FROZEN = Path(__file__).with_name("format_1_full")
RELEASED = json.loads((FROZEN / "schema.json").read_text())
MEANT = list(
    map(json.loads, lzma.decompress((FROZEN / "outcomes.jsonl.xz").read_bytes()).splitlines())
)


@pytest.fixture(scope="module")
def days(tmp_path_factory):
    data = shutil.copytree(FROZEN, tmp_path_factory.mktemp("frozen") / "data")
    with closing(Journal(data, read_only=True)) as journal:
        return [list(journal.records(segment.id)) for segment in journal.segments()]


def plain(value):
    """A loaded value in the form of outcomes.jsonl.xz. A later field must have its default."""
    if isinstance(value, msgspec.Struct):
        kind = value.__struct_config__.tag or type(value).__name__
        released = [field["attribute"] for field in RELEASED[kind]]
        for field in msgspec.structs.fields(value):
            if field.name not in released:
                factory = field.default_factory
                default = field.default if factory is msgspec.NODEFAULT else factory()
                assert getattr(value, field.name) == default
        return {"type": kind} | {name: plain(getattr(value, name)) for name in released}
    if isinstance(value, list | tuple):
        return [plain(each) for each in value]
    if isinstance(value, dict):
        return {key: plain(each) for key, each in value.items()}
    if isinstance(value, enum.Enum):
        return value.name
    return str(value) if isinstance(value, date | Decimal) else value


def records_in(value):
    if isinstance(value, dict):
        yield from [value] if "type" in value else []
        value = list(value.values())
    for each in value if isinstance(value, list) else ():
        yield from records_in(each)


def test_every_value_loads_as_it_was_meant(days):
    loaded = [outcome for day in days for outcome in decode_day(day)]

    assert len(loaded) == len(MEANT)
    for outcome, meant in zip(loaded, MEANT, strict=True):
        assert plain(outcome) == meant


def test_the_frozen_days_hold_every_record_field_and_literal():
    seen = {}
    for record in records_in(MEANT):
        for name, value in record.items():
            seen.setdefault((record["type"], name), []).append(value)
    texts = {repr(value) for values in seen.values() for value in values}
    identity = {"Identity", "Rulebook", "PeriodRules", "Permissions", "Timetable", "OrderLimits"}

    for kind in RELEASED.keys() - identity:
        assert (kind, "type") in seen
        for field in RELEASED[kind]:
            values = seen[kind, field["attribute"]]
            assert any(value != field.get("default", ...) for value in values), (kind, field)
            assert {each for each in field["holds"] if each.startswith("'")} <= texts


def test_what_is_written_today_starts_with_the_same_values(days):
    """Only fields added at a record's end may differ."""

    def extends(now, was):
        if isinstance(was, list):
            return len(now) >= len(was) and all(map(extends, now, was))
        return now == was

    for day in days:
        for record, outcome in zip(day, decode_day(day), strict=True):
            again = msgspec.msgpack.decode(encode_outcome(outcome))
            assert extends(again, msgspec.msgpack.decode(record))


@pytest.mark.parametrize("where", ["ticket", "command", "outcome"])
def test_an_unknown_field_is_refused_and_not_dropped(days, where):
    stored = map(msgspec.msgpack.decode, days[0])
    outcome = next(each for each in stored if each[2][0] == "Enter")
    if where == "ticket":
        outcome[2][1]["from_the_future"] = True
    else:
        (outcome[2] if where == "command" else outcome).extend([None] * 20)

    with pytest.raises(JournalError, match="later release"):
        list(decode_day([days[0][0], pack(outcome)]))


def test_the_frozen_days_open_and_trade_on(tmp_path):
    """They end with bids for ABC at 10.00: 100 from a price setter, 200, and 300 Long Life."""
    data = shutil.copytree(FROZEN, tmp_path / "data")

    with venue_process(tmp_path, "--config", data / "venue.toml", "--data-dir", data) as venue:
        assert venue.api("GET", "/api/symbols/OPEN")["state"] == "halted"
        client = venue.log_on(extra="141=Y")
        fills = [each for each in client.order("sell", 2, 600, "10.00") if each.get("54") == "1"]
        assert pick([each for each in fills if each["39"] == "2"], 32) == [
            ("100",),
            ("300",),
            ("200",),
        ]

        venue.clock(advance=2)
        assert ("HELD", "4") in pick(client.sync(), 11, 39)


def test_the_schema_has_only_gained():
    present = schema(*STORED)

    assert list(breaks(RELEASED, present)) == []
    assert list(breaks(json.loads(SNAPSHOT.read_text()), present)) == []
    assert SNAPSHOT.read_text() == as_text(present), "make schema"


def field_of(snapshot, record, name):
    return next(field for field in snapshot[record] if field["name"] == name)


def swap_away_quotes(snapshot):
    bid, ask = (field_of(snapshot, "Listing", name) for name in ("away_bid", "away_ask"))
    bid["name"] = bid["attribute"] = "away_ask"
    ask["name"] = ask["attribute"] = "away_bid"


@pytest.mark.parametrize(
    ("edit", "complaint"),
    [
        (lambda s: s.update(Other=s.pop("CancelByExchange")), "CancelByExchange is gone"),
        (lambda s: field_of(s, "Ticket", "long_life").update(name="x"), "long_life is gone"),
        (lambda s: field_of(s, "Ticket", "long_life").update(attribute="x"), "renamed"),
        (swap_away_quotes, "away_bid has moved"),
        (lambda s: field_of(s, "Ticket", "protection").update(default="cancel"), "default"),
        (lambda s: field_of(s, "Ticket", "duration")["holds"].remove("'gtd'"), "hold 'gtd'"),
        (lambda s: s["Day"].append({"name": "x", "holds": []}), "needs a default"),
    ],
)
def test_the_schema_check_catches(edit, complaint):
    edited = copy.deepcopy(RELEASED)
    edit(edited)

    assert any(complaint in each for each in breaks(RELEASED, edited))
