"""The steps that act on the venue through its control API, or check what it shows."""

import re
from collections.abc import Callable
from datetime import datetime
from typing import Any, get_args
from urllib.parse import quote

from pydantic import BaseModel

from exchange_sim.market.model.commands import Phase
from exchange_sim.market.model.prices import format_price, parse_price
from exchange_sim.scripts.client import StepFailedError
from exchange_sim.scripts.context import ScriptContext
from exchange_sim.scripts.fields import filled_in, template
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
)
from exchange_sim.settings.values import parse_time

BOOK_SIDES = ("bids", "asks")
BOOK_FACTS = ("state", "last_sale", "opening_price", "closing_price", "prior_close")

_LEVEL = re.compile(r"([0-9]{1,15}) at ([0-9]{1,9}(?:\.[0-9]{1,5})?)")


def call(
    method: str, path: str, model: type[BaseModel] | None = None
) -> Callable[[Sentence], Action]:
    """A step that is one call. `model` is the route's own, so mistakes show before the run."""

    def build(sentence: Sentence) -> Action:
        broker, symbol, words = sentence.broker, sentence.symbol, sentence.words.groupdict()
        body = None
        if model:
            terms = validated(model, pairs_of(sentence.body, sentence.text))
            body = terms.model_dump(mode="json", exclude_unset=True)
        order = on_line(Text(words.get("order", "")), sentence.text.line)
        order_id = template(order, sentence.captured)

        def action(stage: ScriptContext) -> None:
            session = stage.place.sessions[broker]
            parts = {
                "symbol": stage.place.symbols[symbol],
                "session": session.comp_id,
                "number": str(session.broker),
                "trader": words.get("trader") or session.comp_id,
                "order": filled_in(order_id, stage.captures),
            }
            if "{trade}" in path:
                parts["trade"] = _last_trade(stage, parts["order"])
            quoted = {name: quote(part, safe="") for name, part in parts.items()}
            stage.call(method, path.format(**quoted), body)

        return action

    return build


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
    return lambda stage: stage.call("POST", "/api/clock", body)


def book(sentence: Sentence) -> Action:
    symbol, pairs = sentence.symbol, pairs_of(sentence.body, "book")
    wanted: dict[str, str] = {}
    for key, node in pairs.items():
        if key not in (*BOOK_SIDES, *BOOK_FACTS):
            raise unknown(key, "key", key, (*BOOK_SIDES, *BOOK_FACTS))
        wanted[key] = _levels(node) if key in BOOK_SIDES else text_of(node, key)
    if not wanted:
        raise mistake(sentence.text, "book checks nothing; give it bids, asks or last_sale")

    def action(stage: ScriptContext) -> None:
        view = stage.call("GET", f"/api/symbols/{stage.place.symbols[symbol]}")
        shown = {key: _side(view[key]) if key in BOOK_SIDES else view[key] for key in wanted}
        rows = [
            Row(key, wanted[key], value or "none", same_number(wanted[key], value or "none"))
            for key, value in shown.items()
        ]
        if not all(row.agrees for row in rows):
            raise StepFailedError(f"The book of {symbol} is not as expected\n{table(rows)}")

    return action


def _levels(node: Node) -> str:
    levels = []
    for item in node if isinstance(node, Items) else [node]:
        level = _LEVEL.fullmatch(item) if isinstance(item, Text) else None
        if level is None:
            raise mistake(item, "a side is a list such as [300 at 10.00, 100 at 9.99], or []")
        levels.append({"quantity": int(level[1]), "price": format_price(parse_price(level[2]))})
    return _side(levels)


def _side(levels: list[Any]) -> str:
    return f"[{', '.join('{quantity} at {price}'.format(**level) for level in levels)}]"


def _last_trade(stage: ScriptContext, order_id: str) -> str:
    trades = stage.call("GET", "/api/trades", order_id=order_id, limit=1)["trades"]
    if not trades:
        raise StepFailedError(f"Order {order_id} has no trade")
    return str(trades[0]["trade_id"])
