"""The steps in which a broker sends, expects, connects or leaves."""

import re

from exchange_sim.fix.framing import SOH
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.fix.values import EncryptMethod, ExecType, OrdType, Side
from exchange_sim.scripts import external_steps
from exchange_sim.scripts.client import Client, Received, StepFailedError
from exchange_sim.scripts.context import ScriptContext
from exchange_sim.scripts.fields import Term, overlaid, read_terms, template
from exchange_sim.scripts.message_kinds import REPORTS as REPORTS
from exchange_sim.scripts.message_kinds import is_bust_or_correction, read_kind
from exchange_sim.scripts.model import Action, Sentence
from exchange_sim.scripts.tree import mistake, text_of

_NO_HEARTBEATS = "0"  # or they would come between the messages that a script expects
_ORDER_TYPES = (MsgType.NewOrderSingle, MsgType.OrderCancelReplaceRequest)


def sends(sentence: Sentence) -> Action:
    name, msg_type, symbol = sentence.played_broker, _message_type(sentence), sentence.symbol
    terms = read_terms(sentence.body, sentence.captured, sending=True)

    def action(context: ScriptContext) -> None:
        client = context.clients[name]
        context.send(client, _completed(context, client, msg_type, symbol, terms))

    return action


def sends_raw(sentence: Sentence) -> Action:
    name = sentence.played_broker
    text = template(text_of(sentence.body, "sends raw"), sentence.captured).replace("|", SOH)
    what: str | list[Term] = text
    if text.startswith(f"{Tag.MsgType}="):
        pairs = [piece.partition("=") for piece in text.removesuffix(SOH).split(SOH)]
        if not all(equals and re.fullmatch("[0-9]{1,9}", tag) for tag, equals, _ in pairs):
            raise mistake(sentence.body, "raw text that starts with 35= must be tag=value|...")
        what = [Term.of(tag, value) for tag, _, value in pairs]

    def action(context: ScriptContext) -> None:
        context.send(context.clients[name], what, translate=False)

    return action


def places(sentence: Sentence) -> Action:
    name, symbol = sentence.played_broker, sentence.symbol
    side = Side.BUY if sentence.words["verb"] == "buys" else Side.SELL
    order = [Term.of(Tag.Side, side), Term.of(Tag.OrderQty, sentence.number("quantity"))]
    if sentence.words["price"] != "market":
        order.append(Term.of(Tag.Price, sentence.number("price")))
    order = overlaid(order, read_terms(sentence.body, sentence.captured, sending=True))
    accepted = [Term.of(Tag.MsgType, MsgType.ExecutionReport), Term.of(Tag.ExecType, ExecType.NEW)]

    def action(context: ScriptContext) -> None:
        client = context.clients[name]
        terms = _completed(context, client, MsgType.NewOrderSingle, symbol, order)
        client_id = [term for term in terms if term.is_for(Tag.ClOrdID)]
        _exchange(context, client, terms, "its order to be accepted", accepted + client_id)

    return action


def expects(sentence: Sentence) -> Action:
    name, kind = sentence.broker, read_kind(sentence.words["message"], sentence.text, reports=True)
    implied = []
    if sentence.words["quantity"]:
        if kind.exec_type not in (ExecType.TRADE, ExecType.TRADE_CANCEL, ExecType.TRADE_CORRECT):
            raise mistake(
                sentence.text, "only a Fill, Busted or Corrected takes a quantity and a price there"
            )
        implied = [
            Term.of(Tag.LastQty, sentence.number("quantity")),
            Term.of(Tag.LastPx, sentence.number("price")),
        ]
    terms = overlaid(implied, read_terms(sentence.body, sentence.captured, sending=False))
    if sentence.is_external:
        return external_steps.was_sent(sentence, kind, terms)

    def action(context: ScriptContext) -> None:
        client = context.clients[name]
        if kind.may_be_bust_or_correction:
            received = context.take(client, kind.name)
        else:
            received = _take(context, client, kind.name)
        context.check(client, received, kind.name, kind.terms(received, terms))

    return action


def expects_event(sentence: Sentence) -> Action:
    name, kind = sentence.played_broker, sentence.words["event"]

    def action(context: ScriptContext) -> None:
        received = context.take(context.clients[name], kind)
        if received.kind != kind:
            raise StepFailedError(f"{name} expected {kind}, but got {received}")

    return action


def expects_nothing(sentence: Sentence) -> Action:
    name, words = sentence.played_broker, sentence.words
    seconds = float(words["seconds"]) if words["seconds"] else None
    return lambda context: silence(context, context.clients[name], seconds)


