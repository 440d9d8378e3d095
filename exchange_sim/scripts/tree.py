"""YAML as text, lists and mappings that know their lines. Nothing is read as a number or a time."""

import re
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from exchange_sim.settings.errors import Key, SettingsError, first_error

Model = TypeVar("Model", bound=BaseModel)

_MAX_DEPTH = 20
_MAX_VALUES = 1_000_000  # with aliases spelt out
_MAX_CHARACTERS = 64_000_000
_CRAMPED = re.compile(r"(\w{1,60}):([{\[])")
_THREE_DIGITS = re.compile(r"[0-9]{3}\b")
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Text(str):
    """A value, or a key."""

    line: int
    touches_last = False  # only a comma lies between it and the value before it


class Items(list["Node"]):
    """A list."""

    line: int


class Pairs(dict[Text, "Node"]):
    """A mapping."""

    line: int


Node = Text | Items | Pairs
Kind = TypeVar("Kind", Text, Items, Pairs)


def on_line(node: Kind, line: int) -> Kind:
    node.line = line
    return node


def mistake(node: Node, problem: str) -> SettingsError:
    return SettingsError(problem, line=node.line)


def unknown(node: Node, what: str, word: str, valid: Iterable[str]) -> SettingsError:
    by_case = {each.lower(): each for each in valid}
    nearest = get_close_matches(word[:80].lower(), by_case, n=1, cutoff=0)
    hint = f"; the nearest is {by_case[nearest[0]]}" if nearest else ""
    return mistake(node, f"unknown {what} {word[:80]!r}{hint}")


def text_of(node: Node, what: str) -> Text:
    if not isinstance(node, Text):
        raise mistake(node, f"{what} takes one value, not a list or a mapping")
    if not node:
        raise mistake(node, f"{what} has no value")
    return node


def pairs_of(node: Node, what: str) -> Pairs:
    if node == "":
        return on_line(Pairs(), node.line)
    if not isinstance(node, Pairs):
        raise mistake(node, f"{what} takes a mapping, as in {{name: value, name: value}}")
    return node


def line_of(node: Node, key: Key) -> int:
    """The line of the value that `key` leads to, or of the nearest one on the way."""
    line = node.line
    for part in key:
        if isinstance(node, Pairs) and part in node:
            line, node = next((name.line, node[name]) for name in node if name == part)
        elif isinstance(node, Items) and isinstance(part, int) and part < len(node):
            node = node[part]
            line = node.line
    return line


def validated(model: type[Model], node: Pairs, **more: object) -> Model:
    try:
        return model.model_validate({str(key): node[key] for key in node} | more)
    except ValidationError as failure:
        error = first_error(failure, model)
        cause = error.problem.replace("a table", "a mapping").replace(" in quotes", "")
        raise SettingsError(cause, error.key, line=line_of(node, error.key)) from None


def read_tree(text: str) -> Node:
    text = text.replace("\u00a0", " ").replace("\u202f", " ")  # pasted from a page or a document
    try:
        return _Builder(yaml.parse(text, _LOADER)).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        source = "".join(text.split("\n")[line - 1 : line]) if line else ""
        if re.match(" *\t", source):
            raise SettingsError("is indented with a tab; YAML needs spaces", line=line) from None
        if cramped := _CRAMPED.search(source):
            advice = f"YAML needs a space after the colon: write {cramped[1]}: {cramped[2]}"
            raise SettingsError(advice, line=line) from None
        began = f" ({error.context} on line {m.line + 1})" if (m := error.context_mark) else ""
        raise SettingsError(f"is not valid YAML: {error.problem}{began}", line=line) from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        raise SettingsError("holds a control character; write SOH as |", line=line) from None


class _Builder:
    def __init__(self, events: Iterator[yaml.Event]) -> None:
        self._events = events
        self._anchors: dict[str, tuple[Node, int, int]] = {}  # with its values and characters
        self._values = self._characters = 0
        self._last_end: tuple[int, int] | None = None  # the line and column, of a bare number

    def document(self) -> Node:
        starts = (event for event in self._events if isinstance(event, yaml.DocumentStartEvent))
        if next(starts, None) is None:
            raise SettingsError("is empty")
        root = self._node(next(self._events), 0)
        if second := next(starts, None):
            raise SettingsError("holds a second document; give it its own file", line=_line(second))
        return root

    def _node(self, event: yaml.Event, depth: int) -> Node:
        assert isinstance(event, yaml.NodeEvent)
        line, values, characters = _line(event), self._values, self._characters
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise SettingsError(f"*{event.anchor} has no whole anchor before it", line=line)
            node, values, characters = self._anchors[event.anchor]
            self._count(values, characters, line)
            return node
        if depth > _MAX_DEPTH:
            raise SettingsError(f"is nested more than {_MAX_DEPTH} deep", line=line)
        if getattr(event, "tag", None):
            raise SettingsError("a value that starts with ! needs quotes", line=line)
        if isinstance(event, yaml.ScalarEvent):
            node = self._text(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = on_line(Items(self._children(depth)), line)
        else:
            node = on_line(_paired(self._children(depth)), line)
        self._count(1, len(node), line)
        if event.anchor:
            size = (self._values - values, self._characters - characters)
            self._anchors[event.anchor] = (node, *size)
        return node

    def _text(self, event: yaml.ScalarEvent) -> Text:
        text, start, end = (
            on_line(Text(event.value), _line(event)),
            event.start_mark,
            event.end_mark,
        )
        if start and end and not event.style:
            text.touches_last = self._last_end == (start.line, start.column - 1)
            if text:
                self._last_end = (end.line, end.column) if text[-1].isdigit() else None
        return text

    def _children(self, depth: int) -> Iterator[Node]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield self._node(event, depth + 1)

    def _count(self, values: int, characters: int, line: int) -> None:
        self._values += values
        self._characters += characters
        if self._values > _MAX_VALUES or self._characters > _MAX_CHARACTERS:
            limit = f"{_MAX_VALUES:,} values or {_MAX_CHARACTERS:,} characters"
            raise SettingsError(f"is over the limit of {limit}, aliases included", line=line)


def _paired(nodes: Iterator[Node]) -> Pairs:
    pairs = Pairs()
    for node in nodes:
        key, value = text_of(node, "a key"), next(nodes)
        last_key = next(reversed(pairs), None)
        if last_key and value == "" and (number := _joined(pairs[last_key], key)):
            pairs[last_key] = number
        elif key in pairs:
            raise mistake(key, f"{key[:80]} is given twice")
        else:
            pairs[key] = value
    return pairs


def with_grouped_digits(items: Items) -> list[Node]:
    """YAML reads `[1,000 at 10.00]` as two items."""
    whole: list[Node] = []
    for item in items:
        if whole and " at " not in whole[-1] and (number := _joined(whole[-1], item)):
            whole[-1] = number
        else:
            whole.append(item)
    return whole


def _joined(first: Node, second: Node) -> Text | None:
    """One number again, if YAML has split it at a comma that only groups its digits."""
    if not (isinstance(first, Text) and isinstance(second, Text) and second.touches_last):
        return None
    if not (re.fullmatch("[0-9]+", first) and _THREE_DIGITS.match(second)):
        return None
    return on_line(Text(first + second), first.line)


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1
