"""Write fix_specs/ from the tables in tools/dictionaries/: `make dictionaries`."""

import re
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from exchange_sim.fix.custom_tags import CUSTOM_TAGS
from exchange_sim.fix.dictionary import SESSION_TYPES
from exchange_sim.fix.standard_names import standard_fields
from exchange_sim.resources import dictionary_path

VERSIONS = {"FIX.4.2": "fix42", "FIX.4.4": "fix44"}
PREAMBLE = """<?xml version="1.0" encoding="UTF-8"?>
<!-- exchange-sim's {} dictionary. It is not TMX's specification.
     Written by `make dictionaries`: change tools/dictionaries/, not this file. -->
"""
_WORD = re.compile(r"(\w+)(!?)(\(?)|\)")


def _load(name: str) -> dict[str, Any]:
    return tomllib.loads((Path(__file__).parent / "dictionaries" / f"{name}.toml").read_text())


def _pairs(text: str) -> dict[str, str]:
    return {code: name for code, _, name in (word.partition("=") for word in text.split())}


STANDARDS = {version: _load(name) for version, name in VERSIONS.items()}
VENUE, VALUES = _load("venue"), _load("values")


class Dictionary:
    """One version's standard layout, with the venue's changes."""

    def __init__(self, version: str) -> None:
        self.version = version
        self.standard = standard = STANDARDS[version]
        self.message_names = _pairs(standard["message_names"])
        self.types = {tag: kind for kind, tags in standard["types"].items() for tag in tags.split()}
        self.types |= _pairs(self._text(VENUE["types"]))
        for tag in VENUE["left_out"].split():
            self.types.pop(tag, None)
        self.names = {tag: standard_fields()[int(tag)].name for tag in self.types}
        self.names |= _pairs(standard["field_names"])
        for tag, custom in CUSTOM_TAGS.items():
            self.names[str(tag)], self.types[str(tag)] = custom.name, "STRING"

    def xml(self) -> str:
        _, major, minor = self.version.split(".")
        root = Element("fix", type="FIX", major=major, minor=minor, servicepack="0")
        self._fill(SubElement(root, "header"), self.standard["header"])
        messages = SubElement(root, "messages")
        for code, layout in self.standard["messages"].items():
            category = "admin" if code in SESSION_TYPES else "app"
            name = self.message_names[code]
            message = SubElement(messages, "message", name=name, msgtype=code, msgcat=category)
            self._fill_with_changes(message, code, layout)
        self._fill(SubElement(root, "trailer"), self.standard["trailer"])
        components = SubElement(root, "components")
        for name, layout in self.standard["components"].items():
            self._fill_with_changes(SubElement(components, "component", name=name), name, layout)
        SubElement(root, "fields").extend(map(self._field, sorted(self.types, key=int)))
        indent(root, space=" ")
        return PREAMBLE.format(self.version) + tostring(root, encoding="unicode") + "\n"

    def _text(self, entry: str | dict[str, str]) -> str:
        if isinstance(entry, str):
            return entry
        return f"{entry.get('both', '')} {entry.get(VERSIONS[self.version], '')}"

    def _fill(self, parent: Element, layout: str) -> None:
        parents = [parent]
        for word in _WORD.finditer(layout):
            item, required, opens = word.groups()
            if item is None:
                parents.pop()
            elif item in self.types or not item.isdigit():
                kind = "group" if opens else "field" if item.isdigit() else "component"
                name, flag = self.names.get(item, item), "Y" if required else "N"
                child = SubElement(parents[-1], kind, name=name, required=flag)
                if opens:
                    parents.append(child)

    def _fill_with_changes(self, parent: Element, key: str, layout: str) -> None:
        for tag in VENUE["optional"].get(key, "").split():
            layout = re.sub(rf"\b{tag}!", tag, layout)
        self._fill(parent, layout)
        present = set(self._items(layout))
        added = self._text(VENUE["added"].get(key, ""))
        for word in added.split():
            items = VENUE["lists"].get(word, word).split()
            self._fill(parent, " ".join(item for item in items if item not in present))
        if key in VENUE["required"]:
            required = {self.names.get(item, item) for item in VENUE["required"][key].split()}
            for child in parent:
                child.set("required", "Y" if child.get("name") in required else "N")

    def _items(self, layout: str) -> Iterator[str]:
        """Every tag and component in a layout, however deep."""
        for item in re.findall(r"\w+", layout):
            yield item
            yield from self._items(self.standard["components"].get(item, ""))

    def _field(self, tag: str) -> Element:
        field = Element("field", number=tag, name=self.names[tag], type=self.types[tag])
        taken: set[str] = set()
        for code, name in self._values(tag).items():
            # Code generators make a constant of each description, so no two may be the same.
            description = f"{name}_{code}" if name in taken else name
            taken.add(description)
            SubElement(field, "value", enum=code, description=description)
        return field

    def _values(self, tag: str) -> dict[str, str]:
        if tag == "35":
            return self.message_names
        in_both = tag in VENUE["values_of_both_versions"].split()
        standards = STANDARDS.values() if in_both else [self.standard]
        codes = [code for each in standards for code in each["values"].get(tag, "").split()]
        ours = _pairs(self._text(VALUES.get(tag, "")))
        return {
            code: ours.get(code) or _standard_name(tag, code)
            for code in dict.fromkeys([*ours, *codes])
        }


def _standard_name(tag: str, code: str) -> str:
    name = standard_fields()[int(tag)].values[code]
    return name if name.isidentifier() else f"VALUE_{name}"


if __name__ == "__main__":
    for fix_version in VERSIONS:
        dictionary_path(fix_version).write_text(Dictionary(fix_version).xml(), newline="\n")
