"""A small FIX initiator on asyncio. Messages are dictionaries with numbers for tags."""

import asyncio
import re
import time
from datetime import UTC, datetime

MESSAGE = re.compile(rb"8=FIX.*?\x0110=\d{3}\x01", re.DOTALL)
SESSION_TYPES = "012345A"
TICK_S = 0.25


def timestamp(moment=None):
    return f"{moment or datetime.now(UTC):%Y%m%d-%H:%M:%S.%f}"[:-3]


class Engine:
    version = "FIX.4.2"

    def __init__(self, port):
        self.port = port
        self.next_in = self.next_out = 1
        self.sent = {}  # type, body and SendingTime, by number
        self.writer = self.tasks = None
        self.heartbeat_s = 2

    async def log_on(self, sender, target):
        if self.writer and not self.logging_out:
            return
        self.disconnect()
        self.sender, self.target = sender, target
        self.logging_out = self.testing = self.recovering = False
        reader, self.writer = await asyncio.open_connection("127.0.0.1", self.port)
        self.tasks = [asyncio.create_task(self.read(reader)), asyncio.create_task(self.keep_time())]
        self.last_in_s = time.monotonic()
        self.send("A", self.logon_body())

    def logon_body(self):
        return {98: 0, 108: self.heartbeat_s}

    def log_out(self, text="Goodbye"):
        self.logging_out = True
        self.send("5", {58: text})

    def disconnect(self):
        if self.writer:
            self.writer.close()
            self.writer = None
            for task in self.tasks:
                task.cancel()
            self.on_disconnect()

    def send(self, msg_type, body):
        self.sent[self.next_out] = (msg_type, body, timestamp())
        self.next_out += 1
        self.write(msg_type, self.next_out - 1, body)

    def write(self, msg_type, number, body, header=()):
        fields = {35: msg_type, 34: number, 49: self.sender, 52: timestamp(), 56: self.target}
        fields |= dict(header) | body
        text = "".join(f"{tag}={value}\x01" for tag, value in fields.items())
        raw = f"8={self.version}\x019={len(text)}\x01{text}".encode("latin-1")
        if self.writer:
            self.writer.write(raw + b"10=%03d\x01" % (sum(raw) % 256))
            self.last_out_s = time.monotonic()

    async def keep_time(self):
        while True:
            await asyncio.sleep(TICK_S)
            if self.heartbeat_s:
                self.beat(time.monotonic() - self.last_out_s)
                self.listen(time.monotonic() - self.last_in_s)

    def beat(self, idle_s):
        if idle_s >= self.heartbeat_s - 2 * TICK_S:
            self.send("0", {})

    def listen(self, quiet_s):
        if quiet_s > 1.5 * self.heartbeat_s and not self.testing:
            self.testing = True
            self.send("1", {112: "anyone there"})

    async def read(self, reader):
        buffer, writer = b"", self.writer
        try:
            while data := await reader.read(1 << 16):
                buffer = self.add_to(buffer, data)
                while self.writer is writer and (found := MESSAGE.search(buffer)):
                    buffer = buffer[found.end() :]
                    self.last_in_s, self.testing = time.monotonic(), False
                    if self.is_intact(found[0]):
                        pairs = (
                            each.split("=", 1)
                            for each in found[0].decode("latin-1").split("\x01")[:-1]
                        )
                        self.receive({int(tag): value for tag, value in pairs})
        except ConnectionError:
            pass
        finally:
            if self.writer is writer:
                self.disconnect()

    def add_to(self, buffer, data):
        return buffer + data

    def is_intact(self, raw):
        return sum(raw[:-7]) % 256 == int(raw[-4:-1])

    def receive(self, message):
        number = int(message[34])
        if message[35] == "4" and message.get(123) != "Y":
            self.on_sequence_reset(message)
        elif number < self.next_in:
            (self.on_duplicate if message.get(43) == "Y" else self.on_too_low)(message)
        elif number > self.next_in:
            self.on_too_high(message)
        else:
            self.next_in, self.recovering = number + 1, False
            self.dispatch(message)

    def dispatch(self, message):
        match message[35]:
            case "1":
                self.send("0", {112: message[112]})
            case "2":
                self.on_resend_request(int(message[7]))
            case "3":
                self.on_session_reject(message)
            case "4":
                self.next_in = int(message[36])
            case "5":
                self.on_logout()
            case msg_type if msg_type not in SESSION_TYPES:
                self.on_message(message)

    def on_sequence_reset(self, message):
        self.next_in = int(message[36])

    def on_duplicate(self, message):
        pass

    def on_too_low(self, message):
        self.log_out("MsgSeqNum too low")
        self.disconnect()

    def on_too_high(self, message):
        """The message is dropped, for the resend will bring it again."""
        if message[35] == "2":
            self.dispatch(message)
        if not self.recovering:
            self.recovering = True
            self.send("2", {7: self.next_in, 16: 0})

    def on_logout(self):
        if not self.logging_out:
            self.log_out()
        self.disconnect()

    def on_resend_request(self, first):
        for number in range(first, self.next_out):
            msg_type, body, sent_at = self.sent[number]
            if msg_type in SESSION_TYPES:
                self.fill_gap(number, sent_at)
            else:
                self.resend(msg_type, number, body, sent_at)

    def fill_gap(self, number, sent_at):
        self.write("4", number, {36: number + 1, 123: "Y"}, {43: "Y", 122: sent_at})

    def resend(self, msg_type, number, body, sent_at):
        self.write(msg_type, number, body, {43: "Y", 122: sent_at})
