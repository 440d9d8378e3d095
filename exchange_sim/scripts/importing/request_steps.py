"""A logged request as a step: one that sends it, or one that expects it of the user's system."""

import re
from collections import Counter
from collections.abc import Mapping
from functools import cache

from exchange_sim.fix import dictionary
from exchange_sim.fix.explain import readable
from exchange_sim.fix.log_checks import value_mistake
from exchange_sim.fix.logs import LoggedMessage, Pairs
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.scripts.importing.script_text import IDENTITY_TAGS, Step, literal, named

# The script's own session supplies these.
_ENVELOPE = {
    Tag.BeginString, Tag.BodyLength, Tag.MsgType, Tag.MsgSeqNum, Tag.SenderCompID, Tag.TargetCompID,
    Tag.SendingTime, Tag.PossDupFlag, Tag.OrigSendingTime, Tag.LastMsgSeqNumProcessed,
    Tag.CheckSum, Tag.TransactTime,
}  # fmt: skip
# Another run of the same system need not repeat these.
_PASSING = {
    Tag.Text, Tag.SecondaryClOrdID, Tag.ClOrdLinkID, Tag.ComplianceID, Tag.OrdStatusReqID,
    Tag.ExpireDate, Tag.ExpireTime, Tag.OrigOrdModTime, Tag.TradeDate, Tag.InvitationID,
}  # fmt: skip
# The values that both versions have.
_STOCK_REJECT_REASONS = {
    MsgType.Reject: frozenset(map(str, range(12))),
    MsgType.BusinessMessageReject: frozenset("012345"),
}
_MARKER = re.compile(r"<[a-z]+ ?.*>", re.DOTALL)


def body_of(message: LoggedMessage, version: str) -> tuple[Pairs, list[str]]:
    """The fields that a script can repeat, and a word on each that our dictionary would refuse."""
    kept, refused = [], []
    for tag, value in message.pairs:
        if tag not in _ENVELOPE:
            if mistake := _mistake(tag, value, version):
                refused.append(f"{tag}={value[:40]} is left out ({mistake})")
            else:
                kept.append((tag, value))
    return kept, refused


def sending(client: str, message: LoggedMessage, body: Pairs, ids: Mapping[str, str]) -> Step:
    """`ids` has what stands for the value of each tag that holds an id."""
    version = message.fields[Tag.BeginString]
    if _needs_raw(body):
        fields = (
            f"{tag}={ids.get(tag) or literal(value).replace('|', '/')}" for tag, value in body
        )
        time = message.fields.get(Tag.TransactTime)
        text = "|".join([f"35={message.msg_type}", *fields, *([f"60={time}"] if time else [])])
        return Step(f"{client} sends raw", f"{text}|")
    written = dict(
        (named(tag, "", version)[0], ids[tag]) if tag in ids else named(tag, value, version)
        for tag, value in body
    )
    return Step(f"{client} sends {dictionary.message_name(message.msg_type)}", written)


def expecting(
    client: str, message: LoggedMessage, body: Pairs, ids: Mapping[str, str], anonymous: bool
) -> Step:
    version, written = message.fields[Tag.BeginString], {}
    counts = Counter(tag for tag, _ in body)
    for tag, value in body:
        name, text = named(tag, value, version)
        if tag in ids:
            written[name] = ids[tag]
        elif (anonymous and tag in IDENTITY_TAGS) or _MARKER.fullmatch(value):
            written[name] = "<any>"
        elif tag not in _PASSING and counts[tag] == 1 and not _is_awkward(tag, value):
            written[name] = text
    return Step(f"venue expects {dictionary.message_name(message.msg_type)} from {client}", written)


def rejecting(client: str, request: Step, msg_type: str, reject: LoggedMessage) -> list[Step]:
    """The request gets a Reject or a Business Message Reject, and never reaches the market."""
    is_session = reject.msg_type == MsgType.Reject
    terms: dict[str, object] = {
        "kind": "session_reject" if is_session else "business_reject",
        "match": {"MsgType": msg_type},
        **text_of(reject),
    }
    reason = reject.fields.get(Tag.SessionRejectReason if is_session else Tag.BusinessRejectReason)
    if reason in _STOCK_REJECT_REASONS[reject.msg_type]:
        terms["reason"] = reason
    answer = Step(f"{client} expects {dictionary.message_name(reject.msg_type)}")
    return [Step(f"fault {client}", terms), request, answer]


def text_of(rejection: LoggedMessage) -> dict[str, str]:
    """The `text` of a fault, if the rejection has one that a fault can send."""
    text = readable(rejection.fields.get(Tag.Text, ""))[:200].strip()
    return {"text": text} if text and text.isascii() and text.isprintable() else {}


def _needs_raw(body: Pairs) -> bool:
    return len(dict(body)) < len(body) or any(
        _is_awkward(tag, value) or _MARKER.fullmatch(value) for tag, value in body
    )


def _is_awkward(tag: str, value: str) -> bool:
    return tag in _group_and_data_tags() or "\x01" in value


@cache
def _group_and_data_tags() -> set[str]:
    counts = {str(tag) for tag, each in dictionary.fields().items() if each.type == "NUMINGROUP"}
    return counts | dictionary.data_length_tags().keys()


def _mistake(tag: str, value: str, version: str) -> str | None:
    field = dictionary.fields(version).get(int(tag))
    if field and field.origin != "standard" and value:
        return None  # the venue rejects a wrong value of these by name
    return value_mistake(int(tag), value, version)
