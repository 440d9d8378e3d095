"""A ticket with no instruction, in a quarter of the memory."""

from operator import attrgetter
from typing import cast

from msgspec import Struct
from msgspec.structs import asdict, astuple

from exchange_sim.market.model.prices import BUY, Side
from exchange_sim.market.model.ticket import Ticket


class PlainTicket(Struct, frozen=True, omit_defaults=True, eq=False, gc=False):
    """It reads, compares and is stored as the `Ticket` with the same terms.

    The other terms are attributes of the class, so `replace` cannot set them: use `in_full` first.
    """

    owner: str
    client_id: str
    broker: int
    symbol: str
    side: Side
    quantity: int
    price: int | None = None
    short: bool = False
    trader: str = ""
    echo: str = ""

    is_iceberg = False

    def __eq__(self, other: object) -> bool:
        return in_full(self) == (in_full(other) if type(other) is PlainTicket else other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(in_full(self))


_BLANK = Ticket("", "", 0, "", BUY, 0)
for _name, _default in asdict(_BLANK).items():
    if _name not in PlainTicket.__struct_fields__:
        setattr(PlainTicket, _name, _default)

# Every field after `short` is an instruction, but for the trader and the echo. So is a new one.
_FIELDS = Ticket.__struct_fields__
_FIRST_INSTRUCTIONS = slice(_FIELDS.index("short") + 1, _FIELDS.index("trader"))
_LATER_INSTRUCTIONS = slice(_FIELDS.index("echo") + 1, None)
_FIRST_DEFAULTS = astuple(_BLANK)[_FIRST_INSTRUCTIONS]
_LATER_DEFAULTS = astuple(_BLANK)[_LATER_INSTRUCTIONS]

_plain_terms = attrgetter(*PlainTicket.__struct_fields__)


def has_no_instruction(ticket: Ticket | PlainTicket) -> bool:
    if isinstance(ticket, PlainTicket):
        return True
    if ticket.duration != "day" or ticket.dark:  # the commonest instructions, found cheaply
        return False
    terms = astuple(ticket)
    return (
        terms[_FIRST_INSTRUCTIONS] == _FIRST_DEFAULTS
        and terms[_LATER_INSTRUCTIONS] == _LATER_DEFAULTS
    )


def compact(ticket: Ticket) -> Ticket:
    """The same terms, as a `PlainTicket` if they fit one."""
    if not has_no_instruction(ticket):
        return ticket
    return cast(Ticket, PlainTicket(*_plain_terms(ticket)))


def in_full(ticket: Ticket | PlainTicket) -> Ticket:
    return Ticket(**asdict(ticket)) if isinstance(ticket, PlainTicket) else ticket
