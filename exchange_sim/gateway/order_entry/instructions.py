"""The instructions that take more than one tag to read. A plain order has none of them."""

from collections.abc import Mapping
from typing import Any

from msgspec.structs import replace

from exchange_sim.fix import dictionary
from exchange_sim.fix.tags import Tag
from exchange_sim.fix.values import OrdType, PegType, SeekDarkLiquidity, ShortMarkingExempt
from exchange_sim.gateway.order_entry import order_tags as tags
from exchange_sim.gateway.order_entry.fields import conflict, named, quoted, read_choice, read_price
from exchange_sim.market.model.prices import BUY, Side
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.ticket import FIRM_UPS, IMMEDIATE, Ticket, with_implied_terms
from exchange_sim.scheduler.calendar import toronto

Fields = Mapping[str, str]
Terms = dict[str, Any]  # by the ticket's field

# An order with none of these, and with a plain side and type, has nothing to combine.
COMBINED = frozenset({
    Tag.ExecInst, Tag.StopPx, Tag.ExpireTime, Tag.SettlType, Tag.NonResident, Tag.CrossType,
    Tag.PegType, Tag.SeekDarkLiquidity, Tag.ConditionalOrder, Tag.ShortMarkingExempt,
})  # fmt: skip

_PEG_TYPES = tags.PEGS | dict.fromkeys([*tags.CONTRA_MIDPOINTS, PegType.NONE])
_SEEK_DARK = tags.SEEK_DARK | dict.fromkeys([SeekDarkLiquidity.PROVIDE_DARK])


def with_instructions(ticket: Ticket, fields: Fields) -> Ticket:
    """`ticket` has every term that a tag gives by itself. Raises RejectionError."""
    ticket = replace(
        ticket,
        **_order_type(ticket, fields),
        **_cross(fields),
        **_dark_terms(ticket, fields),
        special_terms=_special_terms(fields),
    )
    return _with_expiry(_with_price(ticket, fields[Tag.OrdType]))


def ignores_expire_time(ticket: Ticket) -> bool:
    """A time of expiry would be a way to cancel what the rules lock in."""
    return ticket.duration == "close" or ticket.conditional in FIRM_UPS


def _order_type(ticket: Ticket, fields: Fields) -> Terms:
    order_type, terms = fields[Tag.OrdType], Terms()
    name = read_choice(tags.ORDER_TYPES, Tag.OrdType, order_type)
    if order_type in tags.CLOSING_TYPES:
        if ticket.duration not in ("day", "close"):
            raise conflict(name, f"{ticket.duration.upper()} (59={fields[Tag.TimeInForce]})")
        terms["duration"] = "close"
    trigger = read_price(Tag.StopPx, fields[Tag.StopPx]) if Tag.StopPx in fields else None
    if order_type == OrdType.STOP_LIMIT:
        terms["stop_price"] = ticket.price if trigger is None else trigger
    elif trigger:  # 0 is a filler
        raise conflict(named(Tag.StopPx), f"a {name} order; on-stop is 40=4")
    return terms


def _cross(fields: Fields) -> Terms:
    side, exempt = fields[Tag.Side], fields.get(Tag.ShortMarkingExempt)
    if side not in tags.CROSS_SIDES:
        if Tag.CrossType in fields:
            raise conflict(named(Tag.CrossType), f"{quoted(Tag.Side, side)}; a cross is 54=8 or 9")
        return {"short_exempt": exempt is not None}
    kind = fields.get(Tag.CrossType)
    return {
        "cross": "regular" if kind is None else read_choice(tags.CROSSES, Tag.CrossType, kind),
        "short_exempt": exempt not in (None, ShortMarkingExempt.BUY_SIDE_EXEMPT),
    }


