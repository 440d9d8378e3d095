"""Name the fields and values of a FIX message, and mark what is wrong with them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from exchange_sim.fix import dictionary
from exchange_sim.fix.dialects import Translation
from exchange_sim.fix.log_checks import framing_mistakes, value_mistake
from exchange_sim.fix.logs import LoggedMessage, read_log, split_message
from exchange_sim.fix.standard_names import standard_fields
from exchange_sim.fix.tags import Tag

MASK = "********"
# SecureData, RawData, Password, NewPassword, and FIX 5.0's encrypted forms of the last two.
SECRET_TAGS = frozenset({91, 96, 554, 925, 1402, 1404})
_FIRST_PRIVATE_TAG = 5_000
_SECRET_IN_TEXT = re.compile(rf"(?:^|(?<=\D)|(?<=01))({'|'.join(map(str, SECRET_TAGS))})=.*", re.S)


@dataclass(frozen=True)
class ExplainedField:
    """One field, with its name."""

    tag: int
    name: str | None  # None for a tag that neither the standard nor the venue has
    value: str
    meaning: str | None  # the value's name, if it has one


@dataclass(frozen=True)
class ExplainedMessage:
    """One message of a log, with its fields named."""

    prefix: str  # what the log has before it, such as a time and a direction
    name: str | None
    fields: list[ExplainedField]
    complete: bool  # whether it ends in a checksum
    mistakes: tuple[tuple[int, str], ...] = ()  # each a position in `fields`, and what is wrong


def explain_log(text: str) -> Iterator[ExplainedMessage]:
    """Every message in the text, in order. Lines without one are passed over."""
    lines = text.encode(errors="replace").splitlines(keepends=True)
    for found in read_log(line.decode("latin-1") for line in lines):
        if isinstance(found, LoggedMessage):
            yield explain_message(found)


def explain_message(message: LoggedMessage, dialect: Translation | None = None) -> ExplainedMessage:
    version = message.fields[Tag.BeginString]
    framing = framing_mistakes(message.pairs, message.separator)
    fields, mistakes = [], []
    for position, (tag, value) in enumerate(message.pairs):
        fields.append(_explained(tag, readable(value), version, dialect))
        our_tag, our_value = _in_our_terms(tag, value, dialect)
        if mistake := framing.get(tag) or value_mistake(our_tag, our_value, version):
            mistakes.append((position, mistake))
    return ExplainedMessage(
        prefix=masked(readable(message.prefix)),
        name=message_name(message.msg_type, version),
        fields=fields,
        complete=message.complete,
        mistakes=tuple(mistakes),
    )


def explain(
    raw: str, separator: str = "\x01", dialect: Translation | None = None
) -> list[ExplainedField]:
    """The fields of one message, with passwords masked."""
    pairs = split_message(raw, separator)
    version = dict(pairs).get(Tag.BeginString)
    return [_explained(tag, value, version, dialect) for tag, value in pairs]


def message_name(msg_type: str, version: str | None) -> str | None:
    return _value_name(dictionary.MSG_TYPE, msg_type, version)


def readable(text: str) -> str:
    """Bytes that were read as Latin-1, as the UTF-8 that they more likely are."""
    try:
        return text if text.isascii() else text.encode("latin-1").decode()
    except UnicodeError:
        return text


def masked(text: str) -> str:
    """Text that may hold part of another message, without what follows a password's tag."""
    return _SECRET_IN_TEXT.sub(rf"\1={MASK}", text) if "=" in text else text


def _explained(
    tag: str, value: str, version: str | None, dialect: Translation | None
) -> ExplainedField:
    our_tag, our_value = _in_our_terms(tag, value, dialect)
    name = (dialect.field_names.get(tag) if dialect else None) or _field_name(our_tag, version)
    shown = MASK if our_tag in SECRET_TAGS or int(tag) in SECRET_TAGS else masked(value)
    return ExplainedField(int(tag), name, shown, _value_name(our_tag, our_value, version))


def _in_our_terms(tag: str, value: str, dialect: Translation | None) -> tuple[int, str]:
    if dialect is None:
        return int(tag), value
    our_tag = dialect.our_tag(tag)
    return int(our_tag), dialect.our_value(our_tag, value)


def _field_name(tag: int, version: str | None) -> str | None:
    name = dictionary.field_name(tag, version)
    if name or _FIRST_PRIVATE_TAG <= tag < 40_000:  # FIX 5.0's later tags go on from 40,000
        return name
    standard = standard_fields().get(tag)
    return standard.name if standard else None


def _value_name(tag: int, value: str, version: str | None) -> str | None:
    name = dictionary.value_name(tag, value, version)
    if name or (version in dictionary.VERSIONS and tag in dictionary.fields()):
        return name
    standard = standard_fields().get(tag)
    return standard.values.get(value) if standard else None
