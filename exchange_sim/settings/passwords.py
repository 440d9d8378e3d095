"""A session's password is plain text, or a digest so that no file need hold it.

New digests are `scrypt:SALT:DIGEST`. The older `sha256:SALT:DIGEST` is still read.
"""

import hmac
import re
import secrets
from functools import lru_cache
from hashlib import scrypt, sha256

from pydantic import SecretStr

_SCRYPT = re.compile(r"scrypt:(?P<salt>[0-9a-f]{32}):[0-9a-f]{64}")
_SHA256 = re.compile(r"sha256:(?P<salt>[^:]*):[^:]*")


@lru_cache(maxsize=256)  # the sessions of a template share one password
def digest(password: SecretStr) -> str:
    """The form to store. It takes a moment to work out, on purpose."""
    text = password.get_secret_value()
    if _SCRYPT.fullmatch(text) or _SHA256.fullmatch(text):
        return text
    return _scrypt(secrets.token_hex(16), text.encode())


def is_slow(password: SecretStr) -> bool:
    """Whether `matches` takes long enough that it must not run on the venue's thread."""
    return bool(_SCRYPT.fullmatch(password.get_secret_value()))


def matches(password: SecretStr, sent: bytes) -> bool:
    expected = password.get_secret_value()
    if stored := _SCRYPT.fullmatch(expected):
        sent = _scrypt(stored["salt"], sent).encode()
    elif stored := _SHA256.fullmatch(expected):
        salt = stored["salt"]
        sent = f"sha256:{salt}:{sha256(salt.encode() + sent).hexdigest()}".encode()
    return hmac.compare_digest(sent, expected.encode())


def _scrypt(salt: str, password: bytes) -> str:
    key = scrypt(password, salt=bytes.fromhex(salt), n=2**14, r=8, p=1, dklen=32)
    return f"scrypt:{salt}:{key.hex()}"
