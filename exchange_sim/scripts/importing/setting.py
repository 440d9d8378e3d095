"""What a log implies about the market that it came from: its symbols and its times."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, time

from pydantic import TypeAdapter, ValidationError

from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.order_entry.tickets import read_ticket
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.prices import DOLLAR, board_lot, round_to_tick
from exchange_sim.market.model.rejections import RejectReason
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.scheduler.calendar import instant
from exchange_sim.scripts.importing.conversation import Report, Request, price_in
from exchange_sim.settings.values import Name

_NAME = TypeAdapter(Name)
_STAND_IN_DAY = date(2026, 3, 2)
_NEEDED = (Tag.Symbol, Tag.Side, Tag.OrderQty, Tag.OrdType)
_UNKNOWN_PRICE = 10 * DOLLAR

Timing = Callable[[int], int]  # from an instant of the log to the market's


def as_logged(log_us: int) -> int:
    return log_us


def in_trading_hours(first_us: int) -> Timing:
    """For a log from another market's hours: it starts at 10:00, and never reaches the close."""
    start_us, end_us = instant(_STAND_IN_DAY, time(10)), instant(_STAND_IN_DAY, time(15, 30))
    return lambda log_us: min(start_us + log_us - first_us, end_us)


def completed(fields: dict[str, str]) -> dict[str, str] | None:
    """An order's fields with what a script fills in, or None if the venue could not read it."""
    filled = {Tag.ClOrdID: "", Tag.OrdType: "2" if Tag.Price in fields else "1"} | fields
    return filled if all(tag in filled for tag in _NEEDED) else None


@dataclass
class _Hints:
    stated_close: int | None = None
    first_fill: int | None = None
    first_limit: int | None = None
    moc: bool = False
    odd_fills: bool = False


def securities_of(events: list[Request | Report]) -> list[Security]:
    """A prior close is the one that an order states, else the first trade's or order's price."""
    hints: dict[str, _Hints] = {}
    tickets: dict[str, Ticket] = {}  # by the venue's OrderID
    for event in events:
        if isinstance(event, Request):
            ticket = _ticket_if_listed(event)
            if ticket:
                of = hints.setdefault(ticket.symbol, _Hints())
                of.stated_close = of.stated_close or price_in(event.message, Tag.PrevClosePx)
                of.first_limit = of.first_limit or ticket.price
                of.moc |= ticket.duration == "close"
                if event.answer:
                    tickets[event.answer.message.fields.get(Tag.OrderID, "")] = ticket
        elif event.kind == "Fill":
            ticket = tickets.get(event.message.fields.get(Tag.OrderID, ""))
            if ticket and event.price:
                of = hints[ticket.symbol]
                of.first_fill = of.first_fill or event.price
                lot = board_lot(_prior_close(of))
                of.odd_fills |= event.quantity % lot not in (0, ticket.quantity % lot)
    return [
        Security(symbol, _prior_close(of), moc=of.moc, board_lot=1 if of.odd_fills else None)
        for symbol, of in hints.items()
    ] or [Security("ABC", _UNKNOWN_PRICE)]


def _prior_close(of: _Hints) -> int:
    return round_to_tick(of.stated_close or of.first_fill or of.first_limit or _UNKNOWN_PRICE)


def _ticket_if_listed(request: Request) -> Ticket | None:
    fields = completed(request.message.fields)
    if request.message.msg_type != MsgType.NewOrderSingle or fields is None:
        return None
    answer = request.answer.message.fields if request.answer else {}
    if answer.get(Tag.RejectNumber) == str(RejectReason.UNKNOWN_SYMBOL.value):
        return None
    ticket, _ = read_ticket(fields, "", 0)
    return ticket if is_name(ticket.symbol) else None


def is_name(text: str) -> bool:
    """Whether a venue can have a symbol or a CompID of this name."""
    try:
        _NAME.validate_python(text)
    except ValidationError:
        return False
    return True
