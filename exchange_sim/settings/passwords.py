"""A session's password is plain text, or `sha256:SALT:DIGEST` so that no file need hold it."""

import hmac
import secrets
from hashlib import sha256

from pydantic import SecretStr

_SCHEME = "sha256:"


def digest(password: SecretStr) -> str:
    text = password.get_secret_value()
    return text if _is_digest(text) else _digest(secrets.token_hex(16), text.encode())


def matches(password: SecretStr, sent: bytes) -> bool:
    expected = password.get_secret_value()
    if _is_digest(expected):
        sent = _digest(expected.split(":")[1], sent).encode()
    return hmac.compare_digest(sent, expected.encode())


def _is_digest(text: str) -> bool:
    return text.startswith(_SCHEME) and text.count(":") == 2


def _digest(salt: str, password: bytes) -> str:
    return f"{_SCHEME}{salt}:{sha256(salt.encode() + password).hexdigest()}"
