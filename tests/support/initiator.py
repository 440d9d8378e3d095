"""A real QuickFIX initiator with validation on, which records what it receives."""

import itertools
import threading

import quickfix

from exchange_sim import resources
from tests.support.wire import TIMEOUT_S, decode, encode

# QuickFIX keeps one registry of sessions per process, so equal CompIDs need telling apart.
_qualifiers = itertools.count(1)


class Initiator(quickfix.Application):
    """Use it in a `with`, which logs on and in the end stops it.

    `received` holds application messages and `admin` the others, as `{"35": "8", ...}`.
    `rejects` holds `("in" | "out", message)` for each session-level Reject, and for each
    Business Message Reject that QuickFIX itself sends. `options` are QuickFIX settings.
    """

    def __init__(
        self,
        port,
        comp_id="BROKER7",
        target="TSXV",
        fix_version="FIX.4.2",
        *,
        dictionary=None,
        password=None,
        **options,
    ):
        super().__init__()
        self.received, self.admin, self.rejects = [], [], []
        self.logged_on = False
        self.logons = 0
        self._fix_version, self._password = fix_version, password
        self._changed = threading.Condition()
        self._read = 0
        self._tokens = itertools.count(1)
        dictionary = str(dictionary or resources.dictionary_path(fix_version))
        self._dictionary = quickfix.DataDictionary(dictionary)
        self._id = quickfix.SessionID(fix_version, comp_id, target, f"q{next(_qualifiers)}")
        values = quickfix.Dictionary()
        for key, value in {
            "ConnectionType": "initiator",
            "SocketConnectHost": "127.0.0.1",
            "SocketConnectPort": port,
            "SocketNodelay": "Y",
            "NonStopSession": "Y",
            "HeartBtInt": 30,
            "ReconnectInterval": 1,
            "UseDataDictionary": "Y",
            "DataDictionary": dictionary,
            **options,
        }.items():
            values.setString(key, str(value))
        settings = quickfix.SessionSettings()
        settings.set(values)  # ReconnectInterval is read from the defaults
        settings.set(self._id, values)
        self._initiator = quickfix.SocketInitiator(self, quickfix.MemoryStoreFactory(), settings)
        self.session = quickfix.Session.lookupSession(self._id)

    def __enter__(self):
        self.start()
        try:
            self.wait_for(lambda: self.logged_on)
        except AssertionError:
            self.stop()
            raise
        return self

    def __exit__(self, *_):
        self.stop()

    def start(self):
        self._initiator.start()

    def stop(self):
        if self._initiator:
            self._initiator.stop(True)
            self._initiator = self.session = None

    def send(self, msg_type, body=""):
        """`body` is `"11=a|55=ABC"` or `{11: "a"}`. While away, it waits for a resend."""
        if isinstance(body, dict):
            body = "|".join(f"{tag}={value}" for tag, value in body.items())
        text = f"35={msg_type}|{body}".rstrip("|") + "|"
        raw = encode(self._fix_version, text).decode("latin-1")
        self.session.send(quickfix.Message(raw, self._dictionary, False))

    def wait_for(self, condition, timeout_s=TIMEOUT_S):
        with self._changed:
            result = self._changed.wait_for(condition, timeout_s)
        assert result, f"timed out; rejects {self.rejects}, last received {self.received[-3:]}"
        return result

    def receive(self):
        """The next application message that neither this nor `sync` has returned."""
        self.wait_for(lambda: len(self.received) > self._read)
        self._read += 1
        return self.received[self._read - 1]

    def sync(self):
        """The unread application messages that come before the answer to a TestRequest."""
        token = f"sync-{next(self._tokens)}"
        self.send("1", {112: token})
        self.wait_for(lambda: any(message.get("112") == token for message in self.admin))
        messages = self.received[self._read :]
        self._read += len(messages)
        return messages

    def onCreate(self, session_id):
        pass

    def onLogon(self, session_id):
        with self._changed:
            self.logged_on = True
            self.logons += 1
            self._changed.notify_all()

    def onLogout(self, session_id):
        with self._changed:
            self.logged_on = False
            self._changed.notify_all()

    def toAdmin(self, message, session_id):
        fields = _fields(message)
        if fields["35"] == "A" and self._password:
            message.setField(554, self._password)
        if fields["35"] in ("3", "j"):
            self._note(self.rejects, ("out", fields))

    toApp = toAdmin

    def fromAdmin(self, message, session_id):
        fields = _fields(message)
        if fields["35"] == "3":
            self._note(self.rejects, ("in", fields))
        self._note(self.admin, fields)

    def fromApp(self, message, session_id):
        self._note(self.received, _fields(message))

    def _note(self, where, what):
        with self._changed:
            where.append(what)
            self._changed.notify_all()


def _fields(message):
    return decode(message.toString().encode("utf-8", "surrogateescape"))
