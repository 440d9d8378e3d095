"""A ticket's `echo`: the order's own fields, as wire text that its reports repeat.

It may begin with header fields that route the reports, and then with the symbol and its suffix as
the client wrote them. Most orders have neither, and their echo goes into a report as it is.
"""

import re
from collections.abc import Mapping
from typing import NamedTuple

from exchange_sim.fix.framing import join_fields, split_fields
from exchange_sim.fix.tags import Tag
from exchange_sim.gateway.order_entry import order_tags as tags
from exchange_sim.gateway.order_entry.fields import named
from exchange_sim.gateway.session.routing import return_route

SENDER_TAGS = (
    Tag.SenderSubID, Tag.SenderLocationID,
    Tag.OnBehalfOfCompID, Tag.OnBehalfOfSubID, Tag.OnBehalfOfLocationID,
)  # fmt: skip
_ROUTE_TAGS = (
    Tag.TargetSubID, Tag.TargetLocationID,
    Tag.DeliverToCompID, Tag.DeliverToSubID, Tag.DeliverToLocationID,
)  # fmt: skip
LEADING_FIELDS = tuple(f"{tag}=" for tag in (*_ROUTE_TAGS, Tag.Symbol))
NO_EFFECT = "No effect at this venue: "

_ROUTE = rf"((?:(?:{'|'.join(_ROUTE_TAGS)})=[^\x01]*\x01)*)"
_LEADING = re.compile(rf"{_ROUTE}({Tag.Symbol}=[^\x01]*\x01{Tag.SymbolSfx}=[^\x01]*\x01)?")
_PARTIES_START = f"\x01{Tag.NoPartyIDs}="
_PARTIES = re.compile(rf"(?:(?:{'|'.join(sorted(tags.PARTIES))})=[^\x01]*\x01)*")
_ON_CANCEL_REJECT = (Tag.ExecBroker, Tag.ClientID, Tag.SecondaryClOrdID)


class Parts(NamedTuple):
    """An echo, cut into three runs of fields."""

    route: str
    symbol: str
    others: str


def compose(fields: Mapping[str, str], repeated: str, text: str) -> str:
    """The echo of a message, around the plain fields that are `repeated` from it."""
    symbol = ""
    if Tag.SymbolSfx in fields and Tag.Symbol in fields:
        symbol = join_fields((tag, fields[tag]) for tag in (Tag.Symbol, Tag.SymbolSfx))
    parties = _parties(text) if Tag.NoPartyIDs in fields else ""
    return f"{return_route(fields)}{symbol}{repeated}{parties}"


def of_request(fields: Mapping[str, str]) -> str:
    """What the answer to a cancel or an amendment repeats of it."""
    echo = return_route(fields)
    for tag in _ON_CANCEL_REJECT:
        if tag in fields:
            echo += f"{tag}={fields[tag]}\x01"
    return echo


def split(echo: str) -> Parts:
    leading = _LEADING.match(echo)
    assert leading  # it matches even nothing
    route, symbol = leading.groups("")
    return Parts(route, symbol, echo[leading.end() :])


def split_route(echo: str) -> tuple[str, str]:
    route, symbol, others = split(echo)
    return route, symbol + others


def take_field(echo: str, tag: str) -> tuple[str, str]:
    """The echo without this field, and the field's value, which is empty if it had none."""
    before, found, after = f"\x01{echo}".partition(f"\x01{tag}=")
    if not found:
        return echo, ""
    value, _, after = after.partition("\x01")
    return f"{before}\x01{after}"[1:], value


def with_note(echo: str, without_effect: list[str]) -> str:
    """Name these tags in Text(58), after the client's own words."""
    if not without_effect:
        return echo
    echo, text = take_field(echo, Tag.Text)
    note = NO_EFFECT + ", ".join(map(named, without_effect))
    return f"{echo}{Tag.Text}={f'{text}; ' if text else ''}{note}\x01"


def _parties(text: str) -> str:
    if text.count(_PARTIES_START) != 1:  # a data field holds a likeness of the group
        pairs = split_fields(text.lstrip("\x01"))
        return join_fields((tag, value) for tag, value in pairs if tag in tags.PARTIES)
    group = _PARTIES.match(text, text.index(_PARTIES_START) + 1)
    return group[0] if group else ""
