"""Answers about FIX sessions and their messages."""

import datetime as dt

from msgspec import UNSET, UnsetType, field

from exchange_sim.control.shapes.base import Shape


class LogonFailure(Shape, frozen=True):
    """A connection that got no session, and why. `comp_id` is as the client sent it."""

    time: dt.datetime
    peer: str
    comp_id: str
    reason: str


class PendingFault(Shape, frozen=True, omit_defaults=True):
    """What is left of a fault. The keys after `seconds` are there only if they were given."""

    kind: str
    count: int
    seconds: float | None
    skip: int = 0
    match: dict[str, str] = field(default_factory=dict)
    text: str | None = None
    ord_rej_reason: int | None = None
    reason: int | None = None


class SessionTerms(Shape, frozen=True):
    """The settings of a session or a template, without its password."""

    name: str
    comp_id: str
    target: str
    marketplace: str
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
    unknown_tags: str
    reset_at: dt.time | None
    made_from: str | None
    max_sessions: int | None


class Session(SessionTerms, frozen=True):
    """A session's settings and its state."""

    logged_on: bool
    peer: str | None
    next_in: int
    next_out: int
    messages_in: int
    messages_out: int
    last_logon_failure: LogonFailure | None
    faults: list[PendingFault]


class SessionList(Shape, frozen=True):
    """Every session, and the latest logons that failed, newest first.

    `dialects` are those that a new session may have.
    """

    sessions: list[Session]
    logon_failures: list[LogonFailure]
    templates: list[SessionTerms]
    dialects: list[str]


class MessageField(Shape, frozen=True):
    """One field of a message. `meaning` is the name of its value, if that has one."""

    tag: int
    name: str | None
    value: str
    meaning: str | None


class Message(Shape, frozen=True):
    """A FIX message, with | for SOH and passwords masked. `time` is the wall clock's, in UTC.

    In a session with a dialect file, `translated` has the same fields in the venue's own tags.
    """

    id: int
    time: str
    session: str
    direction: str
    msg_type: str
    name: str | None
    text: str
    translated: str | UnsetType = UNSET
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
