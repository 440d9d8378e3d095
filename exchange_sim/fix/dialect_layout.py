"""What a dictionary in QuickFIX's XML format allows in each message."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element


class DictionaryError(ValueError):
    """The file is not a FIX dictionary. The text says why."""


@dataclass(frozen=True)
class MessageLayout:
    """The tags of one message's body, with its components and groups spelt out."""

    tags: frozenset[str]
    required: frozenset[str]
    in_groups: frozenset[str]


@dataclass(frozen=True, eq=False)
class Layout:
    """A whole dictionary, by tag and by message type."""

    fix_version: str
    names: Mapping[str, str]
    types: Mapping[str, str]
    values: Mapping[str, frozenset[str]]  # only of the fields that list theirs
    envelope: frozenset[str]  # the header and the trailer
    messages: Mapping[str, MessageLayout]
    group_sizes: frozenset[str]  # the tags that say how many entries a group has


class _Member(NamedTuple):
    tag: str
    required: bool
    in_group: bool


def read_layout(path: Path) -> Layout:
    """Raises DictionaryError."""
    try:
        return _Parser(ElementTree.parse(path).getroot()).layout()
    except OSError as error:
        raise DictionaryError(f"cannot be read: {error.strerror}") from None
    except KeyError as error:
        raise DictionaryError(f"has an element with no {error} attribute") from None
    except (ElementTree.ParseError, LookupError) as error:
        raise DictionaryError(f"is not valid XML: {error}") from None
    except RecursionError:
        raise DictionaryError("has a component that contains itself") from None


class _Parser:
    def __init__(self, root: Element) -> None:
        if root.tag != "fix":
            raise DictionaryError("is not in QuickFIX's format: its root element must be <fix>")
        self._root = root
        self._fields = {each.attrib["number"]: each for each in root.iterfind("fields/*")}
        self._tags = {each.attrib["name"]: tag for tag, each in self._fields.items()}
        self._components = {each.attrib["name"]: each for each in root.iterfind("components/*")}

    def layout(self) -> Layout:
        root, fields = self._root, self._fields
        envelope = (*root.iterfind("header"), *root.iterfind("trailer"))
        return Layout(
            fix_version=f"FIX.{root.attrib['major']}.{root.attrib['minor']}",
            names={tag: name for name, tag in self._tags.items()},
            types={tag: field.attrib["type"] for tag, field in fields.items()},
            values={
                tag: frozenset(value.attrib["enum"] for value in field)
                for tag, field in fields.items()
                if len(field)
            },
            envelope=frozenset(tag for part in envelope for tag in self._message(part).tags),
            messages={
                message.attrib["msgtype"]: self._message(message)
                for message in root.iterfind("messages/*")
            },
            group_sizes=frozenset(
                self._tags.get(group.attrib["name"], "") for group in root.iter("group")
            ),
        )

    def _message(self, element: Element) -> MessageLayout:
        members = list(self._members(element, required=True, in_group=False))
        return MessageLayout(
            tags=frozenset(each.tag for each in members),
            required=frozenset(each.tag for each in members if each.required),
            in_groups=frozenset(each.tag for each in members if each.in_group),
        )

    def _members(self, parent: Element, *, required: bool, in_group: bool) -> Iterator[_Member]:
        for child in parent:
            name = child.attrib["name"]
            is_required = required and child.get("required") == "Y"
            if name not in (self._components if child.tag == "component" else self._tags):
                raise DictionaryError(f"uses the {child.tag} {name}, which it does not define")
            if child.tag == "component":
                component = self._components[name]
                yield from self._members(component, required=is_required, in_group=in_group)
            else:
                yield _Member(self._tags[name], required=is_required, in_group=in_group)
                yield from self._members(child, required=False, in_group=True)
