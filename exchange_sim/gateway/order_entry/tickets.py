"""Read a FIX order into a ticket. What the tags cannot mean is refused here, by name."""

from collections.abc import Mapping
from datetime import date
from functools import lru_cache
from itertools import compress
from typing import TypeVar

from msgspec.structs import replace

from exchange_sim.fix import dictionary
from exchange_sim.fix.framing import join_fields, parse_fields, whole_number
from exchange_sim.gateway.order_entry import order_tags as tags
from exchange_sim.market.model.commands import Rejection
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import BUY, format_price, parse_price
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.ticket import Ticket

Fields = Mapping[str, str]
Pairs = tuple[tuple[str, str], ...]
Meaning = TypeVar("Meaning")

_is_read = tags.READ.__contains__


def read_ticket(fields: Fields, owner: str, broker: int) -> tuple[Ticket, Rejection | None]:
    """With a problem, the ticket holds only enough to report the rejection."""
    echo = tuple(compress(fields.items(), map(_is_read, fields)))
    try:
        terms = _terms(echo, fields["54"], fields.get("44"), fields["38"], owner, broker)
    except RejectionError as refusal:
        return outline(fields, owner, broker), (refusal.reason, refusal.text)
    return replace(terms, client_id=fields["11"], symbol=fields["55"]), None


def read_amendment(fields: Fields, order: Order) -> tuple[Ticket | None, Rejection | None]:
    """An optional tag that an amendment leaves out keeps its value."""
    old = order.ticket
    # Not the ticket's quantity: what a bust or self-trade prevention took off does not return.
    kept = parse_fields(old.echo) | {"38": str(order.quantity)}
    kept.pop("58", None)
    if fields["40"] != "4":
        kept.pop("99", None)
    if fields.get("59", "6") != "6":
        kept.pop("432", None)
    if old.price is not None and fields["40"] not in ("1", "5"):
        kept["44"] = format_price(old.price)
    ticket, problem = read_ticket(kept | dict(fields), old.owner, old.broker)
    return None if problem else ticket, problem


def outline(fields: Fields, owner: str, broker: int) -> Ticket:
    """A ticket that will not trade: its quantity is 0, and its echo has the client's figures."""
    repeated = (tags.READ - tags.WITHOUT_EFFECT - {"18"}) | {"38", "44", "54"}
    given = {"54": "7"} | {tag: value for tag, value in fields.items() if tag in repeated}
    side = tags.SIDES.get(given["54"], BUY)
    symbol = fields.get("55", "[N/A]")
    return Ticket(
        owner, fields.get("11", ""), broker, symbol, side, 0, echo=join_fields(given.items())
    )


@lru_cache(maxsize=2_048)
def _terms(
    echo: Pairs, side: str, price_text: str | None, quantity: str, owner: str, broker: int
) -> Ticket:
    terms, order_type = _instructions(echo, side)
    price = None if price_text is None else _price("44", price_text)
    if order_type in ("1", "5") and not terms.peg:
        if price:  # some routers send 44=0 on a market order
            raise _conflict(
                f"a {tags.ORDER_TYPES[order_type]} order (40={order_type})", "Price(44)"
            )
        price = None
    elif price is None and not terms.peg:
        text = f"A {tags.ORDER_TYPES[order_type]} order (40={order_type}) needs a Price(44)"
        raise RejectionError(RejectReason.MISSING_INSTRUCTION, text)
    stop_price = price if order_type == "4" and terms.stop_price is None else terms.stop_price
    return replace(
        terms,
        owner=owner,
        broker=broker,
        quantity=_shares("38", quantity, least=1),
        price=price,
        stop_price=stop_price,
    )


