"""Checks passwords. A stored digest is slow on purpose, so it is checked on another thread."""

import asyncio
import hmac
import secrets
from concurrent.futures import ThreadPoolExecutor

from pydantic import SecretStr

from exchange_sim.settings import passwords

_VERDICTS_KEPT = 4_096


class PasswordChecks:
    """One check runs at a time, so a flood of guesses takes one core at most."""

    def __init__(self) -> None:
        self._thread: ThreadPoolExecutor | None = None
        self._key = secrets.token_bytes(32)
        self._verdicts: dict[bytes, bool] = {}  # oldest first

    def verdict(self, password: SecretStr, sent: bytes) -> bool | None:
        """Whether `sent` is right, or None if `begin` must work that out first."""
        if not passwords.is_slow(password):
            return passwords.matches(password, sent)
        return self._verdicts.get(self._fingerprint(password, sent))

    def begin(self, password: SecretStr, sent: bytes) -> asyncio.Future[None]:
        self._thread = self._thread or ThreadPoolExecutor(1, thread_name_prefix="passwords")
        return asyncio.wrap_future(self._thread.submit(self._check, password, sent))

    def close(self) -> None:
        if self._thread:
            self._thread.shutdown(wait=False, cancel_futures=True)
            self._thread = None

    def _check(self, password: SecretStr, sent: bytes) -> None:
        fingerprint = self._fingerprint(password, sent)
        if fingerprint not in self._verdicts:
            self._verdicts[fingerprint] = passwords.matches(password, sent)
        if len(self._verdicts) > _VERDICTS_KEPT:
            del self._verdicts[next(iter(self._verdicts))]

    def _fingerprint(self, password: SecretStr, sent: bytes) -> bytes:
        return hmac.digest(self._key, password.get_secret_value().encode() + sent, "sha256")
