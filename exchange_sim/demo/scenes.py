"""Divide a played script's messages among the scenes that its comments mark."""

import re
from bisect import bisect
from dataclasses import dataclass, field
from pathlib import Path

from exchange_sim.reports.results import Message, Note
from exchange_sim.scripts.market_steps import VIOLATION_NOTE

DAY = Path(__file__).with_name("day.yaml")
ROUTING = Path(__file__).with_name("routing.yaml")

_HEADING = re.compile(r"^ *## (.+)\n((?: *# .+\n)+)", re.MULTILINE)
_STEP = re.compile(r"([0-9]+): ")  # a transcript notes each step with its line


@dataclass
class Scene:
    """A titled part of a script, with the rule that it shows and what happened in it."""

    line: int
    title: str
    rule: str
    messages: list[Message] = field(default_factory=list)
    violations: list[str] = field(default_factory=list)


def scenes_played(script: Path, transcript: list[Note | Message]) -> list[Scene]:
    """Up to the one in which the script ended. The first scene also has the logons."""
    text = script.read_text("utf-8")
    scenes = [
        Scene(text.count("\n", 0, found.start()) + 1, found[1], _prose(found[2]))
        for found in _HEADING.finditer(text)
    ]
    reached = 0
    for entry in transcript:
        if isinstance(entry, Message):
            scenes[reached].messages.append(entry)
        elif entry.text.startswith(VIOLATION_NOTE):
            scenes[reached].violations.append(entry.text)
        elif step := _STEP.match(entry.text):
            reached = bisect(scenes, int(step[1]), key=lambda scene: scene.line) - 1
    return scenes[: reached + 1]


def _prose(comments: str) -> str:
    return " ".join(line.strip().removeprefix("# ") for line in comments.splitlines())
