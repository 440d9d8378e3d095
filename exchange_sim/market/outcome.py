"""What one command did. A day's outcomes are enough to restore the market without matching."""

from msgspec import Struct

from exchange_sim.market.commands import Command
from exchange_sim.market.events import Event
from exchange_sim.market.ledger import Day
from exchange_sim.market.listing import Listing
from exchange_sim.market.orders import Order


class Outcome(Struct, array_like=True, gc=False):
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
