"""One QuickFIX session, fed by hand. It validates, and says what to answer.

Its callbacks only take notes: an exception inside one would end the process.
"""

import time
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import quickfix

from exchange_sim.fix.framing import GarbledError, frame, timestamp
from exchange_sim.fix.tags import MsgType
from exchange_sim.gateway.session.reply import Reply, read_reply

MAX_CLOCK_SKEW_S = 120


class Notes(quickfix.Application):  # type: ignore[misc]
    """What QuickFIX has said since it was last asked."""

    def __init__(self) -> None:
        super().__init__()
        self.replies: list[Reply] = []
        self.accepted = False
        self.ended = False

    def onCreate(self, session_id: object) -> None:
        pass

    onLogon = onCreate

    def onLogout(self, session_id: object) -> None:
        self.ended = True

    def toAdmin(self, message: Any, session_id: object) -> None:
        with suppress(GarbledError):
            self.replies.append(read_reply(message.toString()))

    toApp = toAdmin

    def fromAdmin(self, message: object, session_id: object) -> None:
        self.accepted = True

    fromApp = fromAdmin


class QuickfixSession:
    """Has no socket and no store of messages. What it wants sent is collected as replies."""

    def __init__(self, fix_version: str, venue: str, client: str, dictionary: Path) -> None:
        session_id = quickfix.SessionID(fix_version, venue, client)
        options = quickfix.Dictionary()
        for key, value in {
            "ConnectionType": "acceptor",
            "NonStopSession": "Y",  # no clock of its own resets sequence numbers
            "DataDictionary": str(dictionary),
            "MaxLatency": str(MAX_CLOCK_SKEW_S),
            "PersistMessages": "N",  # resends come from the journal
            "ValidateLengthAndChecksum": "N",  # the framer did, on the real bytes
        }.items():
            options.setString(key, value)
        settings = quickfix.SessionSettings()
        settings.set(session_id, options)
        self._fix_version, self._route = fix_version, f"49={client}\x0156={venue}\x01"
        self.notes = Notes()
        # Never started. It owns the session, and keeps its three arguments alive.
        self._owner = quickfix.SocketAcceptor(self.notes, quickfix.MemoryStoreFactory(), settings)
        self._session = self._owner.getSession(session_id)
        self._now = quickfix.UtcTimeStamp.now()  # only ever compared with the session's hours

    @property
    def logged_on(self) -> bool:
        return bool(self._session.isLoggedOn())

    @property
    def ended(self) -> bool:
        """Whether QuickFIX has given up the connection."""
        return self.notes.ended

    @property
    def expected(self) -> int:
        return int(self._session.getExpectedTargetNum())

    def expect(self, number: int) -> None:
        self._session.setNextTargetMsgSeqNum(number)

    def number_from(self, next_out: int) -> None:
        self._session.setNextSenderMsgSeqNum(next_out)

    def accepts(self, text: str) -> bool:
        """Hand it a message, and say whether that is valid and in its place."""
        notes = self.notes
        notes.accepted = False
        try:
            self._session.next(text, self._now)
        except (quickfix.FIXException, RuntimeError):
            return False  # garbled, so ignored
        return notes.accepted

    def note_sign_of_life(self, next_in: int) -> None:
        """The client has sent what QuickFIX was not shown. A Heartbeat stands in for that."""
        number, now = max(next_in - 1, 1), timestamp(time.time_ns())
        header = f"35={MsgType.Heartbeat}\x0134={number}\x01{self._route}52={now}\x01"
        self.expect(number)
        self.accepts(frame(self._fix_version, header).decode("latin-1"))
        self.expect(next_in)

    def take_replies(self) -> list[Reply]:
        notes = self.notes
        replies, notes.replies = notes.replies, []
        return replies

    def tick(self) -> None:
        """Let it test a quiet client, or give it up."""
        self._session.next(self._now)

    def logout(self, text: str) -> None:
        self._session.logout(text)
        self.tick()
        self._session.logon()  # or it would refuse the next logon

    def disconnect(self) -> None:
        self._session.disconnect()
        self.notes.ended = False


def why_invalid(text: str, dictionary: Path) -> str | None:
    """What the dictionary has against a message. QuickFIX keeps that to itself before logon."""
    rules = _load(dictionary)
    try:
        rules.validate(quickfix.Message(text, rules, False))
    except (quickfix.FIXException, RuntimeError) as error:
        return str(error)
    return None


@cache
def _load(dictionary: Path) -> Any:
    return quickfix.DataDictionary(str(dictionary))
