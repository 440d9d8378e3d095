"""Reads a dialect file, and tells of each mistake in it with its line."""

import os
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, Field, ValidationError

from exchange_sim.fix import dictionary
from exchange_sim.fix.dialect_layout import DictionaryError, Layout, read_layout
from exchange_sim.fix.dialects import BaseDialect, RejectWording, Translation, UnknownTagPolicy
from exchange_sim.fix.framing import LENGTH_TAGS, whole_number
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.market.model.rejections import RejectReason
from exchange_sim.settings.errors import Key, SettingsError, first_error, unknown_key
from exchange_sim.settings.toml_file import TomlFile
from exchange_sim.settings.values import Table

_FILE_BYTES = 16 << 20
_MAX_TAG = 999_999_999
_REQUESTS = (MsgType.NewOrderSingle, MsgType.OrderCancelRequest, MsgType.OrderCancelReplaceRequest)
# The session protocol stands on these, so they are the same in every dialect.
_PROTOCOL_TAGS = {
    *(Tag.BeginString, Tag.BodyLength, Tag.MsgType, Tag.CheckSum, Tag.MsgSeqNum, Tag.SendingTime),
    *(Tag.SenderCompID, Tag.SenderSubID, Tag.SenderLocationID),
    *(Tag.TargetCompID, Tag.TargetSubID, Tag.TargetLocationID),
    *(Tag.OnBehalfOfCompID, Tag.OnBehalfOfSubID, Tag.OnBehalfOfLocationID),
    *(Tag.DeliverToCompID, Tag.DeliverToSubID, Tag.DeliverToLocationID),
    *(Tag.PossDupFlag, Tag.PossResend, Tag.OrigSendingTime, Tag.TestReqID, Tag.Text),
    *(Tag.BeginSeqNo, Tag.EndSeqNo, Tag.NewSeqNo, Tag.GapFillFlag, Tag.NextExpectedMsgSeqNum),
    *(Tag.EncryptMethod, Tag.HeartBtInt, Tag.ResetSeqNumFlag, Tag.Username, Tag.Password),
    *(Tag.RefSeqNum, Tag.RefTagID, Tag.RefMsgType, Tag.SessionRejectReason),
    *LENGTH_TAGS,
    *LENGTH_TAGS.values(),
}


def _tag(value: object) -> str:
    number = whole_number(str(value))
    if not (number and number <= _MAX_TAG):
        raise ValueError("must be a tag number, such as 7735")
    return str(number)


def _as_text(value: object) -> object:
    return str(value) if type(value) is int else value


def _field_value(text: str) -> str:
    if not (text and text.isprintable() and max(text) <= "\xff"):
        raise ValueError("must be one line of Latin-1 text, and not empty")
    return text


TagNumber = Annotated[str, BeforeValidator(_tag)]
FieldValue = Annotated[str, BeforeValidator(_as_text), AfterValidator(_field_value)]


class RejectTable(Table):
    """One `[rejects.REASON]` table."""

    code: FieldValue | None = None
    text: FieldValue | None = None


class DialectFile(Table):
    """A dialect file as it is written."""

    extends: BaseDialect = "tsx"
    dictionary: str | None = None
    unknown_tags: UnknownTagPolicy = "reject"
    required: dict[str, list[TagNumber]] = Field(default={})
    tags: dict[str, TagNumber] = Field(default={})
    values: dict[str, dict[str, FieldValue]] = Field(default={})
    rejects: dict[str, RejectTable] = Field(default={})


def load_dialect(path: Path) -> Translation:
    """Raises SettingsError."""
    file = TomlFile(path, _FILE_BYTES)
    with file.blamed():
        try:
            written = DialectFile.model_validate(file.values)
        except ValidationError as failure:
            error = first_error(failure, DialectFile)
            if error.key[0] == "rejects" and error.problem.startswith("unknown key"):
                raise unknown_key(error.key, RejectTable.model_fields) from None
            raise error from None
        their_dictionary = None
        if written.dictionary is not None:
            their_dictionary = path.absolute().parent / os.path.expanduser(written.dictionary)
        layout = _layout(their_dictionary) if their_dictionary else None
        tags = _tags(written.tags)
        return Translation(
            path=path,
            extends=written.extends,
            unknown_tags=written.unknown_tags,
            dictionary=their_dictionary,
            layout=layout,
            tags=tags,
            values=_values(written.values),
            required=_required(written.required, tags),
            rejects=_rejects(written.rejects),
        )


