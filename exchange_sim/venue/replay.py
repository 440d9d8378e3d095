"""Run a stored day's inputs through today's rules, and compare with what happened."""

from dataclasses import dataclass
from itertools import zip_longest

from exchange_sim.journal.store import Journal, JournalError, Segment
from exchange_sim.market.market import Market
from exchange_sim.market.model.commands import Command
from exchange_sim.market.model.events import Event
from exchange_sim.market.model.rejections import RejectionError
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.market.recovery import restore
from exchange_sim.venue.identity import stored_identity
from exchange_sim.venue.records import outcomes


@dataclass(frozen=True)
class Difference:
    time_us: int
    command: Command
    stored: Event | None
    replayed: Event | RejectionError | None


def replay(
    journal: Journal, segment: Segment, rulebook: Rulebook | None = None
) -> tuple[int, Difference | None]:
    """How many commands were run, and the first difference. The rulebook is the stored one."""
    identity = stored_identity(journal)
    if identity is None:
        raise JournalError("the journal holds no day")
    market = Market(rulebook or identity.rulebook, (), identity.seed, identity.limits)
    day = outcomes(journal, segment.id)
    restore(market, [next(day)])
    count = 0
    for count, stored in enumerate(day, 1):
        events: list[Event | RejectionError]
        try:
            events = [*market.apply(stored.command, stored.time_us, stored.steady_us).events]
        except RejectionError as refusal:
            events = [refusal]
        for was, now in zip_longest(stored.events, events):
            if was != now:
                return count, Difference(stored.time_us, stored.command, was, now)
    return count, None
