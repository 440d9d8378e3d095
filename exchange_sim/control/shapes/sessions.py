"""Answers about FIX sessions and their messages."""

import datetime as dt

from msgspec import UNSET, UnsetType

from exchange_sim.control.shapes.base import Shape


class LogonFailure(Shape, frozen=True):
    """A connection that got no session, and why. `comp_id` is as the client sent it."""

    time: dt.datetime
    peer: str
    comp_id: str
    reason: str


class PendingFault(Shape, frozen=True):
    """What is left of a fault."""

    kind: str
    count: int
    seconds: float | None


class Session(Shape, frozen=True):
    """A session's settings, without its password, and its state."""

    comp_id: str
    broker: int
    fix_version: str
    role: str
    dialect: str
    broadcasts: bool
    reset_on_logon: bool
    cancel_on_disconnect: bool
    rate_limit: int | None
    drop_copy: str
    has_password: bool
    logged_on: bool
    peer: str | None
    next_in: int
    next_out: int
    messages_in: int
    messages_out: int
    last_logon_failure: LogonFailure | None
    faults: list[PendingFault]


class SessionList(Shape, frozen=True):
    """Every session, and the latest logons that failed, newest first."""

    sessions: list[Session]
    logon_failures: list[LogonFailure]


class MessageField(Shape, frozen=True):
    """One field of a message. `meaning` is the name of its value, if that has one."""

    tag: int
    name: str | None
    value: str
    meaning: str | None


class Message(Shape, frozen=True):
    """A FIX message, with | for SOH and passwords masked. `time` is the wall clock's, in UTC."""

    id: int
    time: str
    session: str
    direction: str
    msg_type: str
    name: str | None
    text: str
    fields: list[MessageField] | UnsetType = UNSET


class MessagePage(Shape, frozen=True):
    """Messages, newest first. `next` is the cursor of the following page."""

    messages: list[Message]
    next: int | None


class FieldDefinition(Shape, frozen=True):
    """A tag's name, and the names of its values."""

    tag: int
    name: str
    values: dict[str, str]


class FieldList(Shape, frozen=True):
    """Every tag that has a name."""

    fields: list[FieldDefinition]
