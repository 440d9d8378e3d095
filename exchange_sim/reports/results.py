"""What scripts and certification both produce. The writers know nothing else."""

import json
import re
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from hashlib import sha256
from typing import Literal

from exchange_sim.fix.explain import ExplainedField, explain
from exchange_sim.fix.tags import Tag

Verdict = Literal["passed", "failed", "error", "skipped"]
VERDICTS: tuple[Verdict, ...] = ("passed", "failed", "error", "skipped")

Setting = int | str | None  # a switch is an int too

_MSG_TYPE = int(Tag.MsgType)
# Controls other than tab and newline, lone surrogates, and what XML 1.0 forbids.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Note:
    """A line of the transcript that is not a message, such as `clock: 15:50`."""

    text: str


@dataclass(frozen=True)
class Message:
    """A FIX message of the transcript."""

    session: str
    direction: Literal["to_venue", "from_venue"]
    raw: str  # the wire's bytes as Latin-1; writers show it only through `fields` and `text`

    @property
    def fields(self) -> list[ExplainedField]:
        try:
            return explain(self.raw.encode("latin-1").decode())
        except UnicodeError:  # not UTF-8
            return explain(self.raw)

    @property
    def name(self) -> str:
        return next((f.meaning or f.value for f in self.fields if f.tag == _MSG_TYPE), "Unreadable")

    @cached_property
    def text(self) -> str:
        """With `|` between fields, and passwords masked."""
        return "".join(f"{f.tag}={f.value}|" for f in self.fields) or self.raw[:200]


@dataclass
class Result:
    """The verdict on one script or case."""

    name: str
    group: str
    verdict: Verdict
    description: str = ""
    rule: str = ""
    explanation: str = ""  # why it did not pass; the first line stands alone
    duration_s: float = 0.0
    transcript: list[Note | Message] = field(default_factory=list)
    title: str = ""

    @property
    def went_wrong(self) -> bool:
        return self.verdict in ("failed", "error")


@dataclass(frozen=True)
class Override:
    """A rule that the venue had otherwise than the bundled rulebook has it."""

    name: str
    value: Setting
    bundled: Setting

    def __str__(self) -> str:
        return f"{self.name} = {json.dumps(self.value)} (bundled: {json.dumps(self.bundled)})"


@dataclass(frozen=True)
class Omission:
    """Cases or features that were not tested, and why."""

    names: list[str]
    why: str
    narrows: bool = False  # it makes a pass a pass in part


@dataclass
class Report:
    """Results, with what a reader must know of how they were got."""

    title: str
    results: list[Result]
    facts: dict[str, str] = field(default_factory=dict)  # such as rulebook, seed and version
    notice: str = ""
    overrides: list[Override] = field(default_factory=list)
    omissions: list[Omission] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    signed_by: tuple[str, ...] = ()  # the roles in a sign-off block, if it has one

    @property
    def counts(self) -> dict[Verdict, int]:
        found = Counter(result.verdict for result in self.results)
        return {verdict: found[verdict] for verdict in VERDICTS}

    @property
    def groups(self) -> dict[str, list[Result]]:
        groups: dict[str, list[Result]] = {}
        for result in self.results:
            groups.setdefault(result.group, []).append(result)
        return groups

    @property
    def groups_without_failures(self) -> dict[str, list[Result]]:
        return Report(self.title, [each for each in self.results if not each.went_wrong]).groups


def digest_of(results: list[Result]) -> str:
    """Over each transcript's notes and messages as the JSON report gives them, one to a line."""
    digest = sha256()
    for result in results:
        for entry in result.transcript:
            digest.update(f"{entry.text}\n".encode(errors="replace"))
    return f"sha256:{digest.hexdigest()}"


def printable(text: str) -> str:
    """Text that is safe in XML, in HTML and on a terminal: controls are spelt out."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def transcript_line(entry: Note | Message) -> str:
    if isinstance(entry, Note):
        return f"# {entry.text}"
    return f"{entry.session} {'->' if entry.direction == 'to_venue' else '<-'} {entry.text}"
