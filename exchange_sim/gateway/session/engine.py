"""One QuickFIX session, fed by hand. It validates, sequences, and says what to answer.

Its callbacks only take notes: an exception inside one would end the process.
"""

from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import quickfix

from exchange_sim.fix.framing import MAX_SEQUENCE_NUMBER, GarbledError, whole_number
from exchange_sim.gateway.session.reader import Incoming, Reader
from exchange_sim.gateway.session.reply import Reply, read_reply

MAX_CLOCK_SKEW_S = 120

# Messages that arrive ahead of a gap wait in QuickFIX, which sets no limit. Past this one they are
# dropped: our ResendRequest is open-ended, so they come again.
EARLY_BYTES = 1 << 20
_NEVER_QUEUED = frozenset("235A")

# An application message that is now in sequence, or a message for the client.
Event = Incoming | Reply


class SequenceError(Exception):
    """The client's numbering cannot be followed any further."""


class _Notes(quickfix.Application):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.session: Any = None
        self.events: list[Event] = []
        self.fed: Incoming | None = None  # until QuickFIX accepts it
        self.early: dict[int, Incoming] = {}  # mirrors QuickFIX's queue, with the original bytes
        self.early_bytes = 0
        self.ended = False

    def onCreate(self, session_id: object) -> None:
        pass

    onLogon = onCreate

    def onLogout(self, session_id: object) -> None:
        self.ended = True

    def toAdmin(self, message: Any, session_id: object) -> None:
        with suppress(GarbledError):
            self.events.append(read_reply(message.toString()))

    toApp = toAdmin

    def fromAdmin(self, message: object, session_id: object) -> None:
        self._accepted()

    def fromApp(self, message: object, session_id: object) -> None:
        if accepted := self._accepted():
            self.events.append(accepted)

    def _accepted(self) -> Incoming | None:
        fed = self.fed
        if self.early:
            number = self.session.getExpectedTargetNum()
            if number in self.early and not (fed and whole_number(fed[0].get("34")) == number):
                self.early_bytes -= len(self.early[number][1])
                return self.early.pop(number)
        self.fed = None
        return fed


class Engine:
    def __init__(self, fix_version: str, venue: str, client: str, reader: Reader) -> None:
        session_id = quickfix.SessionID(fix_version, venue, client)
        options = quickfix.Dictionary()
        for key, value in {
            "ConnectionType": "acceptor",
            "NonStopSession": "Y",  # no clock ever resets sequence numbers
            "DataDictionary": str(reader.dictionary),
            "MaxLatency": str(MAX_CLOCK_SKEW_S),
            "PersistMessages": "N",  # resends come from the journal
            "ValidateLengthAndChecksum": "N",  # the framer did, on the real bytes
        }.items():
            options.setString(key, value)
        settings = quickfix.SessionSettings()
        settings.set(session_id, options)
        self._notes = _Notes()
        # Never started. It owns the session, and keeps its three arguments alive.
        self._owner = quickfix.SocketAcceptor(self._notes, quickfix.MemoryStoreFactory(), settings)
        self._session = self._notes.session = self._owner.getSession(session_id)
        self._now = quickfix.UtcTimeStamp.now()  # only ever compared with the session's hours
        self._highest_early = 0

    @property
    def next_in(self) -> int:
        return int(self._session.getExpectedTargetNum())

    @property
    def logged_on(self) -> bool:
        return bool(self._session.isLoggedOn())

    @property
    def ended(self) -> bool:
        """Whether QuickFIX has given up the connection."""
        return self._notes.ended

    @property
    def holds_early(self) -> bool:
        """Whether QuickFIX may hold messages that it would replay if the numbers went back."""
        return bool(self._notes.early)

    def set_numbers(self, next_in: int, next_out: int) -> None:
        self._session.setNextTargetMsgSeqNum(next_in)
        self._session.setNextSenderMsgSeqNum(next_out)

    def feed(self, message: Incoming) -> list[Event]:
        """Raises SequenceError."""
        notes = self._notes
        if notes.early_bytes > EARLY_BYTES and self._overflows(message[0]):
            return []
        notes.fed = message
        events: list[Event] = []
        notes.events = events
        try:
            self._session.next(message[3], self._now)
        except (quickfix.FIXException, RuntimeError):
            return events  # garbled, so ignored
        may_wait = notes.fed or message[0]["35"] == "A"  # an early Logon is accepted, yet queued
        if may_wait and not notes.ended and not reply_among(events, "35j"):
            self._note_if_early(message)
        return events

    def tick(self) -> list[Event]:
        """Let QuickFIX test a quiet client, or give it up."""
        self._notes.events = []
        self._session.next(self._now)
        return self._notes.events

    def logout(self, text: str) -> list[Event]:
        self._session.logout(text)
        events = self.tick()
        self._session.logon()  # or it would refuse the next logon
        return events

    def disconnect(self) -> None:
        """Forget all about the connection but its sequence numbers."""
        self._session.disconnect()
        self._notes.early.clear()
        self._notes.early_bytes = self._highest_early = 0
        self._notes.ended = False

    def _overflows(self, fields: dict[str, str]) -> bool:
        if self._notes.early_bytes > 2 * EARLY_BYTES:  # QuickFIX keeps those that a gap fill skips
            raise SequenceError("Too many messages out of sequence")
        is_reset = fields["35"] == "4" and fields.get("123") != "Y"
        if is_reset or fields["35"] in _NEVER_QUEUED:
            return False
        return self.next_in < min(self._highest_early, whole_number(fields.get("34")) or 0)

    def _note_if_early(self, message: Incoming) -> None:
        number = whole_number(message[0].get("34"))
        if number is None or number > MAX_SEQUENCE_NUMBER:
            raise SequenceError(f"MsgSeqNum must be from 1 to {MAX_SEQUENCE_NUMBER}")
        if number > self.next_in:
            notes = self._notes
            replaced = notes.early.get(number)
            notes.early[number] = message
            notes.early_bytes += len(message[1]) - (len(replaced[1]) if replaced else 0)
            self._highest_early = max(self._highest_early, number)


def why_invalid(message: Incoming, dictionary: Path) -> str | None:
    """What the dictionary has against a message. QuickFIX keeps that to itself before logon."""
    rules = _load(dictionary)
    try:
        rules.validate(quickfix.Message(message[3], rules, False))
    except (quickfix.FIXException, RuntimeError) as error:
        return str(error)
    return None


@cache
def _load(dictionary: Path) -> Any:
    return quickfix.DataDictionary(str(dictionary))


def reply_among(events: list[Event], msg_types: str) -> Reply | None:
    replies = (event for event in events if isinstance(event, Reply))
    return next((reply for reply in replies if reply.msg_type in msg_types), None)
