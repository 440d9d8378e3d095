"""Reads a framed message into fields, and decides what QuickFIX and the log may see of it."""

from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from exchange_sim.fix.framing import (
    LENGTH_TAGS,
    SOH,
    frame,
    join_fields,
    split_fields,
    whole_number,
)

MASK = "***"
_SECRET_TAGS = frozenset({"96", "554", "925"})  # RawData, Password, NewPassword
_CREDENTIAL_TAGS = _SECRET_TAGS | {"95", "553"}
_DATA_TAGS = {length: data for data, length in LENGTH_TAGS.items()}
_ALL_BUT_DELIMITERS = bytes(set(range(256)) - set(b"=\x01"))

# The fields, the text and the bytes, all with secrets masked; then the text to give QuickFIX.
Incoming = tuple[dict[str, str], str, bytes, str]


class Reader:
    def __init__(self, dictionary: Path) -> None:
        self.dictionary = dictionary
        root = ElementTree.parse(dictionary).getroot()
        tags = {field.attrib["name"]: field.attrib["number"] for field in root.iterfind("fields/*")}
        self._plain_tags = frozenset(tags.values()).difference(
            _CREDENTIAL_TAGS, LENGTH_TAGS, _DATA_TAGS
        )
        self._envelope_tags = {tags[field.attrib["name"]] for field in root.iterfind("header//*")}
        self._envelope_tags.add("10")
        self._types_without_fields = {
            message.attrib["msgtype"]
            for message in root.iterfind("messages/*")
            if len(message) == 0 and message.get("msgcat") != "admin"
        }

    def read(self, raw: bytes) -> Incoming:
        """Raises GarbledError."""
        text = raw.decode("latin-1")
        # Nearly every message has one "=" to a field and only plain tags: split it in one go.
        parts = text.replace("=", SOH).split(SOH)
        if raw.translate(None, _ALL_BUT_DELIMITERS) == b"=\x01" * (len(parts) // 2):
            each = iter(parts)
            fields = dict(zip(each, each))  # noqa: B905 (a keyword slows the call)
            if self._plain_tags.issuperset(fields) and (
                fields["35"] not in self._types_without_fields
            ):
                return fields, text, raw, text
        return self._read_slowly(text, raw)

    def _read_slowly(self, text: str, raw: bytes) -> Incoming:
        pairs = split_fields(text)
        msg_type = pairs[2][1]
        if msg_type in self._types_without_fields:
            shown = [pair for pair in pairs if pair[0] in self._envelope_tags]
        elif msg_type == "A":  # we check credentials, and FIX 4.2 has no tags for some
            shown = [pair for pair in pairs if pair[0] not in _CREDENTIAL_TAGS]
        else:
            shown = pairs
        if any(tag in _SECRET_TAGS for tag, _ in pairs):
            pairs = [_masked(*pair) for pair in pairs]
            raw = frame(pairs[0][1], join_fields(pair for pair in pairs[2:] if pair[0] != "10"))
            text = raw.decode("latin-1")
        return dict(pairs), text, raw, join_fields(_without_data(shown))


@cache
def reader_for(dictionary: Path) -> Reader:
    return Reader(dictionary)


def _masked(tag: str, value: str) -> tuple[str, str]:
    if tag == LENGTH_TAGS["96"]:
        return tag, str(len(MASK))
    return tag, MASK if tag in _SECRET_TAGS else value


def _without_data(pairs: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Data fields cut to one byte, for QuickFIX reads as far as a length says, even past the end.

    Data whose length is wrong or missing becomes a malformed length, which QuickFIX rejects.
    """
    safe: list[tuple[str, str]] = []
    previous = ("", "")
    for tag, value in pairs:
        if tag in _DATA_TAGS:
            safe.append((tag, "?" if whole_number(value) is None else "1"))
        elif tag not in LENGTH_TAGS:
            safe.append((tag, value))
        elif previous[0] != LENGTH_TAGS[tag]:
            safe.append((LENGTH_TAGS[tag], "?"))
        elif whole_number(previous[1]) != len(value):
            safe[-1] = (LENGTH_TAGS[tag], "?")
        else:
            safe.append((tag, "?"))
        previous = (tag, value)
    return safe
