"""The stored form: how records become bytes, and back.

A record is an `Outcome` in MessagePack. Commands and events are arrays that start with their `tag`,
a ticket is a map that leaves out defaults, and the other records are plain arrays. So a tag, a
ticket field's `name`, a field's position and its default are all part of the format. A test
holds them to tests/journal/schema.json, and allows only additions.
"""

from collections.abc import Iterable, Iterator
from typing import TypeVar

import msgspec

from exchange_sim.market.model.commands import StartDay
from exchange_sim.market.model.outcome import MarketplaceOutcome, Outcome

FORMAT_VERSION = 1

State = TypeVar("State")

pack = encode_outcome = msgspec.msgpack.Encoder().encode
unpack = msgspec.msgpack.Decoder(list[bytes]).decode
encode_state = msgspec.json.Encoder().encode
_decode_outcome = msgspec.msgpack.Decoder(Outcome).decode
_decode_marketplace_outcome = msgspec.msgpack.Decoder(MarketplaceOutcome).decode
_ARRAY_OF_TWO = 0x92  # how a MarketplaceOutcome starts; an Outcome is a longer array


class JournalError(Exception):
    """The journal cannot be opened, read or written. The text is one line, meant for the user."""


def decode_record(record: bytes) -> Outcome | MarketplaceOutcome:
    if record and record[0] == _ARRAY_OF_TWO:
        return _decode_marketplace_outcome(record)
    return _decode_outcome(record)


def decode_day(records: Iterable[bytes]) -> Iterator[Outcome | MarketplaceOutcome]:
    """The outcomes of one segment, whose first record starts the listing exchange's day."""
    try:
        day = map(decode_record, records)
        first = next(day, None)
        if not isinstance(first, Outcome) or type(first.command) is not StartDay:
            raise JournalError("the journal is damaged: the start of a day is missing")
        yield first
        yield from day
    except msgspec.DecodeError as error:
        raise _unreadable(error) from error


def decode_state(stored: bytes, kind: type[State]) -> State:
    """A value of the journal's small state, which is JSON."""
    try:
        return msgspec.json.decode(stored, type=kind)
    except msgspec.DecodeError as error:
        raise _unreadable(error) from error


def _unreadable(error: Exception) -> JournalError:
    return JournalError(
        f"the journal is damaged: a record cannot be read: {error}. "
        "If a later release of exchange-sim wrote it, use that one"
    )
