"""The steps that act on the venue through its control API, or check what it shows."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from typing import Any, get_args
from urllib.parse import quote

from pydantic import BaseModel

from exchange_sim.control.client import ControlError
from exchange_sim.fix.tags import Tag
from exchange_sim.gateway.session.fault_terms import FaultTerms
from exchange_sim.gateway.session.faults import FaultKind
from exchange_sim.market.model.commands import Phase
from exchange_sim.market.model.prices import format_price, parse_price
from exchange_sim.scripts.client import StepFailedError
from exchange_sim.scripts.context import ScriptContext
from exchange_sim.scripts.fields import as_text, filled_in, template
from exchange_sim.scripts.matching import Row, same_number, table
from exchange_sim.scripts.model import Action, Sentence
from exchange_sim.scripts.tree import (
    Items,
    Node,
    Text,
    mistake,
    on_line,
    pairs_of,
    text_of,
    unknown,
    validated,
    with_grouped_digits,
)
from exchange_sim.settings.values import parse_time

BOOK_SIDES = ("bids", "asks")
BOOK_FACTS = ("state", "last_sale", "opening_price", "closing_price", "prior_close")

_LEVEL = re.compile(r"([0-9]{1,15}) at ([0-9]{1,9}(?:\.[0-9]{1,5})?)")
_DIGIT_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9]{3}\b)")
_ENDING_FAULTS = (FaultKind.DISCONNECT, FaultKind.SILENT, FaultKind.SEQUENCE_TOO_LOW)


def call(
    method: str, path: str, model: type[BaseModel] | None = None
) -> Callable[[Sentence], Action]:
    """A step that is one call. `model` is the route's own, so mistakes show before the run."""

    def build(sentence: Sentence) -> Action:
        body = None
        if model:
            terms = validated(model, pairs_of(sentence.body, sentence.text))
            body = terms.model_dump(mode="json", exclude_unset=True)
        route = _route(sentence, path)

        def action(context: ScriptContext) -> None:
            filled, marketplace = route(context)
            context.call(method, filled, body, marketplace=marketplace)

        return action

    return build


def ends_sessions(build: Callable[[Sentence], Action]) -> Callable[[Sentence], Action]:
    """For a step that may end the connection of its broker, or of all on its marketplace."""

    def excusing(sentence: Sentence) -> Action:
        names, inner = [sentence.broker], build(sentence)
        if "broker" not in sentence.words.groupdict():
            names = [
                session.session_name
                for session in sentence.settings.sessions
                if session.marketplace_at(sentence.settings.comp_id) == sentence.marketplace
            ]

        def action(context: ScriptContext) -> None:
            for name in context.externals.keys() & names:
                context.externals[name].expect_departure()
            inner(context)

        return action

    return excusing


def fault(sentence: Sentence) -> Action:
    """Its `match` may use captures, and the script's names for symbols."""
    name, pairs = sentence.broker, pairs_of(sentence.body, sentence.text)
    match = pairs_of(pairs.get(Text("match"), on_line(Text(), pairs.line)), "match")
    templates = {str(key): template(text_of(match[key], key), sentence.captured) for key in match}
    terms = validated(FaultTerms, pairs)
    body = terms.model_dump(mode="json", exclude_unset=True)
    if terms.kind is FaultKind.SESSION_REJECT:
        sentence.needs.rejects_injected[name] += terms.count

    def action(context: ScriptContext) -> None:
        if external := context.externals.get(name):
            if terms.kind in _ENDING_FAULTS:
                external.expect_departure()
            external.faults_added.add((terms.kind, terms.count))
        aim = {key: as_text(filled_in(text, context.captures)) for key, text in templates.items()}
        for key in aim:
            if key.lower() in ("symbol", Tag.Symbol):
                aim[key] = context.place.symbols.get(aim[key], aim[key])
        path = f"/api/sessions/{context.place.sessions[name].session_name}/faults"
        context.call("POST", path, body | {"match": aim} if aim else body)

    return action


def clock(sentence: Sentence) -> Action:
    text = text_of(sentence.body, "clock")
    day, _, time_of_day = re.sub(r"(?<=[0-9])T", " ", text).rpartition(" ")
    body: dict[str, object]
    try:
        if text in get_args(Phase):
            body = {"phase": str(text)}
        elif seconds := re.fullmatch(r"\+([0-9]{1,7}(?:\.[0-9]{1,6})?) ?s?", text):
            body = {"advance": float(seconds[1])}
        elif day:
            moment = datetime.combine(datetime.fromisoformat(day), parse_time(time_of_day))
            body = {"to": moment.isoformat()}
        else:
            body = {"to": parse_time(text).isoformat()}
    except ValueError:
        forms = "15:50, 2026-03-03 09:30, +0.5 s, or a phase such as moc_freeze"
        raise mistake(text, f"clock takes {forms}") from None
    return lambda context: context.call("POST", "/api/clock", body)


