"""Say what a session Reject objects to, with the field at fault."""

from collections.abc import Reversible

from exchange_sim.fix import dictionary
from exchange_sim.fix.framing import whole_number
from exchange_sim.fix.tags import Tag
from exchange_sim.reports.results import Message, Note
from exchange_sim.scripts.client import Received


def explain_reject(reject: Message, earlier: Reversible[Note | Message]) -> str:
    """`earlier` is the transcript up to the Reject, which should hold the rejected message."""
    fields = Received("message", reject.raw)
    rejected = _rejected(reject, fields.get(Tag.RefSeqNum), earlier)
    what = rejected.name if rejected else f"message {fields.get(Tag.RefSeqNum)}"
    if reject.direction == "to_venue":
        line = f"{reject.session} sent a session Reject of the venue's {what}"
    else:
        line = f"The venue sent {reject.session} a session Reject of its {what}"
    reason = fields.get(Tag.SessionRejectReason) or ""
    why = fields.get(Tag.Text) or dictionary.value_name(int(Tag.SessionRejectReason), reason)
    causes = [cause for cause in (_field_at_fault(fields, rejected), why) if cause]
    lines = [f"{line}: {'; '.join(causes) or 'it gave no reason'}", f"Reject: {reject.text}"]
    return "\n".join([*lines, f"Rejected: {rejected.text}"] if rejected else lines)


def _rejected(
    reject: Message, number: str | None, earlier: Reversible[Note | Message]
) -> Message | None:
    for entry in reversed(earlier):
        if (
            isinstance(entry, Message)
            and entry.session == reject.session
            and entry.direction != reject.direction
            and Received("message", entry.raw).get(Tag.MsgSeqNum) == number
        ):
            return entry
    return None


def _field_at_fault(reject: Received, rejected: Message | None) -> str | None:
    tag = whole_number(reject.get(Tag.RefTagID))
    if tag is None:
        return None
    name = f"{dictionary.field_name(tag) or 'Tag'} ({tag})"
    if rejected is None:
        return name
    value = next((field.value for field in rejected.fields if field.tag == tag), None)
    return f"{name} is missing" if value is None else f"{name} is {value!r}"
