"""TLS for the example router's FIX sessions.

Not every build of QuickFIX has TLS, so this does what stunnel does: QuickFIX dials a port on this
machine, and the bytes go on to the venue encrypted. The venue's certificate and name are checked.
"""

import asyncio
import socket
import threading
from contextlib import contextmanager, suppress

LOOPBACK = "127.0.0.1"


@contextmanager
def tls_tunnel(address, context):
    """Gives the host and port to dial. Raises OSError if the venue cannot be trusted."""
    host, port = address
    with socket.create_connection(address, timeout=30) as trial:
        context.wrap_socket(trial, server_hostname=host).close()

    async def relay(local_reader, local_writer):
        with suppress(OSError, asyncio.CancelledError):
            reader, writer = await asyncio.open_connection(host, port, ssl=context)
            await asyncio.gather(copy(local_reader, writer), copy(reader, local_writer))
        local_writer.close()

    async def serve():
        async with await asyncio.start_server(relay, sock=listener):
            await asyncio.to_thread(finished.wait)

    listener, finished = socket.create_server((LOOPBACK, 0)), threading.Event()
    threading.Thread(target=asyncio.run, args=(serve(),), daemon=True).start()
    try:
        yield listener.getsockname()
    finally:
        finished.set()


async def copy(reader, writer):
    try:
        while data := await reader.read(1 << 16):
            writer.write(data)
            await writer.drain()
    finally:
        writer.close()
