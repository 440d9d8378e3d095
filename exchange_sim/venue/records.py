"""The market's outcomes in the journal. Each day starts a segment with the whole state."""

from collections.abc import Iterator

import msgspec

from exchange_sim.journal.store import Journal, JournalError
from exchange_sim.market.model.commands import StartDay
from exchange_sim.market.model.outcome import Outcome

encode = msgspec.msgpack.Encoder().encode
_decode = msgspec.msgpack.Decoder(Outcome).decode


def outcomes(journal: Journal, segment_id: int | None = None) -> Iterator[Outcome]:
    """One day's, by default the latest."""
    try:
        day = map(_decode, journal.records(segment_id))
        first = next(day, None)
        if first is None or type(first.command) is not StartDay:
            raise JournalError("the journal is damaged: the start of a day is missing")
        yield first
        yield from day
    except msgspec.DecodeError as error:
        raise JournalError(f"the journal is damaged: a record cannot be read: {error}") from error
