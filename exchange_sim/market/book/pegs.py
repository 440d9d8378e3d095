"""The price at which each kind of dark order works, before its own limit."""

from functools import lru_cache

from msgspec import Struct

from exchange_sim.market.model.prices import Side, improve, less_aggressive, retreat, round_passive
from exchange_sim.market.model.quote import Quote
from exchange_sim.market.model.ticket import Peg, Ticket


class DarkQuotes(Struct, frozen=True, gc=False):
    """All that a dark order's working price depends on."""

    nbbo: Quote
    own: Quote  # the exchange's
    continuous: bool


def dark_limit_ceiling(side: Side, quotes: DarkQuotes, *, has_minimum: bool) -> int | None:
    """The most aggressive price at which a dark limit rests, or None if nothing holds it back."""
    far, own_far = quotes.nbbo.against(side), quotes.own.against(side)
    if not has_minimum or own_far is None or not quotes.continuous:
        return far
    inside = retreat(side, own_far)
    if inside == quotes.nbbo.on(side) and own_far == far:
        return quotes.nbbo.mid
    return less_aggressive(side, inside, far)


@lru_cache(maxsize=4_096)
def peg_price(side: Side, peg: Peg, offset: int, nbbo: Quote) -> int | None:
    """None while the peg is idle."""
    near, far, mid = nbbo.on(side), nbbo.against(side), nbbo.mid
    if near is None or far is None or mid is None:
        return None
    if peg == "midpoint":
        return mid
    inside_far = retreat(side, far)
    if peg == "primary":
        price, wants_room = near + side * offset, offset > 0
    elif peg == "market":
        price, wants_room = inside_far + side * offset, offset == 0
    else:
        price, wants_room = improve(side, near), True
    if wants_room and inside_far == near:
        return mid
    price = round_passive(side, less_aggressive(side, price, inside_far))
    return price if price > 0 else None


def limited(side: Side, peg: Peg | None, price: int, limit: int | None) -> int | None:
    """A midpoint peg is idle while the mid is beyond its limit; the others work at their limit."""
    held = less_aggressive(side, price, limit)
    return None if peg == "midpoint" and held != price else held


def working_price(ticket: Ticket, peg: Peg, nbbo: Quote) -> int | None:
    price = peg_price(ticket.side, peg, ticket.peg_offset, nbbo)
    return None if price is None else limited(ticket.side, peg, price, ticket.price)
