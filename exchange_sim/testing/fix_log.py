"""The venue's FIX log as a test reads it, matched as a script's steps match messages."""

import os
import re
import time
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from exchange_sim.control.client import ControlClient
from exchange_sim.fix import dictionary
from exchange_sim.fix.dialects import Translation
from exchange_sim.fix.dictionary import SESSION_TYPES
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.reports.results import Message, printable, transcript_line
from exchange_sim.scripts.client import Received, wire_text
from exchange_sim.scripts.fields import Term, as_text, filled_in, read_terms
from exchange_sim.scripts.matching import Row, compare, differences, in_our_terms
from exchange_sim.scripts.message_kinds import MessageKind, read_kind
from exchange_sim.scripts.session_rejects import explain_reject
from exchange_sim.scripts.tree import Items, Node, Pairs, Text, on_line
from exchange_sim.settings.dialect_file import load_dialect
from exchange_sim.settings.errors import SettingsError

Direction = Literal["in", "out"]

_POLL_S = 0.01
_DOLLAR = re.compile(r"\$([A-Za-z_]\w*)?", re.ASCII)


@dataclass(frozen=True)
class FixMessage:
    """A message of the log. `message["ClOrdID"]` and `message[11]` give a field's text."""

    id: int
    session: str
    direction: Direction  # "in" is from the client to the venue
    received: Received

    @property
    def msg_type(self) -> str:
        return self.received.get(Tag.MsgType) or ""

    @property
    def name(self) -> str:
        return self.entry.name

    @property
    def text(self) -> str:
        return self.entry.text

    @property
    def entry(self) -> Message:
        way: Literal["to_venue", "from_venue"] = (
            "to_venue" if self.direction == "in" else "from_venue"
        )
        return Message(self.session, way, self.received.raw)

    def get(self, field: int | str, default: str | None = None) -> str | None:
        tag = int(field) if str(field).isdigit() else dictionary.tag_of(str(field))
        if tag is None:
            raise KeyError(f"{field} is not the name of a FIX field")
        value = self.received.get(tag)
        return default if value is None else as_text(value)

    def __getitem__(self, field: int | str) -> str:
        value = self.get(field)
        if value is None:
            raise KeyError(f"{self.name} has no {field}")
        return value

    def __contains__(self, field: int | str) -> bool:
        return self.get(field) is not None

    def __repr__(self) -> str:
        return f"<{transcript_line(self.entry)}>"


@dataclass(frozen=True)
class Wanted:
    """Which messages a call is about."""

    session: str | None
    kind: MessageKind | None
    direction: Direction | None
    terms: list[Term]

    def includes(self, message: FixMessage) -> bool:
        """Whatever its fields."""
        return (
            self.session in (None, message.session)
            and self.direction in (None, message.direction)
            and (self.kind is None or self.kind.includes(message.received))
        )


