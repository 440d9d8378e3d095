"""How a session is spoken to: its FIX version, and whether it takes more than stock FIX."""

from dataclasses import dataclass
from functools import cache, lru_cache

from exchange_sim.fix.framing import join_fields, parse_fields, timestamp
from exchange_sim.gateway.order_entry.order_tags import STOCK_ECHOES
from exchange_sim.settings.models import SessionSettings


@dataclass(frozen=True, eq=False)
class Dialect:
    fix42: bool
    tsx: bool


def dialect_of(settings: SessionSettings) -> Dialect:
    return _dialect(settings.fix_version == "FIX.4.2", settings.dialect == "tsx")


_dialect = cache(Dialect)


@lru_cache(maxsize=1_024)
def echoed(echo: str, dialect: Dialect) -> tuple[str, str]:
    """The order's own tags as this session may be sent them, and apart from them its Text(58)."""
    fields = parse_fields(echo)
    text = fields.pop("58", None)
    if dialect.fix42 and fields.get("54", "1") > "9":  # a drop copy of a FIX 4.4 order
        fields["54"] = "7"
    if not dialect.tsx:
        fields = {t: v for t, v in fields.items() if t in STOCK_ECHOES or t in ("38", "44", "54")}
        _keep_to_stock_values(fields, dialect)
    return join_fields(fields.items()), "" if text is None else f"58={text}\x01"


def _keep_to_stock_values(fields: dict[str, str], dialect: Dialect) -> None:
    order_type = fields.get("40", "")
    if dialect.fix42 and fields.get("59") == "7":
        del fields["59"]
        order_type = {"1": "5", "2": "B"}.get(order_type, order_type)
    elif not dialect.fix42 and order_type in ("5", "B"):
        order_type, fields["59"] = "1" if order_type == "5" else "2", "7"
    fields["40"] = order_type
    if order_type not in ("1", "2", "3", "4", "P", *(("5", "B") if dialect.fix42 else ())):
        del fields["40"]
    if fields.get("21") in ("5", "6"):
        del fields["21"]


def transact_time(time_us: int) -> str:
    return timestamp(time_us * 1_000)


def text_field(text: str) -> str:
    """Text(58), which may quote what a user wrote."""
    return f"58={text.replace(chr(1), ' ')}\x01"