def _dark_terms(ticket: Ticket, fields: Fields) -> Terms:
    post_only, stock_peg = _exec_instructions(fields.get(Tag.ExecInst, ""), ticket.side)
    peg_type = fields.get(Tag.PegType, stock_peg or PegType.NONE)
    peg = read_choice(_PEG_TYPES, Tag.PegType, peg_type)
    if stock_peg and peg_type != stock_peg:
        raise conflict(quoted(Tag.ExecInst, stock_peg), quoted(Tag.PegType, peg_type))
    if not ticket.dark and Tag.Undisplayed in fields and with_implied_terms(ticket).dark:
        raise conflict("a conditional or firm-up", quoted(Tag.Undisplayed, "N"))
    terms = {
        "post_only": post_only,
        "peg": peg,
        "contra_midpoint": tags.CONTRA_MIDPOINTS.get(peg_type),
        # Stock FIX has no tag for dark, so its pegs are dark unless they say otherwise.
        "dark": ticket.dark or (bool(stock_peg) and Tag.Undisplayed not in fields),
    }
    if seeks := fields.get(Tag.SeekDarkLiquidity):
        terms["seek_dark"] = read_choice(_SEEK_DARK, Tag.SeekDarkLiquidity, seeks)
        terms["provide_dark"] = seeks == SeekDarkLiquidity.PROVIDE_DARK
    return terms


def _exec_instructions(codes: str, side: Side) -> tuple[bool, str]:
    """Whether ExecInst(18) asks for post only, and the peg that it names."""
    post_only, peg = False, ""
    for code in codes.split():
        if tags.POST_ONLY_BY_SIDE.get(code, side) != side:
            other = "a sell, which takes 18=0" if side != BUY else "a buy, which takes 18=9"
            raise conflict(f"post only {quoted(Tag.ExecInst, code)}", other)
        if code == tags.POST_ONLY or code in tags.POST_ONLY_BY_SIDE:
            post_only = True
        elif code in tags.STANDARD_PEGS and not peg:
            peg = code
        elif code not in tags.HARMLESS_INSTRUCTIONS:
            name = dictionary.value_name(int(Tag.ExecInst), code)
            text = f"{quoted(Tag.ExecInst, code)} ({name}) is not supported by this venue"
            raise RejectionError(RejectReason.UNSUPPORTED_INSTRUCTION, text)
    return post_only, peg


def _special_terms(fields: Fields) -> str:
    special = []
    settlement = (Tag.SettlType, fields.get(Tag.SettlType, ""))
    if Tag.SettlType in fields and settlement != tags.REGULAR_SETTLEMENT:
        special.append(quoted(*settlement))
    if read_choice(tags.YES_NO, Tag.NonResident, fields.get(Tag.NonResident, "N")):
        special.append(quoted(Tag.NonResident, "Y"))
    return ", ".join(special)


def _with_price(ticket: Ticket, order_type: str) -> Ticket:
    if with_implied_terms(ticket).peg:
        return ticket  # its limit is optional
    kind = f"{tags.ORDER_TYPES[order_type]} order (40={order_type})"
    if order_type in tags.UNPRICED_TYPES:
        if ticket.price:  # some routers send 44=0 on a market order
            raise conflict(f"a {kind}", named(Tag.Price))
        return replace(ticket, price=None)
    if order_type == OrdType.PEGGED:
        text = f"A {kind} needs a peg in {named(Tag.PegType)}"
        raise RejectionError(RejectReason.MISSING_INSTRUCTION, text)
    if ticket.price is None:
        text = f"A {kind} needs a {named(Tag.Price)}"
        raise RejectionError(RejectReason.MISSING_INSTRUCTION, text)
    return ticket


def _with_expiry(ticket: Ticket) -> Ticket:
    if ticket.expires_us is None:
        return ticket
    if ticket.duration in IMMEDIATE or ignores_expire_time(ticket):
        return replace(ticket, expires_us=None)
    if ticket.duration == "gtd" and ticket.expires is None:
        return replace(ticket, expires=toronto(ticket.expires_us).date())
    return ticket
