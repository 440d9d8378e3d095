"""Every form of step. The reader, the JSON Schema and the manual's check all use this table."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from pydantic import BaseModel

from exchange_sim.control.routes.sessions import FaultTerms, LogoutTerms, SequenceNumbers
from exchange_sim.control.routes.symbols import AwayQuote, HaltAllTerms, HaltTerms
from exchange_sim.control.routes.trades import Correction
from exchange_sim.scripts import external_steps as external
from exchange_sim.scripts import fix_steps as fix
from exchange_sim.scripts import market_steps, system_steps
from exchange_sim.scripts.model import Action, Needs, Sentence, Step
from exchange_sim.scripts.tree import Node, Pairs, Text, mistake, on_line, unknown
from exchange_sim.scripts.venue_steps import book, call, clock, ends_sessions, fault
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.models import VenueSettings

_GROUPED = r"[0-9]{1,3}(?:,[0-9]{3})+"
_WORDS = {
    "BROKER": r"(?P<broker>\S+)",
    "SYMBOL": r"(?!all$)(?P<symbol>\S+)",
    "MARKETPLACE": r"(?P<marketplace>\S+)",
    "MESSAGE|everything|nothing": r"(?P<allowed>\w+)",
    "MESSAGE": r"(?!(?:raw|nothing|disconnect|garbled|violation)\b)(?P<message>\w+)",
    "ORDER": r"(?P<order>\S+)",
    "FILL": r"(?P<fill>\S+)",
    "TRADER": r"(?P<trader>\S+)",
    "QUANTITY": rf"(?P<quantity>[0-9.]+|{_GROUPED})",
    "PRICE": rf"(?P<price>[0-9.]+|{_GROUPED}(?:\.[0-9]+)?|market)",
    "SECONDS": r"(?P<seconds>[0-9]{1,4}(?:\.[0-9]+)?)",
    "NUMBER": r"(?P<number>[0-9]{1,10})",
    "buys|sells": r"(?P<verb>buys|sells)",
    "disconnect|garbled": r"(?P<event>disconnect|garbled)",
    "in any order": r"(?P<any_order>in any order)",
    " [": "(?: ",
    "]": ")?",
}
_WORD = re.compile("|".join(map(re.escape, _WORDS)))
_ON_A_MARKETPLACE = re.compile("BROKER|ORDER|FILL|^book")
_EARLY_MARKETPLACE = re.compile(r"( on \S+)( in any order| for \S+ s)$")

Body = Literal["fields", "request", "text", "intent", "book", "nbbo", "violation"]


@dataclass(frozen=True)
class Form:
    """One form of step: how it is written, what builds its action, and what follows its colon."""

    usage: str
    build: Callable[[Sentence], Action]
    body: Body | type[BaseModel] | None = None
    checks: bool = False

    @property
    def pattern(self) -> str:
        ending = " [on MARKETPLACE]" if _ON_A_MARKETPLACE.search(self.usage) else ""
        return _WORD.sub(lambda word: _WORDS[word[0]], self.usage + ending)


def _call(
    usage: str, route: str, model: type[BaseModel] | None = None, *, disconnects: bool = False
) -> Form:
    method, path = route.split()
    build = call(method, f"/api/{path}", model)
    return Form(usage, ends_sessions(build) if disconnects else build, model)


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
    _call("halt all", "POST halt", HaltAllTerms),
    _call("resume all", "POST resume"),
    _call("open [SYMBOL]", "POST symbols/{symbol}/open"),
    Form("fault BROKER", fault, FaultTerms),
    _call("clear faults BROKER", "DELETE sessions/{session}/faults"),
    _call("venue logs out BROKER", "POST sessions/{session}/logout", LogoutTerms, disconnects=True),
    _call(
        "venue renumbers BROKER",
        "PUT sessions/{session}/sequence-numbers",
        SequenceNumbers,
        disconnects=True,
    ),
    _call("venue cancels ORDER", "DELETE orders/{order}"),
    _call("venue busts last trade of ORDER", "POST trades/{trade}/bust"),
    _call("venue corrects last trade of ORDER", "POST trades/{trade}/correct", Correction),
    _call("venue busts trade FILL", "POST trades/{trade}/bust"),
    _call("venue corrects trade FILL", "POST trades/{trade}/correct", Correction),
    _call("venue suspends BROKER [trader TRADER]", "POST traders/{number}/{trader}/suspend"),
    _call("venue reinstates BROKER [trader TRADER]", "POST traders/{number}/{trader}/reinstate"),
    # External brokers
    Form(
        "venue expects MESSAGE from BROKER [in any order]",
        external.expects_message,
        "request",
        checks=True,
    ),
    Form(
        "venue expects nothing from BROKER [for SECONDS s]", external.expects_nothing, checks=True
    ),
    Form("venue expects disconnect from BROKER", external.expects_disconnect, checks=True),
    Form("venue holds MESSAGE from BROKER", external.holds, "fields", checks=True),
    Form("venue allows MESSAGE|everything|nothing from BROKER", external.allows),
    Form("venue tests BROKER", external.tests, checks=True),
    Form("tell BROKER", system_steps.tell, "intent"),
    Form("shell", system_steps.shell, "text"),
    # Other marketplaces
    _call("outage MARKETPLACE", "POST marketplaces/{marketplace}/outage", disconnects=True),
    _call("restore MARKETPLACE", "POST marketplaces/{marketplace}/restore"),
    Form("nbbo [SYMBOL]", market_steps.nbbo, "nbbo", checks=True),
    Form("venue expects no violations", market_steps.expects_no_violations, checks=True),
    Form(
        "venue expects violation [by BROKER]",
        market_steps.expects_violation,
        "violation",
        checks=True,
    ),
]
_PATTERNS = [(re.compile(form.pattern), form) for form in FORMS]


def read_step(
    node: Node,
    settings: VenueSettings,
    captured: set[str],
    external: frozenset[str] = frozenset(),
    needs: Needs | None = None,
) -> Step:
    text, body = _parts(node)
    plain = " ".join(text.split())
    if found := _form_of(plain):
        form, words = found
        if form.body is None and body:
            raise mistake(text, f"`{form.usage}` takes nothing after it")
        sentence = Sentence(text, words, body, settings, captured, external, needs or Needs())
        shown = f"clock: {body}" if plain == "clock" else plain
        return Step(text.line, shown, form.build(sentence), checks=form.checks)
    if _form_of(plain.partition(":")[0]):
        raise mistake(text, "YAML needs a space after the colon")
    first = plain.partition(" ")[0]
    is_broker = any(session.session_name == first for session in settings.sessions)
    usages = (re.sub("^BROKER", first if is_broker else "BROKER", form.usage) for form in FORMS)
    raise unknown(text, "step", plain.partition(":")[0], usages)


def broker_and_marketplace(node: Node) -> tuple[str, str] | None:
    """Those that a step names, if it names both."""
    with suppress(SettingsError):  # which `read_step` will report
        text, _ = _parts(node)
        if " on " in text and (found := _form_of(" ".join(text.split()))):
            _, words = found
            if words.groupdict().get("broker") and words["marketplace"]:
                return words["broker"], words["marketplace"]
    return None


def _parts(node: Node) -> tuple[Text, Node]:
    if isinstance(node, Text):
        return node, on_line(Text(), node.line)
    if isinstance(node, Pairs) and len(node) == 1:
        return next(iter(node.items()))
    raise mistake(
        node, "a step is one sentence, with its fields in {...} or indented further below it"
    )


def _form_of(plain: str) -> tuple[Form, re.Match[str]] | None:
    plain = _EARLY_MARKETPLACE.sub(r"\2\1", plain)
    for pattern, form in _PATTERNS:
        if words := pattern.fullmatch(plain):
            return form, words
    return None
