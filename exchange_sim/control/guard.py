"""Who may use the control API: the bearer token, other sites' pages, and the size of a body."""

import asyncio
import hmac
from collections.abc import Collection
from ipaddress import ip_address
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_PROTECTED = ("/api/", "/metrics")  # the console's own files and /health hold no data
_HEADERS = {
    "content-security-policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'",
    "x-content-type-options": "nosniff",
    "referrer-policy": "no-referrer",
    "cache-control": "no-store",
}


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class Guard:
    """Wraps the application, and turns away the requests that it must not see."""

    def __init__(
        self, app: ASGIApp, token: str | None, hosts: Collection[str], body_bytes: int
    ) -> None:
        self._app = app
        self._authorization = f"bearer {token}".encode() if token else None
        self._hosts = {host.lower() for host in hosts} | {"localhost"}
        self._body_bytes = body_bytes

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        answering = False

        async def send_with_headers(message: Message) -> None:
            nonlocal answering
            if message["type"] == "http.response.start":
                answering = True
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        try:
            await self._serve(scope, receive, send_with_headers)
        except asyncio.CancelledError:  # by the server, which would log a traceback and answer 500
            if not answering:
                response = JSONResponse({"detail": "The venue is stopping"}, 503)
                await response(scope, receive, send_with_headers)

    async def _serve(self, scope: Scope, receive: Receive, send: Send) -> None:
        body = None
        denial = self._denial(scope["path"], Headers(scope=scope))
        if denial is None and (body := await self._read(receive)) is None:
            denial = 413, f"The body is over the limit of {self._body_bytes} bytes"
        if denial:
            status, detail = denial
            challenge = {"www-authenticate": "Bearer"} if status == 401 else None
            response = JSONResponse({"detail": detail}, status, challenge)
            await response(scope, receive, send)
            return

        unread: list[Message] = [{"type": "http.request", "body": body}]

        async def replay() -> Message:
            return unread.pop() if unread else await receive()

        # Every body is JSON, so `curl -d` needs no header. Origin is what keeps other sites out.
        MutableHeaders(scope=scope)["content-type"] = "application/json"
        await self._app(scope, replay, send)

    def _denial(self, path: str, headers: Headers) -> tuple[int, str] | None:
        host, origin = headers.get("host", ""), headers.get("origin")
        if not self._is_our_name(host):
            return 403, "This Host is not allowed; add its name to allowed_hosts"
        if origin is not None and origin.lower().partition("://")[2] != host.lower():
            return 403, "Requests from other sites' pages are refused (Origin)"
        if not path.startswith(_PROTECTED):
            return None
        if headers.get("sec-fetch-site", "none") not in ("none", "same-origin"):
            return 403, "Requests from other sites' pages are refused (Sec-Fetch-Site)"
        scheme, _, token = headers.get("authorization", "").partition(" ")
        sent = f"{scheme.lower()} {token.strip()}".encode("latin-1")
        if self._authorization and not hmac.compare_digest(sent, self._authorization):
            return 401, "The control API needs its token: Authorization: Bearer TOKEN"
        return None

    def _is_our_name(self, host: str) -> bool:
        """Another site can point its own name at this machine, but it cannot be an address."""
        try:
            name = urlsplit(f"//{host}").hostname or ""
            return name in self._hosts or bool(ip_address(name))
        except ValueError:
            return False

    async def _read(self, receive: Receive) -> bytes | None:
        body = bytearray()
        while True:
            message = await receive()
            body += message.get("body", b"")
            if len(body) > self._body_bytes:
                return None
            if not message.get("more_body"):
                return bytes(body)
