"""The steps that take an external broker's requests, or wait for its session messages."""

from bisect import bisect

from exchange_sim.fix.dictionary import SESSION_TYPES
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.gate import EVERY_TYPE
from exchange_sim.scripts.client import Received, StepFailedError
from exchange_sim.scripts.context import QUIET_S, ScriptContext
from exchange_sim.scripts.external import ExternalBroker, Seen
from exchange_sim.scripts.fields import Term, read_terms
from exchange_sim.scripts.message_kinds import MessageKind, read_kind
from exchange_sim.scripts.model import Action, Sentence
from exchange_sim.scripts.presence import prove_silence, test_connection, timed_out, wait_for_logon
from exchange_sim.scripts.tree import Node, Pairs, Text, mistake, on_line, pairs_of

ANSWER_KEY = "answer"


def expects_message(sentence: Sentence) -> Action:
    kind = read_kind(sentence.words["message"], sentence.text, reports=False)
    if kind.msg_type in SESSION_TYPES:
        return expects_session_message(sentence, kind.name)
    name, any_order = sentence.external_broker, bool(sentence.words["any_order"])
    fields, answer_node = _without_answer(sentence.body)
    terms = read_terms(fields, sentence.captured, sending=False)
    answer_kind, answer_terms = _read_answer(answer_node, sentence)

    def action(context: ScriptContext) -> None:
        broker = context.externals[name]
        # What the request cannot hold, such as its OrderID, is captured from the venue's answer.
        required = [term for term in terms if term.mode != "capture"]
        request = _waiting(context, broker, kind, required if any_order else None)
        lacking = [t for t in terms if t.mode == "capture" and request.message.get(t.tag) is None]
        own = kind.terms(request.message, [term for term in terms if term not in lacking])
        context.check_message(broker, request.message, _awaited(broker, kind), own)
        released_at = broker.release(request)
        if lacking or answer_node is not None:
            answer = _answer(context, broker, request, released_at)
            wanted = answer_kind.terms(answer, answer_terms) if answer_kind else answer_terms
            about = f"The venue's answer to {broker.name}'s {kind.name} is not as expected"
            context.check_message(broker, answer, about, wanted + lacking)

    return action


def holds(sentence: Sentence) -> Action:
    name, kind = sentence.external_broker, _request_kind(sentence, sentence.words["message"])
    terms = read_terms(sentence.body, sentence.captured, sending=False)

    def action(context: ScriptContext) -> None:
        broker = context.externals[name]
        request = _waiting(context, broker, kind, terms)
        context.check_message(broker, request.message, _awaited(broker, kind), terms)

    return action


def allows(sentence: Sentence) -> Action:
    name, word = sentence.external_broker, sentence.words["allowed"]
    if word == "nothing":
        return lambda context: context.externals[name].allow(set())
    msg_type = EVERY_TYPE if word == "everything" else _request_kind(sentence, word).msg_type

    def action(context: ScriptContext) -> None:
        broker = context.externals[name]
        context.settle()
        broker.allow(broker.allowed | {msg_type})

    return action


def expects_disconnect(sentence: Sentence) -> Action:
    name = sentence.external_broker

    def action(context: ScriptContext) -> None:
        broker = context.externals[name]
        ends = context.wait_for(
            broker, lambda: [s for s in broker.session_events if s.message.kind == "disconnect"]
        )
        if not ends:
            raise timed_out(context, broker, f"The venue expected {name} to disconnect")
        broker.forget_session_events(ends[0].number)
        broker.excuse_departures(ends[0].number)
        broker.may_leave |= not broker.logged_on

    return action


def expects_nothing(sentence: Sentence) -> Action:
    name, seconds = sentence.external_broker, sentence.words["seconds"]

    def action(context: ScriptContext) -> None:
        broker = context.externals[name]
        prove_silence(context, broker, float(seconds) if seconds else QUIET_S, test=not seconds)
        if broker.departures:
            raise StepFailedError(
                f"The venue expected nothing from {name}, but {broker.departures[0].text}"
            )

    return action


def tests(sentence: Sentence) -> Action:
    name = sentence.external_broker

    def action(context: ScriptContext) -> None:
        broker = context.externals[name]
        if not test_connection(context, broker, context.timeout_s):
            raise timed_out(context, broker, f"The venue expected {name} to answer a TestRequest")

    return action


