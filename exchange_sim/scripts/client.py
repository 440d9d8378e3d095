"""A broker's FIX connection. It does only what it is told: it answers nothing by itself."""

import socket
import time
from collections import deque
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

import quickfix

from exchange_sim.fix import dictionary, framing
from exchange_sim.fix.custom_tags import CUSTOM_TAGS
from exchange_sim.reports.results import Message, Note
from exchange_sim.resources import dictionary_path
from exchange_sim.scripts.matching import Fields
from exchange_sim.settings.models import SessionSettings

_HEADER = (43, 50, 57, 97, 115, 116, 122, 128, 129, 142, 143, 144, 145, 347, 369)
_LONGEST_MESSAGE_BYTES = 1 << 26


class StepFailedError(Exception):
    """The venue did not do what the script expects."""


@dataclass(frozen=True)
class Received:
    kind: Literal["message", "garbled", "disconnect"]
    raw: str = ""

    @property
    def fields(self) -> Fields:
        return [(int(tag), value) for tag, value in framing.split_fields(self.raw)]

    def get(self, tag: int) -> str | None:
        fields = self.fields if self.kind == "message" else []
        return next((value for each, value in fields if each == tag), None)

    def __str__(self) -> str:
        if self.kind != "message":
            return "a garbled message" if self.kind == "garbled" else "a disconnect"
        message = Message("", "from_venue", self.raw)
        return f"{message.name}\n{message.text}"


class Client:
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

    def connect(self, address: tuple[str, int], timeout_s: float) -> None:
        self._socket = socket.create_connection(address, timeout_s)
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._incoming, self._outgoing = framing.Framer(_LONGEST_MESSAGE_BYTES), framing.Framer()
        self.whole_messages_sent = 0

    def close(self) -> None:
        if self._socket:
            self._socket.close()
        self._socket = None

    def send(self, fields: list[tuple[int, str | None]], timeout_s: float) -> None:
        """Header and trailer fields that are given replace the usual ones; None leaves one out."""
        given = dict(fields)
        if given.get(141) == "Y":
            self.next_out = 1
        now = framing.timestamp(time.time_ns())
        usual = {34: str(self.next_out), 49: self.settings.comp_id, 52: now, 56: self._target}
        header = {35: given[35]} | {tag: given.get(tag, value) for tag, value in usual.items()}
        header |= {tag: given[tag] for tag in _HEADER if tag in given}
        body = [pair for pair in fields if pair[0] not in (8, 9, 10, *header)]
        text = _joined([*header.items(), *body])
        start = {8: self.settings.fix_version, 9: str(len(text))}
        text = _joined([(tag, given.get(tag, value)) for tag, value in start.items()]) + text
        checksum = f"{framing.checksum(text.encode('latin-1')):03}"
        following = (framing.whole_number(header[34]) or 0) + 1
        new_number = framing.whole_number(given.get(36))
        self.next_out = max(self.next_out, new_number or following)
        self.send_text(text + _joined([(10, given.get(10, checksum))]), timeout_s)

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
        with suppress(ConnectionError):  # the next read finds the disconnect
            self._socket.sendall(data)

    def read(self, deadline_s: float) -> Received | None:
        """What comes next on the wire, or None if nothing does by the monotonic deadline."""
        while self._socket:
            if (item := self._incoming.next()) is not None:
                return self._received(item)
            self._socket.settimeout(max(deadline_s - time.monotonic(), 0))
            try:
                data = self._socket.recv(1 << 16)
            except (TimeoutError, BlockingIOError):
                return None
            except ConnectionError:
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
        received = Received("message", raw)
        if problem := invalidity(received, self.settings):
            raise StepFailedError(
                f"{self.name} was sent an invalid message ({problem}): {received}"
            )
        return received


def invalidity(message: Received, settings: SessionSettings) -> str | None:
    """Why a client that validates would refuse the message."""
    text = message.raw.encode("ascii", "replace").decode()  # the binding takes only UTF-8
    rules = _dictionary(settings.fix_version)
    try:
        tags = {tag for tag, _ in message.fields}
        rules.validate(quickfix.Message(text, rules, False))
    except Exception as error:  # the binding's errors share no base class
        tag = getattr(error, "field", 0)
        return f"{error}: {dictionary.field_name(tag) or 'tag'} {tag}" if tag else str(error)
    custom = tags & CUSTOM_TAGS.keys() if settings.dialect == "standard" else None
    return f"tag {min(custom)} is not in the standard dialect" if custom else None


@cache
def _dictionary(fix_version: str) -> Any:
    return quickfix.DataDictionary(str(dictionary_path(fix_version)))


def _joined(fields: list[tuple[int, str | None]]) -> str:
    return framing.join_fields((str(tag), value) for tag, value in fields if value is not None)