def _layout(path: Path) -> Layout:
    import quickfix  # slow to load, and few configurations need it here

    try:
        if not os.path.isfile(path):
            raise DictionaryError("does not exist")
        layout = read_layout(path)
        for msg_type in sorted(dictionary.SESSION_TYPES):
            if msg_type not in layout.messages:
                raise DictionaryError(f"lacks the message {dictionary.message_name(msg_type)}")
        quickfix.DataDictionary(str(path))
    except (DictionaryError, quickfix.FIXException, RuntimeError) as error:
        raise SettingsError(f"{path} {error}", ("dictionary",)) from None
    return layout


def _our_tag(written: str, key: Key) -> str:
    number = whole_number(written)
    if number not in dictionary.fields():
        raise SettingsError("is not a tag of the venue's; ours goes before theirs", key)
    if str(number) in _PROTOCOL_TAGS:
        raise SettingsError("belongs to the session protocol, which no dialect changes", key)
    return str(number)


def _tags(written: dict[str, str]) -> dict[str, str]:
    ours = {text: _our_tag(text, ("tags", text)) for text in written}
    taken: dict[str, str] = {}
    for text, theirs in written.items():
        name = dictionary.field_name(int(theirs))
        if theirs in taken:
            raise SettingsError(f"{theirs} already stands for {taken[theirs]}", ("tags", text))
        if theirs in _PROTOCOL_TAGS:
            raise SettingsError(f"{theirs} belongs to the session protocol", ("tags", text))
        if name and theirs not in ours.values():
            advice = f"{theirs} is the venue's {name}; give that tag another number too"
            raise SettingsError(advice, ("tags", text))
        taken[theirs] = ours[text]
    return {our_tag: theirs for theirs, our_tag in taken.items() if our_tag != theirs}


def _values(written: dict[str, dict[str, str]]) -> dict[str, dict[str, str]]:
    tables = {}
    for text, table in written.items():
        tag = _our_tag(text, ("values", text))
        if tag == Tag.RejectNumber:
            raise SettingsError("is changed under [rejects]", ("values", text))
        field = dictionary.fields()[int(tag)]
        taken: dict[str, str] = {}
        for ours, theirs in table.items():
            key = ("values", text, ours)
            if field.values and ours not in field.values:
                allowed = ", ".join(field.values)
                raise SettingsError(f"is not a value of {field.name}, which has {allowed}", key)
            if theirs in taken:
                raise SettingsError(f"{theirs} already stands for {taken[theirs]}", key)
            taken[theirs] = ours
        tables[tag] = table
    return tables


def _required(written: dict[str, list[str]], tags: dict[str, str]) -> dict[str, tuple[str, ...]]:
    """A tag that has two numbers may be listed by either."""
    for msg_type in written:
        if msg_type not in _REQUESTS:
            raise SettingsError("must be D, F or G", ("required", msg_type))
    return {
        msg_type: tuple(tags.get(tag, tag) for tag in listed)
        for msg_type, listed in written.items()
    }


def _rejects(written: dict[str, RejectTable]) -> dict[str, RejectWording]:
    reasons = RejectReason.__members__
    for name in written:
        if name not in reasons:
            error = unknown_key(("rejects", name), map(str.lower, reasons))
            start, _, nearest = error.problem.rpartition(" ")
            raise SettingsError(f"{start} {nearest.upper()}", error.key)
    return {
        str(reasons[name].value): RejectWording(code=table.code, text=table.text)
        for name, table in written.items()
    }