@lru_cache(maxsize=1_024)
def _instructions(echo: Pairs, side: str) -> tuple[Ticket, str]:
    """All of an order but its identity, size and price; and its OrdType."""
    given = dict(echo) | {"54": side}
    for tag in tags.LISTED:
        _choice(given, tag, dictionary.fields()[int(tag)].values)
    sign = _choice(given, "54", tags.SIDES) or BUY
    _choice(given, "40", tags.ORDER_TYPES)
    order_type, duration = given["40"], _choice(given, "59", tags.DURATIONS) or "day"
    if order_type in ("5", "B"):
        if duration not in ("day", "close"):
            raise _conflict(tags.ORDER_TYPES[order_type], f"{duration.upper()} (59={given['59']})")
        duration = "close"
    if "99" in given and order_type != "4" and _price("99", given.pop("99")):  # 0 is a filler
        raise _conflict(_named("99"), f"a {tags.ORDER_TYPES[order_type]} order; on-stop is 40=4")
    if "6773" in given and side not in tags.CROSS_SIDES:
        raise _conflict(_named("6773"), f"Side(54)={side}; a cross is 54=8 or 9")

    post_only, peg_code = _exec_instructions(given, sign)
    peg = _choice(given, "7723", tags.PEGS) or tags.PEGS.get(peg_code)
    if peg_code and peg != tags.PEGS[peg_code]:
        raise _conflict(f"ExecInst(18)={peg_code}", f"{_named('7723')}={given['7723']}")
    dark = _choice(given, "7726", tags.YES_NO)
    conditional = _choice(given, "7739", tags.CONDITIONALS)
    if conditional and conditional != "opt_in":
        if dark is False:
            raise _conflict("a conditional or firm-up", f"{_named('7726')}=N")
        dark, peg = True, peg or "midpoint"
    if order_type == "P" and not peg:
        raise RejectionError(
            RejectReason.MISSING_INSTRUCTION, f"A pegged order (40=P) needs {_named('7723')}"
        )
    if "6757" in given and not whole_number(given["6757"]):
        raise RejectionError(
            RejectReason.BAD_VALUE, f"{_named('6757')} is a broker number, not {given['6757']}"
        )

    is_cross = side in tags.CROSS_SIDES
    ticket = Ticket(
        "", "", 0, "", sign, 0,
        short=side in tags.SHORT_SIDES,
        duration=duration,
        expires=_date("432", given["432"]) if "432" in given else None,
        stop_price=_price("99", given["99"]) if "99" in given else None,
        display=_shares("111", given["111"]) if "111" in given else None,
        min_quantity=_shares("110", given.get("110", "0")),
        min_interaction=_shares("6793", given.get("6793", "0")),
        protection=_choice(given, "21", tags.PROTECTIONS) or "directed",
        post_only=post_only,
        anonymous=bool(_choice(given, "6761", tags.YES_NO)),
        jitney="6757" in given,
        bypass=bool(_choice(given, "6791", tags.YES_NO)),
        long_life=bool(_choice(given, "7735", tags.YES_NO)),
        dark=bool(dark or (peg_code and dark is None)),
        peg=peg,
        peg_offset=_price("211", given.get("211", "0")),
        seek_dark=_choice(given, "7731", tags.SEEK_DARK),
        self_trade=_choice(given, "7713", tags.SELF_TRADE),
        self_trade_key=given.get("7714", ""),
        conditional=conditional,
        invitation=given.get("26002", ""),
        closing_offset=bool(_choice(given, "26001", tags.YES_NO)),
        cross=(_choice(given, "6773", tags.CROSSES) or "regular") if is_cross else None,
        # Every value of 7729 marks an order exempt; on a cross, 1 marks only its buy side.
        short_exempt="7729" in given and not (is_cross and given["7729"] == "1"),
        trader=given.get("6751", ""),
        echo=_echo_text(echo),
    )  # fmt: skip
    return ticket, order_type


def _echo_text(echo: Pairs) -> str:
    kept = {tag: value for tag, value in echo if tag not in tags.WITHOUT_EFFECT}
    idle = [
        _named(pair[0]) for pair in echo if pair[0] not in kept and pair != tags.REGULAR_SETTLEMENT
    ]
    if idle:
        notes = (kept.get("58"), f"No effect at this venue: {', '.join(idle)}")
        kept["58"] = "; ".join(filter(None, notes))
    return join_fields(kept.items())


def _exec_instructions(given: Fields, side: int) -> tuple[bool, str]:
    """Whether ExecInst(18) asks for post only, and the peg that it names."""
    post_only, peg = False, ""
    for code in given.get("18", "").split():
        if tags.POST_ONLY_BY_SIDE.get(code, side) != side:
            other = "a sell, which takes 18=0" if side != BUY else "a buy, which takes 18=9"
            raise _conflict(f"post only ExecInst(18)={code}", other)
        if code == tags.POST_ONLY or code in tags.POST_ONLY_BY_SIDE:
            post_only = True
        elif code in tags.STANDARD_PEGS and not peg:
            peg = code
        elif code not in tags.HARMLESS_INSTRUCTIONS:
            name = dictionary.value_name(18, code)
            text = f"ExecInst(18)={code} ({name}) is not supported by this venue"
            raise RejectionError(RejectReason.UNSUPPORTED_INSTRUCTION, text)
    return post_only, peg


def _named(tag: str) -> str:
    return f"{dictionary.field_name(int(tag))}({tag})"


def _conflict(one: str, other: str) -> RejectionError:
    return RejectionError(
        RejectReason.CONFLICTING_INSTRUCTIONS, f"These cannot be combined: {one} and {other}"
    )


def _choice(given: Fields, tag: str, meanings: Mapping[str, Meaning]) -> Meaning | None:
    value = given.get(tag)
    if value is None or value in meanings:
        return None if value is None else meanings[value]
    name = dictionary.value_name(int(tag), value)
    what = f"({name}) is not supported" if name else "is not a valid value"
    text = f"{_named(tag)}={value[:40]} {what}; use {', '.join(meanings)}"
    raise RejectionError(
        RejectReason.UNSUPPORTED_INSTRUCTION if name else RejectReason.BAD_VALUE, text
    )


def _price(tag: str, text: str) -> int:
    try:
        return parse_price(text)
    except ValueError:
        problem = f"{_named(tag)} {text[:40]} is off tick or out of range: not a valid price"
        raise RejectionError(RejectReason.BAD_PRICE, problem) from None


def _shares(tag: str, text: str, least: int = 0) -> int:
    whole, _, fraction = text.partition(".")
    digits = whole.lstrip("0") or "0"
    shares = whole_number(digits) if len(digits) <= 18 and not fraction.strip("0") else None
    if shares is None or shares < least:
        problem = (
            f"{_named(tag)} must be a whole quantity of shares, from {least} up to the venue's "
            f"limit, not {text[:40]}"
        )
        raise RejectionError(RejectReason.BAD_QUANTITY, problem)
    return shares


def _date(tag: str, text: str) -> date:
    try:
        if len(text) == 8 and whole_number(text):
            return date.fromisoformat(text)
    except ValueError:
        pass
    raise RejectionError(
        RejectReason.BAD_EXPIRY, f"{_named(tag)} must be a date as YYYYMMDD, not {text[:40]}"
    )
