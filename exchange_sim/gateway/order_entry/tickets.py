"""Read a FIX order into a ticket. What the tags cannot mean is rejected here, by name."""

from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from operator import itemgetter
from typing import Any, NamedTuple

from msgspec.structs import fields as ticket_fields
from msgspec.structs import replace

from exchange_sim.fix.custom_tags import CUSTOM_TAGS
from exchange_sim.fix.framing import join_fields, parse_fields
from exchange_sim.fix.tags import Tag
from exchange_sim.fix.values import OrdType, Side, TimeInForce
from exchange_sim.gateway.order_entry import echo, instructions, stock_tags
from exchange_sim.gateway.order_entry import fields as read
from exchange_sim.gateway.order_entry import order_tags as tags
from exchange_sim.gateway.order_entry.fields import Meaning as Meaning
from exchange_sim.gateway.order_entry.instructions import Fields as Fields
from exchange_sim.gateway.securities import symbol_of
from exchange_sim.gateway.session.routing import return_route
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.plain_ticket import PlainTicket, compact
from exchange_sim.market.model.prices import BUY, format_price
from exchange_sim.market.model.rejections import Rejection, RejectionError, RejectReason
from exchange_sim.market.model.ticket import Ticket

Pairs = tuple[tuple[str, str], ...]

NO_SYMBOL = "[N/A]"


class _Term(NamedTuple):
    """A field of the ticket that one tag gives by itself."""

    name: str | None  # None for a tag that is only checked
    read: Callable[[str, str], Any]  # takes the tag and its value
    idle: frozenset[str] = frozenset()  # valid values that leave the ticket as it is


_ZERO = frozenset({"0"})
_DEFAULTS = {field.name: field.default for field in ticket_fields(Ticket)}


def _choice(name: str | None, meanings: Mapping[str, object] = tags.YES_NO) -> _Term:
    idle = (value for value in meanings if name is None or meanings[value] == _DEFAULTS[name])
    return _Term(name, partial(read.read_choice, meanings), frozenset(idle))


_TERMS = {
    Tag.TimeInForce: _choice("duration", tags.DURATIONS),
    Tag.ExpireDate: _Term("expires", read.read_date),
    Tag.ExpireTime: _Term("expires_us", read.read_instant),
    Tag.MaxFloor: _Term("display", read.read_display, _ZERO),
    Tag.DisplayRange: _Term("display_range", read.read_shares, _ZERO),
    Tag.MinQty: _Term("min_quantity", read.read_shares, _ZERO),
    Tag.MinInteractionSize: _Term("min_interaction", read.read_shares, _ZERO),
    Tag.CancelBelowMinimum: _choice("cancel_below_minimum"),
    Tag.HandlInst: _choice("protection", tags.PROTECTIONS),
    Tag.ThresholdInstruction: _choice("threshold_reprice", tags.THRESHOLD_REPRICE),
    Tag.Anonymous: _choice("anonymous"),
    Tag.Jitney: _Term("jitney", read.read_jitney),
    Tag.BuyJitney: _Term("jitney_buy", read.read_jitney),
    Tag.SellJitney: _Term("jitney_sell", read.read_jitney),
    Tag.Bypass: _choice("bypass"),
    Tag.LongLife: _choice("long_life"),
    Tag.Undisplayed: _choice("dark"),
    Tag.PegOffsetValue: _Term("peg_offset", read.read_price),
    Tag.SelfTradePrevention: _choice("self_trade", tags.SELF_TRADE),
    Tag.SelfTradeKey: _Term("self_trade_key", read.read_text),
    Tag.ConditionalOrder: _choice("conditional", tags.CONDITIONALS),
    Tag.InvitationID: _Term("invitation", read.read_text),
    Tag.ClosingOffset: _choice("closing_offset"),
    Tag.TraderID: _Term("trader", lru_cache(maxsize=1_024)(read.read_text)),  # to share it
}
_TERMS |= {tag: _choice(None, CUSTOM_TAGS[int(tag)].values) for tag in tags.LISTED}
_NOT_REPEATED_AS_GIVEN = frozenset(
    {*stock_tags.REJECTED, *stock_tags.NOTED, *echo.SENDER_TAGS}
    | {Tag.SymbolSfx, Tag.NoPartyIDs, Tag.NonResident, Tag.ExpireTime}
)
_UNUSUAL = instructions.COMBINED | _NOT_REPEATED_AS_GIVEN
# An ExecInst that was rejected may not be one that the session's dictionary has.
_IN_OUTLINE = (tags.ECHOED - {Tag.ExecInst}) | {Tag.Side, Tag.OrderQty, Tag.Price}
_NOTES = frozenset({"echo", "trader"})  # the terms that are not instructions

_required = itemgetter(Tag.ClOrdID, Tag.Symbol, Tag.Side, Tag.OrderQty, Tag.OrdType)

# Most quantities are among these, and their orders then share one number.
_ROUND_QUANTITIES = {str(shares): shares for shares in range(100, 100_001, 100)}


class _Plan:
    """How to read any order that has these tags in this order. A router has few such layouts."""

    __slots__ = ("echo", "echoed", "is_usual", "terms")

    def __init__(self, layout: tuple[str, ...]) -> None:
        echoed = [tag for tag in layout if tag in tags.ECHOED]
        self.echo = "".join(f"{tag}=%s\x01" for tag in echoed)
        self.echoed = itemgetter(*echoed)  # OrdType(40) is always among them
        self.terms = [(tag, *_TERMS[tag]) for tag in echoed if tag in _TERMS]
        self.is_usual = _UNUSUAL.isdisjoint(layout)


_plan_for = lru_cache(maxsize=1_024)(_Plan)


