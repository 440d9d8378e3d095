"""One marketplace of a venue: its books, and all that stands between them and its sessions."""

from collections.abc import Callable
from dataclasses import dataclass

from exchange_sim.flow.flow import Flow
from exchange_sim.gateway.inbound import Inbound
from exchange_sim.gateway.market_data.services import serve_market_data
from exchange_sim.gateway.outbound import Outbound
from exchange_sim.journal.format import encode_outcome
from exchange_sim.journal.store import Journal
from exchange_sim.market.marketplaces.member import Member
from exchange_sim.market.model.commands import StartDay
from exchange_sim.market.model.outcome import MarketplaceOutcome, Outcome
from exchange_sim.scheduler.linked import LinkedScheduler, Links
from exchange_sim.scheduler.scheduler import Hooks, Scheduler
from exchange_sim.settings.models import VenueSettings
from exchange_sim.venue.history import History
from exchange_sim.venue.latency import DelayLine


@dataclass(frozen=True)
class Shared:
    """What all of a venue's marketplaces have in common."""

    settings: VenueSettings
    journal: Journal
    links: Links | None  # None when the listing exchange is alone
    roll_back: Callable[[], None]
    before_day: Callable[[], None]
    plain_tickets: bool


class Marketplace:
    """The listing exchange, or with `beside` one of the marketplaces that trade its symbols."""

    def __init__(self, member: Member, shared: Shared, beside: "Marketplace | None" = None) -> None:
        settings = shared.settings
        self.member = member
        self.comp_id = member.comp_id
        self.market = member.market
        self.protected = member.protected
        self.stored_as = member.comp_id if beside else None  # its name in the journal's records
        self.configured_latency_ms = member.latency_ms
        self.plain_tickets = shared.plain_tickets
        self._journal = shared.journal
        self.history = History(settings.limits.order_history)
        self.outbound = (
            Outbound(self.market, last_market=self.comp_id) if beside else Outbound(self.market)
        )
        self.scheduler = self._new_scheduler(shared)
        self.flow: Flow | None = None
        if settings.flow:
            self.flow = Flow(
                settings.flow,
                self.scheduler,
                shared.journal,
                marketplace=self.comp_id if shared.links else None,
                beside=beside.flow if beside else None,
            )
        screen = self.flow.screen if self.flow else None
        self.inbound = Inbound(
            self.scheduler,
            settings.limits.long_text_bytes,
            screen,
            plain_tickets=self.plain_tickets,
        )
        serve_market_data(self.scheduler, self.inbound)
        everywhere = shared.links.consolidated.members if shared.links else [member]
        self.delay_line = DelayLine(
            member, self.inbound, self.scheduler, shared.journal, everywhere
        )

    @property
    def down(self) -> bool:
        return self.member.down

    @property
    def latency_ms(self) -> int:
        return self.member.latency_ms

    def set_latency(self, latency_ms: int) -> None:
        """Until the next reset or restart."""
        self.member.latency_ms = latency_ms

    def _new_scheduler(self, shared: Shared) -> Scheduler:
        holidays = frozenset(shared.settings.clock.holidays)
        hooks = Hooks(
            publish=self._publish,
            roll_back=shared.roll_back,
            before_day=None if self.stored_as else shared.before_day,
        )
        if shared.links:
            return LinkedScheduler(self.member, shared.links, holidays, hooks)
        return Scheduler(self.market, holidays, hooks=hooks)

    def _publish(self, outcome: Outcome) -> None:
        """Whatever can fail comes first, so that a failure leaves nothing stored or sent."""
        messages = self.outbound.messages(outcome)
        if self.stored_as:
            self._journal.append(encode_outcome(MarketplaceOutcome(self.stored_as, outcome)))
        elif type(outcome.command) is StartDay:
            self._journal.checkpoint(outcome.command.day.isoformat(), encode_outcome(outcome))
        else:
            self._journal.append(encode_outcome(outcome))
        self.history.record(outcome)
        for session, msg_type, body in messages:
            session.send(msg_type, body)
