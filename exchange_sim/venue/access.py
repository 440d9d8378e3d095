"""TLS for the FIX port, and sessions' settings with no secret in them."""

import ssl
from typing import Any

from exchange_sim.settings import passwords
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.models import SessionSettings, TlsSettings


def tls_context(tls: TlsSettings) -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    try:
        context.load_cert_chain(tls.certificate, tls.key, password="")  # never prompt
    except OSError as error:
        text = f"{tls.certificate} and {tls.key} are not a PEM certificate and its unencrypted key"
        raise SettingsError(f"{text} ({error.strerror})", ("tls",)) from None
    return context


def stored_form(session: SessionSettings) -> dict[str, Any]:
    password = passwords.digest(session.password) if session.password else None
    return session.model_dump(mode="json") | {"password": password}
