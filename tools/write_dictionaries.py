"""Write fix_specs/ from the tables in tools/dictionaries/: `make dictionaries`."""

import tomllib
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from exchange_sim.fix.custom_tags import CUSTOM_TAGS
from exchange_sim.resources import dictionary_path

VERSIONS = {"FIX.4.2": "fix42", "FIX.4.4": "fix44"}
SESSION_MESSAGES = set("012345A")
PREAMBLE = """<?xml version="1.0" encoding="UTF-8"?>
<!-- exchange-sim's {} dictionary. It is not TMX's specification.
     Written by `make dictionaries`: change tools/dictionaries/, not this file. -->
"""


def _load(name: str) -> dict[str, Any]:
    return tomllib.loads((Path(__file__).parent / "dictionaries" / f"{name}.toml").read_text())


def _pairs(text: str) -> dict[str, str]:
    return {code: name for code, _, name in (word.partition("=") for word in text.split())}


LAYOUTS, NAMES, VALUES = _load("layouts"), _load("names"), _load("values")


class Dictionary:
    def __init__(self, version: str) -> None:
        self.version = version
        self.message_names = _pairs(self._text(NAMES["messages"]))
        self.names = {str(tag): custom.name for tag, custom in CUSTOM_TAGS.items()}
        self.types = dict.fromkeys(self.names, "STRING")
        for kind, fields in NAMES["fields"].items():
            self.names |= _pairs(fields)
            self.types |= dict.fromkeys(_pairs(fields), kind)
        if version == "FIX.4.2":
            self.message_names |= _pairs(NAMES["names_in_fix42"]["messages"])
            self.names |= _pairs(NAMES["names_in_fix42"]["fields"])
            self.types = {t: NAMES["types_in_fix42"].get(k, k) for t, k in self.types.items()}
        self.used_tags: set[str] = set()
        self.used_blocks: dict[str, Element] = {}

    def xml(self) -> str:
        _, major, minor = self.version.split(".")
        root = Element("fix", type="FIX", major=major, minor=minor, servicepack="0")
        for part in ("header", "trailer"):
            self._fill(SubElement(root, part), self._text(LAYOUTS[part]))
        messages = SubElement(root, "messages")
        unserved = [code for code in self.message_names if code not in LAYOUTS["messages"]]
        for code in [*LAYOUTS["messages"], *unserved]:
            category = "admin" if code in SESSION_MESSAGES else "app"
            name = self.message_names[code]
            message = SubElement(messages, "message", msgtype=code, name=name, msgcat=category)
            message.text = " "  # so that a message with no fields still has a child node
            self._fill(message, self._text(LAYOUTS["messages"].get(code, "")))
        SubElement(root, "components").extend(self.used_blocks.values())
        SubElement(root, "fields").extend(map(self._field, sorted(self.used_tags, key=int)))
        indent(root)
        return PREAMBLE.format(self.version) + tostring(root, encoding="unicode") + "\n"

    def _text(self, entry: str | dict[str, str]) -> str:
        if isinstance(entry, str):
            return entry
        return f"{entry.get('both', '')} {entry.get(VERSIONS[self.version], '')}"

    def _fill(self, parent: Element, layout: str) -> None:
        for word in layout.split():
            item, required = word.removesuffix("!"), "Y" if word.endswith("!") else "N"
            if item in LAYOUTS["groups"]:
                count, entry = self._text(LAYOUTS["groups"][item]).split(maxsplit=1)
                group = SubElement(parent, "group", name=self._use(count), required=required)
                self._fill(group, entry)
            elif item in LAYOUTS["blocks"]:
                SubElement(parent, "component", name=item, required=required)
                if item not in self.used_blocks:
                    self.used_blocks[item] = Element("component", name=item)
                    self._fill(self.used_blocks[item], self._text(LAYOUTS["blocks"][item]))
            else:
                SubElement(parent, "field", name=self._use(item), required=required)

    def _use(self, tag: str) -> str:
        self.used_tags.add(tag)
        return self.names[tag]

    def _field(self, tag: str) -> Element:
        field = Element("field", number=tag, name=self.names[tag], type=self.types[tag])
        listed = VALUES["named"].get(tag) or VALUES["unnamed"].get(tag, "")
        values = self.message_names if tag == "35" else _pairs(self._text(listed))
        for code, name in values.items():
            SubElement(field, "value", {"enum": code} | ({"description": name} if name else {}))
        return field


if __name__ == "__main__":
    for fix_version in VERSIONS:
        dictionary_path(fix_version).write_text(Dictionary(fix_version).xml(), newline="\n")
