"""Every form of step. The reader, the JSON Schema and the manual's check all use this table."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from pydantic import BaseModel

from exchange_sim.control.routes.sessions import FaultTerms, LogoutTerms, SequenceNumbers
from exchange_sim.control.routes.symbols import AwayQuote, HaltTerms
from exchange_sim.control.routes.trades import Correction
from exchange_sim.scripts import fix_steps as fix
from exchange_sim.scripts.model import Action, Sentence, Step
from exchange_sim.scripts.tree import Node, Pairs, Text, mistake, on_line, unknown
from exchange_sim.scripts.venue_steps import book, call, clock
from exchange_sim.settings.models import VenueSettings

_WORDS = {
    "BROKER": r"(?P<broker>\S+)",
    "SYMBOL": r"(?P<symbol>\S+)",
    "MESSAGE": r"(?!(?:raw|nothing|disconnect|garbled)$)(?P<message>\w+)",
    "ORDER": r"(?P<order>\S+)",
    "TRADER": r"(?P<trader>\S+)",
    "QUANTITY": r"(?P<quantity>[0-9.]+)",
    "PRICE": r"(?P<price>[0-9.]+|market)",
    "SECONDS": r"(?P<seconds>[0-9]{1,4}(?:\.[0-9]+)?)",
    "NUMBER": r"(?P<number>[0-9]{1,10})",
    "buys|sells": r"(?P<verb>buys|sells)",
    "disconnect|garbled": r"(?P<event>disconnect|garbled)",
    " [": "(?: ",
    "]": ")?",
}
_WORD = re.compile("|".join(map(re.escape, _WORDS)))


@dataclass(frozen=True)
class Form:
    usage: str
    build: Callable[[Sentence], Action]
    body: Literal["fields", "text", "book"] | type[BaseModel] | None = None
    checks: bool = False

    @property
    def pattern(self) -> str:
        return _WORD.sub(lambda word: _WORDS[word[0]], self.usage)


def _call(usage: str, route: str, model: type[BaseModel] | None = None) -> Form:
    method, path = route.split()
    return Form(usage, call(method, f"/api/{path}", model), model)


FORMS = [
    Form("BROKER buys|sells QUANTITY [SYMBOL] at PRICE", fix.places, "fields", checks=True),
    Form("BROKER sends raw", fix.sends_raw, "text"),
    Form("BROKER sends MESSAGE", fix.sends, "fields"),
    Form("BROKER expects nothing [for SECONDS s]", fix.expects_nothing, checks=True),
    Form("BROKER expects disconnect|garbled", fix.expects_event, checks=True),
    Form("BROKER expects MESSAGE [QUANTITY at PRICE]", fix.expects, "fields", checks=True),
    Form("BROKER skips MESSAGE", fix.skips),
    Form("BROKER ignores MESSAGE", fix.ignores),
    Form("BROKER logs on", fix.logs_on, "fields", checks=True),
    Form("BROKER logs out", fix.logs_out, checks=True),
    Form("BROKER connects", fix.connects),
    Form("BROKER disconnects", fix.disconnects),
    Form("BROKER numbers from NUMBER", fix.numbers_from),
    Form("clock", clock, "text"),
    Form("book [SYMBOL]", book, "book", checks=True),
    _call("away quote [SYMBOL]", "PUT symbols/{symbol}/away-quote", AwayQuote),
    _call("halt [SYMBOL]", "POST symbols/{symbol}/halt", HaltTerms),
    _call("resume [SYMBOL]", "POST symbols/{symbol}/resume"),
    _call("fault BROKER", "POST sessions/{session}/faults", FaultTerms),
    _call("clear faults BROKER", "DELETE sessions/{session}/faults"),
    _call("venue logs out BROKER", "POST sessions/{session}/logout", LogoutTerms),
    _call("venue renumbers BROKER", "PUT sessions/{session}/sequence-numbers", SequenceNumbers),
    _call("venue cancels ORDER", "DELETE orders/{order}"),
    _call("venue busts last trade of ORDER", "POST trades/{trade}/bust"),
    _call("venue corrects last trade of ORDER", "POST trades/{trade}/correct", Correction),
    _call("venue suspends BROKER [trader TRADER]", "POST traders/{number}/{trader}/suspend"),
    _call("venue reinstates BROKER [trader TRADER]", "POST traders/{number}/{trader}/reinstate"),
]
_PATTERNS = [(re.compile(form.pattern), form) for form in FORMS]


def read_step(node: Node, settings: VenueSettings, captured: set[str]) -> Step:
    body: Node
    if isinstance(node, Text):
        text, body = node, on_line(Text(), node.line)
    elif isinstance(node, Pairs) and len(node) == 1:
        [(text, body)] = node.items()
    else:
        problem = "a step is one sentence, with its fields in {...} or indented further below it"
        raise mistake(node, problem)
    plain = " ".join(text.split())
    for pattern, form in _PATTERNS:
        if words := pattern.fullmatch(plain):
            if form.body is None and body:
                raise mistake(text, f"`{form.usage}` takes nothing after it")
            action = form.build(Sentence(text, words, body, settings, captured))
            return Step(
                text.line, f"clock: {body}" if plain == "clock" else plain, action, form.checks
            )
    if any(pattern.fullmatch(plain.partition(":")[0]) for pattern, _ in _PATTERNS):
        raise mistake(text, "YAML needs a space after the colon")
    first = plain.partition(" ")[0]
    is_broker = any(session.comp_id == first for session in settings.sessions)
    usages = (re.sub("^BROKER", first if is_broker else "BROKER", form.usage) for form in FORMS)
    raise unknown(text, "step", plain.partition(":")[0], usages)
