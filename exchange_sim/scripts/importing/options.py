"""What to take from a log, and cutting it down to that."""

from dataclasses import dataclass
from datetime import datetime, time
from typing import Literal

from exchange_sim.fix.dialects import Translation
from exchange_sim.fix.log_filters import about_orders
from exchange_sim.fix.logs import LoggedMessage
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.scheduler.calendar import instant_of, toronto
from exchange_sim.scripts.importing.conversation import (
    time_of,
)

Role = Literal["client", "venue"]
_ANSWERS = (MsgType.ExecutionReport, MsgType.OrderCancelReject)


@dataclass(frozen=True)
class Options:
    """What to take from the log, and how. A time with no date is on the log's first day."""

    client: str | None = None
    role: Role = "client"
    rulebook: str = "2022"
    anonymize: bool = False
    since: datetime | time | None = None
    until: datetime | time | None = None
    symbols: tuple[str, ...] = ()
    orders: tuple[str, ...] = ()
    dialect: Translation | None = None


def cut(messages: list[LoggedMessage], options: Options) -> list[LoggedMessage]:
    """Whole orders are chosen, so that no report is left without its order."""
    reports = (each for each in messages if each.msg_type == MsgType.ExecutionReport)
    first_day = toronto(next(filter(None, map(time_of, reports)), 0)).date()
    since_us, until_us = (
        at and instant_of(at if isinstance(at, datetime) else datetime.combine(first_day, at))
        for at in (options.since, options.until)
    )
    if options.orders:
        messages = _with_resend_requests(about_orders(messages, set(options.orders)), messages)
    if not (options.symbols or since_us or until_us):
        return messages
    # A client stamps its requests by its own clock, so an order's time is that of its first report.
    chosen, seen, end = set(), set(), len(messages)
    for position, message in enumerate(messages):
        if message.msg_type == MsgType.ExecutionReport:
            at_us, client_id = time_of(message) or 0, message.fields.get(Tag.ClOrdID, "")
            if until_us and at_us > until_us:
                end = position
                break
            is_first = client_id not in seen and Tag.OrigClOrdID not in message.fields
            seen.add(client_id)
            is_wanted = not options.symbols or message.fields.get(Tag.Symbol) in options.symbols
            if is_first and is_wanted and at_us >= (since_us or 0):
                chosen.add(client_id)
    answered = {
        each.fields.get(Tag.ClOrdID) for each in messages[:end] if each.msg_type in _ANSWERS
    }
    kept = [
        each
        for each in about_orders(messages[:end], chosen)
        if end == len(messages) or each.fields.get(Tag.ClOrdID) in answered
    ]
    return _with_resend_requests(kept, messages[:end])


def _with_resend_requests(
    chosen: list[LoggedMessage], messages: list[LoggedMessage]
) -> list[LoggedMessage]:
    """Logons too, since sequence numbers mean nothing without them."""
    ids = set(map(id, chosen))
    kept_types = (MsgType.Logon, MsgType.ResendRequest)
    return [each for each in messages if id(each) in ids or each.msg_type in kept_types]
