"""The steps in which a broker sends, expects, connects or leaves."""

import re

from exchange_sim.fix import dictionary
from exchange_sim.fix.framing import SOH
from exchange_sim.scripts.client import Client, StepFailedError
from exchange_sim.scripts.context import ScriptContext
from exchange_sim.scripts.fields import Term, overlaid, read_terms, template
from exchange_sim.scripts.model import Action, Sentence
from exchange_sim.scripts.tree import mistake, text_of, unknown

# ExecutionReports by ExecType(150), under names that mean the same in both versions.
REPORTS = {
    "Accepted": "0",
    "Fill": "F",
    "Cancelled": "4",
    "Amended": "5",
    "Rejected": "8",
    "Restated": "D",
}
_NO_HEARTBEATS = "0"  # or they would come between the messages that a script expects


def sends(sentence: Sentence) -> Action:
    name, msg_type = sentence.broker, _message_type(sentence)
    terms = read_terms(sentence.body, sentence.captured, sending=True)
    symbol = sentence.symbol

    def action(stage: ScriptContext) -> None:
        client = stage.clients[name]
        stage.send(client, _completed(stage, client, msg_type, symbol, terms))

    return action


def sends_raw(sentence: Sentence) -> Action:
    name = sentence.broker
    text = template(text_of(sentence.body, "sends raw"), sentence.captured).replace("|", SOH)
    what: str | list[Term] = text
    if text.startswith("35="):
        pairs = [piece.partition("=") for piece in text.removesuffix(SOH).split(SOH)]
        if not all(equals and re.fullmatch("[0-9]{1,9}", tag) for tag, equals, _ in pairs):
            raise mistake(sentence.body, "raw text that starts with 35= must be tag=value|...")
        what = [Term(int(tag), value) for tag, _, value in pairs]
    return lambda stage: stage.send(stage.clients[name], what)


def places(sentence: Sentence) -> Action:
    name, symbol, words = sentence.broker, sentence.symbol, sentence.words
    order = [Term(54, "1" if words["verb"] == "buys" else "2"), Term(38, words["quantity"])]
    if words["price"] != "market":
        order.append(Term(44, words["price"]))
    order = overlaid(order, read_terms(sentence.body, sentence.captured, sending=True))

    def action(stage: ScriptContext) -> None:
        client = stage.clients[name]
        terms = _completed(stage, client, "D", symbol, order)
        accepted = [Term(35, "8"), Term(150, "0"), *(term for term in terms if term.tag == 11)]
        _exchange(stage, client, terms, "its order to be accepted", accepted)

    return action


def expects(sentence: Sentence) -> Action:
    name, words = sentence.broker, sentence.words
    awaited = words["message"]
    report = REPORTS.get(awaited.capitalize())
    implied = [Term(35, "8" if report else _message_type(sentence, *REPORTS))]
    if words["quantity"]:
        if report != "F":
            raise mistake(sentence.text, "only a Fill takes a quantity and a price there")
        implied += [Term(32, words["quantity"]), Term(31, words["price"])]
    terms = overlaid(implied, read_terms(sentence.body, sentence.captured, sending=False))

    def action(stage: ScriptContext) -> None:
        client = stage.clients[name]
        received = stage.take(client, awaited)
        kind = [Term(150, report)] if report else []
        if report and client.settings.fix_version == "FIX.4.2":
            fill = "1" if received.get(39) == "1" else "2"
            kind = [Term(150, fill if report == "F" else report), Term(20, "0")]
        stage.check(client, received, awaited, terms[:1] + overlaid(kind, terms[1:]))

    return action


def expects_event(sentence: Sentence) -> Action:
    name, kind = sentence.broker, sentence.words["event"]

    def action(stage: ScriptContext) -> None:
        received = stage.take(stage.clients[name], kind)
        if received.kind != kind:
            raise StepFailedError(f"{name} expected {kind}, but got {received}")

    return action


def expects_nothing(sentence: Sentence) -> Action:
    name, seconds = sentence.broker, sentence.words["seconds"]
    return lambda stage: silence(stage, stage.clients[name], float(seconds) if seconds else None)


def silence(stage: ScriptContext, client: Client, seconds: float | None = None) -> None:
    if not client.waiting:
        stage.gather(client, seconds)
    if client.waiting:
        raise StepFailedError(f"{client.name} expected nothing more, but got {client.waiting[0]}")


def skips(sentence: Sentence) -> Action:
    name, msg_type = sentence.broker, _message_type(sentence)

    def action(stage: ScriptContext) -> None:
        client = stage.clients[name]
        stage.gather(client)
        kept = [received for received in client.waiting if received.get(35) != msg_type]
        client.waiting.clear()
        client.waiting.extend(kept)

    return action


def ignores(sentence: Sentence) -> Action:
    name, msg_type = sentence.broker, _message_type(sentence)
    return lambda stage: stage.clients[name].ignored.add(msg_type)


def logs_on(sentence: Sentence) -> Action:
    name, terms = sentence.broker, read_terms(sentence.body, sentence.captured, sending=True)
    return lambda stage: log_on(stage, stage.clients[name], terms)


def log_on(stage: ScriptContext, client: Client, terms: list[Term]) -> None:
    stage.connect(client)
    if client.settings.reset_on_logon:
        client.next_out = 1
    _exchange(stage, client, _completed(stage, client, "A", "", terms), "Logon", [Term(35, "A")])


def logs_out(sentence: Sentence) -> Action:
    name = sentence.broker

    def action(stage: ScriptContext) -> None:
        client = stage.clients[name]
        _exchange(stage, client, [Term(35, "5")], "Logout", [Term(35, "5")])
        stage.disconnect(client)

    return action


def connects(sentence: Sentence) -> Action:
    name = sentence.broker
    return lambda stage: stage.connect(stage.clients[name])


def disconnects(sentence: Sentence) -> Action:
    name = sentence.broker

    def action(stage: ScriptContext) -> None:
        silence(stage, stage.clients[name], 0)
        stage.disconnect(stage.clients[name])

    return action


def numbers_from(sentence: Sentence) -> Action:
    name, number = sentence.broker, int(sentence.words["number"])
    return lambda stage: setattr(stage.clients[name], "next_out", number)


def _exchange(
    stage: ScriptContext, client: Client, sent: list[Term], awaited: str, answer: list[Term]
) -> None:
    stage.send(client, sent)
    stage.check(client, stage.take(client, awaited), awaited, answer)
    stage.answered()


def _completed(
    stage: ScriptContext, client: Client, msg_type: str, symbol: str, terms: list[Term]
) -> list[Term]:
    """With the fields that the message needs and a script may leave out."""
    usual = [Term(35, msg_type)]
    if msg_type in ("D", "G", "F"):
        usual += [Term(11, stage.new_id("order")), Term(60, mode="now")]
    if msg_type in ("D", "G"):
        priced = any(term.tag == 44 and term.mode != "absent" for term in terms)
        usual += [Term(55, symbol), Term(40, "2" if priced else "1")]
    if msg_type == "A":
        usual += [Term(98, "0"), Term(108, _NO_HEARTBEATS)]
        if password := client.settings.password:
            usual.append(Term(554, password.get_secret_value().replace("$", "$$")))
    return overlaid(usual, terms)


def _message_type(sentence: Sentence, *other_names: str) -> str:
    word, names = sentence.words["message"], dictionary.fields()[dictionary.MSG_TYPE].values
    msg_type = word if word in names else dictionary.message_type(word)
    if msg_type is None:
        raise unknown(sentence.text, "message", word, [*names.values(), *other_names])
    return msg_type
