"""Rebuild every marketplace from the journal's latest day, and find where the day had got to."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from msgspec.structs import replace

from exchange_sim.journal.store import Journal
from exchange_sim.market.marketplaces.consolidated import Consolidated
from exchange_sim.market.marketplaces.referee import Referee
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.market.model.plain_ticket import compact
from exchange_sim.market.recovery import restore
from exchange_sim.scheduler.timetable import Appointment
from exchange_sim.venue.marketplace import Marketplace
from exchange_sim.venue.records import Record, outcomes, records


@dataclass
class Progress:
    """How far a stored day had got."""

    records: int = 0
    now_us: int = 0
    steady_us: int = 0
    began_afresh: bool = False
    # Each marketplace that has begun the day, with the last appointment that it kept.
    kept: dict[Marketplace, Appointment | None] = field(default_factory=dict)
    latest_phase_us: int = 0


def recover(
    journal: Journal,
    marketplaces: Sequence[Marketplace],
    consolidated: Consolidated,
    referee: Referee | None,
) -> Progress:
    """The markets, their histories, and what the referee remembers."""
    by_name, progress = {each.stored_as: each for each in marketplaces}, Progress()

    def noted() -> Iterator[Record]:
        for record in records(journal):
            if marketplace := by_name.get(record.marketplace):
                marketplace.history.record(record.outcome)
                if referee:
                    referee.note_legs(marketplace.member, record.outcome)
                _note_progress(progress, marketplace, record.outcome)
            yield record

    _restore_all(journal, marketplaces, consolidated, noted())
    return progress


def roll_back(
    journal: Journal, marketplaces: Sequence[Marketplace], consolidated: Consolidated
) -> None:
    """A command failed halfway: go back to the last one that the journal has."""
    _restore_all(journal, marketplaces, consolidated, records(journal))


def _restore_all(
    journal: Journal,
    marketplaces: Sequence[Marketplace],
    consolidated: Consolidated,
    day: Iterable[Record],
) -> None:
    """The day is read once for each marketplace, so that it is never all in memory."""
    exchange, *others = marketplaces
    members = {each.stored_as: each.member for each in marketplaces}
    begun: set[str | None] = set()

    def the_exchanges() -> Iterator[Outcome]:
        for name, outcome in day:
            begun.add(name)
            if name in members:
                consolidated.recall(members[name], outcome.command)
            if name is None:
                yield outcome

    def load(marketplace: Marketplace, stored: Iterable[Outcome]) -> None:
        restore(marketplace.market, _compacted(stored) if marketplace.plain_tickets else stored)

    load(exchange, the_exchanges())
    for other in others:
        if other.stored_as in begun:
            load(other, outcomes(journal, marketplace=other.stored_as))
    consolidated.refresh()


def _compacted(stored: Iterable[Outcome]) -> Iterator[Outcome]:
    """Decoding gives each order its own copy of every name and number, which live orders share."""
    shared: Callable[[Any], Any] = cache(lambda value: value)
    for outcome in stored:
        for order in outcome.orders:
            ticket = compact(order.ticket)
            order.ticket = replace(
                ticket,
                owner=shared(ticket.owner),
                symbol=shared(ticket.symbol),
                quantity=shared(ticket.quantity),
                price=shared(ticket.price),
            )
            order.quantity, order.price = shared(order.quantity), shared(order.price)
            order.lots, order.shown = shared(order.lots), shared(order.shown)
        yield outcome


def _note_progress(progress: Progress, marketplace: Marketplace, outcome: Outcome) -> None:
    command = outcome.command
    progress.records += 1
    progress.now_us, progress.steady_us = outcome.time_us, outcome.steady_us
    if type(command) is c.Enter:
        return
    if isinstance(command, c.StartDay):
        progress.kept[marketplace] = None
        if marketplace.stored_as is None:
            progress.began_afresh = command.fresh
    elif isinstance(command, c.BeginPhase | c.PublishImbalances):
        progress.kept[marketplace] = Appointment(outcome.time_us, command)
        if isinstance(command, c.BeginPhase):
            progress.latest_phase_us = outcome.time_us
