"""A broker's FIX connection. It does only what it is told: it answers nothing by itself."""

import socket
import ssl
import time
from collections import deque
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Literal

import quickfix

from exchange_sim.fix import dictionary, framing
from exchange_sim.fix.custom_tags import CUSTOM_TAGS
from exchange_sim.fix.tags import Tag
from exchange_sim.reports.results import Message, Note
from exchange_sim.resources import dictionary_path
from exchange_sim.scripts.matching import Fields
from exchange_sim.settings.models import SessionSettings

_OPTIONAL_HEADER = (
    Tag.PossDupFlag,
    Tag.SenderSubID,
    Tag.TargetSubID,
    Tag.PossResend,
    Tag.OnBehalfOfCompID,
    Tag.OnBehalfOfSubID,
    Tag.OrigSendingTime,
    Tag.DeliverToCompID,
    Tag.DeliverToSubID,
    Tag.SenderLocationID,
    Tag.TargetLocationID,
    Tag.OnBehalfOfLocationID,
    Tag.DeliverToLocationID,
    Tag.MessageEncoding,
    Tag.LastMsgSeqNumProcessed,
)
_FRAME = (Tag.BeginString, Tag.BodyLength, Tag.CheckSum)
_LONGEST_MESSAGE_BYTES = 1 << 26

_Pairs = list[tuple[str, str | None]]


class StepFailedError(Exception):
    """The venue, or the system under test, did not do what the script expects."""


@dataclass(frozen=True)
class Received:
    """What came next on a connection."""

    kind: Literal["message", "garbled", "disconnect"]
    raw: str = ""
    translated: str = ""  # in the venue's own tags and values, if the session has a dialect file

    @cached_property
    def fields(self) -> Fields:
        pairs = framing.split_fields(self.translated or self.raw)
        return [(int(tag), value) for tag, value in pairs]

    def get(self, tag: int | str) -> str | None:
        fields, number = self.fields if self.kind == "message" else [], int(tag)
        return next((value for each, value in fields if each == number), None)

    def __str__(self) -> str:
        if self.kind != "message":
            return "a garbled message" if self.kind == "garbled" else "a disconnect"
        message = Message("", "from_venue", self.raw)
        return f"{message.name}\n{message.text}"


