"""What one command did. A day's outcomes are enough to restore the market without matching."""

from msgspec import Struct

from exchange_sim.market.model.commands import Command
from exchange_sim.market.model.day import Day
from exchange_sim.market.model.events import Event
from exchange_sim.market.model.listing import Listing
from exchange_sim.market.model.orders import Order


class Outcome(Struct, array_like=True, forbid_unknown_fields=True, gc=False):
    """`orders`, `listings` and `day` are live: encode them before the next command.

    The outcome of a StartDay holds all of the market's state.
    """

    time_us: int
    steady_us: int
    command: Command
    events: list[Event]
    orders: list[Order]
    listings: list[Listing]
    day: Day


class MarketplaceOutcome(Struct, array_like=True, forbid_unknown_fields=True, gc=False):
    """How the journal keeps the outcome of a marketplace other than the listing exchange."""

    marketplace: str
    outcome: Outcome
