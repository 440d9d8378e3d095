"""Why a connection's first message does not get it a session, in words that say what to mend."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime

from exchange_sim.fix.framing import MAX_SEQUENCE_NUMBER, whole_number
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.engine import MAX_CLOCK_SKEW_S
from exchange_sim.settings import passwords
from exchange_sim.settings.models import SessionSettings

_QUOTED_CHARACTERS = 64
_LISTED_SESSIONS = 10
_MAX_HEARTBEAT_S = 86_400
WRONG_PASSWORD = "wrong password, expected the one configured for this session"
_SENDER = re.compile(rb"[\x01|]49=([\w.-]{1,64})[\x01|]")


@dataclass(frozen=True)
class LogonFailure:
    """A connection that was turned away, and why."""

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


def logon_error(
    fields: dict[str, str], venue: str, sessions: Mapping[str, SessionSettings]
) -> str | None:
    """Every check at once, for sessions by CompID that all log on to `venue`."""
    settings = sessions.get(fields.get(Tag.SenderCompID, ""))
    if settings is None or fields.get(Tag.TargetCompID) != venue:
        return wrong_address(fields, comp_ids=list(sessions), targets=[venue] if settings else [])
    if reason := wrong_terms(fields, settings):
        return reason
    password = settings.password
    return (
        WRONG_PASSWORD
        if password and not passwords.matches(password, password_in(fields))
        else None
    )


def wrong_address(
    fields: dict[str, str], *, comp_ids: Sequence[str], targets: Sequence[str]
) -> str:
    """Why no session is for this message. `targets` are those open to its SenderCompID."""
    if reason := _wrong_type(fields):
        return reason
    if targets:
        return _wrong("TargetCompID(56)", fields.get(Tag.TargetCompID), " or ".join(targets))
    known = ", ".join(comp_ids[:_LISTED_SESSIONS]) or "none"
    more = ", ..." if len(comp_ids) > _LISTED_SESSIONS else ""
    return _wrong("SenderCompID(49)", fields.get(Tag.SenderCompID), f"one of {known}{more}")


def wrong_terms(fields: dict[str, str], settings: SessionSettings) -> str | None:
    """The first thing wrong with a Logon, short of its password and what QuickFIX checks."""
    if reason := _wrong_type(fields):
        return reason
    if fields[Tag.BeginString] != settings.fix_version:
        return _wrong("BeginString(8)", fields[Tag.BeginString], settings.fix_version)
    for name, tag, most in (
        ("MsgSeqNum", Tag.MsgSeqNum, MAX_SEQUENCE_NUMBER),
        ("HeartBtInt", Tag.HeartBtInt, _MAX_HEARTBEAT_S),
    ):
        number = whole_number(fields.get(tag))
        if number is None or number > most:
            return _wrong(f"{name}({tag})", fields.get(tag), f"a whole number up to {most}")
    if settings.password and Tag.Password not in fields and Tag.RawData not in fields:
        return "no password, expected one in Password(554) or RawData(96)"
    return _wrong_clock(fields.get(Tag.SendingTime))


def password_in(fields: dict[str, str]) -> bytes:
    return fields.get(Tag.Password, fields.get(Tag.RawData, "")).encode("latin-1")


def _wrong_type(fields: dict[str, str]) -> str | None:
    if fields[Tag.MsgType] == MsgType.Logon:
        return None
    return _wrong("MsgType(35) of the first message", fields[Tag.MsgType], "A, a Logon")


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
