"""An order's terms, named as the control API names them: in prose, and against what came."""

import re
from collections.abc import Iterator
from typing import Any

from exchange_sim.certification.watch import Request
from exchange_sim.control.order_form import OrderForm
from exchange_sim.fix.dialects import Translation
from exchange_sim.market.model.commands import Amend, Enter
from exchange_sim.market.model.prices import SIDE_NAMES, format_price
from exchange_sim.market.model.ticket import Ticket, with_implied_terms

Terms = dict[str, Any]

# What is graded, with the tags that carry it.
_GRADED = {
    "symbol": "Symbol(55)",
    "side": "Side(54)",
    "short": "short sale, Side(54)=5",
    "quantity": "OrderQty(38)",
    "price": "Price(44)",
    "duration": "duration, from OrdType(40) and TimeInForce(59)",
    "expires": "ExpireDate(432)",
    "stop_price": "on-stop trigger, OrdType(40)=4 with StopPx(99)",
    "display": "MaxFloor(111)",
    "min_quantity": "MinQty(110)",
    "min_interaction": "minimum interaction size (6793)",
    "protection": "order protection, HandlInst(21)",
    "post_only": "post only, ExecInst(18)",
    "anonymous": "anonymous (6761)",
    "bypass": "bypass (6791)",
    "long_life": "Long Life (7735)",
    "dark": "dark (7726)",
    "peg": "peg (7723)",
    "peg_offset": "peg offset (211)",
    "seek_dark": "seek dark (7731)",
    "self_trade": "self-trade instruction (7713)",
    "self_trade_key": "self-trade key (7714)",
    "conditional": "conditional type (7739)",
    "invitation": "invitation id (26002)",
    "closing_offset": "Closing Offset (26001)",
    "cross": "cross type, from Side(54) and 6773",
    "threshold_reprice": "reprice at the threshold (7738)",
    "contra_midpoint": "contra midpoint only (7723)",
    "provide_dark": "provide dark liquidity (7731)",
    "cancel_below_minimum": "cancel below the minimum (20221)",
    "jitney_buy": "jitney on the buy side (6781)",
    "display_range": "random display range (26003)",
}
# A dealer may put these on every order, so they are graded only where a case asks for them.
_HOUSE_POLICY = (
    "protection",
    "self_trade",
    "self_trade_key",
    "threshold_reprice",
    "cancel_below_minimum",
    "jitney_buy",
)
_TAG = re.compile(r"(?<=\()\d+(?=\))")
_PRICES = ("price", "stop_price", "peg_offset")

_PHRASES: dict[str, str | dict[str, str]] = {
    "duration": {
        "gtc": "good till cancelled",
        "gtd": "good till a date",
        "ioc": "immediate or cancel",
        "fok": "fill or kill",
        "open": "on open",
        "close": "on close",
    },
    "expires": "expiring on {}",
    "stop_price": "on stop with a trigger of {}",
    "display": "as an iceberg showing {:,}",
    "dark": "dark",
    "peg": {
        "midpoint": "as a dark midpoint peg",
        "primary": "as a dark primary peg",
        "market": "as a dark market peg",
        "improvement": "as a dark minimum price improvement peg",
    },
    "peg_offset": "with an offset of {}",
    "min_quantity": "with a MinQty of {:,}",
    "min_interaction": "with a minimum interaction size of {:,}",
    "protection": "with order protection by {}",
    "post_only": "post only",
    "anonymous": "anonymous",
    "bypass": "marked bypass",
    "long_life": "as a Long Life order",
    "seek_dark": "seeking dark volume better than the NBBO",
    "self_trade": {
        "newest": "with self-trade prevention (cancel newest)",
        "decrement": "with self-trade prevention (decrement)",
    },
    "self_trade_key": "under the key {}",
    "conditional": {"conditional": "as a conditional", "opt_in": "opted in to conditionals"},
    "closing_offset": "as a Closing Offset order",
    "cross": {
        "internal": "as an internal cross",
        "extended": "as an extended-session cross",
        "nav": "as a net asset value cross",
    },
    "threshold_reprice": "to be repriced at the marketplace threshold",
    "contra_midpoint": {"only": "as a CMO+ order", "sweep": "as a CMO+ order that sweeps"},
    "provide_dark": "providing dark liquidity",
    "cancel_below_minimum": "to be cancelled below that minimum",
    "jitney_buy": "with a jitney on the buy side",
    "display_range": "give or take {:,} at random",
}

ASKED_TERMS = ("side", "quantity", "symbol", "price", *_PHRASES)  # all that an intent can have


def describe(terms: Terms) -> str:
    """Such as `buy 1,000 CERT at 10.00, as an iceberg showing 200`."""
    side, price = terms["side"].replace("_", " "), terms.get("price", "market")
    words = [f"{side} {terms['quantity']:,} {terms['symbol']} at {price}"]
    for name, phrase in _PHRASES.items():
        if name == "duration" and terms.get(name) == "close" and "closing_offset" not in terms:
            words.append("as a LOC order" if "price" in terms else "as a MOC order")
        elif name in terms:
            value = terms[name]
            words.append(phrase[value] if isinstance(phrase, dict) else phrase.format(value))
    return ", ".join(words)


def ticket_of(terms: Terms, broker: int) -> Ticket:
    return OrderForm.model_validate(terms | {"broker": broker}).ticket("")


def differences(terms: Terms, came: Ticket, dialect: Translation | None = None) -> Iterator[str]:
    """Each names the tag as the router's own dialect has it."""
    wanted, came = with_implied_terms(ticket_of(terms, came.broker)), with_implied_terms(came)
    for name, label in _GRADED.items():
        if getattr(came, name) != getattr(wanted, name) and (
            name in terms or name not in _HOUSE_POLICY
        ):
            if dialect:
                label = _TAG.sub(lambda tag: dialect.their_tag(tag.group()), label)
            yield f"{label} is {_shown(came, name)}, expected {_shown(wanted, name)}"


def describe_request(request: Request) -> str:
    command = request.command
    if isinstance(command, Enter):
        ticket = command.ticket
        figures = f"{ticket.quantity:,} {ticket.symbol}" if ticket.quantity else ticket.symbol
        return f"an order to {SIDE_NAMES[ticket.side]} {figures} (ClOrdID {ticket.client_id})"
    kind = "an amendment" if isinstance(command, Amend) else "a cancel"
    return f"{kind} of {command.original_id} (ClOrdID {command.client_id})"


def _shown(ticket: Ticket, name: str) -> str:
    value = getattr(ticket, name)
    if value is None or value == "":
        return "absent"
    if isinstance(value, bool):
        return "set" if value else "not set"
    if name == "side":
        return SIDE_NAMES[ticket.side]
    return format_price(value) if name in _PRICES else str(value)