class FixLog:
    """Remembers which messages a test has expected, so that each answers one expectation."""

    def __init__(self, control: ControlClient) -> None:
        self._control = control
        self._messages: list[FixMessage] = []
        self._taken: set[int] = set()
        self._captures: dict[str, str] = {}
        self._translations: dict[str, Translation | None] = {}

    def wanted(
        self,
        session: str | None,
        message: str | None,
        direction: Direction | None,
        fields: Mapping[str, object],
    ) -> Wanted:
        """Raises ValueError for a name that means nothing, so that a typing slip cannot pass."""
        if direction not in (None, "in", "out"):
            raise ValueError(f"direction is 'in' or 'out', not {direction!r}")
        try:
            kind = read_kind(message, self._node(message), reports=True) if message else None
            terms = read_terms(self._node(fields), set(self._captures), sending=False)
        except SettingsError as error:
            raise ValueError(error.problem) from None
        if direction is None and kind and kind.msg_type in SESSION_TYPES - {MsgType.Reject}:
            direction = "in"  # both sides send these, and the test is about the client
        return Wanted(session, kind, direction, terms)

    def matching(self, wanted: Wanted) -> list[FixMessage]:
        self._read()
        return [
            each for each in self._messages if wanted.includes(each) and self._fits(wanted, each)
        ]

    def expect(self, wanted: Wanted, timeout_s: float) -> FixMessage:
        __tracebackhide__ = True
        assert wanted.kind
        for _ in self._polls(timeout_s):
            candidates = self._untaken(wanted)
            if found := next((each for each in candidates if self._fits(wanted, each)), None):
                self._rows(wanted, found, self._captures)
                self._taken.add(found.id)
                return found
        about = f"Expected {wanted.kind.name} on {wanted.session} within {timeout_s:g} s"
        if not candidates:
            raise AssertionError(
                printable("\n".join([f"{about}, but none came", *self._hints(wanted)]))
            )
        nearest = max(
            candidates, key=lambda each: sum(r.agrees for r in self._rows(wanted, each, {}))
        )
        failure = differences(self._rows(wanted, nearest, {}))
        raise AssertionError(printable(f"{about}; {failure}\nReceived {nearest.received}"))

    def expect_nothing(self, wanted: Wanted, timeout_s: float) -> None:
        """Without a kind, this is about the client's requests, its Rejects and its Logouts."""
        __tracebackhide__ = True
        routine = () if wanted.kind else SESSION_TYPES - {MsgType.Reject, MsgType.Logout}
        for _ in self._polls(timeout_s):
            for each in self._untaken(wanted):
                if each.msg_type not in routine and self._fits(wanted, each):
                    what = f"no {wanted.kind.name}" if wanted.kind else "nothing more"
                    failure = f"Expected {what} on {wanted.session}, but got {each.received}"
                    raise AssertionError(printable(failure))

    def unexpected_rejects(self) -> list[str]:
        self._read()
        return [
            printable(explain_reject(each.entry, [m.entry for m in self._messages[:at]]))
            for at, each in enumerate(self._messages)
            if each.msg_type == MsgType.Reject and each.id not in self._taken
        ]

    def transcript(self, most: int) -> str:
        self._read()
        lines = [printable(transcript_line(each.entry)) for each in self._messages[-most:]]
        left_out = len(self._messages) - len(lines)
        return "\n".join(
            [f"({left_out:,} earlier messages are left out)", *lines] if left_out else lines
        )

    def _polls(self, timeout_s: float) -> Iterator[None]:
        """The last reading is made after the time is up."""
        deadline_s = time.monotonic() + timeout_s
        while True:
            is_last = time.monotonic() >= deadline_s
            self._read()
            yield
            if is_last:
                return
            time.sleep(_POLL_S)

    def _untaken(self, wanted: Wanted) -> list[FixMessage]:
        return [m for m in self._messages if m.id not in self._taken and wanted.includes(m)]

    def _fits(self, wanted: Wanted, message: FixMessage) -> bool:
        return all(row.agrees for row in self._rows(wanted, message, {}))

    def _rows(self, wanted: Wanted, message: FixMessage, captures: dict[str, str]) -> list[Row]:
        def value_of(term: Term) -> str:
            return filled_in(term.text, self._captures)

        terms = in_our_terms(wanted.terms, self._translation(message.session))
        return list(compare(terms, message.received.fields, value_of, captures))

    def _hints(self, wanted: Wanted) -> list[str]:
        own = [each for each in self._messages if each.session == wanted.session]
        if not own:
            return [f"{wanted.session} has not logged on"]
        return [
            "The session's last messages:",
            *(f"  {transcript_line(m.entry)}" for m in own[-3:]),
        ]

    def _read(self) -> None:
        last_id = self._messages[-1].id if self._messages else -1
        new: list[Any] = []
        query: dict[str, Any] = {"fields": True, "limit": 1}  # nearly always, nothing is new
        while True:
            page = self._control.call("GET", "/api/messages", None, **query)
            unseen = [each for each in page["messages"] if each["id"] > last_id]
            new += unseen
            if page["next"] is None or len(unseen) < len(page["messages"]):
                break
            query |= {"cursor": page["next"], "limit": min(query["limit"] * 8, 500)}
        self._messages += map(self._message, reversed(new))

    def _message(self, shape: Any) -> FixMessage:
        raw = wire_text(shape["fields"])
        translation = self._translation(shape["session"])
        received = Received("message", raw, translation.text_to_ours(raw) if translation else "")
        return FixMessage(shape["id"], shape["session"], shape["direction"], received)

    def _translation(self, session: str) -> Translation | None:
        if session not in self._translations:
            sessions = self._control.call("GET", "/api/sessions")["sessions"]
            path = next((each["dialect"] for each in sessions if each["name"] == session), "")
            is_file = os.path.isabs(path) and os.path.isfile(path)
            self._translations[session] = load_dialect(Path(path)) if is_file else None
        return self._translations[session]

    def _node(self, value: object) -> Node:
        """A Python value as a script would write it. A `$` is itself unless it names a capture."""
        if isinstance(value, Mapping):
            pairs = {on_line(Text(key), 0): self._node(each) for key, each in value.items()}
            return on_line(Pairs(pairs), 0)
        if isinstance(value, list | tuple):
            return on_line(Items(map(self._node, value)), 0)
        if isinstance(value, bool):
            return on_line(Text("Y" if value else "N"), 0)
        text = "<absent>" if value is None else str(value)
        escaped = _DOLLAR.sub(lambda m: m[0] if m[1] in self._captures else f"${m[0]}", text)
        return on_line(Text(escaped), 0)