def read_ticket(
    fields: Fields, owner: str, broker: int, text: str = "", may_be_plain: bool = False
) -> tuple[Ticket, Rejection | None]:
    """With a rejection, the ticket holds only enough to report it.

    `text` is the whole message, from which the Parties group is taken. With `may_be_plain`, an
    order with no instruction gets a `PlainTicket`.
    """
    try:
        return _read(fields, owner, broker, text, may_be_plain), None
    except RejectionError as error:
        return outline(fields, owner, broker, text), error.rejection


def read_amendment(
    fields: Fields, order: Order, text: str = ""
) -> tuple[Ticket | None, Rejection | None]:
    """An optional tag that an amendment leaves out keeps its value."""
    old = order.ticket
    old_route, old_fields = echo.split_route(old.echo)
    # Not the ticket's quantity: what a bust or self-trade prevention took off does not return.
    kept = parse_fields(old_fields) | {Tag.OrderQty: str(order.quantity)}
    for tag in _lapsed(kept, fields):
        kept.pop(tag, None)
    if old.price is not None and fields[Tag.OrdType] not in tags.UNPRICED_TYPES:
        kept[Tag.Price] = format_price(old.price)
    with_parties = text if Tag.NoPartyIDs in fields else f"\x01{old_fields}"
    ticket, rejection = read_ticket(kept | dict(fields), old.owner, old.broker, with_parties)
    if rejection:
        return None, rejection
    route = "" if return_route(fields) else old_route
    return replace(ticket, echo=route + ticket.echo, unknown_tags=old.unknown_tags), None


def outline(fields: Fields, owner: str, broker: int, text: str = "") -> Ticket:
    """A ticket that will not trade: its quantity is 0, and its echo has the client's figures."""
    given = {Tag.Side: Side.UNDISCLOSED}
    given |= {tag: value for tag, value in fields.items() if tag in _IN_OUTLINE}
    return Ticket(
        owner=owner,
        client_id=fields.get(Tag.ClOrdID, ""),
        broker=broker,
        symbol=symbol_of(fields) or NO_SYMBOL,
        side=tags.SIDES.get(given[Tag.Side], BUY),
        quantity=0,
        echo=echo.compose(fields, join_fields(given.items()), text),
    )


def _read(fields: Fields, owner: str, broker: int, text: str, may_be_plain: bool) -> Ticket:
    """Every order comes this way, so it looks only at the tags that the order has."""
    plan = _plan_for(tuple(fields))
    repeated = plan.echo % plan.echoed(fields)
    terms: dict[str, Any] = {"echo": repeated}
    for tag, name, read_term, idle in plan.terms:
        if fields[tag] not in idle:
            term = read_term(tag, fields[tag])
            if name:
                terms[name] = term
    client_id, symbol, side_code, quantity, order_type = _required(fields)
    price = fields.get(Tag.Price)
    plain_type = OrdType.MARKET if price is None else OrdType.LIMIT
    is_plain = order_type == plain_type and side_code not in tags.CROSS_SIDES
    is_usual = is_plain and plan.is_usual
    kind: Any = PlainTicket if may_be_plain and is_usual and _NOTES.issuperset(terms) else Ticket
    ticket: Ticket = kind(
        owner,
        client_id,
        broker,
        symbol,
        tags.SIDES.get(side_code) or read.read_choice(tags.SIDES, Tag.Side, side_code),
        _ROUND_QUANTITIES.get(quantity) or read.read_shares(Tag.OrderQty, quantity, 1),
        None if price is None else read.read_price(Tag.Price, price),
        side_code in tags.SHORT_SIDES,
        **terms,
    )
    if is_usual:
        return ticket
    if not (is_plain and instructions.COMBINED.isdisjoint(fields)):
        ticket = instructions.with_instructions(ticket, fields)
    if not _NOT_REPEATED_AS_GIVEN.isdisjoint(fields):
        repeated = echo.with_note(repeated, _without_effect(ticket, fields))
        ticket = replace(
            ticket, symbol=symbol_of(fields), echo=echo.compose(fields, repeated, text)
        )
    return compact(ticket) if may_be_plain else ticket


def _without_effect(ticket: Ticket, fields: Fields) -> list[str]:
    """The tags that draw a note. Raises RejectionError for one that cannot be passed over."""
    noted = []
    for tag, value in fields.items():
        if tag in stock_tags.NOTED:
            if stock_tags.differs(value, stock_tags.NOTED[tag]):
                noted.append(tag)
        elif tag in stock_tags.REJECTED and stock_tags.differs(value, stock_tags.REJECTED[tag]):
            text = f"{read.quoted(tag, value)} is not supported by this venue; leave it out"
            raise RejectionError(RejectReason.UNSUPPORTED_INSTRUCTION, text)
    if fields.get(Tag.NonResident) == "Y":
        noted.append(Tag.NonResident)
    if Tag.ExpireTime in fields and instructions.ignores_expire_time(ticket):
        noted.append(Tag.ExpireTime)
    return noted


def _lapsed(kept: Fields, amendment: Fields) -> list[str]:
    """The order's tags that do not outlast this amendment."""
    lapsed = [Tag.Text]
    if amendment[Tag.OrdType] != OrdType.STOP_LIMIT:
        lapsed.append(Tag.StopPx)
    duration = kept.get(Tag.TimeInForce, TimeInForce.DAY)
    if (
        amendment.get(Tag.TimeInForce, duration) != duration
        or Tag.ExpireDate in amendment
        or Tag.ExpireTime in amendment
    ):
        lapsed += (Tag.ExpireDate, Tag.ExpireTime)
    return lapsed
