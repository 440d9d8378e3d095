"""What scripts and certification both produce. The writers know nothing else."""

import re
from collections import Counter
from dataclasses import dataclass, field
from typing import Literal

from exchange_sim.fix.explain import ExplainedField, explain

Verdict = Literal["passed", "failed", "error", "skipped"]
VERDICTS: tuple[Verdict, ...] = ("passed", "failed", "error", "skipped")

# Controls other than tab and newline, lone surrogates, and what XML 1.0 forbids.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Note:
    """A line of the transcript that is not a message, such as `clock: 15:50`."""

    text: str


@dataclass(frozen=True)
class Message:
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
        return next((f.meaning or f.value for f in self.fields if f.tag == 35), "Unreadable")

    @property
    def text(self) -> str:
        """With `|` between fields, and passwords masked."""
        return "".join(f"{f.tag}={f.value}|" for f in self.fields) or self.raw[:200]


@dataclass
class Result:
    name: str
    group: str
    verdict: Verdict
    description: str = ""
    rule: str = ""
    explanation: str = ""  # why it did not pass; the first line stands alone
    duration_s: float = 0.0
    transcript: list[Note | Message] = field(default_factory=list)


@dataclass
class Report:
    title: str
    results: list[Result]
    facts: dict[str, str] = field(default_factory=dict)  # such as rulebook, seed and version
    notice: str = ""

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


def printable(text: str) -> str:
    """Text that is safe in XML, in HTML and on a terminal: controls are spelt out."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def transcript_line(entry: Note | Message) -> str:
    if isinstance(entry, Note):
        return f"# {entry.text}"
    return f"{entry.session} {'->' if entry.direction == 'to_venue' else '<-'} {entry.text}"
