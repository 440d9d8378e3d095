"""A small blocking FIX client on a raw socket. It shares no code with the venue."""

import socket
from datetime import UTC, datetime, timedelta

TIMEOUT_S = 20


def utc(offset_s=0):
    return (datetime.now(UTC) + timedelta(seconds=offset_s)).strftime("%Y%m%d-%H:%M:%S.%f")[:-3]


def encode(fix_version, text):
    """A whole message around `text`: fields from 35 on, each ended by SOH or `|`."""
    body = text.replace("|", "\x01").encode("latin-1")
    raw = b"8=%s\x019=%d\x01%s" % (fix_version.encode(), len(body), body)
    return raw + b"10=%03d\x01" % (sum(raw) % 256)


def decode(raw):
    """Values by tag, both as text. The last of a repeated tag wins."""
    return dict(field.partition("=")[::2] for field in raw.decode("latin-1").split("\x01")[:-1])


class WireClient:
    """Bodies are `"11=a|55=ABC"` or `{11: "a", 55: "ABC"}`. Messages come as `{"35": "8", ...}`."""

    def __init__(
        self, port, comp_id="BROKER7", target="TSXV", fix_version="FIX.4.2", next_out=1, tls=None
    ):
        self.comp_id, self.target, self.fix_version = comp_id, target, fix_version
        self.next_out = next_out
        self.socket = socket.create_connection(("127.0.0.1", port), TIMEOUT_S)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        if tls:
            self.socket = tls.wrap_socket(self.socket, server_hostname="localhost")
        self._buffer = bytearray()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def close(self):
        self.socket.close()

    def build(self, msg_type, body="", *, number=None, sending_time=None):
        """The next message's bytes. A given `number` leaves the count alone."""
        if number is None:
            number, self.next_out = self.next_out, self.next_out + 1
        if isinstance(body, dict):
            body = "|".join(f"{tag}={value}" for tag, value in body.items())
        if body and body[-1] not in "|\x01":
            body += "|"
        route = f"49={self.comp_id}|52={sending_time or utc()}|56={self.target}"
        return encode(self.fix_version, f"35={msg_type}|34={number}|{route}|{body}")

    def send(self, msg_type, body="", **header):
        self.send_raw(self.build(msg_type, body, **header))

    def send_raw(self, data):
        self.socket.sendall(data)

    def logon(self, extra="", heartbeat_s=30):
        self.send("A", f"98=0|108={heartbeat_s}|{extra}")
        return self.expect("A")

    def logout(self):
        """Log out, and return what came before the venue's Logout."""
        self.send("5")
        *earlier, last = self.until_closed()
        assert last["35"] == "5", last
        return earlier

    def receive_raw(self):
        """The next message's bytes, checksum unchecked, or None once the venue has closed."""
        while True:
            head = self._buffer[:40].split(b"\x01", 2)
            if len(head) == 3:
                size = len(head[0]) + len(head[1]) + 2 + int(head[1][2:]) + 7
                if len(self._buffer) >= size:
                    raw = bytes(self._buffer[:size])
                    del self._buffer[:size]
                    return raw
            try:
                data = self.socket.recv(1 << 16)
            except ConnectionError:
                return None
            if not data:
                return None
            self._buffer += data

    def receive(self):
        raw = self.receive_raw()
        if raw is None:
            return None
        assert raw.endswith(b"\x0110=%03d\x01" % (sum(raw[:-7]) % 256)), raw
        return decode(raw)

    def expect(self, msg_type, skip=()):
        """The next message whose type is not in `skip`, which must be a `msg_type`."""
        while (message := self.receive()) and message["35"] in skip:
            pass
        assert message and message["35"] == msg_type, f"expected 35={msg_type}, got {message}"
        return message

    def sync(self):
        """All that the venue sends before it answers a TestRequest sent now."""
        token = f"sync-{self.next_out}"
        self.send("1", f"112={token}")
        messages = []
        while (message := self.receive()) and message.get("112") != token:
            messages.append(message)
        assert message, f"the venue closed the connection after {messages[-3:]}"
        return messages

    def until_closed(self):
        return list(iter(self.receive, None))
