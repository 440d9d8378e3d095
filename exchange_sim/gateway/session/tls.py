"""TLS without sockets, so that a client in mid-handshake is under every limit like any other."""

import ssl
from contextlib import suppress


class Tls:
    """One connection's encryption."""

    def __init__(self, context: ssl.SSLContext) -> None:
        self.closed = False  # the client has sent close_notify
        self._incoming = ssl.MemoryBIO()
        self._outgoing = ssl.MemoryBIO()
        self._tls = context.wrap_bio(self._incoming, self._outgoing, server_side=True)

    def decrypt(self, data: bytes) -> bytes:
        """Plain bytes, perhaps none. Reading drives the handshake too. Raises ssl.SSLError."""
        self._incoming.write(data)
        parts = []
        with suppress(ssl.SSLWantReadError):
            with suppress(ssl.SSLZeroReturnError):
                while part := self._tls.read(1 << 16):
                    parts.append(part)
            self.closed = True
        return b"".join(parts)

    def encrypt(self, data: bytes = b"") -> bytes:
        """All that is ready for the socket: handshake messages, then `data`."""
        if data:
            with suppress(ssl.SSLError):  # the stream is broken, as reading it shows
                self._tls.write(data)
        return self._outgoing.read()

    def goodbye(self) -> bytes:
        with suppress(ssl.SSLError):
            self._tls.unwrap()
        return self._outgoing.read()
