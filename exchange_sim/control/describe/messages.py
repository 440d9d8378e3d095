"""Messages of the FIX log, with their fields named in their session's dialect."""

from datetime import UTC, datetime

from msgspec import UNSET, UnsetType

from exchange_sim.control.shapes.sessions import FieldDefinition, Message, MessageField
from exchange_sim.fix import dictionary
from exchange_sim.fix.dialects import Translation
from exchange_sim.fix.explain import ExplainedField, explain
from exchange_sim.fix.framing import SOH, GarbledError, join_fields, split_fields
from exchange_sim.fix.tags import Tag
from exchange_sim.journal.traffic import StoredMessage


def describe_message(
    message: StoredMessage, dialect: Translation | None, *, with_fields: bool = False
) -> Message:
    try:
        text = message.raw.decode()
    except UnicodeDecodeError:
        text = message.raw.decode("latin-1")
    msg_type = text.partition(f"{SOH}{Tag.MsgType}=")[2].partition(SOH)[0]
    return Message(
        id=message.id,
        time=datetime.fromtimestamp(message.time_ns / 1e9, UTC).isoformat("T", "milliseconds"),
        session=message.session,
        direction=message.direction,
        msg_type=msg_type,
        name=dictionary.message_name(msg_type),
        text=text.replace(SOH, "|"),
        translated=_translated(text, dialect) if dialect else UNSET,
        fields=[_field(each, dialect) for each in explain(text)] if with_fields else UNSET,
    )


def describe_fields(dialect: Translation | None) -> list[FieldDefinition]:
    """Every tag that has a name, with the numbers and values that this dialect has on the wire."""
    known = dictionary.fields().values()
    if dialect is None:
        return [FieldDefinition(field.tag, field.name, dict(field.values)) for field in known]
    by_tag = {tag: FieldDefinition(int(tag), name, {}) for tag, name in dialect.field_names.items()}
    for field in known:
        ours = str(field.tag)
        theirs = dialect.their_tag(ours)
        if dialect.our_tag(theirs) == ours:  # or another of our tags has taken its number
            values = {dialect.their_value(ours, code): name for code, name in field.values.items()}
            name = dialect.field_names.get(theirs, field.name)
            by_tag[theirs] = FieldDefinition(int(theirs), name, values)
    return sorted(by_tag.values(), key=lambda definition: definition.tag)


def _translated(text: str, dialect: Translation) -> str | UnsetType:
    try:
        pairs = [(tag, value) for tag, value in split_fields(text) if not dialect.lacks_tag(tag)]
    except GarbledError:
        return UNSET
    return join_fields(dialect.to_ours(pairs)).replace(SOH, "|")


def _field(field: ExplainedField, dialect: Translation | None) -> MessageField:
    name, meaning = field.name, field.meaning
    if dialect:
        theirs = str(field.tag)
        ours = dialect.our_tag(theirs)
        value = dialect.our_value(ours, field.value)
        if dialect.lacks_tag(theirs):
            name, meaning = None, None
        elif (ours, value) != (theirs, field.value):
            name = dictionary.field_name(int(ours))
            meaning = dictionary.value_name(int(ours), value)
        elif dialect.lacks_value(ours, field.value):
            meaning = None
        name = dialect.field_names.get(theirs, name)
    return MessageField(tag=field.tag, name=name, value=field.value, meaning=meaning)