def was_sent(sentence: Sentence, kind: MessageKind, terms: list[Term]) -> Action:
    """`BROKER expects MESSAGE` for an external broker, which passes over other kinds."""
    name = sentence.broker
    if kind.msg_type == MsgType.Reject:
        sentence.needs.rejects_expected[name, "from_venue"] += 1

    def action(context: ScriptContext) -> None:
        broker = context.externals[name]
        found = context.wait_for(
            broker, lambda: next((s for s in broker.from_venue if kind.includes(s.message)), None)
        )
        about = f"{name} expected {kind.name}"
        if not found:
            raise timed_out(context, broker, about)
        context.check_message(broker, found.message, about, kind.terms(found.message, terms))
        del broker.from_venue[: broker.from_venue.index(found) + 1]
        if kind.msg_type == MsgType.Logout:
            broker.excuse_departures(found.number)

    return action


def expects_session_message(sentence: Sentence, word: str) -> Action:
    name, kind = sentence.external_broker, read_kind(word, sentence.text, reports=False)
    terms = read_terms(sentence.body, sentence.captured, sending=False)
    if kind.msg_type == MsgType.Reject:
        sentence.needs.rejects_expected[name, "to_venue"] += 1
    if kind.msg_type == MsgType.Logon:
        sentence.needs.note_logon_step(name)

    def action(context: ScriptContext) -> None:
        broker = context.externals[name]

        def arrived() -> Seen | None:
            of_kind = (each for each in broker.session_events if kind.includes(each.message))
            if kind.msg_type == MsgType.Heartbeat:  # others come at any time
                return next((s for s in of_kind if context.fits(broker, s.message, terms)), None)
            return next(of_kind, None)

        if kind.msg_type == MsgType.Logon:
            found = wait_for_logon(context, broker)
        elif not (message := context.wait_for(broker, arrived)):
            raise timed_out(context, broker, _awaited(broker, kind))
        else:
            found = message
        context.check_message(broker, found.message, _awaited(broker, kind), terms)
        broker.session_events.remove(found)
        if kind.msg_type in (MsgType.Logon, MsgType.Logout):
            broker.forget_session_events(found.number)
            broker.excuse_departures(found.number)

    return action


def _request_kind(sentence: Sentence, word: str) -> MessageKind:
    kind = read_kind(word, sentence.text, reports=False)
    if kind.msg_type in SESSION_TYPES:
        raise mistake(sentence.text, f"{word} is a session message, and those never wait")
    return kind


def _without_answer(body: Node) -> tuple[Pairs, Node | None]:
    pairs = pairs_of(body, "a message")
    fields = on_line(Pairs({key: pairs[key] for key in pairs if key != ANSWER_KEY}), pairs.line)
    return fields, pairs.get(Text(ANSWER_KEY))


def _read_answer(node: Node | None, sentence: Sentence) -> tuple[MessageKind | None, list[Term]]:
    if node is None:
        return None, []
    if isinstance(node, Text):
        return read_kind(node, node, reports=True), []
    return None, read_terms(node, sentence.captured, sending=False)


def _waiting(
    context: ScriptContext, broker: ExternalBroker, kind: MessageKind, terms: list[Term] | None
) -> Seen:
    """The first waiting request of this kind that fits `terms`; without terms, the very first."""
    about = _awaited(broker, kind)
    if broker.allowed & {kind.msg_type, EVERY_TYPE}:
        raise StepFailedError(
            f"{about}, but those flow freely; first `venue allows nothing from {broker.name}`"
        )

    def fits(request: Seen) -> bool:
        message = request.message
        return terms is None or context.fits(broker, message, kind.terms(message, terms))

    if found := context.wait_for(broker, lambda: next(filter(fits, broker.requests), None)):
        return found
    for nearest in sorted(broker.requests, key=lambda each: not kind.includes(each.message)):
        wanted = kind.terms(nearest.message, terms or [])
        context.check_message(broker, nearest.message, f"{about}, and none fits", wanted)
    raise timed_out(context, broker, about)


def _answer(context: ScriptContext, broker: ExternalBroker, request: Seen, after: int) -> Received:
    asked = request.message
    client_id = asked.get(Tag.ClOrdID)

    def answers(seen: Seen) -> bool:
        message = seen.message
        if message.get(Tag.PossDupFlag) == "Y":
            return False
        if message.get(Tag.MsgType) in (MsgType.Reject, MsgType.BusinessMessageReject):
            return message.get(Tag.RefSeqNum) == asked.get(Tag.MsgSeqNum)
        if client_id:
            return message.get(Tag.ClOrdID) == client_id
        return message.get(Tag.MsgType) not in SESSION_TYPES

    start = bisect(broker.from_venue, after, key=lambda seen: seen.number)
    if found := context.wait_for(
        broker, lambda: next(filter(answers, broker.from_venue[start:]), None)
    ):
        return found.message
    raise timed_out(context, broker, f"{broker.name} expected the venue's answer")


def _awaited(broker: ExternalBroker, kind: MessageKind) -> str:
    return f"The venue expected {kind.name} from {broker.name}"
