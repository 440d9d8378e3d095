"""The example router in a firm's own dialect: it reads the venue's dialect file."""

import tomllib
from pathlib import Path
from xml.etree import ElementTree

# For tags that a dialect requires. Give others, or other values, with --tag.
USUAL_VALUES = {1: "ACCOUNT1", 6750: "CL", 6751: "TRADER1"}


class Dialect:
    """Between the tags and values of the FIX reference, and those on the wire."""

    def __init__(self, path="", must_exist=False):
        self.path = Path(path)
        self.file = (
            tomllib.loads(self.path.read_text("utf-8")) if must_exist or self.path.is_file() else {}
        )
        self.tags = {int(ours): int(theirs) for ours, theirs in self.file.get("tags", {}).items()}
        self.values = {int(tag): table for tag, table in self.file.get("values", {}).items()}
        self.our_tags = {theirs: ours for ours, theirs in self.tags.items()}

    def to_wire(self, tag, value):
        if tag in self.values:
            value = self.values[tag].get(str(value), value)
        return self.tags.get(tag, tag), value

    def from_wire(self, tag, value):
        tag = self.our_tags.get(tag, tag)
        ours = (each for each, theirs in self.values.get(tag, {}).items() if str(theirs) == value)
        return tag, next(ours, value)

    def required_tags(self):
        """Those of a new order that the router can fill in, as they go on the wire."""
        required = [int(tag) for tag in self.file.get("required", {}).get("D", [])]
        usual = (self.to_wire(tag, value) for tag, value in USUAL_VALUES.items())
        return {tag: value for tag, value in usual if tag in required}

    def dictionary(self, venues_own):
        """The firm's dictionary, or else the venue's with the firm's tags in it."""
        if "dictionary" in self.file:
            return (self.path.parent / self.file["dictionary"]).read_bytes()
        if not (self.tags or self.values):
            return venues_own
        root = ElementTree.fromstring(venues_own)
        for field in root.iterfind("fields/field"):
            tag = int(field.get("number"))
            field.set("number", str(self.tags.get(tag, tag)))
            if tag in self.values:
                field.set("type", "STRING")
                del field[:]
        return ElementTree.tostring(root)
