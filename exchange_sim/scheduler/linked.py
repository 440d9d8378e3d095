"""The scheduler of a marketplace that has others beside it."""

from collections.abc import Collection
from datetime import date

from exchange_sim.market.marketplaces.consolidated import Consolidated
from exchange_sim.market.marketplaces.member import Member
from exchange_sim.market.model.commands import Command
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.scheduler.loop import CommandLoop
from exchange_sim.scheduler.scheduler import Hooks, Scheduler


class Links:
    """What linked schedulers share: the consolidated market, the loop, and one another."""

    def __init__(self, consolidated: Consolidated, loop: CommandLoop) -> None:
        self.consolidated = consolidated
        self.loop = loop
        self.schedulers: dict[Member, Scheduler] = {}


class LinkedScheduler(Scheduler):
    """Before a command returns, the other marketplaces have done all that follows from it."""

    def __init__(
        self,
        member: Member,
        links: Links,
        holidays: Collection[date] = (),
        hooks: Hooks | None = None,
    ) -> None:
        super().__init__(member.market, holidays, hooks=hooks, loop=links.loop)
        self._member = member
        self._links = links
        self._consolidated = links.consolidated
        links.schedulers[member] = self

    def _apply(self, command: Command) -> Outcome:
        consolidated, member = self._consolidated, self._member
        if member.down or consolidated.latest is not member:
            command = consolidated.prepare(member, command)
        outcome = super()._apply(command)
        consolidated.note(member, outcome)
        return outcome

    def _tell(self, outcome: Outcome) -> None:
        super()._tell(outcome)
        if not self._consolidated.has_consequences:
            return
        self.loop.depth += 1  # what listeners want `soon` waits until the marketplaces agree
        try:
            for member, command in self._consolidated.consequences(self._member, outcome):
                try:
                    self._links.schedulers[member].execute(command)
                except Exception:
                    self.loop.survive(command)
        finally:
            self.loop.depth -= 1
