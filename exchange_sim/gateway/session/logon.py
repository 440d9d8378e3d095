"""Why a connection's first message does not get it a session, in words that say what to mend."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime

from exchange_sim.fix.framing import MAX_SEQUENCE_NUMBER, whole_number
from exchange_sim.gateway.session.engine import MAX_CLOCK_SKEW_S
from exchange_sim.settings import passwords
from exchange_sim.settings.models import SessionSettings

_QUOTED_CHARACTERS = 64
_LISTED_SESSIONS = 10
_MAX_HEARTBEAT_S = 86_400
_SENDER = re.compile(rb"[\x01|]49=([\w.-]{1,64})[\x01|]")


@dataclass(frozen=True)
class LogonFailure:
    time: datetime
    peer: str
    comp_id: str  # as sent; empty if there was none
    reason: str


def printable(value: str) -> str:
    """A client's text, made short and safe for a terminal."""
    return "".join(c if c.isprintable() else "?" for c in value[:_QUOTED_CHARACTERS])


def sender_in(raw: bytes) -> str:
    """The SenderCompID of a garbled message, if one can be made out."""
    found = _SENDER.search(raw)
    return found[1].decode() if found else ""


def refusal(
    fields: dict[str, str], venue: str, sessions: Mapping[str, SessionSettings]
) -> str | None:
    """The first thing wrong with a would-be Logon. QuickFIX and the session check the rest."""
    if fields["35"] != "A":
        return _wrong("MsgType(35) of the first message", fields["35"], "A, a Logon")
    settings = sessions.get(fields.get("49", ""))
    if settings is None:
        known = ", ".join(list(sessions)[:_LISTED_SESSIONS]) or "none"
        more = ", ..." if len(sessions) > _LISTED_SESSIONS else ""
        return _wrong("SenderCompID(49)", fields.get("49"), f"one of {known}{more}")
    if fields.get("56") != venue:
        return _wrong("TargetCompID(56)", fields.get("56"), venue)
    if fields["8"] != settings.fix_version:
        return _wrong("BeginString(8)", fields["8"], settings.fix_version)
    for name, tag, most in (
        ("MsgSeqNum", "34", MAX_SEQUENCE_NUMBER),
        ("HeartBtInt", "108", _MAX_HEARTBEAT_S),
    ):
        number = whole_number(fields.get(tag))
        if number is None or number > most:
            return _wrong(f"{name}({tag})", fields.get(tag), f"a whole number up to {most}")
    return _wrong_password(fields, settings) or _wrong_clock(fields.get("52"))


def _wrong_password(fields: dict[str, str], settings: SessionSettings) -> str | None:
    if settings.password is None:
        return None
    sent = fields.get("554", fields.get("96"))
    if sent is None:
        return "no password, expected one in Password(554) or RawData(96)"
    if not passwords.matches(settings.password, sent.encode("latin-1")):
        return "wrong password, expected the one configured for this session"
    return None


def _wrong_clock(sending_time: str | None) -> str | None:
    now = datetime.now(UTC)
    try:
        sent = datetime.strptime((sending_time or "")[:17], "%Y%m%d-%H:%M:%S").replace(tzinfo=UTC)
        if abs((now - sent).total_seconds()) <= MAX_CLOCK_SKEW_S:
            return None
    except ValueError:
        pass
    expected = f"UTC within {MAX_CLOCK_SKEW_S} s of the venue's wall clock, {now:%Y%m%d-%H:%M:%S}"
    return _wrong("SendingTime(52)", sending_time, expected)


def _wrong(what: str, sent: str | None, expected: str) -> str:
    return f"{what} is {printable(sent) if sent else 'missing'}, expected {expected}"
