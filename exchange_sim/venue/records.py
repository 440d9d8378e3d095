"""The markets' outcomes in the journal. Each day starts a segment with the whole state."""

from collections.abc import Iterator
from typing import NamedTuple

from exchange_sim.journal.format import decode_day, encode_outcome
from exchange_sim.journal.store import Journal
from exchange_sim.market.model.outcome import Outcome

encode = encode_outcome


class Record(NamedTuple):
    """An outcome, and the CompID of its marketplace: None for the listing exchange."""

    marketplace: str | None
    outcome: Outcome


def records(journal: Journal, segment_id: int | None = None) -> Iterator[Record]:
    """One day's, by default the latest, in the order in which they happened."""
    for stored in decode_day(journal.records(segment_id)):
        if isinstance(stored, Outcome):
            yield Record(None, stored)
        else:
            yield Record(stored.marketplace, stored.outcome)


def outcomes(
    journal: Journal, segment_id: int | None = None, marketplace: str | None = None
) -> Iterator[Outcome]:
    """One marketplace's share of a day, by default the listing exchange's."""
    day = records(journal, segment_id)
    return (record.outcome for record in day if record.marketplace == marketplace)
