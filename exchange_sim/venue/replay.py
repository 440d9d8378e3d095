"""Run a stored day's inputs again under that day's rules, and compare with what happened."""

from dataclasses import dataclass
from itertools import zip_longest

from msgspec import Struct

from exchange_sim import __version__
from exchange_sim.journal.store import Journal, JournalError, Segment
from exchange_sim.market.book.symbol_states import StateError
from exchange_sim.market.market import Market
from exchange_sim.market.marketplaces.consolidated import Consolidated
from exchange_sim.market.marketplaces.member import Member
from exchange_sim.market.model.commands import Command, StartDay
from exchange_sim.market.model.events import Event
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.market.recovery import restore
from exchange_sim.venue.day_rules import Rules, RulesLog
from exchange_sim.venue.identity import Identity, stored_identity
from exchange_sim.venue.records import records

# A release may reword a report, or say more in it, without changing what happened.
_WORDING = ("text", "accepted_id", "pending")


@dataclass(frozen=True)
class Difference:
    """The first event that came out otherwise than it was stored."""

    time_us: int
    command: Command
    stored: Event | None
    replayed: Event | RejectionError | None
    marketplace: str | None = None  # None for the listing exchange
    by_another_release: bool = False  # some of the day so far was stored by other code


def replay(
    journal: Journal, segment: Segment, rulebook: Rulebook | None = None
) -> tuple[int, Difference | None]:
    """How many commands were run, and the first difference. The rulebook is the stored one."""
    identity = stored_identity(journal)
    if identity is None:
        raise JournalError("the journal holds no day")
    changes = RulesLog(journal, Rules(identity.rulebook, identity.limits)).during(segment.id)
    members = _members(identity, changes[max(changes)], rulebook)
    consolidated = Consolidated(list(members.values()))
    count, by_another_release = 0, False
    for count, (name, stored) in enumerate(records(journal, segment.id)):
        if rules := changes.get(count):
            by_another_release = by_another_release or rules.release != __version__
            for each in members.values():
                each.market.change_rules(each.market.rulebook, rules.limits)
        for was, now in zip_longest(stored.events, _rerun(consolidated, members[name], stored)):
            if was != now and not (by_another_release and _trades_alike(was, now)):
                when, command = stored.time_us, stored.command
                return count, Difference(when, command, was, now, name, by_another_release)
    return count, None


def _trades_alike(was: object, now: object) -> bool:
    if not isinstance(was, Struct) or type(was) is not type(now):
        return was == now
    names = (name for name in was.__struct_fields__ if name not in _WORDING)
    return all(_trades_alike(getattr(was, name), getattr(now, name)) for name in names)


def _members(
    identity: Identity, rules: Rules, rulebook: Rulebook | None
) -> dict[str | None, Member]:
    def new_market(rulebook: Rulebook) -> Market:
        return Market(rulebook, (), identity.seed, rules.limits)

    members: dict[str | None, Member] = {
        None: Member(identity.comp_id, new_market(rulebook or rules.rulebook))
    }
    for comp_id, terms in rules.marketplaces.items():
        members[comp_id] = Member(comp_id, new_market(terms.rulebook), protected=terms.protected)
    return members


def _rerun(
    consolidated: Consolidated, member: Member, stored: Outcome
) -> list[Event | RejectionError]:
    """What followed on the other marketplaces has records of its own."""
    if isinstance(stored.command, StartDay):  # its outcome holds the state to start from
        restore(member.market, [stored])
        consolidated.note(member, stored)
        return [*stored.events]
    try:
        command = consolidated.prepare(member, stored.command)
        outcome = member.market.apply(command, stored.time_us, stored.steady_us)
    except RejectionError as rejection:
        return [rejection]
    except StateError as error:  # under another rulebook, the day has taken another course
        return [RejectionError(RejectReason.WRONG_STATE, str(error))]
    if len(consolidated.members) > 1:
        consolidated.note(member, outcome)
    return [*outcome.events]
