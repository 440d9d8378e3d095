"""An order: its ticket, and what has become of it."""

from datetime import date
from typing import Literal

from msgspec import Struct

from exchange_sim.market.model.commands import Amend, Cancel
from exchange_sim.market.model.ticket import Ticket

Status = Literal[
    "new", "partly_filled", "filled", "cancelled", "rejected", "pending_cancel", "pending_amend"
]
# "unpriced" holds market orders until the next call, and "delayed" CMO+ orders on their way in.
Place = Literal["lit", "dark", "unpriced", "stop", "moc", "conditional", "firm_up", "delayed"]
PendingStatus = Literal["pending_cancel", "pending_amend"]


class HeldRequest(Struct, frozen=True, array_like=True, forbid_unknown_fields=True, gc=False):
    """A cancel or amendment that waits for a Long Life order's second to pass."""

    request: Cancel | Amend
    due_us: int  # on the steady clock


class Order(Struct, eq=False, array_like=True, forbid_unknown_fields=True, gc=False):
    """A ticket that the market has taken, with its open volume, its fills and its place.

    The journal stores orders by field order: add fields at the end, with defaults.
    """

    id: str
    ticket: Ticket
    quantity: int  # the ticket's, less self-trade decrements and busts
    price: int | None  # the ticket's, unless a rule has repriced the order
    lots: int  # open volume in whole board lots
    odd: int  # open volume beyond that
    status: Status = "new"
    filled: int = 0
    notional: int = 0
    place: Place | None = None
    shown: int = 0  # the part of `lots` that is displayed
    stamp: int = 0  # time priority
    booked: int = 0  # the stamp at booking, which an iceberg's refresh does not change
    price_setter: bool = False
    rests_until_us: int = 0  # the end of Long Life's second or the CMO+ delay, on the steady clock
    held: HeldRequest | None = None
    expires: date | None = None
    regular_price: int | None = None  # the price to go back to after the extended session
    pegged: bool = False  # a LOC entered in the freeze
    counted: bool = False  # in a published imbalance
    entered_in_extension: bool = False
    cancel_after_close: bool = False  # its session was lost during a price extension
    peg_limit: int | None = None  # the limit that the tick limit fixed for a peg on entry
    odd_released: bool = False  # an iceberg's odd part may trade before its board lots are done
    ordinal: int = 0  # its number among its owner's requests that day, if it needs random draws
    drawn_display: int = 0  # a random display, in place of the ticket's
    awaits_tick_limit: bool = False  # a dark order that came while nothing traded

    @property
    def limit(self) -> int | None:
        """The worst price at which it may trade."""
        return self.price if self.peg_limit is None else self.peg_limit

    @property
    def leaves(self) -> int:
        return self.lots + self.odd

    @property
    def present_status(self) -> Status:
        return (self.leaves and self.pending_status) or self.status

    @property
    def pending_status(self) -> PendingStatus | None:
        if self.held is None:
            return None
        return "pending_cancel" if isinstance(self.held.request, Cancel) else "pending_amend"

    @property
    def full_display(self) -> int:
        """What the order shows when it is booked or refreshed."""
        display = self.drawn_display or self.ticket.display
        return self.lots if display is None else min(display, self.lots)

    @property
    def minimum(self) -> int:
        """The interaction size, else the MinQty, until the remainder is below it."""
        least = self.ticket.min_interaction or self.ticket.min_quantity
        return least if self.lots >= least else 0

    @property
    def odd_is_active(self) -> bool:
        """An iceberg's odd part is idle until its board lots are done."""
        return not self.lots or self.odd_released or not self.ticket.is_iceberg

    def split(self, leaves: int, board_lot: int) -> None:
        self.odd = leaves % board_lot
        self.lots = leaves - self.odd


def by_time(order: Order) -> int:
    return order.stamp


def preference_broker(ticket: Ticket) -> int:
    """The broker for same-broker priority among displayed orders and in calls, or 0 for none."""
    return 0 if ticket.anonymous or ticket.jitney else ticket.broker


def queue_broker(ticket: Ticket) -> int:
    """Whose queue a displayed order joins. Only a cross reads a broker's jitney queue."""
    return 0 if ticket.anonymous else -ticket.broker if ticket.jitney else ticket.broker


def same_key(one: Ticket, other: Ticket) -> bool:
    """Whether a trade between these would be a self-trade. Both need an instruction."""
    return (
        one.self_trade is not None
        and other.self_trade is not None
        and one.self_trade_key == other.self_trade_key
        and one.broker == other.broker
    )
