"""How a session is spoken to: its FIX version, and whether it takes more than stock FIX."""

import re
from dataclasses import dataclass
from functools import cache, cached_property

from exchange_sim.fix.framing import join_fields, timestamp
from exchange_sim.fix.tags import Tag
from exchange_sim.fix.values import HandlInst, OrdType, SettlType, Side, TimeInForce
from exchange_sim.gateway.order_entry import order_tags as tags
from exchange_sim.settings.models import SessionSettings

_TMX_SETTLEMENTS = (SettlType.TMX_TERMS_11, SettlType.TMX_TERMS_12)
_TMX_PROTECTIONS = (HandlInst.PROTECT_CANCEL, HandlInst.PROTECT_REPRICE)
_STOCK_TYPES = (OrdType.MARKET, OrdType.LIMIT, OrdType.STOP, OrdType.STOP_LIMIT, OrdType.PEGGED)
_ON_CLOSE = {OrdType.MARKET: OrdType.MARKET_ON_CLOSE, OrdType.LIMIT: OrdType.LIMIT_ON_CLOSE}
_AT_THE_CLOSE = {on_close: plain for plain, on_close in _ON_CLOSE.items()}
_OWN_FIGURES = (Tag.Side, Tag.OrderQty, Tag.Price)  # of an order that could not be read

# An echo in which this finds nothing is stock FIX in both versions: it has no tag of four digits or
# more, and only the commonest values of the tags that the venue has added values to.
BEYOND_STOCK = re.compile(
    rf"(?:^|\x01)(?:[0-9]{{4}}|{Tag.SettlType}=1[12]|{Tag.OrdType}=[^124P]"
    rf"|{Tag.HandlInst}=[^123]|{Tag.TimeInForce}=7)"
)


@dataclass(frozen=True, eq=False)
class Dialect:
    """There is one object for each combination, so dialects compare by identity."""

    fix42: bool
    tsx: bool
    translated: bool = False  # by a dialect file, which finds a rejection by its number
    takes_unknown_tags: bool = False

    @property
    def stock42(self) -> bool:
        return self.fix42 and not self.tsx

    @cached_property
    def echoed_tags(self) -> frozenset[str]:
        """The tags of an order that any session in this dialect can be sent."""
        of_version = tags.FIX42_ECHOES if self.fix42 else tags.FIX44_ECHOES | tags.PARTIES
        of_tmx = tags.FIRST_TMX_ECHOES if self.tsx else ()
        return tags.STOCK_ECHOES.union(_OWN_FIGURES, of_version, of_tmx)


def dialect_of(settings: SessionSettings) -> Dialect:
    return _dialect(
        fix42=settings.fix_version == "FIX.4.2",
        tsx=settings.base_dialect == "tsx",
        translated=settings.translation is not None,
        takes_unknown_tags=settings.unknown_tag_policy == "echo",
    )


_dialect = cache(Dialect)


def echoed(echo: str, dialect: Dialect) -> tuple[str, str]:
    """An order's own fields as any session in this dialect may be sent them, and its Text(58).

    That leaves out what the first release's dictionaries lack, unless the session asks for tags
    that it does not know.
    """
    takes_all = dialect.tsx and dialect.takes_unknown_tags
    allowed = dialect.echoed_tags | tags.LATER_TMX_ECHOES if takes_all else dialect.echoed_tags
    fields, parties = {}, ""
    for field in echo.split("\x01"):
        tag, _, value = field.partition("=")
        if tag in allowed and tag in tags.PARTIES:
            parties += f"{field}\x01"
        elif tag in allowed:
            fields[tag] = value
    text = fields.pop(Tag.Text, None)
    if dialect.fix42 and fields.get(Tag.Side, Side.BUY) > Side.CROSS_SHORT:  # a FIX 4.4 letter
        fields[Tag.Side] = Side.UNDISCLOSED
    if fields.get(Tag.SettlType) in _TMX_SETTLEMENTS and not takes_all:
        del fields[Tag.SettlType]
    if not dialect.tsx:
        _keep_to_stock_values(fields, dialect)
    return join_fields(fields.items()) + parties, "" if text is None else text_field(text)


def _keep_to_stock_values(fields: dict[str, str], dialect: Dialect) -> None:
    """Each version has its own way to say MOC and LOC."""
    order_type = fields.get(Tag.OrdType, "")
    if dialect.fix42 and fields.get(Tag.TimeInForce) == TimeInForce.AT_THE_CLOSE:
        del fields[Tag.TimeInForce]
        order_type = _ON_CLOSE.get(order_type, order_type)
    elif not dialect.fix42 and order_type in tags.CLOSING_TYPES:
        order_type, fields[Tag.TimeInForce] = _AT_THE_CLOSE[order_type], TimeInForce.AT_THE_CLOSE
    fields[Tag.OrdType] = order_type
    if order_type not in _STOCK_TYPES and order_type not in tags.CLOSING_TYPES:
        del fields[Tag.OrdType]
    if fields.get(Tag.HandlInst) in _TMX_PROTECTIONS:
        del fields[Tag.HandlInst]


def transact_time(time_us: int) -> str:
    return timestamp(time_us * 1_000)


def text_field(text: str) -> str:
    """Text(58), which may quote what a user wrote."""
    return f"{Tag.Text}={text.replace(chr(1), ' ')}\x01"
