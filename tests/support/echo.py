"""An acceptor on a thread of its own, with an application that echoes orders."""

import asyncio
import threading
import time

from exchange_sim.fix.framing import join_fields, split_fields
from exchange_sim.gateway.session.acceptor import Acceptor
from exchange_sim.journal.store import Journal
from exchange_sim.settings.models import Limits, SessionSettings
from tests.support.paths import STOCK
from tests.support.wire import TIMEOUT_S, WireClient, utc

QUICKFIX_CASES = STOCK
_ENVELOPE = {"8", "9", "35", "34", "43", "49", "52", "56", "122", "10"}


def order(cl_ord_id, extra=""):
    return f"11={cl_ord_id}|21=1|38=100|40=1|54=1|55=ABC|60={utc()}|{extra}"


def session(comp_id, fix_version="FIX.4.2", **settings):
    return SessionSettings(comp_id=comp_id, broker=7, fix_version=fix_version, **settings)


def wait_until(condition):
    deadline_s = time.monotonic() + TIMEOUT_S
    while not (result := condition()):
        assert time.monotonic() < deadline_s, "timed out"
        time.sleep(0.005)
    return result


class Echo:
    """Echoes 35=D and 35=d, drops a PossResend that it has seen, and rejects other types."""

    def __init__(self):
        self.events = []
        self.seen = set()

    def on_logon(self, session):
        self.events.append(("logon", session.comp_id))

    def on_logout(self, session):
        self.events.append(("logout", session.comp_id))
        self.seen.clear()

    def on_message(self, session, fields, text):
        msg_type = fields["35"]
        if msg_type not in ("D", "d"):
            about = f"45={fields['34']}\x0158=Unsupported Message Type\x01372={msg_type}\x01"
            session.send("j", f"{about}380=3\x01")
        elif fields.get("97") != "Y" or fields.get("11") not in self.seen:
            self.seen.add(fields.get("11"))
            body = [pair for pair in split_fields(text) if pair[0] not in _ENVELOPE]
            body.sort(key=lambda pair: (pair[0] != "97", int(pair[0])))  # 97 is of the header
            session.send(msg_type, join_fields(body))


class EchoVenue:
    def __init__(
        self,
        sessions=None,
        *,
        comp_id="TSXV",
        application=None,
        data_dir=None,
        limits=None,
        new_loop=asyncio.new_event_loop,
        **options,
    ):
        self.application = application or Echo()
        self.fatal, self.loop_errors, self._clients = [], [], []
        self.journal = Journal(data_dir)
        self.acceptor = Acceptor(
            comp_id,
            sessions or [session("A"), session("B", "FIX.4.4")],
            self.application,
            self.journal,
            Limits(**(limits or {})),
            on_fatal=self.fatal.append,
            **options,
        )
        self.sessions = self.acceptor.sessions
        self._loop = new_loop()
        self._loop.set_exception_handler(lambda _, context: self.loop_errors.append(context))
        self._thread = threading.Thread(target=self._loop.run_forever, daemon=True)
        self._thread.start()
        self.wait(self.acceptor.start("127.0.0.1", 0))
        self.port = self.acceptor.port

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def wait(self, coroutine):
        return asyncio.run_coroutine_threadsafe(coroutine, self._loop).result(TIMEOUT_S)

    def call(self, function, *args, **keywords):
        """Run `function` on the acceptor's thread, then flush."""

        async def run():
            result = function(*args, **keywords)
            self.acceptor.flush()
            return result

        return self.wait(run())

    def connect(self, comp_id="A", **options):
        if comp_id in self.sessions:
            options.setdefault("fix_version", self.sessions[comp_id].settings.fix_version)
        options.setdefault("target", self.acceptor.comp_id)
        self._clients.append(WireClient(self.port, comp_id, **options))
        return self._clients[-1]

    def logon(self, comp_id="A", extra="", heartbeat_s=30, **options):
        client = self.connect(comp_id, **options)
        client.logon(extra, heartbeat_s)
        return client

    def wait_until_away(self, comp_id="A"):
        wait_until(lambda: self.call(lambda: not self.sessions[comp_id].logged_on))

    def close(self):
        if self._loop.is_closed():
            return
        for client in self._clients:
            client.close()
        self.wait(self.acceptor.stop())
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()
        self.journal.close()
        assert self.loop_errors == []
