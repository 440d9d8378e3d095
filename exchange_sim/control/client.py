"""A small client of the control API, for the command line and for scripts."""

import ssl
from pathlib import Path
from typing import Any

import httpx


class ControlError(Exception):
    """The venue refused a call, or could not be reached. `status` is None for the latter."""

    def __init__(self, text: str, status: int | None = None) -> None:
        super().__init__(text)
        self.status = status


def trusting(ca_file: Path | None) -> ssl.SSLContext | None:
    """Trust the certificates in a PEM file, if one is given. Raises ControlError."""
    if ca_file is None:
        return None
    try:
        context = ssl.create_default_context(cafile=ca_file)
    except OSError as error:
        text = f"{ca_file} is not a PEM file of certificates ({error.strerror})"
        raise ControlError(text) from None
    context.verify_flags = ssl.VERIFY_X509_PARTIAL_CHAIN  # the venue's own certificate will do
    return context


class ControlClient:
    """Calls one venue's control API. `tls` says which certificates an https address may have."""

    def __init__(
        self,
        url: str,
        token: str | None = None,
        timeout_s: float | None = 120,
        tls: ssl.SSLContext | None = None,
    ) -> None:
        self.url = url
        headers = {"authorization": f"Bearer {token}"} if token else {}
        try:
            self._http = httpx.Client(
                base_url=url,
                headers=headers,
                timeout=timeout_s,
                trust_env=False,  # a proxy setting must not catch calls to this machine
                verify=tls or url.startswith("https"),  # loading the certificate store is slow
            )
        except (httpx.InvalidURL, UnicodeError):
            raise ControlError(f"{url} or its token is not valid in an HTTP request") from None
        address = self._http.base_url
        # The system would wrap a larger port around, and reach some other program.
        if address.scheme not in ("http", "https") or not 0 <= (address.port or 0) <= 65_535:
            self.close()
            raise ControlError(f"{url} is not an address such as http://127.0.0.1:8080")

    def call(self, method: str, path: str, body: object = None, **query: Any) -> Any:
        """The answer's JSON. Raises ControlError."""
        wanted = {name: value for name, value in query.items() if value is not None}
        try:
            response = self._http.request(method, path, json=body, params=wanted or None)
            answer = response.json()
        except (httpx.HTTPError, ValueError) as error:
            if "CERTIFICATE_VERIFY_FAILED" in str(error):
                text = f"{self.url} is not trusted; give its certificate with --ca-file: {error}"
                raise ControlError(text) from None
            raise ControlError(f"No venue answers at {self.url}: {error}") from None
        if response.is_error:
            detail = answer.get("detail") if isinstance(answer, dict) else None
            raise ControlError(str(detail or response.reason_phrase), response.status_code)
        return answer

    def close(self) -> None:
        self._http.close()