def book(sentence: Sentence) -> Action:
    symbol, pairs = sentence.symbol, pairs_of(sentence.body, "book")
    wanted: dict[str, str] = {}
    for key, node in pairs.items():
        if key not in (*BOOK_SIDES, *BOOK_FACTS):
            raise unknown(key, "key", key, (*BOOK_SIDES, *BOOK_FACTS))
        wanted[key] = _levels(node) if key in BOOK_SIDES else text_of(node, key)
    if not wanted:
        raise mistake(sentence.text, "book checks nothing; give it bids, asks or last_sale")

    marketplace = _at_venue(sentence)
    place = f"{symbol} on {marketplace}" if marketplace else symbol

    def action(context: ScriptContext) -> None:
        path = f"/api/symbols/{context.place.symbols[symbol]}"
        view = context.call("GET", path, marketplace=marketplace)
        shown = {key: _side(view[key]) if key in BOOK_SIDES else view[key] for key in wanted}
        rows = [
            Row(key, wanted[key], value or "none", same_number(wanted[key], value or "none"))
            for key, value in shown.items()
        ]
        if not all(row.agrees for row in rows):
            raise StepFailedError(f"The book of {place} is not as expected\n{table(rows)}")

    return action


def _levels(node: Node) -> str:
    levels = []
    for item in with_grouped_digits(node) if isinstance(node, Items) else [node]:
        level = _LEVEL.fullmatch(_DIGIT_COMMA.sub("", item)) if isinstance(item, Text) else None
        if level is None:
            raise mistake(item, "a side is a list such as [300 at 10.00, 100 at 9.99], or []")
        levels.append({"quantity": int(level[1]), "price": format_price(parse_price(level[2]))})
    return _side(levels)


def _side(levels: list[Any]) -> str:
    return f"[{', '.join('{quantity} at {price}'.format(**level) for level in levels)}]"


def _route(sentence: Sentence, path: str) -> Callable[[ScriptContext], tuple[str, str | None]]:
    """Gives the path with its parts filled in, and the marketplace of its order or trade."""
    broker, symbol, words = sentence.broker, sentence.symbol, sentence.words.groupdict()
    named = sentence.marketplace
    others = [marketplace.comp_id for marketplace in sentence.settings.marketplaces]
    order_id, exec_id = (
        template(on_line(Text(words.get(word, "")), sentence.text.line), sentence.captured)
        for word in ("order", "fill")
    )

    def route(context: ScriptContext) -> tuple[str, str | None]:
        session, marketplace = context.place.sessions[broker], None
        parts = {
            "symbol": context.place.symbols[symbol],
            "session": session.session_name,
            "number": str(session.broker),
            "trader": words.get("trader") or session.session_name,
            "order": filled_in(order_id, context.captures),
            "marketplace": _at_venue(sentence) or context.place.comp_id,
        }
        places = [_at_venue(sentence)] if named else [None, *others]
        if "{trade}" in path:
            fill = filled_in(exec_id, context.captures)
            parts["trade"], marketplace = _trade(context, places, parts["order"], fill)
        elif order_id:
            marketplace = _marketplace_of(context, places, parts["order"])
        quoted = {name: quote(part, safe="") for name, part in parts.items()}
        return path.format(**quoted), marketplace

    return route


def _at_venue(sentence: Sentence) -> str | None:
    """None for the exchange itself, which a running venue may call something else."""
    return None if sentence.marketplace == sentence.settings.comp_id else sentence.marketplace


def _marketplace_of(context: ScriptContext, places: list[str | None], order_id: str) -> str | None:
    for marketplace in places[1:]:
        with suppress(ControlError):
            context.call("GET", f"/api/orders/{quote(order_id, safe='')}", marketplace=marketplace)
            return marketplace
    return places[0]


def _trade(
    context: ScriptContext, places: list[str | None], order_id: str, exec_id: str
) -> tuple[str, str | None]:
    """The id and the marketplace of an order's last trade, or of the trade that a fill reported."""
    for marketplace in places:
        query: dict[str, Any] = {"marketplace": marketplace, "order_id": order_id or None}
        while True:
            page = context.call("GET", "/api/trades", None, **query)
            for trade in page["trades"]:
                if order_id or exec_id in (trade["buy_exec_id"], trade["sell_exec_id"]):
                    return str(trade["trade_id"]), marketplace
            if page["next"] is None:
                break
            query["cursor"] = page["next"]
    raise StepFailedError(
        f"Order {order_id} has no trade" if order_id else f"No trade has the ExecID {exec_id}"
    )