def silence(stage: ScriptContext, client: Client, seconds: float | None = None) -> None:
    if not client.waiting:
        stage.gather(client, seconds)
    if client.waiting:
        raise StepFailedError(f"{client.name} expected nothing more, but got {client.waiting[0]}")


def skips(sentence: Sentence) -> Action:
    name, msg_type = sentence.played_broker, _message_type(sentence)

    def action(context: ScriptContext) -> None:
        client = context.clients[name]
        context.gather(client)
        kept = [received for received in client.waiting if received.get(Tag.MsgType) != msg_type]
        client.waiting.clear()
        client.waiting.extend(kept)

    return action


def ignores(sentence: Sentence) -> Action:
    name, msg_type = sentence.played_broker, _message_type(sentence)
    return lambda context: context.clients[name].ignored.add(msg_type)


def logs_on(sentence: Sentence) -> Action:
    if sentence.is_external:
        return external_steps.expects_session_message(sentence, "Logon")
    name, terms = sentence.broker, read_terms(sentence.body, sentence.captured, sending=True)
    return lambda context: log_on(context, context.clients[name], terms)


def log_on(stage: ScriptContext, client: Client, terms: list[Term]) -> None:
    stage.connect(client)
    if client.settings.reset_on_logon:
        client.next_out = 1
    logon = _completed(stage, client, MsgType.Logon, "", terms)
    _exchange(stage, client, logon, "Logon", [Term.of(Tag.MsgType, MsgType.Logon)])


def logs_out(sentence: Sentence) -> Action:
    if sentence.is_external:
        return external_steps.expects_session_message(sentence, "Logout")
    name, logout = sentence.broker, [Term.of(Tag.MsgType, MsgType.Logout)]

    def action(context: ScriptContext) -> None:
        client = context.clients[name]
        _exchange(context, client, logout, "Logout", logout)
        context.disconnect(client)

    return action


def connects(sentence: Sentence) -> Action:
    name = sentence.played_broker
    return lambda context: context.connect(context.clients[name])


def disconnects(sentence: Sentence) -> Action:
    if sentence.is_external:
        return external_steps.expects_disconnect(sentence)
    name = sentence.broker

    def action(context: ScriptContext) -> None:
        silence(context, context.clients[name], 0)
        context.disconnect(context.clients[name])

    return action


def numbers_from(sentence: Sentence) -> Action:
    name, number = sentence.played_broker, int(sentence.words["number"])
    return lambda context: setattr(context.clients[name], "next_out", number)


def silence_at_end(context: ScriptContext, client: Client) -> None:
    if not context.externals:
        silence(context, client)
        return
    context.gather(client)
    if unread := [each for each in client.waiting if not is_bust_or_correction(each)]:
        raise StepFailedError(f"{client.name} expected nothing more, but got {unread[0]}")


def _take(context: ScriptContext, client: Client, awaited: str) -> Received:
    """In a test of the user's system, its counterparty need not expect its own side of a bust."""
    while True:
        received = context.take(client, awaited)
        if not (context.externals and is_bust_or_correction(received)):
            return received


def _exchange(
    context: ScriptContext, client: Client, sent: list[Term], awaited: str, answer: list[Term]
) -> None:
    context.send(client, sent)
    context.check(client, _take(context, client, awaited), awaited, answer)
    context.answered()


def _completed(
    context: ScriptContext, client: Client, msg_type: str, symbol: str, terms: list[Term]
) -> list[Term]:
    """With the fields that the message needs and a script may leave out."""
    usual = [Term.of(Tag.MsgType, msg_type)]
    if msg_type in (*_ORDER_TYPES, MsgType.OrderCancelRequest):
        usual.append(Term.of(Tag.ClOrdID, context.new_id("order")))
        usual.append(Term(int(Tag.TransactTime), mode="now"))
    if msg_type in _ORDER_TYPES:
        priced = any(term.is_for(Tag.Price) and term.mode != "absent" for term in terms)
        usual.append(Term.of(Tag.Symbol, symbol))
        usual.append(Term.of(Tag.OrdType, OrdType.LIMIT if priced else OrdType.MARKET))
    if msg_type == MsgType.Logon:
        usual.append(Term.of(Tag.EncryptMethod, EncryptMethod.NONE))
        usual.append(Term.of(Tag.HeartBtInt, _NO_HEARTBEATS))
        if password := client.settings.password:
            usual.append(Term.of(Tag.Password, password.get_secret_value().replace("$", "$$")))
    return overlaid(usual, terms)


def _message_type(sentence: Sentence) -> str:
    return read_kind(sentence.words["message"], sentence.text, reports=False).msg_type
