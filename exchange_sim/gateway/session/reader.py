"""Reads a framed message into fields, and decides what QuickFIX and the log may see of it."""

from collections.abc import Mapping
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from msgspec import Struct

from exchange_sim.fix.dialect_layout import Layout, read_layout
from exchange_sim.fix.dictionary import SESSION_TYPES
from exchange_sim.fix.framing import (
    LENGTH_TAGS,
    SOH,
    Pair,
    frame_fields,
    join_fields,
    split_fields,
    whole_number,
)
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.layouts import Layouts, LearntLayout
from exchange_sim.market.model.rejections import RejectReason

MASK = "***"
ORDER_REQUESTS = frozenset(
    {MsgType.NewOrderSingle, MsgType.OrderCancelRequest, MsgType.OrderCancelReplaceRequest}
)
# Only the bodies of these are validated. Any other type is refused as a whole, by the application.
SERVED_TYPES = frozenset(
    {
        MsgType.NewOrderSingle,
        MsgType.OrderCancelRequest,
        MsgType.OrderCancelReplaceRequest,
        MsgType.OrderStatusRequest,
        MsgType.OrderMassCancelRequest,
        MsgType.OrderMassStatusRequest,
        MsgType.MarketDataRequest,
        MsgType.SecurityDefinitionRequest,
        MsgType.SecurityStatusRequest,
        MsgType.SecurityListRequest,
        MsgType.TradingSessionStatusRequest,
        MsgType.BusinessMessageReject,
    }
)
_SECRET_TAGS = frozenset({Tag.RawData, Tag.Password, Tag.NewPassword})
CREDENTIAL_TAGS = _SECRET_TAGS | {Tag.RawDataLength, Tag.Username}
_ALL_BUT_DELIMITERS = bytes(set(range(256)) - set(b"=\x01"))

layout_of = cache(read_layout)


class Incoming(Struct, frozen=True, gc=False):
    """A client's message, with its secrets masked."""

    fields: dict[str, str]  # by our tags
    text: str  # the same, in order
    raw: bytes  # in the client's dialect, for the journal
    for_engine: str  # what QuickFIX is to validate
    layout: LearntLayout | None = None  # only of an order, a cancel or an amendment


class Reader:
    """For one dictionary. With no `served` types, each message that has fields is validated."""

    def __init__(
        self,
        dictionary: Path,
        served: frozenset[str] | None = None,
        layout: Layout | None = None,
    ) -> None:
        self.dictionary = dictionary
        self._layout = layout = layout or layout_of(dictionary)
        # QuickFIX takes the length of any data field from the tag before it.
        data_tags = (tag for tag, kind in layout.types.items() if kind == "DATA")
        self._length_tags = {tag: str(int(tag) - 1) for tag in data_tags} | LENGTH_TAGS
        self._plain_tags = frozenset(layout.names).difference(
            CREDENTIAL_TAGS, self._length_tags, self._length_tags.values()
        )
        if served is None:
            served = frozenset(kind for kind, message in layout.messages.items() if message.tags)
        self._unserved = layout.messages.keys() - served - SESSION_TYPES
        self._learnt = Layouts(layout)

    def read(self, raw: bytes) -> Incoming:
        """Raises GarbledError."""
        text = raw.decode("latin-1")
        if known := self._learnt.read(text):
            fields, layout = known
            return Incoming(fields, text, raw, text, layout)
        # Nearly every message has one "=" to a field and only plain tags: split it in one go.
        parts = text.replace("=", SOH).split(SOH)
        if raw.translate(None, _ALL_BUT_DELIMITERS) == b"=\x01" * (len(parts) // 2):
            each = iter(parts)
            fields = dict(zip(each, each))  # noqa: B905 (a keyword slows the call)
            if self._plain_tags.issuperset(fields) and fields[Tag.MsgType] not in self._unserved:
                if is_fresh_request(fields):
                    self._learnt.note(tags=parts[:-1:2], values=parts[1::2])
                return Incoming(fields, text, raw, text)
        pairs = split_fields(text)
        for_engine = self._for_engine(pairs)
        pairs, raw = masked(pairs, raw)
        return Incoming(dict(pairs), raw.decode("latin-1"), raw, for_engine)

    def tag_on_the_wire(self, tag: str) -> str:
        """The client's number for a tag that QuickFIX names in a Reject."""
        return tag

    def _for_engine(self, pairs: list[Pair]) -> str:
        msg_type = type_of(pairs)
        if msg_type in self._unserved:  # as a Heartbeat, so that only its header is checked
            pairs = [
                (tag, MsgType.Heartbeat if tag == Tag.MsgType else value)
                for tag, value in pairs
                if tag in self._layout.envelope
            ]
        elif msg_type == MsgType.Logon:  # we check credentials, and FIX 4.2 has no tags for some
            pairs = [(tag, value) for tag, value in pairs if tag not in CREDENTIAL_TAGS]
        return join_fields(_without_data(pairs, self._length_tags))


@cache
def reader_for(dictionary: Path, served: frozenset[str] | None = None) -> Reader:
    return Reader(dictionary, served)


def is_fresh_request(fields: Mapping[str, str]) -> bool:
    """Whether it is an order, a cancel or an amendment, and not marked as a duplicate."""
    return fields[Tag.MsgType] in ORDER_REQUESTS and Tag.PossDupFlag not in fields


def type_of(pairs: list[Pair]) -> str:
    return next(value for tag, value in pairs if tag == Tag.MsgType)


def masked(pairs: list[Pair], raw: bytes) -> tuple[list[Pair], bytes]:
    """A message's fields and its bytes, with no password in either."""
    if not any(tag in _SECRET_TAGS for tag, _ in pairs):
        return pairs, raw
    masks = dict.fromkeys(_SECRET_TAGS, MASK) | {Tag.RawDataLength: str(len(MASK))}
    pairs = [(tag, masks.get(tag, value)) for tag, value in pairs]
    return pairs, frame_fields(pairs)


def _without_data(pairs: list[Pair], length_tags: Mapping[str, str]) -> list[Pair]:
    """Data fields cut to one byte, for QuickFIX reads as far as a length says, even past the end.

    Data whose length is wrong or missing becomes a malformed length, which QuickFIX rejects.
    """
    lengths = set(length_tags.values())
    safe: list[Pair] = []
    for (previous_tag, previous_value), (tag, value) in pairwise([("", ""), *pairs]):
        if tag in lengths:
            safe.append((tag, "?" if whole_number(value) is None else "1"))
        elif tag not in length_tags:
            safe.append((tag, value))
        elif previous_tag != length_tags[tag]:
            safe.append((length_tags[tag], "?"))
        elif whole_number(previous_value) != len(value):
            safe[-1] = (length_tags[tag], "?")
        else:
            safe.append((tag, "?"))
    return safe


class SessionRejection(NamedTuple):
    """The cause of a session Reject: SessionRejectReason(373), RefTagID(371) and Text(58)."""

    reason: str
    tag: str | None
    text: str


class DialectFields(dict[str, str]):
    """The fields of a message in a firm's dialect, with what was lost in translating them."""

    unknown: str = ""  # the fields to echo on an order's reports, as they came
    rejection: tuple[RejectReason, str] | None = None  # of an order, a cancel or an amendment
    session_rejection: SessionRejection | None = None