class Client:
    """One broker that the script plays, with its socket and its outgoing numbers."""

    def __init__(
        self, name: str, settings: SessionSettings, target: str, transcript: list[Note | Message]
    ) -> None:
        self.name, self.settings = name, settings
        self.next_out = 1
        self.whole_messages_sent = 0  # on this connection
        self.waiting: deque[Received] = deque()  # read, but not yet taken by a step
        self.ignored: set[str] = set()  # message types that no step is to see
        self._target, self._transcript = target, transcript
        self._socket: socket.socket | None = None
        self._incoming = self._outgoing = framing.Framer()

    @property
    def connected(self) -> bool:
        return self._socket is not None

    def connect(
        self, address: tuple[str, int], timeout_s: float, tls: ssl.SSLContext | None = None
    ) -> None:
        host, _ = address
        plain = socket.create_connection(address, timeout_s)
        plain.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._socket = tls.wrap_socket(plain, server_hostname=host) if tls else plain
        self._incoming, self._outgoing = framing.Framer(_LONGEST_MESSAGE_BYTES), framing.Framer()
        self.whole_messages_sent = 0

    def close(self) -> None:
        if self._socket:
            self._socket.close()
        self._socket = None

    def send(
        self, fields: list[tuple[int, str | None]], timeout_s: float, *, translate: bool = True
    ) -> None:
        """Header and trailer fields that are given replace the usual ones; None leaves one out."""
        pairs = [(str(tag), value) for tag, value in fields]
        given = dict(pairs)
        if given.get(Tag.ResetSeqNumFlag) == "Y":
            self.next_out = 1
        usual = {
            Tag.MsgType: None,
            Tag.MsgSeqNum: str(self.next_out),
            Tag.SenderCompID: self.settings.comp_id,
            Tag.SendingTime: framing.timestamp(time.time_ns()),
            Tag.TargetCompID: self._target,
        }
        header = {tag: given.get(tag, value) for tag, value in usual.items()}
        header |= {tag: given[tag] for tag in _OPTIONAL_HEADER if tag in given}
        body = [(tag, value) for tag, value in pairs if tag not in (*_FRAME, *header)]
        present = _present([*header.items(), *body])
        translation = self.settings.translation if translate else None
        text = framing.join_fields(translation.to_theirs(present) if translation else present)
        start = {Tag.BeginString: self.settings.fix_version, Tag.BodyLength: str(len(text))}
        text = _joined([(tag, given.get(tag, value)) for tag, value in start.items()]) + text
        checksum = given.get(Tag.CheckSum, f"{framing.checksum(text.encode('latin-1')):03}")
        following = (framing.whole_number(header[Tag.MsgSeqNum]) or 0) + 1
        new_number = framing.whole_number(given.get(Tag.NewSeqNo))
        self.next_out = max(self.next_out, new_number or following)
        self.send_text(text + _joined([(Tag.CheckSum, checksum)]), timeout_s)

    def send_text(self, text: str, timeout_s: float) -> None:
        if self._socket is None:
            raise StepFailedError(f"{self.name} is not connected")
        self._transcript.append(Message(self.name, "to_venue", text))
        self._outgoing.feed(data := text.encode("latin-1"))
        for item in iter(self._outgoing.next, None):
            with suppress(framing.GarbledError):
                if isinstance(item, bytes) and framing.split_fields(item.decode("latin-1")):
                    self.whole_messages_sent += 1
        self._socket.settimeout(timeout_s)
        with suppress(ConnectionError, ssl.SSLError):  # the next read finds the disconnect
            self._socket.sendall(data)

    def read(self, deadline_s: float) -> Received | None:
        """What comes next on the wire, or None if nothing does by the monotonic deadline."""
        while self._socket:
            if (item := self._incoming.next()) is not None:
                return self._received(item)
            self._socket.settimeout(max(deadline_s - time.monotonic(), 0))
            try:
                data = self._socket.recv(1 << 16)
            except (TimeoutError, BlockingIOError, ssl.SSLWantReadError):
                return None
            except (ConnectionError, ssl.SSLError):
                data = b""
            if not data:
                self.close()
                self._transcript.append(Note(f"The venue closed {self.name}'s connection"))
                return Received("disconnect")
            self._incoming.feed(data)
        return None

    def _received(self, item: bytes | framing.Garbled | framing.Oversize) -> Received:
        if isinstance(item, framing.Oversize):
            raise StepFailedError(f"{self.name} cannot read on: {item.reason}")
        raw = (item if isinstance(item, bytes) else item.raw).decode("latin-1")
        self._transcript.append(Message(self.name, "from_venue", raw))
        if isinstance(item, framing.Garbled):
            return Received("garbled", raw)
        translation = self.settings.translation
        received = Received("message", raw, translation.text_to_ours(raw) if translation else "")
        if cause := invalidity(received, self.settings):
            raise StepFailedError(f"{self.name} was sent an invalid message ({cause}): {received}")
        return received


def wire_text(fields: list[dict[str, Any]]) -> str:
    """A message of the control API's FIX log, from its `fields`."""
    text = framing.join_fields((str(field["tag"]), field["value"]) for field in fields)
    return text.encode(errors="replace").decode("latin-1")


def invalidity(message: Received, settings: SessionSettings) -> str | None:
    """Why a client that validates would refuse the message."""
    translation = settings.translation
    if translation and translation.dictionary:
        path, text = translation.dictionary, message.raw
    else:
        path, text = dictionary_path(settings.fix_version), message.translated or message.raw
    echoes = settings.unknown_tag_policy == "echo"  # such a client takes its own tags back
    rules = _dictionary(path, allows_unknown=echoes)
    try:
        tags = {tag for tag, _ in message.fields}
        if echoes:
            text = _without_unknown(text, rules)
        text = text.encode("ascii", "replace").decode()  # the binding takes only UTF-8
        rules.validate(quickfix.Message(text, rules, False))
    except Exception as error:  # the binding's errors share no base class
        tag = getattr(error, "field", 0)
        return f"{error}: {dictionary.field_name(tag) or 'tag'} {tag}" if tag else str(error)
    custom = tags & CUSTOM_TAGS.keys() if settings.dialect == "standard" and not echoes else None
    return f"tag {min(custom)} is not in the standard dialect" if custom else None


def _without_unknown(text: str, rules: Any) -> str:
    pairs = framing.split_fields(text)
    return framing.join_fields((tag, value) for tag, value in pairs if rules.isField(int(tag)))


@cache
def _dictionary(path: Path, *, allows_unknown: bool) -> Any:
    rules = quickfix.DataDictionary(str(path))
    rules.allowUnknownMsgFields(allows_unknown)
    return rules


def _present(pairs: _Pairs) -> list[tuple[str, str]]:
    return [(tag, value) for tag, value in pairs if value is not None]


def _joined(pairs: _Pairs) -> str:
    return framing.join_fields(_present(pairs))
